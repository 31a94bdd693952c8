//! How `duty` weighs a load set: mixed runs, the table of runs, blades, and the rest of the year.

use std::path::Path;

use serde_json::Value;
use slewcheck::{Files, Reducer};

use crate::support::*;

pub const PRODUCTION: &str = include_str!("../series/production/wind-12.out");
const IDLING: &str = include_str!("../series/idling/wind-12.out");
const STOP: &str = include_str!("../series/stops/stop.out");

/// Among the invented runs.
pub fn duty(arguments: &str) -> Run {
    Run::of(&mut command(Path::new("tests/series"), &format!("duty {arguments} --format json")))
}

pub fn column(cycle: &Value, list: &str, key: &str) -> Vec<f64> {
    cycle[list].as_array().unwrap().iter().map(|case| case[key].as_f64().unwrap()).collect()
}

pub fn limit_moment(cycle: &Value) -> f64 {
    column(cycle, "limit", "moment").into_iter().fold(0.0, f64::max)
}

/// A measure of the fatigue that a duty cycle does.
pub fn damage(cycle: &Value) -> f64 {
    let of_case = |case: &Value| {
        let [time, speed, sweep, moment] =
            ["time", "speed", "oscillation_angle", "moment"].map(|key| case[key].as_f64().unwrap());
        time * speed * if case["speed_unit"] == "opm" { 2.0 * sweep } else { 360.0 } * moment.powi(3)
    };
    cycle["duty_cycle"].as_array().unwrap().iter().map(of_case).sum()
}

/// The share of the year between two wind speeds, by Rayleigh's distribution about 8.5 m/s.
pub fn between(low: f64, high: f64) -> f64 {
    let above = |speed: f64| (-std::f64::consts::FRAC_PI_4 * (speed / 8.5).powi(2)).exp();
    above(low) - above(high)
}

pub fn at_wind(run: &str, wind: f64) -> String {
    edit(run, "\t12\t0\t", &format!("\t{wind}\t0\t"))
}

/// A folder `p` of production runs.
pub fn production(winds: impl IntoIterator<Item = u8>) -> Folder {
    winds
        .into_iter()
        .fold(Folder::new(), |folder, wind| folder.and(&format!("p/{wind}.out"), at_wind(PRODUCTION, wind.into())))
}

#[test]
fn a_mixed_set_is_refused_with_a_table_that_works() {
    duty("production stops").expect(2, "stops/stop.out goes to or from feather while others work");
    duty("production/wind-12.out aborted.out")
        .expect(2, "aborted.out lasts 12 s, and production/wind-12.out in its wind bin 600 s");
    duty("production idling").expect(2, "idling/wind-12.out stands feathered").expect(2, "idling/wind-12.out,idling");

    let folder = production([12, 14]).and("storm.out", at_wind(IDLING, 30.0)).and("=stop.out", STOP);
    let refusal = folder.run("duty p storm.out =stop.out").expect(2, "storm.out stands feathered").err;
    folder.write("runs.csv", refusal.split("\n\n").nth(1).unwrap());
    let cycle = folder.run("duty --runs runs.csv --format json").expect(0, "Reduced 4 files").json();
    assert_close(damage(&cycle), damage(&folder.run("duty p --format json").json()), 1e-12);
}

#[test]
fn an_extreme_run_gives_only_limit_cases_with_its_own_factor() {
    let cycle = duty("--runs runs.csv").expect(0, "").json();
    assert_close(damage(&cycle), damage(&duty("production").json()), 1e-12);
    assert_close(limit_moment(&cycle), limit_moment(&duty("stops --limit-factor 1.1").json()), 1e-12);
}

#[test]
fn each_use_takes_its_time() {
    let folder = production((4..=24).step_by(2))
        .and("idle/calm.out", at_wind(IDLING, 2.0))
        .and("idle/storm.out", at_wind(IDLING, 30.0))
        .and("stop-a.out", STOP)
        .and("stop-b.out", STOP);
    let times = |rows: &str| {
        folder.write("table/runs.csv", format!("files,use,wind [m/s],time [%],per year,factor\n{rows}"));
        let cycle = folder.run("duty --runs table/runs.csv --format json").expect(0, "").json();
        (
            column(&cycle, "duty_cycle", "time"),
            column(&cycle, "standstill", "time").iter().sum::<f64>(),
            cycle["open"].as_f64().unwrap(),
        )
    };
    let (shares, standstill, open) = times("../p,production\n../idle/*,idling\n../stop-?.out,event,,,1000\n");
    let stops = 1000.0 * 60.0 / (8760.0 * 3600.0);
    let expected = [between(23.0, 25.0), between(0.0, 3.0), between(25.0, 999.0), stops / 2.0, stops / 2.0];
    shares[10..].iter().zip(expected).for_each(|(share, expected)| assert_close(*share, expected, 1e-9));
    assert_eq!((shares.len(), standstill, open), (15, 0.0, 0.0));

    let (shares, standstill, open) = times("../p/*.out,production\n../idle,idling,,4\n");
    assert_eq!(shares[11..], [0.02, 0.02]);
    assert_close(standstill, 1.0 - between(3.0, 25.0) - 0.04, 1e-9);
    assert!(open < 1e-12);

    let (shares, _, open) = times("../p/4.out,production,20\n../p/6.out,production,,30\n");
    assert_eq!(shares[0], 0.3);
    assert_close(shares[1], between(19.0, 21.0), 1e-9);
    assert!(open > 0.4);
}

#[test]
fn a_faulty_table_is_refused_at_its_line() {
    for (table, words) in [
        ("files,use,faktor\np,production,2", "runs.csv:1: the column `faktor` is unknown; did you mean `factor`?"),
        ("files,use\np,normal", "runs.csv:2: `use` is `normal`"),
        ("files,use\np,event", "runs.csv:2: an event needs `per year`"),
        ("files,use,per year\np,event,1.000", "runs.csv:2: `per year`: 1.000 is either"),
        ("files,use,per year\np,production,5", "runs.csv:2: only an event"),
        ("files,use,time\np,idling,5", "runs.csv:2: `time`:"),
        ("files,use,factor\np,extreme,0.5", "runs.csv:2: `factor`: must be from 1 to 10"),
        ("files,use,factor\np,extreme,1,35", "runs.csv:2: a cell has no heading"),
        ("files,use\np,production\nq*.out,extreme", "runs.csv:3: no file matches `q*.out`"),
        ("files,use\np,production\np/12.out,extreme", "runs.csv:3: line 2 describes p/12.out too"),
        ("files,use,time [%]\np/12.out,production\np/14.out,idling,95", "the runs take 105.9 % of the year"),
        ("a,b\n1,2", "no row names the columns"),
    ] {
        production([12, 14]).and("runs.csv", table).run("duty --runs runs.csv").expect(2, words);
    }
    let german = production([12]).and("runs.csv", "\u{feff}Files;Use;Factor\r\np\\12.out;Production;1,10\r\n");
    assert_eq!(german.run("duty --runs runs.csv --format json").json()["limit"][0]["factor"], 1.1);
    german.run("duty --runs runs.csv --output runs.csv").expect(2, "runs.csv is an input");
}

#[test]
fn a_run_counts_once() {
    let once = duty("folder/wind-12.out folder/wind-12b.out folder/wind-14.out").json();
    for files in ["folder", "folder ./folder/wind-14.out folder/../folder/wind-12b.out"] {
        let cycle =
            duty(files).expect(0, "module's own output: folder/wind-12.MD.out").expect(0, "second format").json();
        assert_eq!(column(&cycle, "duty_cycle", "time"), column(&once, "duty_cycle", "time"));
        assert_close(damage(&cycle), damage(&once), 1e-3);
    }
    let namesakes = Folder::with("a.out", PRODUCTION).and("a.tsv", at_wind(PRODUCTION, 14.0));
    namesakes.run("duty .").expect(0, "Reduced 2 files");
}

#[test]
fn seeds_that_stray_stay_in_their_bin() {
    let folder =
        production([10, 14]).and("p/a.out", at_wind(PRODUCTION, 11.4)).and("p/b.out", at_wind(PRODUCTION, 12.6));
    let shares = column(&folder.run("duty p --format json").json(), "duty_cycle", "time");
    assert_close(shares[1], between(11.0, 13.0) / 2.0, 1e-9);
    assert_close(shares[3], between(13.0, 15.0), 1e-9);
}

#[test]
fn only_the_wind_outside_the_operating_range_is_standstill() {
    let shares = |folder: Folder, flags: &str| {
        let folder = folder.and("offer.yaml", crate::duty::offer("extends: loads.yaml\n"));
        folder.run(&format!("duty p --output loads.yaml {flags}")).expect(0, "");
        check(&folder.assess("offer.yaml"), "duty/time-shares")["status"].clone()
    };
    assert_eq!(shares(production((4..=24).step_by(2)), ""), "pass");
    assert_eq!(shares(production((4..=24).step_by(2).filter(|wind| *wind != 12)), ""), "fail");
    assert_eq!(shares(production([12, 14]), ""), "fail");
    assert_eq!(shares(production([12, 14]), "--cut-in 11 --cut-out 15"), "pass");

    let cycle = production([12]).run("duty p --format json").expect(0, "taken to work from 3 to 25 m/s").json();
    assert_close(cycle["open"].as_f64().unwrap(), between(3.0, 11.0) + between(13.0, 25.0), 1e-9);
    assert_eq!(column(&cycle, "duty_cycle", "time").len(), 1);
}

#[test]
fn limit_cases_come_from_every_blade_unless_one_is_named() {
    let [all, first, second] =
        ["", "--blade 1", "--blade 2"].map(|flag| duty(&format!("three-blades.out {flag}")).json());
    assert_eq!(limit_moment(&all), limit_moment(&second));
    assert!(limit_moment(&all) > 1.5 * limit_moment(&first));
    assert_eq!(all["duty_cycle"], first["duty_cycle"]);
    assert!(all["limit"][2]["name"].as_str().unwrap().ends_with("blade 2"));

    let moments_only = edit(include_str!("../series/three-blades.out"), "RootFxc2", "Other");
    let run = Folder::with("a.out", moments_only).run("duty a.out --format json").expect(0, "blade 2 lacks forces");
    assert_eq!(limit_moment(&run.json()), limit_moment(&second));
}

#[test]
fn a_limit_case_in_the_first_seconds_is_remarked_on() {
    let folder = Folder::with("a.out", edit(PRODUCTION, "3421.5\t8000\n", "3421.5\t18000\n"));
    folder.run("duty a.out").expect(0, "`greatest moment, a.out at 4 s` lie in the first 10 s");
    assert!(!folder.run("duty a.out --skip 10").expect(0, "").err.contains("in the first"));
}

#[test]
fn the_wobble_of_a_held_yaw_bearing_is_no_movement() {
    let cycle = duty("wobble.out --bearing yaw").expect(0, "give the mean yaw speed with --speed").json();
    assert_eq!(damage(&cycle), 0.0);
    duty("no-angle.out --bearing yaw").expect(2, "with --speed, no angle is needed");
    let [with, without] =
        ["wobble", "no-angle"].map(|file| duty(&format!("{file}.out --bearing yaw --speed 0.03")).json());
    assert!(damage(&with) > 0.0 && damage(&with) == damage(&without));

    let folder = Folder::with("a.out", include_str!("../series/wobble.out")).and(
        "offer.yaml",
        edit(&crate::duty::offer("extends: loads.yaml\n"), "application: pitch", "application: yaw"),
    );
    folder.run("duty a.out --bearing yaw --output loads.yaml").expect(0, "");
    assert_eq!(check(&folder.assess("offer.yaml"), "life/rating")["status"], "unchecked");
}

#[test]
fn the_library_reduces_files_in_memory_as_the_command_does() {
    let names = ["runs.csv", "production/wind-12.out", "production/wind-14.out", "stops/stop.out"];
    let files =
        Files::in_memory(names.map(|name| (name, std::fs::read(Path::new("tests/series").join(name)).unwrap())));
    let none: [&str; 0] = [];
    let cycle = Reducer::new().runs("runs.csv").climate(10.0, 2.0).skip(8.0).reduce(&files, none).unwrap();
    assert_eq!(cycle.to_json(), duty("--runs runs.csv --mean-wind 10 --skip 8").out);
    assert!(cycle.to_yaml().contains("template: true") && !cycle.remarks().is_empty());

    let refusal = |reducer: Reducer| reducer.reduce(&files, ["production", "stops"]).unwrap_err().to_string();
    assert!(refusal(Reducer::new()).contains("stops/stop.out,extreme"));
    assert_eq!(refusal(Reducer::new().bin_width(f64::NAN)), "the bin width must be from 0.1 to 100 m/s");
    assert!(refusal(Reducer::new().constant("mx", 1.0)).contains("fx, fy, fz or wind"));
}

/// The run with one more channel, which has one value.
fn with_channel(run: &str, name: &str, unit: &str, value: f64) -> String {
    let longer = |line: &str| match line.split('\t').next() {
        Some("Time") => format!("{line}\t{name}\n"),
        Some("(s)") => format!("{line}\t({unit})\n"),
        _ if line.contains('\t') => format!("{line}\t{value}\n"),
        _ => format!("{line}\n"),
    };
    run.lines().map(longer).collect()
}

#[test]
fn a_short_run_between_two_bins_is_no_production() {
    let short = at_wind(include_str!("../series/aborted.out"), 13.0);
    production([10, 12, 14]).and("p/gust.out", short).run("duty p").expect(2, "p/gust.out lasts 12 s");
}

#[test]
fn the_runs_of_close_winds_may_be_shorter_from_some_wind_on() {
    let short = |wind| at_wind(include_str!("../series/aborted.out"), wind);
    let folder = production([10, 11]).and("p/12.out", short(12.0)).and("p/13.out", short(13.0));
    folder.run("duty p").expect(0, "Reduced 4 files");
}

#[test]
fn a_run_in_which_another_blade_feathers_is_no_production() {
    let stuck = with_channel(PRODUCTION, "BldPitch2", "deg", 90.0);
    production([12]).and("p/stuck.out", stuck).run("duty p").expect(2, "p/stuck.out stands feathered");
}

#[test]
fn a_blade_with_half_a_moment_gives_that_as_a_limit_case() {
    let folder = Folder::with("a.out", with_channel(PRODUCTION, "RootMyb2", "kN-m", 20_000.0));
    let cycle = folder.run("duty a.out --format json").expect(0, "have RootMyb2 alone").json();
    assert_close(limit_moment(&cycle), 1.35 * 20e6, 1e-12);
}

#[test]
fn a_run_that_is_only_named_like_a_module_s_output_counts() {
    let folder = Folder::with("dlc.out", PRODUCTION)
        .and("dlc.WS14.out", at_wind(PRODUCTION, 14.0))
        .and("dlc.ZZ.out", "Time\tTension\n(s)\t(N)\n0\t1\n1\t1\n");
    folder.run("duty .").expect(0, "Reduced 2 files").expect(0, "dlc.ZZ.out");
}

#[test]
fn standstill_takes_no_part_of_the_open_time() {
    let offer = |life: f64| edit(&crate::duty::offer("extends: loads.yaml\n"), "87600 h", &format!("{life:.6} h"));
    let folder = production((4..=24).step_by(2)).and("offer.yaml", offer(1.0));
    folder.run("duty p --output loads.yaml").expect(0, "");
    let whole = check(&folder.assess("offer.yaml"), "life/rating")["value"].as_f64().unwrap();
    // These runs differ only in their wind, so the one must come to the life of all.
    folder.run("duty p/24.out --output loads.yaml").expect(0, "");
    // The run has few steps, and is taken at its word here.
    folder.write("loads.yaml", edit(&folder.read("loads.yaml"), ", movement not shown", ""));
    for (share, status) in [(0.98, "pass"), (1.02, "unchecked")] {
        folder.write("offer.yaml", offer(share * whole));
        assert_eq!(check(&folder.assess("offer.yaml"), "duty/missing-time")["status"], status);
    }
}
