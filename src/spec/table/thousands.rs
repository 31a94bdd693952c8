//! Which of a table's loads may be thousands that look like decimals.

use super::cells::Table;
use super::rows::Case;
use crate::document::{Log, MaybeThousands};
use crate::input::Cell;
use crate::units::{Kind, significant};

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
}
