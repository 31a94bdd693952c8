//! A number with its unit, perhaps written as a range or a bound.

use super::number::Numeral;
use super::{DecimalMark, Kind, Unit, did_you_mean, grouped, hardness, listed, shortened};

/// No real quantity comes near this in its base unit, and its powers stay finite.
const LARGEST: f64 = 1e15;
pub const OPEN_END: f64 = LARGEST;

/// Which end of a range is the unfavourable one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Worst {
    /// Neither end is safe for every check, so a range is refused.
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
}

enum Amount {
    Exact(f64),
    AtLeast(f64),
    AtMost(f64),
    Range(f64, f64),
}

/// Reads `text` as a quantity of `kind`. The error is a sentence for the person who wrote it.
pub fn read_quantity(text: &str, kind: Kind, worst: Worst, notation: Notation) -> Result<Reading, String> {
    let usual_unit = |written: &str| {
        notation.unit.filter(|_| written.is_empty()).or_else(|| kind.units().find(|unit| unit.symbol == written))
    };
    // Nearly every value is one number and a unit's own symbol, which needs no search for ranges and spellings.
    let (amount, unit) = match Numeral::lex(text).and_then(|(numeral, rest)| Some((numeral, usual_unit(rest.trim())?)))
    {
        Some((numeral, unit)) => (Amount::Exact(numeral.value(notation.decimal_mark)?), unit),
        None => {
            let (amount, written) = split(text, kind, notation.decimal_mark)?;
            (amount, usual_unit(written).map_or_else(|| find_unit(text, written, kind), Ok)?)
        }
    };
    let number = unfavourable(&amount, worst).map_err(|reason| format!("`{}` {reason}", shortened(text)))?;
    let grouped_numeral = matches!(notation.decimal_mark, DecimalMark::ProbablyPoint | DecimalMark::DoubtfulPoint)
        .then(|| Numeral::lex(text.trim_start_matches(|c: char| !c.is_ascii_digit())))
        .flatten()
        .filter(|(numeral, _)| numeral.looks_grouped());
    let looks_grouped = grouped_numeral.is_some();
    // Thousands of these units are real, and a thousandth of a load or a required life would pass.
    let could_be_thousands = matches!(kind, Kind::Force | Kind::Moment | Kind::Time) && unit.to_base(1.0) < 1e6;
    if let (Some((numeral, _)), DecimalMark::DoubtfulPoint, true) =
        (grouped_numeral, notation.decimal_mark, could_be_thousands)
    {
        numeral.value(DecimalMark::Unknown)?;
    }
    let far_end = match amount {
        Amount::Exact(_) => None,
        Amount::AtLeast(_) | Amount::AtMost(_) if matches!(worst, Worst::Floor | Worst::Ceiling) => None,
        Amount::AtLeast(_) => Some(OPEN_END),
        Amount::AtMost(_) => Some(-OPEN_END),
        Amount::Range(low, high) if unit.kind == kind => Some(unit.to_base(if number == low { high } else { low })),
        Amount::Range(_, high) => Some(hardness::convert(high, unit.kind, kind).unwrap_or(OPEN_END)),
    };
    let mut reading = Reading { value: unit.to_base(number), unit, remark: None, far_end, looks_grouped };
    if reading.value.is_nan() || reading.value.abs() > LARGEST {
        return Err(format!("`{}` is too large to be real", shortened(text)));
    }
    if unit.kind != kind {
        reading.unit = kind.base();
        reading.value = hardness::convert(number, unit.kind, kind).map_err(|range| {
            format!("`{}` cannot be converted to {}: that holds for {range}", shortened(text), kind.base().symbol)
        })?;
    }
    let is_range = matches!(amount, Amount::Range(..));
    if is_range || unit.kind != kind || unit.is_calendar() || looks_grouped {
        let shown = if unit.is_calendar() { kind.base() } else { reading.unit };
        let why = match (is_range, unit.is_calendar()) {
            (true, true) => ", its unfavourable end, at 8760 h a year",
            (true, false) if worst == Worst::Largest => ", its larger end",
            (true, false) => ", its unfavourable end",
            (false, true) => ", at 8760 h a year",
            (false, false) if looks_grouped => ", with a decimal point and not a thousands separator",
            (false, false) => "",
        };
        let taken = format!("{} {}", grouped(shown.express(reading.value), 6), shown.symbol);
        reading.remark = Some(format!("`{}` is taken as {}{why}", shortened(text), taken.trim_end()));
    }
    Ok(reading)
}

/// Reads a quantity whose kind nobody declared, if `text` is one.
pub fn guess_quantity(text: &str) -> Option<Reading> {
    let (_, unit_text) = split(text, Kind::Number, DecimalMark::default()).ok()?;
    let kind = Unit::spelled(unit_text).next()?.kind;
    read_quantity(text, kind, Worst::Neither, Notation::default()).ok()
}

fn unfavourable(amount: &Amount, worst: Worst) -> Result<f64, &'static str> {
    match (amount, worst) {
        (&Amount::Exact(value), _) => Ok(value),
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

const AT_LEAST: [&str; 7] = ["minimum", "min.", "min", "at least", "or more", "≥", ">="];
const AT_MOST: [&str; 7] = ["maximum", "max.", "max", "at most", "or less", "≤", "<="];
const RANGE_SIGNS: [&str; 8] = ["...", "..", "…", "-", "–", "—", "to ", "~"];
const TOLERANCE_SIGNS: [&str; 3] = ["±", "+/-", "+-"];
const SCALES: [&str; 6] = ["HRC", "HBW", "BHN", "HB", "HV", "RC"];

/// The first of `words` that `text` starts with, in any case, and what follows it.
fn take_prefix<'a>(text: &'a str, words: &[&str]) -> Option<(&'a str, &'a str)> {
    words.iter().find_map(|word| {
        let (head, rest) = text.split_at_checked(word.len())?;
        head.eq_ignore_ascii_case(word).then(|| (head, rest.trim_start()))
    })
}

/// What precedes one of `words` at the end of `text`, if it stands as a word of its own.
fn drop_last_word<'a>(text: &'a str, words: &[&str]) -> Option<&'a str> {
    words.iter().find_map(|word| {
        let (head, tail) = text.split_at_checked(text.len().checked_sub(word.len())?)?;
        (tail.eq_ignore_ascii_case(word) && head.ends_with(char::is_whitespace)).then(|| head.trim_end())
    })
}

fn split(text: &str, kind: Kind, mark: DecimalMark) -> Result<(Amount, &str), String> {
    let not_a_number = || format!("`{}` is not {}: write it like `{}`", shortened(text), kind.noun(), kind.example());
    let mut rest = text.trim();
    let mut bound: Option<fn(f64) -> Amount> = None;
    for (words, amount) in [(&AT_LEAST, Amount::AtLeast as fn(f64) -> Amount), (&AT_MOST, Amount::AtMost)] {
        // In "30 min" the word is the unit.
        let is_not_minutes = |head: &&str| kind != Kind::Time || !head.ends_with(|c: char| c.is_ascii_digit());
        let stripped = take_prefix(rest, words).map(|(_, tail)| tail);
        if let Some(stripped) = stripped.or_else(|| drop_last_word(rest, words).filter(is_not_minutes)) {
            if bound.replace(amount).is_some() {
                return Err(not_a_number());
            }
            rest = stripped;
        }
    }
    let (scale, rest) = take_prefix(rest, &SCALES).unwrap_or(("", rest));
    let (numeral, rest) = Numeral::lex(rest).ok_or_else(not_a_number)?;
    let first = numeral.value(mark)?;
    let (mut amount, mut units) = (bound.unwrap_or(Amount::Exact)(first), [scale, rest.trim(), ""]);
    if let Some((first_unit, is_tolerance, second, second_unit)) = second_number(rest).filter(|_| bound.is_none()) {
        let second = second.value(mark)?;
        amount =
            if is_tolerance { Amount::Range(first - second, first + second) } else { Amount::Range(first, second) };
        units = [scale, first_unit, second_unit];
    }
    let mut written = units.into_iter().filter(|unit| !unit.is_empty());
    let unit = written.next().unwrap_or_default();
    if written.any(|other| other != unit) {
        return Err(format!("`{}` has more than one unit: state one value with one unit", shortened(text)));
    }
    Ok((amount, unit))
}

/// Finds the other half of a range or tolerance: the unit before it, its sort, itself and its unit.
fn second_number(text: &str) -> Option<(&str, bool, Numeral<'_>, &str)> {
    const LONGEST_UNIT: usize = 24;
    if !text.contains(|c: char| c.is_ascii_digit()) || Unit::spelled(text.trim()).next().is_some() {
        return None;
    }
    text.char_indices().take(LONGEST_UNIT).find_map(|(at, _)| {
        let tolerance = take_prefix(&text[at..], &TOLERANCE_SIGNS);
        let (_, after) = tolerance.or_else(|| take_prefix(&text[at..], &RANGE_SIGNS))?;
        let (numeral, unit) = Numeral::lex(after)?;
        Some((text[..at].trim(), tolerance.is_some(), numeral, unit.trim()))
    })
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
    let symbols = || kind.units().map(|unit| unit.symbol);
    let choices = listed(symbols(), "or");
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
            let hint = did_you_mean(written, symbols()).unwrap_or_else(|| format!(": use {choices}"));
            format!("`{}` is not a unit of {}{hint}", shortened(written), kind.bare_noun())
        }
    })
}
