//! Reduces a load set to a duty cycle and limit cases.

use std::path::PathBuf;

use rayon::prelude::*;

use crate::input::{Files, Source};
use crate::series::{DutyCycle, LoadSet, Options, Reduced, read_series, reduce};

/// The duty cycle, or the fault of each file that cannot be used. `on_file` is called as each is done.
pub fn duty(
    files: &dyn Files,
    set: &LoadSet,
    options: &Options,
    on_file: &(dyn Fn() + Sync),
) -> Result<DutyCycle, Vec<String>> {
    let wanted = options.wanted();
    let reduce_file = |path: &PathBuf| {
        let (file, size) = files.open(path)?;
        reduce(Source::name_of(path), &read_series(file, size, &wanted)?, options)
    };
    let outcomes: Vec<Result<Reduced, String>> = set.files.par_iter().map(reduce_file).inspect(|_| on_file()).collect();
    let mut cases = Vec::new();
    let mut faults = Vec::new();
    for (path, outcome) in set.files.iter().zip(outcomes) {
        match outcome {
            Ok(case) => cases.push(case),
            Err(reason) => faults.push(format!("{}: {reason}", path.display())),
        }
    }
    if faults.is_empty() { Ok(DutyCycle::new(cases, options)) } else { Err(faults) }
}
