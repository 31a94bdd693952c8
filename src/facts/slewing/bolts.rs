//! The screening of each ring's bolts.

use crate::facts::over_cases::{all, greatest};
use crate::facts::{CaseFacts, Gap, Joint, Known, Sheet, equations as eq};
use crate::mechanics::{Geometry, bolts};
use crate::spec::{Bolts, RingSide};
use crate::units::{Area, Force};

/// The element load that pulls on the bolts, and the row that carries it.
#[derive(Clone, Copy)]
pub(in crate::facts) struct Pull<'a> {
    pub geometry: Known<&'a Geometry>,
    pub element_load: Known<Force>,
}

impl<'a> Pull<'a> {
    pub fn of(geometry: Known<&'a Geometry>, limit: &Known<Vec<CaseFacts>>, duty: &Known<Vec<CaseFacts>>) -> Self {
        let heaviest = |cases| all(cases, |case: &CaseFacts| case.element_load).map(|loads| greatest(&loads));
        let element_load = heaviest(limit).and_then(|limit| Ok(Force(greatest(&[limit, heaviest(duty)?]))));
        Pull { geometry, element_load }
    }
}

/// Both rings are always listed, so that a ring without bolts is unchecked rather than overlooked.
pub(in crate::facts) fn joints(sheet: &mut Sheet, stated: &[Bolts], pull: Pull) -> Known<Vec<Joint>> {
    if stated.is_empty() {
        return Err(&Gap::Unstated("bolts"));
    }
    sheet.assume(
        "bolts",
        "the bolts are screened for opening and proof load only: prying and bolt fatigue need VDI 2230",
    );
    let rings = [
        (RingSide::Inner, "inner ring", &Gap::Undefined("`bolts` has no entry for the inner ring")),
        (RingSide::Outer, "outer ring", &Gap::Undefined("`bolts` has no entry for the outer ring")),
    ];
    let joints = rings.into_iter().enumerate().map(|(number, (ring, name, gap))| {
        sheet.section(format_args!("Bolts of the {name}"), format_args!("bolts.{number}"));
        let index = stated.iter().position(|bolts| bolts.ring == ring);
        let key = index.map_or("bolts".to_owned(), |index| format!("bolts.{index}"));
        let stated = index.map(|index| &stated[index]).ok_or(gap);
        joint(sheet, stated, pull, name, &key)
    });
    Ok(joints.collect())
}

fn joint(sheet: &mut Sheet, stated: Known<&Bolts>, pull: Pull, name: &str, key: &str) -> Joint {
    let preload = stated.and_then(|bolts| sheet.given(&eq::PRELOAD, bolts.preload, &Gap::Unstated("bolts.preload")));
    let tightening = stated.and_then(|bolts| bolts.tightening_factor.ok_or(&Gap::Unstated("bolts.tightening_factor")));
    let tension = stated.and_then(|stated| {
        let (geometry, load, count) =
            (pull.geometry?, pull.element_load?, f64::from(stated.count.ok_or(&Gap::Unstated("bolts.count"))?));
        let inputs = [load.0, geometry.contact_angle.0, geometry.z(), geometry.i(), count];
        Ok(sheet.put(&eq::TENSION, bolts::tension(geometry, load, count), &inputs))
    });
    let peak_force = tension.and_then(|tension| {
        let (preload, tightening) = (preload?, tightening?);
        Ok(sheet.put(
            &eq::PEAK_FORCE,
            bolts::peak_force(preload, tightening, tension),
            &[preload.0, tightening, tension.0],
        ))
    });
    let area = stated.and_then(|stated| stress_area(sheet, stated));
    let proof_load = stated.and_then(|stated| proof_load(sheet, stated, area?));
    let fill = area.and_then(|area| {
        let (pitch, count) =
            (pull.geometry?.pitch_diameter, f64::from(stated?.count.ok_or(&Gap::Unstated("bolts.count"))?));
        Ok(sheet.put(&eq::BOLT_FILL, bolts::fill(count, area, pitch), &[count, area.0, pitch.0]))
    });
    let greatest_preload = tension.and_then(|tension| {
        let (proof, tightening) = (proof_load?, tightening?);
        Ok(sheet.put(
            &eq::GREATEST_PRELOAD,
            bolts::greatest_preload(proof, tightening, tension),
            &[proof.0, tension.0, tightening],
        ))
    });
    let graded_size = stated.and_then(|stated| {
        let size = stated.grade.and(stated.thread()).map(|thread| thread.diameter);
        sheet.given(&eq::BOLT_SIZE, size, &Gap::Undefined("the bolts have no metric size and grade"))
    });
    Joint {
        name: Ok(name.into()),
        key: Ok(key.into()),
        graded_size,
        fill,
        preload,
        tension,
        peak_force,
        proof_load,
        greatest_preload,
    }
}

fn stress_area(sheet: &mut Sheet, stated: &Bolts) -> Known<Area> {
    let from_thread =
        stated.thread().map(|it| sheet.put(&eq::STRESS_AREA, it.stress_area(), &[it.diameter.0, it.pitch.0]));
    from_thread.or(stated.stress_area).ok_or(&Gap::Unstated("bolts.size"))
}

fn proof_load(sheet: &mut Sheet, stated: &Bolts, area: Area) -> Known<Force> {
    let thread = stated.thread();
    let from_grade = stated.grade.map(|grade| bolts::proof_stress(grade.class(), thread.map(|thread| thread.diameter)));
    let stress = from_grade.or(stated.proof_stress).ok_or(&Gap::Unstated("bolts.grade"))?;
    Ok(sheet.put(&eq::PROOF_LOAD, Force(area.0 * stress.0), &[area.0, stress.0]))
}
