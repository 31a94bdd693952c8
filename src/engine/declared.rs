//! Runs one rule on one spec.

use std::sync::Arc;

use jiff::civil::Date;

use super::describe::{Describer, missing_clause};
use super::expression::{Dimension, Expression, Reason, Scope, Stop, Value};
use super::rule::{Body, Compiled, Demand, Test, common_dimension};
use super::{Advice, Check, Judged, Measure, Severity, Status, Waiver, native};
use crate::facts::Datum;
use crate::input::Span;
use crate::units::OPEN_END;

/// One spec, with what the config says about it.
pub(super) struct Hearing<'a> {
    pub judged: &'a Judged,
    pub waivers: &'a [Arc<Waiver>],
    pub today: Date,
}

/// Whether a demand is met, and by how much; `None` if its test does not apply.
type Attempt = Result<Option<(bool, Option<Measure>)>, Stop>;

/// What one item of one test came to.
pub(super) struct Trial<'a> {
    pub index: usize,
    pub item: Option<Value<'a>>,
    pub is_met: bool,
    pub measure: Option<Measure>,
}

/// All that a rule lacks, over its tests and items.
pub(super) struct Lack {
    pub reasons: Vec<Reason>,
    pub severity: Severity,
    pub span: Span,
    pub advice: Advice,
}

impl<'a> Hearing<'a> {
    fn scope(&self) -> Scope<'a> {
        let Judged { loaded, profile, derived } = self.judged;
        Scope { facts: &derived.facts, spec: &loaded.root, profile: &profile.root, item: None, work: 0.into() }
    }

    /// Adds the rule's checks: failures, then what is unchecked, then passes, and each from the worst.
    pub fn run(&self, rule: &'a Compiled, checks: &mut Vec<Check>) {
        let start = checks.len();
        let lack = match &rule.body {
            Body::Native(native) => native::run(self, rule, native.as_ref(), checks),
            Body::Declared { pack_condition, tests, .. } => {
                let (mut scope, mut lack) = (self.scope(), None);
                // Once it is known to hold, the tests need not ask again.
                let gate = pack_condition.as_deref().filter(|gate| scope.holds(gate) != Ok(true));
                for test in tests {
                    self.test(rule, test, gate, &mut scope, checks, &mut lack);
                }
                lack
            }
        };
        if let Some(Lack { reasons, severity, span, mut advice }) = lack {
            advice.unstated = reasons.iter().filter_map(Reason::key).cloned().collect();
            let mut check = Check { status: Status::Unchecked, lacks_input: true, ..self.check(rule, severity, span) };
            // A config that raises a rule to an error must not be got round by leaving its input out.
            check.severity = check.severity.max(severity);
            (check.finding, check.advice) =
                (Some(format!("not checked, because {}", missing_clause(&reasons))), Some(Box::new(advice)));
            checks.push(self.waived(check));
        }
        checks[start..]
            .sort_by_key(|check| (check.status == Status::Pass, check.status == Status::Waived, check.lacks_input));
    }

    /// A check that has passed.
    pub fn check(&self, rule: &Compiled, severity: Severity, span: Span) -> Check {
        Check {
            rule: rule.info.clone(),
            status: Status::Pass,
            severity: rule.configured.flatten().unwrap_or(severity),
            load_case: None,
            measure: None,
            subject: None,
            is_ranked: false,
            span,
            finding: None,
            advice: None,
            waiver: None,
            lacks_input: false,
            is_broken: false,
        }
    }

    /// A rule that cannot be run is an error whatever its severity, and no waiver covers that.
    pub fn broken(&self, rule: &Compiled, span: Span, reason: &str) -> Check {
        let help = format!(
            "correct the value, or ask the author of the pack {} to correct the rule or declare its custom fields",
            rule.info.pack
        );
        Check {
            status: Status::Fail,
            severity: Severity::Error,
            is_broken: true,
            finding: Some(format!("the rule could not be run: {reason}")),
            advice: Some(Box::new(Advice { help, ..Advice::default() })),
            ..self.check(rule, Severity::Error, span)
        }
    }

    /// Applies the waiver for a check that did not pass, or says that it has expired.
    pub fn waived(&self, mut check: Check) -> Check {
        let covering = self.waivers.iter().filter(|waiver| waiver.covers(&check));
        if let (Some(waiver), Some(finding)) =
            (covering.max_by_key(|waiver| waiver.expires).cloned(), &mut check.finding)
        {
            if waiver.expires < self.today {
                finding.push_str(&format!("; its waiver expired on {} and waives nothing", waiver.expires));
            } else {
                (check.status, check.waiver) = (Status::Waived, Some(waiver));
            }
        }
        check
    }

    fn test(
        &self,
        rule: &Compiled,
        test: &'a Test,
        gate: Option<&'a Expression>,
        scope: &mut Scope<'a>,
        checks: &mut Vec<Check>,
        lack: &mut Option<Lack>,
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
        let (mut trials, mut is_broken) = (Vec::new(), false);
        let mut stopped = |stop: Stop, scope: &Scope<'a>, index: Option<usize>| {
            let describer = Describer { judged: self.judged, test, scope, index, measure: None };
            match stop {
                Stop::Failed(reason) if !std::mem::replace(&mut is_broken, true) => {
                    checks.push(Check {
                        load_case: describer.load_case(),
                        ..self.broken(rule, describer.place(), &reason)
                    });
                }
                Stop::Failed(_) => {}
                Stop::Missing(reasons) => {
                    let lack = lack.get_or_insert_with(|| describer.lack(&reasons));
                    lack.severity = lack.severity.max(test.if_missing);
                    for reason in reasons {
                        lack.reasons.extend((!lack.reasons.contains(&reason)).then_some(reason));
                    }
                }
            }
        };
        let items: Vec<Option<Value>> = items.map_err(|stop| stopped(stop, scope, None)).unwrap_or_default();
        for (index, item) in items.into_iter().enumerate() {
            scope.item = item;
            match self.attempt_ranges(scope, gate, test) {
                Ok(Some((is_met, measure))) => trials.push(Trial { index, item: scope.item.take(), is_met, measure }),
                Ok(None) => {}
                Err(stop) => stopped(stop, scope, Some(index)),
            }
        }
        let standing = |trial: &Trial| trial.measure.map_or(0.0, |measure| measure.standing());
        trials.sort_by(|a, b| a.is_met.cmp(&b.is_met).then(standing(a).total_cmp(&standing(b))));
        self.record(rule, test, trials, scope, checks);
    }

    fn record(
        &self,
        rule: &Compiled,
        test: &'a Test,
        trials: Vec<Trial<'a>>,
        scope: &mut Scope<'a>,
        checks: &mut Vec<Check>,
    ) {
        let has_load_cases = test.for_each.as_ref().is_some_and(|each| each.has_load_cases());
        let (start, mut led) = (checks.len(), Vec::new());
        for Trial { index, item, is_met, measure } in trials {
            scope.item = item;
            let describer = Describer { judged: self.judged, test, scope, index: Some(index), measure };
            let mut check = Check {
                load_case: describer.load_case(),
                measure,
                subject: Some(test.subject.clone()),
                is_ranked: test.is_ranked,
                ..self.check(rule, test.severity, describer.place())
            };
            if !is_met {
                (check.status, check.finding) = (Status::Fail, Some(describer.message(&check)));
                check = self.waived(check);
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
            .judged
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
            let describer = Describer { judged: self.judged, test, scope, index: None, measure: None };
            let measure = Measure { value, limit, bound: *bound, unit: describer.unit(kind, test.at.as_deref()) };
            nearest = nearest.filter(|nearest| nearest.standing() <= measure.standing()).or(Some(measure));
        }
        Ok(nearest.map(|measure| (measure.is_met(), Some(measure))))
    }
}

/// False as soon as one condition is, even if another lacks an input.
fn applies<'a>(scope: &Scope<'a>, gate: Option<&'a Expression>, test: &'a Test) -> Result<bool, Stop> {
    scope.decide(gate.into_iter().chain(&test.conditions), false)
}

/// The text of a record's member, such as a load case's name.
pub(super) fn member_text<'a>(item: &Value<'a>, key: &str) -> Option<&'a str> {
    let Value::Record(record) = item else { return None };
    if let Datum::Text(text) = record.member(key) { Some(text) } else { None }
}
