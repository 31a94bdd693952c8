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

/// The speeds that the ascending `bins` leave out. The last gap has no upper end.
pub fn gaps(bins: &[Bin]) -> Vec<Bin> {
    let lows = std::iter::once(0.0).chain(bins.iter().map(|bin| bin.high));
    let highs = bins.iter().map(|bin| bin.low).chain([f64::INFINITY]);
    lows.zip(highs).filter(|(low, high)| high - low > 1e-9).map(|(low, high)| Bin { low, high }).collect()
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
}
