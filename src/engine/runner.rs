//! What running a rule needs, whether it comes from a pack or is written in Rust.

use std::sync::Arc;

use jiff::civil::Date;

use super::{Advice, Check, Status, Step, Waiver};
use crate::expression::{Reason, missing_clause};
use crate::facts::Calculation;
use crate::input::Span;
use crate::packs::{CompiledRule, Severity};
use crate::units::{percent, significant};

/// One spec, with what the config says about it.
pub(super) struct Runner<'a> {
    pub calculation: &'a Calculation,
    pub waivers: &'a [Arc<Waiver>],
    pub today: Date,
}

/// All that a rule lacks, over its tests and items.
pub(super) struct MissingInputs {
    pub reasons: Vec<Reason>,
    pub severity: Severity,
    pub span: Span,
    pub advice: Advice,
}

impl Runner<'_> {
    /// The one check that stands for all that a rule lacks.
    pub fn unchecked(&self, rule: &CompiledRule, missing: MissingInputs) -> Check {
        let MissingInputs { reasons, severity, span, mut advice } = missing;
        advice.unstated = reasons.iter().filter_map(Reason::key).cloned().collect();
        advice.obstacles = reasons.iter().filter_map(Reason::clause).map(str::to_owned).collect();
        let passed = self.check(rule, severity, span);
        self.waived(Check {
            status: Status::Unchecked,
            lacks_input: true,
            // A config that raises a rule to an error must not be got round by leaving its input out.
            severity: passed.severity.max(severity),
            finding: Some(format!("not checked, because {}", missing_clause(&reasons))),
            advice: Some(Box::new(advice)),
            ..passed
        })
    }

    /// A check that has passed.
    pub fn check(&self, rule: &CompiledRule, severity: Severity, span: Span) -> Check {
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
            finding_without_waiver: None,
            advice: None,
            waiver: None,
            lacks_input: false,
            is_broken: false,
        }
    }

    /// A rule that cannot be run is an error whatever its severity, and no waiver covers that.
    pub fn broken(&self, rule: &CompiledRule, span: Span, reason: &str) -> Check {
        let help = format!(
            "correct the value, or ask the author of the pack {} to correct the rule or declare its custom fields",
            rule.info.pack
        );
        Check {
            status: Status::Fail,
            severity: Severity::Error,
            is_broken: true,
            finding: Some(format!("the rule could not be run: {reason}")),
            advice: Some(Box::new(Advice { help: Step::ToBuyer(help).into(), ..Advice::default() })),
            ..self.check(rule, Severity::Error, span)
        }
    }

    /// Applies the waiver for a check that did not pass, or says why it does not hold.
    pub fn waived(&self, mut check: Check) -> Check {
        let margin = check.margin();
        let meant = self.waivers.iter().filter(|waiver| waiver.is_for(&check.rule, check.load_case.as_deref()));
        let best = meant.max_by_key(|waiver| (waiver.expires >= self.today, waiver.covers(margin), waiver.expires));
        let (Some(waiver), Some(finding)) = (best, &mut check.finding) else { return check };
        let remark = if waiver.expires < self.today {
            format!("its waiver expired on {} and waives nothing", waiver.expires)
        } else if let Some(floor) = waiver.down_to.filter(|_| !waiver.covers(margin)) {
            let looks_equal = margin.filter(|margin| percent(*margin) == percent(floor.0));
            let exactly = looks_equal.map(|margin| format!(", and this one is {} %", significant(100.0 * margin, 6)));
            format!("its waiver covers only a margin down to {}{}", percent(floor.0), exactly.unwrap_or_default())
        } else {
            return Check { status: Status::Waived, waiver: Some(waiver.clone()), ..check };
        };
        check.finding_without_waiver = Some(finding.clone());
        *finding += &format!("; {remark}");
        check
    }
}
