//! Each whole job on [`Files`](crate::input::Files), with no terminal, disk or clock of its own.

mod audit;
pub mod check;
pub mod compare;
pub mod curve;
pub mod duty;
pub mod file_names;
mod find_specs;
pub mod form;
pub mod init;
pub mod life;
#[cfg(any(test, feature = "page"))]
pub mod page;
pub mod query;
pub mod report;
pub mod verify;
