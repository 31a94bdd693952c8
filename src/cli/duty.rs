//! `slewcheck duty`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::load_set::{Bearing, LoadSetArguments, amount, print_faults, progress_bar};
use super::streams::{self, Outcome, Stdout};
use crate::input::Disk;
use crate::jobs;
use crate::output::duty;
use crate::series::{Bounds, LoadSet, Options, Position};
use crate::units::counted;

#[derive(Args)]
#[command(after_help = "\
Examples:
  slewcheck duty runs/*.outb --mean-wind 8.5 --skip 30 --output loads.yaml
  slewcheck duty --runs runs.csv --output loads.yaml
  slewcheck duty runs --bearing yaw --speed \"0.3 deg/s\" --format csv
  slewcheck duty run.csv --channel angle=Pitch1 --channel wind=HubWind

A table of runs is headed `files,use,wind [m/s],time [%],per year,factor,skip [s]`. Only the first two are needed.")]
pub struct DutyArguments {
    /// Which bearing's channels to read
    #[arg(long, value_enum, default_value_t = Bearing::Pitch)]
    bearing: Bearing,
    /// The blade of a pitch bearing [default: 1 for the duty cycle, and all for the limit cases]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..=9))]
    blade: Option<u8>,
    #[command(flatten)]
    set: LoadSetArguments,
    /// How loads are averaged: cubically by the angle moved, or plainly by time, which understates damage
    #[arg(long, value_enum, default_value_t = Average::Travel)]
    average: Average,
    /// The safety factor on the limit loads, unless the table of runs gives one
    #[arg(long, value_name = "F", default_value_t = Options::default().limit_factor, value_parser = |text: &str| amount(text, Bounds::FACTOR))]
    limit_factor: f64,
    /// A template spec, a load table or JSON; the extension of --output chooses one too
    #[arg(long, value_enum, default_value_t = DutyFormat::Yaml)]
    format: DutyFormat,
    /// Which cases a load table holds
    #[arg(long, value_enum, default_value_t = Table::Duty)]
    table: Table,
    /// Write to this file [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Average {
    Travel,
    Mean,
}

#[derive(Clone, Copy, ValueEnum)]
enum DutyFormat {
    Yaml,
    Csv,
    Json,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Table {
    Duty,
    Limit,
}

pub fn run(arguments: &DutyArguments, stdout: &mut Stdout) -> Outcome {
    let position = match arguments.bearing {
        Bearing::Pitch => Position::Pitch { blade: arguments.blade },
        Bearing::Yaw => Position::Yaw,
    };
    let options = Options {
        by_travel: arguments.average == Average::Travel,
        limit_factor: arguments.limit_factor,
        ..arguments.set.options(position)?
    };
    let set = LoadSet::find(&Disk, &arguments.set.paths, options.runs.as_deref())?;
    let output = arguments.output.as_deref();
    streams::protect_inputs(output, |path| set.holds(&Disk, path))?;
    let progress = progress_bar(set.runs.len()).with_message("Reading");
    let outcome = jobs::duty::duty(&Disk, &set, &options, &|| progress.inc(1));
    progress.finish_and_clear();
    let cycle = outcome.map_err(|faults| print_faults(faults, "nothing was written"))?;

    let mut remarks = duty::remarks(&cycle, &options);
    let text = match arguments.format {
        DutyFormat::Yaml => duty::as_yaml(&cycle, &options),
        DutyFormat::Json => duty::as_json(&cycle, &options),
        DutyFormat::Csv => {
            if arguments.table == Table::Duty {
                remarks.push("This table holds the duty cases; --table limit gives the limit cases.".to_owned());
            }
            duty::as_csv(&cycle, &options, arguments.table == Table::Limit)
        }
    };
    stdout.write_or_save(&text, output)?;
    let files = counted(cycle.run_count(), "file");
    streams::tell([format!("Reduced {files}, for an annual mean wind of {} m/s.", options.mean_wind)]);
    streams::tell(remarks);
    Ok(0)
}
