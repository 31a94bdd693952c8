//! One row of rollers that face two ways in turn.

use crate::facts::bearing_kind::{BearingKind, BearingResults};
use crate::facts::geometry::{Arrangement, roller};
use crate::facts::inputs::Inputs;
use crate::facts::slewing::{self, Design};
use crate::facts::{Required, Sheet};
use crate::mechanics::life::ROLLER_EXPONENT;

pub struct CrossRoller;

impl BearingKind for CrossRoller {
    fn calculate(&self, sheet: &mut Sheet, inputs: Inputs, required: &Required) -> BearingResults {
        let design = Design {
            arrangement: Arrangement { element: roller, sets_per_circle: 2.0, fixed_angle: None },
            exponent: ROLLER_EXPONENT,
            friction: inputs.profile.roller_friction,
        };
        slewing::calculate(sheet, inputs, required, &design)
    }
}
