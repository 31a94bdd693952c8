//! A run as the samples that are solved one by one.

use super::channel_names::{Bearing, Frame};
use super::options::Options;
use super::record::Record;
use super::reduce::Motion;
use crate::mechanics::rainflow;
use crate::mechanics::stepwise::Sample;
use crate::units::Angle;

pub struct Samples {
    pub each: Vec<Sample>,
    /// The run holds the bearing still, and it is taken to turn on and on at a given speed.
    pub turns_steadily: bool,
}

impl Samples {
    /// `unknown_frame` is taken for the channels whose own is not known.
    pub fn of(record: &Record, options: &Options, unknown_frame: Frame) -> Samples {
        let (time, loads) = (record.time(), record.loads());
        let angle = record.angle().unwrap_or_else(|| vec![0.0; time.len()].into());
        let motion = Motion::of(&angle, options);
        let speed = options.speed_if_held.filter(|speed| motion.is_held && *speed > 0.0);
        let moved = match speed {
            Some(rpm) => time.iter().map(|now| angle[0] + 6.0 * rpm * (now - time[0])).collect(),
            None => rainflow::steadied(&angle, &motion.turns),
        };
        // Toward feather a blade turns clockwise about its z axis.
        let sense = if loads.place == Bearing::Yaw { 1.0 } else { -1.0 };
        let in_fixed_frame = |frame: Frame, x: f64, y: f64, step: usize| {
            if frame == Frame::Fixed || (frame == Frame::Unknown && unknown_frame == Frame::Fixed) {
                return [x, y];
            }
            let (sin, cos) = (sense * angle[step]).to_radians().sin_cos();
            [x * cos - y * sin, x * sin + y * cos]
        };
        let sample = |step: usize| {
            let [fx, fy] = in_fixed_frame(loads.force_frame, loads.fx[step], loads.fy[step], step);
            let moment = in_fixed_frame(loads.moment_frame, loads.mx[step], loads.my[step], step);
            Sample { turned: Angle(sense * moved[step]), force: [fx, fy, loads.fz[step]], moment }
        };
        Samples { each: (0..time.len()).map(sample).collect(), turns_steadily: speed.is_some() }
    }
}
