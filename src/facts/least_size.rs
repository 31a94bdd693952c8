//! The least element that would meet life and static safety on the same pitch circle.

use std::f64::consts::PI;

use super::{Calculation, Change, Facts, LeastSize, Sheet, equations as eq};
use crate::input::Node;
use crate::spec::BearingType;
use crate::units::{Kind, Length, Rounding, Unit};

/// The share of the pitch circle that the elements may take, with spacers and without. Each is a hundredth under what
/// the rules allow, since the size is rounded up once more in the spec's own unit.
const FILL_WITH_SPACERS: f64 = 0.95;
const FILL_WITHOUT: f64 = 0.99;
/// Sizes are tried in steps of the third digit in this unit, so that a spec's units change no result.
fn millimetres() -> &'static Unit {
    Kind::Length.base()
}

/// Each size that is tried takes a whole calculation, which a long table makes slow.
const MOST_CASES: usize = 1_000;
const MOST_TRIES: usize = 30;
/// No pitch or yaw bearing has elements of more than this share of its pitch diameter.
const LARGEST: f64 = 0.1;

/// The least of the results, each over what is required of it and roughly in proportion to the element's size.
fn reserve(facts: &Facts) -> Option<f64> {
    let life = facts.clearance.life.or(facts.life.adjusted).ok().zip(facts.required.life.ok());
    let scaled = facts.clearance.limit.iter().flatten().filter_map(|case| case.safety_factor.ok());
    let safety = scaled.chain(facts.capacity.safety_factor).reduce(f64::min).zip(facts.required.safety_factor.ok());
    let of_life = life.map(|(life, required)| (life.0 / required.0).cbrt());
    of_life.into_iter().chain(safety.map(|(safety, required)| safety / required)).reduce(f64::min)
}

/// A length in the spec.
struct Size {
    path: String,
    value: f64,
    unit: &'static Unit,
}

impl Size {
    fn at(root: &Node, path: String) -> Option<Size> {
        let (value, unit) = root.at(&path)?.number()?;
        Some(Size { path, value, unit })
    }

    /// `factor` times as large, to three digits.
    fn scaled(&self, factor: f64, rounding: Rounding) -> f64 {
        millimetres().rounded(self.value * factor, rounding)
    }
}

/// A section of the spec whose elements grow.
struct Row {
    section: &'static str,
    pitch_diameter: f64,
    diameter: Size,
    /// What keeps its proportion to the diameter, with what to call it.
    others: Vec<(Size, &'static str)>,
}

struct Resizing {
    /// The first is the one that is asked for.
    rows: Vec<Row>,
    /// The share of the pitch circle for one set of `elements_per_row`.
    fill: f64,
}

/// A key with its new value.
struct NewValue {
    path: String,
    value: f64,
    text: String,
    words: String,
}

impl Resizing {
    fn new(root: &Node, bearing_type: BearingType, sections: &[&'static str]) -> Option<Resizing> {
        let row = |&section: &&'static str| {
            let size = |key: &str| Size::at(root, format!("{section}.{key}"));
            let others = [("roller_length", "a roller length"), ("row_spacing", "a row spacing")];
            Some(Row {
                section,
                pitch_diameter: size("pitch_diameter")?.value,
                diameter: size("element_diameter")?,
                others: others.into_iter().filter_map(|(key, name)| Some((size(key)?, name))).collect(),
            })
        };
        let is_full = root.at("separators.type").and_then(Node::text) == Some("none");
        let fill = if is_full { FILL_WITHOUT } else { FILL_WITH_SPACERS };
        let sets = if bearing_type == BearingType::CrossRoller { 2.0 } else { 1.0 };
        Some(Resizing { rows: sections.iter().map(row).collect::<Option<_>>()?, fill: fill / sets })
    }

    /// Every value that changes when the first row's elements get this diameter, which comes first.
    fn values(&self, diameter: f64) -> Vec<NewValue> {
        let factor = diameter / self.rows[0].diameter.value;
        let mut values = Vec::new();
        for row in &self.rows {
            let place = row.section.strip_prefix("bearing.").map(|row| format!(" in the {}", row.replace('_', " ")));
            let place = place.unwrap_or_default();
            let length = |size: &Size, value: f64, name: &str| {
                let text = size.unit.suggest(value, Rounding::Up);
                NewValue { path: size.path.clone(), value, words: format!("{name} of {text}{place}"), text }
            };
            let diameter = row.diameter.scaled(factor, Rounding::Up);
            values.push(length(&row.diameter, diameter, "a diameter"));
            let count = (self.fill * PI / (diameter / row.pitch_diameter).asin()).floor();
            let words =
                if place.is_empty() { format!("{count} elements per row") } else { format!("{count} rollers{place}") };
            values.push(NewValue {
                path: format!("{}.elements_per_row", row.section),
                value: count,
                text: count.to_string(),
                words,
            });
            values.extend(row.others.iter().map(|(size, name)| length(size, size.scaled(factor, Rounding::Up), name)));
        }
        values
    }

    /// The least diameter, to three digits, for which `reserve` reaches 1. `start` is the reserve as offered.
    fn search(&self, start: f64, reserve: impl Fn(f64) -> Option<f64>) -> Option<f64> {
        let Row { diameter: offered, pitch_diameter, .. } = &self.rows[0];
        let unit = millimetres();
        let largest = unit.rounded(LARGEST * pitch_diameter, Rounding::Down);
        let step_up = |diameter: f64| unit.rounded(diameter * 1.0001, Rounding::Up);
        let step_down = |diameter: f64| unit.rounded(diameter * 0.9999, Rounding::Down);
        // A smaller element than the offered one is no request to make.
        let mut least_open = unit.rounded(offered.value, Rounding::Up);
        let mut passing: Option<f64> = None;
        let mut estimate = offered.value / start;
        for _ in 0..MOST_TRIES {
            let greatest_open = passing.map_or(largest, step_down);
            if least_open > greatest_open {
                break;
            }
            let diameter = unit.rounded(estimate, Rounding::Up).clamp(least_open, greatest_open);
            let found = reserve(diameter)?;
            if found >= 1.0 {
                passing = Some(diameter)
            } else {
                least_open = step_up(diameter)
            }
            // The reserve grows as some power of the size, which the way from the offer to here tells.
            let power =
                Some((found / start).ln() / (diameter / offered.value).ln()).filter(|it| (0.5..3.0).contains(it));
            estimate = diameter / found.powf(1.0 / power.unwrap_or(1.0));
        }
        passing
    }
}

impl Calculation {
    /// Adds the facts under `least_size`, if life or static safety falls short and a size can be found. `other_ends`
    /// are this calculation at the other ends of its ranges: the size passes there too, and they get the same facts.
    pub fn find_least_size(&mut self, other_ends: Vec<&mut Calculation>) {
        let ends = other_ends.iter().map(|end| &**end).chain([&*self]);
        let failing: Vec<&Calculation> = ends.filter(|end| reserve(&end.facts).is_some_and(|it| it < 1.0)).collect();
        let Some((resizing, diameter)) = self.least_size(&failing) else { return };
        let values = resizing.values(diameter).into_iter().skip(1);
        let change =
            |it: NewValue| Change { key: Ok(it.path.into()), value: Ok(it.text.into()), words: Ok(it.words.into()) };
        self.sheet.topic("Life");
        self.facts.least_size = LeastSize {
            element_diameter: Ok(self.sheet.put(&eq::LEAST_SIZE, Length(diameter), &[])),
            changes: Ok(values.map(change).collect()),
        };
        for end in other_ends {
            end.facts.least_size = self.facts.least_size.clone();
        }
    }

    fn least_size(&self, failing: &[&Calculation]) -> Option<(Resizing, f64)> {
        let start = failing.iter().filter_map(|end| reserve(&end.facts)).reduce(f64::min)?;
        let cases = self.facts.duty.iter().chain(&self.facts.limit).map(Vec::len).sum::<usize>();
        let bearing_type = self.loaded.spec.bearing.r#type.filter(|_| cases <= MOST_CASES)?;
        const ROWS: [&str; 3] = ["bearing.main_row", "bearing.counter_row", "bearing.radial_row"];
        let choices: &[&[&str]] = match bearing_type {
            // A supplier's element loads are those of the elements that it offers.
            _ if !bearing_type.is_slewing() || self.loaded.spec.claims.element_loads.is_some() => &[],
            BearingType::ThreeRowRoller => &[&ROWS[..2], &ROWS],
            _ => &[&["bearing"]],
        };
        choices.iter().find_map(|sections| {
            let resizing = Resizing::new(&self.loaded.root, bearing_type, sections)?;
            let reserve_at = |diameter: f64| {
                let values = resizing.values(diameter);
                let mut reserves = failing.iter().map(|end| end.reserve_with(&values, bearing_type));
                reserves.try_fold(f64::INFINITY, |least, reserve| Some(least.min(reserve?)))
            };
            let diameter = resizing.search(start, reserve_at)?;
            Some((resizing, diameter))
        })
    }

    fn reserve_with(&self, values: &[NewValue], bearing_type: BearingType) -> Option<f64> {
        let rests_on_solved_loads = self.facts.distribution.decides != Ok(false) || self.facts.clearance.kind.is_ok();
        let change = |root: &mut Node| values.iter().for_each(|new| root.change_number(&new.path, |_| new.value));
        let (loaded, profile) = (self.loaded.varied(&change)?, self.profile.clone());
        reserve(&Calculation::of(loaded, bearing_type, profile, Sheet::default(), rests_on_solved_loads).facts)
    }
}
