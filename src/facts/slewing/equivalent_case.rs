//! The one case that does the same damage as the duty cycle.

use super::bearing::SlewingBearing;
use super::case;
use crate::facts::duty_life::NOTHING_MOVES;
use crate::facts::equations::{self as eq, Equation};
use crate::facts::over_cases::known;
use crate::facts::{CaseFacts, Fact, Gap, Known, Sheet};
use crate::mechanics::oscillation::Regime;
use crate::mechanics::{Geometry, Loads, life};
use crate::spec::EquivalentCase;
use crate::units::{Angle, Force, Hours, Measure, Moment, Speed};

const MIXED: &Gap = &Gap::Undefined("the duty cycle mixes kinds of motion, so no single case stands for it");

pub(super) struct Equivalent {
    pub case: CaseFacts,
    /// The dynamic rating in its oscillation.
    pub rating: Known<Force>,
    pub basic_life: Known<Hours>,
}

struct MovingCase<'a> {
    facts: &'a CaseFacts,
    speed: f64,
    time: f64,
    regime: Regime,
    weight: f64,
    loads: Loads,
}

/// The duty cases that move, of which there is at least one.
pub(super) struct MovingCases<'a> {
    cases: Vec<MovingCase<'a>>,
    exponent: f64,
}

impl<'a> MovingCases<'a> {
    pub fn of(duty: &'a Known<Vec<CaseFacts>>, geometry: Known<&Geometry>, exponent: f64) -> Known<Self> {
        let moving = |facts: &'a CaseFacts| {
            let (speed, time) = (facts.speed?.per_minute, facts.time?.0);
            let (regime, gain) = case::motion(geometry, facts.oscillation_angle.ok())?;
            let weight = case::weight(speed, time, gain, exponent);
            Ok(MovingCase { facts, speed, time, regime, weight, loads: facts.loads()? })
        };
        let cases = known(duty)?.iter().filter(|case| case.moving == Ok(true));
        let cases: Vec<MovingCase> = cases.map(moving).collect::<Known<_>>()?;
        if cases.is_empty() { Err(NOTHING_MOVES) } else { Ok(MovingCases { cases, exponent }) }
    }

    fn mean<T: Measure>(
        &self,
        sheet: &mut Sheet,
        equation: &Equation,
        typed: fn(f64) -> T,
        load: fn(&MovingCase) -> f64,
    ) -> T {
        let mean = life::weighted_mean(self.cases.iter().map(|case| (case.weight, load(case))), self.exponent);
        sheet.put_over(equation, typed(mean), &[self.exponent], self.cases.iter().map(|case| [case.weight, load(case)]))
    }

    pub fn mean_loads(&self, sheet: &mut Sheet) -> Loads {
        Loads {
            radial: self.mean(sheet, &eq::MEAN_RADIAL, Force, |case| case.loads.radial.0),
            axial: self.mean(sheet, &eq::MEAN_AXIAL, Force, |case| case.loads.axial.0),
            moment: self.mean(sheet, &eq::MEAN_MOMENT, Moment, |case| case.loads.moment.0),
        }
    }

    fn mean_speed(&self, sheet: &mut Sheet) -> Speed {
        let per_minute = self.cases.iter().map(|case| case.speed * case.time).sum();
        let speed = Speed { per_minute, oscillating: self.cases[0].regime != Regime::ROTATION };
        sheet.put_over(&eq::MEAN_SPEED, speed, &[], self.cases.iter().map(|case| [case.speed, case.time]))
    }

    fn mean_sweep(&self, sheet: &mut Sheet, order: f64) -> Angle {
        let terms = self.cases.iter().map(|it| [it.speed, it.time, it.facts.oscillation_angle.unwrap_or_default().0]);
        let sweep = life::weighted_mean(terms.clone().map(|[speed, time, sweep]| (speed * time, sweep)), order);
        sheet.put_over(&eq::MEAN_SWEEP, Angle(sweep), &[order], terms)
    }

    /// The regime that all cases share.
    fn regime(&self) -> Known<Regime> {
        let first = self.cases[0].regime;
        if self.cases.iter().all(|case| case.regime == first) { Ok(first) } else { Err(MIXED) }
    }
}

pub(super) fn open_section(sheet: &mut Sheet) {
    sheet.section(format_args!("Equivalent case"), format_args!("equivalent"));
}

pub(super) fn equivalent(
    sheet: &mut Sheet,
    bearing: &SlewingBearing,
    duty: &Known<Vec<CaseFacts>>,
    way: EquivalentCase,
) -> Equivalent {
    open_section(sheet);
    let (geometry, exponent) = (bearing.raceway().map(|raceway| &raceway.geometry), bearing.rating.exponent);
    let moving = match MovingCases::of(duty, geometry, exponent)
        .and_then(|moving| bearing.pitch_diameter.and(Ok(moving)))
    {
        Ok(moving) => moving,
        Err(gap) => return Equivalent { case: CaseFacts::lacking(gap), rating: Fact::blank(), basic_life: Err(gap) },
    };
    let needs_loads = bearing.inputs.is_whole() || way == EquivalentCase::Components;
    let loads = if needs_loads { moving.mean_loads(sheet) } else { Loads::default() };
    let equivalent_load = match way {
        EquivalentCase::Components => case::equivalent_load(sheet, bearing, loads),
        EquivalentCase::EquivalentLoads => {
            Ok(moving.mean(sheet, &eq::MEAN_LOAD, Force, |case| case.facts.equivalent_load.map_or(f64::NAN, |it| it.0)))
        }
    };
    let mut case = CaseFacts { equivalent_load, ..CaseFacts::equivalent_under(loads) };
    if bearing.inputs.is_whole() {
        let solved = || Ok(bearing.model()?.solve(loads)?.peak().load);
        let element_load = case::element_load(sheet, bearing, loads, solved);
        case = case::stresses(sheet, bearing, loads, element_load, case);
    }

    let speed = moving.mean_speed(sheet);
    case.speed = Ok(speed);
    if let (Ok(regime), true) = (moving.regime(), speed.oscillating) {
        let order = if way == EquivalentCase::Components { exponent * regime.e } else { 1.0 };
        case.oscillation_angle = Ok(moving.mean_sweep(sheet, order));
    }
    let gain = moving.regime().and_then(|_| case::oscillation_factor(sheet, geometry, case.oscillation_angle.ok()));
    let rating = bearing
        .rating
        .used
        .and_then(|rating| Ok(sheet.put(&eq::OSCILLATING_RATING, Force(rating.0 * gain?), &[rating.0, gain?])));
    let basic_life = rating.and_then(|rating| {
        let (load, speed) = (equivalent_load?, speed.per_minute);
        let hours = life::hours(life::millions(rating, load, exponent), speed);
        Ok(sheet.put(&eq::BASIC_LIFE, hours, &[rating.0, load.0, exponent, speed]))
    });
    Equivalent { case, rating, basic_life }
}

impl CaseFacts {
    pub(super) fn equivalent_under(loads: Loads) -> CaseFacts {
        CaseFacts {
            name: Ok("equivalent".into()),
            radial: Ok(loads.radial),
            axial: Ok(loads.axial),
            moment: Ok(loads.moment),
            ..Fact::blank()
        }
    }

    /// A case whose loads and stresses are missing for the reason `gap`.
    pub(super) fn lacking(gap: &'static Gap) -> CaseFacts {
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
