//! The jobs of the browser page, on files that are held in memory. The other side is web/src/protocol.ts.

mod desk;
mod details;
mod edit;
mod fields;
mod file_kind;
mod findings;
mod open_files;
mod overview;
mod plain;
mod products;
mod request;
mod sheet;
#[cfg(test)]
mod tests;
mod trial;

pub use desk::Desk;
pub use request::answer;
