use proptest::prelude::*;

use super::run::Outcome;
use super::*;
use crate::mechanics::distribution::three_rows::{Role, RollerRow, ThreeRows};
use crate::mechanics::distribution::{ContactRating, Ring};
use crate::mechanics::examples::{PITCH, STEEL, YAW};
use crate::mechanics::rating::BallBasis;
use crate::mechanics::{Geometry, Loads, oscillation};
use crate::testing::seeded;
use crate::units::{Angle, Force, Length, Moment};

struct Bearing {
    ring: Ring,
    rating: ContactRating,
}

impl Bearing {
    fn new(geometry: Geometry, clearance: f64) -> Bearing {
        Bearing {
            ring: Ring::new(geometry, STEEL, Length(clearance), Length(60.0)),
            rating: ContactRating::new(&geometry, BallBasis { least_conformity: 0.535, scale: 1.0 }),
        }
    }

    fn run(&self, samples: &[Sample], turning: Side, kernel: Kernel) -> Outcome {
        Assembly::of_ring(&self.ring, self.rating).run(samples, turning, kernel, Detail::Full).unwrap()
    }

    /// In revolutions, from the load distribution with three unknowns.
    fn rotating_life(&self, loads: Loads) -> f64 {
        1e6 * self.rating.millions(&self.ring.solve(loads).unwrap().tracks())
    }
}

fn balls() -> impl Strategy<Value = Geometry> {
    (1..=2u32, 30..=52u32, 35.0..60.0).prop_map(|(rows, elements, angle)| Geometry {
        rows,
        elements,
        contact_angle: Angle(angle),
        ..PITCH
    })
}

fn geometries() -> impl Strategy<Value = Geometry> {
    prop_oneof![balls(), (20..=40u32).prop_map(|elements| Geometry { elements, ..YAW })]
}

fn loads() -> impl Strategy<Value = Loads> {
    (0.0..1e5, 0.0..6e5, 2e4..3e5).prop_map(|(radial, axial, moment)| Loads {
        radial: Force(radial),
        axial: Force(axial),
        moment: Moment(moment),
    })
}

/// With the radial load and the moment pressing on the same element, at `direction` from the x axis.
fn sample(loads: Loads, direction: Angle, turned: f64) -> Sample {
    let (cos, sin) = (direction.cos(), direction.sin());
    Sample {
        turned: Angle(turned),
        force: [loads.radial.0 * cos, loads.radial.0 * sin, loads.axial.0],
        moment: [loads.moment.0 * sin, -loads.moment.0 * cos],
    }
}

/// Loads of any size and direction that jump from each sample to the next.
fn wild_samples() -> impl Strategy<Value = Vec<Sample>> {
    let load =
        || prop_oneof![Just(0.0), (-1.0..1.0f64, 0.0..6.0f64).prop_map(|(sign, power)| sign * 10f64.powf(power))];
    let sample = ([load(), load(), load()], [load(), load()], -5.0..5.0);
    prop::collection::vec(
        sample.prop_map(|(force, moment, turned)| Sample { turned: Angle(turned), force, moment }),
        2..12,
    )
}

fn is_near(actual: f64, expected: f64, tolerance: f64) -> bool {
    (actual - expected).abs() <= tolerance * expected.abs()
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn steady_rotation_gives_the_contact_level_life_of_balls(geometry in balls(), loads in loads(), clearance in -0.03..0.1) {
        let bearing = Bearing::new(geometry, clearance);
        // The cage goes on by one element, after which all repeats.
        let degrees = 360.0 / geometry.z() / Side::Outer.cage_turns(geometry.gamma());
        let samples: Vec<Sample> = (0..=32).map(|step| sample(loads, Angle(0.0), degrees * f64::from(step) / 32.0)).collect();
        let mut damage = bearing.run(&samples, Side::Inner, Kernel::Fastest).damage;
        damage.spread_by_turning(Side::Inner);
        let life = degrees / 360.0 / damage.total();
        prop_assert!(is_near(life, bearing.rotating_life(loads), 0.005), "{life} {}", bearing.rotating_life(loads));
    }

    #[test]
    fn a_sweep_under_thrust_gives_the_known_oscillation_factors(
        geometry in geometries(), of_critical in prop_oneof![0.1..1.0f64, (1..6).prop_map(f64::from)], turns_inner: bool,
    ) {
        let (bearing, loads) = (Bearing::new(geometry, 0.0), Loads { axial: Force(5e5), ..Loads::default() });
        let sweep = of_critical * oscillation::critical_angle(&geometry).0;
        let samples = [0.0, sweep, 0.0].map(|turned| sample(loads, Angle(0.0), turned));
        let turning = if turns_inner { Side::Inner } else { Side::Outer };
        let oscillations = 1.0 / bearing.run(&samples, turning, Kernel::Fastest).damage.total();
        let slope = if geometry.is_ball() { 10.0 / 9.0 } else { 9.0 / 8.0 };
        let expected = bearing.rotating_life(loads) * 180.0 / sweep * of_critical.min(1.0).powf(1.0 - 1.0 / slope);
        prop_assert!(is_near(oscillations, expected, 0.01), "{oscillations} {expected}");
    }

    #[test]
    fn five_unknowns_agree_with_three_in_any_direction(geometry in geometries(), loads in loads(), clearance in -0.03..0.2, element in 0..20u32) {
        let bearing = Bearing::new(geometry, clearance);
        let direction = Angle(360.0 * f64::from(element) / geometry.z());
        let outcome = bearing.run(&[sample(loads, direction, 0.0)], Side::Inner, Kernel::Fastest);
        prop_assert!(is_near(outcome.element_load.unwrap().value, bearing.ring.solve(loads).unwrap().peak().load.0, 2e-4));
        prop_assert_eq!(outcome.damage.total(), 0.0);
    }
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn any_loads_converge_and_both_kernels_agree(geometry in geometries(), clearance in prop_oneof![Just(0.0), -0.1..1.0], samples in wild_samples()) {
        let bearing = Bearing::new(geometry, clearance);
        let [fastest, portable] = [Kernel::Fastest, Kernel::Portable].map(|kernel| bearing.run(&samples, Side::Inner, kernel));
        prop_assert!((fastest.element_load.unwrap().value - portable.element_load.unwrap().value).abs() <= 10.0 + 1e-3 * portable.element_load.unwrap().value);
        prop_assert!((fastest.damage.total() - portable.damage.total()).abs() <= 1e-15 + 2e-3 * portable.damage.total());
    }
}

fn three_rows(axial_clearance: f64, diametral_clearance: f64) -> ThreeRows {
    let row = |role, pitch, diameter: f64, rollers| {
        RollerRow::new(role, Length(pitch), Length(diameter), Length(diameter - 2.0), rollers)
    };
    let rows =
        [row(Role::Main, 1000.0, 40.0, 64), row(Role::Counter, 980.0, 30.0, 83), row(Role::Radial, 940.0, 20.0, 120)];
    ThreeRows::new(rows, Length(axial_clearance), Length(diametral_clearance))
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn three_rows_bear_what_they_do_with_three_unknowns(
        loads in loads(), clearances in (-0.02..0.2, -0.01..0.3), thrust_on in prop::sample::select(vec![Role::Main, Role::Counter]),
    ) {
        let bearing = three_rows(clearances.0, clearances.1);
        let equilibrium = bearing.solve(loads, thrust_on).unwrap();
        // The moment presses on the main row at the first roller, whichever row the thrust is on.
        let turned = Loads { moment: Moment(thrust_on.sign() * loads.moment.0), ..loads };
        let outcome = Assembly::of_three_rows(&bearing, thrust_on, ["a", "b", "c"]).run(&[sample(turned, Angle(0.0), 0.0)], Side::Inner, Kernel::Fastest, Detail::Full);
        let greatest = equilibrium.peak().load.0;
        prop_assert!(is_near(outcome.unwrap().element_load.unwrap().value, greatest, 1e-3));
    }

    #[test]
    fn three_rows_converge_under_any_loads(clearances in (-0.05..1.0, -0.02..1.0), samples in wild_samples()) {
        let assembly = Assembly::of_three_rows(&three_rows(clearances.0, clearances.1), Role::Main, ["a", "b", "c"]);
        prop_assert!(assembly.run(&samples, Side::Outer, Kernel::Fastest, Detail::Full).is_ok());
    }
}

#[test]
fn each_of_three_rows_in_rotation_has_the_life_of_its_mean_loads() {
    let bearing = three_rows(0.0, 0.0);
    let thrust = Loads { axial: Force(1e6), ..Loads::default() };
    let radial = Loads { radial: Force(2e5), ..Loads::default() };
    for (loads, role) in [(thrust, Role::Main), (thrust, Role::Counter), (radial, Role::Radial)] {
        let thrust_on = if role == Role::Radial { Role::Main } else { role };
        let samples: Vec<Sample> = (0..=60).map(|step| sample(loads, Angle(0.0), 0.2 * f64::from(step))).collect();
        let assembly = Assembly::of_three_rows(&bearing, thrust_on, ["a", "b", "c"]);
        let mut damage = assembly.run(&samples, Side::Inner, Kernel::Fastest, Detail::Full).unwrap().damage;
        damage.spread_by_turning(Side::Inner);

        // The turning ring meets the mean load of order p, and the fixed one that of order p·e.
        let (row, equilibrium) = (&bearing.rows[role as usize], bearing.solve(loads, thrust_on).unwrap());
        let life_at_mean = |order: f64| {
            let rollers = equilibrium.elements().filter(|roller| roller.path == role as usize);
            let sum: f64 = rollers.map(|roller| roller.multiplicity * roller.load.0.powf(order)).sum();
            1e6 * row.millions(Force((sum / row.geometry.z()).powf(1.0 / order)))
        };
        let [turning, fixed] = [10.0 / 3.0, 15.0 / 4.0].map(|order| life_at_mean(order).powf(-9.0 / 8.0));
        let (life, expected) = (12.0 / 360.0 / damage.total(), ((turning + fixed) / 2.0).powf(-8.0 / 9.0));
        assert!(is_near(life, expected, 0.005), "{life} {expected}");
    }
}

#[test]
fn a_sample_that_cannot_be_solved_is_named() {
    let bearing = Bearing::new(PITCH, 0.0);
    let run = |second: Sample| {
        Assembly::of_ring(&bearing.ring, bearing.rating).run(
            &[Sample::default(), second],
            Side::Inner,
            Kernel::Fastest,
            Detail::Full,
        )
    };
    assert_eq!(run(Sample { force: [0.0, 0.0, 1e15], ..Sample::default() }).unwrap_err().sample, 1);
    assert_eq!(run(Sample { turned: Angle(1e4), ..Sample::default() }).unwrap_err().sample, 1);
}

/// Gravity turns with the rotor by `rate` radians in each step, the thrust swells, and the blade pitches.
fn turning_rotor(loads: Loads, rate: f64) -> Vec<Sample> {
    let at = |step: u32| {
        let (sin, cos) = (rate * f64::from(step)).sin_cos();
        let thrust = 1.0 + 0.4 * (0.7 * rate * f64::from(step)).sin();
        Sample {
            turned: Angle(3.0 * (0.05 * f64::from(step)).sin()),
            force: [loads.radial.0 * thrust, -loads.radial.0 * sin, loads.axial.0 * (1.0 - 0.3 * cos)],
            moment: [0.5 * loads.moment.0 * sin, loads.moment.0 * thrust],
        }
    };
    (0..150).map(at).collect()
}

fn assemblies() -> impl Strategy<Value = Assembly> {
    let one_ring = (geometries(), -0.1..0.6).prop_map(|(geometry, clearance)| {
        let bearing = Bearing::new(geometry, clearance);
        Assembly::of_ring(&bearing.ring, bearing.rating)
    });
    let rollers = (-0.02..0.3, -0.01..0.4).prop_map(|(axial, diametral)| {
        Assembly::of_three_rows(&three_rows(axial, diametral), Role::Main, ["a", "b", "c"])
    });
    prop_oneof![one_ring, rollers]
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn following_the_load_gives_the_damage_of_solving_each_sample_alone(
        assembly in assemblies(), loads in loads(), rate in 0.002..0.2,
    ) {
        let samples = turning_rotor(loads, rate);
        let run = |samples: &[Sample], detail| assembly.run(samples, Side::Inner, Kernel::Fastest, detail).unwrap().damage;
        // An unloaded sample before each one leaves nothing to follow.
        let from_rest = |pair: &[Sample]| [Sample { turned: pair[0].turned, ..Sample::default() }, pair[1]];
        let alone = run(&samples.windows(2).flat_map(from_rest).collect::<Vec<_>>(), Detail::Full).total();
        for (detail, tolerance) in [(Detail::Full, 1e-4), (Detail::Damage, 1e-3)] {
            let followed = run(&samples, detail).total();
            prop_assert!(is_near(followed, alone, tolerance), "{detail:?}: {followed} {alone}");
        }
    }
}
