//! The specs that `init` writes.

use crate::spec::BearingType;

/// The commented spec that `init` writes, and that examples start from. It meets every built-in rule.
pub fn starter(bearing_type: BearingType) -> &'static str {
    match bearing_type {
        BearingType::FourPointBall => include_str!("../../rules/starters/four-point-ball.yaml"),
        BearingType::CrossRoller => include_str!("../../rules/starters/cross-roller.yaml"),
        BearingType::ThreeRowRoller => include_str!("../../rules/starters/three-row-roller.yaml"),
        BearingType::TaperedRoller => include_str!("../../rules/starters/tapered-roller.yaml"),
        BearingType::CylindricalRoller => include_str!("../../rules/starters/cylindrical-roller.yaml"),
    }
}
