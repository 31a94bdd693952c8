//! What follows from a slewing bearing's geometry and steel, before any load.

use super::friction::FrictionModel;
use super::model::Model;
use super::raceway::{Hardening, Raceway, Surface};
use super::ratings;
use crate::facts::geometry::{self, Arrangement, BEARING};
use crate::facts::inputs::Inputs;
use crate::facts::over_cases::known;
use crate::facts::rating::{DynamicRating, dynamic_rating};
use crate::facts::{Fact, Gap, GeometryFacts, Known, Sheet, equations as eq};
use crate::mechanics::oscillation;
use crate::spec::LoadMethod;
use crate::units::{Angle, Force, Length};

/// What sets one type with a single set of raceways apart from another.
pub(in crate::facts) struct Design {
    pub arrangement: Arrangement,
    /// Of the life.
    pub exponent: f64,
    /// The profile's coefficient.
    pub friction: f64,
}

pub(super) struct SlewingBearing<'a> {
    pub model: Known<Model>,
    pub geometry: GeometryFacts,
    pub surface: Surface,
    pub rating: DynamicRating,
    pub static_rating: Known<Force>,
    pub critical_angle: Known<Angle>,
    /// The loads need no more of the geometry than this.
    pub pitch_diameter: Known<Length>,
    pub moment_factor: f64,
    pub friction: FrictionModel,
    pub distribution_decides: bool,
    /// Off where only the hand formulas' results will be read.
    pub solves_loads: bool,
    pub inputs: Inputs<'a>,
}

impl<'a> SlewingBearing<'a> {
    pub fn new(sheet: &mut Sheet, inputs: Inputs<'a>, design: &Design) -> Self {
        let Inputs { spec, profile, .. } = inputs;
        sheet.topic("Bearing");
        let measured = geometry::measure(sheet, &spec.bearing, BEARING, &design.arrangement);
        let geometry = measured.geometry;
        let pitch_diameter = spec.bearing.pitch_diameter.ok_or(&Gap::Unstated("bearing.pitch_diameter"));
        let hardening = Hardening::new(sheet, inputs);
        let moment_factor = sheet.chosen(&eq::MOMENT_FACTOR, spec.method.moment_factor, profile.moment_factor);
        let coefficient = sheet.chosen(&eq::FRICTION, spec.method.friction_coefficient, design.friction);

        sheet.topic("Contact");
        let raceway = geometry.map(|geometry| Raceway::new(sheet, geometry, profile.steel()));

        sheet.topic("Ratings");
        let basis = ratings::ball_basis(sheet, inputs);
        let computed = geometry.map(|geometry| ratings::dynamic_axial(sheet, &geometry, basis));
        let rating = dynamic_rating(sheet, computed, &spec.claims, design.exponent);
        let critical_angle =
            geometry.map(|it| sheet.put(&eq::CRITICAL_ANGLE, oscillation::critical_angle(&it), &[it.z(), it.gamma()]));
        let static_rating = geometry.map(|geometry| ratings::static_axial(sheet, &geometry, profile.steel()));
        let surface = hardening.surface(sheet, geometry);

        let model = raceway.map(|raceway| Model::new(sheet, inputs, raceway, basis));
        let axial_clearance = model.as_ref().map_or(Fact::blank(), |model| Ok(model.ring.axial_clearance));
        let distribution_decides = spec.method.loads == Some(LoadMethod::Distribution);
        SlewingBearing {
            model,
            geometry: GeometryFacts { axial_clearance, ..measured.facts },
            surface,
            rating,
            static_rating,
            critical_angle,
            pitch_diameter,
            moment_factor,
            friction: FrictionModel { pitch_diameter, coefficient },
            distribution_decides,
            solves_loads: inputs.is_whole() || distribution_decides || axial_clearance != Ok(Length(0.0)),
            inputs,
        }
    }

    pub fn model(&self) -> Known<&Model> {
        known(&self.model)
    }

    pub fn raceway(&self) -> Known<&Raceway> {
        Ok(&self.model()?.raceway)
    }
}
