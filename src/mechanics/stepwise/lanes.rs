//! As many numbers as the processor handles at once, with the usual operators.
//!
//! All that touches them must be inlined into the function that `pulp` compiles for each instruction set. So these
//! functions and their callers are `inline(always)`, and use no closures.

use std::ops::{Add, Div, Mul, Sub};

use pulp::Simd;

/// The most lanes of any instruction set. Lists are padded to a multiple of it.
pub const WIDEST: usize = 16;

#[derive(Clone, Copy)]
pub struct Lanes<S: Simd> {
    simd: S,
    pub values: S::f32s,
}

macro_rules! operator {
    ($name:ident, $method:ident, $operation:ident) => {
        impl<S: Simd> $name for Lanes<S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                self.with(self.simd.$operation(self.values, other.values))
            }
        }
    };
}

operator!(Add, add, add_f32s);
operator!(Sub, sub, sub_f32s);
operator!(Mul, mul, mul_f32s);
operator!(Div, div, div_f32s);

impl<S: Simd> Lanes<S> {
    #[inline(always)]
    pub fn new(simd: S, values: S::f32s) -> Self {
        Lanes { simd, values }
    }

    #[inline(always)]
    pub fn all(simd: S, value: f64) -> Self {
        Lanes::new(simd, simd.splat_f32s(value as f32))
    }

    #[inline(always)]
    fn with(self, values: S::f32s) -> Self {
        Lanes::new(self.simd, values)
    }

    /// self · factor + term.
    #[inline(always)]
    pub fn mul_add(self, factor: Self, term: Self) -> Self {
        self.with(self.simd.mul_add_e_f32s(self.values, factor.values, term.values))
    }

    #[inline(always)]
    pub fn sqrt(self) -> Self {
        self.with(self.simd.sqrt_f32s(self.values))
    }

    #[inline(always)]
    pub fn max(self, other: Self) -> Self {
        self.with(self.simd.max_f32s(self.values, other.values))
    }

    #[inline(always)]
    pub fn sum(self) -> f64 {
        f64::from(self.simd.reduce_sum_f32s(self.values))
    }

    #[inline(always)]
    pub fn greatest(self) -> f64 {
        f64::from(self.simd.reduce_max_f32s(self.values))
    }

    #[inline(always)]
    fn is_positive(self) -> S::m32s {
        self.simd.greater_than_f32s(self.values, self.simd.splat_f32s(0.0))
    }

    #[inline(always)]
    pub fn any_positive(self) -> bool {
        self.simd.first_true_m32s(self.is_positive()) < S::F32_LANES
    }

    /// Zero in the lanes where `test` is not positive.
    #[inline(always)]
    pub fn where_positive(self, test: Self) -> Self {
        self.with(self.simd.select_f32s(test.is_positive(), self.values, self.simd.splat_f32s(0.0)))
    }

    /// x^(−1/3) of positive numbers, to the last digit or two. Processors have no instruction for it.
    #[inline(always)]
    pub fn inverse_cube_root(self) -> Self {
        // A float's bits are close to its logarithm, so a third of them gives a guess within 4 %.
        const BITS_OF_GUESS_AT_ZERO: u32 = 0x54a2_3400;
        const THIRD_OF_16_BITS: u32 = 0x5555;
        let simd = self.simd;
        let high_bits = simd.wrapping_dyn_shr_u32s(simd.transmute_u32s_f32s(self.values), simd.splat_u32s(16));
        let third_of_bits = simd.mul_u32s(high_bits, simd.splat_u32s(THIRD_OF_16_BITS));
        let guess = simd.sub_u32s(simd.splat_u32s(BITS_OF_GUESS_AT_ZERO), third_of_bits);
        let mut root = self.with(simd.transmute_f32s_u32s(guess));
        let (minus_third, four_thirds) = (self * Lanes::all(simd, -1.0 / 3.0), Lanes::all(simd, 4.0 / 3.0));
        // Each of Newton's steps doubles the digits.
        for _ in 0..3 {
            root = root * (minus_third * root).mul_add(root * root, four_thirds);
        }
        root
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_inverse_cube_root_is_right_to_single_precision() {
        for value in (-400..400).map(|power| 1.07f64.powi(power)) {
            let root = Lanes::all(pulp::Scalar::new(), value).inverse_cube_root().sum();
            assert!((root * value.cbrt() - 1.0).abs() < 4e-7, "{value}");
        }
    }
}
