//! The inner geometry of a bearing.

use super::equations::{self as eq, ASSUMED, Equation, SPEC};
use super::{Fact, Gap, GeometryFacts, Known, Sheet};
use crate::mechanics::{Element, Geometry};
use crate::spec::{Bearing, Loaded};
use crate::units::{Angle, Share};

/// A section of the spec that describes a set of elements, with the gap for each key that it may lack.
pub(super) struct Keys {
    /// Whether its figures are the facts under `geometry` and `rating`.
    pub is_main: bool,
    pub pitch_diameter: Gap,
    pub element_diameter: Gap,
    pub roller_length: Gap,
    pub elements_per_row: Gap,
    pub contact_angle: Gap,
}

macro_rules! keys {
    ($section:literal, is_main: $is_main:literal) => {
        &Keys {
            is_main: $is_main,
            pitch_diameter: Gap::Unstated(concat!($section, ".pitch_diameter")),
            element_diameter: Gap::Unstated(concat!($section, ".element_diameter")),
            roller_length: Gap::Unstated(concat!($section, ".roller_length")),
            elements_per_row: Gap::Unstated(concat!($section, ".elements_per_row")),
            contact_angle: Gap::Unstated(concat!($section, ".contact_angle")),
        }
    };
}

pub(super) const BEARING: &Keys = keys!("bearing", is_main: true);
pub(super) const PAIRED_BEARING: &Keys = keys!("paired_bearing", is_main: false);
pub(super) const THREE_ROWS: [&Keys; 3] = [
    keys!("bearing.main_row", is_main: false),
    keys!("bearing.counter_row", is_main: false),
    keys!("bearing.radial_row", is_main: false),
];

impl Keys {
    /// The step, which gives a fact only for the main bearing.
    pub fn step(&self, equation: Equation) -> Equation {
        if self.is_main { equation } else { equation.giving("") }
    }
}

/// How a type of bearing sets its elements between the rings.
pub(super) struct Arrangement {
    pub element: fn(&mut Sheet, &Bearing, &'static Keys) -> Known<Element>,
    /// The sets of `elements_per_row` that share one pitch circle.
    pub sets_per_circle: f64,
    /// The contact angle, if the type has only one.
    pub fixed_angle: Option<Angle>,
}

impl Arrangement {
    pub fn contact_angle(&self, bearing: &Bearing) -> Option<Angle> {
        bearing.contact_angle.or(self.fixed_angle)
    }
}

pub(super) fn roller(sheet: &mut Sheet, bearing: &Bearing, keys: &'static Keys) -> Known<Element> {
    let length = sheet.given(&eq::ROLLER_LENGTH, bearing.roller_length, &keys.roller_length)?;
    Ok(Element::Roller { length })
}

pub(super) fn nominal_angle(sheet: &mut Sheet, loaded: &Loaded) -> Known<Angle> {
    let range = loaded.ranges.iter().find(|range| range.path == "bearing.contact_angle");
    range.map_or(Fact::blank(), |range| Ok(sheet.put(&eq::NOMINAL_ANGLE, Angle(range.middle), &[])))
}

pub(super) struct Measured {
    pub geometry: Known<Geometry>,
    /// Those that follow from the sizes alone.
    pub facts: GeometryFacts,
}

pub(super) fn measure(
    sheet: &mut Sheet,
    bearing: &Bearing,
    keys: &'static Keys,
    arrangement: &Arrangement,
) -> Measured {
    let pitch_diameter = sheet.given(&keys.step(eq::PITCH_DIAMETER), bearing.pitch_diameter, &keys.pitch_diameter);
    let element_diameter =
        sheet.given(&keys.step(eq::ELEMENT_DIAMETER), bearing.element_diameter, &keys.element_diameter);
    let elements = sheet.given(&eq::ELEMENTS, bearing.elements_per_row.map(f64::from), &keys.elements_per_row);
    let contact_angle = sheet.given(&eq::CONTACT_ANGLE, arrangement.contact_angle(bearing), &keys.contact_angle);
    let rows = bearing.rows.unwrap_or(1);
    sheet.put(&keys.step(eq::ROWS).from(if bearing.rows.is_some() { SPEC } else { ASSUMED }), f64::from(rows), &[]);
    if keys.is_main && bearing.rows.is_none() {
        sheet.assume("bearing", "bearing.rows is not stated: one row is assumed");
    }
    let element = (arrangement.element)(sheet, bearing, keys);
    let fill = element_diameter.and_then(|diameter| {
        let (count, pitch) = (elements? * arrangement.sets_per_circle, pitch_diameter?);
        let fill = Share(Geometry::fill(count, diameter, pitch));
        Ok(sheet.put(&keys.step(eq::FILL), fill, &[count, diameter.0, pitch.0]))
    });
    let geometry = fill.and_then(|fill| {
        // The main bearing has a rule for this.
        if !keys.is_main && fill.0 > 1.0 {
            return Err(&Gap::Undefined("the rollers of `paired_bearing` do not fit on its pitch circle"));
        }
        if element_diameter? >= pitch_diameter? {
            return Err(&Gap::Undefined("the elements are as large as the pitch circle"));
        }
        Ok(Geometry {
            element: element?,
            pitch_diameter: pitch_diameter?,
            element_diameter: element_diameter?,
            elements: elements? as u32,
            rows,
            contact_angle: contact_angle?,
        })
    });
    let ratio = geometry.map(|it| {
        sheet.put(&keys.step(eq::GAMMA), it.gamma(), &[it.element_diameter.0, it.contact_angle.0, it.pitch_diameter.0])
    });
    let conformity = element.ok().and_then(|element| element.conformity());
    let facts = GeometryFacts {
        pitch_diameter,
        element_diameter,
        rows: Ok(f64::from(rows)),
        ratio: ratio.or(Fact::blank()),
        fill,
        conformity: conformity.map_or(Fact::blank(), Ok),
        ..Fact::blank()
    };
    Measured { geometry, facts }
}
