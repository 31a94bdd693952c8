//! Runs the tests of a rule from a pack.

use super::describe::Describer;
use super::runner::{MissingInputs, Runner};
use super::{Check, Measure, Status};
use crate::expression::{Dimension, Expression, Reason, Scope, Stop, Value};
use crate::packs::{Compiled, Demand, Test, common_dimension};
use crate::units::OPEN_END;

/// Whether a demand is met, and by how much; `None` if its test does not apply.
type Attempt = Result<Option<(bool, Option<Measure>)>, Stop>;

/// What one item of one test came to.
struct ItemResult<'a> {
    index: usize,
    item: Option<Value<'a>>,
    is_met: bool,
    measure: Option<Measure>,
}

impl<'a> Runner<'a> {
    /// Adds the checks of `tests`, which apply where the pack's condition holds, and gives what they lack.
    pub fn run_declared(
        &self,
        rule: &Compiled,
        pack_condition: Option<&'a Expression>,
        tests: &'a [Test],
        checks: &mut Vec<Check>,
    ) -> Option<MissingInputs> {
        let calculation = self.calculation;
        let mut scope = Scope {
            facts: &calculation.facts,
            spec: &calculation.loaded.root,
            profile: &calculation.profile.root,
            item: None,
            work: 0.into(),
        };
        // Once it is known to hold, the tests need not ask again.
        let gate = match pack_condition.map(|gate| scope.holds(gate)) {
            Some(Ok(false)) => return None,
            Some(Ok(true)) => None,
            _ => pack_condition,
        };
        let mut missing = None;
        for test in tests {
            self.test(rule, test, gate, &mut scope, checks, &mut missing);
        }
        missing
    }

    fn test(
        &self,
        rule: &Compiled,
        test: &'a Test,
        gate: Option<&'a Expression>,
        scope: &mut Scope<'a>,
        checks: &mut Vec<Check>,
        missing: &mut Option<MissingInputs>,
    ) {
        scope.item = None;
        // A condition may rule the test out before it comes to `item`, and then a missing list does not matter.
        if test.for_each.is_some() && applies(scope, gate, test) == Ok(false) {
            return;
        }
        let items = match &test.for_each {
            Some(each) => scope
                .evaluate(&each.list)
                .and_then(|list| scope.items(list))
                .map(|items| items.into_iter().map(Some).collect()),
            None => Ok(vec![None]),
        };
        let (mut results, mut is_broken) = (Vec::new(), false);
        let mut stopped = |stop: Stop, scope: &Scope<'a>, index: Option<usize>| {
            let describer = Describer { calculation: self.calculation, test, scope, index, measure: None };
            match stop {
                Stop::Failed(reason) if !std::mem::replace(&mut is_broken, true) => {
                    checks.push(Check {
                        load_case: describer.load_case(),
                        ..self.broken(rule, describer.place(), &reason)
                    });
                }
                Stop::Failed(_) => {}
                Stop::Missing(reasons) => {
                    let missing = missing.get_or_insert_with(|| describer.missing_inputs(&reasons));
                    missing.severity = missing.severity.max(test.if_missing);
                    for reason in reasons {
                        missing.reasons.extend((!missing.reasons.contains(&reason)).then_some(reason));
                    }
                }
            }
        };
        let items: Vec<Option<Value>> = items.map_err(|stop| stopped(stop, scope, None)).unwrap_or_default();
        for (index, item) in items.into_iter().enumerate() {
            scope.item = item;
            match self.attempt_ranges(scope, gate, test) {
                Ok(Some((is_met, measure))) => {
                    results.push(ItemResult { index, item: scope.item.take(), is_met, measure })
                }
                Ok(None) => {}
                Err(stop) => stopped(stop, scope, Some(index)),
            }
        }
        let standing = |result: &ItemResult| result.measure.map_or(0.0, |measure| measure.standing());
        results.sort_by(|a, b| a.is_met.cmp(&b.is_met).then(standing(a).total_cmp(&standing(b))));
        self.record(rule, test, results, scope, checks);
    }

    fn record(
        &self,
        rule: &Compiled,
        test: &'a Test,
        results: Vec<ItemResult<'a>>,
        scope: &mut Scope<'a>,
        checks: &mut Vec<Check>,
    ) {
        let has_load_cases = test.for_each.as_ref().is_some_and(|each| each.has_load_cases());
        let (start, mut led) = (checks.len(), Vec::new());
        for ItemResult { index, item, is_met, measure } in results {
            scope.item = item;
            let describer = Describer { calculation: self.calculation, test, scope, index: Some(index), measure };
            let mut check = Check {
                load_case: describer.load_case(),
                measure,
                subject: Some(test.subject.clone()),
                is_ranked: test.is_ranked,
                ..self.check(rule, test.severity, describer.place())
            };
            if !is_met {
                check.status = if test.raises_doubt { Status::Unchecked } else { Status::Fail };
                check.finding = Some(describer.message(&check));
                check = self.waived(check);
                check.lacks_input = check.status == Status::Unchecked;
                // The load cases of one test make one finding, led by the worst.
                let finding = check.waiver.as_ref().map(|waiver| waiver.span);
                if !has_load_cases || !led.contains(&finding) {
                    led.push(finding);
                    check.advice = Some(Box::new(describer.advice()));
                }
            }
            checks.push(check);
        }
        if led.len() > 1 && has_load_cases {
            checks[start..].sort_by_key(|check| check.waiver.as_ref().map(|waiver| waiver.span));
        }
    }

    /// The worse of the results at the two ends of the spec's ranges.
    fn attempt_ranges(&self, scope: &Scope<'a>, gate: Option<&'a Expression>, test: &'a Test) -> Attempt {
        let near = self.attempt(scope, gate, test)?;
        let Some(far_root) = self
            .calculation
            .loaded
            .far_root
            .as_ref()
            .filter(|_| test.tries_both_ends && near.is_none_or(|(is_met, _)| is_met))
        else {
            return Ok(near);
        };
        let far_scope = Scope { spec: far_root, item: scope.item.clone(), work: scope.work.clone(), ..*scope };
        let (far, open) = (self.attempt(&far_scope, gate, test), || {
            Stop::Missing(vec![Reason::Undefined("the spec leaves one end of a value open".into())])
        });
        scope.work.set(far_scope.work.get());
        let is_open = |measure: Measure| measure.value.abs().max(measure.limit.abs()) > OPEN_END / 1e3;
        match far.map_err(|_| open())? {
            Some((false, Some(measure))) if is_open(measure) => Err(open()),
            failure @ Some((false, _)) => Ok(failure),
            _ => Ok(near),
        }
    }

    fn attempt(&self, scope: &Scope<'a>, gate: Option<&'a Expression>, test: &'a Test) -> Attempt {
        if !applies(scope, gate, test)? {
            return Ok(None);
        }
        let (value, limits) = match &test.demand {
            Demand::Assert(assertion) => return Ok(Some((scope.holds(assertion)?, None))),
            Demand::Within { value, limits } => (value, limits),
        };
        let number = |expression| scope.evaluate(expression)?.number();
        let mut nearest: Option<Measure> = None;
        for (bound, written) in limits {
            let ((value, dimension), (limit, limit_dimension)): ((f64, Dimension), _) =
                Stop::both(number(value), number(written))?;
            let kind = common_dimension(dimension, limit_dimension, written)?.kind();
            let describer = Describer { calculation: self.calculation, test, scope, index: None, measure: None };
            let measure = Measure { value, limit, bound: *bound, unit: describer.unit(kind, test.at.as_ref()) };
            nearest = nearest.filter(|nearest| nearest.standing() <= measure.standing()).or(Some(measure));
        }
        Ok(nearest.map(|measure| (measure.is_met(), Some(measure))))
    }
}

/// False as soon as one condition is, even if another lacks an input.
fn applies<'a>(scope: &Scope<'a>, gate: Option<&'a Expression>, test: &'a Test) -> Result<bool, Stop> {
    scope.decide(gate.into_iter().chain(&test.conditions), false)
}
