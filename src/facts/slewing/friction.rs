//! The friction torque.

use crate::facts::over_cases::{all, greatest};
use crate::facts::{CaseFacts, Friction, Known, Sheet, equations as eq};
use crate::mechanics::{Loads, friction};
use crate::units::{Length, Moment};

#[derive(Clone, Copy)]
pub(in crate::facts) struct FrictionModel {
    pub pitch_diameter: Known<Length>,
    pub coefficient: f64,
}

impl FrictionModel {
    /// The running torque in one case.
    pub fn torque(self, sheet: &mut Sheet, loads: Loads) -> Known<Moment> {
        let diameter = self.pitch_diameter?;
        let inputs = [self.coefficient, diameter.0, loads.moment.0, loads.axial.0, loads.radial.0];
        Ok(sheet.put(&eq::TORQUE, friction::running_torque(loads, diameter, self.coefficient), &inputs))
    }
}

pub(in crate::facts) fn friction(sheet: &mut Sheet, duty: &Known<Vec<CaseFacts>>) -> Friction {
    sheet.topic("Friction");
    let running_torque = all(duty, |case| case.torque).map(|torques| {
        sheet.put_over(&eq::RUNNING_TORQUE, Moment(greatest(&torques)), &[], torques.iter().map(|torque| [torque.0]))
    });
    let starting_torque = running_torque
        .map(|running| sheet.put(&eq::STARTING_TORQUE, Moment(friction::STARTING_FACTOR * running.0), &[running.0]));
    Friction { running_torque, starting_torque }
}
