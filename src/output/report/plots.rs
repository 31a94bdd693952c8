//! The report's plots. Each is left out where its facts are.

use crate::engine::Assessment;
use crate::facts::{Calculation, CaseFacts, DEFAULT_CURVE_LIFE, RingLoads};
use crate::output::curve;
use crate::output::plot::{Axis, Bar, Chart, Line, Marker, Stroke, bar_chart};
use crate::units::{Angle, Force, Kind, Unit, grouped, percent, shortened};

const MOST_BARS: usize = 20;

pub fn all(assessment: &Assessment) -> Vec<String> {
    let Some(calculation) = &assessment.calculation else { return Vec::new() };
    let curves = calculation
        .curves(DEFAULT_CURVE_LIFE)
        .ok()
        .map(|curves| curve::as_svg(&curves, "Load curves", &calculation.loaded.units));
    let force = calculation.loaded.units.unit(Kind::Force);
    let rings = calculation.ring_loads().into_iter().map(|loads| ring(&loads, force));
    let first = [margins(assessment), damage(calculation), shear(calculation), oscillation(calculation)];
    first.into_iter().flatten().chain(rings).chain(curves).collect()
}

fn margins(assessment: &Assessment) -> Option<String> {
    let bar = |row: &crate::engine::Criterion| {
        row.margin().map(|margin| Bar {
            name: row.name.to_owned(),
            value: margin,
            figure: format!("{}, {}", percent(margin), row.tightest.map_or("", |check| check.standing())),
        })
    };
    let bars: Vec<Bar> = assessment.criteria().iter().filter_map(bar).collect();
    let low = if bars.iter().any(|bar| bar.value < 0.0) { -1.0 } else { 0.0 };
    (!bars.is_empty()).then(|| {
        bar_chart(
            "Margins",
            &bars,
            (low, 1.0),
            "A hollow bar to the left misses its limit. A pointed bar is cut off at 100 %.",
        )
    })
}

fn damage(calculation: &Calculation) -> Option<String> {
    let bar = |case: &CaseFacts| {
        let share = case.damage.ok().filter(|share| share.0.is_finite())?.0;
        Some(Bar {
            name: case.name.as_ref().ok()?.to_string(),
            value: share,
            figure: format!("{} %", grouped(100.0 * share, 3)),
        })
    };
    let mut bars: Vec<Bar> = calculation.facts.duty.iter().flatten().filter_map(bar).collect();
    let mut footnote = String::new();
    if bars.len() > MOST_BARS {
        footnote = format!("The {MOST_BARS} most damaging of {} cases.", bars.len());
        bars.sort_by(|a, b| b.value.total_cmp(&a.value));
        bars.truncate(MOST_BARS);
    }
    let greatest = bars.iter().map(|bar| bar.value).reduce(f64::max).filter(|share| *share > 0.0)?;
    Some(bar_chart("Each duty case's share of the fatigue damage", &bars, (0.0, greatest), &footnote))
}

fn shear(calculation: &Calculation) -> Option<String> {
    let (length, stress) = (calculation.loaded.units.unit(Kind::Length), calculation.loaded.units.unit(Kind::Stress));
    let (curves, core_start) = calculation.shear_curves(calculation.loaded.spec.heat_treatment.case_depth);
    curves.first()?;
    let axes = [format!("Depth below the raceway [{}]", length.symbol), format!("Shear stress [{}]", stress.symbol)]
        .map(Axis::linear);
    let [x, y] = axes;
    let (mut chart, core) = (Chart::new("Shear against depth", x, y), &calculation.facts.core);
    for curve in curves {
        let (kind, stroke, limit, limit_stroke, allowable) = match curve.is_limit {
            true => ("Limit", Stroke::Solid, "The core yields at", Stroke::DashDot, core.yield_allowable),
            false => ("Duty", Stroke::Dashed, "The core endures", Stroke::Dotted, core.fatigue_allowable),
        };
        let points = curve.points.iter().map(|(depth, shear)| (length.express(depth.0), stress.express(shear.0)));
        chart.lines.push(Line::new(&format!("{kind} case \"{}\"", curve.name), stroke, points));
        chart.lines.extend(
            allowable.map(|it| {
                Line::level(&format!("{limit} {}", stress.show(it.0, 3)), limit_stroke, stress.express(it.0))
            }),
        );
    }
    chart.lines.extend(core_start.map(|it| {
        Line::upright(&format!("The core starts at {}", length.show(it.0, 3)), Stroke::Thin, length.express(it.0))
    }));
    chart.footnote = match core_start {
        Some(_) => "Right of the core's start, each curve must stay under the level beside it in this legend.",
        None => "No case depth is stated, so where the core starts is not known.",
    }
    .to_owned();
    Some(chart.to_svg())
}

fn oscillation(calculation: &Calculation) -> Option<String> {
    let facts = &calculation.facts;
    let (duty, critical) = (facts.duty.as_ref().ok()?, facts.motion.critical_angle.ok()?.0);
    let cases = || {
        (1..).zip(duty).filter(|(_, case)| case.oscillating == Ok(true)).map(|(number, case)| (f64::from(number), case))
    };
    cases().next()?;
    let numbers = Axis::linear("Duty case, in the order of the spec".to_owned());
    let numbers = if duty.len() <= MOST_BARS { numbers.with_ticks(0..=duty.len() as u32 + 1) } else { numbers };
    let mut chart = Chart::new("Oscillation angles", numbers, Axis::logarithmic("Angle [deg], logarithmic".to_owned()));
    chart.lines = vec![
        Line::level(&format!("Critical angle, {} deg", grouped(critical, 3)), Stroke::Solid, critical),
        Line::level("Half of it: below, fretting is possible", Stroke::Dashed, critical / 2.0),
    ];
    chart.scatter(
        "Oscillation angle",
        Marker::Circle,
        cases().filter_map(|(at, case)| Some((at, case.oscillation_angle.ok()?.0))),
    );
    chart.scatter(
        "Dither angle: below, fretting is likely",
        Marker::Cross,
        cases().filter_map(|(at, case)| Some((at, case.dither_angle.ok()?.0))),
    );
    Some(chart.to_svg())
}

fn ring(loads: &RingLoads, force: &Unit) -> String {
    let around = Axis::linear("Position around the ring [deg]".to_owned()).with_ticks((0..=360).step_by(45));
    let kind = if loads.is_limit { "limit" } else { "duty" };
    let title = format!("Load around the ring in {kind} case \"{}\"", shortened(&loads.name));
    let mut chart = Chart::new(&title, around, Axis::linear(format!("Element load [{}]", force.symbol)));
    let point = |(angle, load): &(Angle, Force)| (angle.0, force.express(load.0));
    for (path, stroke) in loads.paths.iter().zip(Stroke::DISTINCT) {
        let half = path.solved.iter().map(point);
        let mirrored = half.clone().rev().map(|(angle, load)| (360.0 - angle, load));
        chart.lines.push(Line::new(&path.label, stroke, half.chain(mirrored)));
    }
    chart.footnote = "Rigid rings. The moment and the radial load press at 0 deg.".to_owned();
    if loads.paths.iter().any(|path| !path.claimed.is_empty()) {
        let claimed = loads.paths.iter().flat_map(|path| &path.claimed).map(point);
        chart.scatter("The supplier's element loads, of all rows", Marker::Cross, claimed);
        chart.footnote = "The lines are for rigid rings. The moment presses at 0 deg.".to_owned();
    }
    chart.to_svg()
}
