//! Paths as a code host wants them: from the repository's root, wherever the command runs.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::wording::Remark;
use crate::engine::Assessment;
use crate::input::{Files, Source};

pub struct Repository {
    files: Arc<dyn Files>,
    root: PathBuf,
}

impl Repository {
    /// The one around the working folder. Without a `.git` it is `workspace` if that holds the working folder, or
    /// else the working folder itself.
    pub fn around(files: Arc<dyn Files>, workspace: Option<&Path>) -> Self {
        let here = files.identity(Path::new("."));
        let checkout = here.ancestors().find(|folder| files.find(&folder.join(".git")).is_some()).map(Path::to_owned);
        let workspace = workspace.map(|folder| files.identity(folder)).filter(|folder| here.starts_with(folder));
        Repository { root: checkout.or(workspace).unwrap_or(here), files }
    }

    /// From the root, or absolute for a file outside it. It never holds `..`.
    pub(super) fn path_of(&self, file: &str) -> String {
        let path = Path::new(file);
        // A file that is missing has no identity of its own, but the nearest folder that exists has one.
        let known = path.ancestors().find(|above| self.files.find(above).is_some()).unwrap_or(Path::new(""));
        let start = self.files.identity(if known.as_os_str().is_empty() { Path::new(".") } else { known });
        let whole = match path.strip_prefix(known).unwrap_or(path).to_string_lossy() {
            rest if rest.is_empty() => start,
            rest => self.files.resolve(&start.join("_"), &rest),
        };
        let name = Source::name_of(whole.strip_prefix(&self.root).unwrap_or(&whole));
        // Windows marks a canonical path with this.
        name.trim_start_matches("//?/").to_owned()
    }

    /// Offers share templates and tables, so a remark that lies in another file than its spec names the spec.
    pub(super) fn text_of(&self, remark: &Remark, spec: Option<&Assessment>) -> String {
        match spec.filter(|spec| spec.path != remark.location.file) {
            Some(spec) => format!("for {}: {}", self.path_of(&spec.path), remark.text),
            None => remark.text.clone(),
        }
    }
}
