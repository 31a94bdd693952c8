//! The numbers in a report's texts. They are read and not printed again, so the way of printing is free to change.

use crate::units::Unit;

/// Figures of two releases agree within this share.
pub(super) const TOLERANCE: f64 = 1e-3;
/// What a solver leaves of a displacement or load that is zero.
const NOISE: f64 = 1e-7;

#[derive(Clone, Copy)]
pub(super) struct Figure<'a> {
    pub number: f64,
    /// Significant digits, without trailing zeros.
    digits: usize,
    /// The word after the number, which may be its unit.
    word: &'a str,
}

pub(super) fn agree(a: f64, b: f64) -> bool {
    (a - b).abs() <= (TOLERANCE * a.abs().max(b.abs())).max(NOISE)
}

pub(super) fn rounded(number: f64, digits: usize) -> f64 {
    format!("{number:.*e}", digits.max(1) - 1).parse().unwrap_or(number)
}

/// What the last of so many significant digits is worth.
fn last_place(number: f64, digits: usize) -> f64 {
    10f64.powf(number.abs().log10().floor() + 1.0 - digits as f64)
}

/// A text's figures, and the text with `#` for each.
pub(super) fn split(text: &str) -> (Vec<Figure<'_>>, String) {
    let (mut figures, mut words, mut rest) = (Vec::new(), String::new(), text);
    while let Some(start) = rest.find(|c: char| c.is_ascii_digit()) {
        let (before, from_number) = rest.split_at(start);
        let (written, after) = from_number.split_at(number_length(from_number.as_bytes()));
        // After a letter or a digit, a minus is a hyphen.
        let is_sign = |left: &&str| !left.ends_with(char::is_alphanumeric) && (figures.is_empty() || !left.is_empty());
        let unsigned = before.strip_suffix(['-', '−', '+']).filter(is_sign);
        let sign = if unsigned.is_some() && !before.ends_with('+') { -1.0 } else { 1.0 };
        let mantissa = written.split('e').next().unwrap_or_default().replace([',', '.'], "");
        let word = after.strip_prefix(' ').and_then(|after| after.split([' ', ',', ';', ':', ')']).next());
        figures.push(Figure {
            number: sign * written.replace(',', "").parse().unwrap_or(f64::NAN),
            digits: mantissa.trim_matches('0').len(),
            word: word.unwrap_or_default(),
        });
        words.extend([unsigned.unwrap_or(before), "#"]);
        rest = after;
    }
    (figures, words + rest)
}

pub(super) fn figures(text: &str) -> Vec<Figure<'_>> {
    split(text).0
}

/// The length of the number that `text` starts with, such as `175,200`, `0.18` or `2e-7`.
fn number_length(text: &[u8]) -> usize {
    let digits_from = |at: usize| text.iter().skip(at).take_while(|byte| byte.is_ascii_digit()).count();
    let mut end = digits_from(0);
    while text.get(end) == Some(&b',') && digits_from(end + 1) == 3 {
        end += 4;
    }
    for mark in [&b"."[..], b"e-", b"e"] {
        if text[end..].starts_with(mark) && digits_from(end + mark.len()) > 0 {
            end += mark.len() + digits_from(end + mark.len());
        }
    }
    end
}

impl Figure<'_> {
    pub fn has_unit(&self) -> bool {
        !self.word.is_empty() && Unit::spelled(self.word).next().is_some()
    }

    /// `value`, which is in its base unit, in each unit that this figure may be in.
    pub fn in_own_unit(&self, value: f64) -> Vec<f64> {
        let units = Unit::spelled(self.word).filter(|_| !self.word.is_empty());
        // In a sentence, "in" may be no unit.
        let plain = (!self.has_unit() || self.word == "in").then_some(value);
        units.map(|unit| unit.express(value)).chain(plain).collect()
    }

    /// Whether it is `value`, rounded to `digits` or more, give or take a share of `slack`.
    pub fn is_near(&self, value: f64, digits: usize, slack: f64) -> bool {
        self.in_own_unit(value).into_iter().any(|value| {
            let rounding = 0.5 * last_place(value, digits.max(self.digits));
            (self.number - value).abs() <= rounding + (slack + 1e-9) * value.abs()
        })
    }

    pub fn is_value(&self, value: f64) -> bool {
        self.is_near(value, 3, 0.0)
    }

    /// A margin has two digits below 10 %, and three from there on.
    pub fn is_margin(&self, margin: f64) -> bool {
        let digits = if margin.abs() < 0.1 { 2 } else { 3 };
        self.word == "%" && self.digits <= digits && self.is_near(margin, digits, 0.0)
    }

    /// Whether it states the same as `other`. With `may_round_apart`, their third digits may differ by one.
    pub fn agrees_with(&self, other: &Figure, may_round_apart: bool) -> bool {
        if self.word != other.word && self.has_unit() && other.has_unit() {
            return Unit::spelled(other.word).any(|unit| self.is_near(unit.to_base(other.number), 3, TOLERANCE));
        }
        let step = match self.word {
            // A margin is a difference, so it moves by the tolerance of its value.
            "%" => last_place(other.number, 3).max(0.1) + TOLERANCE * (100.0 + other.number).abs(),
            _ => last_place(other.number, 3),
        };
        agree(self.number, other.number) || (may_round_apart && (self.number - other.number).abs() <= 1.001 * step)
    }
}

/// Whether `text` is one figure that passes `test` against `value`, or is empty for want of a value.
pub(super) fn states(text: &str, value: Option<f64>, test: impl Fn(&Figure, f64) -> bool) -> bool {
    match (&figures(text)[..], value) {
        ([figure], Some(value)) => test(figure, value) && text.split(' ').count() <= 3,
        (_, None) => text.is_empty(),
        _ => false,
    }
}

/// Both texts from shortly before the place where they part.
pub(super) fn from_first_difference(a: &str, b: &str) -> [String; 2] {
    let same = a.chars().zip(b.chars()).take_while(|(a, b)| a == b).count();
    [a, b].map(|text| text.chars().skip(same.saturating_sub(40)).take(81).collect())
}
