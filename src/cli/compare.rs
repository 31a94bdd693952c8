//! `slewcheck compare`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::setup::Setup;
use super::streams::{Outcome, Stdout};
use crate::jobs::compare::{Format, compare};

#[derive(Args)]
#[command(
    after_help = "Examples:\n  slewcheck compare offer-a.yaml offer-b.yaml\n  slewcheck compare offers --output offers.csv"
)]
pub struct CompareArguments {
    /// The offers, or folders of them
    #[arg(value_name = "SPEC", required = true)]
    pub paths: Vec<PathBuf>,
    /// How to print the comparison
    #[arg(long, value_enum, default_value_t = CompareFormat::Human)]
    pub format: CompareFormat,
    #[command(flatten)]
    pub setup: Setup,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum CompareFormat {
    Human,
    Json,
    Csv,
    Markdown,
}

pub fn run(arguments: &CompareArguments, stdout: &mut Stdout) -> Outcome {
    let checker = arguments.setup.checker()?;
    let offers = compare(&checker, &arguments.paths)?;
    stdout.write(&offers.written_as(match arguments.format {
        CompareFormat::Human => Format::Human(stdout.terminal),
        CompareFormat::Json => Format::Json,
        CompareFormat::Csv => Format::Csv,
        CompareFormat::Markdown => Format::Markdown,
    }));
    Ok(offers.tally.exit_code(false))
}
