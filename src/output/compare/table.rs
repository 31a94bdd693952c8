//! A comparison's content, apart from any format.

use serde::Serialize;

use super::cells::Row;
use super::{list, side_by_side};
use crate::engine::{Assessment, Attained, Comparison, Verdict};
use crate::output::offered::Feature;
use crate::output::plot::{Interval, Panel, range_chart};
use crate::output::wording;
use crate::spec::{is_buyers, noun};
use crate::units::{Kind, listed, significant};

/// With more offers, a reader gets the list only.
const MOST_SIDE_BY_SIDE: usize = 6;

#[derive(Serialize)]
pub struct Table {
    /// The columns of the list, which has a line for each offer.
    pub list: Vec<Row>,
    /// Everything, with a column for each offer. The first is the header.
    pub rows: Vec<Row>,
    /// Whether there are so few offers that `rows` can be read.
    pub is_short: bool,
    /// What the cells have no room for: the requirements, how terms differ, and what offers leave unstated.
    pub notes: Vec<String>,
    /// The lives and static safeties against the requirements, as SVG. `None` if no offer has either.
    pub plot: Option<String>,
    /// For each offer, the keys whose absence leaves something unchecked.
    #[serde(skip)]
    pub(super) unstated: Vec<String>,
    #[serde(skip)]
    pub(super) is_from_table_of_offers: bool,
}

impl Table {
    pub fn new(comparison: &Comparison, features: &[Feature]) -> Table {
        let offers = &comparison.offers;
        let is_short = offers.len() <= MOST_SIDE_BY_SIDE;
        let mut notes: Vec<String> = comparison.warnings.iter().map(|warning| format!("Warning: {warning}")).collect();
        notes.extend(requirements(comparison));
        notes.extend(offers.iter().flat_map(|offer| grave_remarks(offer, is_short)));
        notes.extend(offers.iter().flat_map(|offer| suppliers_remarks(offer)));
        if is_short {
            notes.extend(offers.iter().filter_map(|offer| unstated_by(offer)));
        } else {
            notes.extend(unstated_by_all(offers));
        }
        notes.dedup();
        Table {
            list: list::columns(comparison, features),
            rows: side_by_side::rows(comparison, features),
            is_short,
            notes,
            plot: plot(offers),
            unstated: offers.iter().map(|offer| offer.unstated().join(", ")).collect(),
            is_from_table_of_offers: offers.iter().any(|offer| offer.label.is_some()),
        }
    }
}

/// Those of the offers that are ranked, and what their figures rest on.
fn requirements(comparison: &Comparison) -> Vec<String> {
    let ranked = || comparison.ranked().filter_map(|offer| offer.calculation.as_deref());
    let Some(first) = ranked().next() else { return Vec::new() };
    let (required, show) = (&first.facts.required, |life| first.loaded.units.unit(Kind::Time).show(life, 6));
    let life = required.life.ok().map(|life| format!("a life of {}", show(life.0)));
    let safety = required.safety_factor.ok().map(|factor| format!("a static safety of {}", significant(factor, 4)));
    let both = listed(life.into_iter().chain(safety), "and");
    let has_estimate = ranked().any(|it| it.facts.estimate.keys.is_ok());
    let experience = first.facts.life.experience_factor.ok().map(|factor| {
        let factor = significant(factor, 3);
        format!("Each life includes an experience factor of {factor} from the buyer's proven bearing.")
    });
    let estimate = "A range is what the usual inner geometry gives, up to the maker's own figure. It passes no offer.";
    let required = (!both.is_empty()).then(|| format!("Required: {both}."));
    required.into_iter().chain(has_estimate.then(|| estimate.to_owned())).chain(experience).collect()
}

/// Problems, notices and waivers; and in a short comparison the rules that fail.
fn grave_remarks(offer: &Assessment, is_short: bool) -> Vec<String> {
    let note = |remark: wording::Remark| {
        let Some(check) = remark.check else { return Some(remark.line()) };
        let waiver = check.waiver.as_ref().map(|waiver| format!(", {}", waiver.terms()));
        let is_told = waiver.is_some() || is_short && check.is_error();
        is_told.then(|| format!("{} fails {}{}", offer.path, remark.id, waiver.unwrap_or_default()))
    };
    wording::remarks(offer).into_iter().filter_map(note).collect()
}

fn suppliers_remarks(offer: &Assessment) -> impl Iterator<Item = String> {
    offer.suppliers_remarks().iter().map(|remark| match &remark.key {
        Some(key) => format!("{} remarks on the {}: {}", offer.path, noun(key), remark.quote),
        None => format!("{} remarks: {}", offer.path, remark.quote),
    })
}

fn unstated_by(offer: &Assessment) -> Option<String> {
    let keys = offer.unstated();
    (!keys.is_empty()).then(|| format!("{} leaves unstated: {}", offer.path, keys.join(", ")))
}

/// A note for each of many offers would bury the list.
fn unstated_by_all(offers: &[&Assessment]) -> Option<String> {
    let incomplete = offers.iter().filter(|offer| offer.verdict == Verdict::Incomplete);
    let shared = |shared: Vec<_>, own: Vec<_>| shared.into_iter().filter(|key| own.contains(key)).collect();
    let mut keys: Vec<&str> = incomplete.map(|offer| offer.unstated()).reduce(shared)?;
    keys.retain(|key| !is_buyers(key));
    let query = "The query on an offer asks for all that it lacks.";
    Some(if keys.is_empty() {
        query.to_owned()
    } else {
        format!("Every incomplete offer leaves unstated: {}. {query}", keys.join(", "))
    })
}

fn plot(offers: &[&Assessment]) -> Option<String> {
    let has_figure = |offer: &&&Assessment| offer.life().or(offer.static_safety()).is_some();
    let offers: Vec<&Assessment> = offers.iter().filter(has_figure).copied().collect();
    offers.first()?;
    let panel = |label: &str, attained: fn(&Assessment) -> Option<Attained>| {
        let interval = |it: Attained| Interval { low: it.low, high: it.high, required: it.required };
        Panel { label: label.to_owned(), intervals: offers.iter().map(|offer| attained(offer).map(interval)).collect() }
    };
    let panels = [panel("Life [h]", Assessment::life), panel("Static safety factor", Assessment::static_safety)];
    let names: Vec<&str> = offers.iter().map(|offer| offer.name.as_str()).collect();
    Some(range_chart("Life and static safety against the requirements", &names, &panels))
}
