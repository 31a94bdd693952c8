//! Runs the tests of a rule from a pack.

use super::finding_text::FindingWriter;
use super::key_lookup::KeyLookup;
use super::runner::{MissingInputs, Runner};
use super::{Check, Measure, Status};
use crate::expression::{Expression, NoValue, Reason, Scope, Value};
use crate::input::{Node, Span};
use crate::packs::{CompiledRule, Requirement, Test, common_dimension};
use crate::units::OPEN_END;

/// Whether a test is met, and by how much; `None` if its test does not apply.
type TestResult = Result<Option<(bool, Option<Measure>)>, NoValue>;

/// The result of a test for one item of its list.
struct ItemResult<'a> {
    index: usize,
    item: Option<Value<'a>>,
    is_met: bool,
    measure: Option<Measure>,
}

/// One test of one rule on one spec.
struct TestRun<'a, 'b> {
    runner: &'b Runner<'a>,
    rule: &'b CompiledRule,
    test: &'a Test,
    /// The pack's condition, unless it is known to hold.
    pack_condition: Option<&'a Expression>,
    keys: KeyLookup<'a>,
    checks: &'b mut Vec<Check>,
    missing: &'b mut Option<MissingInputs>,
    is_broken: bool,
}

impl<'a> Runner<'a> {
    /// Adds the checks of `tests`, which apply where the pack's condition holds, and gives what they lack.
    pub fn run_pack_rule(
        &self,
        rule: &CompiledRule,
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
            // Those that hold without an item are not evaluated again for each, since they may read a whole list.
            let settled = test.conditions.iter().take_while(|condition| scope.holds(condition) == Ok(true)).count();
            let open_conditions = &test.conditions[settled..];
            let applies = all_hold(&scope, pack_condition, open_conditions);
            // A condition may rule the test out before it comes to `item`, and then a missing list does not matter.
            // Without items, it may still hold at the other end of a range.
            if matches!(applies, Ok(false)) && (test.for_each.is_some() || calculation.loaded.far_root.is_none()) {
                continue;
            }
            let (keys, missing) = (KeyLookup::new(&calculation.loaded, test), &mut missing);
            let mut run = TestRun { runner: self, rule, test, pack_condition, keys, checks, missing, is_broken: false };
            match &test.for_each {
                Some(each) => run.run_for_each(&each.list, open_conditions, &mut scope),
                None => run.run_once(applies, &scope),
            }
        }
        missing
    }
}

impl<'a> TestRun<'a, '_> {
    fn writer<'s>(
        &'s self,
        scope: &'s Scope<'a>,
        index: Option<usize>,
        measure: Option<Measure>,
    ) -> FindingWriter<'a, 's> {
        FindingWriter { calculation: self.runner.calculation, test: self.test, keys: &self.keys, scope, index, measure }
    }

    fn run_once(&mut self, applies: Result<bool, NoValue>, scope: &Scope<'a>) {
        match self.test_at_both_ends(applies, scope) {
            Ok(Some((is_met, measure))) => self.record(scope, 0, is_met, measure, &mut Vec::new()),
            Ok(None) => {}
            Err(no_value) => self.record_no_result(no_value, scope, Some(0)),
        }
    }

    fn run_for_each(&mut self, list: &'a Expression, conditions: &'a [Expression], scope: &mut Scope<'a>) {
        let items = match scope.evaluate(list).and_then(|list| scope.items(list)) {
            Ok(items) => items,
            Err(no_value) => return self.record_no_result(no_value, scope, None),
        };
        let mut results = Vec::new();
        for (index, item) in items.into_iter().enumerate() {
            scope.item = Some(item);
            let applies = all_hold(scope, self.pack_condition, conditions);
            match self.test_at_both_ends(applies, scope) {
                Ok(Some((is_met, measure))) => {
                    results.push(ItemResult { index, item: scope.item.take(), is_met, measure })
                }
                Ok(None) => {}
                Err(no_value) => self.record_no_result(no_value, scope, Some(index)),
            }
        }
        let sort_key = |result: &ItemResult| result.measure.map_or(0.0, |measure| measure.sort_key());
        results.sort_by(|a, b| a.is_met.cmp(&b.is_met).then(sort_key(a).total_cmp(&sort_key(b))));
        let (start, mut findings) = (self.checks.len(), Vec::new());
        for ItemResult { index, item, is_met, measure } in results {
            scope.item = item;
            self.record(scope, index, is_met, measure, &mut findings);
        }
        if findings.len() > 1 {
            self.checks[start..].sort_by_key(|check| check.waiver.as_ref().map(|waiver| waiver.span));
        }
    }

    fn record_no_result(&mut self, no_value: NoValue, scope: &Scope<'a>, index: Option<usize>) {
        match no_value {
            // One report of a broken test is enough.
            NoValue::Failed(_) if self.is_broken => {}
            NoValue::Failed(reason) => {
                self.is_broken = true;
                let writer = self.writer(scope, index, None);
                let broken = self.runner.broken(self.rule, writer.place(), &reason);
                self.checks.push(Check { load_case: writer.load_case(), ..broken });
            }
            NoValue::Missing(reasons) => {
                if self.missing.is_none() {
                    *self.missing = Some(self.writer(scope, index, None).missing_inputs(&reasons));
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

    /// Load cases that fail under the same waiver, or under none, make one finding. `findings` has those begun so far.
    fn record(
        &mut self,
        scope: &Scope<'a>,
        index: usize,
        is_met: bool,
        measure: Option<Measure>,
        findings: &mut Vec<Option<Span>>,
    ) {
        let TestRun { runner, rule, test, .. } = *self;
        let writer = self.writer(scope, Some(index), measure);
        let mut check = Check {
            load_case: writer.load_case(),
            measure,
            subject: Some(test.subject.clone()),
            is_ranked: test.is_ranked,
            ..runner.check(rule, test.severity, writer.place())
        };
        if !is_met {
            check.status = if test.raises_doubt { Status::Unchecked } else { Status::Fail };
            check.finding = Some(writer.message(&check));
            check = runner.waived(check);
            check.lacks_input = check.status == Status::Unchecked;
            // The worst load case comes first, and carries the advice.
            let finding = check.waiver.as_ref().map(|waiver| waiver.span);
            if !findings.contains(&finding) {
                if test.for_each.as_ref().is_some_and(|each| each.has_load_cases()) {
                    findings.push(finding);
                }
                check.advice = Some(Box::new(writer.advice()));
            }
        }
        self.checks.push(check);
    }

    /// The worse of the results at the two ends of the spec's ranges.
    fn test_at_both_ends(&self, applies: Result<bool, NoValue>, scope: &Scope<'a>) -> TestResult {
        let near = self.test_once(applies, scope)?;
        match &self.runner.calculation.loaded.far_root {
            Some(far_root) if self.test.tries_both_ends && near.is_none_or(|(is_met, _)| is_met) => {
                Ok(self.failure_at_far_ends(far_root, scope)?.or(near))
            }
            _ => Ok(near),
        }
    }

    /// `None` unless the test fails with the spec's ranges at their other ends.
    fn failure_at_far_ends(&self, far_root: &'a Node, scope: &Scope<'a>) -> TestResult {
        let far_scope = Scope { spec: far_root, item: scope.item.clone(), work: scope.work.clone(), ..*scope };
        let far = self.test_once(all_hold(&far_scope, self.pack_condition, &self.test.conditions), &far_scope);
        scope.work.set(far_scope.work.get());
        let open = || NoValue::Missing(vec![Reason::Undefined("one end of a value is left open".into())]);
        let is_open = |measure: Measure| measure.value.abs().max(measure.limit.abs()) > OPEN_END / 1e3;
        match far.map_err(|_| open())? {
            Some((false, Some(measure))) if is_open(measure) => Err(open()),
            result => Ok(result.filter(|(is_met, _)| !is_met)),
        }
    }

    fn test_once(&self, applies: Result<bool, NoValue>, scope: &Scope<'a>) -> TestResult {
        if !applies? {
            return Ok(None);
        }
        let (value, limits) = match &self.test.requirement {
            Requirement::Assert(assertion) => return Ok(Some((scope.holds(assertion)?, None))),
            Requirement::Within { value, limits } => (value, limits),
        };
        let mut nearest: Option<Measure> = None;
        for (bound, written) in limits {
            let ((value, dimension), (limit, limit_dimension)) =
                NoValue::both(scope.number(value), scope.number(written))?;
            let kind = common_dimension(dimension, limit_dimension, written)?.kind();
            let unit = self.keys.unit_of_test(kind, scope);
            let measure = Measure { value, limit, bound: *bound, unit };
            nearest = nearest.filter(|nearest| nearest.sort_key() <= measure.sort_key()).or(Some(measure));
        }
        Ok(nearest.map(|measure| (measure.is_met(), Some(measure))))
    }
}

/// False as soon as one condition is, even if another lacks an input.
fn all_hold<'a>(
    scope: &Scope<'a>,
    pack_condition: Option<&'a Expression>,
    conditions: &'a [Expression],
) -> Result<bool, NoValue> {
    scope.decide(pack_condition.into_iter().chain(conditions), false)
}
