//! From a request in JSON to its job.

use std::path::Path;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::downloads::{self, Download};
use super::trial::Trial;
use super::workspace::{Setup, Workspace};
use super::{edit, editor, load_tables, overview};
use crate::input::Files;
use crate::input::limits::REPORT_BYTES;
use crate::jobs::verify::verify;
use crate::output::report;

#[derive(Deserialize)]
#[serde(tag = "job", rename_all = "kebab-case", rename_all_fields = "camelCase")]
enum Request {
    Propose,
    Check { setup: Setup, trials: Vec<Trial> },
    Plots { file: String },
    Loads { file: String },
    Sheet { file: String },
    Edit { file: String, path: Vec<String>, value: Value },
    Start { is_tender: bool, tender: Option<String> },
    Transcribe { file: String },
    Verify { file: String },
    Make { setup: Setup, product: Download },
}

#[derive(Serialize)]
struct Verification {
    standing: &'static str,
    /// With the outcome last.
    lines: Vec<String>,
}

/// Does the job that the JSON of `request` describes. The answer is JSON too, unless it is a file to save.
///
/// # Errors
///
/// With a sentence for the user, if the job cannot be done.
pub fn answer(workspace: &mut Workspace, request: &str) -> Result<Vec<u8>, String> {
    match serde_json::from_str(request).map_err(|error| format!("the request is not understood: {error}"))? {
        Request::Propose => json(&workspace.propose()),
        Request::Check { setup, trials } => json(&overview::check(workspace, &setup, &trials)),
        Request::Plots { file } => json(&plots(workspace, &file)),
        Request::Loads { file } => json(&load_tables::load_tables(workspace, &file)),
        Request::Sheet { file } => json(&editor::open(workspace, &file)),
        Request::Edit { file, path, value } => {
            let file = Path::new(&file);
            json(&edit::edited(file, &workspace.files.read(file)?, &path, &value)?)
        }
        Request::Start { is_tender, tender } => json(&editor::new_spec(is_tender, tender.as_deref())),
        Request::Transcribe { file } => json(&editor::form_as_spec(workspace, &file)?),
        Request::Verify { file } => json(&verification(workspace, &file)),
        Request::Make { setup, product } => {
            downloads::make(workspace, &setup, &product).map_err(|it| it.lines().join("; "))
        }
    }
}

fn json(answer: &impl Serialize) -> Result<Vec<u8>, String> {
    serde_json::to_vec(answer).map_err(|error| error.to_string())
}

/// As SVG, from the latest check.
fn plots(workspace: &Workspace, file: &str) -> Vec<String> {
    workspace.assessments.iter().filter(|assessment| assessment.path == file).flat_map(report::plots::all).collect()
}

fn verification(workspace: &Workspace, file: &str) -> Verification {
    let content =
        workspace.files.read_up_to(Path::new(file), REPORT_BYTES).map_err(|it| format!("cannot be read: {it}"));
    match content.and_then(|content| verify(&content)) {
        Ok(found) if found.differences.is_empty() => Verification { standing: "consistent", lines: found.lines(file) },
        Ok(found) => Verification { standing: "differs", lines: found.lines(file) },
        Err(reason) => Verification { standing: "unreadable", lines: vec![format!("{file} {reason}")] },
    }
}
