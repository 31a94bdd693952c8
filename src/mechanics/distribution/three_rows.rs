//! A three-row roller bearing between rigid rings. Two axial rows carry thrust and moment, and a third the radial load.

use pulp::{Arch, Simd, WithSimd};

use super::ROLLER_WEIBULL_SLOPE;
use super::newton::{self, Response, Vector, add};
use super::ring::{Displacement, roller_stiffness};
use super::rollers::{LOAD_EXPONENT, RollerSums, Rollers};
use super::stations::Stations;
use crate::mechanics::life::{self, ROLLER_EXPONENT};
use crate::mechanics::{Element, Geometry, Loads, shaft};
use crate::units::{Angle, Force, Length};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Carries positive thrust.
    Main,
    Counter,
    Radial,
}

impl Role {
    pub const ALL: [Role; 3] = [Role::Main, Role::Counter, Role::Radial];

    /// s: the direction of its rollers' axial force.
    pub fn sign(self) -> f64 {
        [1.0, -1.0, 0.0][self as usize]
    }

    pub fn contact_angle(self) -> Angle {
        Angle(if self == Role::Radial { 0.0 } else { 90.0 })
    }

    /// P over Z·Qe.
    pub fn load_factor(self) -> f64 {
        if self == Role::Radial { 0.378 } else { 1.0 }
    }
}

#[derive(Clone, Debug)]
pub struct RollerRow {
    pub role: Role,
    pub geometry: Geometry,
    pub length: Length,
    /// C, for one million revolutions.
    pub rating: Force,
    /// K of Q = K δ^(10/9).
    pub stiffness: f64,
    stations: Stations,
}

impl RollerRow {
    pub fn new(role: Role, pitch_diameter: Length, diameter: Length, length: Length, rollers: u32) -> Self {
        let geometry = Geometry {
            element: Element::Roller { length },
            pitch_diameter,
            element_diameter: diameter,
            elements: rollers,
            rows: 1,
            contact_angle: role.contact_angle(),
        };
        let rating = match role {
            Role::Radial => shaft::radial_rating(&geometry, length),
            // The draft's equation 4, as the contact angle nears 90°.
            _ => {
                let size = length.0.powf(7.0 / 9.0) * geometry.z().powf(0.75) * diameter.0.powf(29.0 / 27.0);
                Force(551.13 * 0.73 * 0.85 * (diameter.0 / (2.0 * pitch_diameter.0)).powf(2.0 / 9.0) * size)
            }
        };
        RollerRow {
            role,
            geometry,
            length,
            rating,
            stiffness: roller_stiffness(length),
            stations: Stations::new(rollers),
        }
    }

    /// P, from the mean roller load of order 4.
    pub fn equivalent_load(&self, mean: Force) -> Force {
        Force(self.role.load_factor() * self.geometry.z() * mean.0)
    }

    /// L10 in millions of revolutions. Infinite without load.
    pub fn millions(&self, mean: Force) -> f64 {
        life::millions(self.rating, self.equivalent_load(mean), ROLLER_EXPONENT)
    }
}

#[derive(Clone, Debug)]
pub struct ThreeRows {
    /// In the order of [`Role::ALL`].
    pub rows: [RollerRow; 3],
    /// Of the axial rows, and of the radial one. Negative for preload.
    pub axial_clearance: Length,
    pub diametral_clearance: Length,
}

/// One loaded roller, and its mirror image.
#[derive(Clone, Copy, Debug, Default)]
pub struct RollerLoad {
    /// Counted from where the moment presses on the main row, up to half the ring.
    pub position: usize,
    #[cfg_attr(not(test), expect(dead_code, reason = "tests sum the rollers one by one"))]
    pub multiplicity: f64,
    pub compression: Length,
    pub load: Force,
}

impl ThreeRows {
    /// R, the lever by which a tilt is counted.
    pub fn radius(&self) -> Length {
        Length(self.rows[0].geometry.pitch_diameter.0 / 2.0)
    }

    pub fn clearance_of(&self, role: Role) -> Length {
        if role == Role::Radial { self.diametral_clearance } else { self.axial_clearance }
    }

    /// How far a unit of each displacement compresses a roller: where cos φ is zero, and per cos φ.
    #[inline(always)]
    fn directions(&self, row: &RollerRow) -> (Vector, Vector) {
        let (sign, lever) = (row.role.sign(), row.geometry.pitch_diameter.0 / self.rows[0].geometry.pitch_diameter.0);
        ([sign, 0.0, 0.0], if row.role == Role::Radial { [0.0, 1.0, 0.0] } else { [0.0, 0.0, sign * lever] })
    }

    #[inline(always)]
    fn rollers<'a>(&self, row: &'a RollerRow, displacement: Vector) -> Rollers<'a> {
        let (at_side, per_cos) = self.directions(row);
        Rollers {
            stations: &row.stations,
            at_side: newton::dot(at_side, displacement) - self.clearance_of(row.role).0 / 2.0,
            per_cos: newton::dot(per_cos, displacement),
        }
    }

    /// `thrust_on` is the axial row on which the axial load presses. `None` if the iteration does not converge.
    pub fn solve(&self, loads: Loads, thrust_on: Role) -> Option<Seating<'_>> {
        let applied = [thrust_on.sign() * loads.axial.0, loads.radial.0, loads.moment.over(self.radius()).0];
        let closing = |row: &RollerRow, greatest_load: f64| {
            let compression = (greatest_load / row.geometry.z() / row.stiffness).powf(1.0 / LOAD_EXPONENT);
            if greatest_load > 0.0 { compression + self.clearance_of(row.role).0.max(0.0) / 2.0 } else { 0.0 }
        };
        let pressing = loads.axial.0 + 2.0 * applied[2];
        let axial = closing(&self.rows[0], pressing);
        let radial = closing(&self.rows[2], 4.0 * applied[1]);
        let share = |load: f64| if pressing > 0.0 { axial * load / pressing } else { 0.0 };
        let start = [share(applied[0]), radial, share(2.0 * applied[2])];
        // Unequal rows settle a little under their preload alone.
        let reach = 20.0 * (axial + radial) + self.axial_clearance.0.abs();
        let respond = |position| Arch::new().dispatch(Seating { bearing: self, position });
        Some(Seating { bearing: self, position: newton::balance(respond, applied, start, reach)? })
    }
}

/// The three rows at rest under their load.
#[derive(Clone, Copy, Debug)]
pub struct Seating<'a> {
    bearing: &'a ThreeRows,
    position: Vector,
}

/// What the rows carry where they are.
impl WithSimd for Seating<'_> {
    type Output = Response;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Response {
        let mut response = Response::default();
        for row in &self.bearing.rows {
            let (side, around) = self.bearing.directions(row);
            let RollerSums { load, pressing, work, .. } = self.bearing.rollers(row, self.position).sums(simd);
            let scale = row.stiffness;
            let load = [scale * load[0].sum(), scale * load[1].sum()];
            let pressing = [scale * pressing[0].sum(), scale * pressing[1].sum(), scale * pressing[2].sum()];
            response.load = add(add(response.load, load[0], side), load[1], around);
            for (axis, stiffness) in response.stiffness.iter_mut().enumerate() {
                *stiffness = add(*stiffness, pressing[0] * side[axis] + pressing[1] * around[axis], side);
                *stiffness = add(*stiffness, pressing[1] * side[axis] + pressing[2] * around[axis], around);
            }
            response.energy += scale * work.sum() / (LOAD_EXPONENT + 1.0);
            response.total += load[0];
        }
        response
    }
}

impl Seating<'_> {
    pub fn displacement(&self) -> Displacement {
        Displacement::of(self.position, self.bearing.radius())
    }

    /// The roller at this position on half of a row, if it is loaded.
    fn roller(&self, row: &RollerRow, position: usize) -> Option<RollerLoad> {
        let Rollers { at_side, per_cos, .. } = self.bearing.rollers(row, self.position);
        let (cos, multiplicity) = row.stations.at(position);
        let compression = Some(at_side + per_cos * cos).filter(|compression| *compression > 0.0)?;
        let load = Force(row.stiffness * compression.powf(LOAD_EXPONENT));
        Some(RollerLoad { position, multiplicity, compression: Length(compression), load })
    }

    /// Visits every loaded roller on half of a row.
    pub fn each_roller(&self, role: Role, visit: impl FnMut(RollerLoad)) {
        let row = &self.bearing.rows[role as usize];
        (0..=row.stations.last()).filter_map(|position| self.roller(row, position)).for_each(visit);
    }

    /// The most loaded roller of a row.
    pub fn peak(&self, role: Role) -> RollerLoad {
        let row = &self.bearing.rows[role as usize];
        let position = if self.bearing.rollers(row, self.position).per_cos < 0.0 { row.stations.last() } else { 0 };
        self.roller(row, position).unwrap_or_default()
    }

    /// Qe, the mean load of order 4 over all rollers of a row.
    pub fn mean(&self, role: Role) -> Force {
        let row = &self.bearing.rows[role as usize];
        let fourth_powers = self.bearing.rollers(row, self.position).fourth_powers();
        Force(row.stiffness * (fourth_powers / row.geometry.z()).sqrt().sqrt())
    }

    /// L10 of the three rows in rotation, in millions of revolutions.
    pub fn millions(&self) -> f64 {
        let lives = self.bearing.rows.iter().map(|row| row.millions(self.mean(row.role)));
        life::system(lives, ROLLER_WEIBULL_SLOPE)
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::TAU;

    use proptest::prelude::*;

    use super::*;
    use crate::testing::{assert_close, seeded};
    use crate::units::Moment;

    fn bearing(counter: (f64, f64, u32), axial_clearance: f64, diametral_clearance: f64) -> ThreeRows {
        let row = |role, (pitch, diameter, rollers): (f64, f64, u32)| {
            RollerRow::new(role, Length(pitch), Length(diameter), Length(diameter - 2.0), rollers)
        };
        ThreeRows {
            rows: [
                row(Role::Main, (4700.0, 50.0, 256)),
                row(Role::Counter, counter),
                row(Role::Radial, (4620.0, 25.0, 520)),
            ],
            axial_clearance: Length(axial_clearance),
            diametral_clearance: Length(diametral_clearance),
        }
    }

    #[test]
    fn equal_rows_under_a_pure_moment_have_the_known_peak() {
        let bearing = bearing((4700.0, 50.0, 256), 0.0, 0.0);
        let seating = bearing.solve(Loads { moment: Moment(1e7), ..Loads::default() }, Role::Main).unwrap();
        for role in [Role::Main, Role::Counter] {
            assert_close(seating.peak(role).load.0, 4.085 * 1e10 / (256.0 * 4700.0), 5e-4);
        }
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn the_rollers_balance_the_load_also_from_inside_the_clearance(
            counter in (4400.0..4900.0f64, 30.0..50.0f64, 200..290u32),
            clearances in (prop_oneof![Just(0.0), -0.05..0.0f64, 0.0..2.0f64], prop_oneof![Just(0.0), -0.02..2.0f64]),
            sizes in prop::array::uniform3(prop_oneof![Just(0.0), (3.0..7.3f64).prop_map(|power| 10f64.powf(power))]),
            thrust_on in prop::sample::select(vec![Role::Main, Role::Counter]),
        ) {
            let bearing = bearing(counter, clearances.0, clearances.1);
            let [radial, axial, tilting] = sizes;
            let loads = Loads { radial: Force(radial), axial: Force(axial), moment: Moment(tilting * 2.35) };
            let seating = bearing.solve(loads, thrust_on).unwrap();
            let mut carried = [0.0; 3];
            for row in &bearing.rows {
                seating.each_roller(row.role, |roller| {
                    let cos = (TAU * roller.position as f64 / row.geometry.z()).cos();
                    let load = roller.multiplicity * roller.load.0;
                    carried[0] += if row.role == Role::Radial { load * cos } else { 0.0 };
                    carried[1] += row.role.sign() * load;
                    carried[2] += row.role.sign() * load * cos * row.geometry.pitch_diameter.0 / 4700.0;
                });
            }
            let allowed = 1e-8 * (radial + axial + tilting).max(100.0);
            for (carried, applied) in carried.into_iter().zip([radial, thrust_on.sign() * axial, tilting]) {
                prop_assert!((carried - applied).abs() <= allowed, "{carried} against {applied}");
            }
        }
    }
}
