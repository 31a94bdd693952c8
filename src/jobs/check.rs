//! Checks every spec among files and folders.

use std::path::PathBuf;

use rayon::prelude::*;

use super::find_specs::{Candidate, Search, find_specs, nothing_found};
use crate::engine::{Assessment, Checker, Notice, Tally};
use crate::facts::Sheet;
use crate::input::{Found, Refusal};
use crate::output::Reporter;
use crate::spec::split_offer_path;

/// The number of results that are held at once, which bounds the memory.
const BATCH: usize = 256;

/// What `work` makes of each input, in their order. It runs on all cores.
fn in_parallel<A: Sync, B: Send>(inputs: &[A], work: impl Fn(&A) -> B + Sync) -> impl Iterator<Item = B> {
    inputs.chunks(BATCH).flat_map(move |batch| match batch {
        // One input is not worth starting the threads.
        [only] => vec![work(only)],
        _ => batch.par_iter().map(&work).collect(),
    })
}

/// `None` for a file in a folder that is not a spec.
fn assess(checker: &Checker, candidate: &Candidate) -> Option<Assessment> {
    Some(checker.check(candidate.open(checker.files.as_ref())?, Sheet::default(), None))
}

fn add_notices(tally: &mut Tally, checker: &Checker, passed_over: Vec<Notice>) {
    tally.notices = passed_over;
    let is_gone = |spec: &PathBuf| {
        checker.files.find(split_offer_path(spec).map_or(spec, |(table, _)| table)) != Some(Found::File)
    };
    tally.add_waiver_notices(checker, |waiver| waiver.spec.as_ref().is_some_and(is_gone));
}

/// Every spec among `paths`, checked in parallel, and what they add up to.
pub fn assess_all(checker: &Checker, paths: &[PathBuf]) -> (Vec<Assessment>, Tally) {
    checker.templates.clear_cache();
    let Search { candidates, passed_over } = find_specs(checker, paths);
    let assessments: Vec<Assessment> = in_parallel(&candidates, |it| assess(checker, it)).flatten().collect();
    let mut tally = Tally::of_all(&assessments);
    tally.skipped = candidates.len() - assessments.len();
    add_notices(&mut tally, checker, passed_over);
    (assessments, tally)
}

/// Hands the results to `write` piece by piece. Without `paths`, it checks the config's or the working folder.
pub fn check(
    checker: &Checker,
    paths: &[PathBuf],
    is_spec_needed: bool,
    reporter: &dyn Reporter,
    write: &mut dyn FnMut(&str),
) -> Result<Tally, Refusal> {
    let here = [PathBuf::from(".")];
    let paths = [paths, &checker.paths].into_iter().find(|paths| !paths.is_empty()).unwrap_or(&here);
    write(&reporter.head(checker));
    let Search { candidates, passed_over } = find_specs(checker, paths);
    let report = |candidate: &Candidate| assess(checker, candidate).map(|it| (reporter.spec(&it), Tally::of(&it)));
    let mut tally = Tally::default();
    let mut has_written = false;
    for (text, counts) in in_parallel(&candidates, report).flatten() {
        if !text.is_empty() {
            write(if has_written { reporter.separator() } else { "" });
            write(&text);
            has_written = true;
        }
        tally.add(counts);
    }
    tally.skipped = candidates.len() - tally.total();
    add_notices(&mut tally, checker, passed_over);
    write(&reporter.tail(checker, &tally, has_written));
    if tally.total() == 0 && is_spec_needed { Err(nothing_found(paths)) } else { Ok(tally) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_result_comes_once_and_in_order() {
        for count in [0, 1, 2, 17, BATCH + 1, BATCH + 100] {
            let inputs: Vec<usize> = (0..count).collect();
            assert_eq!(in_parallel(&inputs, |input| *input).collect::<Vec<_>>(), inputs);
        }
    }
}
