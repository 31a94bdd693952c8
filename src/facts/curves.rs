//! The series behind plots: load curves, shear against depth, and load around the ring.

use smol_str::SmolStr;

use super::over_cases::known;
use super::slewing::rated::limiting_curve;
use super::slewing::{RingsRef, contacts_of};
use super::{Calculation, CaseFacts, Gap, Known, RatedCase};
use crate::mechanics::Loads;
use crate::mechanics::curve::{self, Usage};
use crate::mechanics::rated::Point;
use crate::mechanics::subsurface::CORE_START;
use crate::spec::LoadCurve;
use crate::units::{Angle, Force, Length, Revolutions, Stress};

/// Li and Wang's, and customary in catalogues.
pub const DEFAULT_CURVE_LIFE: Revolutions = Revolutions(30_000.0);
pub const CURVE_POINTS: u32 = 100;

/// The loads that a bearing just carries without radial load, from pure thrust to pure moment. A curve is empty if the
/// spec lacks what it needs.
pub struct Curves {
    /// At a static safety factor of 1.
    pub static_limit: Vec<Loads>,
    /// At the basic contact-level `life`.
    pub dynamic: Vec<Loads>,
    pub life: Revolutions,
    /// Against those two.
    pub cases: Vec<CaseFactor>,
    /// The maker's own, for the raceways.
    pub load_curve: Vec<Loads>,
    /// The maker's own, for the bolts.
    pub bolt_curve: Vec<Loads>,
    /// The limit cases against the maker's curves.
    pub rated_cases: Vec<RatedPoint>,
}

pub struct RatedPoint {
    pub name: SmolStr,
    /// With the allowance for the radial load.
    pub loads: Loads,
    pub curve_factor: Option<f64>,
    pub bolt_curve_factor: Option<f64>,
}

pub struct CaseFactor {
    pub name: SmolStr,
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
    pub name: SmolStr,
    pub is_limit: bool,
    pub points: Vec<(Length, Stress)>,
}

/// The element loads around the ring in one case.
pub struct RingLoads {
    pub name: SmolStr,
    pub is_limit: bool,
    pub paths: Vec<PathLoads>,
}

/// Of one row and load path, from where the moment presses.
pub struct PathLoads {
    pub label: String,
    /// Between rigid rings, around half the ring.
    pub solved: Vec<(Angle, Force)>,
    /// The supplier's own, all round.
    pub claimed: Vec<(Angle, Force)>,
}

/// The case in which `size` is greatest, and not zero.
fn worst<'a>(
    cases: impl Iterator<Item = &'a CaseFacts>,
    size: fn(&CaseFacts) -> Known<Stress>,
) -> Option<&'a CaseFacts> {
    let sized = cases.filter_map(|case| Some((case, size(case).ok().filter(|it| it.0 > 0.0 && it.0.is_finite())?.0)));
    sized.max_by(|a, b| a.1.total_cmp(&b.1)).map(|(case, _)| case)
}

impl Calculation {
    fn rings(&self) -> Known<RingsRef<'_>> {
        Ok(known(&self.model)?.view())
    }

    /// The maker's curves are drawn even where the geometry gives none.
    pub fn curves(&self, life: Revolutions) -> Known<Curves> {
        let without_radial = |Point { axial, moment }| Loads { radial: Force(0.0), axial, moment };
        let stated = |curve: &Option<LoadCurve>| {
            curve.iter().flat_map(|curve| limiting_curve(curve).0).map(without_radial).collect::<Vec<Loads>>()
        };
        let rated_point = |case: &RatedCase| {
            Some(RatedPoint {
                name: case.name.clone().ok()?,
                loads: without_radial(Point { axial: case.curve_axial.ok()?, moment: case.curve_moment.ok()? }),
                curve_factor: case.curve_factor.ok(),
                bolt_curve_factor: case.bolt_curve_factor.ok(),
            })
        };
        let mut curves = Curves {
            static_limit: Vec::new(),
            dynamic: Vec::new(),
            life,
            cases: Vec::new(),
            load_curve: stated(&self.loaded.spec.claims.load_curve),
            bolt_curve: stated(&self.loaded.spec.claims.bolt_curve),
            rated_cases: self.facts.rated.limit.iter().flatten().filter_map(rated_point).collect(),
        };
        match self.add_computed_curves(&mut curves) {
            Err(gap) if curves.load_curve.is_empty() && curves.bolt_curve.is_empty() => Err(gap),
            _ => Ok(curves),
        }
    }

    fn add_computed_curves(&self, curves: &mut Curves) -> Known<()> {
        let life = curves.life;
        let (rings, hardness_factor) = (self.rings()?, self.facts.capacity.hardness_factor?);
        let at_rest = |loads| rings.static_usage(hardness_factor, loads);
        let in_motion = |loads| rings.dynamic_usage(life, loads);
        let curve = |usage: Usage| {
            curve::curve(usage, rings.radius(), CURVE_POINTS)
                .ok_or(&Gap::Undefined("no load meets the criterion: the preload alone may be too much"))
        };
        (curves.static_limit, curves.dynamic) = (curve(&at_rest)?, curve(&in_motion)?);
        for (list, is_limit) in [(&self.facts.duty, false), (&self.facts.limit, true)] {
            for case in list.iter().flatten() {
                let loads = case.loads()?;
                curves.cases.push(CaseFactor {
                    name: case.name.clone()?,
                    is_limit,
                    loads,
                    static_factor: curve::load_factor(&at_rest, loads),
                    dynamic_factor: curve::load_factor(&in_motion, loads),
                });
            }
        }
        Ok(())
    }

    /// The curves down to beyond the core's start, and where that is.
    pub fn shear_curves(&self, case_depth: Option<Length>) -> (Vec<ShearCurve>, Option<Length>) {
        const POINTS: u32 = 120;
        let core_start = case_depth.map(|depth| Length(CORE_START * depth.0));
        let Ok(rings) = self.rings() else { return (Vec::new(), core_start) };
        let contact_in = |cases: &Known<Vec<CaseFacts>>, is_limit: bool| {
            let case = worst(cases.iter().flatten(), |case| case.core_shear.or(case.contact_stress))?;
            let row = case.core_row.as_deref().or(case.row.as_deref()).ok();
            let of_row = case.rows.iter().flatten().find(|it| it.name.as_deref().ok() == row);
            let load = of_row.map_or(case.element_load, |it| it.element_load).ok()?;
            let name = case.name.clone().ok()?;
            let name = row.map_or(name.clone(), |row| format!("{name}, {row}").into());
            Some((name, is_limit, rings.raceway(row), rings.raceway(row).contact.under(load)))
        };
        let contacts: Vec<_> =
            contact_in(&self.facts.limit, true).into_iter().chain(contact_in(&self.facts.duty, false)).collect();
        let widest = contacts.iter().map(|(.., footprint)| footprint.semi_minor.0).fold(0.0, f64::max);
        let deepest = (6.0 * widest).max(1.5 * core_start.unwrap_or_default().0);
        let mut curves = Vec::new();
        for (name, is_limit, raceway, footprint) in contacts {
            let point = |step: u32| {
                let depth = deepest * f64::from(step) / f64::from(POINTS);
                let share = raceway.shear.stresses(depth / footprint.semi_minor.0).shear();
                (Length(depth), Stress(footprint.stress.0 * share))
            };
            curves.push(ShearCurve { name, is_limit, points: (0..=POINTS).map(point).collect() });
        }
        (curves, core_start)
    }

    /// Under the heaviest limit case; and, if the supplier gives element loads for others only, the heaviest of those.
    pub fn ring_loads(&self) -> Vec<RingLoads> {
        let Ok(rings) = self.rings() else { return Vec::new() };
        let is_claimed = |case: &&CaseFacts| {
            case.name.as_ref().is_ok_and(|name| contacts_of(&self.loaded.spec, rings, name).is_some())
        };
        let (limit, duty) = (self.facts.limit.iter().flatten(), self.facts.duty.iter().flatten());
        let heaviest = worst(limit.clone(), |case| case.contact_stress).map(|case| (case, true));
        let claimed = worst(limit.filter(is_claimed), |case| case.contact_stress).map(|case| (case, true));
        let claimed =
            claimed.or_else(|| worst(duty.filter(is_claimed), |case| case.contact_stress).map(|case| (case, false)));
        let claimed = claimed.filter(|_| !heaviest.is_some_and(|(case, _)| is_claimed(&case)));
        heaviest
            .into_iter()
            .chain(claimed)
            .filter_map(|(case, is_limit)| self.loads_around(rings, case, is_limit))
            .collect()
    }

    fn loads_around(&self, rings: RingsRef, case: &CaseFacts, is_limit: bool) -> Option<RingLoads> {
        let (name, loads) = (case.name.clone().ok()?, case.loads().ok()?);
        let contacts = contacts_of(&self.loaded.spec, rings, &name);
        let start = contacts.as_ref().map_or(0.0, |contacts| contacts.resultant(loads).moment_at.0);
        let mut paths = Vec::new();
        for (index, (path, solved)) in rings.paths().into_iter().zip(rings.solved_paths(loads)?).enumerate() {
            let step = 360.0 / path.raceway.geometry.z();
            let claimed = contacts.iter().flat_map(|contacts| &contacts.elements[index]);
            paths.push(PathLoads {
                label: path.label,
                solved: solved.into_iter().enumerate().map(|(at, load)| (Angle(step * at as f64), load)).collect(),
                claimed: claimed.map(|it| (Angle((it.position.0 - start).rem_euclid(360.0)), it.load)).collect(),
            });
        }
        Some(RingLoads { name, is_limit, paths })
    }
}
