//! The loads that given contacts carry together.

use super::Loads;
use crate::units::{Angle, Force, Length, Moment};

/// Where an element sits, and how it is pressed.
#[derive(Clone, Copy, Debug)]
pub struct PressedElement {
    pub position: Angle,
    pub load: Force,
    /// Negative on the path that opposes positive thrust.
    pub contact_angle: Angle,
    /// Its distance from the axis, and along it.
    pub radius: Length,
    pub offset: Length,
}

#[derive(Clone, Copy, Debug)]
pub struct Resultant {
    pub loads: Loads,
    /// Where the moment presses on the path that carries the thrust.
    pub moment_at: Angle,
}

pub fn resultant(elements: impl Iterator<Item = PressedElement>) -> Resultant {
    let (mut axial, mut radial, mut moment) = (0.0, [0.0; 2], [0.0; 2]);
    for PressedElement { position, load, contact_angle, radius, offset } in elements {
        let (along, across) = (load.0 * contact_angle.sin(), load.0 * contact_angle.cos());
        let tilting = along * radius.0 - across * offset.0;
        axial += along;
        radial = [radial[0] + across * position.cos(), radial[1] + across * position.sin()];
        moment = [moment[0] + tilting * position.cos(), moment[1] + tilting * position.sin()];
    }
    Resultant {
        loads: Loads {
            radial: Force(radial[0].hypot(radial[1])),
            axial: Force(f64::abs(axial)),
            moment: Moment(moment[0].hypot(moment[1]) / 1000.0),
        },
        moment_at: Angle(moment[1].atan2(moment[0]).to_degrees()),
    }
}

/// The greatest miss among Fa, Fr and 2M/dm, as a share of the greatest of those three in `wanted`.
pub fn imbalance(carried: Loads, wanted: Loads, pitch_diameter: Length) -> f64 {
    let forces = |loads: Loads| [loads.axial.0, loads.radial.0, 2.0 * loads.moment.over(pitch_diameter).0];
    let misses = forces(carried).into_iter().zip(forces(wanted)).map(|(carried, wanted)| (carried - wanted).abs());
    misses.fold(0.0, f64::max) / forces(wanted).into_iter().fold(0.0, f64::max)
}
