//! Shear stress under a contact, where the hardened case meets the core (the draft, 7.5).

use std::sync::OnceLock;

use super::elliptic::{self, Integrals};
use super::hertz::{Contact, Footprint, Shape};
use super::roots;
use crate::units::{Brinell, Length, Stress};

/// The core starts at this multiple of the case depth (the draft, 7.5).
pub const CORE_START: f64 = 1.1;

/// The one core hardness at which the sources give the allowable shear.
pub const REFERENCE_HARDNESS: Brinell = Brinell(250.0);

/// The allowable shear of a core. It tracks the tensile strength, and so the hardness. Holds from 226 to 370 HB.
pub fn allowable(at_reference: Stress, hardness: Brinell) -> Stress {
    Stress(at_reference.0 * hardness.0 / REFERENCE_HARDNESS.0)
}

/// The stresses on the load axis, in units of the contact stress. Compression is negative.
#[derive(Clone, Copy, Debug)]
pub struct Principal {
    /// Along the footprint's length.
    pub x: f64,
    /// In the rolling direction.
    pub y: f64,
    /// Into the ring.
    pub z: f64,
}

impl Principal {
    /// Half the greatest difference.
    pub fn shear(&self) -> f64 {
        (self.x.max(self.y).max(self.z) - self.x.min(self.y).min(self.z)) / 2.0
    }
}

/// Under a roller, at the depth u = z/b.
pub fn under_line(u: f64, poisson: f64) -> Principal {
    let s = (u * u + 1.0).sqrt();
    // The same as 2u − (1 + 2u²)/s, which loses all its digits at depth.
    let (y, z) = (-1.0 / (s * (s + u).powi(2)), -1.0 / s);
    Principal { x: poisson * (y + z), y, z }
}

/// The terms of the stresses under a ball.
#[derive(Clone, Copy, Debug)]
pub struct PointTerms {
    /// b/a.
    pub k: f64,
    /// z/a.
    pub t: f64,
    pub n: f64,
    pub integrals: Integrals,
}

impl PointTerms {
    /// At the depth u = z/b under an ellipse with a/b = `ratio`.
    pub fn new(u: f64, ratio: f64) -> Self {
        let (k, t) = (1.0 / ratio, u / ratio);
        let n = ((k * k + t * t) / (1.0 + t * t)).sqrt();
        PointTerms { k, t, n, integrals: elliptic::incomplete(t, k) }
    }

    /// The closed form that replaces the draft's table 12.
    pub fn stresses(&self, poisson: f64) -> Principal {
        let PointTerms { k, t, n, integrals: Integrals { first, second } } = *self;
        let scale = 2.0 * k / (1.0 - k * k);
        let (u, v) = (t * (first - second), t * (second / (k * k) - first));
        Principal {
            x: scale * ((n - 1.0) / 2.0 + u + poisson * (1.0 - n / (k * k) + v)),
            y: scale * (0.5 / n + 0.5 - n / (k * k) + v + poisson * (n - 1.0 + u)),
            z: -scale * (1.0 / n - n) / 2.0,
        }
    }
}

/// How shear varies with depth under one contact.
#[derive(Clone, Debug)]
pub struct ShearProfile {
    contact: Contact,
    /// The depths z/b at which σx − σz and σy − σz peak. Only a thin case needs them.
    peaks: OnceLock<[f64; 2]>,
}

/// Both peaks lie above this depth z/b.
const BELOW_PEAKS: f64 = 1.0;

impl ShearProfile {
    pub fn new(contact: Contact) -> Self {
        ShearProfile { contact, peaks: OnceLock::new() }
    }

    /// At the depth u = z/b.
    pub fn stresses(&self, u: f64) -> Principal {
        let poisson = self.contact.steel.poisson_ratio;
        match self.contact.shape {
            Shape::Line(_) => under_line(u, poisson),
            Shape::Point(ellipse) => PointTerms::new(u, ellipse.ratio).stresses(poisson),
        }
    }

    /// The depth z/b, at or below `u`, where shear is greatest. A thin case leaves the peak in the core.
    pub fn worst_depth(&self, u: f64) -> f64 {
        if u >= BELOW_PEAKS {
            return u;
        }
        let peak_of = |side: fn(Principal) -> f64| roots::peak(0.0, BELOW_PEAKS, |u| side(self.stresses(u)));
        let peaks = self.peaks.get_or_init(|| [peak_of(|at| at.x - at.z), peak_of(|at| at.y - at.z)]);
        let [first, second] = peaks.map(|peak| peak.max(u));
        if first == second || self.stresses(first).shear() > self.stresses(second).shear() { first } else { second }
    }

    /// The greatest shear in the core.
    pub fn core_shear(&self, footprint: Footprint, case_depth: Length) -> Stress {
        if footprint.stress.0 == 0.0 {
            return Stress(0.0);
        }
        let u = self.worst_depth(CORE_START * case_depth.0 / footprint.semi_minor.0);
        Stress(footprint.stress.0 * self.stresses(u).shear())
    }

    /// The least case depth that keeps the core's shear within `allowable`.
    pub fn required_case_depth(&self, footprint: Footprint, allowable: Stress) -> Length {
        let reserve = |depth: f64| allowable.0 / self.core_shear(footprint, Length(depth)).0 - 1.0;
        let too_thin =
            [BELOW_PEAKS * footprint.semi_minor.0 / CORE_START, 0.0].into_iter().find(|depth| reserve(*depth) < 0.0);
        // Shear never exceeds σ·b / 2z, the limit under a line load.
        let deep_enough = footprint.stress.0 * footprint.semi_minor.0 / allowable.0;
        Length(too_thin.map_or(0.0, |too_thin| roots::crossing(too_thin, deep_enough, reserve)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::mechanics::examples::*;
    use crate::testing::assert_close;
    use crate::units::Force;

    #[test]
    fn a_long_ellipse_tends_to_line_contact() {
        assert_close(PointTerms::new(2.0, 1e5).stresses(0.3).shear(), under_line(2.0, 0.3).shear(), 1e-4);
    }

    #[test]
    fn core_shear_is_the_greatest_at_or_below_the_cores_start() {
        for geometry in [PITCH, YAW, PITCH.with_conformity(0.6)] {
            let contact = Contact::inner(&geometry, DRAFT_STEEL);
            let (profile, footprint) = (ShearProfile::new(contact), contact.under(Force(1e5)));
            let mut greatest = 0f64;
            for u in (0..400).rev().map(|step| f64::from(step) / 100.0) {
                greatest = greatest.max(footprint.stress.0 * profile.stresses(u).shear());
                let depth = Length(u * footprint.semi_minor.0 / CORE_START);
                assert_close(profile.core_shear(footprint, depth).0, greatest, 1e-4);
                let required = profile.required_case_depth(footprint, Stress(greatest));
                assert!(profile.core_shear(footprint, required).0 <= greatest * (1.0 + 1e-10));
                assert!(required.0 == 0.0 || profile.core_shear(footprint, Length(0.999 * required.0)).0 > greatest);
            }
        }
    }
}
