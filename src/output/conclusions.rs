//! The plain answer on life and static safety, where the verdict alone does not give it.

use crate::engine::{Assessment, Attained, Outlook};
use crate::facts::Facts;
use crate::spec::noun;
use crate::units::{Kind, listed, significant};

/// The sentences that stand beside the verdict.
pub fn conclusions(assessment: &Assessment) -> Vec<String> {
    let Some(calculation) = &assessment.calculation else { return Vec::new() };
    let answer = Answer::of(assessment).map(|answer| answer.in_full(&calculation.facts));
    answer.into_iter().chain(experience(&calculation.facts)).collect()
}

/// What can be said of an offer whose inner geometry is not fully stated.
pub(super) struct Answer {
    figures: Vec<(&'static str, Attained)>,
    /// Otherwise there are only the maker's figures.
    is_estimated: bool,
    /// The estimate takes other rows to be as large as the main one, so its low end promises nothing.
    has_unknown_rows: bool,
}

impl Answer {
    pub fn of(assessment: &Assessment) -> Option<Answer> {
        let Facts { estimate, capacity, .. } = &assessment.calculation.as_ref()?.facts;
        let named = [("life", assessment.life()), ("static safety", assessment.static_safety())];
        let figures: Vec<_> = named.into_iter().filter_map(|(name, attained)| Some((name, attained?))).collect();
        let is_estimated = estimate.life.high.is_ok() || estimate.safety_factor.high.is_ok();
        let lacks_geometry = is_estimated || capacity.safety_factor.is_err() && rests_on_maker(assessment);
        let has_unknown_rows =
            estimate.keys.iter().flatten().flatten().any(|key| key.ends_with("_row.element_diameter"));
        (lacks_geometry && !figures.is_empty()).then_some(Answer { figures, is_estimated, has_unknown_rows })
    }

    /// The worst outlook, and the names of what has it.
    fn worst(&self) -> (Outlook, String) {
        let with = |outlook| self.figures.iter().filter(move |(_, it)| it.outlook() == outlook).map(|(name, _)| name);
        let worst = [Outlook::Misses, Outlook::Depends].into_iter().find(|outlook| with(*outlook).next().is_some());
        let worst = worst.unwrap_or(Outlook::Meets);
        let names = listed(with(worst), "and");
        (if worst == Outlook::Meets && self.has_unknown_rows { Outlook::Depends } else { worst }, names)
    }

    fn basis(&self) -> &'static str {
        if self.is_estimated { "with any usual geometry" } else { "by the maker's figures" }
    }

    /// For a cell of a table.
    pub fn in_short(&self) -> String {
        match self.worst() {
            (Outlook::Meets, names) => format!("meets {names} {}", self.basis()),
            (Outlook::Depends, names) => format!("the geometry decides {names}"),
            (Outlook::Misses, names) => format!("misses {names} {}", self.basis()),
        }
    }

    fn in_full(&self, facts: &Facts) -> String {
        let figure = |(name, it): &(&str, Attained)| {
            format!("{name} {} against {} required", it.shown(), it.unit.show(it.required, 6))
        };
        let figures = self.figures.iter().map(figure).collect::<Vec<_>>().join("; ");
        // Three rows lack the same keys, which are named once.
        let mut keys: Vec<String> = Vec::new();
        for key in facts.estimate.keys.iter().flatten().flatten().filter_map(|key| key.rsplit('.').next()).map(noun) {
            keys.extend((!keys.contains(&key)).then_some(key));
        }
        let keys = listed(keys, "and") + if self.has_unknown_rows { ", in each row" } else { "" };
        match self.worst() {
            (Outlook::Depends, names) => {
                format!("Whether it meets {names} depends on its {keys}: {figures}.")
            }
            _ => format!("It {}: {figures}.", self.in_short()),
        }
    }
}

fn rests_on_maker(assessment: &Assessment) -> bool {
    assessment.checks.iter().any(|check| check.rule.id.starts_with("rated/") && check.measure.is_some())
}

fn experience(facts: &Facts) -> Option<String> {
    let factor = facts.life.experience_factor.ok()?;
    let without = facts.life.without_experience.ok().map(|life| Kind::Time.base().show(life.0, 3));
    let without = without
        .map_or("divide by it for the life without it".to_owned(), |life| format!("without it the life is {life}"));
    let factor = significant(factor, 3);
    Some(format!("The life includes an experience factor of {factor} from the buyer's proven bearing; {without}."))
}
