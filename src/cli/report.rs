//! `slewcheck report`.

use std::path::PathBuf;

use clap::Args;
use jiff::civil::Date;

use super::setup::Setup;
use super::streams::{self, Existing, Outcome};
use crate::engine::Verdict;
use crate::input::extension;
use crate::jobs::report::Draft;
use crate::output::{Concise, Reporter};

#[derive(Args)]
#[command(
    after_help = "Examples:\n  slewcheck report offer.yaml --output offer.html\n  slewcheck report offers --output tender.html --date 2027-01-15"
)]
pub struct ReportArguments {
    /// The specs, or folders of them
    #[arg(value_name = "SPEC", required = true)]
    pub paths: Vec<PathBuf>,
    /// The HTML file to write
    #[arg(short, long, value_name = "FILE")]
    pub output: PathBuf,
    /// Date the report, and judge waivers as of that day [default: from SOURCE_DATE_EPOCH, or today if a waiver needs it]
    #[arg(long, value_name = "YYYY-MM-DD")]
    pub date: Option<Date>,
    #[command(flatten)]
    pub setup: Setup,
}

fn date_from_environment() -> Result<Option<Date>, String> {
    let Some(text) = std::env::var_os("SOURCE_DATE_EPOCH").filter(|text| !text.is_empty()) else { return Ok(None) };
    let moment = text.to_str().and_then(|text| jiff::Timestamp::from_second(text.trim().parse().ok()?).ok());
    moment
        .map(|moment| Some(jiff::tz::Offset::UTC.to_datetime(moment).date()))
        .ok_or_else(|| "SOURCE_DATE_EPOCH is not a number of seconds".to_owned())
}

pub fn run(arguments: &ReportArguments) -> Outcome {
    if extension(&arguments.output) == "pdf" {
        return Err("a report is HTML: give it a name that ends in .html, and print it to PDF from a browser"
            .to_owned()
            .into());
    }
    let date = arguments.date.map_or_else(date_from_environment, |date| Ok(Some(date)))?;
    let settings = arguments.setup.settings();
    let draft = Draft::new(&settings, &arguments.paths, date)?;
    for invalid in draft.assessments.iter().filter(|assessment| assessment.verdict == Verdict::Invalid) {
        streams::to_stderr(&Concise.spec(invalid));
    }
    let report = draft.write()?;
    streams::protect_inputs(Some(&arguments.output), |path| draft.inputs.has_read(path))?;
    streams::write_whole(&arguments.output, &report.html, Existing::Replace)?;
    streams::tell(report.warnings.iter().map(|warning| format!("warning: {warning}")));
    let verdicts: Vec<String> = draft.assessments.iter().map(|it| format!("{}: {}", it.path, it.verdict)).collect();
    streams::tell([format!("Wrote {} ({})", arguments.output.display(), verdicts.join(", "))]);
    Ok(report.tally.exit_code(false))
}
