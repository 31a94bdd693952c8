//! Tapered rollers on a shaft: one row, several, or a pair of bearings.

use crate::facts::bearing_kind::{BearingKind, BearingResults};
use crate::facts::geometry::{Arrangement, roller};
use crate::facts::inputs::Inputs;
use crate::facts::shaft::{self, Layout, MainBearing};
use crate::facts::{Rating, Required, Sheet, equations as eq};
use crate::mechanics::shaft::{Taper, rows_factor};
use crate::spec::RatingMethod;
use crate::units::Force;

pub struct TaperedRoller;

const ARRANGEMENT: Arrangement = Arrangement { element: roller, sets_per_circle: 1.0, fixed_angle: None };

impl BearingKind for TaperedRoller {
    fn calculate(&self, sheet: &mut Sheet, inputs: Inputs, required: &Required) -> BearingResults {
        let is_timken = inputs.profile.method == RatingMethod::Timken;
        let main = shaft::main_bearing(sheet, inputs, &ARRANGEMENT);
        let rating = with_thrust_factors(sheet, &main, is_timken);
        let main = MainBearing { rating, ..main }.tolerating(sheet, 0.001);
        let layout = match (&inputs.spec.paired_bearing, main.support.rows) {
            (Some(paired), _) => Layout::Pair(shaft::paired_bearing(sheet, inputs, paired, &ARRANGEMENT)),
            (None, 1) => Layout::OneRow,
            (None, _) if is_timken => Layout::TwoRows,
            (None, _) => Layout::Whole,
        };
        shaft::calculate(sheet, inputs, required, main, layout)
    }
}

fn with_thrust_factors(sheet: &mut Sheet, main: &MainBearing, is_timken: bool) -> Rating {
    let support = &main.support;
    let k = support.angle.map(|angle| sheet.put(&eq::K, Taper::timken(angle).factor, &[angle.0]));
    let y = support.angle.map(|angle| sheet.put(&eq::Y, Taper::abma(angle).factor, &[angle.0]));
    let rows = if is_timken { rows_factor(support.rows) } else { f64::from(support.rows).powf(7.0 / 9.0) };
    let c90_thrust =
        main.rating.c90.and_then(|c90| Ok(sheet.put(&eq::THRUST_RATING, Force(c90.0 / rows / k?), &[c90.0, rows, k?])));
    Rating { k, y, c90_thrust, ..main.rating }
}
