//! The flags that name and weigh a load set, which `duty` and `life` share.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use indicatif::{ProgressBar, ProgressStyle};

use super::streams;
use crate::jobs::duty::Faults;
use crate::series::{Bounds, Options, Position, Role};
use crate::units::{Angle, Notation, Worst, read_quantity, significant};

#[derive(Args)]
pub struct LoadSetArguments {
    /// Output of OpenFAST (.outb, .out), Bladed (.%NN) or HAWC2 (.sel), CSV with named channels, or folders of these
    #[arg(value_name = "FILE", required_unless_present = "runs")]
    pub paths: Vec<PathBuf>,
    /// A table that says which files are production, idling, an event or extreme
    #[arg(long, value_name = "TABLE")]
    pub runs: Option<PathBuf>,
    /// The site's annual mean wind speed, in m/s
    #[arg(long, value_name = "V", default_value_t = Options::default().mean_wind, value_parser = |text: &str| amount(text, Bounds::MEAN_WIND))]
    mean_wind: f64,
    /// The shape of the wind's Weibull distribution; 2 is Rayleigh's
    #[arg(long, value_name = "K", default_value_t = Options::default().weibull_shape, value_parser = |text: &str| amount(text, Bounds::SHAPE))]
    weibull_shape: f64,
    /// The width of a wind bin, in m/s
    #[arg(long, value_name = "V", default_value_t = Options::default().bin_width, value_parser = |text: &str| amount(text, Bounds::BIN_WIDTH))]
    bin_width: f64,
    /// The wind below which the turbine stands still, in m/s [default: where the files start, or 3]
    #[arg(long, value_name = "V", value_parser = |text: &str| amount(text, Bounds::WIND))]
    cut_in: Option<f64>,
    /// The wind above which the turbine stands still, in m/s [default: where the files end, or 25]
    #[arg(long, value_name = "V", value_parser = |text: &str| amount(text, Bounds::WIND))]
    cut_out: Option<f64>,
    /// Leave out the start of each file, in seconds, unless the table of runs gives its own
    #[arg(long, value_name = "SECONDS", default_value = "0", value_parser = |text: &str| amount(text, Bounds::SKIP))]
    skip: f64,
    /// Take movements up to this size for sensor jitter, in degrees; 0 stands for 0.001, and for yaw for 0.5
    #[arg(long, value_name = "ANGLE", default_value = "0", value_parser = |text: &str| amount(text, Bounds::DEAD_BAND))]
    dead_band: f64,
    /// Where the simulation holds the bearing, or moves it less than this, let it turn at this mean speed, in rpm
    #[arg(long, value_name = "SPEED", value_parser = |text: &str| amount(text, Bounds::SPEED))]
    speed: Option<f64>,
    /// Read another channel for fx, fy, fz, mx, my, angle or wind; may be repeated
    #[arg(long, value_name = "ROLE=NAME", value_parser = renaming)]
    channel: Vec<(Role, String)>,
    /// Where a file has no channel for fx, fy, fz or wind, take this value, as in fz=600kN; may be repeated
    #[arg(long, value_name = "ROLE=VALUE", value_parser = constant)]
    constant: Vec<(Role, f64)>,
    /// The station to read where a group of Bladed's has several, by its place or label [default: 0 for a blade]
    #[arg(long, value_name = "STATION", allow_negative_numbers = true)]
    station: Option<String>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Bearing {
    Pitch,
    Yaw,
}

impl LoadSetArguments {
    pub fn options(&self, position: Position) -> Result<Options, String> {
        let options = Options {
            position,
            runs: self.runs.clone(),
            renamed: self.channel.clone(),
            constants: self.constant.clone(),
            station: self.station.clone(),
            skip: self.skip,
            dead_band: Angle(self.dead_band),
            speed_if_held: self.speed,
            mean_wind: self.mean_wind,
            weibull_shape: self.weibull_shape,
            bin_width: self.bin_width,
            cut_in: self.cut_in,
            cut_out: self.cut_out,
            ..Options::default()
        };
        options.check().map(|()| options)
    }
}

/// A number in the unit of `bounds`, or a quantity in any unit of that kind.
pub fn amount(text: &str, bounds: Bounds) -> Result<f64, String> {
    let unit = bounds.unit();
    let reading = read_quantity(text, unit.kind, Worst::Neither, Notation { unit: Some(unit), ..Notation::default() })?;
    if reading.unit.is_oscillation() {
        return Err("give a speed of rotation, in rpm or deg/s".to_owned());
    }
    // Back to as many digits as anyone types, after the trip through the base unit.
    bounds.check(significant(unit.express(reading.value), 12).parse().unwrap_or(f64::NAN))
}

fn renaming(text: &str) -> Result<(Role, String), String> {
    let (role, name) = text.split_once('=').filter(|(_, name)| !name.trim().is_empty()).ok_or("write ROLE=NAME")?;
    Ok((Role::among(&Role::ALL, role)?, name.trim().to_owned()))
}

fn constant(text: &str) -> Result<(Role, f64), String> {
    let (role, value) = text.split_once('=').ok_or("write ROLE=VALUE")?;
    let role = Role::among(&Role::CONSTANT, role)?;
    let amount = amount(value, Bounds::of_constant(role))?;
    // A bare 600 could be N or kN.
    if role != Role::Wind && amount != 0.0 && !value.trim_end().ends_with(char::is_alphabetic) {
        return Err(format!("give the force with its unit, as in {}={}kN", role.key(), value.trim()));
    }
    Ok((role, amount))
}

/// It draws only on a terminal.
pub fn progress_bar(files: usize) -> ProgressBar {
    let style = ProgressStyle::with_template("{msg} {wide_bar} {pos} of {len} files");
    ProgressBar::new(files as u64).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
}

/// Puts each fault on standard error, and gives the reason to refuse.
pub fn print_faults(faults: Faults, consequence: &str) -> String {
    streams::tell(faults.each.iter().map(|fault| format!("error: {fault}")).chain(faults.help));
    format!("{consequence}, since {}", faults.summary)
}
