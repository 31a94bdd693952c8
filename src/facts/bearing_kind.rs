//! What differs between the types of bearing.

use super::departures::Standards;
use super::inputs::Inputs;
use super::rating::DynamicRating;
use super::slewing::Rings;
use super::{Facts, Known, Required, Sheet};
use crate::units::Force;

pub(super) trait BearingKind {
    fn calculate(&self, sheet: &mut Sheet, inputs: Inputs, required: &Required) -> BearingResults;
}

pub(super) struct BearingResults {
    /// All but those that every type works out alike: claims, departures and the ratings that would pass.
    pub facts: Facts,
    pub rating: DynamicRating,
    /// From the geometry, and never from a claim.
    pub computed_static: Known<Force>,
    pub standards: Standards,
    pub model: Known<Rings>,
}
