//! The styles of an OpenDocument spreadsheet, with its number styles put as format codes.

use std::collections::{HashMap, HashSet};

use quick_xml::events::BytesStart;

use super::book::damaged;
use super::number_format::NumberFormat;
use super::rich_text::Look;
use super::xml::{Step, Xml, attribute};

/// Excel allows as many.
const MOST_STYLES: usize = 65_536;
/// Of styles that each inherit from the next.
const LONGEST_CHAIN: usize = 16;

#[derive(Default)]
struct Style {
    parent: Option<String>,
    number_style: Option<String>,
    /// Unless it is inherited.
    look: Option<Look>,
}

#[derive(Default)]
pub(super) struct Styles {
    styles: HashMap<String, Style>,
    /// Each number style's own section, for those that map to it.
    sections: HashMap<String, String>,
    formats: HashMap<String, NumberFormat>,
    general: NumberFormat,
    pub hidden_tables: HashSet<String>,
}

impl Styles {
    /// Takes in the element that was just opened, if it is a style.
    pub fn read(&mut self, element: &BytesStart, xml: &mut Xml) -> Result<(), String> {
        let name = || attribute(element, "name").unwrap_or_default();
        match element.local_name().as_ref() {
            "style" => self.read_style(name(), element, xml)?,
            "number-style" | "currency-style" | "text-style" => self.read_number_style(name(), false, xml)?,
            "percentage-style" => self.read_number_style(name(), true, xml)?,
            "time-style" if attribute(element, "truncate-on-overflow").as_deref() == Some("false") => {
                self.formats.insert(name(), NumberFormat::parse("[h]"));
            }
            "date-style" | "time-style" => _ = self.formats.insert(name(), NumberFormat::parse("yyyy")),
            _ => {}
        }
        if self.styles.len() + self.formats.len() > MOST_STYLES {
            return Err(damaged("it has too many styles"));
        }
        Ok(())
    }

    fn read_style(&mut self, name: String, element: &BytesStart, xml: &mut Xml) -> Result<(), String> {
        let parent = attribute(element, "parent-style-name");
        let mut style = Style { parent, number_style: attribute(element, "data-style-name"), look: None };
        let depth = xml.depth;
        while let Some(step) = xml.step()?.filter(|_| xml.depth >= depth) {
            let Step::Open(properties) = step else { continue };
            match properties.local_name().as_ref() {
                "text-properties" => style.look = look(&properties),
                "table-properties" if attribute(&properties, "display").as_deref() == Some("false") => {
                    self.hidden_tables.insert(name.clone());
                }
                _ => {}
            }
        }
        self.styles.insert(name, style);
        Ok(())
    }

    fn read_number_style(&mut self, name: String, is_percentage: bool, xml: &mut Xml) -> Result<(), String> {
        /// Makes a code that is refused.
        const UNKNOWN: &str = "[?]";
        let (mut section, mut mapped) = (String::new(), String::new());
        let (depth, mut is_literal) = (xml.depth, false);
        while let Some(step) = xml.step()?.filter(|_| xml.depth >= depth) {
            match step {
                Step::Open(part) => match part.local_name().as_ref() {
                    "number" | "scientific-number" | "fraction" => {
                        section += match attribute(&part, "display-factor").as_deref() {
                            None | Some("1") => "0",
                            Some("1000") => "0,",
                            Some("1000000") => "0,,",
                            Some(_) => UNKNOWN,
                        }
                    }
                    "text-content" => section.push('@'),
                    "text" | "currency-symbol" | "embedded-text" => is_literal = true,
                    "map" if mapped.len() < 4096 => {
                        let condition = attribute(&part, "condition").unwrap_or_default();
                        let condition = condition.replace("value()", "").replace("!=", "<>");
                        let other = attribute(&part, "apply-style-name").and_then(|other| self.sections.get(&other));
                        mapped += &format!("[{condition}]{};", other.map_or(UNKNOWN, String::as_str));
                    }
                    _ => {}
                },
                Step::Text(text) if is_literal => {
                    for c in text.chars() {
                        section.extend((c != '%' || !is_percentage).then_some('\\'));
                        section.push(c);
                    }
                }
                // Text that is set into the number stands between its digits.
                Step::Close(part) if part.local_name().as_ref() == "embedded-text" => {
                    section.push('0');
                    is_literal = false;
                }
                _ => is_literal = false,
            }
        }
        if section.len() > 1024 {
            section = UNKNOWN.to_owned();
        }
        self.formats.insert(name.clone(), NumberFormat::parse(&format!("{mapped}{section}")));
        self.sections.insert(name, section);
        Ok(())
    }

    /// A style, and those that it inherits from.
    fn chain(&self, name: &str) -> impl Iterator<Item = &Style> {
        std::iter::successors(self.styles.get(name), |style| self.styles.get(style.parent.as_ref()?))
            .take(LONGEST_CHAIN)
    }

    pub fn format(&self, cell_style: &str) -> &NumberFormat {
        let number_style = self.chain(cell_style).find_map(|style| style.number_style.as_ref());
        number_style.and_then(|name| self.formats.get(name)).unwrap_or(&self.general)
    }

    pub fn look(&self, style: &str) -> Look {
        self.chain(style).find_map(|style| style.look).unwrap_or_default()
    }
}

fn look(properties: &BytesStart) -> Option<Look> {
    let lines = ["text-line-through-style", "text-line-through-type"].map(|name| attribute(properties, name));
    let position = attribute(properties, "text-position").unwrap_or_default();
    match position.split(['%', ' ']).next().unwrap_or_default() {
        _ if lines.iter().flatten().any(|line| line != "none") => Some(Look::Struck),
        "" | "0" => lines.iter().any(Option::is_some).then_some(Look::Plain),
        height if height == "sub" || height.starts_with('-') => Some(Look::Lowered),
        _ => Some(Look::Raised),
    }
}
