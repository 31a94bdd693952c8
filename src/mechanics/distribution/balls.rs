//! The balls of one row and load path, many at once. Each carries Q = Kn δ^1.5 along the line between its grooves'
//! centres.

use pulp::{Simd, WithSimd};

use super::ring::{Closing, Ring};
use super::wide::Wide;

#[derive(Clone, Copy)]
pub(super) struct Balls<'a> {
    pub ring: &'a Ring,
    /// A.
    pub centres: f64,
    pub closing: Closing,
}

/// Neighbouring balls, of which some are loaded. The others have a compression of zero.
pub(super) struct Pressed<S: Simd> {
    pub compression: Wide<S>,
    /// √δ.
    pub root: Wide<S>,
    /// Of the contact angle.
    pub sin: Wide<S>,
    pub cos: Wide<S>,
    /// One over the distance between the grooves' centres.
    pub per_distance: Wide<S>,
}

impl Balls<'_> {
    /// Those at these cos φ, unless all are free.
    #[inline(always)]
    pub fn pressed<S: Simd>(&self, around: Wide<S>) -> Option<Pressed<S>> {
        let Balls { ring, centres, closing: Closing { per_cos, at_side } } = *self;
        let (free_x, free_r) = (centres * ring.sin, centres * ring.cos);
        let (axial, radial) = (around.mul_add(around.like(per_cos[0]), around.like(at_side)), around * per_cos[1]);
        // x² + r² − A², in a form that keeps its digits under light load.
        let excess = axial.mul_add(axial + 2.0 * free_x, radial * (radial + 2.0 * free_r));
        if excess.is_all_at_most(0.0) {
            return None;
        }
        let excess = excess.unless_at_most(excess, 0.0, 0.0);
        let distance = (excess + centres * centres).sqrt();
        // One division serves for both quotients.
        let inverse = around.like(1.0) / (distance * (distance + centres));
        let (compression, per_distance) = (excess * distance * inverse, (distance + centres) * inverse);
        let (sin, cos) = ((axial + free_x) * per_distance, (radial + free_r) * per_distance);
        Some(Pressed { compression, root: compression.sqrt(), sin, cos, per_distance })
    }
}

/// Gives Σ δ^4.5 and Σ δ^5, from which the mean loads follow.
pub(super) struct Powers<'a>(pub Balls<'a>);

impl WithSimd for Powers<'_> {
    type Output = [f64; 2];

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> [f64; 2] {
        let [mut lower, mut higher] = [Wide::all(simd, 0.0); 2];
        for (around, count) in self.0.ring.stations.vectors::<S>() {
            let Some(Pressed { compression, root, .. }) = self.0.pressed(Wide(simd, *around)) else { continue };
            let square = compression * compression;
            let fourth = square * square * Wide(simd, *count);
            lower = fourth.mul_add(root, lower);
            higher = fourth.mul_add(compression, higher);
        }
        [lower.sum(), higher.sum()]
    }
}

/// Gives the least cosine of the angle at which a loaded ball's ellipse ends, with that ball's cos φ.
pub(super) struct Reach<'a> {
    pub balls: Balls<'a>,
    /// The sine of the angle that half the ellipse spans at a compression of 1 mm. It grows with √δ.
    pub sine_at_one_mm: f64,
}

impl WithSimd for Reach<'_> {
    type Output = Option<(f64, f64)>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Self::Output {
        const FREE: f64 = 2.0;
        let (one, mut least, mut place) = (Wide::all(simd, 1.0), Wide::all(simd, FREE), Wide::all(simd, 0.0));
        for (around, _) in self.balls.ring.stations.vectors::<S>() {
            let around = Wide(simd, *around);
            let Some(Pressed { compression, root, sin, cos, .. }) = self.balls.pressed(around) else { continue };
            let sine = (root * self.sine_at_one_mm).min(one);
            let cosine = (cos * (one - sine * sine).sqrt() - sin * sine).unless_at_most(compression, 0.0, FREE);
            place = cosine.if_less(least, around, place);
            least = cosine.if_less(least, cosine, least);
        }
        let lanes = least.lanes().iter().copied().zip(place.lanes().iter().copied());
        lanes.min_by(|a, b| a.0.total_cmp(&b.0)).filter(|(cosine, _)| *cosine < FREE)
    }
}
