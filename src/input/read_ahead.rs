//! Holds small files in memory that would otherwise be read twice.

use std::collections::HashMap;
use std::ffi::OsStr;
use std::io::Cursor;
use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::{Content, Files, Found, Listing};

const MOST_FILES: usize = 4096;
const LARGEST: u64 = 8192;

pub struct ReadAhead<'a> {
    files: &'a dyn Files,
    contents: HashMap<&'a OsStr, Vec<u8>>,
}

impl<'a> ReadAhead<'a> {
    /// What cannot be read now is left to be tried again, and reported then.
    pub fn new(files: &'a dyn Files, paths: &[&'a Path]) -> Self {
        let read = |path: &&'a Path| Some((path.as_os_str(), files.read_up_to(path, LARGEST).ok()?));
        let contents: Vec<_> = match paths.is_empty() {
            // No thread is started then.
            true => Vec::new(),
            false => paths.par_iter().take(MOST_FILES).filter_map(read).collect(),
        };
        ReadAhead { files, contents: contents.into_iter().collect() }
    }
}

impl Files for ReadAhead<'_> {
    fn open(&self, path: &Path) -> Result<(Box<dyn Content + '_>, u64), String> {
        match self.contents.get(path.as_os_str()) {
            Some(bytes) => Ok((Box::new(Cursor::new(bytes)), bytes.len() as u64)),
            None => self.files.open(path),
        }
    }

    fn peek(&self, path: &Path, length: u64) -> Result<Vec<u8>, String> {
        match self.contents.get(path.as_os_str()) {
            Some(bytes) => Ok(bytes[..bytes.len().min(length as usize)].to_vec()),
            None => self.files.peek(path, length),
        }
    }

    fn find(&self, path: &Path) -> Option<Found> {
        self.files.find(path)
    }

    fn resolve(&self, from: &Path, reference: &str) -> PathBuf {
        self.files.resolve(from, reference)
    }

    fn identity(&self, path: &Path) -> PathBuf {
        self.files.identity(path)
    }

    fn walk(&self, path: &Path, is_entered: fn(&str) -> bool) -> Listing {
        self.files.walk(path, is_entered)
    }
}
