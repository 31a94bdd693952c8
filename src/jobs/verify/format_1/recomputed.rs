//! Holds the results that 0.1.0 stored for one spec to today's calculation.

use std::collections::HashMap;

use serde_json::{Value, json};

use super::rules::Rule;
use super::stored::{self, Offer, Shown, Spec, Status};
use crate::engine::{self, Assessment, Check, Measure};
use crate::jobs::verify::outcome::Outcome;
use crate::jobs::verify::values::{Additions, differences, figures, is_close};
use crate::output::json::SpecEntry;
use crate::packs::Bound;
use crate::units::Kind;

/// One spec, checked by today's rules.
#[derive(Clone, Copy)]
pub(super) struct Fresh<'a> {
    pub today: &'a Assessment,
    /// With the values that 0.1.0 read.
    pub as_read: &'a Assessment,
}

/// The stored spec with each check tied to today's. What has no match is a difference.
pub(super) fn hold<'a>(spec: &'a Spec, fresh: Fresh<'a>, rules: &'a [Rule], outcome: &mut Outcome) -> Offer<'a> {
    let mut differs = |how: String| outcome.differs(format!("{}: {how}", fresh.today.path));
    hold_facts(spec, fresh.as_read).into_iter().for_each(&mut differs);
    if let Some(verdict) = verdict_of(&spec.checks).filter(|verdict| *verdict != spec.verdict) {
        differs(format!("the embedded checks give the verdict {verdict}, and not {}", spec.verdict));
    }

    let mut by_case: HashMap<(&str, Option<&str>), Vec<&Check>> = HashMap::new();
    for check in fresh.as_read.checks.iter().chain(&fresh.today.checks) {
        by_case.entry((&check.rule.id, check.load_case.as_deref())).or_default().push(check);
    }
    let mut checks: Vec<Shown> = Vec::new();
    for check in &spec.checks {
        let Some(rule) = rules.iter().find(|rule| rule.id == check.rule && !rule.is_off()) else {
            differs(format!("the report has a check of {}, which is no rule that was in force", check.rule));
            continue;
        };
        let candidates = by_case.get(&(check.rule.as_str(), check.load_case.as_deref())).into_iter().flatten();
        let twins = candidates.copied().filter(|twin| is_twin(check, twin));
        let twin = twins.min_by_key(|twin| (twin.message() != check.message, twin.advice.is_none()));
        let fault = match twin {
            Some(twin) => misquoted(check, twin, rule),
            None => unmatched(check, rule, fresh.as_read),
        };
        if let Some(fault) = fault {
            let case = check.load_case.as_ref().map(|name| format!(" under \"{name}\"")).unwrap_or_default();
            differs(format!("the report's check of {}{case} {fault}", check.rule));
        }
        checks.push(shown(check, rule, twin, checks.last(), fresh.as_read));
    }
    left_out(spec, fresh.as_read, rules).into_iter().for_each(differs);
    Offer { spec, checks, today: fresh.as_read }
}

fn verdict_of(checks: &[stored::Check]) -> Option<&'static str> {
    checks.first()?;
    Some(match () {
        () if checks.iter().any(|check| check.standing() == "fail") => "fail",
        () if checks.iter().any(stored::Check::lacks_input) => "incomplete",
        () => "pass",
    })
}

fn hold_facts(spec: &Spec, fresh: &Assessment) -> Vec<String> {
    let entry = json!(SpecEntry::from(fresh));
    let mut stored = json!({"path": spec.path, "name": spec.name, "supplier": spec.supplier, "profile": spec.profile, "facts": spec.facts});
    // Which departures are lenient has been judged anew since, and a mix-up is a sentence.
    let departures = stored["facts"].as_object_mut().and_then(|facts| facts.remove("departures")).unwrap_or_default();
    stored.pointer_mut("/facts/claims").and_then(Value::as_object_mut).map(|claims| claims.remove("mix_up"));
    let mut found = differences("results", &stored, &entry, Additions::AreAllowed);
    let figures = |list: &Value| -> Vec<Value> {
        list.as_array().into_iter().flatten().map(|it| json!([it["key"], it["stated"], it["standard"]])).collect()
    };
    let today = figures(&entry["facts"]["departures"]);
    let unknown = figures(&departures).into_iter().filter(|departure| !today.contains(departure));
    found.extend(unknown.map(|departure| format!("the inputs do not give the departure {departure}")));
    found
}

fn is_twin(stored: &stored::Check, fresh: &Check) -> bool {
    let is_same = |a: Option<f64>, b: Option<f64>| a.zip(b).map_or(a == b, |(a, b)| is_close(a, b));
    let (value, limit) = fresh.measure.map(|measure| (measure.value, measure.limit)).unzip();
    stored.standing() == fresh.standing()
        && stored.lacks_input() == fresh.lacks_input
        && is_same(stored.value, value)
        && is_same(stored.limit, limit)
        && is_same(stored.margin, fresh.margin())
}

/// How the words of a finding misstate its figures, if they do.
fn misquoted(stored: &stored::Check, twin: &Check, rule: &Rule) -> Option<String> {
    if stored.waiver.as_ref().map(stored::Waiver::terms) != twin.waiver.as_ref().map(|waiver| waiver.terms()) {
        return Some("has a waiver that the config does not grant".to_owned());
    }
    if stored.status == Status::Pass || stored.lacks_input() {
        return None;
    }
    let quotes_measure = twin.measure.is_none_or(|measure| {
        let (value, limit) = measure.shown();
        let side = if measure.value < measure.limit { "below" } else { "above" };
        stored.message.contains(&format!(": {value} is {side} the limit of {limit}"))
    });
    let known: Vec<&str> = figures(twin.message()).collect();
    if !quotes_measure || !(rule.is_reworked() || figures(&stored.message).all(|figure| known.contains(&figure))) {
        return Some(format!("says `{}`, and the inputs give `{}`", stored.message, twin.message()));
    }
    let advice = twin.advice.as_ref().filter(|_| !rule.is_reworked())?;
    let is_asked = |value: &String| {
        advice.suggestions.iter().any(|fresh| fresh.value == *value)
            && stored.help.as_ref().is_some_and(|help| help.contains(&format!(" of {value} or ")))
    };
    (!stored.suggestions.iter().all(|suggestion| is_asked(&suggestion.value)))
        .then(|| format!("asks for other values than the inputs give: {}", advice.help.as_str()))
}

/// Why a check that has no twin today is a difference, unless the changes to the rules explain it.
fn unmatched(stored: &stored::Check, rule: &Rule, fresh: &Assessment) -> Option<String> {
    let is_measured_today = |value: f64| {
        fresh.checks.iter().filter_map(|check| check.measure).any(|measure| is_close(value, measure.value))
    };
    let of_rule = || fresh.checks.iter().filter(|check| check.rule.id == rule.id);
    let is_explained = match stored.value {
        // What is unchecked claims nothing.
        _ if stored.status == Status::Unchecked => true,
        // The first page shows no figure of these unless they fail.
        None if rule.is_reworked() => true,
        Some(_) if rule.is_reworked() && stored.status == Status::Pass && rule.is_ranked == Some(false) => true,
        Some(value) if rule.is_reworked() => is_measured_today(value),
        _ => false,
    };
    let today = of_rule().find(|check| check.load_case.as_deref() == stored.load_case.as_deref()).or(of_rule().next());
    let told = |standing: &str, figures: Option<(f64, f64)>| {
        standing.to_owned()
            + &figures.map(|(value, limit)| format!(", with {value} against {limit}")).unwrap_or_default()
    };
    let recomputed = today.map_or("there is none".to_owned(), |check| {
        format!("it is {}", told(check.standing(), check.measure.map(|measure| (measure.value, measure.limit))))
    });
    (!is_explained).then(|| {
        format!("is {}, and when recomputed {recomputed}", told(stored.standing(), stored.value.zip(stored.limit)))
    })
}

/// The rules that have not changed and that the inputs fail, of which the report has no finding.
fn left_out(spec: &Spec, fresh: &Assessment, rules: &[Rule]) -> Vec<String> {
    let is_left_out = |rule: &&Rule| {
        let stored = || spec.checks.iter().filter(|check| check.rule == rule.id);
        let today = || fresh.checks.iter().filter(|check| check.rule.id == rule.id);
        let hides_failure = today().any(|check| check.status == engine::Status::Fail)
            && stored().all(|check| check.status != Status::Fail);
        let hides_rule = stored().next().is_none() && today().any(|check| !check.lacks_input);
        !rule.is_reworked() && (hides_failure || hides_rule)
    };
    rules.iter().filter(is_left_out).map(|rule| format!("the report leaves out what {} finds", rule.id)).collect()
}

fn shown<'a>(
    check: &'a stored::Check,
    rule: &'a Rule,
    twin: Option<&Check>,
    previous: Option<&Shown>,
    fresh: &Assessment,
) -> Shown<'a> {
    let has_advice = check.help.is_some() || check.reference.is_some();
    let may_follow = check.load_case.is_some()
        && previous.is_some_and(|it| it.check.rule == check.rule && it.check.status != Status::Pass)
        && (rule.is_ranked.is_some() || twin.is_none_or(|twin| twin.advice.is_none()));
    // Only the angle of `contact/truncation` can be shown without a twin.
    let angle = fresh.calculation.as_ref().map(|it| (Bound::AtMost, it.loaded.units.unit(Kind::Angle)));
    let style = twin.and_then(|twin| twin.measure).map(|measure| (measure.bound, measure.unit)).or(angle);
    let measure = check.value.zip(check.limit).zip(style);
    Shown {
        check,
        rule,
        is_ranked: rule.is_ranked.unwrap_or_else(|| twin.is_some_and(|twin| twin.is_ranked)),
        leads_finding: has_advice || !may_follow,
        measure: measure.map(|((value, limit), (bound, unit))| Measure { value, limit, bound, unit }),
    }
}
