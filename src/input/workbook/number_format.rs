//! Number formats as ECMA-376 writes them, read for what they do to a value's meaning: its scale, unit and signs.
//!
//! Rounding is left aside. Formatting crates do the reverse: they round, and show what they do not know as it stands.

use std::cmp::Ordering;
use std::str::Chars;

use crate::input::grid::DATE;
use crate::input::{Cell, text};
use crate::units::{Kind, Unit, significant};

const NOT_UNDERSTOOD: &str = "a number in a format that is not understood (give it a plain number format)";
const HIDDEN: &str = "a value that its format hides (give it a plain format)";
/// Excel allows 255 characters.
const LONGEST: usize = 1024;
const COLOURS: [&str; 9] = ["black", "blue", "cyan", "green", "magenta", "red", "white", "yellow", "color"];

/// The default is `General`.
#[derive(Clone, Debug, Default)]
pub(super) struct NumberFormat {
    for_numbers: Vec<Section>,
    for_text: Option<Section>,
}

/// One of the parts between semicolons.
#[derive(Clone, Debug, Default)]
struct Section {
    condition: Option<Condition>,
    before: String,
    after: String,
    has_value: bool,
    is_for_text: bool,
    /// Each comma after the last digit divides by 1000.
    commas: i32,
    percent_signs: usize,
    is_date: bool,
    is_elapsed_time: bool,
    is_obscure: bool,
}

#[derive(Clone, Debug)]
struct Condition {
    relation: String,
    bound: f64,
}

impl Condition {
    fn parse(text: &str) -> Option<Condition> {
        let bound = text.trim_start_matches(['<', '>', '=']);
        let relation = text[..text.len() - bound.len()].to_owned();
        Some(Condition { relation, bound: bound.trim().parse().ok()? }).filter(|it| !it.relation.is_empty())
    }

    fn holds(&self, value: f64) -> bool {
        self.relation.contains(match value.partial_cmp(&self.bound) {
            Some(Ordering::Less) => '<',
            Some(Ordering::Greater) => '>',
            _ => '=',
        })
    }
}

impl NumberFormat {
    pub fn parse(code: &str) -> Self {
        if code.len() > LONGEST {
            return NumberFormat::obscure();
        }
        if code.is_empty() || code.eq_ignore_ascii_case("general") {
            return NumberFormat::default();
        }
        let (mut sections, mut section, mut rest) = (Vec::new(), Section::default(), code.chars());
        while let Some(next) = rest.next() {
            match next {
                ';' => sections.push(std::mem::take(&mut section)),
                _ => section.read(next, &mut rest),
            }
        }
        let for_text = (section.is_for_text || sections.len() == 3).then(|| section.clone());
        if sections.is_empty() || !section.is_for_text {
            sections.push(section);
        }
        NumberFormat { for_numbers: sections, for_text }
    }

    pub fn obscure() -> Self {
        NumberFormat { for_numbers: vec![Section { is_obscure: true, ..Section::default() }], for_text: None }
    }

    /// A format that a file gives by its number alone.
    pub fn built_in(id: u16) -> Self {
        NumberFormat::parse(match id {
            9 | 10 | 67 | 68 => "0%",
            46 | 79 => "[h]:mm:ss",
            14..=22 | 27..=36 | 45 | 47 | 50..=58 | 71..=81 => "yyyy",
            0..=163 => "General",
            _ => return NumberFormat::obscure(),
        })
    }

    pub fn number(&self, value: f64) -> Cell {
        if self.for_numbers.is_empty() {
            return Cell::Number(value);
        }
        let Some(section) = self.section_for(value) else { return Cell::Unusable(NOT_UNDERSTOOD) };
        // A dash or a blank for zero is zero, in the unit of the other numbers.
        let is_plain_zero = value == 0.0 && !section.has_value && !section.before.contains(char::is_alphanumeric);
        if is_plain_zero { self.for_numbers[0].show(value) } else { section.show(value) }
    }

    pub fn text(&self, text: &str) -> Cell {
        let text = text::tidy(text);
        match &self.for_text {
            Some(section) if !text.trim().is_empty() => {
                if !section.has_value {
                    return Cell::Unusable(HIDDEN);
                }
                Cell::from_text(&format!("{}{text}{}", section.before, section.after))
            }
            _ => Cell::from_text(&text),
        }
    }

    fn section_for(&self, value: f64) -> Option<&Section> {
        let count = self.for_numbers.len();
        let applies = |(index, section): &(usize, &Section)| match (&section.condition, index) {
            (Some(condition), _) => condition.holds(value),
            (None, 0) if count == 2 => value >= 0.0,
            (None, 0) if count > 2 => value > 0.0,
            (None, 1) if count > 2 => value < 0.0,
            (None, _) => true,
        };
        self.for_numbers.iter().enumerate().find(applies).map(|(_, section)| section)
    }
}

impl Section {
    fn read(&mut self, next: char, rest: &mut Chars) {
        let until = |end: char, rest: &mut Chars| rest.take_while(|c| *c != end).collect::<String>();
        let is_general = rest.as_str().get(..6).is_some_and(|word| word.eq_ignore_ascii_case("eneral"));
        match next {
            '"' => self.literal(&until('"', rest)),
            '\\' => self.literal(&String::from_iter(rest.next())),
            // Padding and filling.
            '_' | '*' => _ = rest.next(),
            '[' => self.bracket(&until(']', rest)),
            '0' | '#' | '?' => self.digit(),
            '@' => {
                self.is_for_text = true;
                self.digit();
            }
            'G' | 'g' if is_general => {
                rest.nth(5);
                self.digit();
            }
            '.' if self.after.is_empty() => self.is_obscure |= self.commas > 0,
            ',' if self.has_value && self.after.is_empty() => self.commas += 1,
            ',' if self.has_value => self.is_obscure = true,
            '%' => self.percent_signs += 1,
            'E' | 'e' if self.has_value && rest.as_str().starts_with(['+', '-']) => _ = rest.next(),
            // The bar of a fraction, and its denominator.
            '/' if self.has_value
                && rest.as_str().starts_with(|c: char| c == '?' || c == '#' || c.is_ascii_digit()) =>
            {
                *rest = rest.as_str().trim_start_matches(|c: char| c.is_ascii_digit()).chars();
            }
            _ if "ymdhsebg".contains(next.to_ascii_lowercase()) => self.is_date = true,
            _ => self.literal(&next.to_string()),
        }
    }

    fn literal(&mut self, text: &str) {
        if self.has_value { &mut self.after } else { &mut self.before }.push_str(&text::tidy(text));
    }

    fn digit(&mut self) {
        // Anything but a grouping sign between digits shows another number than the cell's.
        self.is_obscure |= self.after.contains(|c: char| !c.is_whitespace() && c != '\'' && c != '’');
        self.after.clear();
        self.commas = 0;
        self.has_value = true;
    }

    fn bracket(&mut self, content: &str) {
        let lower = content.to_lowercase();
        if let Some(currency) = content.strip_prefix('$') {
            // The language follows the last dash.
            self.literal(currency.rsplit_once('-').map_or(currency, |(sign, _)| sign));
        } else if let Some(condition) = Condition::parse(content) {
            self.condition = Some(condition);
        } else if lower == "h" || lower == "hh" {
            self.is_elapsed_time = true;
        } else {
            self.is_obscure |= !COLOURS.iter().any(|colour| lower.starts_with(colour));
        }
    }

    fn show(&self, stored: f64) -> Cell {
        if self.is_elapsed_time {
            return Cell::Labelled(stored * 24.0, Kind::Time.base());
        } else if self.is_date {
            return Cell::Unusable(DATE);
        } else if self.is_obscure || self.percent_signs > 1 {
            return Cell::Unusable(NOT_UNDERSTOOD);
        } else if !self.has_value && (stored != 0.0 || self.before.contains(char::is_alphanumeric)) {
            return Cell::Unusable(HIDDEN);
        }
        let value = stored / 1000f64.powi(self.commas);
        let is_sign = |c: char| c.is_whitespace() || "+([".contains(c) || value <= 0.0 && "-−–".contains(c);
        let before = self.before.trim_matches(is_sign);
        let after =
            self.after.trim_matches(|c: char| c.is_whitespace() || "()[]".contains(c) || value < 0.0 && c == '-');
        let label = if before.is_empty() { Some(after) } else { after.is_empty().then_some(before) };
        // A dash before a unit would be lost in its spelling.
        let unit = label.filter(|label| !label.starts_with('-')).and_then(|label| Unit::spelled(label).next());
        match (label, unit, self.percent_signs) {
            (Some(""), _, 0) => Cell::Number(value),
            (Some(""), _, _) => Cell::Percent(value),
            (_, Some(unit), 0) => Cell::Labelled(value, unit),
            // Digits that are added to a rounded number would be read as more of its decimals.
            _ if self.after.starts_with(|c: char| c.is_ascii_digit()) => Cell::Unusable(NOT_UNDERSTOOD),
            (_, _, 0) => Cell::from_text(&format!("{}{}{}", self.before, unmistakable(value), self.after)),
            _ => Cell::from_text(&format!("{}{} %{}", self.before, unmistakable(value * 100.0), self.after)),
        }
    }
}

/// Three decimals could be taken for thousands when the text is read.
fn unmistakable(value: f64) -> String {
    let text = significant(value, 15);
    let has_three_decimals = text.split_once('.').is_some_and(|(_, decimals)| decimals.len() == 3);
    if has_three_decimals && !text.contains('e') { text + "0" } else { text }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_means_what_its_format_shows() {
        #[rustfmt::skip]
        let shown = [
            ("#,##0.00", 1200.5, "1200.5"), ("0.0\\ \\M\\N\\m", 4.1, "4.1 MNm"), ("0.0\" M\"\"Nm\"", 4.1, "4.1 MNm"),
            ("0.0 [$MNm-409]", 4.1, "4.1 MNm"), ("\"MNm \"0.0", 4.1, "4.1 MNm"), ("General\" kN\"", 4.0, "4 kN"),
            ("#,##0,", 150e3, "150"), ("0.0,,\" MNm\"", 4.1e6, "4.1 MNm"), ("#\\ ##0", 2200.0, "2200"),
            ("[Red]0\" kN\";[Blue]-0\" MN\"", -2.0, "-2 MN"), ("_(* #,##0_);_(* (#,##0);_(* \"-\"_);_(@_)", -5.0, "-5"),
            ("0\" kN\";-0\" kN\";\"-\"", 0.0, "0 kN"), ("[>=1000]0.0,\" MNm\";0\" kNm\"", 4100.0, "4.1 MNm"),
            ("[>=1000]0.0,\" MNm\";0\" kNm\"", 900.0, "900 kNm"), ("0.0%", 0.35, "35 %"), ("0\\%", 35.0, "35 %"),
            ("0.00E+00", 2200.0, "2200"), ("# ?/?", 1.75, "1.75"), ("# ??/16", 1.75, "1.75"), ("\"±\"0.0", 2.0, "±2"),
            ("+/-0", 2.0, "+/-2"), ("0\"k\"", 4.125, "4.1250k"), ("[h]:mm", 3650.0, "87600 h"), ("@", 7.0, "7"),
        ];
        for (code, value, expected) in shown {
            assert_eq!(NumberFormat::parse(code).number(value).to_string(), expected, "{code}");
        }
        assert_eq!(NumberFormat::parse("@\" MNm\"").text("4.1").to_string(), "4.1 MNm");
    }

    #[test]
    fn what_is_not_understood_is_unusable() {
        for code in
            ["0\".\"000", "0\\,0", "[DBNum1]0", "0%%", ";;;", "\"n/a\"", "d-mmm", "0 \"kNm\",", "[<0]0", "0\"000\""]
        {
            assert!(matches!(NumberFormat::parse(code).number(2200.0), Cell::Unusable(_)), "{code}");
        }
    }
}
