//! `slewcheck check`.

use std::path::PathBuf;

use rayon::prelude::*;

use super::arguments::{CheckArguments, CheckFormat};
use super::{Outcome, Stdout, setup};
use crate::engine::{Candidate, Tally};
use crate::output::{Concise, Github, Human, Json, Junit, Reporter, Sarif};

/// So many specs are checked at once and then written in order, which bounds the memory.
const BATCH: usize = 128;

pub fn run(arguments: &CheckArguments, stdout: &mut Stdout) -> Outcome {
    let checker = arguments.setup.checker()?;
    let reporter: &dyn Reporter = match arguments.format {
        CheckFormat::Human => &Human(stdout.terminal),
        CheckFormat::Concise => &Concise,
        CheckFormat::Json => &Json::default(),
        CheckFormat::Sarif => &Sarif,
        CheckFormat::Junit => &Junit { is_strict: arguments.strict },
        CheckFormat::Github => &Github,
    };
    let here = vec![PathBuf::from(".")];
    let paths = [&arguments.paths, &checker.paths].into_iter().find(|paths| !paths.is_empty()).unwrap_or(&here);
    let check = |candidate: &Candidate| {
        let assessment = checker.check_candidate(candidate);
        (
            assessment.as_ref().map(|assessment| reporter.spec(assessment)).unwrap_or_default(),
            Tally::of(assessment.as_ref()),
        )
    };
    let (mut tally, mut has_written) = (Tally::default(), false);
    stdout.write(&reporter.head(&checker));
    for batch in checker.candidates(paths).chunks(BATCH) {
        // One spec is done before threads would have started.
        let results: Vec<_> =
            if let [only] = batch { vec![check(only)] } else { batch.par_iter().map(check).collect() };
        for (text, counts) in results {
            if !text.is_empty() && std::mem::replace(&mut has_written, true) {
                stdout.write(reporter.separator());
            }
            stdout.write(&text);
            tally.add(counts);
        }
    }
    setup::close(&mut tally, &checker);
    stdout.write(&reporter.tail(&checker, &tally, has_written));
    if tally.total() == 0 { Err(setup::nothing_found(paths)) } else { Ok(tally.exit_code(arguments.strict)) }
}
