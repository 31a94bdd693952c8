//! Picks the findings that a supplier can mend, and words each as a request.

use std::collections::HashMap;

use super::sentences::{addressed, asks, requests, sentence};
use crate::engine::{Check, DEMANDS_RULE, Finding, TERMS_RULE};
use crate::input::{Data, Node, Span};
use crate::packs::Severity;
use crate::spec::{DeviationKind, Loaded, capitalised, is_buyers, is_within, noun, with_ring_placed};
use crate::units::{listed, shortened};

pub struct Request {
    pub heading: String,
    /// The offer cannot be accepted without it.
    pub is_binding: bool,
    pub finding: String,
    /// Empty if no value of the offer is at fault.
    pub offered: String,
    pub needed: String,
    pub source: String,
}

pub(super) struct Writer<'a> {
    loaded: &'a Loaded,
    /// The path that each place stands for. Entries of `bolts` go by their ring.
    paths: HashMap<Span, String>,
}

fn index_paths(node: &Node, path: &str, paths: &mut HashMap<Span, String>) {
    let mut visit = |step: &str, key_span: Span, child: &Node| {
        let path = format!("{path}.{step}").trim_start_matches('.').to_owned();
        paths.extend([(key_span, path.clone()), (child.span, path.clone())]);
        index_paths(child, &path, paths);
    };
    node.entries().iter().for_each(|entry| visit(&entry.key, entry.key_span, &entry.value));
    for (index, item) in node.items().iter().enumerate().filter(|(_, item)| matches!(item.data, Data::Map(_))) {
        visit(&item.get("ring").and_then(Node::text).map_or_else(|| index.to_string(), str::to_owned), item.span, item);
    }
}

impl<'a> Writer<'a> {
    pub fn new(loaded: &'a Loaded) -> Self {
        let mut paths = HashMap::new();
        index_paths(&loaded.root, "", &mut paths);
        Writer { loaded, paths }
    }

    /// As in `a case depth of 3 mm`, if `path` is one of the supplier's values.
    fn offered_at(&self, path: &str) -> Option<String> {
        let value = self.loaded.words_at(&with_ring_placed(path, &self.loaded.root))?;
        let is_number = self.loaded.root.at(&with_ring_placed(path, &self.loaded.root))?.number().is_some();
        (!is_buyers(path) && !value.is_empty()).then(|| phrase(path, &shortened(&value), is_number))
    }

    fn offered(&self, lead: &Check) -> String {
        let labelled = lead.advice.iter().flat_map(|advice| &advice.labels).map(|(span, _)| span);
        let mut paths: Vec<&str> = [&lead.span]
            .into_iter()
            .chain(labelled)
            .filter_map(|span| self.paths.get(span))
            .map(String::as_str)
            .collect();
        paths.dedup();
        let values = |paths: &[&str]| paths.iter().filter_map(|path| self.offered_at(path)).collect::<Vec<_>>();
        let found = Some(values(&paths)).filter(|values| !values.is_empty());
        let values = found.unwrap_or_else(|| values(&["bearing.element_diameter", "bearing.elements_per_row"]));
        if values.is_empty() { String::new() } else { format!("You offer {}.", listed(values, "and")) }
    }

    /// `None` if the finding is not the supplier's to answer, or only names values that are missing.
    pub fn request(&self, finding: &Finding) -> Option<Request> {
        let (lead, advice) = (finding.lead, finding.lead.advice.as_ref()?);
        let path = self.paths.get(&lead.span).map_or("", String::as_str);
        // What the buyer has waived, and until when, is not the supplier's business.
        let message = lead.message().split("; its waiver ").next().unwrap_or_default();
        let mut request = Request {
            heading: if lead.rule.criterion == "Inputs" {
                capitalised(&noun(path))
            } else {
                capitalised(&lead.rule.criterion)
            },
            is_binding: lead.severity == Severity::Error || lead.lacks_input,
            finding: sentence(
                &[message.to_owned()].into_iter().chain(finding.likewise()).collect::<Vec<_>>().join("; "),
            ),
            offered: self.offered(lead),
            needed: requests(&advice.help).join(" "),
            source: addressed(&advice.reference),
        };
        if lead.rule.id == TERMS_RULE || (is_buyers(path) && self.is_offers_own(lead.span)) {
            return self.own_terms(lead, path, request);
        }
        if lead.lacks_input {
            // With no question to ask, it only follows from something else that is wrong or missing.
            if !advice.unstated.is_empty() || advice.help.is_empty() || self.offered_at(path).is_none() {
                return None;
            }
            let message = message.replacen("not checked, ", "we cannot check this, ", 1);
            request.finding = sentence(&message);
        }
        let is_for_buyer = advice.suggestions.iter().any(|it| it.key.as_deref().is_some_and(is_buyers));
        if is_for_buyer || (is_buyers(path) && (!is_within(path, "loads") || !asks(&advice.help))) {
            return None;
        }
        if lead.rule.id == DEMANDS_RULE {
            let wanted = advice.help.trim_start_matches("ask for ");
            request.heading = capitalised(&noun(path));
            if !lead.lacks_input {
                request.finding = "This is not what our tender demands.".to_owned();
            }
            request.needed = format!(
                "We ask for {}.",
                phrase(path, wanted, wanted.contains(|c: char| c.is_ascii_digit())).replace('"', "")
            );
            request.source = "our tender".to_owned();
        }
        if !["We ask", "Please"].iter().any(|start| request.needed.starts_with(start)) {
            let general = match lead.lacks_input {
                true => "please confirm this value".to_owned(),
                false => format!("please revise your offer so that this holds: {}", lowered(&lead.rule.title)),
            };
            request.needed = format!("{} {}", sentence(&general), request.needed).trim_end().to_owned();
        }
        if request.source.is_empty() {
            let is_plausibility = lead.rule.criterion == "Inputs";
            request.source = if is_plausibility { "our check of your figures" } else { "our requirements" }.to_owned();
        }
        Some(request)
    }

    /// Whether the offer adds the value at `span` to a template that it extends.
    fn is_offers_own(&self, span: Span) -> bool {
        let path = self.paths.get(&span).map_or("", String::as_str);
        let is_method = ["method", "profile", "requirements"].iter().any(|key| is_within(path, key));
        is_method && !self.loaded.terms.extended.is_empty() && span.file == self.loaded.root.span.file
    }

    fn own_terms(&self, lead: &Check, path: &str, request: Request) -> Option<Request> {
        let deviation = self.loaded.terms.deviations.iter().find(|deviation| deviation.span == lead.span);
        let key = match deviation {
            Some(deviation) if matches!(deviation.kind, DeviationKind::PosesAsTemplate) => return None,
            Some(deviation) => &deviation.key,
            None if lead.rule.id == TERMS_RULE => return None,
            None => path,
        };
        let what = if key == "loads.limit" { "limit loads".to_owned() } else { noun(key) };
        Some(Request {
            heading: "Terms of the tender".to_owned(),
            finding: format!("Your offer departs from our tender in the {what}, which only we can set."),
            offered: String::new(),
            needed: "Please confirm that your offer holds on the terms of our tender, unchanged.".to_owned(),
            source: "our tender".to_owned(),
            ..request
        })
    }
}

fn phrase(path: &str, value: &str, is_number: bool) -> String {
    let noun = noun(path);
    let (what, part) = match noun.split_once(" of the ") {
        Some((what, part)) => (what, format!(" for the {part}")),
        None => (noun.as_str(), String::new()),
    };
    match what {
        _ if !is_number => format!("\"{value}\" for {noun}"),
        "elements per row" | "teeth" => format!("{value} {what}{part}"),
        "number of rows" => format!("{value} as the {what}"),
        _ if what.starts_with(['a', 'e', 'i', 'o']) => format!("an {what} of {value}{part}"),
        _ => format!("a {what} of {value}{part}"),
    }
}

fn lowered(title: &str) -> String {
    let mut letters = title.chars();
    letters.next().map(|first| first.to_lowercase().chain(letters).collect()).unwrap_or_default()
}
