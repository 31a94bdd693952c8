//! Text that is not read, as it is shown to the reader.

use std::fmt::{Display, Formatter, Result};

use crate::input::{Sources, Span};
use crate::units::listed;

/// In characters.
const LONGEST: usize = 240;
/// Of one table. The rest are counted.
const MOST: usize = 12;

#[derive(Clone, Debug)]
pub struct Quote {
    pub span: Span,
    /// Such as `line 7` or `cell B7`.
    pub place: String,
    /// On one line, and shortened.
    pub text: String,
}

impl Quote {
    pub fn new(span: Span, text: &str, sources: &Sources) -> Self {
        let mut text = text.split_whitespace().collect::<Vec<_>>().join(" ");
        if let Some((end, _)) = text.char_indices().nth(LONGEST) {
            text.replace_range(end.., "…");
        }
        Quote { span, place: sources.locate(span).within_file(), text }
    }
}

impl Display for Quote {
    fn fmt(&self, formatter: &mut Formatter) -> Result {
        write!(formatter, "\"{}\" ({})", self.text, self.place)
    }
}

/// One or more, in a sentence.
#[derive(Clone, Debug)]
pub struct Quotes {
    /// That of the first.
    pub span: Span,
    words: String,
}

impl Quotes {
    pub fn new(all: impl ExactSizeIterator<Item = Quote>) -> Option<Self> {
        let more = (all.len() > MOST).then(|| format!("{} more", all.len() - MOST));
        let shown: Vec<Quote> = all.take(MOST).collect();
        Some(Quotes { span: shown.first()?.span, words: listed(shown.iter().map(Quote::to_string).chain(more), "and") })
    }
}

impl Display for Quotes {
    fn fmt(&self, formatter: &mut Formatter) -> Result {
        formatter.write_str(&self.words)
    }
}
