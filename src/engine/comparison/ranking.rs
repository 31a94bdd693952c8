//! The order of offers. Only those on the same terms are ranked against each other.

use std::cmp::{Ordering, Reverse};

use super::likeness::{differences, template_depth};
use crate::engine::{Assessment, Attained, Verdict};
use crate::facts::Calculation;
use crate::units::{UnitChoice, listed};

pub struct Comparison<'a> {
    /// Those that are ranked, the best first; then the others, with the invalid ones last.
    pub offers: Vec<&'a Assessment>,
    /// One for each offer.
    pub ranks: Vec<Rank>,
    /// Those of the first offer that was given, for all.
    pub units: UnitChoice,
    /// Why offers are not ranked.
    pub warnings: Vec<String>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Rank {
    /// From 1.
    Place(usize),
    /// Neither its life nor its static safety is known.
    WithoutFigures,
    OnOtherTerms,
    Invalid,
}

impl Rank {
    pub fn place(self) -> Option<usize> {
        if let Rank::Place(place) = self { Some(place) } else { None }
    }
}

/// A valid offer.
#[derive(Clone, Copy)]
struct Offer<'a> {
    assessment: &'a Assessment,
    calculation: &'a Calculation,
}

impl<'a> Comparison<'a> {
    /// Templates are not offers.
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
        let on_usual_terms = if is_undecided || groups.is_empty() { Vec::new() } else { groups.remove(0) };
        let mut all = ranked(&on_usual_terms);
        all.extend(groups.iter().flatten().chain(&own_terms).map(|offer| (offer.assessment, Rank::OnOtherTerms)));
        let invalid = assessments.iter().filter(|it| it.calculation.is_none() && it.verdict != Verdict::Template);
        all.extend(invalid.map(|offer| (offer, Rank::Invalid)));
        let (offers, ranks) = all.into_iter().unzip();
        let units = valid.first().map(|offer| offer.calculation.loaded.units.clone());
        Comparison { offers, ranks, units: units.unwrap_or_else(|| UnitChoice::customary(false)), warnings }
    }

    /// Orders the offers within each verdict by `key`, least first and those without it last. Each keeps its rank.
    pub fn sort_by<K: PartialOrd>(&mut self, key: impl Fn(&Assessment) -> Option<K>) {
        let keyed = |(offer, rank): (&&'a Assessment, &Rank)| {
            let key = key(offer);
            ((rank.place().is_none(), offer.verdict as u8, key.is_none(), key), (*offer, *rank))
        };
        let mut all: Vec<_> = self.offers.iter().zip(&self.ranks).map(keyed).collect();
        all.sort_by(|a, b| a.0.partial_cmp(&b.0).unwrap_or(Ordering::Equal));
        (self.offers, self.ranks) = all.into_iter().map(|(_, entry)| entry).unzip();
    }

    pub fn ranked(&self) -> impl Iterator<Item = &'a Assessment> {
        self.offers.iter().zip(&self.ranks).filter(|(_, rank)| rank.place().is_some()).map(|(offer, _)| *offer)
    }

    pub fn unranked(&self) -> impl Iterator<Item = &'a Assessment> {
        self.offers.iter().zip(&self.ranks).filter(|(_, rank)| rank.place().is_none()).map(|(offer, _)| *offer)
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

/// What counts before the margin, from the best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Class {
    Passes,
    /// Incomplete, with life and static safety from stated geometry or the maker's figures.
    Stated,
    Estimated,
    OneFigure,
    Fails,
}

/// `None` for an offer that has not passed, and has neither a life nor a static safety.
fn class_of(offer: &Assessment) -> Option<Class> {
    Some(match (offer.verdict, offer.life(), offer.static_safety()) {
        (Verdict::Pass, ..) => Class::Passes,
        (_, None, None) => return None,
        (Verdict::Fail, ..) => Class::Fails,
        (_, Some(life), Some(safety)) if life.is_stated && safety.is_stated => Class::Stated,
        (_, Some(_), Some(_)) => Class::Estimated,
        _ => Class::OneFigure,
    })
}

impl Assessment {
    /// The margin by which it is ranked, and what that is of. Of an incomplete offer only life and static safety
    /// count, so that stating more costs it no place.
    pub fn ranking_margin(&self) -> Option<(&str, f64)> {
        let margin = |(name, attained): (&'static str, Option<Attained>)| Some((name, attained?.margin()?));
        let figures = [("Fatigue life", self.life()), ("Static safety", self.static_safety())];
        let others = self.weakest().filter(|_| self.verdict != Verdict::Incomplete);
        others.into_iter().chain(figures.into_iter().filter_map(margin)).min_by(|a, b| a.1.total_cmp(&b.1))
    }
}

fn ranked<'a>(offers: &[Offer<'a>]) -> Vec<(&'a Assessment, Rank)> {
    let (mut classed, mut without_figures) = (Vec::new(), Vec::new());
    for offer in offers.iter().map(|offer| offer.assessment) {
        match class_of(offer) {
            Some(class) => classed.push((class, offer.ranking_margin().map_or(f64::MIN, |it| it.1), offer)),
            None => without_figures.push((offer, Rank::WithoutFigures)),
        }
    }
    classed.sort_by(|a, b| a.0.cmp(&b.0).then(b.1.total_cmp(&a.1)));
    let places = classed.into_iter().zip(1..).map(|((.., offer), place)| (offer, Rank::Place(place)));
    places.chain(without_figures).collect()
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
