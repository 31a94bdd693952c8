//! What 0.1.0 wrote on a first page and in the comparison, from the embedded results.

use serde_json::{Value, json};

use crate::document::{Log, read_document};
use crate::input::{Bundle, Sources};
use crate::jobs::verify::figures::{Figure, figures, rounded};
use crate::jobs::verify::intact::{check_shown_in, verdict_reason};
use crate::jobs::verify::stored::{Cell, Check, Notice, Spec, Waiver, columns, is_column_of, items, text};

const PROFILE_TITLES: [&str; 4] = [
    "DG03 2009, as applied by Keller and Guo",
    "DG03 draft 2000",
    "ANSI/ABMA 11-1990, as given by NTN",
    "Dominik, SAE 841121",
];

/// All of a first page but its table of criteria. `shown` is the page's text, and `profile` what it says of that.
pub(super) fn rebuild(spec: &Spec, shown: &str, profile: Option<String>) -> Value {
    let findings = findings(spec, shown);
    let with_status = |status: &str| -> Vec<Value> {
        findings.iter().filter(|group| group[0].status == status).map(|group| finding(group, &spec.path)).collect()
    };
    let remark = |weight: &str, id: &str, it: &Notice| json!({"weight": weight, "rule": id, "place": it.location.to_string(), "message": it.message, "notes": []});
    let problems = spec.problems.iter().map(|problem| remark("error", "invalid-spec", problem));
    let notices = spec.notices.iter().map(|notice| remark("warning", "notice", notice));
    let profile = spec.profile.as_ref().map(|name| {
        let titles =
            PROFILE_TITLES.iter().flat_map(|it| [format!("{name}: {it}"), format!("{name}: {name}, after {it}")]);
        format!("Profile {}", titles.into_iter().find(|title| Some(title) == profile.as_ref()).unwrap_or(name.clone()))
    });
    let about = [Some(spec.path.clone()), spec.supplier.as_ref().map(|name| format!("Supplier: {name}")), profile];
    let departures = items(&spec.facts["departures"]).iter().map(|it| {
        let way = if it["lenient"] == true { ", and is more lenient" } else { "" };
        format!("{} is {} in place of {}{way}", text(&it["key"]), text(&it["stated"]), text(&it["standard"]))
    });
    let mut part = json!({
        "name": spec.name,
        "about": about.into_iter().flatten().collect::<Value>(),
        "verdict": spec.verdict,
        "findings": problems.chain(notices).chain(with_status("fail")).collect::<Value>(),
        "unchecked": with_status("unchecked"),
        "waived": with_status("waived"),
        "assumptions": spec.assumptions,
        "departures": departures.collect::<Value>(),
    });
    part["reason"] = verdict_reason(&part, spec, 0).into();
    part
}

/// Each is a check and the load cases that fare likewise, the gravest first.
fn findings<'a>(spec: &'a Spec, shown: &str) -> Vec<&'a [Check]> {
    let follows = |before: &Check, check: &Check| {
        // A company's rule may have no advice, and then only the page tells where its next test starts.
        let is_listed = || before.message != check.message && shown.contains(&check.finding());
        let has_advice = check.help.is_some() || check.reference.is_some();
        before.rule == check.rule && !check.passes() && check.load_case.is_some() && !has_advice && !is_listed()
    };
    let mut findings: Vec<&[Check]> = spec.checks.chunk_by(follows).filter(|group| !group[0].passes()).collect();
    findings.sort_by_key(|group| ["error", "warning"].map(|severity| group[0].severity != severity));
    findings
}

fn finding(group: &[Check], path: &str) -> Value {
    let lead = &group[0];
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
    let notes: Value = [lead.waiver.as_ref().map(terms), likewise(&group[1..]), help].into_iter().flatten().collect();
    json!({"weight": lead.severity, "rule": lead.rule, "place": place, "message": lead.finding(), "notes": notes})
}

fn terms(waiver: &Waiver) -> String {
    format!("waived until {} by {}: {}", waiver.expires, waiver.approved_by, waiver.reason)
}

fn likewise(others: &[Check]) -> Option<String> {
    const NAMED: usize = 5;
    let name = |check: &Check| {
        let name = check.load_case.as_deref().unwrap_or_default().trim();
        let name = name.char_indices().nth(80).map_or(name.to_owned(), |(end, _)| format!("{}…", &name[..end]));
        format!("\"{name}\"{}", check.margin.map(|margin| format!(" ({})", percent(margin))).unwrap_or_default())
    };
    let mut names: Vec<String> = others.iter().take(NAMED).map(name).collect();
    names.extend((others.len() > NAMED).then(|| format!("{} more", others.len() - NAMED)));
    let last = names.pop()?;
    Some(if names.is_empty() {
        format!("also under {last}")
    } else {
        format!("also under {} and {last}", names.join(", "))
    })
}

fn percent(margin: f64) -> String {
    let size = rounded(100.0 * margin.abs(), if margin.abs() < 0.1 { 2 } else { 3 });
    let mut digits = size.to_string();
    if size >= 1e4 {
        (1..digits.len()).rev().skip(2).step_by(3).for_each(|at| digits.insert(at, ','));
    }
    format!("{}{digits} %", if margin < 0.0 { '-' } else { '+' })
}

/// The texts that were read from the page, and that 0.1.0 did not write so.
pub(super) fn foreign_texts(content: &Value, specs: &[Spec], bundle: &Bundle) -> Vec<String> {
    let mut wrong: Vec<String> = Vec::new();
    let columns = columns(content);
    for (part, spec) in items(&content["specs"]).iter().zip(specs) {
        for row in items(&part["criteria"]) {
            let is_rounded_correctly =
                |check| (1..=2).all(|cell| is_rounded_correctly(&figures(text(&row[cell]))[0], check, cell == 2));
            wrong.extend(
                check_shown_in(row, spec).filter(|check| !is_rounded_correctly(check)).map(|_| row.to_string()),
            );
        }
        let cells = columns.iter().filter(|column| is_column_of(column, spec)).flatten();
        wrong.extend(cells.filter(|cell| !is_cell_correct(cell, part, spec)).map(|cell| cell.text.to_owned()));
    }
    let mut known: Vec<String> = Vec::new();
    for spec in specs {
        known.push(spec.path.clone());
        known.extend(spec.problems.iter().map(|it| format!("{}: error invalid-spec: {}", it.location, it.message)));
        known.extend(spec.notices.iter().map(|it| format!("{}: warning notice: {}", it.location, it.message)));
        for check in spec.checks.iter().filter(|check| !check.passes()) {
            known.push(format!("{} fails {}", spec.path, check.rule));
            known.extend(check.waiver.as_ref().map(terms));
            known.extend(check.message.split('`').skip(1).step_by(2).map(str::to_owned));
        }
    }
    let policy: Vec<&str> = items(&content["policy"]).iter().map(text).collect();
    let configured = config_texts(bundle, &mut known);
    known.sort_by_key(|text| std::cmp::Reverse(text.len()));
    let lines = items(&content["comparison"]["notes"]).iter().map(text).chain(policy.iter().copied());
    wrong.extend(lines.filter(|line| !claims_nothing(line.trim_start_matches("Warning: "), &known)).map(str::to_owned));
    if configured.iter().any(|rule| !policy.iter().any(|line| line.contains(rule))) {
        wrong.push(format!("Config: {}", policy.join("; ")));
    }
    wrong
}

/// Adds all that a page may quote from the config to `known`, and gives what it must say of each rule with a severity.
fn config_texts(bundle: &Bundle, known: &mut Vec<String>) -> Vec<String> {
    let Some(name) = &bundle.config else { return Vec::new() };
    let mut sources = Sources::default();
    let Some(config) = read_document(name.as_ref(), None, bundle, &mut sources, &mut Log::default()) else {
        return Vec::new();
    };
    for waiver in config.get("waivers").map_or(&[][..], |it| it.items()) {
        known.push(sources.locate(waiver.span).to_string());
        known.extend(["rule", "expires"].iter().filter_map(|key| Some(waiver.get(key)?.text()?.to_owned())));
    }
    let severities = config.get("severity").map_or(&[][..], |it| it.entries());
    let configured = severities.iter().map(|it| match it.value.text().unwrap_or_default().trim().to_lowercase() {
        off if off == "off" => it.key.to_string(),
        severity => format!("{} ({severity})", it.key),
    });
    let configured: Vec<String> = configured.collect();
    known.extend(configured.iter().chain([name]).cloned());
    configured
}

/// Whether `text` has no figure and no word of a verdict, but for those in the `known` texts.
pub(super) fn claims_nothing(text: &str, known: &[String]) -> bool {
    let rest = known.iter().fold(text.to_owned(), |rest, known| rest.replace(known, " "));
    figures(&rest).is_empty() && verdict_words(&rest).next().is_none()
}

/// The words of a text by which a reader would tell how a bearing fares.
pub(super) fn verdict_words(text: &str) -> impl Iterator<Item = &'static str> + use<> {
    let text = text.to_lowercase();
    let words = [
        "verdict",
        "pass",
        "fail",
        "incomplete",
        "invalid",
        "waived",
        "unchecked",
        "error",
        "warning",
        "approv",
        "certif",
    ];
    words.into_iter().filter(move |word| text.contains(word))
}

/// Value and limit have three digits, or as many as tell them apart. A limit of up to five keeps them.
fn is_rounded_correctly(figure: &Figure, check: &Check, is_limit: bool) -> bool {
    let [values, limits] = [check.value, check.limit].map(|it| figure.in_own_unit(it.unwrap_or_default()));
    values.into_iter().zip(limits).any(|(value, limit)| {
        let least = if rounded(limit, 5) == rounded(limit, 10) { 5 } else { 0 };
        let order = |a: f64, b: f64| if (a - b).abs() <= 1e-9 * b.abs() { None } else { a.partial_cmp(&b) };
        let is_truthful =
            |&digits: &usize| order(rounded(value, digits), rounded(limit, least.max(digits))) == order(value, limit);
        let digits = (3..12).find(is_truthful).unwrap_or(12);
        is_rounded(figure, if is_limit { limit } else { value }, if is_limit { least.max(digits) } else { digits })
    })
}

/// A value halfway between two roundings may have gone either way.
fn is_rounded(figure: &Figure, value: f64, digits: usize) -> bool {
    [1.0 - 1e-12, 1.0 + 1e-12].iter().any(|nudge| figure.number == rounded(value * nudge, digits))
}

fn is_cell_correct(cell: &Cell, part: &Value, spec: &Spec) -> bool {
    let is_rating =
        |figure: &Figure, rating: f64| figure.in_own_unit(rating).iter().any(|it| is_rounded(figure, *it, 3));
    let (computed, claimed) = (spec.fact("rating.dynamic"), spec.fact("claims.dynamic_rating"));
    let is_claim = cell.label.ends_with("claimed");
    match (cell.role, &figures(cell.text)[..]) {
        ("rating of format 1", []) => cell.text.is_empty(),
        ("rating of format 1", [rating, gap @ ..]) => {
            let is_gap = |gap: &Figure| claimed.zip(computed).is_some_and(|(a, b)| gap.is_margin(a / b - 1.0));
            (if is_claim { claimed } else { computed }).is_some_and(|it| is_rating(rating, it))
                && gap.iter().all(is_gap)
        }
        ("criterion of format 1", shown) => {
            let Some(row) = items(&part["criteria"]).iter().find(|row| row[0] == cell.label) else {
                return cell.text.is_empty();
            };
            match (check_shown_in(row, spec), shown) {
                (Some(check), [_, value]) => {
                    cell.text.starts_with(&format!("{}, {} (", text(&row[4]), text(&row[3])))
                        && is_rounded_correctly(value, check, false)
                }
                (check, _) => check.is_none() && row[4] == cell.text,
            }
        }
        _ => true,
    }
}
