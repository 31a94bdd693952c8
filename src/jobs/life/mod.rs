//! Finds a bearing's life from every time step of a load set.

mod blades;
mod blind_spots;
mod dead_band;
mod doubts;
mod judge;
mod offer;
mod raceway_checks;
mod solver;
mod variants;

pub use dead_band::life;
pub use judge::Failure;
pub use offer::Offer;
pub use solver::{Progress, Request};
