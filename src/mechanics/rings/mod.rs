//! Rows of balls or rollers between rigid rings, after Li and Wang: the model that `distribution` and `stepwise` solve.
//!
//! The inner ring is displaced by δa, δr and R·ϑ, in mm, and carries Fa, Fr and M/R, in N. That is three unknowns if
//! the radial load and the moment press where φ is 0. Loads in any direction add δr and R·ϑ toward 90°, which makes five.

mod cage;
pub(super) mod lanes;
mod law;
mod load_path;
pub(super) mod newton;
mod response;

pub(super) use cage::{Cage, Places};
pub use law::Law;
pub(super) use load_path::{LoadPath, Rings, Row};
pub(super) use response::{LoadZones, Loaded};
