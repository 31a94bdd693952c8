//! `slewcheck compare`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::setup::Setup;
use super::streams::{self, Outcome, Stdout};
use crate::input::extension;
use crate::jobs::compare::{ComparisonFormat, compare};
use crate::output::Terminal;

#[derive(Args)]
#[command(after_help = "\
Examples:
  slewcheck compare offer-a.yaml offer-b.yaml
  slewcheck compare offers --show custom.price --output offers.xlsx")]
pub struct CompareArguments {
    /// The offers, or folders of them
    #[arg(value_name = "SPEC", required = true)]
    pub paths: Vec<PathBuf>,
    /// How to print the comparison [default: what the extension of --output names, or human]
    #[arg(long, value_enum)]
    pub format: Option<CompareFormat>,
    /// Add a row for this key or fact, such as custom.price; may be repeated
    #[arg(long, value_name = "KEY", value_delimiter = ',')]
    pub show: Vec<String>,
    /// Write to this file [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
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

impl CompareArguments {
    fn format(&self) -> CompareFormat {
        let output = self.output.as_deref();
        let markdown = output.filter(|file| extension(file) == "md").map(|_| CompareFormat::Markdown);
        self.format.or(streams::format_of(output)).or(markdown).unwrap_or(CompareFormat::Human)
    }
}

pub fn run(arguments: &CompareArguments, stdout: &mut Stdout) -> Outcome {
    let (checker, output) = (arguments.setup.checker()?, arguments.output.as_deref());
    let offers = compare(&checker, &arguments.paths, &arguments.show)?;
    let format = match arguments.format() {
        CompareFormat::Human if output.is_some() => ComparisonFormat::Human(Terminal::default()),
        CompareFormat::Human => ComparisonFormat::Human(stdout.terminal),
        CompareFormat::Json => ComparisonFormat::Json,
        CompareFormat::Csv => ComparisonFormat::Csv,
        CompareFormat::Markdown => ComparisonFormat::Markdown,
        CompareFormat::Xlsx => {
            let file = output.ok_or("a workbook needs a file: add --output offers.xlsx")?;
            streams::write_output(file, offers.workbook()?)?;
            return Ok(offers.tally.exit_code(false));
        }
    };
    stdout.deliver(&offers.written_as(format), output)?;
    Ok(offers.tally.exit_code(false))
}
