//! `slewcheck life`.

use serde_json::Value;

use crate::support::*;

pub const BALLS: &str = "slewcheck: 1
application: pitch
mounting: {structure: hub}
heat_treatment: {surface_hardness: 58 HRC}
requirements: {life: 87600 h}
bearing:
  type: four-point-ball
  rows: 2
  pitch_diameter: 1000 mm
  element_diameter: 60 mm
  elements_per_row: 44
  contact_angle: 45 deg
  groove_conformity: 0.53
  row_spacing: 80 mm
  axial_clearance: 0 mm
";

pub const HUB: [&str; 6] = ["BldPitch1", "RootFxc1", "RootFyc1", "RootFzc1", "RootMxc1", "RootMyc1"];
pub const TOWER: [&str; 6] = ["NacYaw", "YawBrFxp", "YawBrFyp", "YawBrFzp", "YawBrMxp", "YawBrMyp"];

/// The angle, three forces and two moments at each second.
pub fn series(names: [&str; 6], wind: f64, steps: u32, step: impl Fn(f64) -> [f64; 6]) -> String {
    let header = format!("Time,Wind1VelX,{}\ns,m/s,deg,kN,kN,kN,kNm,kNm\n", names.join(","));
    let row = |time: u32| format!("{time},{wind},{}\n", step(time.into()).map(|value| value.to_string()).join(","));
    header + &(0..=steps).map(row).collect::<String>()
}

pub fn gusty(time: f64) -> [f64; 6] {
    let wave = |period: f64| (std::f64::consts::TAU * time / period).sin();
    [30.0 + 3.0 * wave(20.0), 60.0, 40.0 * wave(7.0), 200.0, 90.0 * wave(7.0), 250.0 + 50.0 * wave(13.0)]
}

pub fn with_run(spec: &str) -> Folder {
    Folder::with("spec.yaml", spec).and("a.csv", series(HUB, 12.0, 40, gusty))
}

pub fn life(folder: &Folder, arguments: &str) -> Value {
    folder.run(&format!("life spec.yaml {arguments} --format json")).json()
}

#[track_caller]
pub fn figure(result: &Value, pointer: &str) -> f64 {
    result.pointer(pointer).and_then(Value::as_f64).unwrap_or_else(|| panic!("no {pointer}: {result}"))
}

fn basic(folder: &Folder, arguments: &str) -> f64 {
    figure(&life(folder, arguments), "/life/basic")
}

pub fn requiring(spec: &str, hours: f64) -> String {
    edit(spec, "87600 h", &format!("{hours:.0} h"))
}

#[test]
fn the_life_is_held_against_the_required_one_with_check_s_exit_codes() {
    let result = life(&with_run(BALLS), "a.csv");
    assert_close(figure(&result, "/life/factors"), 0.085, 1e-9);
    let adjusted = figure(&result, "/life/adjusted");
    assert_close(adjusted, 0.085 * figure(&result, "/life/basic"), 1e-9);
    assert_eq!(result["peak"]["file"], "a.csv");
    snapshot("life", &with_run(BALLS).run("life spec.yaml a.csv").transcript());

    with_run(&requiring(BALLS, 0.5 * adjusted)).run("life spec.yaml a.csv").expect(0, "Verdict: pass");
    with_run(&requiring(BALLS, 1.01 * adjusted)).run("life spec.yaml a.csv").expect(1, "Verdict: fail");
    with_run(&edit(BALLS, "60 mm", "sixty")).run("life spec.yaml a.csv").expect(2, "sixty");
    with_run(TAPERED).run("life spec.yaml a.csv").expect(2, "pitch and yaw bearings only");
    with_run(BALLS).run("life spec.yaml b.csv").expect(2, "cannot read b.csv");
}

#[test]
fn the_reduced_lives_beside_it_are_those_of_duty_and_check() {
    let folder = with_run(BALLS).and("b.csv", series(HUB, 14.0, 30, gusty));
    let result = life(&folder, "a.csv b.csv");
    folder.run("duty a.csv b.csv --output loads.yaml").expect(0, "");
    folder.write("offer.yaml", format!("{BALLS}extends: loads.yaml\n"));
    let checked = folder.assess("offer.yaml");
    assert_close(figure(&result, "/hand_formula/adjusted"), fact(&checked, "life.prorated"), 1e-4);
    assert_close(figure(&result, "/contact_level/adjusted"), fact(&checked, "distribution.life"), 1e-4);
    folder.run("life offer.yaml a.csv").expect(1, "the files take the place of the spec's own loads");
}

#[test]
fn a_held_yaw_bearing_needs_a_speed_and_then_has_the_life_of_steady_rotation() {
    let spec = edit(&edit(BALLS, "pitch\n", "yaw\n"), "hub", "tubular-tower");
    let held = series(TOWER, 12.0, 40, |time| [0.01 * time.sin(), 0.0, 0.0, -400.0, 0.0, 300.0]);
    let folder = Folder::with("spec.yaml", spec).and("a.csv", held);
    folder.run("life spec.yaml a.csv").expect(0, "give it a --speed").expect(0, "Verdict: incomplete");
    let result = life(&folder, "a.csv --speed 0.1");
    assert_close(figure(&result, "/life/basic"), figure(&result, "/contact_level/basic"), 0.005);
}

#[test]
fn loads_in_the_blade_s_frame_give_the_same_life_as_in_the_hub_s() {
    let in_blade_frame = |time| {
        let [pitch, fx, fy, fz, mx, my] = gusty(time);
        let (sin, cos) = pitch.to_radians().sin_cos();
        [pitch, fx * cos - fy * sin, fx * sin + fy * cos, fz, mx * cos - my * sin, mx * sin + my * cos]
    };
    let turned = series(HUB, 12.0, 40, in_blade_frame);
    // A run in the hub's frame beside it shows a wrong turn, which alone would only move the damage around the ring.
    let folder = with_run(BALLS)
        .and("hub.csv", series(HUB, 12.0, 40, gusty))
        .and("blade.csv", turned.replace("c1", "b1"))
        .and("other.csv", turned.replace("RootMxc1", "Edge").replace("RootMyc1", "Flap").replace("c1", "b1"));
    assert_close(basic(&folder, "a.csv blade.csv"), basic(&folder, "a.csv hub.csv"), 1e-4);
    let renamed = "other.csv --channel mx=Edge --channel my=Flap";
    assert_close(basic(&folder, &format!("{renamed} --frame turning")), basic(&folder, "a.csv"), 1e-4);
    assert!(life(&folder, renamed)["assumptions"].to_string().contains("axes of the load channels"));
}

#[test]
fn runs_are_weighed_by_their_time_and_extreme_ones_give_only_the_peak() {
    let doubled = |time| std::array::from_fn(|channel| gusty(time)[channel] * if channel == 0 { 1.0 } else { 2.0 });
    let folder = with_run(BALLS)
        .and("storm.csv", series(HUB, 40.0, 10, doubled))
        .and("runs.csv", "files,use,time [%]\na.csv,production,25\nstorm.csv,extreme\n");
    let result = life(&folder, "--runs runs.csv");
    assert_close(figure(&result, "/life/basic"), 4.0 * basic(&folder, "a.csv"), 1e-9);
    assert_eq!(result["peak"]["file"], "storm.csv");
}

#[test]
fn the_result_does_not_depend_on_the_threads_the_order_of_the_files_or_the_kernel() {
    let folder = with_run(BALLS);
    let names: Vec<String> = (1..=7).map(|number| format!("{number}.csv")).collect();
    for (number, name) in (1..).zip(&names) {
        folder.write(name, series(HUB, f64::from(4 + number / 2 * 2), 12, |time| gusty(time * f64::from(number))));
    }
    let run = |files: &[String], threads: &str| {
        let mut command = command(&folder.path("."), &format!("life spec.yaml {} --format json", files.join(" ")));
        Run::of(command.env("RAYON_NUM_THREADS", threads)).json()
    };
    let result = run(&names, "1");
    assert_eq!(result, run(&names.iter().rev().cloned().collect::<Vec<_>>(), "3"));
    assert_close(basic(&folder, &format!("{} --portable", names.join(" "))), figure(&result, "/life/basic"), 1e-4);
}

#[test]
fn a_range_is_judged_at_its_worse_end() {
    let at = |clearance: &str| {
        basic(&with_run(&edit(BALLS, "clearance: 0 mm", &format!("clearance: {clearance}"))), "a.csv")
    };
    for [low, high] in [[-0.1, 0.11], [-0.01, 0.5]] {
        assert_eq!(at(&format!("{low}..{high} mm")), at(&format!("{low} mm")).min(at(&format!("{high} mm"))));
    }
}

#[test]
fn what_is_left_open_never_ends_in_a_pass() {
    let adjusted = |arguments: &str| figure(&life(&with_run(BALLS), arguments), "/life/adjusted");
    let easy = requiring(BALLS, 0.5 * adjusted("a.csv"));
    for (old, new, code, verdict, words) in [
        ("  axial_clearance: 0 mm\n", "", 0, "incomplete", "geometry/clearance"),
        ("mounting: {structure: hub}\n", "", 0, "incomplete", "mounting.structure"),
        ("heat_treatment: {surface_hardness: 58 HRC}\n", "", 0, "incomplete", "surface_hardness"),
        ("  elements_per_row: 44\n", "", 1, "incomplete", "elements_per_row"),
        ("elements_per_row: 44", "elements_per_row: 440", 1, "fail", "geometry/elements-fit"),
        ("0.53", "0.5001", 1, "fail", "range/close-groove"),
    ] {
        let folder = with_run(&edit(&easy, old, new));
        folder.run("life spec.yaml a.csv").expect(code, words).expect(code, &format!("Verdict: {verdict}"));
        folder.run("life spec.yaml a.csv --strict").expect(1, words);
    }

    let in_thousands = with_run(&edit(BALLS, "87600 h", "87.600 h"));
    in_thousands.run("life spec.yaml a.csv").expect(1, "is short of 87,600 h").expect(1, "Verdict: incomplete");

    let folder = with_run(&requiring(BALLS, 2.0 * adjusted("a.csv"))).and("b.csv", series(HUB, 14.0, 40, gusty));
    folder
        .run("life spec.yaml a.csv b.csv")
        .expect(0, "as the most damaging production")
        .expect(0, "Verdict: incomplete");
    folder.run("life spec.yaml a.csv b.csv --cut-in 11 --cut-out 15").expect(0, "Verdict: pass");
}

#[test]
fn a_pass_must_hold_for_either_ring_turning_unless_one_is_named() {
    // Thrust the other way makes the inner ring the better one to turn.
    let pushed = |time| std::array::from_fn(|channel| gusty(time)[channel] * if channel == 3 { -1.0 } else { 1.0 });
    let folder = with_run(BALLS).and("a.csv", series(HUB, 12.0, 40, pushed));
    let [inner, outer] = ["inner", "outer"].map(|ring| 0.085 * basic(&folder, &format!("a.csv --turning-ring {ring}")));
    assert!(inner > 1.01 * outer, "{inner} {outer}");
    folder.write("spec.yaml", requiring(BALLS, (inner + outer) / 2.0));
    folder.run("life spec.yaml a.csv").expect(0, "say which one turns").expect(0, "Verdict: incomplete");
    folder.run("life spec.yaml a.csv --turning-ring inner").expect(0, "Verdict: pass");
    folder.run("life spec.yaml a.csv --turning-ring outer").expect(1, "Verdict: fail");
}

const THREE_ROWS: &str = "  type: three-row-roller
  main_row: {pitch_diameter: 1000 mm, element_diameter: 32 mm, roller_length: 30 mm, elements_per_row: 80}
  counter_row: {pitch_diameter: 1000 mm, element_diameter: 25 mm, roller_length: 24 mm, elements_per_row: 100}
  radial_row: {pitch_diameter: 950 mm, element_diameter: 16 mm, roller_length: 15 mm, elements_per_row: 150}
  axial_clearance: 0 mm
  diametral_clearance: 0.1 mm
";

const CROSS_ROLLERS: &str = "  type: cross-roller
  pitch_diameter: 1000 mm
  element_diameter: 36 mm
  roller_length: 34 mm
  elements_per_row: 40
  contact_angle: 45 deg
  axial_clearance: 0 mm
";

fn with_bearing(keys: &str) -> String {
    format!("{}{keys}", &BALLS[..BALLS.find("  type:").unwrap()])
}

#[test]
fn rollers_that_sweep_under_thrust_have_the_life_of_rotation_whichever_way_it_points() {
    for keys in [
        CROSS_ROLLERS.to_owned(),
        format!("{THREE_ROWS}  thrust_on: main_row\n"),
        format!("{THREE_ROWS}  thrust_on: counter_row\n"),
    ] {
        for (thrust, ring) in [(900.0, "inner"), (-900.0, "inner"), (900.0, "outer")] {
            // At 180° an oscillation counts as one revolution.
            let sweeps = series(TOWER, 12.0, 4, |time| [90.0 * (2.0 - (time - 2.0).abs()), 0.0, 0.0, thrust, 0.0, 0.0]);
            let spec = edit(&edit(&with_bearing(&keys), "pitch\n", "yaw\n"), "hub", "tubular-tower");
            let result =
                life(&Folder::with("spec.yaml", spec).and("a.csv", sweeps), &format!("a.csv --turning-ring {ring}"));
            assert_close(figure(&result, "/life/basic"), figure(&result, "/contact_level/basic"), 0.005);
        }
    }
}

#[test]
fn an_unstated_thrust_side_gives_the_worse_life() {
    let of = |side: &str| life(&with_run(&with_bearing(&format!("{THREE_ROWS}{side}"))), "a.csv");
    let [main, counter, unstated] = ["  thrust_on: main_row\n", "  thrust_on: counter_row\n", ""].map(of);
    assert!(figure(&counter, "/life/basic") < 0.9 * figure(&main, "/life/basic"));
    assert_eq!(unstated["life"], counter["life"]);
    assert!(unstated["assumptions"].to_string().contains("with the thrust on the counter row"));
    assert!(unstated["hand_formula"]["basic"].is_null() && unstated["steepest"].is_null());
}

#[test]
fn a_sample_that_does_not_converge_is_an_error_with_its_place() {
    let burst = series(HUB, 12.0, 5, |time| if time == 3.0 { [30.0, 0.0, 0.0, 1e12, 0.0, 0.0] } else { gusty(time) });
    with_run(BALLS)
        .and("a.csv", burst)
        .run("life spec.yaml a.csv")
        .expect(2, "a.csv: at 3 s, the load distribution does not converge");
}

#[test]
fn the_plot_shows_both_rings_and_the_winds() {
    let folder = with_run(&format!("name: <b>&\n{BALLS}")).and("b.csv", series(HUB, 14.0, 20, gusty));
    folder.run("life spec.yaml a.csv b.csv --plot damage.svg");
    let (names, text) = parse_xml(&folder.read("damage.svg"));
    assert_eq!(names.iter().filter(|name| *name == "polyline").count(), 2 * (4 + 4));
    for words in ["<b>&", "inner ring (turning)", "outer ring (fixed)", "production, 14 m/s"] {
        assert!(text.contains(words), "{words}");
    }
    folder.run("life spec.yaml a.csv --plot a.csv").expect(2, "ends in .svg");
}

#[test]
#[ignore = "needs the shared simulator files"]
fn real_runs_give_the_lives_of_a_separate_calculation() {
    let spec = [("1000 mm", "3558 mm"), ("60 mm", "75 mm"), (": 44", ": 125"), ("80 mm", "100 mm")]
        .into_iter()
        .fold(BALLS.to_owned(), |spec, (old, new)| edit(&spec, old, new));
    let folder = Folder::with("spec.yaml", spec);
    for (file, expected) in
        [("Test2", [27_057.0, 107_790.0, 26_292.0, 56_297.0]), ("Test3", [135_616.0, 89_620.0, 128_134.0, 230_490.0])]
    {
        // The separate calculation counts every reversal.
        let result = life(&folder, &format!("{} --dead-band 1e-9", shared(&format!("openfast/{file}.outb")).display()));
        for (pointer, expected) in ["/life/basic", "/peak/element_load", "/contact_level/basic", "/hand_formula/basic"]
            .into_iter()
            .zip(expected)
        {
            assert_close(figure(&result, pointer), expected, 0.005);
        }
    }
}

#[test]
fn the_guide_s_example_passes() {
    let guide = include_str!("../../docs/life.md");
    let spec = guide.split("```yaml\n").nth(1).unwrap().split("```").next().unwrap();
    let folder = Folder::with("bearing.yaml", spec)
        .and_copy("examples")
        .and_copy("examples/series")
        .and_copy("examples/other-runs");
    let run = folder.run(guide.lines().find_map(|line| line.strip_prefix("slewcheck ")).unwrap());
    let printed = run.expect(0, "Verdict: pass").out;
    for line in guide.split("```text\n").nth(1).unwrap().split("```").next().unwrap().lines() {
        assert!(printed.contains(line), "{line}");
    }
}

#[test]
fn neither_standstill_nor_idling_hides_missing_production() {
    let always = figure(&life(&with_run(BALLS), "a.csv"), "/life/adjusted");
    let folder = with_run(&requiring(BALLS, 1.5 * always))
        .and("high.csv", series(HUB, 22.0, 40, gusty))
        .and("higher.csv", series(HUB, 24.0, 40, gusty))
        .and("idle.csv", series(HUB, 12.0, 40, |_| [90.0, 1.0, 1.0, 1.0, 1.0, 1.0]))
        .and("runs.csv", "files,use\na.csv,production\nidle.csv,idling\n");
    folder.run("life spec.yaml high.csv higher.csv").expect(0, "Verdict: incomplete").expect(0, "is short of");
    folder
        .run("life spec.yaml --runs runs.csv")
        .expect(0, "Verdict: incomplete")
        .expect(0, "as the most damaging production");
    folder.run("life spec.yaml --runs runs.csv --cut-in 11 --cut-out 13").expect(0, "Verdict: pass");
    folder.run("duty --runs runs.csv").expect(0, "Idling takes 3 to 11 m/s (63.8 %) and 13 to 25 m/s (15.8 %)");
}

#[test]
fn what_check_fails_in_the_raceways_is_not_passed_in_silence() {
    let easy = requiring(BALLS, 20_000.0);
    let thin_case = edit(&easy, "58 HRC", "58 HRC, core_hardness: 200 HB, case_depth: 1.5 mm");
    let low_edge = edit(&easy, "  rows: 2\n", "  rows: 2\n  groove_edge_angle: 50 deg\n");
    for (spec, rule) in [(thin_case, "fails case-core/fatigue"), (low_edge, "fails contact/truncation")] {
        with_run(&spec).run("life spec.yaml a.csv").expect(0, rule).expect(0, "Verdict: incomplete");
    }
    let folder = with_run(&edit(&easy, "20000 h", "20000 h, static_safety_factor: 15"));
    folder.run("life spec.yaml a.csv").expect(0, "fails static/safety-factor").expect(0, "Verdict: pass");
    folder.run("life spec.yaml a.csv --strict").expect(1, "Warning: ");
}

#[test]
fn a_yaw_bearing_that_moves_only_in_an_event_needs_a_speed() {
    let yawing = |rate: f64| series(TOWER, 12.0, 40, |time| [rate * time, 60.0, 0.0, -200.0, 0.0, 250.0]);
    let folder = Folder::with("held.csv", yawing(0.0))
        .and("untwist.csv", yawing(0.5))
        .and("runs.csv", "files,use,per year\nheld.csv,production\nuntwist.csv,event,10\n");
    folder.run("duty --runs runs.csv --bearing yaw").expect(2, "moves in untwist.csv, but in no production run");
    folder.run("duty --runs runs.csv --bearing yaw --speed 0.03").expect(0, "0.03 rpm");
}

#[test]
fn a_pitch_that_wraps_at_360_degrees_gives_the_same_life() {
    let shifted = |wrap: fn(f64) -> f64| {
        series(HUB, 12.0, 40, |time| {
            let mut step = gusty(time);
            step[0] = wrap(step[0] - 29.0);
            step
        })
    };
    let folder = with_run(BALLS).and("b.csv", shifted(|it| it)).and("c.csv", shifted(|it| it.rem_euclid(360.0)));
    assert_close(basic(&folder, "c.csv"), basic(&folder, "b.csv"), 1e-4);
    folder.run("duty b.csv c.csv").expect(0, "Reduced 2 files");
}

#[test]
fn a_life_that_only_the_steps_meet_does_not_pass() {
    let rollers = edit(&edit(BALLS, "four-point-ball\n  rows: 2", "cross-roller"), "  row_spacing: 80 mm\n", "");
    let rollers = edit(&edit(&rollers, "groove_conformity: 0.53", "roller_length: 40 mm"), "row: 44", "row: 22")
        + "method: {loads: distribution}\n";
    let result = life(&with_run(&rollers), "a.csv");
    let [by_steps, reduced] = ["/life/adjusted", "/contact_level/adjusted"].map(|pointer| figure(&result, pointer));
    assert!(by_steps > 1.2 * reduced, "{result}");
    let folder = with_run(&requiring(&rollers, 1.1 * reduced));
    folder.run("life spec.yaml a.csv").expect(0, "fails life/rating").expect(0, "Verdict: incomplete");
}

/// With all that `check` needs of the raceways.
fn whole(spec: &str) -> String {
    let spec = edit(spec, "58 HRC", "58 HRC, core_hardness: 300 HB, case_depth: 7 mm");
    edit(&spec, "  rows: 2\n", "  rows: 2\n  groove_edge_angle: 88 deg\n")
}

#[test]
fn leaving_out_the_core_or_the_groove_s_edge_draws_a_warning() {
    let spec = whole(&edit(BALLS, "1000 mm", "1400 mm"));
    with_run(&spec).run("life spec.yaml a.csv --strict").expect(0, "Verdict: pass");
    for (key, rule) in
        [(" core_hardness: 300 HB,", "case-core/fatigue"), ("  groove_edge_angle: 88 deg\n", "contact/truncation")]
    {
        with_run(&edit(&spec, key, "")).run("life spec.yaml a.csv --strict").expect(1, "holds only if").expect(1, rule);
    }
}

#[test]
fn a_missing_wind_counts_as_the_most_damaging_one_and_never_passes_in_silence() {
    let still = |time| std::array::from_fn(|channel| if channel == 0 { 30.0 } else { gusty(time)[channel] });
    let folder = with_run(BALLS).and("a.csv", series(HUB, 8.0, 40, gusty)).and("b.csv", series(HUB, 4.0, 40, still));
    let always = figure(&life(&folder, "a.csv"), "/life/adjusted");
    let arguments = "a.csv b.csv --cut-in 3 --cut-out 9 --turning-ring inner";
    let as_stated = figure(&life(&folder, arguments), "/life/adjusted");
    let wind_below = |speed: f64| 1.0 - (-std::f64::consts::FRAC_PI_4 * (speed / 8.5).powi(2)).exp();
    let filled = 1.0 / (1.0 / as_stated + (wind_below(7.0) - wind_below(5.0)) / always);
    for (share, words) in [(1.02, "Verdict: incomplete"), (0.98, "winds that no run covers")] {
        folder.write("spec.yaml", whole(&requiring(BALLS, share * filled)));
        folder.run(&format!("life spec.yaml {arguments} --strict")).expect(1, words);
    }
    folder.write("spec.yaml", whole(&edit(BALLS, "1000 mm", "1400 mm")));
    folder.write("runs.csv", "files,use,time [%]\na.csv,idling,50\n");
    folder.run("life spec.yaml --runs runs.csv").expect(0, "no run is of production").expect(0, "Verdict: incomplete");
    folder.write("runs.csv", "files,use,time [%]\na.csv,production,66.66\nb.csv,production,33.33\n");
    folder.run("life spec.yaml --runs runs.csv --strict").expect(0, "Verdict: pass");
}

#[test]
fn a_life_that_rests_on_the_dead_band_draws_a_warning() {
    let trembling = |time: f64| {
        let mut step = gusty(time);
        step[0] += 2.0 * (time % 2.0);
        step
    };
    let folder = Folder::with("spec.yaml", BALLS).and("a.csv", series(HUB, 12.0, 40, trembling));
    let with_band = "a.csv --turning-ring inner --dead-band 3deg";
    let [short, long] = ["a.csv", with_band].map(|flags| figure(&life(&folder, flags), "/life/adjusted"));
    assert!(long > 2.0 * short);
    let warns = |hours: f64| {
        folder.write("spec.yaml", requiring(BALLS, hours));
        let result = life(&folder, with_band);
        assert_eq!(result["verdict"], "pass");
        result["warnings"]
            .to_string()
            .contains("up to 3 deg are taken as jitter; without --dead-band, the verdict is fail")
    };
    assert!(warns(1.05 * short) && !warns(0.95 * short));
}

#[test]
fn many_short_holes_in_time_are_refused_like_one_long_one() {
    let logged_at = |time: fn(u32) -> f64| {
        let whole = series(HUB, 12.0, 1199, gusty);
        let rows = (0..)
            .zip(whole.lines().skip(2))
            .map(|(step, row)| format!("{},{}", time(step), row.split_once(',').unwrap().1));
        let lines: Vec<String> = whole.lines().take(2).map(str::to_owned).chain(rows).collect();
        with_run(BALLS).and("a.csv", lines.join("\n") + "\n").run("life spec.yaml a.csv")
    };
    logged_at(|step| f64::from(step + step / 40 * 200))
        .expect(2, "time jumps by 201 s after 39 s, and 29 times in all");
}

#[test]
fn a_yaw_bearing_s_default_dead_band_is_shown() {
    let yaw = edit(&edit(BALLS, "pitch\nmounting: {structure: hub}", "yaw"), "87600 h", "100 h");
    let folder = Folder::with("spec.yaml", yaw).and("a.csv", series(TOWER, 12.0, 40, gusty));
    let run = folder.run("life spec.yaml a.csv --dead-band 0");
    run.expect(0, "--dead-band 0.5\n").expect(0, "reversals of up to 0.5 deg are wobble");
    assert!(!folder.run("life spec.yaml a.csv --dead-band 0.5").out.contains("reversals of up to"));
}
