//! Cylindrical rollers on a shaft.

use crate::facts::bearing_kind::{BearingKind, BearingResults};
use crate::facts::geometry::{Arrangement, roller};
use crate::facts::inputs::Inputs;
use crate::facts::shaft::{self, Layout};
use crate::facts::{Required, Sheet};
use crate::spec::Series;
use crate::units::Angle;

pub struct CylindricalRoller;

const ARRANGEMENT: Arrangement = Arrangement { element: roller, sets_per_circle: 1.0, fixed_angle: Some(Angle(0.0)) };

impl BearingKind for CylindricalRoller {
    fn calculate(&self, sheet: &mut Sheet, inputs: Inputs, required: &Required) -> BearingResults {
        let main = shaft::main_bearing(sheet, inputs, &ARRANGEMENT);
        let series = inputs.spec.bearing.series;
        if series.is_none() {
            let text = "bearing.series is not stated: the misalignment is held to that of the wide series, 0.0005 rad";
            sheet.assume("bearing", text);
        }
        let is_narrow = matches!(series, Some(Series::S200 | Series::S300));
        let main = main.tolerating(sheet, if is_narrow { 0.001 } else { 0.0005 });
        shaft::calculate(sheet, inputs, required, main, Layout::Cylindrical)
    }
}
