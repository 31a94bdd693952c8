//! Expands wildcards in paths, since the shells of Windows do not.

use std::io;
use std::path::{Component, Path, PathBuf};

use glob::{MatchOptions, Pattern};

use crate::input::Disk;

const MATCHING: MatchOptions =
    MatchOptions { case_sensitive: !cfg!(windows), require_literal_separator: true, require_literal_leading_dot: true };

/// The name of this step of a path, if it has a wildcard. The `?` of `\\?\C:` is none.
fn wildcard_name(step: Component<'_>) -> Option<&str> {
    let Component::Normal(name) = step else { return None };
    name.to_str().filter(|name| name.contains(['*', '?']))
}

/// What `path` stands for, by name. `*` and `?` match within a name, and `**` any depth of folders.
pub fn expand(path: &Path) -> Result<Vec<PathBuf>, String> {
    if !path.components().any(|step| wildcard_name(step).is_some()) || path.symlink_metadata().is_ok() {
        return Ok(vec![path.to_owned()]);
    }
    let mut found = vec![PathBuf::new()];
    for step in path.components() {
        let mut next = Vec::new();
        for folder in &found {
            match wildcard_name(step) {
                Some("**") => add_folders(folder, &mut next)?,
                Some(name) => next.extend(matches_in(folder, name)?),
                None => next.push(folder.join(step)),
            }
        }
        found = next;
    }
    found.retain(|path| path.symlink_metadata().is_ok());
    if found.is_empty() { Err(format!("no file matches {}", path.display())) } else { Ok(found) }
}

fn add_folders(folder: &Path, all: &mut Vec<PathBuf>) -> Result<(), String> {
    all.push(folder.to_owned());
    let below = matches_in(folder, "*")?.into_iter().filter(|path| path.is_dir() && !path.is_symlink());
    below.into_iter().try_for_each(|path| add_folders(&path, all))
}

fn matches_in(folder: &Path, wildcard_name: &str) -> Result<Vec<PathBuf>, String> {
    let listed = if folder.as_os_str().is_empty() { Path::new(".") } else { folder };
    if !listed.is_dir() {
        return Ok(Vec::new());
    }
    let names = listed.read_dir().and_then(|entries| entries.map(|it| Ok(it?.file_name())).collect());
    let mut names: Vec<_> =
        names.map_err(|error: io::Error| format!("cannot read {}: {}", listed.display(), Disk::explain(&error)))?;
    let pattern = pattern(wildcard_name)?;
    // Excel keeps `~$loads.xlsx` beside a workbook that it has open.
    let is_match = |name: &str| pattern.matches_with(name, MATCHING) && !name.starts_with("~$");
    names.retain(|name| is_match(&name.to_string_lossy()));
    names.sort();
    Ok(names.iter().map(|name| folder.join(name)).collect())
}

/// Brackets are ordinary in the names of files, so they stand for themselves.
fn pattern(wildcard_name: &str) -> Result<Pattern, String> {
    let mut text = String::new();
    for character in wildcard_name.chars() {
        match character {
            '*' if text.ends_with('*') => {}
            '*' | '?' => text.push(character),
            _ => text.push_str(&Pattern::escape(&character.to_string())),
        }
    }
    Pattern::new(&text).map_err(|error| format!("{wildcard_name} is no pattern: {}", error.msg))
}
