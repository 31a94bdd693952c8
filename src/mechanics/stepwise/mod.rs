//! Fatigue from every time step: each sample is solved, and its damage gathered on the raceway segments that the
//! elements cross. The idea is that of Menck's finite segment method.

mod assembly;
mod damage;
mod follower;
mod passes;
mod run;

pub use assembly::Assembly;
pub use damage::{Damage, Raceway, Side};
pub use follower::Detail;
pub use passes::SEGMENTS;
pub use run::{Extreme, Kernel, Sample};

#[cfg(test)]
mod tests;
