//! The facts of pitch and yaw bearings.

mod bearing;
mod bolts;
mod calculate;
mod case;
mod case_core;
mod clearance;
mod distribution;
mod equivalent_case;
mod friction;
mod life;
mod model;
mod raceway;
mod ratings;

pub(super) use bearing::Design;
pub(super) use calculate::calculate;
pub(super) use model::Model;
