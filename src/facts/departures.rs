//! Where a spec's method or requirements differ from its profile.

use super::Departure;
use super::work::Work;
use crate::mechanics::subsurface::{self, REFERENCE_HARDNESS};
use crate::spec::{BearingType, LoadMethod};
use crate::units::Measure;

/// Which way a value makes passing easier.
#[derive(Clone, Copy, PartialEq)]
enum Easier {
    Higher,
    Lower,
}

struct Comparison<'a, 'b> {
    work: &'a Work<'b>,
    found: Vec<Departure>,
}

impl Comparison<'_, '_> {
    fn compare<T: Measure>(&mut self, key: &str, stated: Option<T>, standard: Option<T>, easier: Easier) {
        let (Some(stated), Some(standard)) = (stated, standard) else { return };
        if (stated.get() - standard.get()).abs() > 1e-9 * standard.get() {
            let is_lenient = (stated.get() > standard.get()) == (easier == Easier::Higher);
            self.add(key, &self.work.show(stated), &self.work.show(standard), is_lenient);
        }
    }

    fn is_added_by_offer(&self, key: &str) -> bool {
        let root = &self.work.loaded.root;
        root.get("extends").is_some() && root.at(key).is_some_and(|value| value.span.file == root.span.file)
    }

    fn add(&mut self, key: &str, stated: &str, standard: &str, is_lenient: bool) {
        self.found.push(Departure {
            key: Ok(key.into()),
            stated: Ok(stated.into()),
            standard: Ok(standard.into()),
            lenient: Ok(is_lenient),
            added_by_offer: Ok(self.is_added_by_offer(key)),
        });
    }
}

pub(super) fn derive(work: &mut Work) {
    use Easier::{Higher, Lower};
    let (spec, profile) = (work.spec, work.profile);
    let (method, required) = (&spec.method, &spec.requirements);
    let friction =
        if work.bearing_type == BearingType::FourPointBall { profile.ball_friction } else { profile.roller_friction };
    // With no structure stated, the factor is held against the profile's harshest.
    let structure =
        spec.mounting.structure.map_or(profile.lattice_tower_factor, |structure| profile.structure_factor(structure));
    let allowable = |at_reference| {
        Some(subsurface::allowable(at_reference, spec.heat_treatment.core_hardness.unwrap_or(REFERENCE_HARDNESS)))
    };

    let mut list = Comparison { work, found: Vec::new() };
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
    list.compare("method.friction_coefficient", method.friction_coefficient, Some(friction), Lower);
    list.compare("method.yield_shear", method.yield_shear, allowable(profile.yield_shear), Higher);
    list.compare("method.fatigue_shear", method.fatigue_shear, allowable(profile.fatigue_shear), Higher);
    list.compare("method.material_factor", method.material_factor, Some(work.standard_material_factor()), Higher);
    list.compare("method.useful_life_factor", method.useful_life_factor, Some(1.0), Higher);
    if method.loads == Some(LoadMethod::Distribution) {
        list.add("method.loads", "distribution", "formula", false);
    }
    let is_named = spec.profile.as_ref().is_some_and(|name| name.eq_ignore_ascii_case(&profile.name));
    if let Some(current) = profile.superseded_by.as_ref().filter(|_| is_named && list.is_added_by_offer("profile")) {
        list.add("profile", &profile.name, current, true);
    }
    work.facts.departures = Ok(list.found);
}
