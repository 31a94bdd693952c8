//! Writes audit reports, with copies of their inputs.

mod draft;
mod each;
mod excerpts;

pub use draft::{Draft, Report};
pub(super) use excerpts::{config_excerpt, table_excerpt, without_proven_name};
