//! A duty cycle as a template spec, a load table or JSON.

use serde_json::{Value, json};

use super::remarks::remarks;
use crate::input::Source;
use crate::mechanics::Loads;
use crate::output::escape::{csv, printable, spreadsheet};
use crate::output::{VERSION, json, yaml};
use crate::series::{DutyCase, DutyCycle, LimitCase, Options, Position, Role, WindGap};
use crate::units::{Angle, Share, Speed, significant};

/// How a template that `duty` wrote starts.
pub const SIGNATURE: &str = "# Written by slewcheck";

/// Never with three decimals, which a reader could take for thousands.
fn number(value: f64) -> String {
    let mut text = significant(value, 6);
    let end = text.find('e').unwrap_or(text.len());
    if text.find('.').is_some_and(|point| end - point == 4) {
        text.insert(end, '0');
    }
    text
}

/// In kN and kNm.
fn load_cells(loads: Loads) -> [String; 3] {
    [loads.radial.0, loads.axial.0, loads.moment.0].map(|load| number(load / 1000.0))
}

fn speed_unit(speed: Speed) -> &'static str {
    if speed.oscillating { "opm" } else { "rpm" }
}

fn application(options: &Options) -> &'static str {
    if options.position == Position::Yaw { "yaw" } else { "pitch" }
}

/// The flags that would repeat `duty`.
fn flags(options: &Options) -> String {
    let average = if options.by_travel { "travel" } else { "mean" };
    let (bearing, shared, factor) = (application(options), load_set_flags(options), options.limit_factor);
    format!("--bearing {bearing} --average {average} --limit-factor {factor} {shared}")
}

/// Those of them that `life` has too.
pub fn load_set_flags(options: &Options) -> String {
    let quoted = |text: String| if text.contains(' ') { format!("\"{text}\"") } else { text };
    let Options { skip, mean_wind, weibull_shape, bin_width, .. } = options;
    let mut flags = Vec::from_iter(options.blade().map(|blade| format!("--blade {blade}")));
    flags.push(format!("--mean-wind {mean_wind} --weibull-shape {weibull_shape} --bin-width {bin_width}"));
    flags.push(format!("--skip {skip} --dead-band {}", options.dead_band_in_force().0));
    flags.extend(options.speed_if_held.map(|speed| format!("--speed {speed}")));
    flags.extend(options.cut_in.map(|wind| format!("--cut-in {wind}")));
    flags.extend(options.cut_out.map(|wind| format!("--cut-out {wind}")));
    for (role, name) in &options.renamed {
        flags.push(format!("--channel {}", quoted(format!("{}={name}", role.key()))));
    }
    for (role, value) in &options.constants {
        flags.push(format!("--constant {}={value}{}", role.key(), if *role == Role::Wind { "m/s" } else { "N" }));
    }
    flags.extend(options.station.clone().map(|station| format!("--station {}", quoted(station))));
    flags.extend(options.runs.as_ref().map(|table| format!("--runs {}", quoted(Source::name_of(table)))));
    flags.join(" ")
}

/// A duty case as a spec states it.
struct Entry {
    name: String,
    time: Share,
    speed: Speed,
    sweep: Angle,
    loads: Loads,
    file: String,
}

fn entries(cycle: &DutyCycle) -> Vec<Entry> {
    let of_run = |case: &DutyCase| Entry {
        name: case.name(),
        time: case.time,
        speed: case.reduced.speed,
        sweep: case.reduced.sweep,
        loads: case.reduced.loads,
        file: case.reduced.run.file(),
    };
    let standstill = Entry {
        name: "standstill, outside the operating range".to_owned(),
        time: cycle.rest.standstill_time(),
        speed: Speed { per_minute: 0.0, oscillating: true },
        sweep: Angle(0.0),
        loads: Loads::default(),
        file: String::new(),
    };
    let has_standstill = standstill.time.0 > 0.0;
    cycle.cases.iter().map(of_run).chain(has_standstill.then_some(standstill)).collect()
}

pub fn as_yaml(cycle: &DutyCycle, options: &Options) -> String {
    let with_loads = |mut case: Value, loads: Loads| {
        let [radial, axial, moment] = load_cells(loads);
        case["radial"] = format!("{radial} kN").into();
        case["axial"] = format!("{axial} kN").into();
        case["moment"] = format!("{moment} kNm").into();
        case
    };
    let duty = |entry: &Entry| {
        let mut case = json!({
            "name": printable(&entry.name),
            "time": format!("{} %", number(100.0 * entry.time.0)),
            "speed": format!("{} {}", number(entry.speed.per_minute), speed_unit(entry.speed)),
        });
        if entry.speed.oscillating {
            case["oscillation_angle"] = format!("{} deg", number(entry.sweep.0)).into();
        }
        with_loads(case, entry.loads)
    };
    let limit = |case: &LimitCase| with_loads(json!({"name": printable(&case.name)}), case.loads);
    let mut loads = json!({});
    if !cycle.cases.is_empty() {
        loads["duty_cycle"] = entries(cycle).iter().map(duty).collect();
    }
    loads["limit"] = cycle.limits.iter().map(limit).collect();
    let template = json!({"slewcheck": 1, "template": true, "application": application(options), "loads": loads});
    let signature = format!("{SIGNATURE} {VERSION}: duty {}\n", printable(&flags(options)));
    let of_duty =
        cycle.cases.iter().zip(1..).map(|(case, at)| format!("Duty case {at} is from {}", case.reduced.run.file()));
    let of_limit = cycle.limits.iter().zip(1..).map(|(case, at)| format!("Limit case {at} is from {}", case.file));
    let comments = remarks(cycle, options).into_iter().chain(of_duty).chain(of_limit);
    signature + &yaml::comments(comments) + &yaml::document(&template)
}

const LOAD_HEADINGS: [&str; 3] = ["radial [kN]", "axial [kN]", "moment [kNm]"];

/// A load table holds one list, so this gives the duty cases or the limit cases.
pub fn as_csv(cycle: &DutyCycle, options: &Options, of_limits: bool) -> String {
    let made_with = spreadsheet(&format!("slewcheck {VERSION} duty {}", flags(options)));
    let headings = |parts: &[&[&str]]| parts.concat().into_iter().map(str::to_owned).collect::<Vec<_>>();
    if of_limits {
        let row = |case: &LimitCase| {
            [&[spreadsheet(&case.name)][..], &load_cells(case.loads), std::slice::from_ref(&made_with)].concat()
        };
        return csv([headings(&[&["name"], &LOAD_HEADINGS, &["settings"]])]
            .into_iter()
            .chain(cycle.limits.iter().map(row)));
    }
    let row = |entry: &Entry| {
        let speed = number(entry.speed.per_minute) + if entry.speed.oscillating { "" } else { " rpm" };
        let motion = [spreadsheet(&entry.name), number(100.0 * entry.time.0), speed, number(entry.sweep.0)];
        [&motion[..], &load_cells(entry.loads), &[spreadsheet(&entry.file), made_with.clone()]].concat()
    };
    let header = headings(&[
        &["name", "time [%]", "speed [opm]", "oscillation_angle [deg]"],
        &LOAD_HEADINGS,
        &["source", "settings"],
    ]);
    csv([header].into_iter().chain(entries(cycle).iter().map(row)))
}

pub fn as_json(cycle: &DutyCycle, options: &Options) -> String {
    let duty = |case: &DutyCase| {
        let (run, loads) = (&case.reduced, case.reduced.loads);
        json!({
            "name": case.name(), "time": case.time.0, "speed": run.speed.per_minute, "speed_unit": speed_unit(run.speed),
            "oscillation_angle": run.sweep.0, "radial": loads.radial.0, "axial": loads.axial.0, "moment": loads.moment.0,
            "wind": run.wind.or(case.wind), "file": run.run.file(), "use": run.run.purpose.word(),
        })
    };
    let limit = |LimitCase { name, loads, factor, file, .. }: &LimitCase| {
        json!({
            "name": name, "radial": loads.radial.0, "axial": loads.axial.0, "moment": loads.moment.0,
            "factor": factor, "file": file,
        })
    };
    let gap = |WindGap { bin, time }: &WindGap| json!({"from": bin.low, "to": bin.high, "time": time.0});
    json::line(&json!({
        "format": 1, "version": VERSION, "settings": flags(options),
        "duty_cycle": cycle.cases.iter().map(duty).collect::<Value>(),
        "limit": cycle.limits.iter().map(limit).collect::<Value>(),
        "uncovered": cycle.rest.uncovered.iter().map(gap).collect::<Value>(),
        "standstill": cycle.rest.standstill.iter().map(gap).collect::<Value>(),
        "open": cycle.rest.open.0,
        "remarks": remarks(cycle, options),
    })) + "\n"
}

#[cfg(test)]
mod tests {
    use super::number;

    #[test]
    fn no_number_has_three_decimals() {
        let written = [135.251, 4.125, 2428.51, 37.5148, 432.0, 1.234e-7].map(number);
        assert_eq!(written, ["135.2510", "4.1250", "2428.51", "37.5148", "432", "1.2340e-7"]);
    }
}
