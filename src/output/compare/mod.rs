//! Offers side by side: one table of cells, and the formats that it is written in.

mod cells;
mod list;
mod side_by_side;
mod table;
mod text;
mod workbook;

pub use side_by_side::shown_check;
pub use table::Table;
pub use text::{as_csv, as_markdown, human};
pub use workbook::as_workbook;
