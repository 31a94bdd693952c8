//! How each step reads on the calculation sheet. A test works every formula through and compares the result.
//!
//! Lengths are in mm, forces in N, moments in N·m and angles in degrees.

/// One kind of step.
#[derive(Clone, Copy)]
pub struct Equation {
    /// The fact's path; relative to the load case if it starts with a dot; empty for a step on the way.
    pub fact: &'static str,
    pub name: &'static str,
    /// `symbol = formula`, or only the symbol of a value that is given or looked up.
    pub formula: &'static str,
    pub source: &'static str,
}

impl Equation {
    /// The same step with another origin.
    pub const fn from(&self, source: &'static str) -> Equation {
        Equation { source, ..*self }
    }

    /// The same step as another fact, or as none.
    pub const fn giving(&self, fact: &'static str) -> Equation {
        Equation { fact, ..*self }
    }
}

macro_rules! equations {
    ($($id:ident $fact:literal, $name:literal, $formula:literal, $source:expr;)*) => {
        $(pub const $id: super::Equation = super::Equation { fact: $fact, name: $name, formula: $formula, source: $source };)*
    };
}

mod claimed_loads;
mod common;
mod distribution;
mod rated;
mod shaft;
mod slewing;
mod three_rows;

pub use claimed_loads::*;
pub use common::*;
pub use distribution::*;
pub use rated::*;
pub use shaft::*;
pub use slewing::*;
pub use three_rows::*;

pub const SPEC: &str = "Spec";
pub const PROFILE: &str = "Profile";
pub const ASSUMED: &str = "Assumed";
