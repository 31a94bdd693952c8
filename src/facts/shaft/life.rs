//! The life of each row of a shaft bearing over the duty cycle, and of all together.

use super::{Part, Setting};
use crate::facts::equations as eq;
use crate::facts::work::{Work, adjusted, all_loaded, moving_lives};
use crate::facts::{Known, RowFacts, Sheet};
use crate::mechanics::{life, shaft};
use crate::spec::SteelKind;
use crate::units::Hours;

/// The life of parts that must all survive. Those without load do not count.
pub(super) fn together(sheet: &mut Sheet, lives: Vec<Known<Hours>>) -> Known<Hours> {
    let lives = all_loaded(&Ok(lives), |life| *life)?;
    let hours = Hours(life::system(lives.iter().map(|life| life.0), shaft::WEIBULL_SLOPE));
    Ok(sheet.put_over(&eq::SYSTEM_CASE_LIFE, hours, &[], lives.iter().map(|life| [life.0])))
}

impl Work<'_> {
    /// a2, unless the spec states it. Both bearings of a pair must earn it.
    pub(in crate::facts) fn standard_material_factor(&self) -> f64 {
        let mut bearings = [&self.spec.bearing].into_iter().chain(&self.spec.paired_bearing);
        if bearings.all(|bearing| bearing.steel == Some(SteelKind::CaseCarburized)) {
            self.profile.carburized_factor
        } else {
            1.0
        }
    }
}

/// `case_lives` holds, for each duty case, the life of each part.
///
/// The parts are combined case by case and then prorated. That gives a slightly shorter life than combining each
/// part's prorated life would.
pub(super) fn derive(work: &mut Work, setting: &Setting, case_lives: &[Vec<Known<Hours>>], heaviest: usize) {
    let prorated = work.prorate(heaviest);
    work.sheet.topic("Life");
    let (factors, sheet) = (factors(work), &mut work.sheet);
    let life = &mut work.facts.life;
    life.basic = prorated.map(|hours| sheet.put(&eq::SYSTEM_LIFE, hours, &[hours.0]));
    life.prorated = adjusted(sheet, &eq::PRORATED_LIFE, factors, prorated);
    life.adjusted = life.prorated.map(|hours| sheet.put_over(&eq::ADJUSTED_LIFE, hours, &[], [[hours.0]].into_iter()));
    life.factors = factors;
    let row = |(index, part): (usize, &Part)| {
        sheet.section(format_args!("Rating and life of {}", part.name), format_args!("rows.{index}"));
        let lives = work.facts.duty.iter().flatten().zip(case_lives.iter().map(|lives| lives[index]));
        let basic = prorated.and(moving_lives(lives)).map(|terms| {
            let hours = life::prorated(terms.iter().copied());
            sheet.put_over(&eq::ROW_BASIC_LIFE, hours, &[], terms.iter().map(|(time, life)| [time.0, life.0]))
        });
        RowFacts {
            name: Ok(part.name.into()),
            rating: part.rating,
            life: adjusted(sheet, &eq::ROW_LIFE, factors, basic),
        }
    };
    work.facts.rows = Ok(setting.parts.iter().enumerate().map(row).collect());
}

fn factors(work: &mut Work) -> Known<f64> {
    let (method, standard_material) = (&work.spec.method, work.standard_material_factor());
    if method.material_factor.is_none() && standard_material != 1.0 {
        work.assume(
            "bearing.steel",
            format!(
                "case-carburized steel earns a life factor of {standard_material}, which NTN gives for its own bearings"
            ),
        );
    }
    let each = [
        work.reliability_factor()?,
        work.chosen(&eq::MATERIAL_FACTOR, method.material_factor, standard_material),
        work.chosen(&eq::LUBRICATION_FACTOR, method.lubrication_factor, work.profile.lubrication_factor),
        work.chosen(&eq::USEFUL_LIFE_FACTOR, method.useful_life_factor, 1.0),
    ];
    let facts = &mut work.facts.life;
    [facts.reliability_factor, facts.material_factor, facts.lubrication_factor, facts.useful_life_factor] =
        each.map(Ok);
    Ok(work.sheet.put(&eq::SHAFT_FACTORS, each.iter().product(), &each))
}
