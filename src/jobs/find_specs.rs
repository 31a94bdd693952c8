//! Finds the specs among files and folders.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::engine::{Checker, Notice};
use crate::input::limits::{FILE_BYTES, MEBIBYTE};
use crate::input::{Files, Refusal, Source, Sources, as_listed, decode, is_ordinary_folder, is_workbook, is_yaml};
use crate::spec::{
    Document, Likeness, OfferTable, Proven, is_editors_file, is_spec, is_table_file, likeness_to_form, may_be_spec,
    split_offer_path, starts_like_spec,
};
use crate::units::listed;

/// Enough for a spec's first key after any comments.
const HEAD_BYTES: u64 = 8192;

/// A file that may be a spec, or one offer of a table.
pub(super) struct Candidate {
    pub path: PathBuf,
    /// A file that was named, or a filled form, is checked even if it does not look like a spec.
    is_certain: bool,
    /// Why it could not even be listed.
    fault: Option<String>,
    /// The table that the file holds, and the offer's index.
    pub offer: Option<(Arc<OfferTable>, usize)>,
}

#[derive(Default)]
pub(super) struct Search {
    /// In the order of the paths, and within a folder by name. Each comes once.
    pub candidates: Vec<Candidate>,
    /// About files that look like a spec or a form and are not checked, and what is not read in a table of offers.
    pub passed_over: Vec<Notice>,
}

/// The specs among `paths`. The proven bearing of the tender is none: it has loads of its own.
pub(super) fn find_specs(checker: &Checker, paths: &[PathBuf]) -> Search {
    let files = checker.files.as_ref();
    let mut search = search(files, paths);
    let tender = checker.tender.as_ref().and_then(|tender| checker.reader.load_tender(tender, files).ok());
    if let Some(Proven::Spec { identity, .. }) = tender.as_ref().and_then(|(_, tender)| tender.proven.as_deref()) {
        let is_proven = |it: &mut Candidate| it.offer.is_none() && files.identity(&it.path) == *identity;
        let named = search.candidates.extract_if(.., is_proven).filter(|candidate| candidate.is_certain);
        search.passed_over.extend(
            named.map(|it| notice(&it.path, "is the tender's proven bearing, and was not checked as an offer")),
        );
    }
    search
}

fn search(files: &dyn Files, paths: &[PathBuf]) -> Search {
    let tidy = |path: &PathBuf| path.strip_prefix(".").unwrap_or(path).to_owned();
    let named: HashSet<PathBuf> = paths.iter().map(tidy).collect();
    let (mut seen, mut search) = (HashSet::new(), Search::default());
    let (mut walked, mut hidden) = (Vec::new(), Vec::new());
    for start in paths {
        if split_offer_path(start).is_some() {
            walked.push((start.clone(), Ok(())));
            continue;
        }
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
            Some(Ok(())) if is_named => search.add_named(path, files),
            Some(outcome) => {
                search.candidates.push(Candidate { is_certain: is_named, fault: outcome.err(), ..Candidate::of(path) })
            }
            None if is_workbook(&path) && !is_editors_file(&path) => search.add_workbook(path, files),
            None if is_table_file(&path) && !is_editors_file(&path) && starts_like_offers(&path, files) => {
                search.add_named(path, files)
            }
            None => search.passed_over.extend(passed_over(&path, "give it a plain name that ends in .yaml", files)),
        }
    }
    for path in hidden.iter().filter(|path| is_yaml(path) && seen.insert(tidy(path))) {
        search.passed_over.extend(passed_over(path, "move it out of its hidden folder", files));
    }
    search
}

/// What `specs` hold, which are files that are known to be wanted.
pub(super) fn all_in(files: &dyn Files, specs: &[PathBuf]) -> Search {
    let mut search = Search::default();
    specs.iter().for_each(|path| search.add_named(path.clone(), files));
    search
}

/// Load tables may be long, so only the start is read.
fn starts_like_offers(path: &Path, files: &dyn Files) -> bool {
    const TABLE_HEAD_BYTES: u64 = 64 * 1024;
    let Ok(start) = files.peek(path, TABLE_HEAD_BYTES) else { return false };
    OfferTable::of(path, text_of(&start).as_bytes()).is_ok_and(|table| table.looks_like_offers())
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
    /// What keeps a table from being read is told when it is opened as a spec.
    fn add_named(&mut self, path: PathBuf, files: &dyn Files) {
        let (file, wanted) =
            split_offer_path(&path).map_or((path.as_path(), None), |(file, label)| (file, Some(label)));
        let offers = is_table_file(file).then(|| OfferTable::read(file, files).ok()).flatten().and_then(|table| {
            let indices = match wanted {
                Some(label) => table.find(label).ok().map(|index| index..index + 1)?,
                None => 0..table.count(),
            };
            Some((table, indices))
        });
        match offers {
            Some((table, indices)) => self.add_offers(table, indices),
            None => self.candidates.push(Candidate::of(path)),
        }
    }

    fn add_offers(&mut self, table: OfferTable, indices: std::ops::Range<usize>) {
        let earlier =
            self.candidates.iter().filter(|it| it.path == table.path).filter_map(|it| Some(it.offer.as_ref()?.1));
        let earlier: HashSet<usize> = earlier.collect();
        if earlier.is_empty() {
            self.passed_over.extend(table.notices.iter().map(|problem| Notice::of(problem, &table.sources)));
        }
        let table = Arc::new(table);
        let candidate = |index| Candidate { offer: Some((table.clone(), index)), ..Candidate::of(table.path.clone()) };
        self.candidates.extend(indices.filter(|index| !earlier.contains(index)).map(candidate));
    }

    /// A filled form is an offer, and a table of offers is several. Load tables and other workbooks are left alone.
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
                None if likeness == Likeness::Perhaps => {
                    if OfferTable::of(&path, &bytes).is_ok_and(|table| table.looks_like_offers()) {
                        self.add_named(path, files);
                    }
                    return;
                }
                _ => return self.candidates.push(Candidate::of(path)),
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
    fn of(path: PathBuf) -> Self {
        Candidate { path, is_certain: true, fault: None, offer: None }
    }

    /// What tells it from the other offers of its table.
    pub fn label(&self) -> Option<&str> {
        self.offer.as_ref().map(|(table, index)| table.label(*index))
    }

    /// `None` for a file in a folder that is not a spec.
    pub fn open(&self, files: &dyn Files) -> Option<Document> {
        if let Some((table, index)) = &self.offer {
            return Some(Document::of_offer(table, *index));
        }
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
