//! Simulators' file formats. Only the chosen channels are decoded, and no length in a header is trusted.

mod binary;
mod bladed;
mod hawc2;
mod lines;
mod read;
mod text;

pub use read::{foreign_format, read_series};
