//! Balls in grooves with two arcs each, in one row or two.

use crate::facts::bearing_kind::{BearingKind, BearingResults};
use crate::facts::geometry::{Arrangement, Keys};
use crate::facts::inputs::Inputs;
use crate::facts::slewing::{self, Design};
use crate::facts::{Gap, Known, Required, Sheet, equations as eq};
use crate::mechanics::Element;
use crate::mechanics::life::BALL_EXPONENT;
use crate::spec::Bearing;

pub struct FourPointBall;

impl BearingKind for FourPointBall {
    fn calculate(&self, sheet: &mut Sheet, inputs: Inputs, required: &Required) -> BearingResults {
        let design = Design {
            arrangement: Arrangement { element: ball, sets_per_circle: 1.0, fixed_angle: None },
            exponent: BALL_EXPONENT,
            friction: inputs.profile.ball_friction,
        };
        slewing::calculate(sheet, inputs, required, &design)
    }
}

fn ball(sheet: &mut Sheet, bearing: &Bearing, _: &Keys) -> Known<Element> {
    let (inner, outer) = (bearing.inner_groove_conformity, bearing.outer_groove_conformity);
    let (inner_conformity, outer_conformity) = match (bearing.groove_conformity, inner, outer) {
        (Some(both), _, _) => (both, both),
        (None, Some(inner), Some(outer)) => (inner, outer),
        (None, Some(_), None) => return Err(&Gap::Unstated("bearing.outer_groove_conformity")),
        (None, None, Some(_)) => return Err(&Gap::Unstated("bearing.inner_groove_conformity")),
        (None, None, None) => return Err(&Gap::Unstated("bearing.groove_conformity")),
    };
    let looser = sheet.put(&eq::CONFORMITY, inner_conformity.max(outer_conformity), &[]);
    if inner_conformity != outer_conformity {
        let text = format!("ratings and contact stresses use the looser groove, {looser}, for both rings");
        sheet.assume("bearing.inner_groove_conformity", text);
    }
    Ok(Element::Ball { inner_conformity, outer_conformity })
}
