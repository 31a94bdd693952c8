//! The spec, format 1: the rows of a three-row bearing, the rings and the gear.
#![expect(dead_code, reason = "some fields are here for the schema: rules read them from the tree")]

use schemars::JsonSchema;
use serde::Deserialize;

use crate::document::any_scalar;
use crate::units::{Energy, Force, Length, Temperature};

/// In one row.
pub const MOST_ELEMENTS: u32 = 2000;

#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct RollerRow {
    /// The diameter of the circle through the centres of this row's rollers.
    #[schemars(extend("x-worst" = "low", "x-both-ends" = true))]
    pub pitch_diameter: Option<Length>,
    /// The diameter of a roller.
    #[schemars(extend("x-worst" = "low", "x-both-ends" = true))]
    pub element_diameter: Option<Length>,
    /// The length over which a roller carries load.
    #[schemars(extend("x-worst" = "low", "x-both-ends" = true))]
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

#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Rings {
    /// The steel and its condition, such as 42CrMo4 +QT.
    #[schemars(transform = any_scalar)]
    material: Option<String>,
    /// The least energy that a notched sample takes in the impact test.
    #[schemars(extend("x-worst" = "low"))]
    impact_energy: Option<Energy>,
    /// The temperature of that test.
    #[schemars(extend("x-worst" = "high", "x-signed" = true))]
    impact_temperature: Option<Temperature>,
    /// The quality class of the ultrasonic test, such as 3 of EN 10228-3.
    #[schemars(transform = any_scalar)]
    ultrasonic_class: Option<String>,
    /// The protection of the outer surfaces, such as zinc spray or C4 of ISO 12944.
    #[schemars(transform = any_scalar)]
    corrosion_protection: Option<String>,
    /// Whether the unhardened gap of each raceway is marked on its ring.
    soft_zone_marked: Option<bool>,
    /// The inspection certificate, such as 3.1 of EN 10204.
    #[schemars(transform = any_scalar)]
    certificate: Option<String>,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Gear {
    /// Whether the teeth are inside the inner ring or around the outer one.
    pub location: Option<GearLocation>,
    /// The gear's pitch diameter over its number of teeth. A bare number is in mm.
    #[schemars(extend("x-module" = true))]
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
