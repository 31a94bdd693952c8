//! The least element that would meet life and static safety on the same pitch circle.

use super::inputs::{Extent, Inputs};
use super::kinds::kind_of;
use super::resizing::{LARGEST_SHARE_OF_PITCH, Resizing, rounded};
use super::{Calculation, Facts, LeastSize, Required, Sheet, equations as eq};
use crate::spec::{BearingType, Spec};
use crate::units::{Length, Rounding};

/// Each size that is tried takes every case, which a long table makes slow.
const MOST_CASES: usize = 1_000;
const MOST_TRIES: usize = 30;

/// The least of the results, each over what is required of it and roughly in proportion to the element's size.
fn reserve(facts: &Facts, required: &Required) -> Option<f64> {
    let life = facts.clearance.life.or(facts.life.adjusted).ok().zip(required.life.ok());
    let scaled = facts.clearance.limit.iter().flatten().filter_map(|case| case.safety_factor.ok());
    let safety = scaled.chain(facts.capacity.safety_factor).reduce(f64::min).zip(required.safety_factor.ok());
    let of_life = life.map(|(life, required)| (life.0 / required.0).cbrt());
    of_life.into_iter().chain(safety.map(|(safety, required)| safety / required)).reduce(f64::min)
}

/// The least diameter, to three digits, for which `reserve` reaches 1. `start` is the reserve as offered.
fn search(resizing: &Resizing, start: f64, mut reserve: impl FnMut(f64) -> Option<f64>) -> Option<f64> {
    let (offered, pitch_diameter) = resizing.offered();
    let largest = rounded(LARGEST_SHARE_OF_PITCH * pitch_diameter, Rounding::Down);
    // A smaller element than the offered one is no request to make.
    let mut least_open = rounded(offered, Rounding::Up);
    let mut passing: Option<f64> = None;
    let mut estimate = offered / start;
    for _ in 0..MOST_TRIES {
        let greatest_open = passing.map_or(largest, |diameter| rounded(diameter * 0.9999, Rounding::Down));
        if least_open > greatest_open {
            break;
        }
        let diameter = rounded(estimate, Rounding::Up).clamp(least_open, greatest_open);
        let found = Some(diameter).filter(|it| it.is_finite()).and_then(&mut reserve)?;
        if found >= 1.0 {
            passing = Some(diameter)
        } else {
            least_open = rounded(diameter * 1.0001, Rounding::Up)
        }
        // The reserve grows as some power of the size, which the way from the offer to here tells.
        let power = Some((found / start).ln() / (diameter / offered).ln()).filter(|it| (0.5..3.0).contains(it));
        estimate = diameter / found.powf(1.0 / power.unwrap_or(1.0));
    }
    passing
}

impl Calculation {
    /// Adds the facts under `least_size` and `out_of_reach`, if life or static safety falls short. `other_ends` are
    /// this calculation at the other ends of its ranges: the size passes there too, and they get the same facts.
    pub fn find_least_size(&mut self, other_ends: Vec<&mut Calculation>) {
        let ends = other_ends.iter().map(|end| &**end).chain([&*self]);
        let failing: Vec<&Calculation> = ends.filter(|end| end.reserve().is_some_and(|it| it < 1.0)).collect();
        if let Some((resizing, diameter)) = self.least_size(&failing) {
            self.sheet.topic("Life");
            self.facts.least_size = LeastSize {
                element_diameter: Ok(self.sheet.put(&eq::LEAST_SIZE, Length(diameter), &[])),
                changes: Ok(resizing.changes(diameter)),
                is_practical: Ok(resizing.limit_passed(diameter).is_none()),
            };
        }
        if self.facts.least_size.is_practical != Ok(true) {
            self.find_out_of_reach();
        }
        for end in other_ends {
            end.facts.least_size = self.facts.least_size.clone();
            end.facts.out_of_reach = self.facts.out_of_reach.clone();
        }
    }

    fn least_size(&self, failing: &[&Calculation]) -> Option<(Resizing, f64)> {
        let start = failing.iter().filter_map(|end| end.reserve()).reduce(f64::min)?;
        let cases = self.facts.duty.iter().chain(&self.facts.limit).map(Vec::len).sum::<usize>();
        let bearing_type = self.loaded.spec.bearing.r#type.filter(|_| cases <= MOST_CASES)?;
        let choices: &[&[Option<usize>]] = match bearing_type {
            // A supplier's element loads are those of the elements that it offers.
            _ if !bearing_type.is_slewing() || self.loaded.spec.claims.element_loads.is_some() => &[],
            BearingType::ThreeRowRoller => &[&[Some(0), Some(1)], &[Some(0), Some(1), Some(2)]],
            _ => &[&[None]],
        };
        choices.iter().find_map(|rows| {
            let resizing = Resizing::new(&self.loaded, rows)?;
            let mut trials: Vec<Trial> = failing.iter().map(|end| Trial::of(end, Extent::LifeAndSafety)).collect();
            let reserve_at = |diameter: f64| {
                let mut reserves = trials.iter_mut().map(|trial| trial.reserve(&resizing, diameter));
                reserves.try_fold(f64::INFINITY, |least, reserve| Some(least.min(reserve?)))
            };
            let diameter = search(&resizing, start, reserve_at)?;
            Some((resizing, diameter))
        })
    }

    fn reserve(&self) -> Option<f64> {
        reserve(&self.facts, &self.facts.required)
    }
}

/// A calculation that is made again and again with other elements.
struct Trial<'a> {
    offered: &'a Calculation,
    extent: Extent,
    spec: Spec,
}

impl<'a> Trial<'a> {
    fn of(offered: &'a Calculation, extent: Extent) -> Self {
        Trial { offered, extent, spec: offered.loaded.spec.clone() }
    }

    fn reserve(&mut self, resizing: &Resizing, diameter: f64) -> Option<f64> {
        resizing.apply(diameter, &mut self.spec.bearing);
        let Calculation { loaded, profile, facts: Facts { required, .. }, .. } = self.offered;
        let (extent, experience) = (self.extent, self.offered.experience);
        let inputs = Inputs { spec: &self.spec, loaded, profile: &profile.values, extent, experience };
        let results = kind_of(self.spec.bearing.r#type?).calculate(&mut Sheet::default(), inputs, required);
        reserve(&results.facts, required)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_close, assess};

    #[test]
    fn a_trial_gives_the_reserve_of_a_whole_calculation() {
        let changes = [
            ("", ""),
            ("dg03-2009", "dg03-2000"),
            ("\nmounting:", "\nmethod: {loads: distribution}\nmounting:"),
            ("_clearance: ", "_clearance: 0.5 mm # "),
        ];
        let specs = [
            ("pitch-four-point", None),
            ("two-row-preloaded", None),
            ("yaw-cross-roller", None),
            ("three-row", Some(0)),
        ];
        for ((name, row), (old, new)) in specs.into_iter().flat_map(|spec| changes.map(|change| (spec, change))) {
            let edit = |text: String| text.replacen(old, new, 1);
            let offered = assess(&format!("specs/{name}.yaml"), edit).calculation.unwrap();
            let resizing = Resizing::new(&offered.loaded, &[row]).unwrap();
            let mut trial = Trial::of(&offered, Extent::LifeAndSafety);
            for diameter in [0.7, 1.0, 1.6].map(|factor| factor * resizing.offered().0) {
                let whole = Trial::of(&offered, Extent::Whole).reserve(&resizing, diameter).unwrap();
                assert_close(trial.reserve(&resizing, diameter).unwrap(), whole, 1e-8);
            }
        }
    }
}
