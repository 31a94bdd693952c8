//! The files that are open in the page, which change while a checker holds them.

use std::collections::BTreeSet;
use std::io::Cursor;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use crate::input::{Content, Files, Found, Listing, Memory, Source};

#[derive(Default)]
pub(super) struct OpenFiles {
    memory: Mutex<Memory>,
    access_log: Mutex<AccessLog>,
}

/// The names of the files that a job has touched.
#[derive(Default)]
pub(super) struct AccessLog {
    /// Those that another file names.
    pub referred_to: BTreeSet<String>,
    /// Those that were to be read or listed, and are not there.
    pub missing: BTreeSet<String>,
    pub read: BTreeSet<String>,
}

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl OpenFiles {
    /// Returns the previous content. `None` removes the file.
    pub fn replace(&self, name: &str, content: Option<Vec<u8>>) -> Option<Vec<u8>> {
        locked(&self.memory).replace(Path::new(name), content)
    }

    /// The log since the last call.
    pub fn take_access_log(&self) -> AccessLog {
        std::mem::take(&mut locked(&self.access_log))
    }

    fn note_if_missing(&self, path: &Path) {
        if self.find(path).is_none() && path != Path::new(".") {
            locked(&self.access_log).missing.insert(Source::name_of(path));
        }
    }
}

impl Files for OpenFiles {
    fn open(&self, path: &Path) -> Result<(Box<dyn Content + '_>, u64), String> {
        self.note_if_missing(path);
        locked(&self.access_log).read.insert(Source::name_of(path));
        let bytes = self.peek(path, u64::MAX)?;
        let size = bytes.len() as u64;
        Ok((Box::new(Cursor::new(bytes)), size))
    }

    fn peek(&self, path: &Path, length: u64) -> Result<Vec<u8>, String> {
        locked(&self.memory).read_start(path, length)
    }

    fn find(&self, path: &Path) -> Option<Found> {
        locked(&self.memory).find(path)
    }

    fn resolve(&self, from: &Path, reference: &str) -> PathBuf {
        let path = locked(&self.memory).resolve(from, reference);
        locked(&self.access_log).referred_to.insert(Source::name_of(&path));
        path
    }

    fn identity(&self, path: &Path) -> PathBuf {
        locked(&self.memory).identity(path)
    }

    fn walk(&self, path: &Path, is_entered: fn(&str) -> bool) -> Listing {
        self.note_if_missing(path);
        locked(&self.memory).walk(path, is_entered)
    }
}
