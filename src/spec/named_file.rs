//! The files that a spec names.

use std::path::{Path, PathBuf};

use crate::document::Log;
use crate::input::{Files, Node};
use crate::units::shortened;

/// The file that `reference` in the file `from` names, unless it is remote or not of the `expected` kind.
pub(super) fn local_file(
    reference: &Node,
    from: &Path,
    is_expected: fn(&Path) -> bool,
    expected: &str,
    files: &dyn Files,
    log: &mut Log,
) -> Option<PathBuf> {
    let text = reference.text()?;
    let is_remote = text.contains("://") || text.replace('\\', "/").starts_with("//");
    if is_remote || !is_expected(Path::new(text)) {
        log.refuse(reference.span, format!("`{}` is not a local {expected} file", shortened(text)));
        return None;
    }
    Some(files.resolve(from, text))
}
