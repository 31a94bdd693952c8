//! What the bearing must reach.

use super::equations::{self as eq, Equation};
use super::inputs::Inputs;
use super::{Gap, Required, Sheet};
use crate::units::Measure;

pub(super) fn required(sheet: &mut Sheet, inputs: Inputs) -> Required {
    sheet.topic("Requirements");
    let (stated, profile) = (&inputs.spec.requirements, inputs.profile);
    let life = stated.life.or(profile.life).ok_or(&Gap::Unstated("requirements.life"));
    Required {
        life: life.map(|life| requirement(sheet, inputs, &eq::REQUIRED_LIFE, "requirements.life", stated.life, life)),
        reliability: Ok(requirement(
            sheet,
            inputs,
            &eq::RELIABILITY,
            "requirements.reliability",
            stated.reliability,
            profile.reliability,
        )),
        safety_factor: Ok(requirement(
            sheet,
            inputs,
            &eq::REQUIRED_SAFETY,
            "requirements.static_safety_factor",
            stated.static_safety_factor,
            profile.static_safety_factor,
        )),
    }
}

fn requirement<T: Measure>(
    sheet: &mut Sheet,
    inputs: Inputs,
    equation: &Equation,
    path: &'static str,
    stated: Option<T>,
    standard: T,
) -> T {
    if stated.is_none() {
        sheet.assume(path, format!("{path} is not stated: the profile's {} is used", inputs.show(standard)));
    }
    sheet.chosen(equation, stated, standard)
}
