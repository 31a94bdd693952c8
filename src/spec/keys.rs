//! The keys of a spec in plain words, for forms and letters. They are drawn from the schema, so none is left out.

use super::BearingType;
use super::demand::RINGS;
use super::sides::{FILE_KEYS, is_buyers, is_within};
use super::validate::applies;
use crate::document::{Field, Shape};
use crate::units::{Kind, Unit};

/// One value of a spec.
#[derive(Clone, Debug)]
pub struct Key {
    /// Such as `bearing.rows` or `bolts.0.count`.
    pub path: String,
    /// The heading that it stands under.
    pub section: String,
    pub label: String,
    pub meaning: String,
    pub shape: Shape,
    /// Those that have it.
    pub types: Vec<BearingType>,
}

/// By path, the words for what its last step does not say well enough.
const WORDS: &[(&str, &str)] = &[
    ("name", "name of the offer"),
    ("profile", "method"),
    ("bearing.type", "bearing type"),
    ("bearing.rows", "number of rows"),
    ("seals.type", "seal type"),
    ("seals.material", "seal material"),
    ("seals.compatible_with_grease", "seals compatible with the grease"),
    ("separators.type", "separator type"),
    ("separators.material", "separator material"),
    ("separators.compatible_with_grease", "separators compatible with the grease"),
    ("separators.reinforced", "reinforced spacers"),
    ("lubrication.rated_for_oscillation", "grease rated for oscillation"),
    ("lubrication.exercise.angle", "exercise angle"),
    ("lubrication.exercise.interval", "exercise interval"),
    ("claims", "your own figures, which we recompute"),
    ("rings.material", "ring material"),
    ("mounting.flatness", "flatness of the flanges"),
    ("claims.load_curve.file", "table of the raceways' load curve"),
    ("claims.bolt_curve.file", "table of the bolts' load curve"),
    ("claims.torque", "starting torque"),
    ("claims.element_loads.file", "table of element loads"),
    ("bearing.thrust_on", "row that takes the thrust"),
    ("lubrication.protects_against_water", "grease protects against water"),
    ("lubrication.exercise.before_shutdown", "exercise before a shutdown"),
    ("drive.torque", "drive torque"),
    ("custom", "further details"),
];

/// A spec of any type may state these, and only a shaft bearing is judged on them.
const FOR_SHAFTS: [&str; 2] = ["bearing.bore", "lubrication.viscosity"];

const ELEMENT_LOADS: &str = "If you have the load on each element from a finite-element model, the name of the file \
    that you send with this. Its headings are case, row, position [deg], load [kN] and contact_angle [deg].";

const LOAD_CURVE: &str = "If your catalogue has this limiting curve, the name of the file of its points that you send \
    with this. Its headings are axial [kN] and moment [kNm].";

pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().map(|first| first.to_uppercase().chain(letters).collect()).unwrap_or_default()
}

fn words(path: &str) -> String {
    let last = path.rsplit('.').next().unwrap_or(path);
    WORDS.iter().find(|(key, _)| *key == path).map_or_else(|| last.replace('_', " "), |(_, words)| (*words).to_owned())
}

/// What to call the key at `path` in a sentence. An entry of `bolts` goes by its ring, as in `bolts.inner.count`.
pub fn noun(path: &str) -> String {
    let own = words(path);
    match path.split('.').collect::<Vec<_>>()[..] {
        ["bolts", ring, _] if RINGS.contains(&ring) => format!("bolt {own} of the {ring} ring"),
        ["bolts", .., _] => format!("bolt {own}"),
        ["claims", key] if key != "rating_basis" => format!("claimed {own}"),
        ["gear", _] => format!("{own} of the gear"),
        ["paired_bearing", _] => format!("{own} of the paired bearing"),
        ["bearing", part, _] => format!("{own} of the {}", words(part)),
        _ => own,
    }
}

/// A description in the schema speaks to someone who writes YAML.
fn plain(description: &str) -> String {
    let parts = description.split('`').enumerate();
    let unquoted: String = parts.map(|(at, part)| if at % 2 == 1 { words(part) } else { part.to_owned() }).collect();
    unquoted.replace("this spec's", "the tender's").replace(" It is not inherited.", "")
}

impl Key {
    /// The texts that it may be, if it is a choice.
    pub fn choices(&self) -> Vec<String> {
        match &self.shape {
            Shape::Choice(choices) => choices.iter().map(ToString::to_string).collect(),
            Shape::Bool => vec!["yes".to_owned(), "no".to_owned()],
            _ => Vec::new(),
        }
    }

    /// The kind of quantity, if it is a number with a unit.
    pub fn kind(&self) -> Option<Kind> {
        let Shape::Number(number) = self.shape else { return None };
        Some(number.kind).filter(|kind| *kind != Kind::Number)
    }

    pub fn units(&self) -> Vec<&'static Unit> {
        let converted: &[Kind] = match self.kind() {
            Some(Kind::Rockwell) => &[Kind::Vickers],
            Some(Kind::Brinell) => &[Kind::Vickers, Kind::Rockwell],
            _ => &[],
        };
        self.kind().iter().chain(converted).flat_map(|kind| kind.units()).collect()
    }

    /// The ring whose bolts it is about. A form has the inner one first.
    pub fn ring(&self) -> Option<&'static str> {
        RINGS.get(self.path.strip_prefix("bolts.")?.split('.').next()?.parse::<usize>().ok()?).copied()
    }

    /// The path with the ring's name in the place of its number.
    pub fn path_by_ring(&self) -> String {
        let field = self.path.rsplit('.').next().unwrap_or_default();
        self.ring().map_or_else(|| self.path.clone(), |ring| format!("bolts.{ring}.{field}"))
    }

    pub fn is_buyers(&self) -> bool {
        is_buyers(&self.path)
    }
}

/// Every single value of a spec of this shape that one of `types` has, section by section. Load cases are left out.
pub fn keys(shape: &Shape, types: &[BearingType]) -> Vec<Key> {
    let mut all = Vec::new();
    collect(shape.fields(), "", "Offer", types, &mut all);
    all
}

fn collect(fields: &[Field], parent: &str, section: &str, types: &[BearingType], all: &mut Vec<Key>) {
    let is_section = |field: &&Field| {
        matches!(field.shape.item().unwrap_or(&field.shape), Shape::Record(_) | Shape::Open(_) | Shape::Table(_))
    };
    let path_of = |field: &Field| format!("{parent}.{}", field.name).trim_start_matches('.').to_owned();
    for field in fields.iter().filter(|field| !is_section(field)) {
        let path = path_of(field);
        let is_for_shafts = FOR_SHAFTS.iter().any(|key| is_within(&path, key));
        let has_it = |it: &BearingType| applies(&path, *it) && !(is_for_shafts && it.is_slewing());
        let types: Vec<BearingType> = types.iter().copied().filter(has_it).collect();
        if !types.is_empty() && (path == "name" || !FILE_KEYS.contains(&path.as_str())) {
            all.push(Key {
                section: section.to_owned(),
                label: capitalised(&words(&path)),
                meaning: plain(&field.description),
                shape: field.shape.clone(),
                types,
                path,
            });
        }
    }
    for field in fields.iter().filter(is_section) {
        let path = path_of(field);
        match &field.shape {
            Shape::ListOr(..) if is_within(&path, "claims") => {
                let meaning = if path == "claims.element_loads" { ELEMENT_LOADS } else { LOAD_CURVE };
                let file = Field::new("file", meaning, Shape::Text);
                collect(&[file], &path, section, types, all);
            }
            Shape::ListOr(..) => {}
            Shape::List(entry) if path == "bolts" => {
                for (index, ring) in RINGS.iter().enumerate() {
                    collect(
                        entry.fields(),
                        &format!("bolts.{index}"),
                        &format!("Bolts of the {ring} ring"),
                        types,
                        all,
                    );
                }
            }
            shape => collect(shape.fields(), &path, &capitalised(&words(&path)), types, all),
        }
    }
}
