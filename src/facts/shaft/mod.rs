//! The facts of tapered and cylindrical roller bearings.

mod assembly;
mod calculate;
mod case;
mod life;
mod support;

pub(super) use assembly::Layout;
pub(super) use calculate::calculate;
pub(super) use support::{MainBearing, abma_rating, main_bearing, paired_bearing};
