//! The teeth on a slewing ring.

use crate::units::{Force, Length, Moment};

/// The force on a tooth when `pinions` share a torque about the bearing's axis.
pub fn tooth_force(torque: Moment, pitch_diameter: Length, pinions: f64) -> Force {
    Force(2.0 * torque.over(pitch_diameter).0 / pinions)
}
