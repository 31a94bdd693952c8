//! Hertz contact between an element and a raceway (the draft, 7.4.2 to 7.4.4).

use std::f64::consts::{LN_10, PI};

use super::elliptic::{self, Integrals};
use super::{Element, Geometry, Steel};
use crate::units::{Angle, Force, Length, Stress};

/// The shape of a point contact, which depends on the curvatures and not on the load.
#[derive(Clone, Copy, Debug)]
pub struct Ellipse {
    /// F(ρ).
    pub curvature_difference: f64,
    /// κ = a/b.
    pub ratio: f64,
    pub integrals: Integrals,
    /// a*.
    pub major: f64,
    /// b*.
    pub minor: f64,
}

impl Ellipse {
    /// Solves F(ρ) = ((κ² + 1) E − 2 K) / ((κ² − 1) E) for κ. Replaces the draft's table 7.
    pub fn new(curvature_difference: f64) -> Self {
        const STEPS: usize = 20;
        // Of ln κ, from nearly a circle to a ratio of ten thousand.
        const BOUNDS: (f64, f64) = (1e-4, 4.0 * LN_10);
        // That is (κ² E − K) / (K − E) = (1 + F) / (1 − F), and on logarithmic scales nearly a straight line.
        let wanted = ((1.0 + curvature_difference) / (1.0 - curvature_difference)).ln();
        let mut logarithm = (2.0 / PI * wanted).clamp(BOUNDS.0, BOUNDS.1);
        for _ in 0..STEPS {
            let ratio = logarithm.exp();
            let (Integrals { first, second }, square) = (elliptic::complete(1.0 / ratio), ratio * ratio);
            let (above, below) = (square * second - first, first - second);
            let (first_slope, second_slope) = (above / (square - 1.0), -below / (square - 1.0));
            let slope =
                (square * (2.0 * second + second_slope) - first_slope) / above - (first_slope - second_slope) / below;
            let before = logarithm;
            logarithm = (before - ((above / below).ln() - wanted) / slope).clamp(BOUNDS.0, BOUNDS.1);
            // Newton's method squares the error.
            if (logarithm - before).abs() < 1e-7 {
                break;
            }
        }
        let ratio = logarithm.exp();
        let integrals = elliptic::complete(1.0 / ratio);
        let minor = (2.0 * integrals.second / (PI * ratio)).cbrt();
        Ellipse { curvature_difference, ratio, integrals, major: ratio * minor, minor }
    }

    /// δ*.
    fn approach(&self) -> f64 {
        2.0 * self.integrals.first / PI / self.major
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Shape {
    Point(Ellipse),
    Line(Length),
}

/// An element on one raceway.
#[derive(Clone, Copy, Debug)]
pub struct Contact {
    pub shape: Shape,
    /// Σρ, per mm.
    pub curvature_sum: f64,
    pub steel: Steel,
}

/// A contact under load.
#[derive(Clone, Copy, Debug, Default)]
pub struct Footprint {
    /// a, or half the roller's length.
    pub semi_major: Length,
    /// b.
    pub semi_minor: Length,
    /// At the centre.
    pub stress: Stress,
}

impl Footprint {
    /// The angle in the groove at which a ball's contact ellipse ends.
    pub fn reach(&self, contact_angle: Angle, ball_diameter: Length) -> Angle {
        Angle(contact_angle.0 + (2.0 * self.semi_major.0 / ball_diameter.0).min(1.0).asin().to_degrees())
    }
}

/// c, the inner raceway's curvature along the rolling direction, times D.
pub fn inner_curvature(gamma: f64) -> f64 {
    2.0 * gamma / (1.0 - gamma)
}

/// c for the outer raceway.
pub fn outer_curvature(gamma: f64) -> f64 {
    -2.0 * gamma / (1.0 + gamma)
}

impl Contact {
    /// The inner raceway, which is the more highly stressed.
    pub fn inner(geometry: &Geometry, steel: Steel) -> Self {
        let curvature = inner_curvature(geometry.gamma());
        match geometry.element {
            Element::Roller { length } => Contact {
                shape: Shape::Line(length),
                curvature_sum: (2.0 + curvature) / geometry.element_diameter.0,
                steel,
            },
            Element::Ball { inner_conformity, outer_conformity } => {
                Contact::ball(geometry.element_diameter, inner_conformity.max(outer_conformity), curvature, steel)
            }
        }
    }

    /// A ball in a groove (equations 25 and 26). Holds for a conformity above 0.5.
    pub fn ball(diameter: Length, conformity: f64, curvature: f64, steel: Steel) -> Self {
        let sum = 4.0 - 1.0 / conformity + curvature;
        let ellipse = Ellipse::new((1.0 / conformity + curvature) / sum);
        Contact { shape: Shape::Point(ellipse), curvature_sum: sum / diameter.0, steel }
    }

    /// Equations 22, 23 and 27 to 32, with the steel's constants left explicit.
    pub fn under(&self, load: Force) -> Footprint {
        if load.0 == 0.0 {
            return Footprint::default();
        }
        let stiffness = self.curvature_sum * self.steel.plane_modulus().0;
        let (a, b, stress) = match self.shape {
            Shape::Point(ellipse) => {
                let size = (3.0 * load.0 / stiffness).cbrt();
                let (a, b) = (ellipse.major * size, ellipse.minor * size);
                (a, b, 1.5 * load.0 / (PI * a * b))
            }
            Shape::Line(length) => {
                let b = (8.0 * load.0 / (PI * stiffness * length.0)).sqrt();
                (length.0 / 2.0, b, 2.0 * load.0 / (PI * b * length.0))
            }
        };
        Footprint { semi_major: Length(a), semi_minor: Length(b), stress: Stress(stress) }
    }

    /// The power of the stress that is proportional to the load.
    pub fn load_exponent(&self) -> i32 {
        match self.shape {
            Shape::Point(_) => 3,
            Shape::Line(_) => 2,
        }
    }

    /// The element load that gives `stress` (equations 37 and 38).
    pub fn load_at(&self, stress: Stress) -> Force {
        Force((stress.0 / self.under(Force(1.0)).stress.0).powi(self.load_exponent()))
    }

    /// How far a ball and its raceway approach, in mm, under 1 N. It grows with the load to the power 2/3.
    pub fn compliance(&self) -> Option<f64> {
        let Shape::Point(ellipse) = self.shape else { return None };
        let size = (3.0 / (self.curvature_sum * self.steel.plane_modulus().0)).cbrt();
        Some(ellipse.approach() * size * size * self.curvature_sum / 2.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::mechanics::examples::*;
    use crate::testing::assert_close;

    #[test]
    fn an_ellipse_gives_back_its_curvature_difference() {
        for wanted in (1..=600).map(|step| 1.0 - 10f64.powf(f64::from(step) / -100.0)) {
            let Ellipse { ratio, integrals: Integrals { first, second }, .. } = Ellipse::new(wanted);
            let rest = 2.0 * (first - second) / ((ratio * ratio - 1.0) * second);
            assert_close(rest, 1.0 - wanted, 1e-12);
        }
    }

    #[test]
    fn line_contact_matches_the_drafts_appendix_a() {
        let contact = Contact::inner(&YAW, DRAFT_STEEL);
        let footprint = contact.under(Force(57_256.0 * POUND));
        assert_close(footprint.semi_minor.0, 0.0519 * INCH, 2e-3);
        assert_close(footprint.stress.0, 468_516.0 * POUND / INCH / INCH, 2e-3);
        assert_close(contact.load_at(footprint.stress).0, 57_256.0 * POUND, 1e-12);
    }
}
