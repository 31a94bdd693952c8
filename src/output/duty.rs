//! A duty cycle from time series: as a template spec, a load table or JSON.

use serde_json::{Value, json};

use super::escape::{csv, printable, spreadsheet};
use super::{VERSION, json, yaml};
use crate::mechanics::Loads;
use crate::series::{DutyCycle, HELD_WITHIN, LimitCase, Options, Position, Reduced};
use crate::units::{Share, counted, listed, significant};

/// How a template that `duty` wrote starts.
pub const SIGNATURE: &str = "# Written by slewcheck";

fn number(value: f64) -> String {
    significant(value, 6)
}

/// In kN and kNm.
fn load_cells(loads: Loads) -> [String; 3] {
    [loads.radial.0, loads.axial.0, loads.moment.0].map(|load| number(load / 1000.0))
}

fn case_name(case: &Reduced) -> String {
    format!("{} m/s, {}", case.wind.round(), case.name())
}

fn speed_unit(case: &Reduced) -> &'static str {
    if case.speed.oscillating { "opm" } else { "rpm" }
}

fn application(settings: &Options) -> &'static str {
    if settings.position == Position::Yaw { "yaw" } else { "pitch" }
}

/// As the flags that would repeat the run.
fn flags(settings: &Options) -> String {
    let Options { skip, dead_band, mean_wind, weibull_shape, bin_width, limit_factor, .. } = settings;
    let blade =
        if let Position::Pitch { blade } = settings.position { format!(" --blade {blade}") } else { String::new() };
    let still = settings.still_speed.map(|speed| format!(" --speed {speed}")).unwrap_or_default();
    let channels: String = settings.renamed.iter().map(|(key, name)| format!(" --channel {key}={name}")).collect();
    format!(
        "--bearing {}{blade} --mean-wind {mean_wind} --weibull-shape {weibull_shape} --bin-width {bin_width} --average {} \
         --skip {skip} --dead-band {} --limit-factor {limit_factor}{still}{channels}",
        application(settings),
        if settings.by_travel { "travel" } else { "mean" },
        dead_band.0,
    )
}

/// What the reader must know about the result.
pub fn remarks(cycle: &DutyCycle, settings: &Options) -> Vec<String> {
    let share = |share: f64| format!("{:.1} %", 100.0 * share);
    let gap = |(bin, time): &(crate::mechanics::wind::Bin, Share)| match bin.high.is_finite() {
        true => format!("{} to {} m/s ({})", number(bin.low), number(bin.high), share(time.0)),
        false => format!("above {} m/s ({})", number(bin.low), share(time.0)),
    };
    let left_out = share(cycle.gaps.iter().map(|(_, time)| time.0).sum());
    let mut remarks = vec![format!(
        "No file covers {}. That leaves out {left_out} of the year, which counts as standstill.",
        listed(cycle.gaps.iter().map(gap), "or")
    )];
    if cycle.gaps.iter().any(|(bin, _)| bin.low > 0.0 && bin.high.is_finite()) {
        remarks.push(
            "Some of that lies between the files, which flatters the life: add files, or widen --bin-width.".to_owned(),
        );
    }
    let still = cycle.cases.iter().filter(|(case, _)| case.is_held).count();
    let held = format!("The bearing stays within {} deg in {}", HELD_WITHIN.0, counted(still, "file"));
    remarks.extend(match (still, settings.still_speed) {
        (0, None) => None,
        (0, Some(_)) => Some("--speed is not used, since the bearing moves in every file.".to_owned()),
        (_, None) => Some(format!("{held}, which do little or no fatigue damage; --speed gives them a speed.")),
        (_, Some(speed)) => Some(format!("{held}, in which it is taken to turn at {speed} rpm.")),
    });
    remarks.push(format!("The limit cases are these files' extremes times {}. They cover only the design load cases that were simulated.", settings.limit_factor));
    remarks
}

pub fn as_yaml(cycle: &DutyCycle, settings: &Options) -> String {
    let with_loads = |mut case: Value, loads: Loads| {
        let [radial, axial, moment] = load_cells(loads);
        case["radial"] = format!("{radial} kN").into();
        case["axial"] = format!("{axial} kN").into();
        case["moment"] = format!("{moment} kNm").into();
        case
    };
    let duty = |(case, time): &(Reduced, Share)| {
        let mut entry = json!({
            "name": printable(&case_name(case)),
            "time": format!("{} %", number(100.0 * time.0)),
            "speed": format!("{} {}", number(case.speed.per_minute), speed_unit(case)),
        });
        if case.speed.oscillating {
            entry["oscillation_angle"] = format!("{} deg", number(case.sweep.0)).into();
        }
        with_loads(entry, case.loads)
    };
    let limit = |case: &LimitCase| with_loads(json!({"name": printable(&case.name)}), case.loads);
    let template = json!({
        "slewcheck": 1,
        "template": true,
        "application": application(settings),
        "loads": {
            "duty_cycle": cycle.cases.iter().map(duty).collect::<Value>(),
            "limit": cycle.limits.iter().map(limit).collect::<Value>(),
        },
    });
    let signature = format!("{SIGNATURE} {VERSION}: duty {}\n", printable(&flags(settings)));
    let origins =
        cycle.cases.iter().zip(1..).map(|((case, _), number)| format!("Duty case {number} is from {}", case.file));
    signature + &yaml::comments(remarks(cycle, settings).into_iter().chain(origins)) + &yaml::document(&template)
}

const LOAD_HEADINGS: [&str; 3] = ["radial [kN]", "axial [kN]", "moment [kNm]"];

/// A load table holds one list, so this gives the duty cases or the limit cases.
pub fn as_csv(cycle: &DutyCycle, settings: &Options, of_limits: bool) -> String {
    let made_with = spreadsheet(&format!("slewcheck {VERSION} duty {}", flags(settings)));
    let headings = |parts: &[&[&str]]| parts.concat().into_iter().map(str::to_owned).collect::<Vec<_>>();
    if of_limits {
        let row = |case: &LimitCase| {
            [&[spreadsheet(&case.name)][..], &load_cells(case.loads), std::slice::from_ref(&made_with)].concat()
        };
        return csv([headings(&[&["name"], &LOAD_HEADINGS, &["settings"]])]
            .into_iter()
            .chain(cycle.limits.iter().map(row)));
    }
    let row = |(case, time): &(Reduced, Share)| {
        let speed = number(case.speed.per_minute) + if case.speed.oscillating { "" } else { " rpm" };
        let motion = [spreadsheet(&case_name(case)), number(100.0 * time.0), speed, number(case.sweep.0)];
        [&motion[..], &load_cells(case.loads), &[spreadsheet(&case.file), made_with.clone()]].concat()
    };
    let header = headings(&[
        &["name", "time [%]", "speed [opm]", "oscillation_angle [deg]"],
        &LOAD_HEADINGS,
        &["source", "settings"],
    ]);
    csv([header].into_iter().chain(cycle.cases.iter().map(row)))
}

pub fn as_json(cycle: &DutyCycle, settings: &Options) -> String {
    let duty = |(case, time): &(Reduced, Share)| {
        json!({
            "name": case_name(case), "time": time.0, "speed": case.speed.per_minute, "speed_unit": speed_unit(case),
            "oscillation_angle": case.sweep.0, "radial": case.loads.radial.0, "axial": case.loads.axial.0, "moment": case.loads.moment.0,
            "wind": case.wind, "file": case.file,
        })
    };
    let limit = |LimitCase { name, loads }: &LimitCase| json!({"name": name, "radial": loads.radial.0, "axial": loads.axial.0, "moment": loads.moment.0});
    let gaps = cycle.gaps.iter().map(|(bin, time)| json!({"from": bin.low, "to": bin.high, "time": time.0}));
    json::line(&json!({
        "format": 1, "version": VERSION, "settings": flags(settings),
        "duty_cycle": cycle.cases.iter().map(duty).collect::<Value>(),
        "limit": cycle.limits.iter().map(limit).collect::<Value>(),
        "uncovered": gaps.collect::<Value>(),
    })) + "\n"
}
