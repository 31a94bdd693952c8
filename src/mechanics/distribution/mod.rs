//! The load on every ball and roller in one load case, in which the radial load and the moment press on one element.

mod contact_life;
mod equilibrium;
mod ring;
pub mod three_rows;

pub use contact_life::{ContactRating, ROLLER_WEIBULL_SLOPE, Track, TrackSums};
pub use equilibrium::{Displacement, ElementLoad, Equilibrium};
pub use ring::Ring;

pub use super::rings::Law;

#[cfg(test)]
mod tests;
