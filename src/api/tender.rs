//! What a buyer sends to suppliers.

use std::fmt;
use std::path::Path;

use super::{Checker, Error};
use crate::engine::Verdict;
use crate::jobs::query::LetterFormat;
use crate::jobs::{form, query};

impl Checker {
    /// The xlsx workbook that suppliers fill in for the template in this file, as `slewcheck form` writes it.
    ///
    /// # Errors
    ///
    /// If the file is not a valid template.
    pub fn form(&self, tender: impl AsRef<Path>) -> Result<Vec<u8>, Error> {
        form::form(&self.engine, tender.as_ref()).map_err(Error::new)
    }

    /// What to send to the supplier of one offer.
    ///
    /// # Errors
    ///
    /// If the path holds no offer or several, or the offer is invalid for other reasons than the cells of its form.
    pub fn query(&self, offer: impl AsRef<Path>) -> Result<Query, Error> {
        query::query(&self.engine, offer.as_ref()).map(Query).map_err(Error::new)
    }
}

/// Numbered requests to one supplier, and the values that its offer still lacks.
pub struct Query(query::Query);

impl Query {
    /// Of the offer. It may rest on findings that are the buyer's to mend, and so are not in the query.
    pub fn verdict(&self) -> Verdict {
        self.0.offer.verdict
    }

    /// As `slewcheck query` prints it.
    pub fn to_markdown(&self) -> String {
        self.0.written_as(LetterFormat::Markdown)
    }

    /// As `slewcheck query --format text` prints it.
    pub fn to_text(&self) -> String {
        self.0.written_as(LetterFormat::Text)
    }

    /// As `slewcheck query --format html` prints it.
    pub fn to_html(&self) -> String {
        self.0.written_as(LetterFormat::Html)
    }
}

impl fmt::Debug for Query {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("Query").field("offer", &self.0.offer.path).finish_non_exhaustive()
    }
}
