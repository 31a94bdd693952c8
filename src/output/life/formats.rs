//! For a person at a terminal, and as JSON.

use anstyle::Style;
use serde_json::{Value, json};

use super::result::StepwiseLife;
use crate::engine::Verdict;
use crate::output::escape::printable;
use crate::output::wording::{self, Remark};
use crate::output::{Terminal, VERSION, json, table};
use crate::series::{Greatest, WindDamage};
use crate::units::{Hours, Kind, counted, grouped, percent, significant};

fn assumptions(result: &StepwiseLife) -> impl Iterator<Item = String> {
    result.assumptions.iter().cloned().chain(wording::assumptions(&result.assessment))
}

fn lives(result: &StepwiseLife, terminal: Terminal) -> String {
    let figures = &result.figures;
    let hours = |life: Option<Hours>| life.map(|life| Kind::Time.base().show(life.0, 4)).unwrap_or_default();
    let row = |name: &str, basic| vec![name.to_owned(), hours(basic), hours(figures.with_factors(basic))];
    let mut judged = row("From every time step", figures.basic());
    if let (Some(life), Ok(required)) = (figures.adjusted(), figures.required) {
        let (life_shown, required_shown) = Kind::Time.base().show_against(life.0, required.0);
        if hours(Some(life)) == hours(Some(required)) {
            judged[2] = life_shown;
        }
        let outcome = if life >= required { "met" } else { "fail" };
        judged.extend([required_shown, percent(life.0 / required.0 - 1.0), outcome.to_owned()]);
    }
    let header = ["Fatigue life", "Basic", "Adjusted", "Required", "Margin", "Result"].map(str::to_owned).to_vec();
    let reduced = [
        ("Contact level, on reduced cases", figures.reduced.contact_level),
        ("Hand formula, on reduced cases", figures.reduced.by_hand),
    ];
    let beside = reduced.into_iter().filter(|(_, life)| life.is_some()).map(|(name, life)| row(name, life));
    let rows: Vec<Vec<String>> = [header, judged].into_iter().chain(beside).collect();
    let style = |row: usize, cell: &str| if row == 0 { terminal.bold() } else { terminal.style_of(cell) };
    table::aligned(&rows, &[1, 2, 3, 4], "  ", style) + "\n"
}

fn details(result: &StepwiseLife) -> String {
    let Some(solved) = &result.figures.solved else { return String::new() };
    let greatest = |name: &str, greatest: &Option<Greatest>, kind: Kind| {
        let Greatest { value, row, file, time } = greatest.as_ref().filter(|greatest| greatest.value > 0.0)?;
        let value = result.units.unit(kind).show(*value, 4);
        Some(vec![name.to_owned(), format!("{value}, in {file} at {} s ({row})", significant(*time, 7))])
    };
    let steps = format!("{} time steps in {}", grouped(solved.samples as f64, 15), counted(result.run_count, "file"));
    let rows = [
        result.figures.factors.ok().map(|factors| vec!["Life factors".to_owned(), significant(factors, 4)]),
        greatest("Greatest element load", &solved.element_load, Kind::Force),
        greatest("Greatest contact angle", &solved.contact_angle, Kind::Angle),
        Some(vec!["Solved".to_owned(), format!("{steps}, with the {} ring turning", result.turning_ring.word())]),
        Some(vec!["Settings".to_owned(), result.settings.clone()]),
    ];
    table::aligned(&rows.into_iter().flatten().collect::<Vec<_>>(), &[], "  ", |_, _| Style::new()) + "\n"
}

fn reason(result: &StepwiseLife) -> String {
    let open = result.assessment.checks.iter().find(|check| check.lacks_input);
    if let Some(check) = open.filter(|_| result.verdict == Verdict::Incomplete && result.questions.is_empty()) {
        return format!("the finding of {} above must be settled first", check.rule.id);
    }
    let reason = match (result.verdict, result.figures.is_met()) {
        (Verdict::Pass, _) if !result.warnings.is_empty() => "this life is met, but read the warnings",
        (Verdict::Pass, _) => "the life is met; `slewcheck check` judges all the rest",
        (_, Some(false)) => "the fatigue life is too short",
        (Verdict::Fail, _) => "the spec's inputs fail a check",
        _ => "see above for what is still open",
    };
    reason.to_owned()
}

pub fn as_human(result: &StepwiseLife, terminal: Terminal) -> String {
    let (assessment, bold) = (&result.assessment, terminal.bold());
    let about = [Some(&assessment.name), assessment.supplier.as_ref(), Some(&result.profile)];
    let about = about.into_iter().flatten().map(String::as_str).collect::<Vec<_>>().join(" · ");
    let mut text = format!("{bold}{}{bold:#}: {}\n\n", printable(&assessment.path), printable(&about));
    if result.figures.basic().is_some() {
        text += &lives(result, terminal);
    }
    text += &details(result);
    let remarks = result.remarks.iter().cloned();
    let assumed = assumptions(result).map(|assumption| format!("Assumed: {assumption}"));
    let findings: Vec<String> = wording::remarks(assessment).iter().map(Remark::line).collect();
    let questions = result.questions.iter().map(|question| format!("Open: {question}"));
    let warnings = result.warnings.iter().map(|warning| format!("Warning: {warning}"));
    let lines = remarks.chain(assumed).chain(findings).chain(warnings).chain(questions);
    text.extend(lines.map(|line| format!("  {}\n", printable(&line))));
    if let Some((factor, life)) = result.figures.experience_factor.zip(result.figures.without_experience()) {
        let (factor, life) = (significant(factor, 3), Kind::Time.base().show(life.0, 4));
        text +=
            &format!("  Proven in service: the life has an experience factor of {factor}, and is {life} without it\n");
    }
    let verdict = result.verdict.to_string();
    let colour = terminal.style_of(&verdict).effects(bold.get_effects());
    text + &format!("  Verdict: {colour}{verdict}{colour:#} ({})\n", reason(result))
}

pub fn as_json(result: &StepwiseLife) -> String {
    let (assessment, figures) = (&result.assessment, &result.figures);
    let hours = |life: Option<Hours>| life.map(|life| life.0);
    let reduced = |basic| json!({"basic": hours(basic), "adjusted": hours(figures.with_factors(basic))});
    let solved = figures.solved.as_deref();
    let greatest = |key: &str, greatest: Option<&Greatest>| {
        greatest.map(|it| json!({key: it.value, "row": it.row, "file": it.file, "time": it.time}))
    };
    let by_wind = solved.map_or(&[][..], |solved| &solved.by_wind);
    let total: f64 = by_wind.iter().map(|it| it.damage).sum();
    let share = |it: &WindDamage| json!({"use": it.purpose, "wind": it.wind, "damage": it.damage / total});
    let finding = |it: &Remark| json!({"rule": it.id, "severity": it.severity, "waived": it.is_waived(), "message": it.text, "location": it.location});
    json::line(&json!({
        "format": 1, "version": VERSION, "path": assessment.path, "name": assessment.name, "profile": result.profile,
        "settings": result.settings, "turning_ring": result.turning_ring.word(),
        "verdict": result.verdict,
        "life": {
            "basic": hours(figures.basic()), "factors": figures.factors.ok(),
            "adjusted": hours(figures.adjusted()), "required": hours(figures.required.ok()),
            "experience_factor": figures.experience_factor, "without_experience": hours(figures.without_experience()),
        },
        "contact_level": reduced(figures.reduced.contact_level),
        "hand_formula": reduced(figures.reduced.by_hand),
        "peak": greatest("element_load", solved.and_then(|solved| solved.element_load.as_ref())),
        "steepest": greatest("contact_angle", solved.and_then(|solved| solved.contact_angle.as_ref())),
        "by_wind": by_wind.iter().filter(|_| total > 0.0).map(share).collect::<Value>(),
        "files": result.run_count, "steps": solved.map_or(0, |solved| solved.samples),
        "findings": wording::remarks_by_rule(assessment).iter().map(finding).collect::<Value>(),
        "questions": result.questions, "warnings": result.warnings,
        "assumptions": assumptions(result).collect::<Value>(),
        "remarks": result.remarks,
    })) + "\n"
}
