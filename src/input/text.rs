//! Decodes text files as Windows programs and spreadsheets save them.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Text with `\n` line ends and ordinary spaces.
pub struct Decoded {
    pub text: String,
    /// The file is not Unicode, so its code page had to be assumed.
    pub is_windows_1252: bool,
}

/// Reads UTF-8, UTF-16 or, failing those, Windows-1252.
pub fn decode(bytes: &[u8]) -> Result<Decoded, &'static str> {
    const NOT_TEXT: &str = "this is not a text file in UTF-8, UTF-16 or Windows-1252: save it as UTF-8";
    let (marked, mark_length) =
        Encoding::for_bom(bytes).map_or((None, 0), |(encoding, length)| (Some(encoding), length));
    let body = &bytes[mark_length..];
    let encoding = marked.unwrap_or(match body {
        [0, 1..=255, ..] => UTF_16BE,
        [1..=255, 0, ..] => UTF_16LE,
        _ => UTF_8,
    });
    let unicode = encoding.decode_without_bom_handling_and_without_replacement(body);
    let is_windows_1252 = unicode.is_none();
    let text = match unicode {
        Some(text) => text,
        None if encoding == UTF_8 && marked.is_none() => WINDOWS_1252.decode_without_bom_handling(body).0,
        None => return Err(NOT_TEXT),
    };
    if text.contains('\0') {
        return Err(NOT_TEXT);
    }
    Ok(Decoded { text: tidy(&text), is_windows_1252 })
}

/// Makes line ends and spaces uniform, and drops what cannot be seen.
pub(super) fn tidy(text: &str) -> String {
    // DOS programs end a file with Ctrl-Z.
    let text = text.trim_end_matches('\u{1a}');
    if text.is_ascii() && !text.contains('\r') {
        return text.to_owned();
    }
    let uniform = |c: char| match c {
        '\r' => Some('\n'),
        '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{202f}' | '\u{205f}' | '\u{3000}' => Some(' '),
        '\u{200b}' | '\u{2060}' | '\u{feff}' => None,
        other => Some(other),
    };
    text.replace("\r\r\n", "\n").replace("\r\n", "\n").chars().filter_map(uniform).collect()
}
