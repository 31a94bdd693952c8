//! What the sources ask of a pitch or yaw bearing, and a spec may leave out.

use super::Sheet;
use super::inputs::Inputs;
use crate::spec::{BearingType, applies};

/// Each key, and what is taken for it.
const TAKEN: [(&str, &str); 4] = [
    ("bearing.filling_slot", "the rings are taken to have none"),
    ("bearing.coating", "the raceways are taken as uncoated"),
    ("lubrication.protects_against_water", "the grease is taken to do so"),
    ("lubrication.exercise.before_shutdown", "the bearing is taken to be exercised then too"),
];

pub(super) fn note(sheet: &mut Sheet, inputs: Inputs, bearing_type: BearingType) {
    for (path, taken) in TAKEN.into_iter().filter(|_| bearing_type.is_slewing()) {
        if inputs.loaded.root.at(path).is_none() && applies(path, bearing_type) {
            sheet.assume(path, [path, " is not stated: ", taken].concat());
        }
    }
}
