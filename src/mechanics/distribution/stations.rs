//! Where the elements stand around a ring.

use std::f64::consts::TAU;

/// cos φ of each element around half the ring, and how many elements share it.
pub(super) fn stations(elements: u32) -> Vec<(f64, f64)> {
    let station = |index: u32| {
        let is_on_axis = index == 0 || 2 * index == elements;
        ((TAU * f64::from(index) / f64::from(elements)).cos(), if is_on_axis { 1.0 } else { 2.0 })
    };
    (0..=elements / 2).map(station).collect()
}

/// So many elements are worked side by side. The order of the sums is fixed, so every processor gives the same digits.
pub(super) const LANES: usize = 4;
pub(super) type Lanes = [f64; LANES];

/// cos φ of neighbouring elements, and how many elements share each. Unused lanes repeat the last, with none.
#[derive(Clone, Copy, Debug)]
pub(super) struct Block {
    pub around: Lanes,
    pub count: Lanes,
}

pub(super) fn blocks(stations: &[(f64, f64)]) -> Vec<Block> {
    let block = |chunk: &[(f64, f64)]| Block {
        around: std::array::from_fn(|lane| chunk[lane.min(chunk.len() - 1)].0),
        count: std::array::from_fn(|lane| chunk.get(lane).map_or(0.0, |station| station.1)),
    };
    stations.chunks(LANES).map(block).collect()
}

pub(super) fn total([a, b, c, d]: Lanes) -> f64 {
    (a + b) + (c + d)
}
