//! Files that are held in memory.

use std::collections::BTreeMap;
use std::io::Cursor;
use std::path::{Path, PathBuf};

use super::files::{NOT_FOUND, joined};
use super::{Content, Files, Found, Listing};

/// They lie in one working folder, which is the root of their identities.
#[derive(Clone, Debug, Default)]
pub struct Memory(BTreeMap<PathBuf, Vec<u8>>);

fn rooted(path: &Path) -> PathBuf {
    joined(Path::new("/"), &path.to_string_lossy(), |_| false)
}

impl<P: AsRef<Path>, B: Into<Vec<u8>>> FromIterator<(P, B)> for Memory {
    fn from_iter<I: IntoIterator<Item = (P, B)>>(files: I) -> Self {
        Memory(files.into_iter().map(|(path, bytes)| (rooted(path.as_ref()), bytes.into())).collect())
    }
}

#[cfg(any(test, feature = "page"))]
impl Memory {
    /// Gives what was there before. `None` takes the file away.
    pub fn replace(&mut self, path: &Path, content: Option<Vec<u8>>) -> Option<Vec<u8>> {
        match content {
            Some(bytes) => self.0.insert(rooted(path), bytes),
            None => self.0.remove(&rooted(path)),
        }
    }
}

impl Files for Memory {
    fn open(&self, path: &Path) -> Result<(Box<dyn Content + '_>, u64), String> {
        let bytes = self.0.get(&rooted(path)).ok_or(NOT_FOUND)?;
        Ok((Box::new(Cursor::new(bytes)), bytes.len() as u64))
    }

    fn find(&self, path: &Path) -> Option<Found> {
        let path = rooted(path);
        if self.0.contains_key(&path) {
            return Some(Found::File);
        }
        self.0.keys().any(|file| file.starts_with(&path)).then_some(Found::Folder)
    }

    fn resolve(&self, from: &Path, reference: &str) -> PathBuf {
        joined(from.parent().unwrap_or(from), reference, |_| false)
    }

    fn identity(&self, path: &Path) -> PathBuf {
        rooted(path)
    }

    fn walk(&self, path: &Path, is_entered: fn(&str) -> bool) -> Listing {
        match self.find(path) {
            None => vec![(path.to_owned(), Err(NOT_FOUND.to_owned()))],
            Some(Found::File) => vec![(path.to_owned(), Ok(()))],
            Some(Found::Folder) => {
                let folder = rooted(path);
                let is_reached =
                    |below: &&Path| below.iter().rev().skip(1).all(|name| is_entered(&name.to_string_lossy()));
                let below = self.0.keys().filter_map(|file| file.strip_prefix(&folder).ok());
                below.filter(is_reached).map(|below| (path.join(below), Ok(()))).collect()
            }
        }
    }
}
