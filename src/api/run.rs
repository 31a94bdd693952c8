//! A simulation that is held in memory.

use std::fmt;
use std::path::Path;
use std::sync::Arc;

use super::Error;
use crate::series::{self, Arrays, Bounds, Layout, Series};
use crate::units::Share;

/// The ring that the axes of a run's loads are fixed to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Frame {
    /// That on the hub or the tower.
    Fixed,
    /// That on the blade or the nacelle.
    Turning,
}

impl Frame {
    pub(super) fn internal(self) -> series::Frame {
        match self {
            Frame::Fixed => series::Frame::Fixed,
            Frame::Turning => series::Frame::Turning,
        }
    }
}

/// What a run stands for, as the column `use` of a table of runs says it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Purpose {
    /// The turbine makes power.
    Production {
        /// The run's share of the year, from 0 to 1. Without one, its wind decides.
        time: Option<f64>,
    },
    /// The turbine idles.
    Idling {
        /// The run's share of the year, from 0 to 1. Without one, it takes the winds outside the operating range.
        time: Option<f64>,
    },
    /// A start, a stop or the like.
    Event {
        /// How often it happens.
        per_year: f64,
    },
    /// It takes no time, and gives only the greatest loads.
    Extreme,
}

/// One simulation of one bearing, as arrays with a value for each time step. Cloning it copies none of them.
///
/// Arrays of unequal length, values that are not finite and time that runs backward are refused by the job that uses the
/// run, with its name, the array and the index.
#[derive(Clone)]
#[must_use]
pub struct Run {
    arrays: Arrays,
    name: Option<String>,
    purpose: Option<Purpose>,
    limit_factor: Option<f64>,
    skip: Option<f64>,
}

impl Run {
    /// From the time in s, the pitch or yaw angle in degrees, Fx, Fy and Fz in N, and Mx and My in N·m.
    ///
    /// The z axis is the bearing's. As in OpenFAST, a blade's pitch grows clockwise about it, and the yaw counterclockwise.
    pub fn new(time: Vec<f64>, angle: Vec<f64>, force: [Vec<f64>; 3], moment: [Vec<f64>; 2]) -> Self {
        let channels = force.into_iter().chain(moment).chain([angle]).collect();
        let series = Arc::new(Series { time, channels, remarks: Vec::new() });
        let arrays = Arrays { series, frame: series::Frame::Fixed, mean_wind: None };
        Run { arrays, name: None, purpose: None, limit_factor: None, skip: None }
    }

    /// Its name in results and errors. The default is `run 1`, `run 2` and so on.
    pub fn name(mut self, name: impl Into<String>) -> Self {
        self.name = Some(name.into());
        self
    }

    /// Its mean wind in m/s, which decides its share of the year.
    pub fn wind(mut self, mean: f64) -> Self {
        self.arrays.mean_wind = Some(mean);
        self
    }

    /// The ring that its loads' axes are fixed to. The default is [`Frame::Fixed`].
    pub fn frame(mut self, frame: Frame) -> Self {
        self.arrays.frame = frame.internal();
        self
    }

    /// What it stands for. Without this it is a seed of normal production, and is refused if it is unlike the others.
    pub fn purpose(mut self, purpose: Purpose) -> Self {
        self.purpose = Some(purpose);
        self
    }

    /// Its own safety factor on the limit loads.
    pub fn limit_factor(mut self, factor: f64) -> Self {
        self.limit_factor = Some(factor);
        self
    }

    /// Its own start-up to leave out.
    pub fn skip(mut self, seconds: f64) -> Self {
        self.skip = Some(seconds);
        self
    }

    /// Finds now what a job would refuse it for.
    ///
    /// # Errors
    ///
    /// If its arrays are unusable, or a setting makes no sense.
    pub fn validate(&self) -> Result<(), Error> {
        self.arrays.check().and_then(|()| self.check_settings()).map_err(Error::new)
    }

    fn check_settings(&self) -> Result<(), String> {
        let (time, per_year) = match self.purpose {
            Some(Purpose::Production { time } | Purpose::Idling { time }) => (time, None),
            Some(Purpose::Event { per_year }) => (None, Some(per_year)),
            Some(Purpose::Extreme) | None => (None, None),
        };
        Bounds::TIME.check_setting("its time", time.map(|share| 100.0 * share))?;
        Bounds::PER_YEAR.check_setting("its count per year", per_year)?;
        Bounds::FACTOR.check_setting("its limit factor", self.limit_factor)?;
        Bounds::SKIP.check_setting("its time to skip", self.skip)
    }

    /// `index` is its place among the runs in memory.
    pub(super) fn internal(&self, index: usize) -> Result<series::Run, String> {
        let name = self.name.clone().unwrap_or_else(|| format!("run {}", index + 1));
        self.check_settings().map_err(|reason| format!("{name}: {reason}"))?;
        let purpose = match self.purpose {
            None => series::Purpose::BY_WIND,
            Some(Purpose::Production { time }) => series::Purpose::Production { time: time.map(Share) },
            Some(Purpose::Idling { time }) => series::Purpose::Idling { time: time.map(Share) },
            Some(Purpose::Event { per_year }) => series::Purpose::Event { per_year },
            Some(Purpose::Extreme) => series::Purpose::Extreme,
        };
        Ok(series::Run {
            purpose,
            factor: self.limit_factor,
            skip: self.skip,
            // Counted from the far end, where no table has lines.
            row: self.purpose.map(|_| usize::MAX - index),
            ..series::Run::new(Path::new(&name), Layout::InMemory(self.arrays.clone()))
        })
    }
}

impl fmt::Debug for Run {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let steps = self.arrays.series.time.len();
        formatter.debug_struct("Run").field("name", &self.name).field("steps", &steps).finish_non_exhaustive()
    }
}
