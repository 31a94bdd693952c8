//! `slewcheck compare`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::setup::Setup;
use super::streams::{Outcome, Stdout};
use crate::jobs::compare::compare;
use crate::output::compare::{as_csv, as_markdown, human};

#[derive(Args)]
#[command(after_help = "\
Examples:
  slewcheck compare offer-a.yaml offer-b.yaml
  slewcheck compare offers --show custom.price --output offers.xlsx")]
pub struct CompareArguments {
    /// The offers, or folders of them
    #[arg(value_name = "SPEC", required = true)]
    pub paths: Vec<PathBuf>,
    /// How to print the comparison
    #[arg(long, value_enum, default_value_t = CompareFormat::Human)]
    pub format: CompareFormat,
    /// Add a row for this key or fact, such as custom.price; may be repeated
    #[arg(long, value_name = "KEY", value_delimiter = ',')]
    pub show: Vec<String>,
    #[command(flatten)]
    pub setup: Setup,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum CompareFormat {
    Human,
    Json,
    Csv,
    Markdown,
    Xlsx,
}

pub fn run(arguments: &CompareArguments, stdout: &mut Stdout) -> Outcome {
    let checker = arguments.setup.checker()?;
    let offers = compare(&checker, &arguments.paths, &arguments.show)?;
    match arguments.format {
        CompareFormat::Human => stdout.write(&human(&offers.table(), stdout.terminal)),
        CompareFormat::Json => stdout.write(&offers.to_json()),
        CompareFormat::Csv => stdout.write(&as_csv(&offers.table())),
        CompareFormat::Markdown => stdout.write(&as_markdown(&offers.table())),
        CompareFormat::Xlsx if stdout.is_file() => stdout.write(&offers.workbook()?),
        CompareFormat::Xlsx => return Err("a workbook needs a file: add --output offers.xlsx".into()),
    }
    Ok(offers.tally.exit_code(false))
}
