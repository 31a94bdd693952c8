//! Tells the rows that are load cases from remarks, totals and rows that a comma has split.

use super::cells::{MOTION, Table};
use crate::document::Log;
use crate::input::{Cell, Node, Row};

const TOTALS: [&str; 8] = ["total", "totals", "sum", "summe", "gesamt", "totaal", "somme", "σ"];
const REMARKS: [&str; 5] = ["#", "*", "note", "source", "remark"];

fn is_called_total(row: &Row) -> bool {
    let words = row.cells.iter().filter_map(Cell::text).flat_map(|text| text.split([' ', ':']).take(2));
    words.map(str::to_lowercase).any(|word| TOTALS.contains(&word.as_str()))
}

fn has_digit(cell: &Cell) -> bool {
    cell.to_string().contains(|c: char| c.is_ascii_digit())
}

impl Table<'_> {
    pub(super) fn cases(&self, body: &[Row], has_commas: bool, log: &mut Log) -> Vec<Node> {
        let has_numbers =
            |row: &Row| self.numeric().any(|(column, _)| column.index > 0 && *row.cell(column.index) != Cell::Empty);
        let last_with_numbers = body.iter().rposition(has_numbers).unwrap_or(0);
        let comments = self.comment_column(body).filter(|_| has_commas);
        let mut cases: Vec<Node> = Vec::with_capacity(body.len());
        for (index, row) in body.iter().enumerate() {
            let first = row.cells.iter().find_map(Cell::text).unwrap_or_default().to_lowercase();
            let is_remark = REMARKS.iter().any(|start| first.starts_with(start)) && !has_numbers(row);
            let surplus = row.cells.get(self.header.cells.len()..).unwrap_or_default();
            if log.is_full() {
                break;
            } else if is_remark
                && !row.cells.iter().skip(1).any(|cell| cell.to_string().starts_with(|c: char| c.is_ascii_digit()))
            {
                log.assume(row.span, "this row is taken as a remark, not as a load case".to_owned());
            } else if has_commas && surplus.iter().any(|cell| self.may_shift_unseen || *cell != Cell::Empty) {
                log.refuse(row.span, "this row has more cells than the header: a comma inside a number or a name splits it, unless it is in quotes");
            } else if comments.is_some_and(|comments| row.cell(comments).is_bare_number()) {
                log.refuse(row.span, "a number stands where a comment belongs: a comma inside a number or a name splits it, unless it is in quotes");
            } else if !has_numbers(row) && !is_called_total(row) && !row.cells.iter().any(has_digit) {
                log.refuse(
                    row.span,
                    "this row has no loads: fill them in, or start it with # if it is a heading or remark",
                );
            } else if index == last_with_numbers && self.is_totals(row, &cases) {
                log.assume(row.span, "this row is taken as the totals, not as a load case".to_owned());
            } else if row.cells != self.header.cells {
                if index == last_with_numbers && is_called_total(row) {
                    log.assume(
                        row.span,
                        "this row is taken as a load case: remove it if it only adds up those above".to_owned(),
                    );
                }
                cases.push(self.case(row, log));
            }
        }
        cases
    }

    /// The column after the loads, if it is one of words. A split number would push its row's last load there.
    fn comment_column(&self, body: &[Row]) -> Option<usize> {
        let index = self.numeric().map(|(column, _)| column.index + 1).max()?;
        let heading = self.header.cells.get(index)?.to_string().to_lowercase();
        let numbers = body.iter().filter(|row| row.cell(index).is_bare_number()).count();
        let words = body.iter().filter(|row| *row.cell(index) != Cell::Empty).count() - numbers;
        let says_so = ["comment", "note", "remark", "description"].iter().any(|start| heading.starts_with(start));
        let is_name = self.columns.iter().any(|column| column.index == index);
        (says_so || !is_name && (words >= numbers || heading.is_empty() && numbers < body.len())).then_some(index)
    }

    /// A last row is the totals only if it says so, or has no name, and cannot be a load case.
    fn is_totals(&self, row: &Row, above: &[Node]) -> bool {
        let case = self.case(row, &mut Log::default());
        let is_sum = |key: &str| {
            let sum: f64 = above.iter().filter_map(|case| Some(case.get(key)?.number()?.0)).sum();
            case.get(key)?.number().map(|(value, _)| (value - sum).abs() <= 0.01 * sum.abs())
        };
        // Cells are counted as filled, not as read: an unreadable load must not make a case look like the totals.
        let filled = || self.numeric().map(|(column, _)| &*column.key).filter(|key| case.get(key).is_some());
        let is_time_sum = is_sum("time") == Some(true);
        let is_whole_time = is_time_sum && case.get("time").and_then(Node::number).is_some_and(|(time, _)| time > 0.51);
        if is_called_total(row) {
            // Without shares to tell by, a sum of loads may well be the governing case.
            let has_loads = filled().any(|key| !MOTION.contains(&key));
            !has_loads || is_whole_time || is_time_sum && filled().all(|key| is_sum(key) == Some(true))
        } else {
            let has_time_only = filled().all(|key| key == "time" || is_whole_time && is_sum(key).is_none());
            case.get("name").is_none() && is_time_sum && has_time_only
        }
    }
}
