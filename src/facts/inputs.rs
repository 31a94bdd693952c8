//! What a calculation starts from.

use crate::input::Node;
use crate::spec::{ProfileValues, Spec};
use crate::units::{Measure, UnitChoice};

#[derive(Clone, Copy)]
pub(super) struct Inputs<'a> {
    pub spec: &'a Spec,
    /// The spec with its places.
    pub root: &'a Node,
    pub profile: &'a ProfileValues,
    pub units: &'a UnitChoice,
}

impl Inputs<'_> {
    /// In the unit that the spec's author uses.
    pub fn show<T: Measure>(&self, value: T) -> String {
        self.units.unit(T::KIND).show(value.get(), 5)
    }
}
