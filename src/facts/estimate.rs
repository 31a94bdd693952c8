//! Life and static safety at every end of the usual geometry, for an offer that does not state its own.

use super::equations::{self as eq, Equation};
use super::inputs::{Extent, Inputs};
use super::kinds::kind_of;
use super::over_cases::{greatest, least};
use super::usual_geometry::{Usual, unstated_geometry};
use super::{
    Alternative, Combination, Estimate, Fact, FactorRange, Facts, Known, LifeRange, RatingRange, Required, Sheet,
};
use crate::input::Node;
use crate::spec::{BearingType, LoadMethod, ProfileValues};
use crate::units::{Force, Hours, Measure, listed};

/// Blank unless the diameters of a pitch or yaw bearing are stated, and some of the rest is not.
pub(super) fn estimate(sheet: &mut Sheet, inputs: Inputs, bearing_type: BearingType, stated: &Facts) -> Estimate {
    let usual = unstated_geometry(&inputs.loaded.root, bearing_type).unwrap_or_default();
    if usual.is_empty() {
        return Fact::blank();
    }
    // The core's factor is at most 1, so leaving it out fails no offer wrongly.
    let treatment = &inputs.spec.heat_treatment;
    let knows_core = treatment.case_depth.is_some() && treatment.core_hardness.is_some();
    let core_fatigue_reduces_life = inputs.profile.core_fatigue_reduces_life && knows_core;
    let profile = ProfileValues { core_fatigue_reduces_life, ..inputs.profile.clone() };
    let trials =
        Trials { inputs: Inputs { profile: &profile, ..inputs }, bearing_type, usual, required: &stated.required };

    let alternatives = trials.alternatives();
    let mut combinations = Combination::all_of(&alternatives);
    combinations.push(Combination::default());
    let results = combinations.iter().map(|ends| trials.calculate(ends, &mut Sheet::default()));
    let Some(results) = results.collect::<Option<Vec<Facts>>>() else { return Fact::blank() };
    trials.note(sheet, inputs.profile.core_fatigue_reduces_life && !knows_core);

    let lives: Known<Vec<Hours>> = results.iter().map(|facts| facts.life.adjusted).collect();
    let factors: Known<Vec<f64>> = results.iter().map(|facts| facts.capacity.safety_factor).collect();
    let dynamic: Known<Vec<Force>> = results.iter().map(|facts| facts.rating.dynamic).collect();
    let stationary: Known<Vec<Force>> = results.iter().map(|facts| facts.rating.static_axial).collect();
    if sheet.is_kept() {
        let mut deciding: Vec<usize> = [extremes(&lives), extremes(&factors)].concat();
        deciding.sort_unstable();
        deciding.dedup();
        deciding.into_iter().for_each(|index| trials.record(sheet, &combinations[index]));
    }
    let [life_low, life_high] = range(sheet, "life", lives, stated.rated.life, Hours);
    let [low, high] = range(sheet, "safety_factor", factors, stated.rated.safety_factor, |factor| factor);
    let mut ratings = |fact, ratings| {
        let [low, high] = range(sheet, fact, ratings, Fact::blank(), Force);
        RatingRange { low, high }
    };
    Estimate {
        keys: Ok(trials.usual.iter().map(|usual| Ok(usual.path.as_str().into())).collect()),
        life: LifeRange { low: life_low, high: life_high },
        safety_factor: FactorRange { low, high },
        dynamic_rating: ratings("dynamic_rating", dynamic),
        static_rating: ratings("static_rating", stationary),
    }
}

/// The spec with the usual values in place of those that it lacks.
struct Trials<'a> {
    inputs: Inputs<'a>,
    bearing_type: BearingType,
    usual: Vec<Usual>,
    required: &'a Required,
}

impl Trials<'_> {
    /// The second end of each range. One key goes to that end in all three rows at once.
    fn alternatives(&self) -> Vec<Alternative> {
        let key = |usual: &Usual| usual.path.rsplit('.').next().unwrap_or_default().to_owned();
        let mut ranges: Vec<Usual> = self.usual.iter().filter(|usual| usual.has_range()).cloned().collect();
        ranges.sort_by_key(key);
        let alternative = |alike: &[Usual]| {
            let alike = alike.to_vec();
            let words = key(&alike[0]);
            Alternative { words, change: Box::new(move |root| alike.iter().for_each(|usual| usual.state(root, 1))) }
        };
        ranges.chunk_by(|a, b| key(a) == key(b)).map(alternative).collect()
    }

    fn state(&self, root: &mut Node, ends: &Combination) {
        self.usual.iter().for_each(|usual| usual.state(root, 0));
        ends.apply(root);
        // The supplier's element loads belong to its own geometry.
        root.remove("claims");
        let is_solved = self.bearing_type == BearingType::ThreeRowRoller
            || self.inputs.spec.method.loads == Some(LoadMethod::Distribution);
        if let Some(bearing) = root.get_mut("bearing").filter(|_| !is_solved) {
            // The hand formulas do not depend on it.
            bearing.remove("axial_clearance");
            bearing.remove("diametral_clearance");
        }
    }

    fn calculate(&self, ends: &Combination, sheet: &mut Sheet) -> Option<Facts> {
        let loaded = self.inputs.loaded.varied(&|root| self.state(root, ends))?;
        let inputs = Inputs { spec: &loaded.spec, loaded: &loaded, extent: Extent::LifeAndSafety, ..self.inputs };
        Some(kind_of(self.bearing_type).calculate(sheet, inputs, self.required).facts)
    }

    /// Adds the steps of one trial, under a title that names its values.
    fn record(&self, sheet: &mut Sheet, ends: &Combination) {
        let mut root = self.inputs.loaded.root.clone();
        self.state(&mut root, ends);
        let value = |usual: &Usual| {
            let (value, unit) = root.at(&usual.path)?.number()?;
            Some(format!("{} at {}", usual.path.split_once('.')?.1, unit.show(value, 4)))
        };
        let values = listed(self.usual.iter().filter(|usual| usual.has_range()).filter_map(value), "and");
        let mut steps = sheet.fresh();
        self.calculate(ends, &mut steps);
        sheet.add_differences(&format!("estimated with {values}"), steps);
    }

    fn note(&self, sheet: &mut Sheet, leaves_out_core: bool) {
        let words = |usual: &Usual| {
            let unit = self.inputs.loaded.units.unit(usual.kind);
            let [first, second] = usual.ends.map(|end| unit.show(end, 3));
            let range = if usual.has_range() { format!("{first} to {second}") } else { first };
            format!("{range} for {}", usual.path)
        };
        let core = if leaves_out_core { ", and no loss of life in the core" } else { "" };
        sheet.assume("bearing", format!("the estimate takes {}{core}", listed(self.usual.iter().map(words), "and")));
    }
}

/// The indices of the least and the greatest.
fn extremes<T: Measure>(values: &Known<Vec<T>>) -> Vec<usize> {
    let Ok(values) = values else { return Vec::new() };
    let index = |wanted: f64| values.iter().position(|value| value.get() == wanted);
    [least(values), greatest(values)].into_iter().filter_map(index).collect()
}

/// The lowest and the highest of `values`, each at most `rated`, as the facts under `estimate.{fact}`.
fn range<T: Measure>(
    sheet: &mut Sheet,
    fact: &str,
    values: Known<Vec<T>>,
    rated: Known<T>,
    typed: fn(f64) -> T,
) -> [Known<T>; 2] {
    let values = match values {
        Ok(values) => values,
        Err(gap) => return [Err(gap), Err(gap)],
    };
    sheet.section(format_args!("Estimate of the {}", fact.replace('_', " ")), format_args!("estimate.{fact}"));
    let mut end = |plain: Equation, capped: Equation, name: &'static str, value: f64| {
        let terms = values.iter().map(|value| [value.get()]);
        Ok(match rated {
            Ok(rated) => {
                sheet.put_over(&capped.giving(name), typed(least(&[value, rated.get()])), &[rated.get()], terms)
            }
            Err(_) => sheet.put_over(&plain.giving(name), typed(value), &[], terms),
        })
    };
    [
        end(eq::LOWEST, eq::LOWEST_CAPPED, ".low", least(&values)),
        end(eq::HIGHEST, eq::HIGHEST_CAPPED, ".high", greatest(&values)),
    ]
}
