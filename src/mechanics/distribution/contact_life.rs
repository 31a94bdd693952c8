//! Fatigue life from the load on each element (Li and Wang, section III; the draft, equation 6).

use pulp::{Arch, Simd, WithSimd};

use super::Equilibrium;
use crate::mechanics::rating::{self, BallBasis};
use crate::mechanics::rings::lanes::Lanes;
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
        let inner = row_rating(geometry.with_conformity(inner_conformity));
        let is_alike = inner_conformity == outer_conformity;
        let row_ratings =
            [inner, if is_alike { inner } else { row_rating(geometry.with_conformity(outer_conformity)) }];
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

    pub fn add(&mut self, Force(load): Force) {
        let cube = load.powi(3);
        self.inner += if self.is_ball { cube } else { cube * load };
        self.outer += if self.is_ball { cube * load.cbrt() } else { cube * load };
    }

    pub fn means(&self) -> Track {
        let (inner, outer) = (self.inner / self.elements, self.outer / self.elements);
        if self.is_ball {
            return Track { inner: Force(inner.cbrt()), outer: Force(outer.powf(0.3)) };
        }
        let mean = Force(inner.sqrt().sqrt());
        Track { inner: mean, outer: mean }
    }
}

impl Equilibrium<'_> {
    /// The mean loads of each load path.
    pub fn tracks(&self) -> Vec<Track> {
        (0..self.rings.paths.len()).map(|path| self.track(path)).collect()
    }

    pub fn track(&self, path: usize) -> Track {
        let Track { inner, outer } = Arch::new().dispatch(SumPowers { equilibrium: self, path }).means();
        let stiffness = self.rings.paths[path].law.stiffness();
        Track { inner: Force(stiffness * inner.0), outer: Force(stiffness * outer.0) }
    }
}

/// As [`TrackSums::add`] for each element of a load path, with a K of 1.
struct SumPowers<'a> {
    equilibrium: &'a Equilibrium<'a>,
    path: usize,
}

impl WithSimd for SumPowers<'_> {
    type Output = TrackSums;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> TrackSums {
        let (path, cage) = self.equilibrium.path(self.path);
        let is_ball = path.law.is_ball();
        let [mut elements, mut inner, mut outer] = [Lanes::all(simd, 0.0); 3];
        for places in cage.vectors(simd) {
            elements += places.count;
            let Some(contacts) = path.contacts(&self.equilibrium.solution, places) else { continue };
            let load = contacts.load();
            let cube = load * load * load * places.count;
            // A ball's secant is √δ, which is ∛Q.
            inner += if is_ball { cube } else { cube * load };
            outer += if is_ball { cube * contacts.secant } else { cube * load };
        }
        TrackSums { is_ball, elements: elements.sum(), inner: inner.sum(), outer: outer.sum() }
    }
}
