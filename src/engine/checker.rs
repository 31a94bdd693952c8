//! Rules, profiles and config put together.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Arc;

use jiff::civil::Date;

use super::config::{Config, unknown_rule};
use super::profile_choice::ProfileChoice;
use super::tender_rules::tender_rules;
use super::{Templates, Waiver};
use crate::document::{Assumption, Log};
use crate::input::{Files, Node, Refusal, Sources};
use crate::packs::{Body, CompiledRule, Manual, PackSet, Rule, Severity, built_in_sources};
use crate::spec::{Profiles, SpecReader};

/// What a checker is made from.
#[derive(Clone)]
pub struct Settings {
    pub files: Arc<dyn Files>,
    pub config: Option<PathBuf>,
    pub packs: Vec<PathBuf>,
    pub native_rules: Vec<Arc<dyn Rule>>,
    /// Overrides the profile that a spec names.
    pub profile: Option<String>,
    /// Overrides the config's tender.
    pub tender: Option<PathBuf>,
    /// The day against which waivers expire.
    pub today: Date,
}

impl Settings {
    /// With the built-in rules alone.
    pub fn new(files: Arc<dyn Files>, today: Date) -> Self {
        Settings {
            files,
            config: None,
            packs: Vec::new(),
            native_rules: Vec::new(),
            profile: None,
            tender: None,
            today,
        }
    }
}

pub struct Checker {
    pub files: Arc<dyn Files>,
    /// The texts of the profiles, packs and config.
    pub sources: Sources,
    pub config: Option<PathBuf>,
    /// The paths that the config lists, which are checked when none are given.
    pub paths: Vec<PathBuf>,
    /// Every offer is judged on its terms.
    pub tender: Option<PathBuf>,
    pub templates: Templates,
    pub waivers: Vec<Arc<Waiver>>,
    pub today: Date,
    pub profiles: ProfileChoice,
    pub(super) rules: Vec<CompiledRule>,
    pub reader: SpecReader,
    /// How the packs and the config were interpreted. Every result rests on that.
    pub(super) assumptions: Vec<Assumption>,
}

impl Checker {
    pub fn new(settings: &Settings) -> Result<Checker, Refusal> {
        let (files, mut sources, mut log) = (settings.files.as_ref(), built_in_sources(), Log::default());
        let mut profiles = Profiles::built_in(&mut sources, &mut log);
        let config = settings.config.as_deref().and_then(|path| Config::read(path, files, &mut sources, &mut log));

        let mut packs = PackSet::default();
        let plugins =
            config.iter().flat_map(|config| config.paths("plugins", files)).map(|(path, span)| (path, Some(span)));
        for (path, reference) in plugins.chain(settings.packs.iter().map(|path| (path.clone(), None))) {
            packs.add(&path, reference, files, &mut sources, &mut log);
        }
        let (mut rules, reader) = packs.compile(&settings.native_rules, &sources, &mut log)?;
        rules.splice(0..0, tender_rules());

        let (mut waivers, mut pinned) = (Vec::new(), None);
        // If a pack is broken, the config is not applied: its rules would all be reported as unknown.
        if let Some(config) = config.as_ref().filter(|_| log.problems.is_empty()) {
            config.set_severities(&mut rules, &mut log);
            waivers = config.waivers(&rules, files, &mut log);
            for custom in config.root.get("profiles").map_or(&[][..], Node::entries) {
                profiles.add_custom(custom, &sources, &mut log);
            }
            let name = config.root.get("profile").and_then(Node::text);
            pinned = name
                .and_then(|name| {
                    profiles.find(name).map_err(|reason| log.refuse(config.root.place("profile"), reason)).ok()
                })
                .cloned();
        }
        if !log.problems.is_empty() {
            return Err(Refusal::Files(sources, log.into_problems()));
        }
        let forced =
            settings.profile.as_ref().map(|name| profiles.find(name).cloned()).transpose().map_err(Refusal::Plain)?;
        if let Some((pinned, _)) =
            pinned.as_ref().zip(forced.as_ref()).filter(|(pinned, forced)| !Arc::ptr_eq(pinned, forced))
        {
            return Err(Refusal::Plain(format!(
                "the config pins the profile {}, so no other can be chosen",
                pinned.values.name
            )));
        }
        let paths = config.iter().flat_map(|config| config.paths("paths", files)).map(|(path, _)| path).collect();
        let tender = settings.tender.clone().or_else(|| config.as_ref()?.tender(files));
        tender.as_deref().map(|tender| reader.load_tender(tender, files)).transpose()?;
        let placed = |Assumption { text, span, key }| Assumption {
            text: span.map_or(text.clone(), |span| format!("{text} ({})", sources.locate(span))),
            span: None,
            key,
        };
        let assumptions = log.assumptions.into_iter().map(placed).collect();
        let Settings { files, config, today, .. } = settings.clone();
        Ok(Checker {
            tender,
            templates: Templates::search(files.clone()),
            files,
            sources,
            config,
            paths,
            waivers,
            today,
            profiles: ProfileChoice { known: profiles, pinned, forced },
            rules,
            reader,
            assumptions,
        })
    }

    pub fn manuals(&self) -> impl Iterator<Item = Manual<'_>> {
        self.rules.iter().map(|rule| Manual {
            info: &rule.info,
            configured: rule.configured,
            written: match &*rule.body {
                Body::Pack { written, .. } | Body::Doubt { written, .. } => Some(written),
                Body::Native(_) | Body::Tender(_) => None,
            },
        })
    }

    /// The manual entry of the rule with this id, or those of the rules in this group.
    pub fn manuals_of(&self, id: &str) -> Result<Vec<Manual<'_>>, String> {
        let found: Vec<Manual> = self.manuals().filter(|manual| manual.info.has_id_or_group(id)).collect();
        if found.is_empty() { Err(unknown_rule(&self.rules, id)) } else { Ok(found) }
    }

    /// What the config sets, by id: a severity, or `None` for off. A group is listed if all its rules are set alike.
    pub fn configured(&self) -> BTreeMap<&str, Option<Severity>> {
        let mut configured = BTreeMap::new();
        for rule in &self.rules {
            let Some(level) = rule.configured else { continue };
            configured.insert(rule.info.id.as_str(), level);
            let is_alike = |group: &&str| {
                self.rules.iter().filter(|it| it.info.has_id_or_group(group)).all(|it| it.configured == Some(level))
            };
            configured.extend(rule.info.group.as_deref().filter(is_alike).map(|group| (group, level)));
        }
        configured
    }

    /// The ids of the rules that the config switches off.
    pub fn rules_off(&self) -> Vec<&str> {
        self.manuals().filter(|manual| manual.configured == Some(None)).map(|manual| manual.info.id.as_str()).collect()
    }

    /// The rules whose severity the config sets, as `id (severity)`.
    pub fn rules_with_set_severity(&self) -> Vec<String> {
        self.manuals().filter_map(|manual| Some(format!("{} ({})", manual.info.id, manual.configured??))).collect()
    }
}
