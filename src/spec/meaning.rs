//! Compares the names of threads, materials, additives and classes by what they mean.

use std::sync::LazyLock;

use regex::Regex;

use super::bolt_size::BoltSize;
use crate::units::{DecimalMark, Kind, Notation, Worst, ordinary_width, read_quantity};

/// How an offered value stands to a demand, from the worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    Missed,
    /// A person must tell, as for `42CrMo4 or similar`.
    Unclear,
    Met,
}

impl Fit {
    pub(super) fn of(is_met: bool) -> Fit {
        if is_met { Fit::Met } else { Fit::Missed }
    }
}

/// Terms, and the spellings that stand for them. Steels have their numbers of EN 10027-2. A near equivalent in
/// another standard is another steel, which the buyer may list.
#[rustfmt::skip]
const SPELLINGS: [(&str, &[&str]); 28] = [
    ("aw", &["antiwear"]),
    ("ep", &["extremepressure"]),
    ("42crmo4", &["42crmo4", "1.7225"]),
    ("42crmos4", &["42crmos4", "1.7227"]),
    ("34crnimo6", &["34crnimo6", "1.6582"]),
    ("46cr2", &["46cr2", "1.7006"]),
    ("100cr6", &["100cr6", "1.3505"]),
    ("c45", &["c45", "1.0503"]),
    ("c45 c45e", &["c45e", "ck45", "1.1191"]),
    ("qt", &["v", "quenchedandtempered", "quenchedtempered", "vergütet"]),
    ("n", &["normalized", "normalised"]),
    ("nbr", &["nitrile", "nitrilerubber", "nitrilebutadienerubber", "bunan"]),
    ("fkm", &["fpm", "viton", "fluoroelastomer"]),
    ("pu", &["pur", "polyurethane"]),
    ("pom", &["acetal", "polyacetal", "polyoxymethylene"]),
    ("pa", &["polyamide", "polyamid", "nylon"]),
    ("pa pa6", &["pa6", "polyamide6", "nylon6"]),
    ("pa pa66", &["pa66", "pa6.6", "polyamide66", "polyamide6.6", "nylon66", "nylon6.6"]),
    ("pa pa12", &["pa12", "polyamide12", "nylon12"]),
    ("zinc", &["zn"]),
    ("spray", &["sprayed", "spraying"]),
    // The corrosivity category above C5.
    ("c 6", &["cx"]),
    ("h", &["high"]),
    ("vh", &["veryhigh"]),
    ("eur", &["€", "euro", "euros"]),
    // These add nothing to a name.
    ("", &["class", "klasse", "quality", "category", "type", "grade", "certificate", "inspection"]),
    ("", &["additive", "additives"]),
    ("", &["acc", "according", "to", "per", "of", "nach", "and"]),
];
/// The most words and numbers in one of those spellings.
const LONGEST_SPELLING: usize = 4;

/// An offer may add these to what is demanded. Any other word could take it back, as `no` or `or similar` do.
#[rustfmt::skip]
const DETAILS: [&str; 17] = [
    "aw", "ep", "steel", "forged", "rolled", "qt", "n", "c45e", "pa6", "pa66", "pa12", "rubber", "l", "m", "h", "vh", "i",
];

/// Heat treatments, and durabilities of a paint. One of a group rules out the others.
const SUFFIXES: [&[&str]; 2] = [&["qt", "n"], &["l", "m", "h", "vh"]];
/// Their names may end in a Shore hardness.
const RUBBERS: [&str; 5] = ["nbr", "hnbr", "fkm", "epdm", "pu"];

/// A text with its wording taken out.
struct Name {
    /// Such as `10228-3`.
    standards: Vec<String>,
    terms: Vec<String>,
}

fn pattern(text: &str) -> Regex {
    Regex::new(text).expect("the pattern is valid")
}

fn is_number(term: &str) -> bool {
    !term.contains(char::is_alphabetic) && term.contains(|c: char| c.is_ascii_digit())
}

impl Name {
    fn of(text: &str) -> Name {
        // In `EN 10204-3.1` the 3.1 is no part of the standard's number.
        static STANDARD: LazyLock<Regex> = LazyLock::new(|| {
            pattern(r"\b(?:(?:din|en|iso|sep|gb/t)[ -]*)+([0-9]{3,5})(?:-([0-9]\.[0-9])|(-[0-9]+))?(?::[0-9]{4})?")
        });
        static WORD: LazyLock<Regex> = LazyLock::new(|| {
            pattern(r"(?:(?:^|\s)[-−])?[0-9]+(?:[ '][0-9]{3}\b)*(?:[.,][0-9]+)*|\p{L}+|[\p{Sc}%<>≤≥?]")
        });
        let text = ordinary_width(text).to_lowercase();
        let number = |found: regex::Captures| format!("{}{}", &found[1], found.get(3).map_or("", |it| it.as_str()));
        let standards = STANDARD.captures_iter(&text).map(number).collect();
        let text = STANDARD.replace_all(&text, " $2 ");
        let words: Vec<String> = WORD.find_iter(&text).map(|it| it.as_str().trim().replace(',', ".")).collect();
        let (mut terms, mut rest) = (Vec::new(), &words[..]);
        while let Some(first) = rest.first() {
            let known = (1..=rest.len().min(LONGEST_SPELLING)).rev().find_map(|count| {
                let joined = rest[..count].concat();
                SPELLINGS.iter().find(|(_, spellings)| spellings.contains(&&*joined)).map(|(it, _)| (*it, count))
            });
            match known {
                Some((meant, _)) => terms.extend(meant.split_whitespace().map(str::to_owned)),
                None => terms.push(first.clone()),
            }
            rest = &rest[known.map_or(1, |(_, count)| count)..];
        }
        Name { standards, terms }
    }

    /// Takes out its number, if it has just one, and that has one reading.
    fn take_number(&mut self) -> Option<f64> {
        let numbers: Vec<String> = self.terms.extract_if(.., |term| is_number(term)).collect();
        let [only] = &numbers[..] else { return None };
        let notation = Notation { decimal_mark: DecimalMark::Unknown, unit: None };
        // Commas have become points by now, so `19.999,50` has two.
        let only = match only.rsplit_once('.') {
            Some((whole, cents)) if cents.len() != 3 => format!("{}.{cents}", whole.replace('.', "")),
            _ => only.clone(),
        };
        read_quantity(&only, Kind::Number, Worst::Neither, notation).ok().map(|reading| reading.value)
    }

    fn has_any(&self, terms: &[&str]) -> bool {
        self.terms.iter().any(|term| terms.contains(&term.as_str()))
    }

    /// Whether `term` is a detail on which this name is silent.
    fn leaves_open(&self, term: &str) -> bool {
        let is_hardness = term.parse().is_ok_and(|shore: u8| (40..=95).contains(&shore));
        let has_number = self.terms.iter().any(|it| is_number(it));
        SUFFIXES.iter().any(|group| group.contains(&term) && !self.has_any(group))
            || self.has_any(&RUBBERS) && (is_hardness && !has_number || ["shore", "sh", "a", "sha"].contains(&term))
    }

    fn fit(&self, offered: &Name) -> Fit {
        let is_same =
            |a: &String, b: &String| a == b || [(a, b), (b, a)].iter().any(|(a, b)| a.starts_with(&format!("{b}-")));
        let shares_standard = self.standards.iter().any(|a| offered.standards.iter().any(|b| is_same(a, b)));
        if self.terms.is_empty() && !self.standards.is_empty() && !shares_standard {
            return Fit::Missed;
        }
        let missing = Vec::from_iter(self.terms.iter().filter(|term| !offered.terms.contains(term)));
        if !missing.is_empty() {
            let is_unstated = missing.len() < self.terms.len() && missing.iter().all(|term| offered.leaves_open(term));
            // Only a person can tell what `or equivalent` allows.
            return if is_unstated || self.has_any(&["or"]) { Fit::Unclear } else { Fit::Missed };
        }
        let is_harmless =
            |term: &String| self.terms.contains(term) || DETAILS.contains(&term.as_str()) || self.leaves_open(term);
        let standards_agree = shares_standard || self.standards.is_empty() || offered.standards.is_empty();
        // Words may come in any order, but `20 30` is not `30 20`.
        let mut offered_terms = offered.terms.iter();
        let numbers_agree =
            self.terms.iter().filter(|it| is_number(it)).all(|number| offered_terms.any(|it| it == number));
        if standards_agree && numbers_agree && offered.terms.iter().all(is_harmless) { Fit::Met } else { Fit::Unclear }
    }
}

pub(super) fn has_same_letters(one: &str, other: &str) -> bool {
    let letters = |text: &str| text.to_lowercase().replace([' ', '-', '_'], "");
    letters(one) == letters(other)
}

/// Whether `offered` names what `wanted` does.
pub(super) fn fit_of_name(wanted: &str, offered: &str) -> Fit {
    if has_same_letters(wanted, offered) {
        return Fit::Met;
    }
    if let Some((wanted, offered)) = BoltSize::parse(wanted).zip(BoltSize::parse(offered)) {
        return Fit::of(wanted.thread == offered.thread && wanted.length.is_none_or(|it| offered.length == Some(it)));
    }
    let wanted = Name::of(wanted);
    if wanted.terms.is_empty() && wanted.standards.is_empty() { Fit::Missed } else { wanted.fit(&Name::of(offered)) }
}

/// The number by which names such as `M30`, `C4`, `class 3` or `9000 EUR` are put in order.
pub(super) fn rank(text: &str) -> Option<f64> {
    BoltSize::parse(text).map(|size| size.thread.diameter.0).or_else(|| Name::of(text).take_number())
}

/// Whether the rank of `offered` is on the same scale as that of `limit`.
pub(super) fn is_on_scale_of(limit: &str, offered: &str) -> bool {
    if BoltSize::parse(limit).is_some() {
        return BoltSize::parse(offered).is_some();
    }
    let (mut limit, mut offered) = (Name::of(limit), Name::of(offered));
    limit.take_number().and(offered.take_number()).is_some() && limit.fit(&offered) == Fit::Met
}

#[cfg(test)]
mod tests {
    use super::Fit::{Met, Missed, Unclear};
    use super::*;

    #[test]
    fn names_are_compared_by_their_meaning() {
        #[rustfmt::skip]
        let pairs = [
            ("M30", "M30x3.5", Met), ("M30x3,5", "M 30 × 200", Met), ("M30", "M30x2", Missed), ("M30x200", "M30x180", Missed),
            ("anti-wear", "AW", Met), ("EP", "AW/EP additives", Met), ("EP", "no EP", Unclear), ("EP", "AW", Missed),
            ("42CrMo4", "1.7225", Met), ("42CrMo4", "42 CrMo 4 V, EN 10083-3", Met), ("42CrMo4+QT", "42CrMo4", Unclear),
            ("42CrMo4+QT", "42CrMo4+N", Missed), ("42CrMo4+QT", "C45", Missed), ("C4-H", "C4", Unclear), ("C4-H", "C4-L", Missed),
            ("NBR", "NBR 70", Met), ("NBR", "NBR70 Shore A", Met), ("NBR 70", "NBR", Unclear), ("NBR 70", "NBR 80", Missed),
            ("NBR", "NBR-free", Unclear), ("C4 or better", "C5", Unclear),
            ("42CrMo4 +QT", "42CrMo4 (1.7225), quenched and tempered", Met), ("42CrMo4", "42CrMo4 or C45", Unclear),
            ("42CrMo4", "42CrMo", Missed), ("C45", "C45E+N", Met), ("C45E", "C45", Missed),
            ("polyamide", "Nylon 66", Met), ("PA6", "PA 6.6", Missed), ("FKM", "Viton", Met), ("NBR", "HNBR", Missed),
            ("EN 10204 3.1", "3.1", Met), ("3.1", "DIN EN 10204-3.1", Met), ("3.1", "EN 10204:2004 type 2.2", Missed),
            ("EN 10228-3 class 3", "SEP 1921 class 3", Unclear), ("EN 10228-3 class 3", "EN 10228-3, class 2", Missed),
            ("EN 10204", "none", Missed), ("C4", "ISO 12944 C4 high", Met), ("type", "class", Missed),
            ("ZB 20 30", "ZB 30 20", Unclear), ("AW/EP", "EP, AW", Met),
        ];
        for (wanted, offered, expected) in pairs {
            assert_eq!(fit_of_name(wanted, offered), expected, "{wanted} against {offered}");
        }
    }

    #[test]
    fn a_name_with_one_clear_number_has_a_rank() {
        #[rustfmt::skip]
        let ranks = [
            ("M36x3", Some(36.0)), ("EN 10228-3 class 4", Some(4.0)), ("C5-M", Some(5.0)), ("CX", Some(6.0)),
            ("19.999,50 €", Some(19_999.5)), ("20 000 EUR", Some(2e4)), ("25.000 EUR", None), ("2 or 3", None), ("C45", None),
        ];
        for (text, expected) in ranks {
            assert_eq!(rank(text), expected, "{text}");
        }
    }
}
