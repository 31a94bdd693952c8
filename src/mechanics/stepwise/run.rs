//! Takes a bearing through the samples of one run.

use pulp::bytemuck::cast_slice_mut;
use pulp::{Arch, Simd, WithSimd};

use super::assembly::Assembly;
use super::damage::{Damage, Passes, Raceway, Side};
use crate::mechanics::rings::lanes::Lanes;
use crate::mechanics::rings::newton::{Newton, Solution, difference, moved};
use crate::mechanics::rings::{Cage, LoadPath, Rings, Row};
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
        let arch = if kernel == Kernel::Fastest { Arch::new() } else { Arch::Scalar };
        arch.dispatch(Run { assembly: self, samples, turning, arch })
    }

    /// These tolerances give the life to about 0.01 %.
    fn newton(&self, play: f64) -> Newton {
        let least_rating = self.rows.iter().map(|row| row.inner_rating.0).fold(f64::MAX, f64::min);
        Newton {
            tolerance: 3e-5,
            step_tolerance: 0.05,
            negligible: 1e-5 * least_rating,
            epsilon: f32::EPSILON.into(),
            play,
            longest_step: 2.0 + play,
        }
    }
}

struct Run<'a> {
    assembly: &'a Assembly,
    samples: &'a [Sample],
    turning: Side,
    arch: Arch,
}

impl WithSimd for Run<'_> {
    type Output = Result<Outcome, Unsolved>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Self::Output {
        let Run { assembly, samples, turning, arch } = self;
        let rows: Vec<Row> = assembly.rows.iter().map(|rated| rated.row).collect();
        let mut rings = Rings::<f32>::new(&rows, Cage::whole);
        let unturned = rings.cages.clone();
        let newton = assembly.newton(rings.play);
        let mut passes: Vec<[Passes; 2]> =
            rings.paths.iter().map(|path| Side::BOTH.map(|_| Passes::new(unturned[path.row].places))).collect();
        let mut weights: Vec<Vec<f32>> = unturned.iter().map(|cage| vec![0.0; cage.count.len()]).collect();
        let (mut element_load, mut steepest) = (Extreme::default(), Extreme::default());

        // The equations give the load on the inner ring.
        let direction = if turning == Side::Inner { 1.0 } else { -1.0 };
        let per_radius = 1000.0 / rings.radius.0;
        let mut before = samples.first().map_or(0.0, |sample| sample.turned.0.to_radians());
        let mut applied_before = [0.0; 5];
        let mut solution = Solution { displacement: [0.0; 5], stiffness: [[0.0; 5]; 5] };

        for (index, &Sample { turned, force: [x, y, z], moment: [about_x, about_y] }) in samples.iter().enumerate() {
            let now = turned.0.to_radians();
            if (now - before).abs() > LONGEST_MOVE.0.to_radians() || now.abs() > 1e9 {
                return Err(Unsolved { sample: index, reason: "the bearing turns more than twice in one time step" });
            }
            if index == 0 || now != before {
                for ((cage, unturned), row) in rings.cages.iter_mut().zip(&unturned).zip(&assembly.rows) {
                    cage.turn(unturned, now * turning.other().cage_turns(row.gamma));
                }
            }

            let applied = [z, x, -about_y * per_radius, y, about_x * per_radius].map(|load| direction * load);
            // The last sample's stiffness gives the first guess.
            let step = newton.step(&solution.stiffness, difference(applied, applied_before));
            solution = newton
                .solve(|trial| rings.response(arch, trial), applied, moved(solution.displacement, 1.0, step))
                .ok_or(Unsolved { sample: index, reason: "the load distribution does not converge" })?;

            for (&path, passes) in rings.paths.iter().zip(&mut passes) {
                let (row, cage, weights) = (&assembly.rows[path.row], &rings.cages[path.row], &mut weights[path.row]);
                let peaks = weigh(simd, path, cage, &solution.displacement, row.inner_rating, weights);
                element_load.raise(peaks.load, index, row.name);
                steepest.raise(peaks.sin, index, row.name);
                if now != before && peaks.load > 0.0 {
                    for (side, passes) in Side::BOTH.into_iter().zip(passes) {
                        // Seen from the turning ring, the cage falls behind.
                        let turns = side.cage_turns(row.gamma) * if side == turning { -1.0 } else { 1.0 };
                        passes.add(before * turns, now * turns, weights);
                    }
                }
            }
            before = now;
            applied_before = applied;
        }

        let raceways = rings.paths.iter().zip(&passes).flat_map(|(path, passes)| {
            Side::BOTH
                .map(|side| Raceway::new(assembly, &assembly.rows[path.row], path.sign, side, &passes[side as usize]))
        });
        let contact_angle = Extreme { value: steepest.value.min(1.0).asin().to_degrees(), ..steepest };
        Ok(Outcome {
            damage: Damage { raceways: raceways.collect(), slope: assembly.weibull_slope() },
            element_load,
            contact_angle: (assembly.has_balls() && steepest.value > 0.0).then_some(contact_angle),
        })
    }
}

/// The greatest Q on a load path, and the greatest sin β of a loaded contact.
struct Peaks {
    load: f64,
    sin: f64,
}

/// Fills `weights` with (Q / `rating`)^p of each element.
#[inline(always)]
fn weigh<S: Simd>(
    simd: S,
    path: LoadPath,
    cage: &Cage<f32>,
    displacement: &[f64; 5],
    rating: Force,
    weights: &mut [f32],
) -> Peaks {
    let zero = Lanes::all(simd, 0.0);
    let (mut greatest, mut steepest) = (zero, zero);
    for (places, stored) in cage.vectors(simd).zip(cast_slice_mut(weights)) {
        let Some(contacts) = path.contacts(displacement, places) else {
            *stored = zero.1;
            continue;
        };
        let load = contacts.load();
        greatest = greatest.max(load);
        steepest = steepest.max(contacts.sin.where_positive(load));
        // The power of a smaller share would be a subnormal number, which is slow.
        let share = (load * (path.law.stiffness() / rating.0)).max(zero.splat(1e-9));
        let cube = share * share * share;
        let weight = if path.law.is_ball() { cube } else { cube * share.root::<3>() };
        *stored = weight.where_positive(load).1;
    }
    Peaks { load: path.law.stiffness() * greatest.greatest(), sin: steepest.greatest() }
}
