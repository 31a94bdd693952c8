//! Where a job's inputs come from.

use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::input::{self, Disk, DiskAndTexts, Memory};

/// Where a job's inputs come from.
#[derive(Clone)]
pub struct Files(pub(super) Arc<dyn input::Files>);

impl Files {
    /// The local file system.
    pub fn on_disk() -> Self {
        Files(Arc::new(Disk))
    }

    /// These paths with their contents, and nothing else. The path `.` is the folder that holds them all.
    pub fn in_memory(files: impl IntoIterator<Item = (impl AsRef<Path>, impl Into<Vec<u8>>)>) -> Self {
        Files(Arc::new(files.into_iter().collect::<Memory>()))
    }

    /// For the Python module's dicts, and not promised to stay.
    #[doc(hidden)]
    pub fn on_disk_with_texts(texts: Vec<(PathBuf, String)>) -> Self {
        Files(Arc::new(DiskAndTexts(texts.into_iter().collect())))
    }
}

impl fmt::Debug for Files {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("Files").finish_non_exhaustive()
    }
}
