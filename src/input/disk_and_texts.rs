//! The disk, and texts that are no files on it.

use std::collections::HashMap;
use std::io::Cursor;
use std::path::{Path, PathBuf};

use super::{Content, Disk, Files, Found, Listing};

/// Each text has a made-up path. A file that it names is relative to the working folder.
pub struct DiskAndTexts(pub HashMap<PathBuf, String>);

impl Files for DiskAndTexts {
    fn open(&self, path: &Path) -> Result<(Box<dyn Content + '_>, u64), String> {
        match self.0.get(path) {
            Some(text) => Ok((Box::new(Cursor::new(text)), text.len() as u64)),
            None => Disk.open(path),
        }
    }

    fn find(&self, path: &Path) -> Option<Found> {
        if self.0.contains_key(path) { Some(Found::File) } else { Disk.find(path) }
    }

    fn resolve(&self, from: &Path, reference: &str) -> PathBuf {
        Disk.resolve(if self.0.contains_key(from) { Path::new("") } else { from }, reference)
    }

    fn identity(&self, path: &Path) -> PathBuf {
        if self.0.contains_key(path) { path.to_owned() } else { Disk.identity(path) }
    }

    fn walk(&self, path: &Path, is_entered: fn(&str) -> bool) -> Listing {
        if self.0.contains_key(path) { vec![(path.to_owned(), Ok(()))] } else { Disk.walk(path, is_entered) }
    }
}
