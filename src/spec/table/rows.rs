//! Reads the rows of load cases, and tells the totals and the rows that a comma has split.

use super::case_rows::is_called_total;
use super::cells::Table;
use super::columns::{HOURS, OSCILLATIONS, REVOLUTIONS};
use super::vocabulary::LOADS;
use crate::document::Log;
use crate::input::{Cell, Node, Row};

const SPLIT: &str = "a comma inside a number or a name splits it, unless it is in quotes";

/// A load case, and the row that it came from.
pub(super) struct Case<'a> {
    pub row: &'a Row,
    pub node: Node,
}

/// Whether `cell` could be what a split number has pushed out of its place. A factor beside a table is text.
fn is_stray_number(cell: &Cell) -> bool {
    cell.is_bare_number() && !cell.as_factor().is_some_and(|it| it <= 3.0 && it.fract() != 0.0)
}

impl Table<'_> {
    /// `has_commas` tells whether those part the file's cells.
    pub(super) fn cases<'a>(&self, body: &[&'a Row], has_commas: bool, log: &mut Log) -> Vec<Case<'a>> {
        let comments = self.comment_column(body).filter(|_| has_commas);
        let mut cases: Vec<Case> = Vec::with_capacity(body.len());
        for (index, row) in body.iter().enumerate() {
            let is_last = index + 1 == body.len();
            if log.is_full() {
                break;
            } else if has_commas && self.is_too_long(row) {
                log.refuse(row.span, format!("this row has more cells than the header: {SPLIT}"));
            } else if comments.is_some_and(|comments| is_stray_number(row.cell(comments))) {
                log.refuse(row.span, format!("a number stands where a comment belongs: {SPLIT}"));
            } else if let Some(struck) = self.used_columns().find(|column| row.cell(*column).is_struck_out()) {
                log.refuse(row.span_of(struck), "this cell is struck out: correct it, or delete its row");
            } else if self.numeric().all(|(column, _)| *row.cell(column.index) == Cell::Empty) {
                log.refuse(row.span, "this row has no loads: fill them in, or start it with # if it is no load case");
            } else if is_last && self.is_totals(row, &cases) {
                log.assume(row.span, "this row is taken as the totals, not as a load case".to_owned());
            } else {
                if is_last && is_called_total(row) {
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

    /// Words after a row's last number are a note beside the table, and no sign of a split.
    fn is_too_long(&self, row: &Row) -> bool {
        let width = self.header.width();
        let Some(first) = row.cells.get(width) else { return false };
        let ends_in_number = self.numeric().any(|(column, _)| column.index + 1 == width);
        let has_shifted =
            if self.is_read(width - 1) { *first != Cell::Empty } else { is_stray_number(row.cell(width - 1)) };
        is_stray_number(first) || !ends_in_number && has_shifted
    }

    /// The column after the loads, if it is one of words. A split number would push its row's last load there.
    fn comment_column(&self, body: &[&Row]) -> Option<usize> {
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
