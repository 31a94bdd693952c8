//! The audit report: one HTML page that needs no network and no scripts.

mod checked_specs;
mod content;
mod file;
mod later_pages;
pub mod plots;
mod spec_view;

pub use checked_specs::CheckedSpecs;
pub use content::content;
pub use file::{Embedded, FORMAT, draw, looks_like_report, matches_its_checksum, split, with_data};
