//! The simulator files among files and folders.

use std::path::PathBuf;

use crate::input::{Files, extension};
use crate::units::counted;

const KINDS: &str = ".outb, .out, .csv or .tsv";

pub struct LoadSet {
    /// Those in a folder go by name.
    pub files: Vec<PathBuf>,
    /// What was left out.
    pub remarks: Vec<String>,
}

impl LoadSet {
    pub fn find(files: &dyn Files, paths: &[PathBuf]) -> Result<LoadSet, String> {
        let mut set = LoadSet { files: Vec::new(), remarks: Vec::new() };
        for path in paths {
            let before = set.files.len();
            let mut others = 0;
            for (file, outcome) in files.walk(path, |_| true) {
                outcome.map_err(|reason| format!("cannot read {}: {reason}", file.display()))?;
                if file == *path || matches!(extension(&file).as_str(), "outb" | "out" | "csv" | "tsv") {
                    set.files.push(file);
                } else {
                    others += 1;
                }
            }
            if set.files.len() == before {
                return Err(format!("{} holds no {KINDS} file", path.display()));
            }
            if others > 0 {
                let verb = if others == 1 { "is" } else { "are" };
                let count = counted(others, "file");
                set.remarks.push(format!("In {}, {count} {verb} not {KINDS}, and left out.", path.display()));
            }
        }
        Ok(set)
    }
}
