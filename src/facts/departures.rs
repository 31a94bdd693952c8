//! Where a spec's method or requirements differ from its profile.

use super::Departure;
use super::inputs::Inputs;
use crate::mechanics::subsurface::{self, REFERENCE_HARDNESS};
use crate::spec::LoadMethod;
use crate::units::Measure;

/// Which way a value makes passing easier.
#[derive(Clone, Copy, PartialEq)]
enum Easier {
    Higher,
    Lower,
}

struct Comparison<'a> {
    inputs: Inputs<'a>,
    found: Vec<Departure>,
}

impl Comparison<'_> {
    fn compare<T: Measure>(&mut self, key: &str, stated: Option<T>, standard: Option<T>, easier: Easier) {
        let (Some(stated), Some(standard)) = (stated, standard) else { return };
        if (stated.get() - standard.get()).abs() > 1e-9 * standard.get() {
            let is_lenient = (stated.get() > standard.get()) == (easier == Easier::Higher);
            self.add(key, &self.inputs.show(stated), &self.inputs.show(standard), is_lenient);
        }
    }

    fn add(&mut self, key: &str, stated: &str, standard: &str, is_lenient: bool) {
        self.found.push(Departure {
            key: Ok(key.into()),
            stated: Ok(stated.into()),
            standard: Ok(standard.into()),
            lenient: Ok(is_lenient),
            added_by_offer: Ok(self.inputs.loaded.is_added_by_offer(key)),
        });
    }
}

/// The profile's values that depend on the bearing.
pub(super) struct Standards {
    pub friction: Option<f64>,
    pub material_factor: Option<f64>,
}

pub(super) fn departures(inputs: Inputs, standards: &Standards) -> Vec<Departure> {
    use Easier::{Higher, Lower};
    let (spec, profile) = (inputs.spec, inputs.profile);
    let (method, required) = (&spec.method, &spec.requirements);
    // With no structure stated, the factor is held against the profile's harshest.
    let structure =
        spec.mounting.structure.map_or(profile.lattice_tower_factor, |structure| profile.structure_factor(structure));
    let allowable = |at_reference| {
        Some(subsurface::allowable(at_reference, spec.heat_treatment.core_hardness.unwrap_or(REFERENCE_HARDNESS)))
    };

    let mut list = Comparison { inputs, found: Vec::new() };
    list.compare("requirements.life", required.life, profile.life, Lower);
    list.compare("requirements.reliability", required.reliability, Some(profile.reliability), Lower);
    list.compare(
        "requirements.static_safety_factor",
        required.static_safety_factor,
        Some(profile.static_safety_factor),
        Lower,
    );
    list.compare("method.moment_factor", method.moment_factor, Some(profile.moment_factor), Lower);
    list.compare("method.lubrication_factor", method.lubrication_factor, Some(profile.lubrication_factor), Higher);
    list.compare("method.structure_factor", method.structure_factor, Some(structure), Higher);
    list.compare("method.friction_coefficient", method.friction_coefficient, standards.friction, Lower);
    list.compare("method.yield_shear", method.yield_shear, allowable(profile.yield_shear), Higher);
    list.compare("method.fatigue_shear", method.fatigue_shear, allowable(profile.fatigue_shear), Higher);
    list.compare("method.material_factor", method.material_factor, standards.material_factor, Higher);
    list.compare("method.useful_life_factor", method.useful_life_factor, Some(1.0), Higher);
    if method.loads == Some(LoadMethod::Distribution) {
        list.add("method.loads", "distribution", "formula", false);
    }
    if let Some(proven) = &method.proven_by {
        list.add("method.proven_by", &format!("{} in service", inputs.show(proven.service)), "none", false);
    }
    let is_named = spec.profile.as_ref().is_some_and(|name| name.eq_ignore_ascii_case(&profile.name));
    if let Some(current) =
        profile.superseded_by.as_ref().filter(|_| is_named && inputs.loaded.is_added_by_offer("profile"))
    {
        list.add("profile", &profile.name, current, true);
    }
    list.found
}
