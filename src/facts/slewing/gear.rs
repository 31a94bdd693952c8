//! The forces on the gear's teeth, and the room that it has.

use crate::facts::equations::{self as eq, Equation};
use crate::facts::geometry::{BEARING, Keys, THREE_ROWS};
use crate::facts::inputs::Inputs;
use crate::facts::over_cases::{greatest, least};
use crate::facts::{Friction, Gap, GearFacts, Known, Sheet};
use crate::mechanics::gear;
use crate::spec::{Bearing, BearingType, GearLocation, Loaded};
use crate::units::{Length, Moment, OPEN_END};

pub(in crate::facts) fn gear(sheet: &mut Sheet, Inputs { spec, loaded, .. }: Inputs, friction: &Friction) -> GearFacts {
    let Some(stated) = &spec.gear else {
        let gap = &Gap::Unstated("gear");
        return GearFacts {
            pitch_diameter: Err(gap),
            elements_reach: Err(gap),
            running_force: Err(gap),
            greatest_force: Err(gap),
        };
    };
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
    let elements_reach = location.and_then(|location| Ok(elements_reach(sheet, &diameters(&spec.bearing)?, location)));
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

/// The pitch and element diameter of each row.
fn diameters(bearing: &Bearing) -> Known<Vec<[f64; 2]>> {
    let of_row = |pitch: Option<Length>, element: Option<Length>, keys: &'static Keys| -> Known<[f64; 2]> {
        Ok([pitch.ok_or(&keys.pitch_diameter)?.0, element.ok_or(&keys.element_diameter)?.0])
    };
    if bearing.r#type != Some(BearingType::ThreeRowRoller) {
        return Ok(vec![of_row(bearing.pitch_diameter, bearing.element_diameter, BEARING)?]);
    }
    let rows =
        [&bearing.main_row, &bearing.counter_row, &bearing.radial_row].map(|row| row.clone().unwrap_or_default());
    rows.iter().zip(THREE_ROWS).map(|(row, keys)| of_row(row.pitch_diameter, row.element_diameter, keys)).collect()
}

fn elements_reach(sheet: &mut Sheet, rows: &[[f64; 2]], location: GearLocation) -> Length {
    let terms = rows.iter().copied();
    let reaches = |side: f64| terms.clone().map(|[pitch, diameter]| pitch + side * diameter).collect::<Vec<f64>>();
    match location {
        GearLocation::Internal => sheet.put_over(&eq::INNER_REACH, Length(least(&reaches(-1.0))), &[], terms.clone()),
        GearLocation::External => sheet.put_over(&eq::OUTER_REACH, Length(greatest(&reaches(1.0))), &[], terms.clone()),
    }
}
