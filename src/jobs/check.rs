//! Checks every spec among files and folders.

use std::path::{Path, PathBuf};

use super::find_specs::{Candidate, Search, nothing_found, search};
use super::in_stages::{in_order, stage};
use crate::engine::{Assessment, Checker, LARGE_FOLDER, Notice, Tally};
use crate::facts::Sheet;
use crate::input::{Files, Found, ReadAhead, Refusal, is_yaml};
use crate::output::Reporter;

/// Without a tender, each folder is first searched for templates. Gives the files that this has read.
fn search_for_templates<'a>(checker: &'a Checker, candidates: &'a [Candidate]) -> ReadAhead<'a> {
    let is_worth_it = checker.tender.is_none() && candidates.len() > LARGE_FOLDER;
    let paths = candidates.iter().map(|it| it.path.as_path()).filter(|path| is_worth_it && is_yaml(path));
    let paths: Vec<&Path> = paths.collect();
    let files = ReadAhead::new(checker.files.as_ref(), &paths);
    checker.templates.search_ahead(&paths, &files, &checker.reader);
    files
}

/// Of those among `candidates` that are specs.
fn assess_in_stages<'a>(
    checker: &'a Checker,
    candidates: &'a [Candidate],
    files: &'a dyn Files,
) -> impl Iterator<Item = Assessment> + 'a {
    let opened = candidates.iter().filter_map(|it| it.open(files));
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
    let Search { candidates, passed_over } = search(checker.files.as_ref(), paths);
    let files = search_for_templates(checker, &candidates);
    let mut assessments = Vec::new();
    let assess = |group: &[Candidate]| assess_in_stages(checker, group, &files).collect::<Vec<_>>();
    in_order(&candidates, assess, |group| assessments.extend(group));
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
    write(&reporter.head(checker));
    let Search { candidates, passed_over } = search(checker.files.as_ref(), paths);
    let files = search_for_templates(checker, &candidates);
    let check_group = |group: &[Candidate]| {
        let (mut texts, mut tally) = (Vec::new(), Tally::default());
        for assessment in assess_in_stages(checker, group, &files) {
            texts.extend(Some(reporter.spec(&assessment)).filter(|text| !text.is_empty()));
            tally.add(Tally::of(&assessment));
        }
        tally.skipped = group.len() - tally.total();
        (texts.join(reporter.separator()), tally)
    };
    let mut tally = Tally::default();
    let mut has_written = false;
    in_order(&candidates, check_group, |(text, counts)| {
        if !text.is_empty() {
            write(if has_written { reporter.separator() } else { "" });
            write(&text);
            has_written = true;
        }
        tally.add(counts);
    });
    close(&mut tally, checker, passed_over);
    write(&reporter.tail(checker, &tally, has_written));
    if tally.total() == 0 && is_spec_needed { Err(nothing_found(paths)) } else { Ok(tally) }
}
