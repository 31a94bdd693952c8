//! The page's state between requests: the files, the compiled rules and the latest results.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::file_kind::FileKind;
use super::open_files::{AccessLog, OpenFiles};
use crate::document::Shape;
use crate::engine::{Assessment, Checker, Settings, Templates};
use crate::input::{Files, Node, Refusal, Source};
use crate::output::duty;
use crate::packs::CONFIG_NAME;
use crate::spec::{Document, SPEC_FORMAT};

/// The files that are open in the page.
#[derive(Default)]
pub struct Workspace {
    pub(super) files: Arc<OpenFiles>,
    pub(super) kinds: BTreeMap<String, FileKind>,
    rules: Option<CompiledRules>,
    /// The results of the latest check, with its trials.
    pub(super) assessments: Vec<Assessment>,
}

/// What the command is told by its flags and the clock.
#[derive(Deserialize)]
pub(super) struct Setup {
    pub tender: Option<String>,
    pub config: Option<String>,
    pub today: String,
}

/// Compiling the rules takes longer than checking an offer, so it is not done for each edit.
struct CompiledRules {
    checker: Checker,
    settings: Settings,
    tender_from_config: Option<PathBuf>,
    access_log: AccessLog,
}

/// The tender and config that the files suggest, where that is clear.
#[derive(Serialize)]
pub(super) struct Proposal {
    tender: Option<String>,
    config: Option<String>,
}

impl Workspace {
    /// Opens a file, or replaces it. `name` has forward slashes.
    pub fn put(&mut self, name: &str, content: Vec<u8>) {
        let kind = FileKind::of(Path::new(name), &content, self.kinds.get(name).copied());
        let is_new = self.kinds.insert(name.to_owned(), kind).is_none();
        self.files.replace(name, Some(content));
        self.rules.take_if(|rules| is_new || rules.access_log.read.contains(name));
    }

    /// Closes a file.
    pub fn remove(&mut self, name: &str) {
        self.kinds.remove(name);
        self.files.replace(name, None);
        self.rules = None;
    }

    fn names_of(&self, kind: FileKind) -> impl Iterator<Item = &String> {
        self.kinds.iter().filter(move |(_, its)| **its == kind).map(|(name, _)| name)
    }

    pub(super) fn settings(&self, setup: &Setup) -> Result<Settings, Refusal> {
        let today = setup.today.parse().map_err(|_| format!("today's date, {}, is not a date", setup.today))?;
        Ok(Settings {
            config: setup.config.as_ref().map(PathBuf::from),
            packs: self.names_of(FileKind::Pack).map(PathBuf::from).collect(),
            tender: setup.tender.as_ref().map(PathBuf::from),
            ..Settings::new(self.files.clone(), today)
        })
    }

    /// Makes [`Workspace::checker`] fit `setup`. Whether the tender can serve as one is left to the caller.
    pub(super) fn prepare(&mut self, setup: &Setup) -> Result<(), Refusal> {
        let mut settings = self.settings(setup)?;
        let tender = settings.tender.take();
        let is_current = |CompiledRules { settings: old, .. }: &CompiledRules| {
            old.config == settings.config && old.packs == settings.packs && old.today == settings.today
        };
        let mut rules = match self.rules.take().filter(is_current) {
            Some(rules) => rules,
            None => {
                let checker = Checker::new(&settings)?;
                CompiledRules {
                    tender_from_config: checker.tender.clone(),
                    checker,
                    settings,
                    access_log: self.files.take_access_log(),
                }
            }
        };
        rules.checker.tender = tender.or(rules.tender_from_config.clone());
        rules.checker.templates = Templates::search(self.files.clone());
        self.rules = Some(rules);
        Ok(())
    }

    /// `None` if the latest [`Workspace::prepare`] was refused.
    pub(super) fn checker(&self) -> Option<&Checker> {
        self.rules.as_ref().map(|rules| &rules.checker)
    }

    /// The shape of a spec, with the packs' custom fields if they could be read.
    pub(super) fn shape(&self) -> &Shape {
        self.checker().map_or(&SPEC_FORMAT.shape, |checker| &checker.reader.shape)
    }

    pub(super) fn propose(&self) -> Proposal {
        // As for the command, a config in a supplier's folder must not loosen the check.
        let configs: Vec<&String> = self.names_of(FileKind::Config).filter(|name| !name.contains('/')).collect();
        let config = configs.iter().find(|name| **name == CONFIG_NAME).copied().or(single(&configs));
        let names_tender = config.and_then(|name| self.root_of(name)).is_some_and(|root| root.get("tender").is_some());
        Proposal { tender: self.likely_tender().filter(|_| !names_tender), config: config.cloned() }
    }

    fn root_of(&self, name: &str) -> Option<Node> {
        Document::read(Path::new(name), self.files.as_ref()).root
    }

    /// The buyer's template in the highest folder, if there is just one. Those that another extends do not count.
    fn likely_tender(&self) -> Option<String> {
        let templates: Vec<(&String, Node)> =
            self.names_of(FileKind::Tender).filter_map(|name| Some((name, self.root_of(name)?))).collect();
        let base = |(name, root): &(&String, Node)| {
            Some(Source::name_of(&self.files.resolve(Path::new(name), root.get("extends")?.text()?)))
        };
        let bases: Vec<String> = templates.iter().filter_map(base).collect();
        let is_only_loads = |name: &str| {
            let start = self.files.peek(Path::new(name), duty::SIGNATURE.len() as u64);
            start.is_ok_and(|start| start == duty::SIGNATURE.as_bytes())
        };
        let can_be_tender = |(name, root): &&(&String, Node)| {
            let has_application = root.get("application").or(root.get("extends")).is_some();
            has_application && root.get("supplier").is_none() && !bases.contains(name) && !is_only_loads(name)
        };
        let mut names: Vec<&String> = templates.iter().filter(can_be_tender).map(|(name, _)| *name).collect();
        if names.is_empty() {
            // One that cannot be parsed must stop the check, or the offers would pass on their own terms.
            names.extend(self.names_of(FileKind::Tender).filter(|name| self.root_of(name).is_none()));
        }
        let top = names.iter().map(|name| name.matches('/').count()).min()?;
        names.retain(|name| name.matches('/').count() == top);
        single(&names).cloned()
    }
}

fn single<T: Copy>(items: &[T]) -> Option<T> {
    if let [item] = items { Some(*item) } else { None }
}
