//! Splits a text into its unit and its amount: one number, a bound, a range or a tolerance.

use super::number::Numeral;
use super::{DecimalMark, Kind, Unit, shortened};

#[derive(Clone, Copy)]
pub(super) enum Amount {
    Exact(f64),
    AtLeast(f64),
    AtMost(f64),
    Range(f64, f64),
    /// As in `±150`.
    EitherWay(f64),
}

impl Amount {
    /// This much preload, as a clearance. Makers write a preload with either sign.
    pub(super) fn as_preload(self) -> Option<Amount> {
        match self {
            Amount::Exact(size) => Some(Amount::Exact(0.0 - size.abs())),
            Amount::AtMost(size) if size >= 0.0 => Some(Amount::Range(0.0 - size, 0.0)),
            Amount::Range(low, high) if low >= 0.0 => Some(Amount::Range(0.0 - high, 0.0 - low)),
            Amount::Range(low, high) if low.max(high) <= 0.0 => Some(Amount::Range(low.min(high), low.max(high))),
            _ => None,
        }
    }
}

#[rustfmt::skip]
const AT_LEAST: [&str; 18] = [
    "minimum", "mindestens", "mind.", "min.", "min", "at least", "not less than", "or more", "or higher", "or above",
    "or larger", "or greater", "≥", ">=", ">", "不低于", "不小于", "以上",
];
#[rustfmt::skip]
const AT_MOST: [&str; 20] = [
    "maximum", "maximal", "höchstens", "max.", "max", "at most", "not more than", "up to", "bis zu", "or less",
    "or lower", "or below", "or smaller", "or colder", "≤", "<=", "<", "不大于", "不超过", "以下",
];
/// Only a mass may be so vague, since no rating rests on it.
const ROUGHLY: [&str; 8] = ["approximately", "approx.", "approx", "about", "ca.", "ca", "≈", "约"];
const RANGE_STARTS: [&str; 3] = ["from ", "over ", "von "];
#[rustfmt::skip]
const RANGE_SIGNS: [&str; 17] = [
    "...", "..", "…", "-", "–", "—", "−", "÷", "~", "up to and including", "up to ", "to ", "including", "incl.",
    "incl", "bis ", "至",
];
const TOLERANCE_SIGNS: [&str; 4] = ["±", "+/-", "+/−", "+-"];
const DASHES: [&str; 3] = ["-", "–", "−"];
/// These units may stand before their number.
const HARDNESS_SCALES: [&str; 6] = ["HRC", "HBW", "BHN", "HB", "HV", "RC"];
/// In characters. The search for a second number goes no further.
const LONGEST_UNIT: usize = 24;
/// `1166-0.7` is a size with a tolerance below it, if that is at most this share of the size. `62-58` is a slip.
const GREATEST_TOLERANCE: f64 = 0.05;

/// The first of `words` that `text` starts with, in any case, and what follows it.
fn take_prefix<'a>(text: &'a str, words: &[&str]) -> Option<(&'a str, &'a str)> {
    words.iter().find_map(|word| {
        let (head, rest) = text.split_at_checked(word.len())?;
        head.eq_ignore_ascii_case(word).then(|| (head, rest.trim_start()))
    })
}

/// What precedes one of `words` at the end of `text`, if it stands as a word of its own.
fn drop_last_word<'a>(text: &'a str, words: &[&str]) -> Option<&'a str> {
    words.iter().filter(|word| !word.starts_with(['<', '>'])).find_map(|word| {
        let (head, tail) = text.split_at_checked(text.len().checked_sub(word.len())?)?;
        (tail.eq_ignore_ascii_case(word) && head.ends_with(char::is_whitespace)).then(|| head.trim_end())
    })
}

fn without_brackets(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || "()".contains(c))
}

/// What remains of `text` without a word that makes it a lower bound, if it has one.
pub fn without_at_least(text: &str) -> Option<&str> {
    without_bound(text, &AT_LEAST)
}

/// Likewise for an upper bound.
pub fn without_at_most(text: &str) -> Option<&str> {
    without_bound(text, &AT_MOST)
}

fn without_bound<'a>(text: &'a str, words: &[&str]) -> Option<&'a str> {
    let is_letter = |c: char| c.is_ascii_alphabetic();
    let is_whole_word =
        |(word, _): &(&str, &str)| !word.ends_with(is_letter) || !text[word.len()..].starts_with(is_letter);
    take_prefix(text, words).filter(is_whole_word).map(|(_, rest)| rest).or_else(|| drop_last_word(text, words))
}

/// The ways to read `text` as two texts with the sign of a range between them.
pub fn range_splits(text: &str) -> impl Iterator<Item = (&str, &str)> {
    let starts = text.char_indices().take(2 * LONGEST_UNIT);
    starts.filter_map(|(at, _)| Some((text[..at].trim(), take_prefix(&text[at..], &RANGE_SIGNS)?.1)))
}

/// The amount in `text`, and its unit as written. `is_size` allows `1166-0.7`, which no load or clearance is.
pub(super) fn split_amount(text: &str, kind: Kind, mark: DecimalMark, is_size: bool) -> Result<(Amount, &str), String> {
    let not_a_number = || format!("`{}` is not {}: write it like `{}`", shortened(text), kind.noun(), kind.example());
    let roughly = take_prefix(text.trim(), &ROUGHLY).filter(|_| kind == Kind::Mass);
    let (scale_before_bound, rest) = take_hardness_scale(roughly.map_or(text.trim(), |(_, rest)| rest));
    let (bound, rest) = take_bound(rest, kind).ok_or_else(not_a_number)?;
    let (scale_after_bound, rest) = take_hardness_scale(rest);
    let range_start = take_prefix(rest, &RANGE_STARTS);
    let rest = range_start.map_or(rest, |(_, rest)| rest);
    // `(60 ± 2) HRC` is a tolerance, and `(150)` an accountant's minus.
    let in_brackets = rest.strip_prefix('(').filter(|inside| inside.contains('±'));
    let (numeral, rest) = Numeral::lex(in_brackets.unwrap_or(rest)).ok_or_else(not_a_number)?;
    let first = numeral.value(mark)?;
    let mut units = vec![scale_before_bound, scale_after_bound];
    let has_more_numbers =
        bound.is_none() && rest.contains(|c: char| c.is_ascii_digit()) && Unit::spelled(rest.trim()).next().is_none();
    let more_numbers = has_more_numbers.then_some(rest);
    let amount = if let Some(deviations) = more_numbers.and_then(deviations) {
        // `-0.1 +0.1` may as well be a range.
        if first < 0.0 && deviations.other.is_none() {
            return Err(not_a_number());
        }
        units.extend(deviations.units);
        let one = deviations.one.value(mark)?;
        let other = deviations.other.map_or(Ok(0.0), |other| other.value(mark))?;
        Amount::Range(first + one.min(other), first + one.max(other))
    } else if let Some(second) = more_numbers.and_then(second_number) {
        let is_range = !TOLERANCE_SIGNS.contains(&second.sign);
        if is_range && first != 0.0 && numeral.has_power_of_ten() != second.numeral.has_power_of_ten() {
            return Err(format!("`{}` has a power of ten at one end only: write it at both", shortened(text)));
        }
        units.extend(second.units);
        range_of(first, second.sign, second.numeral.value(mark)?, is_size)
    } else {
        units.push(rest.trim());
        bound.unwrap_or(Amount::Exact)(first)
    };
    if range_start.is_some() && !matches!(amount, Amount::Range(..)) {
        return Err(not_a_number());
    }
    let mut written = units.into_iter().filter(|unit| !unit.is_empty());
    let unit = written.next().unwrap_or_default();
    if written.any(|other| other != unit) {
        return Err(format!("`{}` has more than one unit: state one value with one unit", shortened(text)));
    }
    Ok((amount, unit))
}

fn take_hardness_scale(text: &str) -> (&str, &str) {
    take_prefix(text, &HARDNESS_SCALES).unwrap_or(("", text))
}

/// Makes an amount of the number that follows `min`, `max` or `±`.
type Bound = fn(f64) -> Amount;

/// The bound that `text` states, if any, and the text without it. `None` if it states two.
fn take_bound(text: &str, kind: Kind) -> Option<(Option<Bound>, &str)> {
    // In "30 min" the word is the unit.
    let is_not_minutes = |head: &&str| kind != Kind::Time || !head.ends_with(|c: char| c.is_ascii_digit());
    let without = |text, words| {
        take_prefix(text, words).map(|(_, rest)| rest).or_else(|| drop_last_word(text, words).filter(is_not_minutes))
    };
    if let Some(rest) = without(text, &AT_LEAST[..]) {
        return without(rest, &AT_MOST[..]).is_none().then_some((Some(Amount::AtLeast), rest));
    }
    if let Some(rest) = without(text, &AT_MOST[..]) {
        return Some((Some(Amount::AtMost), rest));
    }
    match take_prefix(text, &TOLERANCE_SIGNS) {
        Some((_, rest)) => Some((Some(Amount::EitherWay), rest)),
        None => Some((None, text)),
    }
}

/// The range that two numbers with `sign` between them stand for.
fn range_of(first: f64, sign: &str, second: f64, is_size: bool) -> Amount {
    let is_dash = DASHES.contains(&sign);
    if TOLERANCE_SIGNS.contains(&sign) {
        Amount::Range(first - second, first + second)
    } else if is_dash && is_size && second > 0.0 && second <= GREATEST_TOLERANCE * first {
        Amount::Range(first - second, first)
    } else if !is_dash && first <= 0.0 && second < first {
        // Makers count a preload away from zero: `0 to -0.03`.
        Amount::Range(second, first)
    } else {
        Amount::Range(first, second)
    }
}

/// The other half of a range, or of a tolerance with ±.
struct SecondNumber<'a> {
    sign: &'a str,
    numeral: Numeral<'a>,
    /// The texts before and after the number.
    units: [&'a str; 2],
}

fn second_number(text: &str) -> Option<SecondNumber<'_>> {
    text.char_indices().take(LONGEST_UNIT).find_map(|(at, _)| {
        let (sign, after) =
            take_prefix(&text[at..], &TOLERANCE_SIGNS).or_else(|| take_prefix(&text[at..], &RANGE_SIGNS))?;
        let (numeral, unit) = Numeral::lex(after)?;
        Some(SecondNumber { sign, numeral, units: [&text[..at], unit].map(without_brackets) })
    })
}

/// A tolerance as drawings give it: `+4`, `+0/-1`, `0/-1` or `-0.2 +0.5`.
struct Deviations<'a> {
    one: Numeral<'a>,
    other: Option<Numeral<'a>>,
    units: [&'a str; 3],
}

/// The text before the first deviation in `text`, that deviation, and the text after it.
fn next_deviation(text: &str) -> Option<(&str, Numeral<'_>, &str)> {
    let (at, _) = text.char_indices().take(LONGEST_UNIT).find(|(_, c)| c.is_ascii_digit() || "+-−–".contains(*c))?;
    let (numeral, rest) = Numeral::lex(&text[at..])?;
    let has_sign = !text[at..].starts_with(|c: char| c.is_ascii_digit());
    (has_sign || numeral.is_zero()).then_some((&text[..at], numeral, rest))
}

fn deviations(text: &str) -> Option<Deviations<'_>> {
    let (before, one, rest) = next_deviation(text)?;
    let is_unit = |text: &str| Unit::spelled(without_brackets(text)).next().is_some();
    // In `-2..+3` and `5 to +6` the sign is that of a range's end.
    if !is_unit(before) || before.trim_end().ends_with('.') {
        return None;
    }
    match next_deviation(rest).filter(|_| !is_unit(rest)) {
        Some((between, other, after)) => {
            let is_pair = between.contains('/') || text.contains('+');
            let between = between.trim_end().trim_end_matches(['/', ',', ';']);
            is_pair.then(|| Deviations {
                one,
                other: Some(other),
                units: [before, between, after].map(without_brackets),
            })
        }
        // A lone minus makes a range.
        None => (text[before.len()..].starts_with('+') && !rest.starts_with('/')).then(|| Deviations {
            one,
            other: None,
            units: [before, rest, ""].map(without_brackets),
        }),
    }
}
