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
/// These mean the table's loads only at the start, or after one of `OURS`: a brake moment is another.
const OF_ONE_LOAD: [&str; 6] = ["load", "force", "moment", "m", "fr", "fa"];
const OURS: [&str; 9] = ["the", "and", "all", "note", "tilting", "bending", "resultant", "radial", "axial"];
const OF_COUNTS: [&str; 5] = ["cycle", "revol", "zykl", "umdreh", "次"];
const BEFORE_A_UNIT: [&str; 5] = ["in", "unit", "units", "einheit", "单位"];
/// Loads that are not the table's, and so may have units of their own.
#[rustfmt::skip]
const OTHER_LOADS: [&str; 12] = [
    "drive torque", "drive unit", "friction moment", "friction torque", "bolt force", "bolt load", "gear force", "tooth force",
    "unit price", "antriebsmoment", "reibmoment", "converted from",
];
const NOT_OF_LOADS: [&str; 7] = ["s", "sec", "h", "min", "mm", "samples", "steps"];
/// A note that is no longer than this speaks of the column that it stands over.
const SHORT: usize = 16;

fn is_load_unit(word: &str) -> bool {
    [Kind::Force, Kind::Moment].into_iter().any(|kind| Unit::of_kind(kind, word).is_some())
}

fn speaks_of_loads(lower: &str) -> bool {
    let is_of_one = |clause: &str| {
        let words: Vec<&str> = clause.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
        (0..words.len()).any(|at| OF_ONE_LOAD.contains(&words[at]) && (at == 0 || OURS.contains(&words[at - 1])))
    };
    OF_LOADS.iter().any(|word| lower.contains(word)) || lower.split([';', ':']).any(is_of_one)
}

/// `note` without its clauses that start by speaking of something else, as in `Loads in kN; drive torque in Nm`.
fn without_asides(note: &str) -> String {
    let is_aside = |clause: &&str| {
        let lower = clause.trim_start_matches(['#', ' ']).to_lowercase();
        let subject = lower.strip_prefix("loads ").filter(|rest| rest.starts_with("converted")).unwrap_or(&lower);
        let goes_on = [" and ", " und ", " to ", " into ", "&"].iter().any(|word| subject.contains(word));
        let units = clause.split(|c: char| c.is_whitespace() || ",:/()[]".contains(c)).filter(|it| is_load_unit(it));
        let units = units.count();
        OTHER_LOADS.iter().any(|other| subject.starts_with(other)) && !goes_on && units <= 1
    };
    let clauses = note.split(';').flat_map(|part| part.split(", ")).flat_map(|part| part.split(". "));
    clauses.filter(|clause| !is_aside(clause)).collect::<Vec<_>>().join("; ")
}

/// `kN/kNm` is two units, and `N/mm2` is one.
fn units_apart(word: &str) -> Vec<&str> {
    if word.split('/').all(is_load_unit) { word.split('/').collect() } else { vec![word] }
}

/// In lower case, and without a name such as the `X1000` of `turbine X1000`.
fn plain(text: &str) -> String {
    let words: Vec<&str> = text.split_whitespace().collect();
    let scales = |before: &str| {
        let before = before.trim_matches(|c: char| !c.is_alphabetic());
        OF_LOADS.contains(&before.to_lowercase().as_str()) || is_load_unit(before) || !text.contains(char::is_lowercase)
    };
    let is_name = |index: usize| {
        words[index].starts_with("X1") && if index == 0 { words.len() > 1 } else { !scales(words[index - 1]) }
    };
    (0..words.len())
        .filter(|index| !is_name(*index))
        .map(|index| words[index])
        .collect::<Vec<_>>()
        .join(" ")
        .to_lowercase()
}

/// As in `x 1000`, `×10³` and `in thousands`, but not `48 x 1000` or `6 seeds x 1000 s`.
fn has_multiplier(lower: &str) -> bool {
    let is_multiplier = |(at, sign): (usize, &str)| {
        let (before, after) = (&lower[..at], lower[at + sign.len()..].trim_start());
        let next_word = after.split_whitespace().nth(1).unwrap_or_default().trim_end_matches([';', '.', ')']);
        !before.ends_with(|c: char| c.is_ascii_alphabetic())
            && !NOT_OF_LOADS.contains(&next_word)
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
        // In `Moments in MNm and torque in kNm`, the second unit does not speak for the moments.
        let has_own_subject = |part: &str| part.split_whitespace().skip(1).any(|word| word.eq_ignore_ascii_case("in"));
        let parts: Vec<&str> = note.split(" and ").flat_map(|part| part.split(" und ")).collect();
        if parts.len() > 1 && parts.iter().all(|part| has_own_subject(part)) {
            let is_of_torque = |part: &str| ["torque", "drehmoment"].iter().any(|it| part.to_lowercase().contains(it));
            return parts.iter().filter(|part| !is_of_torque(part)).any(|part| self.names_other_unit(part));
        }
        let words = note.split(|c: char| c.is_whitespace() || ",;:，、()[]".contains(c));
        let words = words.map(|word| word.trim_matches(['.', '/'])).filter(|word| !word.is_empty());
        let words: Vec<&str> = words.flat_map(units_apart).collect();
        [Kind::Force, Kind::Moment].into_iter().any(|kind| {
            let used: Vec<&Unit> = self.columns.iter().filter_map(|it| it.unit).filter(|it| it.kind == kind).collect();
            let is_stated = words.windows(2).enumerate().any(|(at, pair)| {
                let before = pair[0].to_lowercase();
                // As in `Moments [MNm]`. A lone letter there is more likely a name.
                let is_label = OF_LOADS.iter().chain(&OF_ONE_LOAD[..3]).any(|it| *it == before) && pair[1].len() > 1;
                let mut units = words[at + 1..].iter().take_while(|word| is_load_unit(word));
                (is_label || BEFORE_A_UNIT.contains(&before.as_str()))
                    && units.any(|unit| Unit::of_kind(kind, unit).is_some())
            });
            let agrees = words.iter().filter_map(|word| Unit::of_kind(kind, word)).any(|unit| used.contains(&unit));
            is_stated && !agrees && !used.is_empty()
        })
    }

    pub fn refuse_other_scales(&self, notes: &[&Row], log: &mut Log) {
        let rescales = |column: usize, cell: &Cell| {
            let note = without_asides(&ordinary_width(cell.text().unwrap_or_default()));
            let lower = plain(&note);
            let is_over_load = self.is_read(column) && self.header.load_columns().any(|load| load == column);
            let is_of_loads = speaks_of_loads(&lower) || is_over_load && note.len() <= SHORT;
            is_of_loads && (has_multiplier(&lower) || self.names_other_unit(&note))
        };
        // As in `Units:`, with a unit in each cell after it.
        let lists_other_units = |row: &Row, column: usize| {
            let mut texts = row.cells[column..].iter().filter_map(Cell::text);
            let is_label = |label: &str| BEFORE_A_UNIT.contains(&label.trim_end_matches(':').to_lowercase().as_str());
            texts.next().is_some_and(is_label)
                && self.names_other_unit(&format!(
                    "in {}",
                    texts.filter(|it| is_load_unit(it)).collect::<Vec<_>>().join(" ")
                ))
        };
        for row in notes {
            let is_at_odds = |(column, cell): &(usize, &Cell)| {
                cell.text().is_some() && (rescales(*column, cell) || lists_other_units(row, *column))
            };
            if let Some((column, cell)) = row.cells.iter().enumerate().find(is_at_odds) {
                let message = format!(
                    "`{}` gives the loads another scale or unit than their headings: make the headings say what the \
                     numbers are in, and remove this note",
                    shortened(&cell.to_string())
                );
                return log.refuse(row.span_of(column), message);
            }
        }
    }

    /// A remark beside a case may scale it too.
    pub fn refuse_scaled_cases(&self, cases: &[Case], log: &mut Log) {
        let rescales = |text: &str| {
            let lower = plain(ordinary_width(text).trim_matches(['(', ')', '[', ']', ' ']));
            let is_bare = lower.starts_with(['x', '×']) && lower.len() <= SHORT;
            let is_of_loads = speaks_of_loads(&lower);
            let note = || without_asides(&ordinary_width(text));
            (is_bare || is_of_loads) && has_multiplier(&lower) || is_of_loads && self.names_other_unit(&note())
        };
        for case in cases {
            let mut remarks = case.row.cells.iter().enumerate().filter(|(column, _)| !self.is_read(*column));
            if let Some((column, cell)) = remarks.find(|(_, cell)| cell.text().is_some_and(rescales)) {
                let remark = shortened(&cell.to_string()).to_string();
                let message = format!(
                    "`{remark}` gives this case another scale or unit: write its loads out, and remove the remark"
                );
                return log.refuse(case.row.span_of(column), message);
            }
        }
    }

    /// A unit in the cell after a load must be that of its heading.
    pub fn refuse_other_units_beside(&self, cases: &[Case], log: &mut Log) {
        for column in self.columns.iter().filter(|column| !self.is_read(column.index + 1)) {
            let Some(own) = column.unit.filter(|unit| matches!(unit.kind, Kind::Force | Kind::Moment)) else {
                continue;
            };
            // Under a heading of its own, `N` is no or north.
            let heading = self.header.text(column.index + 1).to_lowercase();
            if OTHER_LOADS.iter().any(|other| heading.contains(other)) {
                continue;
            }
            let is_for_units = heading.is_empty()
                || heading == self.header.text(column.index).to_lowercase()
                || ["unit", "uom", "dim", "einheit", "单位"].iter().any(|word| heading.contains(word));
            let other = |row: &Row| {
                let text = row.cell(column.index + 1).text().filter(|text| is_for_units || text.len() > 1)?;
                let beside = Unit::of_kind(own.kind, text)?;
                (beside != own).then_some((row.span_of(column.index + 1), beside.symbol))
            };
            if let Some((span, unit)) = cases.iter().find_map(|case| other(case.row)) {
                let heading = self.header.text(column.index);
                log.refuse(span, format!("`{unit}` stands beside a load that is headed `{heading}`: keep one unit"));
            }
        }
    }
}
