//! The sources' example bearings, for the tests of the equations.

use super::{Element, Geometry, Loads, Steel};
use crate::units::{Angle, Force, Length, Moment, Stress};

pub const INCH: f64 = 25.4;
pub const POUND: f64 = 4.448_221_615_260_5;
pub const DRAFT_STEEL: Steel = Steel { elastic_modulus: Stress(29e6 * POUND / (INCH * INCH)), poisson_ratio: 0.25 };
pub const STEEL: Steel = Steel { elastic_modulus: Stress(207e3), poisson_ratio: 0.3 };

/// The draft's appendix B.
pub const PITCH: Geometry = Geometry {
    element: Element::Ball { inner_conformity: 0.52, outer_conformity: 0.52 },
    pitch_diameter: Length(37.0 * INCH),
    element_diameter: Length(1.75 * INCH),
    elements: 52,
    rows: 1,
    contact_angle: Angle(45.0),
};

/// The draft's appendix A.
pub const YAW: Geometry = Geometry {
    element: Element::Roller { length: Length(1.5 * INCH) },
    pitch_diameter: Length(57.25 * INCH),
    elements: 40,
    ..PITCH
};

/// Li and Wang's. They give no contact angle.
pub const TWO_ROWS: Geometry = Geometry {
    element: Element::Ball { inner_conformity: 0.5251, outer_conformity: 0.5251 },
    pitch_diameter: Length(2215.0),
    element_diameter: Length(44.45),
    elements: 128,
    rows: 2,
    ..PITCH
};

/// Loads in lbf and in-lbf.
pub fn inch_loads(radial: f64, axial: f64, moment: f64) -> Loads {
    Loads { radial: Force(radial * POUND), axial: Force(axial * POUND), moment: Moment(moment * POUND * INCH / 1e3) }
}
