//! The spec, format 1: requirements, non-rolling items and method.
#![expect(dead_code, reason = "some fields are here for the schema: rules and validation read them from the tree")]

use schemars::JsonSchema;
use serde::Deserialize;

use crate::document::{any_scalar, numeric_choices};
use crate::mechanics::bolts::{Class, Thread};
use crate::units::{Angle, Area, Force, Hours, Length, Moment, Share, Stress, Viscosity};

#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Requirements {
    /// The least fatigue life, in hours of operation.
    #[schemars(extend("x-worst" = "floor"))]
    pub life: Option<Hours>,
    /// The share of bearings that must reach that life.
    #[schemars(extend("x-worst" = "floor", "exclusiveMaximum" = 1))]
    pub reliability: Option<Share>,
    /// The least static safety factor under the limit loads.
    #[schemars(extend("x-worst" = "floor"))]
    pub static_safety_factor: Option<f64>,
}

#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Drive {
    /// The torque that the drive delivers about the bearing's axis.
    #[schemars(extend("x-worst" = "low"))]
    pub torque: Option<Moment>,
    /// The pinions that share that torque; 1 if left out.
    #[schemars(range(min = 1, max = 100))]
    pub pinions: Option<u32>,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Bolts {
    /// The ring that these bolts hold.
    pub ring: RingSide,
    /// How many there are.
    #[schemars(range(min = 1, max = 2000))]
    pub count: Option<u32>,
    /// The metric thread, such as M24, or M24x2 for a fine one.
    pub size: Option<String>,
    /// The property class of ISO 898-1.
    pub grade: Option<Grade>,
    /// The diameter of the circle through the bolts' centres.
    pub circle: Option<Length>,
    /// The least preload of one bolt, or a range from the least to the greatest.
    #[schemars(extend("x-worst" = "low", "minimum" = 0))]
    pub preload: Option<Force>,
    /// The greatest preload of one bolt, as in a maker's table for fitting, in place of `preload`.
    pub fitting_preload: Option<Force>,
    /// The greatest preload over the least, from the scatter of the tightening method.
    #[schemars(range(min = 1), extend("x-worst" = "high"))]
    pub tightening_factor: Option<f64>,
    /// The thread's stress area, in place of `size`, for bolts that are not metric.
    pub stress_area: Option<Area>,
    /// The proof stress, in place of `grade`, for bolts of another standard.
    #[schemars(extend("x-worst" = "low", "maximum" = 1500))]
    pub proof_stress: Option<Stress>,
}

impl Bolts {
    /// The thread that `size` names. In `M24x180` the second number is the bolt's length.
    pub fn thread(&self) -> Option<Thread> {
        let size = self.size.as_ref()?.to_lowercase().replace(' ', "").replace(',', ".");
        let mut numbers = size.strip_prefix('m')?.split(['x', '×']).map(|number| number.parse::<f64>().ok());
        let coarse = Thread::coarse(Length(numbers.next()??))?;
        match numbers.next().unwrap_or(Some(coarse.pitch.0))? {
            pitch if (0.5..=coarse.pitch.0).contains(&pitch) => Some(Thread { pitch: Length(pitch), ..coarse }),
            length => (length >= coarse.diameter.0).then_some(coarse),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum RingSide {
    Inner,
    Outer,
}

#[derive(Clone, Copy, Debug, Deserialize, JsonSchema)]
#[schemars(transform = numeric_choices)]
pub enum Grade {
    #[serde(rename = "8.8")]
    G8_8,
    #[serde(rename = "10.9")]
    G10_9,
    #[serde(rename = "12.9")]
    G12_9,
}

impl Grade {
    pub fn class(self) -> Class {
        [Class::C8_8, Class::C10_9, Class::C12_9][self as usize]
    }
}

#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Lubrication {
    /// The name or kind of the grease.
    #[schemars(transform = any_scalar)]
    grease: Option<String>,
    /// Its additives. The guideline asks for anti-wear (or AW) and extreme-pressure (or EP).
    additives: Option<Vec<String>>,
    /// Whether its maker rates it for oscillating motion.
    rated_for_oscillation: Option<bool>,
    /// Whether it protects the raceways against water that gets in.
    protects_against_water: Option<bool>,
    /// The regular large movement that spreads the grease again.
    exercise: Option<Exercise>,
    /// The oil's viscosity at the operating temperature of a shaft bearing.
    #[schemars(extend("x-worst" = "low"))]
    viscosity: Option<Viscosity>,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct Exercise {
    /// How far the bearing is turned.
    #[schemars(extend("x-worst" = "low"))]
    angle: Option<Angle>,
    /// The time between two such movements.
    #[schemars(extend("x-worst" = "high"))]
    interval: Option<Hours>,
    /// Whether it is also made before a planned shutdown.
    before_shutdown: Option<bool>,
}

#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Seals {
    /// How the bearing is sealed.
    r#type: Option<SealType>,
    /// The seals' material.
    #[schemars(transform = any_scalar)]
    material: Option<String>,
    /// Whether that material is declared compatible with the grease.
    compatible_with_grease: Option<bool>,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum SealType {
    Integral,
    External,
    Both,
    None,
}

#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Separators {
    /// Spacers between neighbours, a cage, or none for a full complement.
    r#type: Option<SeparatorType>,
    /// Their material.
    #[schemars(transform = any_scalar)]
    material: Option<String>,
    /// Whether that material is declared compatible with the grease.
    compatible_with_grease: Option<bool>,
    /// Whether the spacers have a steel plate in them.
    reinforced: Option<bool>,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum SeparatorType {
    Spacers,
    Cage,
    None,
}

#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Method {
    /// The moment's weight in the equivalent load: 2 in the guideline, 2.5 after Menck et al.
    pub moment_factor: Option<f64>,
    /// The life factor for lubrication and operating conditions, a3.
    #[schemars(range(max = 50))]
    pub lubrication_factor: Option<f64>,
    /// The life factor for the flexibility of the supporting structure.
    #[schemars(range(max = 1))]
    pub structure_factor: Option<f64>,
    /// The coefficient of running friction.
    #[schemars(range(max = 1))]
    pub friction_coefficient: Option<f64>,
    /// The shear stress at which the core yields, in place of the one from its hardness.
    pub yield_shear: Option<Stress>,
    /// The shear stress that the core endures, in place of the one from its hardness.
    pub fatigue_shear: Option<Stress>,
    /// Which element loads decide the verdict: those of the hand formulas (the default), or the solved distribution.
    pub loads: Option<LoadMethod>,
    /// The life factor of a shaft bearing for its material, a2.
    #[schemars(range(max = 50))]
    pub material_factor: Option<f64>,
    /// The life factor of a shaft bearing for running on after the first spall, a4.
    #[schemars(range(max = 50))]
    pub useful_life_factor: Option<f64>,
    /// A bearing that has served in the buyer's fleet. Every life is raised by as much as the method underrates that one.
    pub proven_by: Option<ProvenBy>,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ProvenBy {
    /// The spec of that bearing with its own loads, relative to this file.
    file: String,
    /// The time for which the required share of those bearings has run without raceway fatigue.
    #[schemars(extend("x-worst" = "floor"))]
    pub service: Hours,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum LoadMethod {
    Formula,
    Distribution,
}
