//! Friction torque, for sizing the drive (the draft, 7.7.1).

use super::Loads;
use crate::units::{Force, Length, Moment};

/// Starting torque over running torque.
pub const STARTING_FACTOR: f64 = 1.5;

/// Equation 43. It includes the drag of spacers and seals.
pub fn running_torque(loads: Loads, pitch_diameter: Length, coefficient: f64) -> Moment {
    let pressing = 4.4 * loads.moment.over(pitch_diameter).0 + loads.axial.0 + 2.2 * loads.radial.0;
    Force(coefficient * pressing).times(Length(pitch_diameter.0 / 2.0))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::mechanics::examples::*;
    use crate::testing::assert_close;

    #[test]
    fn matches_the_drafts_appendix_a_table_11() {
        let torque = running_torque(inch_loads(33_235.0, 50_800.0, 21.5e6), YAW.pitch_diameter, 0.004);
        assert_close(torque.0, inch_loads(0.0, 0.0, 203_388.0).moment.0, 1e-5);
    }
}
