//! Which of a table's loads may be thousands that look like decimals.

use super::cells::Table;
use super::columns::{HOURS, OSCILLATIONS, REVOLUTIONS};
use super::rows::Case;
use crate::document::{Log, MaybeThousands};
use crate::input::{Cell, Node};
use crate::units::{Kind, Unit, significant};

/// The digits before and after a cell's last point or comma, if it has one.
fn digits(cell: &Cell) -> Option<(usize, usize)> {
    let text = match cell {
        Cell::Number(value) | Cell::Labelled(value, _) => significant(*value, 15),
        _ => cell.text()?.to_owned(),
    };
    let (whole, decimals) = text.trim_start_matches(['-', '0']).rsplit_once(['.', ','])?;
    Some((whole.len(), decimals.chars().take_while(char::is_ascii_digit).count()))
}

fn could_be_thousands(cell: &Cell) -> bool {
    matches!(digits(cell), Some((1..=3, 3)))
}

impl Table<'_> {
    /// Reading has logged the text cells, from `first` on among the doubts.
    pub fn log_thousands(&self, cases: &[Case], first: usize, log: &mut Log) {
        let cells = || cases.iter().flat_map(|case| self.numeric().map(|(column, _)| case.row.cell(column.index)));
        // A program printed them all alike, and one of them, such as 0.300, shows what it means.
        if cells().all(|cell| matches!(digits(cell), Some((_, 3)))) && !cells().all(could_be_thousands) {
            return log.in_doubt.thousands.truncate(first);
        }
        self.refuse_unclear_weights(cases, log);
        // A spreadsheet makes 4.125 of a German 4.125 too. Its numbers are in doubt if no other load has decimals.
        let loads = || self.numeric().filter(|(_, shape)| matches!(shape.kind, Kind::Force | Kind::Moment));
        let load_cells = || cases.iter().flat_map(|case| loads().map(move |(column, _)| (case, column)));
        let is_decimal = |cell: &Cell| cell.text().is_none() && digits(cell).is_some() && !could_be_thousands(cell);
        if load_cells().any(|(case, column)| is_decimal(case.row.cell(column.index))) {
            return;
        }
        for (case, column) in load_cells() {
            let cell = case.row.cell(column.index);
            if cell.text().is_none() && could_be_thousands(cell) {
                log.in_doubt.thousands.push(MaybeThousands {
                    span: case.row.span_of(column.index),
                    looks_grouped: false,
                    factor: 1000.0,
                });
            }
        }
    }

    /// Hours and revolutions weigh every case, so no single load could be varied for them.
    fn refuse_unclear_weights(&self, cases: &[Case], log: &mut Log) {
        for column in self.columns.iter().filter(|column| [HOURS, REVOLUTIONS, OSCILLATIONS].contains(&&*column.key)) {
            let is_fraction = |case: &&Case| {
                let number = case.node.get(&column.key).and_then(Node::number);
                let is_whole = |(value, unit): (f64, &Unit)| unit.express(value).abs() >= 1000.0;
                digits(case.row.cell(column.index)).is_some()
                    && !(could_be_thousands(case.row.cell(column.index)) && number.is_some_and(is_whole))
            };
            let mut fractions = cases.iter().filter(is_fraction).map(|case| case.row);
            if let Some(row) = fractions.clone().next()
                && fractions.all(|row| could_be_thousands(row.cell(column.index)))
            {
                let advice = "drop the separator, or give more or fewer than three decimals";
                let message = format!("`{}` may be decimals or thousands: {advice}", row.cell(column.index));
                log.refuse(row.span_of(column.index), message);
            }
        }
    }
}
