//! Where the elements stand around a ring.

use std::f64::consts::TAU;

use pulp::Simd;

/// cos φ of each element around half the ring, and how many elements share it.
pub(super) fn stations(elements: u32) -> Vec<(f64, f64)> {
    let station = |index: u32| {
        let is_on_axis = index == 0 || 2 * index == elements;
        ((TAU * f64::from(index) / f64::from(elements)).cos(), if is_on_axis { 1.0 } else { 2.0 })
    };
    (0..=elements / 2).map(station).collect()
}

/// The same for vectors. To fill the widest, the last cos φ is repeated with no elements.
#[derive(Clone, Debug)]
pub(super) struct Padded {
    pub around: Vec<f64>,
    pub count: Vec<f64>,
}

impl Padded {
    pub fn new(stations: &[(f64, f64)]) -> Self {
        const WIDEST: usize = 8;
        let filler = stations.last().map(|(cos, _)| (*cos, 0.0)).into_iter().cycle();
        let (around, count) =
            stations.iter().copied().chain(filler).take(stations.len().next_multiple_of(WIDEST)).unzip();
        Padded { around, count }
    }

    /// Each vector of cos φ with its counts, and its cos φ as plain numbers.
    #[inline(always)]
    pub fn vectors<S: Simd>(&self) -> impl Iterator<Item = ((&S::f64s, &S::f64s), &[f64])> {
        let vectors = S::as_simd_f64s(&self.around).0.iter().zip(S::as_simd_f64s(&self.count).0);
        vectors.zip(self.around.chunks_exact(S::F64_LANES))
    }
}
