//! Takes a bearing through the samples of one run.

use pulp::{Arch, Simd, WithSimd};

use super::assembly::{Assembly, RatedRow};
use super::damage::{Damage, Raceway, Side};
use super::follower::{Detail, Follower};
use super::passes::{Course, Passes, Weights};
use crate::mechanics::rings::lanes::Lanes;
use crate::mechanics::rings::{LoadPath, Loaded};
use crate::units::{Angle, Force};

/// Between two samples. No run is sampled more coarsely, and the work grows with the angle.
const LONGEST_MOVE: Angle = Angle(720.0);

/// One instant, in the frame of the fixed ring.
#[derive(Clone, Copy, Debug, Default)]
pub struct Sample {
    /// λ, counterclockwise about z.
    pub turned: Angle,
    /// Fx, Fy and Fz on the turning ring, in N.
    pub force: [f64; 3],
    /// Mx and My on it, in N·m.
    pub moment: [f64; 2],
}

/// The instructions to calculate with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kernel {
    /// The widest vectors that this processor has.
    Fastest,
    /// One number at a time, as any processor can.
    Portable,
}

/// The greatest of something, and where it first came.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Extreme {
    pub value: f64,
    pub sample: usize,
    /// The row's name.
    pub row: &'static str,
}

impl Extreme {
    #[inline(always)]
    fn raise(&mut self, value: f64, sample: usize, row: &'static str) {
        if value > self.value {
            *self = Extreme { value, sample, row };
        }
    }
}

#[derive(Debug, PartialEq)]
pub struct Outcome {
    pub damage: Damage,
    /// In N. Like the angle, it is found only in full detail.
    pub element_load: Option<Extreme>,
    /// Of a loaded ball, in degrees. Rollers keep theirs.
    pub contact_angle: Option<Extreme>,
}

/// The sample at which a run cannot go on.
#[derive(Debug, PartialEq)]
pub struct Unsolved {
    pub sample: usize,
    pub reason: &'static str,
}

impl Assembly {
    pub fn run(&self, samples: &[Sample], turning: Side, kernel: Kernel, detail: Detail) -> Result<Outcome, Unsolved> {
        let arch = if kernel == Kernel::Fastest { Arch::new() } else { Arch::Scalar };
        arch.dispatch(Run { assembly: self, samples, turning, detail })
    }
}

struct Run<'a> {
    assembly: &'a Assembly,
    samples: &'a [Sample],
    turning: Side,
    detail: Detail,
}

impl WithSimd for Run<'_> {
    type Output = Result<Outcome, Unsolved>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Self::Output {
        let Run { assembly, samples, turning, detail } = self;
        let mut follower = Follower::new(simd, assembly, turning, detail);
        let paths = follower.rings.paths.clone();
        let mut before = samples.first().map_or(Angle(0.0), |sample| sample.turned);
        let course = |rated: &RatedRow, side: Side| {
            // Seen from the turning ring, the cage falls behind.
            let turns = side.cage_turns(rated.gamma) * if side == turning { -1.0 } else { 1.0 };
            Course::new(rated.elements(), turns, before)
        };
        let mut courses: Vec<_> = assembly.rows.iter().map(|row| Side::BOTH.map(|side| course(row, side))).collect();
        let mut passes: Vec<_> =
            paths.iter().map(|path| Side::BOTH.map(|_| Passes::new(assembly.rows[path.row].elements()))).collect();
        let most_vectors = follower.rings.cages.iter().map(|cage| cage.vectors(simd).count()).max().unwrap_or(0);
        let mut weights = vec![Weights { first: 0, each: Lanes::all(simd, 0.0) }; most_vectors];
        let (mut element_load, mut steepest) = (Extreme::default(), Extreme::default());

        // The equations give the load on the inner ring.
        let sign = if turning == Side::Inner { 1.0 } else { -1.0 };
        let per_radius = sign * 1000.0 / follower.rings.radius.0;
        for (index, &Sample { turned, force: [x, y, z], moment: [about_x, about_y] }) in samples.iter().enumerate() {
            let unsolved = |reason| Unsolved { sample: index, reason };
            let movement = Angle(turned.0 - before.0);
            if movement.0.abs() > LONGEST_MOVE.0 || turned.0.abs() > 1e10 {
                return Err(unsolved("the bearing turns more than twice in one time step"));
            }
            before = turned;
            for course in courses.as_flattened_mut() {
                course.turn_by(movement);
            }
            let applied = [z * sign, x * sign, -about_y * per_radius, y * sign, about_x * per_radius];
            let step = follower.follow(turned, applied).ok_or(unsolved("the load distribution does not converge"))?;

            for ((&path, zone), passes) in paths.iter().zip(follower.zones.each()).zip(&mut passes) {
                let row = &assembly.rows[path.row];
                if detail == Detail::Full {
                    let peaks = peaks(simd, path, zone, &step);
                    element_load.raise(peaks.load, index, row.name);
                    steepest.raise(peaks.sin, index, row.name);
                }
                if movement.0 != 0.0 {
                    let weights = &mut weights[..zone.len()];
                    weigh(path, zone, &step, row.inner_rating, weights);
                    for (passes, course) in passes.iter_mut().zip(&courses[path.row]) {
                        passes.add(&course.crossings, weights);
                    }
                }
            }
        }

        let raceways = paths.iter().zip(&passes).flat_map(|(path, passes)| {
            Side::BOTH
                .map(|side| Raceway::new(assembly, &assembly.rows[path.row], path.sign, side, &passes[side as usize]))
        });
        let contact_angle = Extreme { value: steepest.value.min(1.0).asin().to_degrees(), ..steepest };
        Ok(Outcome {
            damage: Damage { raceways: raceways.collect(), has_balls: assembly.has_balls() },
            element_load: (detail == Detail::Full).then_some(element_load),
            contact_angle: (assembly.has_balls() && steepest.value > 0.0).then_some(contact_angle),
        })
    }
}

/// The greatest Q on a load path, and the greatest sin β of a loaded contact.
struct Peaks {
    load: f64,
    sin: f64,
}

#[inline(always)]
fn peaks<S: Simd>(simd: S, path: LoadPath, zone: &[Loaded<S, f32>], step: &[f64; 5]) -> Peaks {
    let [mut greatest, mut steepest] = [Lanes::all(simd, 0.0); 2];
    for elements in zone {
        let (load, sin) = elements.after(path, step);
        greatest = greatest.max(load);
        steepest = steepest.max(sin.where_positive(load));
    }
    Peaks { load: path.law.stiffness() * greatest.greatest(), sin: steepest.greatest() }
}

/// Fills `weights` with (Q / `rating`)^p.
#[inline(always)]
fn weigh<S: Simd>(path: LoadPath, zone: &[Loaded<S, f32>], step: &[f64; 5], rating: Force, weights: &mut [Weights<S>]) {
    let scale = path.law.stiffness() / rating.0;
    for (elements, weights) in zone.iter().zip(weights) {
        let share = elements.after(path, step).0 * (elements.places.count * scale);
        // The power of a smaller share would be a subnormal number, which is slow.
        let positive = share.max(share.splat(1e-9));
        let cube = positive * positive * positive;
        let power = if path.law.is_ball() { cube } else { cube * positive.root::<3>() };
        *weights = Weights { first: elements.first, each: power.where_positive(share) };
    }
}
