//! How the files in a folder differ from those that a report rests on.

use std::path::{Component, Path, PathBuf};

use crate::document::{Log, read_document};
use crate::engine::Assessment;
use crate::input::{Bundle, Excerpt, Files, Source, Sources};
use crate::jobs::report::{config_excerpt, table_excerpt, without_proven_name};
use crate::output::report::CheckedSpecs;
use crate::packs::CONFIG_NAME;

/// Finds the inputs of a bundle among `files`.
struct Locator<'a> {
    bundle: &'a Bundle,
    files: &'a dyn Files,
    /// The folder that the names start from.
    root: PathBuf,
    /// The folders at the start of each name that the copy on the disk lacks.
    prefix: &'a Path,
}

impl<'a> Locator<'a> {
    /// `folder` may be the one that the names start from, one of those below it that they go through, or a copy of one
    /// that holds every input.
    fn find(bundle: &'a Bundle, files: &'a dyn Files, folder: &Path) -> Self {
        let names = || bundle.inputs.iter().map(|input| Path::new(&input.name));
        let locator = |root: &Path, prefix| Locator { bundle, files, root: root.to_owned(), prefix };
        let whole = files.identity(folder);
        let leads_here =
            |above: &&Path| whole.strip_prefix(above).is_ok_and(|down| names().any(|name| name.starts_with(down)));
        let above = whole.ancestors().skip(1).filter(leads_here).map(|above| locator(above, Path::new("")));
        let shared = names()
            .take(1)
            .flat_map(|first| first.ancestors().skip(1))
            .filter(|prefix| names().all(|name| name.starts_with(prefix)));
        let found = |locator: &Locator| {
            bundle.inputs.iter().filter_map(|input| files.find(&locator.path_of(&input.name)?)).count()
        };
        let candidates = above.chain(shared.map(|prefix| locator(folder, prefix)));
        candidates.max_by_key(found).unwrap_or_else(|| locator(folder, Path::new("")))
    }

    /// `None` for a name that leaves the folder: a report must not steer this to other files.
    fn path_of(&self, name: &str) -> Option<PathBuf> {
        let name = Path::new(name);
        let is_inside = name.components().all(|part| matches!(part, Component::Normal(_)));
        is_inside.then(|| self.root.join(name.strip_prefix(self.prefix).unwrap_or(name)))
    }

    /// The file as the report would embed it: whole, or as the excerpt that `report --each` makes.
    fn read(&self, path: &Path, name: &str) -> Result<Vec<u8>, String> {
        let is_config_excerpt = self.bundle.is_config_excerpt && self.bundle.config.as_deref() == Some(name);
        match self.bundle.excerpts.get(name) {
            Some(Excerpt::Offers(labels)) => table_excerpt(self.files, path, labels),
            Some(Excerpt::WithoutProvenName) => without_proven_name(self.files, path),
            _ if is_config_excerpt => config_excerpt(self.files, path, &self.offers()),
            _ => self.files.read(path),
        }
    }

    /// Every path by which a waiver may name one of the report's offers.
    fn offers(&self) -> Vec<PathBuf> {
        let mut names = self.bundle.specs.clone();
        for (table, excerpt) in &self.bundle.excerpts {
            if let Excerpt::Offers(labels) = excerpt {
                names.extend(labels.iter().map(|label| format!("{table}#{label}")));
            }
        }
        names.iter().filter_map(|name| self.path_of(name)).collect()
    }

    fn changed_inputs(&self) -> Vec<String> {
        let is_withheld = |name: &str| matches!(self.bundle.excerpts.get(name), Some(Excerpt::ProvenLife));
        let changes = self.bundle.inputs.iter().filter(|input| !is_withheld(&input.name)).filter_map(|input| {
            let Some(path) = self.path_of(&input.name) else {
                return Some(format!("{} lies outside the folder", input.name));
            };
            match self.read(&path, &input.name) {
                content if input.matches(&content) => None,
                Ok(_) => Some(format!("{} has changed since the report", Source::name_of(&path))),
                Err(reason) => Some(format!("{} is missing: {reason}", Source::name_of(&path))),
            }
        });
        changes.collect()
    }

    fn new_packs(&self) -> Vec<String> {
        let identity = |name: &String| Some(self.files.identity(&self.path_of(name)?));
        let known: Vec<PathBuf> = self.bundle.folders.values().flatten().filter_map(identity).collect();
        let folders = self.bundle.folders.keys().filter_map(|name| self.path_of(name));
        folders
            .flat_map(|folder| self.files.list(&folder))
            .filter(|(path, outcome)| outcome.is_ok() && !known.contains(&self.files.identity(path)))
            .map(|(path, _)| format!("{} is new among the rule packs", Source::name_of(&path)))
            .collect()
    }

    /// The config that `check` would find from `folder`, unless the report used it or its like.
    fn unused_config(&self, folder: &Path) -> Option<String> {
        let (start, root) = (self.files.identity(folder), self.files.identity(&self.root));
        let mut configs = start.ancestors().take_while(|above| above.starts_with(&root)).map(|it| it.join(CONFIG_NAME));
        let path = configs.find(|path| self.files.find(path).is_some())?;
        let name = Source::name_of(&self.root.join(path.strip_prefix(&root).unwrap_or(&path)));
        let Some(used) = self.bundle.inputs.iter().find(|input| Some(&input.name) == self.bundle.config.as_ref())
        else {
            return Some(format!("{name} is the config here, and the report was made without a config"));
        };
        let is_that_file =
            self.path_of(&used.name).is_some_and(|it| self.files.identity(&it) == self.files.identity(&path));
        (!is_that_file && !used.matches(&self.read(&path, &used.name)))
            .then(|| format!("{name} is the config here, and the report was made with the config {}", used.name))
    }

    /// The tender that the config names, if `--tender` put another in its place.
    fn unused_tender(&self) -> Option<String> {
        let (config, used) = (self.path_of(self.bundle.config.as_ref()?)?, self.bundle.tender.as_ref()?);
        let root = read_document(&config, None, self.files, &mut Sources::default(), &mut Log::default())?;
        let named = self.files.resolve(&config, root.get("tender")?.text()?);
        (self.files.identity(&named) != self.files.identity(&self.path_of(used)?)).then(|| {
            format!(
                "the config names the tender {}, and the report was made with --tender {used}",
                Source::name_of(&named)
            )
        })
    }
}

pub(super) fn changes(bundle: &Bundle, files: &dyn Files, folder: &Path) -> Vec<String> {
    let locator = Locator::find(bundle, files, folder);
    let changed = locator.changed_inputs().into_iter();
    changed.chain(locator.new_packs()).chain(locator.unused_config(folder)).chain(locator.unused_tender()).collect()
}

/// Each spec that names another profile than the one it was judged under, with that name.
pub(super) fn overruled_profiles(audit: &CheckedSpecs) -> Vec<(String, String)> {
    let overruled = |assessment: &Assessment| {
        let named = assessment.calculation.as_ref()?.loaded.spec.profile.as_ref()?;
        (!named.eq_ignore_ascii_case(assessment.profile()?)).then(|| (assessment.path.clone(), named.clone()))
    };
    audit.assessments.iter().filter_map(overruled).collect()
}
