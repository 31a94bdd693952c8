//! Signs in a text that a table's loads may have another scale than their headings give. A sign only raises a doubt, so
//! nothing here asks what the text means by it.

use crate::document::USUAL_FACTOR;
use crate::units::{Kind, Unit, ordinary_width};

/// Parts of the words for a factor, and for loads with or without one.
#[rustfmt::skip]
const FACTOR_WORDS: [&str; 42] = [
    "factor", "faktor", "facteur", "fattor", "fator", "coef", "koef", "коэф", "współczynnik", "beiwert", "gamma", "γ", "safety",
    "sicherheit", "sikkerhed", "säkerhet", "veiligheid", "sécurité", "seguridad", "segurança", "sicurezza", "characteristic",
    "charakterist", "caractérist", "característ", "caratterist", "pondér", "ponderad", "majoré", "mayorad", "margin", "marge",
    "zuschlag", "percent", "prozent", "系数", "係数", "係數", "因子", "安全", "标准值", "裕",
];
const FACTOR_SYMBOLS: [&str; 6] = ["SF", "PSF", "PLF", "FoS", "gF", "Yf"];
const MULTIPLY_WORDS: [&str; 5] = ["multiply", "multiplie", "multiplic", "multipliz", "乘"];
const TIMES: [&str; 7] = ["x", "X", "×", "*", "times", "mal", "fois"];
/// What may stand between a word for a factor and its number.
const LINKS: [&str; 14] = [":", "=", "|", "(", "f", "of", "by", "is", "von", "mit", "de", "par", "por", "di"];
#[rustfmt::skip]
const POWERS_IN_WORDS: [(&str, f64); 10] = [
    ("thousand", 1e3), ("tausend", 1e3), ("tsd", 1e3), ("millier", 1e3), ("millar", 1e3), ("migliaia", 1e3), ("тыс", 1e3),
    ("万", 1e4), ("million", 1e6), ("mio", 1e6),
];
/// A greater number is a multiplier of the table's scale, and no safety factor.
pub(super) const GREATEST_FACTOR: f64 = 3.0;

#[derive(Debug, Default, PartialEq)]
pub(super) struct Signs {
    /// Of forces and moments.
    pub units: Vec<&'static Unit>,
    /// The greatest, as in `x 1.2`, `×10³` and `in thousands`.
    pub multiplier: Option<f64>,
    /// The greatest that a percentage or a word for a factor suggests.
    pub factor: Option<f64>,
    /// The number that goes with a word for a factor.
    pub named_factor: Option<f64>,
}

fn has_any(text: &str, parts: &[&str]) -> bool {
    let lower = text.to_lowercase().replace("factory", "");
    parts.iter().any(|part| lower.contains(part))
}

pub(super) fn names_factor(text: &str) -> bool {
    has_any(text, &FACTOR_WORDS)
        || has_any(text, &MULTIPLY_WORDS)
        || text.split(|c: char| !c.is_ascii_alphabetic()).any(|word| FACTOR_SYMBOLS.contains(&word))
}

/// Numerals, words and single signs. Latin letters part from Chinese characters.
fn tokens(text: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    let mut rest = text.trim_start();
    while let Some(first) = rest.chars().next() {
        let length = |belongs: &dyn Fn(char) -> bool| rest.find(|c| !belongs(c)).unwrap_or(rest.len());
        let end = if first.is_ascii_digit() {
            rest[..length(&|c| c.is_ascii_digit() || ".,".contains(c))].trim_end_matches(['.', ',']).len()
        } else if first.is_alphabetic() {
            length(&|c| c.is_alphabetic() && (c >= '\u{2e80}') == (first >= '\u{2e80}'))
        } else {
            first.len_utf8()
        };
        tokens.push(&rest[..end]);
        rest = rest[end..].trim_start();
    }
    tokens
}

fn number(token: &str) -> Option<f64> {
    match token {
        "1,000" | "1.000" => Some(1e3),
        "1,000,000" | "1.000.000" => Some(1e6),
        _ => token.replace(',', ".").parse().ok().filter(|_| token.starts_with(|c: char| c.is_ascii_digit())),
    }
}

/// The number that `tokens` start with, be it a power of ten, and the tokens after it.
fn leading_number<'a>(tokens: &'a [&'a str]) -> Option<(f64, &'a [&'a str])> {
    match tokens {
        ["10", "³", rest @ ..] | ["1", "000", rest @ ..] => Some((1e3, rest)),
        ["10", "⁴", rest @ ..] => Some((1e4, rest)),
        ["10", "⁶", rest @ ..] => Some((1e6, rest)),
        ["10", "^", power, rest @ ..]
        | ["1", "e" | "E", "+", power, rest @ ..]
        | ["1", "e" | "E", power, rest @ ..] => Some((10f64.powf(number(power)?.min(9.0)), rest)),
        [first, rest @ ..] => Some((number(first)?, rest)),
        [] => None,
    }
}

fn load_unit(text: &str) -> Option<&'static Unit> {
    // Old tables write the tonne for its weight.
    let text = if ["tm", "t·m", "t⋅m", "t.m", "t-m", "t*m"].contains(&text) { "tfm" } else { text };
    Unit::spelled(text).find(|unit| matches!(unit.kind, Kind::Force | Kind::Moment))
}

/// `kN·m` and `kN m` are one unit, and `in kip` is not.
fn load_units(mut tokens: &[&str]) -> Vec<&'static Unit> {
    let mut units = Vec::new();
    while let Some(first) = tokens.first() {
        let is_word = |token: &str| token.starts_with(char::is_alphabetic);
        let spelled = |length: usize| {
            let parts =
                tokens.get(..length).filter(|it| is_word(first) && is_word(it[length - 1]) && *first != "in")?;
            Some((length, load_unit(&parts.concat())?))
        };
        let found = [3, 2, 1].into_iter().find_map(spelled);
        units.extend(found.map(|(_, unit)| unit).filter(|unit| !units.contains(unit)));
        tokens = &tokens[found.map_or(1, |(length, _)| length)..];
    }
    units
}

fn raise(greatest: &mut Option<f64>, value: f64) {
    *greatest = Some(greatest.map_or(value, |it| it.max(value))).filter(|it| *it > 1.0);
}

impl Signs {
    pub fn of(text: &str) -> Signs {
        let text = ordinary_width(text);
        let tokens = tokens(&text);
        let mut signs = Signs { units: load_units(&tokens), ..Signs::default() };
        let (has_factor_word, has_multiply_word) = (names_factor(&text), has_any(&text, &MULTIPLY_WORDS));
        let (mut loose_factor, mut bare_factor) = (None, None);
        for (at, token) in tokens.iter().enumerate() {
            let before = |steps: usize| at.checked_sub(steps).map_or("", |at| tokens[at]);
            if let Some((_, power)) = POWERS_IN_WORDS.iter().find(|(word, _)| token.to_lowercase().starts_with(word))
                && number(before(1)).is_none()
            {
                raise(&mut signs.multiplier, *power);
            }
            let Some((value, after)) = leading_number(&tokens[at..]) else { continue };
            let next = after.first().copied().unwrap_or_default();
            if next == "%" || has_any(next, &["percent", "prozent"]) {
                raise(&mut signs.factor, if value > 100.0 { value / 100.0 } else { 1.0 + value / 100.0 });
                continue;
            }
            // With a unit of its own, as in `1.5 MW` and `x 1000 s`, a number measures something else.
            let is_unit = next != "in" && Unit::spelled(next).next().is_some() || ["kW", "MW"].contains(&next);
            if is_unit && next.starts_with(char::is_alphabetic) && load_unit(next).is_none() {
                continue;
            }
            let word = (1..=3).map(before).find(|word| !LINKS.contains(word)).unwrap_or_default();
            let is_linked = names_factor(word);
            let is_times = TIMES.contains(&before(1)) && number(before(2)).is_none() || ["倍", "times"].contains(&next);
            let is_in_name = text[..token.as_ptr().addr() - text.as_ptr().addr()]
                .ends_with(|c: char| c.is_ascii_alphabetic() || c == '-');
            let counts_things = next.starts_with(char::is_alphabetic) && load_unit(next).is_none();
            let is_power = [1e3, 1e6].contains(&value) && !is_in_name && (!counts_things || has_factor_word);
            if is_times || is_power || is_linked && (has_multiply_word || value > GREATEST_FACTOR) {
                raise(&mut signs.multiplier, value);
            }
            if value <= GREATEST_FACTOR && is_linked {
                raise(&mut signs.named_factor, value);
            } else if value <= GREATEST_FACTOR && has_factor_word && value.fract() != 0.0 {
                raise(&mut loose_factor, value);
            } else if token.len() == "1.35".len() && value < 2.0 && !is_in_name && load_unit(next).is_none() {
                // In any language, little else is written like that.
                raise(&mut bare_factor, value);
            }
        }
        if has_factor_word {
            // A number that is only near the word may be that of a revision, and of two factors it may be the other's.
            let mentions = tokens.split(|token| !names_factor(token)).filter(|words| !words.is_empty()).count();
            let least = signs.named_factor.filter(|_| mentions == 1).unwrap_or(USUAL_FACTOR);
            raise(&mut signs.factor, least.max(loose_factor.unwrap_or(1.0)));
            signs.named_factor = signs.named_factor.filter(|named| loose_factor <= Some(*named));
        }
        bare_factor.into_iter().for_each(|it| raise(&mut signs.factor, it));
        signs
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_text_suggests_the_factor_that_it_names_or_else_the_usual_one() {
        #[rustfmt::skip]
        let texts = [
            ("Apply a safety factor of 1.1.", Some(1.1)), ("γf = 1,5", Some(1.5)), ("安全系数为1.2", Some(1.2)),
            ("Unfactored, rev. 1.1", Some(1.35)), ("PSF 1.1, or else 1.5", Some(1.5)), ("PSF = 1.0", Some(1.35)),
            ("Add 40 %", Some(1.4)), ("a margin of 10 percent", Some(1.35)), ("Design for 150%", Some(1.5)),
            ("Charges non pondérées", Some(1.35)), ("Unfactored, 2.5 MW", Some(1.35)), ("Factory test, DLC 1.3", None),
            ("Kuormat kerrotaan luvulla 1,35", Some(1.35)), ("Unfactored, rev. 1.02", Some(1.35)), ("Ring of 1.85 m", None),
        ];
        for (text, factor) in texts {
            assert_eq!(Signs::of(text).factor, factor, "{text}");
        }
    }

    #[test]
    fn a_multiplier_is_a_bare_number() {
        #[rustfmt::skip]
        let texts = [
            ("x1000", Some(1e3)), ("(×10³)", Some(1e3)), ("in 1.000 kNm", Some(1e3)), ("Valeurs divisées par 1000", Some(1e3)),
            ("*1E+06", Some(1e6)), ("en milliers", Some(1e3)), ("multiply by 1.2", Some(1.2)), ("Faktor 10", Some(10.0)),
            ("WT1000, 1000 kW", None), ("48 x 1000", Some(1e3)), ("M24x3", None), ("6 seeds x 1000 s", None),
            ("10^6 cycles", None), ("10 million cycles", None),
        ];
        for (text, multiplier) in texts {
            assert_eq!(Signs::of(text).multiplier, multiplier, "{text}");
        }
    }

    #[test]
    fn units_are_found_in_any_words() {
        let symbols = |text| Signs::of(text).units.iter().map(|unit| unit.symbol).collect::<Vec<_>>();
        assert_eq!(symbols("力矩单位为MN·m"), ["MNm"]);
        assert_eq!(symbols("Efforts en MN/kN m."), ["MN", "kNm"]);
        assert_eq!(symbols("Forces in kip, moments in kip-ft"), ["kip", "kip-ft"]);
    }
}
