//! `life` and `duty` in the library, on files and on runs in memory.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use serde_json::Value;
use slewcheck::{Files, Frame, Purpose, Rater, Reducer, Ring, Run};

use crate::life::{BALLS, HUB, figure, gusty, life, series, with_run};
use crate::support::{CHECKER, assert_close};

const NO_FILES: [&str; 0] = [];

/// The time, the angle and the five loads, from a step in degrees, kN and kNm at each second.
fn arrays(steps: u32, step: impl Fn(f64) -> [f64; 6]) -> [Vec<f64>; 7] {
    let value = |array: usize, time: f64| match array {
        0 => time,
        1 => step(time)[0],
        _ => 1e3 * step(time)[array - 1],
    };
    std::array::from_fn(|array| (0..=steps).map(|time| value(array, time.into())).collect())
}

fn run_of([time, angle, fx, fy, fz, mx, my]: [Vec<f64>; 7]) -> Run {
    Run::new(time, angle, [fx, fy, fz], [mx, my])
}

fn gusty_run() -> Run {
    run_of(arrays(40, gusty))
}

fn rate(rater: &Rater) -> Result<Value, String> {
    let life = rater.rate_text(&CHECKER, "spec.yaml", BALLS).map_err(|error| error.to_string())?;
    Ok(serde_json::from_str(&life.to_json()).unwrap())
}

fn basic(reducer: Reducer) -> f64 {
    figure(&rate(&Rater::new(reducer)).unwrap(), "/life/basic")
}

#[test]
fn arrays_give_all_that_the_same_runs_give_as_files() {
    let folder = with_run(BALLS).and("b.csv", series(HUB, 14.0, 30, gusty));
    let second = run_of(arrays(30, gusty)).wind(14.0).name("b.csv");
    let reducer = Reducer::new().skip(2.0).run(gusty_run().wind(12.0).name("a.csv")).run(second);
    let from_arrays = rate(&Rater::new(reducer.clone()).turning_ring(Ring::Outer)).unwrap();
    assert_eq!(from_arrays, life(&folder, "a.csv b.csv --skip 2 --turning-ring outer"));
    let cycle = reducer.reduce(&Files::on_disk(), NO_FILES).unwrap();
    assert_eq!(cycle.to_json(), folder.run("duty a.csv b.csv --skip 2 --format json").out);

    let from_file = Rater::new(Reducer::new()).paths([folder.path("a.csv")]);
    let from_file = from_file.rate_file(&CHECKER, folder.path("spec.yaml")).unwrap();
    assert_close(from_file.basic().unwrap(), basic(Reducer::new().run(gusty_run())), 1e-12);
}

#[test]
fn a_run_in_memory_states_its_frame_and_its_purpose() {
    let on_blade = |time| {
        let [pitch, fx, fy, fz, mx, my] = gusty(time);
        let (sin, cos) = pitch.to_radians().sin_cos();
        [pitch, fx * cos - fy * sin, fx * sin + fy * cos, fz, mx * cos - my * sin, mx * sin + my * cos]
    };
    let quarter = Purpose::Production { time: Some(0.25) };
    let reducer = Reducer::new()
        .run(gusty_run().purpose(quarter))
        .run(run_of(arrays(40, on_blade)).frame(Frame::Turning).purpose(quarter))
        .run(gusty_run().purpose(Purpose::Extreme));
    assert_close(basic(reducer), 2.0 * basic(Reducer::new().run(gusty_run())), 1e-4);
}

#[test]
fn a_fault_in_an_array_is_named_with_its_run_and_index() {
    let refusal = |run: Run| {
        let reducer = Reducer::new().run(gusty_run().wind(12.0)).run(run);
        let of_duty = reducer.reduce(&Files::on_disk(), NO_FILES).unwrap_err().to_string();
        assert_eq!(rate(&Rater::new(reducer)).unwrap_err(), of_duty);
        of_duty
    };
    let spoilt = |spoil: fn(&mut [Vec<f64>; 7])| {
        let mut arrays = arrays(40, gusty);
        spoil(&mut arrays);
        run_of(arrays).wind(12.0)
    };
    for (run, words) in [
        (spoilt(|arrays| arrays[3].truncate(7)), "run 2: fy has a length of 7, and time of 41"),
        (spoilt(|arrays| arrays[6][9] = f64::NAN), "run 2: my[9] is NaN"),
        (spoilt(|arrays| arrays[1][0] = f64::INFINITY).name("gust"), "gust: angle[0] is inf"),
        (spoilt(|arrays| arrays[0][5] = 3.5), "run 2: time[5] runs backward, from 4 s to 3.5 s"),
        (spoilt(|arrays| *arrays = Default::default()), "run 2: it holds fewer than two time steps"),
        (gusty_run(), "run 2: it needs its mean wind"),
        (gusty_run().wind(f64::NAN), "run 2: wind must be from 0"),
        (gusty_run().purpose(Purpose::Idling { time: Some(25.0) }), "run 2: its time must be from 0 to 100 %"),
        (run_of(arrays(10, gusty)).wind(12.0), "Give each of these runs its purpose"),
    ] {
        let refusal = refusal(run);
        assert!(refusal.contains(words), "{refusal}");
    }
}

#[test]
fn a_run_that_is_solved_in_parts_loses_no_movement() {
    // It jumps there and back, and the step between the two parts is its only movement after the first.
    let jumping =
        |back: f64| move |time: f64| [if time >= 1.0 && time < back { 9.0 } else { 0.0 }, 0.0, 0.0, 9.0, 0.0, 0.0];
    let damage =
        |steps: u32, back: f64| f64::from(steps) / basic(Reducer::new().run(run_of(arrays(steps, jumping(back)))));
    for back in [16_384.0, 16_385.0] {
        assert_close(damage(16_390, back), damage(40, 30.0), 1e-3);
    }
}

#[test]
fn a_job_ends_on_its_stop_signal() {
    let signal = Arc::new(AtomicBool::new(false));
    let reducer = Reducer::new().run(gusty_run().wind(12.0)).stop_signal(signal.clone());
    assert!(rate(&Rater::new(reducer.clone())).is_ok());
    signal.store(true, Ordering::Relaxed);
    assert_eq!(reducer.reduce(&Files::on_disk(), NO_FILES).unwrap_err().to_string(), "the job was stopped");
    assert_eq!(rate(&Rater::new(reducer)).unwrap_err(), "the job was stopped");
}
