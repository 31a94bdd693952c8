//! Numbers as people write them: with either decimal mark and any digit grouping.

use unicode_normalization::UnicodeNormalization;

use super::data_sheet::{RAISED, ordinary_width};

/// What is known about a file's decimal mark. It settles `1,900` and `1.900`, and nothing else.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum DecimalMark {
    /// `1.900` is 1.9, and `1,900` is refused.
    #[default]
    ProbablyPoint,
    Point,
    Comma,
    /// Both are refused.
    Unknown,
}

/// Which decimal marks a file's unambiguous numbers use.
#[derive(Clone, Copy, Debug, Default)]
pub struct DecimalEvidence {
    point: bool,
    comma: bool,
}

impl DecimalEvidence {
    /// The mark of a document that is typed by hand, and so may mix both.
    pub fn in_document(&self) -> DecimalMark {
        // Someone who writes 34,9 mm may well mean two thousand two hundred by 2.200 kNm.
        if self.comma && !self.point { DecimalMark::Unknown } else { DecimalMark::ProbablyPoint }
    }

    /// Whether no further number can change [`Self::in_document`].
    pub fn settles_document(&self) -> bool {
        self.point
    }

    /// The mark of a table, whose unambiguous numbers settle the ambiguous ones. Without any, its format may suggest points.
    pub fn in_table(&self, suggests_points: bool) -> DecimalMark {
        match (self.point, self.comma) {
            (true, false) => DecimalMark::Point,
            (false, true) => DecimalMark::Comma,
            (false, false) if suggests_points => DecimalMark::ProbablyPoint,
            _ => DecimalMark::Unknown,
        }
    }

    /// Looks at the number that `text` starts with, if any.
    pub fn observe(&mut self, text: &str) {
        if let Some((numeral, _)) = Numeral::lex(&ordinary_width(text)) {
            match numeral.mark() {
                Mark::Decimal('.') => self.point = true,
                Mark::Decimal(_) => self.comma = true,
                Mark::None | Mark::Ambiguous(_) => {}
            }
        }
    }
}

impl DecimalMark {
    /// `text` with a leading number such as `1.900` spelt so that it has one reading. `None` if it needs no change.
    pub fn spell_out(self, text: &str) -> Option<Result<String, String>> {
        let (numeral, _) = Numeral::lex(text)?;
        let Mark::Ambiguous(mark) = numeral.mark() else { return None };
        let digits = match (self, mark) {
            (DecimalMark::ProbablyPoint, _) => return None,
            (DecimalMark::Unknown, _) => return numeral.value(self).err().map(Err),
            (DecimalMark::Point, '.') | (DecimalMark::Comma, ',') => format!("{}0", numeral.digits),
            _ => numeral.digits.replace(mark, ""),
        };
        Some(Ok(text.replacen(numeral.digits, &digits, 1)))
    }
}

/// The first number in a text such as `€ 2.150,00`, for sorting. In `12,400` the comma groups thousands.
pub fn first_figure(text: &str) -> Option<f64> {
    let (numeral, _) = Numeral::lex(text.trim_start_matches(|c: char| !c.is_ascii_digit()))?;
    numeral.value(DecimalMark::Point).ok()
}

enum Mark {
    None,
    Decimal(char),
    /// One separator before exactly three digits.
    Ambiguous(char),
}

/// The characters of one number.
pub(super) struct Numeral<'a> {
    negative: bool,
    digits: &'a str,
    /// As in `1.5e3`, which a program wrote, so that its digits are not grouped.
    exponent: Option<i32>,
    /// As in `1,500×10³`, which a person wrote, perhaps with grouped digits.
    power: Option<i32>,
}

fn leading_digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

/// A whole number with an optional sign at the start of `text`, and what follows it.
fn signed_integer(text: &str) -> Option<(i32, &str)> {
    let unsigned = text.strip_prefix(['+', '-', '−']).unwrap_or(text);
    let (digits, rest) = unsigned.split_at(Some(leading_digits(unsigned)).filter(|run| *run > 0)?);
    let size = digits.parse().unwrap_or(i32::MAX);
    Some((if text.starts_with(['-', '−']) { -size } else { size }, rest))
}

/// The exponent of `×10⁴` or `x 10^4` at the start of `text`, and what follows it.
fn power_of_ten(text: &str) -> Option<(i32, &str)> {
    let after_ten =
        text.trim_start().strip_prefix(['×', 'x', 'X', '*', '·', '⋅', '∙'])?.trim_start().strip_prefix("10")?;
    if let Some(exponent) = after_ten.strip_prefix('^').or(after_ten.strip_prefix("**")) {
        return signed_integer(exponent);
    }
    let rest = after_ten.trim_start_matches(|c| RAISED.contains(c));
    let lowered: String = after_ten[..after_ten.len() - rest.len()].nfkc().collect();
    signed_integer(&lowered).filter(|(_, surplus)| surplus.is_empty()).map(|(exponent, _)| (exponent, rest))
}

/// Whether a point or comma in `text` stands before exactly three digits.
pub(super) fn has_three_digit_group(text: &str) -> bool {
    let text = ordinary_width(text);
    text.bytes().enumerate().any(|(at, byte)| matches!(byte, b'.' | b',') && leading_digits(&text[at + 1..]) == 3)
}

fn is_group_space(c: char) -> bool {
    c.is_whitespace() || c == '\'' || c == '’'
}

/// Nearly every value is digits, perhaps with a point that cannot be grouping them, and then a space or nothing. Gives
/// that number and what follows the space.
pub(super) fn plain_number(text: &str) -> Option<(f64, &str)> {
    let whole = leading_digits(text);
    let decimals = text[whole..].strip_prefix('.').map(leading_digits);
    let (number, rest) = text.split_at(whole + decimals.map_or(0, |decimals| decimals + 1));
    let rest = if rest.is_empty() { rest } else { rest.strip_prefix(' ')? };
    if whole == 0 || matches!(decimals, Some(0 | 3)) || number.len() > 15 {
        return None;
    }
    // Both are exact, so their quotient is rounded just as parsing would round it.
    let digits = number.bytes().filter(u8::is_ascii_digit).fold(0, |sum, digit| 10 * sum + u64::from(digit - b'0'));
    Some((digits as f64 / 10u64.pow(decimals.unwrap_or(0) as u32) as f64, rest))
}

impl<'a> Numeral<'a> {
    /// Splits a leading number from the rest of `text`.
    pub(super) fn lex(text: &'a str) -> Option<(Self, &'a str)> {
        let text = text.trim_start();
        let (negative, text) = match text.strip_prefix(['-', '−', '–']) {
            Some(rest) => (true, rest),
            None => (false, text.strip_prefix('+').unwrap_or(text)),
        };
        let mut end = leading_digits(text);
        let mut seen_mark = false;
        while let Some(separator) = text[end..].chars().next() {
            let after = end + separator.len_utf8();
            let run = leading_digits(&text[after..]);
            let is_mark = matches!(separator, '.' | ',') && run > 0;
            let is_group = is_group_space(separator) && run == 3 && end > 0 && !seen_mark;
            if !is_mark && !is_group {
                break;
            }
            seen_mark |= is_mark;
            end = after + run;
        }
        if end == 0 {
            return None;
        }
        let (digits, rest) = text.split_at(end);
        // Fortran ends a whole number with a point.
        let rest = rest.strip_prefix('.').filter(|after| !seen_mark && !after.starts_with('.')).unwrap_or(rest);
        let mut numeral = Numeral { negative, digits, exponent: None, power: None };
        if let Some((exponent, rest)) = rest.strip_prefix(['e', 'E']).and_then(signed_integer) {
            numeral.exponent = Some(exponent);
            return Some((numeral, rest));
        }
        let power = power_of_ten(rest);
        numeral.power = power.map(|(power, _)| power);
        Some((numeral, power.map_or(rest, |(_, rest)| rest)))
    }

    pub(super) fn has_power_of_ten(&self) -> bool {
        self.power.is_some()
    }

    fn mark(&self) -> Mark {
        let Some(at) = self.digits.rfind(['.', ',']) else { return Mark::None };
        let (whole, fraction) = (&self.digits[..at], &self.digits[at + 1..]);
        let last = char::from(self.digits.as_bytes()[at]);
        if whole.contains(last) {
            // A repeated separator groups digits, so the other one is the decimal mark.
            return Mark::Decimal(if last == '.' { ',' } else { '.' });
        }
        let could_group =
            fraction.len() == 3 && (1..=3).contains(&whole.len()) && !whole.starts_with('0') && self.exponent.is_none();
        if could_group { Mark::Ambiguous(last) } else { Mark::Decimal(last) }
    }

    pub(super) fn is_zero(&self) -> bool {
        !self.digits.contains(|c: char| ('1'..='9').contains(&c))
    }

    pub(super) fn looks_grouped(&self) -> bool {
        self.digits.ends_with('0') && matches!(self.mark(), Mark::Ambiguous('.'))
    }

    pub(super) fn value(&self, known: DecimalMark) -> Result<f64, String> {
        let decimal = match (self.mark(), known) {
            (Mark::Decimal(mark), _) => mark,
            (Mark::Ambiguous(_), DecimalMark::Comma) => ',',
            (Mark::None, _) | (Mark::Ambiguous(_), DecimalMark::Point) => '.',
            (Mark::Ambiguous('.'), DecimalMark::ProbablyPoint) => '.',
            (Mark::Ambiguous(mark), _) => {
                let (small, large) = (self.digits.replace(mark, "."), self.digits.replace(mark, ""));
                let short = small.trim_end_matches('0').trim_end_matches('.');
                // Three decimals would be just as ambiguous when typed in again.
                let small = if mark == '.' && short == small { format!("{small}0") } else { short.to_owned() };
                return Err(format!("{} is either {small} or {large}: write the one you mean", self.digits));
            }
        };
        let (whole, fraction) = self.digits.split_once(decimal).unwrap_or((self.digits, ""));
        let mut groups = whole.split(|c: char| !c.is_ascii_digit());
        let first = groups.next().unwrap_or_default();
        let well_grouped = first == whole
            || ((1..=3).contains(&first.len()) && !first.starts_with('0') && groups.all(|group| group.len() == 3));
        if !well_grouped || leading_digits(fraction) != fraction.len() {
            return Err(format!("{} is not a number: its digits are not in groups of three", self.digits));
        }
        let whole: String = whole.chars().filter(char::is_ascii_digit).collect();
        let plain = format!("0{whole}.{fraction}e{}", self.exponent.or(self.power).unwrap_or(0));
        let size: f64 = plain.parse().map_err(|_| format!("{} is not a number", self.digits))?;
        Ok(if self.negative && size != 0.0 { -size } else { size })
    }
}
