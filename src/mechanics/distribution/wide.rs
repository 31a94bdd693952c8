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
        let (simd, mut y) = (self.0, self);
        for bits in pulp::bytemuck::cast_slice_mut::<S::f64s, u64>(std::slice::from_mut(&mut y.1)) {
            *bits = GUESS_AT_ZERO - (*bits >> 32) * ((1 << 32) / 9);
        }
        // Each step triples the correct digits.
        for _ in 0..3 {
            let error = Wide::all(simd, 1.0) - (self * y) * y.eighth_power();
            y += y * error * (error * (5.0 / 81.0) + 1.0 / 9.0);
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
