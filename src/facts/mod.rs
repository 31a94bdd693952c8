//! Spec and profile to named results, each able to show its formula, inputs and source.

mod claims;
mod curves;
mod datum;
mod departures;
pub mod duty_cycle;
mod equations;
mod model;
mod shaft;
mod sheet;
mod slewing;
mod work;

pub use curves::{CaseFactor, Curves, DEFAULT_CURVE_LIFE};
pub use datum::{Datum, Fact, Gap, Known, List, Record};
pub use equations::SPEC as STATED;
pub use model::*;
pub use sheet::{Section, Sheet, Step};

use crate::spec::{Assumption, BearingType, Loaded, Profile};
use work::Work;

/// All that follows from one spec under one profile.
pub struct Derived {
    pub facts: Facts,
    pub assumptions: Vec<Assumption>,
    pub sheet: Sheet,
    /// For plots of a slewing bearing whose geometry is known.
    model: Known<slewing::Model>,
}

/// Computes every fact that the spec's values allow. `sheet` receives each step, if it is recording.
pub fn derive(loaded: &Loaded, bearing_type: BearingType, profile: &Profile, sheet: Sheet) -> Derived {
    let mut work = Work::new(loaded, bearing_type, profile, sheet);
    work.requirements();
    let model = if bearing_type.is_slewing() {
        slewing::derive(&mut work)
    } else {
        shaft::derive(&mut work);
        Err(&Gap::Undefined("load curves are drawn for pitch and yaw bearings only"))
    };
    work.required_ratings();
    claims::derive(&mut work);
    departures::derive(&mut work);
    Derived { facts: work.facts, assumptions: work.assumptions, sheet: work.sheet, model }
}
