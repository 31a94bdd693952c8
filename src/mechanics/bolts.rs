//! A screening of the ring bolts (the draft, 7.7.2). Fatigue is left to VDI 2230.

use std::f64::consts::PI;

use super::Geometry;
use crate::units::{Area, Force, Length, Share, Stress};

/// The share of the working load that reaches the bolt while the joint stays closed.
const LOAD_SHARE: f64 = 0.25;

/// Nominal diameter and coarse pitch in mm, after ISO 261.
#[rustfmt::skip]
const COARSE_PITCHES: [(f64, f64); 24] = [
    (6.0, 1.0), (8.0, 1.25), (10.0, 1.5), (12.0, 1.75), (14.0, 2.0), (16.0, 2.0), (18.0, 2.5), (20.0, 2.5),
    (22.0, 2.5), (24.0, 3.0), (27.0, 3.0), (30.0, 3.5), (33.0, 3.5), (36.0, 4.0), (39.0, 4.0), (42.0, 4.5),
    (45.0, 4.5), (48.0, 5.0), (52.0, 5.0), (56.0, 5.5), (60.0, 5.5), (64.0, 6.0), (68.0, 6.0), (72.0, 6.0),
];

/// A metric thread.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Thread {
    pub diameter: Length,
    pub pitch: Length,
}

impl Thread {
    /// The coarse thread of a standard diameter.
    pub fn coarse(diameter: Length) -> Option<Thread> {
        COARSE_PITCHES.iter().find(|row| row.0 == diameter.0).map(|row| Thread { diameter, pitch: Length(row.1) })
    }

    /// As (ISO 898-1).
    pub fn stress_area(&self) -> Area {
        Area(std::f64::consts::FRAC_PI_4 * (self.diameter.0 - 0.9382 * self.pitch.0).powi(2))
    }
}

/// A property class of ISO 898-1.
#[derive(Clone, Copy, Debug)]
pub enum Class {
    C8_8,
    C10_9,
    C12_9,
}

/// The proof stress of ISO 898-1. A bolt of unknown diameter gets the lower value of its class.
pub fn proof_stress(class: Class, diameter: Option<Length>) -> Stress {
    Stress(match class {
        Class::C8_8 if diameter.is_some_and(|diameter| diameter.0 > 16.0) => 600.0,
        Class::C8_8 => 580.0,
        Class::C10_9 => 830.0,
        Class::C12_9 => 970.0,
    })
}

/// The pull on the bolt next to the most loaded element.
pub fn tension(geometry: &Geometry, element_load: Force, bolts: f64) -> Force {
    Force(element_load.0 * geometry.contact_angle.sin() * geometry.z() * geometry.i() / bolts)
}

/// The force in a bolt that was tightened to the top of its scatter.
pub fn peak_force(highest_preload: Force, tension: Force) -> Force {
    Force(highest_preload.0 + LOAD_SHARE * tension.0)
}

/// A ring that is pulled beside its bolts, and so tips about its rim.
#[derive(Clone, Copy, Debug)]
pub struct Prying {
    /// a, from the bolt circle to the rim.
    pub rim_distance: Length,
    /// b, from the bolt circle to the raceway.
    pub lever: Length,
}

impl Prying {
    /// By plain statics, with all the leverage that the rim can give.
    pub fn force(self, tension: Force) -> Force {
        Force(tension.0 * (self.rim_distance.0 + self.lever.0) / self.rim_distance.0)
    }

    /// Schmidt and Neuper's λ: the flange bears on its seat at 0.7 of the way to the rim.
    fn leverage(self) -> f64 {
        let arm = 0.7 * self.rim_distance.0;
        (arm + self.lever.0) / arm
    }

    /// The least preload at which `tension` does not open the joint.
    pub fn closing_preload(self, tension: Force) -> Force {
        Force(tension.0 * (1.0 - LOAD_SHARE) * self.leverage())
    }
}

/// The preload at which that force reaches `proof_load`.
pub fn greatest_preload(proof_load: Force, tightening_factor: f64, tension: Force) -> Force {
    Force((proof_load.0 - LOAD_SHARE * tension.0) / tightening_factor)
}

/// The share of a circle that the bolts' shanks take.
pub fn fill(count: f64, stress_area: Area, diameter: Length) -> Share {
    Share(count * (4.0 * stress_area.0 / PI).sqrt() / (PI * diameter.0))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_close;

    #[test]
    fn a_joint_opens_as_in_schmidt_and_neupers_model() {
        let prying = Prying { rim_distance: Length(1000.0), lever: Length(0.9127 * 700.0) };
        assert_close(prying.leverage(), 1.9127, 1e-12);
        // With their load share of 0.2, a preload of 1,680 kN holds 1,097.9 kN.
        let preload = prying.closing_preload(Force(1097.9e3)).0 * (1.0 - 0.2) / (1.0 - LOAD_SHARE);
        assert_close(preload, 1680e3, 1e-4);
    }

    #[test]
    fn stress_areas_match_iso_898() {
        for (diameter, printed) in [(12.0, 84.3), (16.0, 157.0), (24.0, 353.0), (30.0, 561.0), (36.0, 817.0)] {
            assert_close(Thread::coarse(Length(diameter)).unwrap().stress_area().0, printed, 3e-3);
        }
    }
}
