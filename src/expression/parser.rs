//! Gives the syntax of an expression. Those of the built-in packs were parsed by `build/`.

use std::borrow::Cow::{self, Borrowed};
use std::cell::OnceCell;

use rhai::ParseErrorType;

use super::syntax::{Form, Syntax, engine, parse};
use crate::units::{Kind, guess_quantity};

const LONGEST: usize = 4000;

/// In the order of their texts.
static BUILT_IN: &[(&str, Syntax)] = include!(concat!(env!("OUT_DIR"), "/expressions.rs"));

pub(super) fn built_in(text: &str) -> Option<&'static Syntax> {
    BUILT_IN.binary_search_by_key(&text, |(text, _)| text).ok().map(|index| &BUILT_IN[index].1)
}

#[derive(Default)]
pub struct Parser(OnceCell<rhai::Engine>);

impl Parser {
    pub(super) fn parse(&self, text: &str) -> Result<Cow<'static, Syntax>, String> {
        if let Some(syntax) = built_in(text) {
            return Ok(Borrowed(syntax));
        }
        if text.len() > LONGEST {
            return Err(format!("the expression is longer than the limit of {LONGEST} characters"));
        }
        parse(self.0.get_or_init(engine), text).map(Cow::Owned).map_err(|error| {
            let fault = error.err_type().to_string();
            let hint = match error.err_type() {
                ParseErrorType::Reserved(word) if text.contains(&format!(".{word}")) => {
                    format!("; write `.{word}` as `[\"{word}\"]`")
                }
                _ => syntax_hint(text).to_owned(),
            };
            format!("syntax error: {}{hint}", fault.trim_start_matches("Syntax error: "))
        })
    }

    #[cfg(test)]
    pub fn has_parsed(&self) -> bool {
        self.0.get().is_some()
    }
}

/// What someone who knows spreadsheets or another language probably meant.
fn syntax_hint(text: &str) -> &'static str {
    let has_unit = guess_quantity(text.trim_start_matches(|c: char| !c.is_ascii_digit()))
        .is_some_and(|it| it.unit.kind != Kind::Number);
    let has_word = |words: &[&str]| text.split_whitespace().any(|word| words.contains(&word.to_lowercase().as_str()));
    match () {
        () if has_word(&["and", "or", "not"]) => "; write && for and, || for or, and ! for not",
        () if has_word(&["=", "<>"]) => "; compare with == or !=",
        () if text.contains('\'') => "; put text in double quotes",
        () if has_unit => "; inside an expression, write a quantity as quantity(\"3 mm\")",
        () => "",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_was_parsed_ahead_is_found_and_is_what_parsing_gives() {
        assert!(BUILT_IN.len() > 100);
        for (text, _) in BUILT_IN {
            assert_eq!(built_in(text), Some(&parse(&engine(), text).unwrap()));
        }
    }
}
