//! The life and the static safety of shaft bearings by the maker's own ratings, where the geometry gives others.

use crate::facts::inputs::Inputs;
use crate::facts::kinds::kind_of;
use crate::facts::{Fact, Facts, Rated, Required, Sheet, equations as eq};
use crate::spec::BearingType;
use crate::units::Force;

pub(super) fn rated(sheet: &mut Sheet, inputs: Inputs, kind: BearingType, required: &Required) -> Rated {
    let claims = &inputs.spec.claims;
    let mut with_claims = |words: &str, main: Option<Force>, paired: Option<Force>| -> Option<Facts> {
        // A claim takes the place of a rating that cannot be computed.
        let mut spec = inputs.spec.clone();
        let bearings = [(main, Some(&mut spec.bearing)), (paired, spec.paired_bearing.as_mut())];
        let counts = bearings.into_iter().filter_map(|(claim, bearing)| claim.and(bearing)?.elements_per_row.take());
        if counts.count() == 0 {
            return None;
        }
        let mut steps = sheet.fresh();
        let facts = kind_of(kind).calculate(&mut steps, Inputs { spec: &spec, ..inputs }, required).facts;
        sheet.add_differences(words, steps);
        Some(facts)
    };
    let dynamic = with_claims("with the maker's dynamic rating", claims.dynamic_rating, claims.paired_dynamic_rating);
    let stationary = with_claims("with the maker's static rating", claims.static_rating, claims.paired_static_rating);
    let life = dynamic.map_or(Fact::blank(), |facts| facts.life.adjusted);
    let safety_factor = stationary.map_or(Fact::blank(), |facts| facts.capacity.safety_factor);
    if life.is_ok() || safety_factor.is_ok() {
        sheet.topic("The maker's own limits");
    }
    Rated {
        life: life.map(|life| sheet.put(&eq::RATED_SHAFT_LIFE, life, &[])),
        safety_factor: safety_factor.map(|factor| sheet.put(&eq::RATED_SHAFT_SAFETY, factor, &[])),
        ..Fact::blank()
    }
}
