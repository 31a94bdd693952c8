//! A run that a program holds in memory.

use std::sync::Arc;

use super::channel_names::Frame;
use super::channels::{Series, first_backward_step, first_unusable};
use super::options::{Bounds, Role};

#[derive(Clone, Debug)]
pub struct Arrays {
    /// Its channels are those of [`Role::ALL`] in their order, without the wind.
    pub series: Arc<Series>,
    pub frame: Frame,
    /// In m/s.
    pub mean_wind: Option<f64>,
}

impl Arrays {
    /// The error names the array, and the index counted from 0.
    pub fn check(&self) -> Result<(), String> {
        let Series { time, channels, .. } = &*self.series;
        for (name, values) in [("time", time)].into_iter().chain(Role::ALL.map(Role::key).into_iter().zip(channels)) {
            if values.len() != time.len() {
                return Err(format!("{name} has a length of {}, and time of {}", values.len(), time.len()));
            }
            if let Some(index) = first_unusable(values) {
                return Err(format!("{name}[{index}] is {:e}", values[index]));
            }
        }
        if time.len() < 2 {
            return Err("it holds fewer than two time steps".to_owned());
        }
        if let Some(index) = first_backward_step(time) {
            return Err(format!("time[{index}] runs backward, from {} s to {} s", time[index - 1], time[index]));
        }
        Bounds::WIND.check_setting("wind", self.mean_wind)
    }
}
