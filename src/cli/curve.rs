//! `slewcheck curve`.

use std::sync::Arc;

use super::arguments::{CurveArguments, CurveFormat};
use super::{Outcome, Stdout, streams};
use crate::engine::{Checker, Refusal, Settings, Status, Verdict};
use crate::facts::Sheet;
use crate::input::Recorder;
use crate::output::{self, curve, printable};
use crate::units::{Kind, Notation, Revolutions, Worst, read_quantity};

pub fn run(arguments: &CurveArguments, stdout: &mut Stdout) -> Outcome {
    let notation = Notation { unit: Some(Kind::Revolutions.base()), ..Notation::default() };
    let life = read_quantity(&arguments.life, Kind::Revolutions, Worst::Neither, notation)
        .map_err(|reason| format!("--life: {reason}"))?
        .value;
    if life < 1.0 {
        return Err("--life: must be at least 1 rev".to_owned().into());
    }
    let recorder = Arc::new(Recorder::default());
    let assessment = Checker::new(&Settings { files: recorder.clone(), ..arguments.setup.settings() })?
        .check_file(&arguments.spec, Sheet::default());
    if assessment.verdict == Verdict::Invalid {
        return Err(Refusal::Files(assessment.sources, assessment.problems));
    }
    let refusal =
        |reason: &dyn std::fmt::Display| format!("{}: no load curves can be drawn, because {reason}", assessment.path);
    let judged = assessment.judged.as_ref().ok_or_else(|| refusal(&"it is a template"))?;
    let curves = judged.derived.curves(Revolutions(life)).map_err(|gap| refusal(gap))?;
    let (file, units) = (arguments.output.as_deref(), &judged.loaded.units);
    streams::protect_inputs(file, |path| recorder.has_read(path))?;
    let text = match arguments.format.or_else(|| streams::format_of(file)).unwrap_or(CurveFormat::Svg) {
        CurveFormat::Svg => curve::as_svg(&curves, &format!("Load curves: {}", assessment.name), units),
        CurveFormat::Csv => curve::as_csv(&curves, units),
        CurveFormat::Json => curve::as_json(&curves),
    };
    // A curve of a bearing that cannot be built would mislead without these.
    let doubts =
        assessment.checks.iter().filter(|check| check.status == Status::Fail && check.rule.id.starts_with("geometry/"));
    let doubts = doubts.map(|check| format!("warning: {}: {}", check.rule.id, check.message()));
    for line in doubts.chain(output::assumptions(&assessment).map(|text| format!("assumed: {text}"))) {
        streams::to_stderr(&format!("{}\n", printable(&line)));
    }
    stdout.deliver(&text, file)?;
    Ok(0)
}
