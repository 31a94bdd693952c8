//! What one supplier is asked about its offer.

use super::missing::{Missing, missing};
use super::requests::{Request, RequestWriter, Weight};
use super::sentences::sentence;
use crate::document::Shape;
use crate::engine::{Assessment, Finding};
use crate::input::Problem;

/// It names no file, no rule and no other offer.
pub struct Letter {
    /// The supplier, the offer and the tender, each with its label, as far as they have names.
    pub about: Vec<(&'static str, String)>,
    pub opening: Vec<String>,
    pub requests: Vec<Request>,
    pub missing: Vec<Missing>,
}

impl Letter {
    /// `shape` is that of a spec. `None` for a template, and for an invalid spec that is not the supplier's to mend.
    pub fn new(assessment: &Assessment, shape: &Shape) -> Option<Letter> {
        let Some(calculation) = &assessment.calculation else { return Letter::of_unreadable_form(assessment) };
        let loaded = &calculation.loaded;
        let writer = RequestWriter::new(loaded);
        let findings = assessment.findings();
        let open: Vec<&Finding> = findings.iter().filter(|it| it.lead.is_open() && !it.lead.is_broken).collect();
        let requests: Vec<Request> = open.iter().filter_map(|finding| writer.request(finding)).collect();
        let missing = missing(&open, loaded, shape);
        let about = [
            ("To", &loaded.spec.supplier),
            ("Your offer", &loaded.spec.name),
            ("Our tender", &loaded.terms.tender_name),
        ];
        let asks_nothing = requests.iter().all(|request| request.weight == Weight::Information);
        let found = match (asks_nothing, missing.is_empty()) {
            (true, true) if !requests.is_empty() => "tell you below what we found.",
            (true, true) => "have no questions on it at present.",
            (true, false) => "need the values below to complete the check.",
            (false, _) => "ask you to answer each point below by its number.",
        };
        let thanks =
            format!("Thank you for your offer. We have checked it against our loads and requirements, and {found}");
        let outdated = loaded.terms.other_revision.as_ref().map(|_| {
            "Your data sheet is from another revision of our tender. The figures here are those of the current one."
                .to_owned()
        });
        Some(Letter {
            about: about.into_iter().filter_map(|(label, name)| Some((label, name.clone()?))).collect(),
            opening: [thanks].into_iter().chain(outdated).collect(),
            requests,
            missing,
        })
    }

    /// Whether it has a request that the offer cannot be accepted without.
    pub fn is_binding(&self) -> bool {
        self.requests.iter().any(|request| request.weight == Weight::Binding)
    }

    fn of_unreadable_form(assessment: &Assessment) -> Option<Letter> {
        let request = |problem: &Problem| {
            let place = assessment.sources.locate(problem.span);
            let cell = place.cell.filter(|_| place.file == assessment.path)?;
            let quote = |span| format!("\"{}\"", assessment.sources.quote(span));
            let finding = match problem.other.filter(|other| other.file != problem.span.file) {
                Some(tendered) => format!("This does not agree with our tender, which has {}", quote(tendered)),
                None => problem.reason().to_owned(),
            };
            // A row of a sheet is held as its cells between bars.
            let (_, _, row) = assessment.sources.get(problem.span.file).line_at(problem.span.start);
            let item = row.split(" | ").next().filter(|item| !item.is_empty() && !cell.starts_with('A'));
            let is_empty = assessment.sources.quote(problem.span).is_empty();
            Some(Request {
                heading: format!("Cell {cell} of the data sheet{}", item.map_or(String::new(), |it| format!(": {it}"))),
                weight: Weight::Binding,
                finding: sentence(&finding),
                offered: if is_empty { String::new() } else { format!("You wrote {}.", quote(problem.span)) },
                needed: "Please correct it, and send the data sheet again.".to_owned(),
                source: String::new(),
            })
        };
        let requests: Vec<Request> = assessment.problems.iter().map(request).collect::<Option<_>>()?;
        let opening = "Thank you for your offer. We cannot check it until the points below are settled.";
        (!requests.is_empty()).then(|| Letter {
            about: assessment.supplier.iter().map(|name| ("To", name.clone())).collect(),
            opening: vec![opening.to_owned()],
            requests,
            missing: Vec::new(),
        })
    }
}
