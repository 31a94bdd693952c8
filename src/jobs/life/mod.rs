//! Finds a bearing's life from every time step of a load set.

mod blades;
mod doubts;
mod judge;
mod readings;
mod solver;
mod spec;

pub use blades::life;
pub use judge::Failure;
pub use solver::{Progress, Request};
pub use spec::Offer;
