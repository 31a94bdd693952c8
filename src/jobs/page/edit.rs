//! Changes one value in the text of a spec, and keeps the user's comments and other lines.
//!
//! Candidate edits are tried from the smallest. One is accepted only if its text parses to the wanted values.

use std::ops::Range;
use std::path::Path;

use serde_json::{Value, json};

use super::json_tree;
use crate::input::{Data, Node, decode, extension};
use crate::output::yaml;
use crate::spec::Document;

/// The file `name` with `value` at `path`. Null takes the key away.
pub(super) fn edited(name: &Path, content: &[u8], path: &[String], value: &Value) -> Result<String, String> {
    let mut text = decode(content)?.text;
    text.extend((!text.ends_with('\n')).then_some('\n'));
    let root = parse_losslessly(name, &text).ok_or("the form cannot change this file until its text is mended")?;
    let before = json_tree::from_node(&root);
    let mut wanted = before.clone();
    let original = Original { text: &text, root: &root };
    // Users clear a value before they type a new one, so a line with a comment is kept.
    if value.is_null() && !original.has_comment_after(path) {
        json_tree::remove(&mut wanted, path);
    } else {
        json_tree::set(&mut wanted, path, json_tree::typed(value));
    }
    let is_right = |new: &String| parse_losslessly(name, new).is_some_and(|root| json_tree::from_node(&root) == wanted);
    let new = if wanted == before {
        Some(text.clone())
    } else if extension(name) == "json" {
        Some(format!("{wanted:#}\n")).filter(is_right)
    } else {
        let local = (1..=path.len()).rev().flat_map(|depth| original.candidates(&path[..depth], &wanted));
        local.chain([original.head().to_owned() + &yaml::document(&wanted)]).find(is_right)
    };
    let new = new.ok_or("that value cannot be written in a spec")?;
    Ok(if content.windows(2).any(|pair| pair == b"\r\n") { new.replace('\n', "\r\n") } else { new })
}

/// `None` if any of the text would be lost on the way to its tree.
fn parse_losslessly(name: &Path, text: &str) -> Option<Node> {
    let document = Document::parse(name, text.to_owned());
    document.root.filter(|_| document.log.problems.is_empty())
}

/// The text before the change, which ends in a line break.
struct Original<'a> {
    text: &'a str,
    root: &'a Node,
}

impl Original<'_> {
    fn node(&self, path: &[String]) -> Option<&Node> {
        path.iter().try_fold(self.root, |node, step| node.child(step))
    }

    /// The comments above the first key.
    fn head(&self) -> &str {
        let start = self.root.entries().first().map_or(0, |entry| entry.key_span.start as usize);
        &self.text[..self.line_start(start)]
    }

    fn line_start(&self, at: usize) -> usize {
        self.text[..at].rfind('\n').map_or(0, |end| end + 1)
    }

    /// Just past the line break.
    fn line_end(&self, at: usize) -> usize {
        self.text[at..].find('\n').map_or(self.text.len(), |length| at + length + 1)
    }

    /// Where the key or the dash of the value at `path` stands.
    fn start(&self, path: &[String]) -> Option<usize> {
        let (step, above) = path.split_last()?;
        let parent = self.node(above)?;
        match parent.entry(step) {
            Some(entry) => Some(entry.key_span.start as usize),
            None => self.text[..parent.child(step)?.span.start as usize].rfind('-'),
        }
    }

    fn is_in_brackets(&self, node: &Node) -> bool {
        let first = self.text[node.span.start as usize..].chars().next();
        matches!((&node.data, first), (Data::List(_), Some('[')) | (Data::Map(_), Some('{')))
    }

    /// Just past the last thing that is written in `node`. Zero for a blank, which has no sure place.
    fn end(&self, node: &Node) -> usize {
        let entries = node.entries().iter().map(|entry| self.end(&entry.value).max(entry.key_span.end as usize));
        let inner = entries.chain(node.items().iter().map(|item| self.end(item))).max();
        match node.data {
            Data::Null => 0,
            _ if self.is_in_brackets(node) => {
                let from = inner.unwrap_or(0).max(node.span.start as usize);
                self.text[from..].find([']', '}']).map_or(from, |length| from + length + 1)
            }
            _ => inner.unwrap_or(node.span.end as usize),
        }
    }

    /// From that key or dash to the end of the value's last line.
    fn lines(&self, path: &[String]) -> Option<Range<usize>> {
        let start = self.start(path)?;
        let last = self.end(self.node(path)?).max(start);
        let last = self.text[..last].trim_end().len().max(start);
        Some(start..self.line_end(last))
    }

    /// The comment after a value that takes one line.
    fn comment_after(&self, path: &[String]) -> Option<&str> {
        let (node, lines) = (self.node(path)?, self.lines(path)?);
        let is_one_line = self.line_end(lines.start) == lines.end;
        let value_end = self.end(node).max(lines.start);
        let rest = self.text.get(value_end..lines.end).filter(|_| is_one_line)?;
        let before = rest[..rest.find(" #")?].trim_end();
        (!before.contains([',', '}', ']'])).then(|| rest[before.len()..].trim_end())
    }

    fn has_comment_after(&self, path: &[String]) -> bool {
        path.last().is_some_and(|step| step.parse::<usize>().is_err()) && self.comment_after(path).is_some()
    }

    fn spliced(&self, range: Range<usize>, new: &str) -> Option<String> {
        Some(format!("{}{new}{}", self.text.get(..range.start)?, self.text.get(range.end..)?))
    }

    /// Texts in which only the value at `path` is written anew.
    fn candidates(&self, path: &[String], wanted: &Value) -> Vec<String> {
        let candidates = match (self.node(path), json_tree::at(wanted, path)) {
            (Some(node), Some(value)) => {
                // In a list that has lost an item, the next has taken its index.
                vec![self.replaced_in_place(node, value), self.deleted(path), self.rewritten(path, value)]
            }
            (Some(_), None) => vec![self.deleted(path)],
            (None, Some(value)) => vec![self.appended(path, value)],
            (None, None) => Vec::new(),
        };
        candidates.into_iter().flatten().collect()
    }

    /// For a word, or for a collection in brackets.
    fn replaced_in_place(&self, node: &Node, value: &Value) -> Option<String> {
        let is_word = node.text().is_some() && !(value.is_array() || value.is_object() || value.is_null());
        let range = node.span.start as usize..self.end(node);
        self.spliced(range, &inline(value)).filter(|_| is_word || self.is_in_brackets(node))
    }

    fn deleted(&self, path: &[String]) -> Option<String> {
        let lines = self.lines(path)?;
        self.spliced(self.line_start(lines.start)..lines.end, "")
    }

    fn rewritten(&self, path: &[String], value: &Value) -> Option<String> {
        let lines = self.lines(path)?;
        let column = lines.start - self.line_start(lines.start);
        let new = entry(path.last()?, value, column);
        let comment = self.comment_after(path).unwrap_or_default();
        self.spliced(lines, &new.trim_start().replacen('\n', &format!("{comment}\n"), 1))
    }

    /// After the last value of its section or list, and in line with that.
    fn appended(&self, path: &[String], value: &Value) -> Option<String> {
        let (step, above) = path.split_last()?;
        let parent = self.node(above)?;
        let last = match parent.entries().last() {
            Some(entry) => entry.key.to_string(),
            None => parent.items().len().checked_sub(1)?.to_string(),
        };
        let lines = self.lines(&[above, &[last]].concat())?;
        let gap = if above.is_empty() && (value.is_object() || value.is_array()) { "\n" } else { "" };
        let new = entry(step, value, lines.start - self.line_start(lines.start));
        self.spliced(lines.end..lines.end, &format!("{gap}{new}"))
    }
}

/// The lines of a key with its value, or of a list's item, indented to `column`.
fn entry(step: &str, value: &Value, column: usize) -> String {
    let text = match step.parse::<usize>() {
        Ok(_) => format!("- {}", inline(value)),
        Err(_) if value.is_null() => format!("{}:", inline(&step.into())),
        Err(_) => yaml::document(&json!({ step: value })),
    };
    text.lines().map(|line| format!("{:column$}{line}\n", "")).collect()
}

/// On one line, and safe between brackets.
fn inline(value: &Value) -> String {
    match value {
        Value::Array(items) => format!("[{}]", items.iter().map(inline).collect::<Vec<_>>().join(", ")),
        Value::Object(members) => {
            let member =
                |(key, value): (&String, &Value)| format!("{}: {}", inline(&key.as_str().into()), inline(value));
            format!("{{{}}}", members.iter().map(member).collect::<Vec<_>>().join(", "))
        }
        // JSON's quoted text is YAML too.
        Value::String(text) if text.contains([',', '[', ']', '{', '}', '\n']) => value.to_string(),
        _ => yaml::document(value).trim_end().to_owned(),
    }
}

#[cfg(test)]
mod tests;
