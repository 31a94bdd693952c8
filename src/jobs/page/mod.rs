//! The jobs of the browser page, on files that are held in memory. The other side is web/src/protocol.ts.

mod demands;
mod downloads;
mod edit;
mod editor;
mod field;
mod file_kind;
mod findings;
mod form;
mod json_tree;
mod load_tables;
mod open_files;
mod overview;
mod request;
mod stated_values;
#[cfg(test)]
mod tests;
mod trial;
mod workspace;

pub use request::answer;
pub use workspace::Workspace;
