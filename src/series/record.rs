//! One run as it was read: each role's values, after the start that is skipped.

use std::borrow::Cow;

use super::channels::{Heading, Series};
use super::formats::read_series;
use super::holes::refuse_holes;
use super::names::{Frame, Place};
use super::options::{Bounds, Options};
use super::run::Run;
use super::select::{Feed, LoadFeeds, Selection, select};
use crate::input::Files;
use crate::mechanics::{Loads, rainflow};
use crate::units::{Angle, Force, Moment, significant};

/// Turbulence leaves a mean wind a few degrees off its nominal direction. Its nominal speed is then that along the axis.
const ALONG_WITHIN: Angle = Angle(10.0);

pub struct Record {
    series: Series,
    selection: Selection,
    /// The first step that is not skipped.
    start: usize,
}

/// The loads on one bearing at each step, in N and N·m.
pub struct LoadSeries<'a> {
    pub place: Place,
    pub fx: Cow<'a, [f64]>,
    pub fy: Cow<'a, [f64]>,
    pub fz: Cow<'a, [f64]>,
    pub mx: Cow<'a, [f64]>,
    pub my: Cow<'a, [f64]>,
    pub force_frame: Frame,
    pub moment_frame: Frame,
}

impl LoadSeries<'_> {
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
    /// The error says what is wrong and where.
    pub fn read(files: &dyn Files, run: &Run, options: &Options) -> Result<Record, String> {
        let mut selection = None;
        let mut choose = |headings: &[Heading]| Ok(selection.insert(select(headings, run, options)?).columns.clone());
        let series = read_series(files, run, &mut choose)?;
        let selection = selection.ok_or("the file names no channels")?;
        // Time steps are sums of a rounded increment, so the one at the cut may fall just short of it.
        let start = series.time.partition_point(|time| *time < series.time[0] + options.skip - 1e-9);
        let record = Record { series, selection, start };
        if record.seconds() < 1e-6 {
            return Err(format!("no time passes in it once the first {} s are skipped", options.skip));
        }
        refuse_holes(record.time())?;
        Ok(record)
    }

    /// In seconds.
    pub fn time(&self) -> &[f64] {
        &self.series.time[self.start..]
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

    fn values(&self, feed: Feed) -> Cow<'_, [f64]> {
        match feed {
            Feed::Column(column) => self.series.channels[column][self.start..].into(),
            Feed::Constant(value) => vec![value; self.time().len()].into(),
        }
    }

    fn load_series(&self, feeds: &LoadFeeds) -> LoadSeries<'_> {
        LoadSeries {
            place: feeds.place,
            fx: self.values(feeds.radial.x),
            fy: self.values(feeds.radial.y),
            fz: self.values(feeds.axial),
            mx: self.values(feeds.moment.x),
            my: self.values(feeds.moment.y),
            force_frame: feeds.radial.frame,
            moment_frame: feeds.moment.frame,
        }
    }

    /// Of the bearing whose duty is wanted.
    pub fn loads(&self) -> LoadSeries<'_> {
        self.load_series(&self.selection.own)
    }

    pub fn other_blades(&self) -> impl Iterator<Item = LoadSeries<'_>> {
        self.selection.other_blades.iter().map(|feeds| self.load_series(feeds))
    }

    pub fn other_blade_numbers(&self) -> &[u8] {
        &self.selection.other_blade_numbers
    }

    /// The bearing's angle in degrees, without the jumps where it wraps around.
    pub fn angle(&self) -> Option<Cow<'_, [f64]>> {
        let mut angle = self.values(self.selection.angle?);
        // HAWC2 may write a pitch just under zero as just under 360°.
        let wraps = |pair: &[f64]| (300.0..=360.0).contains(&(pair[1] - pair[0]).abs());
        if self.selection.own.place == Place::Yaw || angle.windows(2).any(wraps) {
            rainflow::unwrap_degrees(angle.to_mut());
        }
        Some(angle)
    }

    /// Each blade's pitch in degrees.
    pub fn pitches(&self) -> impl Iterator<Item = Cow<'_, [f64]>> {
        self.selection.pitches.iter().copied().map(|feed| self.values(feed))
    }

    /// The size of the mean horizontal wind in m/s, if the run has one.
    pub fn mean_wind(&self) -> Result<Option<f64>, String> {
        let mean = |feed: &Feed| match *feed {
            Feed::Constant(value) => value,
            Feed::Column(_) => self.values(*feed).iter().sum::<f64>() / self.time().len() as f64,
        };
        let means: Vec<f64> = self.selection.wind.iter().map(mean).collect();
        let Some(along) = means.first() else { return Ok(None) };
        let across = means.get(1).filter(|across| across.abs() > along.abs() * ALONG_WITHIN.tan());
        let size = along.hypot(across.copied().unwrap_or(0.0));
        let refusal = |_| format!("the wind channel's mean is {} m/s, which no wind has", significant(*along, 6));
        Bounds::WIND.check(size).map(Some).map_err(refusal)
    }
}
