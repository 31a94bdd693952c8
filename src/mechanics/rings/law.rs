//! How a ball's or a roller's load follows from the approach of its raceways.

use pulp::Simd;

use super::lanes::{Float, Lanes};
use crate::mechanics::hertz::{Contact, inner_curvature, outer_curvature};
use crate::mechanics::{Element, Geometry, Steel};
use crate::units::Length;

/// Q = K δ^n, where δ is the compression.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Law {
    /// n = 1.5. The contact angle follows the groove centres, which are `centre_distance` (A) apart without load.
    Ball { stiffness: f64, centre_distance: f64 },
    /// n = 10/9, at a fixed angle.
    Roller { stiffness: f64 },
}

/// Of neighbouring elements, for a K of 1. Those without load have a compression and a secant of zero.
#[derive(Clone, Copy)]
pub struct Contacts<S: Simd, F: Float> {
    pub compression: Lanes<S, F>,
    /// Q/δ.
    pub secant: Lanes<S, F>,
    /// Of the contact angle β.
    pub sin: Lanes<S, F>,
    pub cos: Lanes<S, F>,
    /// By how many radians β turns if the raceways move 1 mm across the line of contact.
    pub turning: Lanes<S, F>,
}

impl<S: Simd, F: Float> Contacts<S, F> {
    #[inline(always)]
    pub fn load(&self) -> Lanes<S, F> {
        self.secant * self.compression
    }
}

impl Law {
    pub fn of(geometry: &Geometry, steel: Steel) -> Law {
        let (diameter, gamma) = (geometry.element_diameter, geometry.gamma());
        match geometry.element {
            Element::Roller { length } => Law::Roller { stiffness: Law::roller_stiffness(length) },
            Element::Ball { inner_conformity, outer_conformity } => {
                let raceways = [(inner_conformity, inner_curvature(gamma)), (outer_conformity, outer_curvature(gamma))];
                let compliance =
                    raceways.into_iter().filter_map(|(f, c)| Contact::ball(diameter, f, c, steel).compliance());
                let centre_distance = (inner_conformity + outer_conformity - 1.0) * diameter.0;
                Law::Ball { stiffness: compliance.sum::<f64>().powf(-1.5), centre_distance }
            }
        }
    }

    /// K, after Palmgren.
    pub fn roller_stiffness(length: Length) -> f64 {
        35_948.0 * length.0.powf(8.0 / 9.0)
    }

    /// K.
    pub fn stiffness(self) -> f64 {
        let (Law::Ball { stiffness, .. } | Law::Roller { stiffness }) = self;
        stiffness
    }

    /// n.
    pub fn exponent(self) -> f64 {
        if self.is_ball() { 1.5 } else { 10.0 / 9.0 }
    }

    pub fn is_ball(self) -> bool {
        matches!(self, Law::Ball { .. })
    }

    /// δ under the load Q.
    pub fn compression_under(self, load: f64) -> f64 {
        (load / self.stiffness()).powf(1.0 / self.exponent())
    }

    /// The elements whose raceways have approached by `axial` and `radial`, unless none is loaded. `sin` and `cos` are
    /// those of the nominal contact angle α.
    #[inline(always)]
    pub(in crate::mechanics) fn contacts<S: Simd, F: Float>(
        self,
        (sin, cos): (f64, f64),
        axial: Lanes<S, F>,
        radial: Lanes<S, F>,
    ) -> Option<Contacts<S, F>> {
        let zero = axial.splat(0.0);
        match self {
            Law::Ball { centre_distance: free, .. } => {
                // The groove centres are x and r apart. This is x² + r² − A², in a form that keeps its digits.
                let excess = axial.mul_add(axial + 2.0 * free * sin, radial * (radial + 2.0 * free * cos));
                if !excess.any_positive() {
                    return None;
                }
                let excess = excess.max(zero);
                let distance = (excess + free * free).sqrt();
                // One division serves for both quotients.
                let inverse = axial.splat(1.0) / (distance * (distance + free));
                let compression = excess * distance * inverse;
                let turning = (distance + free) * inverse;
                let (sin, cos) = ((axial + free * sin) * turning, (radial + free * cos) * turning);
                Some(Contacts { compression, secant: compression.sqrt(), sin, cos, turning })
            }
            Law::Roller { .. } => {
                let (sin, cos) = (axial.splat(sin), axial.splat(cos));
                let approach = axial.mul_add(sin, radial * cos);
                if !approach.any_positive() {
                    return None;
                }
                let secant = approach.max(axial.splat(1e-20)).root::<9>().where_positive(approach);
                Some(Contacts { compression: approach.max(zero), secant, sin, cos, turning: zero })
            }
        }
    }
}
