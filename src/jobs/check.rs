//! Checks every spec among files and folders.

use std::path::PathBuf;

use rayon::prelude::*;

use super::find_specs::{Candidate, Search, nothing_found, search};
use crate::engine::{Assessment, Checker, Notice, Tally};
use crate::facts::Sheet;
use crate::input::{Found, Refusal};
use crate::output::Reporter;

/// So many specs are checked at once and then written in order, which bounds the memory.
const BATCH: usize = 256;

fn find(checker: &Checker, paths: &[PathBuf]) -> Search {
    let found = search(checker.files.as_ref(), paths);
    if checker.tender.is_none() {
        checker.templates.search_ahead(found.candidates.iter().map(|it| it.path.as_path()), &checker.reader);
    }
    found
}

fn assess(checker: &Checker, candidate: &Candidate) -> Option<Assessment> {
    Some(checker.check(candidate.open(checker.files.as_ref())?, Sheet::default(), None))
}

fn close(tally: &mut Tally, checker: &Checker, passed_over: Vec<Notice>) {
    tally.notices = passed_over;
    let is_gone = |spec: &PathBuf| checker.files.find(spec) != Some(Found::File);
    tally.close(checker, |waiver| waiver.spec.as_ref().is_some_and(is_gone));
}

/// Every spec among `paths`, checked in parallel, and what they add up to.
pub fn assess_all(checker: &Checker, paths: &[PathBuf]) -> (Vec<Assessment>, Tally) {
    checker.templates.look_again();
    let Search { candidates, passed_over } = find(checker, paths);
    let assessments: Vec<Assessment> = candidates.par_iter().filter_map(|it| assess(checker, it)).collect();
    let mut tally = Tally::of_all(&assessments);
    tally.skipped = candidates.len() - assessments.len();
    close(&mut tally, checker, passed_over);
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
    let check_one = |candidate: &Candidate| {
        let assessment = assess(checker, candidate);
        let text = assessment.as_ref().map(|assessment| reporter.spec(assessment)).unwrap_or_default();
        (text, Tally::of(assessment.as_ref()))
    };
    let mut tally = Tally::default();
    let mut has_written = false;
    write(&reporter.head(checker));
    let Search { candidates, passed_over } = find(checker, paths);
    for batch in candidates.chunks(BATCH) {
        let results: Vec<_> = match batch {
            // One spec is done before threads would have started.
            [only] => vec![check_one(only)],
            _ => batch.par_iter().map(check_one).collect(),
        };
        for (text, counts) in results {
            if !text.is_empty() {
                write(if has_written { reporter.separator() } else { "" });
                write(&text);
                has_written = true;
            }
            tally.add(counts);
        }
    }
    close(&mut tally, checker, passed_over);
    write(&reporter.tail(checker, &tally, has_written));
    if tally.total() == 0 && is_spec_needed { Err(nothing_found(paths)) } else { Ok(tally) }
}
