//! The life of each row of a shaft bearing over the duty cycle, and of all together.

use super::assembly::{Assembly, Part};
use crate::facts::duty_life::{adjusted, moving_lives, reliability_factor};
use crate::facts::inputs::Inputs;
use crate::facts::over_cases::all_loaded;
use crate::facts::{CaseFacts, Fact, Known, Life, Required, RowFacts, Sheet, equations as eq};
use crate::mechanics::{life, shaft};
use crate::spec::SteelKind;
use crate::units::Hours;

/// The life of parts that must all survive. Those without load do not count.
pub(super) fn together(sheet: &mut Sheet, lives: Vec<Known<Hours>>) -> Known<Hours> {
    let lives = all_loaded(&Ok(lives), |life| *life)?;
    let hours = Hours(life::system(lives.iter().map(|life| life.0), shaft::WEIBULL_SLOPE));
    Ok(sheet.put_over(&eq::SYSTEM_CASE_LIFE, hours, &[], lives.iter().map(|life| [life.0])))
}

/// a2, unless the spec states it. Both bearings of a pair must earn it.
pub(super) fn standard_material_factor(Inputs { spec, profile, .. }: Inputs) -> f64 {
    let mut bearings = [&spec.bearing].into_iter().chain(&spec.paired_bearing);
    let is_carburized = bearings.all(|bearing| bearing.steel == Some(SteelKind::CaseCarburized));
    if is_carburized { profile.carburized_factor } else { 1.0 }
}

/// The parts are combined case by case and then `prorated`. That gives a slightly shorter life than combining each
/// part's prorated life would.
pub(super) fn life(sheet: &mut Sheet, inputs: Inputs, required: &Required, prorated: Known<Hours>) -> Life {
    sheet.topic("Life");
    let factors = factors(sheet, inputs, required);
    let basic = prorated.map(|hours| sheet.put(&eq::SYSTEM_LIFE, hours, &[hours.0]));
    let prorated = adjusted(sheet, &eq::PRORATED_LIFE, factors.factors, prorated);
    let adjusted = prorated.map(|hours| sheet.put_over(&eq::ADJUSTED_LIFE, hours, &[], [[hours.0]].into_iter()));
    Life { basic, prorated, adjusted, exponent: Ok(life::ROLLER_EXPONENT), ..factors }
}

/// `case_lives` holds, for each duty case, the life of each part.
pub(super) fn parts(
    sheet: &mut Sheet,
    assembly: &Assembly,
    duty: &Known<Vec<CaseFacts>>,
    case_lives: &[Vec<Known<Hours>>],
    whole: &Life,
) -> Vec<RowFacts> {
    let part = |(index, part): (usize, &Part)| {
        sheet.section(format_args!("Rating and life of {}", part.name), format_args!("rows.{index}"));
        let lives = duty.iter().flatten().zip(case_lives.iter().map(|lives| lives[index]));
        let basic = whole.basic.and(moving_lives(lives)).map(|terms| {
            let hours = life::prorated(terms.iter().copied());
            sheet.put_over(&eq::ROW_BASIC_LIFE, hours, &[], terms.iter().map(|(time, life)| [time.0, life.0]))
        });
        let life = adjusted(sheet, &eq::ROW_LIFE, whole.factors, basic);
        RowFacts { name: Ok(part.name.into()), rating: part.rating, life, ..Fact::blank() }
    };
    assembly.parts.iter().enumerate().map(part).collect()
}

/// The facts of the life that are factors.
fn factors(sheet: &mut Sheet, inputs: Inputs, required: &Required) -> Life {
    let (method, standard) = (&inputs.spec.method, standard_material_factor(inputs));
    if method.material_factor.is_none() && standard != 1.0 {
        let text =
            format!("case-carburized steel earns a life factor of {standard}, which NTN gives for its own bearings");
        sheet.assume("bearing.steel", text);
    }
    let reliability = reliability_factor(sheet, required, inputs.profile);
    let material = sheet.chosen(&eq::MATERIAL_FACTOR, method.material_factor, standard);
    let lubrication =
        sheet.chosen(&eq::LUBRICATION_FACTOR, method.lubrication_factor, inputs.profile.lubrication_factor);
    let useful_life = sheet.chosen(&eq::USEFUL_LIFE_FACTOR, method.useful_life_factor, 1.0);
    let each = reliability.map(|reliability| [reliability, material, lubrication, useful_life]);
    Life {
        reliability_factor: reliability,
        material_factor: Ok(material),
        lubrication_factor: Ok(lubrication),
        useful_life_factor: Ok(useful_life),
        factors: each.map(|each| sheet.put(&eq::SHAFT_FACTORS, each.iter().product(), &each)),
        ..Fact::blank()
    }
}
