//! An axis with round numbers on it.

pub struct Axis {
    pub label: String,
    is_logarithmic: bool,
    /// Ticks to use in place of round ones.
    fixed: Option<Vec<f64>>,
}

/// An axis fitted to its data.
pub(super) struct Scale {
    pub ticks: Vec<f64>,
    is_logarithmic: bool,
}

impl Axis {
    /// It starts at zero.
    pub fn linear(label: String) -> Self {
        Axis { label, is_logarithmic: false, fixed: None }
    }

    pub fn logarithmic(label: String) -> Self {
        Axis { is_logarithmic: true, ..Axis::linear(label) }
    }

    pub fn with_ticks(self, ticks: impl IntoIterator<Item = u32>) -> Self {
        Axis { fixed: Some(ticks.into_iter().map(f64::from).collect()), ..self }
    }

    pub(super) fn fit(&self, values: impl Iterator<Item = f64>) -> Scale {
        let usable = values.filter(|value| value.is_normal() && *value > 0.0);
        let (low, high) = usable
            .fold(None, |range: Option<(f64, f64)>, value| {
                Some(range.map_or((value, value), |(low, high)| (low.min(value), high.max(value))))
            })
            .unwrap_or((1.0, 1.0));
        let ticks = self.fixed.clone().unwrap_or_else(|| {
            if self.is_logarithmic {
                let top = (1.05 * high).log10().ceil() as i32;
                return (((low / 1.05).log10().floor() as i32).max(top - 8)..=top)
                    .map(|power| 10f64.powi(power))
                    .collect();
            }
            let magnitude = 10f64.powf((high / 6.0).log10().floor());
            let step = [1.0, 2.0, 5.0]
                .into_iter()
                .map(|factor| factor * magnitude)
                .find(|step| high / step <= 7.0)
                .unwrap_or(10.0 * magnitude);
            (0..=(1.02 * high / step).ceil() as u32).map(|count| f64::from(count) * step).collect()
        });
        Scale { ticks, is_logarithmic: self.is_logarithmic }
    }
}

impl Scale {
    /// How far along the axis `value` is, from 0 to 1.
    pub fn share(&self, value: f64) -> f64 {
        let (low, high) = (self.ticks[0], self.ticks[self.ticks.len() - 1]);
        let share =
            if self.is_logarithmic { (value / low).ln() / (high / low).ln() } else { (value - low) / (high - low) };
        if share.is_nan() { 0.0 } else { share.clamp(0.0, 1.0) }
    }
}
