//! Spec and profile to named results, each able to show its formula, inputs and source.

mod calculation;
mod claims;
mod curves;
mod datum;
mod departures;
mod equations;
mod model;
mod shaft;
mod sheet;
mod slewing;
mod work;

pub use calculation::Calculation;
pub use curves::{CaseFactor, Curves, DEFAULT_CURVE_LIFE};
pub use datum::{Datum, Fact, Gap, Known, List, Record};
pub use equations::SPEC as STATED;
pub use model::*;
pub use sheet::{Section, Sheet, Step};
