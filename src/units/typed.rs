//! One type per kind of quantity, so that a force cannot be passed as a moment.

use std::borrow::Cow;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Deserializer};

use super::Kind;

/// A number whose kind is known from its type.
pub trait Measure: Copy {
    const KIND: Kind;

    /// The value in the base unit of its kind.
    fn get(self) -> f64;
}

impl Measure for f64 {
    const KIND: Kind = Kind::Number;

    fn get(self) -> f64 {
        self
    }
}

macro_rules! quantity_schema {
    ($name:ident, $kind:expr) => {
        impl JsonSchema for $name {
            fn schema_name() -> Cow<'static, str> {
                stringify!($name).into()
            }

            fn inline_schema() -> bool {
                true
            }

            fn json_schema(_: &mut SchemaGenerator) -> Schema {
                json_schema!({"type": "string", "x-quantity": $kind.name(), "examples": [$kind.example()]})
            }
        }
    };
}

macro_rules! measures {
    ($($(#[$doc:meta])* $name:ident: $kind:ident,)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd, Deserialize)]
        #[serde(transparent)]
        pub struct $name(pub f64);

        impl Measure for $name {
            const KIND: Kind = Kind::$kind;

            fn get(self) -> f64 {
                self.0
            }
        }

        quantity_schema!($name, Kind::$kind);
    )*};
}

measures! {
    /// Millimetres.
    Length: Length,
    /// Square millimetres.
    Area: Area,
    /// Newtons.
    Force: Force,
    /// Newton metres.
    Moment: Moment,
    /// Megapascals.
    Stress: Stress,
    /// Degrees.
    Angle: Angle,
    /// Hours.
    Hours: Time,
    /// A fraction of one.
    Share: Share,
    /// Hardness in HRC.
    Rockwell: Rockwell,
    /// Hardness in HB.
    Brinell: Brinell,
    /// Revolutions.
    Revolutions: Revolutions,
    /// Square millimetres per second.
    Viscosity: Viscosity,
    /// Kilograms.
    Mass: Mass,
    /// Joules.
    Energy: Energy,
    /// Degrees Celsius.
    Temperature: Temperature,
}

impl Angle {
    pub fn sin(self) -> f64 {
        self.0.to_radians().sin()
    }

    pub fn cos(self) -> f64 {
        self.0.to_radians().cos()
    }

    pub fn tan(self) -> f64 {
        self.0.to_radians().tan()
    }
}

impl Moment {
    /// The force that gives this moment on a lever of `arm`.
    pub fn over(self, arm: Length) -> Force {
        Force(self.0 * 1000.0 / arm.0)
    }
}

impl Force {
    /// The moment of this force on a lever of `arm`.
    pub fn times(self, arm: Length) -> Moment {
        Moment(self.0 * arm.0 / 1000.0)
    }
}

/// Revolutions or oscillations per minute; the unit it was written in tells which.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Speed {
    pub per_minute: f64,
    pub oscillating: bool,
}

impl Measure for Speed {
    const KIND: Kind = Kind::Speed;

    fn get(self) -> f64 {
        self.per_minute
    }
}

impl<'de> Deserialize<'de> for Speed {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let (per_minute, oscillating) = Deserialize::deserialize(deserializer)?;
        Ok(Speed { per_minute, oscillating })
    }
}

quantity_schema!(Speed, Kind::Speed);
