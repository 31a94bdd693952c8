//! The audit report: one HTML page that needs no network and no scripts.

mod audit;
mod details;
mod file;
mod page;
pub mod plots;
mod view;

pub use audit::Audit;
pub use file::{Embedded, FORMAT, draw, looks_like_report, matches_its_checksum, split, with_data};
pub use page::content;
