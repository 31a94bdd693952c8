//! A bearing with larger elements on the same pitch circle.

use std::f64::consts::PI;

use super::Change;
use super::slewing::three_rows::{ROW_NAMES, ROW_SECTIONS};
use crate::input::Node;
use crate::spec::{Bearing, BearingType, MOST_ELEMENTS};
use crate::units::{Kind, Length, Rounding, Unit};

/// The share of the pitch circle that the elements may take, with spacers and without. Each is a hundredth under what
/// the rules allow, since the size is rounded up once more in the spec's own unit.
const FILL_WITH_SPACERS: f64 = 0.95;
const FILL_WITHOUT: f64 = 0.99;

/// To the third digit in millimetres, so that a spec's units change no result.
pub(super) fn rounded(length: f64, rounding: Rounding) -> f64 {
    Kind::Length.base().rounded(length, rounding)
}

/// A length in the spec, with the unit that it is written in.
type Size = (f64, &'static Unit);

/// A section of the spec whose elements grow.
struct Row {
    /// Which of three, unless the bearing's elements are all alike.
    index: Option<usize>,
    pitch_diameter: f64,
    diameter: Size,
    /// These keep their proportion to the diameter.
    length: Option<Size>,
    spacing: Option<Size>,
}

/// The new values of a row.
struct Resized {
    diameter: f64,
    count: f64,
    length: Option<f64>,
    spacing: Option<f64>,
}

fn section(index: Option<usize>) -> &'static str {
    index.map_or("bearing", |index| ROW_SECTIONS[index])
}

pub(super) struct Resizing {
    /// The first is the one that is asked for.
    rows: Vec<Row>,
    /// The share of the pitch circle for one set of `elements_per_row`.
    fill: f64,
}

impl Resizing {
    pub fn new(root: &Node, bearing_type: BearingType, rows: &[Option<usize>]) -> Option<Resizing> {
        let row = |&index: &Option<usize>| {
            let stated = root.at(section(index))?;
            let size = |key: &str| stated.get(key)?.number();
            Some(Row {
                index,
                pitch_diameter: size("pitch_diameter")?.0,
                diameter: size("element_diameter")?,
                length: size("roller_length"),
                spacing: size("row_spacing"),
            })
        };
        let is_full = root.at("separators.type").and_then(Node::text) == Some("none");
        let fill = if is_full { FILL_WITHOUT } else { FILL_WITH_SPACERS };
        let sets = if bearing_type == BearingType::CrossRoller { 2.0 } else { 1.0 };
        Some(Resizing { rows: rows.iter().map(row).collect::<Option<_>>()?, fill: fill / sets })
    }

    /// The element diameter and the pitch diameter of the first row.
    pub fn offered(&self) -> (f64, f64) {
        (self.rows[0].diameter.0, self.rows[0].pitch_diameter)
    }

    /// When the first row's elements get this diameter.
    fn resized(&self, diameter: f64) -> impl Iterator<Item = (&Row, Resized)> {
        let factor = diameter / self.offered().0;
        self.rows.iter().map(move |row| {
            let scaled = |(value, _): Size| rounded(value * factor, Rounding::Up);
            let diameter = scaled(row.diameter);
            let count = (self.fill * PI / (diameter / row.pitch_diameter).asin()).floor().min(f64::from(MOST_ELEMENTS));
            (row, Resized { diameter, count, length: row.length.map(scaled), spacing: row.spacing.map(scaled) })
        })
    }

    pub fn apply(&self, diameter: f64, bearing: &mut Bearing) {
        for (row, Resized { diameter, count, length, spacing }) in self.resized(diameter) {
            let (diameter, count, length) = (Some(Length(diameter)), Some(count as u32), length.map(Length));
            let Some(index) = row.index else {
                (bearing.element_diameter, bearing.elements_per_row) = (diameter, count);
                (bearing.roller_length, bearing.row_spacing) = (length, spacing.map(Length));
                continue;
            };
            if let Some(stated) = [&mut bearing.main_row, &mut bearing.counter_row, &mut bearing.radial_row][index] {
                (stated.element_diameter, stated.elements_per_row, stated.roller_length) = (diameter, count, length);
            }
        }
    }

    /// Every other key that changes when the first row's elements get this diameter.
    pub fn changes(&self, diameter: f64) -> Vec<Change> {
        let mut changes = Vec::new();
        for (row, new) in self.resized(diameter) {
            let place = row.index.map(|index| format!(" in the {}", ROW_NAMES[index])).unwrap_or_default();
            let change = |key: &str, value: String, words: String| Change {
                key: Ok(format!("{}.{key}", section(row.index)).into()),
                value: Ok(value.into()),
                words: Ok(words.into()),
            };
            let length = |key: &str, name: &str, ((_, unit), value): (Size, f64)| {
                let text = unit.suggest(value, Rounding::Up);
                let words = format!("{name} of {text}{place}");
                change(key, text, words)
            };
            if !changes.is_empty() {
                changes.push(length("element_diameter", "a diameter", (row.diameter, new.diameter)));
            }
            let count = new.count;
            let words =
                if place.is_empty() { format!("{count} elements per row") } else { format!("{count} rollers{place}") };
            changes.push(change("elements_per_row", count.to_string(), words));
            changes.extend(row.length.zip(new.length).map(|it| length("roller_length", "a roller length", it)));
            changes.extend(row.spacing.zip(new.spacing).map(|it| length("row_spacing", "a row spacing", it)));
        }
        changes
    }
}
