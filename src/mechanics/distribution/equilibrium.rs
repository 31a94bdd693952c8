//! The rings at rest under one load case, and the load on each element there.

use pulp::{Arch, Scalar, Simd, WithSimd};

use crate::mechanics::hertz::Contact;
use crate::mechanics::rings::lanes::Lanes;
use crate::mechanics::rings::newton::{Newton, norm};
use crate::mechanics::rings::{Cage, LoadPath, LoadZones, Places, Rings};
use crate::units::{Angle, Force, Length};

const TOLERANCE: f64 = 1e-10;

#[derive(Clone, Copy, Debug)]
pub struct Equilibrium<'a> {
    pub(super) rings: &'a Rings<f64>,
    /// δa, δr and R·ϑ.
    pub(super) solution: [f64; 3],
}

/// The inner ring's position against the outer.
#[derive(Clone, Copy, Debug)]
pub struct Displacement {
    pub axial: Length,
    pub radial: Length,
    pub tilt: Angle,
}

/// One contact, and its mirror image on the other half of the ring.
#[derive(Clone, Copy, Debug, Default)]
pub struct ElementLoad {
    /// Counts the load paths, row by row.
    pub path: usize,
    /// s of that path.
    pub sign: f64,
    /// Counted from the element where the radial load and the moment press, up to half the ring.
    pub position: usize,
    /// How many elements have this load.
    #[cfg_attr(not(test), expect(dead_code, reason = "tests sum the elements one by one"))]
    pub multiplicity: f64,
    /// How far the raceways have moved together.
    pub axial_approach: Length,
    pub radial_approach: Length,
    pub compression: Length,
    pub load: Force,
    sin: f64,
    cos: f64,
}

impl ElementLoad {
    pub fn contact_angle(&self) -> Angle {
        Angle(self.sin.atan2(self.cos).to_degrees())
    }
}

impl<'a> Equilibrium<'a> {
    pub(super) fn find(rings: &'a Rings<f64>, applied: [f64; 3], guess: [f64; 3], longest_step: f64) -> Option<Self> {
        let newton = Newton {
            tolerance: TOLERANCE,
            step_tolerance: 0.0,
            negligible: 0.0,
            epsilon: f64::EPSILON,
            play: rings.play,
            longest_step,
        };
        let found = Arch::new().dispatch(Solve { rings, newton, applied, guess })?;
        // Where symmetry leaves an axis at rest, only rounding remains, and that differs between processors.
        let is_at_rest = |axis: usize| found[axis].abs() <= TOLERANCE * norm(found);
        let is_symmetric = (0..3).filter(|axis| applied[*axis] == 0.0).all(is_at_rest);
        let solution = [0, 1, 2].map(|axis| if is_symmetric && applied[axis] == 0.0 { 0.0 } else { found[axis] });
        Some(Equilibrium { rings, solution })
    }

    /// Parts that are too small to be more than rounding are zero.
    pub fn displacement(&self) -> Displacement {
        let least = 1e-7 * norm(self.solution);
        let [axial, radial, tilt] = self.solution.map(|part| if part.abs() < least { 0.0 } else { part });
        let tilt = Angle((tilt / self.rings.radius.0).to_degrees());
        Displacement { axial: Length(axial), radial: Length(radial), tilt }
    }

    pub(super) fn path(&self, path: usize) -> (LoadPath, &'a Cage<f64>) {
        let path = self.rings.paths[path];
        (path, &self.rings.cages[path.row])
    }

    /// The contact at this position, if it is loaded.
    fn element(&self, index: usize, position: usize) -> Option<ElementLoad> {
        let (path, cage) = self.path(index);
        let one = |values: &[f64]| Lanes::<_, f64>::all(Scalar::new(), values[position]);
        let place = Places { cos: one(&cage.cos), sin: one(&cage.sin), count: one(&cage.count) };
        let (axial, radial) = path.approach(&self.solution, place);
        let contact = path.contacts(&self.solution, place)?;
        Some(ElementLoad {
            path: index,
            sign: path.sign,
            position,
            multiplicity: place.count.sum(),
            axial_approach: Length(axial.sum()),
            radial_approach: Length(radial.sum()),
            compression: Length(contact.compression.sum()),
            load: Force(path.law.stiffness() * contact.load().sum()),
            sin: contact.sin.sum(),
            cos: contact.cos.sum(),
        })
    }

    /// One without load, at the nominal angle.
    fn unloaded(&self, path: usize) -> ElementLoad {
        let LoadPath { sign, angle: (sin, cos), .. } = self.rings.paths[path];
        ElementLoad { path, sign, sin, cos, ..ElementLoad::default() }
    }

    /// Every loaded contact on half the ring.
    pub fn elements(&self) -> impl Iterator<Item = ElementLoad> {
        let on_path =
            move |path| (0..self.path(path).1.places).filter_map(move |position| self.element(path, position));
        (0..self.rings.paths.len()).flat_map(on_path)
    }

    /// The most loaded element, or one without load.
    pub fn peak(&self) -> ElementLoad {
        (0..self.rings.paths.len()).map(|path| self.peak_on(path)).fold(self.unloaded(0), more_loaded)
    }

    /// Likewise on one load path. The load is convex in cos φ, so the greatest is at one end of the half ring.
    pub fn peak_on(&self, path: usize) -> ElementLoad {
        let ends = [0, self.path(path).1.places - 1];
        ends.into_iter().filter_map(|position| self.element(path, position)).fold(self.unloaded(path), more_loaded)
    }

    /// The ball whose ellipse on `contact` ends highest in its groove.
    pub fn farthest_reaching(&self, contact: &Contact, ball_diameter: Length) -> ElementLoad {
        let at_one_mm = contact.under(Force(self.rings.paths[0].law.stiffness()));
        let search =
            FarthestReach { equilibrium: self, sine_at_one_mm: 2.0 * at_one_mm.semi_major.0 / ball_diameter.0 };
        let found = Arch::new().dispatch(search).and_then(|(path, position)| self.element(path, position));
        found.unwrap_or_else(|| self.unloaded(0))
    }
}

struct Solve<'a> {
    rings: &'a Rings<f64>,
    newton: Newton,
    applied: [f64; 3],
    guess: [f64; 3],
}

impl WithSimd for Solve<'_> {
    type Output = Option<[f64; 3]>;

    fn with_simd<S: Simd>(self, simd: S) -> Self::Output {
        let mut zones = LoadZones::new(simd, self.rings);
        self.newton.solve(|trial| zones.move_to(self.rings, trial), self.applied, self.guess)
    }
}

/// The first, unless the second has more load by more than rounding.
fn more_loaded(first: ElementLoad, second: ElementLoad) -> ElementLoad {
    if second.load.0 > first.load.0 * (1.0 + 1e-12) { second } else { first }
}

/// Finds the path and position of the loaded ball whose ellipse ends at the greatest angle.
struct FarthestReach<'a> {
    equilibrium: &'a Equilibrium<'a>,
    /// The sine of the angle that half the ellipse spans at a compression of 1 mm. It grows with ∛Q, and so with √δ.
    sine_at_one_mm: f64,
}

impl WithSimd for FarthestReach<'_> {
    type Output = Option<(usize, usize)>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Self::Output {
        let (mut greatest, mut found) = (0.0, None);
        for index in 0..self.equilibrium.rings.paths.len() {
            let (path, cage) = self.equilibrium.path(index);
            for (vector, places) in cage.vectors(simd).enumerate() {
                let Some(ball) = path.contacts(&self.equilibrium.solution, places) else { continue };
                let (zero, one) = (Lanes::all(simd, 0.0), Lanes::all(simd, 1.0));
                let sin = one - (one - ball.secant * self.sine_at_one_mm).max(zero);
                // 1 − cos of the sum of both angles grows with that sum, and needs no inverse functions.
                let reach = one - ball.cos * (one - sin * sin).sqrt() + ball.sin * sin;
                for (lane, &reach) in reach.where_positive(ball.compression).values().iter().enumerate() {
                    if reach > greatest {
                        greatest = reach;
                        found = Some((index, vector * S::F64_LANES + lane));
                    }
                }
            }
        }
        found
    }
}
