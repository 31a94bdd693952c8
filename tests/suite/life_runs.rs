//! What runs cannot show, and what `life` and `duty` say about them.

use crate::duty_sets::{column, limit_moment};
use crate::life::{BALLS, HUB, TOWER, figure, gusty, life, requiring, series, with_run};
use crate::support::*;

fn yaw_spec(hours: f64) -> String {
    requiring(&edit(&edit(BALLS, "pitch\n", "yaw\n"), "hub", "tubular-tower"), hours)
}

/// The loads build up over the first minute.
fn settling(names: [&str; 6], angle: impl Fn(f64) -> f64) -> String {
    series(names, 12.0, 200, |time| {
        let load = 1.0 - (-time / 20.0).exp();
        [angle(time), 60.0 * load, 0.0, -200.0, 0.0, 300.0 * load]
    })
}

fn with_steps_of(seconds: u32, run: &str) -> String {
    let stretched = |row: &str| {
        let (time, rest) = row.split_once(',').unwrap();
        time.parse::<u32>().map_or(format!("{row}\n"), |time| format!("{},{rest}\n", time * seconds))
    };
    run.lines().map(stretched).collect()
}

#[test]
fn a_movement_at_the_start_does_not_displace_the_stated_speed() {
    let basic = |angle: fn(f64) -> f64| {
        let folder = Folder::with("spec.yaml", yaw_spec(1000.0)).and("a.csv", settling(TOWER, angle));
        figure(&life(&folder, "a.csv --speed 0.02"), "/life/basic")
    };
    let held = basic(|_| 0.0);
    let snaps: [fn(f64) -> f64; 4] = [
        |time| 8.0 * (-time).exp(),
        |time| 90.0 * (-time / 10.0).exp() * time.cos(),
        // These go further than the speed does, or come late, but little of them is under load.
        |time| if time > 190.0 { 1.0 } else { 40.0 * (-time).exp() },
        |time| if time < 120.0 { 0.0 } else { 2.0 },
    ];
    for snap in snaps {
        assert_close(basic(snap), held, 0.01);
    }
    // Manoeuvres of four times that speed count as they are.
    assert!(basic(|time| 25.0 * (time / 32.0).sin()) < 0.3 * held);
}

#[test]
fn a_bearing_that_moves_only_at_the_start_does_not_pass() {
    let snap = |time: f64| 8.0 * (-time / 5.0).exp();
    let yaw = Folder::with("spec.yaml", yaw_spec(1000.0)).and("a.csv", settling(TOWER, snap));
    yaw.run("life spec.yaml a.csv").expect(0, "give it a --speed").expect(0, "Verdict: incomplete");
    yaw.run("duty a.csv --bearing yaw").expect(0, "moves only as the run starts").expect(0, "give the mean yaw speed");

    let pitch = Folder::with("spec.yaml", requiring(BALLS, 1e6)).and("a.csv", settling(HUB, snap));
    pitch.run("life spec.yaml a.csv").expect(0, "Open: the bearing moves only as").expect(0, "Verdict: incomplete");

    yaw.write("spec.yaml", yaw_spec(50_000.0));
    yaw.write("a.csv", settling(TOWER, |time| (time - 40.0).clamp(0.0, 20.0)));
    yaw.run("life spec.yaml a.csv").expect(0, "Verdict: pass");
}

#[test]
fn steps_too_long_to_show_the_movement_do_not_pass() {
    for (spec, names, longest) in [(requiring(BALLS, 87_600.0 / 2.0), HUB, 1), (yaw_spec(87_600.0 / 2.0), TOWER, 10)] {
        let run = series(names, 12.0, 40, gusty);
        let folder = Folder::with("spec.yaml", spec).and("a.csv", with_steps_of(longest, &run));
        folder.run("life spec.yaml a.csv").expect(0, "Verdict: pass");
        for seconds in [2 * longest, 600] {
            folder.write("a.csv", with_steps_of(seconds, &run));
            let result = life(&folder, "a.csv");
            assert_eq!(result["verdict"], "incomplete");
            assert!(result["questions"].to_string().contains("long time steps, as in a.csv"));
            assert!(result["remarks"].to_string().contains(&format!("time steps of over {longest} s")));
        }
        folder.run("life spec.yaml a.csv --speed 0.01").expect(0, "Warning: long time").expect(0, "Verdict: pass");
    }
}

#[test]
fn what_a_run_cannot_show_does_not_pass_through_duty_either() {
    let run = series(HUB, 12.0, 40, gusty);
    let only_settles = settling(HUB, |time| 8.0 * (-time / 5.0).exp());
    for (run, is_open) in [(with_steps_of(600, &run), true), (only_settles, true), (run, false)] {
        let folder = Folder::with("a.csv", run).and("runs.csv", "files,use,time [%]\na.csv,production,100\n");
        if folder.read("a.csv").contains("\n600,") {
            // A good run does not make up for it.
            folder.write("c.csv", series(HUB, 12.0, 40, gusty));
            folder.write("runs.csv", "files,use,time [%]\na.csv,production,50\nc.csv,production,50\n");
        }
        for (output, loads) in
            [("b.yaml", "extends: b.yaml"), ("b.csv --format csv", "loads: {duty_cycle: {file: b.csv}}")]
        {
            folder.run(&format!("duty --runs runs.csv --output {output}"));
            folder.write("spec.yaml", format!("{BALLS}{loads}\n"));
            let spec = folder.assess("spec.yaml");
            assert_ne!(spec["verdict"], "invalid", "{}", spec["problems"]);
            let is_doubt = |it: &serde_json::Value| it["rule"] == "duty/missing-time" && it["status"] == "unchecked";
            assert_eq!(checks(&spec).iter().any(is_doubt), is_open, "{output}");
        }
    }
}

#[test]
fn an_error_that_is_printed_gives_exit_code_1() {
    let in_newtons = edit(&series(HUB, 12.0, 40, gusty), "kN,kN,kN,kNm,kNm", "N,N,N,Nm,Nm");
    let run = with_run(BALLS).and("a.csv", in_newtons).run("life spec.yaml a.csv");
    run.expect(1, "error loads/slip-of-unit").expect(1, "Verdict: incomplete (the finding of loads/slip-of-unit");
}

#[test]
fn rounding_in_the_angle_is_no_oscillation() {
    let motion = |noise: f64| {
        let run = series(HUB, 12.0, 80, |time| {
            let mut step = gusty(time);
            step[0] = if time < 40.0 { step[0] } else { 30.0 + noise * (time % 2.0) };
            step
        });
        let cycle = Folder::with("a.csv", run).run("duty a.csv --format json").json();
        ["speed", "oscillation_angle"].map(|key| column(&cycle, "duty_cycle", key)[0])
    };
    for (noisy, steady) in motion(0.0009).into_iter().zip(motion(0.0)) {
        assert_close(noisy, steady, 1e-3);
    }
    assert!(motion(0.002)[0] > 5.0 * motion(0.0)[0]);
}

#[test]
fn a_great_load_at_the_start_is_told_whether_it_is_skipped_or_not() {
    let peaking = |time: f64| [gusty(time)[0], 60.0, 0.0, 200.0, 0.0, if time == 4.0 { 400.0 } else { 200.0 }];
    let folder = with_run(&requiring(BALLS, 1000.0)).and("a.csv", series(HUB, 12.0, 40, peaking));
    let skipped = "The skipped start holds the `greatest moment, a.csv at 4 s` (2 times as great).";
    for job in ["duty a.csv", "life spec.yaml a.csv"] {
        folder.run(job).expect(0, "`greatest moment, a.csv at 4 s` lies in the first 10 s");
        folder.run(&format!("{job} --skip 5")).expect(0, skipped);
        let run = folder.run(&format!("{job} --skip 3"));
        assert!(!(run.out + &run.err).contains("skipped start"));
    }

    // Each row's own time to skip replaces the flag's.
    for (cell, flag, moment) in [("5", 0, 200e3), ("0", 5, 400e3), ("", 5, 200e3)] {
        folder.write("runs.csv", format!("files,use,skip [s]\na.csv,production,{cell}\n"));
        let cycle = folder.run(&format!("duty --runs runs.csv --skip {flag} --limit-factor 1 --format json")).json();
        assert_close(limit_moment(&cycle), moment, 1e-9);
    }
}

#[test]
fn only_assumptions_about_the_life_are_listed() {
    let spec = format!("{BALLS}drive: {{torque: 20..30 kNm}}\n");
    let folder = with_run(&spec);
    let assumed = life(&folder, "a.csv")["assumptions"].to_string();
    assert!(assumed.contains("requirements.reliability is not stated"), "{assumed}");
    for word in ["static_safety_factor", "filling_slot", "coating", "lubrication", "torque"] {
        assert!(!assumed.contains(word), "{assumed}");
    }
}

#[test]
fn a_stated_speed_never_replaces_a_greater_pitch_movement() {
    // As near rated wind: the blade pitches at first, and then rests.
    let early = |time: f64| if time < 80.0 { 10.0 * (time / 4.0).sin() } else { 10.0 * 20_f64.sin() };
    let folder = Folder::with("spec.yaml", BALLS).and("a.csv", settling(HUB, early));
    let basic = |flags: &str| figure(&life(&folder, &format!("a.csv {flags}")), "/life/basic");
    assert_eq!(basic("--speed 0.001"), basic(""));
    assert!(basic("--speed 1") < basic(""));
}

#[test]
fn a_proven_bearing_s_factor_joins_the_life_and_stands_beside_the_verdict() {
    let folder = with_run(BALLS);
    let alone = life(&folder, "a.csv");
    assert_eq!(alone["verdict"], "fail");
    assert!(alone["life"]["experience_factor"].is_null() && alone["life"]["without_experience"].is_null());

    let loads = "loads: {duty_cycle: [{time: 100 %, speed: 1 rpm, radial: 60 kN, axial: 200 kN, moment: 300 kNm}]}\n";
    folder.write("fleet/served.yaml", format!("{BALLS}{loads}"));
    let factor = 175_200.0 / fact(&folder.assess("fleet/served.yaml"), "life.adjusted");
    folder
        .write("spec.yaml", format!("{BALLS}method: {{proven_by: {{file: fleet/served.yaml, service: 175200 h}}}}\n"));
    let proven = life(&folder, "a.csv");
    assert_close(figure(&proven, "/life/experience_factor"), factor, 1e-9);
    assert_close(figure(&proven, "/life/adjusted"), factor * figure(&alone, "/life/adjusted"), 1e-9);
    assert_close(figure(&proven, "/life/without_experience"), figure(&alone, "/life/adjusted"), 1e-9);
    folder.run("life spec.yaml a.csv").expect(0, "and is 59,250 h without it\n  Verdict: pass");
}
