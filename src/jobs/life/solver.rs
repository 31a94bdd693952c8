//! Solves a load set for each bearing and mounting that is asked for, and caches the results.

use std::sync::Arc;

use crate::jobs::duty::{Faults, for_each_run, reduce_set};
use crate::mechanics::stepwise::{Assembly, Detail, Kernel, Side};
use crate::series::{DutyCase, DutyCycle, Frame, LoadSet, Mounting, Options, Purpose, Reader, RemainingTime, Run};
use crate::series::{Samples, SolvedRun, SolvedSet};
use crate::units::Share;

/// Each solved run takes up to half a megabyte until it is added to the others.
const RUNS_PER_THREAD: usize = 24;
const MOST_RUNS_HELD: usize = 128;

pub enum Progress {
    /// A pass over so many files begins.
    Pass {
        doing: &'static str,
        files: usize,
    },
    FileDone,
}

#[derive(Clone)]
pub struct Request<'a> {
    pub options: Options,
    /// If the user has said so.
    pub turning_ring: Option<Side>,
    pub frame: Option<Frame>,
    pub blade: Option<u8>,
    pub kernel: Kernel,
    pub on_progress: &'a (dyn Fn(Progress) + Sync),
}

/// What a life is found for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Aim {
    /// It is the result, and is shown with its greatest loads.
    Result,
    /// It confirms that a pass also holds on another blade, or without the dead band.
    Confirmation,
}

pub(super) struct Solver<'a> {
    reader: &'a Reader<'a>,
    aim: Aim,
    pub request: &'a Request<'a>,
    pub cycle: DutyCycle,
    /// One file without a table stands for the whole year.
    pub runs_all_the_time: bool,
    solved: Vec<(Assembly, Mounting, Arc<SolvedSet>)>,
}

impl<'a> Solver<'a> {
    /// Reduces the runs, to weigh them.
    pub fn new(reader: &'a Reader<'a>, mut set: LoadSet, request: &'a Request<'a>, aim: Aim) -> Result<Self, Faults> {
        // Sums then come in one order, however the files were named.
        set.runs.sort_by(|a, b| a.path.cmp(&b.path));
        let has_table = set.runs.iter().any(|run| run.row.is_some());
        if let ([only], false) = (&mut set.runs[..], has_table) {
            only.purpose = Purpose::Production { time: Some(Share(1.0)) };
        }
        (request.on_progress)(Progress::Pass { doing: "Reading", files: set.runs.len() });
        let mut cycle = reduce_set(reader, &set, &request.options, &|| (request.on_progress)(Progress::FileDone))?;
        // Two files may have turned out to be one run.
        let runs_all_the_time = cycle.run_count() == 1 && !has_table;
        if runs_all_the_time {
            cycle.cases[0].time = Share(1.0);
            cycle.rest = RemainingTime::default();
        }
        Ok(Solver { reader, aim, request, cycle, runs_all_the_time, solved: Vec::new() })
    }

    /// With the defaults for what the user has not said.
    pub fn mounting(&self) -> Mounting {
        let thrust: f64 = self.cycle.cases.iter().map(|case| case.time.0 * case.reduced.thrust.0).sum();
        Mounting {
            turning_ring: self.request.turning_ring.unwrap_or(Side::Inner),
            frame: self.request.frame.unwrap_or(Frame::Fixed),
            thrust_is_negative: thrust < 0.0,
        }
    }

    pub fn solve(&mut self, assembly: &Assembly, mounting: Mounting) -> Result<Arc<SolvedSet>, Faults> {
        if let Some((.., set)) =
            self.solved.iter().find(|(other, mounted, _)| other == assembly && *mounted == mounting)
        {
            return Ok(set.clone());
        }
        let (reader, Request { options, kernel, on_progress, .. }) = (self.reader, self.request);
        let is_shown = self.aim == Aim::Result && mounting == self.mounting();
        let detail = if is_shown { Detail::Full } else { Detail::Damage };
        // Extreme runs do no damage, and give only the greatest loads.
        let extremes = if is_shown { &self.cycle.extremes[..] } else { &[] };
        let cases: Vec<&DutyCase> = self.cycle.cases.iter().chain(extremes).collect();
        let runs: Vec<&Run> = cases.iter().map(|case| &case.reduced.run).collect();
        let doing = if is_shown && self.solved.is_empty() { "Solving" } else { "Solving another way" };
        on_progress(Progress::Pass { doing, files: runs.len() });
        let solve_run = |run: &Run| {
            let samples = Samples::of(&reader.read(run, options)?, options, mounting.frame, detail);
            let solved = SolvedRun::new(run.file(), samples, assembly, mounting, *kernel, &options.stop);
            on_progress(Progress::FileDone);
            solved
        };
        let mut set = SolvedSet::default();
        let at_a_time = (RUNS_PER_THREAD * rayon::current_num_threads()).min(MOST_RUNS_HELD);
        for_each_run(&runs, at_a_time, solve_run, |index, run| set.add(cases[index], run))?;
        let set = Arc::new(set);
        self.solved.push((assembly.clone(), mounting, set.clone()));
        Ok(set)
    }
}
