//! The data sheet that suppliers fill in.

pub mod content;
mod style;
mod terms;
mod workbook;

pub use workbook::as_workbook;
