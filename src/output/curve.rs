//! Load curves as SVG, CSV and JSON.

use serde_json::{Value, json};

use super::escape::{csv, spreadsheet};
use super::plot::{Axis, Chart, Line, Marker, Stroke};
use super::{VERSION, json};
use crate::facts::{CaseFactor, Curves, RatedPoint};
use crate::mechanics::Loads;
use crate::units::{Kind, UnitChoice, grouped, significant};

/// So many cases are numbered and listed. With more, those nearest to their curve are.
const LISTED: usize = 20;
const LISTED_AGAINST_MAKER: usize = 6;

pub fn as_svg(curves: &Curves, title: &str, units: &UnitChoice) -> String {
    let (force, moment) = (units.unit(Kind::Force), units.unit(Kind::Moment));
    let point = |loads: &Loads| (force.express(loads.axial.0), moment.express(loads.moment.0));
    let mut chart = Chart::new(
        title,
        Axis::linear(format!("Axial load [{}]", force.symbol)),
        Axis::linear(format!("Tilting moment [{}]", moment.symbol)),
    );
    let dynamic = format!("Basic life of {} revolutions", grouped(curves.life.0, 6));
    let lines = [
        ("Static limit, at a safety factor of 1", Stroke::Solid, &curves.static_limit),
        (&dynamic, Stroke::Dashed, &curves.dynamic),
        ("The maker's curve for the raceways", Stroke::DashDot, &curves.load_curve),
        ("The maker's curve for the bolts", Stroke::Dotted, &curves.bolt_curve),
    ];
    for (label, stroke, curve) in lines.into_iter().filter(|(.., curve)| !curve.is_empty()) {
        chart.lines.push(Line::new(label, stroke, curve.iter().map(point)));
    }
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
    let mut numbers = 1..;
    for (case, number) in listed.into_iter().zip(&mut numbers) {
        let factor = case.load_factor().map_or("none".to_owned(), |factor| grouped(factor, 3));
        chart.tag(number, point(&case.loads), &case.name, format!("load factor {factor}"));
    }
    let rated = curves.rated_cases.iter().map(|case| point(&case.loads));
    chart.scatter("Limit case: factors to the maker's curves", Marker::Cross, rated);
    let mut listed: Vec<&RatedPoint> = curves.rated_cases.iter().collect();
    let least_factor = |case: &RatedPoint| case.curve_factor.or(case.bolt_curve_factor).unwrap_or(f64::MAX);
    listed.sort_by(|a, b| least_factor(a).total_cmp(&least_factor(b)));
    for (case, number) in listed.into_iter().take(LISTED_AGAINST_MAKER).zip(numbers) {
        let factors = [("raceways", case.curve_factor), ("bolts", case.bolt_curve_factor)];
        let factors = factors.iter().filter_map(|(name, factor)| Some(format!("{name} {}", grouped((*factor)?, 3))));
        chart.tag(number, point(&case.loads), &case.name, factors.collect::<Vec<_>>().join(", "));
    }
    chart.footnote = match (curves.static_limit.is_empty(), curves.rated_cases.is_empty()) {
        (true, _) => "The curves have no radial load, so each case is raised by what its own adds.",
        (false, true) => "Rigid rings. The curves have no radial load; each load factor includes the case's own.",
        (false, false) => {
            "Rigid rings. The curves have no radial load; each factor includes the case's own, and so do the crosses."
        }
    }
    .to_owned();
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
    let mut document = json!({
        "format": 1, "version": VERSION, "life": curves.life.0, "static": at_rest, "dynamic": in_motion, "cases": cases,
    });
    if !curves.load_curve.is_empty() || !curves.bolt_curve.is_empty() {
        let case = |case: &RatedPoint| {
            json!({
                "name": case.name, "axial": case.loads.axial.0, "moment": case.loads.moment.0,
                "curve_factor": case.curve_factor, "bolt_curve_factor": case.bolt_curve_factor,
            })
        };
        document["load_curve"] = points(&curves.load_curve);
        document["bolt_curve"] = points(&curves.bolt_curve);
        document["rated_cases"] = curves.rated_cases.iter().map(case).collect();
    }
    json::line(&document) + "\n"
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
    let series = [
        ("static", &curves.static_limit),
        ("dynamic", &curves.dynamic),
        ("load_curve", &curves.load_curve),
        ("bolt_curve", &curves.bolt_curve),
    ];
    let points = series.into_iter().flat_map(|(name, curve)| curve.iter().map(move |it| row(name, "", it, None)));
    let rated = curves.rated_cases.iter().flat_map(|case| {
        let factors = [("limit_to_load_curve", case.curve_factor), ("limit_to_bolt_curve", case.bolt_curve_factor)];
        factors
            .into_iter()
            .filter(|(_, factor)| factor.is_some())
            .map(move |(name, it)| row(name, &case.name, &case.loads, it))
    });
    let cases = curves
        .cases
        .iter()
        .map(|case| row(if case.is_limit { "limit" } else { "duty" }, &case.name, &case.loads, case.load_factor()));
    csv([header].into_iter().chain(points).chain(cases).chain(rated))
}
