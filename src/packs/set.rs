//! Gathers the built-in and the user's rule packs into one set of rules.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::de::IgnoredAny;
use smol_str::SmolStr;

use super::built_in::BUILT_IN;
use super::rule::{Body, CompiledRule};
use super::{PACK_FORMAT, Rule, RuleInfo, Topic, compile};
use crate::document::{Field, Log, Shape, read_document};
use crate::expression::{Parser, Vocabulary};
use crate::facts::{Fact, Facts};
use crate::input::{Files, Node, Problem, ProblemKind, Refusal, Source, Sources, Span};
use crate::spec::{Profiles, SpecReader, is_spec};

/// A folder of packs may hold the config too.
pub const CONFIG_NAME: &str = ".slewcheck.yaml";

/// The user's packs, which come after the built-in ones.
#[derive(Default)]
pub struct PackSet {
    packs: Vec<Node>,
    /// Identities, so that a pack named in both the config and a flag is loaded once.
    read: Vec<PathBuf>,
}

impl PackSet {
    /// Adds the pack at `path`, or those in the folder. Specs there, which examples start from, are passed over.
    pub fn add(
        &mut self,
        path: &Path,
        reference: Option<Span>,
        files: &dyn Files,
        sources: &mut Sources,
        log: &mut Log,
    ) {
        let refuse = |path: &Path, reason: &str, sources: &mut Sources, log: &mut Log| {
            let span = reference.unwrap_or_else(|| sources.add(path, String::new()).whole());
            log.refuse_as(
                ProblemKind::UnreadableFile,
                span,
                format!("cannot load rules from {}: {reason}", Source::name_of(path)),
            );
        };
        let mut has_pack = false;
        for (file, listed) in files.list(path).into_iter().filter(|(file, _)| !file.ends_with(CONFIG_NAME)) {
            let identity = files.identity(&file);
            if let Err(reason) = listed {
                refuse(&file, &reason, sources, log);
            } else if !self.read.contains(&identity) {
                let document = read_document(&file, None, files, sources, log);
                if document
                    .as_ref()
                    .is_some_and(|root| is_spec(root) && root.get("pack").or(root.get("rules")).is_none())
                {
                    continue;
                }
                self.packs.extend(
                    document.and_then(|mut pack| PACK_FORMAT.read::<IgnoredAny>(&mut pack, log).and(Some(pack))),
                );
                self.read.push(identity);
            }
            has_pack = true;
        }
        if !has_pack {
            refuse(path, "it holds no rule pack", sources, log);
        }
    }

    /// The rules, and a reader for specs with the custom fields that they declare.
    pub fn compile(
        &self,
        native: &[Arc<dyn Rule>],
        sources: &Sources,
        log: &mut Log,
    ) -> Result<(Vec<CompiledRule>, SpecReader), Refusal> {
        let declared: Vec<Vec<Field>> = self.custom_fields(log);
        let reader = SpecReader::new(Shape::Open(declared.concat()));
        log.problems.extend_from_slice(&BUILT_IN.problems);
        let mut rules = BUILT_IN.rules.clone();
        let parser = Parser::default();
        for (pack, own_fields) in self.packs.iter().zip(declared) {
            // A pack that declares fields may use only those, so that a misspelt one is found.
            let closed = (!own_fields.is_empty()).then(|| SpecReader::new(Shape::Record(own_fields)));
            let vocabulary = Vocabulary {
                facts: &Facts::shape(),
                spec: &closed.as_ref().unwrap_or(&reader).shape,
                profile: Profiles::shape(),
            };
            rules.extend(compile::compile(pack, &parser, vocabulary, log));
        }
        if !self.packs.is_empty() {
            self.refuse_duplicates(sources, log);
        }
        for rule in native {
            let id = rule.id();
            if !compile::is_valid_id(id) || rules.iter().any(|other| other.info.has_id_or_group(id)) {
                return Err(Refusal::Plain(format!("`{id}` is not a valid rule id, or another rule has it")));
            }
            let pack = SmolStr::new(id.split('/').next().unwrap_or(id));
            let info = RuleInfo {
                id: id.into(),
                title: rule.title().into(),
                criterion: pack.clone(),
                topic: Topic::of_criterion(&pack),
                group: None,
                pack,
                severity: rule.severity(),
                explanation: SmolStr::default(),
            };
            rules.push(CompiledRule::new(info, Body::Native(rule.clone()), true));
        }
        Ok((rules, reader))
    }

    fn refuse_duplicates(&self, sources: &Sources, log: &mut Log) {
        let mut firsts: HashMap<&str, Span> = HashMap::new();
        let packs = BUILT_IN.packs.iter().chain(&self.packs);
        for id in packs.filter_map(|pack| pack.get("rules")).flat_map(Node::items).filter_map(|rule| rule.get("id")) {
            let (name, span) = (id.text().unwrap_or_default(), id.span);
            if let Some(first) = firsts.insert(name, span) {
                let message = format!("duplicate id `{name}`: it is also at {}", sources.locate(first));
                log.problems.push(Problem::new(span, message).against(first));
            }
        }
    }

    /// The custom fields that each pack declares.
    fn custom_fields(&self, log: &mut Log) -> Vec<Vec<Field>> {
        let declared: Vec<_> = self.packs.iter().map(|pack| compile::custom_fields(pack, log)).collect();
        let all: Vec<_> = declared.iter().flatten().collect();
        for (index, (field, entry)) in all.iter().enumerate() {
            if let Some((_, other)) =
                all[..index].iter().find(|(other, _)| other.name == field.name && other.shape != field.shape)
            {
                let message = format!("another pack declares `{}` differently", field.name);
                log.problems.push(Problem::new(entry.key_span, message).against(other.key_span));
            }
        }
        declared.into_iter().map(|fields| fields.into_iter().map(|(field, _)| field).collect()).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::Data;

    fn texts(pack: &Node) -> Vec<Option<String>> {
        let mut texts = Vec::new();
        pack.each_leaf(&mut |leaf| match leaf.data {
            Data::Bool(flag) => texts.push(Some(flag.to_string())),
            _ => texts.push(leaf.text().map(str::to_owned)),
        });
        texts
    }

    #[test]
    fn the_built_in_packs_fit_the_schema_just_as_they_are_written() {
        let mut log = Log::default();
        for written in &BUILT_IN.packs {
            let mut read = written.clone();
            assert!(PACK_FORMAT.read::<IgnoredAny>(&mut read, &mut log).is_some(), "{:?}", log.problems);
            assert_eq!(texts(written), texts(&read));
        }
    }

    #[test]
    fn the_built_in_rules_compile_and_have_ids_of_their_own() {
        let mut log = Log { problems: BUILT_IN.problems.clone(), ..Log::default() };
        PackSet::default().refuse_duplicates(&BUILT_IN.sources, &mut log);
        assert!(log.problems.is_empty(), "{:?}", log.problems);
    }
}
