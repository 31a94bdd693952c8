//! Runs a rule that is written in Rust.

use super::finding_text::{headline, value_against_limit};
use super::runner::{MissingInputs, Runner};
use super::{Advice, Check, Measure, Status, Step};
use crate::packs::{CompiledRule, Missing, Outcome, Rule, Subject, Tested};
use crate::units::Unit;

impl Runner<'_> {
    /// Adds the rule's checks, or gives what it lacks.
    pub fn run_native(
        &self,
        compiled: &CompiledRule,
        rule: &dyn Rule,
        checks: &mut Vec<Check>,
    ) -> Option<MissingInputs> {
        let outcomes = match rule.check(&Subject(self.calculation)) {
            Ok(outcomes) => outcomes,
            Err(Missing(reason)) => {
                let span = self.calculation.loaded.root.place(reason.key().map_or("bearing", |key| key));
                let severity = compiled.info.severity;
                return Some(MissingInputs { reasons: vec![reason], severity, span, advice: Advice::default() });
            }
        };
        let start = checks.len();
        checks.extend(outcomes.into_iter().map(|outcome| self.native_check(compiled, outcome)));
        let sort_key = |check: &Check| check.measure.map_or(0.0, |measure| measure.sort_key());
        checks[start..].sort_by(|a, b| sort_key(a).total_cmp(&sort_key(b)));
        None
    }

    fn native_check(&self, rule: &CompiledRule, outcome: Outcome) -> Check {
        let span = self.calculation.loaded.root.place(&outcome.at);
        let (is_met, measure) = match self.measured(&outcome.tested) {
            Ok(measured) => measured,
            Err(reason) => return self.broken(rule, span, &reason),
        };
        let load_case = outcome.load_case.map(Into::into);
        let mut check = Check { load_case, measure, is_ranked: true, ..self.check(rule, rule.info.severity, span) };
        if !is_met {
            let labels = vec![(span, measure.as_ref().map(value_against_limit).unwrap_or_default())];
            check.status = Status::Fail;
            check.finding = Some(headline(None, &check));
            let help = Some(outcome.help).into_iter().filter(|help| !help.is_empty()).map(Step::from_help).collect();
            check.advice = Some(Box::new(Advice { labels, help, ..Advice::default() }));
        }
        self.waived(check)
    }

    fn measured(&self, tested: &Tested) -> Result<(bool, Option<Measure>), String> {
        match tested {
            Tested::Truth(is_met) => Ok((*is_met, None)),
            Tested::Amount { value, limit, bound, unit } => {
                let given = Unit::spelled(unit).next().ok_or_else(|| format!("`{unit}` is not a unit"))?;
                let (value, limit) = (given.to_base(*value), given.to_base(*limit));
                if let Some(number) = [value, limit].into_iter().find(|number| !number.is_finite()) {
                    return Err(format!("a calculation gives {number}"));
                }
                let unit = self.calculation.loaded.units.unit(given.kind);
                let measure = Measure { value, limit, bound: *bound, unit };
                Ok((measure.is_met(), Some(measure)))
            }
        }
    }
}
