//! What the lever between a raceway and its ring's bolt circle adds to the pull on the bolts.

use crate::facts::{Gap, Joint, Known, Sheet, equations as eq};
use crate::mechanics::Geometry;
use crate::mechanics::bolts::Prying;
use crate::spec::{Bolts, GearLocation, RingSide, Spec};
use crate::units::Length;

/// The height of a standard tooth, in modules. The ring tips about the root of its teeth.
const TOOTH_HEIGHT: f64 = 2.25;

/// `joint` with the facts of prying, if its bolt circle is stated. `row` is the one that lifts the ring.
pub(super) fn with_prying(
    sheet: &mut Sheet,
    spec: &Spec,
    stated: Known<&Bolts>,
    row: Known<&Geometry>,
    joint: Joint,
) -> Joint {
    let Ok(&Bolts { ring, circle: Some(circle), .. }) = stated else { return Joint { has_circle: Ok(false), ..joint } };
    let (side, rim) = match ring {
        RingSide::Inner => (-1.0, spec.bearing.inner_diameter.ok_or(&Gap::Unstated("bearing.inner_diameter"))),
        RingSide::Outer => (1.0, spec.bearing.outer_diameter.ok_or(&Gap::Unstated("bearing.outer_diameter"))),
    };
    let rim_distance = rim.and_then(|rim| {
        let module = module_on(ring, spec)?.0;
        let distance = Length(side * (rim.0 - circle.0) / 2.0 - TOOTH_HEIGHT * module);
        Ok(sheet.put(&eq::RIM_DISTANCE, distance, &[side, rim.0, circle.0, module]))
    });
    let offset = row.map(|row| {
        let pitch = row.pitch_diameter.0;
        sheet.put(&eq::BOLT_OFFSET, Length(side * (circle.0 - pitch) / 2.0), &[side, circle.0, pitch])
    });
    let lever = row.and_then(|row| {
        let (offset, diameter, angle) = (offset?.0, row.element_diameter.0, row.contact_angle);
        let lever = Length((offset - diameter / 2.0 * angle.cos()).max(0.0));
        Ok(sheet.put(&eq::PRYING_LEVER, lever, &[offset, diameter, angle.0]))
    });
    let loaded = lever.and_then(|lever| match rim_distance? {
        rim_distance if rim_distance.0 > 0.0 => Ok((Prying { rim_distance, lever }, joint.tension?)),
        _ => Err(&Gap::Undefined("the bolt circle does not lie within its ring")),
    });
    let inputs = loaded.map_or([0.0; 3], |(prying, tension)| [tension.0, prying.rim_distance.0, prying.lever.0]);
    Joint {
        has_circle: Ok(true),
        offset,
        rim_distance,
        lever,
        prying_force: loaded.map(|(prying, tension)| sheet.put(&eq::PRYING_FORCE, prying.force(tension), &inputs)),
        closing_preload: loaded
            .map(|(prying, tension)| sheet.put(&eq::CLOSING_PRELOAD, prying.closing_preload(tension), &inputs)),
        ..joint
    }
}

/// Zero for a ring without teeth.
fn module_on(ring: RingSide, spec: &Spec) -> Known<Length> {
    let Some(gear) = &spec.gear else { return Ok(Length(0.0)) };
    match (gear.location.ok_or(&Gap::Unstated("gear.location"))?, ring) {
        (GearLocation::Internal, RingSide::Inner) | (GearLocation::External, RingSide::Outer) => {
            gear.module.ok_or(&Gap::Unstated("gear.module"))
        }
        _ => Ok(Length(0.0)),
    }
}
