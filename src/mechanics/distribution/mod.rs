//! The load on every ball and roller between rigid rings, after Li and Wang.

mod balls;
mod contact_life;
mod newton;
mod response;
mod ring;
mod rollers;
mod solver;
mod stations;
pub mod three_rows;
mod wide;

pub use contact_life::{ContactRating, ROLLER_WEIBULL_SLOPE, Track, TrackSums};
pub use ring::{Displacement, ElementLoad, Law, Ring};
pub use solver::Equilibrium;

#[cfg(test)]
mod tests;
