//! The packs in `rules/`, which are embedded, and compiled once in a process.

use std::sync::LazyLock;

use super::CompiledRule;
use super::compile::compile;
use crate::document::{Log, parse_document};
use crate::expression::{Parser, Vocabulary};
use crate::facts::{Fact, Facts};
use crate::input::{Node, Problem, Sources};
use crate::spec::{Profiles, SPEC_FORMAT};

macro_rules! embedded {
    ($($path:literal,)*) => { &[$(($path, include_str!(concat!("../../", $path)))),*] };
}

/// Paths and texts, in the order of the summary table.
const FILES: &[(&str, &str)] = embedded![
    "rules/rating.yaml",
    "rules/catalogue.yaml",
    "rules/dg03.yaml",
    "rules/clearance.yaml",
    "rules/non-rolling.yaml",
    "rules/gear.yaml",
    "rules/shaft.yaml",
    "rules/claims.yaml",
    "rules/inputs.yaml",
    "rules/range.yaml",
    "rules/tender.yaml",
    "rules/doubts.yaml",
];

pub(super) static BUILT_IN: LazyLock<BuiltInPacks> = LazyLock::new(BuiltInPacks::compile);

pub(super) struct BuiltInPacks {
    pub sources: Sources,
    pub packs: Vec<Node>,
    pub rules: Vec<CompiledRule>,
    /// Empty in a release. They show whoever edits a pack what is wrong with it.
    pub problems: Vec<Problem>,
}

impl BuiltInPacks {
    /// A test validates them against the schema of packs.
    fn compile() -> Self {
        let (mut sources, mut log) = (Sources::default(), Log::default());
        let parse = |&(path, text): &(&str, &str)| parse_document(path.as_ref(), text.into(), &mut sources, &mut log);
        let packs: Vec<Node> = FILES.iter().filter_map(parse).collect();
        let parser = Parser::default();
        let vocabulary = Vocabulary { facts: &Facts::shape(), spec: &SPEC_FORMAT.shape, profile: Profiles::shape() };
        let rules = packs.iter().flat_map(|pack| compile(pack, &parser, vocabulary, &mut log)).collect();
        BuiltInPacks { sources, packs, rules, problems: log.problems }
    }
}

/// The files that the built-in rules point into. A checker adds its own after them.
pub fn built_in_sources() -> Sources {
    BUILT_IN.sources.clone()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::packs::Topic;

    /// `life` goes by topics, and rewording a criterion must not take a rule out of its own.
    #[test]
    fn the_rules_that_life_rests_on_have_their_topics() {
        for (id, topic) in [
            ("life/rating", Topic::FatigueLife),
            ("static/safety-factor", Topic::StaticSafety),
            ("case-core/yield", Topic::CaseAndCore),
            ("contact/truncation", Topic::LoadDistribution),
            ("geometry/elements-fit", Topic::Inputs),
        ] {
            assert!(BUILT_IN.rules.iter().any(|rule| rule.info.id == id && rule.info.topic == topic), "{id}");
        }
    }
}
