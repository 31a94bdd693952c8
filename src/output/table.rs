//! Tables of aligned text.

use std::borrow::Cow;

use anstyle::Style;
use unicode_width::UnicodeWidthStr;

use super::escape::{is_plain, printable};

/// As it is printed, and its width.
fn measured(cell: &str) -> (Cow<'_, str>, usize) {
    if is_plain(cell) {
        return (cell.into(), cell.len());
    }
    let cell = printable(cell);
    let width = cell.width();
    (cell, width)
}

fn pad(text: &mut String, mut count: usize) {
    const SPACES: &str = "                                ";
    while count > 0 {
        text.push_str(&SPACES[..count.min(SPACES.len())]);
        count = count.saturating_sub(SPACES.len());
    }
}

/// The rows under each other, with the columns in `right` flush right. The style of a cell leaves its width alone.
pub fn aligned(
    rows: &[impl AsRef<[String]>],
    right: &[usize],
    indent: &str,
    style: impl Fn(usize, &str) -> Style,
) -> String {
    let mut widths = vec![0; rows.iter().map(|row| row.as_ref().len()).max().unwrap_or(0)];
    let mut cells = Vec::with_capacity(rows.len() * widths.len());
    for (column, cell) in rows.iter().flat_map(|row| row.as_ref().iter().enumerate()) {
        cells.push(measured(cell));
        widths[column] = widths[column].max(cells[cells.len() - 1].1);
    }
    let mut cells = cells.into_iter();
    let mut text = String::with_capacity(rows.len() * (indent.len() + widths.iter().sum::<usize>() + 4 * widths.len()));
    for (number, row) in rows.iter().enumerate() {
        text.push_str(indent);
        for ((column, written), (cell, width)) in row.as_ref().iter().enumerate().zip(&mut cells) {
            let (padding, style) = (widths[column] - width, style(number, written));
            let (before, after) = if right.contains(&column) { (padding, 3) } else { (0, padding + 3) };
            pad(&mut text, before);
            if style.is_plain() || cell.is_empty() {
                text.push_str(&cell)
            } else {
                text.push_str(&format!("{style}{cell}{style:#}"))
            }
            pad(&mut text, after);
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
