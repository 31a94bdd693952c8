//! Rolling fatigue life and its adjustment (the draft, 7.1.2 to 7.1.4 and 7.3).

use super::Loads;
use crate::units::{Force, Hours, Length, Rockwell, Share};

pub const BALL_EXPONENT: f64 = 3.0;
pub const ROLLER_EXPONENT: f64 = 10.0 / 3.0;

/// P, the centric axial load that does the same damage (equation 7, with the moment's factor k left open).
pub fn equivalent_load(loads: Loads, pitch_diameter: Length, moment_factor: f64) -> Force {
    Force(0.75 * loads.radial.0 + loads.axial.0 + moment_factor * loads.moment.over(pitch_diameter).0)
}

/// L10 in millions of revolutions or oscillations (equations 8, 9, 17 and 18).
pub fn millions(rating: Force, load: Force, exponent: f64) -> f64 {
    (rating.0 / load.0).powf(exponent)
}

/// Equations 11 and 19.
pub fn hours(millions: f64, per_minute: f64) -> Hours {
    Hours(millions * 1e6 / (60.0 * per_minute))
}

/// The life of a duty cycle from each case's time share and life (equation 11A).
pub fn prorated(cases: impl Iterator<Item = (Share, Hours)>) -> Hours {
    Hours(1.0 / cases.map(|(share, life)| share.0 / life.0).sum::<f64>())
}

/// The mean of order `exponent` of weighted values (equation 20).
pub fn weighted_mean(weighted: impl Iterator<Item = (f64, f64)>, exponent: f64) -> f64 {
    let (mut sum, mut weights) = (0.0, 0.0);
    for (weight, value) in weighted {
        sum += weight * value.powf(exponent);
        weights += weight;
    }
    (sum / weights).powf(1.0 / exponent)
}

/// The life of parts that must all survive, with the Weibull `slope` (Dominik, equation 12).
pub fn system(lives: impl Iterator<Item = f64>, slope: f64) -> f64 {
    lives.map(|life| life.powf(-slope)).sum::<f64>().powf(-1.0 / slope)
}

/// a1, for 90 % and above (Dominik, equation 13). `floor` is the share of L10 that every bearing reaches.
pub fn reliability_factor(reliability: Share, floor: f64) -> f64 {
    floor + (1.0 - floor) * (reliability.0.ln() / 0.9f64.ln()).powf(2.0 / 3.0)
}

/// a2 (equation 12).
pub fn hardness_factor(hardness: Rockwell, exponent: f64) -> f64 {
    const RATED_HARDNESS: f64 = 58.0;
    (hardness.0 / RATED_HARDNESS).min(1.0).powf(3.6 * exponent)
}
