//! Dynamic axial load ratings of slewing bearings, for one million revolutions (the draft, 7.1.1).

use super::{Element, Geometry};
use crate::units::{Angle, Force};

/// Balls above this diameter, in mm, gain less rating from their size.
pub const LARGE_BALL: f64 = 25.4;

/// What a filling slot leaves of a ball bearing's dynamic rating (Keller and Guo, 3.2.1).
pub const FILLING_SLOT_FACTOR: f64 = 1.1 / 1.3;

/// How an edition of the guideline treats the groove's conformity.
#[derive(Clone, Copy, Debug)]
pub struct BallBasis {
    /// A closer groove earns no more rating than this one.
    pub least_conformity: f64,
    pub scale: f64,
}

/// g, the inner raceway's rating over the outer's, to the power 10/3.
pub fn raceway_ratio(gamma: f64) -> f64 {
    ((1.0 - gamma) / (1.0 + gamma)).powf(1.72 * 10.0 / 3.0)
}

/// fc for balls. Replaces the draft's table 1.
pub fn ball_factor(gamma: f64, conformity: f64, angle: Angle) -> f64 {
    98.0665
        * 0.9
        * (1.0 - angle.sin() / 3.0)
        * (2.0 * conformity / (2.0 * conformity - 1.0)).powf(0.41)
        * gamma.powf(0.3)
        * (1.0 - gamma).powf(1.39)
        / (1.0 + gamma).cbrt()
        * (1.0 + raceway_ratio(gamma)).powf(-0.3)
}

/// fc for rollers. Replaces the draft's table 2.
pub fn roller_factor(gamma: f64, angle: Angle) -> f64 {
    let raceways = (1.0 + ((1.0 - gamma) / (1.0 + gamma)).powf(143.0 / 24.0)).powf(-2.0 / 9.0);
    551.13 * 0.73 * (1.0 - 0.15 * angle.sin()) * roller_curvature_term(gamma) * raceways
}

/// The part of fc that axial and radial roller ratings share.
pub fn roller_curvature_term(gamma: f64) -> f64 {
    gamma.powf(2.0 / 9.0) * (1.0 - gamma).powf(29.0 / 27.0) / (1.0 + gamma).powf(0.25)
}

/// The size of a roller bearing as its axial and radial ratings see it: (i le cos α)^(7/9) Z^(3/4) D^(29/27).
pub fn roller_size_term(geometry: &Geometry, length: f64) -> f64 {
    (geometry.i() * length * geometry.contact_angle.cos()).powf(7.0 / 9.0)
        * geometry.z().powf(0.75)
        * geometry.element_diameter.0.powf(29.0 / 27.0)
}

/// The rating and the terms an auditor needs to repeat it.
#[derive(Clone, Copy, Debug)]
pub struct Rating {
    /// The conformity that was used, for balls.
    pub conformity: f64,
    /// fc.
    pub factor: f64,
    pub force: Force,
}

/// Ca (equations 1 to 4).
pub fn dynamic_axial(geometry: &Geometry, basis: BallBasis) -> Rating {
    const MODERN_STEEL: f64 = 1.3;
    let (gamma, angle, diameter) = (geometry.gamma(), geometry.contact_angle, geometry.element_diameter.0);
    let conformity = geometry.conformity().unwrap_or_default().max(basis.least_conformity);
    let (factor, size) = match geometry.element {
        Element::Roller { length } => (roller_factor(gamma, angle), roller_size_term(geometry, length.0)),
        Element::Ball { .. } => {
            let ball = if diameter <= LARGE_BALL { diameter.powf(1.8) } else { 3.647 * diameter.powf(1.4) };
            let size = (geometry.i() * angle.cos()).powf(0.7) * geometry.z().powf(2.0 / 3.0) * ball;
            (ball_factor(gamma, conformity, angle), MODERN_STEEL * basis.scale * size)
        }
    };
    Rating { conformity, factor, force: Force(factor * size * angle.tan()) }
}
