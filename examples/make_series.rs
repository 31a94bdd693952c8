//! Writes the invented time series of a 2 MW blade root: in `series`, two minutes of production at each wind speed,
//! and in `other-runs`, idling, a stop and a gust.
//!
//! They are sums of sine waves with plausible sizes, and the output of no simulator.
//! Run it with `cargo run --example make_series -- examples`.

use std::f64::consts::TAU;
use std::path::{Path, PathBuf};

const HEADER: &str = "Time,Wind1VelX,BldPitch1,RootFxc1,RootFyc1,RootFzc1,RootMxc1,RootMyc1\n\
                      (s),(m/s),(deg),(kN),(kN),(kN),(kN-m),(kN-m)\n";
const RATED_WIND: f64 = 11.0;

/// `feathered` runs from 0 in production to 1 at rest.
fn row(mean_wind: f64, feathered: f64, load_factor: f64, time: f64) -> String {
    let wave = |period: f64| (TAU * time / period).sin();
    let wind = mean_wind * (1.0 + 0.12 * wave(60.0) + 0.05 * wave(24.0));
    let surplus = (wind - RATED_WIND).max(0.0);
    // Thrust grows up to the rated wind, and falls as the blade pitches.
    let thrust =
        load_factor * (1.0 - 0.8 * feathered) * (wind.min(RATED_WIND) / RATED_WIND).powi(2) / (1.0 + 0.08 * surplus);
    let pitch = 90.0 * feathered + (1.0 - feathered) * 5.0 * surplus.powf(0.6);
    let gravity = wave(3.7);
    let forces = [85.0 * thrust, 55.0 * gravity, 120.0 + 200.0 * (wind / RATED_WIND).min(1.0)];
    let moments = [650.0 * gravity, 1700.0 * thrust];
    let loads: Vec<String> = forces.iter().chain(&moments).map(|load| format!("{load:.1}")).collect();
    format!("{time},{wind:.2},{pitch:.2},{}\n", loads.join(","))
}

fn write(path: &Path, seconds: u32, row: impl Fn(f64) -> String) -> std::io::Result<()> {
    let rows: String = (0..=seconds).map(f64::from).map(row).collect();
    std::fs::write(path, format!("{HEADER}{rows}"))
}

fn main() -> std::io::Result<()> {
    let folder = std::env::args_os().nth(1).map_or(PathBuf::from("."), PathBuf::from);
    let (production, others) = (folder.join("series"), folder.join("other-runs"));
    std::fs::create_dir_all(&production)?;
    std::fs::create_dir_all(&others)?;
    for wind in (4..=24).step_by(4) {
        write(&production.join(format!("wind-{wind:02}.csv")), 120, |time| row(f64::from(wind), 0.0, 1.0, time))?;
    }
    write(&others.join("idling.csv"), 120, |time| row(30.0, 1.0, 1.0, time))?;
    write(&others.join("stop.csv"), 40, |time| row(12.0, ((time - 15.0) / 15.0).clamp(0.0, 1.0), 1.0, time))?;
    write(&others.join("gust.csv"), 40, |time| row(12.0, 0.0, 1.0 + 0.5 * (-(time - 20.0).powi(2) / 8.0).exp(), time))
}
