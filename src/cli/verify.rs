//! `slewcheck verify`.

use std::path::PathBuf;

use clap::Args;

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

Exit codes: 0 the report is consistent; 1 something differs; 2 the file is not a report. This is no signature.")]
pub struct VerifyArguments {
    /// A report that slewcheck wrote
    #[arg(value_name = "FILE")]
    pub report: PathBuf,
    /// Also tell whether the files in this folder are still those reported on, with no other config or profile
    #[arg(long, value_name = "DIR")]
    pub against: Option<PathBuf>,
}

pub fn run(arguments: &VerifyArguments, stdout: &mut Stdout) -> Outcome {
    let name = arguments.report.display().to_string();
    let bytes =
        Disk.read_up_to(&arguments.report, REPORT_BYTES).map_err(|reason| format!("cannot read {name}: {reason}"))?;
    let mut verification = verify(&bytes).map_err(|reason| format!("{name} {reason}"))?;
    if let Some(folder) = &arguments.against {
        verification.hold_against(&Disk, folder).map_err(|reason| format!("--against: {reason}"))?;
    }
    for line in verification.lines(&name) {
        stdout.write(&format!("{}\n", printable(&line)));
    }
    Ok(u8::from(!verification.differences.is_empty()))
}
