//! Fatigue from every time step: each sample is solved, and its damage gathered on the raceway segments that the
//! elements cross. The idea is that of Menck's finite segment method.

mod cage;
mod damage;
mod lanes;
mod places;
mod rows;
mod run;
mod solver;
mod sums;

pub use damage::{Damage, Raceway, SEGMENTS, Side};
pub use rows::Assembly;
pub use run::{Extreme, Kernel, Sample};

#[cfg(test)]
mod tests;
