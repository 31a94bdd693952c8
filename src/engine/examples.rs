//! Runs the examples that rules carry.

use std::path::Path;

use super::{Assessment, Checker, Status, Verdict};
use crate::document::{Log, parse_document, read_document};
use crate::facts::Sheet;
use crate::input::{Data, Entry, Location, Node};
use crate::packs::{Example, Manual, starter};
use crate::spec::{BearingType, Document};

/// What became of one example.
pub struct ExampleRun {
    pub location: Location,
    pub expected: String,
    /// One of the words of `expect`, or `invalid` or `broken`.
    pub found: &'static str,
    /// The message of the check, or why the spec is invalid.
    pub detail: String,
}

impl ExampleRun {
    pub fn is_as_expected(&self) -> bool {
        self.expected == self.found
    }
}

impl Checker {
    pub fn run_example(&self, manual: Manual, example: Example) -> ExampleRun {
        let assessment = self.check(self.example_spec(example), Sheet::default(), None);
        let (found, detail) = outcome(&assessment, &manual.info.id);
        ExampleRun {
            location: self.sources.locate(example.0.span),
            expected: example.expected().to_owned(),
            found,
            detail,
        }
    }

    fn example_spec(&self, example: Example) -> Document {
        // The changes keep their places in the pack, so the spec's files join the checker's.
        let (mut sources, mut log) = (self.sources.clone(), Log::default());
        let pack = &self.sources.get(example.0.span.file).path;
        let (path, mut root) = match BearingType::ALL
            .into_iter()
            .find(|bearing_type| bearing_type.name() == example.spec())
        {
            Some(it) => {
                (pack.clone(), parse_document(Path::new(it.name()), starter(it).to_owned(), &mut sources, &mut log))
            }
            None => {
                let path = self.files.resolve(pack, example.spec());
                let root =
                    read_document(&path, Some(example.0.place("spec")), self.files.as_ref(), &mut sources, &mut log);
                (path, root)
            }
        };
        for change in example.changes() {
            if root.as_mut().is_some_and(|root| apply(root, &change.key, change).is_none()) {
                log.refuse(change.key_span, format!("the spec has no place for `{}`", change.key));
            }
        }
        Document { root, sources, log, ..Document::empty(&path) }
    }
}

/// Sets the value at `path`, making the sections on the way. Reading then drops a key that is set to nothing.
fn apply(node: &mut Node, path: &str, change: &Entry) -> Option<()> {
    let (step, rest) = path.split_once('.').map_or((path, None), |(step, rest)| (step, Some(rest)));
    let child = if let Data::List(_) = node.data {
        node.items_mut().get_mut(step.parse::<usize>().ok()?)?
    } else {
        if node.get(step).is_none() {
            node.entries_mut()?.push(Entry {
                key: step.into(),
                key_span: change.key_span,
                value: Node::map(change.key_span, Vec::new()),
            });
        }
        node.get_mut(step)?
    };
    match rest {
        Some(rest) => apply(child, rest, change),
        None => {
            *child = change.value.clone();
            Some(())
        }
    }
}

fn outcome(assessment: &Assessment, id: &str) -> (&'static str, String) {
    if assessment.verdict == Verdict::Invalid {
        let problems = assessment
            .problems
            .iter()
            .map(|problem| format!("{}: {}", assessment.sources.locate(problem.span), problem.message));
        return ("invalid", problems.collect::<Vec<_>>().join("; "));
    }
    let mut checks = assessment.checks.iter().filter(|check| check.rule.id == id);
    let Some(worst) = checks.clone().find(|check| check.is_broken).or_else(|| checks.next()) else {
        return ("not-applicable", String::new());
    };
    let word = match worst.status {
        _ if worst.is_broken => "broken",
        _ if worst.lacks_input => "unchecked",
        Status::Pass => "pass",
        _ => "fail",
    };
    (
        word,
        worst
            .finding
            .clone()
            .or_else(|| worst.measure.as_ref().map(super::finding_text::value_against_limit))
            .unwrap_or_default(),
    )
}
