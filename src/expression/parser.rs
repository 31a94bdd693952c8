//! Parses an expression, and explains a syntax error.

use rhai::{Engine, ParseErrorType};

use super::syntax::{MOST_DEPTH, Syntax};
use crate::units::{Kind, guess_quantity};

const MOST_CHARACTERS: usize = 4000;

/// An engine without functions or packages: it only parses.
pub struct Parser(Engine);

impl Default for Parser {
    fn default() -> Self {
        let mut engine = Engine::new_raw();
        engine.set_max_expr_depths(MOST_DEPTH).set_allow_looping(false).set_allow_switch_expression(false);
        Parser(engine)
    }
}

impl Parser {
    pub(super) fn parse(&self, text: &str) -> Result<Syntax, String> {
        if text.len() > MOST_CHARACTERS {
            return Err(format!("the expression is longer than the limit of {MOST_CHARACTERS} characters"));
        }
        self.0.compile_expression(text).map(|parsed| Syntax::of(&parsed)).map_err(|error| {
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
