//! Powers, of which a calculation takes hundreds.

/// `base.powf(exponent)`, but sooner in the cases that come up most and need no logarithm.
#[inline]
pub fn power(base: f64, exponent: f64) -> f64 {
    match (base, exponent) {
        (_, 3.0) => base * base * base,
        (1.0, _) | (_, 0.0) => 1.0,
        (_, 1.0) => base,
        (0.0, 0.0..) => 0.0,
        _ => base.powf(exponent),
    }
}

#[cfg(test)]
mod tests {
    use super::power;

    #[test]
    fn every_shortcut_gives_the_power() {
        for base in [0.0, 1.0, 0.3, 17.0, f64::INFINITY, f64::NAN] {
            for exponent in [-0.9, 0.0, 0.3, 1.0, 3.0, 10.0 / 3.0] {
                let (ours, exact) = (power(base, exponent), f64::powf(base, exponent));
                assert!(
                    ours.to_bits() == exact.to_bits()
                        || (ours / exact - 1.0).abs() < 4e-16
                        || exact.is_nan() && ours.is_nan()
                );
            }
        }
    }
}
