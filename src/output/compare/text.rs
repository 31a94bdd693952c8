//! A comparison in a terminal, as Markdown and as CSV.

use anstyle::{Effects, Style};

use super::cells::{Cell, Role, Row};
use super::table::Table;
use crate::output::escape::{csv, markdown, printable, spreadsheet};
use crate::output::{Terminal, table};
use crate::units::significant;

/// The label and the cells of a row. Verdicts are in capitals, so that they stand out without colour too.
fn texts(row: &Row, indent: &str) -> Vec<String> {
    let label = format!("{}{}", if row.role == Role::Figure { indent } else { "" }, row.label);
    let text = |cell: &Cell| if row.role == Role::Verdict { cell.text.to_uppercase() } else { cell.text.clone() };
    [label].into_iter().chain(row.cells.iter().map(text)).collect()
}

/// Rows become columns.
fn turned(rows: &[Vec<String>]) -> Vec<Vec<String>> {
    let columns = rows.first().map_or(0, Vec::len);
    (0..columns).map(|column| rows.iter().map(|row| row[column].clone()).collect()).collect()
}

pub fn human(comparison: &Table, terminal: Terminal) -> String {
    let details = comparison.is_short.then(|| human_rows(comparison, terminal));
    let notes: String = comparison.notes.iter().map(|note| format!("{}\n", printable(note))).collect();
    let parts = [Some(human_list(&comparison.list, terminal)), details, Some(notes).filter(|it| !it.is_empty())];
    parts.into_iter().flatten().collect::<Vec<_>>().join("\n")
}

fn human_list(columns: &[Row], terminal: Terminal) -> String {
    let style = |line: usize, text: &str| {
        let Some(offer) = line.checked_sub(1) else { return terminal.bold() };
        let cell = columns.iter().map(|column| &column.cells[offer]).find(|cell| cell.text.eq_ignore_ascii_case(text));
        cell.and_then(|cell| cell.result.as_deref()).map(|result| terminal.style_of(result)).unwrap_or_default()
    };
    let has_numbers = |index: &usize| columns[*index].role == Role::Reserve || columns[*index].unit().is_some();
    let flush_right: Vec<usize> = (0..columns.len()).filter(has_numbers).collect();
    let columns: Vec<Vec<String>> = columns.iter().map(|column| texts(column, "")).collect();
    table::aligned(&turned(&columns), &flush_right, "", style)
}

fn human_rows(comparison: &Table, terminal: Terminal) -> String {
    let mut lines: Vec<Option<&Row>> = Vec::new();
    for (index, row) in comparison.rows.iter().enumerate() {
        let is_first_of_role = comparison.rows[..index].iter().all(|earlier| earlier.role != row.role);
        if is_first_of_role && matches!(row.role, Role::Offered | Role::Result | Role::Rating) {
            lines.push(None);
        }
        lines.push(Some(row));
    }
    let style = |line: usize, text: &str| {
        let Some(row) = lines[line] else { return Style::new() };
        let cell = row.cells.iter().find(|cell| cell.text.eq_ignore_ascii_case(text));
        let colour = cell.and_then(|cell| cell.result.as_deref()).map(|result| terminal.style_of(result));
        match colour {
            _ if line == 0 => terminal.bold(),
            Some(colour) if row.role == Role::Verdict && terminal.has_colour => {
                colour | Effects::BOLD | Effects::INVERT
            }
            colour => colour.unwrap_or_default(),
        }
    };
    let rows: Vec<Vec<String>> = lines.iter().map(|row| row.map(|row| texts(row, "  ")).unwrap_or_default()).collect();
    table::aligned(&rows, &[], "", style)
}

pub fn as_markdown(comparison: &Table) -> String {
    let cells = |row: &Row| {
        let cell = |text: &String| match row.role {
            Role::Verdict => format!("**{}**", markdown(text)),
            Role::Result if text == "fail" => "**fail**".to_owned(),
            _ => markdown(text),
        };
        texts(row, "\u{2003}").iter().map(cell).collect()
    };
    let notes: String = comparison.notes.iter().map(|note| format!("- {}\n", markdown(note))).collect();
    let mut columns: Vec<Vec<String>> = comparison.list.iter().map(cells).collect();
    columns.iter_mut().zip(&comparison.list).for_each(|(cells, column)| cells[0] = markdown(&column.label));
    let details = comparison.is_short.then(|| table::markdown_table(comparison.rows.iter().map(cells)));
    let parts = [Some(table::markdown_table(turned(&columns))), details, Some(notes)];
    parts.into_iter().flatten().collect::<Vec<_>>().join("\n").trim_end().to_owned() + "\n"
}

/// `label [unit]`, for a row whose numbers stand alone.
pub(super) fn with_unit(label: &str, unit: &str) -> String {
    if unit.is_empty() { label.to_owned() } else { format!("{label} [{unit}]") }
}

fn csv_row(label: &str, cells: impl Iterator<Item = String>) -> Vec<String> {
    [spreadsheet(label)].into_iter().chain(cells).collect()
}

fn csv_margins(label: &str, margins: impl Iterator<Item = Option<f64>>) -> Vec<String> {
    csv_row(&with_unit(label, "%"), margins.map(|it| it.map(|it| significant(100.0 * it, 5)).unwrap_or_default()))
}

/// The least margin of a criterion, and then each of its quantities, named by its rule if there are several.
fn csv_figures(criterion: &Row, figures: &[Row]) -> Vec<Vec<String>> {
    if figures.is_empty() {
        return Vec::new();
    }
    let least = |offer: usize| figures.iter().filter_map(|row| row.cells[offer].margin).reduce(f64::min);
    let mut rows = vec![csv_margins(&format!("{}: margin", criterion.label), (0..criterion.cells.len()).map(least))];
    for row in figures {
        let rule = if figures.len() > 1 { format!(" of {}", row.label) } else { String::new() };
        let value = |cell: &Cell| {
            let text = cell.number.map(|number| format!("{} {}", significant(number, 5), cell.unit));
            text.unwrap_or_default().trim_end().to_owned()
        };
        rows.push(csv_row(&format!("{}: value{rule}", criterion.label), row.cells.iter().map(value)));
    }
    rows
}

/// Margins, sizes and ratings stand alone in their cells, with the unit in the label. Offers that came in a table get a
/// row each, and others a column.
pub fn as_csv(comparison: &Table) -> String {
    let only_listed = comparison.list.iter().filter(|column| matches!(column.role, Role::Reserve | Role::Reason));
    let only_listed: Vec<Row> = only_listed.flat_map(Row::in_numbers).collect();
    let mut groups: Vec<&[Row]> = comparison.rows.chunk_by(|_, next| next.role == Role::Figure).collect();
    let after_heading = groups.iter().position(|group| group[0].role == Role::Weakest).map_or(0, |index| index + 1);
    let at = if comparison.is_from_table_of_offers { after_heading } else { groups.len() };
    groups.splice(at..at, only_listed.chunks(1));
    let mut rows = Vec::new();
    for group in groups {
        let (row, unit) = (&group[0], group[0].unit().unwrap_or_default());
        let digits = if row.role == Role::Offered && unit.is_empty() { 12 } else { 5 };
        let value = |cell: &Cell| match cell.number.filter(|_| cell.unit == unit) {
            Some(number) => significant(number, digits),
            None => spreadsheet(&cell.text),
        };
        rows.push(match row.role {
            Role::Weakest => csv_margins(&row.label, row.cells.iter().map(|cell| cell.margin)),
            _ => csv_row(&with_unit(&row.label, unit), row.cells.iter().map(value)),
        });
        rows.extend(csv_figures(row, &group[1..]));
    }
    rows.push(csv_row("Left unstated", comparison.unstated.iter().map(|keys| spreadsheet(keys))));
    if comparison.is_from_table_of_offers {
        return csv(turned(&rows));
    }
    for note in &comparison.notes {
        let blanks = std::iter::repeat_n(String::new(), comparison.unstated.len().saturating_sub(1));
        rows.push(csv_row("Note", [spreadsheet(note)].into_iter().chain(blanks)));
    }
    csv(rows)
}
