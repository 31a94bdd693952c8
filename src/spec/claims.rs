//! The spec, format 1: the supplier's own figures.
#![expect(dead_code, reason = "some fields are here for the schema: rules read them from the tree")]

use schemars::JsonSchema;
use serde::Deserialize;

use super::{ElementLoads, LoadCurve};
use crate::units::{Force, Hours, Length, Moment};

#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Claims {
    /// The dynamic load rating: axial for a slewing bearing, radial for a shaft bearing, and for all rows together.
    pub dynamic_rating: Option<Force>,
    /// The life at which that rating is quoted: one million revolutions (C1, the default) or ninety million (C90).
    pub rating_basis: Option<RatingBasis>,
    /// The static load rating: axial for a slewing bearing, radial for a shaft bearing.
    pub static_rating: Option<Force>,
    /// The dynamic radial rating Cr of a slewing bearing. It is shown, and never taken for the axial one.
    radial_dynamic_rating: Option<Force>,
    /// The static radial rating C0r of a slewing bearing.
    pub radial_static_rating: Option<Force>,
    /// The static rating M0 for a tilting moment.
    pub moment_rating: Option<Moment>,
    /// The maker's limiting load curve of the raceways: a list of points, or a table as `{file: PATH}`.
    pub load_curve: Option<LoadCurve>,
    /// The maker's limiting load curve of the bolts: a list of points, or a table as `{file: PATH}`.
    pub bolt_curve: Option<LoadCurve>,
    /// The dynamic rating of the paired bearing, on the same basis as the other.
    pub paired_dynamic_rating: Option<Force>,
    /// The static rating of the paired bearing.
    pub paired_static_rating: Option<Force>,
    /// The most by which the maker permits a flange to be out of flat, peak to peak.
    #[schemars(extend("x-worst" = "low"))]
    pub permitted_flatness: Option<Length>,
    /// The life under this spec's duty cycle, with all factors applied.
    #[schemars(extend("x-worst" = "floor"))]
    life: Option<Hours>,
    /// The static safety factor under this spec's limit loads.
    #[schemars(extend("x-worst" = "floor"))]
    static_safety_factor: Option<f64>,
    /// The torque that starts the bearing under the heaviest duty case.
    #[schemars(extend("x-worst" = "ceiling"))]
    torque: Option<Moment>,
    /// The torque that keeps it turning under the heaviest duty case.
    #[schemars(extend("x-worst" = "ceiling"))]
    running_torque: Option<Moment>,
    /// The load on each element in named load cases, as from a finite-element model: a table as `{file: PATH}`, or a list.
    pub element_loads: Option<ElementLoads>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
pub enum RatingBasis {
    C1,
    C90,
}
