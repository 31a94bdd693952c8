//! Reduces a load set to a duty cycle and limit cases.

use rayon::prelude::*;

use crate::input::Files;
use crate::output::duty::starter_table;
use crate::series::{DutyCycle, LoadSet, Options, Reader, Run, WeighingError, reduce};
use crate::units::counted;

/// Why a load set cannot be used.
#[derive(Clone)]
pub struct Faults {
    /// A line for each run that is at fault, which starts with its file.
    pub each: Vec<String>,
    /// Lines that help to correct them.
    pub help: Vec<String>,
    /// A phrase that follows "since".
    pub summary: String,
}

impl Faults {
    /// The summary, then a line for each fault, then the help.
    pub fn text(self) -> String {
        [vec![self.summary], self.each, self.help].concat().join("\n")
    }
}

/// Does `work` for each run on all cores, and hands the results to `keep` in the runs' order, a few at a time.
pub(super) fn for_each_run<T: Send>(
    runs: &[&Run],
    at_a_time: usize,
    work: impl Fn(&Run) -> Result<T, String> + Sync,
    mut keep: impl FnMut(usize, T),
) -> Result<(), Faults> {
    let mut each = Vec::new();
    let outcomes = |some: &[&Run]| some.par_iter().map(|run| work(run)).collect::<Vec<_>>();
    for (index, outcome) in runs.chunks(at_a_time).flat_map(outcomes).enumerate() {
        match outcome {
            Ok(result) => keep(index, result),
            Err(reason) => each.push(format!("{}: {reason}", runs[index].file())),
        }
    }
    let summary = format!("{} of {} cannot be used", each.len(), counted(runs.len(), "file"));
    if each.is_empty() { Ok(()) } else { Err(Faults { each, help: Vec::new(), summary }) }
}

/// `on_file` is called as each run is done.
pub fn duty(
    files: &dyn Files,
    set: &LoadSet,
    options: &Options,
    on_file: &(dyn Fn() + Sync),
) -> Result<DutyCycle, Faults> {
    reduce_set(&Reader::new(files), set, options, on_file)
}

pub(super) fn reduce_set(
    reader: &Reader,
    set: &LoadSet,
    options: &Options,
    on_file: &(dyn Fn() + Sync),
) -> Result<DutyCycle, Faults> {
    let reduce_run = |run: &Run| {
        let outcome = reader.read(run, options).and_then(|record| reduce(run, &record, options));
        on_file();
        outcome
    };
    let mut reduced = Vec::new();
    for_each_run(&set.runs.iter().collect::<Vec<_>>(), usize::MAX, reduce_run, |_, run| reduced.push(run))?;
    let mut cycle = DutyCycle::new(reduced, options).map_err(|refusal| match refusal {
        WeighingError::Table(summary) => Faults { each: Vec::new(), help: Vec::new(), summary },
        WeighingError::Mixed(mixed) => Faults {
            help: starter_table(&mixed),
            each: mixed.reasons,
            summary: "these are not all seeds of normal production, and no table of runs says what they are".to_owned(),
        },
    })?;
    cycle.remarks.splice(..0, set.remarks.iter().cloned());
    Ok(cycle)
}
