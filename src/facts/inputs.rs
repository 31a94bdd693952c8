//! What a calculation starts from.

use super::{Gap, Known};
use crate::spec::{Loaded, ProfileValues, Spec};
use crate::units::{Hours, Measure};

#[derive(Clone, Copy)]
pub(super) struct Inputs<'a> {
    pub spec: &'a Spec,
    /// The spec with its places and units.
    pub loaded: &'a Loaded,
    pub profile: &'a ProfileValues,
    pub extent: Extent,
    pub experience: Option<Experience>,
}

/// How long a proven bearing has served, and how long the method gives it.
#[derive(Clone, Copy)]
pub(super) struct Experience {
    pub service: Hours,
    pub life: Known<Hours>,
}

/// How much of a calculation will be read.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Extent {
    Whole,
    /// Of a geometry that is only tried: the life and the static safety that are judged, also with the clearance.
    LifeAndSafety,
}

/// The gap of a fact that lies outside a calculation's extent.
pub(super) const NOT_ASKED: &Gap = &Gap::Undefined("it is not asked for");

impl Inputs<'_> {
    pub fn is_whole(&self) -> bool {
        self.extent == Extent::Whole
    }

    /// Whether the shear in the core will be read, and so the duty cases' stresses.
    pub fn reads_core(&self) -> bool {
        self.is_whole() || self.profile.core_fatigue_reduces_life
    }

    /// The result of `work`, which life and static safety do not need.
    pub fn if_whole<T>(&self, work: impl FnOnce() -> Known<T>) -> Known<T> {
        if self.is_whole() { work() } else { Err(NOT_ASKED) }
    }

    /// In the unit that the spec's author uses.
    pub fn show<T: Measure>(&self, value: T) -> String {
        self.loaded.units.unit(T::KIND).show(value.get(), 5)
    }
}
