//! All that follows from one spec under one profile.

use std::sync::Arc;

use super::work::Work;
use super::{Datum, Facts, Gap, Known, Sheet, claims, departures, shaft, slewing};
use crate::document::Assumption;
use crate::spec::{BearingType, Loaded, Profile};

pub struct Calculation {
    pub loaded: Loaded,
    pub profile: Arc<Profile>,
    pub facts: Facts,
    pub assumptions: Vec<Assumption>,
    pub sheet: Sheet,
    /// For plots of a slewing bearing whose geometry is known.
    pub(super) model: Known<slewing::Model>,
}

impl Calculation {
    /// Computes every fact that the spec's values allow. `sheet` receives each step, if it is recording.
    pub fn new(loaded: Loaded, bearing_type: BearingType, profile: Arc<Profile>, sheet: Sheet) -> Self {
        let mut work = Work::new(&loaded, bearing_type, &profile, sheet);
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
        let Work { facts, assumptions, sheet, .. } = work;
        Calculation { loaded, profile, facts, assumptions, sheet, model }
    }

    /// The fact at `path`, or under `spec.` or `profile.` their value.
    pub fn datum(&self, path: &str) -> Datum<'_> {
        match path.split_once('.') {
            Some(("spec", key)) => Datum::from(&self.loaded.root).at(key),
            Some(("profile", key)) => Datum::from(&self.profile.root).at(key),
            _ => Datum::Record(&self.facts).at(path),
        }
    }
}
