//! Fatigue life from the load on each element (Li and Wang, section III; the draft, equation 6).

use super::{ElementLoad, Equilibrium};
use crate::mechanics::rating::{self, BallBasis};
use crate::mechanics::{Element, Geometry, life};
use crate::units::Force;

pub const ROLLER_WEIBULL_SLOPE: f64 = 9.0 / 8.0;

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

/// Gathers the loads of one row and load path into their means.
#[derive(Clone, Copy)]
pub struct TrackSums {
    is_ball: bool,
    elements: f64,
    inner: f64,
    outer: f64,
}

impl TrackSums {
    pub fn new(geometry: &Geometry) -> Self {
        TrackSums { is_ball: geometry.is_ball(), elements: geometry.z(), inner: 0.0, outer: 0.0 }
    }

    /// Adds `count` elements with this load.
    #[inline]
    pub fn add(&mut self, load: Force, count: f64) {
        self.add_with_root(load, count, || load.0.cbrt());
    }

    #[inline]
    fn add_with_root(&mut self, Force(load): Force, count: f64, cube_root: impl FnOnce() -> f64) {
        let cubes = count * load.powi(3);
        self.inner += if self.is_ball { cubes } else { cubes * load };
        self.outer += if self.is_ball { cubes * cube_root() } else { cubes * load };
    }

    pub fn means(&self) -> Track {
        let (inner, outer) = if self.is_ball { (3.0, 10.0 / 3.0) } else { (4.0, 4.0) };
        let mean = |sum: f64, order: f64| Force((sum / self.elements).powf(1.0 / order));
        Track { inner: mean(self.inner, inner), outer: mean(self.outer, outer) }
    }
}

impl Equilibrium<'_> {
    /// The mean loads of each row and load path.
    pub fn tracks(&self) -> Vec<Track> {
        let mut sums = vec![TrackSums::new(&self.ring.geometry); 2 * self.ring.row_offsets.len()];
        // A ball's ∛Q is ∛Kn √δ, which is quicker.
        let root_at_one_mm = self.ring.power_law().0.cbrt();
        self.each_element(|ElementLoad { track, load, multiplicity, compression, .. }| {
            sums[track].add_with_root(load, multiplicity, || root_at_one_mm * compression.sqrt());
        });
        sums.iter().map(TrackSums::means).collect()
    }
}
