//! For a person at a terminal: each finding with its lines, and then a table and the verdict.

use super::escape::printable;
use super::{Reporter, Terminal, conclusions, table, wording};
use crate::engine::{Assessment, Checker, Finding, Notice, Tally};
use crate::input::Sources;
use crate::packs::Severity;

pub struct Human(pub Terminal);

impl Human {
    fn finding(&self, finding: &Finding, sources: &Sources) -> String {
        let lead = finding.lead;
        let waived = if lead.waiver.is_some() { " (waived)" } else { "" };
        let message = [&lead.rule.id, waived, ": ", lead.message()].concat();
        let is_minor_gap = lead.lacks_input && lead.severity < Severity::Error;
        let labels = match lead.advice.as_ref().filter(|advice| !advice.labels.is_empty()) {
            Some(advice) => &advice.labels[..],
            None if is_minor_gap => &[],
            None => &[(lead.span, String::new())],
        };
        // A bare reference would double the length of a list of things left unstated.
        let has_help = lead.advice.as_ref().is_some_and(|advice| !advice.help.is_empty());
        let mut notes = if lead.lacks_input && !has_help { Vec::new() } else { finding.help_lines() };
        notes.extend(finding.likewise());
        notes.extend(lead.waiver.as_ref().map(|waiver| waiver.terms()));
        self.0.draw(if lead.is_open() { lead.severity } else { Severity::Note }, &message, labels, sources, &notes)
    }

    fn notices(&self, notices: &[Notice]) -> String {
        let draw = |notice: &Notice| {
            self.0.draw(
                Severity::Warning,
                &format!("{}: {}", notice.location, notice.message),
                &[],
                &Sources::default(),
                &[],
            ) + "\n"
        };
        notices.iter().map(draw).collect()
    }

    fn summary(&self, assessment: &Assessment) -> String {
        let header = ["Criterion", "Value", "Limit", "Margin", "Result", ""].map(str::to_owned);
        let rows: Vec<_> =
            [header].into_iter().chain(assessment.criteria().iter().map(wording::criterion_cells)).collect();
        let style = |row: usize, cell: &str| if row == 0 { self.0.bold() } else { self.0.style_of(cell) };
        if rows.len() == 1 { String::new() } else { table::aligned(&rows, &[1, 2, 3], "  ", style) + "\n" }
    }
}

impl Reporter for Human {
    fn spec(&self, assessment: &Assessment) -> String {
        let (bold, verdict) = (self.0.bold(), assessment.verdict.to_string());
        let about = [Some(assessment.name.as_str()), assessment.supplier.as_deref(), assessment.profile()];
        let about = about.into_iter().flatten().collect::<Vec<_>>().join(" · ");
        let mut text = format!("{bold}{}{bold:#}: {}\n\n", printable(&assessment.path), printable(&about));
        if !assessment.problems.is_empty() {
            text += &(self.0.problems(&assessment.problems, &assessment.sources) + "\n");
        }
        let findings = assessment.findings_by_cause();
        for (index, finding) in findings.iter().enumerate() {
            text += &self.finding(finding, &assessment.sources);
            let is_brief = |finding: &Finding| finding.lead.lacks_input && finding.lead.severity < Severity::Error;
            if !(is_brief(finding) && findings.get(index + 1).is_some_and(is_brief)) {
                text.push('\n');
            }
        }
        text += &self.notices(&assessment.notices);
        text += &self.summary(assessment);
        for assumption in wording::assumptions(assessment) {
            text.extend(["  Assumed: ", &printable(&assumption), "\n"]);
        }
        let colour = self.0.style_of(&verdict).effects(bold.get_effects());
        text += &format!("  Verdict: {colour}{verdict}{colour:#} ({})\n", wording::verdict_reason(assessment));
        text.extend(conclusions(assessment).iter().map(|line| format!("  {}\n", printable(line))));
        text + "\n"
    }

    fn tail(&self, checker: &Checker, tally: &Tally, _: bool) -> String {
        let lines = wording::policy(checker).into_iter().chain([wording::totals(tally)]);
        self.notices(&tally.notices) + &lines.map(|line| format!("{}\n", printable(&line))).collect::<String>()
    }
}
