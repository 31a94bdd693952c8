//! The data sheet that suppliers fill in.

mod content;
mod style;
mod terms;
mod workbook;

pub use workbook::as_workbook;
