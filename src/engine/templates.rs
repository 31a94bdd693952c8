//! Finds the buyer's templates that lie beside a spec, for when no tender is named.

use std::collections::{BTreeMap, HashMap};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use crate::input::limits::FILE_BYTES;
use crate::input::{Files, Node, decode, is_yaml};
use crate::spec::{Application, Document, Loaded, SpecReader, has_key, is_editors_file, is_spec, is_template};

/// In a folder with more YAML files than this, only the start of each offer is read, and the result stays in the cache.
const LARGE_FOLDER: usize = 100;
const HEAD_BYTES: u64 = 1024;

pub struct Templates(Origin);

type Folders = Mutex<HashMap<PathBuf, Arc<OnceLock<Folder>>>>;

enum Origin {
    Search {
        files: Arc<dyn Files>,
        folders: Folders,
    },
    /// By spec, as a report has recorded them.
    Recorded(BTreeMap<String, String>),
}

struct Folder {
    is_large: bool,
    templates: Vec<Template>,
}

struct Template {
    path: PathBuf,
    identity: PathBuf,
    /// The name of its application, which is known even if something else in it is wrong.
    application: Option<String>,
    loaded: Option<Loaded>,
}

impl Templates {
    pub fn search(files: Arc<dyn Files>) -> Self {
        Templates(Origin::Search { files, folders: Mutex::default() })
    }

    /// `beside` gives the name of a spec's template by the spec's name.
    pub fn recorded(beside: BTreeMap<String, String>) -> Self {
        Templates(Origin::Recorded(beside))
    }

    /// Makes the next check search its folder again, unless that is large.
    pub fn clear_cache(&self) {
        if let Origin::Search { folders, .. } = &self.0 {
            let mut folders = folders.lock().unwrap_or_else(PoisonError::into_inner);
            folders.retain(|_, folder| folder.get().is_none_or(|folder| folder.is_large));
        }
    }

    /// A template of the spec's application that it neither extends nor agrees with.
    pub(super) fn ignored_by(&self, path: &Path, spec: &Loaded, reader: &SpecReader) -> Option<PathBuf> {
        let application = spec.spec.application.map(Application::name);
        let is_ignored = |template: &&Template| {
            template.application.as_deref() == application
                && !spec.terms.extended.contains(&template.identity)
                && template.loaded.as_ref().is_none_or(|template| !template.differing_terms(spec).is_empty())
        };
        self.choose(path, reader, |templates| templates.iter().find(is_ignored))
    }

    /// The tender for a form, if its folder has only one. The tender that the form itself names is not trusted.
    pub(super) fn only_one_beside(&self, path: &Path, reader: &SpecReader) -> Option<PathBuf> {
        self.choose(path, reader, |templates| {
            let loaded = templates.iter().filter_map(|template| template.loaded.as_ref());
            let is_part = |part: &Template| loaded.clone().any(|whole| whole.terms.extended.contains(&part.identity));
            let mut tenders = templates.iter().filter(|template| template.application.is_some() && !is_part(template));
            tenders.next().filter(|_| tenders.next().is_none())
        })
    }

    fn choose(
        &self,
        path: &Path,
        reader: &SpecReader,
        choose: impl for<'a> Fn(&'a [Template]) -> Option<&'a Template>,
    ) -> Option<PathBuf> {
        match &self.0 {
            Origin::Recorded(beside) => beside.get(path.to_str()?).map(PathBuf::from),
            Origin::Search { files, folders } => {
                let cell = {
                    let mut folders = folders.lock().unwrap_or_else(PoisonError::into_inner);
                    folders.entry(folder_of(path).to_owned()).or_default().clone()
                };
                let folder = cell.get_or_init(|| Folder::search(folder_of(path), files.as_ref(), reader));
                choose(&folder.templates).map(|template| template.path.clone())
            }
        }
    }
}

fn folder_of(spec: &Path) -> &Path {
    spec.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

impl Folder {
    fn search(folder: &Path, files: &dyn Files, reader: &SpecReader) -> Folder {
        let listed = files.walk(folder, |_| false).into_iter().map(|(path, _)| path);
        let paths: Vec<PathBuf> = listed.filter(|path| is_yaml(path) && !is_editors_file(path)).collect();
        let is_large = paths.len() > LARGE_FOLDER;
        let candidates = paths.iter().filter(|path| !(is_large && starts_like_offer(path, files)));
        Folder { is_large, templates: candidates.filter_map(|path| Template::read(path, files, reader)).collect() }
    }
}

/// Whether a file starts with a key of the supplier's, and without the word "template".
fn starts_like_offer(path: &Path, files: &dyn Files) -> bool {
    let head = files.peek(path, HEAD_BYTES).unwrap_or_default();
    let head = String::from_utf8_lossy(&head);
    !head.contains("template") && ["supplier", "element_diameter"].iter().any(|key| has_key(&head, key))
}

impl Template {
    fn read(path: &Path, files: &dyn Files, reader: &SpecReader) -> Option<Template> {
        let text = decode(&files.peek(path, FILE_BYTES).ok()?).ok()?.text;
        let may_be_flag = |after: &str| after.starts_with([':', '"', '\'', ' ']);
        if !text.split("template").skip(1).any(may_be_flag) {
            return None;
        }
        let document = Document::parse(path, text);
        // One that names a supplier is an offer, whatever it calls itself.
        let is_buyers = |root: &&Node| is_spec(root) && is_template(root) && root.get("supplier").is_none();
        let root = document.root.as_ref().filter(is_buyers)?;
        let stated = root.get("application").and_then(Node::text).map(|name| name.trim().to_lowercase());
        let loaded = reader.load(document, None, files).1.ok();
        let joined = loaded.as_ref().and_then(|loaded| loaded.spec.application);
        let application = joined.map(|application| application.name().to_owned()).or(stated);
        Some(Template { identity: files.identity(path), path: path.to_owned(), application, loaded })
    }
}
