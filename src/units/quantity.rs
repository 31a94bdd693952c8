//! A number with its unit, perhaps written as a range or a bound.

use super::amount::{Amount, split_amount};
use super::number::{Numeral, has_three_digit_group, plain_number};
use super::{DecimalMark, Kind, Unit, data_sheet, hardness, listed, shortened};

/// No real quantity comes near this in its base unit, and its powers stay finite.
const LARGEST: f64 = 1e15;
/// Stands for the end of a range that is not stated, as in `min 58 HRC`.
pub const OPEN_END: f64 = LARGEST;

/// The end of a range for which the facts are calculated, as the worse for most rules. The engine judges the other too.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Worst {
    /// The value must be exact, so a range is refused.
    #[default]
    Neither,
    Low,
    High,
    /// The end of greater size, whatever its sign.
    Largest,
    /// As `High`, for a demand or promise that is itself a lower bound, such as `min. 20 years`.
    Floor,
    /// As `Low`, for a promise that is itself an upper bound.
    Ceiling,
}

/// What the surroundings of a value say about how it is written.
#[derive(Clone, Copy, Debug, Default)]
pub struct Notation {
    pub decimal_mark: DecimalMark,
    /// The unit of a bare number, such as its column's.
    pub unit: Option<&'static Unit>,
}

/// A quantity that was understood.
#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    /// In the base unit of its kind.
    pub value: f64,
    /// The unit to show it in again.
    pub unit: &'static Unit,
    /// How it was interpreted, where that was a choice.
    pub remark: Option<String>,
    /// Of a range, the end that was not taken. An open end is ±[`OPEN_END`].
    pub far_end: Option<f64>,
    /// It is like `2.200`, which was read as a decimal, though its last zero would be needless in one.
    pub looks_grouped: bool,
    /// Its value if what was read as three decimals, as in `4.125`, are thousands.
    pub as_thousands: Option<f64>,
}

/// Reads `text` as a quantity of `kind`. The error is a sentence for the person who wrote it.
pub fn read_quantity(text: &str, kind: Kind, worst: Worst, notation: Notation) -> Result<Reading, String> {
    read_plain(text, kind, notation).map_or_else(|| read_any(text, kind, worst, notation), Ok)
}

/// The unit whose own symbol is `written`, or the column's for a bare number.
fn unit_by_symbol(written: &str, kind: Kind, notation: Notation) -> Option<&'static Unit> {
    notation.unit.filter(|_| written.is_empty()).or_else(|| kind.units().find(|unit| unit.symbol == written))
}

/// One number with a unit's own symbol, about which there is nothing to remark.
fn read_plain(text: &str, kind: Kind, notation: Notation) -> Option<Reading> {
    let (number, written) = plain_number(text)?;
    let unit = unit_by_symbol(written, kind, notation).filter(|unit| unit.kind == kind && !unit.is_calendar())?;
    let value = Some(unit.to_base(number)).filter(|value| value.abs() <= LARGEST)?;
    Some(Reading { value, unit, remark: None, far_end: None, looks_grouped: false, as_thousands: None })
}

fn read_any(text: &str, kind: Kind, worst: Worst, notation: Notation) -> Result<Reading, String> {
    let mut reading = read_with_mark(text, kind, worst, notation)?;
    if has_three_digit_group(text) {
        let decimal_mark =
            if notation.decimal_mark == DecimalMark::Comma { DecimalMark::Point } else { DecimalMark::Comma };
        let other = read_with_mark(text, kind, worst, Notation { decimal_mark, ..notation });
        reading.as_thousands = other.ok().map(|other| other.value).filter(|other| other.abs() > reading.value.abs());
    }
    Ok(reading)
}

fn amount_and_unit(
    text: &str,
    kind: Kind,
    worst: Worst,
    notation: Notation,
) -> Result<(Amount, &'static Unit), String> {
    let unit_by_symbol = |written: &str| unit_by_symbol(written, kind, notation);
    // One number and a unit's own symbol need no search for ranges and spellings.
    if let Some((numeral, rest)) = Numeral::lex(text)
        && let Some(unit) = unit_by_symbol(rest.trim())
    {
        return Ok((Amount::Exact(numeral.value(notation.decimal_mark)?), unit));
    }
    let preload = data_sheet::without_preload(text).filter(|_| kind == Kind::Length);
    let plain = data_sheet::plain_form(preload.as_deref().unwrap_or(text), kind, notation.unit);
    let (mut amount, written) =
        split_amount(&plain, kind, notation.decimal_mark, worst != Worst::Largest && preload.is_none())?;
    if preload.is_some() {
        let advice = "write its two ends with their signs, negative for preload, as in `-0.05..0.01 mm`";
        amount = amount.as_preload().ok_or_else(|| format!("`{}` is no clear preload: {advice}", shortened(text)))?;
    }
    let as_on_a_drawing = (written.is_empty() && is_drawing_diameter(text, kind)).then(|| kind.base());
    Ok((amount, unit_by_symbol(written).or(as_on_a_drawing).map_or_else(|| find_unit(text, written, kind), Ok)?))
}

/// Like `Ø45`, which is in millimetres.
fn is_drawing_diameter(text: &str, kind: Kind) -> bool {
    kind == Kind::Length && data_sheet::has_diameter_sign(text) && !text.chars().skip(1).any(char::is_alphabetic)
}

fn read_with_mark(text: &str, kind: Kind, worst: Worst, notation: Notation) -> Result<Reading, String> {
    let (amount, unit) = amount_and_unit(text, kind, worst, notation)?;
    let number = unfavourable(&amount, worst).map_err(|reason| format!("`{}` {reason}", shortened(text)))?;
    let converted = |number: f64| match unit.kind == kind {
        true => Ok(unit.to_base(number)),
        false => hardness::convert(unit.to_base(number), unit.kind, kind),
    };
    if number.is_nan() || unit.to_base(number).abs() > LARGEST {
        return Err(format!("`{}` is too large to be real", shortened(text)));
    }
    let value = converted(number).map_err(|range| {
        format!("`{}` cannot be converted to {}: that holds for {range}", shortened(text), kind.base().symbol)
    })?;
    let far_end = match amount {
        Amount::Exact(_) => None,
        Amount::AtLeast(_) | Amount::AtMost(_) if matches!(worst, Worst::Floor | Worst::Ceiling) => None,
        Amount::AtLeast(_) => Some(OPEN_END),
        Amount::AtMost(_) => Some(-OPEN_END),
        Amount::EitherWay(_) => Some(-value),
        Amount::Range(low, high) => Some(converted(if number == low { high } else { low }).unwrap_or(OPEN_END)),
    };
    let looks_grouped = notation.decimal_mark == DecimalMark::ProbablyPoint && looks_grouped(text);
    let unit_to_show = if unit.kind == kind { unit } else { kind.base() };
    let mut reading = Reading { value, unit: unit_to_show, remark: None, far_end, looks_grouped, as_thousands: None };
    let is_reworded = kind == Kind::Length && data_sheet::without_preload(text).is_some()
        || notation.unit.is_none() && is_drawing_diameter(text, kind) && unit == kind.base();
    let taken_as = interpretation(&reading, amount, unit, worst, is_reworded);
    reading.remark = taken_as.map(|taken_as| format!("`{}` is taken as {taken_as}", shortened(text)));
    Ok(reading)
}

/// What a text is taken as, where that is not just what it says.
fn interpretation(
    reading: &Reading,
    amount: Amount,
    written: &Unit,
    worst: Worst,
    is_reworded: bool,
) -> Option<String> {
    let (value, kind) = (reading.value, reading.unit.kind);
    let is_converted = written.kind != kind;
    let unit = if written.is_calendar() { kind.base() } else { reading.unit };
    let digits = match kind {
        _ if !is_converted => 6,
        Kind::Brinell => 3,
        _ => 4,
    };
    let show = |value: f64| unit.show(value, digits);
    let year = if written.is_calendar() { ", at 8760 h a year" } else { "" };
    match (amount, reading.far_end) {
        // A greater load is worse for every rule.
        (Amount::Range(..), _) if worst == Worst::Largest && kind != Kind::Length => {
            Some(format!("{}, its larger end", show(value)))
        }
        (Amount::Range(..), Some(far)) if far.abs() < OPEN_END => Some(format!(
            "{} to {}{year}; the facts are for {}, and each rule takes its worse end",
            show(value.min(far)),
            show(value.max(far)),
            show(value)
        )),
        (Amount::Range(..), _) => Some(format!("{} or more", show(value))),
        _ if reading.looks_grouped && !written.is_calendar() => {
            Some(format!("{}, with a decimal point and not a thousands separator", show(value)))
        }
        _ => (is_reworded || is_converted || written.is_calendar()).then(|| show(value) + year),
    }
}

/// Like `2.200`, whose last zero would be needless in a decimal.
fn looks_grouped(text: &str) -> bool {
    Numeral::lex(text.trim_start_matches(|c: char| !c.is_ascii_digit())).is_some_and(|(it, _)| it.looks_grouped())
}

/// Reads a quantity whose kind nobody declared, if `text` is one.
pub fn guess_quantity(text: &str) -> Option<Reading> {
    let (_, unit_text) = split_amount(text, Kind::Number, DecimalMark::default(), false).ok()?;
    let kind = Unit::spelled(unit_text).next()?.kind;
    read_quantity(text, kind, Worst::Neither, Notation::default()).ok()
}

fn unfavourable(amount: &Amount, worst: Worst) -> Result<f64, &'static str> {
    match (amount, worst) {
        (&Amount::Exact(value), _) => Ok(value),
        (&Amount::EitherWay(size), Worst::Largest) => Ok(size),
        (Amount::EitherWay(_), _) => Err("has ±, and one value is needed; of an oscillation, that is the whole sweep"),
        (&Amount::Range(low, high), _) if low > high => {
            Err("runs from high to low: write a range with its low end first, or a tolerance with ±")
        }
        (_, Worst::Neither) => Err("is not one value, and neither end is the safe one for every check: state one"),
        (&Amount::AtLeast(bound), Worst::Floor) | (&Amount::AtMost(bound), Worst::Ceiling) => Ok(bound),
        (&(Amount::AtLeast(low) | Amount::Range(low, _)), Worst::Low | Worst::Ceiling) => Ok(low),
        (&(Amount::AtMost(high) | Amount::Range(_, high)), Worst::High | Worst::Floor) => Ok(high),
        (&Amount::AtMost(high), Worst::Largest) if high >= 0.0 => Ok(high),
        (&Amount::Range(low, high), Worst::Largest) => Ok(if low.abs() > high.abs() { low } else { high }),
        (Amount::AtMost(_), Worst::Low) => Err("gives only an upper bound, and the check needs the least value"),
        _ => Err("leaves the greatest value open, and the check needs it"),
    }
}

fn find_unit(text: &str, written: &str, kind: Kind) -> Result<&'static Unit, String> {
    let fitting = Unit::of_kind(kind, written);
    if let Some(unit) = fitting.or_else(|| Unit::spelled(written).find(|unit| hardness::converts(unit.kind, kind))) {
        return Ok(unit);
    }
    let text = shortened(text);
    if kind == Kind::Number {
        return Err(format!("`{text}` should be a plain number, with no unit"));
    }
    let choices = listed(kind.units().map(|unit| unit.symbol), "or");
    Err(match Unit::spelled(written).next() {
        _ if written.is_empty() => format!("`{text}` has no unit: add one, as in `{}`", kind.example()),
        Some(other) => format!("`{text}` is {}, and {} is needed: use {choices}", other.kind.noun(), kind.noun()),
        None if written.contains(|c: char| c.is_ascii_digit()) => {
            format!(
                "`{text}` is not one number with its unit: write it like `{}`, or a range as LOW..HIGH",
                kind.example()
            )
        }
        None => {
            let meant = Unit::misspelled(kind, written).map(|unit| format!("; did you mean `{}`?", unit.symbol));
            let hint = meant.unwrap_or_else(|| format!(": use {choices}"));
            format!("`{}` is not a unit of {}{hint}", shortened(written), kind.bare_noun())
        }
    })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(5000))]

        #[test]
        fn the_quick_way_reads_nothing_differently(
            number in "[0-9]{0,9}([.,][0-9]{0,4}|\\.[0-9]{9})?[ ]?",
            unit in prop::sample::select(Kind::all().flat_map(Kind::units).collect::<Vec<_>>()),
            is_in_heading in any::<bool>(),
            decimal_mark in prop::sample::select(vec![DecimalMark::ProbablyPoint, DecimalMark::Point, DecimalMark::Comma, DecimalMark::Unknown]),
        ) {
            let text = format!("{number}{}", if is_in_heading { "" } else { unit.symbol });
            let notation = Notation { decimal_mark, unit: is_in_heading.then_some(unit) };
            for kind in [unit.kind, Kind::Rockwell, Kind::Number] {
                prop_assert_eq!(read_quantity(&text, kind, Worst::Low, notation), read_any(&text, kind, Worst::Low, notation));
            }
        }
    }
}
