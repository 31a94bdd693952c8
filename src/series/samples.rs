//! A run as the samples that are solved one by one.

use super::channel_names::{Bearing, Frame};
use super::motion::Motion;
use super::options::Options;
use super::record::Record;
use crate::mechanics::stepwise::{Detail, Sample};
use crate::units::Angle;

pub struct Samples {
    pub each: Vec<Sample>,
    /// Of each sample, in seconds.
    pub times: Vec<f64>,
    /// The bearing is taken to turn on and on at the stated speed.
    pub turns_steadily: bool,
    pub detail: Detail,
}

impl Samples {
    /// `unknown_frame` is taken for the channels whose own is not known.
    pub fn of(record: &Record, options: &Options, unknown_frame: Frame, detail: Detail) -> Samples {
        let (time, loads) = (record.time(), record.loads());
        let angle = loads.angle();
        let motion = Motion::of(record, &loads, &angle, options);
        let moved = motion.angles(time, &angle);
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
        // A step without movement does no damage, but it may hold the greatest load.
        let is_solved = |step: &usize| detail == Detail::Full || *step == 0 || moved[*step] != moved[*step - 1];
        let solved: Vec<usize> = (0..time.len()).filter(is_solved).collect();
        Samples {
            each: solved.iter().copied().map(sample).collect(),
            times: solved.iter().map(|step| time[*step]).collect(),
            turns_steadily: motion.stated_speed.is_some_and(|rpm| rpm > 0.0),
            detail,
        }
    }
}
