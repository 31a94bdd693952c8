//! A three-row roller bearing between rigid rings. Two axial rows carry thrust and moment, and a third the radial load.

use super::{Equilibrium, ROLLER_WEIBULL_SLOPE};
use crate::mechanics::life::{self, ROLLER_EXPONENT};
use crate::mechanics::rings::{Cage, Law, Rings, Row};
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
        RollerRow { role, geometry, length, rating, stiffness: Law::roller_stiffness(length) }
    }

    pub(in crate::mechanics) fn as_row(&self, axial_clearance: Length, diametral_clearance: Length) -> Row {
        let is_radial = self.role == Role::Radial;
        Row {
            elements: self.geometry.elements,
            law: Law::Roller { stiffness: self.stiffness },
            contact_angle: self.geometry.contact_angle,
            radius: Length(self.geometry.pitch_diameter.0 / 2.0),
            offset: Length(0.0),
            axial_clearance: if is_radial { Length(0.0) } else { axial_clearance },
            diametral_clearance: if is_radial { diametral_clearance } else { Length(0.0) },
            signs: if self.role == Role::Counter { &[-1.0] } else { &[1.0] },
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
    /// With one load path for each row.
    rings: Rings<f64>,
}

impl ThreeRows {
    pub fn new(rows: [RollerRow; 3], axial_clearance: Length, diametral_clearance: Length) -> Self {
        let described = rows.each_ref().map(|row| row.as_row(axial_clearance, diametral_clearance));
        ThreeRows { rows, axial_clearance, diametral_clearance, rings: Rings::new(&described, Cage::half) }
    }

    /// R, the lever by which a tilt is counted.
    pub fn radius(&self) -> Length {
        self.rings.radius
    }

    pub fn clearance_of(&self, role: Role) -> Length {
        if role == Role::Radial { self.diametral_clearance } else { self.axial_clearance }
    }

    /// `thrust_on` is the axial row on which the axial load presses. `None` if the iteration does not converge.
    pub fn solve(&self, loads: Loads, thrust_on: Role) -> Option<Equilibrium<'_>> {
        let applied = [thrust_on.sign() * loads.axial.0, loads.radial.0, loads.moment.over(self.radius()).0];
        // The first guess spreads the loads over each row as the hand formulas do.
        let approach = |role: Role, load: f64| {
            let law = self.rings.paths[role as usize].law;
            let compression = law.compression_under(load / self.rows[role as usize].geometry.z());
            if load > 0.0 { compression + self.clearance_of(role).0.max(0.0) / 2.0 } else { 0.0 }
        };
        let pressing = loads.axial.0 + 2.0 * applied[2];
        let axial = approach(Role::Main, pressing);
        let radial = approach(Role::Radial, 4.0 * applied[1]);
        let share = |load: f64| if pressing > 0.0 { axial * load / pressing } else { 0.0 };
        let guess = [share(applied[0]), radial, share(2.0 * applied[2])];
        // Unequal rows settle a little under their preload alone.
        let longest_step = 20.0 * (axial + radial) + self.axial_clearance.0.abs();
        Equilibrium::find(&self.rings, applied, guess, longest_step)
    }

    /// L10 of the three rows in rotation, in millions of revolutions.
    pub fn millions(&self, equilibrium: &Equilibrium) -> f64 {
        let lives = self.rows.iter().zip(equilibrium.tracks()).map(|(row, mean)| row.millions(mean.inner));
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
        let rows =
            [row(Role::Main, (4700.0, 50.0, 256)), row(Role::Counter, counter), row(Role::Radial, (4620.0, 25.0, 520))];
        ThreeRows::new(rows, Length(axial_clearance), Length(diametral_clearance))
    }

    #[test]
    fn equal_rows_under_a_pure_moment_have_the_known_peak() {
        let bearing = bearing((4700.0, 50.0, 256), 0.0, 0.0);
        let equilibrium = bearing.solve(Loads { moment: Moment(1e7), ..Loads::default() }, Role::Main).unwrap();
        for role in [Role::Main, Role::Counter] {
            assert_close(equilibrium.peak_on(role as usize).load.0, 4.085 * 1e10 / (256.0 * 4700.0), 5e-4);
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
            let equilibrium = bearing.solve(loads, thrust_on).unwrap();
            let mut carried = [0.0; 3];
            for roller in equilibrium.elements() {
                let row = &bearing.rows[roller.path];
                let cos = (TAU * roller.position as f64 / row.geometry.z()).cos();
                let load = roller.multiplicity * roller.load.0;
                carried[0] += if row.role == Role::Radial { load * cos } else { 0.0 };
                carried[1] += row.role.sign() * load;
                carried[2] += row.role.sign() * load * cos * row.geometry.pitch_diameter.0 / 4700.0;
            }
            let allowed = 1e-8 * (radial + axial + tilting).max(100.0);
            for (carried, applied) in carried.into_iter().zip([radial, thrust_on.sign() * axial, tilting]) {
                prop_assert!((carried - applied).abs() <= allowed, "{carried} against {applied}");
            }
        }
    }
}
