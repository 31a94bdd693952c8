//! Reads one sheet of a workbook, with each cell as it is shown.
//!
//! calamine reads xlsx. For xls, xlsb and ods it gives neither number formats nor raised text, and for xls and ods it
//! holds every sheet whole, so those have small readers here.

mod annotations;
mod binary;
mod book;
mod number_format;
mod ods;
mod ods_styles;
mod package;
mod read;
mod rich_text;
mod sheet;
mod xls;
mod xls_records;
mod xlsb;
mod xlsx;
mod xml;

pub use read::{WorkbookError, is_workbook, read_workbook};
