//! Finds the specs among files and folders.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use crate::engine::Notice;
use crate::input::limits::{FILE_BYTES, MEBIBYTE};
use crate::input::{Files, Refusal, Source, Sources, as_listed, decode, is_ordinary_folder, is_workbook, is_yaml};
use crate::spec::{Document, Likeness, is_editors_file, is_spec, likeness_to_form, may_be_spec, starts_like_spec};
use crate::units::listed;

/// Enough for a spec's first key after any comments.
const HEAD_BYTES: u64 = 8192;

/// A file that may be a spec.
pub(super) struct Candidate {
    pub path: PathBuf,
    /// A file that was named, or a filled form, is checked even if it does not look like a spec.
    is_certain: bool,
    /// Why it could not even be listed.
    fault: Option<String>,
}

#[derive(Default)]
pub(super) struct Search {
    /// In the order of the paths, and within a folder by name. Each comes once.
    pub candidates: Vec<Candidate>,
    /// About files that look like a spec or a form, and are not checked.
    pub passed_over: Vec<Notice>,
}

pub(super) fn search(files: &dyn Files, paths: &[PathBuf]) -> Search {
    let tidy = |path: &PathBuf| path.strip_prefix(".").unwrap_or(path).to_owned();
    let named: HashSet<PathBuf> = paths.iter().map(tidy).collect();
    let (mut seen, mut search) = (HashSet::new(), Search::default());
    let (mut walked, mut hidden) = (Vec::new(), Vec::new());
    for start in paths {
        for (path, outcome) in files.walk(start, is_searched_folder) {
            if is_in_hidden_folder(&path, start) { hidden.push(path) } else { walked.push((path, outcome)) }
        }
    }
    for (path, outcome) in walked.into_iter().filter(|(path, _)| seen.insert(tidy(path))) {
        let is_named = named.contains(&tidy(&path));
        let outcome = match is_named {
            true => Some(outcome),
            false => as_listed(&path, outcome).filter(|_| !is_editors_file(&path)),
        };
        match outcome {
            Some(outcome) => search.candidates.push(Candidate { path, is_certain: is_named, fault: outcome.err() }),
            None if is_workbook(&path) && !is_editors_file(&path) => search.add_workbook(path, files),
            None => search.passed_over.extend(passed_over(&path, "give it a plain name that ends in .yaml", files)),
        }
    }
    for path in hidden.iter().filter(|path| is_yaml(path) && seen.insert(tidy(path))) {
        search.passed_over.extend(passed_over(path, "move it out of its hidden folder", files));
    }
    search
}

/// Hidden folders that hold what tools put there, and may be huge.
fn is_searched_folder(name: &str) -> bool {
    let tools = [".git", ".hg", ".svn", ".jj", ".venv", ".tox", ".cache", ".cargo", ".rustup", ".local", ".history"];
    name != "node_modules" && !tools.contains(&name)
}

fn is_in_hidden_folder(file: &Path, start: &Path) -> bool {
    let folders = file.strip_prefix(start).ok().and_then(Path::parent);
    folders.is_some_and(|folders| folders.iter().any(|name| !is_ordinary_folder(&name.to_string_lossy())))
}

impl Search {
    /// A filled form is an offer. Load tables and other workbooks are left alone.
    fn add_workbook(&mut self, path: PathBuf, files: &dyn Files) {
        let bytes = files.peek(&path, FILE_BYTES);
        let likeness = bytes.as_deref().map_or(Likeness::Unknown, likeness_to_form);
        let remark = match (likeness, bytes) {
            (Likeness::Other, _) => return,
            // No form is so large.
            (_, Ok(bytes)) if bytes.len() as u64 == FILE_BYTES => return,
            (Likeness::Unknown, _) | (_, Err(_)) => "cannot be opened, so if it is a filled form, it was not checked",
            (_, Ok(bytes)) => match Document::of_form(&path, &bytes).form {
                Some(form) if form.is_blank() => "is a form with nothing filled in, and was not checked",
                None if likeness == Likeness::Perhaps => return,
                _ => return self.candidates.push(Candidate { path, is_certain: true, fault: None }),
            },
        };
        self.passed_over.push(notice(&path, remark));
    }
}

fn notice(path: &Path, remark: &str) -> Notice {
    let mut sources = Sources::default();
    let whole = sources.add(path, String::new()).whole();
    Notice { message: format!("{} {remark}", Source::name_of(path)), location: sources.locate(whole) }
}

fn passed_over(path: &Path, advice: &str, files: &dyn Files) -> Option<Notice> {
    // What an editor keeps beside a spec that is checked is no spec of its own.
    let name = path.file_name()?.to_string_lossy();
    let original = path.with_file_name(name.trim_matches(['#', '~']));
    if original != path && files.find(&original).is_some() {
        return None;
    }
    starts_like_spec(&text_of(&files.peek(path, HEAD_BYTES).ok()?))
        .then(|| notice(path, &format!("starts like a spec, and was not checked: {advice}")))
}

/// Good enough to look for keys in, wherever `start` was cut off.
fn text_of(start: &[u8]) -> String {
    String::from_utf8_lossy(start).replace(['\0', '\u{feff}', '\u{fffd}'], "").replace('\r', "\n")
}

impl Candidate {
    /// `None` for a file in a folder that is not a spec.
    pub fn open(&self, files: &dyn Files) -> Option<Document> {
        if let Some(reason) = &self.fault {
            return Some(Document::unreadable(&self.path, reason));
        }
        let document = Document::read(&self.path, files);
        let is_wanted = self.is_certain || document.root.as_ref().map_or_else(|| self.may_be_spec(files), is_spec);
        is_wanted.then_some(document)
    }

    fn may_be_spec(&self, files: &dyn Files) -> bool {
        // What cannot be read at all might be a spec.
        let Ok(start) = files.peek(&self.path, MEBIBYTE) else { return true };
        may_be_spec(&decode(&start).map_or_else(|_| text_of(&start), |decoded| decoded.text))
    }
}

pub(super) fn nothing_found(paths: &[PathBuf]) -> Refusal {
    let places = listed(paths.iter().map(|path| path.display()), "or");
    format!("no spec was found in {places}; a spec has the line `slewcheck: 1`, and `slewcheck init` writes one").into()
}
