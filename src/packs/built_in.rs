//! The packs in `rules/`, which are embedded, and compiled once in a process.

use std::sync::LazyLock;

use super::CompiledRule;
use super::compile::compile;
use crate::document::Log;
use crate::expression::{Parser, Vocabulary};
use crate::facts::{Fact, Facts};
use crate::input::{FileId, Node, Problem, Sources, read_yaml};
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
        let mut sources = Sources::default();
        let files: Vec<FileId> = FILES.iter().map(|(path, text)| sources.add(path.as_ref(), *text)).collect();
        // This is most of the time that one spec takes, so two threads share it. The second also makes the spec's schema.
        let (first_half, second_half) = files.split_at(files.len() / 2);
        let second_part = || {
            LazyLock::force(&SPEC_FORMAT);
            BuiltInPacks::compile_files(second_half, &sources)
        };
        let (mut all, rest) = std::thread::scope(|scope| {
            // A browser has no threads.
            let thread = std::thread::Builder::new().spawn_scoped(scope, second_part);
            let first = BuiltInPacks::compile_files(first_half, &sources);
            (first, thread.ok().and_then(|thread| thread.join().ok()).unwrap_or_else(second_part))
        });
        all.packs.extend(rest.packs);
        all.rules.extend(rest.rules);
        all.problems.extend(rest.problems);
        all
    }

    fn compile_files(files: &[FileId], sources: &Sources) -> Self {
        let mut log = Log::default();
        let packs: Vec<Node> =
            files.iter().filter_map(|file| read_yaml(sources.get(*file), *file, &mut log.problems)).collect();
        let parser = Parser::default();
        let vocabulary = Vocabulary { facts: &Facts::shape(), spec: &SPEC_FORMAT.shape, profile: Profiles::shape() };
        let rules = packs.iter().flat_map(|pack| compile(pack, &parser, vocabulary, &mut log)).collect();
        BuiltInPacks { sources: sources.clone(), packs, rules, problems: log.problems }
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
