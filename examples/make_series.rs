//! Writes the invented time series in `examples/series`: two minutes of a 2 MW blade root at each wind speed.
//!
//! They are sums of sine waves with plausible sizes, and the output of no simulator.
//! Run it with `cargo run --example make_series -- examples/series`.

use std::f64::consts::TAU;
use std::path::PathBuf;

const HEADER: &str = "Time,Wind1VelX,BldPitch1,RootFxc1,RootFyc1,RootFzc1,RootMxc1,RootMyc1\n\
                      (s),(m/s),(deg),(kN),(kN),(kN),(kN-m),(kN-m)\n";
const RATED_WIND: f64 = 11.0;

fn row(mean_wind: f64, time: f64) -> String {
    let wave = |period: f64| (TAU * time / period).sin();
    let wind = mean_wind * (1.0 + 0.12 * wave(60.0) + 0.05 * wave(24.0));
    let surplus = (wind - RATED_WIND).max(0.0);
    // Thrust grows up to the rated wind, and falls as the blade pitches.
    let thrust = (wind.min(RATED_WIND) / RATED_WIND).powi(2) / (1.0 + 0.08 * surplus);
    let (pitch, gravity) = (5.0 * surplus.powf(0.6), wave(3.7));
    let forces = [85.0 * thrust, 55.0 * gravity, 120.0 + 200.0 * (wind / RATED_WIND).min(1.0)];
    let moments = [650.0 * gravity, 1700.0 * thrust];
    let loads: Vec<String> = forces.iter().chain(&moments).map(|load| format!("{load:.1}")).collect();
    format!("{time},{wind:.2},{pitch:.2},{}\n", loads.join(","))
}

fn main() -> std::io::Result<()> {
    let folder = std::env::args_os().nth(1).map_or(PathBuf::from("."), PathBuf::from);
    for wind in (4..=24).step_by(4) {
        let rows: String = (0..=120).map(|second| row(f64::from(wind), f64::from(second))).collect();
        std::fs::write(folder.join(format!("wind-{wind:02}.csv")), format!("{HEADER}{rows}"))?;
    }
    Ok(())
}
