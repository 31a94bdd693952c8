//! Runs the rules on a spec, and on varied copies of it.

use std::sync::Arc;

use jiff::civil::Date;

use super::runner::Runner;
use super::{Check, Waiver};
use crate::facts::Calculation;
use crate::packs::{Body, CompiledRule};

/// The rules, with what the config says about one spec.
#[derive(Clone, Copy)]
pub(super) struct Judge<'a> {
    pub rules: &'a [CompiledRule],
    pub waivers: &'a [Arc<Waiver>],
    pub today: Date,
}

/// The checks of each of a judge's rules, in their order.
pub(super) type ChecksByRule = Vec<Vec<Check>>;

impl<'a> Judge<'a> {
    pub fn runner(&self, calculation: &'a Calculation) -> Runner<'a> {
        Runner { calculation, waivers: self.waivers, today: self.today }
    }

    /// Runs the rules for which `is_wanted` holds, unless they are switched off.
    pub fn run(&self, calculation: &'a Calculation, is_wanted: fn(&CompiledRule) -> bool) -> ChecksByRule {
        let runner = self.runner(calculation);
        let checks = |rule: &'a CompiledRule| match !rule.is_off() && is_wanted(rule) {
            true => runner.run(rule),
            false => Vec::new(),
        };
        self.rules.iter().map(checks).collect()
    }

    pub fn run_one(&self, rule: &CompiledRule, calculation: &Calculation) -> Vec<Check> {
        self.runner(calculation).run(rule)
    }
}

impl<'a> Runner<'a> {
    fn run(&self, rule: &'a CompiledRule) -> Vec<Check> {
        let mut checks = Vec::new();
        let missing = match &*rule.body {
            Body::Native(native) => self.run_native(rule, native.as_ref(), &mut checks),
            Body::Tender(which) => self.run_tender_rule(rule, *which, &mut checks),
            Body::Pack { pack_condition, tests, .. } => {
                self.run_pack_rule(rule, pack_condition.as_deref(), tests, &mut checks)
            }
            // It needs the results of all the others.
            Body::Doubt { .. } => None,
        };
        if let Some(missing) = missing {
            checks.push(self.unchecked(rule, missing));
        }
        checks.sort_by_key(Check::order_in_rule);
        checks
    }
}

/// One rule's result, for comparing: the weight of its gravest check, and its least ranked margin.
#[derive(Clone, Copy)]
pub(super) struct RuleResult {
    weight: u8,
    margin: f64,
}

impl RuleResult {
    pub fn of(checks: &[Check]) -> Self {
        let margins = checks.iter().filter(|check| check.is_ranked).filter_map(Check::margin);
        RuleResult {
            weight: checks.iter().map(Check::weight).max().unwrap_or(0),
            margin: margins.fold(f64::INFINITY, f64::min),
        }
    }

    pub fn is_worse_than(self, other: RuleResult) -> bool {
        // A smaller difference is within the solver's tolerance.
        const NOISE: f64 = 1e-7;
        self.weight > other.weight || (self.weight == other.weight && self.margin < other.margin - NOISE)
    }
}
