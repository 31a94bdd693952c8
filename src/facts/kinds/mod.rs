//! The types of bearing, one a file.

mod cross_roller;
mod cylindrical_roller;
mod four_point_ball;
mod tapered_roller;
mod three_row_roller;

use super::bearing_kind::BearingKind;
use crate::spec::BearingType;

pub(super) fn kind_of(bearing_type: BearingType) -> &'static dyn BearingKind {
    match bearing_type {
        BearingType::FourPointBall => &four_point_ball::FourPointBall,
        BearingType::CrossRoller => &cross_roller::CrossRoller,
        BearingType::ThreeRowRoller => &three_row_roller::ThreeRowRoller,
        BearingType::TaperedRoller => &tapered_roller::TaperedRoller,
        BearingType::CylindricalRoller => &cylindrical_roller::CylindricalRoller,
    }
}
