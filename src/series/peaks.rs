//! The instants of a run at which each load is greatest.

use super::channel_names::Bearing;
use super::motion::START_UP_SECONDS;
use super::record::{LoadSeries, Record};
use crate::mechanics::Loads;

/// One of the three loads.
#[derive(Clone, Copy, Debug)]
pub enum Component {
    Radial,
    Axial,
    Moment,
}

impl Component {
    pub const ALL: [Component; 3] = [Component::Radial, Component::Axial, Component::Moment];

    pub fn noun(self) -> &'static str {
        ["radial load", "axial load", "moment"][self as usize]
    }

    pub fn of(self, loads: &Loads) -> f64 {
        [loads.radial.0, loads.axial.0, loads.moment.0][self as usize]
    }

    /// The size of this load at each step.
    pub(super) fn sizes(self, series: &LoadSeries) -> Vec<f64> {
        let resultants = |x: &[f64], y: &[f64]| x.iter().zip(y).map(|(x, y)| (x * x + y * y).sqrt()).collect();
        match self {
            Component::Radial => resultants(&series.fx, &series.fy),
            Component::Axial => series.fz.iter().map(|fz| fz.abs()).collect(),
            Component::Moment => resultants(&series.mx, &series.my),
        }
    }

    /// The step at which this load is greatest, from `first` on.
    fn peak_step(self, series: &LoadSeries, first: usize) -> Option<usize> {
        let (x, y) = match self {
            Component::Radial => (&series.fx, &series.fy),
            Component::Axial => (&series.fz, &series.fz),
            Component::Moment => (&series.mx, &series.my),
        };
        let (mut peak, mut greatest) = (None, -1.0);
        for (step, (x, y)) in x.iter().zip(y.iter()).enumerate().skip(first) {
            let square = x * x + y * y;
            if square > greatest {
                peak = Some(step);
                greatest = square;
            }
        }
        peak
    }
}

/// The loads at the instant when one of them is greatest.
#[derive(Clone, Copy, Debug)]
pub struct Peak {
    pub time: f64,
    pub loads: Loads,
    /// If the run has several.
    pub blade: Option<u8>,
    /// It lies in the run's start-up, and no later load is as great.
    pub is_early: bool,
}

/// Over all the record's bearings, in the order of [`Component::ALL`].
pub fn peaks(record: &Record) -> [Peak; 3] {
    let bearings: Vec<LoadSeries> = [record.loads()].into_iter().chain(record.other_blades()).collect();
    Component::ALL.map(|component| peak(component, &bearings, record))
}

/// There is at least one bearing, with at least one step.
fn peak(component: Component, bearings: &[LoadSeries], record: &Record) -> Peak {
    let greatest_from = |first: usize| {
        let peaks = bearings.iter().filter_map(|series| Some((series, component.peak_step(series, first)?)));
        peaks
            .map(|(series, step)| (series.place, step, series.at(step)))
            .rev()
            .max_by(|a, b| component.of(&a.2).total_cmp(&component.of(&b.2)))
    };
    let (place, step, loads) = greatest_from(0).unwrap_or((Bearing::Yaw, 0, Loads::default()));
    let settled = record.time().partition_point(|time| *time < record.first_time() + START_UP_SECONDS);
    let is_matched_later =
        || greatest_from(settled).is_some_and(|(.., later)| component.of(&later) >= 0.999 * component.of(&loads));
    Peak {
        time: record.time()[step],
        loads,
        blade: if let (Bearing::Blade(blade), 2..) = (place, bearings.len()) { Some(blade) } else { None },
        is_early: step < settled && !is_matched_later(),
    }
}
