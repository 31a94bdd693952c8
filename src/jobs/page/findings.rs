//! Findings and problems as the page shows them: each with its lines, and the values to try.

use serde::Serialize;

use super::trial::Trial;
use crate::engine::{self, Assessment, Notice};
use crate::input::{Location, Problem, ProblemKind, Refusal, Sources, Span};
use crate::output::printable;
use crate::spec::{is_buyers, noun};

/// The most characters that are quoted before the marked text, of it, and after it.
const QUOTED: usize = 80;

#[derive(Clone, Default, Serialize)]
pub(super) struct Finding {
    standing: &'static str,
    title: String,
    rule: Option<String>,
    message: String,
    notes: Vec<String>,
    excerpts: Vec<Excerpt>,
    /// Any one of them would mend it.
    suggestions: Vec<Vec<Trial>>,
    /// Lines for a table's reference, of which the buyer may write one.
    answers: Vec<Trial>,
}

#[derive(Clone, Serialize)]
struct Excerpt {
    place: Location,
    before: String,
    marked: String,
    after: String,
    label: String,
}

impl Excerpt {
    fn new(span: Span, label: &str, sources: &Sources) -> Excerpt {
        let (_, line_start, line) = sources.get(span.file).line_at(span.start);
        let (before, rest) = line.split_at_checked(span.start as usize - line_start).unwrap_or(("", line));
        let (marked, after) = rest.split_at_checked((span.end - span.start) as usize).unwrap_or((rest, ""));
        let before = match before.char_indices().nth_back(QUOTED) {
            Some((at, _)) => format!("…{}", &before[at..]),
            None => before.trim_start().to_owned(),
        };
        let cut =
            |text: &str| text.char_indices().nth(QUOTED).map_or(text.into(), |(at, _)| format!("{}…", &text[..at]));
        let [before, marked, after] = [before, cut(marked), cut(after)].map(|text| printable(&text).into_owned());
        Excerpt { place: sources.locate(span), before, marked, after, label: label.to_owned() }
    }
}

impl Finding {
    fn invalid(message: &str, excerpts: Vec<Excerpt>) -> Finding {
        let title = "Cannot be used yet".to_owned();
        Finding { standing: "invalid", title, message: printable(message).into_owned(), excerpts, ..Finding::default() }
    }

    fn of_problem(problem: &Problem, sources: &Sources) -> Finding {
        // A key that is missing from the file as a whole is reported on the first line, which is not at fault.
        let is_nowhere =
            problem.kind == ProblemKind::MissingKey && sources.quote(problem.span).starts_with("slewcheck");
        let spans = [Some(problem.span).filter(|_| !is_nowhere), problem.other].into_iter().flatten();
        Finding::invalid(&problem.message, spans.map(|span| Excerpt::new(span, "", sources)).collect())
    }

    fn of_notice(notice: &Notice) -> Finding {
        let message = format!("{} ({})", printable(&notice.message), notice.location);
        Finding { standing: "warning", title: "Notice".to_owned(), message, ..Finding::default() }
    }

    fn of_check(finding: &engine::Finding, assessment: &Assessment, tender: Option<&str>) -> Finding {
        let lead = finding.lead;
        let excerpts = match lead.advice.as_ref().map_or(&[][..], |advice| &advice.labels) {
            // What is not stated has no line.
            [] if lead.lacks_input => Vec::new(),
            [] => vec![Excerpt::new(lead.span, "", &assessment.sources)],
            labels => labels.iter().map(|(span, label)| Excerpt::new(*span, label, &assessment.sources)).collect(),
        };
        let notes = finding.likewise().into_iter().chain(lead.waiver.iter().map(|waiver| waiver.terms()));
        let suggestions = lead.advice.iter().flat_map(|advice| &advice.suggestions);
        let answers: Vec<Trial> = suggestions.clone().filter_map(|it| answer(it, assessment)).collect();
        let suggestions = suggestions.filter(|_| answers.is_empty());
        Finding {
            standing: lead.standing(),
            title: lead.rule.criterion.to_string(),
            rule: Some(lead.rule.id.to_string()),
            message: printable(lead.message()).into_owned(),
            notes: finding.help_lines().into_iter().chain(notes).collect(),
            excerpts,
            suggestions: suggestions.filter_map(|suggestion| trials(suggestion, assessment, tender)).collect(),
            answers,
        }
    }

    pub fn all_of(assessment: &Assessment, tender: Option<&str>) -> Vec<Finding> {
        let problems = assessment.problems.iter().map(|problem| Finding::of_problem(problem, &assessment.sources));
        let checks =
            assessment.findings_by_cause().into_iter().map(|finding| Finding::of_check(&finding, assessment, tender));
        problems.chain(checks).chain(assessment.notices.iter().map(Finding::of_notice)).collect()
    }

    pub fn of_refusal(refusal: &Refusal) -> Vec<Finding> {
        match refusal {
            Refusal::Plain(reason) => vec![Finding::invalid(reason, Vec::new())],
            Refusal::Files(sources, problems) => problems.iter().map(|it| Finding::of_problem(it, sources)).collect(),
        }
    }
}

/// The suggestion as a line beside a table's `file`, if it is one.
fn answer(suggestion: &engine::Suggestion, assessment: &Assessment) -> Option<Trial> {
    let key = suggestion.key.clone()?;
    let (table, name) = key.rsplit_once('.').filter(|(_, name)| ["notes", "safety_factors"].contains(name))?;
    let reference = assessment.calculation.as_ref()?.loaded.root.at(table)?.span;
    let (file, label) = (assessment.sources.get(reference.file).name.to_string(), name.to_owned());
    Some(Trial { file, key, label, value: suggestion.value.clone() })
}

/// The changes that make up a suggestion, if it is for a key.
fn trials(suggestion: &engine::Suggestion, assessment: &Assessment, tender: Option<&str>) -> Option<Vec<Trial>> {
    let first = trial(suggestion.key.as_ref()?, &suggestion.value, assessment, tender);
    let others = suggestion.with.iter().map(|(key, value)| trial(key, value, assessment, tender));
    Some([first].into_iter().chain(others).collect())
}

/// A buyer's key that nobody states is tried in the tender, since an offer may not add it.
fn trial(key: &str, value: &str, assessment: &Assessment, tender: Option<&str>) -> Trial {
    let stated = assessment.calculation.as_ref().and_then(|calculation| calculation.loaded.root.at(key));
    let file = match (stated.map(|node| assessment.sources.get(node.span.file).name.as_str()), tender) {
        (Some(file), _) if !assessment.is_own_file(file) => file,
        (None, Some(tender)) if is_buyers(key) => tender,
        _ => assessment.path.as_str(),
    };
    let label = noun(key);
    Trial { file: file.to_owned(), key: key.to_owned(), label, value: value.to_owned() }
}
