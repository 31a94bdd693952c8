//! One-dimensional searches.

/// Where a rising `function`, which is negative at `low` and not at `high`, reaches zero.
///
/// Regula falsi in its Illinois form, which keeps the zero bracketed.
pub fn crossing(low: f64, high: f64, function: impl Fn(f64) -> f64) -> f64 {
    const STEPS: usize = 200;
    const TOLERANCE: f64 = 1e-13;
    let (mut ends, mut last_moved) = ([low, high].map(|x| (x, function(x))), None);
    for _ in 0..STEPS {
        let [(low, below), (high, above)] = ends;
        let x = (low * above - high * below) / (above - below);
        let y = function(x);
        if y.abs() <= TOLERANCE || y.is_nan() || high - low <= TOLERANCE * high.abs() {
            return x;
        }
        let moved = usize::from(y > 0.0);
        ends[moved] = (x, y);
        if last_moved.replace(moved) == Some(moved) {
            ends[1 - moved].1 /= 2.0;
        }
    }
    ends[1].0
}

/// Where `function`, which has a single peak in `low..=high`, is greatest. Golden-section search.
pub fn peak(mut low: f64, mut high: f64, function: impl Fn(f64) -> f64) -> f64 {
    const RATIO: f64 = 0.618_033_988_749_895;
    // The peak is flat, so this error in its place leaves about 1e-12 in its height.
    const WIDTH: f64 = 1e-6;
    let probe = |x: f64| (x, function(x));
    let (mut left, mut right) = (probe(high - RATIO * (high - low)), probe(low + RATIO * (high - low)));
    while high - low > WIDTH {
        if left.1 > right.1 {
            (high, right) = (right.0, left);
            left = probe(high - RATIO * (high - low));
        } else {
            (low, left) = (left.0, right);
            right = probe(low + RATIO * (high - low));
        }
    }
    (low + high) / 2.0
}

/// The x > 0 at which a rising `function` is 1, for one that is roughly proportional to x.
///
/// A secant search on the logarithms, held inside the bracket found so far.
pub fn scale_to_one(function: impl Fn(f64) -> Option<f64>) -> Option<f64> {
    const STEPS: usize = 100;
    const LONGEST_STEP: f64 = 10.0;
    let (mut low, mut high) = (f64::NEG_INFINITY, f64::INFINITY);
    let (mut x, mut previous) = (0.0f64, None::<(f64, f64)>);
    for _ in 0..STEPS {
        let y = function(x.exp())?.ln();
        if y.abs() < 1e-7 {
            return Some(x.exp());
        }
        if y > 0.0 {
            high = x
        } else {
            low = x
        }
        let slope = previous.map(|(x0, y0)| (y - y0) / (x - x0)).filter(|slope| *slope > 0.0).unwrap_or(1.0);
        let next = x - (y / slope).clamp(-LONGEST_STEP, LONGEST_STEP);
        previous = Some((x, y));
        x = if low < next && next < high { next } else { (low + high) / 2.0 };
        if !x.is_finite() {
            break;
        }
    }
    None
}
