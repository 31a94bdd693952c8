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
    let (mut all_loads, mut all_moments) = (0.0, 0.0);
    for PressedElement { position, load, contact_angle, radius, offset } in elements {
        let (along, across) = (load.0 * contact_angle.sin(), load.0 * contact_angle.cos());
        let tilting = along * radius.0 - across * offset.0;
        all_loads += load.0;
        all_moments += load.0 * radius.0;
        axial += along;
        radial = [radial[0] + across * position.cos(), radial[1] + across * position.sin()];
        moment = [moment[0] + tilting * position.cos(), moment[1] + tilting * position.sin()];
    }
    // Loads that cancel leave a rounding error, which differs between machines.
    let unless_noise = |sum: f64, scale: f64| if sum.abs() < 1e-12 * scale { 0.0 } else { sum };
    let (axial, radial) = (unless_noise(axial, all_loads), radial.map(|sum| unless_noise(sum, all_loads)));
    let moment = moment.map(|sum| unless_noise(sum, all_moments));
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn even_loads_add_up_to_thrust_and_exactly_nothing_else() {
        let ball = |index: u8| PressedElement {
            position: Angle(360.0 * f64::from(index) / 7.0),
            load: Force(1000.0),
            contact_angle: Angle(30.0),
            radius: Length(900.0),
            offset: Length(40.0),
        };
        let Loads { radial, axial, moment } = resultant((0..7).map(ball)).loads;
        assert_eq!((radial.0, axial.0.round(), moment.0), (0.0, 3500.0, 0.0));
    }
}
