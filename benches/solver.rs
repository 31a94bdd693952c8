//! Times the load distribution on Li and Wang's bearing of 2 × 128 balls, on one core.

use std::hint::black_box;

use divan::Bencher;
use slewcheck::internals::*;

const GEOMETRY: Geometry = Geometry {
    element: Element::Ball { inner_conformity: 0.5251, outer_conformity: 0.5251 },
    pitch_diameter: Length(2215.0),
    element_diameter: Length(44.45),
    elements: 128,
    rows: 2,
    contact_angle: Angle(45.0),
};

fn ring(clearance: f64) -> Ring {
    Ring::new(GEOMETRY, Steel { elastic_modulus: Stress(207e3), poisson_ratio: 0.3 }, Length(clearance), Length(69.0))
}

/// By axial clearance in mm. Each solve starts cold.
#[divan::bench(args = [-0.01, 0.0, 0.3], sample_count = 2000)]
fn one_solve(bencher: Bencher, clearance: f64) {
    let (ring, loads) = (ring(clearance), Loads { radial: Force(200e3), axial: Force(1100e3), moment: Moment(1800e3) });
    bencher.bench_local(|| ring.solve(black_box(loads)).expect("it converges").peak().load);
}

#[divan::bench(sample_count = 50)]
fn dynamic_curve_of_100_points(bencher: Bencher) {
    let rating = ContactRating::new(&GEOMETRY, BallBasis { least_conformity: 0.535, scale: 1.0 });
    let (ring, criterion) = (ring(-0.01), Criterion::Dynamic(rating, Revolutions(30_000.0)));
    bencher.bench_local(|| criterion.curve(black_box(&ring), 100).expect("it converges"));
}

fn main() {
    divan::main();
}
