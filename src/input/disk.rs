//! The local file system.

use std::io::{self, Read};
use std::path::{Component, Path, PathBuf, Prefix};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};

use super::files::joined;
use super::{Content, Files, Found, Listing};

pub struct Disk;

/// The file that the command is going to replace.
struct Watched {
    identity: PathBuf,
    size: u64,
    was_opened: AtomicBool,
}

static WATCHED: OnceLock<Watched> = OnceLock::new();

impl Disk {
    /// From now on it is noted whether this process reads `path`, under whatever name.
    pub fn watch(path: &Path) {
        if let Ok(metadata) = path.metadata() {
            let was_opened = AtomicBool::new(false);
            WATCHED.get_or_init(|| Watched { identity: Disk.identity(path), size: metadata.len(), was_opened });
        }
    }

    pub fn has_opened_watched_file() -> bool {
        WATCHED.get().is_some_and(|watched| watched.was_opened.load(Ordering::Relaxed))
    }

    pub fn explain(error: &io::Error) -> String {
        super::files::explain(error)
    }
}

/// Windows gives real paths as `\\?\C:\…` and `\\?\UNC\server\share\…`, which nobody writes and `/` does not divide.
fn without_verbatim_prefix(path: PathBuf) -> PathBuf {
    let mut steps = path.components();
    let Some(Component::Prefix(prefix)) = steps.next() else { return path };
    let start = match prefix.kind() {
        Prefix::VerbatimDisk(letter) => format!("{}:", char::from(letter)),
        Prefix::VerbatimUNC(server, share) => format!(r"\\{}\{}", server.display(), share.display()),
        _ => return path,
    };
    Path::new(&start).join(steps.as_path())
}

fn open_regular(path: &Path) -> Result<(std::fs::File, u64), String> {
    let metadata = path.metadata().map_err(|error| Disk::explain(&error))?;
    // A pipe or device could block or never end.
    if !metadata.is_file() {
        return Err("it is not a regular file".to_owned());
    }
    Ok((std::fs::File::open(path).map_err(|error| Disk::explain(&error))?, metadata.len()))
}

impl Files for Disk {
    fn open(&self, path: &Path) -> Result<(Box<dyn Content + '_>, u64), String> {
        let (file, size) = open_regular(path)?;
        if let Some(watched) = WATCHED.get().filter(|it| it.size == size && it.identity == self.identity(path)) {
            watched.was_opened.store(true, Ordering::Relaxed);
        }
        Ok((Box::new(file), size))
    }

    fn peek(&self, path: &Path, length: u64) -> Result<Vec<u8>, String> {
        let (file, size) = open_regular(path)?;
        let mut bytes = Vec::with_capacity(size.min(length) as usize + 1);
        file.take(length).read_to_end(&mut bytes).map_err(|error| Disk::explain(&error))?;
        Ok(bytes)
    }

    fn find(&self, path: &Path) -> Option<Found> {
        let exists = path.symlink_metadata().is_ok();
        exists.then(|| if path.is_dir() { Found::Folder } else { Found::File })
    }

    fn resolve(&self, from: &Path, reference: &str) -> PathBuf {
        joined(from.parent().unwrap_or(from), reference, Path::is_symlink)
    }

    fn identity(&self, path: &Path) -> PathBuf {
        if let Ok(real) = path.canonicalize() {
            return without_verbatim_prefix(real);
        }
        // A missing file lies where its folder does, which on a mapped drive is a share of another name.
        let whole = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
        let in_folder = whole.parent().zip(whole.file_name()).map(|(folder, name)| self.identity(folder).join(name));
        in_folder.unwrap_or(whole)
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
