//! How much a text says: one number, a bound, a range or a tolerance. Its unit is left as it was written.

use super::number::Numeral;
use super::{DecimalMark, Kind, Unit, shortened};

#[derive(Clone, Copy)]
pub(super) enum Amount {
    Exact(f64),
    AtLeast(f64),
    AtMost(f64),
    Range(f64, f64),
    /// `±150`.
    EitherWay(f64),
}

#[rustfmt::skip]
const AT_LEAST: [&str; 11] = ["minimum", "mindestens", "mind.", "min.", "min", "at least", "or more", "≥", ">=", ">", "不低于"];
#[rustfmt::skip]
const AT_MOST: [&str; 11] = ["maximum", "maximal", "höchstens", "max.", "max", "at most", "or less", "≤", "<=", "<", "不大于"];
const RANGE_SIGNS: [&str; 10] = ["...", "..", "…", "-", "–", "—", "to ", "~", "bis ", "至"];
const TOLERANCE_SIGNS: [&str; 4] = ["±", "+/-", "+/−", "+-"];
const SCALES: [&str; 6] = ["HRC", "HBW", "BHN", "HB", "HV", "RC"];
const LONGEST_UNIT: usize = 24;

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

/// The amount in `text`, and its unit.
pub(super) fn split(text: &str, kind: Kind, mark: DecimalMark) -> Result<(Amount, &str), String> {
    let not_a_number = || format!("`{}` is not {}: write it like `{}`", shortened(text), kind.noun(), kind.example());
    let (early_scale, mut rest) = take_prefix(text.trim(), &SCALES).unwrap_or(("", text.trim()));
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
    if let Some((_, size)) = take_prefix(rest, &TOLERANCE_SIGNS).filter(|_| bound.is_none()) {
        bound = Some(Amount::EitherWay);
        rest = size;
    }
    let (scale, rest) = take_prefix(rest, &SCALES).unwrap_or(("", rest));
    // `(60 ± 2) HRC` is a tolerance, and `(150)` an accountant's minus.
    let opened = rest.strip_prefix('(').filter(|inside| inside.contains('±'));
    let (numeral, rest) = Numeral::lex(opened.unwrap_or(rest)).ok_or_else(not_a_number)?;
    let first = numeral.value(mark)?;
    let mut amount = bound.unwrap_or(Amount::Exact)(first);
    let mut units = vec![early_scale, scale];
    let has_more = bound.is_none() && rest.contains(|c: char| c.is_ascii_digit());
    let more = Some(rest).filter(|rest| has_more && Unit::spelled(rest.trim()).next().is_none());
    if let Some(Deviations { one, other, units: written }) = more.and_then(deviations) {
        // `-0.1 +0.1` may as well be a range.
        if first < 0.0 && other.is_none() {
            return Err(not_a_number());
        }
        let (one, other) = (one.value(mark)?, other.map_or(Ok(0.0), |other| other.value(mark))?);
        amount = Amount::Range(first + one.min(other), first + one.max(other));
        units.extend(written);
    } else if let Some(Second { is_tolerance, numeral, units: written }) = more.and_then(second_number) {
        let second = numeral.value(mark)?;
        amount =
            if is_tolerance { Amount::Range(first - second, first + second) } else { Amount::Range(first, second) };
        units.extend(written);
    } else {
        units.push(rest.trim());
    }
    let mut written = units.into_iter().filter(|unit| !unit.is_empty());
    let unit = written.next().unwrap_or_default();
    if written.any(|other| other != unit) {
        return Err(format!("`{}` has more than one unit: state one value with one unit", shortened(text)));
    }
    Ok((amount, unit))
}

/// The other half of a range, or of a tolerance with ±.
struct Second<'a> {
    is_tolerance: bool,
    numeral: Numeral<'a>,
    /// Before and after it.
    units: [&'a str; 2],
}

fn second_number(text: &str) -> Option<Second<'_>> {
    text.char_indices().take(LONGEST_UNIT).find_map(|(at, _)| {
        let tolerance = take_prefix(&text[at..], &TOLERANCE_SIGNS);
        let (_, after) = tolerance.or_else(|| take_prefix(&text[at..], &RANGE_SIGNS))?;
        let (numeral, unit) = Numeral::lex(after)?;
        Some(Second { is_tolerance: tolerance.is_some(), numeral, units: [&text[..at], unit].map(without_brackets) })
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
