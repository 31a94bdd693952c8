//! Checks every spec among files and folders.

use std::path::PathBuf;

use rayon::prelude::*;

use super::find_specs::{Candidate, Search, nothing_found, search};
use super::in_stages::{in_order, stage};
use crate::engine::{Assessment, Checker, Notice, Tally};
use crate::facts::Sheet;
use crate::input::{Found, Refusal};
use crate::output::Reporter;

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

/// Of those among `candidates` that are specs.
fn assess_in_stages<'a>(checker: &'a Checker, candidates: &'a [Candidate]) -> impl Iterator<Item = Assessment> + 'a {
    let opened = candidates.iter().filter_map(|it| it.open(checker.files.as_ref()));
    let read = stage(opened, |it| it.sources.is_large()).map(|document| checker.read(document));
    let calculated = stage(read, |it| it.is_large).map(|read| checker.calculate(read, Sheet::default(), None));
    let judged = stage(calculated, |it| it.is_large).map(|it| (it.is_large, checker.judge(it)));
    stage(judged, |(is_large, _)| *is_large).map(|(_, assessment)| assessment)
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
    write: &mut (dyn FnMut(&str) + Send),
) -> Result<Tally, Refusal> {
    let here = [PathBuf::from(".")];
    let paths = [paths, &checker.paths].into_iter().find(|paths| !paths.is_empty()).unwrap_or(&here);
    let check_group = |group: &[Candidate]| {
        let (mut texts, mut tally) = (Vec::new(), Tally::default());
        for assessment in assess_in_stages(checker, group) {
            texts.push(reporter.spec(&assessment));
            tally.add(Tally::of(&assessment));
        }
        tally.skipped = group.len() - texts.len();
        (texts, tally)
    };
    let mut tally = Tally::default();
    let mut has_written = false;
    write(&reporter.head(checker));
    let Search { candidates, passed_over } = find(checker, paths);
    in_order(&candidates, check_group, |(texts, counts)| {
        for text in texts.iter().filter(|text| !text.is_empty()) {
            write(if has_written { reporter.separator() } else { "" });
            write(text);
            has_written = true;
        }
        tally.add(counts);
    });
    close(&mut tally, checker, passed_over);
    write(&reporter.tail(checker, &tally, has_written));
    if tally.total() == 0 && is_spec_needed { Err(nothing_found(paths)) } else { Ok(tally) }
}
