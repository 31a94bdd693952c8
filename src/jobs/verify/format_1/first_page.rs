//! A spec's first page as 0.1.0 worded it, from the stored results.

use serde_json::{Value, json};

use super::stored::{Check, Criterion, NOT_CHECKED, Notice, Offer, Shown, Status};
use crate::units::{counted, listed, percent, shortened};

pub(super) fn first_page(offer: &Offer) -> Value {
    let (spec, findings) = (offer.spec, offer.findings());
    let with_status = |status: Status| -> Vec<Value> {
        findings
            .iter()
            .filter(|group| group[0].check.status == status)
            .map(|group| finding(group, &spec.path))
            .collect()
    };
    let problems = spec.problems.iter().map(|problem| remark("error", "invalid-spec", problem));
    let notices = spec.notices.iter().map(|notice| remark("warning", "notice", notice));
    let profile = offer.today.calculation.as_ref().map(|it| &it.profile.values);
    let about = [
        Some(spec.path.clone()),
        spec.supplier.as_ref().map(|name| format!("Supplier: {name}")),
        profile.map(|profile| format!("Profile {}: {}", profile.name, profile.title)),
    ];
    json!({
        "name": spec.name,
        "about": about.into_iter().flatten().collect::<Vec<_>>(),
        "verdict": spec.verdict,
        "reason": reason(offer),
        "criteria": offer.criteria().iter().map(criterion).collect::<Vec<_>>(),
        "findings": problems.chain(notices).chain(with_status(Status::Fail)).collect::<Vec<_>>(),
        "unchecked": with_status(Status::Unchecked),
        "waived": with_status(Status::Waived),
        "assumptions": spec.assumptions,
        "departures": spec.facts["departures"].as_array().into_iter().flatten().map(departure).collect::<Vec<_>>(),
    })
}

fn reason(offer: &Offer) -> String {
    let findings = offer.findings();
    let part = |wanted: fn(&Check) -> bool, noun: &str, state: &str| {
        let count = findings.iter().filter(|group| wanted(group[0].check)).count();
        (count > 0).then(|| format!("{}{state}", counted(count, noun)))
    };
    let parts = [
        part(|check| check.standing() == "fail", "error", ""),
        part(|check| check.standing() == "warning", "warning", ""),
        part(Check::lacks_input, "rule", " not checked"),
        part(|check| check.status == Status::Waived, "finding", " waived"),
    ];
    let parts: Vec<String> = parts.into_iter().flatten().collect();
    match offer.spec.verdict.as_str() {
        "invalid" => format!("{}, so nothing was checked", counted(offer.spec.problems.len(), "problem")),
        "template" => "valid, and not judged".to_owned(),
        _ if parts.is_empty() => "every rule that applies is met".to_owned(),
        _ => parts.join(", "),
    }
}

fn criterion(row: &Criterion) -> [String; 6] {
    let (value, limit) = row.tightest.and_then(|shown| shown.measure).map_or_else(Default::default, |measure| {
        let (value, limit) = measure.shown();
        (value, format!("{} {limit}", measure.bound.sign()))
    });
    let rule = if row.worst.status == Status::Pass { String::new() } else { row.worst.rule.clone() };
    let margin = row.margin().map(percent).unwrap_or_default();
    [row.name.to_owned(), value, limit, margin, row.worst.standing().to_owned(), rule]
}

fn remark(weight: &str, id: &str, notice: &Notice) -> Value {
    json!({"weight": weight, "rule": id, "place": notice.location.to_string(), "message": notice.message, "notes": []})
}

fn finding(group: &[Shown], path: &str) -> Value {
    let lead = group[0].check;
    let help = match (&lead.help, &lead.reference) {
        (Some(help), Some(reference)) => Some(format!("{} ({reference})", help.trim_end_matches('.'))),
        (None, Some(reference)) if !lead.lacks_input() => Some(format!("see {reference}")),
        (help, _) => help.clone(),
    };
    let place = match &lead.location {
        _ if lead.lacks_input() => String::new(),
        place if place.file == path => format!("line {}", place.line),
        place => format!("{}, line {}", place.file, place.line),
    };
    let notes = [lead.waiver.as_ref().map(|waiver| waiver.terms()), likewise(&group[1..]), help];
    json!({
        "weight": lead.severity.name(),
        "rule": lead.rule,
        "place": place,
        "message": lead.message.trim_start_matches(NOT_CHECKED).replace("the spec does not state", "not stated:"),
        "notes": notes.into_iter().flatten().collect::<Vec<_>>(),
    })
}

fn likewise(others: &[Shown]) -> Option<String> {
    const NAMED: usize = 5;
    let name = |Shown { check, .. }: &Shown| {
        let margin = check.margin.map(|margin| format!(" ({})", percent(margin))).unwrap_or_default();
        format!("\"{}\"{margin}", shortened(check.load_case.as_deref().unwrap_or_default()))
    };
    let more = (others.len() > NAMED).then(|| format!("{} more", others.len() - NAMED));
    (!others.is_empty())
        .then(|| format!("also under {}", listed(others.iter().take(NAMED).map(name).chain(more), "and")))
}

fn departure(departure: &Value) -> String {
    let [key, stated, standard] =
        ["key", "stated", "standard"].map(|part| departure[part].as_str().unwrap_or_default());
    let way = if departure["lenient"] == true { ", and is more lenient" } else { "" };
    format!("{key} is {stated} in place of {standard}{way}")
}
