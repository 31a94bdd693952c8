//! The facts of pitch and yaw bearings.

mod bearing;
pub(super) mod bolts;
mod calculate;
mod case;
pub(super) mod case_core;
pub(super) mod claimed_loads;
mod claimed_ratios;
mod clearance;
mod distribution;
mod equivalent_case;
pub(super) mod friction;
pub(super) mod gear;
pub(super) mod life;
mod model;
mod prying;
mod raceway;
pub(super) mod rated;
mod ratings;
mod rings;
pub(super) mod three_rows;

pub(super) use bearing::Design;
pub(super) use calculate::calculate;
pub(super) use claimed_loads::contacts_of;
pub(super) use rings::{Rings, RingsRef};
