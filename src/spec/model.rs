//! The spec, format 1: the bearing and its loads. Doc comments here become the schema's descriptions.
//!
//! Nearly every field is optional, because a spec may be split over files, and because a missing input makes a
//! check `unchecked` rather than the file invalid.
#![expect(dead_code, reason = "some fields are here for the schema: rules and validation read them from the tree")]

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Deserialize;
use serde::de::IgnoredAny;

use super::{
    AxialRow, Bolts, CaseList, Claims, Drive, Gear, Lubrication, MOST_ELEMENTS, Method, Requirements, Rings, RollerRow,
    Seals, Separators,
};
use crate::document::{any_scalar, numeric_choices};
use crate::units::{Angle, Brinell, Force, Length, Mass, Rockwell};

/// A purchase specification of one bearing.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(title = "slewcheck spec, format 1")]
pub struct Spec {
    /// Where an editor finds the schema of this file.
    #[serde(rename = "$schema")]
    schema: Option<String>,
    /// The format of this file. Write `slewcheck: 1`.
    #[schemars(range(min = 1, max = 1))]
    slewcheck: u32,
    /// A name for reports. It is not inherited.
    #[schemars(transform = any_scalar)]
    pub name: Option<String>,
    /// Who makes the offer.
    #[schemars(transform = any_scalar)]
    pub supplier: Option<String>,
    /// Another spec to take in, relative to this file. It adds values and never overrides them.
    extends: Option<String>,
    /// Marks a buyer's half of a spec, which is validated and not judged. It is not inherited.
    #[serde(default)]
    pub template: bool,
    /// The method to follow: dg03-2009 (the default) or dg03-2000; for shafts abma-11 (the default) or timken-1984.
    pub profile: Option<String>,
    /// Where the bearing works.
    pub application: Option<Application>,
    /// The bearing's type and inner geometry.
    #[serde(default)]
    pub bearing: Bearing,
    /// The tapered roller bearing that opposes `bearing` on the same shaft.
    pub paired_bearing: Option<Bearing>,
    /// The hardening of the raceways.
    #[serde(default)]
    pub heat_treatment: HeatTreatment,
    /// The rings' steel and its testing. No rule judges these, but a tender's `demands` can.
    #[serde(default)]
    rings: Rings,
    /// What the bearing is fixed to.
    #[serde(default)]
    pub mounting: Mounting,
    /// The loads at the bearing's centre.
    #[serde(default)]
    pub loads: Loads,
    /// What the buyer demands. The profile supplies what is left out.
    #[serde(default)]
    pub requirements: Requirements,
    /// What an offer's values must lie in: by key, such as `bearing.height`, a range, a bound or a list of choices.
    #[schemars(with = "Option<BTreeMap<String, serde_json::Value>>")]
    demands: Option<IgnoredAny>,
    /// The pitch or yaw drive.
    #[serde(default)]
    pub drive: Drive,
    /// The teeth on one of the rings, if it has any.
    pub gear: Option<Gear>,
    /// The bolts, one entry for each ring.
    #[serde(default)]
    pub bolts: Vec<Bolts>,
    /// The grease or oil, and how it is spread.
    #[serde(default)]
    pub lubrication: Lubrication,
    /// The seals.
    #[serde(default)]
    seals: Seals,
    /// What keeps the rolling elements apart.
    #[serde(default)]
    separators: Separators,
    /// Departures from the profile. Each is reported.
    #[serde(default)]
    pub method: Method,
    /// The supplier's own figures, which are recomputed.
    #[serde(default)]
    pub claims: Claims,
    /// A company's own fields, for its own rules.
    #[schemars(with = "Option<BTreeMap<String, serde_json::Value>>")]
    custom: Option<IgnoredAny>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Application {
    Pitch,
    Yaw,
    Shaft,
}

impl Application {
    pub fn name(self) -> &'static str {
        ["pitch", "yaw", "shaft"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum BearingType {
    FourPointBall,
    CrossRoller,
    ThreeRowRoller,
    TaperedRoller,
    CylindricalRoller,
}

impl BearingType {
    pub const ALL: [BearingType; 5] =
        [Self::FourPointBall, Self::CrossRoller, Self::ThreeRowRoller, Self::TaperedRoller, Self::CylindricalRoller];

    pub fn name(self) -> &'static str {
        ["four-point-ball", "cross-roller", "three-row-roller", "tapered-roller", "cylindrical-roller"][self as usize]
    }

    /// The type that a cell names, as in `Four point contact ball bearing` or `Crossed roller`.
    pub fn named(text: &str) -> Option<BearingType> {
        let lower = text.to_lowercase();
        let usual = |word| match word {
            "4" => "four",
            "3" | "triple" => "three",
            "crossed" => "cross",
            "taper" => "tapered",
            "balls" | "rollers" | "rows" | "bearings" | "rings" => str::trim_end_matches(word, 's'),
            _ => word,
        };
        let mut words: Vec<&str> = lower.split([' ', '-', '_']).map(usual).collect();
        words.retain(|word| !["", "contact", "bearing", "slewing", "ring"].contains(word));
        // The kind of element may be left out, but not the design.
        let name = words.join("-");
        let is_it = |it: &BearingType| {
            it.name() == name || it.name().rsplit_once('-').is_some_and(|(design, _)| design == name)
        };
        Self::ALL.into_iter().find(is_it)
    }

    /// The types that can serve in `application`; all, if that is not known.
    pub fn fitting(application: Option<Application>) -> impl Iterator<Item = BearingType> + Clone {
        let fits = move |it: &Self| application.is_none_or(|used| it.is_slewing() != (used == Application::Shaft));
        Self::ALL.into_iter().filter(fits)
    }

    pub fn is_slewing(self) -> bool {
        matches!(self, Self::FourPointBall | Self::CrossRoller | Self::ThreeRowRoller)
    }
}

#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Bearing {
    /// The design. An eight-point bearing is a four-point-ball with two rows.
    pub r#type: Option<BearingType>,
    /// The maker's name for this bearing, as in its catalogue.
    #[schemars(transform = any_scalar)]
    pub designation: Option<String>,
    /// Rows of rolling elements; 1 if left out. Crossed rollers form one row.
    #[schemars(range(min = 1, max = 4))]
    pub rows: Option<u32>,
    /// The diameter of the circle through the centres of the elements.
    #[schemars(extend("x-worst" = "low", "x-both-ends" = true))]
    pub pitch_diameter: Option<Length>,
    /// The diameter of a ball or roller; of a tapered roller, the mean.
    #[schemars(extend("x-worst" = "low", "x-both-ends" = true))]
    pub element_diameter: Option<Length>,
    /// The length over which a roller carries load.
    #[schemars(extend("x-worst" = "low", "x-both-ends" = true))]
    pub roller_length: Option<Length>,
    /// Elements in one row. Of cross rollers, count those that face one way: half of all.
    #[schemars(range(min = 3, max = MOST_ELEMENTS))]
    pub elements_per_row: Option<u32>,
    /// The nominal contact angle; of a tapered bearing, half the cup's included angle.
    #[schemars(extend("x-worst" = "low", "x-both-ends" = true, "minimum" = 0, "exclusiveMaximum" = 90))]
    pub contact_angle: Option<Angle>,
    /// The groove's radius over the ball's diameter, such as 0.53 or 53 %.
    #[schemars(extend("x-worst" = "high", "x-both-ends" = true, "exclusiveMinimum" = 0.5, "maximum" = 1))]
    pub groove_conformity: Option<f64>,
    /// The inner ring's conformity, where the two rings differ.
    #[schemars(extend("x-worst" = "high", "x-both-ends" = true, "exclusiveMinimum" = 0.5, "maximum" = 1))]
    pub inner_groove_conformity: Option<f64>,
    /// The outer ring's conformity, where the two rings differ.
    #[schemars(extend("x-worst" = "high", "x-both-ends" = true, "exclusiveMinimum" = 0.5, "maximum" = 1))]
    pub outer_groove_conformity: Option<f64>,
    /// The contact angle at which the groove ends, measured like `contact_angle`.
    #[schemars(extend("x-worst" = "low", "maximum" = 90))]
    pub groove_edge_angle: Option<Angle>,
    /// The axial distance between two rows, centre to centre.
    #[schemars(extend("x-worst" = "low", "x-both-ends" = true))]
    pub row_spacing: Option<Length>,
    /// The axial row of a three-row bearing whose ratings are quoted, usually the larger.
    pub main_row: Option<RollerRow>,
    /// The axial row that opposes it.
    pub counter_row: Option<RollerRow>,
    /// The row that carries the radial load.
    pub radial_row: Option<RollerRow>,
    /// The axial row on which the axial load presses. If left out, the worse of the two counts.
    pub thrust_on: Option<AxialRow>,
    /// The total axial play. Negative for preload.
    #[schemars(extend("x-worst" = "largest", "x-signed" = true))]
    pub axial_clearance: Option<Length>,
    /// The total radial play. Negative for preload.
    #[schemars(extend("x-worst" = "largest", "x-signed" = true))]
    pub diametral_clearance: Option<Length>,
    /// Whether the balls are put in through a slot in the raceway's side, which lowers the dynamic rating.
    pub filling_slot: Option<bool>,
    /// The raceways' coating against fretting, such as thin dense chrome; or none.
    #[schemars(transform = any_scalar)]
    pub coating: Option<String>,
    /// The greatest diameter of the whole bearing, over any teeth.
    #[schemars(extend("x-worst" = "high"))]
    pub outer_diameter: Option<Length>,
    /// The least diameter of the opening through the whole bearing, inside any teeth.
    #[schemars(extend("x-worst" = "low"))]
    pub inner_diameter: Option<Length>,
    /// The overall height of the bearing, along its axis.
    #[schemars(extend("x-worst" = "high"))]
    height: Option<Length>,
    /// The mass of the whole bearing.
    #[schemars(extend("x-worst" = "high"))]
    mass: Option<Mass>,
    /// The bore of a shaft bearing.
    #[schemars(extend("x-worst" = "high"))]
    pub bore: Option<Length>,
    /// The steel of a shaft bearing. Under abma-11, case-carburized steel earns NTN's life factor.
    pub steel: Option<SteelKind>,
    /// The dimension series of a cylindrical roller bearing, which sets the misalignment it tolerates.
    pub series: Option<Series>,
    /// The catalogue's limit on the thrust of a cylindrical roller bearing.
    #[schemars(extend("x-worst" = "low", "minimum" = 0))]
    pub thrust_limit: Option<Force>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum SteelKind {
    ThroughHardened,
    CaseCarburized,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[schemars(transform = numeric_choices)]
pub enum Series {
    #[serde(rename = "200")]
    S200,
    #[serde(rename = "300")]
    S300,
    #[serde(rename = "2200")]
    S2200,
    #[serde(rename = "2300")]
    S2300,
}

#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct HeatTreatment {
    /// The least hardness of the raceway, in HRC or HV.
    #[schemars(extend("x-worst" = "low", "maximum" = 70))]
    pub surface_hardness: Option<Rockwell>,
    /// The least hardness of the ring under the case, in HB, HV or HRC; or its tensile strength.
    #[schemars(extend("x-worst" = "low"))]
    pub core_hardness: Option<Brinell>,
    /// The least depth at which the hardness is still 50 HRC.
    #[schemars(extend("x-worst" = "low"))]
    pub case_depth: Option<Length>,
}

#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Mounting {
    /// What carries a pitch or yaw bearing. Its flexibility shortens the life.
    pub structure: Option<Structure>,
    /// The angle between the rings of a shaft bearing.
    #[schemars(extend("x-worst" = "high", "minimum" = 0))]
    pub misalignment: Option<Angle>,
    /// The most by which the flanges are out of flat, peak to peak.
    #[schemars(extend("x-worst" = "high", "minimum" = 0))]
    pub flatness: Option<Length>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Structure {
    Hub,
    TubularTower,
    LatticeTower,
}

#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Loads {
    /// The load cases of normal operation: a list, or a table as `{file: PATH}`.
    pub duty_cycle: Option<CaseList>,
    /// The extreme load cases, with their safety factors applied: a list, or a table as `{file: PATH}`.
    pub limit: Option<CaseList>,
}
