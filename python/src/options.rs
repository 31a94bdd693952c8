//! Makes a reducer from the keyword arguments of `duty` and `life`.

use std::collections::BTreeMap;
use std::path::PathBuf;

use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::PyDict;
use slewcheck::{Frame, Reducer};

use crate::run::PythonRun;
use crate::worker::refused;

pub fn reducer_with(runs: Vec<PythonRun>, options: &Bound<PyDict>) -> PyResult<Reducer> {
    let mut reducer = Reducer::new();
    for run in runs {
        reducer = reducer.run(run.into_run()?);
    }
    for (name, value) in options.iter().filter(|(_, value)| !value.is_none()) {
        let name: String = name.extract()?;
        reducer = with_option(reducer, &name, &value).map_err(|error| {
            let py = options.py();
            PyErr::from_type(error.get_type(py), format!("{name}: {}", error.value(py)))
        })?;
    }
    Ok(reducer)
}

fn with_option(reducer: Reducer, name: &str, value: &Bound<PyAny>) -> PyResult<Reducer> {
    Ok(match name {
        "bearing" => {
            let is_yaw = choice(&value.extract::<String>()?, [("pitch", false), ("yaw", true)])?;
            if is_yaw { reducer.yaw() } else { reducer }
        }
        "average" => {
            let is_by_time = choice(&value.extract::<String>()?, [("travel", false), ("mean", true)])?;
            if is_by_time { reducer.average_by_time() } else { reducer }
        }
        "blade" => reducer.blade(value.extract()?),
        "table" => reducer.runs(value.extract::<PathBuf>()?),
        "mean_wind" => reducer.mean_wind(value.extract()?),
        "weibull_shape" => reducer.weibull_shape(value.extract()?),
        "bin_width" => reducer.bin_width(value.extract()?),
        "cut_in" => reducer.cut_in(value.extract()?),
        "cut_out" => reducer.cut_out(value.extract()?),
        "skip" => reducer.skip(value.extract()?),
        "dead_band" => reducer.dead_band(value.extract()?),
        "speed" => reducer.speed(value.extract()?),
        "limit_factor" => reducer.limit_factor(value.extract()?),
        "station" => reducer.station(value.str()?.to_string()),
        "channels" => {
            let channels: BTreeMap<String, String> = value.extract()?;
            channels.into_iter().fold(reducer, |reducer, (role, name)| reducer.channel(role, name))
        }
        "constants" => {
            let constants: BTreeMap<String, f64> = value.extract()?;
            constants.into_iter().fold(reducer, |reducer, (role, value)| reducer.constant(role, value))
        }
        _ => return Err(PyTypeError::new_err("there is no such argument")),
    })
}

pub fn frame_named(word: &str) -> PyResult<Frame> {
    choice(word, [("fixed", Frame::Fixed), ("turning", Frame::Turning)])
}

/// What `word` stands for among the two `choices`.
pub fn choice<T>(word: &str, choices: [(&str, T); 2]) -> PyResult<T> {
    let reason = format!("`{word}` is neither {} nor {}", choices[0].0, choices[1].0);
    choices.into_iter().find(|(choice, _)| *choice == word).map(|(_, value)| value).ok_or_else(|| refused(reason))
}
