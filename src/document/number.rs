//! Reads a number as its shape asks, and logs how it was taken.

use super::{Log, MaybeThousands, NumberShape, OpenEnd};
use crate::input::{Data, Span};
use crate::units::{Kind, Notation, OPEN_END, Reading, Unit, Worst, ordinary_width, read_quantity, shortened};

impl NumberShape {
    /// Reads `text` as a quantity, and in the ways that only this key may be written. Its bounds are not checked.
    pub fn read(&self, text: &str, notation: Notation) -> Result<Reading, String> {
        let is_ratio = self.kind == Kind::Number && !self.is_whole && self.at_most == Some(1.0);
        let is_in_percent = || ordinary_width(text).contains('%') || notation.unit.is_some_and(|it| it.symbol == "%");
        if is_ratio && is_in_percent() {
            let share = read_quantity(text, Kind::Share, self.worst, notation)?;
            return Ok(Reading { unit: self.kind.base(), ..share });
        }
        if self.is_module {
            let number =
                ["module", "modul", "mod", "m", "M"].iter().find_map(|symbol| text.trim().strip_prefix(symbol));
            let number =
                number.map(|it| it.trim_start_matches(['.', ' ', '='])).filter(|it| it.starts_with(char::is_numeric));
            let notation = Notation { unit: notation.unit.or(Some(self.kind.base())), ..notation };
            return read_quantity(number.unwrap_or(text), self.kind, self.worst, notation);
        }
        read_quantity(text, self.kind, self.worst, notation)
    }

    fn is_clearance(&self) -> bool {
        self.kind == Kind::Length && self.worst == Worst::Largest
    }
}

/// Reads a number of `shape`, and logs why it is refused or how it was interpreted.
pub fn read_number(text: &str, key: &str, shape: &NumberShape, notation: Notation, span: Span, log: &mut Log) -> Data {
    let mut reading = match shape.read(text, notation) {
        Ok(reading) => reading,
        Err(reason) => {
            log.refuse(span, format!("{key}: {reason}"));
            return Data::Refused;
        }
    };
    if let Some(remark) = &reading.remark {
        log.assume(span, format!("{key}: {remark}"));
    }
    if shape.is_clearance() && reading.far_end == Some(-OPEN_END) {
        if reading.value == 0.0 {
            log.assume(span, format!("{key}: `{}` allows any preload, so it counts as not stated", shortened(text)));
            return Data::Null;
        }
        log.assume(span, format!("{key}: `{}` is taken as play from zero up, and never preload", shortened(text)));
        reading.far_end = Some(0.0);
    }
    note_thousands(&reading, span, log);
    if let Some(far_end) = reading.far_end {
        log.far_ends.insert(span, far_end);
        if far_end.abs() >= OPEN_END && shape.needs_both_ends {
            log.in_doubt.open_ends.push(OpenEnd { span, key: key.to_owned(), written: shortened(text).into_owned() });
        }
        let is_possible = far_end >= OPEN_END || shape.below.is_none_or(|bound| far_end < bound);
        if !is_possible {
            return bounded(far_end, reading.unit, key, shape, span, log);
        }
    }
    bounded(reading.value, reading.unit, key, shape, span, log)
}

/// A thousandth of a load, a life, a mass or a price would pass. Thousands of years are not meant.
pub(super) fn note_thousands(reading: &Reading, span: Span, log: &mut Log) {
    if let Some(other) = reading.as_thousands
        && matches!(reading.unit.kind, Kind::Force | Kind::Moment | Kind::Time | Kind::Mass | Kind::Number)
        && !reading.unit.is_calendar()
    {
        let (factor, looks_grouped) = (other / reading.value, reading.looks_grouped);
        log.in_doubt.thousands.push(MaybeThousands { span, factor, looks_grouped });
    }
}

/// `value`, which is in its base unit, if `shape` allows it.
pub fn bounded(value: f64, unit: &'static Unit, key: &str, shape: &NumberShape, span: Span, log: &mut Log) -> Data {
    let bounds = [
        (shape.above.filter(|bound| value <= *bound), "more than"),
        (shape.at_least.filter(|bound| value < *bound), "at least"),
        (shape.below.filter(|bound| value >= *bound), "less than"),
        (shape.at_most.filter(|bound| value > *bound), "at most"),
    ];
    let demand = match bounds.into_iter().find_map(|(broken, relation)| Some((broken?, relation))) {
        Some((bound, relation)) => format!("{relation} {}", unit.show(bound, 6)),
        None if !value.is_finite() => "a finite number".to_owned(),
        None if shape.is_whole && value.fract() != 0.0 => "a whole number".to_owned(),
        None => return Data::Number(value, unit),
    };
    log.refuse(span, format!("{key}: must be {demand}, not {}", unit.show(value, 6)));
    Data::Refused
}
