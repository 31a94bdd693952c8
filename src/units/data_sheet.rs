//! Puts a value as a data sheet prints it into the plain form that is then read.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;

use super::{Kind, Unit};

const DIAMETER_SIGNS: [char; 7] = ['Ø', 'ø', '⌀', '∅', 'Φ', 'φ', 'ϕ'];
const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
const FOOTNOTE_MARKS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾ᵃᵇᶜᵈᵉ*†‡";

/// The test forces of ISO 6507, in kgf.
const VICKERS_FORCES: [&str; 15] =
    ["0.01", "0.025", "0.05", "0.1", "0.2", "0.3", "0.5", "1", "2", "3", "5", "10", "20", "30", "50"];

/// Full-width characters and signs such as `㎜` in their ordinary form. Raised digits stay raised.
pub fn ordinary_width(text: &str) -> Cow<'_, str> {
    if text.is_ascii() {
        return text.into();
    }
    let mut plain = String::with_capacity(text.len());
    for c in text.nfc() {
        match c {
            '〜' | '∼' => plain.push('~'),
            '≧' | '⩾' => plain.push('≥'),
            '≦' | '⩽' => plain.push('≤'),
            '∕' | '⁄' => plain.push('/'),
            '【' | '〔' => plain.push('['),
            '】' | '〕' => plain.push(']'),
            '・' | '･' => plain.push('·'),
            '\u{ff01}'..='\u{ff5e}' | '\u{3371}'..='\u{33df}' | '℃' | '℉' => {
                plain.extend(std::iter::once(c).nfkd().map(|c| if c == '∕' { '/' } else { c }));
            }
            _ => plain.push(c),
        }
    }
    plain.into()
}

/// `text` without the footnote mark at its end, if it has one. A power, as in `10³` or `mm²`, is none.
pub fn without_footnote(text: &str) -> Option<&str> {
    let unclosed = text.strip_suffix(')').filter(|_| text.matches(')').count() > text.matches('(').count());
    let bare = unclosed.unwrap_or(text).trim_end_matches(|c| FOOTNOTE_MARKS.contains(c));
    let mark = &text[bare.len()..];
    let could_be_power = mark.chars().all(|c| RAISED.contains(c))
        && (bare.trim_end().ends_with("10") || ["mm", "cm", "in", "⁻", "-"].iter().any(|end| bare.ends_with(end)));
    (!["", ")"].contains(&mark) && !could_be_power && !bare.is_empty()).then(|| bare.trim_end())
}

pub(super) fn has_diameter_sign(text: &str) -> bool {
    text.trim_start().starts_with(DIAMETER_SIGNS)
}

/// `column_unit` is that of a bare number.
pub(super) fn plain(text: &str, kind: Kind, column_unit: Option<&Unit>) -> String {
    let text = lower_tolerance(ordinary_width(text).trim());
    match kind {
        Kind::Length => {
            let text = text.replace(DIAMETER_SIGNS, "");
            let is_in_inches =
                text.to_lowercase().contains("in") || text.contains(['"', '″', '”']) || text.contains("''");
            let is_bare = !text.contains(char::is_alphabetic);
            if is_in_inches || is_bare && column_unit.is_some_and(|unit| unit.symbol == "in") {
                decimal_fractions(&text)
            } else {
                text
            }
        }
        Kind::Angle => decimal_degrees(&text).unwrap_or(text),
        Kind::Brinell => {
            without_test_conditions(text.strip_prefix("Rm").unwrap_or(&text).trim_start_matches([' ', '=', ':']))
        }
        Kind::Rockwell | Kind::Vickers => without_test_conditions(&text),
        _ => text,
    }
}

/// `58⁺⁴ HRC` as `58+4 HRC`.
fn lower_tolerance(text: &str) -> String {
    match text.split_once('⁺') {
        Some((value, rest)) if !value.ends_with("10") => {
            let after = rest.trim_start_matches(|c| RAISED.contains(c) || c == '.' || c == ',');
            format!("{value}+{}{after}", rest[..rest.len() - after.len()].nfkc().collect::<String>())
        }
        _ => text.to_owned(),
    }
}

fn whole_number(text: &str) -> Option<(u32, &str)> {
    let (digits, rest) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
    Some((digits.parse().ok()?, rest))
}

/// Inches are halved again and again, so `2/3` is no fraction of one.
fn fraction(text: &str) -> Option<(f64, &str)> {
    let (numerator, rest) = whole_number(text)?;
    let (denominator, rest) = whole_number(rest.strip_prefix('/')?)?;
    let is_usual = denominator.is_power_of_two() && denominator <= 128 && (1..denominator).contains(&numerator);
    is_usual.then(|| (f64::from(numerator) / f64::from(denominator), rest))
}

fn mixed_number(text: &str) -> Option<(f64, &str)> {
    // `0-1/8` is a range.
    let (whole, rest) = whole_number(text).filter(|(whole, _)| *whole > 0)?;
    let (part, rest) = fraction(rest.strip_prefix([' ', '-', '‑', '–'])?.trim_start())?;
    Some((f64::from(whole) + part, rest))
}

/// `1-3/4` and `1¾` as `1.7500000`.
fn decimal_fractions(text: &str) -> String {
    let mut spelled = String::new();
    for c in text.chars() {
        match c {
            '¼'..='¾' | '⅛'..='⅞' => spelled += &format!(" {}", std::iter::once(c).nfkd().collect::<String>()),
            _ => spelled.push(c),
        }
    }
    let spelled = spelled.replace('⁄', "/");
    let (mut decimal, mut rest) = (String::new(), spelled.as_str());
    while let Some(next) = rest.chars().next() {
        let is_inside_number = decimal.ends_with(|c: char| c.is_ascii_digit() || ".,".contains(c));
        match (!is_inside_number).then(|| mixed_number(rest).or_else(|| fraction(rest))).flatten() {
            Some((value, after)) => {
                decimal += &format!("{value:.7}");
                rest = after;
            }
            None => {
                decimal.push(next);
                rest = &rest[next.len_utf8()..];
            }
        }
    }
    decimal
}

/// `10°30'` as `10.5 deg`.
fn decimal_degrees(text: &str) -> Option<String> {
    let (degrees, rest) = whole_number(text)?;
    let (minutes, rest) = whole_number(rest.trim_start().strip_prefix(['°', 'º'])?.trim_start())?;
    let rest = rest.strip_prefix(['\'', '′', '’'])?.trim_start();
    let (seconds, mark) = if rest.is_empty() { (0, "\"") } else { whole_number(rest)? };
    let angle = f64::from(degrees) + f64::from(minutes) / 60.0 + f64::from(seconds) / 3600.0;
    (minutes < 60 && seconds < 60 && ["\"", "″", "''"].contains(&mark)).then(|| format!("{angle:.9} deg"))
}

/// `270 HBW 10/3000` as `270 HBW`, and `650 HV0.5` as `650 HV`.
fn without_test_conditions(text: &str) -> String {
    let (mut plain, mut rest) = (String::new(), text);
    while let Some(at) = rest.find(['H', 'h']) {
        let scale_length = rest[at..].bytes().take_while(u8::is_ascii_alphabetic).count();
        let (head, tail) = rest.split_at(at + scale_length);
        plain += head;
        let after = tail.trim_start().trim_start_matches(|c: char| c.is_ascii_digit() || ".,/".contains(c));
        let conditions = tail[..tail.len() - after.len()].trim().replace(',', ".");
        let first = conditions.split('/').next().unwrap_or_default();
        let are_conditions = match head[at..].to_uppercase().as_str() {
            "HV" => VICKERS_FORCES.contains(&first) || first == "100",
            "HB" | "HBW" | "HBS" => ["1", "2.5", "5", "10", "30", "3000"].contains(&first),
            _ => false,
        };
        // In `HV 100` the number is the hardness.
        let value_follows = after.trim_start_matches([' ', ':', '=', '≥']).starts_with(|c: char| c.is_ascii_digit());
        rest = match (are_conditions, plain.contains(|c: char| c.is_ascii_digit())) {
            (true, true) => after,
            (true, false) if value_follows => after.trim_start_matches([' ', ':', '=']),
            _ => tail,
        };
    }
    plain + rest
}
