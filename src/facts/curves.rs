//! The series behind plots: load curves, shear against depth, and load around the ring.

use std::sync::Arc;

use super::slewing::Model;
use super::{Calculation, CaseFacts, Gap, Known};
use crate::mechanics::curve::Criterion;
use crate::mechanics::subsurface::CORE_START;
use crate::mechanics::{Loads, statics};
use crate::units::{Angle, Force, Length, Revolutions, Stress};

/// Li and Wang's, and customary in catalogues.
pub const DEFAULT_CURVE_LIFE: Revolutions = Revolutions(30_000.0);
pub const CURVE_POINTS: u32 = 100;

/// The loads that a bearing just carries without radial load, from pure thrust to pure moment.
pub struct Curves {
    /// At a static safety factor of 1.
    pub static_limit: Vec<Loads>,
    /// At the basic contact-level `life`.
    pub dynamic: Vec<Loads>,
    pub life: Revolutions,
    pub cases: Vec<CaseFactor>,
}

pub struct CaseFactor {
    pub name: Arc<str>,
    pub is_limit: bool,
    pub loads: Loads,
    /// By how much all its loads, the radial one too, may grow before the static limit is reached.
    pub static_factor: Option<f64>,
    /// Likewise before the life falls to that of the dynamic curve.
    pub dynamic_factor: Option<f64>,
}

impl CaseFactor {
    /// A limit case is held against the static curve, and a duty case against the dynamic one.
    pub fn load_factor(&self) -> Option<f64> {
        if self.is_limit { self.static_factor } else { self.dynamic_factor }
    }
}

/// Shear under the heaviest limit and duty case.
pub struct ShearCurve {
    pub name: Arc<str>,
    pub is_limit: bool,
    pub points: Vec<(Length, Stress)>,
}

/// The element loads of each row and load path, around half the ring.
pub struct RingLoads {
    pub name: Arc<str>,
    pub rows: u32,
    pub tracks: Vec<Vec<(Angle, Force)>>,
}

fn heaviest(cases: &Known<Vec<CaseFacts>>) -> Option<(&CaseFacts, Force)> {
    let loaded = cases
        .iter()
        .flatten()
        .filter_map(|case| Some((case, case.element_load.ok().filter(|load| load.0 > 0.0 && load.0.is_finite())?)));
    loaded.max_by(|a, b| a.1.0.total_cmp(&b.1.0))
}

impl Calculation {
    fn model(&self) -> Known<&Model> {
        self.model.as_ref().map_err(|gap| *gap)
    }

    pub fn curves(&self, life: Revolutions) -> Known<Curves> {
        let Model { raceway, ring, contact_rating, .. } = self.model()?;
        let contact = &raceway.contact;
        let allowed = Force(self.facts.capacity.hardness_factor? * contact.load_at(statics::stress_limit(contact)).0);
        let (at_rest, in_motion) = (Criterion::Static(allowed), Criterion::Dynamic(*contact_rating, life));
        let curve = |criterion: Criterion| {
            criterion
                .curve(ring, CURVE_POINTS)
                .ok_or(&Gap::Undefined("no load meets the criterion: the preload alone may be too much"))
        };
        let (static_limit, dynamic) = (curve(at_rest)?, curve(in_motion)?);
        let mut cases = Vec::new();
        for (list, is_limit) in [(&self.facts.duty, false), (&self.facts.limit, true)] {
            for case in list.iter().flatten() {
                let loads = case.loads()?;
                let factor = |criterion: Criterion| criterion.load_factor(ring, loads);
                cases.push(CaseFactor {
                    name: case.name.clone()?,
                    is_limit,
                    loads,
                    static_factor: factor(at_rest),
                    dynamic_factor: factor(in_motion),
                });
            }
        }
        Ok(Curves { static_limit, dynamic, life, cases })
    }

    /// The curves down to beyond the core's start, and where that is.
    pub fn shear_curves(&self, case_depth: Option<Length>) -> (Vec<ShearCurve>, Option<Length>) {
        const POINTS: u32 = 120;
        let core_start = case_depth.map(|depth| Length(CORE_START * depth.0));
        let Ok(model) = self.model() else { return (Vec::new(), core_start) };
        let cases = [(heaviest(&self.facts.limit), true), (heaviest(&self.facts.duty), false)];
        let widest = cases
            .iter()
            .filter_map(|(case, _)| Some(model.raceway.contact.under(case.as_ref()?.1).semi_minor.0))
            .fold(0.0, f64::max);
        let deepest = (6.0 * widest).max(1.5 * core_start.unwrap_or_default().0);
        let curve = |(case, is_limit): (Option<(&CaseFacts, Force)>, bool)| {
            let (case, load) = case?;
            let footprint = model.raceway.contact.under(load);
            let point = |step: u32| {
                let depth = deepest * f64::from(step) / f64::from(POINTS);
                (
                    Length(depth),
                    Stress(footprint.stress.0 * model.raceway.shear.stresses(depth / footprint.semi_minor.0).shear()),
                )
            };
            Some(ShearCurve { name: case.name.clone().ok()?, is_limit, points: (0..=POINTS).map(point).collect() })
        };
        (cases.into_iter().filter_map(curve).collect(), core_start)
    }

    /// Under the heaviest limit case.
    pub fn ring_loads(&self) -> Option<RingLoads> {
        let (model, (case, _)) = (self.model().ok()?, heaviest(&self.facts.limit)?);
        let geometry = &model.raceway.geometry;
        let unloaded: Vec<_> =
            (0..=geometry.elements / 2).map(|at| (Angle(360.0 * f64::from(at) / geometry.z()), Force(0.0))).collect();
        let mut tracks = vec![unloaded; 2 * geometry.rows as usize];
        model
            .solve(case.loads().ok()?)
            .ok()?
            .each_element(|element| tracks[element.track][element.position].1 = element.load);
        Some(RingLoads { name: case.name.clone().ok()?, rows: geometry.rows, tracks })
    }
}
