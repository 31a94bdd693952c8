//! Shares the year out among the runs.

use super::options::Options;
use super::reduce::Reduced;
use super::run::Purpose;
use crate::mechanics::wind::{self, Bin, Climate};
use crate::units::{Share, significant};

const SECONDS_PER_YEAR: f64 = 8760.0 * 3600.0;
/// Shares may add up to this before it is more than rounding.
const WHOLE_AT_MOST: f64 = 1.005;
/// In m/s. Production that reaches these is taken to reach the ends of the operating range.
const COMPLETE: Bin = Bin { low: 4.5, high: 20.0 };
/// The operating range that is assumed where production stops short of that.
const USUAL_RANGE: Bin = Bin { low: 3.0, high: 25.0 };

/// Wind speeds that no run covers.
#[derive(Clone, Copy, Debug)]
pub struct Gap {
    pub bin: Bin,
    pub time: Share,
}

/// The time that no run stands for.
#[derive(Clone, Debug, Default)]
pub struct Rest {
    /// All wind speeds that no run covers.
    pub uncovered: Vec<Gap>,
    /// Their parts outside the operating range.
    pub standstill: Vec<Gap>,
    /// Their parts inside it.
    pub holes: Vec<Gap>,
    /// What neither a run nor standstill accounts for.
    pub open: Share,
    /// The operating range, if an end of it had to be assumed beyond the runs.
    pub assumed_range: Option<Bin>,
}

pub struct Year {
    /// For each run.
    pub shares: Vec<Share>,
    pub rest: Rest,
}

/// Each run's nominal wind: that which is stated, or else that of the bin which its mean belongs to.
pub fn nominal_winds(runs: &[Reduced], bin_width: f64) -> Vec<Option<f64>> {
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
    fn new(runs: &[Reduced], winds: &[Option<f64>], is_member: impl Fn(Purpose) -> bool) -> ByWind {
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

/// The share of a run whose row states a time or a count.
fn stated_share(run: &Reduced, runs: &[Reduced]) -> f64 {
    let of_row = match run.run.purpose {
        Purpose::Production { time: Some(time) } | Purpose::Idling { time: Some(time) } => time.0,
        Purpose::Event { per_year } => per_year * run.seconds / SECONDS_PER_YEAR,
        _ => return 0.0,
    };
    of_row / runs.iter().filter(|other| other.run.row == run.run.row).count() as f64
}

/// `covered` is the span of the production runs. If the table has idling take the rest, that is the whole range.
fn operating_range(covered: Bin, idles: bool, options: &Options) -> Bin {
    let low = if idles || covered.low <= COMPLETE.low { covered.low } else { USUAL_RANGE.low };
    let high = if idles || covered.high >= COMPLETE.high { covered.high } else { USUAL_RANGE.high };
    Bin { low: options.cut_in.unwrap_or(low).min(covered.low), high: options.cut_out.unwrap_or(high).max(covered.high) }
}

impl Year {
    pub fn new(runs: &[Reduced], winds: &[Option<f64>], options: &Options) -> Result<Year, String> {
        let climate = Climate::new(options.mean_wind, options.weibull_shape);
        let mut shares: Vec<f64> = runs.iter().map(|run| stated_share(run, runs)).collect();
        let by_wind = ByWind::new(runs, winds, |purpose| purpose == Purpose::BY_WIND);
        let mut covered = wind::bins(&by_wind.centres, options.bin_width);
        by_wind.share_out(&covered, |bin| climate.share(bin), &mut shares);
        let timed = ByWind::new(runs, winds, |purpose| matches!(purpose, Purpose::Production { time: Some(_) }));
        covered.extend(wind::bins(&timed.centres, options.bin_width));
        let used: f64 = shares.iter().sum();
        if used > WHOLE_AT_MOST {
            let percent = significant(100.0 * used, 4);
            return Err(format!("the runs take {percent} % of the year: lower a `time` or `per year` in their table"));
        }

        let idlers: Vec<usize> =
            (0..runs.len()).filter(|index| runs[*index].run.purpose == Purpose::Idling { time: None }).collect();
        let span = covered.iter().copied().reduce(Bin::spanning);
        let range = span.map_or_else(
            || Bin {
                low: options.cut_in.unwrap_or(USUAL_RANGE.low),
                high: options.cut_out.unwrap_or(USUAL_RANGE.high),
            },
            |span| operating_range(span, !idlers.is_empty(), options),
        );
        let gap = |bin: Bin| Gap { bin, time: Share(climate.share(bin)) };
        let total = |gaps: &[Gap]| gaps.iter().fold(0.0, |sum, gap| sum + gap.time.0);
        let gaps = wind::gaps(&covered);
        let mut holes: Vec<Gap> = gaps.iter().filter_map(|bin| bin.within(range)).map(gap).collect();
        let mut outside: Vec<Gap> = wind::gaps(&[range]).into_iter().map(gap).collect();
        if span.is_none() {
            // Stated times, with no wind to tell which speeds they cover.
            holes.clear();
        }
        // Stated times come out of the time outside the range, so that production is never shortened.
        let room = (1.0 - used - total(&holes)).max(0.0);
        let fits = !idlers.is_empty() && total(&outside) <= room + WHOLE_AT_MOST - 1.0;
        let kept = if fits || total(&outside) <= room { 1.0 } else { room / total(&outside) };
        outside.iter_mut().for_each(|gap| gap.time.0 *= kept);
        let open = Share((1.0 - used - total(&outside)).max(0.0));

        let mut uncovered: Vec<Gap> = gaps.into_iter().map(gap).collect();
        if !idlers.is_empty() {
            let idling = ByWind::new(runs, winds, |purpose| purpose == Purpose::Idling { time: None });
            if idling.members.len() == idlers.len() {
                let parts = |bin: Bin| outside.iter().filter_map(move |gap| gap.bin.within(bin));
                let time = |bin: Bin| parts(bin).fold(0.0, |sum, part| sum + kept * climate.share(part));
                idling.share_out(&wind::nearest_bins(&idling.centres), time, &mut shares);
            } else {
                idlers.iter().for_each(|index| shares[*index] = total(&outside) / idlers.len() as f64);
            }
            outside.clear();
            uncovered.clone_from(&holes);
        }
        outside.retain(|gap| gap.time.0 > 0.0);
        let is_assumed = span.is_some_and(|span| {
            (options.cut_in.is_none() && range.low < span.low) || (options.cut_out.is_none() && range.high > span.high)
        });
        let rest = Rest { uncovered, standstill: outside, holes, open, assumed_range: is_assumed.then_some(range) };
        Ok(Year { shares: shares.into_iter().map(Share).collect(), rest })
    }
}

impl Rest {
    pub fn standstill_time(&self) -> Share {
        Share(self.standstill.iter().fold(0.0, |sum, gap| sum + gap.time.0))
    }

    /// Whether more than rounding is left open.
    pub fn is_open(&self) -> bool {
        self.open.0 > 5e-4
    }
}
