//! Reads files and remembers them, to make a report's bundle.

use std::collections::BTreeMap;
use std::io::Cursor;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use super::bundle::Input;
use super::{Bundle, Content, Excerpt, Files, Found, Listing, Source};

/// Paths are kept as identities.
pub struct Recorder {
    files: Arc<dyn Files>,
    record: Mutex<Record>,
}

#[derive(Default)]
struct Record {
    contents: BTreeMap<PathBuf, Result<Vec<u8>, String>>,
    excerpts: BTreeMap<PathBuf, Excerpt>,
    links: Vec<(PathBuf, String, PathBuf)>,
    folders: Vec<(PathBuf, Vec<PathBuf>)>,
}

/// What the files that were read are for.
pub struct Roles<'a> {
    pub specs: &'a [PathBuf],
    pub config: Option<&'a Path>,
    pub packs: &'a [PathBuf],
    pub tender: Option<&'a Path>,
    /// By spec.
    pub templates_beside: BTreeMap<&'a Path, &'a Path>,
}

impl Recorder {
    pub fn new(files: Arc<dyn Files>) -> Self {
        Recorder { files, record: Mutex::default() }
    }

    fn record(&self) -> std::sync::MutexGuard<'_, Record> {
        self.record.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// From now on `path` reads as `content`.
    pub fn substitute(&self, path: &Path, content: Result<Vec<u8>, String>) {
        self.record().contents.insert(self.files.identity(path), content);
    }

    /// As `substitute`, and the bundle says what was left out.
    pub fn substitute_excerpt(&self, path: &Path, excerpt: Excerpt, content: Result<Vec<u8>, String>) {
        self.substitute(path, content);
        self.record().excerpts.insert(self.files.identity(path), excerpt);
    }

    pub fn has_read(&self, path: &Path) -> bool {
        self.record().contents.contains_key(&self.files.identity(path))
    }

    /// Names are relative to the working folder, or to the nearest one that holds every input.
    pub fn bundle(&self, roles: Roles) -> Bundle {
        let Roles { specs, config, packs, tender, templates_beside } = roles;
        let (record, here) = (self.record(), self.files.identity(Path::new(".")));
        let holds_all = |folder: &&Path| record.contents.keys().all(|file| file.starts_with(folder));
        let nearest = record.contents.keys().next().and_then(|first| first.ancestors().skip(1).find(holds_all));
        let root = Some(here.as_path()).filter(holds_all).or(nearest).unwrap_or(Path::new(""));
        let name = |identity: &Path| match identity.strip_prefix(root) {
            Ok(inside) => Source::name_of(inside),
            // Never read, so only its difference from the others matters.
            Err(_) => format!("../{}", identity.file_name().unwrap_or_default().to_string_lossy()),
        };
        let named = |path: &Path| name(&self.files.identity(path));
        let mut bundle = Bundle {
            specs: specs.iter().map(|path| named(path)).collect(),
            config: config.map(named),
            packs: packs.iter().map(|path| named(path)).collect(),
            tender: tender.map(named),
            templates_beside: templates_beside.iter().map(|(spec, template)| (named(spec), named(template))).collect(),
            inputs: record.contents.iter().map(|(path, content)| Input::new(name(path), content.clone())).collect(),
            excerpts: record.excerpts.iter().map(|(path, excerpt)| (name(path), excerpt.clone())).collect(),
            folders: record
                .folders
                .iter()
                .map(|(folder, files)| (name(folder), files.iter().map(|file| name(file)).collect()))
                .collect(),
            ..Bundle::default()
        };
        for (from, reference, target) in &record.links {
            bundle.links.entry(name(from)).or_default().insert(reference.clone(), name(target));
        }
        bundle
    }
}

impl Files for Recorder {
    fn open(&self, path: &Path) -> Result<(Box<dyn Content + '_>, u64), String> {
        let bytes = self.read(path)?;
        let size = bytes.len() as u64;
        Ok((Box::new(Cursor::new(bytes)), size))
    }

    fn find(&self, path: &Path) -> Option<Found> {
        self.files.find(path)
    }

    fn walk(&self, path: &Path, is_entered: fn(&str) -> bool) -> Listing {
        self.files.walk(path, is_entered)
    }

    fn read(&self, path: &Path) -> Result<Vec<u8>, String> {
        self.record().contents.entry(self.files.identity(path)).or_insert_with(|| self.files.read(path)).clone()
    }

    fn resolve(&self, from: &Path, reference: &str) -> PathBuf {
        let target = self.files.resolve(from, reference);
        self.record().links.push((self.files.identity(from), reference.to_owned(), self.files.identity(&target)));
        target
    }

    fn identity(&self, path: &Path) -> PathBuf {
        self.files.identity(path)
    }

    fn list(&self, path: &Path) -> Listing {
        let listed = self.files.list(path);
        self.record()
            .folders
            .push((self.files.identity(path), listed.iter().map(|(file, _)| self.files.identity(file)).collect()));
        listed
    }
}
