//! The topics of a bearing with one set of raceways, in their order.

use super::bearing::{Design, SlewingBearing};
use super::bolts::{self, Pull};
use super::case_core::{self, CoreLoad};
use super::claimed_loads::Claims;
use super::rated::DataSheet;
use super::rings::{Rings, RingsRef};
use super::{case, clearance, distribution, equivalent_case, friction, gear, life};
use crate::facts::bearing_kind::BearingResults;
use crate::facts::cases::{CaseKind, Cases, Listed};
use crate::facts::departures::Standards;
use crate::facts::inputs::Inputs;
use crate::facts::{
    Capacity, Distribution, Fact, Facts, Life, Motion, Rating, Required, Sheet, duty_life, equations as eq,
    static_safety,
};
use crate::mechanics::statics;

pub(in crate::facts) fn calculate(
    sheet: &mut Sheet,
    inputs: Inputs,
    required: &Required,
    design: &Design,
) -> BearingResults {
    let bearing = SlewingBearing::new(sheet, inputs, design);
    let raceway = bearing.raceway();
    let geometry = raceway.map(|raceway| &raceway.geometry);

    let weigh = |loads| geometry.map_or(0.0, |geometry| statics::element_load(geometry, loads).0);
    let limit_cases = Cases::of(sheet, inputs.spec, CaseKind::Limit, weigh);
    let (limit, solved_limit) = limit_cases.each(|place, case| case::calculate(sheet, &bearing, place, case));
    let duty_cases = Cases::of(sheet, inputs.spec, CaseKind::Duty, weigh);
    let (duty, solved_duty) = duty_cases.each(|place, case| case::calculate(sheet, &bearing, place, case));
    duty_cases.note_standstill(sheet);

    let safety_factor = static_safety::lowest(sheet, &eq::LOWEST_SAFETY, &limit, |case| case.safety_factor);
    let solved_safety = static_safety::lowest(sheet, &eq::SOLVED_SAFETY, &solved_limit, |case| case.safety_factor);
    let core = case_core::core(sheet, inputs, CoreLoad::of(raceway, &limit), CoreLoad::of(raceway, &duty));

    let equivalent = equivalent_case::equivalent(sheet, &bearing, &duty, inputs.profile.equivalent_case);
    let prorated = duty_life::prorated(sheet, &duty);
    let duty = duty_life::with_damage(sheet, &duty_cases, duty, prorated);
    let claims = Claims::of(inputs, bearing.model().map(RingsRef::OneSet), bearing.surface);
    let limit_list = Listed { cases: &limit_cases, facts: &limit, solved: &solved_limit };
    let duty_list = Listed { cases: &duty_cases, facts: &duty, solved: &solved_duty };
    let element_loads = claims.judge(sheet, limit_list, duty_list);
    let core_factor = |sheet: &mut Sheet| life::core_fatigue_factor(sheet, &duty, &core);
    let factors = life::factors(sheet, inputs, required, bearing.rating, element_loads.life_ratio.ok(), core_factor);
    let by_hand = life::by_hand(sheet, factors, equivalent.basic_life, prorated);
    let solved_life = life::solved(sheet, &duty, &solved_duty, by_hand.factors);
    let adjusted = match bearing.distribution_decides {
        true => life::judged(sheet, solved_life, None),
        false => life::judged(sheet, by_hand.prorated, by_hand.equivalent.ok()),
    };

    let rated = DataSheet::new(inputs, &bearing.geometry).rated(sheet, bearing.rating, &by_hand, limit_list, duty_list);
    let clearance = clearance::clearance(sheet, &bearing, limit_list, duty_list, adjusted);
    let ellipse_reach = distribution::greatest_reach(sheet, &solved_limit, &solved_duty);

    let friction = friction::friction(sheet, &duty);
    let bolts = bolts::joints(sheet, inputs, Pull::of(geometry, &limit, &duty));
    let gear = gear::gear(sheet, inputs, &friction);
    let facts = Facts {
        geometry: bearing.geometry,
        rating: Rating {
            dynamic: bearing.rating.used,
            dynamic_oscillating: equivalent.rating,
            static_axial: bearing.static_rating,
            c90: bearing.rating.c90,
            ..Fact::blank()
        },
        motion: Motion { critical_angle: bearing.critical_angle },
        duty,
        limit,
        equivalent: equivalent.case,
        life: Life { adjusted, ..by_hand },
        capacity: Capacity { safety_factor, hardness_factor: bearing.surface.hardness_factor },
        core,
        friction,
        bolts,
        clearance,
        element_loads,
        gear,
        rated,
        distribution: Distribution {
            decides: Ok(bearing.distribution_decides),
            life: solved_life,
            safety_factor: solved_safety,
            ellipse_reach,
            duty: solved_duty,
            limit: solved_limit,
        },
        ..Fact::blank()
    };
    BearingResults {
        facts,
        rating: bearing.rating,
        computed_static: bearing.static_rating,
        standards: Standards { friction: Some(design.friction), material_factor: None },
        model: bearing.model.map(Rings::OneSet),
    }
}
