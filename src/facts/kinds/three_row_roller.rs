//! Two axial rows of rollers and a radial one. The sources have no hand formula for them, so the solved loads decide.

use crate::facts::bearing_kind::{BearingKind, BearingResults};
use crate::facts::cases::{CaseKind, Cases, Listed};
use crate::facts::departures::Standards;
use crate::facts::duty_life::{self, adjusted, prorate};
use crate::facts::inputs::Inputs;
use crate::facts::over_cases::{all, first_greatest, greatest, known};
use crate::facts::slewing::bolts::{self, Pull};
use crate::facts::slewing::case_core::{self, CoreLoad, greatest_shear};
use crate::facts::slewing::claimed_loads::Claims;
use crate::facts::slewing::rated::DataSheet;
use crate::facts::slewing::three_rows::{self, ThreeRowBearing, ThreeRowModel};
use crate::facts::slewing::{Rings, RingsRef, friction, gear, life};
use crate::facts::{
    Capacity, CaseFacts, Distribution, Fact, Facts, Known, Life, Motion, Rating, Required, RowFacts, Sheet,
    equations as eq, static_safety,
};
use crate::mechanics::Loads;
use crate::mechanics::distribution::three_rows::Role;
use crate::units::{Force, Hours};

pub struct ThreeRowRoller;

impl BearingKind for ThreeRowRoller {
    fn calculate(&self, sheet: &mut Sheet, inputs: Inputs, required: &Required) -> BearingResults {
        let bearing = ThreeRowBearing::new(sheet, inputs);
        let model = known(&bearing.model);

        let diameter = bearing.geometry.pitch_diameter;
        let weigh = |loads: Loads| diameter.map_or(0.0, |diameter| loads.axial.0 + 4.0 * loads.moment.over(diameter).0);
        let limit_cases = Cases::of(sheet, inputs.spec, CaseKind::Limit, weigh);
        let (limit, solved_limit) =
            limit_cases.each(|place, case| three_rows::solve_case(sheet, &bearing, place, case));
        let duty_cases = Cases::of(sheet, inputs.spec, CaseKind::Duty, weigh);
        let (duty, solved_duty) = duty_cases.each(|place, case| three_rows::solve_case(sheet, &bearing, place, case));
        duty_cases.note_standstill(sheet);
        let row_lives: Vec<_> = solved_duty.iter().flatten().map(|solved| solved.row_lives).collect();
        let [solved_limit, solved_duty] =
            [solved_limit, solved_duty].map(|list| Ok(list?.into_iter().map(|solved| solved.facts).collect()));

        let safety_factor = static_safety::lowest(sheet, &eq::LOWEST_SAFETY, &limit, |case| case.safety_factor);
        let solved_safety = static_safety::lowest(sheet, &eq::SOLVED_SAFETY, &solved_limit, |case| case.safety_factor);
        let core = case_core::core(sheet, inputs, core_load(model, &limit), core_load(model, &duty));

        let equivalent = if inputs.is_whole() { three_rows::equivalent(sheet, &bearing, &duty) } else { Fact::blank() };
        let prorated = duty_life::prorated(sheet, &duty);
        let duty = duty_life::with_damage(sheet, &duty_cases, duty, prorated);
        let claims = Claims::of(inputs, model.map(RingsRef::ThreeRows), bearing.surface);
        let limit_list = Listed { cases: &limit_cases, facts: &limit, solved: &solved_limit };
        let duty_list = Listed { cases: &duty_cases, facts: &duty, solved: &solved_duty };
        let element_loads = claims.judge(sheet, limit_list, duty_list);
        let core_factor = |sheet: &mut Sheet| life::core_fatigue_factor(sheet, &duty, &core);
        let factors =
            life::factors(sheet, inputs, required, bearing.rating, element_loads.life_ratio.ok(), core_factor);
        let basic = prorated.map(|hours| sheet.put(&eq::SYSTEM_LIFE, hours, &[hours.0]));
        let prorated = adjusted(sheet, &eq::PRORATED_LIFE, factors.factors, basic);
        let solved_life = life::solved(sheet, &duty, &solved_duty, factors.factors);
        let adjusted = life::judged(sheet, prorated, None);
        let rows = with_lives(sheet, &bearing.rows, &duty, &row_lives, factors.factors);
        let lasting = rows.iter().filter_map(|row| Some((row, row.life.ok()?.0)));
        let row = first_greatest(lasting, |(_, life)| -life).map_or(Fact::blank(), |(row, _)| row.name.clone());

        let data_sheet = DataSheet::new(inputs, &bearing.geometry);
        let rated = data_sheet.rated(sheet, bearing.rating, &factors, limit_list, duty_list);
        let friction = friction::friction(sheet, &duty);
        let bolts = bolts::joints(sheet, inputs, pull(model, &limit, &duty));
        let gear = gear::gear(sheet, inputs, &friction);
        let facts = Facts {
            geometry: bearing.geometry,
            rating: Rating {
                dynamic: bearing.rating.used,
                static_axial: bearing.static_rating,
                c90: bearing.rating.c90,
                ..Fact::blank()
            },
            motion: Motion { critical_angle: bearing.critical_angle },
            duty,
            limit,
            equivalent,
            life: Life { basic, prorated, adjusted, row, ..factors },
            capacity: Capacity { safety_factor, hardness_factor: bearing.surface.hardness_factor },
            core,
            friction,
            bolts,
            distribution: Distribution {
                decides: Ok(true),
                life: solved_life,
                safety_factor: solved_safety,
                duty: solved_duty,
                limit: solved_limit,
                ..Fact::blank()
            },
            element_loads,
            gear,
            rated,
            rows: Ok(rows),
            ..Fact::blank()
        };
        BearingResults {
            facts,
            rating: bearing.rating,
            computed_static: bearing.static_rating,
            standards: Standards { friction: Some(inputs.profile.roller_friction), material_factor: None },
            model: bearing.model.map(Rings::ThreeRows),
        }
    }
}

fn greatest_load(cases: &Known<Vec<CaseFacts>>, role: Role) -> Known<Force> {
    Ok(Force(greatest(&all(cases, |case| known(&case.rows)?[role as usize].element_load)?)))
}

fn core_load<'a>(model: Known<&'a ThreeRowModel>, cases: &Known<Vec<CaseFacts>>) -> CoreLoad<'a> {
    let of_row = |role: Role| Ok((&model?.raceways[role as usize], greatest_load(cases, role)?));
    CoreLoad { element_loads: Role::ALL.into_iter().map(of_row).collect(), shear: greatest_shear(cases) }
}

/// A spec does not tell whether its axial load pulls or presses, so either axial row may be the one that lifts a ring.
fn pull<'a>(model: Known<&'a ThreeRowModel>, limit: &Known<Vec<CaseFacts>>, duty: &Known<Vec<CaseFacts>>) -> Pull<'a> {
    let [main, counter] = [Role::Main, Role::Counter].map(|role| Pull {
        geometry: model.map(|model| &model.raceways[role as usize].geometry),
        element_load: greatest_load(limit, role).and_then(|it| Ok(Force(greatest(&[it, greatest_load(duty, role)?])))),
    });
    let whole = |pull: &Pull| Some(pull.element_load.ok()?.0 * pull.geometry.ok()?.z());
    first_greatest([main, counter], |pull| whole(pull).unwrap_or(0.0)).unwrap_or(main)
}

/// `rows` with the life of each over the duty cycle. `case_lives` holds those of the three in each duty case.
fn with_lives(
    sheet: &mut Sheet,
    rows: &[RowFacts],
    duty: &Known<Vec<CaseFacts>>,
    case_lives: &[[Known<Hours>; 3]],
    factors: Known<f64>,
) -> Vec<RowFacts> {
    let with_life = |(role, row): (Role, &RowFacts)| {
        three_rows::open_row(sheet, role);
        let basic = prorate(sheet, &eq::ROW_BASIC_LIFE, duty, case_lives.iter().map(|lives| lives[role as usize]));
        RowFacts {
            life: adjusted(sheet, &eq::ROW_LIFE.from("As for the whole bearing, under Life"), factors, basic),
            ..row.clone()
        }
    };
    Role::ALL.into_iter().zip(rows).map(with_life).collect()
}
