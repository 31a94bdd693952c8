//! What the readers of all workbook formats offer.

use super::sheet::Sheet;
use crate::input::Cell;

pub(super) const UNCALCULATED: &str = "a formula that was never worked out (recalculate the workbook, and save it)";
pub(super) const ERROR: &str = "a formula's error";
pub(super) const PASSWORD: &str = "it has a password: remove that";

/// A worksheet as its tab shows it.
pub(super) struct Tab {
    pub name: String,
    pub is_hidden: bool,
}

pub(super) trait Book {
    fn tabs(&self) -> &[Tab];

    /// Puts the cells of the tab with this index into `sheet`, until that has enough.
    fn read(&mut self, tab: usize, sheet: &mut Sheet) -> Result<(), String>;
}

pub(super) fn damaged(error: impl std::fmt::Display) -> String {
    format!("it is not a workbook that can be read ({error})")
}

pub(super) fn truth(is_true: bool) -> Cell {
    Cell::from_text(if is_true { "true" } else { "false" })
}
