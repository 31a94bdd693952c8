//! Fatigue life from the load on each element (Li and Wang, section III; the draft, equation 6).

use super::Equilibrium;
use crate::mechanics::rating::{self, BallBasis};
use crate::mechanics::{Element, Geometry, life};
use crate::units::Force;

const ROLLER_WEIBULL_SLOPE: f64 = 9.0 / 8.0;

/// The ratings against which element loads are weighed.
#[derive(Clone, Copy, Debug)]
pub enum ContactRating {
    /// Qci and Qce, with the one-row rating Ca1 from which each comes.
    Ball { inner: Force, outer: Force, row_ratings: [Force; 2] },
    /// Ca1, and the Z sin α that turns a mean roller load into thrust.
    Roller { row_rating: Force, thrust_per_load: f64 },
}

/// The mean element loads of one row and load path. For rollers both are the mean of order 4.
#[derive(Clone, Copy, Debug)]
pub struct Track {
    /// Qei.
    pub inner: Force,
    /// Qee.
    pub outer: Force,
}

impl ContactRating {
    pub fn new(geometry: &Geometry, basis: BallBasis) -> Self {
        let thrust_per_load = geometry.z() * geometry.contact_angle.sin();
        let row_rating = |geometry: Geometry| rating::dynamic_axial(&geometry.one_row(), basis).force;
        let Element::Ball { inner_conformity, outer_conformity } = geometry.element else {
            return ContactRating::Roller { row_rating: row_rating(*geometry), thrust_per_load };
        };
        let row_ratings = [inner_conformity, outer_conformity].map(|f| row_rating(geometry.with_conformity(f)));
        let ratio = rating::raceway_ratio(geometry.gamma());
        ContactRating::Ball {
            inner: Force(row_ratings[0].0 * (1.0 + ratio).powf(0.3) / thrust_per_load),
            outer: Force(row_ratings[1].0 * (1.0 + 1.0 / ratio).powf(0.3) / thrust_per_load),
            row_ratings,
        }
    }

    /// L10 in millions of revolutions. Infinite when nothing is loaded.
    pub fn millions(&self, tracks: &[Track]) -> f64 {
        match *self {
            ContactRating::Ball { inner, outer, .. } => {
                let damage = |track: &Track| {
                    (track.inner.0 / inner.0).powf(10.0 / 3.0) + (track.outer.0 / outer.0).powf(10.0 / 3.0)
                };
                tracks.iter().map(damage).sum::<f64>().powf(-0.9)
            }
            ContactRating::Roller { row_rating, thrust_per_load } => {
                let life = |track: &Track| {
                    life::millions(row_rating, Force(track.inner.0 * thrust_per_load), life::ROLLER_EXPONENT)
                };
                life::system(tracks.iter().map(life), ROLLER_WEIBULL_SLOPE)
            }
        }
    }
}

impl Equilibrium<'_> {
    /// The mean loads of each row and load path.
    pub fn tracks(&self) -> Vec<Track> {
        let geometry = &self.ring.geometry;
        let is_ball = geometry.is_ball();
        let mut sums = vec![[0.0; 2]; 2 * self.ring.row_offsets.len()];
        self.each_element(|element| {
            let (load, sum) = (element.load.0, &mut sums[element.track]);
            let cubes = element.multiplicity * load.powi(3);
            sum[0] += if is_ball { cubes } else { cubes * load };
            sum[1] += if is_ball { cubes * load.cbrt() } else { cubes * load };
        });
        let orders = if is_ball { [3.0, 10.0 / 3.0] } else { [4.0, 4.0] };
        let mean = |sum: f64, order: f64| Force((sum / geometry.z()).powf(1.0 / order));
        sums.into_iter().map(|sum| Track { inner: mean(sum[0], orders[0]), outer: mean(sum[1], orders[1]) }).collect()
    }
}
