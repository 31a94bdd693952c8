//! Load curves: the axial loads and moments that a bearing can just carry (Li and Wang, section IV).

use std::f64::consts::FRAC_PI_2;

use super::distribution::{ContactRating, Ring};
use super::{Loads, roots};
use crate::units::{Force, Length, Moment, Revolutions};

/// What a curve holds constant.
#[derive(Clone, Copy, Debug)]
pub enum Criterion {
    /// The load on the most loaded element.
    Static(Force),
    /// The basic contact-level life.
    Dynamic(ContactRating, Revolutions),
}

impl Criterion {
    /// How much of the capacity `loads` use, on a scale that is roughly linear in the load.
    pub fn usage(&self, ring: &Ring, loads: Loads) -> Option<f64> {
        let equilibrium = ring.solve(loads)?;
        Some(match self {
            Criterion::Static(allowed) => equilibrium.peak().load.0 / allowed.0,
            Criterion::Dynamic(rating, life) => life_usage(*life, rating.millions(&equilibrium.tracks())),
        })
    }
}

/// How much of its capacity a bearing uses under some loads, if they can be solved.
pub type Usage<'a> = &'a dyn Fn(Loads) -> Option<f64>;

/// The usage of a bearing that lasts `millions` of revolutions, where `life` is wanted.
pub fn life_usage(life: Revolutions, millions: f64) -> f64 {
    (life.0 / 1e6 / millions).cbrt()
}

/// The factor by which all of `loads` may grow before the capacity is used up.
pub fn load_factor(usage: Usage, loads: Loads) -> Option<f64> {
    roots::scale_to_one(|factor| usage(loads.scaled(factor)))
}

/// `points` points without radial load, from pure thrust to pure moment. `None` if preload alone is too much.
pub fn curve(usage: Usage, radius: Length, points: u32) -> Option<Vec<Loads>> {
    let reach = |loads: Loads| Some(loads.scaled(load_factor(usage, loads)?));
    let thrust = reach(Loads { axial: Force(1e6), ..Loads::default() })?.axial;
    let moment = reach(Loads { moment: thrust.times(radius), ..Loads::default() })?.moment;
    let point = |index: u32| {
        let share = |steps: u32| (FRAC_PI_2 * f64::from(steps) / f64::from(points - 1)).sin();
        let (axial, tilting) = (share(points - 1 - index), share(index));
        let direction =
            Loads { radial: Force(0.0), axial: Force(axial * thrust.0), moment: Moment(tilting * moment.0) };
        // The curve is nearly the straight line between its ends, which makes a good start.
        reach(direction.scaled(1.0 / (axial + tilting)))
    };
    (0..points).map(point).collect()
}
