//! Decodes text files as Windows programs and spreadsheets save them.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{BIG5, Encoding, GBK, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Text with `\n` line ends and ordinary spaces.
pub struct Decoded {
    pub text: String,
    /// The code page that was assumed, if the file is not Unicode.
    pub code_page: Option<String>,
}

/// Reads UTF-8, UTF-16 or, failing those, the code page that fits best.
pub fn decode(bytes: &[u8]) -> Result<Decoded, &'static str> {
    const NOT_TEXT: &str = "this is not a text file in a known encoding: save it as UTF-8";
    let (marked, mark_length) =
        Encoding::for_bom(bytes).map_or((None, 0), |(encoding, length)| (Some(encoding), length));
    let body = &bytes[mark_length..];
    let encoding = marked.unwrap_or(match body {
        [0, 1..=255, ..] => UTF_16BE,
        [1..=255, 0, ..] => UTF_16LE,
        _ => UTF_8,
    });
    let unicode = encoding.decode_without_bom_handling_and_without_replacement(body);
    let mut code_page = None;
    let text = match unicode {
        Some(text) => text,
        None if encoding == UTF_8 && marked.is_none() => {
            let legacy = legacy_encoding(body);
            code_page = Some(legacy.name().replace("windows", "Windows"));
            legacy.decode_without_bom_handling(body).0
        }
        None => return Err(NOT_TEXT),
    };
    if text.contains('\0') {
        return Err(NOT_TEXT);
    }
    Ok(Decoded { text: tidy(&text), code_page })
}

/// A load table holds few letters beyond ASCII, too few for statistics alone, so its own signs and words come first.
fn legacy_encoding(bytes: &[u8]) -> &'static Encoding {
    const SAMPLE_BYTES: usize = 1 << 16;
    const WESTERN_SIGNS: &str = "\u{a0}°±²³µ·×Øø–’äöüßÄÖÜ";
    const CHINESE_SIGNS: &str = "·°±×～（）－Φφ";
    const CHINESE_WORDS: [&str; 8] = ["向力", "力矩", "载荷", "載荷", "工况", "工況", "轴承", "軸承"];
    let first = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0);
    let from_line = &bytes[bytes[..first].iter().rposition(|byte| *byte == b'\n').unwrap_or(0)..];
    let sample = &from_line[..from_line.len().min(SAMPLE_BYTES)];
    let read_as = |encoding: &'static Encoding| encoding.decode_without_bom_handling(sample).0;
    let has_only = |encoding, signs: &str| read_as(encoding).chars().all(|c| c.is_ascii() || signs.contains(c));
    let has_chinese_words = |encoding: &&'static Encoding| {
        let text = read_as(encoding);
        CHINESE_WORDS.iter().any(|word| text.contains(word))
    };
    if has_only(WINDOWS_1252, WESTERN_SIGNS) {
        return WINDOWS_1252;
    } else if has_only(GBK, CHINESE_SIGNS) {
        return GBK;
    }
    [GBK, BIG5].into_iter().find(has_chinese_words).unwrap_or_else(|| {
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        detector.feed(sample, sample.len() == from_line.len());
        detector.guess(None, Utf8Detection::Deny)
    })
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
