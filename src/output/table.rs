//! Tables of aligned text.

use anstyle::Style;
use unicode_width::UnicodeWidthStr;

use super::escape::printable;

/// The rows under each other, with the columns in `right` flush right. The style of a cell leaves its width alone.
pub fn aligned(
    rows: &[impl AsRef<[String]>],
    right: &[usize],
    indent: &str,
    style: impl Fn(usize, &str) -> Style,
) -> String {
    let mut widths = vec![0; rows.iter().map(|row| row.as_ref().len()).max().unwrap_or(0)];
    for (column, cell) in rows.iter().flat_map(|row| row.as_ref().iter().enumerate()) {
        widths[column] = widths[column].max(printable(cell).width());
    }
    let mut text = String::new();
    for (number, row) in rows.iter().enumerate() {
        text.push_str(indent);
        for (column, written) in row.as_ref().iter().enumerate() {
            let cell = printable(written);
            let style = if cell.is_empty() { Style::new() } else { style(number, written) };
            let padding = " ".repeat(widths[column] - cell.width());
            let (before, after) = if right.contains(&column) { (&*padding, "") } else { ("", &*padding) };
            text += &format!("{before}{style}{cell}{style:#}{after}   ");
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
