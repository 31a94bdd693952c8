//! Whether a report is as it was written: its page is its content, and that content is what its results say.
//!
//! Nothing here calculates or calls the code that words today's reports, so no later change can make a report look edited.

use serde_json::Value;

use super::figures::{Figure, TOLERANCE, figures, from_first_difference, states};
use super::markup;
use super::stored::{Cell, Check, Spec, abbreviates, columns, is_column_of, items, steps, text, texts};
use crate::output::report::{self, Embedded};
use crate::units::shortened;

const ALL_RULES_MET: &str = "every rule that applies is met";

/// The first line on which the page is not its format's template filled with its content.
pub(super) fn compare_with_template(page: &str, embedded: &Embedded) -> Result<(), String> {
    let expected = report::draw(embedded.format, &embedded.content)
        .map_err(|reason| format!("the page cannot be drawn again: {reason}"))?;
    // Editors and commit hooks trim lines and ends of files, which changes nothing that anyone sees.
    let lines = |text| {
        let numbered = (1..).zip(str::lines(text).map(str::trim_ascii_end));
        numbered.filter(|(_, line)| !line.is_empty()).chain([(0, "<(the end)>")])
    };
    lines(page).zip(lines(&expected)).find(|(a, b)| a.1 != b.1).map_or(Ok(()), |((number, found), (_, wanted))| {
        let [found, wanted] = from_first_difference(found, wanted);
        Err(format!("line {number} of the page reads `{found}`, and the embedded data gives `{wanted}`"))
    })
}

/// One sentence for each part of the content that the embedded results and inputs do not give. Only for 0.1.0 and 0.2.0,
/// whose reports have no checksum. `specs` are in the page's order.
pub(super) fn edits(embedded: &Embedded, specs: &[&Spec]) -> Vec<String> {
    let content = &embedded.content;
    let mut edits = first_page_edits(content, specs);
    edits.extend(provenance(content, embedded).into_iter().map(not_in_data));
    for (part, spec) in items(&content["specs"]).iter().zip(specs) {
        let shown = [heading(part, spec), findings(part, spec), later_pages(part, spec)].concat();
        let found = shown.into_iter().map(not_in_data).chain(omissions(part, spec)).chain(contradictions(spec));
        edits.extend(found.map(|edit| format!("{}: {edit}", spec.path)));
    }
    edits
}

/// The verdicts, criteria and cells of the comparison that the embedded results do not give. For every format.
pub(super) fn first_page_edits(content: &Value, specs: &[&Spec]) -> Vec<String> {
    let parts = items(&content["specs"]);
    if parts.len() != specs.len() {
        return vec!["the page does not have one part for each spec".to_owned()];
    }
    let mut edits = Vec::new();
    for (part, spec) in parts.iter().zip(specs) {
        let headline = [("name", &spec.name), ("verdict", &spec.verdict)].into_iter();
        let headline = headline.filter(|(key, stored)| part[key] != **stored).map(|(key, _)| line(&part[key]));
        let shown = headline.chain(rejected(&part["criteria"], |row| is_criterion(row, spec))).map(not_in_data);
        let markup = items(&part["plots"]).iter().filter_map(|plot| markup::require_plot(text(plot)).err());
        edits.extend(shown.chain(markup).map(|edit| format!("{}: {edit}", spec.path)));
    }
    edits.extend(content["comparison"]["plot"].as_str().and_then(|plot| markup::require_plot(plot).err()));
    for (place, column) in (1..).zip(columns(content)) {
        let offers = parts.iter().zip(specs).filter(|(_, spec)| is_column_of(&column, spec));
        let wrong_cells = |(part, spec): (&Value, &&Spec)| -> Vec<&Cell> {
            column.iter().filter(|cell| !is_cell_correct(cell, place, part, spec)).collect()
        };
        let wrong = offers.map(wrong_cells).min_by_key(Vec::len).unwrap_or_else(|| column.iter().take(1).collect());
        edits.extend(wrong.iter().map(|cell| not_in_data(format!("{}: {}", cell.label, cell.text))));
    }
    edits
}

fn not_in_data(shown: String) -> String {
    format!("the page reads `{}`, which the embedded data does not give", shortened(&shown))
}

fn line(value: &Value) -> String {
    texts(value).join(" | ")
}

fn rejected(list: &Value, is_true: impl Fn(&Value) -> bool) -> Vec<String> {
    items(list).iter().filter(|item| !is_true(item)).map(line).collect()
}

fn provenance(content: &Value, embedded: &Embedded) -> Vec<String> {
    let is_input = |shown: &Value| {
        let mut inputs = embedded.bundle.inputs.iter().filter(|input| texts(shown).contains(&input.name.as_str()));
        inputs.any(|input| input.sha256.as_deref().is_none_or(|hash| texts(shown).contains(&hash)))
    };
    let mut wrong = rejected(&content["inputs"], is_input);
    if content["version"] != *embedded.version || content["date"].as_str() != embedded.bundle.date.as_deref() {
        wrong.push(format!("slewcheck {}, as of {}", text(&content["version"]), content["date"]));
    }
    wrong
}

/// The supplier, the profile and the words beside the verdict.
fn heading(part: &Value, spec: &Spec) -> Vec<String> {
    let is_true = |line: &str| match line.split_once(' ') {
        Some(("Supplier:", name)) => Some(name) == spec.supplier.as_deref(),
        Some(("Profile", rest)) => {
            spec.profile.as_ref().is_some_and(|name| rest == name || rest.starts_with(&format!("{name}: ")))
        }
        _ => true,
    };
    let mut wrong = rejected(&part["about"], |line| *line == spec.path || is_true(text(line)));
    // The results do not say how many rules are off.
    let shown = text(&part["reason"]);
    let is_count_of_off = |words: &&str| matches!(words.split_once(' '), Some((_, "rule off" | "rules off")));
    let counts: Vec<&str> = shown.split(", ").filter(|words| !is_count_of_off(words)).collect();
    let counts = if counts.is_empty() { ALL_RULES_MET.to_owned() } else { counts.join(", ") };
    if (0..=possible_waived_doubts(spec)).all(|doubts| counts != verdict_reason(part, spec, doubts)) {
        wrong.push(shown.to_owned());
    }
    wrong
}

/// A waived doubt still counts as not checked, and the results do not tell it from another waived finding without figures.
fn possible_waived_doubts(spec: &Spec) -> usize {
    spec.checks.iter().filter(|check| check.waiver.is_some() && check.value.is_none()).count()
}

/// What 0.1.0 and 0.2.0 wrote beside the verdict, given the findings that `part` lists.
pub(super) fn verdict_reason(part: &Value, spec: &Spec, waived_doubts: usize) -> String {
    let counted = |count: usize, noun: &str| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
    let checks_of =
        |finding: &Value| spec.checks.iter().filter(|check| finding["rule"] == check.rule).collect::<Vec<_>>();
    let failed = |weight: &str| {
        items(&part["findings"]).iter().filter(|it| it["weight"] == weight && !checks_of(it).is_empty()).count()
    };
    let lacks_input =
        |it: &&Value| checks_of(it).iter().any(|check| check.lacks_input() && it["message"] == check.finding());
    let waived = items(&part["waived"]);
    let not_checked = items(&part["unchecked"]).len() + waived.iter().filter(lacks_input).count() + waived_doubts;
    let counts = [
        (failed("error"), "error", ""),
        (failed("warning"), "warning", ""),
        (not_checked, "rule", " not checked"),
        (waived.len(), "finding", " waived"),
    ];
    let counts = counts.into_iter().filter(|(count, ..)| *count > 0);
    let counts: Vec<String> = counts.map(|(count, noun, state)| counted(count, noun) + state).collect();
    match spec.verdict.as_str() {
        "invalid" => format!("{}, so nothing was checked", counted(spec.problems.len(), "problem")),
        "template" => "valid, and not judged".to_owned(),
        _ if counts.is_empty() => ALL_RULES_MET.to_owned(),
        _ => counts.join(", "),
    }
}

fn findings(part: &Value, spec: &Spec) -> Vec<String> {
    let is_finding = |shown: &Value| {
        let is_notice = spec.problems.iter().chain(&spec.notices).any(|notice| shown["message"] == notice.message);
        is_notice || spec.checks_of(text(&shown["rule"])).any(|check| is_finding_of(shown, check))
    };
    let lists = ["findings", "unchecked", "waived"];
    let mut wrong: Vec<String> = lists.iter().flat_map(|list| rejected(&part[list], is_finding)).collect();
    wrong.extend(rejected(&part["assumptions"], |shown| spec.assumptions.iter().any(|stored| shown == stored)));
    wrong
}

fn is_finding_of(shown: &Value, check: &Check) -> bool {
    let notes = line(&shown["notes"]);
    let help = check.help.iter().map(|help| help.trim_end_matches('.'));
    let waiver = check.waiver.iter().flat_map(|it| [it.reason.as_str(), &it.approved_by, &it.expires]);
    !check.passes()
        && shown["weight"] == check.severity
        && shown["message"] == check.finding()
        && help.chain(waiver).all(|words| notes.contains(words))
}

/// The check whose value, limit and margin a criterion's row shows.
pub(super) fn check_shown_in<'a>(row: &Value, spec: &'a Spec) -> Option<&'a Check> {
    let is_shown = |check: &&Check| {
        states(text(&row[1]), check.value, |figure, value| figure.is_value(value))
            && states(text(&row[2]), check.limit, |figure, limit| figure.is_value(limit))
            && states(text(&row[3]), check.margin, |figure, margin| figure.is_margin(margin))
            && has_correct_sign(text(&row[2]), check)
            && (check.passes() || row[4] != "pass")
    };
    spec.checks.iter().filter(|check| check.value.is_some()).find(is_shown)
}

fn has_correct_sign(limit: &str, check: &Check) -> bool {
    let excess = check.value.zip(check.limit).map(|(value, limit)| value - limit);
    let product = excess.zip(check.margin).map_or(0.0, |(excess, margin)| excess * margin);
    product == 0.0 || limit.starts_with(if product > 0.0 { '≥' } else { '≤' })
}

fn is_criterion(row: &Value, spec: &Spec) -> bool {
    let (result, rule) = (text(&row[4]), text(&row[5]));
    let has_figures = (1..=3).any(|cell| !text(&row[cell]).is_empty());
    let has_result = match result {
        "pass" if rule.is_empty() => true,
        "off" => spec.checks_of(rule).next().is_none(),
        _ => spec.checks_of(rule).any(|check| check.result() == result),
    };
    has_result && (!has_figures || check_shown_in(row, spec).is_some())
}

fn later_pages(part: &Value, spec: &Spec) -> Vec<String> {
    let is_step = |step: &&Value| {
        let Some(result) = figures(text(&step["result"])).first().map(|figure| figure.number) else { return true };
        let converted = Some(text(&step["converted"])).filter(|converted| !converted.is_empty());
        spec.fact(text(&step["fact"])).is_none_or(|fact| (result - fact).abs() <= TOLERANCE * fact.abs())
            && converted.is_none_or(|it| states(it, Some(result), |figure, value| figure.is_near(value, 6, 1e-5)))
    };
    let is_bar = |label: &String| match label.split_once(" %, ").filter(|_| label.starts_with(['+', '-'])) {
        Some((_, result)) => {
            let has_margin =
                |check: &Check| check.margin.zip(figures(label).first()).is_some_and(|(m, it)| it.is_margin(m));
            let results = items(&part["criteria"]).iter().map(|row| text(&row[4]));
            let is_known = results.chain(spec.checks.iter().map(Check::result)).any(|known| known == result);
            is_known && spec.checks.iter().any(|check| has_margin(check) && (check.passes() || result != "pass"))
        }
        None => true,
    };
    let mut wrong = rejected(&part["checks"], |row| spec.checks_of(text(&row[0])).any(|check| is_row_of(row, check)));
    wrong.extend(items(&part["sections"]).iter().flat_map(steps).filter(|step| !is_step(step)).map(line));
    wrong.extend(markup::labels(text(&part["plots"][0])).into_iter().filter(|label| !is_bar(label)));
    // The other edition's results are not embedded, but its verdict follows from its errors.
    let (verdicts, errors) = (&part["edition"][1], &part["edition"][2]);
    if verdicts.is_array() && (verdicts[1] != spec.verdict || (verdicts[2] == "fail") == (errors[2] == "none")) {
        wrong.push(line(verdicts));
    }
    wrong
}

fn is_row_of(row: &Value, check: &Check) -> bool {
    let is_near = |figure: &Figure, value| figure.is_near(value, 5, TOLERANCE);
    row[5] == check.result()
        && states(text(&row[2]), check.value, is_near)
        && states(text(&row[3]), check.limit, is_near)
        && states(text(&row[4]), check.margin, |figure, margin| figure.is_margin(margin))
}

/// Rules with a finding that the page does not show.
fn omissions(part: &Value, spec: &Spec) -> Vec<String> {
    let is_left_out = |check: &&Check| {
        let mut findings = ["findings", "unchecked", "waived"].iter().flat_map(|list| items(&part[list]));
        let (criteria, listed) = (items(&part["criteria"]), items(&part["checks"]));
        !(listed.is_empty() || listed.iter().any(|row| row[0] == check.rule && is_row_of(row, check)))
            || (!check.passes() && !findings.any(|finding| finding["rule"] == check.rule))
            || (check.result() == "fail" && criteria.iter().all(|row| row[4] != "fail"))
    };
    let worst_of_each_rule = spec.checks.chunk_by(|a, b| a.rule == b.rule).map(|checks| &checks[0]);
    worst_of_each_rule
        .filter(is_left_out)
        .map(|check| format!("the page leaves out what {} finds", check.rule))
        .collect()
}

/// Where the embedded results do not follow from each other.
fn contradictions(spec: &Spec) -> Vec<String> {
    let may_be_in_doubt = spec.verdict == "incomplete" && possible_waived_doubts(spec) > 0;
    let verdict = if spec.checks.iter().any(|check| check.result() == "fail") {
        "fail"
    } else if may_be_in_doubt || spec.checks.iter().any(Check::lacks_input) {
        "incomplete"
    } else {
        "pass"
    };
    let is_misquoted = |check: &&Check| {
        let is_quoted = |value: f64| figures(&check.message).iter().any(|figure| figure.is_value(value));
        let margin = check.value.zip(check.limit).map(|(value, limit)| ((value - limit) / limit).abs());
        let is_off = |(a, b): (f64, f64)| (a - b.abs()).abs() > 2.0 * TOLERANCE * (1.0 + a);
        margin.zip(check.margin).is_some_and(is_off)
            || (check.message.contains(" the limit of ") && !check.value.into_iter().chain(check.limit).all(is_quoted))
    };
    let misquoted = spec.checks.iter().filter(is_misquoted);
    let misquoted = misquoted.map(|check| format!("the embedded figures of {} contradict each other", check.rule));
    let wrong_verdict = (!spec.checks.is_empty() && verdict != spec.verdict)
        .then(|| format!("the embedded checks give the verdict {verdict}, and not {}", spec.verdict));
    wrong_verdict.into_iter().chain(misquoted).collect()
}

/// `part` is the offer's own part of the content. What is offered is not among the results, and is left to `agreement`.
fn is_cell_correct(cell: &Cell, place: usize, part: &Value, spec: &Spec) -> bool {
    let criteria = items(&part["criteria"]);
    let shown = figures(cell.text);
    match (cell.role, cell.label) {
        ("verdict", _) => cell.text == spec.verdict && cell.result == cell.text,
        _ if cell.text.is_empty() => true,
        ("heading", "Supplier") => abbreviates(cell.text, spec.supplier.as_deref().unwrap_or_default()),
        ("heading", "Profile") => Some(cell.text) == spec.profile.as_deref(),
        ("heading", "Rank") => shown.iter().all(|rank| rank.number == place as f64),
        ("result", name) => {
            cell.result == cell.text && criteria.iter().any(|row| row[0] == name && row[4] == cell.text)
        }
        // From format 3 on, it may be that of an estimate, which no criterion shows.
        ("weakest", _) if part["conclusions"].is_array() && spec.verdict != "pass" => true,
        ("weakest", _) => {
            let (margin, name) = cell.text.split_once(", ").unwrap_or_default();
            let is_weaker = |row: &Value| {
                figures(text(&row[3])).first().zip(shown.first()).is_some_and(|(a, b)| a.number < b.number)
            };
            // A criterion's second row has no name.
            let named = criteria.iter().skip_while(|row| text(&row[0]).to_lowercase() != name);
            let mut rows = named.enumerate().take_while(|(index, row)| *index == 0 || row[0] == "");
            rows.any(|(_, row)| row[3] == margin) && !criteria.iter().any(|row| row[4] == "pass" && is_weaker(row))
        }
        ("figure", label) => spec.checks_of(label.split(", ").next().unwrap_or_default()).any(|check| {
            let is_value = shown.first().zip(check.value).is_some_and(|(figure, value)| figure.is_value(value));
            let is_margin = |figure: &Figure| check.margin.is_some_and(|margin| figure.is_margin(margin));
            let result = if check.passes() { "" } else { check.result() };
            is_value && shown[1..].iter().all(is_margin) && cell.result == result
        }),
        _ => true,
    }
}
