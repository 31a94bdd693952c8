//! The files that the page saves, made by the command's own jobs. No trial is in them.

use std::io::{Cursor, Write};
use std::path::{Path, PathBuf};

use serde::Deserialize;
use zip::write::SimpleFileOptions;

use super::workspace::{Setup, Workspace};
use crate::engine::Checker;
use crate::input::{Files, Refusal};
use crate::jobs::compare::compare;
use crate::jobs::form::form;
use crate::jobs::query::{LetterFormat, query};
use crate::jobs::report::Draft;

#[derive(Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(super) enum Download {
    Report {
        files: Vec<PathBuf>,
    },
    Comparison,
    /// For the suppliers of this tender.
    Form {
        file: PathBuf,
    },
    Query {
        file: PathBuf,
    },
    /// Every open file.
    Archive,
}

pub(super) fn make(workspace: &Workspace, setup: &Setup, product: &Download) -> Result<Vec<u8>, Refusal> {
    let settings = workspace.settings(setup)?;
    match product {
        Download::Report { files } => Ok(Draft::new(&settings, files, None)?.write()?.html.into_bytes()),
        Download::Comparison => compare(&Checker::new(&settings)?, &[".".into()], &[])?.workbook(),
        Download::Form { file } => form(&Checker::new(&settings)?, file),
        Download::Query { file } => {
            Ok(query(&Checker::new(&settings)?, file)?.written_as(LetterFormat::Html).into_bytes())
        }
        Download::Archive => archive(workspace).map_err(|error| format!("the files cannot be packed: {error}").into()),
    }
}

fn archive(workspace: &Workspace) -> zip::result::ZipResult<Vec<u8>> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for name in workspace.kinds.keys() {
        // A file that lies above the others must not be unpacked there.
        archive.start_file(name.replace("../", "above/").trim_start_matches('/'), SimpleFileOptions::DEFAULT)?;
        archive.write_all(&workspace.files.peek(Path::new(name), u64::MAX).map_err(std::io::Error::other)?)?;
    }
    Ok(archive.finish()?.into_inner())
}
