//! Small pieces of messages, here because every other module needs them.

use std::borrow::Cow;
use std::fmt::{Display, Write};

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
