//! The forces that a row's elements exert when the inner ring is displaced. Nearly all the time is spent here.

use pulp::Simd;

use super::lanes::Lanes;
use super::places::{Place, Places};
use super::rows::Row;
use super::sums::{Response, Sums, Totals, Vector};
use crate::mechanics::distribution::Law;
use crate::units::Length;

/// Keeps a root of an unloaded contact finite.
const TINY: f64 = 1e-12;

/// One load path of a row, as it was last solved.
pub struct Path {
    sign: f64,
    /// Q of each element.
    pub loads: Vec<f32>,
    /// The greatest sin β of a loaded contact.
    pub steepest: f64,
}

/// A row at one instant.
pub struct Cage<'a> {
    pub row: &'a Row,
    pub paths: Vec<Path>,
    /// R and h over the arm.
    reach: f64,
    lever: f64,
    sin: f64,
    cos: f64,
    places: Places,
    /// Room for 1 / √(x² + r²) of each ball.
    per_distances: Vec<f32>,
}

/// How the raceways of one path approach each other, as factors of 1, cos φ and sin φ.
struct Closing {
    axial: [f64; 3],
    radial: [f64; 3],
}

#[inline(always)]
fn wave<S: Simd>(simd: S, [level, with_cos, with_sin]: [f64; 3], cos: Lanes<S>, sin: Lanes<S>) -> Lanes<S> {
    Lanes::all(simd, with_cos).mul_add(cos, Lanes::all(simd, with_sin).mul_add(sin, Lanes::all(simd, level)))
}

impl<'a> Cage<'a> {
    pub fn new(row: &'a Row, arm: Length) -> Self {
        let places = Places::evenly(row.elements);
        let path = |sign: &f64| Path { sign: *sign, loads: vec![0.0; places.padded_count()], steepest: 0.0 };
        Cage {
            row,
            paths: row.paths.iter().map(path).collect(),
            reach: row.radius.0 / arm.0,
            lever: row.offset.0 / arm.0,
            sin: row.contact_angle.sin(),
            cos: row.contact_angle.cos(),
            per_distances: vec![0.0; places.padded_count()],
            places,
        }
    }

    /// To ψ, in radians.
    #[inline(always)]
    pub fn turn_to(&mut self, angle: f64) {
        self.places.turn_to(angle);
    }

    /// Adds what this row carries at `displacement`. Without `STIFFNESS`, the compiler drops the sums for that.
    #[inline(always)]
    pub fn respond<S: Simd, const STIFFNESS: bool>(&mut self, simd: S, displacement: Vector, response: &mut Response) {
        let [x, y, z, tilt_x, tilt_y] = displacement;
        for index in 0..self.paths.len() {
            let (sign, lever) = (self.paths[index].sign, self.lever);
            let reach = sign * self.reach;
            let closing = Closing {
                axial: [sign * z - self.row.axial_clearance.0 / 2.0, -reach * tilt_y, reach * tilt_x],
                radial: [-self.row.diametral_clearance.0 / 2.0, x + lever * tilt_y, y - lever * tilt_x],
            };
            let totals = match self.row.law {
                Law::Ball { stiffness, centre_distance } => {
                    self.press_balls(simd, index, &closing, stiffness, centre_distance)
                }
                Law::Roller { stiffness } => self.press_rollers(simd, index, &closing, stiffness),
            };
            totals.add_to::<STIFFNESS>(response, sign, reach, lever);
        }
    }

    /// Q = Kn δ^1.5, along the line between the groove centres, which are `apart` without load.
    ///
    /// The roots have a loop of their own, which is short enough for the processor to work on several turns at once.
    #[inline(always)]
    fn press_balls<S: Simd>(&mut self, simd: S, path: usize, closing: &Closing, stiffness: f64, apart: f64) -> Totals {
        let zero = Lanes::all(simd, 0.0);
        let (centres, centres_squared) = (Lanes::all(simd, apart), Lanes::all(simd, apart * apart));
        let (free_x, free_r) = (Lanes::all(simd, apart * self.sin), Lanes::all(simd, apart * self.cos));
        let path = &mut self.paths[path];
        let roots = S::as_mut_simd_f32s(&mut path.loads).0;
        let per_distances = S::as_mut_simd_f32s(&mut self.per_distances).0;
        for (at, (root, per_distance)) in roots.iter_mut().zip(&mut *per_distances).enumerate() {
            let Place { cos, sin, absence } = self.places.at(simd, at);
            let (axial, radial) = (wave(simd, closing.axial, cos, sin), wave(simd, closing.radial, cos, sin));
            // x² + r² − A², in a form that keeps its digits under light load.
            let excess = axial.mul_add(axial + (free_x + free_x), radial * (radial + (free_r + free_r))) - absence;
            if !excess.any_positive() {
                *root = zero.values;
                continue;
            }
            let excess = excess.max(zero);
            let distance = (centres_squared + excess).sqrt();
            // One division serves for both quotients.
            let inverse = Lanes::all(simd, 1.0) / (distance * (distance + centres));
            *root = (excess * distance * inverse).sqrt().values;
            *per_distance = ((distance + centres) * inverse).values;
        }

        let mut sums = [Sums::zero(simd); 5];
        let mut steepest = zero;
        for (at, (stored, per_distance)) in roots.iter_mut().zip(&*per_distances).enumerate() {
            let (root, per_distance) = (Lanes::new(simd, *stored), Lanes::new(simd, *per_distance));
            if !root.any_positive() {
                continue;
            }
            let Place { cos, sin, .. } = self.places.at(simd, at);
            let sin_beta = (free_x + wave(simd, closing.axial, cos, sin)) * per_distance;
            let cos_beta = (free_r + wave(simd, closing.radial, cos, sin)) * per_distance;
            let load = root * root * root;
            // The load grows along its line, and turns with a movement across it.
            let turning = load * per_distance;
            let surplus = Lanes::all(simd, 1.5) * root - turning;
            sums[0].add(load * sin_beta, cos, sin);
            sums[1].add(load * cos_beta, cos, sin);
            sums[2].add((surplus * sin_beta).mul_add(sin_beta, turning), cos, sin);
            sums[3].add(surplus * sin_beta * cos_beta, cos, sin);
            sums[4].add((surplus * cos_beta).mul_add(cos_beta, turning), cos, sin);
            steepest = steepest.max(sin_beta.where_positive(root));
            *stored = (load * Lanes::all(simd, stiffness)).values;
        }
        path.steepest = steepest.greatest();
        Totals {
            axial: sums[0].total(stiffness),
            radial: sums[1].total(stiffness),
            axial_axial: sums[2].total(stiffness),
            axial_radial: sums[3].total(stiffness),
            radial_radial: sums[4].total(stiffness),
        }
    }

    /// Q = K δ^(10/9), at a fixed angle.
    #[inline(always)]
    fn press_rollers<S: Simd>(&mut self, simd: S, path: usize, closing: &Closing, stiffness: f64) -> Totals {
        let along = |term: usize| closing.axial[term] * self.sin + closing.radial[term] * self.cos;
        let along = [along(0), along(1), along(2)];
        let (mut loads, mut slopes) = (Sums::zero(simd), Sums::zero(simd));
        for (at, stored) in S::as_mut_simd_f32s(&mut self.paths[path].loads).0.iter_mut().enumerate() {
            let Place { cos, sin, absence } = self.places.at(simd, at);
            let compression = wave(simd, along, cos, sin) - absence;
            if !compression.any_positive() {
                *stored = simd.splat_f32s(0.0);
                continue;
            }
            let positive = compression.max(Lanes::all(simd, TINY));
            let ninth_root = positive.inverse_cube_root().inverse_cube_root().where_positive(compression);
            let load = ninth_root * positive;
            loads.add(load, cos, sin);
            slopes.add(ninth_root, cos, sin);
            *stored = (load * Lanes::all(simd, stiffness)).values;
        }
        let slope = stiffness * 10.0 / 9.0;
        Totals {
            axial: loads.total(stiffness * self.sin),
            radial: loads.total(stiffness * self.cos),
            axial_axial: slopes.total(slope * self.sin * self.sin),
            axial_radial: slopes.total(slope * self.sin * self.cos),
            radial_radial: slopes.total(slope * self.cos * self.cos),
        }
    }
}
