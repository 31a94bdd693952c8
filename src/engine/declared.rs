//! Runs the tests of a rule from a pack.

use super::describe::Describer;
use super::places::Places;
use super::runner::{MissingInputs, Runner};
use super::{Check, Measure, Status};
use crate::expression::{Expression, Reason, Scope, Stop, Value};
use crate::input::{Node, Span};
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

/// One test of one rule on one spec.
struct TestRun<'a, 'b> {
    runner: &'b Runner<'a>,
    rule: &'b Compiled,
    test: &'a Test,
    /// The pack's condition, unless it is known to hold.
    pack_condition: Option<&'a Expression>,
    places: Places<'a>,
    checks: &'b mut Vec<Check>,
    missing: &'b mut Option<MissingInputs>,
    is_broken: bool,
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
        let pack_condition = match pack_condition.and_then(|condition| scope.holds(condition).ok()) {
            Some(false) => return None,
            Some(true) => None,
            None => pack_condition,
        };
        let mut missing = None;
        for test in tests {
            scope.item = None;
            let applies = applies(&scope, pack_condition, test);
            // A condition may rule the test out before it comes to `item`, and then a missing list does not matter.
            // Without items, it may still hold at the other end of a range.
            if matches!(applies, Ok(false)) && (test.for_each.is_some() || calculation.loaded.far_root.is_none()) {
                continue;
            }
            let (places, missing) = (Places::new(&calculation.loaded, test), &mut missing);
            let mut run =
                TestRun { runner: self, rule, test, pack_condition, places, checks, missing, is_broken: false };
            match &test.for_each {
                Some(each) => run.each(&each.list, applies == Ok(true), &mut scope),
                None => run.once(applies, &scope),
            }
        }
        missing
    }
}

impl<'a> TestRun<'a, '_> {
    fn describer<'s>(
        &'s self,
        scope: &'s Scope<'a>,
        index: Option<usize>,
        measure: Option<Measure>,
    ) -> Describer<'a, 's> {
        Describer { calculation: self.runner.calculation, test: self.test, places: &self.places, scope, index, measure }
    }

    fn once(&mut self, applies: Result<bool, Stop>, scope: &Scope<'a>) {
        match self.attempt_ranges(applies, scope) {
            Ok(Some((is_met, measure))) => self.record(scope, 0, is_met, measure, &mut Vec::new()),
            Ok(None) => {}
            Err(stop) => self.stopped(stop, scope, Some(0)),
        }
    }

    /// `applies_to_all` if the conditions hold without a look at any item.
    fn each(&mut self, list: &'a Expression, applies_to_all: bool, scope: &mut Scope<'a>) {
        let items = match scope.evaluate(list).and_then(|list| scope.items(list)) {
            Ok(items) => items,
            Err(stop) => return self.stopped(stop, scope, None),
        };
        let mut results = Vec::new();
        for (index, item) in items.into_iter().enumerate() {
            scope.item = Some(item);
            let applies = if applies_to_all { Ok(true) } else { applies(scope, self.pack_condition, self.test) };
            match self.attempt_ranges(applies, scope) {
                Ok(Some((true, _))) if self.runner.is_terse => {}
                Ok(Some((is_met, measure))) => {
                    results.push(ItemResult { index, item: scope.item.take(), is_met, measure })
                }
                Ok(None) => {}
                Err(stop) => self.stopped(stop, scope, Some(index)),
            }
        }
        let standing = |result: &ItemResult| result.measure.map_or(0.0, |measure| measure.standing());
        results.sort_by(|a, b| a.is_met.cmp(&b.is_met).then(standing(a).total_cmp(&standing(b))));
        let (start, mut led) = (self.checks.len(), Vec::new());
        for ItemResult { index, item, is_met, measure } in results {
            scope.item = item;
            self.record(scope, index, is_met, measure, &mut led);
        }
        if led.len() > 1 {
            self.checks[start..].sort_by_key(|check| check.waiver.as_ref().map(|waiver| waiver.span));
        }
    }

    fn stopped(&mut self, stop: Stop, scope: &Scope<'a>, index: Option<usize>) {
        match stop {
            Stop::Failed(reason) if !std::mem::replace(&mut self.is_broken, true) => {
                let describer = self.describer(scope, index, None);
                let broken = self.runner.broken(self.rule, describer.place(), &reason);
                self.checks.push(Check { load_case: describer.load_case(), ..broken });
            }
            Stop::Failed(_) => {}
            Stop::Missing(reasons) => {
                if self.missing.is_none() {
                    *self.missing = Some(match self.runner.is_terse {
                        true => MissingInputs::terse(self.test.if_missing),
                        false => self.describer(scope, index, None).missing_inputs(&reasons),
                    });
                }
                let Some(missing) = self.missing else { return };
                missing.severity = missing.severity.max(self.test.if_missing);
                for reason in reasons {
                    if !missing.reasons.contains(&reason) {
                        missing.reasons.push(reason);
                    }
                }
            }
        }
    }

    /// `led` holds the waiver, or none, of each finding that a load case leads so far.
    fn record(
        &mut self,
        scope: &Scope<'a>,
        index: usize,
        is_met: bool,
        measure: Option<Measure>,
        led: &mut Vec<Option<Span>>,
    ) {
        let TestRun { runner, rule, test, .. } = *self;
        if is_met && runner.is_terse {
            return;
        }
        let describer = self.describer(scope, Some(index), measure);
        let mut check = Check {
            load_case: describer.load_case(),
            measure,
            subject: Some(test.subject.clone()),
            is_ranked: test.is_ranked,
            ..runner.check(rule, test.severity, if runner.is_terse { Span::default() } else { describer.place() })
        };
        if !is_met {
            check.status = if test.raises_doubt { Status::Unchecked } else { Status::Fail };
            check.finding = Some(if runner.is_terse { String::new() } else { describer.message(&check) });
            check = runner.waived(check);
            check.lacks_input = check.status == Status::Unchecked;
            // The load cases of one test make one finding, led by the worst.
            let finding = check.waiver.as_ref().map(|waiver| waiver.span);
            if !runner.is_terse && !led.contains(&finding) {
                led.extend(test.for_each.as_ref().is_some_and(|each| each.has_load_cases()).then_some(finding));
                check.advice = Some(Box::new(describer.advice()));
            }
        }
        self.checks.push(check);
    }

    /// The worse of the results at the two ends of the spec's ranges.
    fn attempt_ranges(&self, applies: Result<bool, Stop>, scope: &Scope<'a>) -> Attempt {
        let near = self.attempt(applies, scope)?;
        match &self.runner.calculation.loaded.far_root {
            Some(far_root) if self.test.tries_both_ends && near.is_none_or(|(is_met, _)| is_met) => {
                Ok(self.failure_at(far_root, scope)?.or(near))
            }
            _ => Ok(near),
        }
    }

    /// `None` unless the test fails with the spec's ranges at their other ends.
    fn failure_at(&self, far_root: &'a Node, scope: &Scope<'a>) -> Attempt {
        let far_scope = Scope { spec: far_root, item: scope.item.clone(), work: scope.work.clone(), ..*scope };
        let far = self.attempt(applies(&far_scope, self.pack_condition, self.test), &far_scope);
        scope.work.set(far_scope.work.get());
        let open = || Stop::Missing(vec![Reason::Undefined("one end of a value is left open".into())]);
        let is_open = |measure: Measure| measure.value.abs().max(measure.limit.abs()) > OPEN_END / 1e3;
        match far.map_err(|_| open())? {
            Some((false, Some(measure))) if is_open(measure) => Err(open()),
            result => Ok(result.filter(|(is_met, _)| !is_met)),
        }
    }

    fn attempt(&self, applies: Result<bool, Stop>, scope: &Scope<'a>) -> Attempt {
        if !applies? {
            return Ok(None);
        }
        let (value, limits) = match &self.test.demand {
            Demand::Assert(assertion) => return Ok(Some((scope.holds(assertion)?, None))),
            Demand::Within { value, limits } => (value, limits),
        };
        let mut nearest: Option<Measure> = None;
        for (bound, written) in limits {
            let ((value, dimension), (limit, limit_dimension)) =
                Stop::both(scope.number(value), scope.number(written))?;
            let kind = common_dimension(dimension, limit_dimension, written)?.kind();
            let unit = if self.runner.is_terse { kind.base() } else { self.places.unit_of_test(kind, scope) };
            let measure = Measure { value, limit, bound: *bound, unit };
            nearest = nearest.filter(|nearest| nearest.standing() <= measure.standing()).or(Some(measure));
        }
        Ok(nearest.map(|measure| (measure.is_met(), Some(measure))))
    }
}

/// False as soon as one condition is, even if another lacks an input.
fn applies<'a>(scope: &Scope<'a>, pack_condition: Option<&'a Expression>, test: &'a Test) -> Result<bool, Stop> {
    scope.decide(pack_condition.into_iter().chain(&test.conditions), false)
}
