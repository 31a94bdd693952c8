//! Takes a bearing through the samples of one run.

use pulp::{Arch, Simd, WithSimd};

use super::damage::{Damage, Passes, Raceway, Side};
use super::lanes::Lanes;
use super::rows::Assembly;
use super::solver::Solver;
use crate::units::Angle;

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
    /// In N.
    pub element_load: Extreme,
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
    pub fn run(&self, samples: &[Sample], turning: Side, kernel: Kernel) -> Result<Outcome, Unsolved> {
        let run = Run { assembly: self, samples, turning };
        match kernel {
            Kernel::Fastest => Arch::new().dispatch(run),
            Kernel::Portable => Arch::Scalar.dispatch(run),
        }
    }
}

struct Run<'a> {
    assembly: &'a Assembly,
    samples: &'a [Sample],
    turning: Side,
}

/// The passes over the two raceways of one load path.
struct PathPasses {
    on_fixed: Passes,
    on_turning: Passes,
}

impl WithSimd for Run<'_> {
    type Output = Result<Outcome, Unsolved>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Self::Output {
        let Run { assembly, samples, turning } = self;
        let mut solver = Solver::new(assembly);
        let paths = || assembly.rows.iter().flat_map(|row| row.paths.iter().map(move |sign| (row, *sign)));
        let mut passes: Vec<PathPasses> = paths()
            .map(|(row, _)| PathPasses { on_fixed: Passes::new(row.elements), on_turning: Passes::new(row.elements) })
            .collect();
        let (mut element_load, mut steepest) = (Extreme::default(), Extreme::default());
        // The equations give the load on the inner ring.
        let direction = if turning == Side::Inner { 1.0 } else { -1.0 };
        let per_arm = direction * 1000.0 / assembly.arm().0;
        let mut before = samples.first().map_or(0.0, |sample| sample.turned.0.to_radians());

        for (index, Sample { turned, force: [x, y, z], moment }) in samples.iter().enumerate() {
            let now = turned.0.to_radians();
            if (now - before).abs() > LONGEST_MOVE.0.to_radians() || now.abs() > 1e9 {
                return Err(Unsolved { sample: index, reason: "the bearing turns more than twice in one time step" });
            }
            if index == 0 || now != before {
                for cage in &mut solver.cages {
                    cage.turn_to(now * turning.other().cage_turns(cage.row.gamma));
                }
            }
            let applied = [direction * x, direction * y, direction * z, per_arm * moment[0], per_arm * moment[1]];
            if !solver.solve(simd, applied) {
                return Err(Unsolved { sample: index, reason: "the load distribution does not converge" });
            }
            let mut passes = passes.iter_mut();
            for cage in &mut solver.cages {
                let row = cage.row;
                let (on_fixed, on_turning) = (turning.other().cage_turns(row.gamma), -turning.cage_turns(row.gamma));
                for (path, passes) in cage.paths.iter_mut().zip(&mut passes) {
                    let greatest = into_weights(simd, &mut path.loads, row.inner_rating.0, assembly.has_balls());
                    element_load.raise(greatest, index, row.name);
                    steepest.raise(path.steepest, index, row.name);
                    if now != before && greatest > 0.0 {
                        passes.on_fixed.add(before * on_fixed, now * on_fixed, &path.loads);
                        passes.on_turning.add(before * on_turning, now * on_turning, &path.loads);
                    }
                }
            }
            before = now;
        }

        let raceways = paths().zip(&passes).flat_map(|((row, sign), passes)| {
            let passes = |side: Side| if side == turning { &passes.on_turning } else { &passes.on_fixed };
            Side::BOTH.map(|side| Raceway::new(assembly, row, sign, side, passes(side)))
        });
        let contact_angle = Extreme { value: steepest.value.min(1.0).asin().to_degrees(), ..steepest };
        Ok(Outcome {
            damage: Damage { raceways: raceways.collect(), slope: assembly.slope() },
            element_load,
            contact_angle: (steepest.value > 0.0).then_some(contact_angle),
        })
    }
}

/// Replaces each load Q by (Q / `rating`)^p, and gives the greatest load.
#[inline(always)]
fn into_weights<S: Simd>(simd: S, loads: &mut [f32], rating: f64, is_ball: bool) -> f64 {
    // The power of a smaller share would be a subnormal number, which is slow.
    let (least, per_rating) = (Lanes::all(simd, 1e-9), Lanes::all(simd, 1.0 / rating));
    let mut greatest = Lanes::all(simd, 0.0);
    for stored in S::as_mut_simd_f32s(loads).0 {
        let load = Lanes::new(simd, *stored);
        if !load.any_positive() {
            continue;
        }
        greatest = greatest.max(load);
        let share = (load * per_rating).max(least);
        let mut weight = share * share * share;
        if !is_ball {
            let inverse_root = share.inverse_cube_root();
            weight = weight * (share * inverse_root * inverse_root);
        }
        *stored = weight.where_positive(load).values;
    }
    greatest.greatest()
}
