//! Text around the cases that gives the loads another scale or unit than their headings do.

use super::cells::Table;
use super::rows::Case;
use crate::document::Log;
use crate::input::{Cell, Row};
use crate::units::{Kind, Unit, ordinary_width, shortened};

#[rustfmt::skip]
const OF_LOADS: [&str; 15] = [
    "loads", "forces", "moments", "values", "figures", "unit", "lasten", "kräfte", "momente", "werte", "angaben", "einheit", "单位", "载荷", "力矩",
];
const OF_COUNTS: [&str; 5] = ["cycle", "revol", "zykl", "umdreh", "次"];
const BEFORE_A_UNIT: [&str; 5] = ["in", "unit", "units", "einheit", "单位"];
/// A note that is no longer than this speaks of the column that it stands over.
const SHORT: usize = 16;

/// As in `x 1000`, `×10³` and `in thousands`, but not `48 x 1000`.
fn has_multiplier(lower: &str) -> bool {
    let is_multiplier = |(at, sign): (usize, &str)| {
        let (before, after) = (&lower[..at], lower[at + sign.len()..].trim_start());
        !before.ends_with(|c: char| c.is_ascii_alphabetic())
            && !before.trim_end().ends_with(|c: char| c.is_ascii_digit())
            && ["1000", "1,000", "1.000", "10^", "10³", "10⁴", "10⁶", "1e"].iter().any(|it| after.starts_with(it))
    };
    let is_in_words = ["in thousand", "in million", "in tausend", "in tsd"].iter().any(|it| lower.contains(it));
    (is_in_words || lower.match_indices(['x', '×']).any(is_multiplier))
        && !OF_COUNTS.iter().any(|word| lower.contains(word))
}

impl Table<'_> {
    /// The rows over the header, and those under it that are no cases.
    pub fn notes<'a>(&self, above: &'a [Row], body: &'a [Row], cases: &[Case]) -> Vec<&'a Row> {
        let mut cases = cases.iter().peekable();
        let is_note = |row: &&Row| {
            cases.next_if(|case| std::ptr::eq(case.row, *row)).is_none()
                && self.header.rows.iter().all(|header| header.cells != row.cells)
        };
        above.iter().chain(body.iter().filter(is_note)).collect()
    }

    /// Whether `note` says that forces or moments are in a unit that no column of them has.
    fn names_other_unit(&self, note: &str) -> bool {
        let words = note.split(|c: char| c.is_whitespace() || ",;:，、()[]".contains(c));
        let words: Vec<&str> = words.map(|word| word.trim_matches('.')).filter(|word| !word.is_empty()).collect();
        [Kind::Force, Kind::Moment].into_iter().any(|kind| {
            let used: Vec<&Unit> = self.columns.iter().filter_map(|it| it.unit).filter(|it| it.kind == kind).collect();
            let is_stated = words.windows(2).any(|pair| {
                BEFORE_A_UNIT.contains(&pair[0].to_lowercase().as_str()) && Unit::of_kind(kind, pair[1]).is_some()
            });
            let agrees = words.iter().filter_map(|word| Unit::of_kind(kind, word)).any(|unit| used.contains(&unit));
            is_stated && !agrees && !used.is_empty()
        })
    }

    pub fn refuse_other_scales(&self, notes: &[&Row], log: &mut Log) {
        let rescales = |column: usize, cell: &Cell| {
            let note = ordinary_width(cell.text().unwrap_or_default());
            let lower = note.to_lowercase();
            let is_over_load = self.is_read(column) && self.header.load_columns().any(|load| load == column);
            let is_of_loads = OF_LOADS.iter().any(|word| lower.contains(word)) || is_over_load && note.len() <= SHORT;
            is_of_loads && (has_multiplier(&lower) || self.names_other_unit(&note))
        };
        for row in notes {
            if let Some((column, cell)) = row.cells.iter().enumerate().find(|(column, cell)| rescales(*column, cell)) {
                let message = format!(
                    "`{}` gives the loads another scale or unit than their headings: make the headings say what the \
                     numbers are in, and remove this note",
                    shortened(&cell.to_string())
                );
                return log.refuse(row.span_of(column), message);
            }
        }
    }

    /// A unit in the cell after a load must be that of its heading.
    pub fn refuse_other_units_beside(&self, cases: &[Case], log: &mut Log) {
        for column in self.columns.iter().filter(|column| !self.is_read(column.index + 1)) {
            let Some(own) = column.unit.filter(|unit| matches!(unit.kind, Kind::Force | Kind::Moment)) else {
                continue;
            };
            let other = |row: &Row| {
                let beside = Unit::of_kind(own.kind, row.cell(column.index + 1).text()?)?;
                (beside != own).then_some((row.span_of(column.index + 1), beside.symbol))
            };
            if let Some((span, unit)) = cases.iter().find_map(|case| other(case.row)) {
                let heading = self.header.text(column.index);
                log.refuse(span, format!("`{unit}` stands beside a load that is headed `{heading}`: keep one unit"));
            }
        }
    }
}
