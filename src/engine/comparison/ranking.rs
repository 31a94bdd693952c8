//! The order of offers. Only those on the same terms are ranked against each other.

use std::cmp::Reverse;

use super::likeness::{differences, template_depth};
use crate::engine::{Assessment, Verdict};
use crate::facts::Calculation;
use crate::units::{UnitChoice, listed};

pub struct Comparison<'a> {
    /// Those that are ranked, the best first; then those on other terms; then the invalid ones.
    pub offers: Vec<&'a Assessment>,
    /// How many are ranked.
    pub ranked: usize,
    /// Those of the first offer that was given, for all.
    pub units: UnitChoice,
    /// Why offers are not ranked.
    pub warnings: Vec<String>,
}

/// A valid offer.
#[derive(Clone, Copy)]
struct Offer<'a> {
    assessment: &'a Assessment,
    calculation: &'a Calculation,
}

impl<'a> Comparison<'a> {
    /// Ranks by verdict, and then by the weakest margin. Templates are not offers.
    pub fn new(assessments: &'a [Assessment]) -> Self {
        let offer =
            |assessment: &'a Assessment| Some(Offer { assessment, calculation: assessment.calculation.as_ref()? });
        let valid: Vec<Offer> = assessments.iter().filter_map(offer).collect();
        let (own_terms, others): (Vec<Offer>, Vec<Offer>) = valid.iter().partition(|offer| leaves_the_tender(offer));
        let mut groups = on_equal_terms(others);
        groups.sort_by_cached_key(|group| Reverse(standing(group)));
        let is_undecided = matches!(&groups[..], [first, second, ..] if standing(first) == standing(second));

        let mut warnings = warnings(&groups, is_undecided);
        warnings.extend(own_terms.iter().map(|offer| {
            format!("{} is not ranked, since it does not keep to the tender's terms", offer.assessment.path)
        }));
        let ranked = groups.first_mut().filter(|_| !is_undecided).map_or(0, |group| {
            group.sort_by(|a, b| best_first(a.assessment, b.assessment));
            group.len()
        });
        let judged = groups.iter().flatten().chain(&own_terms).map(|offer| offer.assessment);
        let unjudged = assessments.iter().filter(|it| it.calculation.is_none() && it.verdict != Verdict::Template);
        let units = valid.first().map(|offer| offer.calculation.loaded.units.clone());
        Comparison {
            offers: judged.chain(unjudged).collect(),
            ranked,
            units: units.unwrap_or_else(|| UnitChoice::customary(false)),
            warnings,
        }
    }

    /// Every criterion that any offer has, in order.
    pub fn criteria(&self) -> Vec<&'a str> {
        let mut names = Vec::new();
        for offer in &self.offers {
            let mut next = 0;
            for name in offer.criteria().iter().map(|row| row.name) {
                let known = names.iter().position(|known| *known == name);
                if known.is_none() {
                    names.insert(next, name);
                }
                next = known.unwrap_or(next) + 1;
            }
        }
        names
    }
}

fn best_first(a: &Assessment, b: &Assessment) -> std::cmp::Ordering {
    let margin = |offer: &Assessment| offer.weakest().map_or(f64::MIN, |(_, margin)| margin);
    (a.verdict as u8).cmp(&(b.verdict as u8)).then(margin(b).total_cmp(&margin(a)))
}

fn leaves_the_tender(offer: &Offer) -> bool {
    offer.assessment.checks.iter().any(|check| check.rule.id == "tender/terms" && check.is_open())
}

fn on_equal_terms(offers: Vec<Offer>) -> Vec<Vec<Offer>> {
    let mut groups: Vec<Vec<Offer>> = Vec::new();
    for offer in offers {
        match groups.iter_mut().find(|group| differences(group[0].calculation, offer.calculation).is_empty()) {
            Some(group) => group.push(offer),
            None => groups.push(vec![offer]),
        }
    }
    groups
}

/// How likely a group's terms are the buyer's. The fields count in their order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Standing {
    follows_a_template: bool,
    offers: usize,
    /// A supplier's copy of a template tends to lie in a folder below the buyer's.
    template_depth: Reverse<Option<usize>>,
}

fn standing(group: &[Offer]) -> Standing {
    let depth = group.iter().filter_map(|offer| template_depth(offer.calculation, &offer.assessment.sources)).min();
    Standing { follows_a_template: depth.is_some(), offers: group.len(), template_depth: Reverse(depth) }
}

fn warnings(groups: &[Vec<Offer>], is_undecided: bool) -> Vec<String> {
    let [usual, others @ ..] = groups else { return Vec::new() };
    let warning = |group: &Vec<Offer>| {
        let what = listed(differences(usual[0].calculation, group[0].calculation), "and");
        let paths = listed(group.iter().map(|offer| &offer.assessment.path), "and");
        let outcome = match group.len() {
            _ if is_undecided => "no offer is ranked; name the buyer's terms with --tender".to_owned(),
            1 => format!("{paths} is not ranked"),
            _ => "these are not ranked".to_owned(),
        };
        let first = &usual[0].assessment.path;
        format!("the {what} differ between {first} and {paths}, so the margins are not like for like, and {outcome}")
    };
    others.iter().map(warning).collect()
}
