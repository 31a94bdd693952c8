//! One run as it was read: each role's values, after the start that is skipped.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::Arc;

use super::channel_names::{Bearing, Frame};
use super::channel_selection::{LoadSignals, Selection, Signal};
use super::channels::Series;
use super::options::{Bounds, Options};
use super::run::{Purpose, Run};
use super::time_steps::refuse_jumps;
use crate::mechanics::{Loads, rainflow};
use crate::units::{Angle, Force, Moment, significant};

/// Turbulence turns the mean wind a few degrees off the x axis. Within this angle, only the wind along x counts.
const ALONG_WITHIN: Angle = Angle(10.0);

#[derive(Clone)]
pub struct Record {
    series: Arc<Series>,
    selection: Arc<Selection>,
    /// The steps after the skipped start. There is at least one.
    steps: Range<usize>,
    pub purpose: Purpose,
}

/// The loads on one bearing at each step, in N and N·m.
pub struct LoadSeries<'a> {
    pub place: Bearing,
    pub fx: Cow<'a, [f64]>,
    pub fy: Cow<'a, [f64]>,
    pub fz: Cow<'a, [f64]>,
    pub mx: Cow<'a, [f64]>,
    pub my: Cow<'a, [f64]>,
    pub force_frame: Frame,
    pub moment_frame: Frame,
    /// As it was written, or zeros.
    angle: Cow<'a, [f64]>,
}

impl LoadSeries<'_> {
    /// The bearing's angle in degrees, without the jumps where it wraps around.
    pub fn angle(&self) -> Cow<'_, [f64]> {
        let mut angle = Cow::from(&*self.angle);
        // HAWC2 may write a pitch just under zero as just under 360°.
        let wraps = |pair: &[f64]| (300.0..=360.0).contains(&(pair[1] - pair[0]).abs());
        if self.place == Bearing::Yaw || angle.windows(2).any(wraps) {
            rainflow::unwrap_degrees(angle.to_mut());
        }
        angle
    }

    pub fn at(&self, step: usize) -> Loads {
        let size = |x: f64, y: f64| (x * x + y * y).sqrt();
        Loads {
            radial: Force(size(self.fx[step], self.fy[step])),
            axial: Force(self.fz[step].abs()),
            moment: Moment(size(self.mx[step], self.my[step])),
        }
    }
}

impl Record {
    pub(super) fn new(
        series: Arc<Series>,
        selection: Selection,
        run: &Run,
        options: &Options,
    ) -> Result<Record, String> {
        let skip = run.skip.unwrap_or(options.skip);
        // Time steps are sums of a rounded increment, so the one at the cut may fall just short of it.
        let start = series.time.partition_point(|time| *time < series.time[0] + skip - 1e-9);
        let steps = start..series.time.len();
        let record = Record { series, selection: selection.into(), steps, purpose: run.purpose };
        if record.seconds() < 1e-6 {
            return Err(format!("no time passes in it once the first {skip} s are skipped"));
        }
        refuse_jumps(record.time())?;
        Ok(record)
    }

    /// The skipped steps, if there are any.
    pub fn skipped_start(&self) -> Option<Record> {
        (self.steps.start > 0).then(|| Record { steps: 0..self.steps.start, ..self.clone() })
    }

    /// In seconds.
    pub fn time(&self) -> &[f64] {
        &self.series.time[self.steps.clone()]
    }

    /// The time of the file's first step, even if that is skipped.
    pub fn first_time(&self) -> f64 {
        self.series.time[0]
    }

    pub fn seconds(&self) -> f64 {
        self.time().last().zip(self.time().first()).map_or(0.0, |(last, first)| last - first)
    }

    pub fn remarks(&self) -> Vec<String> {
        [&self.series.remarks[..], &self.selection.remarks].concat()
    }

    fn values(&self, signal: Signal) -> Cow<'_, [f64]> {
        match signal {
            Signal::Column(column) => self.series.channels[column][self.steps.clone()].into(),
            Signal::Constant(value) => vec![value; self.time().len()].into(),
        }
    }

    fn load_series(&self, signals: &LoadSignals) -> LoadSeries<'_> {
        LoadSeries {
            place: signals.place,
            fx: self.values(signals.radial.x),
            fy: self.values(signals.radial.y),
            fz: self.values(signals.axial),
            mx: self.values(signals.moment.x),
            my: self.values(signals.moment.y),
            force_frame: signals.radial.frame,
            moment_frame: signals.moment.frame,
            angle: self.values(signals.angle.unwrap_or(Signal::Constant(0.0))),
        }
    }

    /// The loads on the bearing that is rated.
    pub fn loads(&self) -> LoadSeries<'_> {
        self.load_series(&self.selection.own)
    }

    pub fn other_blades(&self) -> impl Iterator<Item = LoadSeries<'_>> {
        self.selection.other_blades.iter().map(|signals| self.load_series(signals))
    }

    pub fn other_blade_numbers(&self) -> &[u8] {
        &self.selection.other_blade_numbers
    }

    pub fn collective_pitch(&self) -> Option<&str> {
        self.selection.collective_pitch.as_deref()
    }

    /// Each blade's pitch in degrees.
    pub fn pitches(&self) -> impl Iterator<Item = Cow<'_, [f64]>> {
        self.selection.pitches.iter().copied().map(|signal| self.values(signal))
    }

    /// The size of the mean horizontal wind in m/s, if the run has one.
    pub fn mean_wind(&self) -> Result<Option<f64>, String> {
        let mean = |signal: &Signal| match *signal {
            Signal::Constant(value) => value,
            Signal::Column(_) => self.values(*signal).iter().sum::<f64>() / self.time().len() as f64,
        };
        let means: Vec<f64> = self.selection.wind.iter().map(mean).collect();
        let Some(along) = means.first() else { return Ok(None) };
        let across = means.get(1).filter(|across| across.abs() > along.abs() * ALONG_WITHIN.tan());
        let size = along.hypot(across.copied().unwrap_or(0.0));
        let refusal = |_| format!("the wind channel's mean is {} m/s, which no wind has", significant(*along, 6));
        Bounds::WIND.check(size).map(Some).map_err(refusal)
    }
}
