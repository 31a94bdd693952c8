//! Tells the rows that are load cases from remarks, totals and rows that a comma has split.

use super::cells::Table;
use super::columns::{HOURS, OSCILLATIONS, REVOLUTIONS};
use super::header::is_number;
use super::vocabulary::LOADS;
use crate::document::Log;
use crate::input::{Cell, Node, Row};

const TOTALS: [&str; 10] = ["total", "totals", "sum", "summe", "gesamt", "totaal", "somme", "σ", "合计", "总计"];
#[rustfmt::skip]
const REMARKS: [&str; 21] = [
    "#", "*", "1)", "2)", "3)", "page ", "seite ", "note", "source", "remark", "anmerkung", "bemerkung", "hinweis", "quelle", "注", "备注", "说明", "¹", "²", "³", "⁽",
];
const SPLIT: &str = "a comma inside a number or a name splits it, unless it is in quotes";

/// What the file's format means for its rows.
#[derive(Clone, Copy)]
pub(super) struct Format {
    pub has_commas: bool,
    /// Whether a split number could move a value into a column that is not read.
    pub may_shift_unseen: bool,
}

/// A load case, and the row that it came from.
pub(super) struct Case<'a> {
    pub row: &'a Row,
    pub node: Node,
}

fn is_called_total(row: &Row) -> bool {
    let words = row.cells.iter().filter_map(Cell::text).flat_map(|text| text.split([' ', ':', '：']).take(2));
    words.map(str::to_lowercase).any(|word| TOTALS.contains(&word.as_str()))
}

fn has_digit(cell: &Cell) -> bool {
    cell.to_string().contains(char::is_numeric)
}

/// The columns in which a row has a cell of its own.
fn filled(row: &Row) -> impl Iterator<Item = usize> {
    (0..row.cells.len()).filter(|column| *row.cell(*column) != Cell::Empty && !row.continues_at(*column))
}

/// One cell of several words, even if the first is a footnote's number.
fn is_sentence(row: &Row) -> bool {
    filled(row).nth(1).is_none() && row.cells.iter().filter_map(Cell::text).any(|text| text.split(' ').count() > 2)
}

/// Dashes under the header, or between groups.
fn is_ruler(row: &Row) -> bool {
    row.cells
        .iter()
        .all(|cell| *cell == Cell::Empty || cell.text().is_some_and(|it| it.chars().all(|c| "-=_:".contains(c))))
}

impl Table<'_> {
    fn has_values(&self, row: &Row) -> bool {
        let first = filled(row).next().filter(|column| !is_number(row.cell(*column)) || is_sentence(row));
        filled(row).any(|column| Some(column) != first && self.numeric().any(|(it, _)| it.index == column))
    }

    /// Text under the table: prose, which no load case's name and no row of numbers in one cell would be.
    fn is_footer(&self, row: &Row, is_set_apart: bool) -> bool {
        let Some(first) = filled(row).next() else { return false };
        let text = row.cell(first).to_string();
        let parts = || text.split([' ', ',', ';', '\t', '|']);
        let ideographs = text.chars().filter(|c| *c >= '\u{2e80}').count();
        let words = parts().filter(|part| part.starts_with(char::is_alphabetic)).count() + ideographs / 2;
        let numbers = parts().filter(|part| part.starts_with(char::is_numeric)).count();
        let is_set_apart = is_set_apart || row.continues_at(first + 1);
        let is_prose =
            words > numbers && (words >= if is_set_apart { 3 } else { 5 } || is_set_apart && text.ends_with(':'));
        let fills_loads = self.header.load_columns().all(|load| filled(row).any(|column| column == load));
        // A case whose loads are still missing, or a note that changes them, must not go unseen.
        let lower = text.to_lowercase();
        let matters = ["dlc", "lc", "load case", "lastfall"].iter().any(|start| lower.starts_with(start))
            || lower.contains("multipl");
        is_prose && !matters && !fills_loads && (is_set_apart || filled(row).count() == 1)
    }

    pub(super) fn cases<'a>(&self, body: &'a [Row], format: Format, log: &mut Log) -> Vec<Case<'a>> {
        let has_numbers =
            |row: &Row| self.numeric().any(|(column, _)| is_number(row.cell(column.index))) && !is_sentence(row);
        let last_with_numbers = body.iter().rposition(has_numbers).unwrap_or(0);
        let last_with_values = body.iter().rposition(|row| self.has_values(row) && has_numbers(row)).unwrap_or(0);
        let comments = self.comment_column(body).filter(|_| format.has_commas);
        let mut cases: Vec<Case> = Vec::with_capacity(body.len());
        let mut is_set_apart = false;
        for (index, row) in body.iter().enumerate() {
            let first = row.cells.iter().find_map(Cell::text).unwrap_or_default().to_lowercase();
            let is_remark = REMARKS.iter().any(|start| first.starts_with(start))
                && !self.has_values(row)
                && !filled(row).skip(1).any(|column| is_number(row.cell(column)));
            let is_below = index > last_with_numbers;
            is_set_apart |= is_below && row.span.start > body[index - 1].span.end + 1;
            let surplus = row.cells.get(self.header.width()..).unwrap_or_default();
            if log.is_full() {
                break;
            } else if is_ruler(row) || self.header.rows.iter().any(|header| header.cells == row.cells) {
                continue;
            } else if is_remark || is_below && self.is_footer(row, is_set_apart) {
                log.assume(row.span, "this row is taken as a remark, not as a load case".to_owned());
            } else if format.has_commas && surplus.iter().any(|cell| format.may_shift_unseen || *cell != Cell::Empty) {
                log.refuse(row.span, format!("this row has more cells than the header: {SPLIT}"));
            } else if comments.is_some_and(|comments| row.cell(comments).is_bare_number()) {
                log.refuse(row.span, format!("a number stands where a comment belongs: {SPLIT}"));
            } else if !self.has_values(row)
                && !is_called_total(row)
                && (is_sentence(row) || !row.cells.iter().any(has_digit))
            {
                log.refuse(
                    row.span,
                    "this row has no loads: fill them in, or start it with # if it is a heading or remark",
                );
            } else if index == last_with_values && self.is_totals(row, &cases) {
                log.assume(row.span, "this row is taken as the totals, not as a load case".to_owned());
            } else {
                if index == last_with_values && is_called_total(row) {
                    log.assume(
                        row.span,
                        "this row is taken as a load case: remove it if it only adds up those above".to_owned(),
                    );
                }
                cases.push(Case { row, node: self.case(row, log) });
            }
        }
        cases
    }

    /// The column after the loads, if it is one of words. A split number would push its row's last load there.
    fn comment_column(&self, body: &[Row]) -> Option<usize> {
        let index = self.numeric().map(|(column, _)| column.index + 1).max()?;
        let heading = (index < self.header.width()).then(|| self.header.text(index).to_lowercase())?;
        let numbers = body.iter().filter(|row| row.cell(index).is_bare_number()).count();
        let words = body.iter().filter(|row| *row.cell(index) != Cell::Empty).count() - numbers;
        let says_so = ["comment", "note", "remark", "description"].iter().any(|start| heading.starts_with(start));
        let is_known = self.header.role(index).is_some();
        (says_so || !is_known && (words >= numbers || heading.is_empty() && numbers < body.len())).then_some(index)
    }

    /// A last row is the totals only if it says so, or has no name, and cannot be a load case.
    fn is_totals(&self, row: &Row, above: &[Case]) -> bool {
        let case = self.case(row, &mut Log::default());
        let is_sum = |key: &str| {
            let sum: f64 = above.iter().filter_map(|case| Some(case.node.get(key)?.number()?.0)).sum();
            case.get(key)?.number().map(|(value, _)| (value - sum).abs() <= 0.01 * sum.abs())
        };
        // Cells are counted as filled, not as read: an unreadable load must not make a case look like the totals.
        let filled = || self.numeric().map(|(column, _)| &*column.key).filter(|key| case.get(key).is_some());
        let is_weight = |key: &str| ["time", HOURS, REVOLUTIONS, OSCILLATIONS].contains(&key);
        let is_time_sum = filled().any(|key| is_weight(key) && is_sum(key) == Some(true));
        // One case can last as long as all others, but not if that is over half the time.
        let is_over_half = case.get("time").and_then(Node::number).is_some_and(|(time, _)| time > 0.51);
        let is_whole_time = is_time_sum && is_over_half;
        if is_called_total(row) {
            // Without shares to tell by, a sum of loads may well be the governing case.
            let has_loads = filled().any(|key| LOADS.contains(&key));
            let has_dashes = || filled().filter(|key| LOADS.contains(key)).all(|key| is_dash(row, self, key));
            !has_loads
                || is_whole_time
                || is_time_sum && (has_dashes() || filled().all(|key| is_sum(key) == Some(true)))
        } else {
            let has_time_only = filled().all(|key| is_weight(key) || is_whole_time && is_sum(key).is_none());
            case.get("name").is_none() && is_time_sum && has_time_only
        }
    }
}

fn is_dash(row: &Row, table: &Table, key: &str) -> bool {
    let column = table.columns.iter().find(|column| *column.key == *key);
    column.and_then(|column| row.cell(column.index).text()).is_some_and(|text| ["-", "–", "—"].contains(&text))
}
