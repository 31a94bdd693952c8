//! Tables of aligned text.

use anstyle::Style;
use unicode_width::UnicodeWidthStr;

use super::escape::printable;

/// The rows under each other, with the columns in `right` flush right. The style of a cell leaves its width alone.
pub fn aligned(rows: &[Vec<String>], right: &[usize], indent: &str, style: impl Fn(usize, &str) -> Style) -> String {
    let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
    let width =
        |column: usize| rows.iter().filter_map(|row| Some(printable(row.get(column)?).width())).max().unwrap_or(0);
    let widths: Vec<usize> = (0..columns).map(width).collect();
    let mut text = String::new();
    for (number, row) in rows.iter().enumerate() {
        text.push_str(indent);
        for (column, cell) in row.iter().enumerate() {
            let (cell, style) = (printable(cell), style(number, cell));
            let padding = widths[column] - cell.width();
            let (before, after) = if right.contains(&column) { (padding, 3) } else { (0, padding + 3) };
            text.extend(std::iter::repeat_n(' ', before));
            if style.is_plain() {
                text.push_str(&cell)
            } else {
                text.push_str(&format!("{style}{cell}{style:#}"))
            }
            text.extend(std::iter::repeat_n(' ', after));
        }
        text.truncate(text.trim_end_matches(' ').len());
        text.push('\n');
    }
    text
}

/// The first row is the header. The cells are Markdown already.
pub fn markdown_table(rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let mut text = String::new();
    for (number, row) in rows.into_iter().enumerate() {
        text.push_str(&format!("| {} |\n", row.join(" | ")));
        if number == 0 {
            text.push_str(&format!("|{}\n", " --- |".repeat(row.len())));
        }
    }
    text
}
