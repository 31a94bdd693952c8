//! `slewcheck duty`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use indicatif::{ProgressBar, ProgressStyle};

use super::streams::{self, Outcome, Stdout};
use crate::input::{Disk, Files};
use crate::jobs;
use crate::output::duty;
use crate::series::{CHANNELS, DutyCycle, LoadSet, Options, Position};
use crate::units::{Angle, Kind, Notation, Unit, Worst, counted, listed, read_quantity};

#[derive(Args)]
#[command(after_help = "\
Examples:
  slewcheck duty runs/*.outb --mean-wind 8.5 --skip 30 --output loads.yaml
  slewcheck duty runs --bearing yaw --speed \"0.3 deg/s\" --format csv
  slewcheck duty run.csv --channel angle=Pitch1 --channel wind=HubWind")]
pub struct DutyArguments {
    /// OpenFAST output (.outb, .out), CSV with named channels, or folders of these; each file gives one case
    #[arg(value_name = "FILE", required = true)]
    paths: Vec<PathBuf>,
    /// Which bearing's channels to read
    #[arg(long, value_enum, default_value_t = Bearing::Pitch)]
    bearing: Bearing,
    /// The blade of a pitch bearing
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u8).range(1..=9))]
    blade: u8,
    /// The site's annual mean wind speed, in m/s
    #[arg(long, value_name = "V", default_value_t = Options::default().mean_wind, value_parser = |text: &str| amount(text, "m/s", 0.5, 50.0))]
    mean_wind: f64,
    /// The shape of the wind's Weibull distribution; 2 is Rayleigh's
    #[arg(long, value_name = "K", default_value_t = Options::default().weibull_shape, value_parser = |text: &str| amount(text, "", 0.5, 10.0))]
    weibull_shape: f64,
    /// The width of a wind bin, in m/s
    #[arg(long, value_name = "V", default_value_t = Options::default().bin_width, value_parser = |text: &str| amount(text, "m/s", 0.1, 100.0))]
    bin_width: f64,
    /// How loads are averaged: cubically by the angle moved, or plainly by time, which understates damage
    #[arg(long, value_enum, default_value_t = Average::Travel)]
    average: Average,
    /// Leave out the start of each file, in seconds
    #[arg(long, value_name = "SECONDS", default_value = "0", value_parser = |text: &str| amount(text, "s", 0.0, 1e9))]
    skip: f64,
    /// Take movements up to this size for sensor jitter, in degrees
    #[arg(long, value_name = "ANGLE", default_value = "0", value_parser = |text: &str| amount(text, "deg", 0.0, 180.0))]
    dead_band: f64,
    /// Where the simulation holds the bearing within half a degree, let it turn at this mean speed, in rpm
    #[arg(long, value_name = "SPEED", value_parser = |text: &str| amount(text, "rpm", 0.0, 1e3))]
    speed: Option<f64>,
    /// The safety factor on the limit loads
    #[arg(long, value_name = "F", default_value_t = Options::default().limit_factor, value_parser = |text: &str| amount(text, "", 1.0, 10.0))]
    limit_factor: f64,
    /// Read another channel for fx, fy, fz, mx, my, angle or wind; may be repeated
    #[arg(long, value_name = "ROLE=NAME", value_parser = renaming)]
    channel: Vec<(String, String)>,
    /// A template spec, a load table or JSON [default: by the output's extension, or yaml]
    #[arg(long, value_enum)]
    format: Option<Format>,
    /// Which cases a load table holds
    #[arg(long, value_enum, default_value_t = Table::Duty)]
    table: Table,
    /// Write to this file [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Bearing {
    Pitch,
    Yaw,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Average {
    Travel,
    Mean,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Yaml,
    Csv,
    Json,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Table {
    Duty,
    Limit,
}

/// A number in the unit `symbol`, or a quantity in any unit of that kind.
fn amount(text: &str, symbol: &str, least: f64, most: f64) -> Result<f64, String> {
    let unit = Unit::spelled(symbol).next().unwrap_or(Kind::Number.base());
    let reading = read_quantity(text, unit.kind, Worst::Neither, Notation { unit: Some(unit), ..Notation::default() })?;
    // Back to as many digits as anyone types, after the trip through the base unit.
    let value = crate::units::significant(unit.express(reading.value), 12).parse().unwrap_or(f64::NAN);
    match reading.unit.is_oscillation() {
        true => Err("give a speed of rotation, in rpm or deg/s".to_owned()),
        false if (least..=most).contains(&value) => Ok(value),
        false => Err(format!("must be from {least} to {}", unit.after(most.to_string()))),
    }
}

fn renaming(text: &str) -> Result<(String, String), String> {
    let pair = text.split_once('=').map(|(role, name)| (role.trim().to_lowercase(), name.trim().to_owned()));
    let roles = CHANNELS.map(|channel| channel.0);
    pair.filter(|(role, name)| roles.contains(&role.as_str()) && !name.is_empty())
        .ok_or_else(|| format!("write ROLE=NAME, with the role {}", listed(roles, "or")))
}

pub fn run(arguments: &DutyArguments, stdout: &mut Stdout) -> Outcome {
    let settings = Options {
        position: if arguments.bearing == Bearing::Yaw {
            Position::Yaw
        } else {
            Position::Pitch { blade: arguments.blade }
        },
        renamed: arguments.channel.clone(),
        skip: arguments.skip,
        dead_band: Angle(arguments.dead_band),
        by_travel: arguments.average == Average::Travel,
        still_speed: arguments.speed,
        mean_wind: arguments.mean_wind,
        weibull_shape: arguments.weibull_shape,
        bin_width: arguments.bin_width,
        limit_factor: arguments.limit_factor,
    };
    let set = LoadSet::find(&Disk, &arguments.paths)?;
    streams::tell(&set.remarks);
    let (files, output) = (&set.files, arguments.output.as_deref());
    streams::protect_inputs(output, |path| files.iter().any(|file| Disk.identity(file) == Disk.identity(path)))?;
    let cycle = reduce_all(&set, &settings)?;
    let mut remarks = duty::remarks(&cycle, &settings);
    let text = match arguments.format.or_else(|| streams::format_of(output)).unwrap_or(Format::Yaml) {
        Format::Yaml => duty::as_yaml(&cycle, &settings),
        Format::Json => duty::as_json(&cycle, &settings),
        Format::Csv => {
            remarks.extend(
                (arguments.table == Table::Duty)
                    .then(|| "This table holds the duty cases; --table limit gives the limit cases.".to_owned()),
            );
            duty::as_csv(&cycle, &settings, arguments.table == Table::Limit)
        }
    };
    stdout.deliver(&text, output)?;
    let summary =
        format!("Reduced {}, for an annual mean wind of {} m/s.", counted(files.len(), "file"), settings.mean_wind);
    streams::to_stderr(&format!("{summary}\n{}\n", remarks.join("\n")));
    Ok(0)
}

/// The duty cycle, or every file's fault on standard error.
fn reduce_all(set: &LoadSet, options: &Options) -> Result<DutyCycle, String> {
    // It draws only on a terminal.
    let style = ProgressStyle::with_template("{wide_bar} {pos} of {len} files")
        .unwrap_or_else(|_| ProgressStyle::default_bar());
    let progress = ProgressBar::new(set.files.len() as u64).with_style(style);
    let outcome = jobs::duty::duty(&Disk, set, options, &|| progress.inc(1));
    progress.finish_and_clear();
    outcome.map_err(|faults| {
        streams::tell(faults.iter().map(|fault| format!("error: {fault}")));
        format!("nothing was written, since {} of {} cannot be used", faults.len(), counted(set.files.len(), "file"))
    })
}
