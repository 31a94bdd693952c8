//! Offers side by side.

use std::fmt;
use std::path::PathBuf;

use super::checker::path_list;
use super::{Checker, Error};
use crate::engine::Verdict;
use crate::jobs::compare::{Offers, compare};
use crate::output::compare::{as_csv, as_markdown};

impl Checker {
    /// Sets the offers among these files, tables of offers and folders side by side.
    ///
    /// # Errors
    ///
    /// If there is no offer among them.
    pub fn compare(&self, paths: impl IntoIterator<Item = impl Into<PathBuf>>) -> Result<Comparison<'_>, Error> {
        compare(&self.engine, &path_list(paths), &[]).map(Comparison).map_err(Error::new)
    }
}

/// Offers side by side.
pub struct Comparison<'a>(Offers<'a>);

impl Comparison<'_> {
    /// Gives these keys a row of their own, as `--show` does.
    ///
    /// # Errors
    ///
    /// If one is neither a key of a spec nor a fact.
    pub fn showing(mut self, keys: impl IntoIterator<Item = impl Into<String>>) -> Result<Self, Error> {
        self.0.show(&keys.into_iter().map(Into::into).collect::<Vec<_>>()).map_err(Error::new)?;
        Ok(self)
    }

    /// Orders the offers within each verdict by this key, least first, as `--sort` does.
    ///
    /// # Errors
    ///
    /// If `--sort` would refuse the key.
    pub fn sorted_by(mut self, key: &str) -> Result<Self, Error> {
        self.0.sort(key).map_err(Error::new)?;
        Ok(self)
    }

    /// The file and verdict of each offer that is ranked, the best first.
    pub fn ranking(&self) -> Vec<(&str, Verdict)> {
        let comparison = self.0.comparison();
        comparison.ranked().map(|offer| (offer.path.as_str(), offer.verdict)).collect()
    }

    /// The file and verdict of each offer that is invalid, on other terms than the rest, or has neither a life nor a
    /// static safety.
    pub fn unranked(&self) -> Vec<(&str, Verdict)> {
        let comparison = self.0.comparison();
        comparison.unranked().map(|offer| (offer.path.as_str(), offer.verdict)).collect()
    }

    /// As `slewcheck compare --format xlsx` writes it.
    ///
    /// # Errors
    ///
    /// If there are more offers than a sheet has columns.
    pub fn to_xlsx(&self) -> Result<Vec<u8>, Error> {
        self.0.workbook().map_err(Error::new)
    }

    /// As `slewcheck compare --format json` prints it.
    pub fn to_json(&self) -> String {
        self.0.to_json()
    }

    /// As `slewcheck compare --format csv` prints it.
    pub fn to_csv(&self) -> String {
        as_csv(&self.0.table())
    }

    /// As `slewcheck compare --format markdown` prints it.
    pub fn to_markdown(&self) -> String {
        as_markdown(&self.0.table())
    }
}

impl fmt::Debug for Comparison<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("Comparison").field("ranking", &self.ranking()).finish_non_exhaustive()
    }
}
