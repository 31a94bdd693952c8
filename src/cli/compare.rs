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
  slewcheck compare catalogue.csv --tender tender.yaml --sort mass
  slewcheck compare offers --show custom.price --output offers.xlsx")]
pub struct CompareArguments {
    /// The offers, or tables or folders of them
    #[arg(value_name = "SPEC", required = true)]
    pub paths: Vec<PathBuf>,
    /// How to print the comparison
    #[arg(long, value_enum, default_value_t = CompareFormat::Human)]
    pub format: CompareFormat,
    /// Also show this key or fact, such as custom.price; may be repeated
    #[arg(long, value_name = "KEY", value_delimiter = ',')]
    pub show: Vec<String>,
    /// Order the offers within each verdict by life, static_safety or a key such as mass, least first
    #[arg(long, value_name = "KEY")]
    pub sort: Option<String>,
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
    Svg,
}

pub fn run(arguments: &CompareArguments, stdout: &mut Stdout) -> Outcome {
    let checker = arguments.setup.checker()?;
    let mut offers = compare(&checker, &arguments.paths, &arguments.show)?;
    if let Some(key) = &arguments.sort {
        offers.sort(key)?;
    }
    match arguments.format {
        CompareFormat::Human => stdout.write(&human(&offers.table(), stdout.terminal)),
        CompareFormat::Json => stdout.write(&offers.to_json()),
        CompareFormat::Csv => stdout.write(&as_csv(&offers.table())),
        CompareFormat::Markdown => stdout.write(&as_markdown(&offers.table())),
        CompareFormat::Svg => {
            stdout.write(&offers.table().plot.ok_or("no offer has a life or a static safety to plot")?)
        }
        CompareFormat::Xlsx if stdout.is_file() => stdout.write(&offers.workbook()?),
        CompareFormat::Xlsx => return Err("a workbook needs a file: add --output offers.xlsx".into()),
    }
    Ok(offers.tally.exit_code(false))
}
