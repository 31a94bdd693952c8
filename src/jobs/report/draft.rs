//! From specs to one report.

use std::path::PathBuf;
use std::sync::Arc;

use jiff::civil::Date;

use super::excerpts::table_excerpt;
use crate::engine::{Assessment, Checker, Notice, Settings, Tally, Templates, Verdict};
use crate::facts::Sheet;
use crate::input::{Excerpt, Files, Recorder, Refusal, Roles};
use crate::jobs::audit::audit;
use crate::jobs::find_specs::{Candidate, Search, all_in, find_specs, nothing_found};
use crate::output::VERSION;
use crate::output::json::{self, SpecEntry};
use crate::output::report::{self, Embedded, FORMAT};

/// The specs of a report, checked on their own files.
pub struct Draft<'a> {
    pub(super) settings: &'a Settings,
    pub(super) date: Option<Date>,
    /// Files. A table of offers is one, and has several assessments.
    pub(super) specs: Vec<PathBuf>,
    pub(super) is_config_excerpt: bool,
    /// Keys that are told of each offer, beside its sizes.
    pub show: Vec<String>,
    passed_over: Vec<Notice>,
    pub assessments: Vec<Assessment>,
    /// Every file that was read.
    pub inputs: Arc<Recorder>,
}

pub struct Report {
    pub html: String,
    pub tally: Tally,
    pub warnings: Vec<String>,
}

impl<'a> Draft<'a> {
    /// A `date` is shown in the report, and waivers are judged as of it.
    pub fn new(settings: &'a Settings, paths: &[PathBuf], date: Option<Date>) -> Result<Self, Refusal> {
        // The search reads files that are not specs, and those are no inputs.
        let files = settings.files.as_ref();
        let Search { candidates, passed_over } = find_specs(&Checker::new(settings)?, paths);
        let found: Vec<Candidate> =
            candidates.into_iter().filter(|candidate| candidate.open(files).is_some()).collect();
        let (mut specs, inputs) = (Vec::new(), Recorder::new(settings.files.clone()));
        for Candidate { path, offer, .. } in &found {
            if specs.contains(path) {
                continue;
            }
            specs.push(path.clone());
            let of_this_table = found.iter().filter(|other| other.path == *path).filter_map(Candidate::label);
            let labels: Vec<String> = of_this_table.map(str::to_owned).collect();
            if offer.as_ref().is_some_and(|(table, _)| labels.len() < table.count()) {
                let excerpt = table_excerpt(files, path, &labels);
                inputs.substitute_excerpt(path, Excerpt::Offers(labels), excerpt);
            }
        }
        let draft = Draft::of(settings, specs, date, inputs)?;
        if draft.specs.is_empty() {
            return Err(nothing_found(paths));
        }
        Ok(Draft { passed_over, ..draft })
    }

    pub(super) fn of(
        settings: &'a Settings,
        specs: Vec<PathBuf>,
        date: Option<Date>,
        inputs: Recorder,
    ) -> Result<Self, Refusal> {
        let (inputs, today) = (Arc::new(inputs), date.unwrap_or(settings.today));
        let mut checker = Checker::new(&Settings { files: inputs.clone(), today, ..settings.clone() })?;
        checker.templates = Templates::search(settings.files.clone());
        let documents =
            all_in(inputs.as_ref(), &specs).candidates.into_iter().filter_map(|it| it.open(inputs.as_ref()));
        let assessments: Vec<_> = documents.map(|document| checker.check(document, Sheet::default(), None)).collect();
        for template in assessments.iter().filter_map(|assessment| assessment.template_beside.as_ref()) {
            inputs.read(template)?;
        }
        let (show, passed_over) = (Vec::new(), Vec::new());
        Ok(Draft { settings, date, specs, is_config_excerpt: false, show, passed_over, assessments, inputs })
    }

    /// The report is drawn from its own copies of the inputs, as `verify` will draw it again.
    pub fn write(&self) -> Result<Report, Refusal> {
        if self.assessments.iter().all(|assessment| assessment.verdict == Verdict::Invalid) {
            return Err("no report was written, since no spec is valid".into());
        }
        let Settings { config, packs, profile, tender, today, .. } = self.settings;
        let beside = self.assessments.iter().filter_map(|it| Some((it.file.as_path(), it.template_beside.as_deref()?)));
        let mut bundle = self.inputs.bundle(Roles {
            specs: &self.specs,
            config: config.as_deref(),
            packs,
            tender: tender.as_deref(),
            templates_beside: beside.collect(),
        });
        let has_waivers = self.assessments.iter().any(|assessment| !assessment.waivers.is_empty());
        bundle.date = self.date.or(has_waivers.then_some(*today)).map(|date| date.to_string());
        bundle.profile = profile.clone();
        bundle.is_config_excerpt = self.is_config_excerpt;
        let audit = audit(&bundle)?;
        for (original, copy) in self.assessments.iter().zip(&audit.assessments) {
            if original.verdict != copy.verdict || original.checks.len() != copy.checks.len() {
                let advice = "replace symbolic links among its files";
                return Err(
                    format!("{} gives another result from the report's own copies; {advice}", original.path).into()
                );
            }
        }
        let content = report::content(&audit, &bundle, &self.show)?;
        let page = report::draw(FORMAT, &content)?;
        let results = serde_json::json!(audit.assessments.iter().map(SpecEntry::from).collect::<Vec<_>>());
        let (version, show) = (VERSION.to_owned(), self.show.clone());
        let data = json::line(&Embedded { format: FORMAT, version, bundle, show, results, content });
        Ok(Report { html: report::with_data(&page, &data), tally: audit.tally, warnings: self.warnings() })
    }

    pub fn warnings(&self) -> Vec<String> {
        let today = self.settings.today;
        let checks = self.assessments.iter().flat_map(|assessment| &assessment.checks);
        let expired = checks.filter_map(|check| Some(check.waiver.as_ref()?.expires)).filter(|day| *day < today).min();
        let date = self.date.unwrap_or(today);
        let warning = |day| format!("the report is as of {date}, and rests on a waiver that expired on {day}");
        let passed_over = self.passed_over.iter().map(|notice| notice.message.clone());
        expired.map(warning).into_iter().chain(passed_over).collect()
    }
}
