//! Small pieces of messages, here because every other module needs them.

use std::borrow::Cow;
use std::fmt::{Display, Write};

/// The candidate that `written` most likely misspells.
pub fn nearest<'a>(written: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let fold = |text: &str| text.to_lowercase().replace([' ', '-'], "_");
    let written = fold(&shortened(written));
    let likeness = |candidate: &str| {
        let candidate = fold(candidate);
        let (short, long) =
            if written.len() < candidate.len() { (&written, &candidate) } else { (&candidate, &written) };
        let is_part = short.len() >= 4 && long.contains(short.as_str());
        // Of two that are equally near, the one that starts alike wins.
        let start = written.bytes().zip(candidate.bytes()).take_while(|(a, b)| a == b).count() as f64;
        strsim::normalized_damerau_levenshtein(&written, &candidate).max(if is_part { 0.6 } else { 0.0 }) + 1e-6 * start
    };
    candidates
        .into_iter()
        .map(|candidate| (likeness(candidate), candidate))
        .filter(|(likeness, _)| *likeness >= 0.5)
        .min_by(|a, b| b.0.total_cmp(&a.0))
        .map(|(_, candidate)| candidate)
}

/// The end of a sentence that offers the nearest candidate, if one is near.
pub fn did_you_mean<'a>(written: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<String> {
    nearest(written, candidates).map(|candidate| format!("; did you mean `{candidate}`?"))
}

/// `a, b or c`.
pub fn listed(items: impl IntoIterator<Item = impl Display>, conjunction: &str) -> String {
    let (mut text, mut items) = (String::new(), items.into_iter().enumerate().peekable());
    while let Some((index, item)) = items.next() {
        match index {
            0 => {}
            _ if items.peek().is_some() => text += ", ",
            _ => text.extend([" ", conjunction, " "]),
        }
        // Writing to a string cannot fail.
        let _ = write!(text, "{item}");
    }
    text
}

/// `1 file`, `2 files`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// A user's text, cut to a length that can be quoted in a message.
pub fn shortened(text: &str) -> Cow<'_, str> {
    const LONGEST: usize = 80;
    let text = text.trim();
    match (text.len() > LONGEST).then(|| text.char_indices().nth(LONGEST)).flatten() {
        Some((end, _)) => format!("{}…", &text[..end]).into(),
        None => text.into(),
    }
}
