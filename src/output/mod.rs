//! The output formats, each in a file or folder of its own. Nothing is calculated here.

pub mod compare;
mod concise;
mod conclusions;
pub mod curve;
pub mod duty;
mod escape;
pub mod excel;
pub mod form;
mod github;
mod human;
pub mod json;
mod junit;
pub mod life;
pub mod manual;
pub mod offered;
mod plot;
pub mod query;
pub mod report;
mod repository;
mod sarif;
mod snippet;
mod table;
pub mod wording;
pub mod yaml;

pub use concise::Concise;
pub use conclusions::conclusions;
pub use escape::printable;
pub use github::Github;
pub use human::Human;
pub use json::Json;
pub use junit::Junit;
pub use repository::Repository;
pub use sarif::Sarif;
pub use snippet::Terminal;
pub use wording::{assumptions, policy};

use crate::engine::{Assessment, Checker, Tally};

pub const VERSION: &str = env!("CARGO_PKG_VERSION");

/// A format of `check`. It comes in pieces, so that specs are written as they are done and memory stays flat.
pub trait Reporter: Sync {
    fn head(&self, _checker: &Checker) -> String {
        String::new()
    }

    fn spec(&self, assessment: &Assessment) -> String;

    /// Goes between two specs that are not empty.
    fn separator(&self) -> &'static str {
        ""
    }

    /// `follows_spec` tells whether any spec gave text.
    fn tail(&self, checker: &Checker, tally: &Tally, follows_spec: bool) -> String;
}
