//! Why a job could not be done.

use std::fmt;

use crate::input::Refusal;

/// Why a job could not be done. It displays one line for each fault, with its place.
#[derive(Clone, Debug)]
pub struct Error(String);

impl Error {
    pub(super) fn new(refusal: impl Into<Refusal>) -> Self {
        Error(refusal.into().lines().join("\n"))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl std::error::Error for Error {}
