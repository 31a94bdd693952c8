//! `slewcheck report`.

use std::path::{Path, PathBuf};

use clap::Args;
use jiff::civil::Date;

use super::destination::{Existing, create_folder, write_whole};
use super::setup::Setup;
use super::streams::{self, Outcome};
use crate::engine::{Tally, Verdict};
use crate::input::extension;
use crate::jobs::report::{Draft, Report};
use crate::output::wording;
use crate::output::{Concise, Reporter};

#[derive(Args)]
#[command(after_help = "\
Examples:
  slewcheck report offer.yaml --output offer.html
  slewcheck report offers --output tender.html --date 2027-01-15
  slewcheck report offers --each --output reports")]
pub struct ReportArguments {
    /// The specs, or folders of them
    #[arg(value_name = "SPEC", required = true)]
    pub paths: Vec<PathBuf>,
    /// The HTML file to write; with --each, the folder
    #[arg(short, long, value_name = "FILE")]
    pub output: PathBuf,
    /// Write one report for each offer, with nothing of any other offer in it
    #[arg(long)]
    pub each: bool,
    /// Also show this key or fact for each offer, such as custom.price; may be repeated
    #[arg(long, value_name = "KEY", value_delimiter = ',')]
    pub show: Vec<String>,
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
        return Err("a report is HTML: give it a name that ends in .html, and print it to PDF from a browser".into());
    }
    let date = arguments.date.map_or_else(date_from_environment, |date| Ok(Some(date)))?;
    let settings = arguments.setup.settings();
    let mut draft = Draft::new(&settings, &arguments.paths, date)?;
    draft.show = arguments.show.clone();
    for invalid in draft.assessments.iter().filter(|assessment| assessment.verdict == Verdict::Invalid) {
        streams::to_stderr(&Concise.spec(invalid));
    }
    if arguments.each {
        return write_each(&draft, &arguments.output);
    }
    let report = draft.write()?;
    streams::protect_inputs(Some(&arguments.output), |path| draft.inputs.has_read(path))?;
    streams::tell(report.warnings.iter().map(|warning| format!("warning: {warning}")));
    save(&draft, &report, &arguments.output)?;
    Ok(report.tally.exit_code(false))
}

/// No file is written unless every report can be made.
fn write_each(all: &Draft, folder: &Path) -> Outcome {
    if folder.is_file() || matches!(extension(folder).as_str(), "html" | "htm") {
        return Err(format!("with --each, --output names a folder, and {} is none", folder.display()).into());
    }
    let drafts = all.for_each_offer()?;
    let reports: Vec<Report> = drafts.iter().map(|own| own.draft.write()).collect::<Result<_, _>>()?;
    for own in &drafts {
        streams::protect_inputs(Some(&folder.join(&own.name)), |path| all.inputs.has_read(path))?;
    }
    create_folder(folder)?;
    streams::tell(all.warnings().iter().map(|warning| format!("warning: {warning}")));
    for (own, report) in drafts.iter().zip(&reports) {
        save(&own.draft, report, &folder.join(&own.name))?;
    }
    let skipped = all.assessments.iter().filter(|it| matches!(it.verdict, Verdict::Template | Verdict::Invalid));
    streams::tell(skipped.map(|it| format!("No report on {} ({})", it.path, it.verdict)));
    Ok(Tally::of_all(&all.assessments).exit_code(false))
}

fn save(draft: &Draft, report: &Report, file: &Path) -> Result<(), String> {
    write_whole(file, &report.html, Existing::Replace)?;
    const NAMED: usize = 6;
    let verdicts: Vec<String> = draft.assessments.iter().map(|it| format!("{}: {}", it.path, it.verdict)).collect();
    let verdicts = if verdicts.len() > NAMED { wording::verdict_counts(&report.tally) } else { verdicts.join(", ") };
    streams::tell([format!("Wrote {} ({verdicts})", file.display())]);
    Ok(())
}
