//! Elliptic integrals of the first and second kind.

use std::f64::consts::PI;

/// Both iterations converge long before this.
const STEPS: usize = 40;

/// The values of the integrals of the first kind (F or K) and the second (E).
#[derive(Clone, Copy, Debug)]
pub struct Integrals {
    pub first: f64,
    pub second: f64,
}

/// K and E for the parameter m = 1 − k², where `k` is the ratio of the ellipse's axes, by the arithmetic-geometric mean.
pub fn complete(k: f64) -> Integrals {
    let (mut a, mut b, mut doubling, mut squares) = (1.0f64, k, 1.0, (1.0 - k * k) / 2.0);
    for _ in 0..STEPS {
        let c = (a - b) / 2.0;
        squares += doubling * c * c;
        doubling *= 2.0;
        // The next c would be under c²/a, and so too small to matter.
        if c.abs() < 1e-8 * a {
            break;
        }
        (a, b) = ((a + b) / 2.0, (a * b).sqrt());
    }
    let first = PI / (a + b);
    Integrals { first, second: first * (1.0 - squares) }
}

/// F and E for m = 1 − k², at the amplitude that has this cotangent. They follow from the symmetric integrals RF and RD
/// (Carlson, "Numerical computation of real or complex elliptic integrals").
pub fn incomplete(cotangent: f64, k: f64) -> Integrals {
    // The series below then err by about the sixth power of this.
    const SPREAD: f64 = 2e-3;
    let square = cotangent * cotangent;
    let (mut x, mut y, mut z) = (square, square + k * k, square + 1.0);
    let (mut weight, mut steps) = (1.0, 0.0);
    for _ in 0..STEPS {
        if z - x <= SPREAD * x {
            break;
        }
        let (root_x, root_y, root_z) = (x.sqrt(), y.sqrt(), z.sqrt());
        let shift = root_x * (root_y + root_z) + root_y * root_z;
        steps += weight / (root_z * (z + shift));
        weight /= 4.0;
        (x, y, z) = ((x + shift) / 4.0, (y + shift) / 4.0, (z + shift) / 4.0);
    }
    let first = near_equal_rf(x, y, z);
    Integrals { first, second: first - (1.0 - k * k) * (steps + weight * near_equal_rd(x, y, z) / 3.0) }
}

fn near_equal_rf(x: f64, y: f64, z: f64) -> f64 {
    let per_mean = 3.0 / (x + y + z);
    let (x, y, z) = (1.0 - x * per_mean, 1.0 - y * per_mean, 1.0 - z * per_mean);
    let (e2, e3) = (x * y - z * z, x * y * z);
    (1.0 - e2 / 10.0 + e3 / 14.0 + e2 * e2 / 24.0 - 3.0 * e2 * e3 / 44.0) * per_mean.sqrt()
}

fn near_equal_rd(x: f64, y: f64, z: f64) -> f64 {
    let per_mean = 5.0 / (x + y + 3.0 * z);
    let (xy, z) = ((1.0 - x * per_mean) * (1.0 - y * per_mean), 1.0 - z * per_mean);
    let (e2, e3) = (xy - 6.0 * z * z, (3.0 * xy - 8.0 * z * z) * z);
    let (e4, e5) = (3.0 * (xy - z * z) * z * z, xy * z * z * z);
    let low = 1.0 - 3.0 * e2 / 14.0 + e3 / 6.0;
    let high = 9.0 * e2 * e2 / 88.0 - 3.0 * e4 / 22.0 - 9.0 * e2 * e3 / 52.0 + 3.0 * e5 / 26.0;
    (low + high) * per_mean * per_mean.sqrt()
}

#[cfg(test)]
mod tests {
    use std::f64::consts::FRAC_PI_2;

    use super::*;
    use crate::testing::assert_close;

    #[test]
    fn agrees_with_direct_integration() {
        for (amplitude, k) in [(0.3, 0.9), (1.0, 0.5), (1.5, 0.1), (FRAC_PI_2, 0.05)] {
            let steps = 100_000;
            let width = amplitude / f64::from(steps);
            let roots = (0..steps).map(|n| (1.0 - (1.0 - k * k) * ((f64::from(n) + 0.5) * width).sin().powi(2)).sqrt());
            let (first, second) = roots.fold((0.0, 0.0), |sum, root| (sum.0 + width / root, sum.1 + width * root));
            assert_close(incomplete(1.0 / amplitude.tan(), k).first, first, 1e-9);
            assert_close(incomplete(1.0 / amplitude.tan(), k).second, second, 1e-9);
        }
    }

    #[test]
    fn the_two_methods_agree_on_the_complete_integrals() {
        for k in (0..=80).map(|step| 10f64.powf(f64::from(step) / -20.0)) {
            assert_close(incomplete(0.0, k).first, complete(k).first, 1e-14);
            assert_close(incomplete(0.0, k).second, complete(k).second, 1e-13);
        }
    }
}
