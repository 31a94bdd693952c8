//! Tapered and cylindrical roller bearings on shafts, after Dominik (SAE 841121) and NTN (ANSI/ABMA 11-1990).

use super::statics::ROLLER_STRESS_LIMIT;
use super::{Geometry, rating};
use crate::units::{Angle, Force, Length, Stress};

/// The scatter of life, by which rows combine (Dominik, equation 12).
pub const WEIBULL_SLOPE: f64 = 1.5;

/// C1 / C90 for a life exponent (Dominik, equation 8).
pub fn basis_ratio(exponent: f64) -> f64 {
    90f64.powf(1.0 / exponent)
}

/// H (Dominik, appendix equation 24). His table covers γ up to 0.5.
pub fn geometry_factor(gamma: f64) -> f64 {
    let raceways = 1.0 + 1.212 * ((1.0 - gamma) / (1.0 + gamma)).powf(41.0 / 6.0);
    gamma.powf(0.2) * (1.0 - gamma).powf(16.0 / 15.0) / (raceways.powf(0.2) * (1.0 + gamma).powf(0.3))
}

/// C90 of one row (Dominik, equation 1). Holds up to a bore of 180 mm.
pub fn row_c90(geometry: &Geometry, length: Length) -> Force {
    const MATERIAL: f64 = 51.9;
    let size = (length.0 * geometry.contact_angle.cos()).powf(0.8)
        * geometry.z().powf(0.7)
        * geometry.element_diameter.0.powf(16.0 / 15.0);
    Force(MATERIAL * geometry_factor(geometry.gamma()) * size)
}

/// The rating of one, two or four rows over that of one (Dominik, equation 7).
pub fn rows_factor(rows: u32) -> f64 {
    if rows == 1 { 1.0 } else { 2f64.powf(0.8) * f64::from(rows) / 2.0 }
}

/// fc of a radial roller bearing (ANSI/ABMA 11).
pub fn radial_factor(gamma: f64) -> f64 {
    let raceways = 1.0 + (1.04 * ((1.0 - gamma) / (1.0 + gamma)).powf(143.0 / 108.0)).powf(4.5);
    207.9 * 0.83 * rating::roller_curvature_term(gamma) * raceways.powf(-2.0 / 9.0)
}

/// Cr, for one million revolutions (ANSI/ABMA 11).
pub fn radial_rating(geometry: &Geometry, length: Length) -> Force {
    Force(1.1 * radial_factor(geometry.gamma()) * rating::roller_size_term(geometry, length.0))
}

/// C0r, the radial load that gives 4000 MPa (ISO 76).
pub fn static_rating(geometry: &Geometry, length: Length) -> Force {
    let rollers = geometry.i() * geometry.z() * length.0 * geometry.element_diameter.0;
    Force(44.0 * (1.0 - geometry.gamma()) * rollers * geometry.contact_angle.cos())
}

/// P0 of a tapered bearing (ISO 76).
pub fn static_load(radial: Force, axial: Force, angle: Angle, rows: u32) -> Force {
    let one_row = 0.5 * radial.0 + 0.22 * axial.0 / angle.tan();
    Force(if rows == 1 { one_row.max(radial.0) } else { 2.0 * one_row })
}

/// The stress on the most loaded roller. In line contact it grows with the root of the load.
pub fn contact_stress(safety_factor: f64) -> Stress {
    Stress(ROLLER_STRESS_LIMIT.0 / safety_factor.sqrt())
}

/// How a taper turns thrust into radial load, and radial load into thrust.
#[derive(Clone, Copy, Debug)]
pub struct Taper {
    /// K or Y.
    pub factor: f64,
    /// The thrust that a radial load induces, times `factor`, over that load.
    pub induction: f64,
}

impl Taper {
    /// K = 0.39 cot α (Dominik, equations 5 and 37).
    pub fn timken(angle: Angle) -> Self {
        Taper { factor: 0.39 / angle.tan(), induction: 0.6 }
    }

    /// Y = 0.4 cot α (NTN).
    pub fn abma(angle: Angle) -> Self {
        Taper { factor: 0.4 / angle.tan(), induction: 0.5 }
    }

    pub fn induced_thrust(&self, radial: Force) -> Force {
        Force(self.induction * radial.0 / self.factor)
    }

    /// P of one row: never less than the radial load (Dominik, table 3; NTN, table I).
    pub fn one_row(&self, radial: Force, axial: Force) -> Force {
        Force((0.4 * radial.0 + self.factor * axial.0).max(radial.0))
    }

    /// Whether thrust lifts the second of two rows off its raceway.
    pub fn unloads_second_row(&self, radial: Force, axial: Force) -> bool {
        axial > self.induced_thrust(radial)
    }

    /// P of the row that takes the thrust and of the other (Dominik, table 3 and equations 40 to 45).
    pub fn two_rows(&self, radial: Force, axial: Force) -> [Force; 2] {
        if self.unloads_second_row(radial, axial) {
            return [self.one_row(radial, axial), Force(0.0)];
        }
        let shift = 0.85 * self.factor * axial.0;
        [Force(0.5 * radial.0 + shift), Force((0.5 * radial.0 - shift).max(0.0))]
    }
}

/// P of a tapered bearing of several rows that is rated as a whole (ISO 281).
pub fn whole_bearing_load(radial: Force, axial: Force, angle: Angle) -> Force {
    let thrust = axial.0 / angle.tan();
    Force((radial.0 + 0.45 * thrust).max(0.67 * (radial.0 + thrust)))
}

/// The thrust on each bearing of an opposed pair. `axial` is positive when it presses on the first.
pub fn pair_thrusts(induced: [Force; 2], axial: Force) -> [Force; 2] {
    [Force(induced[0].0.max(induced[1].0 + axial.0)), Force(induced[1].0.max(induced[0].0 - axial.0))]
}
