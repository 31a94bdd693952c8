//! What a calculation starts from.

use crate::spec::{Loaded, ProfileValues, Spec};
use crate::units::Measure;

#[derive(Clone, Copy)]
pub(super) struct Inputs<'a> {
    pub spec: &'a Spec,
    /// The spec with its places and units.
    pub loaded: &'a Loaded,
    pub profile: &'a ProfileValues,
    /// Off where only the hand formulas' results will be read.
    pub solves_loads: bool,
}

impl Inputs<'_> {
    /// In the unit that the spec's author uses.
    pub fn show<T: Measure>(&self, value: T) -> String {
        self.loaded.units.unit(T::KIND).show(value.get(), 5)
    }
}
