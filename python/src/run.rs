//! Makes the library's run from Python's `Run`.

use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use slewcheck::{Purpose, Run};

use crate::options::frame_named;
use crate::worker::refused;

#[derive(FromPyObject)]
pub struct PythonRun {
    /// The doubles of time, angle, fx, fy, fz, mx and my. The stable ABI has buffers only from Python 3.11.
    #[pyo3(attribute("_arrays"))]
    arrays: [PyBackedBytes; 7],
    name: Option<String>,
    wind: Option<f64>,
    frame: String,
    #[pyo3(attribute("use"))]
    purpose: Option<String>,
    share: Option<f64>,
    per_year: Option<f64>,
    factor: Option<f64>,
    skip: Option<f64>,
}

impl PythonRun {
    pub fn into_run(self) -> PyResult<Run> {
        let doubles = |bytes: &PyBackedBytes| bytes.as_chunks().0.iter().copied().map(f64::from_ne_bytes).collect();
        let [time, angle, fx, fy, fz, mx, my] = self.arrays.each_ref().map(doubles);
        let mut run = Run::new(time, angle, [fx, fy, fz], [mx, my]).frame(frame_named(&self.frame)?);
        if let Some(purpose) = self.purpose()? {
            run = run.purpose(purpose);
        }
        if let Some(name) = self.name {
            run = run.name(name);
        }
        if let Some(wind) = self.wind {
            run = run.wind(wind);
        }
        if let Some(factor) = self.factor {
            run = run.limit_factor(factor);
        }
        if let Some(seconds) = self.skip {
            run = run.skip(seconds);
        }
        Ok(run)
    }

    fn purpose(&self) -> PyResult<Option<Purpose>> {
        Ok(Some(match (self.purpose.as_deref(), self.share, self.per_year) {
            (None, None, None) => return Ok(None),
            (None | Some("production"), time, None) => Purpose::Production { time },
            (Some("idling"), time, None) => Purpose::Idling { time },
            (Some("event"), None, Some(per_year)) => Purpose::Event { per_year },
            (Some("extreme"), None, None) => Purpose::Extreme,
            _ => {
                return Err(refused(
                    "use: write production or idling, which may have a `share`; event, which needs `per_year`; or extreme",
                ));
            }
        }))
    }
}
