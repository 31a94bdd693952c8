//! The share of the year that the wind spends in each speed bin. Speeds are in m/s.

/// A Weibull distribution. A shape of 2 is Rayleigh's.
#[derive(Clone, Copy, Debug)]
pub struct Climate {
    scale: f64,
    shape: f64,
}

impl Climate {
    pub fn new(annual_mean: f64, shape: f64) -> Self {
        Climate { scale: annual_mean / libm::tgamma(1.0 + 1.0 / shape), shape }
    }

    pub fn share(&self, bin: Bin) -> f64 {
        let exceeded = |speed: f64| (-(speed / self.scale).powf(self.shape)).exp();
        exceeded(bin.low) - exceeded(bin.high)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bin {
    pub low: f64,
    pub high: f64,
}

impl Bin {
    /// The least bin that holds both.
    pub fn spanning(self, other: Bin) -> Bin {
        Bin { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    /// Its part inside `other`.
    pub fn within(self, other: Bin) -> Option<Bin> {
        let part = Bin { low: self.low.max(other.low), high: self.high.min(other.high) };
        (part.high - part.low > 1e-9).then_some(part)
    }
}

/// How far a seed's mean wind may lie from its nominal wind, or from the next seed's.
const STRAY: f64 = 0.75;

/// The centre of the bin that each of these mean winds belongs to. That is the nearest whole speed, unless it would
/// part the seeds of one nominal wind.
pub fn centres(means: &[f64], width: f64) -> Vec<f64> {
    let rounded: Vec<f64> = means.iter().map(|mean| mean.round()).collect();
    let whole = distinct(&rounded);
    if whole.windows(2).all(|pair| pair[1] - pair[0] >= width.max(1.5)) {
        return rounded;
    }
    let stray = STRAY.min(0.375 * width);
    // Nominal winds usually lie one bin width apart.
    let on_grid = |anchor: &f64| {
        let nodes: Vec<f64> = means.iter().map(|mean| anchor + width * ((mean - anchor) / width).round()).collect();
        let miss = means.iter().zip(&nodes).map(|(mean, node)| (mean - node).abs()).fold(0.0, f64::max);
        let count = distinct(&nodes).len();
        (count < whole.len() && miss <= stray).then_some((count, miss, nodes))
    };
    let best = whole.iter().filter_map(on_grid).min_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    best.map_or_else(|| by_cluster(means, stray), |(.., nodes)| nodes)
}

/// Means that lie close together and apart from all others share the whole speed nearest to their middle.
fn by_cluster(means: &[f64], stray: f64) -> Vec<f64> {
    let sorted = distinct(means);
    let ends = |cluster: &[f64]| Bin { low: cluster[0], high: cluster[cluster.len() - 1] };
    let clusters = sorted.chunk_by(|a, b| b - a < stray).map(ends);
    let tight: Vec<Bin> = clusters.filter(|cluster| cluster.high - cluster.low <= 2.0 * stray).collect();
    let centre = |mean: &f64| {
        let own = tight.iter().find(|cluster| (cluster.low..=cluster.high).contains(mean));
        own.map_or(*mean, |cluster| (cluster.low + cluster.high) / 2.0).round()
    };
    means.iter().map(centre).collect()
}

/// In ascending order.
fn distinct(speeds: &[f64]) -> Vec<f64> {
    let mut speeds = speeds.to_vec();
    speeds.sort_by(f64::total_cmp);
    speeds.dedup();
    speeds
}

/// For each of the ascending `centres`, all the speeds that are nearest to it.
pub fn nearest_bins(centres: &[f64]) -> Vec<Bin> {
    bins(centres, f64::INFINITY)
}

/// A bin of `width` around each of the ascending `centres`, ending halfway to a nearer neighbour.
pub fn bins(centres: &[f64], width: f64) -> Vec<Bin> {
    let reach =
        |centre: f64, neighbour: Option<&f64>| neighbour.map_or(width, |other| width.min((other - centre).abs())) / 2.0;
    let bin = |(index, &centre): (usize, &f64)| Bin {
        low: (centre - reach(centre, centres[..index].last())).max(0.0),
        high: centre + reach(centre, centres.get(index + 1)),
    };
    centres.iter().enumerate().map(bin).collect()
}

/// The speeds that `bins` leave out. The last gap has no upper end.
pub fn gaps(bins: &[Bin]) -> Vec<Bin> {
    let mut bins = bins.to_vec();
    bins.sort_by(|a, b| a.low.total_cmp(&b.low));
    let mut gaps = Vec::new();
    let mut reached: f64 = 0.0;
    for bin in bins {
        if bin.low - reached > 1e-9 {
            gaps.push(Bin { low: reached, high: bin.low });
        }
        reached = reached.max(bin.high);
    }
    gaps.push(Bin { low: reached, high: f64::INFINITY });
    gaps
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_bin_ends_halfway_to_a_near_neighbour() {
        let expected = [Bin { low: 7.0, high: 8.5 }, Bin { low: 8.5, high: 10.0 }, Bin { low: 13.0, high: 15.0 }];
        assert_eq!(bins(&[8.0, 9.0, 14.0], 2.0), expected);
        let everywhere = expected.into_iter().chain(gaps(&expected));
        assert!((everywhere.map(|bin| Climate::new(7.0, 1.8).share(bin)).sum::<f64>() - 1.0).abs() < 1e-12);
    }

    #[test]
    fn seeds_that_stray_keep_their_nominal_wind() {
        assert_eq!(centres(&[10.1, 11.4, 12.0, 12.6, 13.4, 14.2], 2.0), [10.0, 12.0, 12.0, 12.0, 14.0, 14.0]);
        assert_eq!(centres(&[7.0, 11.4, 11.9, 12.6, 16.0], 2.0), [7.0, 12.0, 12.0, 12.0, 16.0]);
    }

    #[test]
    fn winds_that_are_meant_to_differ_keep_their_own_bins() {
        assert_eq!(centres(&[8.0, 9.1, 9.9, 11.0], 2.0), [8.0, 9.0, 10.0, 11.0]);
        assert_eq!(centres(&[8.0, 11.4], 2.0), [8.0, 11.0]);
        assert_eq!(centres(&[8.0, 8.4, 8.8, 9.2, 9.6, 10.0], 2.0), [8.0, 8.0, 9.0, 9.0, 10.0, 10.0]);
    }
}
