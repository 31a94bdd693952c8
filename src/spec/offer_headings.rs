//! The key that a heading names in a table of offers: by its path, or in words.

use std::collections::HashMap;
use std::sync::LazyLock;

use unicode_normalization::UnicodeNormalization;

use super::demand::RINGS;
use super::form_answer::{is_key, is_unit_word};
use super::schema::SPEC_FORMAT;
use super::sides::shape_at;
use super::{BearingType, Key, keys, noun};
use crate::document::Shape;
use crate::input::{Cell, split_heading};
use crate::units::ordinary_width;

/// Words that tell no two keys apart.
const IDLE: [&str; 9] = ["of", "the", "per", "claimed", "number", "no", "basic", "load", "tilting"];
/// What other words and symbols stand for. `C` and `C0` are not among them, since they may be axial or radial.
#[rustfmt::skip]
const SAME_WORDS: [(&str, &[&str]); 17] = [
    ("supplier", &["maker", "manufacturer", "vendor", "bidder"]),
    ("name", &["offer"]),
    ("designation", &["model"]),
    ("mass", &["weight"]),
    ("element", &["ball", "roller"]),
    ("diameter", &["dia", "ø", "⌀", "φ"]),
    ("outer", &["outside"]),
    ("inner", &["inside"]),
    ("pitch diameter", &["pcd", "dpw"]),
    ("outer diameter", &["od"]),
    ("teeth", &["tooth"]),
    ("rating", &["capacity"]),
    ("dynamic rating", &["ca"]),
    ("static rating", &["c0a", "coa"]),
    ("radial dynamic rating", &["cr"]),
    ("radial static rating", &["c0r", "cor"]),
    ("moment rating", &["m0"]),
];
/// Whole headings that the names of the keys do not give.
const OTHER_NAMES: [(&str, &str); 10] = [
    ("Type", "bearing.type"),
    ("Pitch circle", "bearing.pitch_diameter"),
    ("Pitch circle diameter", "bearing.pitch_diameter"),
    ("Raceway diameter", "bearing.pitch_diameter"),
    ("Ball size", "bearing.element_diameter"),
    ("Hardness", "heat_treatment.surface_hardness"),
    ("Raceway hardness", "heat_treatment.surface_hardness"),
    ("Static moment rating", "claims.moment_rating"),
    ("Max tilting moment", "claims.moment_rating"),
    ("Permissible tilting moment", "claims.moment_rating"),
];

type NamesOf<'a> = &'a dyn Fn(&Key) -> Vec<String>;

/// By the words of a heading, its key. `None` where they fit several equally well.
static BY_WORDS: LazyLock<HashMap<String, Option<String>>> = LazyLock::new(|| {
    let suppliers: Vec<Key> = keys(&SPEC_FORMAT.shape, &BearingType::ALL)
        .into_iter()
        .filter(|it| !it.is_buyers() && !it.path.ends_with(".ring"))
        .collect();
    let of_bearing = |key: &Key| key.path.strip_prefix("bearing.").is_some_and(|rest| !rest.contains('.'));
    // Alone, a word such as `Location` is more likely the buyer's own.
    let is_telling = |key: &Key| !matches!(key.shape, Shape::Choice(_));
    let from_best: [NamesOf; 3] = [
        &|key| vec![key.path_by_ring(), noun(&key.path_by_ring()), format!("{} {}", key.section, key.label)],
        &|key| Vec::from_iter(of_bearing(key).then(|| key.label.clone())),
        &|key| Vec::from_iter(is_telling(key).then(|| key.label.clone())),
    ];
    let mut all: HashMap<_, _> = OTHER_NAMES.iter().map(|(it, key)| (words(it), Some((*key).to_owned()))).collect();
    for names_of in from_best {
        let mut equally_good: HashMap<String, Option<String>> = HashMap::new();
        for (name, key) in suppliers.iter().flat_map(|key| names_of(key).into_iter().map(|it| (it, key.path_by_ring())))
        {
            equally_good.entry(words(&name)).or_insert(Some(key.clone())).take_if(|earlier| *earlier != key);
        }
        equally_good.extend(all);
        all = equally_good;
    }
    all
});

/// The same for `Number of bolts, outer ring` and `bolts.outer.count`: in the singular, and in any order.
fn words(text: &str) -> String {
    let lower = text.nfkc().collect::<String>().to_lowercase();
    let singular = |word| if ["mass", "thickness"].contains(&word) { word } else { str::trim_end_matches(word, 's') };
    let usual = |word| SAME_WORDS.iter().find(|(_, others)| others.contains(&word)).map_or(word, |(usual, _)| *usual);
    let written = lower.split(|c: char| !c.is_alphanumeric() && c != '⌀');
    let mut words: Vec<&str> = written.map(singular).flat_map(|word| usual(word).split(' ')).collect();
    let (is_rating, is_of_bolts) = (words.contains(&"rating"), words.contains(&"bolt"));
    // A rating is the axial one unless it says otherwise.
    let is_understood = |word: &str| is_rating && word == "axial" || is_of_bolts && ["ring", "count"].contains(&word);
    words.retain(|word| !word.is_empty() && !IDLE.contains(word) && !is_understood(word));
    words.sort_unstable();
    words.dedup();
    words.join(" ")
}

#[derive(Clone)]
pub(super) struct Heading {
    /// With the ring's name, as in `bolts.outer.count`, if the heading has that.
    pub key: String,
    pub unit: String,
    pub is_numeric: bool,
}

impl Heading {
    pub fn new(key: String, unit: &str) -> Heading {
        let heading = Heading { key, unit: unit.to_owned(), is_numeric: false };
        Heading {
            is_numeric: heading.key.starts_with("custom.")
                || matches!(shape_at(&SPEC_FORMAT.shape, &heading.numbered_key()), Some(Shape::Number(_))),
            ..heading
        }
    }

    pub fn read(cell: &Cell) -> Option<Heading> {
        let whole = &*ordinary_width(cell.text()?);
        let (name, unit) = split_heading(whole);
        // A misspelt path counts, so that it is refused with a hint.
        if name.split_once('.').is_some_and(|(_, rest)| !rest.is_empty()) && is_key(name, &SPEC_FORMAT.shape) {
            return Some(Heading::new(
                if name.starts_with("custom.") { name.to_owned() } else { name.to_lowercase() },
                unit,
            ));
        }
        // Other words in brackets may make it another quantity, as in `Static rating (horizontal)`.
        let is_unit = |text: &str| is_unit_word(text) || text.contains("10") || text == "-";
        let in_brackets = Some((name, unit)).filter(|(_, unit)| is_unit(unit));
        let at_end = whole.rsplit_once([' ', '/', '\n']).filter(|(_, unit)| is_unit_word(unit));
        let at_end = at_end.map(|(name, unit)| (name.trim_end_matches(" in"), unit));
        let mut readings = in_brackets.into_iter().chain([(whole, "")]).chain(at_end);
        readings
            .find_map(|(name, unit)| Some(Heading::new(BY_WORDS.get(&words(name))?.clone()?, unit.trim_matches('-'))))
    }

    /// Its key as a form has it, with the inner ring's bolts first.
    pub fn numbered_key(&self) -> String {
        let numbered =
            |(index, ring)| Some(format!("bolts.{index}.{}", self.key.strip_prefix(&format!("bolts.{ring}."))?));
        RINGS.iter().enumerate().find_map(numbered).unwrap_or_else(|| self.key.clone())
    }
}

/// How many of `cells` are headings, if they can head a table of offers.
pub(super) fn header_score(cells: &[Cell]) -> usize {
    let is_wordy = |cell: &&Cell| cell.text().is_some_and(|text| text.starts_with(char::is_alphabetic));
    let keys: Vec<String> = cells.iter().filter(is_wordy).filter_map(Heading::read).map(|it| it.key).collect();
    let describes_bearing = keys.iter().any(|key| key.starts_with("bearing.") && key != "bearing.designation");
    if describes_bearing && keys.iter().any(|key| *key != keys[0]) { keys.len() } else { 0 }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Option<(String, String)> {
        Heading::read(&Cell::Text(text.into())).map(|heading| (heading.key, heading.unit))
    }

    #[test]
    fn words_name_their_key_and_unit() {
        for (text, key, unit) in [
            ("Manufacturer", "supplier", ""),
            ("Type", "bearing.type", ""),
            ("Ball diameter (mm)", "bearing.element_diameter", "mm"),
            ("Pitch diameter in mm", "bearing.pitch_diameter", "mm"),
            ("Weight/kg", "bearing.mass", "kg"),
            ("Number of rows", "bearing.rows", ""),
            ("Balls per row", "bearing.elements_per_row", ""),
            ("Basic static axial load rating [kN]", "claims.static_rating", "kN"),
            ("Static rating (radial) [kN]", "claims.radial_static_rating", "kN"),
            ("Dynamic rating (radial)", "claims.radial_dynamic_rating", ""),
            ("Static load rating C₀a（kN）", "claims.static_rating", "kN"),
            ("Static moment rating M0 [kNm]", "claims.moment_rating", "kNm"),
            ("Ball Ø (mm)", "bearing.element_diameter", "mm"),
            ("PCD [mm]", "bearing.pitch_diameter", "mm"),
            ("C0r [kN]", "claims.radial_static_rating", "kN"),
            ("Number of bolts, outer ring", "bolts.outer.count", ""),
            ("Inner bolt circle [mm]", "bolts.inner.circle", "mm"),
            ("Number of teeth", "gear.teeth", ""),
            ("Gear location", "gear.location", ""),
            ("custom.Price [EUR]", "custom.Price", "EUR"),
        ] {
            assert_eq!(read(text), Some((key.to_owned(), unit.to_owned())), "{text}");
        }
    }

    #[test]
    fn words_that_may_mean_another_quantity_name_none() {
        for text in [
            "Static rating (horizontal)",
            "Radial rating [kN]",
            "C0 [kN]",
            "Dynamic rating C0a [kN]",
            "Diameter",
            "Bolt circle [mm]",
            "Location",
            "No.",
        ] {
            assert_eq!(read(text), None, "{text}");
        }
    }

    #[test]
    fn every_key_of_a_supplier_has_words_of_its_own() {
        let all = keys(&SPEC_FORMAT.shape, &BearingType::ALL);
        for key in all.iter().filter(|key| !key.is_buyers() && !key.path.ends_with(".ring")).map(Key::path_by_ring) {
            assert_eq!(read(&noun(&key)).map(|(key, _)| key).as_ref(), Some(&key), "{}", noun(&key));
        }
    }
}
