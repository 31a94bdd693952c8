//! Draws a bearing's load curves.

use std::path::Path;

use crate::engine::{Checker, Status, Verdict};
use crate::facts::{Curves, Sheet};
use crate::input::Refusal;
use crate::output::{self, curve};
use crate::units::{Revolutions, UnitChoice};

#[derive(Clone, Copy)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum CurveFormat {
    Svg,
    Csv,
    Json,
}

pub struct Drawing {
    curves: Curves,
    title: String,
    units: UnitChoice,
    /// What the curves rest on, and what is wrong with the bearing's geometry.
    pub remarks: Vec<String>,
}

impl Drawing {
    pub fn written_as(&self, format: CurveFormat) -> String {
        match format {
            CurveFormat::Svg => curve::as_svg(&self.curves, &self.title, &self.units),
            CurveFormat::Csv => curve::as_csv(&self.curves, &self.units),
            CurveFormat::Json => curve::as_json(&self.curves),
        }
    }
}

/// `life` is the basic life on the dynamic curve.
pub fn curve(checker: &Checker, spec: &Path, life: Revolutions) -> Result<Drawing, Refusal> {
    let assessment = checker.check_file(spec, Sheet::default());
    if assessment.verdict == Verdict::Invalid {
        return Err(Refusal::Files(assessment.sources, assessment.problems));
    }
    let refusal =
        |reason: &dyn std::fmt::Display| format!("{}: no load curves can be drawn, because {reason}", assessment.path);
    let calculation = assessment.calculation.as_ref().ok_or_else(|| refusal(&"it is a template"))?;
    let curves = calculation.curves(life).map_err(|gap| refusal(gap))?;
    // A curve of a bearing that cannot be built would mislead without these.
    let faults =
        assessment.checks.iter().filter(|check| check.status == Status::Fail && check.rule.id.starts_with("geometry/"));
    let warnings = faults.map(|check| format!("warning: {}: {}", check.rule.id, check.message()));
    let assumptions = output::assumptions(&assessment).map(|text| format!("assumed: {text}"));
    Ok(Drawing {
        curves,
        title: format!("Load curves: {}", assessment.name),
        units: calculation.loaded.units.clone(),
        remarks: warnings.chain(assumptions).collect(),
    })
}
