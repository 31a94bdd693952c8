//! Follows the equilibrium of the rings from one sample to the next.

use pulp::Simd;

use super::assembly::Assembly;
use super::damage::Side;
use crate::mechanics::rings::newton::{Newton, difference, moved};
use crate::mechanics::rings::{Cage, LoadZones, Rings, Row};
use crate::units::Angle;

/// How much of a run's outcome is wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    /// The damage within about 0.01 %, and the greatest load and contact angle.
    Full,
    /// The damage alone, within about 0.1 %.
    Damage,
}

impl Detail {
    fn step_tolerance(self, assembly: &Assembly) -> f64 {
        // A roller that comes into contact is stiff at once, so rollers follow a step less linearly than balls. And a
        // step that is small for the main row of three may be large for the radial row.
        let (full, damage) = match (assembly.has_balls(), assembly.has_sides()) {
            (true, _) => (0.01, 0.045),
            (false, false) => (0.01, 0.025),
            (false, true) => (0.005, 0.012),
        };
        if self == Detail::Full { full } else { damage }
    }
}

pub(super) struct Follower<S: Simd> {
    pub rings: Rings<f32>,
    pub zones: LoadZones<S, f32, 5>,
    /// Where the bearing stood when the zones were found.
    turned: Angle,
    /// They are found anew once it has turned this far, even if the load has not changed.
    longest_turn: Angle,
    unturned_cages: Vec<Cage<f32>>,
    /// Of each cage against the fixed ring, in one turn of the bearing.
    cage_turns: Vec<f64>,
    newton: Newton,
}

impl<S: Simd> Follower<S> {
    pub fn new(simd: S, assembly: &Assembly, turning: Side, detail: Detail) -> Self {
        let step_tolerance = detail.step_tolerance(assembly);
        let rows: Vec<Row> = assembly.rows.iter().map(|rated| rated.row).collect();
        let rings = Rings::new(&rows, Cage::whole);
        let least_rating = assembly.rows.iter().map(|row| row.inner_rating.0).fold(f64::MAX, f64::min);
        Follower {
            zones: LoadZones::new(simd, &rings),
            turned: Angle(0.0),
            longest_turn: Angle(6.0 * step_tolerance),
            unturned_cages: rings.cages.clone(),
            cage_turns: assembly.rows.iter().map(|row| turning.other().cage_turns(row.gamma)).collect(),
            newton: Newton {
                tolerance: 3e-5,
                step_tolerance,
                negligible: 1e-5 * least_rating,
                epsilon: f32::EPSILON.into(),
                play: rings.play,
                longest_step: 2.0 + rings.play,
            },
            rings,
        }
    }

    /// The small step from the zones' displacement to the equilibrium under `applied`, unless that does not converge.
    /// While the load changes little, the zones stay as they are.
    #[inline(always)]
    pub fn follow(&mut self, turned: Angle, applied: [f64; 5]) -> Option<[f64; 5]> {
        let Follower { rings, zones, newton, .. } = self;
        let residual = difference(applied, zones.response.load);
        let step = newton.step(&zones.response.stiffness, residual);
        let has_hardly_turned = (turned.0 - self.turned.0).abs() <= self.longest_turn.0;
        if has_hardly_turned && newton.is_small(step, residual, &zones.response) {
            return Some(step);
        }
        for ((cage, unturned), turns) in rings.cages.iter_mut().zip(&self.unturned_cages).zip(&self.cage_turns) {
            cage.turn(unturned, turns * turned.0.to_radians());
        }
        self.turned = turned;
        let guess = moved(zones.displacement, 1.0, step);
        let found = newton.solve(|trial| zones.move_to(rings, trial), applied, guess)?;
        Some(difference(found, zones.displacement))
    }
}
