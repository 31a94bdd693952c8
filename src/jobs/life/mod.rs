//! Finds a bearing's life from every time step of a load set.

mod blades;
mod blind_spots;
mod doubts;
mod job;
mod offer;
mod one_bearing;
mod raceway_checks;
mod solver;
mod spec_loads;
mod variants;

pub use job::life;
pub use offer::Offer;
pub use one_bearing::Failure;
pub use solver::{Progress, Request};
