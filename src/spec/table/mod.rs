//! Turns the rows of a load table into load cases.

mod cells;
mod columns;
mod factors;
mod header;
mod heading;
mod motion;
mod notes;
mod read;
mod reference;
mod rows;
mod strays;
mod thousands;
mod vocabulary;

pub(super) use header::header_score;
pub(super) use read::read_cases;
pub(super) use reference::Reference;
