//! Writes audit reports, with copies of their inputs.

mod config_excerpt;
mod draft;
mod each;

pub(super) use config_excerpt::excerpt;
pub use draft::{Draft, Report};
