//! What swinging to and fro does to the rating (the draft, 7.2).
//!
//! An oscillation angle is the sweep from one reversal to the next, so 180° equals one revolution.

use std::f64::consts::PI;

use super::Geometry;
use crate::units::{Angle, Length};

/// θcrit, at which the tracks of neighbouring elements touch (equation 13).
pub fn critical_angle(geometry: &Geometry) -> Angle {
    Angle(720.0 / (geometry.z() * (1.0 + geometry.gamma())))
}

/// θdither, below which the footprint is never uncovered (equation 14).
pub fn dither_angle(geometry: &Geometry, semi_minor: Length) -> Angle {
    Angle(720.0 * semi_minor.0 / (PI * geometry.pitch_diameter.0 * (1.0 - geometry.gamma())))
}

/// The exponents of G = (180°/θ)^e · Z^s.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Regime {
    pub e: f64,
    pub s: f64,
}

impl Regime {
    pub const ROTATION: Regime = Regime { e: 0.0, s: 0.0 };

    /// Equations 15 and 16.
    pub fn of(geometry: &Geometry, angle: Angle) -> Regime {
        Regime::oscillating(geometry.is_ball(), angle < critical_angle(geometry))
    }

    pub fn oscillating(is_ball: bool, is_below_critical: bool) -> Regime {
        match (is_ball, is_below_critical) {
            (true, true) => Regime { e: 3.0 / 10.0, s: 0.033 },
            (true, false) => Regime { e: 1.0 / 3.0, s: 0.0 },
            (false, true) => Regime { e: 2.0 / 9.0, s: 0.028 },
            (false, false) => Regime { e: 1.0 / 4.0, s: 0.0 },
        }
    }

    /// G, the rating in oscillation over the rating in rotation.
    pub fn factor(&self, angle: Angle, elements: f64) -> f64 {
        (180.0 / angle.0).powf(self.e) * elements.powf(self.s)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::mechanics::examples::PITCH;
    use crate::testing::assert_close;

    #[test]
    fn matches_the_drafts_appendix_b_table_5() {
        assert_close(critical_angle(&PITCH).0, 13.399, 1e-4);
        assert_close(Regime::of(&PITCH, Angle(0.995)).factor(Angle(0.995), 52.0), 4.755_923 * 1.139_274, 1e-6);
        assert_close(Regime::of(&PITCH, Angle(180.0)).factor(Angle(180.0), 52.0), 1.0, 1e-12);
    }
}
