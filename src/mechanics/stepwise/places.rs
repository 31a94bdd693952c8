//! Where a row's elements stand.

use std::f64::consts::TAU;

use pulp::Simd;

use super::lanes::{Lanes, WIDEST};

/// cos φ and sin φ of each element. The lists are padded with elements that never touch.
pub struct Places {
    cos: Vec<f32>,
    sin: Vec<f32>,
    absence: Vec<f32>,
    /// With the cage not turned.
    first_cos: Vec<f32>,
    first_sin: Vec<f32>,
}

/// Of as many neighbouring elements as there are lanes.
pub struct Place<S: Simd> {
    pub cos: Lanes<S>,
    pub sin: Lanes<S>,
    /// To take from a compression: 0 for an element, and huge for padding.
    pub absence: Lanes<S>,
}

impl Places {
    pub fn evenly(elements: usize) -> Places {
        let each = |value: fn(f64) -> f64, padding: f32| {
            let mut list: Vec<f32> = (0..elements).map(|at| value(TAU * at as f64 / elements as f64) as f32).collect();
            list.resize(elements.next_multiple_of(WIDEST), padding);
            list
        };
        let (cos, sin) = (each(f64::cos, 0.0), each(f64::sin, 0.0));
        Places { first_cos: cos.clone(), first_sin: sin.clone(), cos, sin, absence: each(|_| 0.0, 1e30) }
    }

    pub fn padded_count(&self) -> usize {
        self.cos.len()
    }

    /// To ψ, in radians.
    #[inline(always)]
    pub fn turn_to(&mut self, angle: f64) {
        let (sin, cos) = angle.sin_cos();
        let (sin, cos) = (sin as f32, cos as f32);
        let first = self.first_cos.iter().zip(&self.first_sin);
        for ((x, y), (new_x, new_y)) in first.zip(self.cos.iter_mut().zip(&mut self.sin)) {
            *new_x = x * cos - y * sin;
            *new_y = y * cos + x * sin;
        }
    }

    /// `index` counts whole sets of lanes.
    #[inline(always)]
    pub fn at<S: Simd>(&self, simd: S, index: usize) -> Place<S> {
        Place {
            cos: Lanes::new(simd, S::as_simd_f32s(&self.cos).0[index]),
            sin: Lanes::new(simd, S::as_simd_f32s(&self.sin).0[index]),
            absence: Lanes::new(simd, S::as_simd_f32s(&self.absence).0[index]),
        }
    }
}
