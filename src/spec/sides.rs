//! Which keys of a spec are the buyer's, and which the supplier's.

use crate::document::Shape;

/// What only the buyer may state.
pub const BUYERS_KEYS: [&str; 9] = [
    "profile",
    "application",
    "loads",
    "requirements",
    "method",
    "mounting",
    "drive",
    "demands",
    "lubrication.exercise",
];

/// These say what a file is, and are neither side's.
pub(super) const FILE_KEYS: [&str; 5] = ["$schema", "slewcheck", "name", "extends", "template"];

/// Whether `path` is `section` or lies within it.
pub fn is_within(path: &str, section: &str) -> bool {
    path.strip_prefix(section).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}

pub fn is_buyers(path: &str) -> bool {
    BUYERS_KEYS.iter().any(|section| is_within(path, section))
}

pub fn shape_at<'a>(shape: &'a Shape, path: &str) -> Option<&'a Shape> {
    path.split('.').try_fold(shape, Shape::child)
}
