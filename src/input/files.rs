//! Where inputs come from: the disk, memory, or the copies inside a report.

use std::io::{self, Read, Seek};
use std::path::{Component, Path, PathBuf};

use super::limits::{FILE_BYTES, MEBIBYTE};

pub const NOT_FOUND: &str = "there is no such file or folder";

/// An open file.
pub trait Content: Read + Seek {}

impl<T: Read + Seek> Content for T {}

/// Files, each with the reason if it cannot even be listed.
pub type Listing = Vec<(PathBuf, Result<(), String>)>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Found {
    File,
    Folder,
}

/// Read access to input files. Errors are phrases that follow "cannot read FILE: ".
pub trait Files: Send + Sync {
    /// A file and its size.
    fn open(&self, path: &Path) -> Result<(Box<dyn Content + '_>, u64), String>;

    /// What is at `path`, if anything.
    fn find(&self, path: &Path) -> Option<Found>;

    /// The path that `reference` means when it is written in the file `from`.
    fn resolve(&self, from: &Path, reference: &str) -> PathBuf;

    /// A path that is the same for all names of one file.
    fn identity(&self, path: &Path) -> PathBuf;

    /// `path` if it is a file, or else the files below it in a stable order. `is_entered` is given each folder's name.
    fn walk(&self, path: &Path, is_entered: fn(&str) -> bool) -> Listing;

    /// At most the first `length` bytes of a file.
    fn read_start(&self, path: &Path, length: u64) -> Result<Vec<u8>, String> {
        let (file, size) = self.open(path)?;
        let mut bytes = Vec::with_capacity(size.min(length) as usize + 1);
        file.take(length).read_to_end(&mut bytes).map_err(|error| explain(&error))?;
        Ok(bytes)
    }

    /// As `read_start`, for a look at what a file is, which does not make it an input.
    fn peek(&self, path: &Path, length: u64) -> Result<Vec<u8>, String> {
        self.read_start(path, length)
    }

    fn read_up_to(&self, path: &Path, limit: u64) -> Result<Vec<u8>, String> {
        let bytes = self.read_start(path, limit + 1)?;
        if bytes.len() as u64 > limit {
            return Err(format!("it is larger than the limit of {} MiB", limit / MEBIBYTE));
        }
        Ok(bytes)
    }

    fn read(&self, path: &Path) -> Result<Vec<u8>, String> {
        self.read_up_to(path, FILE_BYTES)
    }

    /// `path` if it is a file, or else the YAML and JSON files below it.
    fn list(&self, path: &Path) -> Listing {
        let kept = |(file, outcome): (PathBuf, Result<(), String>)| {
            let outcome = if file == path { outcome } else { as_listed(&file, outcome)? };
            Some((file, outcome))
        };
        self.walk(path, is_ordinary_folder).into_iter().filter_map(kept).collect()
    }
}

/// How a file that a walk has met stands in a list of YAML and JSON files, if it belongs there.
pub fn as_listed(file: &Path, outcome: Result<(), String>) -> Option<Result<(), String>> {
    match outcome {
        _ if is_yaml(file) => Some(outcome),
        // Notepad adds .txt, and Windows hides it.
        Ok(()) if extension(file) == "txt" && is_yaml(&file.with_extension("")) => {
            Some(Err("its name ends in .txt, so rename or remove it".to_owned()))
        }
        Err(reason) if reason != NOT_FOUND => Some(Err(reason)),
        _ => None,
    }
}

/// Ignore files are not honoured: one that came with an offer could hide it from the check.
pub fn is_ordinary_folder(name: &str) -> bool {
    !name.starts_with('.') && name != "node_modules"
}

pub(super) fn explain(error: &io::Error) -> String {
    // ERROR_SHARING_VIOLATION and ERROR_LOCK_VIOLATION have no kind of their own.
    if cfg!(windows) && matches!(error.raw_os_error(), Some(32 | 33)) {
        return "another program, such as Excel, holds it open: close it there, and try again".to_owned();
    }
    match error.kind() {
        io::ErrorKind::NotFound => NOT_FOUND.to_owned(),
        io::ErrorKind::PermissionDenied => "permission is denied".to_owned(),
        io::ErrorKind::StorageFull => "the disk is full".to_owned(),
        _ => error.to_string(),
    }
}

/// `reference` from within `folder`, with `..` worked out wherever it does not follow a link.
pub(super) fn joined(folder: &Path, reference: &str, is_link: fn(&Path) -> bool) -> PathBuf {
    let mut path = folder.to_owned();
    // Specs written on Windows are checked elsewhere too.
    for part in Path::new(&reference.replace('\\', "/")).components() {
        match part {
            Component::CurDir => {}
            Component::ParentDir if path.file_name().is_some() && !is_link(&path) => drop(path.pop()),
            other => path.push(other),
        }
    }
    if path.as_os_str().is_empty() { ".".into() } else { path }
}

/// The extension in lower case; empty if there is none.
pub fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// JSON counts, since it is a part of YAML.
pub fn is_yaml(path: &Path) -> bool {
    matches!(extension(path).as_str(), "yaml" | "yml" | "json")
}
