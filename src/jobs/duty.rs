//! Reduces a load set to a duty cycle and limit cases.

use rayon::prelude::*;

use crate::input::Files;
use crate::output::duty::starter_table;
use crate::series::{DutyCycle, LoadSet, Options, Record, Run, Unweighable, reduce};
use crate::units::counted;

/// Why a load set cannot be used.
pub struct Faults {
    /// One for each file at fault.
    pub each: Vec<String>,
    /// Lines that help to mend them.
    pub help: Vec<String>,
    /// A phrase that follows "since".
    pub summary: String,
}

/// What `work` gives for each run, or the fault of each for which it fails. The runs are spread over the cores.
pub fn for_each_run<T: Send>(
    runs: &[&Run],
    work: impl Fn(usize, &Run) -> Result<T, String> + Sync,
) -> Result<Vec<T>, Faults> {
    let outcomes: Vec<Result<T, String>> = runs.par_iter().enumerate().map(|(index, run)| work(index, run)).collect();
    let mut results = Vec::new();
    let mut each = Vec::new();
    for (run, outcome) in runs.iter().zip(outcomes) {
        match outcome {
            Ok(result) => results.push(result),
            Err(reason) => each.push(format!("{}: {reason}", run.file())),
        }
    }
    let summary = format!("{} of {} cannot be used", each.len(), counted(runs.len(), "file"));
    if each.is_empty() { Ok(results) } else { Err(Faults { each, help: Vec::new(), summary }) }
}

/// `on_file` is called as each run is done.
pub fn duty(
    files: &dyn Files,
    set: &LoadSet,
    options: &Options,
    on_file: &(dyn Fn() + Sync),
) -> Result<DutyCycle, Faults> {
    let reduced = for_each_run(&set.runs.iter().collect::<Vec<_>>(), |_, run| {
        let outcome = Record::read(files, run, options).and_then(|record| reduce(run, &record, options));
        on_file();
        outcome
    })?;
    let mut cycle = DutyCycle::new(reduced, options).map_err(|refusal| match refusal {
        Unweighable::Table(summary) => Faults { each: Vec::new(), help: Vec::new(), summary },
        Unweighable::Mixed(mixed) => Faults {
            help: starter_table(&mixed),
            each: mixed.reasons,
            summary: "these are not all seeds of normal production, and no table of runs says what they are".to_owned(),
        },
    })?;
    cycle.remarks.splice(..0, set.remarks.iter().cloned());
    Ok(cycle)
}
