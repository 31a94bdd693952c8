//! `slewcheck report`.

use std::path::PathBuf;
use std::sync::Arc;

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::arguments::ReportArguments;
use super::streams::{self, Existing};
use super::{Outcome, setup};
use crate::engine::{Audit, Checker, Settings, Verdict};
use crate::facts::Sheet;
use crate::input::{Bundle, Disk, Recorder, extension};
use crate::output::json::{self, SpecEntry};
use crate::output::{Concise, Reporter, VERSION, printable, report};

/// What a report embeds: report format 1.
#[derive(Serialize, Deserialize)]
pub struct Embedded<Results> {
    pub format: u32,
    pub version: String,
    #[serde(flatten)]
    pub bundle: Bundle,
    /// The objects of `check --format json`.
    pub results: Results,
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
    let (recorder, settings) = (Arc::new(Recorder::default()), arguments.setup.settings());
    let mut checker =
        Checker::new(&Settings { files: recorder.clone(), today: date.unwrap_or(settings.today), ..settings.clone() })?;
    // The search reads files that are not specs, and those are no inputs.
    checker.files = Arc::new(Disk);
    let specs: Vec<PathBuf> = checker
        .candidates(&arguments.paths)
        .into_iter()
        .filter(|it| checker.open(it).is_some())
        .map(|it| it.path)
        .collect();
    checker.files = recorder.clone();
    let on_disk: Vec<_> = specs.iter().map(|path| checker.check_file(path, Sheet::default())).collect();
    for invalid in on_disk.iter().filter(|assessment| assessment.verdict == Verdict::Invalid) {
        streams::to_stderr(&Concise.spec(invalid));
    }
    if on_disk.iter().all(|assessment| assessment.verdict == Verdict::Invalid) {
        return Err(if specs.is_empty() {
            setup::nothing_found(&arguments.paths)
        } else {
            "no report was written, since no spec is valid".to_owned().into()
        });
    }
    streams::protect_inputs(Some(&arguments.output), |path| recorder.has_read(path))?;

    let mut bundle = recorder.bundle(&specs, settings.config.as_deref(), &settings.packs);
    let has_waivers = on_disk.iter().any(|assessment| !assessment.waivers.is_empty());
    bundle.date = date.or(has_waivers.then_some(checker.today)).map(|date| date.to_string());
    bundle.profile = settings.profile;
    let audit = Audit::new(&bundle)?;
    if let Some((spec, _)) = on_disk
        .iter()
        .zip(&audit.assessments)
        .find(|(disk, copy)| (disk.verdict, disk.checks.len()) != (copy.verdict, copy.checks.len()))
    {
        return Err(format!(
            "{} gives another result from the report's own copies; replace symbolic links among its files",
            spec.path
        )
        .into());
    }
    let page = report::page(&audit, &bundle)?;
    let results: Vec<SpecEntry> = audit.assessments.iter().map(SpecEntry::from).collect();
    let data = json::line(&Embedded { format: 1, version: VERSION.to_owned(), bundle, results });
    streams::write_whole(&arguments.output, &report::with_data(&page, &data), Existing::Replace)?;
    let used = on_disk.iter().flat_map(|assessment| &assessment.checks).filter_map(|check| check.waiver.as_ref());
    if let Some(waiver) = used.filter(|waiver| waiver.expires < settings.today).min_by_key(|waiver| waiver.expires) {
        streams::to_stderr(&format!(
            "warning: the report is as of {}, and rests on a waiver that expired on {}\n",
            checker.today, waiver.expires
        ));
    }
    let verdicts: Vec<String> =
        on_disk.iter().map(|assessment| format!("{}: {}", assessment.path, assessment.verdict)).collect();
    streams::to_stderr(&format!(
        "{}\n",
        printable(&format!("Wrote {} ({})", arguments.output.display(), verdicts.join(", ")))
    ));
    Ok(audit.tally.exit_code(false))
}
