//! Sums over the rollers of one row and load path. Each is compressed by δ = a + b cos φ, and carries Q = K δ^(10/9).

use super::stations::{Block, LANES, Lanes, total};

pub(super) const LOAD_EXPONENT: f64 = 10.0 / 9.0;

#[derive(Clone, Copy)]
pub(super) struct Compression {
    /// a.
    pub at_side: f64,
    /// b.
    pub per_cos: f64,
}

pub(super) struct RollerSums {
    /// Σ Q and Σ Q cos φ.
    pub load: [f64; 2],
    /// Σ dQ/dδ, times 1, cos φ and cos² φ.
    pub pressing: [f64; 3],
    /// Σ Q δ.
    pub work: f64,
    /// Σ Q⁴.
    pub fourth_powers: f64,
}

/// x^(1/9) of a normal, positive x. Unlike `powf`, it can be worked for several rollers at once.
#[inline(always)]
fn ninth_root(x: f64) -> f64 {
    // A float's bits are nearly its logarithm, which gives y = x^(−1/9) within 4 %.
    const BIAS: u64 = (10.0 / 9.0 * (1023.0 - 0.045) * (1u64 << 52) as f64) as u64;
    let mut y = f64::from_bits(BIAS - (x.to_bits() >> 32) * ((1 << 32) / 9));
    let eighth_power = |y: f64| {
        let fourth = (y * y) * (y * y);
        fourth * fourth
    };
    // Each step triples the correct digits.
    for _ in 0..3 {
        let error = 1.0 - (x * y) * eighth_power(y);
        y += y * error * (1.0 / 9.0 + 5.0 / 81.0 * error);
    }
    x * eighth_power(y)
}

#[inline(always)]
fn sum_lanes(blocks: &[Block], stiffness: f64, Compression { at_side, per_cos }: Compression) -> [Lanes; 7] {
    const NEGLIGIBLE: f64 = 1e-200;
    let mut sums = [[0.0; LANES]; 7];
    for Block { around, count } in blocks {
        // cos φ falls steadily, so the ends of a block tell whether any of it is loaded.
        if at_side + per_cos * around[0] <= 0.0 && at_side + per_cos * around[LANES - 1] <= 0.0 {
            continue;
        }
        for lane in 0..LANES {
            let (cos, compression) = (around[lane], at_side + per_cos * around[lane]);
            let is_free = compression <= NEGLIGIBLE;
            let (count, compression) = if is_free { (0.0, NEGLIGIBLE) } else { (count[lane], compression) };
            let per_compression = stiffness * ninth_root(compression);
            let one = per_compression * compression;
            let (load, pressing) = (count * one, count * LOAD_EXPONENT * per_compression);
            sums[0][lane] += load;
            sums[1][lane] += load * cos;
            sums[2][lane] += pressing;
            sums[3][lane] += pressing * cos;
            sums[4][lane] += pressing * cos * cos;
            sums[5][lane] += load * compression;
            sums[6][lane] += load * one * (one * one);
        }
    }
    sums
}

pub(super) fn sum_rollers(blocks: &[Block], stiffness: f64, compression: Compression) -> RollerSums {
    let lanes = pulp::Arch::new().dispatch(
        #[inline(always)]
        || sum_lanes(blocks, stiffness, compression),
    );
    let [load, turning, pressing, coupled, tilting, work, fourth_powers] = lanes.map(total);
    RollerSums { load: [load, turning], pressing: [pressing, coupled, tilting], work, fourth_powers }
}

#[cfg(test)]
mod tests {
    use crate::testing::assert_close;

    #[test]
    fn the_ninth_root_is_as_exact_as_a_power() {
        for step in -20_000..20_000 {
            let x = 10f64.powf(f64::from(step) * 0.009_973);
            assert_close(super::ninth_root(x), x.cbrt().cbrt(), 5e-15);
        }
    }
}
