//! Times the load distribution on Li and Wang's bearing of 2 × 128 balls, on one core.

use divan::Bencher;
use slewcheck::internals;

/// By axial clearance in mm.
#[divan::bench(args = [-0.01, 0.0, 0.3], sample_count = 2000)]
fn one_solve(bencher: Bencher, clearance: f64) {
    bencher.bench_local(internals::one_solve(clearance));
}

#[divan::bench(sample_count = 50)]
fn dynamic_curve_of_100_points(bencher: Bencher) {
    bencher.bench_local(internals::dynamic_curve(100));
}

fn main() {
    divan::main();
}
