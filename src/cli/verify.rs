//! `slewcheck verify`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::streams::{Outcome, Stdout};
use crate::input::limits::REPORT_BYTES;
use crate::input::{Disk, Files};
use crate::jobs::verify::verify;
use crate::output::printable;

#[derive(Args)]
#[command(after_help = "\
Examples:
  slewcheck verify offer.html
  slewcheck verify offer.html --against .
  slewcheck verify offer.html --format json

Exit codes: 0 the report is intact and today's calculation agrees; 1 it is edited or outdated, or the files differ; 2 the file is not a report. This is no signature.")]
pub struct VerifyArguments {
    /// A report that slewcheck wrote
    #[arg(value_name = "FILE")]
    pub report: PathBuf,
    /// Also tell whether the files in this folder are still those reported on, with no other config or profile
    #[arg(long, value_name = "DIR")]
    pub against: Option<PathBuf>,
    /// How to print the answer
    #[arg(long, value_enum, default_value = "text")]
    pub format: VerifyFormat,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum VerifyFormat {
    Text,
    Json,
}

pub fn run(arguments: &VerifyArguments, stdout: &mut Stdout) -> Outcome {
    let name = arguments.report.display().to_string();
    let bytes =
        Disk.read_up_to(&arguments.report, REPORT_BYTES).map_err(|reason| format!("cannot read {name}: {reason}"))?;
    let mut verification = verify(&bytes).map_err(|reason| format!("{name} {reason}"))?;
    if let Some(folder) = &arguments.against {
        verification.compare_with_folder(&Disk, folder).map_err(|reason| format!("--against: {reason}"))?;
    }
    stdout.write(&match arguments.format {
        VerifyFormat::Text => verification.lines(&name).iter().map(|line| format!("{}\n", printable(line))).collect(),
        VerifyFormat::Json => verification.to_json(),
    });
    Ok(u8::from(!verification.differences.is_empty()))
}
