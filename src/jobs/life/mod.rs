//! Finds a bearing's life from every time step of a load set.

mod doubts;
mod judge;
mod readings;
mod solver;
mod spec;

pub use judge::{Failure, life};
pub use solver::{Progress, Request};
pub use spec::Offer;
