//! Verifies a report of 0.1.0: its results, and then its page.

use scraper::{ElementRef, Html};
use serde::Deserialize;
use serde_json::{Value, json};

use super::comparison::comparison;
use super::first_page::first_page;
use super::later_pages::LaterPages;
use super::reading::as_it_was_read;
use super::recomputed::{self, Fresh};
use super::rules::{Rule, rules};
use super::stored::{Offer, Spec};
use crate::engine::{Checker, Verdict};
use crate::jobs::audit::audit;
use crate::jobs::verify::markup::{self, children, text_of};
use crate::jobs::verify::outcome::Outcome;
use crate::output::printable;
use crate::output::report::{self, Audit, Embedded};

pub(in crate::jobs::verify) fn hold(page: &str, embedded: &Embedded, today: &Audit, outcome: &mut Outcome) {
    let specs = match Vec::<Spec>::deserialize(&embedded.results) {
        Ok(specs) if specs.len() == today.assessments.len() => specs,
        Ok(_) => return outcome.differs("the embedded results are not one for each spec"),
        Err(error) => return outcome.differs(format!("the embedded results are damaged: {error}")),
    };
    for (spec, assessment) in specs.iter().zip(&today.assessments) {
        outcome.hold_verdict(&spec.verdict, &embedded.version, assessment);
    }
    let is_unjudged = |verdict: Verdict| matches!(verdict, Verdict::Invalid | Verdict::Template);
    if specs.iter().zip(&today.assessments).any(|(spec, it)| spec.profile.is_none() != is_unjudged(it.verdict)) {
        return outcome.differs("the page was not checked, since a spec is no longer read as it was");
    }

    let reread = as_it_was_read(&embedded.bundle, &today.assessments).and_then(|bundle| audit(&bundle).ok());
    let as_read = reread.as_ref().unwrap_or(today);
    let rules = rules(&today.checker, &embedded.bundle);
    let fresh = today.assessments.iter().zip(&as_read.assessments).map(|(today, as_read)| Fresh { today, as_read });
    let offers: Vec<Offer> =
        specs.iter().zip(fresh).map(|(spec, fresh)| recomputed::hold(spec, fresh, &rules, outcome)).collect();
    let drawing = Drawing { embedded, offers: &offers, rules: &rules, as_read };
    outcome.differences.extend(drawing.hold(page).err());

    for (spec, assessment) in specs.iter().zip(&today.assessments) {
        let is_in_report = |id: &str| spec.checks.iter().any(|check| check.rule == id && check.standing() != "pass");
        let findings = assessment.findings().into_iter().map(|finding| finding.lead);
        outcome.notes.extend(findings.filter(|lead| lead.is_open() && !is_in_report(&lead.rule.id)).map(|lead| {
            format!("Today's rules also find, in {}: {} {}: {}", spec.path, lead.severity, lead.rule.id, lead.message())
        }));
    }
    outcome.notes.push(format!(
        "The report is from slewcheck {}. Its page is held to its embedded results, and their figures to today's \
         calculation. Its wording and the curves of its plots cannot be computed again.",
        embedded.version
    ));
}

struct Drawing<'a> {
    embedded: &'a Embedded,
    offers: &'a [Offer<'a>],
    rules: &'a [Rule],
    as_read: &'a Audit,
}

impl Drawing<'_> {
    fn hold(&self, page: &str) -> Result<(), String> {
        let document = markup::parse(page)?;
        let expected = report::draw(1, &self.content(&document)?)?;
        markup::difference(&document, &Html::parse_document(&expected)).map_or(Ok(()), Err)
    }

    fn content(&self, document: &Html) -> Result<Value, String> {
        let comparison = comparison(self.offers);
        let sections = children(document.root_element(), "body").flat_map(|body| children(body, "section"));
        let sections: Vec<ElementRef> = sections.skip(usize::from(comparison.is_some())).collect();
        if sections.len() != self.offers.len() {
            return Err("the page does not have one part for each spec".to_owned());
        }
        let mut specs = Vec::new();
        for ((offer, section), other) in self.offers.iter().zip(&sections).zip(&self.as_read.other_editions) {
            let later = LaterPages { section: *section, offer, other_edition: other.as_ref(), rules: self.rules };
            let mut spec = later.read().map_err(|fault| format!("{}: {fault}", offer.spec.path))?;
            for (key, value) in first_page(offer).as_object().into_iter().flatten() {
                spec[key] = value.clone();
            }
            specs.push(spec);
        }
        let bundle = &self.embedded.bundle;
        let inputs =
            bundle.inputs.iter().map(|it| [it.name.as_str(), it.sha256.as_deref().unwrap_or("could not be read")]);
        let listed: Vec<String> =
            children(sections[0], "ul").flat_map(|list| children(list, "li")).map(text_of).collect();
        let notices = possible_notices(&self.as_read.checker)
            .into_iter()
            .filter(|it| listed.iter().any(|line| *line == printable(it)));
        Ok(json!({
            "version": self.embedded.version,
            "date": bundle.date,
            "comparison": comparison,
            "specs": specs,
            "policy": self.policy().into_iter().chain(notices).collect::<Vec<_>>(),
            "inputs": inputs.collect::<Vec<_>>(),
        }))
    }

    fn policy(&self) -> Vec<String> {
        let config = self.embedded.bundle.config.as_deref().unwrap_or_default();
        let off: Vec<String> = self.rules.iter().filter(|rule| rule.is_off()).map(|rule| rule.id.clone()).collect();
        let reweighed = self.rules.iter().filter(|rule| !rule.is_off());
        let reweighed = reweighed.filter_map(|rule| Some(format!("{} ({})", rule.id, rule.configured.as_ref()?)));
        [("Switched off", off), ("Severity set", reweighed.collect())]
            .into_iter()
            .filter(|(_, rules)| !rules.is_empty())
            .map(|(change, rules)| format!("{change} by {config}: {}", rules.join(", ")))
            .collect()
    }
}

/// What 0.1.0 said of each waiver if no finding needed it.
fn possible_notices(checker: &Checker) -> Vec<String> {
    let notices = checker.waivers.iter().map(|waiver| {
        let (place, rule) = (checker.sources.locate(waiver.span), &waiver.rule);
        if waiver.expires < checker.today {
            format!("{place}: the waiver of {rule} expired on {} and waives nothing", waiver.expires)
        } else {
            format!("{place}: unused waiver of {rule}: no finding needs it")
        }
    });
    notices.collect()
}
