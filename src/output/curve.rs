//! Load curves as SVG, CSV and JSON.

use serde_json::{Value, json};

use super::escape::{csv, spreadsheet};
use super::plot::{Axis, Chart, Line, Marker, Stroke};
use super::{VERSION, json};
use crate::facts::{CaseFactor, Curves};
use crate::mechanics::Loads;
use crate::units::{Kind, UnitChoice, grouped, significant};

/// So many cases are numbered and listed. With more, those nearest to their curve are.
const LISTED: usize = 20;

pub fn as_svg(curves: &Curves, title: &str, units: &UnitChoice) -> String {
    let (force, moment) = (units.unit(Kind::Force), units.unit(Kind::Moment));
    let point = |loads: &Loads| (force.express(loads.axial.0), moment.express(loads.moment.0));
    let mut chart = Chart::new(
        title,
        Axis::linear(format!("Axial load [{}]", force.symbol)),
        Axis::linear(format!("Tilting moment [{}]", moment.symbol)),
    );
    chart.lines = vec![
        Line::new("Static limit, at a safety factor of 1", Stroke::Solid, curves.static_limit.iter().map(point)),
        Line::new(
            &format!("Basic life of {} revolutions", grouped(curves.life.0, 6)),
            Stroke::Dashed,
            curves.dynamic.iter().map(point),
        ),
    ];
    for (label, marker, is_limit) in [
        ("Limit case: factor to the static curve", Marker::Square, true),
        ("Duty case: factor to the dynamic curve", Marker::Circle, false),
    ] {
        chart.scatter(
            label,
            marker,
            curves.cases.iter().filter(|case| case.is_limit == is_limit).map(|case| point(&case.loads)),
        );
    }
    let mut listed: Vec<&CaseFactor> = curves.cases.iter().collect();
    if listed.len() > LISTED {
        listed.sort_by(|a, b| a.load_factor().unwrap_or(f64::MAX).total_cmp(&b.load_factor().unwrap_or(f64::MAX)));
        listed.truncate(LISTED);
    }
    for (number, case) in (1..).zip(listed) {
        let factor = case.load_factor().map_or("none".to_owned(), |factor| grouped(factor, 3));
        chart.tag(number, point(&case.loads), &case.name, format!("load factor {factor}"));
    }
    chart.footnote =
        "Rigid rings. The curves have no radial load; each load factor includes the case's own.".to_owned();
    chart.to_svg()
}

pub fn as_json(curves: &Curves) -> String {
    let points = |curve: &[Loads]| {
        curve.iter().map(|loads| json!({"axial": loads.axial.0, "moment": loads.moment.0})).collect::<Value>()
    };
    let case = |case: &CaseFactor| {
        json!({
            "name": case.name, "kind": if case.is_limit { "limit" } else { "duty" },
            "radial": case.loads.radial.0, "axial": case.loads.axial.0, "moment": case.loads.moment.0,
            "load_factor": case.load_factor(), "static_factor": case.static_factor, "dynamic_factor": case.dynamic_factor,
        })
    };
    let cases: Value = curves.cases.iter().map(case).collect();
    let (at_rest, in_motion) = (points(&curves.static_limit), points(&curves.dynamic));
    json::line(
        &json!({"format": 1, "version": VERSION, "life": curves.life.0, "static": at_rest, "dynamic": in_motion, "cases": cases}),
    ) + "\n"
}

pub fn as_csv(curves: &Curves, units: &UnitChoice) -> String {
    let (force, moment) = (units.unit(Kind::Force), units.unit(Kind::Moment));
    let row = |series: &str, name: &str, loads: &Loads, factor: Option<f64>| {
        let numbers = [Some(force.express(loads.axial.0)), Some(moment.express(loads.moment.0)), factor];
        [series.to_owned(), spreadsheet(name)]
            .into_iter()
            .chain(numbers.map(|it| it.map(|it| significant(it, 6)).unwrap_or_default()))
            .collect()
    };
    let header =
        ["series", "name", &format!("axial [{}]", force.symbol), &format!("moment [{}]", moment.symbol), "load_factor"]
            .map(str::to_owned)
            .to_vec();
    let at_rest = curves.static_limit.iter().map(|loads| row("static", "", loads, None));
    let in_motion = curves.dynamic.iter().map(|loads| row("dynamic", "", loads, None));
    let cases = curves
        .cases
        .iter()
        .map(|case| row(if case.is_limit { "limit" } else { "duty" }, &case.name, &case.loads, case.load_factor()));
    csv([header].into_iter().chain(at_rest).chain(in_motion).chain(cases))
}
