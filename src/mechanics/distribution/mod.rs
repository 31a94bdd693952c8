//! The load on every ball and roller between rigid rings, after Li and Wang.

mod contact_life;
mod ring;
mod solver;

pub use contact_life::ContactRating;
pub use ring::{ElementLoad, Law, Ring};
pub use solver::Equilibrium;

#[cfg(test)]
mod tests;
