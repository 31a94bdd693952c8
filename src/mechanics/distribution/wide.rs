//! As many f64 as the processor handles at once, with the usual operators.
//!
//! All that touches them must be inlined into the function that `pulp` compiles for each instruction set. So these
//! functions and their callers are `inline(always)`, and use no closures.

use std::ops::{Add, AddAssign, Div, Mul, Sub};

use pulp::Simd;

#[derive(Clone, Copy)]
pub(super) struct Wide<S: Simd>(pub S, pub S::f64s);

macro_rules! operators {
    ($($name:ident $method:ident $operation:ident),*) => {$(
        impl<S: Simd> $name for Wide<S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Wide(self.0, self.0.$operation(self.1, other.1))
            }
        }

        impl<S: Simd> $name<f64> for Wide<S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: f64) -> Self {
                self.$method(Wide::all(self.0, other))
            }
        }
    )*};
}

operators!(Add add add_f64s, Sub sub sub_f64s, Mul mul mul_f64s, Div div div_f64s);

impl<S: Simd> AddAssign for Wide<S> {
    #[inline(always)]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl<S: Simd> Wide<S> {
    #[inline(always)]
    pub fn all(simd: S, value: f64) -> Self {
        Wide(simd, simd.splat_f64s(value))
    }

    /// `value` in as many lanes.
    #[inline(always)]
    pub fn like(self, value: f64) -> Self {
        Wide::all(self.0, value)
    }

    #[inline(always)]
    pub fn lanes(&self) -> &[f64] {
        pulp::bytemuck::cast_slice(std::slice::from_ref(&self.1))
    }

    /// self · factor + term.
    #[inline(always)]
    pub fn mul_add(self, factor: Self, term: Self) -> Self {
        Wide(self.0, self.0.mul_add_e_f64s(self.1, factor.1, term.1))
    }

    #[inline(always)]
    pub fn min(self, other: Self) -> Self {
        Wide(self.0, self.0.min_f64s(self.1, other.1))
    }

    /// `then` in the lanes that are less than `other`.
    #[inline(always)]
    pub fn if_less(self, other: Self, then: Self, otherwise: Self) -> Self {
        Wide(self.0, self.0.select_f64s(self.0.less_than_f64s(self.1, other.1), then.1, otherwise.1))
    }

    /// A NaN is not.
    #[inline(always)]
    pub fn is_all_at_most(self, bound: f64) -> bool {
        let is_low = self.0.less_than_or_equal_f64s(self.1, self.0.splat_f64s(bound));
        self.0.first_true_m64s(self.0.not_m64s(is_low)) >= S::F64_LANES
    }

    #[inline(always)]
    pub fn sqrt(self) -> Self {
        Wide(self.0, self.0.sqrt_f64s(self.1))
    }

    #[inline(always)]
    pub fn sum(self) -> f64 {
        self.0.reduce_sum_f64s(self.1)
    }

    /// `instead` in the lanes where `test` is at most `bound`. A NaN is not, and so carries through.
    #[inline(always)]
    pub fn unless_at_most(self, test: Self, bound: f64, instead: f64) -> Self {
        let simd = self.0;
        let is_low = simd.less_than_or_equal_f64s(test.1, simd.splat_f64s(bound));
        Wide(simd, simd.select_f64s(is_low, simd.splat_f64s(instead), self.1))
    }

    #[inline(always)]
    fn eighth_power(self) -> Self {
        let square = self * self;
        (square * square) * (square * square)
    }

    /// x^(1/9) of normal, positive numbers. Processors have no instruction for it.
    #[inline(always)]
    pub fn ninth_root(self) -> Self {
        // A float's bits are close to its logarithm, so a ninth of them gives y = x^(−1/9) within 4 %.
        const GUESS_AT_ZERO: u64 = (10.0 / 9.0 * (1023.0 - 0.045) * (1u64 << 52) as f64) as u64;
        let mut y = self;
        for bits in pulp::bytemuck::cast_slice_mut::<S::f64s, u64>(std::slice::from_mut(&mut y.1)) {
            *bits = GUESS_AT_ZERO - (*bits >> 32) * ((1 << 32) / 9);
        }
        // With e = 1 − x·y⁹, the true value is y (1 − e)^(−1/9). Twice the start of that series gives every digit.
        const SERIES: [f64; 4] = [1.0 / 9.0, 5.0 / 81.0, 95.0 / 2187.0, 665.0 / 19683.0];
        for _ in 0..2 {
            let error = (self * y).mul_add(y.eighth_power() * -1.0, y.like(1.0));
            let low = error.mul_add(y.like(SERIES[1]), y.like(SERIES[0]));
            let high = error.mul_add(y.like(SERIES[3]), y.like(SERIES[2]));
            y = (y * error).mul_add((error * error).mul_add(high, low), y);
        }
        self * y.eighth_power()
    }
}

#[cfg(test)]
mod tests {
    use pulp::{Arch, Simd, WithSimd};

    use super::Wide;
    use crate::testing::assert_close;

    struct NinthRoot(f64);

    impl WithSimd for NinthRoot {
        type Output = f64;

        fn with_simd<S: Simd>(self, simd: S) -> f64 {
            Wide::all(simd, self.0).ninth_root().sum() / S::F64_LANES as f64
        }
    }

    #[test]
    fn the_ninth_root_is_exact_with_and_without_vectors() {
        for step in -3_000..1_000 {
            let x = 10f64.powf(f64::from(step) * 0.009_973);
            for arch in [Arch::new(), Arch::Scalar] {
                assert_close(arch.dispatch(NinthRoot(x)), x.cbrt().cbrt(), 1e-14);
            }
        }
    }
}
