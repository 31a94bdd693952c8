//! As many numbers as the processor handles at once (SIMD), with the usual operators.
//!
//! All that touches them must be inlined into the function that `pulp` compiles for each instruction set. So these
//! functions and their callers are `inline(always)`.

use std::ops::{Add, AddAssign, Div, Mul, Sub};

use pulp::Simd;
use pulp::bytemuck::{Pod, cast_slice, cast_slice_mut, from_bytes_mut};

/// The most lanes of any instruction set. Lists are padded to a multiple of it.
pub const MOST_LANES: usize = 16;

/// Declares [`Float`] with `pulp`'s name for each instruction on `f32` and on `f64`.
macro_rules! instructions {
    ($($name:ident($($argument:ident: $type:ty),*) -> $output:ty = $single:ident $double:ident;)*) => {
        /// `f32` or `f64`.
        pub trait Float: Pod + PartialOrd + Into<f64> {
            type Vector<S: Simd>: Pod;
            type Mask<S: Simd>;

            fn of(value: f64) -> Self;

            /// x^(−1/n) within 4 %, from the bits of x, which are close to its logarithm.
            fn rough_inverse_root(self, n: u32) -> Self;

            $(fn $name<S: Simd>(simd: S, $($argument: $type),*) -> $output;)*
        }

        instructions!(f32, u32, f32s, m32s, $($name($($argument: $type),*) -> $output = $single;)*);
        instructions!(f64, u64, f64s, m64s, $($name($($argument: $type),*) -> $output = $double;)*);
    };
    ($float:ty, $bits:ty, $vector:ident, $mask:ident,
     $($name:ident($($argument:ident: $type:ty),*) -> $output:ty = $instruction:ident;)*) => {
        impl Float for $float {
            type Vector<S: Simd> = S::$vector;
            type Mask<S: Simd> = S::$mask;

            #[inline(always)]
            fn of(value: f64) -> Self {
                value as $float
            }

            #[inline(always)]
            fn rough_inverse_root(self, n: u32) -> Self {
                // Dividing the upper half of the bits takes only a multiplication.
                let (n, half) = (<$bits>::from(n), <$bits>::BITS / 2);
                let near_one = <$float>::to_bits(0.9775);
                <$float>::from_bits(near_one + near_one / n - (self.to_bits() >> half) * ((1 << half) / n))
            }

            $(#[inline(always)]
            fn $name<S: Simd>(simd: S, $($argument: $type),*) -> $output {
                simd.$instruction($($argument),*)
            })*
        }
    };
}

type Raw<S, F> = <F as Float>::Vector<S>;

instructions! {
    splat(value: Self) -> Raw<S, Self> = splat_f32s splat_f64s;
    add(a: Raw<S, Self>, b: Raw<S, Self>) -> Raw<S, Self> = add_f32s add_f64s;
    sub(a: Raw<S, Self>, b: Raw<S, Self>) -> Raw<S, Self> = sub_f32s sub_f64s;
    mul(a: Raw<S, Self>, b: Raw<S, Self>) -> Raw<S, Self> = mul_f32s mul_f64s;
    div(a: Raw<S, Self>, b: Raw<S, Self>) -> Raw<S, Self> = div_f32s div_f64s;
    max(a: Raw<S, Self>, b: Raw<S, Self>) -> Raw<S, Self> = max_f32s max_f64s;
    mul_add(a: Raw<S, Self>, b: Raw<S, Self>, c: Raw<S, Self>) -> Raw<S, Self> = mul_add_e_f32s mul_add_e_f64s;
    sqrt(a: Raw<S, Self>) -> Raw<S, Self> = sqrt_f32s sqrt_f64s;
    sum(a: Raw<S, Self>) -> Self = reduce_sum_f32s reduce_sum_f64s;
    greatest(a: Raw<S, Self>) -> Self = reduce_max_f32s reduce_max_f64s;
    exceeds(a: Raw<S, Self>, b: Raw<S, Self>) -> Self::Mask<S> = greater_than_f32s greater_than_f64s;
    select(mask: Self::Mask<S>, a: Raw<S, Self>, b: Raw<S, Self>) -> Raw<S, Self> = select_f32s select_f64s;
}

#[derive(Clone, Copy)]
pub struct Lanes<S: Simd, F: Float>(S, pub Raw<S, F>);

macro_rules! operators {
    ($($name:ident $method:ident),*) => {$(
        impl<S: Simd, F: Float> $name for Lanes<S, F> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Lanes(self.0, F::$method(self.0, self.1, other.1))
            }
        }

        impl<S: Simd, F: Float> $name<f64> for Lanes<S, F> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: f64) -> Self {
                self.$method(self.splat(other))
            }
        }
    )*};
}

operators!(Add add, Sub sub, Mul mul, Div div);

impl<S: Simd, F: Float> AddAssign for Lanes<S, F> {
    #[inline(always)]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl<S: Simd, F: Float> Lanes<S, F> {
    #[inline(always)]
    pub fn new(simd: S, values: Raw<S, F>) -> Self {
        Lanes(simd, values)
    }

    #[inline(always)]
    pub fn all(simd: S, value: f64) -> Self {
        Lanes(simd, F::splat(simd, F::of(value)))
    }

    /// `value` in as many lanes as these.
    #[inline(always)]
    pub fn splat(self, value: f64) -> Self {
        Lanes::all(self.0, value)
    }

    #[inline(always)]
    pub fn values(&self) -> &[F] {
        cast_slice(std::slice::from_ref(&self.1))
    }

    /// Adds the lanes to the first of `sums`.
    #[inline(always)]
    pub fn add_to(self, sums: &mut [F]) {
        let sums = from_bytes_mut::<Raw<S, F>>(cast_slice_mut(&mut sums[..self.values().len()]));
        *sums = (self + Lanes(self.0, *sums)).1;
    }

    /// self · factor + term.
    #[inline(always)]
    pub fn mul_add(self, factor: Self, term: Self) -> Self {
        Lanes(self.0, F::mul_add(self.0, self.1, factor.1, term.1))
    }

    #[inline(always)]
    pub fn add_product(&mut self, a: Self, b: Self) {
        *self = a.mul_add(b, *self);
    }

    #[inline(always)]
    pub fn max(self, other: Self) -> Self {
        Lanes(self.0, F::max(self.0, self.1, other.1))
    }

    #[inline(always)]
    pub fn sqrt(self) -> Self {
        Lanes(self.0, F::sqrt(self.0, self.1))
    }

    #[inline(always)]
    pub fn sum(self) -> f64 {
        F::sum(self.0, self.1).into()
    }

    #[inline(always)]
    pub fn greatest(self) -> f64 {
        F::greatest(self.0, self.1).into()
    }

    #[inline(always)]
    pub fn any_positive(self) -> bool {
        self.values().iter().fold(false, |any, value| any | (*value > F::of(0.0)))
    }

    /// Zero in the lanes where `test` is not positive.
    #[inline(always)]
    pub fn where_positive(self, test: Self) -> Self {
        let zero = self.splat(0.0).1;
        Lanes(self.0, F::select(self.0, F::exceeds(self.0, test.1, zero), self.1, zero))
    }

    /// x^(1/N) of positive numbers, for an N of 3 or 9. Processors have no instruction for it.
    #[inline(always)]
    pub fn root<const N: u32>(self) -> Self {
        let mut y = self;
        for value in cast_slice_mut::<Raw<S, F>, F>(std::slice::from_mut(&mut y.1)) {
            *value = value.rough_inverse_root(N);
        }
        // With e = 1 − x·y^N, the true x^(−1/N) is y (1 − e)^(−1/N). Twice the start of that series gives every digit.
        let (mut series, mut coefficient) = ([self; 4], 1.0);
        for (order, term) in series.iter_mut().enumerate() {
            coefficient *= (order as f64 + 1.0 / f64::from(N)) / (order as f64 + 1.0);
            *term = self.splat(coefficient);
        }
        for _ in 0..2 {
            let error = (self * -1.0 * y).mul_add(y.power_of_two(N - 1), self.splat(1.0));
            let (low, high) = (error.mul_add(series[1], series[0]), error.mul_add(series[3], series[2]));
            y = (y * error).mul_add((error * error).mul_add(high, low), y);
        }
        self * y.power_of_two(N - 1)
    }

    /// x^`exponent`, which is 2, 4, 8 and so on.
    #[inline(always)]
    fn power_of_two(mut self, exponent: u32) -> Self {
        for _ in 0..exponent.ilog2() {
            self = self * self;
        }
        self
    }
}

#[cfg(test)]
mod tests {
    use pulp::{Arch, WithSimd};

    use super::*;
    use crate::testing::assert_close;

    struct Roots(f64);

    impl WithSimd for Roots {
        type Output = [f64; 3];

        fn with_simd<S: Simd>(self, simd: S) -> [f64; 3] {
            let (single, double) = (Lanes::<S, f32>::all(simd, self.0), Lanes::<S, f64>::all(simd, self.0));
            [single.root::<3>().greatest(), single.root::<9>().greatest(), double.root::<9>().greatest()]
        }
    }

    #[test]
    fn roots_are_right_to_the_last_digits_with_and_without_vectors() {
        for x in (-3_000..1_200).map(|step| 10f64.powf(f64::from(step) * 0.009_973)) {
            for arch in [Arch::new(), Arch::Scalar] {
                let [cube_root, single_ninth_root, ninth_root] = arch.dispatch(Roots(x));
                assert_close(cube_root, x.cbrt(), 4e-7);
                assert_close(single_ninth_root, x.cbrt().cbrt(), 1e-6);
                assert_close(ninth_root, x.cbrt().cbrt(), 1e-14);
            }
        }
    }
}
