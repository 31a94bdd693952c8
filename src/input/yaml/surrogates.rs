//! Characters that JSON writes as a pair of escapes.

use std::borrow::Cow;

/// Decoding removes this character, so it is free for use as padding.
pub(super) const FILLER: &str = "\u{feff}";

/// JSON may write a character as two escapes, which YAML does not know. It is put in their place, with filler that
/// keeps every later character at its index.
pub(super) fn join_surrogates(text: &str) -> Cow<'_, str> {
    const PAIR: usize = r"\ud83c\udf00".len();
    if !text.trim_start().starts_with('{') || !text.contains("\\u") {
        return text.into();
    }
    let (mut joined, mut rest) = (String::with_capacity(text.len()), text);
    while let Some((before, escape)) = rest.find('\\').map(|at| rest.split_at(at)) {
        let unit = |at: usize| u16::from_str_radix(escape.get(at..at + 6)?.strip_prefix("\\u")?, 16).ok();
        let pair = unit(0)
            .zip(unit(6))
            .and_then(|(high, low)| char::decode_utf16([high, low]).next()?.ok())
            .filter(|c| c.len_utf16() == 2);
        let length = if pair.is_some() { PAIR } else { 1 + usize::from(escape.starts_with(r"\\")) };
        joined.push_str(before);
        joined
            .push_str(&pair.map_or_else(|| escape[..length].to_owned(), |c| format!("{c}{}", FILLER.repeat(PAIR - 1))));
        rest = &escape[length..];
    }
    (joined + rest).into()
}
