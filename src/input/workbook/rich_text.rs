//! Text in which some characters are raised or struck out. Without its styles, `2200¹` would be 22001.

use super::xml::{Step, Xml, attribute, flag};
use crate::input::Cell;
use crate::input::grid::STROKE;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Look {
    #[default]
    Plain,
    Raised,
    Lowered,
    Struck,
}

impl Look {
    /// `text` in characters that look as it does. The result is never read as a plain number.
    pub fn apply(self, text: &str) -> String {
        let shifted = |plain: &str, shifted: &str| {
            let shift = |c: char| plain.chars().position(|it| it == c).and_then(|at| shifted.chars().nth(at));
            text.chars().map(|c| shift(c).unwrap_or(c)).collect()
        };
        match self {
            Look::Plain => text.to_owned(),
            Look::Raised => shifted("0123456789+-−()abcde", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁽⁾ᵃᵇᶜᵈᵉ"),
            Look::Lowered => shifted("0123456789", "₀₁₂₃₄₅₆₇₈₉"),
            Look::Struck => text.chars().flat_map(|c| [c, STROKE]).collect(),
        }
    }

    /// `cell` in a font of this look. A whole cell that is raised or lowered still means the same.
    pub fn of_cell(self, cell: Cell) -> Cell {
        if self == Look::Struck { Cell::from_text(&self.apply(&cell.unstruck())) } else { cell }
    }

    /// Of a font in xls and xlsb.
    pub fn of_font(flags: u16, script: u16) -> Look {
        match script {
            _ if flags & 0x08 != 0 => Look::Struck,
            1 => Look::Raised,
            2 => Look::Lowered,
            _ => Look::Plain,
        }
    }
}

/// The XML of an xlsx part with each run's look put into its characters, if any run has one.
pub(super) fn spell_out_runs(part: &str) -> Result<Option<String>, String> {
    if !["vertAlign", "strike"].iter().any(|word| part.contains(word)) {
        return Ok(None);
    }
    let (mut xml, mut spelled, mut copied) = (Xml::new(part), String::new(), 0);
    let (mut look, mut is_in_run) = (Look::Plain, false);
    loop {
        let start = xml.position();
        match xml.step()? {
            None => return Ok((copied > 0).then(|| spelled + &part[copied..])),
            Some(Step::Open(element)) => match (element.local_name().as_ref(), is_in_run) {
                ("r", _) => is_in_run = true,
                ("strike", true) if flag(&element, "val") != Some(false) => look = Look::Struck,
                ("vertAlign", true) if look == Look::Plain => match attribute(&element, "val").as_deref() {
                    Some("superscript") => look = Look::Raised,
                    Some("subscript") => look = Look::Lowered,
                    _ => {}
                },
                _ => {}
            },
            Some(Step::Close(element)) if element.local_name().as_ref() == "r" => {
                look = Look::Plain;
                is_in_run = false;
            }
            Some(Step::Text(text)) if look != Look::Plain => {
                spelled.push_str(&part[copied..start]);
                spelled.push_str(&quick_xml::escape::escape(look.apply(&text)));
                copied = xml.position();
            }
            Some(_) => {}
        }
    }
}
