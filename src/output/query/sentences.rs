//! Puts the parts of a finding into the sentences of a letter.

use crate::engine::Step;
use crate::spec::{SPEC_FORMAT, capitalised, noun, shape_at};

/// With a capital, a full stop, and words for keys.
pub fn sentence(text: &str) -> String {
    let text = capitalised(text.split(' ').map(key_in_words).collect::<Vec<_>>().join(" ").trim());
    if text.ends_with(['.', '?', '!']) { text } else { format!("{text}.") }
}

/// A supplier does not know the spec's keys. Anything else in backticks is put in quotes.
fn key_in_words(word: &str) -> String {
    let path = word.trim_matches(|c: char| !c.is_alphanumeric());
    let is_path = path.contains('.') && shape_at(&SPEC_FORMAT.shape, path).is_some();
    let is_last_step = word.starts_with('`') && path.contains('_');
    if is_path || is_last_step {
        word.replace(path, &format!("the {}", noun(path))).replace('`', "")
    } else {
        word.replace('`', "\"")
    }
}

/// `None` for a step that is the buyer's alone.
pub fn to_supplier(step: &Step) -> Option<String> {
    match step {
        Step::AskForAny(choices) => Some(sentence(&format!("we ask for {}", choices.join(", or ")))),
        Step::Ask(request) => Some(sentence(&format!("we ask {request}"))),
        Step::ToBoth(text) => Some(sentence(text)),
        Step::ToBuyer(_) => None,
    }
}
