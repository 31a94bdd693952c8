//! Picks the findings that a supplier can mend, and words each as a request.

use std::collections::HashMap;

use super::sentences::{sentence, to_supplier};
use crate::document::SupplierRemark;
use crate::engine::{Advice, Check, DEMANDS_RULE, Finding, Step, TERMS_RULE};
use crate::input::{Data, Node, Span};
use crate::packs::{Severity, Topic};
use crate::spec::{DeviationKind, Loaded, capitalised, is_buyers, is_within, noun, with_ring_placed};
use crate::units::{listed, shortened};

#[derive(Clone, Copy, PartialEq)]
pub enum Weight {
    /// The offer cannot be accepted without an answer.
    Binding,
    Comment,
    /// The next step is the buyer's.
    Information,
}

impl Weight {
    fn of(check: &Check) -> Weight {
        if check.severity == Severity::Error || check.lacks_input { Weight::Binding } else { Weight::Comment }
    }
}

pub struct Request {
    pub heading: String,
    pub weight: Weight,
    pub finding: String,
    /// Empty if no value of the offer is at fault.
    pub offered: String,
    pub needed: String,
    pub source: String,
}

pub(super) struct RequestWriter<'a> {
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

impl<'a> RequestWriter<'a> {
    pub fn new(loaded: &'a Loaded) -> Self {
        let mut paths = HashMap::new();
        index_paths(&loaded.root, "", &mut paths);
        RequestWriter { loaded, paths }
    }

    /// As in `a case depth of 3 mm`, if `path` is one of the supplier's values.
    fn offered_at(&self, path: &str) -> Option<String> {
        let value = self.loaded.words_at(&with_ring_placed(path, &self.loaded.root))?;
        (!is_buyers(path) && !value.is_empty()).then(|| value_in_words(path, &shortened(&value), self.is_number(path)))
    }

    fn is_number(&self, path: &str) -> bool {
        self.loaded.root.at(&with_ring_placed(path, &self.loaded.root)).and_then(Node::number).is_some()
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
        let (lead, advice) = (finding.lead, finding.lead.advice.as_deref()?);
        let path = self.paths.get(&lead.span).map_or("", String::as_str);
        if let Some(remark) = self.loaded.in_doubt.remarks.iter().find(|remark| remark.quote.span == lead.span) {
            return Some(self.request_on_remark(remark, lead));
        }
        if lead.rule.id == TERMS_RULE || (is_buyers(path) && self.is_offers_own(lead.span)) {
            return self.request_to_keep_terms(lead, path);
        }
        // An unchecked rule that has no question of its own results from another fault, which is listed itself.
        let has_question = advice.unstated.is_empty() && !advice.help.is_empty() && self.offered_at(path).is_some();
        if is_buyers_to_mend(advice, path) || (lead.lacks_input && !has_question) {
            return None;
        }
        let is_plausibility = lead.rule.topic == Topic::Inputs;
        let (weight, needed) = what_is_needed(lead, advice.help.steps());
        let request = Request {
            heading: capitalised(&if is_plausibility { noun(path) } else { lead.rule.criterion.to_string() }),
            weight,
            finding: what_was_found(finding, advice),
            offered: self.offered(lead),
            needed,
            source: match advice.reference.as_str() {
                "" if is_plausibility => "our check of your figures".to_owned(),
                "" => "our requirements".to_owned(),
                reference => reference.to_owned(),
            },
        };
        Some(if lead.rule.id == DEMANDS_RULE {
            self.request_to_meet_demand(lead, advice, path, request)
        } else {
            request
        })
    }

    fn request_on_remark(&self, remark: &SupplierRemark, lead: &Check) -> Request {
        let offered = remark.key.as_deref().and_then(|key| self.offered_at(key));
        let needed = match offered {
            Some(_) => "Please confirm that you guarantee this without condition, or state the value that you do.",
            None => {
                "Please confirm that you guarantee the values of your data sheet without condition, or correct them."
            }
        };
        Request {
            heading: remark.key.as_deref().map_or("Your remark".to_owned(), |key| capitalised(&noun(key))),
            weight: Weight::of(lead),
            finding: format!("You remark {}.", remark.quote),
            offered: offered.map(|value| format!("You offer {value}.")).unwrap_or_default(),
            needed: needed.to_owned(),
            source: "your data sheet".to_owned(),
        }
    }

    fn request_to_meet_demand(&self, lead: &Check, advice: &Advice, path: &str, request: Request) -> Request {
        let [Step::AskForAny(wanted)] = advice.help.steps() else { return request };
        let wanted = value_in_words(path, &wanted.join(" or "), self.is_number(path));
        Request {
            heading: capitalised(&noun(path)),
            finding: if lead.lacks_input { request.finding } else { "This is not what our tender demands.".to_owned() },
            needed: format!("We ask for {}.", wanted.replace('"', "")),
            source: "our tender".to_owned(),
            ..request
        }
    }

    /// Whether the offer adds the value at `span` to a template that it extends.
    fn is_offers_own(&self, span: Span) -> bool {
        let path = self.paths.get(&span).map_or("", String::as_str);
        let is_method = ["method", "profile", "requirements"].iter().any(|key| is_within(path, key));
        is_method && !self.loaded.terms.extended.is_empty() && span.file == self.loaded.root.span.file
    }

    fn request_to_keep_terms(&self, lead: &Check, path: &str) -> Option<Request> {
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
            weight: Weight::of(lead),
            finding: format!("Your offer departs from our tender in the {what}, which only we can set."),
            offered: String::new(),
            needed: "Please confirm that your offer holds on the terms of our tender, unchanged.".to_owned(),
            source: "our tender".to_owned(),
        })
    }
}

/// `path` is the key that the finding points at. A load case is the buyer's, but the bearing has to bear it.
fn is_buyers_to_mend(advice: &Advice, path: &str) -> bool {
    let changes_buyers_key = advice.suggestions.iter().any(|it| it.key.as_deref().is_some_and(is_buyers));
    let is_for_supplier = |step: &Step| !matches!(step, Step::ToBuyer(_));
    let is_load_to_bear = is_within(path, "loads") && advice.help.steps().iter().any(is_for_supplier);
    changes_buyers_key || (is_buyers(path) && !is_load_to_bear)
}

fn what_was_found(finding: &Finding, advice: &Advice) -> String {
    if !advice.obstacles.is_empty() {
        return sentence(&format!("we cannot check this, because {}", listed(&advice.obstacles, "and")));
    }
    let message = finding.lead.message_for_supplier();
    sentence(&finding.other_cases().map_or(message.to_owned(), |others| format!("{message}; {others}")))
}

fn what_is_needed(lead: &Check, steps: &[Step]) -> (Weight, String) {
    let mut sentences: Vec<String> = steps.iter().filter_map(to_supplier).collect();
    if sentences.is_empty() && !steps.is_empty() {
        return (Weight::Information, "We ask for no change on this point at present.".to_owned());
    }
    if !steps.iter().any(Step::is_request) {
        let general = match lead.lacks_input {
            true => "please confirm this value".to_owned(),
            false => format!("please revise your offer so that this holds: {}", uncapitalised(&lead.rule.title)),
        };
        sentences.insert(0, sentence(&general));
    }
    (Weight::of(lead), sentences.join(" "))
}

/// As in `a case depth of 3 mm`.
fn value_in_words(path: &str, value: &str, is_number: bool) -> String {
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

fn uncapitalised(title: &str) -> String {
    let mut letters = title.chars();
    letters.next().map(|first| first.to_lowercase().chain(letters).collect()).unwrap_or_default()
}
