//! The forces on the gear's teeth, and the room that it has.

use crate::facts::equations::{self as eq, Equation};
use crate::facts::inputs::Inputs;
use crate::facts::over_cases::{greatest, least};
use crate::facts::{Fact, Friction, Gap, GearFacts, Known, Sheet};
use crate::mechanics::{Geometry, gear};
use crate::spec::{GearLocation, Loaded};
use crate::units::{Length, Moment, OPEN_END};

/// Blank unless the spec states a gear.
pub(in crate::facts) fn gear(
    sheet: &mut Sheet,
    Inputs { spec, loaded, .. }: Inputs,
    rows: Known<Vec<&Geometry>>,
    friction: &Friction,
) -> GearFacts {
    let Some(stated) = &spec.gear else { return Fact::blank() };
    sheet.topic("Gear");
    if spec.drive.pinions.is_none() {
        sheet.assume("drive", "drive.pinions is not stated: one pinion takes the whole torque");
    }
    let pinions = f64::from(spec.drive.pinions.unwrap_or(1));
    let pitch_diameter = stated.module.ok_or(&Gap::Unstated("gear.module")).and_then(|module| {
        let teeth = f64::from(stated.teeth.ok_or(&Gap::Unstated("gear.teeth"))?);
        Ok(sheet.put(&eq::GEAR_DIAMETER, Length(module.0 * teeth), &[module.0, teeth]))
    });
    let mut force = |equation: &Equation, torque: Known<Moment>| {
        let (diameter, torque) = (pitch_diameter?, torque?);
        Ok(sheet.put(equation, gear::tooth_force(torque, diameter, pinions), &[torque.0, diameter.0, pinions]))
    };
    let running_force = force(&eq::RUNNING_FORCE, friction.starting_torque);
    let greatest_force = force(&eq::GREATEST_FORCE, greatest_torque(loaded));
    let location = stated.location.ok_or(&Gap::Unstated("gear.location"));
    let elements_reach = location.and_then(|location| Ok(elements_reach(sheet, &rows?, location)));
    GearFacts { pitch_diameter, elements_reach, running_force, greatest_force }
}

/// A range is also calculated at its upper end, but a lower bound alone has none.
fn greatest_torque(loaded: &Loaded) -> Known<Moment> {
    let far_end = loaded.far_root.as_ref().and_then(|root| root.at("drive.torque")?.number());
    if far_end.is_some_and(|(torque, _)| torque >= OPEN_END) {
        return Err(&Gap::Undefined(
            "`drive.torque` gives only the least torque, and the teeth must bear the greatest",
        ));
    }
    loaded.spec.drive.torque.ok_or(&Gap::Unstated("drive.torque"))
}

fn elements_reach(sheet: &mut Sheet, rows: &[&Geometry], location: GearLocation) -> Length {
    let terms = rows.iter().map(|row| [row.pitch_diameter.0, row.element_diameter.0]);
    let reaches = |side: f64| terms.clone().map(|[pitch, diameter]| pitch + side * diameter).collect::<Vec<f64>>();
    match location {
        GearLocation::Internal => sheet.put_over(&eq::INNER_REACH, Length(least(&reaches(-1.0))), &[], terms.clone()),
        GearLocation::External => sheet.put_over(&eq::OUTER_REACH, Length(greatest(&reaches(1.0))), &[], terms.clone()),
    }
}
