//! What all the workbooks that we write share.

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Workbook, XlsxError};

use super::escape::printable;

/// Excel's number for that paper.
pub const A4: u8 = 9;
/// Excel's limit on the characters of a cell.
const LONGEST_TEXT: usize = 32_767;

/// Its date is fixed, so that the same content gives the same bytes.
pub fn new_workbook(title: &str) -> Result<Workbook, XlsxError> {
    let mut workbook = Workbook::new();
    let created = ExcelDateTime::from_ymd(2000, 1, 1)?;
    workbook.set_properties(&DocProperties::new().set_title(title).set_creation_datetime(&created));
    Ok(workbook)
}

pub fn fitted(text: &str) -> String {
    printable(text).chars().take(LONGEST_TEXT).collect()
}
