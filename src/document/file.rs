//! From a file to its text, and to its tree.

use std::path::Path;

use super::{Assumption, Log};
use crate::input::{Files, Node, ProblemKind, Source, Sources, Span, decode, read_yaml};

/// Parses `text` as the file `path`.
pub fn parse_document(path: &Path, text: String, sources: &mut Sources, log: &mut Log) -> Option<Node> {
    let file = sources.add(path, text);
    read_yaml(sources.get(file), file, &mut log.problems)
}

/// Reads and decodes a text file. If that fails, the problem points at `reference`, or else at the file itself.
pub fn read_text(
    path: &Path,
    reference: Option<Span>,
    files: &dyn Files,
    sources: &mut Sources,
    log: &mut Log,
) -> Option<String> {
    match files.read(path).and_then(|bytes| Ok(decode(&bytes)?)) {
        Ok(decoded) => {
            if let Some(code_page) = decoded.code_page {
                let text = format!("{} is not Unicode, and is read as {code_page}", Source::name_of(path));
                log.assumptions.push(Assumption::new(text, None));
            }
            Some(decoded.text)
        }
        Err(reason) => {
            let span = reference.unwrap_or_else(|| sources.add(path, String::new()).whole());
            log.refuse_as(
                ProblemKind::UnreadableFile,
                span,
                format!("cannot read {}: {reason}", Source::name_of(path)),
            );
            None
        }
    }
}

/// Reads and parses the file `path`, to which `reference` leads if it is given.
pub fn read_document(
    path: &Path,
    reference: Option<Span>,
    files: &dyn Files,
    sources: &mut Sources,
    log: &mut Log,
) -> Option<Node> {
    let text = read_text(path, reference, files, sources, log)?;
    parse_document(path, text, sources, log)
}
