//! Bytes to values and source positions: encodings, YAML and tables.

mod bundle;
mod delimited;
mod disk;
mod disk_and_texts;
mod files;
mod grid;
pub mod limits;
mod memory;
mod node;
mod recorder;
mod refusal;
mod source;
mod text;
mod workbook;
mod yaml;

pub use bundle::{Bundle, Excerpt};
pub use delimited::read_delimited;
pub use disk::Disk;
pub use disk_and_texts::DiskAndTexts;
pub use files::{Content, Files, Found, Listing, as_listed, extension, is_ordinary_folder, is_yaml};
pub use grid::{Cell, Grid, HEADER_ROWS, HeaderTest, Row, split_heading};
pub use memory::Memory;
pub use node::{Data, Entry, Node, Spot};
pub use recorder::{Recorder, Roles};
pub use refusal::Refusal;
pub use source::{FileId, Location, Problem, ProblemKind, Source, Sources, Span, column_letters};
pub use text::decode;
pub use workbook::{WorkbookError, is_workbook, read_workbook};
pub use yaml::read_yaml;
