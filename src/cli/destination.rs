//! Writes a file atomically. Links, devices and pipes are written through, and never replaced.

use std::fs::{File, Metadata};
use std::io::{self, Write};
use std::path::{Component, Path, PathBuf, Prefix};

use crate::input::Disk;

/// As many links in a row as Linux follows.
const MAX_LINKS: usize = 40;

#[derive(Clone, Copy, PartialEq)]
pub enum Existing {
    Replace,
    Keep,
}

/// What a name stands for once its links are followed.
enum Destination {
    StandardOutput,
    StandardError,
    /// A device, a pipe or a file that the shell has opened.
    Stream(PathBuf),
    File(PathBuf),
}

pub fn write_whole(path: &Path, content: impl AsRef<[u8]>, existing: Existing) -> Result<(), String> {
    let content = content.as_ref();
    let outcome = match existing {
        Existing::Keep => create(path, content),
        Existing::Replace => Destination::of(path).and_then(|destination| destination.write(content)),
    };
    match outcome {
        // A reader that has seen enough and closed the pipe is no failure.
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(format!("cannot write {}: {}", path.display(), Disk::explain(&error)))
        }
        _ => Ok(()),
    }
}

pub fn create_folder(path: &Path) -> Result<(), String> {
    std::fs::create_dir_all(path).map_err(|error| format!("cannot write {}: {}", path.display(), Disk::explain(&error)))
}

impl Destination {
    fn of(name: &Path) -> io::Result<Destination> {
        if name == Path::new("-") {
            return Ok(Destination::StandardOutput);
        }
        let mut path = name.to_owned();
        for _ in 0..MAX_LINKS {
            if is_descriptor(&path) {
                return Ok(match path.file_name().and_then(|number| number.to_str()) {
                    Some("1") => Destination::StandardOutput,
                    Some("2") => Destination::StandardError,
                    _ => Destination::Stream(path),
                });
            }
            match path.read_link() {
                Ok(target) => path = folder_of(&path).join(target),
                Err(_) if path.is_dir() => return Err(io::Error::other("it is a folder")),
                Err(_) if is_device(&path) => return Ok(Destination::Stream(path)),
                Err(_) => return Ok(Destination::File(path)),
            }
        }
        Err(io::Error::other("its links lead in a circle"))
    }

    fn write(&self, content: &[u8]) -> io::Result<()> {
        match self {
            Destination::StandardOutput => io::stdout().write_all(content).and_then(|()| io::stdout().flush()),
            Destination::StandardError => io::stderr().write_all(content),
            Destination::Stream(path) => File::options().append(true).open(path)?.write_all(content),
            Destination::File(path) => replace(path, content),
        }
    }
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Whether this is one of the process's open files, by its number. `/dev/stdout` is a link to such a name.
fn is_descriptor(path: &Path) -> bool {
    let descriptors = Path::new("/dev/fd").canonicalize();
    cfg!(unix) && descriptors.is_ok_and(|it| folder_of(path).canonicalize().is_ok_and(|folder| folder == it))
}

fn is_device(path: &Path) -> bool {
    // Windows has its devices, such as NUL, in every folder.
    let whole = std::path::absolute(path).unwrap_or_default();
    let is_windows_device = matches!(
        whole.components().next(),
        Some(Component::Prefix(prefix)) if matches!(prefix.kind(), Prefix::DeviceNS(_))
    );
    is_windows_device || path.metadata().is_ok_and(|metadata| !metadata.is_file())
}

/// `content` in a temporary file in the folder of `path`, with the permissions of the file that it is to replace.
fn write_temporary(path: &Path, content: &[u8], before: Option<&Metadata>) -> io::Result<tempfile::NamedTempFile> {
    let mut builder = tempfile::Builder::new();
    let mut file = builder.prefix(".slewcheck-").make_in(folder_of(path), |path| File::create_new(path))?;
    if let Some(metadata) = before {
        file.as_file().set_permissions(metadata.permissions())?;
    }
    file.as_file_mut().write_all(content)?;
    file.as_file().sync_all()?;
    Ok(file)
}

fn create(path: &Path, content: &[u8]) -> io::Result<()> {
    write_temporary(path, content, None)?.persist_noclobber(path).map(drop).map_err(|failure| failure.error)
}

fn replace(path: &Path, content: &[u8]) -> io::Result<()> {
    let before = path.metadata().ok();
    if let Some(metadata) = &before {
        if metadata.permissions().readonly() {
            return Err(io::Error::other("it is read-only, and is left as it is"));
        }
        // A rename needs only permission on the folder. Opening the file also finds out whether Excel has locked it.
        File::options().write(true).open(path)?;
    }
    let copy = write_temporary(path, content, before.as_ref())?;
    if before.as_ref().is_some_and(has_hard_links) {
        // A rename would break its hard links. The copy has shown that there is room on the disk.
        drop(copy);
        return std::fs::write(path, content);
    }
    copy.persist(path).map(drop).map_err(|failure| failure.error)
}

#[cfg(unix)]
fn has_hard_links(metadata: &Metadata) -> bool {
    std::os::unix::fs::MetadataExt::nlink(metadata) > 1
}

#[cfg(not(unix))]
fn has_hard_links(_: &Metadata) -> bool {
    false
}
