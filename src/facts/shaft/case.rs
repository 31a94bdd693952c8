//! One load case of a shaft bearing: the load on each row, static safety, and each row's life.

use super::assembly::{Assembly, Layout, Part};
use crate::facts::cases::{Place, loads_of, stated_facts};
use crate::facts::over_cases::{UNLOADED, greatest, least};
use crate::facts::{CaseFacts, Gap, Known, Sheet, equations as eq};
use crate::mechanics::{life, shaft};
use crate::spec::Case;
use crate::units::{Force, Hours, Stress};

/// The radial and axial load on one bearing.
type Burden = (Force, Force);

/// The case's facts, and the basic life of each part in it.
pub(super) fn calculate(
    sheet: &mut Sheet,
    assembly: &Assembly,
    place: &Place,
    case: &Case,
) -> (CaseFacts, Vec<Known<Hours>>) {
    let mut facts = stated_facts(sheet, place, case);
    let shares = shares(sheet, assembly, case);
    let shares = shares.as_deref().map_err(|gap| *gap);
    let loads = shares.and_then(|shares| equivalent_loads(sheet, assembly, shares));
    let loads = loads.as_deref().map_err(|gap| *gap);
    facts.equivalent_load = loads.map(|loads| {
        sheet.put_over(&eq::GREATEST_ROW_LOAD, Force(greatest(loads)), &[], loads.iter().map(|load| [load.0]))
    });
    facts.load_ratio = loads.and_then(|loads| {
        let terms: Vec<[f64; 2]> =
            loads.iter().zip(&assembly.parts).map(|(load, part)| Ok([load.0, part.rating?.0])).collect::<Known<_>>()?;
        let ratios: Vec<f64> =
            terms.iter().map(|[load, rating]| load * shaft::basis_ratio(life::ROLLER_EXPONENT) / rating).collect();
        Ok(sheet.put_over(&eq::LOAD_RATIO, greatest(&ratios), &[], terms.into_iter()))
    });
    facts.safety_factor = shares.and_then(|shares| safety_factor(sheet, assembly, shares));
    facts.contact_stress = match facts.safety_factor {
        Err(gap) if gap == UNLOADED => Ok(Stress(0.0)),
        factor => factor.map(|factor| sheet.put(&eq::SHAFT_STRESS, shaft::contact_stress(factor), &[factor])),
    };

    let speed = facts.speed.ok().filter(|_| facts.moving == Ok(true)).ok_or(&Gap::Undefined("the case does not move"));
    let part_life = |(index, part): (usize, &Part)| {
        let (speed, rating, load) = (speed?.per_minute, part.rating?, loads?[index]);
        let hours = life::hours(life::millions(rating, load, life::ROLLER_EXPONENT), speed);
        if load.0 == 0.0 { Err(UNLOADED) } else { Ok(sheet.put(&eq::ROW_CASE_LIFE, hours, &[rating.0, load.0, speed])) }
    };
    let lives: Vec<Known<Hours>> = assembly.parts.iter().enumerate().map(part_life).collect();
    facts.life = super::life::together(sheet, lives.clone());
    (facts, lives)
}

fn shares(sheet: &mut Sheet, assembly: &Assembly, case: &Case) -> Known<Vec<Burden>> {
    let loads = loads_of(case);
    if !matches!(assembly.layout, Layout::Pair(_)) {
        return Ok(vec![(loads.radial, loads.axial)]);
    }
    let radial =
        [loads.radial, sheet.put(&eq::PAIRED_RADIAL, Force(case.paired_radial.unwrap_or_default().0.abs()), &[])];
    let tapers = [assembly.taper(0)?, assembly.taper(1)?];
    let induced = [0, 1].map(|side| {
        let taper = tapers[side];
        sheet.put(
            &eq::INDUCED_THRUST,
            taper.induced_thrust(radial[side]),
            &[taper.induction, radial[side].0, taper.factor],
        )
    });
    let external = case.axial.unwrap_or_default();
    let thrusts = shaft::pair_thrusts(induced, external);
    let share = |(side, toward): (usize, f64)| {
        (radial[side], sheet.put(&eq::PAIR_THRUST, thrusts[side], &[induced[side].0, induced[1 - side].0, toward]))
    };
    Ok([external.0, -external.0].into_iter().enumerate().map(share).collect())
}

/// P of each part.
fn equivalent_loads(sheet: &mut Sheet, assembly: &Assembly, shares: &[Burden]) -> Known<Vec<Force>> {
    let (radial, axial) = shares[0];
    let one_row = |sheet: &mut Sheet, side: usize| {
        let (taper, (radial, axial)) = (assembly.taper(side)?, shares[side]);
        Ok(sheet.put(&eq::ONE_ROW_LOAD, taper.one_row(radial, axial), &[radial.0, taper.factor, axial.0]))
    };
    Ok(match assembly.layout {
        Layout::Cylindrical => vec![sheet.put(&eq::RADIAL_ONLY, radial, &[radial.0])],
        Layout::OneRow => vec![one_row(sheet, 0)?],
        Layout::Pair(_) => vec![one_row(sheet, 0)?, one_row(sheet, 1)?],
        Layout::Whole => {
            let angle = assembly.supports[0].angle?;
            vec![sheet.put(
                &eq::WHOLE_LOAD,
                shaft::whole_bearing_load(radial, axial, angle),
                &[radial.0, axial.0, angle.0],
            )]
        }
        Layout::TwoRows => {
            let taper = assembly.taper(0)?;
            let ([seated, other], inputs) = (taper.two_rows(radial, axial), [radial.0, taper.factor, axial.0]);
            let equation =
                if taper.unloads_second_row(radial, axial) { &eq::ONE_ROW_LOAD } else { &eq::SEATED_ROW_LOAD };
            vec![sheet.put(equation, seated, &inputs), sheet.put(&eq::OTHER_ROW_LOAD, other, &inputs)]
        }
    })
}

fn safety_factor(sheet: &mut Sheet, assembly: &Assembly, shares: &[Burden]) -> Known<f64> {
    let mut terms = Vec::new();
    for (support, &(radial, axial)) in assembly.supports.iter().zip(shares) {
        let (rating, angle) = (support.static_rating?, support.angle?);
        let equation = if support.rows == 1 { &eq::ONE_ROW_STATIC_LOAD } else { &eq::WHOLE_STATIC_LOAD };
        let load = match assembly.layout {
            Layout::Cylindrical => radial,
            _ => sheet.put(
                equation,
                shaft::static_load(radial, axial, angle, support.rows),
                &[radial.0, axial.0, angle.0],
            ),
        };
        terms.extend((load.0 != 0.0).then_some([rating.0, load.0]));
    }
    let factors: Vec<f64> = terms.iter().map(|[rating, load]| rating / load).collect();
    factors.first().ok_or(UNLOADED)?;
    Ok(sheet.put_over(&eq::SHAFT_SAFETY, least(&factors), &[], terms.into_iter()))
}
