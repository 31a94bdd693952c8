//! The screening of each ring's bolts.

use super::prying::with_prying;
use crate::facts::inputs::Inputs;
use crate::facts::over_cases::{all, greatest};
use crate::facts::{CaseFacts, Fact, Gap, Joint, Known, Sheet, equations as eq};
use crate::input::Node;
use crate::mechanics::{Geometry, bolts};
use crate::spec::{Bolts, Loaded, RingSide};
use crate::units::{Area, Force, OPEN_END};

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
pub(in crate::facts) fn joints(sheet: &mut Sheet, inputs: Inputs, pull: Pull) -> Known<Vec<Joint>> {
    let stated = &inputs.spec.bolts;
    if stated.is_empty() {
        return Err(&Gap::Unstated("bolts"));
    }
    note_limits(sheet, stated);
    let rings = [
        (RingSide::Inner, "inner ring", &Gap::Undefined("`bolts` has no entry for the inner ring")),
        (RingSide::Outer, "outer ring", &Gap::Undefined("`bolts` has no entry for the outer ring")),
    ];
    let joints = rings.into_iter().enumerate().map(|(number, (ring, name, gap))| {
        sheet.section(format_args!("Bolts of the {name}"), format_args!("bolts.{number}"));
        let index = stated.iter().position(|bolts| bolts.ring == ring);
        let key = index.map_or("bolts".to_owned(), |index| format!("bolts.{index}"));
        let stated = index.map(|index| &stated[index]).ok_or(gap);
        let preloads = Preloads::of(sheet, stated, upper_end(inputs.loaded, &key));
        let joint = Joint { name: Ok(name.into()), key: Ok(key.into()), ..joint(sheet, stated, preloads, pull) };
        with_prying(sheet, inputs.spec, stated, pull.geometry, joint)
    });
    Ok(joints.collect())
}

fn note_limits(sheet: &mut Sheet, stated: &[Bolts]) {
    let with_circle = stated.iter().filter(|bolts| bolts.circle.is_some()).count();
    if with_circle < stated.len() {
        let which = if with_circle == 0 { "the bolts" } else { "bolts without a circle" };
        let text =
            format!("{which} are screened for opening and proof load only: prying and bolt fatigue need VDI 2230");
        sheet.assume("bolts", text);
    }
    if with_circle > 0 {
        let text = "prying is screened with Schmidt and Neuper's model for tower flanges, without the ring's radial load \
                    and its own stiffness: those and bolt fatigue need VDI 2230";
        sheet.assume("bolts", text);
    }
}

/// Of a preload that is stated as a range, in the entry `key`.
fn upper_end(loaded: &Loaded, key: &str) -> Option<Force> {
    let preload = |root: &Node| Some(root.at(key)?.get("preload")?.number()?.0);
    let (lower, upper) = (preload(&loaded.root)?, preload(loaded.far_root.as_ref()?)?);
    (lower < upper && upper < OPEN_END).then_some(Force(upper))
}

/// The two ends of the scatter of tightening.
#[derive(Clone, Copy)]
struct Preloads {
    least: Known<Force>,
    highest: Known<Force>,
}

impl Preloads {
    fn of(sheet: &mut Sheet, stated: Known<&Bolts>, upper_end: Option<Force>) -> Self {
        let stated = match stated {
            Ok(stated) => stated,
            Err(gap) => return Preloads { least: Err(gap), highest: Err(gap) },
        };
        let tightening = stated.tightening_factor.ok_or(&Gap::Unstated("bolts.tightening_factor"));
        if let Some(fitting) = stated.fitting_preload {
            let least = tightening.map(|it| sheet.put(&eq::LEAST_PRELOAD, Force(fitting.0 / it), &[fitting.0, it]));
            return Preloads { least, highest: Ok(sheet.put(&eq::STATED_HIGHEST_PRELOAD, fitting, &[])) };
        }
        let least = sheet.given(&eq::PRELOAD, stated.preload, &Gap::Unstated("bolts.preload"));
        let highest = least.and_then(|least| match upper_end {
            Some(upper) if upper.0 >= least.0 * tightening.unwrap_or(1.0) => {
                Ok(sheet.put(&eq::STATED_HIGHEST_PRELOAD, upper, &[]))
            }
            _ => Ok(sheet.put(&eq::HIGHEST_PRELOAD, Force(least.0 * tightening?), &[least.0, tightening?])),
        });
        Preloads { least, highest }
    }
}

fn joint(sheet: &mut Sheet, stated: Known<&Bolts>, Preloads { least, highest }: Preloads, pull: Pull) -> Joint {
    let count = stated.and_then(|stated| stated.count.map(f64::from).ok_or(&Gap::Unstated("bolts.count")));
    let tightening_factor = least.and_then(|least| match least.0 > 0.0 {
        true => Ok(sheet.put(&eq::TIGHTENING, highest?.0 / least.0, &[highest?.0, least.0])),
        false => Err(&Gap::Undefined("the bolts have no preload")),
    });
    let tension = stated.and(pull.geometry).and_then(|geometry| {
        let (load, count) = (pull.element_load?, count?);
        let inputs = [load.0, geometry.contact_angle.0, geometry.z(), geometry.i(), count];
        Ok(sheet.put(&eq::TENSION, bolts::tension(geometry, load, count), &inputs))
    });
    let peak_force = tension.and_then(|tension| {
        Ok(sheet.put(&eq::PEAK_FORCE, bolts::peak_force(highest?, tension), &[highest?.0, tension.0]))
    });
    let area = stated.and_then(|stated| stress_area(sheet, stated));
    let proof_load = stated.and_then(|stated| proof_load(sheet, stated, area?));
    let fill = area.and_then(|area| {
        let (pitch, count) = (pull.geometry?.pitch_diameter, count?);
        Ok(sheet.put(&eq::BOLT_FILL, bolts::fill(count, area, pitch), &[count, area.0, pitch.0]))
    });
    let greatest_preload = tension.and_then(|tension| {
        let proof = proof_load?;
        let tightening = tightening_factor.or_else(|gap| stated?.tightening_factor.ok_or(gap))?;
        let preload = bolts::greatest_preload(proof, tightening, tension);
        Ok(sheet.put(&eq::GREATEST_PRELOAD, preload, &[proof.0, tension.0, tightening]))
    });
    let graded_size = stated.and_then(|stated| {
        let size = stated.grade.and(stated.thread()).map(|thread| thread.diameter);
        sheet.given(&eq::BOLT_SIZE, size, &Gap::Undefined("the bolts have no metric size and grade"))
    });
    Joint {
        graded_size,
        fill,
        preload: least,
        highest_preload: highest,
        tightening_factor,
        tension,
        peak_force,
        proof_load,
        greatest_preload,
        ..Fact::blank()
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
