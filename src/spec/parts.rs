//! The spec, format 1: the rows of a three-row bearing, and the gear.
#![expect(dead_code, reason = "some fields are here for the schema: rules read them from the tree")]

use schemars::JsonSchema;
use serde::Deserialize;

use crate::units::{Force, Length};

/// In one row.
pub const MOST_ELEMENTS: u32 = 2000;

#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct RollerRow {
    /// The diameter of the circle through the centres of this row's rollers.
    #[schemars(extend("x-worst" = "low"))]
    pub pitch_diameter: Option<Length>,
    /// The diameter of a roller.
    #[schemars(extend("x-worst" = "low"))]
    pub element_diameter: Option<Length>,
    /// The length over which a roller carries load.
    #[schemars(extend("x-worst" = "low"))]
    pub roller_length: Option<Length>,
    /// The rollers in this row.
    #[schemars(range(min = 3, max = MOST_ELEMENTS))]
    pub elements_per_row: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum AxialRow {
    MainRow,
    CounterRow,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Gear {
    /// Whether the teeth are inside the inner ring or around the outer one.
    pub location: Option<GearLocation>,
    /// The gear's pitch diameter over its number of teeth.
    pub module: Option<Length>,
    /// The number of teeth around the whole ring.
    #[schemars(range(min = 10, max = 5000))]
    pub teeth: Option<u32>,
    /// The tangential force on a tooth that is permitted in normal running.
    #[schemars(extend("x-worst" = "low"))]
    running_force: Option<Force>,
    /// The greatest tangential force on a tooth that is permitted.
    #[schemars(extend("x-worst" = "low"))]
    greatest_force: Option<Force>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum GearLocation {
    Internal,
    External,
}
