//! A supplier's element loads against those of rigid rings, and what that means for the cases that it leaves out.

use crate::facts::cases::Listed;
use crate::facts::duty_life::prorate;
use crate::facts::equations::{self as eq, Equation};
use crate::facts::over_cases::{UNLOADED, greatest, known, least};
use crate::facts::{CaseFacts, ClaimedCase, ClaimedLoads, Fact, Known, Sheet, SolvedCase};
use crate::units::{Hours, Stress};

/// The life of the duty cycle if its cases have these `lives`, over that between rigid rings.
pub(super) fn life_ratio(
    sheet: &mut Sheet,
    equation: &Equation,
    duty: Listed,
    lives: impl Iterator<Item = Known<Hours>>,
) -> Known<f64> {
    let claimed = prorate(sheet, &eq::CLAIMED_PRORATED, duty.facts, lives)?.0;
    let rigid = prorate(sheet, &eq::RIGID_PRORATED, duty.facts, known(duty.solved)?.iter().map(|case| case.life))?.0;
    Ok(sheet.put(equation, claimed / rigid, &[claimed, rigid]))
}

/// Takes each case without element loads to fare as the worst of those with them, so that leaving it out gains nothing.
pub(super) fn with_cases_left_out(
    sheet: &mut Sheet,
    mut loads: ClaimedLoads,
    limit: Listed,
    duty: Listed,
) -> ClaimedLoads {
    if let Err(gap) = loads.life_ratio {
        loads.assumed_life_ratio = assumed_life_ratio(sheet, &loads.duty, duty).or(Err(gap));
    }
    loads.heaviest_left_out = heaviest_left_out(&loads.duty, duty, |case| case.damage.map(|share| share.0))
        .or_else(|| heaviest_left_out(&loads.limit, limit, |case| case.contact_stress.map(|stress| stress.0)))
        .map_or(Fact::blank(), |case| case.name.clone());
    let all = || beside_rigid(&loads.limit, limit).chain(beside_rigid(&loads.duty, duty));
    let factors = all().filter_map(|(claimed, rigid)| Some([rigid.safety_factor.ok()?, claimed.safety_factor.ok()?]));
    let factors: Vec<[f64; 2]> = factors.collect();
    if factors.is_empty() || all().all(|(claimed, _)| claimed.given == Ok(true)) {
        return loads;
    }
    let ratios: Vec<f64> = factors.iter().map(|[rigid, claimed]| rigid / claimed).chain([1.0]).collect();
    let ratio = sheet.put_over(&eq::CLAIMED_LOAD_RATIO, greatest(&ratios), &[], factors.into_iter());
    loads.load_ratio = Ok(ratio);
    for (claimed, listed) in [(&mut loads.limit, limit), (&mut loads.duty, duty)] {
        for (index, (case, rigid)) in claimed.iter_mut().flatten().zip(listed.solved.iter().flatten()).enumerate() {
            let (Ok(name), Ok(false)) = (case.name.clone(), case.given) else { continue };
            listed.cases.place(index, name).open_part(sheet, "the supplier's element loads", "element_loads.");
            case.assumed_safety_factor =
                rigid.safety_factor.map(|factor| sheet.put(&eq::ASSUMED_SAFETY, factor / ratio, &[factor, ratio]));
            case.assumed_core_shear =
                rigid.core_shear.map(|shear| sheet.put(&eq::ASSUMED_SHEAR, Stress(shear.0 * ratio), &[shear.0, ratio]));
        }
    }
    loads
}

/// Lighter cases cannot vouch for a heavier one, in which the structure bends more.
fn heaviest_left_out<'a>(
    claimed: &Known<Vec<ClaimedCase>>,
    listed: Listed<'a>,
    weight: fn(&CaseFacts) -> Known<f64>,
) -> Option<&'a CaseFacts> {
    let with = |given: bool| {
        let cases = claimed.iter().flatten().zip(listed.facts.iter().flatten()).filter(|(it, _)| it.given == Ok(given));
        cases.filter_map(|(_, case)| Some((case, weight(case).ok()?))).max_by(|a, b| a.1.total_cmp(&b.1))
    };
    let ((_, heaviest_given), (left_out, its_weight)) = (with(true)?, with(false)?);
    (its_weight > heaviest_given).then_some(left_out)
}

fn beside_rigid<'a>(
    claimed: &'a Known<Vec<ClaimedCase>>,
    listed: Listed<'a>,
) -> impl Iterator<Item = (&'a ClaimedCase, &'a SolvedCase)> {
    claimed.iter().flatten().zip(listed.solved.iter().flatten())
}

fn assumed_life_ratio(sheet: &mut Sheet, claimed: &Known<Vec<ClaimedCase>>, duty: Listed) -> Known<f64> {
    let lives = beside_rigid(claimed, duty).filter_map(|(case, rigid)| Some([case.life.ok()?.0, rigid.life.ok()?.0]));
    let lives: Vec<[f64; 2]> = lives.collect();
    lives.first().ok_or(UNLOADED)?;
    let ratios: Vec<f64> = lives.iter().map(|[claimed, rigid]| claimed / rigid).collect();
    let worst = sheet.put_over(&eq::WORST_LIFE_RATIO, least(&ratios), &[], lives.into_iter());
    let assumed = |(case, rigid): (&ClaimedCase, &SolvedCase)| match case.given {
        Ok(true) => case.life,
        _ => rigid.life.map(|life| Hours(worst * life.0)),
    };
    life_ratio(sheet, &eq::ASSUMED_RATIO, duty, beside_rigid(claimed, duty).map(assumed))
}
