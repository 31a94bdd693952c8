//! A bearing with larger elements on the same pitch circle.

use std::f64::consts::PI;

use super::Change;
use super::slewing::three_rows::{ROW_NAMES, ROW_SECTIONS};
use crate::input::Node;
use crate::spec::{Allowed, Bearing, BearingType, Loaded, MOST_ELEMENTS};
use crate::units::{Kind, Length, Rounding, Unit};

/// The share of the pitch circle that the elements may take, with spacers and without. Each is a hundredth under what
/// the rules allow, since the size is rounded up once more in the spec's own unit.
const FILL_WITH_SPACERS: f64 = 0.95;
const FILL_WITHOUT: f64 = 0.99;
/// No pitch or yaw bearing has elements of more than this share of its pitch diameter.
pub(super) const LARGEST_SHARE_OF_PITCH: f64 = 0.1;
/// Elements that grow by more than this make another bearing, and no revision of the offer.
const MOST_GROWTH: f64 = 2.0;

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
    demanded: Demanded,
}

/// The bounds that a tender's demands set on a row.
struct Demanded {
    diameter: Bounds,
    length: Bounds,
    spacing: Bounds,
    count: Bounds,
    outer_diameter: Bounds,
    inner_diameter: Bounds,
    height: Bounds,
}

#[derive(Clone, Copy)]
struct Bounds {
    low: f64,
    high: f64,
}

impl Bounds {
    const OPEN: Bounds = Bounds { low: f64::NEG_INFINITY, high: f64::INFINITY };

    /// Of a list of choices, the least and the greatest.
    fn demanded(loaded: &Loaded, bearing_type: BearingType, key: &str) -> Bounds {
        let mut bounds = Bounds::OPEN;
        for demand in loaded.terms.demands.iter().filter(|it| it.key_for(bearing_type).as_deref() == Some(key)) {
            let choices = demand.allowed.iter().map(|allowed| match allowed {
                Allowed::Numbers(it) => {
                    Bounds { low: it.low.unwrap_or(Bounds::OPEN.low), high: it.high.unwrap_or(Bounds::OPEN.high) }
                }
                _ => Bounds::OPEN,
            });
            let any = choices.reduce(|a, b| Bounds { low: a.low.min(b.low), high: a.high.max(b.high) });
            let any = any.unwrap_or(Bounds::OPEN);
            bounds = Bounds { low: bounds.low.max(any.low), high: bounds.high.min(any.high) };
        }
        bounds
    }
}

/// Leaves out what only a change of units makes.
fn exceeds(value: f64, limit: f64) -> bool {
    value > limit * (1.0 + 1e-9)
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
    /// How many rows lie above each other.
    stacked_rows: f64,
}

impl Resizing {
    pub fn new(loaded: &Loaded, rows: &[Option<usize>]) -> Option<Resizing> {
        let (root, bearing_type) = (&loaded.root, loaded.spec.bearing.r#type?);
        let row = |&index: &Option<usize>| {
            let stated = root.at(section(index))?;
            let size = |key: &str| stated.get(key)?.number();
            let of_row = |key: &str| Bounds::demanded(loaded, bearing_type, &format!("{}.{key}", section(index)));
            Some(Row {
                index,
                pitch_diameter: size("pitch_diameter")?.0,
                diameter: size("element_diameter")?,
                length: size("roller_length"),
                spacing: size("row_spacing"),
                demanded: Demanded {
                    diameter: of_row("element_diameter"),
                    length: of_row("roller_length"),
                    spacing: of_row("row_spacing"),
                    count: of_row("elements_per_row"),
                    outer_diameter: Bounds::demanded(loaded, bearing_type, "bearing.outer_diameter"),
                    inner_diameter: Bounds::demanded(loaded, bearing_type, "bearing.inner_diameter"),
                    height: Bounds::demanded(loaded, bearing_type, "bearing.height"),
                },
            })
        };
        let is_full = root.at("separators.type").and_then(Node::text) == Some("none");
        let fill = if is_full { FILL_WITHOUT } else { FILL_WITH_SPACERS };
        let sets = if bearing_type == BearingType::CrossRoller { 2.0 } else { 1.0 };
        let is_three_row = bearing_type == BearingType::ThreeRowRoller;
        Some(Resizing {
            rows: rows.iter().map(row).collect::<Option<_>>()?,
            fill: fill / sets,
            stacked_rows: if is_three_row { 2.0 } else { f64::from(loaded.spec.bearing.rows.unwrap_or(1)) },
        })
    }

    /// So that sizes are rounded alike, whatever units the spec has.
    pub fn in_millimetres(mut self) -> Resizing {
        for row in &mut self.rows {
            let sizes = [Some(&mut row.diameter), row.length.as_mut(), row.spacing.as_mut()];
            sizes.into_iter().flatten().for_each(|(_, unit)| *unit = unit.kind.base());
        }
        self
    }

    /// The limit that forbids asking for this diameter, in words.
    pub fn limit_passed(&self, diameter: f64) -> Option<&'static str> {
        let (offered, pitch_diameter) = self.offered();
        let as_printed = self.rows[0].diameter.1.rounded(diameter, Rounding::Up);
        if exceeds(as_printed, MOST_GROWTH * offered) {
            Some("twice the offered size")
        } else if exceeds(diameter, LARGEST_SHARE_OF_PITCH * pitch_diameter) {
            Some("a tenth of the pitch diameter")
        } else {
            let is_past = self.resized(diameter).any(|(row, new)| self.is_past_demands(row, &new));
            is_past.then_some("the most that the tender's demands allow")
        }
    }

    fn is_past_demands(&self, row: &Row, new: &Resized) -> bool {
        let printed = |size: Option<Size>, value: Option<f64>| Some(size?.1.rounded(value?, Rounding::Up));
        let diameter = row.diameter.1.rounded(new.diameter, Rounding::Up);
        let (length, spacing) = (printed(row.length, new.length), printed(row.spacing, new.spacing));
        let height = spacing.map_or(self.stacked_rows * diameter, |spacing| spacing + diameter);
        let demanded = &row.demanded;
        exceeds(diameter, demanded.diameter.high)
            || length.is_some_and(|length| exceeds(length, demanded.length.high))
            || spacing.is_some_and(|spacing| exceeds(spacing, demanded.spacing.high))
            || new.count < demanded.count.low
            || row.pitch_diameter + diameter > demanded.outer_diameter.high
            || row.pitch_diameter - diameter < demanded.inner_diameter.low
            || height > demanded.height.high
    }

    /// The largest diameter that can be asked for, or else the offered one, and what limits it.
    pub fn largest(&self) -> (f64, &'static str) {
        let offered = self.offered().0;
        let mut diameter = rounded(MOST_GROWTH * offered, Rounding::Down);
        let mut limit = "twice the offered size";
        while let Some(passed) = self.limit_passed(diameter).filter(|_| diameter > offered) {
            limit = passed;
            diameter = rounded(diameter * 0.9999, Rounding::Down);
        }
        (diameter.max(offered), limit)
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
            let fitting = self.fill * PI / (diameter / row.pitch_diameter).asin();
            let count = fitting.min(f64::from(MOST_ELEMENTS)).min(row.demanded.count.high).floor();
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
