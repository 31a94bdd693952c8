//! A pass of `slewcheck life` must hold on every blade.

use crate::duty_formats::as_text;
use crate::life::{BALLS, HUB, figure, gusty, life, requiring, series, with_run};
use crate::support::*;

/// Blade 3 has 1.3 times the loads of blade 1.
fn with_two_blades() -> Folder {
    let heavier = |time| std::array::from_fn(|channel| gusty(time)[channel] * if channel == 0 { 1.0 } else { 1.3 });
    let third = series(HUB, 12.0, 40, heavier).replace("c1", "c3").replace("h1", "h3");
    with_run(BALLS).and("a.csv", side_by_side(&series(HUB, 12.0, 40, gusty), &third))
}

fn side_by_side(first: &str, other: &str) -> String {
    let join = |(first, other): (&str, &str)| format!("{first},{}\n", other.splitn(3, ',').last().unwrap());
    first.lines().zip(other.lines()).map(join).collect()
}

#[test]
fn a_pass_must_hold_on_every_blade_in_the_files_unless_one_is_named() {
    let folder = with_two_blades();
    let adjusted = figure(&life(&folder, "a.csv"), "/life/adjusted");
    folder.write("spec.yaml", requiring(BALLS, 0.7 * adjusted));
    folder.run("life spec.yaml a.csv").expect(0, "on blade 3 the verdict is fail").expect(0, "Verdict: incomplete");
    folder.run("life spec.yaml a.csv --blade 1").expect(0, "Verdict: pass");
    folder.run("life spec.yaml a.csv --blade 3").expect(1, "Verdict: fail");
    folder.write("spec.yaml", requiring(BALLS, 0.3 * adjusted));
    folder.run("life spec.yaml a.csv").expect(0, "blade 3 passes too").expect(0, "Verdict: pass");
}

#[test]
fn duty_says_which_blade_wears_faster() {
    let folder = with_two_blades();
    // 1.3³, with the same movement.
    folder.run("duty a.csv").expect(0, "Blade 3 wears faster than blade 1 (2.2 times as fast)");
    assert!(!folder.run("duty a.csv --blade 3").expect(0, "").err.contains("wears faster"));
    folder.write("a.csv", folder.read("a.csv").replace("c1", "c2").replace("c3", "c1"));
    assert!(!folder.run("duty a.csv").expect(0, "").err.contains("wears faster"));
}

#[test]
fn a_blade_that_rests_at_times_has_the_same_life_beside_the_others_as_alone() {
    let resting = |time: f64| {
        let mut step = gusty(time);
        step[0] = step[0].max(30.0);
        step
    };
    let first = series(HUB, 12.0, 40, gusty);
    let second = series(HUB, 12.0, 40, resting).replace("c1", "c2").replace("h1", "h2");
    let folder = with_run(&requiring(BALLS, 1000.0)).and("a.csv", side_by_side(&first, &second));
    let said = life(&folder, "a.csv")["assumptions"].to_string();
    let beside = said.split("blade 2 passes too, with ").nth(1).unwrap().split(' ').next().unwrap().replace(',', "");
    assert_close(beside.parse().unwrap(), figure(&life(&folder, "a.csv --blade 2"), "/life/adjusted"), 5e-3);
}

#[test]
fn no_flaw_in_another_blade_s_channels_hides_it() {
    let folder = with_two_blades();
    let whole = folder.read("a.csv");
    folder.write("spec.yaml", requiring(BALLS, 0.7 * figure(&life(&folder, "a.csv"), "/life/adjusted")));
    folder.write("storm.csv", series(HUB, 40.0, 10, gusty));
    folder.write("runs.csv", "files,use,time [%]\na.csv,production,100\nstorm.csv,extreme\n");
    folder.run("life spec.yaml --runs runs.csv").expect(0, "on blade 3 the verdict is fail");
    folder.write("storm.csv", edit(&whole, "RootFzc3", "Azimuth").replace(",12,", ",40,"));
    let run = folder.run("life spec.yaml --runs runs.csv");
    run.expect(0, "on blade 3 the verdict is fail").expect(0, "Warning: blade 3 may fare worse");
    for (old, new, flags, words) in [
        ("BldPitch3", "Azimuth", "", "on blade 3 the verdict is fail"),
        ("BldPitch3", "Azimuth", "--speed 0.0001", "the pitch of blade 1 stands for"),
        (",325\n", ",NaN\n", "", "Open: another blade cannot be rated: a.csv"),
        (",325\n", ",1e12\n", "", "does not converge"),
        ("RootFzc3", "Azimuth", "", "Warning: blade 3 may fare worse"),
        ("RootMxc3,RootMyc3", "Thrust,Torque", "", "Warning: blade 3 may fare worse"),
        ("BldPitch1", "Pitch", "--channel angle=Pitch", "no other blade is rated"),
    ] {
        folder.write("a.csv", edit(&whole, old, new));
        folder.run(&format!("life spec.yaml a.csv {flags}")).expect(0, words);
    }
}

#[test]
fn what_check_fails_on_another_blade_alone_is_told() {
    let folder = with_two_blades();
    let adjusted = figure(&life(&folder, "a.csv"), "/life/adjusted");
    folder.run("duty a.csv --blade 1 --output loads.yaml").expect(0, "");
    folder.write("offer.yaml", format!("{BALLS}extends: loads.yaml\n"));
    let safety = 0.9 * fact(&folder.assess("offer.yaml"), "capacity.safety_factor");
    std::fs::remove_file(folder.path("loads.yaml")).unwrap();
    let required = format!(" h, static_safety_factor: {safety:.1}}}");
    folder.write("spec.yaml", edit(&requiring(BALLS, 0.3 * adjusted), " h}", &required));
    assert!(!folder.run("life spec.yaml a.csv --blade 1").out.contains("static/safety-factor"));
    folder.run("life spec.yaml a.csv").expect(0, "Warning: on blade 3, with these runs reduced to cases");
}

/// The time, blade 1's pitch and loads, blade 2's loads at 1.3 times those, and a pitch that stands still.
fn two_blades(per_degree: f64, per_thousand: f64) -> Vec<u8> {
    as_text((0..=40).map(f64::from).map(|time| {
        let [pitch, loads @ ..] = gusty(time);
        let loads = [1.0, 1.3].into_iter().flat_map(|factor| loads.map(|load| factor * per_thousand * load));
        [time, per_degree * pitch].into_iter().chain(loads).chain([per_degree * 30.0]).collect()
    }))
}

fn just_enough_for_blade_1(folder: &Folder, file: &str) {
    let adjusted = figure(&life(folder, &format!("{file} --constant wind=12")), "/life/adjusted");
    folder.write("spec.yaml", requiring(BALLS, 0.7 * adjusted));
}

#[test]
fn bladed_s_mean_pitch_passes_only_if_the_user_names_it() {
    let folder = bladed_run();
    folder.write("run.%08", edit(&folder.read("run.%08"), "Blade 1 pitch angle", "Mean pitch angle"));
    folder.write("spec.yaml", requiring(BALLS, 1000.0));
    let run =
        |flags: &[&str]| Run::of(command(&folder.path("."), "life spec.yaml run.%08 --constant wind=12").args(flags));
    run(&[]).expect(0, "Open: `Mean pitch angle` hides individual pitching").expect(0, "Verdict: incomplete");
    run(&["--channel", "angle=Mean pitch angle"]).expect(0, "blade 2 passes too").expect(0, "Verdict: pass");
}

fn bladed_run() -> Folder {
    let header = format!(
        "FILE\trun.$08\nACCESS\tS\nFORMAT\tR*4\nDIMENS\t13\t41\nVARIAB\t'Clock' 'Blade 1 pitch angle' {}{}'Nominal pitch angle'\n\
         VARUNIT\tT A F F F FL FL F F F FL FL A\nAXISLAB\t'Time'\nAXIUNIT\tT\nMIN \t0.0\nSTEP\t1.0\nNVARS\t0\n",
        bladed_loads(1),
        bladed_loads(2)
    );
    let data = two_blades(1_f64.to_radians(), 1e3);
    Folder::with("spec.yaml", BALLS).and("run.%08", header).and("run.$08", data)
}

fn bladed_loads(blade: u8) -> String {
    ["Fx", "Fy", "Fz", "Mx", "My"].map(|load| format!("'Blade {blade} {load} (Root axes)' ")).concat()
}

#[test]
fn in_bladed_neither_the_nominal_pitch_nor_other_axes_hide_a_blade() {
    let folder = bladed_run();
    just_enough_for_blade_1(&folder, "run.%08");
    folder.run("life spec.yaml run.%08 --constant wind=12").expect(0, "on blade 2 the verdict is fail");
    folder.run("life spec.yaml run.%08 --constant wind=12 --blade 2").expect(1, "Verdict: fail");

    folder.write(
        "run.%08",
        edit(&folder.read("run.%08"), &bladed_loads(2), &bladed_loads(2).replace("Root", "Principal")),
    );
    folder.run("life spec.yaml run.%08 --constant wind=12").expect(0, "Warning: blade 2 may fare worse");
}

#[test]
fn in_hawc2_a_blade_in_another_s_axes_draws_a_warning() {
    let with_axes = |second: &str| {
        let loads = |blade: u8, axes: &str| {
            [("kN", "Force  Fx"), ("kN", "Force  Fy"), ("kN", "Force  Fz"), ("kNm", "MomentMx"), ("kNm", "MomentMy")]
                .map(|(unit, load)| (unit, format!("{load} Mbdy:blade{blade} nodenr:   1 coo: {axes}  root")))
        };
        let first = [("s", "Time".to_owned()), ("deg", "pitch1 angle".to_owned())];
        let channels =
            first.into_iter().chain(loads(1, "hub1")).chain(loads(2, second)).chain([("deg", "other".to_owned())]);
        let mut header = format!("{}         41     13         41.000       ASCII\n\n\n\n", "_\n".repeat(8));
        for (number, (unit, description)) in (1..).zip(channels) {
            header += &format!("{number:6}      {:31}{unit:11}{description}\n", "name");
        }
        let folder =
            Folder::with("spec.yaml", BALLS).and("run.sel", header + "___\n").and("run.dat", two_blades(1.0, 1.0));
        just_enough_for_blade_1(&folder, "run.sel");
        folder.run("life spec.yaml run.sel --constant wind=12")
    };
    with_axes("hub2").expect(0, "on blade 2 the verdict is fail");
    with_axes("hub1").expect(0, "Warning: blade 2 may fare worse");
}
