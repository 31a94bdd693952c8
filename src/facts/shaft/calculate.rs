//! The topics of a shaft bearing, in their order.

use super::assembly::{Assembly, Layout};
use super::support::MainBearing;
use super::{case, life};
use crate::facts::bearing_kind::BearingResults;
use crate::facts::cases::{CaseKind, Cases};
use crate::facts::departures::Standards;
use crate::facts::inputs::Inputs;
use crate::facts::{Capacity, Fact, Facts, Gap, Required, Sheet, duty_life, equations as eq, static_safety};
use crate::mechanics::Loads;

pub(in crate::facts) fn calculate(
    sheet: &mut Sheet,
    inputs: Inputs,
    required: &Required,
    main: MainBearing,
    layout: Layout,
) -> BearingResults {
    let assembly = Assembly::new(sheet, main.support, layout, inputs.profile.method);
    let weigh = |loads: Loads| loads.radial.0 + loads.axial.0;
    let limit_cases = Cases::of(sheet, inputs.spec, CaseKind::Limit, weigh);
    let (limit, _) = limit_cases.each(|place, case| case::calculate(sheet, &assembly, place, case));
    let duty_cases = Cases::of(sheet, inputs.spec, CaseKind::Duty, weigh);
    let (duty, part_lives) = duty_cases.each(|place, case| case::calculate(sheet, &assembly, place, case));
    let safety_factor = static_safety::lowest(sheet, &eq::LOWEST_SAFETY, &limit, |case| case.safety_factor);

    let prorated = duty_life::prorated(sheet, &duty);
    let duty = duty_life::with_damage(sheet, &duty_cases, duty, prorated);
    let life = life::life(sheet, inputs, required, prorated);
    let rows = life::parts(sheet, &assembly, &duty, &part_lives.unwrap_or_default(), &life);
    if inputs.loaded.root.get("heat_treatment").is_some() {
        let text = "case depth and core hardness are not judged: the ratings of shaft bearings assume fully hardened bearing steel";
        sheet.assume("heat_treatment", text);
    }
    BearingResults {
        facts: Facts {
            geometry: main.geometry,
            rating: main.rating,
            duty,
            limit,
            life,
            capacity: Capacity { safety_factor, ..Fact::blank() },
            rows: Ok(rows),
            ..Fact::blank()
        },
        rating: main.dynamic,
        computed_static: main.computed_static,
        standards: Standards { friction: None, material_factor: Some(life::standard_material_factor(inputs)) },
        model: Err(&Gap::Undefined("load curves are drawn for pitch and yaw bearings only")),
    }
}
