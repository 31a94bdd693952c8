//! Tables of aligned text.

use anstyle::Style;
use unicode_width::UnicodeWidthStr;

use super::escape::printable;

fn width_of(printable: &str) -> usize {
    if printable.is_ascii() { printable.len() } else { printable.width() }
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
    for row in rows {
        widths.iter_mut().zip(row.as_ref()).for_each(|(width, cell)| *width = width_of(&printable(cell)).max(*width));
    }
    let mut text = String::with_capacity(rows.len() * (indent.len() + widths.iter().sum::<usize>() + 4 * widths.len()));
    for (number, row) in rows.iter().enumerate() {
        text.push_str(indent);
        for (column, cell) in row.as_ref().iter().enumerate() {
            let (cell, style) = (printable(cell), style(number, cell));
            let padding = widths[column] - width_of(&cell);
            let (before, after) = if right.contains(&column) { (padding, 3) } else { (0, padding + 3) };
            pad(&mut text, before);
            if style.is_plain() {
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
