//! The local file system.

use std::io;
use std::path::{Path, PathBuf};

use super::files::joined;
use super::{Content, Files, Found, Listing};

pub struct Disk;

impl Disk {
    pub fn explain(error: &io::Error) -> String {
        super::files::explain(error)
    }
}

impl Files for Disk {
    fn open(&self, path: &Path) -> Result<(Box<dyn Content + '_>, u64), String> {
        let metadata = path.metadata().map_err(|error| Disk::explain(&error))?;
        // A pipe or device could block or never end.
        if !metadata.is_file() {
            return Err("it is not a regular file".to_owned());
        }
        let file = std::fs::File::open(path).map_err(|error| Disk::explain(&error))?;
        Ok((Box::new(file), metadata.len()))
    }

    fn find(&self, path: &Path) -> Option<Found> {
        let exists = path.symlink_metadata().is_ok();
        exists.then(|| if path.is_dir() { Found::Folder } else { Found::File })
    }

    fn resolve(&self, from: &Path, reference: &str) -> PathBuf {
        joined(from.parent().unwrap_or(from), reference, Path::is_symlink)
    }

    fn identity(&self, path: &Path) -> PathBuf {
        path.canonicalize().or_else(|_| std::path::absolute(path)).unwrap_or_else(|_| path.to_owned())
    }

    fn walk(&self, path: &Path, is_entered: fn(&str) -> bool) -> Listing {
        let is_wanted = |entry: &walkdir::DirEntry| {
            entry.depth() == 0 || !entry.file_type().is_dir() || is_entered(&entry.file_name().to_string_lossy())
        };
        let listed = |entry: walkdir::Result<walkdir::DirEntry>| match entry {
            Ok(entry) if entry.file_type().is_dir() => None,
            Ok(entry) => Some((entry.into_path(), Ok(()))),
            // Without a cause it is a link back to a folder that is being walked already.
            Err(error) => Some((error.path().unwrap_or(path).to_owned(), Err(Disk::explain(error.io_error()?)))),
        };
        let walk = walkdir::WalkDir::new(path).follow_links(true).sort_by_file_name();
        walk.into_iter().filter_entry(is_wanted).filter_map(listed).collect()
    }
}
