//! Turns the rows of a load table into load cases.

mod case_rows;
mod cells;
mod columns;
mod factors;
mod header;
mod heading;
mod loose_loads;
mod motion;
mod read;
mod reference;
mod rows;
mod signs;
mod strays;
mod thousands;
mod unread;
mod vocabulary;

pub(super) use header::header_score;
pub(super) use read::read_cases;
pub(super) use reference::Reference;
