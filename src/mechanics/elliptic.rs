//! Elliptic integrals of the first and second kind.

use std::f64::consts::FRAC_PI_2;

/// The values of the integrals of the first kind (F or K) and the second (E).
#[derive(Clone, Copy, Debug)]
pub struct Integrals {
    pub first: f64,
    pub second: f64,
}

/// K and E for the parameter m = 1 − k², where `k` is the ratio of the ellipse's axes.
pub fn complete(k: f64) -> Integrals {
    incomplete(FRAC_PI_2, k)
}

/// F and E at `amplitude` (radians, up to π/2) for m = 1 − k², by the arithmetic-geometric mean.
pub fn incomplete(amplitude: f64, k: f64) -> Integrals {
    const STEPS: usize = 40;
    let is_complete = amplitude >= FRAC_PI_2;
    let (mut a, mut b, mut phi) = (1.0f64, k, amplitude);
    let (mut doubling, mut squares, mut sines) = (1.0, (1.0 - k * k) / 2.0, 0.0);
    for _ in 0..STEPS {
        let c = (a - b) / 2.0;
        if c.abs() < 1e-15 {
            break;
        }
        if is_complete {
            phi *= 2.0;
        } else {
            let (sin, cos) = phi.sin_cos();
            phi = 2.0 * phi - ((a - b) * sin * cos / (a * cos * cos + b * sin * sin)).atan();
            sines += c * phi.sin();
        }
        squares += doubling * c * c;
        doubling *= 2.0;
        (a, b) = ((a + b) / 2.0, (a * b).sqrt());
    }
    let first = phi / (doubling * a);
    Integrals { first, second: first * (1.0 - squares) + sines }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_close;

    #[test]
    fn agrees_with_direct_integration() {
        for (amplitude, k) in [(0.3, 0.9), (1.0, 0.5), (1.5, 0.1), (FRAC_PI_2, 0.05)] {
            let steps = 100_000;
            let width = amplitude / f64::from(steps);
            let roots = (0..steps).map(|n| (1.0 - (1.0 - k * k) * ((f64::from(n) + 0.5) * width).sin().powi(2)).sqrt());
            let (first, second) = roots.fold((0.0, 0.0), |sum, root| (sum.0 + width / root, sum.1 + width * root));
            assert_close(incomplete(amplitude, k).first, first, 1e-9);
            assert_close(incomplete(amplitude, k).second, second, 1e-9);
        }
    }
}
