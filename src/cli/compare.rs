//! `slewcheck compare`.

use super::arguments::{CompareArguments, CompareFormat};
use super::{Outcome, Stdout, setup};
use crate::engine::{Comparison, Tally};
use crate::output::{self, Json, Reporter, compare};

pub fn run(arguments: &CompareArguments, stdout: &mut Stdout) -> Outcome {
    let checker = arguments.setup.checker()?;
    let (assessments, skipped) = checker.check_all(&arguments.paths);
    let (comparison, mut tally) = (Comparison::new(&assessments), Tally::of_all(&assessments));
    if comparison.offers.is_empty() {
        return Err(if assessments.is_empty() {
            setup::nothing_found(&arguments.paths)
        } else {
            "there is no offer to compare, only templates".to_owned().into()
        });
    }
    tally.skipped = skipped;
    setup::close(&mut tally, &checker);
    let notices = assessments.iter().flat_map(|assessment| &assessment.notices).chain(&tally.notices);
    let notes: Vec<String> = notices
        .map(|notice| format!("Warning: {}: {}", notice.location, notice.message))
        .chain(output::policy(&checker))
        .collect();
    stdout.write(&match arguments.format {
        CompareFormat::Human => compare::human(&comparison, &notes, stdout.terminal),
        CompareFormat::Markdown => compare::as_markdown(&comparison, &notes),
        CompareFormat::Csv => compare::as_csv(&comparison, &notes),
        CompareFormat::Json => {
            let json = Json { warnings: Some(&comparison.warnings) };
            let offers: Vec<String> = comparison.offers.iter().map(|offer| json.spec(offer)).collect();
            json.head(&checker) + &offers.join(json.separator()) + &json.tail(&checker, &tally, true)
        }
    });
    Ok(tally.exit_code(false))
}
