//! The runs among files, folders and patterns.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use glob::{MatchOptions, Pattern};

use super::formats::foreign_format;
use super::run::{Layout, Run};
use crate::input::{Files, Found, Source, extension};
use crate::units::{counted, listed};

const KINDS: &str = ".outb, .out, .csv, .tsv, Bladed or HAWC2";

/// The names of a file's channels lie within these.
const HEADINGS_BYTES: u64 = 1 << 16;

/// The `XX` of the `RUN.XX.out` that OpenFAST's modules write. A number may follow.
const MODULES: [&str; 22] = [
    "AA", "AD", "ADsk", "BD", "ED", "ExtPtfm", "FEAM", "FVW", "HD", "IceD", "IceF", "IfW", "MAP", "MD", "Orca", "SD",
    "SED", "SeaSt", "SlD", "SrvD", "UA", "WAMIT",
];

pub struct RunFinder<'a> {
    files: &'a dyn Files,
    /// For each folder that was looked in, Bladed's headers by the name of their run.
    bladed: HashMap<PathBuf, HashMap<PathBuf, Arc<[PathBuf]>>>,
    /// What was left out.
    pub remarks: Vec<String>,
}

fn is_group(path: &Path, mark: char) -> bool {
    let extension = extension(path);
    extension.strip_prefix(mark).is_some_and(|rest| !rest.is_empty() && rest.bytes().all(|byte| byte.is_ascii_digit()))
}

/// Whether a file is an input, log or summary that a simulator keeps beside its output.
pub fn is_companion(path: &Path) -> bool {
    ["fst", "sum", "ech", "log", "chkp", "htc", "$me", "$te", "$ve"].contains(&extension(path).as_str())
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

impl<'a> RunFinder<'a> {
    pub fn new(files: &'a dyn Files) -> Self {
        RunFinder { files, bladed: HashMap::new(), remarks: Vec::new() }
    }

    /// The run of a file, or those in a folder. Several files may give the same run.
    pub fn runs_at(&mut self, path: &Path) -> Result<Vec<Run>, String> {
        let found = self.walk(path)?;
        if self.files.find(path) == Some(Found::Folder) {
            return self.runs_among(found, &path.display().to_string());
        }
        Ok(vec![self.run_of(path)?.unwrap_or_else(|| Run::new(path, Layout::OneFile))])
    }

    /// The same for what the file `table` calls `written`, which may hold `*`, `?`, `[…]` and `**`.
    pub fn runs_matching(&mut self, table: &Path, written: &str) -> Result<Vec<Run>, String> {
        let whole = self.files.resolve(table, written);
        let written = written.replace('\\', "/");
        let Some(wild) = written.find(['*', '?', '[']).filter(|_| self.files.find(&whole).is_none()) else {
            return self.runs_at(&whole);
        };
        let (plain, rest) = written.split_at(written[..wild].rfind('/').map_or(0, |slash| slash + 1));
        let pattern =
            Pattern::new(rest.trim_end_matches('/')).map_err(|error| format!("`{written}`: {}", error.msg))?;
        let folder = self.files.resolve(table, plain);
        let strictly = MatchOptions { require_literal_separator: true, ..MatchOptions::new() };
        let matches = |below: &Path| pattern.matches_path_with(below, strictly);
        let mut found = self.walk(&folder)?;
        // A pattern that matches a folder takes what is in it.
        found.retain(|file| {
            let below = file.strip_prefix(&folder).unwrap_or(file);
            below.ancestors().any(|part| !part.as_os_str().is_empty() && matches(part))
        });
        if found.is_empty() {
            return Err(format!("no file matches `{written}`"));
        }
        // The extension that a pattern spells out is wanted, whatever it is.
        if Path::new(rest).extension().is_some_and(|it| !it.to_string_lossy().contains(['*', '?', '['])) {
            let runs: Vec<Vec<Run>> = found.iter().map(|file| self.runs_at(file)).collect::<Result<_, _>>()?;
            return Ok(runs.concat());
        }
        self.runs_among(found, &format!("`{written}`"))
    }

    fn walk(&self, path: &Path) -> Result<Vec<PathBuf>, String> {
        let checked = |(file, outcome): (PathBuf, Result<(), String>)| match outcome {
            Ok(()) => Ok(file),
            Err(reason) => Err(format!("cannot read {}: {reason}", file.display())),
        };
        self.files.walk(path, |_| true).into_iter().map(checked).collect()
    }

    fn runs_among(&mut self, found: Vec<PathBuf>, place: &str) -> Result<Vec<Run>, String> {
        let mut runs = Vec::new();
        let mut others = Vec::new();
        for file in found {
            match self.run_of(&file)? {
                Some(run) => runs.push(run),
                None => others.push(file),
            }
        }
        let mut foreign: Vec<&str> = others.iter().filter_map(|file| foreign_format(file)).collect();
        foreign.sort_unstable();
        foreign.dedup();
        let foreign = match foreign[..] {
            [] => String::new(),
            _ => format!(
                "; {} output cannot be read, so export it as CSV, or pass it as arrays to the Python module",
                listed(foreign, "and")
            ),
        };
        if runs.is_empty() {
            return Err(format!("{place} holds no {KINDS} file{foreign}"));
        }
        if !others.is_empty() {
            let verb = if others.len() == 1 { "is" } else { "are" };
            let count = counted(others.len(), "file");
            self.remarks.push(format!("In {place}, {count} {verb} not {KINDS}, and left out{foreign}."));
        }
        Ok(runs)
    }

    /// The run that a file belongs to, if its extension is a simulator's.
    fn run_of(&mut self, file: &Path) -> Result<Option<Run>, String> {
        Ok(match extension(file).as_str() {
            "outb" | "out" | "csv" | "tsv" => Some(Run::new(file, Layout::OneFile)),
            "sel" => {
                let data = self.beside(file, "dat").unwrap_or_else(|| file.with_extension("dat"));
                Some(Run::new(file, Layout::Hawc2 { data }))
            }
            "dat" => self.beside(file, "sel").map(|header| Run::new(&header, Layout::Hawc2 { data: file.to_owned() })),
            other if is_group(file, '%') || is_group(file, '$') || other == "$pj" => {
                let headers = self.bladed_headers(file);
                let own = file.with_extension(other.replacen('$', "%", 1));
                if is_group(file, '$') && self.files.find(&own).is_none() {
                    return Err(format!("{} is Bladed's data, but its header is not beside it", file.display()));
                }
                let path = if other == "$pj" { headers.first().cloned() } else { Some(own) };
                path.map(|path| Run::new(&path, Layout::Bladed { headers }))
            }
            _ => None,
        })
    }

    fn beside(&self, file: &Path, extension: &str) -> Option<PathBuf> {
        let spellings = [extension.to_owned(), extension.to_uppercase()].map(|it| file.with_extension(it));
        spellings.into_iter().find(|path| self.files.find(path).is_some())
    }

    fn bladed_headers(&mut self, file: &Path) -> Arc<[PathBuf]> {
        let folder = folder_of(file);
        let by_run = self.bladed.entry(folder.to_owned()).or_insert_with(|| {
            let mut by_run: HashMap<PathBuf, Vec<PathBuf>> = HashMap::new();
            for (header, _) in self.files.walk(folder, |_| false).into_iter().filter(|(path, _)| is_group(path, '%')) {
                by_run.entry(header.file_stem().unwrap_or_default().into()).or_default().push(header);
            }
            by_run.into_iter().map(|(run, headers)| (run, headers.into())).collect()
        });
        by_run.get(Path::new(file.file_stem().unwrap_or_default())).cloned().unwrap_or_default()
    }

    /// Whether a file is what one of OpenFAST's modules writes beside a run's own output.
    pub fn is_module_output(&self, run: &Run) -> bool {
        let name = run.name();
        let Some(stem) = name.strip_suffix(".out").or(name.strip_suffix(".outb")) else { return false };
        stem.match_indices('.').any(|(dot, _)| {
            let tag =
                stem[dot + 1..].split('.').next().unwrap_or_default().trim_end_matches(|c: char| c.is_ascii_digit());
            let has_run = |ending| self.files.find(&run.path.with_file_name(format!("{}.{ending}", &stem[..dot])));
            let is_like_one = tag.len() == 2 && tag.bytes().all(|byte| byte.is_ascii_uppercase());
            let is_beside_run = || ["out", "outb", "fst"].into_iter().any(|it| has_run(it).is_some());
            match MODULES.contains(&tag) {
                true => is_beside_run(),
                false => is_like_one && is_beside_run() && !self.has_bearing_moments(&run.path),
            }
        })
    }

    /// It tells a run such as `dlc.WS14.out` from the output of a module that is not known.
    fn has_bearing_moments(&self, file: &Path) -> bool {
        let start = self.files.read_start(file, HEADINGS_BYTES).unwrap_or_default();
        let start = String::from_utf8_lossy(&start).to_lowercase();
        ["rootm", "yawbrm"].iter().any(|name| start.contains(name))
    }
}

/// Some files by name, and the rest by their number.
pub fn some_files(paths: &[&Path]) -> String {
    const SHOWN: usize = 4;
    let names = paths.iter().take(SHOWN).map(|path| Source::name_of(path));
    listed(names.chain((paths.len() > SHOWN).then(|| format!("{} more", paths.len() - SHOWN))), "and")
}
