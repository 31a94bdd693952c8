//! Reads one YAML or JSON document into a tree. Values and positions come from the same parse, so they agree.

mod surrogates;

use std::collections::{HashMap, HashSet};

use saphyr_parser::{Event, Parser, ScalarStyle, ScanError, StrInput};
use smol_str::SmolStr;

use self::surrogates::{FILLER, join_surrogates};
use super::limits::{ALIAS_BYTES, ALIAS_VALUES, NESTING, YAML_MARKS};
use super::{Data, Entry, FileId, Node, Problem, Source, Span};
use crate::units::{grouped, shortened};

/// The tree, unless the text cannot be parsed. Problems that leave the rest readable come with a tree.
pub fn read_yaml(source: &Source, file: FileId, problems: &mut Vec<Problem>) -> Option<Node> {
    let is_mark = |byte: &u8| matches!(byte, b'\n' | b',' | b':' | b'[' | b'{');
    if source.text.len() > YAML_MARKS && source.text.bytes().filter(is_mark).count() > YAML_MARKS {
        let limit = grouped(YAML_MARKS as f64, 3);
        problems
            .push(Problem::new(file.whole(), format!("the file is past the limit of {limit} lines, keys and values")));
        return None;
    }
    let text = join_surrogates(&source.text);
    let mut reader = Reader {
        parser: Parser::new_from_str(&text),
        source,
        file,
        problems: Vec::new(),
        anchors: HashMap::new(),
        seen: Size::default(),
        aliased: Size::default(),
    };
    let result = reader.document();
    problems.append(&mut reader.problems);
    result.map_err(|problem| problems.push(problem)).ok()
}

#[derive(Clone, Copy, Default)]
struct Size {
    values: usize,
    bytes: usize,
}

struct Anchored {
    node: Node,
    size: Size,
    height: usize,
}

struct Reader<'a> {
    parser: Parser<'a, StrInput<'a>>,
    source: &'a Source,
    file: FileId,
    problems: Vec<Problem>,
    anchors: HashMap<usize, Anchored>,
    /// Of all that has been read, with aliases expanded.
    seen: Size,
    /// The part of that which aliases have added.
    aliased: Size,
}

fn height(node: &Node) -> usize {
    let children = node.items().iter().chain(node.entries().iter().map(|entry| &entry.value));
    children.map(|child| 1 + height(child)).max().unwrap_or(0)
}

impl<'a> Reader<'a> {
    fn next(&mut self) -> Result<(Event<'a>, Span), Problem> {
        let Some(parsed) = self.parser.next_event() else { return Ok((Event::StreamEnd, self.file.whole())) };
        let (event, span) = parsed.map_err(|error| self.syntax_problem(&error))?;
        let [start, end] = [span.start, span.end].map(|at| self.source.byte_of_character(at.index()));
        Ok((event, self.file.span(start, end)))
    }

    fn syntax_problem(&self, error: &ScanError) -> Problem {
        let at = self.source.byte_of_character(error.marker().index());
        let (_, line_start, line) = self.source.line_at(at as u32);
        let indentation = &line[..line.len() - line.trim_start().len()];
        let tab = indentation.find('\t').map(|tab| line_start + tab);
        let tab = tab.or_else(|| {
            error.info().contains("tab").then(|| self.source.text[at..].find("\n\t").map(|tab| at + tab + 1))?
        });
        if let Some(tab) = tab {
            return Problem::new(self.file.span(tab, tab + 1), "this line is indented with a tab: YAML needs spaces");
        }
        let advice = match error.info() {
            info if info.contains("recursion") => return self.too_deep(self.file.span(at, at)),
            info if info.contains("mapping values") => {
                "; check the indentation, and put quotes around text that holds a colon"
            }
            info if info.contains("expected key") || info.contains("expected '-'") => "; check the indentation",
            info if info.contains("simple key") => "; each key needs a colon and a space after it",
            info if info.contains("flow") => "; is a bracket or brace left open?",
            info if info.contains("block scalar") => "; a value cannot start with > or |, so write `min` for at least",
            info if info.contains("quoted") => "; is a quotation mark left open?",
            _ => "",
        };
        Problem::new(self.file.span(at, at), format!("this is not valid YAML: {}{advice}", error.info()))
    }

    fn too_deep(&self, span: Span) -> Problem {
        Problem::new(span, format!("lists and sections are nested deeper than the limit of {NESTING}"))
    }

    fn document(&mut self) -> Result<Node, Problem> {
        let mut root = None;
        loop {
            match self.next()? {
                (Event::StreamEnd, _) => {
                    return root.ok_or_else(|| Problem::new(self.file.whole(), "the file is empty"));
                }
                (Event::StreamStart | Event::DocumentStart(_) | Event::DocumentEnd | Event::Nothing, _) => {}
                (event, span) => match self.value(event, span, 0)? {
                    Node { data: Data::Null, .. } => {}
                    node if root.is_some() => {
                        return Err(Problem::new(
                            node.span,
                            "a second document starts here: put each in a file of its own",
                        ));
                    }
                    node => root = Some(node),
                },
            }
        }
    }

    fn value(&mut self, event: Event<'a>, span: Span, depth: usize) -> Result<Node, Problem> {
        if depth > NESTING {
            return Err(self.too_deep(span));
        }
        let before = self.seen;
        self.seen.values += 1;
        let (node, anchor, tag) = match event {
            Event::Alias(anchor) => return self.alias(anchor, span, depth),
            Event::SequenceStart(anchor, tag) => (self.list(span, depth)?, anchor, tag),
            Event::MappingStart(anchor, tag) => (self.map(span, depth)?, anchor, tag),
            Event::Scalar(text, style, anchor, tag) => {
                let text = if text.is_ascii() { text } else { text.replace(FILLER, "").into() };
                self.seen.bytes += text.len();
                let is_null = style == ScalarStyle::Plain && matches!(&*text, "" | "~" | "null" | "Null" | "NULL");
                (Node { span, data: if is_null { Data::Null } else { Data::Text(text.into()) } }, anchor, tag)
            }
            _ => return Err(Problem::new(span, "this is not valid YAML: a value is missing")),
        };
        if let Some(tag) = tag.filter(|tag| !tag.is_yaml_core_schema()) {
            return Err(Problem::new(
                span,
                format!("the tag `{tag}` has no meaning here; put quotes around text that starts with `!`"),
            ));
        }
        if anchor != 0 {
            let size = Size { values: self.seen.values - before.values, bytes: self.seen.bytes - before.bytes };
            self.anchors.insert(anchor, Anchored { height: height(&node), node: node.clone(), size });
        }
        Ok(node)
    }

    fn alias(&mut self, anchor: usize, span: Span, depth: usize) -> Result<Node, Problem> {
        let anchored = self
            .anchors
            .get(&anchor)
            .ok_or_else(|| Problem::new(span, "this alias refers to a value that contains it"))?;
        for total in [&mut self.seen, &mut self.aliased] {
            total.values += anchored.size.values;
            total.bytes += anchored.size.bytes;
        }
        if self.aliased.values > ALIAS_VALUES || self.aliased.bytes > ALIAS_BYTES {
            let (values, mebibytes) = (grouped(ALIAS_VALUES as f64, 3), ALIAS_BYTES >> 20);
            return Err(Problem::new(
                span,
                format!("aliases expand past the limit of {values} values or {mebibytes} MiB"),
            ));
        }
        if depth + anchored.height > NESTING { Err(self.too_deep(span)) } else { Ok(anchored.node.clone()) }
    }

    /// A collection in brackets is pointed at whole, and any other at its first line.
    fn collection_span(&self, open: Span, close: Span) -> Span {
        let (start, end) = (open.start as usize, close.end as usize);
        let whole = self.source.text.as_bytes().get(start..end).unwrap_or_default();
        self.file.span(start, whole.iter().position(|byte| *byte == b'\n').map_or(end, |length| start + length))
    }

    fn list(&mut self, open: Span, depth: usize) -> Result<Node, Problem> {
        let mut items = Vec::new();
        loop {
            match self.next()? {
                (Event::SequenceEnd, close) => {
                    return Ok(Node { span: self.collection_span(open, close), data: Data::List(items.into()) });
                }
                (event, span) => items.push(self.value(event, span, depth + 1)?),
            }
        }
    }

    fn map(&mut self, open: Span, depth: usize) -> Result<Node, Problem> {
        let mut entries: Vec<Entry> = Vec::new();
        let close = loop {
            let (key, key_span) = match self.next()? {
                (Event::MappingEnd, close) => break close,
                (event, span) => (self.key(event, span, depth + 1)?, span),
            };
            let (event, span) = self.next()?;
            let entry = Entry { key, key_span, value: self.value(event, span, depth + 1)? };
            if !entries.last_mut().is_some_and(|previous| self.refuse_split_number(&mut previous.value, &entry)) {
                entries.push(entry);
            }
        };
        self.refuse_duplicates(&mut entries);
        self.merge(&mut entries);
        Ok(Node::map(self.collection_span(open, close), entries))
    }

    fn key(&mut self, event: Event<'a>, span: Span, depth: usize) -> Result<SmolStr, Problem> {
        match self.value(event, span, depth)?.data {
            Data::Text(key) => Ok(key),
            _ => Err(Problem::new(span, "a key must be a word; put quotes around text that starts with a brace")),
        }
    }

    /// Inside braces a comma ends a value, so `radial: 3,003 lbf` arrives as `radial: 3` and the key `003 lbf`.
    /// True if `entry` is such a tail.
    fn refuse_split_number(&mut self, previous: &mut Node, entry: &Entry) -> bool {
        if !matches!(entry.value.data, Data::Null) {
            return false;
        }
        let Some(before) = self.source.text.get(previous.span.start as usize..entry.key_span.start as usize) else {
            return false;
        };
        let is_digit = |c: char| c.is_ascii_digit();
        let Some(head) = before.strip_suffix(',').filter(|head| head.ends_with(is_digit)) else { return false };
        // A key in quotes, as JSON has them, is no part of a number.
        let written_key = self.source.text.get(entry.key_span.start as usize..).unwrap_or_default();
        if !written_key.starts_with(is_digit) {
            return false;
        }
        if !matches!(std::mem::replace(&mut previous.data, Data::Refused), Data::Refused) {
            let (head, tail) = (shortened(head), shortened(&entry.key));
            let message = format!(
                "inside braces a comma ends the value, so YAML splits this number into `{head}` and a key `{tail}`: \
                 write it with no thousands separator and with a decimal point"
            );
            self.problems.push(Problem::new(Span { end: entry.key_span.end, ..previous.span }, message));
        }
        true
    }

    fn refuse_duplicates(&mut self, entries: &mut Vec<Entry>) {
        let mut firsts = HashMap::new();
        entries.retain(|entry| {
            let Some(&first) = firsts.get(&entry.key) else {
                return firsts.insert(entry.key.clone(), entry.key_span).is_none();
            };
            let (key, line) = (shortened(&entry.key), self.source.line_at(first.start).0);
            let message = format!("duplicate key `{key}`: it is also on line {line}; keep one");
            self.problems.push(Problem::new(entry.key_span, message).against(first));
            false
        });
    }

    /// Takes in the maps under `<<`. A key that is already there stays.
    fn merge(&mut self, entries: &mut Vec<Entry>) {
        let Some(index) = entries.iter().position(|entry| entry.key == "<<") else { return };
        let merged = entries.remove(index);
        let maps = if let Data::List(maps) = &merged.value.data { maps } else { std::slice::from_ref(&merged.value) };
        let mut keys: HashSet<_> = entries.iter().map(|entry| entry.key.clone()).collect();
        for map in maps {
            if !matches!(map.data, Data::Map(_)) {
                self.problems.push(Problem::new(merged.key_span, "`<<` can only take in a section of keys"));
            }
            entries.extend(map.entries().iter().filter(|entry| keys.insert(entry.key.clone())).cloned());
        }
    }
}

#[cfg(test)]
mod tests;
