//! The jobs of the browser page, on files that are held in memory. The other side is web/src/protocol.ts.

mod demands;
mod desk;
mod details;
mod edit;
mod field;
mod file_kind;
mod findings;
mod form;
mod open_files;
mod overview;
mod plain;
mod products;
mod request;
mod sheet;
mod stated;
#[cfg(test)]
mod tests;
mod trial;

pub use desk::Desk;
pub use request::answer;
