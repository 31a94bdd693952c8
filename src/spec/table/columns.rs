//! Which columns are read, as what, and in which unit.

use super::cells::{Column, Table};
use super::header::{Header, is_number};
use super::heading::Heading;
use super::vocabulary::{MOTION, Role};
use crate::document::{Log, NumberShape, Shape};
use crate::input::{Cell, Problem, Row};
use crate::spec::columns::{folded, is_plus_minus};
use crate::units::{DecimalEvidence, DecimalMark, Kind, Notation, Unit, Worst, read_quantity};

/// Keys that stand in a case only until its time and speed have been worked out.
pub(super) const HOURS: &str = "hours";
pub(super) const REVOLUTIONS: &str = "revolutions";
pub(super) const OSCILLATIONS: &str = "oscillations";

pub(super) struct Layout<'a> {
    pub header: &'a Header<'a>,
    pub body: &'a [&'a Row],
    /// The shape of a load case.
    pub case: &'a Shape,
}

impl Layout<'_> {
    pub fn columns(&self, is_duty: bool, log: &mut Log) -> Vec<Column> {
        let mut columns: Vec<Column> = Vec::new();
        for (index, heading) in self.header.headings.iter().enumerate() {
            let Some(heading) = heading.as_ref().filter(|_| !self.is_spare(index)) else { continue };
            let is_motion = matches!(heading.role, Role::Key(key) if MOTION.contains(&key));
            let column = match heading.role {
                Role::Revolutions | Role::Oscillations if !is_duty => None,
                _ if is_motion && !is_duty => self.readable_motion(index, heading),
                _ => self.column(index, heading, log),
            };
            if let Some(column) = column {
                self.add(column, &mut columns, is_duty, log);
            }
        }
        let has = |key: &str| columns.iter().any(|column| *column.key == *key);
        let (has_share, has_time_and_speed) = (has("time"), (has("time") || has(HOURS)) && has("speed"));
        columns.retain(|column| match &*column.key {
            HOURS => !has_share,
            REVOLUTIONS | OSCILLATIONS => !has_time_and_speed,
            _ => true,
        });
        self.refuse_other_axes(&columns, log);
        columns
    }

    /// A column that a merged heading covers, and that has no values of its own.
    fn is_spare(&self, index: usize) -> bool {
        let has_own = |row: &Row| *row.cell(index) != Cell::Empty && !row.continues_at(index);
        !self.header.rows.iter().chain(self.body.iter().copied()).any(has_own)
    }

    /// Limit cases need no motion, so `t` may be the time of the extreme in seconds, and `N` a row number.
    fn readable_motion(&self, index: usize, heading: &Heading) -> Option<Column> {
        let log = &mut Log::default();
        let columns = vec![self.column(index, heading, log).filter(|column| *column.key != *HOURS)?];
        let decimal_mark = decimal_mark(&columns, self.body, None);
        let mut table = Table { header: self.header, columns, decimal_mark };
        let is_readable = self.body.iter().all(|row| {
            table.case(row, log);
            log.problems.is_empty()
        });
        table.columns.pop().filter(|_| is_readable)
    }

    fn column(&self, index: usize, heading: &Heading, log: &mut Log) -> Option<Column> {
        let count = |kind| NumberShape { worst: Worst::Largest, ..NumberShape::unbounded(kind) };
        let (key, shape) = match heading.role {
            Role::Key("time") if self.holds_durations(index, heading) => (
                HOURS,
                Some(NumberShape { at_least: Some(0.0), worst: Worst::High, ..NumberShape::unbounded(Kind::Time) }),
            ),
            // Distributions count each direction apart.
            Role::Key("speed") => ("speed", Some(count(Kind::Speed))),
            Role::Key("Mz") => return None,
            Role::Key(key) => {
                (key, if let Some(Shape::Number(shape)) = self.case.member(key) { Some(*shape) } else { None })
            }
            Role::Revolutions => (REVOLUTIONS, Some(count(Kind::Revolutions))),
            Role::Oscillations => (OSCILLATIONS, Some(count(Kind::Number))),
            Role::Least(_) | Role::SafetyFactor | Role::OtherAxes => return None,
        };
        if key == "oscillation_angle" && is_plus_minus(&self.header.text(index)) {
            let advice = "gives ± half the sweep: double its angles, and remove the ±";
            log.refuse(self.header.span_of(index), format!("column `{}` {advice}", self.header.text(index)));
        }
        let unit = shape.and_then(|shape| self.unit(index, heading, shape.kind, log));
        Some(Column { index, key: key.into(), shape, unit })
    }

    fn holds_durations(&self, index: usize, heading: &Heading) -> bool {
        let is_duration = |cell: &Cell| match cell {
            Cell::Labelled(_, unit) => unit.kind == Kind::Time,
            _ => read_quantity(&cell.to_string(), Kind::Time, Worst::High, Notation::default()).is_ok(),
        };
        heading.units.iter().any(|unit| Unit::of_kind(Kind::Time, unit).is_some())
            || self.body.iter().take(3).any(|row| is_duration(row.cell(index)))
    }

    fn unit(&self, index: usize, heading: &Heading, kind: Kind, log: &mut Log) -> Option<&'static Unit> {
        let (span, text) = (self.header.span_of(index), self.header.text(index));
        let is_count = matches!(kind, Kind::Revolutions | Kind::Number);
        let has_dashes_only = heading.units.iter().all(|unit| unit == "-" || is_count && unit == "1");
        if has_dashes_only && (is_count || kind == Kind::Share && !heading.units.is_empty()) {
            return Some(kind.base());
        }
        let mut unit = None;
        for written in heading.units.iter().filter(|unit| *unit != "-") {
            // With a 1 before it, the `000` of `000 kNm` would be read as part of the number.
            let reading = read_quantity(&format!("1 {written}"), kind, Worst::Neither, Notation::default());
            match reading {
                Ok(reading) if reading.value != reading.unit.to_base(1.0) => {
                    log.refuse(span, format!("column `{text}`: `{written}` is not a unit of {}", kind.bare_noun()));
                }
                Ok(reading) if unit.is_none_or(|unit| unit == reading.unit) => unit = Some(reading.unit),
                Ok(_) => log.refuse(span, format!("column `{text}` has a second unit, `{written}`")),
                Err(reason) => log.refuse(span, format!("column `{text}`: {}", reason.replacen("`1 ", "`", 1))),
            }
        }
        unit
    }

    fn add(&self, column: Column, columns: &mut Vec<Column>, is_duty: bool, log: &mut Log) {
        let Some(twin) = columns.iter_mut().find(|twin| twin.key == column.key) else { return columns.push(column) };
        let (first, second) = (self.header.text(twin.index), self.header.text(column.index));
        let is_exact = |column: &Column| self.header.headings[column.index].as_ref().is_some_and(|it| it.is_exact);
        let is_motion = !self.header.role(column.index).is_some_and(Role::is_load);
        let says_the_same =
            twin.unit == column.unit && self.body.iter().all(|row| row.cell(twin.index) == row.cell(column.index));
        if column.shape.is_none() {
            if folded(&second) == "name" || folded(&first) == "bin" {
                *twin = column;
            }
        } else if is_motion && is_exact(twin) != is_exact(&column) {
            if is_exact(&column) {
                *twin = column;
            }
        } else if is_exact(twin) && ["eq", "äq"].iter().any(|word| second.to_lowercase().contains(word)) {
            // An equivalent load is a result, and is named among the columns that are not used.
        } else if !says_the_same && (is_duty || !is_motion) {
            let key = if *column.key == *HOURS { "time" } else { &column.key };
            let message = match first == second {
                true => format!(
                    "two columns stand under `{first}`, and both give `{key}`: give each its own heading, or remove one"
                ),
                false => format!("the columns `{first}` and `{second}` both give `{key}`: rename or remove one"),
            };
            let problem = Problem::new(self.header.span_of(column.index), message);
            log.problems.push(problem.against(self.header.span_of(twin.index)));
        }
    }

    fn refuse_other_axes(&self, columns: &[Column], log: &mut Log) {
        let has_numbers = |index: &usize| self.body.iter().any(|row| is_number(row.cell(*index)));
        let mut other = (0..self.header.width()).filter(|index| self.header.role(*index) == Some(Role::OtherAxes));
        if let Some(index) = other.find(has_numbers) {
            let message = format!(
                "column `{}` shows that z is not the bearing's axis in this table: head its axial load Fa, its radial \
                 load Fr and its tilting moment M, and remove the other loads",
                self.header.text(index)
            );
            log.refuse(self.header.span_of(index), message);
        }
        let frame = |column: &Column| Some((column.index, self.header.headings[column.index].as_ref()?.frame?));
        let mut frames = columns.iter().filter_map(frame);
        if let Some((first, frame)) = frames.next()
            && let Some((second, _)) = frames.find(|(_, other)| *other != frame)
        {
            let (one, other) = (self.header.text(first), self.header.text(second));
            let message = format!("the columns `{one}` and `{other}` are in different frames: give all loads in one");
            log.refuse(self.header.span_of(second), message);
        }
    }
}

pub(super) fn decimal_mark(columns: &[Column], body: &[&Row], delimiter: Option<u8>) -> DecimalMark {
    let mut evidence = DecimalEvidence::default();
    for column in columns.iter().filter(|column| column.shape.is_some()) {
        body.iter().filter_map(|row| row.cell(column.index).text()).for_each(|text| evidence.observe(text));
    }
    // Countries that write decimal commas use the other delimiters.
    evidence.in_table(matches!(delimiter, None | Some(b',')))
}
