//! What all the workbooks that we write share.

use super::escape::printable;

/// Excel's number for that paper.
pub const A4: u8 = 9;
/// Excel's limit on the characters of a cell.
const LONGEST_TEXT: usize = 32_767;

pub fn fitted(text: &str) -> String {
    printable(text).chars().take(LONGEST_TEXT).collect()
}
