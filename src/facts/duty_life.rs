//! From the lives of single cases to that of the duty cycle.

use super::cases::Cases;
use super::equations::{self as eq, Equation};
use super::inputs::Inputs;
use super::over_cases::{UNLOADED, known};
use super::{CaseFacts, Gap, Known, Life, Required, Sheet};
use crate::mechanics::life;
use crate::spec::ProfileValues;
use crate::units::{Hours, Share, listed, significant};

pub(super) const NOTHING_MOVES: &Gap = &Gap::Undefined("no duty case moves, so there is no fatigue life to rate");

/// The time share and life of each case that does damage.
pub(super) fn moving_lives<'a>(
    cases: impl Iterator<Item = (&'a CaseFacts, Known<Hours>)>,
) -> Known<Vec<(Share, Hours)>> {
    let mut moving = cases.filter(|(case, _)| case.moving == Ok(true)).peekable();
    moving.peek().ok_or(NOTHING_MOVES)?;
    let damaging = moving.filter(|(_, life)| *life != Err(UNLOADED)).map(|(case, life)| Ok((case.time?, life?)));
    Some(damaging.collect::<Known<Vec<_>>>()?)
        .filter(|terms| !terms.is_empty())
        .ok_or(&Gap::Undefined("no moving duty case carries a load"))
}

/// The life of the duty cycle if its cases have these `lives`.
pub(super) fn prorate(
    sheet: &mut Sheet,
    equation: &Equation,
    duty: &Known<Vec<CaseFacts>>,
    lives: impl Iterator<Item = Known<Hours>>,
) -> Known<Hours> {
    let terms = moving_lives(known(duty)?.iter().zip(lives))?;
    let hours = life::prorated(terms.iter().copied());
    Ok(sheet.put_over(equation, hours, &[], terms.iter().map(|(time, life)| [time.0, life.0])))
}

/// The duty cycle's life without factors, from each case's `life`.
pub(super) fn prorated(sheet: &mut Sheet, duty: &Known<Vec<CaseFacts>>) -> Known<Hours> {
    sheet.topic("Life");
    prorate(sheet, &eq::PRORATED_BASIC, duty, duty.iter().flatten().map(|case| case.life))
}

/// `duty` with each case's share of the damage that gives the life `total`.
pub(super) fn with_damage(
    sheet: &mut Sheet,
    cases: &Cases,
    duty: Known<Vec<CaseFacts>>,
    total: Known<Hours>,
) -> Known<Vec<CaseFacts>> {
    let mut duty = duty?;
    for (index, case) in duty.iter_mut().enumerate() {
        if let (Ok(name), Ok(time), Ok(life), Ok(total)) = (&case.name, case.time, case.life, total) {
            cases.place(index, name.clone()).open(sheet);
            case.damage = Ok(sheet.put(&eq::DAMAGE, Share(time.0 / life.0 * total.0), &[time.0, life.0, total.0]));
        }
    }
    Ok(duty)
}

pub(super) fn reliability_factor(sheet: &mut Sheet, required: &Required, profile: &ProfileValues) -> Known<f64> {
    let (reliability, floor) = (required.reliability?, profile.reliability_floor);
    Ok(sheet.put(&eq::RELIABILITY_FACTOR, life::reliability_factor(reliability, floor), &[floor, reliability.0]))
}

/// A basic life times the product of the life factors.
pub(super) fn adjusted(
    sheet: &mut Sheet,
    equation: &Equation,
    factors: Known<f64>,
    basic: Known<Hours>,
) -> Known<Hours> {
    let (basic, factors) = (basic?, factors?);
    Ok(sheet.put(equation, Hours(factors * basic.0), &[factors, basic.0]))
}

/// The two factors that shorten the life most, as a clause.
pub(super) fn costliest_factors(life: &Life, inputs: Inputs) -> String {
    let named = [
        ("lubrication", life.lubrication_factor),
        ("structure", life.structure_factor),
        ("hardness", life.hardness_factor),
        ("reliability", life.reliability_factor),
        ("core fatigue", life.core_fatigue_factor),
        ("material", life.material_factor),
        ("useful life", life.useful_life_factor),
    ];
    let mut costly: Vec<(&str, f64)> =
        named.into_iter().filter_map(|(name, factor)| Some((name, factor.ok().filter(|it| *it < 0.995)?))).collect();
    costly.sort_by(|a, b| a.1.total_cmp(&b.1));
    let is_guidelines = inputs.spec.method.lubrication_factor.is_none() && inputs.profile.lubrication_factor == 0.1;
    let words = |&(name, factor): &(&str, f64)| {
        let caveat = if name == "lubrication" && is_guidelines { ", which Keller and Guo call uncertain" } else { "" };
        format!("the {name} factor ({}{caveat})", significant(factor, 2))
    };
    if costly.is_empty() {
        return "no life factor shortens it".to_owned();
    }
    format!("it loses most to {}", listed(costly.iter().take(2).map(words), "and"))
}
