//! The equivalent case, and the life of the duty cycle.

use super::{Setting, case};
use crate::facts::equations::{self as eq, Equation};
use crate::facts::work::{NOTHING_MOVES, Work, adjusted, all, greatest, least, moving_lives};
use crate::facts::{CaseFacts, Fact, Gap, Known};
use crate::mechanics::oscillation::Regime;
use crate::mechanics::{Loads, life};
use crate::spec::EquivalentCase;
use crate::units::{Angle, Force, Hours, Measure, Moment, Speed};

const MIXED: &Gap = &Gap::Undefined("the duty cycle mixes kinds of motion, so no single case stands for it");

pub(super) fn derive(work: &mut Work, setting: &Setting, heaviest: usize) {
    work.sheet.section(format_args!("Equivalent case"), format_args!("equivalent"));
    work.facts.life.basic = equivalent_case(work, setting);
    let prorated = work.prorate(heaviest);
    work.sheet.topic("Life");
    let factors = factors(work);
    let prorated = adjusted(&mut work.sheet, &eq::PRORATED_LIFE, factors, prorated);
    let equivalent = adjusted(&mut work.sheet, &eq::EQUIVALENT_LIFE, factors, work.facts.life.basic);
    let solved = solved_life(work, factors);
    let deciding = match setting.distribution_decides {
        true => solved.map(|solved| vec![solved]),
        false => prorated.map(|prorated| [prorated].into_iter().chain(equivalent).collect()),
    };
    let lowest = |lives: Vec<Hours>| {
        work.sheet.put_over(&eq::ADJUSTED_LIFE, Hours(least(&lives)), &[], lives.iter().map(|life| [life.0]))
    };
    work.facts.life.adjusted = deciding.map(lowest);
    (work.facts.life.prorated, work.facts.life.equivalent, work.facts.life.factors) = (prorated, equivalent, factors);
    work.facts.distribution.life = solved;
}

/// A case that moves.
struct Moving {
    speed: f64,
    time: f64,
    sweep: Option<Angle>,
    regime: Regime,
    weight: f64,
    loads: Loads,
    equivalent_load: Force,
}

fn moving_cases(work: &Work, setting: &Setting) -> Known<Vec<Moving>> {
    let moving = |case: &CaseFacts| {
        let (speed, time, sweep) = (case.speed?.per_minute, case.time?.0, case.oscillation_angle.ok());
        let (regime, gain) = setting.motion(sweep)?;
        let loads = Loads { radial: case.radial?, axial: case.axial?, moment: case.moment? };
        Ok(Moving {
            speed,
            time,
            sweep,
            regime,
            weight: case::weight(speed, time, gain, work.exponent()),
            loads,
            equivalent_load: case.equivalent_load?,
        })
    };
    let duty = work.facts.duty.as_ref().map_err(|gap| *gap)?;
    let cases: Vec<Moving> = duty.iter().filter(|case| case.moving == Ok(true)).map(moving).collect::<Known<_>>()?;
    if cases.is_empty() { Err(NOTHING_MOVES) } else { Ok(cases) }
}

/// Fills in the equivalent case, and gives its basic life.
fn equivalent_case(work: &mut Work, setting: &Setting) -> Known<Hours> {
    let cases = moving_cases(work, setting).inspect_err(|gap| work.facts.equivalent = CaseFacts::lacking(gap))?;
    let (exponent, from_components) = (work.exponent(), work.profile.equivalent_case == EquivalentCase::Components);
    let loads = Loads {
        radial: mean(work, &eq::MEAN_RADIAL, &cases, Force, |case| case.loads.radial.0),
        axial: mean(work, &eq::MEAN_AXIAL, &cases, Force, |case| case.loads.axial.0),
        moment: mean(work, &eq::MEAN_MOMENT, &cases, Moment, |case| case.loads.moment.0),
    };
    let mut facts = CaseFacts {
        name: Ok("equivalent".into()),
        radial: Ok(loads.radial),
        axial: Ok(loads.axial),
        moment: Ok(loads.moment),
        ..Fact::blank()
    };
    facts.equivalent_load = match from_components {
        true => case::equivalent_load(work, setting, loads),
        false => Ok(mean(work, &eq::MEAN_LOAD, &cases, Force, |case| case.equivalent_load.0)),
    };
    let element_load = match setting.distribution_decides {
        true => {
            super::distribution::peak_load(setting, loads).map(|load| work.sheet.put(&eq::SOLVED_LOAD_USED, load, &[]))
        }
        false => case::element_load(work, setting, loads),
    };
    case::stresses(work, setting, &mut facts, loads, element_load);

    let regime = cases[0].regime;
    let speed = Speed {
        per_minute: cases.iter().map(|case| case.speed * case.time).sum(),
        oscillating: regime != Regime::ROTATION,
    };
    facts.speed =
        Ok(work.sheet.put_over(&eq::MEAN_SPEED, speed, &[], cases.iter().map(|case| [case.speed, case.time])));
    let is_uniform = cases.iter().all(|case| case.regime == regime);
    if is_uniform && speed.oscillating {
        let order = if from_components { exponent * regime.e } else { 1.0 };
        let terms = || cases.iter().map(|case| [case.speed, case.time, case.sweep.unwrap_or_default().0]);
        let sweep = Angle(life::weighted_mean(terms().map(|[speed, time, sweep]| (speed * time, sweep)), order));
        facts.oscillation_angle = Ok(work.sheet.put_over(&eq::MEAN_SWEEP, sweep, &[order], terms()));
    }
    let gain =
        if is_uniform { case::oscillation_factor(work, setting, facts.oscillation_angle.ok()) } else { Err(MIXED) };
    let rating =
        work.facts.rating.dynamic.and_then(|rating| {
            Ok(work.sheet.put(&eq::OSCILLATING_RATING, Force(rating.0 * gain?), &[rating.0, gain?]))
        });
    let load = facts.equivalent_load;
    (work.facts.rating.dynamic_oscillating, work.facts.equivalent) = (rating, facts);
    let (rating, load) = (rating?, load?);
    let hours = life::hours(life::millions(rating, load, exponent), speed.per_minute);
    Ok(work.sheet.put(&eq::BASIC_LIFE, hours, &[rating.0, load.0, exponent, speed.per_minute]))
}

impl CaseFacts {
    /// A case whose loads and stresses are missing for the reason `gap`.
    fn lacking(gap: &'static Gap) -> CaseFacts {
        CaseFacts {
            radial: Err(gap),
            axial: Err(gap),
            moment: Err(gap),
            equivalent_load: Err(gap),
            element_load: Err(gap),
            contact_stress: Err(gap),
            core_shear: Err(gap),
            torque: Err(gap),
            ..Fact::blank()
        }
    }
}

fn mean<T: Measure>(
    work: &mut Work,
    equation: &Equation,
    cases: &[Moving],
    typed: fn(f64) -> T,
    load: fn(&Moving) -> f64,
) -> T {
    let exponent = work.exponent();
    let mean = life::weighted_mean(cases.iter().map(|case| (case.weight, load(case))), exponent);
    work.sheet.put_over(equation, typed(mean), &[exponent], cases.iter().map(|case| [case.weight, load(case)]))
}

/// Fills in each life factor, and gives their product.
fn factors(work: &mut Work) -> Known<f64> {
    let (spec, profile, exponent) = (work.spec, work.profile, work.exponent());
    let reliability = work.reliability_factor();
    let hardness = spec.heat_treatment.surface_hardness.ok_or(&Gap::Unstated("heat_treatment.surface_hardness"));
    let hardness =
        hardness.map(|it| work.sheet.put(&eq::HARDNESS_FACTOR, life::hardness_factor(it, exponent), &[it.0, exponent]));
    let lubrication =
        Ok(work.chosen(&eq::LUBRICATION_FACTOR, spec.method.lubrication_factor, profile.lubrication_factor));
    let standard = spec.mounting.structure.map(|structure| profile.structure_factor(structure));
    let structure = standard.or(spec.method.structure_factor).ok_or(&Gap::Unstated("mounting.structure"));
    let structure =
        structure.map(|standard| work.chosen(&eq::STRUCTURE_FACTOR, spec.method.structure_factor, standard));
    let core = match profile.core_fatigue_reduces_life {
        false => Ok(work.sheet.put(&eq::NO_CORE_FACTOR, 1.0, &[])),
        true => all(&work.facts.duty, |case| case.core_shear).and_then(|shears| {
            let (allowable, shear) = (work.facts.core.fatigue_allowable?.0, greatest(&shears));
            Ok(work.sheet.put(&eq::CORE_FACTOR, 1.0 / greatest(&[1.0, shear / allowable]), &[allowable, shear]))
        }),
    };
    let facts = &mut work.facts.life;
    (facts.reliability_factor, facts.hardness_factor, facts.lubrication_factor) = (reliability, hardness, lubrication);
    (facts.structure_factor, facts.core_fatigue_factor) = (structure, core);
    let each = [reliability?, hardness?, lubrication?, structure?, core?];
    Ok(work.sheet.put(&eq::FACTORS, each.iter().product(), &each))
}

fn solved_life(work: &mut Work, factors: Known<f64>) -> Known<Hours> {
    let lives = all(&work.facts.distribution.duty, |case| Ok(case.life))?;
    let (terms, factors) = (moving_lives(work.facts.duty.iter().flatten().zip(lives))?, factors?);
    let hours = Hours(factors * life::prorated(terms.iter().copied()).0);
    Ok(work.sheet.put_over(&eq::SOLVED_LIFE, hours, &[factors], terms.iter().map(|(time, life)| [time.0, life.0])))
}
