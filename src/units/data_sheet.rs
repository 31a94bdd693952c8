//! Puts a value as a data sheet prints it into the plain form that is then read.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;

use super::{Kind, Unit};

const DIAMETER_SIGNS: [char; 7] = ['Ø', 'ø', '⌀', '∅', 'Φ', 'φ', 'ϕ'];
pub(super) const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉₊₋";
const MINUTE_SIGNS: [char; 3] = ['\'', '′', '’'];
const FOOTNOTE_MARKS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾ᵃᵇᶜᵈᵉ*†‡";

const PRELOAD_WORDS: [&str; 7] =
    ["preloaded", "preload", "pre-load", "interference", "vorspannung", "precarico", "预紧"];
const PLAY_WORDS: [&str; 5] = ["clearance", "play", "spiel", "gioco", "游隙"];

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

/// `text` without the word that calls it a preload, if it has one.
pub(super) fn without_preload(text: &str) -> Option<String> {
    without_word(text, &PRELOAD_WORDS)
}

/// A word between two numbers stays, since it may be meant for one of them only.
fn without_word(text: &str, words: &[&str]) -> Option<String> {
    let lower = text.to_ascii_lowercase();
    let (at, word) = words.iter().find_map(|word| Some((lower.find(word)?, word)))?;
    let before = text[..at].trim_end_matches(['(', ' ']).trim_end_matches(" of");
    let after = text[at + word.len()..].trim_start_matches([')', ':', ' ']);
    let has_number = |text: &str| text.contains(|c: char| c.is_ascii_digit());
    (has_number(before) != has_number(after)).then(|| format!("{before} {after}").trim().to_owned())
}

/// `text` with ordinary characters, decimal numbers and no symbols. `column_unit` is the unit of a bare number.
pub(super) fn plain_form(text: &str, kind: Kind, column_unit: Option<&Unit>) -> String {
    let text = tolerance_on_the_line(ordinary_width(text).trim());
    match kind {
        Kind::Length => {
            let text = without_word(&text, &PLAY_WORDS).unwrap_or(text).replace(DIAMETER_SIGNS, "");
            let is_in_inches =
                text.to_lowercase().contains("in") || text.contains(['"', '″', '”']) || text.contains("''");
            let is_bare = !text.contains(char::is_alphabetic);
            if is_in_inches || is_bare && column_unit.is_some_and(|unit| unit.symbol == "in") {
                decimal_fractions(&text)
            } else {
                text
            }
        }
        Kind::Angle => decimal_angle(&text).unwrap_or(text),
        Kind::Energy => {
            let symbol = ["KV2", "KV8", "KV₂", "KV₈", "KV"].into_iter().find_map(|symbol| text.strip_prefix(symbol));
            symbol.unwrap_or(&text).trim_start_matches([' ', '=', ':']).to_owned()
        }
        Kind::Brinell => {
            without_test_conditions(text.strip_prefix("Rm").unwrap_or(&text).trim_start_matches([' ', '=', ':']))
        }
        Kind::Rockwell | Kind::Vickers => without_test_conditions(&text),
        _ => text,
    }
}

/// `58⁺⁴ HRC` as `58+4 HRC`, and `1166₋₀,₇ mm` as `1166−0,7 mm`.
fn tolerance_on_the_line(text: &str) -> String {
    let Some(at) = text.find(['⁺', '⁻', '₊', '₋']) else { return text.to_owned() };
    let (value, rest) = text.split_at(at);
    // In `min⁻¹` and `×10⁻³` it is a power.
    let is_power = value.strip_suffix("10").is_some_and(|before| !before.ends_with(|c: char| c.is_ascii_digit()));
    if is_power || rest.starts_with('⁻') && !value.trim_end().ends_with(|c: char| c.is_ascii_digit()) {
        return text.to_owned();
    }
    let after = rest.trim_start_matches(|c| RAISED.contains(c) || LOWERED.contains(c) || c == '.' || c == ',');
    format!("{value}{}{after}", rest[..rest.len() - after.len()].nfkc().collect::<String>())
}

fn whole_number(text: &str) -> Option<(u32, &str)> {
    let (digits, rest) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
    Some((digits.parse().ok()?, rest))
}

/// A fraction of an inch has a power of two below the line, so `2/3` is none.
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

/// `10°30'` as `10.5 deg`, and `45°±30'` as `45 ± 0.5 deg`.
fn decimal_angle(text: &str) -> Option<String> {
    if !text.contains(MINUTE_SIGNS) {
        return None;
    }
    let parts: Option<Vec<String>> =
        text.split('±').map(|part| Some(format!("{:.9}", degrees(part.trim())?))).collect();
    Some(parts?.join(" ± ") + " deg").filter(|_| text.contains(['°', 'º']))
}

/// The angle in a text of whole degrees, minutes and seconds, each of which may be left out.
fn degrees(text: &str) -> Option<f64> {
    let (mut angle, mut rest) = (0.0, text.replace("''", "\""));
    for (signs, per_degree) in [(&['°', 'º'][..], 1), (&MINUTE_SIGNS, 60), (&['"', '″'], 3600)] {
        let Some((count, after)) = whole_number(&rest) else { break };
        if let Some(after) = after.trim_start().strip_prefix(signs).filter(|_| per_degree == 1 || count < 60) {
            angle += f64::from(count) / f64::from(per_degree);
            rest = after.trim_start().to_owned();
        }
    }
    (rest.is_empty() && !text.is_empty()).then_some(angle)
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
