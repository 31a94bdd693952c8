//! The damage around each ring, and by wind speed.

use super::result::StepwiseLife;
use crate::mechanics::stepwise::{Raceway, SEGMENTS, Side};
use crate::output::plot::{Axis, Bar, Chart, Line, Stroke, bar_chart, stacked};
use crate::series::{SolvedSet, WindDamage};
use crate::units::HOURS_PER_YEAR;
use crate::units::significant;

fn label(raceway: &Raceway) -> String {
    match raceway.path {
        Some(sign) => format!("{}, load path {}", raceway.row, if sign > 0.0 { "+" } else { "−" }),
        None => raceway.row.to_owned(),
    }
}

/// A point for each element, with the greatest damage between it and the next.
fn curve(raceway: &Raceway) -> impl Iterator<Item = (f64, f64)> {
    let count = raceway.segments.len();
    raceway.segments.chunks(SEGMENTS).enumerate().map(move |(index, segments)| {
        let middle = (index * SEGMENTS + SEGMENTS / 2) as f64;
        (360.0 * middle / count as f64, 100.0 * HOURS_PER_YEAR * segments.iter().copied().fold(0.0, f64::max))
    })
}

fn around_ring(result: &StepwiseLife, solved: &SolvedSet, side: Side) -> String {
    let motion = if side == result.turning_ring { "turning" } else { "fixed" };
    let mut chart = Chart::new(
        &format!("Damage around the {} ring ({motion})", side.word()),
        Axis::linear("Angle from the ring's x axis [deg]".to_owned()).with_ticks((0..=360).step_by(45)),
        Axis::linear("Damage in a year [%]".to_owned()),
    );
    let raceways = solved.damage.raceways.iter().filter(|raceway| raceway.side == side);
    chart.lines.extend(raceways.zip(Stroke::DISTINCT).map(|(it, stroke)| Line::new(&label(it), stroke, curve(it))));
    "The greatest between two elements. 100 % on a whole raceway would use up its basic life L10."
        .clone_into(&mut chart.footnote);
    chart.to_svg()
}

fn by_wind(solved: &SolvedSet) -> String {
    let total: f64 = solved.by_wind.iter().map(|it| it.damage).sum();
    let bar = |it: &WindDamage| {
        let wind = it.wind.map(|wind| format!(", {} m/s", significant(wind, 6))).unwrap_or_default();
        let share = it.damage / total;
        Bar { name: format!("{}{wind}", it.purpose), value: share, figure: format!("{:.1} %", 100.0 * share) }
    };
    let bars: Vec<Bar> = solved.by_wind.iter().map(bar).collect();
    let longest = bars.iter().map(|bar| bar.value).fold(0.0, f64::max);
    bar_chart(
        "Damage by wind speed",
        &bars,
        (0.0, longest),
        "Each run's damage is taken alone, and weighed by its time.",
    )
}

/// Unless there is no damage to draw.
pub fn as_svg(result: &StepwiseLife) -> Option<String> {
    let solved = result.figures.solved.as_ref().filter(|solved| solved.basic_life().is_some())?;
    let [inner, outer] = Side::BOTH.map(|side| around_ring(result, solved, side));
    Some(stacked(&format!("Fatigue damage: {}", result.assessment.name), &[inner, outer, by_wind(solved)]))
}
