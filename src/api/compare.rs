//! Offers side by side.

use std::fmt;
use std::path::PathBuf;

use super::checker::owned;
use super::{Checker, Error};
use crate::engine::Verdict;
use crate::jobs::compare::{Format, Offers, compare};

impl Checker {
    /// Sets the offers among these files and folders side by side.
    ///
    /// # Errors
    ///
    /// If there is no offer among them.
    pub fn compare(&self, paths: impl IntoIterator<Item = impl Into<PathBuf>>) -> Result<Comparison<'_>, Error> {
        compare(&self.engine, &owned(paths)).map(Comparison).map_err(Error::new)
    }
}

/// Offers side by side.
pub struct Comparison<'a>(Offers<'a>);

impl Comparison<'_> {
    /// Each offer's file and verdict, the best first.
    pub fn ranking(&self) -> Vec<(&str, Verdict)> {
        self.0.comparison().offers.iter().map(|offer| (offer.path.as_str(), offer.verdict)).collect()
    }

    /// As `slewcheck compare --format json` prints it.
    pub fn to_json(&self) -> String {
        self.0.written_as(Format::Json)
    }

    /// As `slewcheck compare --format csv` prints it.
    pub fn to_csv(&self) -> String {
        self.0.written_as(Format::Csv)
    }

    /// As `slewcheck compare --format markdown` prints it.
    pub fn to_markdown(&self) -> String {
        self.0.written_as(Format::Markdown)
    }
}

impl fmt::Debug for Comparison<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("Comparison").field("ranking", &self.ranking()).finish_non_exhaustive()
    }
}
