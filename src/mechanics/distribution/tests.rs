use std::f64::consts::TAU;

use proptest::prelude::*;
use pulp::Scalar;

use super::*;
use crate::mechanics::examples::*;
use crate::mechanics::hertz::Contact;
use crate::mechanics::rating::{self, BallBasis};
use crate::mechanics::rings::LoadZones;
use crate::mechanics::{Element, Geometry, Loads, statics};
use crate::testing::{assert_close, seeded};
use crate::units::{Angle, Force, Length, Moment};

const BASIS: BallBasis = BallBasis { least_conformity: 0.535, scale: 1.0 };

fn tight(geometry: Geometry) -> Ring {
    Ring::new(geometry, DRAFT_STEEL, Length(0.0), Length(0.0))
}

#[test]
fn light_thrust_gives_the_rated_life() {
    for (geometry, exponent) in [(PITCH, 3.0), (YAW, 10.0 / 3.0)] {
        let thrust = Loads { axial: Force(1.0), ..Loads::default() };
        let life = ContactRating::new(&geometry, BASIS).millions(&tight(geometry).solve(thrust).unwrap().tracks());
        assert_close(life, rating::dynamic_axial(&geometry, BASIS).force.0.powf(exponent), 1e-3);
    }
}

#[test]
fn without_load_only_preload_presses() {
    let peak = |clearance| {
        Ring::new(PITCH, STEEL, Length(clearance), Length(0.0)).solve(Loads::default()).unwrap().peak().load.0
    };
    assert_eq!((peak(0.1), peak(0.0)), (0.0, 0.0));
    assert!(peak(-0.02) > 100.0);
}

prop_compose! {
    fn rings()(
        pitch in 400.0..6000.0f64, size in 0.008..0.06f64, fill in 0.5..0.98f64, angle in 25.0..70.0f64,
        conformities in [0.51..0.56f64, 0.51..0.56f64], is_ball in any::<bool>(), rows in 1..=2u32,
        clearance in prop_oneof![Just(0.0), -0.002..0.012f64], spacing in prop_oneof![Just(0.0), 1.0..2.5f64],
    ) -> Ring {
        let diameter = pitch * size;
        let ball = Element::Ball { inner_conformity: conformities[0], outer_conformity: conformities[1] };
        let geometry = Geometry {
            element: if is_ball { ball } else { Element::Roller { length: Length(0.9 * diameter) } },
            pitch_diameter: Length(pitch),
            element_diameter: Length(diameter),
            elements: (fill * TAU / size / if is_ball { 2.0 } else { 4.0 }) as u32,
            rows,
            contact_angle: Angle(angle),
        };
        Ring::new(geometry, STEEL, Length(clearance * diameter), Length(spacing * diameter))
    }
}

/// Any mix of the three loads, pure ones too, from a millionth of the static limit to ten times it.
fn loads(ring: &Ring, mix: [f64; 3], power: f64) -> Loads {
    let loads = Loads { radial: Force(mix[0]), axial: Force(mix[1]), moment: Force(mix[2]).times(ring.radius) };
    let contact = Contact::inner(&ring.geometry, STEEL);
    let limit = contact.load_at(statics::stress_limit(&contact)).0;
    if loads.is_zero() {
        loads
    } else {
        loads.scaled(10f64.powf(power) * limit / statics::element_load(&ring.geometry, loads).0)
    }
}

fn mixes() -> impl Strategy<Value = [f64; 3]> {
    let part = || prop_oneof![Just(0.0), 0.0..1.0f64, 0.0..0.01f64];
    [part(), part(), part()]
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn the_elements_carry_the_load(ring in rings(), mix in mixes(), power in -6.0..1.0f64) {
        let loads = loads(&ring, mix, power);
        let mut carried = Loads::default();
        for element in ring.solve(loads).expect("converges").elements() {
            let (load, angle) = (element.multiplicity * element.load.0, element.contact_angle());
            let around = (TAU * element.position as f64 / ring.geometry.z()).cos();
            let lever = element.sign * ring.radius.0 * angle.sin() + ring.rows[element.path / 2].offset.0 * angle.cos();
            carried.axial.0 += element.sign * load * angle.sin();
            carried.radial.0 += load * angle.cos() * around;
            carried.moment = Moment(carried.moment.0 + load * lever * around / 1000.0);
        }
        let (applied, carried) = (ring.load_vector(loads), ring.load_vector(carried));
        let size = applied.iter().map(|part| part * part).sum::<f64>().sqrt();
        prop_assume!(size > 0.0);
        for axis in 0..3 {
            prop_assert!((applied[axis] - carried[axis]).abs() < 1e-8 * size, "{applied:?} {carried:?}");
        }
    }

    #[test]
    fn the_jacobian_agrees_with_finite_differences(ring in rings(), mix in mixes(), power in -2.0..1.0f64) {
        // Away from the symmetric solutions, at which an element sits exactly on the edge of contact.
        let solved = ring.solve(loads(&ring, mix.map(|part| part + 0.003), power)).unwrap();
        let response_at = |displacement| LoadZones::new(Scalar::new(), &ring.rings).move_to(&ring.rings, displacement);
        let stiffness = response_at(solved.solution).stiffness;
        let step = 1e-7 * solved.peak().compression.0;
        for column in 0..3 {
            let carried = |sign: f64| {
                let mut position = solved.solution;
                position[column] += sign * step;
                response_at(position).load
            };
            let (ahead, behind) = (carried(1.0), carried(-1.0));
            for row in 0..3 {
                let difference = (ahead[row] - behind[row]) / (2.0 * step) - stiffness[row][column];
                prop_assert!(difference.abs() < 1e-5 * stiffness[0][0], "{row} {column}: {difference}");
            }
        }
    }
}
