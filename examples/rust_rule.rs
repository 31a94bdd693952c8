//! A rule written in Rust, for a demand that is awkward as an expression.
//!
//! Run it with `cargo run --example rust_rule -- specs/pitch-four-point.yaml`.

use std::process::ExitCode;

use slewcheck::{Checker, Missing, Outcome, Rule, Severity, Subject, Verdict};

/// A life that hangs on one load case hangs on how well that case was simulated.
struct DamageSpread;

impl Rule for DamageSpread {
    fn id(&self) -> &str {
        "acme/damage-spread"
    }

    fn title(&self) -> &str {
        "No duty case does more than half of the fatigue damage"
    }

    fn severity(&self) -> Severity {
        Severity::Warning
    }

    fn check(&self, subject: &Subject) -> Result<Vec<Outcome>, Missing> {
        let mut outcomes = Vec::new();
        for index in 0..subject.count("duty")? {
            let case = |fact: &str| format!("duty.{index}.{fact}");
            if subject.flag(&case("moving"))? {
                let outcome = Outcome::at_most(100.0 * subject.number(&case("damage"))?, 50.0, "%")
                    .load_case(subject.text(&case("name"))?)
                    .at(format!("loads.duty_cycle.{index}"))
                    .help("split this case into narrower wind bins");
                outcomes.push(outcome);
            }
        }
        Ok(outcomes)
    }
}

fn main() -> Result<ExitCode, slewcheck::Error> {
    let checker = Checker::builder().rule(DamageSpread).build()?;
    let assessments = checker.check_paths(std::env::args_os().skip(1));
    for assessment in &assessments {
        for check in assessment.checks().filter(|check| check.rule() == DamageSpread.id()) {
            println!("{}: {}: {}", check.location(), check.status(), check.message());
        }
        println!("{}: {}", assessment.path(), assessment.verdict());
    }
    let all_pass =
        !assessments.is_empty() && assessments.iter().all(|assessment| assessment.verdict() == Verdict::Pass);
    Ok(if all_pass { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
