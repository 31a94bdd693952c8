//! `slewcheck._native`: the library's jobs, each with its result as JSON. The package in `../slewcheck` wraps them.

mod options;
mod run;
mod setup;
mod worker;

use pyo3::prelude::*;

// A check makes many small, short-lived values, for which the system's allocator is slow.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

#[pymodule]
mod _native {
    use std::ffi::OsString;
    use std::path::PathBuf;

    use pyo3::prelude::*;
    use pyo3::types::PyDict;
    use slewcheck::{Assessment, Files, Rater, Ring};

    use crate::options::{choice, frame_named, reducer_with};
    use crate::run::PythonRun;
    use crate::setup::Setup;
    use crate::worker::{Job, refused};

    #[pymodule_export]
    use crate::worker::Refused;

    #[pyfunction]
    fn check(py: Python, setup: Setup, path: PathBuf) -> PyResult<Vec<String>> {
        let is_dict = setup.is_dict(&path);
        let work = move || Ok(setup.checker()?.check_paths([path]).iter().map(Assessment::to_json).collect());
        // A dict is one spec, which takes one thread and little longer than handing it to another.
        if is_dict { py.detach(work).map_err(refused) } else { Job::default().run(py, work) }
    }

    #[pyfunction]
    fn compare(py: Python, setup: Setup, paths: Vec<PathBuf>, sort: Option<String>) -> PyResult<String> {
        Job::default().run(py, move || {
            let checker = setup.checker()?;
            let ranked = checker.compare(paths)?;
            Ok(if let Some(key) = sort { ranked.sorted_by(&key)? } else { ranked }.to_json())
        })
    }

    /// Gives the JSON, and the template in YAML.
    #[pyfunction]
    fn duty(
        py: Python,
        paths: Vec<PathBuf>,
        runs: Vec<PythonRun>,
        options: &Bound<PyDict>,
    ) -> PyResult<(String, String)> {
        let job = Job::default();
        let reducer = reducer_with(runs, options)?.stop_signal(job.stop_signal());
        job.run(py, move || reducer.reduce(&Files::on_disk(), paths).map(|cycle| (cycle.to_json(), cycle.to_yaml())))
    }

    #[pyfunction]
    fn life(
        setup: Setup,
        spec: PathBuf,
        paths: Vec<PathBuf>,
        runs: Vec<PythonRun>,
        turning_ring: Option<&str>,
        frame: Option<&str>,
        options: &Bound<PyDict>,
    ) -> PyResult<String> {
        let job = Job::default();
        let mut rater = Rater::new(reducer_with(runs, options)?.stop_signal(job.stop_signal())).paths(paths);
        if let Some(ring) = turning_ring {
            rater = rater.turning_ring(choice(ring, [("inner", Ring::Inner), ("outer", Ring::Outer)])?);
        }
        if let Some(frame) = frame {
            rater = rater.frame(frame_named(frame)?);
        }
        job.run(options.py(), move || Ok(rater.rate_file(&setup.checker()?, spec)?.to_json()))
    }

    #[pyfunction]
    fn validate(run: PythonRun) -> PyResult<()> {
        run.into_run()?.validate().map_err(refused)
    }

    #[pyfunction]
    fn run_command(arguments: Vec<OsString>) -> u8 {
        slewcheck::run_command_with(arguments)
    }

    #[pyfunction]
    fn version() -> &'static str {
        env!("CARGO_PKG_VERSION")
    }
}
