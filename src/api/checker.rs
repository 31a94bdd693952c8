//! Sets up the rules, and applies them.

use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use jiff::civil::Date;

use super::{Assessment, Error, Files};
use crate::engine::{self, Settings};
use crate::facts::Sheet;
use crate::input::{Disk, decode};
use crate::jobs;
use crate::packs::Rule;
use crate::spec::Document;

/// Sets up a [`Checker`]. Unlike the command, it looks for no config on its own.
#[derive(Clone)]
#[must_use]
pub struct Builder {
    /// `build` sets their `today`.
    settings: Settings,
    date: Option<String>,
}

impl Default for Builder {
    fn default() -> Self {
        Builder { settings: Settings::new(Arc::new(Disk), Date::MAX), date: None }
    }
}

impl Builder {
    /// Uses the config in this file: its profile, plugins, severities and waivers.
    pub fn config(mut self, path: impl Into<PathBuf>) -> Self {
        self.settings.config = Some(path.into());
        self
    }

    /// Adds the rule pack in this file, or those in this folder.
    pub fn rules(mut self, path: impl Into<PathBuf>) -> Self {
        self.settings.packs.push(path.into());
        self
    }

    /// Adds a rule written in Rust.
    pub fn rule(mut self, rule: impl Rule + 'static) -> Self {
        self.settings.native_rules.push(Arc::new(rule));
        self
    }

    /// Judges under this profile, whatever the specs name.
    pub fn profile(mut self, name: impl Into<String>) -> Self {
        self.settings.profile = Some(name.into());
        self
    }

    /// Judges every offer on the terms of the template in this file, in place of the config's `tender`.
    pub fn tender(mut self, path: impl Into<PathBuf>) -> Self {
        self.settings.tender = Some(path.into());
        self
    }

    /// Reads every path from `files`, and not from the disk.
    pub fn files(mut self, files: &Files) -> Self {
        self.settings.files = files.0.clone();
        self
    }

    /// Judges waivers as of this day, such as `2027-06-30`, and dates reports with it. The clock is then never read.
    pub fn date(mut self, day: impl Into<String>) -> Self {
        self.date = Some(day.into());
        self
    }

    /// Loads the rules and the config. Without a date, waivers are judged as of today, in UTC.
    ///
    /// # Errors
    ///
    /// If a pack or the config is broken, a rule's id is taken, the profile does not exist, the tender is
    /// not a valid template, or the date cannot be read.
    pub fn build(self) -> Result<Checker, Error> {
        let parse = |text: &String| text.parse().map_err(|_| Error::new(format!("`{text}` is not a date")));
        let date: Option<Date> = self.date.as_ref().map(parse).transpose()?;
        let today = date.unwrap_or_else(|| jiff::tz::Offset::UTC.to_datetime(jiff::Timestamp::now()).date());
        let settings = Settings { today, ..self.settings };
        Ok(Checker { engine: engine::Checker::new(&settings).map_err(Error::new)?, settings, date })
    }
}

/// Checks specs. Make one and use it for all of them, from any number of threads.
pub struct Checker {
    pub(super) engine: engine::Checker,
    pub(super) settings: Settings,
    pub(super) date: Option<Date>,
}

impl Checker {
    /// Starts from the built-in rules.
    pub fn builder() -> Builder {
        Builder::default()
    }

    /// Checks one spec. A file that cannot be read gives [`Verdict::Invalid`](crate::Verdict::Invalid).
    pub fn check_file(&self, path: impl AsRef<Path>) -> Assessment {
        self.engine.templates.clear_cache();
        Assessment(self.engine.check_file(path.as_ref(), Sheet::default()))
    }

    /// Checks `text` as if it were the file `path`, to which its references are relative.
    pub fn check_text(&self, path: impl AsRef<Path>, text: &str) -> Assessment {
        let document = document_of_text(path.as_ref(), text);
        self.engine.templates.clear_cache();
        Assessment(self.engine.check(document, Sheet::default(), None))
    }

    /// Checks files, and the specs in folders, in parallel and in a stable order.
    ///
    /// The list is empty if no spec is found, which a caller should not take for a pass.
    pub fn check_paths(&self, paths: impl IntoIterator<Item = impl Into<PathBuf>>) -> Vec<Assessment> {
        jobs::check::assess_all(&self.engine, &path_list(paths)).0.into_iter().map(Assessment).collect()
    }
}

pub(super) fn document_of_text(path: &Path, text: &str) -> Document {
    decode(text.as_bytes())
        .map_or_else(|reason| Document::unreadable(path, reason), |decoded| Document::parse(path, decoded.text))
}

pub(super) fn path_list(paths: impl IntoIterator<Item = impl Into<PathBuf>>) -> Vec<PathBuf> {
    paths.into_iter().map(Into::into).collect()
}

impl fmt::Debug for Builder {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter
            .debug_struct("Builder")
            .field("config", &self.settings.config)
            .field("rules", &self.settings.packs)
            .finish_non_exhaustive()
    }
}

impl fmt::Debug for Checker {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("Checker").field("config", &self.engine.config).finish_non_exhaustive()
    }
}
