//! Hands the parser a text whose every byte is a character, so that nothing has to be decoded.

use saphyr_parser::Input;

/// The parser reserves as many bytes for each word, which most values then hold without growing.
const CHUNK: usize = 8;

pub(super) struct Ascii<'a>(&'a [u8]);

impl<'a> Ascii<'a> {
    /// Unless there is anything in `text` but line ends and printable ASCII.
    pub fn new(text: &'a str) -> Option<Self> {
        let is_plain = text.bytes().fold(true, |all, byte| all & matches!(byte, b' '..=b'~' | b'\n'));
        is_plain.then_some(Ascii(text.as_bytes()))
    }
}

/// The whole text is at hand, so the buffer that the parser asks about is always full.
impl Input for Ascii<'_> {
    fn lookahead(&mut self, _: usize) {}

    fn buflen(&self) -> usize {
        CHUNK
    }

    fn bufmaxlen(&self) -> usize {
        CHUNK
    }

    fn raw_read_ch(&mut self) -> char {
        let next = self.peek();
        self.skip();
        next
    }

    fn raw_read_non_breakz_ch(&mut self) -> Option<char> {
        (!self.next_is_breakz()).then(|| self.raw_read_ch())
    }

    fn skip(&mut self) {
        self.skip_n(1);
    }

    fn skip_n(&mut self, count: usize) {
        self.0 = self.0.get(count..).unwrap_or_default();
    }

    fn peek(&self) -> char {
        self.peek_nth(0)
    }

    fn peek_nth(&self, n: usize) -> char {
        // The mask changes nothing, but tells the compiler that each takes one byte in a string.
        self.0.get(n).map_or('\0', |byte| char::from(byte & 0x7f))
    }

    fn peek_opt(&self) -> Option<char> {
        (!self.0.is_empty()).then(|| self.peek())
    }

    fn next_can_be_plain_scalar(&self, in_flow: bool) -> bool {
        let is_flow = |byte: &u8| in_flow && matches!(byte, b',' | b'[' | b']' | b'{' | b'}');
        match self.0 {
            [b':'] | [b':', b' ' | b'\n', ..] => false,
            [b':', next, ..] | [next, ..] => !is_flow(next),
            [] => true,
        }
    }

    fn skip_while_non_breakz(&mut self) -> usize {
        let count = memchr::memchr(b'\n', self.0).unwrap_or(self.0.len());
        self.skip_n(count);
        count
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use saphyr_parser::Parser;

    use super::*;
    use crate::testing::seeded;

    /// Up to the first fault.
    fn events<'a>(parser: Parser<'a, impl Input + 'a>) -> Vec<String> {
        let mut is_over = false;
        parser
            .take_while(|event| !std::mem::replace(&mut is_over, event.is_err()))
            .map(|it| format!("{it:?}"))
            .collect()
    }

    fn piece() -> impl Strategy<Value = String> {
        prop_oneof![
            3 => "[a-c]{1,20}",
            3 => "\n {0,12}(- |[a-c]: )?",
            3 => r#": |, | |- |\? | #|---|\.\.\.|[|>][-+1-9]?\n {0,12}|&a |\*a|!!str |\\u00b5"#,
            2 => r#"[\[\]{}:,#'"\\%-]"#,
            1 => "[ -~]",
        ]
    }

    proptest! {
        #![proptest_config(seeded(5000))]

        #[test]
        fn the_parser_finds_the_same_values_places_and_faults(pieces in prop::collection::vec(piece(), 0..16)) {
            let text = pieces.concat();
            prop_assert_eq!(events(Parser::new(Ascii::new(&text).unwrap())), events(Parser::new_from_str(&text)));
        }
    }
}
