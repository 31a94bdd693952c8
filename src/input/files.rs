//! Where inputs come from: the disk, or the copies inside a report.

use std::io::{self, Read};
use std::path::{Component, Path, PathBuf};

use super::limits::{FILE_BYTES, MEBIBYTE};

/// Read access to input files. Errors are phrases that follow "cannot read FILE: ".
pub trait Files: Send + Sync {
    fn read(&self, path: &Path) -> Result<Vec<u8>, String>;

    /// The path that `reference` means when it is written in the file `from`.
    fn resolve(&self, from: &Path, reference: &str) -> PathBuf;

    /// A path that is the same for all names of one file.
    fn identity(&self, path: &Path) -> PathBuf;

    /// `path` if it is a file, or else the YAML and JSON files below it in a stable order.
    fn list(&self, path: &Path) -> Vec<(PathBuf, Result<(), String>)>;
}

/// The extension in lower case; empty if there is none.
pub fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// JSON counts, since it is a part of YAML.
pub fn is_yaml(path: &Path) -> bool {
    matches!(extension(path).as_str(), "yaml" | "yml" | "json")
}

/// The local file system.
pub struct Disk;

impl Disk {
    pub fn explain(error: &io::Error) -> String {
        match error.kind() {
            io::ErrorKind::NotFound => "there is no such file or folder".to_owned(),
            io::ErrorKind::PermissionDenied => "permission is denied".to_owned(),
            io::ErrorKind::StorageFull => "the disk is full".to_owned(),
            _ => error.to_string(),
        }
    }

    /// Opens a regular file and tells its size. A pipe or device could block or never end.
    pub fn open(path: &Path) -> Result<(std::fs::File, u64), String> {
        let metadata = path.metadata().map_err(|error| Disk::explain(&error))?;
        if !metadata.is_file() {
            return Err("it is not a regular file".to_owned());
        }
        Ok((std::fs::File::open(path).map_err(|error| Disk::explain(&error))?, metadata.len()))
    }

    /// At most the first `length` bytes of a file.
    pub fn read_start(path: &Path, length: u64) -> Result<Vec<u8>, String> {
        let (file, size) = Disk::open(path)?;
        let mut bytes = Vec::with_capacity(size.min(length) as usize + 1);
        file.take(length).read_to_end(&mut bytes).map_err(|error| Disk::explain(&error))?;
        Ok(bytes)
    }

    pub fn read_up_to(path: &Path, limit: u64) -> Result<Vec<u8>, String> {
        let bytes = Disk::read_start(path, limit + 1)?;
        if bytes.len() as u64 > limit {
            return Err(format!("it is larger than the limit of {} MiB", limit / MEBIBYTE));
        }
        Ok(bytes)
    }
}

impl Files for Disk {
    fn read(&self, path: &Path) -> Result<Vec<u8>, String> {
        Disk::read_up_to(path, FILE_BYTES)
    }

    fn resolve(&self, from: &Path, reference: &str) -> PathBuf {
        let mut path = from.parent().unwrap_or(from).to_owned();
        // Specs written on Windows are checked elsewhere too.
        for part in Path::new(&reference.replace('\\', "/")).components() {
            match part {
                Component::CurDir => {}
                Component::ParentDir if path.file_name().is_some() && !path.is_symlink() => drop(path.pop()),
                other => path.push(other),
            }
        }
        if path.as_os_str().is_empty() { ".".into() } else { path }
    }

    fn identity(&self, path: &Path) -> PathBuf {
        path.canonicalize().or_else(|_| std::path::absolute(path)).unwrap_or_else(|_| path.to_owned())
    }

    fn list(&self, path: &Path) -> Vec<(PathBuf, Result<(), String>)> {
        // Ignore files are not honoured: one that came with an offer could hide it from the check.
        let is_entered = |entry: &walkdir::DirEntry| {
            let name = entry.file_name().to_string_lossy();
            entry.depth() == 0 || !entry.file_type().is_dir() || !(name.starts_with('.') || name == "node_modules")
        };
        let listed = |entry: walkdir::Result<walkdir::DirEntry>| match entry {
            Ok(entry) if entry.file_type().is_dir() => None,
            // Notepad adds .txt, and Windows hides it.
            Ok(entry)
                if entry.depth() > 0
                    && extension(entry.path()) == "txt"
                    && is_yaml(&entry.path().with_extension("")) =>
            {
                Some((entry.into_path(), Err("its name ends in .txt, so rename or remove it".to_owned())))
            }
            Ok(entry) => (entry.depth() == 0 || is_yaml(entry.path())).then(|| (entry.into_path(), Ok(()))),
            Err(error) => {
                let (failed, cause) = (error.path().unwrap_or(path), error.io_error()?);
                let is_stray_link = error.depth() > 0 && cause.kind() == io::ErrorKind::NotFound && !is_yaml(failed);
                (!is_stray_link).then(|| (failed.to_owned(), Err(Disk::explain(cause))))
            }
        };
        let walk = walkdir::WalkDir::new(path).follow_links(true).sort_by_file_name();
        walk.into_iter().filter_entry(is_entered).filter_map(listed).collect()
    }
}
