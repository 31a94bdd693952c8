//! The rules that hold an offer to its tender. They are not in a pack, since no fact has what they look at: lines
//! that were dropped from the offer, and values of any kind.

use smol_str::SmolStr;

use super::runner::{MissingInputs, Runner};
use super::{Advice, Check, Measure, Status, Step};
use crate::expression::Reason;
use crate::input::{Node, Source, Span};
use crate::packs::{Body, Bound, CompiledRule, RuleInfo, Severity, TenderRule, Topic};
use crate::spec::{Allowed, Demand, Deviation, DeviationKind, Fit, is_open, keys_stating};
use crate::units::shortened;

pub const TERMS_RULE: &str = "tender/terms";
pub const DEMANDS_RULE: &str = "tender/demands";

const TERMS: &str = "The buyer's keys are `profile`, `application`, `loads`, `requirements`, `method`, `mounting`, \
    `drive`, `demands` and `lubrication.exercise`. Under a tender, named by `--tender` or in the config, they come from \
    that file alone. An offer that adds or changes one, or calls itself a template, fails, and is judged on the \
    tender's terms all the same. With no tender named, the rule is unchecked for a spec that has other terms than a \
    template of its application in its own folder, and does not extend it.";

const DEMANDS: &str = "A tender's `demands` give a range, a bound or a list of choices for any key of an offer. Where \
    the offer states a range, both its ends must lie within the demand. Names are compared by their meaning. A value \
    that is demanded and not stated, or not clearly, is unchecked, and an error. A demand on a key that the offered \
    type of bearing does not have is passed over.";

pub(super) fn tender_rules() -> [CompiledRule; 2] {
    let rule = |body, id, title, criterion, explanation| {
        let [id, title, pack, criterion, explanation] =
            [id, title, "tender", criterion, explanation].map(SmolStr::new_static);
        let info = RuleInfo {
            id,
            title,
            pack,
            criterion,
            topic: Topic::Tender,
            group: None,
            severity: Severity::Error,
            explanation,
        };
        // A demand looks at both ends of a range itself.
        CompiledRule::new(info, Body::Tender(body), false)
    };
    [
        rule(TenderRule::Terms, TERMS_RULE, "The offer keeps to the buyer's terms", "Tender's terms", TERMS),
        rule(TenderRule::Demands, DEMANDS_RULE, "The offer meets the tender's demands", "Tender's demands", DEMANDS),
    ]
}

impl Runner<'_> {
    /// Adds the rule's checks, and gives what it lacks.
    pub fn run_tender_rule(
        &self,
        rule: &CompiledRule,
        which: TenderRule,
        checks: &mut Vec<Check>,
    ) -> Option<MissingInputs> {
        match which {
            TenderRule::Terms => self.check_terms(rule, checks),
            TenderRule::Demands => self.check_demands(rule, checks),
        }
    }

    fn check_terms(&self, rule: &CompiledRule, checks: &mut Vec<Check>) -> Option<MissingInputs> {
        let loaded = &self.calculation.loaded;
        checks.extend(loaded.terms.deviations.iter().map(|deviation| self.deviation(rule, deviation)));
        if loaded.terms.is_bound && loaded.terms.deviations.is_empty() {
            checks.push(self.check(rule, Severity::Error, loaded.root.place("slewcheck")));
        }
        let template = Source::name_of(loaded.terms.ignored.as_ref()?);
        let clause = format!("this spec ignores the template {template} beside it, and has other terms");
        let help = format!(
            "if that is its tender, check with `--tender {template}`; if not, keep the two in different folders"
        );
        Some(MissingInputs {
            reasons: vec![Reason::Undefined(clause.into())],
            severity: Severity::Warning,
            span: loaded.root.place(if loaded.root.get("extends").is_some() { "extends" } else { "application" }),
            advice: Advice { help: Step::ToBuyer(help).into(), ..Advice::default() },
        })
    }

    fn deviation(&self, rule: &CompiledRule, Deviation { key, span, kind }: &Deviation) -> Check {
        let key = shortened(key);
        let (finding, label, help) = match kind {
            DeviationKind::Added => (
                format!("this offer adds `{key}`, which is the buyer's to state; it is judged without it"),
                "the tender leaves this open",
                "remove it, or if you accept it, move it into the tender",
            ),
            DeviationKind::Changed(_) => (
                format!("this offer changes the tender's `{key}`; it is judged on the tender's"),
                "the offer's",
                "ask for an offer on the tender's terms, and remove this",
            ),
            DeviationKind::PosesAsTemplate => (
                "this offer calls itself a template; it is judged all the same".to_owned(),
                "only a buyer's half is one",
                "remove `template: true`",
            ),
        };
        let mut labels = vec![(*span, label.to_owned())];
        if let DeviationKind::Changed(tendered) = kind {
            labels.push((*tendered, "the tender's".to_owned()));
        }
        let help = Step::ToBuyer(help.to_owned()).into();
        self.failure(rule, *span, finding, None, Advice { labels, help, ..Advice::default() })
    }

    fn failure(
        &self,
        rule: &CompiledRule,
        span: Span,
        finding: String,
        measure: Option<Measure>,
        advice: Advice,
    ) -> Check {
        self.waived(Check {
            status: Status::Fail,
            finding: Some(finding),
            measure,
            advice: Some(Box::new(advice)),
            ..self.check(rule, Severity::Error, span)
        })
    }

    fn check_demands(&self, rule: &CompiledRule, checks: &mut Vec<Check>) -> Option<MissingInputs> {
        let loaded = &self.calculation.loaded;
        let bearing_type = loaded.spec.bearing.r#type?;
        let (mut reasons, mut wanted, mut first) = (Vec::new(), Vec::new(), None);
        for demand in &loaded.terms.demands {
            let Some(key) = demand.key_for(bearing_type) else { continue };
            for key in keys_stating(&key, &loaded.root) {
                if let Some(value) = loaded.root.at(&key) {
                    checks.push(self.check_demand(rule, demand, &key, value));
                    continue;
                }
                let reason = Reason::Unstated(key.as_str().into());
                reasons.extend((!reasons.contains(&reason)).then_some(reason));
                wanted.push(format!("`{key}` ({})", demand.words()));
                first.get_or_insert(loaded.root.place(&key));
            }
        }
        let advice = Advice { help: Step::Ask(format!("for {}", wanted.join(", "))).into(), ..Advice::default() };
        Some(MissingInputs { reasons, severity: Severity::Error, span: first?, advice })
    }

    fn check_demand(&self, rule: &CompiledRule, demand: &Demand, key: &str, value: &Node) -> Check {
        let loaded = &self.calculation.loaded;
        let far = loaded.far_root.as_ref().and_then(|root| root.at(key)).unwrap_or(value);
        let (span, measure) = (loaded.root.place(key), worst_measure(demand, [value, far]));
        let subject = Some(SmolStr::from(format!("spec.{key}")));
        let offered = || shortened(&loaded.words_at(key).unwrap_or_default()).into_owned();
        match demand.fit(value, far) {
            Fit::Met => Check { measure, subject, ..self.check(rule, Severity::Error, span) },
            Fit::Unclear => {
                let wanted = demand.words();
                let (clause, request) = if is_open(far) {
                    (format!("one end of `{key}` is left open"), wanted)
                } else {
                    let clause = format!("`{key}` is `{}`, which may or may not be {wanted}", offered());
                    (clause, format!("{wanted}, in just those words"))
                };
                let reasons = vec![Reason::Undefined(clause.into())];
                let advice = Advice { help: Step::AskForAny(vec![request]).into(), ..Advice::default() };
                self.unchecked(rule, MissingInputs { reasons, severity: Severity::Error, span, advice })
            }
            Fit::Missed => {
                let wanted = demand.words();
                let finding = format!("`{key}` is {}, and the tender demands {wanted}", offered());
                let advice = Advice {
                    labels: vec![(span, "offered".to_owned()), (demand.span, "demanded".to_owned())],
                    help: Step::AskForAny(vec![wanted]).into(),
                    reference: "the tender".to_owned(),
                    ..Advice::default()
                };
                Check { subject, ..self.failure(rule, span, finding, measure, advice) }
            }
        }
    }
}

/// The end of the value that is worst off against an end of the demand, if that is one interval.
fn worst_measure(demand: &Demand, ends: [&Node; 2]) -> Option<Measure> {
    let [Allowed::Numbers(interval)] = demand.allowed[..] else { return None };
    let unit = interval.unit;
    let values = ends.into_iter().filter(|end| !is_open(end)).filter_map(Node::number);
    let against = |(value, _): (f64, _)| {
        let limits = [(Bound::AtLeast, interval.low), (Bound::AtMost, interval.high)].into_iter();
        let value = interval.snapped(value);
        limits.filter_map(move |(bound, limit)| Some(Measure { value, limit: limit?, bound, unit }))
    };
    let measures = values.filter(|(_, written)| written.kind == unit.kind).flat_map(against);
    measures.min_by(|a, b| a.sort_key().total_cmp(&b.sort_key()))
}
