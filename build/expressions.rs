//! The expressions in the packs, parsed for `src/expression/parser.rs`.

use std::collections::BTreeSet;

use crate::syntax::{Form, Syntax, engine, parse};
use crate::tree::{Data, Node};

const KEYS: [&str; 8] = ["when", "assert", "value", "at_least", "at_most", "for_each", "row", "with"];

#[derive(Default)]
pub struct Expressions(BTreeSet<String>);

impl Expressions {
    pub fn collect(&mut self, node: &Node) {
        match &node.data {
            Data::List(items) => items.iter().for_each(|item| self.collect(item)),
            Data::Map(entries) => {
                for (key, value) in entries {
                    self.0.extend(KEYS.contains(&key.text()).then(|| value.text().to_owned()));
                    self.collect(value);
                }
            }
            Data::Text(text) => {
                let in_braces = text.split('{').skip(1).filter_map(|rest| Some(rest.split_once('}')?.0.trim()));
                self.0.extend(in_braces.map(str::to_owned));
            }
            Data::Null => {}
        }
    }

    /// Each text that is an expression with its syntax, in the order of the texts.
    pub fn rust(&self) -> String {
        let engine = engine();
        let row = |text: &String| Some(format!("({text:?}, {}),\n", rust(&parse(&engine, text).ok()?)));
        format!("&[\n{}]", self.0.iter().filter_map(row).collect::<String>())
    }
}

fn rust(Syntax { form, text, parts }: &Syntax) -> String {
    let form = if let Form::Number(number) = form {
        format!("Number(f64::from_bits({}))", number.to_bits())
    } else {
        format!("{form:?}")
    };
    let parts: Vec<String> = parts.iter().map(rust).collect();
    format!("Syntax {{ form: Form::{form}, text: Borrowed({text:?}), parts: Borrowed(&[{}]) }}", parts.join(", "))
}
