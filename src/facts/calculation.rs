//! All that follows from one spec under one profile.

use std::sync::Arc;

use super::inputs::{Experience, Extent, Inputs};
use super::kinds::kind_of;
use super::{
    Datum, Fact, Facts, Known, Sheet, claims, departures, duty_life, estimate, geometry, rated_shaft, rating,
    requirements, slewing, unstated,
};
use crate::document::Assumption;
use crate::input::Node;
use crate::spec::{BearingType, Loaded, Profile};

pub struct Calculation {
    pub loaded: Loaded,
    pub profile: Arc<Profile>,
    pub facts: Facts,
    pub assumptions: Vec<Assumption>,
    pub sheet: Sheet,
    /// Keys of `bearing` that say the same in two ways: the one that the facts rest on, and the other.
    pub competing_keys: Vec<(&'static str, &'static str)>,
    /// For plots of a slewing bearing whose geometry is known.
    pub(super) model: Known<slewing::Rings>,
    pub(super) experience: Option<Experience>,
}

impl Calculation {
    /// Computes every fact that the spec's values allow. `sheet` receives each step, if it is recording.
    pub fn new(loaded: Loaded, bearing_type: BearingType, profile: Arc<Profile>, mut sheet: Sheet) -> Self {
        let (spec, extent) = (&loaded.spec, Extent::Whole);
        let experience = Experience::of(&loaded, &profile.values);
        let inputs = Inputs { spec, loaded: &loaded, profile: &profile.values, extent, experience };
        let required = requirements::required(&mut sheet, inputs);
        let nominal_angle = geometry::nominal_angle(&mut sheet, &loaded);
        let results = kind_of(bearing_type).calculate(&mut sheet, inputs, &required);
        let mut facts = results.facts;
        let static_rating = facts.rating.static_axial.or(facts.rating.static_radial);
        facts.rating.required_dynamic =
            rating::required_dynamic(&mut sheet, results.rating, facts.life.adjusted, &required).or(Fact::blank());
        facts.rating.required_static =
            rating::required_static(&mut sheet, static_rating, facts.capacity.safety_factor, &required)
                .or(Fact::blank());
        facts.claims =
            claims::claims(&mut sheet, inputs, results.rating, results.computed_static, facts.geometry.conformity);
        facts.life.costliest_factors = Ok(duty_life::costliest_factors(&facts.life, inputs).into());
        facts.departures = Ok(departures::departures(inputs, &results.standards));
        facts.required = required;
        facts.geometry.nominal_angle = nominal_angle;
        if bearing_type.is_slewing() {
            facts.life.without_experience = slewing::life::without_experience(&mut sheet, &facts.life);
            facts.estimate = estimate::estimate(&mut sheet, inputs, bearing_type, &facts);
        } else {
            facts.rated = rated_shaft::rated(&mut sheet, inputs, bearing_type, &facts.required);
        }
        unstated::note(&mut sheet, inputs, bearing_type);
        let placed = |(key, text)| Assumption { text, span: Some(loaded.root.place(key)), key: Some(key) };
        let assumptions = sheet.assumptions.drain(..).map(placed).collect();
        let competing_keys = results.model.iter().filter_map(slewing::Rings::competing_keys).collect();
        Calculation { competing_keys, loaded, profile, facts, assumptions, sheet, model: results.model, experience }
    }

    /// The same calculation with `change` made to the spec's tree, unless that leaves no spec.
    pub fn varied(&self, change: &dyn Fn(&mut Node), sheet: Sheet) -> Option<Calculation> {
        let loaded = self.loaded.varied(change)?;
        let bearing_type = loaded.spec.bearing.r#type?;
        Some(Calculation::new(loaded, bearing_type, self.profile.clone(), sheet))
    }

    /// The fact at `path`, or under `spec.` or `profile.` their value.
    pub fn datum(&self, path: &str) -> Datum<'_> {
        match path.split_once('.') {
            Some(("spec", key)) => Datum::from(&self.loaded.root).at(key),
            Some(("profile", key)) => Datum::from(&self.profile.root).at(key),
            _ => Datum::Record(&self.facts).at(path),
        }
    }
}
