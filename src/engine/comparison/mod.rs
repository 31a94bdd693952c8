//! Offers side by side.

mod likeness;
mod ranking;

pub use ranking::{Comparison, Rank};
