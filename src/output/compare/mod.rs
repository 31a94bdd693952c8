//! Offers side by side: one table of cells, and the formats that it is written in.

mod table;
mod text;
mod workbook;

pub use table::{Table, shown_check};
pub use text::{as_csv, as_markdown, human};
pub use workbook::as_workbook;
