//! A workbook's XML as a flat run of steps.

use std::borrow::Cow;

use quick_xml::events::{BytesEnd, BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::book::damaged;

/// Far deeper than any spreadsheet program goes.
const DEEPEST: usize = 256;

pub(super) enum Step<'a> {
    Open(BytesStart<'a>),
    Close(BytesEnd<'a>),
    Text(Cow<'a, str>),
}

pub(super) struct Xml<'a> {
    reader: Reader<&'a [u8]>,
    pub depth: usize,
}

impl<'a> Xml<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut reader = Reader::from_str(text);
        reader.config_mut().expand_empty_elements = true;
        Xml { reader, depth: 0 }
    }

    /// The byte at which the next step starts.
    pub fn position(&self) -> usize {
        self.reader.buffer_position() as usize
    }

    pub fn step(&mut self) -> Result<Option<Step<'a>>, String> {
        loop {
            return Ok(Some(match self.reader.read_event().map_err(damaged)? {
                Event::Start(_) if self.depth == DEEPEST => return Err(damaged("its XML is nested too deeply")),
                Event::Start(element) => {
                    self.depth += 1;
                    Step::Open(element)
                }
                Event::End(element) => {
                    self.depth = self.depth.saturating_sub(1);
                    Step::Close(element)
                }
                Event::Text(text) => Step::Text(text.into_inner()),
                Event::CData(text) => Step::Text(text.into_inner()),
                Event::GeneralRef(name) => {
                    let reference = format!("&{};", &*name);
                    Step::Text(quick_xml::escape::unescape(&reference).map_err(damaged)?.into_owned().into())
                }
                Event::Eof if self.depth > 0 => return Err(damaged("its XML is cut short")),
                Event::Eof => return Ok(None),
                _ => continue,
            }));
        }
    }

    /// The next element that opens, at any depth.
    pub fn next_element(&mut self) -> Result<Option<BytesStart<'a>>, String> {
        while let Some(step) = self.step()? {
            if let Step::Open(element) = step {
                return Ok(Some(element));
            }
        }
        Ok(None)
    }

    /// The text in the rest of the element that was just opened, with a line for each paragraph.
    pub fn inner_text(&mut self) -> Result<String, String> {
        let (depth, mut text) = (self.depth, String::new());
        while let Some(step) = self.step()?.filter(|_| self.depth >= depth) {
            match step {
                Step::Text(part) => text += &part,
                Step::Open(element) => match element.local_name().as_ref() {
                    "p" | "br" | "line-break" => text.push('\n'),
                    "s" | "tab" => text.push(' '),
                    // Who wrote a comment and when, and how its words are spoken.
                    "creator" | "creator-initials" | "date" | "date-string" | "rPh" => self.skip()?,
                    _ => {}
                },
                Step::Close(_) => {}
            }
        }
        Ok(text)
    }

    /// Passes over the rest of the element that was just opened.
    pub fn skip(&mut self) -> Result<(), String> {
        let depth = self.depth;
        while self.depth >= depth && self.step()?.is_some() {}
        Ok(())
    }
}

/// The first attribute with this name, whatever its prefix.
pub(super) fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    let mut attributes = element.attributes();
    let found = attributes.with_checks(false).map_while(Result::ok).find(|it| it.key.local_name().as_ref() == name)?;
    Some(found.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
}

pub(super) fn number<T: std::str::FromStr>(element: &BytesStart, name: &str) -> Option<T> {
    attribute(element, name)?.parse().ok()
}

/// Of an attribute that is true or false.
pub(super) fn flag(element: &BytesStart, name: &str) -> Option<bool> {
    attribute(element, name).map(|value| value == "1" || value == "true")
}
