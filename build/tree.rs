//! A YAML file as the tree of `src/input/built_in.rs`. A test there holds it to what the usual reader gives.

use std::collections::HashMap;
use std::error::Error;

use saphyr_parser::{Event, Parser, ScalarStyle, StrInput};

#[derive(Clone)]
pub struct Node {
    /// In bytes.
    place: [usize; 2],
    pub data: Data,
}

#[derive(Clone)]
pub enum Data {
    Null,
    Text(String),
    List(Vec<Node>),
    Map(Vec<(Node, Node)>),
}

impl Node {
    pub fn text(&self) -> &str {
        if let Data::Text(text) = &self.data { text } else { "" }
    }

    /// `file` is the index of its file.
    pub fn rust(&self, file: usize) -> String {
        let place = |node: &Node| format!("{:?}", [file, node.place[0], node.place[1]]);
        let all = |items: Vec<String>| format!("Items::BuiltIn(const {{ &[\n{}] }})", items.join(",\n"));
        let entry =
            |(key, value): &(Node, Node)| format!("entry({}, {:?}, {})", place(key), key.text(), value.rust(file));
        let data = match &self.data {
            Data::Null => "Null".to_owned(),
            Data::Text(text) => format!("Text(text({text:?}))"),
            Data::List(items) => format!("List({})", all(items.iter().map(|item| item.rust(file)).collect())),
            Data::Map(entries) => format!("Map({})", all(entries.iter().map(entry).collect())),
        };
        format!("node({}, Data::{data})", place(self))
    }
}

struct Reader<'a> {
    text: &'a str,
    /// The byte at which each character starts, and the end.
    bytes: Vec<usize>,
    parser: Parser<'a, StrInput<'a>>,
    anchors: HashMap<usize, Node>,
    /// Where the last event ended.
    end: usize,
}

pub fn read(text: &str) -> Result<Node, Box<dyn Error>> {
    let bytes = text.char_indices().map(|(at, _)| at).chain([text.len()]).collect();
    let mut reader = Reader { text, bytes, parser: Parser::new_from_str(text), anchors: HashMap::new(), end: 0 };
    Ok(reader.node()?.ok_or("the file is empty")?)
}

impl Reader<'_> {
    /// `None` at the end of a list or section.
    fn node(&mut self) -> Result<Option<Node>, Box<dyn Error>> {
        let Some((event, span)) = self.parser.next_event().transpose()? else { return Ok(None) };
        let start = self.bytes[span.start.index()];
        self.end = self.bytes[span.end.index()];
        let (data, anchor) = match event {
            Event::StreamStart | Event::DocumentStart(_) => return self.node(),
            Event::Alias(anchor) => return Ok(Some(self.anchors[&anchor].clone())),
            Event::Scalar(text, ScalarStyle::Plain, anchor, _) if ["", "~", "null"].contains(&&*text) => {
                (Data::Null, anchor)
            }
            Event::Scalar(text, _, anchor, _) => (Data::Text(text.into_owned()), anchor),
            Event::SequenceStart(anchor, _) => (Data::List(self.items()?), anchor),
            Event::MappingStart(anchor, _) => (Data::Map(entries(self.items()?)), anchor),
            _ => return Ok(None),
        };
        let first_line = self.text[start..self.end].find('\n').filter(|_| matches!(data, Data::List(_) | Data::Map(_)));
        let node = Node { place: [start, first_line.map_or(self.end, |length| start + length)], data };
        self.anchors.extend((anchor != 0).then(|| (anchor, node.clone())));
        Ok(Some(node))
    }

    fn items(&mut self) -> Result<Vec<Node>, Box<dyn Error>> {
        std::iter::from_fn(|| self.node().transpose()).collect()
    }
}

/// From keys and values in turn, with the section under `<<` taken in.
fn entries(items: Vec<Node>) -> Vec<(Node, Node)> {
    let pairs = items.chunks_exact(2).map(|pair| (pair[0].clone(), pair[1].clone()));
    let (merged, mut own): (Vec<_>, Vec<_>) = pairs.partition(|(key, _)| key.text() == "<<");
    for (_, section) in merged {
        let Data::Map(mut entries) = section.data else { continue };
        entries.retain(|(key, _)| own.iter().all(|(own, _)| own.text() != key.text()));
        own.extend(entries);
    }
    own
}
