//! Spec and profile to named results, each able to show its formula, inputs and source.

mod bearing_kind;
mod calculation;
mod cases;
mod claims;
mod curves;
mod datum;
mod departures;
mod detail_facts;
mod duty_life;
mod equations;
mod geometry;
mod inputs;
mod kinds;
mod least_size;
mod model;
mod over_cases;
mod rating;
mod requirements;
mod resizing;
mod shaft;
mod sheet;
mod slewing;
mod static_safety;
mod stepwise;
mod unstated;

pub use calculation::Calculation;
pub use curves::{CaseFactor, Curves, DEFAULT_CURVE_LIFE, RingLoads};
pub use datum::{Datum, Fact, Gap, Known, List, Record};
pub use detail_facts::*;
pub use equations::SPEC as STATED;
pub use model::*;
pub use sheet::{Section, Sheet, Step};
pub use stepwise::BasicLives;
