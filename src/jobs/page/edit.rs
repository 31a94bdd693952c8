//! Changes one value in the text of a spec, and keeps the user's comments and other lines.
//!
//! Ways to do it are tried from the smallest. One counts only if its text reads back as the values that are wanted.

use std::ops::Range;
use std::path::Path;

use serde_json::{Value, json};

use super::plain;
use crate::input::{Data, Node, decode, extension};
use crate::output::yaml;
use crate::spec::Document;

/// The file `name` with `value` at `path`. Null takes the key away.
pub(super) fn edited(name: &Path, content: &[u8], path: &[String], value: &Value) -> Result<String, String> {
    let mut text = decode(content)?.text;
    text.extend((!text.ends_with('\n')).then_some('\n'));
    let root = whole_root(name, &text).ok_or("the form cannot change this file until its text is mended")?;
    let before = plain::of(&root);
    let mut wanted = before.clone();
    let old = Old { text: &text, root: &root };
    // A line with a comment stays when its value is cleared, as it is on the way to any new one.
    if value.is_null() && !old.has_comment_after(path) {
        plain::remove(&mut wanted, path);
    } else {
        plain::set(&mut wanted, path, plain::typed(value));
    }
    let is_right = |new: &String| whole_root(name, new).is_some_and(|root| plain::of(&root) == wanted);
    let new = match () {
        () if wanted == before => Some(text.clone()),
        () if extension(name) == "json" => Some(format!("{wanted:#}\n")).filter(is_right),
        () => (1..=path.len())
            .rev()
            .flat_map(|depth| old.ways(&path[..depth], &wanted))
            .chain([old.head().to_owned() + &yaml::document(&wanted)])
            .find(is_right),
    };
    let new = new.ok_or("that value cannot be written in a spec")?;
    Ok(if content.windows(2).any(|pair| pair == b"\r\n") { new.replace('\n', "\r\n") } else { new })
}

/// `None` if any of the text would be lost on the way to its tree.
fn whole_root(name: &Path, text: &str) -> Option<Node> {
    let document = Document::parse(name, text.to_owned());
    document.root.filter(|_| document.log.problems.is_empty())
}

/// The text before the change, which ends in a line break.
struct Old<'a> {
    text: &'a str,
    root: &'a Node,
}

impl Old<'_> {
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

    /// From that key or dash to the end of the value's last line.
    fn lines(&self, path: &[String]) -> Option<Range<usize>> {
        let start = self.start(path)?;
        let last = last_mark(self.node(path)?).max(start);
        let last = self.text[..last].trim_end().len().max(start);
        Some(start..self.line_end(last))
    }

    /// Of a value on one line.
    fn comment_after(&self, path: &[String]) -> Option<&str> {
        let (node, lines) = (self.node(path)?, self.lines(path)?);
        let is_one_line = self.line_end(lines.start) == lines.end;
        let value_end = if matches!(node.data, Data::Null) { lines.start } else { node.span.end as usize };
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
    fn ways(&self, path: &[String], wanted: &Value) -> Vec<String> {
        let ways = match (self.node(path), plain::at(wanted, path)) {
            (Some(node), Some(value)) => {
                // In a list that has lost an item, the next has taken its index.
                vec![self.in_line(node, value), self.deleted(path), self.rewritten(path, value)]
            }
            (Some(_), None) => vec![self.deleted(path)],
            (None, Some(value)) => vec![self.appended(path, value)],
            (None, None) => Vec::new(),
        };
        ways.into_iter().flatten().collect()
    }

    /// For a word, or for a collection in brackets.
    fn in_line(&self, node: &Node, value: &Value) -> Option<String> {
        let range = node.span.start as usize..node.span.end as usize;
        let old = self.text.get(range.clone())?;
        let is_collection = |value: &Value| value.is_array() || value.is_object();
        let fits = match node.data {
            Data::Text(_) => !is_collection(value) && !value.is_null(),
            Data::List(_) | Data::Map(_) => old.starts_with(['[', '{']),
            _ => false,
        };
        self.spliced(range, &inline(value)).filter(|_| fits)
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

/// The end of the last thing that is written in `node`, or zero. A value that is left blank has no sure place.
fn last_mark(node: &Node) -> usize {
    let own = if matches!(node.data, Data::Null) { 0 } else { node.span.end as usize };
    let entries = node.entries().iter().map(|entry| last_mark(&entry.value).max(entry.key_span.end as usize));
    entries.chain(node.items().iter().map(last_mark)).max().unwrap_or(own)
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
            let member = |(key, value): (&String, &Value)| format!("{}: {}", inline(&key.as_str().into()), inline(value));
            format!("{{{}}}", members.iter().map(member).collect::<Vec<_>>().join(", "))
        }
        // JSON's quoted text is YAML too.
        Value::String(text) if text.contains([',', '[', ']', '{', '}', '\n']) => value.to_string(),
        _ => yaml::document(value).trim_end().to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    const SPEC: &str = "# From the data sheet
slewcheck: 1
bearing:
    # measured
    rows: 1   # of rollers
    type: \"cross-roller\"

bolts:
  - {ring: inner, count: 64}  # M24
  # the other ring
  - ring: outer
    count: 60
seals: {type: integral}
drive:
# the end
";

    fn edit(text: &str, path: &str, value: Value) -> String {
        let path: Vec<String> = path.split('/').map(str::to_owned).collect();
        edited(Path::new("spec.yaml"), text.as_bytes(), &path, &value).unwrap()
    }

    #[test]
    fn only_the_lines_of_the_value_change() {
        for (path, value, old, new) in [
            ("bearing/rows", json!("2"), "rows: 1 ", "rows: 2 "),
            ("bearing/type", json!("a: #b"), "\"cross-roller\"", "'a: #b'"),
            ("bearing/rows", json!(null), "rows: 1 ", "rows: "),
            ("bearing/type", json!(null), "    type: \"cross-roller\"\n", ""),
            ("bearing/main_row/count", json!("90"), "roller\"\n", "roller\"\n    main_row:\n      count: 90\n"),
            ("bolts/0/preload", json!("1,700 kN"), "64}", "64, preload: \"1,700 kN\"}"),
            ("bolts/0/count", json!(null), ", count: 64}", "}"),
            ("bolts/1/size", json!("M24"), "60\n", "60\n    size: M24\n"),
            ("bolts/1/ring", json!(null), "- ring: outer\n    count: 60", "- {count: 60}"),
            ("bolts/2", json!({}), "60\n", "60\n  - {}\n"),
            ("bolts/0", json!(null), "  - {ring: inner, count: 64}  # M24\n", ""),
            ("seals/type", json!(null), "seals: {type: integral}\n", ""),
            ("drive/torque", json!("40 kNm"), "drive:\n", "drive:\n  torque: 40 kNm\n"),
            ("demands/bearing.rows", json!("1-2"), "drive:\n", "drive:\n\ndemands:\n  bearing.rows: 1-2\n"),
        ] {
            assert!(SPEC.contains(old));
            assert_eq!(edit(SPEC, path, value), SPEC.replacen(old, new, 1), "{path}");
        }
    }

    #[test]
    fn a_comment_outlasts_clearing_and_typing_again() {
        let cleared = edit(SPEC, "bearing/rows", Value::Null);
        assert_eq!(edit(&cleared, "bearing/rows", json!("1")), SPEC);
    }

    #[test]
    fn line_ends_and_json_stay_what_they_are() {
        assert_eq!(edit("a: 1\r\nb: 2", "c", json!("x")), "a: 1\r\nb: 2\r\nc: x\r\n");
        let json = edited(Path::new("spec.json"), br#"{"a": 1}"#, &["b".to_owned()], &json!("45 mm")).unwrap();
        assert_eq!(serde_json::from_str::<Value>(&json).unwrap(), json!({"a": 1, "b": "45 mm"}));
    }

    #[test]
    fn an_alias_does_not_follow_an_edit_of_its_anchor() {
        let new = edit("# top\na: &size 5 mm\nb: *size\n", "a", json!("6 mm"));
        assert_eq!(new, "# top\na: 6 mm\nb: 5 mm\n");
    }

    #[test]
    fn a_file_that_is_not_read_whole_is_not_rewritten() {
        for text in ["a: 1\na: 2\n", "a: [\n", "a: {b: 1,500 kN}\n"] {
            assert!(edited(Path::new("spec.yaml"), text.as_bytes(), &["c".to_owned()], &json!("1")).is_err());
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..ProptestConfig::with_cases(200) })]

        #[test]
        fn any_typed_text_reads_back_and_keeps_the_comments(
            text in "[ -~äß°Ø轴]{1,12}",
            path in prop::sample::select(vec!["name", "bearing/rows", "bearing/x", "bolts/0/count", "bolts/1/x", "seals/x/y"]),
        ) {
            let new = edit(SPEC, path, text.as_str().into());
            let root = whole_root(Path::new("spec.yaml"), &new).unwrap();
            prop_assert_eq!(root.at(&path.replace('/', ".")).unwrap().text(), Some(text.as_str()));
            for comment in SPEC.lines().filter_map(|line| Some(&line[line.find('#')?..])) {
                prop_assert!(new.contains(comment), "{}", new);
            }
        }
    }
}
