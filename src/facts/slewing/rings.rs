//! The rings of any slewing bearing with the elements between them, for what treats all types alike.

use super::case::motion;
use super::model::Model;
use super::raceway::Raceway;
use super::three_rows::{ROW_NAMES, ThreeRowModel};
use crate::facts::over_cases::first_greatest;
use crate::facts::{CaseFacts, Known};
use crate::mechanics::curve::{Criterion, life_usage};
use crate::mechanics::distribution::three_rows::Role;
use crate::mechanics::distribution::{ROLLER_WEIBULL_SLOPE, Track};
use crate::mechanics::life::{self, BALL_EXPONENT, ROLLER_EXPONENT};
use crate::mechanics::{Geometry, Loads, statics};
use crate::units::{Angle, Force, Hours, Length, Revolutions};

#[expect(clippy::large_enum_variant, reason = "there is one for each spec")]
pub(in crate::facts) enum Rings {
    OneSet(Model),
    ThreeRows(ThreeRowModel),
}

#[derive(Clone, Copy)]
pub(in crate::facts) enum RingsRef<'a> {
    OneSet(&'a Model),
    ThreeRows(&'a ThreeRowModel),
}

/// The elements of one row that are pressed along one load path.
pub(in crate::facts) struct Path<'a> {
    /// For a legend.
    pub label: String,
    /// Of a row of a three-row bearing.
    pub row_name: Option<&'static str>,
    pub raceway: &'a Raceway,
    /// From the axis, and along it.
    pub radius: Length,
    pub offset: Length,
    /// Where the type sets it, with its sign.
    pub contact_angle: Option<Angle>,
}

impl Rings {
    pub fn competing_keys(&self) -> Option<(&'static str, &'static str)> {
        if let Rings::OneSet(model) = self { model.competing_keys } else { None }
    }

    pub fn view(&self) -> RingsRef<'_> {
        match self {
            Rings::OneSet(model) => RingsRef::OneSet(model),
            Rings::ThreeRows(model) => RingsRef::ThreeRows(model),
        }
    }
}

impl<'a> RingsRef<'a> {
    pub fn radius(self) -> Length {
        match self {
            RingsRef::OneSet(model) => model.ring.radius,
            RingsRef::ThreeRows(model) => model.rows.radius(),
        }
    }

    /// The raceway of the row with this name, or the only one.
    pub fn raceway(self, row: Option<&str>) -> &'a Raceway {
        match self {
            RingsRef::OneSet(model) => &model.raceway,
            RingsRef::ThreeRows(model) => {
                &model.raceways[ROW_NAMES.iter().position(|name| Some(*name) == row).unwrap_or(0)]
            }
        }
    }

    pub fn paths(self) -> Vec<Path<'a>> {
        match self {
            RingsRef::OneSet(model) => {
                let rows = &model.ring.rows;
                let path = |index: usize| {
                    let row =
                        if rows.len() > 1 { format!("Row {}, contacts", index / 2 + 1) } else { "Contacts".to_owned() };
                    Path {
                        label: format!(
                            "{row} that {} the axial load",
                            if index.is_multiple_of(2) { "carry" } else { "oppose" }
                        ),
                        row_name: None,
                        raceway: &model.raceway,
                        radius: model.ring.radius,
                        offset: rows[index / 2].offset,
                        contact_angle: None,
                    }
                };
                (0..2 * rows.len()).map(path).collect()
            }
            RingsRef::ThreeRows(model) => {
                let path = |role: Role| {
                    let raceway = &model.raceways[role as usize];
                    Path {
                        label: ["Main row", "Counter row", "Radial row"][role as usize].to_owned(),
                        row_name: Some(ROW_NAMES[role as usize]),
                        raceway,
                        radius: Length(raceway.geometry.pitch_diameter.0 / 2.0),
                        offset: Length(0.0),
                        contact_angle: Some(Angle(90.0 * role.sign())),
                    }
                };
                Role::ALL.map(path).into()
            }
        }
    }

    /// The index among [`Self::paths`] of a contact in this row with this signed angle.
    pub fn path_of(self, row: usize, contact_angle: Angle) -> usize {
        match self {
            RingsRef::OneSet(_) => 2 * row + usize::from(contact_angle.0 < 0.0),
            RingsRef::ThreeRows(_) => row,
        }
    }

    /// The element loads of each path around half the ring. Of two directions of thrust, the one that stresses more.
    pub fn solved_paths(self, loads: Loads) -> Option<Vec<Vec<Force>>> {
        let unloaded = |path: Path| vec![Force(0.0); path.raceway.geometry.elements as usize / 2 + 1];
        let mut paths: Vec<Vec<Force>> = self.paths().into_iter().map(unloaded).collect();
        let equilibrium = match self {
            RingsRef::OneSet(model) => model.ring.solve(loads)?,
            RingsRef::ThreeRows(model) => {
                first_greatest(model.solve(loads).ok()?.into_iter().rev(), |solved| model.stress(solved))?
            }
        };
        for element in equilibrium.elements() {
            paths[element.path][element.position] = element.load;
        }
        Some(paths)
    }

    /// The greatest element load over the one that gives a static safety factor of 1.
    pub fn static_usage(self, hardness_factor: f64, loads: Loads) -> Option<f64> {
        match self {
            RingsRef::OneSet(Model { raceway: Raceway { contact, .. }, ring, .. }) => {
                let allowed = Force(hardness_factor * contact.load_at(statics::stress_limit(contact)).0);
                Criterion::Static(allowed).usage(ring, loads)
            }
            RingsRef::ThreeRows(model) => {
                let stress = model.solve(loads).ok()?.iter().map(|solved| model.stress(solved)).reduce(f64::max)?;
                Some((stress / statics::ROLLER_STRESS_LIMIT.0).powi(2) / hardness_factor)
            }
        }
    }

    /// The loads over those under which the basic contact-level life is `life`, roughly.
    pub fn dynamic_usage(self, life: Revolutions, loads: Loads) -> Option<f64> {
        match self {
            RingsRef::OneSet(model) => Criterion::Dynamic(model.contact_rating, life).usage(&model.ring, loads),
            RingsRef::ThreeRows(model) => {
                let usage = |solved| life_usage(life, model.rows.millions(solved));
                model.solve(loads).ok()?.iter().map(usage).reduce(f64::max)
            }
        }
    }

    /// The basic contact-level life in a moving case, if each path has these mean loads.
    pub fn life(self, case: &CaseFacts, means: &[Track]) -> Known<Hours> {
        let gain = |geometry: &Geometry| {
            let exponent = if geometry.is_ball() { BALL_EXPONENT } else { ROLLER_EXPONENT };
            motion(Ok(geometry), case.oscillation_angle.ok()).map(|(_, gain)| gain.powf(exponent))
        };
        let millions = match self {
            RingsRef::OneSet(model) => model.contact_rating.millions(means) * gain(&model.raceway.geometry)?,
            RingsRef::ThreeRows(model) => {
                let rows = model.rows.rows.iter().zip(means);
                let lives = rows.map(|(row, mean)| Ok(row.millions(mean.inner) * gain(&row.geometry)?));
                life::system(lives.collect::<Known<Vec<f64>>>()?.into_iter(), ROLLER_WEIBULL_SLOPE)
            }
        };
        Ok(life::hours(millions, case.speed?.per_minute))
    }
}
