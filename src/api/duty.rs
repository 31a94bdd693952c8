//! From simulated time series to a duty cycle.

use std::fmt;
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use super::checker::path_list;
use super::{Error, Files, Run};
use crate::series::{self, LoadSet, Options, Position, Role, StopSignal};
use crate::units::Angle;
use crate::{input, jobs, output};

/// Reduces simulator output to a duty cycle and limit cases. Each setting is that of a flag of `slewcheck duty`, and
/// has its default.
///
/// ```
/// use slewcheck::{Files, Reducer};
///
/// # fn main() -> Result<(), slewcheck::Error> {
/// let cycle = Reducer::new().bin_width(4.0).reduce(&Files::on_disk(), ["examples/series"])?;
/// assert!(cycle.to_yaml().contains("duty_cycle:"));
/// # Ok(())
/// # }
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Reducer {
    options: Options,
    /// Their roles are looked up by `reduce`, which can fail.
    channels: Vec<(String, String)>,
    constants: Vec<(String, f64)>,
    in_memory: Vec<Run>,
}

impl Reducer {
    /// For a pitch bearing: the duty of blade 1, and the limit cases of all blades.
    pub fn new() -> Self {
        Reducer::default()
    }

    /// For the pitch bearing of this blade alone, counted from 1.
    pub fn blade(mut self, number: u8) -> Self {
        self.options.position = Position::Pitch { blade: Some(number) };
        self
    }

    /// For the yaw bearing.
    pub fn yaw(mut self) -> Self {
        self.options.position = Position::Yaw;
        self
    }

    /// Takes the runs of this table, each as what the table says it is.
    pub fn runs(mut self, table: impl Into<PathBuf>) -> Self {
        self.options.runs = Some(table.into());
        self
    }

    /// Adds a run that is held in memory.
    pub fn run(mut self, run: Run) -> Self {
        self.in_memory.push(run);
        self
    }

    /// The site's annual mean wind in m/s, and the shape of its Weibull distribution.
    pub fn climate(self, mean_wind: f64, shape: f64) -> Self {
        self.mean_wind(mean_wind).weibull_shape(shape)
    }

    /// The site's annual mean wind, in m/s.
    pub fn mean_wind(mut self, wind: f64) -> Self {
        self.options.mean_wind = wind;
        self
    }

    /// The shape of the site's Weibull distribution of winds.
    pub fn weibull_shape(mut self, shape: f64) -> Self {
        self.options.weibull_shape = shape;
        self
    }

    /// The winds between which the turbine works, in m/s.
    pub fn operating_range(self, cut_in: f64, cut_out: f64) -> Self {
        self.cut_in(cut_in).cut_out(cut_out)
    }

    /// The wind below which the turbine stands still, in m/s.
    pub fn cut_in(mut self, wind: f64) -> Self {
        self.options.cut_in = Some(wind);
        self
    }

    /// The wind above which the turbine stands still, in m/s.
    pub fn cut_out(mut self, wind: f64) -> Self {
        self.options.cut_out = Some(wind);
        self
    }

    /// Averages loads plainly by time, as `--average mean` does. That understates damage.
    pub fn average_by_time(mut self) -> Self {
        self.options.by_travel = false;
        self
    }

    /// The width of a wind bin, in m/s.
    pub fn bin_width(mut self, width: f64) -> Self {
        self.options.bin_width = width;
        self
    }

    /// Leaves out the start of each run.
    pub fn skip(mut self, seconds: f64) -> Self {
        self.options.skip = seconds;
        self
    }

    /// Takes movements up to this size for sensor jitter.
    pub fn dead_band(mut self, degrees: f64) -> Self {
        self.options.dead_band = Angle(degrees);
        self
    }

    /// The mean speed of a bearing that the simulation holds still.
    pub fn speed(mut self, rpm: f64) -> Self {
        self.options.speed_if_held = Some(rpm);
        self
    }

    /// The safety factor on the limit loads of runs that have none of their own.
    pub fn limit_factor(mut self, factor: f64) -> Self {
        self.options.limit_factor = factor;
        self
    }

    /// Reads the channel `name` for `fx`, `fy`, `fz`, `mx`, `my`, `angle` or `wind`.
    pub fn channel(mut self, role: impl Into<String>, name: impl Into<String>) -> Self {
        self.channels.push((role.into(), name.into()));
        self
    }

    /// Where a file has no channel for `fx`, `fy`, `fz` or `wind`, takes this value in N or m/s.
    pub fn constant(mut self, role: impl Into<String>, value: f64) -> Self {
        self.constants.push((role.into(), value));
        self
    }

    /// The station to read where a group of Bladed's has several, by its place or its label.
    pub fn station(mut self, station: impl Into<String>) -> Self {
        self.options.station = Some(station.into());
        self
    }

    /// Once another thread sets `signal`, the job ends with an error within a fraction of a second.
    pub fn stop_signal(mut self, signal: Arc<AtomicBool>) -> Self {
        self.options.stop = StopSignal(signal);
        self
    }

    /// Reduces the runs among these files and folders, those of the table, and those in memory.
    ///
    /// # Errors
    ///
    /// If a setting makes no sense, a file cannot be used, or the runs are mixed and no table says what they are.
    pub fn reduce(
        &self,
        files: &Files,
        paths: impl IntoIterator<Item = impl Into<PathBuf>>,
    ) -> Result<DutyCycle, Error> {
        let options = self.options().map_err(Error::new)?;
        let files = files.0.as_ref();
        let set = self.load_set(files, &path_list(paths)).map_err(Error::new)?;
        let outcome = jobs::duty::duty(files, &set, &options, &|| {});
        options.stop.check().map_err(Error::new)?;
        Ok(DutyCycle { cycle: outcome.map_err(|faults| Error::new(faults.text()))?, options })
    }

    pub(super) fn load_set(&self, files: &dyn input::Files, paths: &[PathBuf]) -> Result<LoadSet, String> {
        let table = self.options.runs.as_deref();
        let is_all_in_memory = paths.is_empty() && table.is_none() && !self.in_memory.is_empty();
        let mut set = if is_all_in_memory { LoadSet::default() } else { LoadSet::find(files, paths, table)? };
        for (index, run) in self.in_memory.iter().enumerate() {
            set.runs.push(run.internal(index)?);
        }
        Ok(set)
    }

    pub(super) fn options(&self) -> Result<Options, String> {
        let mut options = self.options.clone();
        for (role, name) in &self.channels {
            options.renamed.push((Role::among(&Role::ALL, role)?, name.clone()));
        }
        for (role, value) in &self.constants {
            options.constants.push((Role::among(&Role::CONSTANT, role)?, *value));
        }
        options.check().map(|()| options)
    }
}

/// The duty cases and limit cases of a load set.
pub struct DutyCycle {
    cycle: series::DutyCycle,
    options: Options,
}

impl DutyCycle {
    /// A template for a spec to extend, as `slewcheck duty` prints it.
    pub fn to_yaml(&self) -> String {
        output::duty::as_yaml(&self.cycle, &self.options)
    }

    /// As `slewcheck duty --format json` prints it.
    pub fn to_json(&self) -> String {
        output::duty::as_json(&self.cycle, &self.options)
    }

    /// What a reader must know about it, such as the time that no file covers.
    pub fn remarks(&self) -> Vec<String> {
        output::duty::remarks(&self.cycle, &self.options)
    }
}

impl fmt::Debug for DutyCycle {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("DutyCycle").field("remarks", &self.remarks()).finish_non_exhaustive()
    }
}
