//! The share of the year that each run stands for, and the time that remains.

use std::collections::HashMap;

use super::options::Options;
use super::reduce::ReducedRun;
use super::run::Purpose;
use crate::mechanics::wind::{self, Bin, Climate};
use crate::units::{Share, significant};

const SECONDS_PER_YEAR: f64 = 8760.0 * 3600.0;
/// Rounded shares may add up to a little more than the year.
const MOST_TIME_WITH_ROUNDING: f64 = 1.005;
/// In m/s. Production runs that reach an end of this span are taken to reach that end of the operating range.
const FULL_COVERAGE: Bin = Bin { low: 4.5, high: 20.0 };
/// The operating range that is assumed where production stops short of that.
const USUAL_RANGE: Bin = Bin { low: 3.0, high: 25.0 };

const IDLING_THE_REST: Purpose = Purpose::Idling { time: None };

/// Wind speeds that no run covers.
#[derive(Clone, Copy, Debug)]
pub struct WindGap {
    pub bin: Bin,
    pub time: Share,
}

/// The time that no run stands for.
#[derive(Clone, Debug, Default)]
pub struct RemainingTime {
    /// All wind speeds that no run covers.
    pub uncovered: Vec<WindGap>,
    /// The part of `uncovered` outside the operating range.
    pub standstill: Vec<WindGap>,
    /// The part of `uncovered` inside the operating range.
    pub holes: Vec<WindGap>,
    /// What neither a run nor standstill accounts for.
    pub open: Share,
    /// The operating range, if an end of it had to be assumed beyond the runs.
    pub assumed_range: Option<Bin>,
    /// Winds in which turbines usually work, and that go to idling because no production run covers them.
    pub idled: Vec<WindGap>,
}

pub struct TimeShares {
    /// For each run.
    pub shares: Vec<Share>,
    pub rest: RemainingTime,
}

/// Each run's nominal wind: that which is stated, or else that of the bin which its mean belongs to.
pub fn nominal_winds(runs: &[ReducedRun], bin_width: f64) -> Vec<Option<f64>> {
    let mut winds: Vec<Option<f64>> = runs.iter().map(|run| run.run.wind.or(run.wind.map(f64::round))).collect();
    let binned: Vec<usize> = (0..runs.len()).filter(|index| runs[*index].run.needs_wind()).collect();
    let means: Vec<f64> = binned.iter().map(|index| runs[*index].wind.unwrap_or(0.0)).collect();
    for (index, centre) in binned.into_iter().zip(wind::centres(&means, bin_width)) {
        winds[index] = Some(centre);
    }
    winds
}

/// The runs of one kind, by their nominal wind.
struct ByWind {
    centres: Vec<f64>,
    members: Vec<(usize, f64)>,
}

impl ByWind {
    fn new(runs: &[ReducedRun], winds: &[Option<f64>], is_member: impl Fn(Purpose) -> bool) -> ByWind {
        let indices = (0..runs.len()).filter(|index| is_member(runs[*index].run.purpose));
        let members: Vec<(usize, f64)> = indices.filter_map(|index| Some((index, winds[index]?))).collect();
        let mut centres: Vec<f64> = members.iter().map(|(_, wind)| *wind).collect();
        centres.sort_by(f64::total_cmp);
        centres.dedup();
        ByWind { centres, members }
    }

    /// Splits the time of each centre's bin among its runs.
    fn share_out(&self, bins: &[Bin], time: impl Fn(Bin) -> f64, shares: &mut [f64]) {
        for (centre, bin) in self.centres.iter().zip(bins) {
            let own = || self.members.iter().filter(|(_, wind)| wind == centre);
            let each = time(*bin) / own().count() as f64;
            own().for_each(|(index, _)| shares[*index] = each);
        }
    }
}

/// The share of each run whose row states a time or a count, and zero for the others.
fn stated_shares(runs: &[ReducedRun]) -> Vec<f64> {
    let mut in_row: HashMap<Option<usize>, f64> = HashMap::new();
    runs.iter().for_each(|run| *in_row.entry(run.run.row).or_default() += 1.0);
    let of_row = |run: &ReducedRun| match run.run.purpose {
        Purpose::Production { time: Some(time) } | Purpose::Idling { time: Some(time) } => time.0,
        Purpose::Event { per_year } => per_year * run.seconds / SECONDS_PER_YEAR,
        _ => 0.0,
    };
    runs.iter().map(|run| of_row(run) / in_row[&run.run.row]).collect()
}

/// `covered` is the span of the production runs. If the table has idling take the rest, that is the whole range.
fn operating_range(covered: Option<Bin>, idles: bool, options: &Options) -> Bin {
    let Some(covered) = covered else {
        return Bin {
            low: options.cut_in.unwrap_or(USUAL_RANGE.low),
            high: options.cut_out.unwrap_or(USUAL_RANGE.high),
        };
    };
    let low = if idles || covered.low <= FULL_COVERAGE.low { covered.low } else { USUAL_RANGE.low };
    let high = if idles || covered.high >= FULL_COVERAGE.high { covered.high } else { USUAL_RANGE.high };
    Bin { low: options.cut_in.unwrap_or(low).min(covered.low), high: options.cut_out.unwrap_or(high).max(covered.high) }
}

fn total(gaps: &[WindGap]) -> f64 {
    gaps.iter().fold(0.0, |sum, gap| sum + gap.time.0)
}

impl TimeShares {
    pub fn new(runs: &[ReducedRun], winds: &[Option<f64>], options: &Options) -> Result<TimeShares, String> {
        let climate = Climate::new(options.mean_wind, options.weibull_shape);
        let mut shares = stated_shares(runs);
        let by_wind = ByWind::new(runs, winds, |purpose| purpose == Purpose::BY_WIND);
        let mut covered = wind::bins(&by_wind.centres, options.bin_width);
        by_wind.share_out(&covered, |bin| climate.share(bin), &mut shares);
        let timed = ByWind::new(runs, winds, |purpose| matches!(purpose, Purpose::Production { time: Some(_) }));
        covered.extend(wind::bins(&timed.centres, options.bin_width));
        let used: f64 = shares.iter().sum();
        if used > MOST_TIME_WITH_ROUNDING {
            let percent = significant(100.0 * used, 4);
            return Err(format!("the runs take {percent} % of the year: lower a `time` or `per year` in their table"));
        }
        let idles = runs.iter().any(|run| run.run.purpose == IDLING_THE_REST);
        let mut rest = RemainingTime::new(&covered, used, idles, options);
        if idles {
            share_idling(runs, winds, &std::mem::take(&mut rest.standstill), climate, &mut shares);
            rest.uncovered.clone_from(&rest.holes);
        }
        Ok(TimeShares { shares: shares.into_iter().map(Share).collect(), rest })
    }
}

/// Each wind speed outside the operating range goes to the idling runs nearest to it, if all have a wind.
fn share_idling(runs: &[ReducedRun], winds: &[Option<f64>], outside: &[WindGap], climate: Climate, shares: &mut [f64]) {
    let idlers: Vec<usize> = (0..runs.len()).filter(|index| runs[*index].run.purpose == IDLING_THE_REST).collect();
    let idling = ByWind::new(runs, winds, |purpose| purpose == IDLING_THE_REST);
    if idling.members.len() < idlers.len() {
        idlers.iter().for_each(|index| shares[*index] = total(outside) / idlers.len() as f64);
        return;
    }
    let time = |bin: Bin| {
        let of_gap = |gap: &WindGap| Some(gap.time.0 * climate.share(gap.bin.within(bin)?) / climate.share(gap.bin));
        outside.iter().filter_map(of_gap).fold(0.0, |sum, time| sum + time)
    };
    idling.share_out(&wind::nearest_bins(&idling.centres), time, shares);
}

impl RemainingTime {
    /// The runs cover these wind bins, and take the share `used` of the year.
    fn new(covered: &[Bin], used: f64, idles: bool, options: &Options) -> RemainingTime {
        let climate = Climate::new(options.mean_wind, options.weibull_shape);
        let gap = |bin: Bin| WindGap { bin, time: Share(climate.share(bin)) };
        let span = covered.iter().copied().reduce(Bin::spanning);
        let range = operating_range(span, idles, options);
        let gaps = wind::gaps(covered);
        // Without a wind, stated times do not tell which speeds they cover.
        let holes: Vec<WindGap> =
            span.and(Some(&gaps)).into_iter().flatten().filter_map(|bin| bin.within(range)).map(gap).collect();
        let mut standstill: Vec<WindGap> = wind::gaps(&[range]).into_iter().map(gap).collect();
        // Stated times come out of the time outside the range, so that production is never shortened.
        let (room, outside) = ((1.0 - used - total(&holes)).max(0.0), total(&standstill));
        if outside > room + if idles { MOST_TIME_WITH_ROUNDING - 1.0 } else { 0.0 } {
            standstill.iter_mut().for_each(|gap| gap.time.0 *= room / outside);
        }
        standstill.retain(|gap| gap.time.0 > 0.0);
        let is_assumed = span.is_some_and(|span| {
            (options.cut_in.is_none() && range.low < span.low) || (options.cut_out.is_none() && range.high > span.high)
        });
        let usual = operating_range(span, false, options);
        let idled = standstill.iter().filter(|_| idles && span.is_some()).filter_map(|outside| {
            let bin = outside.bin.within(usual)?;
            Some(WindGap { bin, time: Share(outside.time.0 * climate.share(bin) / climate.share(outside.bin)) })
        });
        RemainingTime {
            idled: idled.collect(),
            uncovered: gaps.into_iter().map(gap).collect(),
            open: Share((1.0 - used - total(&standstill)).max(0.0)),
            standstill,
            holes,
            assumed_range: is_assumed.then_some(range),
        }
    }

    pub fn standstill_time(&self) -> Share {
        Share(total(&self.standstill))
    }

    pub fn idled_time(&self) -> Share {
        Share(total(&self.idled))
    }

    /// Whether more than rounding is left open.
    pub fn is_open(&self) -> bool {
        self.open.0 > 5e-4
    }
}
