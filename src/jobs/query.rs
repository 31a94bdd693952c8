//! Writes what to send to one supplier.

use std::path::Path;

use super::check::assess_all;
use super::find_specs::nothing_found;
use crate::engine::{Assessment, Checker, Notice, Tally, Verdict};
use crate::input::Refusal;
use crate::output::query::{Letter, as_html, as_markdown, as_text};
use crate::units::listed;

#[derive(Clone, Copy)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum LetterFormat {
    #[cfg_attr(feature = "cli", value(alias = "md"))]
    Markdown,
    #[cfg_attr(feature = "cli", value(alias = "txt"))]
    Text,
    #[cfg_attr(feature = "cli", value(alias = "htm"))]
    Html,
}

impl LetterFormat {
    pub fn extension(self) -> &'static str {
        ["md", "txt", "html"][self as usize]
    }
}

pub struct Query {
    pub offer: Assessment,
    letter: Letter,
}

/// `path` is an offer, or a folder with one offer in it.
pub fn query(checker: &Checker, path: &Path) -> Result<Query, Refusal> {
    const NAMED: usize = 5;
    let (mut offers, _) = offers_in(checker, path)?;
    if offers.len() > 1 {
        let quoted =
            |offer: &Assessment| if offer.label.is_some() { format!("\"{}\"", offer.path) } else { offer.path.clone() };
        let others = (offers.len() > NAMED).then(|| format!("one of {} more", offers.len() - NAMED));
        let names = listed(offers.iter().take(NAMED).map(quoted).chain(others), "or");
        return Err(format!("a query goes to one supplier: name {names}, or write one for each with --each").into());
    }
    Query::new(offers.remove(0), checker)
}

/// At least one, and what was passed over.
pub fn offers_in(checker: &Checker, path: &Path) -> Result<(Vec<Assessment>, Vec<Notice>), Refusal> {
    let paths = [path.to_owned()];
    let (mut specs, tally) = assess_all(checker, &paths);
    if specs.is_empty() {
        return Err(nothing_found(&paths));
    }
    specs.retain(|spec| spec.verdict != Verdict::Template);
    if specs.is_empty() {
        Err("a query is about an offer, and this is a template".into())
    } else {
        Ok((specs, tally.notices))
    }
}

impl Query {
    /// The error has the problems of an invalid offer, unless its supplier can be told them cell by cell.
    pub fn new(offer: Assessment, checker: &Checker) -> Result<Query, Refusal> {
        match Letter::new(&offer, &checker.reader.shape) {
            Some(letter) => Ok(Query { offer, letter }),
            None => Err(Refusal::Files(offer.sources, offer.problems)),
        }
    }

    pub fn written_as(&self, format: LetterFormat) -> String {
        match format {
            LetterFormat::Markdown => as_markdown(&self.letter),
            LetterFormat::Text => as_text(&self.letter),
            LetterFormat::Html => as_html(&self.letter),
        }
    }

    /// The offer's file and verdict, for the buyer.
    pub fn outcome(&self) -> String {
        self.caveat().unwrap_or_else(|| format!("{}: {}", self.offer.path, self.offer.verdict))
    }

    /// As `outcome`, if the verdict is worse than the letter tells.
    pub fn caveat(&self) -> Option<String> {
        let Query { offer, letter } = self;
        let is_told = match offer.verdict {
            Verdict::Fail => letter.is_binding(),
            Verdict::Incomplete => !letter.missing.is_empty() || letter.is_binding(),
            _ => true,
        };
        let reason = "for reasons that are yours to mend, which `slewcheck check` shows";
        (!is_told).then(|| format!("{}: {}, {reason}", offer.path, offer.verdict))
    }

    pub fn exit_code(&self) -> u8 {
        Tally::of(&self.offer).exit_code(false)
    }
}
