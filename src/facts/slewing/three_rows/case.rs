//! One load case on three rows.

use smol_str::SmolStr;

use super::bearing::{ROW_NAMES, ThreeRowBearing, ThreeRowModel};
use crate::facts::cases::{Place, loads_of, stated_facts};
use crate::facts::equations::{self as eq, Equation};
use crate::facts::inputs::NOT_ASKED;
use crate::facts::over_cases::{UNLOADED, all_loaded, first_greatest, greatest, known, least};
use crate::facts::slewing::case::{AT_REST, motion, oscillation_factor, record_weight};
use crate::facts::slewing::equivalent_case::{MovingCases, open_section};
use crate::facts::slewing::raceway::pressed;
use crate::facts::{CaseFacts, ContactFacts, Fact, Known, Sheet, SolvedCase};
use crate::mechanics::distribution::three_rows::{Role, RollerRow};
use crate::mechanics::distribution::{Displacement, ElementLoad, Equilibrium, ROLLER_WEIBULL_SLOPE};
use crate::mechanics::life::{self, ROLLER_EXPONENT};
use crate::spec::Case;
use crate::units::{Force, Hours, Measure};

/// What one case comes to besides its own facts.
pub(in crate::facts) struct Solved {
    pub facts: SolvedCase,
    /// The basic life of each row, in the direction of thrust that gives the bearing the shorter one.
    pub row_lives: [Known<Hours>; 3],
}

/// The results with the thrust in one direction.
struct Direction {
    displacement: Displacement,
    stress: f64,
    peaks: [Force; 3],
    row_lives: [Known<Hours>; 3],
    life: Known<Hours>,
}

/// Turns the sheet to a part of a case with this title, and to the facts that lie so far below the case's.
type OpenPart<'a> = &'a dyn Fn(&mut Sheet, &str, &str);

pub(in crate::facts) fn solve_case(
    sheet: &mut Sheet,
    bearing: &ThreeRowBearing,
    place: &Place,
    case: &Case,
) -> (CaseFacts, Solved) {
    let mut facts = stated_facts(sheet, place, case);
    facts.moment = Ok(sheet.put(&eq::MOMENT, loads_of(case).moment, &[]));
    let open = |sheet: &mut Sheet, part: &str, below: &str| place.open_at(sheet, part, "", below);
    let needs_stresses = !place.is_duty() || bearing.inputs.reads_core();
    let is_solved = needs_stresses || facts.moving == Ok(true);
    let directions = if is_solved { directions(sheet, bearing, &open, &facts) } else { Err(NOT_ASKED) };
    if needs_stresses {
        facts = stresses(sheet, bearing, &open, known(&directions), facts);
    }
    let lives = known(&directions).and_then(|all| all.iter().map(|it| it.life).collect::<Known<Vec<Hours>>>());
    facts.life = lives.map(|it| sheet.put_over(&eq::WORSE_LIFE, Hours(least(&it)), &[], it.iter().map(|it| [it.0])));
    if facts.moving == Ok(true) && sheet.is_recording() {
        let main = known(&bearing.model).map(|model| &model.raceways[0].geometry);
        record_weight(sheet, &facts, motion(main, facts.oscillation_angle.ok()).map(|(_, gain)| gain), ROLLER_EXPONENT);
    }

    place.open_part(sheet, "as solved", "distribution.");
    let shortness = |direction: &&Direction| direction.life.map_or(0.0, |life| life.0.recip());
    let shortest = known(&directions).and_then(|all| first_greatest(all, shortness).ok_or(UNLOADED));
    let row_lives = [0, 1, 2].map(|row| shortest.and_then(|direction| direction.row_lives[row]));
    let solved = Solved { facts: as_solved(sheet, known(&directions), &facts), row_lives };
    (facts, solved)
}

/// The same results under the names that every type of bearing has for its solved loads.
fn as_solved(sheet: &mut Sheet, directions: Known<&Vec<Direction>>, case: &CaseFacts) -> SolvedCase {
    fn again<T: Measure>(sheet: &mut Sheet, equation: Equation, value: Known<T>) -> Known<T> {
        if !sheet.is_recording() {
            return value;
        }
        let symbol = equation.formula.split(" = ").next().unwrap_or_default();
        Ok(sheet.put(&Equation { formula: symbol, source: "Above", ..equation }, value?, &[]))
    }
    let worse = directions.and_then(|all| first_greatest(all.iter().rev(), |it| it.stress).ok_or(UNLOADED));
    let moved = worse.map(|direction| direction.displacement);
    SolvedCase {
        name: case.name.clone(),
        axial_displacement: again(sheet, eq::AXIAL_DISPLACEMENT, moved.map(|it| it.axial)),
        radial_displacement: again(sheet, eq::RADIAL_DISPLACEMENT, moved.map(|it| it.radial)),
        tilt: again(sheet, eq::TILT, moved.map(|it| it.tilt)),
        contact_stress: again(sheet, eq::WORST_STRESS, case.contact_stress),
        element_load: again(sheet, eq::WORST_ROW_LOAD, case.element_load),
        safety_factor: again(sheet, eq::WORST_ROW_SAFETY, case.safety_factor),
        core_shear: again(sheet, eq::WORST_SHEAR, case.core_shear),
        life: again(sheet, eq::CASE_LIFE, case.life),
        ..Fact::blank()
    }
}

/// The equivalent case, whose loads are weighted as for the main row. It has stresses, and no life of its own.
pub(in crate::facts) fn equivalent(
    sheet: &mut Sheet,
    bearing: &ThreeRowBearing,
    duty: &Known<Vec<CaseFacts>>,
) -> CaseFacts {
    open_section(sheet);
    let main = known(&bearing.model).map(|model| &model.raceways[0].geometry);
    let facts = match MovingCases::of(duty, main, ROLLER_EXPONENT) {
        Ok(moving) => CaseFacts::equivalent_under(moving.mean_loads(sheet)),
        Err(gap) => return CaseFacts::lacking(gap),
    };
    let open = |sheet: &mut Sheet, part: &str, below: &str| match part {
        "" => open_section(sheet),
        _ => sheet.section(format_args!("Equivalent case, {part}"), format_args!("equivalent{below}")),
    };
    let directions = directions(sheet, bearing, &open, &facts);
    stresses(sheet, bearing, &open, known(&directions), facts)
}

fn directions(sheet: &mut Sheet, bearing: &ThreeRowBearing, open: OpenPart, case: &CaseFacts) -> Known<Vec<Direction>> {
    let model = known(&bearing.model)?;
    let equilibria = model.solve(case.loads()?)?;
    let direction = |(equilibrium, thrust_on): (&Equilibrium, &Role)| {
        let open = |sheet: &mut Sheet, part: &str| match model.thrust_on.len() {
            2.. if sheet.is_kept() => {
                open(sheet, &format!("{part}, with the thrust on the {}", ROW_NAMES[*thrust_on as usize]), "")
            }
            _ => open(sheet, part, ""),
        };
        direction(sheet, model, &open, equilibrium, case)
    };
    Ok(equilibria.iter().zip(model.thrust_on).map(direction).collect())
}

fn direction(
    sheet: &mut Sheet,
    model: &ThreeRowModel,
    open: &dyn Fn(&mut Sheet, &str),
    equilibrium: &Equilibrium,
    case: &CaseFacts,
) -> Direction {
    open(sheet, "load distribution");
    let displacement = equilibrium.displacement();
    sheet.put(&eq::AXIAL_DISPLACEMENT.giving(""), displacement.axial, &[]);
    sheet.put(&eq::RADIAL_DISPLACEMENT.giving(""), displacement.radial, &[]);
    sheet.put(&eq::TILT.giving(""), displacement.tilt, &[]);
    let mut peaks = [Force(0.0); 3];
    let mut stresses = [0.0; 3];
    let row_lives = Role::ALL.map(|role| {
        let index = role as usize;
        open(sheet, ROW_NAMES[index]);
        let peak = equilibrium.peak_on(index);
        record_peak(sheet, model, &model.rows.rows[index], displacement, peak);
        peaks[index] = peak.load;
        stresses[index] = model.raceways[index].contact.under(peak.load).stress.0;
        row_life(sheet, &model.rows.rows[index], case, || equilibrium.track(index).inner)
    });
    open(sheet, "life of all rows");
    let life = all_loaded(&Ok(row_lives.to_vec()), |life| *life).map(|lives| {
        let hours = Hours(life::system(lives.iter().map(|life| life.0), ROLLER_WEIBULL_SLOPE));
        sheet.put_over(&eq::ROWS_LIFE, hours, &[], lives.iter().map(|life| [life.0]))
    });
    Direction { displacement, stress: greatest(&stresses), peaks, row_lives, life }
}

fn record_peak(sheet: &mut Sheet, model: &ThreeRowModel, row: &RollerRow, moved: Displacement, peak: ElementLoad) {
    if peak.load.0 == 0.0 {
        return;
    }
    let clearance = model.rows.clearance_of(row.role).0;
    if row.role == Role::Radial {
        sheet.put(&eq::RADIAL_COMPRESSION, peak.compression, &[moved.radial.0, clearance]);
    } else {
        let around = 360.0 * peak.position as f64 / row.geometry.z();
        let inputs = [row.role.sign(), moved.axial.0, moved.tilt.0, row.geometry.pitch_diameter.0, around, clearance];
        sheet.put(&eq::AXIAL_COMPRESSION, peak.compression, &inputs);
    }
    sheet.put(&eq::ROW_ROLLER_LOAD, peak.load, &[row.stiffness, peak.compression.0]);
}

fn row_life(sheet: &mut Sheet, row: &RollerRow, case: &CaseFacts, mean: impl Fn() -> Force) -> Known<Hours> {
    if case.moving != Ok(true) {
        return Err(AT_REST);
    }
    let mean = mean();
    if mean.0 == 0.0 {
        return Err(UNLOADED);
    }
    sheet.put(&eq::ROLLER_MEAN, mean, &[]);
    let inputs = [row.role.load_factor(), row.geometry.z(), mean.0];
    let load = sheet.put(&eq::ROW_EQUIVALENT_LOAD, row.equivalent_load(mean), &inputs);
    let gain = oscillation_factor(sheet, Ok(&row.geometry), case.oscillation_angle.ok())?;
    let speed = case.speed?.per_minute;
    let hours = life::hours(row.millions(mean) * gain.powf(ROLLER_EXPONENT), speed);
    Ok(sheet.put(&eq::CASE_LIFE.giving(""), hours, &[row.rating.0, gain, load.0, ROLLER_EXPONENT, speed]))
}

/// `case` with each row's contact, the worst of each result, and the torque. It leaves the sheet at the case.
fn stresses(
    sheet: &mut Sheet,
    bearing: &ThreeRowBearing,
    open: OpenPart,
    directions: Known<&Vec<Direction>>,
    case: CaseFacts,
) -> CaseFacts {
    let rows = [0, 1, 2].map(|index| {
        open(sheet, ROW_NAMES[index], [".rows.0", ".rows.1", ".rows.2"][index]);
        let load = directions.map(|all| {
            let peaks: Vec<Force> = all.iter().map(|direction| direction.peaks[index]).collect();
            sheet.put_over(&eq::WORSE_LOAD, Force(greatest(&peaks)), &[], peaks.iter().map(|peak| [peak.0]))
        });
        let raceway = known(&bearing.model).map(|model| &model.raceways[index]);
        ContactFacts { name: Ok(ROW_NAMES[index].into()), ..pressed(sheet, raceway, bearing.surface, load) }
    });
    open(sheet, "", "");
    let stress = worst_row(sheet, &eq::WORST_STRESS, &rows, |row| row.contact_stress);
    let shear = worst_row(sheet, &eq::WORST_SHEAR, &rows, |row| row.core_shear);
    let dither = worst_row(sheet, &eq::WORST_DITHER, &rows, |row| row.dither_angle);
    let name = |row: Known<&ContactFacts>| -> Known<SmolStr> { row?.name.clone() };
    CaseFacts {
        contact_stress: stress.and_then(|row| row.contact_stress),
        element_load: stress.and_then(|row| Ok(sheet.put(&eq::WORST_ROW_LOAD, row.element_load?, &[]))),
        semi_minor: stress.and_then(|row| Ok(sheet.put(&eq::WORST_ROW_WIDTH, row.semi_minor?, &[]))),
        safety_factor: stress.and_then(|row| Ok(sheet.put(&eq::WORST_ROW_SAFETY, row.safety_factor?, &[]))),
        core_shear: shear.and_then(|row| row.core_shear),
        dither_angle: dither.and_then(|row| row.dither_angle),
        torque: case.loads().and_then(|loads| bearing.friction.torque(sheet, loads)),
        row: name(stress),
        core_row: name(shear),
        dither_row: name(dither),
        rows: directions.map(|_| rows.to_vec()),
        ..case
    }
}

/// The row in which `fact` is greatest.
fn worst_row<'a, T: Measure>(
    sheet: &mut Sheet,
    equation: &Equation,
    rows: &'a [ContactFacts; 3],
    fact: fn(&ContactFacts) -> Known<T>,
) -> Known<&'a ContactFacts> {
    let values = [fact(&rows[0])?, fact(&rows[1])?, fact(&rows[2])?];
    let worst = first_greatest(0..3, |row| values[*row].get()).unwrap_or(0);
    sheet.put_over(equation, values[worst], &[], values.iter().map(|value| [value.get()]));
    Ok(&rows[worst])
}
