//! Finds a bearing's life from every time step of a load set.

mod blades;
mod dead_band;
mod doubts;
mod judge;
mod raceway_checks;
mod readings;
mod solver;
mod spec;

pub use dead_band::life;
pub use judge::Failure;
pub use solver::{Progress, Request};
pub use spec::Offer;
