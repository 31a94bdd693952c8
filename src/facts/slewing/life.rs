//! The life factors, and the life of the duty cycle.

use super::case_core::greatest_shear;
use crate::facts::duty_life::{adjusted, moving_lives, reliability_factor};
use crate::facts::inputs::{Experience, Inputs};
use crate::facts::over_cases::{greatest, known, least};
use crate::facts::rating::DynamicRating;
use crate::facts::{CaseFacts, Core, Fact, Gap, Known, Life, Required, Sheet, SolvedCase, equations as eq};
use crate::mechanics::life;
use crate::units::Hours;

/// The facts of the life that are factors. `claimed_ratio` is what a supplier's element loads leave of the life.
pub(in crate::facts) fn factors(
    sheet: &mut Sheet,
    inputs: Inputs,
    required: &Required,
    rating: DynamicRating,
    claimed_ratio: Option<f64>,
    core_factor: impl FnOnce(&mut Sheet) -> Known<f64>,
) -> Life {
    sheet.topic("Life");
    let Inputs { spec, profile, .. } = inputs;
    let reliability = reliability_factor(sheet, required, profile);
    let hardness = spec.heat_treatment.surface_hardness.ok_or(&Gap::Unstated("heat_treatment.surface_hardness"));
    let (exponent, is_makers_rating) = (rating.exponent, rating.computed.is_err() && rating.used.is_ok());
    let hardness = hardness.map(|hardness| match is_makers_rating {
        true => sheet.put(&eq::INCLUDED_HARDNESS, 1.0, &[]),
        false => sheet.put(&eq::HARDNESS_FACTOR, life::hardness_factor(hardness, exponent), &[hardness.0, exponent]),
    });
    let lubrication =
        Ok(sheet.chosen(&eq::LUBRICATION_FACTOR, spec.method.lubrication_factor, profile.lubrication_factor));
    let standard = spec.mounting.structure.map(|structure| profile.structure_factor(structure));
    let standard = standard.or(spec.method.structure_factor).ok_or(&Gap::Unstated("mounting.structure"));
    let structure = standard.map(|standard| {
        let stated = spec.method.structure_factor;
        match claimed_ratio.filter(|ratio| *ratio < stated.unwrap_or(standard)) {
            Some(ratio) => sheet.put(&eq::CLAIMED_STRUCTURE, ratio, &[stated.unwrap_or(standard), ratio]),
            None => sheet.chosen(&eq::STRUCTURE_FACTOR, stated, standard),
        }
    });
    let core = match profile.core_fatigue_reduces_life {
        true => core_factor(sheet),
        false => Ok(sheet.put(&eq::NO_CORE_FACTOR, 1.0, &[])),
    };
    let proven_life = inputs.experience.map(|it| Ok(sheet.put(&eq::PROVEN_LIFE, it.life?, &[])));
    let experience = inputs.experience.map(|Experience { service, life }| {
        let (service, life) = (sheet.put(&eq::SERVICE, service, &[]).0, life?.0);
        Ok(sheet.put(&eq::EXPERIENCE_FACTOR, greatest(&[1.0, service / life]), &[service, life]))
    });
    let each: Known<Vec<f64>> =
        [reliability, hardness, lubrication, structure, core].into_iter().chain(experience).collect();
    let product = if experience.is_some() { &eq::FACTORS_WITH_EXPERIENCE } else { &eq::FACTORS };
    Life {
        exponent: Ok(exponent),
        reliability_factor: reliability,
        hardness_factor: hardness,
        lubrication_factor: lubrication,
        structure_factor: structure,
        core_fatigue_factor: core,
        experience_factor: experience.unwrap_or(Fact::blank()),
        proven_life: proven_life.unwrap_or(Fact::blank()),
        factors: each.map(|each| sheet.put(product, each.iter().product(), &each)),
        ..Fact::blank()
    }
}

pub(in crate::facts) fn without_experience(sheet: &mut Sheet, life: &Life) -> Known<Hours> {
    let (factor, hours) = (life.experience_factor?, life.adjusted?.0);
    sheet.topic("Life");
    Ok(sheet.put(&eq::WITHOUT_EXPERIENCE, Hours(hours / factor), &[hours, factor]))
}

pub(in crate::facts) fn core_fatigue_factor(
    sheet: &mut Sheet,
    duty: &Known<Vec<CaseFacts>>,
    core: &Core,
) -> Known<f64> {
    let (shear, allowable) = (greatest_shear(duty)?.0, core.fatigue_allowable?.0);
    Ok(sheet.put(&eq::CORE_FACTOR, 1.0 / greatest(&[1.0, shear / allowable]), &[allowable, shear]))
}

/// `factors` with the hand formulas' lives, from the `basic` one of the equivalent case and the `prorated` one.
pub(in crate::facts) fn by_hand(sheet: &mut Sheet, factors: Life, basic: Known<Hours>, prorated: Known<Hours>) -> Life {
    Life {
        basic,
        prorated: adjusted(sheet, &eq::PRORATED_LIFE, factors.factors, prorated),
        equivalent: adjusted(sheet, &eq::EQUIVALENT_LIFE, factors.factors, basic),
        ..factors
    }
}

/// The contact-level life, with all factors.
pub(in crate::facts) fn solved(
    sheet: &mut Sheet,
    duty: &Known<Vec<CaseFacts>>,
    solved: &Known<Vec<SolvedCase>>,
    factors: Known<f64>,
) -> Known<Hours> {
    let lives = known(solved)?.iter().map(|case| case.life);
    let (terms, factors) = (moving_lives(duty.iter().flatten().zip(lives))?, factors?);
    let hours = Hours(factors * life::prorated(terms.iter().copied()).0);
    Ok(sheet.put_over(&eq::SOLVED_LIFE, hours, &[factors], terms.iter().map(|(time, life)| [time.0, life.0])))
}

/// The life that is judged: the lower of `first` and `second`, if there is a second.
pub(in crate::facts) fn judged(sheet: &mut Sheet, first: Known<Hours>, second: Option<Hours>) -> Known<Hours> {
    let lives: Vec<Hours> = [first?].into_iter().chain(second).collect();
    Ok(sheet.put_over(&eq::ADJUSTED_LIFE, Hours(least(&lives)), &[], lives.iter().map(|life| [life.0])))
}
