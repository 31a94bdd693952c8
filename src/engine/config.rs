//! The config, format 1: what a company decides about the check, out of any supplier's reach.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock};

use schemars::JsonSchema;
use serde::Deserialize;
use serde::de::IgnoredAny;

use super::Waiver;
use crate::document::{DocumentFormat, Log, any_scalar, read_document};
use crate::expression::says_something;
use crate::input::{Files, Node, Sources, Span, decode};
use crate::packs::{CompiledRule, Severity};
use crate::spec::ProfileValues;
use crate::units::{Share, did_you_mean, shortened};

pub static CONFIG_FORMAT: LazyLock<DocumentFormat> = LazyLock::new(DocumentFormat::of::<ConfigFile>);

/// The settings of slewcheck. Paths are relative to this file.
#[derive(JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(title = "slewcheck config, format 1")]
#[expect(dead_code, reason = "only gives the schema: the config is read from the tree, which has the places")]
struct ConfigFile {
    /// Where an editor finds the schema of this file.
    #[serde(rename = "$schema")]
    schema: Option<String>,
    /// The format of this file; 1 if left out.
    #[schemars(range(min = 1, max = 1))]
    format: Option<u32>,
    /// The files and folders to check when none are given.
    paths: Option<Vec<String>>,
    /// The profile for every spec. A spec that names another is invalid.
    profile: Option<String>,
    /// The buyer's template. Every offer is judged on its terms, unless `--tender` names another.
    tender: Option<String>,
    /// Rule packs, or folders of them.
    plugins: Option<Vec<String>>,
    /// By rule id: error, warning, note or off.
    severity: Option<BTreeMap<String, Level>>,
    /// Profiles of the company's own, by name.
    profiles: Option<BTreeMap<String, ProfileValues>>,
    /// Findings that have been accepted for a time.
    waivers: Option<Vec<WaiverEntry>>,
}

#[derive(JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[expect(dead_code, reason = "only gives the schema")]
enum Level {
    Error,
    Warning,
    Note,
    Off,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct WaiverEntry {
    /// The id of the rule.
    rule: String,
    /// The spec that it is for. Without this it is for every spec.
    spec: Option<String>,
    /// The load case that it is for. Without this it is for every case.
    #[schemars(transform = any_scalar)]
    load_case: Option<String>,
    /// The worst margin that it covers, such as -10 %. Without this it covers any.
    #[schemars(extend("x-signed" = true, "maximum" = 0))]
    down_to: Option<Share>,
    /// Why the finding is accepted.
    #[schemars(transform = any_scalar)]
    reason: String,
    /// Who accepted it.
    #[schemars(transform = any_scalar)]
    approved_by: String,
    /// The last day on which it holds, as in 2027-06-30.
    expires: String,
}

/// A config that fits its schema.
pub(super) struct Config<'a> {
    pub path: &'a Path,
    pub root: Node,
}

impl<'a> Config<'a> {
    /// `None` if it is broken, which is logged, or holds nothing but comments.
    pub fn read(path: &'a Path, files: &dyn Files, sources: &mut Sources, log: &mut Log) -> Option<Self> {
        let is_blank = |line: &str| matches!(line.trim(), "" | "---") || line.trim_start().starts_with('#');
        if files.read(path).is_ok_and(|bytes| decode(&bytes).is_ok_and(|decoded| decoded.text.lines().all(is_blank))) {
            return None;
        }
        let mut root = read_document(path, None, files, sources, log)?;
        CONFIG_FORMAT.read::<IgnoredAny>(&mut root, log).and(Some(Config { path, root }))
    }

    /// The paths listed under `key`, each with its place.
    pub fn paths(&self, key: &str, files: &dyn Files) -> Vec<(PathBuf, Span)> {
        let listed = self.root.get(key).map_or(&[][..], Node::items);
        listed.iter().filter_map(|node| Some((files.resolve(self.path, node.text()?), node.span))).collect()
    }

    pub fn tender(&self, files: &dyn Files) -> Option<PathBuf> {
        Some(files.resolve(self.path, self.root.get("tender")?.text()?))
    }

    pub fn set_severities(&self, rules: &mut [CompiledRule], log: &mut Log) {
        let mut entries: Vec<_> = self.root.get("severity").map_or(&[][..], Node::entries).iter().collect();
        // A rule's own entry goes before that of its group, so it is applied last.
        entries.sort_by_key(|entry| rules.iter().any(|rule| rule.info.id == *entry.key));
        for entry in entries {
            require_rule(rules, &entry.key, entry.key_span, log);
            for rule in rules.iter_mut().filter(|rule| rule.info.has_id_or_group(&entry.key)) {
                rule.configured = Some(Severity::deserialize(&entry.value).ok());
            }
        }
    }

    pub fn waivers(&self, rules: &[CompiledRule], files: &dyn Files, log: &mut Log) -> Vec<Arc<Waiver>> {
        let waiver = |node: &Node| {
            let WaiverEntry { rule, spec, load_case, down_to, reason, approved_by, expires } =
                WaiverEntry::deserialize(node).ok()?;
            require_rule(rules, &rule, node.place("rule"), log);
            for (key, text) in [("reason", &reason), ("approved_by", &approved_by)]
                .into_iter()
                .filter(|(_, text)| !says_something(text))
            {
                log.refuse(node.place(key), format!("{key}: `{text}` says nothing"));
            }
            let Some(expires) = expires.parse().ok().filter(|_| expires.len() == 10) else {
                log.refuse(
                    node.place("expires"),
                    format!(
                        "expires: `{}` is not a date: write year, month and day, as in 2027-06-30",
                        shortened(&expires)
                    ),
                );
                return None;
            };
            let spec = spec.map(|spec| files.identity(&files.resolve(self.path, &spec)));
            Some(Arc::new(Waiver { rule, spec, load_case, down_to, reason, approved_by, expires, span: node.span }))
        };
        self.root.get("waivers").map_or(&[][..], Node::items).iter().filter_map(waiver).collect()
    }
}

pub(super) fn unknown_rule(rules: &[CompiledRule], id: &str) -> String {
    let hint = did_you_mean(id, rules.iter().map(|rule| rule.info.id.as_str()));
    format!(
        "there is no rule `{}`{}",
        shortened(id),
        hint.as_deref().unwrap_or("; `slewcheck rules list` shows them all")
    )
}

fn require_rule(rules: &[CompiledRule], id: &str, span: Span, log: &mut Log) {
    if !rules.iter().any(|rule| rule.info.has_id_or_group(id)) {
        log.refuse(span, unknown_rule(rules, id));
    }
}
