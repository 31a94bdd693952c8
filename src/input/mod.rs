//! Bytes to values and source positions: encodings, YAML, tables and simulator files.

mod bundle;
mod delimited;
mod files;
mod grid;
pub mod limits;
mod node;
pub mod series;
mod source;
mod text;
mod workbook;
mod yaml;

pub use bundle::{Bundle, Recorder};
pub use delimited::read_delimited;
pub use files::{Disk, Files, extension, is_yaml};
pub use grid::{Cell, Grid, HeaderTest, Row, split_heading};
pub use node::{Data, Entry, Node};
pub use source::{FileId, Location, Problem, Source, Sources, Span};
pub use text::decode;
pub use workbook::read_workbook;
pub use yaml::read_yaml;
