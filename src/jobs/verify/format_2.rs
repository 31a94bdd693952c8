//! Format 2 embeds its page's content. So any later release can draw the whole page again, and can hold each piece of
//! that content to what it computes.

use serde_json::{Value, json};

use super::markup::{self, PLOT};
use super::outcome::Outcome;
use super::repeats::without_repeats;
use super::values::{Additions, differences, figures, from_first_difference, mismatch, verdict_words};
use crate::output::json::SpecEntry;
use crate::output::report::{self, Audit, Embedded};
use crate::units::shortened;

/// The parts of the content that a later release may word or draw otherwise for the same result.
const WORDED: [&str; 10] =
    ["about", "message", "notes", "place", "assumptions", "policy", "plots", "title", "source", "formula"];
/// The lists in which a later release's additions are told, since a reader would miss them.
const TOLD: [&str; 6] = ["criteria", "findings", "unchecked", "waived", "departures", "policy"];
/// The lists that come from the inputs alone, so that no release adds to them.
const FIXED: [&str; 3] = ["specs", "inputs", "cells"];

/// A report of this very version is what its inputs give, to the letter.
pub(super) fn hold_own(page: &str, embedded: &Embedded, audit: &Audit, outcome: &mut Outcome) {
    let Some(fresh) = content(embedded, audit, outcome) else { return };
    let stored = without_repeats(&embedded.content, audit);
    hold_page(page, if stored == embedded.content { &fresh } else { &embedded.content }, outcome);
    outcome.differences.extend(differences("results", &embedded.results, &results(audit), Additions::Differ));
    outcome.differences.extend(differences("content", &stored, &fresh, Additions::Differ));
}

/// Of an earlier release, every figure and result must be today's. What has been reworded or added since is told.
pub(super) fn hold_earlier(page: &str, embedded: &Embedded, audit: &Audit, outcome: &mut Outcome) {
    let Some(mut fresh) = content(embedded, audit, outcome) else { return };
    fresh["version"] = json!(embedded.version);
    let fresh_results = results(audit);
    for (index, today) in audit.assessments.iter().enumerate() {
        let stored = &embedded.results[index];
        outcome.hold_verdict(stored["verdict"].as_str().unwrap_or("none"), &embedded.version, today);
        let facts = &fresh_results[index]["facts"];
        outcome.differences.extend(differences(&today.path, &stored["facts"], facts, Additions::AreAllowed));
    }
    hold_page(page, &embedded.content, outcome);
    hold_content("content", &without_repeats(&embedded.content, audit), &fresh, outcome);
    let specs = embedded.content["specs"].as_array().into_iter().flatten();
    let plots = specs.flat_map(|spec| spec["plots"].as_array().into_iter().flatten());
    outcome.differences.extend(plots.filter_map(|plot| is_a_plot(plot.as_str().unwrap_or_default()).err()));
}

fn results(audit: &Audit) -> Value {
    json!(audit.assessments.iter().map(SpecEntry::from).collect::<Vec<_>>())
}

fn content(embedded: &Embedded, audit: &Audit, outcome: &mut Outcome) -> Option<Value> {
    report::content(audit, &embedded.bundle, &embedded.show).map_err(|reason| outcome.differs(reason)).ok()
}

/// Finds the first line on which the page is not the one that `content` gives.
fn hold_page(page: &str, content: &Value, outcome: &mut Outcome) {
    let expected = match report::draw(2, content) {
        Ok(expected) => expected,
        Err(reason) => return outcome.differs(format!("the page cannot be drawn again: {reason}")),
    };
    // Editors and commit hooks trim lines and ends of files, which changes nothing that anyone sees.
    let lines = |text| {
        let numbered = (1..).zip(str::lines(text).map(str::trim_ascii_end));
        numbered.filter(|(_, line)| !line.is_empty()).chain([(0, "<(the end)>")])
    };
    if let Some(((number, found), (_, wanted))) = lines(page).zip(lines(&expected)).find(|(a, b)| a.1 != b.1) {
        let [found, wanted] = from_first_difference(found, wanted);
        outcome.differs(format!("line {number} of the page reads `{found}`, and the inputs give `{wanted}`"));
    }
}

/// A plot is the only content that is not escaped.
fn is_a_plot(svg: &str) -> Result<(), String> {
    let document = markup::parse(&format!("<!DOCTYPE html><figure>{svg}</figure>"))?;
    let body = markup::children(document.root_element(), "body").next().ok_or("a plot is damaged")?;
    let figure = body.child_elements().next().filter(|_| body.children().count() == 1).ok_or("a plot is damaged")?;
    let is_all_in_frame =
        svg.starts_with("<svg") && svg.trim_end().ends_with("</svg>") && figure.child_elements().count() == 1;
    let plot = figure.child_elements().next().filter(|_| is_all_in_frame).ok_or("a plot is damaged")?;
    markup::only(&PLOT, plot)
}

/// `path` ends in the key that the value, or the list that it is in, stands under.
fn hold_content(path: &str, stored: &Value, fresh: &Value, outcome: &mut Outcome) {
    let key = path.rsplit('.').next().unwrap_or_default();
    match (stored, fresh) {
        _ if stored == fresh => {}
        (Value::Object(old), Value::Object(new)) if old.keys().eq(new.keys()) => {
            old.keys().for_each(|key| hold_content(&format!("{path}.{key}"), &stored[key], &fresh[key], outcome));
        }
        (Value::Array(old), Value::Array(new)) if FIXED.contains(&key) && old.len() == new.len() => {
            old.iter().zip(new).for_each(|(old, new)| hold_content(path, old, new, outcome));
        }
        (Value::Array(old), Value::Array(new)) if !FIXED.contains(&key) => hold_list(path, old, new, outcome),
        // A verdict's reason counts findings, and each of those is held or told.
        (Value::String(old), Value::String(new))
            if key == "reason" || (WORDED.contains(&key) && says_no_more(old, new)) =>
        {
            if key != "plots" {
                outcome.notes.push(format!("Where the report says `{old}`, today's says `{new}`."));
            }
        }
        _ => outcome.differs(mismatch(path, stored, fresh)),
    }
}

/// Every stored item must be among the fresh ones, in their order. A row of cells keeps its length.
fn hold_list(path: &str, stored: &[Value], fresh: &[Value], outcome: &mut Outcome) {
    let is_told = TOLD.iter().any(|key| path.ends_with(key));
    let attempt = |old: &Value, new: &Value| {
        let mut trial = Outcome::default();
        match old {
            Value::Array(_) if old != new => return None,
            _ => hold_content(path, old, new, &mut trial),
        }
        trial.differences.is_empty().then_some(trial.notes)
    };
    let (mut rest, mut added) = (fresh, Vec::new());
    for old in stored {
        let same = rest.iter().position(|new| new == old).map(|at| (at, Vec::new()));
        match same.or_else(|| rest.iter().enumerate().find_map(|(at, new)| Some((at, attempt(old, new)?)))) {
            Some((at, notes)) => {
                outcome.notes.extend(notes);
                added.extend(&rest[..at]);
                rest = &rest[at + 1..];
            }
            None => {
                outcome.differs(format!("{path} has {}, which the inputs do not give", shortened(&old.to_string())))
            }
        }
    }
    let added = added.into_iter().chain(rest).filter(|_| is_told);
    outcome.notes.extend(added.map(|new| format!("Today's report also has, under {path}: {new}")));
}

/// Whether `old` has no figure and no word of a verdict that `new` lacks.
fn says_no_more(old: &str, new: &str) -> bool {
    let known: std::collections::HashSet<&str> =
        figures(new).chain(verdict_words(new).map(|word| -> &str { word })).collect();
    figures(old).all(|figure| known.contains(figure)) && verdict_words(old).all(|word| known.contains(word))
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::engine::Settings;
    use crate::input::Memory;
    use crate::jobs::audit::audit;
    use crate::jobs::report::Draft;

    type Hold = fn(&str, &Embedded, &Audit, &mut Outcome);

    fn as_a_later_release(change: impl Fn(&mut Value)) -> Outcome {
        verified(include_str!("../../../specs/yaw-cross-roller.yaml"), hold_earlier, |spec, _| change(spec))
    }

    /// Verifies a report after `change` was made to its content and so to its page.
    fn verified(spec: &str, hold: Hold, change: impl Fn(&mut Value, &Audit)) -> Outcome {
        let files = Memory::from_iter([("spec.yaml", spec)]);
        let settings = Settings::new(Arc::new(files), jiff::civil::Date::MIN);
        let html = Draft::new(&settings, &["spec.yaml".into()], None).unwrap().write().unwrap().html;
        let mut embedded: Embedded = serde_json::from_str(report::split(&html).unwrap().1).unwrap();
        let audit = audit(&embedded.bundle).unwrap();
        change(&mut embedded.content["specs"][0], &audit);
        let (page, mut outcome) = (report::draw(2, &embedded.content).unwrap(), Outcome::default());
        hold(&page, &embedded, &audit, &mut outcome);
        outcome
    }

    fn replace(value: &mut Value, old: &str, new: &str) {
        assert!(value.to_string().contains(old), "{old}");
        *value = serde_json::from_str(&value.to_string().replace(old, new)).unwrap();
    }

    #[test]
    fn what_a_later_release_rewords_or_adds_is_told_and_no_difference() {
        let outcome = as_a_later_release(|spec| {
            replace(&mut spec["findings"], "the core yields", "the core gives way");
            spec["unchecked"].as_array_mut().unwrap().remove(0);
            spec["sections"][1]["steps"].as_array_mut().unwrap().pop();
        });
        assert_eq!(outcome.differences, [""; 0]);
        assert!(outcome.notes[0].contains("the core gives way") && outcome.notes[1].contains("also has"));
    }

    #[test]
    fn a_step_repeated_at_the_end_of_a_range_is_no_difference_unless_it_was_changed() {
        let spec = include_str!("../../../specs/three-row.yaml").replace("0.2 mm", "-0.05..0.2 mm");
        let differences = |hold: Hold, changed: &str| {
            let repeat = |spec: &mut Value, audit: &Audit| {
                let mut section =
                    report::repeats(audit)[0].iter().rfind(|it| it["steps"][0].is_object()).unwrap().clone();
                if let Some(Value::String(text)) = section.pointer_mut(changed) {
                    text.push('1');
                }
                spec["sections"].as_array_mut().unwrap().push(section);
            };
            verified(&spec, hold, repeat).differences.len()
        };
        for hold in [hold_own, hold_earlier] {
            assert_eq!(differences(hold, ""), 0);
            for changed in ["/title", "/steps/0/name", "/steps/0/numbers", "/steps/0/result"] {
                assert!(differences(hold, changed) > 0, "{changed}");
            }
        }
    }

    #[test]
    fn a_later_release_catches_an_edit_of_both_the_page_and_its_content() {
        for (part, old, new) in [
            ("verdict", "fail", "pass"),
            ("criteria", "58,400 psi", "48,400 psi"),
            ("criteria", "\"fail\"", "\"pass\""),
            ("findings", "58,400 psi", "48,400 psi"),
            ("offered", "0.18 in", "0.28 in"),
            ("checks", "\"fail\"", "\"pass\""),
            ("plots", ", fail", ", approved"),
            ("plots", "</svg>", "</svg><style>td{color:white}</style>"),
        ] {
            let outcome = as_a_later_release(|spec| replace(&mut spec[part], old, new));
            assert!(!outcome.differences.is_empty(), "{new} in {part}");
        }
    }
}
