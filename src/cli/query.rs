//! `slewcheck query`.

use std::path::{Path, PathBuf};

use clap::Args;

use super::destination::create_folder;
use super::setup::Setup;
use super::streams::{self, Outcome, Stdout};
use crate::engine::Checker;
use crate::input::extension;
use crate::jobs::file_names::{Namesakes, file_stems};
use crate::jobs::query::{LetterFormat, Query, offers_in, query};

#[derive(Args)]
#[command(after_help = "\
Examples:
  slewcheck query offer.xlsx --tender template.yaml
  slewcheck query offer.yaml --output questions.html
  slewcheck query offers --tender template.yaml --each --output queries

The exit code is that of `slewcheck check`.")]
pub struct QueryArguments {
    /// A spec, a filled form or TABLE#NAME; with --each, a folder or a table of offers
    #[arg(value_name = "OFFER")]
    pub path: PathBuf,
    /// How to write it; the extension of --output chooses one too
    #[arg(long, value_enum, default_value_t = LetterFormat::Markdown)]
    pub format: LetterFormat,
    /// Write to this file; with --each, into this folder [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Write one query for each offer
    #[arg(long, requires = "output")]
    pub each: bool,
    #[command(flatten)]
    pub setup: Setup,
}

pub fn run(arguments: &QueryArguments, stdout: &mut Stdout) -> Outcome {
    let output = arguments.output.as_deref();
    if output.is_some_and(|file| matches!(extension(file).as_str(), "pdf" | "docx" | "xlsx")) {
        return Err("a query is Markdown, text or HTML: end its name in .html, and print that from a browser".into());
    }
    let checker = arguments.setup.checker()?;
    if let Some(folder) = output.filter(|_| arguments.each) {
        return write_each(&checker, &arguments.path, arguments.format, folder);
    }
    let query = query(&checker, &arguments.path)?;
    stdout.write_or_save(&query.written_as(arguments.format), output)?;
    streams::tell(output.map(|file| format!("Wrote {} ({})", file.display(), query.outcome())));
    // Whoever reads the letter on the screen must not take a short one for a pass.
    streams::tell(query.caveat().filter(|_| output.is_none()));
    Ok(query.exit_code())
}

fn write_each(checker: &Checker, offers: &Path, format: LetterFormat, folder: &Path) -> Outcome {
    let (offers, passed_over) = offers_in(checker, offers)?;
    streams::tell(passed_over.iter().map(|notice| format!("warning: {}", notice.message)));
    create_folder(folder)?;
    let mut code = 0;
    for (stem, offer) in file_stems(&Vec::from_iter(&offers), Namesakes::ByNumber).into_iter().zip(offers) {
        let (file, name) = (folder.join(format!("{stem}.{}", format.extension())), offer.path.clone());
        let Ok(query) = Query::new(offer, checker) else {
            streams::tell([format!("No query on {name} (invalid; `slewcheck check` shows why)")]);
            code = 2;
            continue;
        };
        streams::write_output(&file, query.written_as(format))?;
        streams::tell([format!("Wrote {} ({})", file.display(), query.outcome())]);
        code = code.max(query.exit_code());
    }
    Ok(code)
}
