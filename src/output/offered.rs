//! What an offer is: its type, sizes and hardening, and any keys that were asked for.

use crate::document::Shape;
use crate::engine::Assessment;
use crate::facts::{Calculation, Datum, Fact, Facts};
use crate::units::{Kind, UnitChoice, did_you_mean, first_figure, listed, shortened};

/// Enough for any size as a drawing gives it.
const DIGITS: usize = 5;
/// A price keeps its cents.
const STATED_DIGITS: usize = 12;

/// One thing that is told of every offer.
#[derive(Clone)]
pub struct Feature {
    pub label: String,
    /// As [`Calculation::datum`] takes it.
    path: String,
    /// It is shown even if no offer states it.
    pub is_asked_for: bool,
    digits: usize,
}

/// A feature of one offer.
pub struct Offered {
    pub text: String,
    /// The number in it, in the unit that is named beside it.
    pub number: Option<(f64, &'static str)>,
}

impl Offered {
    /// What it is sorted by. A text such as `12,400 EUR` goes by its words, and then by its figure.
    pub fn sort_key(&self) -> (String, f64, String) {
        if let Some((number, _)) = self.number {
            return (String::new(), number, String::new());
        }
        let figure = first_figure(&self.text);
        let words = self.text.chars().filter(|c| c.is_alphabetic()).flat_map(char::to_lowercase).collect();
        (words, figure.unwrap_or_default(), self.text.clone())
    }
}

#[rustfmt::skip]
const USUAL: [(&str, &str); 17] = [
    ("Designation", "spec.bearing.designation"),
    ("Type", "spec.bearing.type"),
    ("Pitch diameter", "spec.bearing.pitch_diameter"),
    ("Outer diameter", "spec.bearing.outer_diameter"),
    ("Inner diameter", "spec.bearing.inner_diameter"),
    ("Bore", "spec.bearing.bore"),
    ("Height", "spec.bearing.height"),
    ("Mass", "spec.bearing.mass"),
    ("Element diameter", "spec.bearing.element_diameter"),
    ("Roller length", "spec.bearing.roller_length"),
    ("Rows", "geometry.rows"),
    ("Elements per row", "spec.bearing.elements_per_row"),
    ("Counter row", "spec.bearing.counter_row"),
    ("Radial row", "spec.bearing.radial_row"),
    ("Surface hardness", "spec.heat_treatment.surface_hardness"),
    ("Core hardness", "spec.heat_treatment.core_hardness"),
    ("Case depth", "spec.heat_treatment.case_depth"),
];

/// The usual features, and then the keys of `show`. The error says which of those does not exist.
pub fn features(show: &[String], spec: &Shape) -> Result<Vec<Feature>, String> {
    let usual = USUAL.map(|(label, path)| {
        Ok(Feature { label: label.to_owned(), path: path.to_owned(), is_asked_for: false, digits: DIGITS })
    });
    let asked_for = show.iter().map(|key| Feature::asked_for(key, spec).map_err(|fault| format!("--show: {fault}")));
    usual.into_iter().chain(asked_for).collect()
}

impl Feature {
    /// A spec's key, a fact, or a custom field by its bare name.
    pub fn asked_for(key: &str, spec: &Shape) -> Result<Feature, String> {
        let (facts, bare) = (Facts::shape(), key.strip_prefix("spec.").unwrap_or(key));
        let custom = format!("custom.{bare}");
        let (path, shape, digits) = match (find(spec, bare), find(&facts, key)) {
            (Ok(shape), _) => (format!("spec.{bare}"), shape, STATED_DIGITS),
            (_, Ok(shape)) => (key.to_owned(), shape, DIGITS),
            (Err(_), _) if !bare.contains('.') && !bare.is_empty() => {
                (format!("spec.{custom}"), find(spec, &custom).map_err(|hint| unknown(key, &hint))?, STATED_DIGITS)
            }
            (Err(in_spec), Err(in_facts)) => {
                let is_of_spec = bare.split('.').next().is_some_and(|section| spec.child(section).is_some());
                return Err(unknown(key, if is_of_spec || in_facts.is_empty() { &in_spec } else { &in_facts }));
            }
        };
        let section = if let Shape::List(item) = shape { item } else { shape };
        if let Some(first) = section.names().next() {
            let step = if shape.item().is_some() { "0." } else { "" };
            return Err(format!("`{key}` is a whole section: name one key, such as `{key}.{step}{first}`"));
        }
        Ok(Feature { label: key.to_owned(), path, is_asked_for: true, digits })
    }

    /// As `asked_for`. A bare name that is no declared custom field may be a key of `bearing`, such as `mass`.
    pub fn to_sort_by(key: &str, spec: &Shape) -> Result<Feature, String> {
        let is_custom = spec.child("custom").is_some_and(|custom| custom.names().any(|name| name == key));
        let of_bearing = Feature::asked_for(&format!("bearing.{key}"), spec).ok().filter(|_| !is_custom);
        of_bearing.map_or_else(|| Feature::asked_for(key, spec), Ok)
    }

    /// Whether the list of offers would lack it.
    pub fn is_new_among(&self, features: &[Feature]) -> bool {
        let is_heading = matches!(self.path.as_str(), "spec.name" | "spec.supplier");
        !is_heading && !features.iter().any(|other| other.is_asked_for && other.path == self.path)
    }

    /// Whether it is worth a row for these offers.
    pub fn concerns(&self, offers: &[&Assessment], units: &UnitChoice) -> bool {
        self.is_asked_for || offers.iter().any(|offer| self.of(offer, units).is_some())
    }

    /// `None` if the offer does not state it.
    pub fn of(&self, offer: &Assessment, units: &UnitChoice) -> Option<Offered> {
        let calculation = offer.calculation.as_ref()?;
        self.value(calculation.datum(&self.path), units).or_else(|| self.of_main_row(calculation, units))
    }

    /// What stands for it in an offer that does not state it.
    pub fn blank(&self, offer: &Assessment) -> &'static str {
        let is_slewing = |it: &Calculation| it.loaded.spec.bearing.r#type.is_some_and(|kind| kind.is_slewing());
        let is_expected = |it| self.is_asked_for || (self.path.contains("heat_treatment") && is_slewing(it));
        if offer.calculation.as_deref().is_some_and(is_expected) { "not stated" } else { "" }
    }

    /// The main row of a three-row bearing stands beside the only row of others.
    fn of_main_row(&self, calculation: &Calculation, units: &UnitChoice) -> Option<Offered> {
        let key = self.path.strip_prefix("spec.bearing.")?;
        let offered = self.value(calculation.datum(&format!("spec.bearing.main_row.{key}")), units)?;
        Some(Offered { text: format!("{} (main row)", offered.text), ..offered })
    }

    fn value(&self, datum: Datum, units: &UnitChoice) -> Option<Offered> {
        let text = |datum| self.value(datum, units).map(|offered| offered.text);
        let text = match datum {
            Datum::Absent | Datum::Gap(_) => return None,
            Datum::Number(number, kind) => {
                let unit = units.unit(kind);
                // A converted value has no last digit of its own.
                let digits = match kind {
                    Kind::Number => self.digits,
                    Kind::Rockwell | Kind::Brinell | Kind::Vickers => 3,
                    _ => DIGITS,
                };
                return Some(Offered {
                    text: unit.show(number, digits),
                    number: Some((unit.express(number), unit.symbol)),
                });
            }
            Datum::Bool(truth) => if truth { "yes" } else { "no" }.to_owned(),
            Datum::Text(text) => shortened(text).into_owned(),
            Datum::List(list) => {
                shortened(&listed((0..list.len()).filter_map(|index| text(list.item(index))), "and")).into_owned()
            }
            Datum::Record(row) => {
                let [count, diameter, length, circle] =
                    ["elements_per_row", "element_diameter", "roller_length", "pitch_diameter"]
                        .map(|key| text(row.member(key)));
                let or_open = |part: Option<String>| part.unwrap_or("?".to_owned());
                format!("{} of {} × {} on {}", or_open(count), diameter?, or_open(length), or_open(circle))
            }
        };
        Some(Offered { text, number: None })
    }
}

/// The shape at `path`, or else a hint at what was meant.
fn find<'a>(root: &'a Shape, path: &str) -> Result<&'a Shape, String> {
    path.split('.').try_fold(root, |shape, step| {
        shape.child(step).ok_or_else(|| did_you_mean(step, shape.names()).unwrap_or_default())
    })
}

fn unknown(key: &str, hint: &str) -> String {
    format!("there is no key or fact `{}`{hint}", shortened(key))
}
