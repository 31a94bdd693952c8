//! Pure equations, one topic a file. No I/O, YAML or verdicts.
//!
//! Symbols follow the sources: dm is the pitch diameter, D the element diameter, le the effective roller length,
//! Z the elements per row, i the rows, α the contact angle and f the groove conformity. "The draft" is Rumbarger's
//! draft of NREL Guideline DG03 (2000).

pub mod bolts;
pub mod curve;
pub mod distribution;
mod elliptic;
pub mod friction;
pub mod gear;
mod geometry;
pub mod hertz;
pub mod life;
pub mod oscillation;
pub mod rainflow;
pub mod rated;
pub mod rating;
pub mod resultant;
mod rings;
mod roots;
pub mod shaft;
pub mod statics;
pub mod stepwise;
pub mod subsurface;
pub mod wind;

pub use geometry::{Element, Geometry, Loads, Steel};

#[cfg(any(test, feature = "internals"))]
#[cfg_attr(not(test), expect(dead_code, reason = "the benchmark needs only one"))]
pub mod examples;
