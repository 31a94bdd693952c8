//! The library's public face. All of it is promised to stay, so it hides the types that do the work.

use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::engine::{self, Notice, Refusal, Rule, Settings, Severity, Status, Subject, Verdict};
use crate::facts::Sheet;
use crate::input::{Location, decode};
use crate::output::{self, json};
use crate::spec::Document;

/// Sets up a [`Checker`]. Unlike the command, it looks for no config on its own.
#[derive(Clone, Default)]
#[must_use]
pub struct Builder(Settings);

impl Builder {
    /// Uses the config in this file: its profile, plugins, severities and waivers.
    pub fn config(mut self, path: impl Into<PathBuf>) -> Self {
        self.0.config = Some(path.into());
        self
    }

    /// Adds the rule pack in this file, or those in this folder.
    pub fn rules(mut self, path: impl Into<PathBuf>) -> Self {
        self.0.packs.push(path.into());
        self
    }

    /// Adds a rule written in Rust.
    pub fn rule(mut self, rule: impl Rule + 'static) -> Self {
        self.0.native_rules.push(Arc::new(rule));
        self
    }

    /// Judges under this profile, whatever the specs name.
    pub fn profile(mut self, name: impl Into<String>) -> Self {
        self.0.profile = Some(name.into());
        self
    }

    /// Loads the rules and the config. Waivers are judged as of today, in UTC.
    ///
    /// # Errors
    ///
    /// If a pack or the config is broken, a rule's id is taken, or the profile does not exist.
    pub fn build(self) -> Result<Checker, Error> {
        engine::Checker::new(&self.0).map(Checker).map_err(|refusal| match refusal {
            Refusal::Plain(reason) => Error(reason),
            Refusal::Files(sources, problems) => {
                let lines: Vec<String> = problems
                    .iter()
                    .map(|problem| format!("{}: {}", sources.locate(problem.span), problem.message))
                    .collect();
                Error(lines.join("\n"))
            }
        })
    }
}

/// Why a [`Checker`] could not be set up. It displays one line for each fault, with its place.
#[derive(Clone, Debug)]
pub struct Error(String);

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl std::error::Error for Error {}

/// Checks specs. Make one and use it for all of them, from any number of threads.
pub struct Checker(engine::Checker);

impl Checker {
    /// Starts from the built-in rules.
    pub fn builder() -> Builder {
        Builder::default()
    }

    /// Checks one spec. A file that cannot be read gives [`Verdict::Invalid`].
    pub fn check_file(&self, path: impl AsRef<Path>) -> Assessment {
        Assessment(self.0.check_file(path.as_ref(), Sheet::default()))
    }

    /// Checks `text` as if it were the file `path`, to which its references are relative.
    pub fn check_text(&self, path: impl AsRef<Path>, text: &str) -> Assessment {
        let path = path.as_ref();
        let document = decode(text.as_bytes())
            .map_or_else(|reason| Document::unreadable(path, reason), |decoded| Document::parse(path, decoded.text));
        Assessment(self.0.check(document, Sheet::default(), None))
    }

    /// Checks files, and the specs in folders, in parallel and in a stable order.
    ///
    /// The list is empty if no spec is found, which a caller should not take for a pass.
    pub fn check_paths(&self, paths: impl IntoIterator<Item = impl Into<PathBuf>>) -> Vec<Assessment> {
        let paths: Vec<PathBuf> = paths.into_iter().map(Into::into).collect();
        self.0.check_all(&paths).0.into_iter().map(Assessment).collect()
    }
}

/// The result of checking one spec.
pub struct Assessment(engine::Assessment);

impl Assessment {
    /// The spec's file.
    pub fn path(&self) -> &str {
        &self.0.path
    }

    /// The spec's name, or else its file's.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// The overall result.
    pub fn verdict(&self) -> Verdict {
        self.0.verdict
    }

    /// Why the spec is invalid.
    pub fn problems(&self) -> Vec<Notice> {
        self.0.problems.iter().map(|problem| Notice::of(problem, &self.0.sources)).collect()
    }

    /// Every check, rule by rule, with one for each load case and the worst first.
    pub fn checks(&self) -> impl Iterator<Item = Check<'_>> {
        self.0.checks.iter().map(|check| Check { check, assessment: &self.0 })
    }

    /// Every default and interpretation that the results rest on.
    pub fn assumptions(&self) -> Vec<String> {
        output::assumptions(&self.0).collect()
    }

    /// The computed values, unless the spec is invalid or a template.
    pub fn facts(&self) -> Option<Subject<'_>> {
        self.0.judged.as_ref().map(Subject)
    }

    /// All of it, as one entry of `specs` in the output of `slewcheck check --format json`.
    pub fn to_json(&self) -> String {
        json::line(&json::SpecEntry::from(&self.0))
    }
}

/// One test of one rule, on one load case if it runs on each.
#[derive(Clone, Copy)]
pub struct Check<'a> {
    check: &'a engine::Check,
    assessment: &'a engine::Assessment,
}

impl<'a> Check<'a> {
    /// The rule's id.
    pub fn rule(&self) -> &'a str {
        &self.check.rule.id
    }

    /// What became of the check.
    pub fn status(&self) -> Status {
        self.check.status
    }

    /// How much it weighs unless it passes.
    pub fn severity(&self) -> Severity {
        self.check.severity
    }

    /// The load case that was tested.
    pub fn load_case(&self) -> Option<&'a str> {
        self.check.load_case.as_deref()
    }

    /// The number that was tested, in mm, N, N·m, MPa, degrees or hours.
    pub fn value(&self) -> Option<f64> {
        self.check.measure.map(|measure| measure.value)
    }

    /// Its limit, in the same unit.
    pub fn limit(&self) -> Option<f64> {
        self.check.measure.map(|measure| measure.limit)
    }

    /// How far the value is on the good side of the limit, as a fraction of the limit.
    pub fn margin(&self) -> Option<f64> {
        self.check.margin()
    }

    /// What is wrong, in the spec's own units; or for a pass, what holds.
    pub fn message(&self) -> &'a str {
        self.check.message()
    }

    /// What to ask the supplier for. Of several load cases that fail alike, the worst has it.
    pub fn help(&self) -> Option<&'a str> {
        self.check.advice.as_ref().map(|advice| advice.help.as_str()).filter(|help| !help.is_empty())
    }

    /// The place that it concerns.
    pub fn location(&self) -> Location {
        self.assessment.sources.locate(self.check.span)
    }
}

impl fmt::Debug for Builder {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter
            .debug_struct("Builder")
            .field("config", &self.0.config)
            .field("rules", &self.0.packs)
            .finish_non_exhaustive()
    }
}

impl fmt::Debug for Checker {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("Checker").field("config", &self.0.config).finish_non_exhaustive()
    }
}

impl fmt::Debug for Assessment {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter
            .debug_struct("Assessment")
            .field("path", &self.path())
            .field("verdict", &self.verdict())
            .finish_non_exhaustive()
    }
}

impl fmt::Debug for Check<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter
            .debug_struct("Check")
            .field("rule", &self.rule())
            .field("status", &self.status())
            .field("message", &self.message())
            .finish_non_exhaustive()
    }
}
