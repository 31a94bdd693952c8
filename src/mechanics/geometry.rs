//! The bearing, its steel and its loads, as the equations see them.

use crate::units::{Angle, Force, Length, Moment, Stress};

/// What rolls between the rings.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Element {
    /// With the groove radius over the ball diameter, for each ring.
    Ball {
        inner_conformity: f64,
        outer_conformity: f64,
    },
    Roller {
        length: Length,
    },
}

impl Element {
    /// Of a ball's looser groove.
    pub fn conformity(&self) -> Option<f64> {
        match *self {
            Element::Ball { inner_conformity, outer_conformity } => Some(inner_conformity.max(outer_conformity)),
            Element::Roller { .. } => None,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Geometry {
    pub element: Element,
    pub pitch_diameter: Length,
    pub element_diameter: Length,
    /// Per row. Of cross rollers, those that face one way.
    pub elements: u32,
    pub rows: u32,
    pub contact_angle: Angle,
}

impl Geometry {
    /// γ = D·cos α / dm.
    pub fn gamma(&self) -> f64 {
        // The cosine of a right angle is not quite zero in floating point.
        let cos = if self.contact_angle.0 == 90.0 { 0.0 } else { self.contact_angle.cos() };
        self.element_diameter.0 * cos / self.pitch_diameter.0
    }

    pub fn z(&self) -> f64 {
        f64::from(self.elements)
    }

    pub fn i(&self) -> f64 {
        f64::from(self.rows)
    }

    pub fn is_ball(&self) -> bool {
        matches!(self.element, Element::Ball { .. })
    }

    pub fn one_row(&self) -> Geometry {
        Geometry { rows: 1, ..*self }
    }

    /// The same bearing with `conformity` in both grooves. Rollers have none.
    pub fn with_conformity(&self, conformity: f64) -> Geometry {
        let ball = Element::Ball { inner_conformity: conformity, outer_conformity: conformity };
        Geometry { element: if self.is_ball() { ball } else { self.element }, ..*self }
    }

    /// The looser groove's conformity, which the hand formulas use for both rings.
    pub fn conformity(&self) -> Option<f64> {
        self.element.conformity()
    }

    /// The share of the pitch circle that `count` touching elements take. Above 1 they do not fit.
    pub fn fill(count: f64, element_diameter: Length, pitch_diameter: Length) -> f64 {
        count * (element_diameter.0 / pitch_diameter.0).min(1.0).asin() / std::f64::consts::PI
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Steel {
    pub elastic_modulus: Stress,
    pub poisson_ratio: f64,
}

impl Steel {
    /// E' = E / (1 − ν²).
    pub fn plane_modulus(&self) -> Stress {
        Stress(self.elastic_modulus.0 / (1.0 - self.poisson_ratio.powi(2)))
    }
}

/// The sizes of the loads at the bearing's centre.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Loads {
    pub radial: Force,
    pub axial: Force,
    pub moment: Moment,
}

impl Loads {
    pub fn scaled(&self, factor: f64) -> Loads {
        Loads {
            radial: Force(self.radial.0 * factor),
            axial: Force(self.axial.0 * factor),
            moment: Moment(self.moment.0 * factor),
        }
    }

    pub fn is_zero(&self) -> bool {
        *self == Loads::default()
    }
}
