//! `slewcheck query`.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};

use super::setup::Setup;
use super::streams::{self, Outcome, Stdout};
use crate::engine::Checker;
use crate::input::{Disk, extension};
use crate::jobs::query::{LetterFormat, Query, file_stems, offers_in, query};

#[derive(Args)]
#[command(after_help = "\
Examples:
  slewcheck query offer.xlsx --tender template.yaml
  slewcheck query offer.yaml --output questions.html
  slewcheck query offers --tender template.yaml --each --output queries

The exit code is that of `slewcheck check`.")]
pub struct QueryArguments {
    /// A spec or a filled form; with --each, a folder of them
    #[arg(value_name = "OFFER")]
    pub path: PathBuf,
    /// How to write it [default: by the extension of --output, or markdown]
    #[arg(long, value_enum)]
    pub format: Option<QueryFormat>,
    /// Write to this file; with --each, into this folder [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Write one query for each offer
    #[arg(long, requires = "output")]
    pub each: bool,
    #[command(flatten)]
    pub setup: Setup,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum QueryFormat {
    #[value(alias = "md")]
    Markdown,
    #[value(alias = "txt")]
    Text,
    #[value(alias = "htm")]
    Html,
}

pub fn run(arguments: &QueryArguments, stdout: &mut Stdout) -> Outcome {
    let output = arguments.output.as_deref();
    if output.is_some_and(|file| matches!(extension(file).as_str(), "pdf" | "docx" | "xlsx")) {
        return Err("a query is Markdown, text or HTML: end its name in .html, and print that from a browser".into());
    }
    let format = match arguments.format.or_else(|| streams::format_of(output)) {
        None | Some(QueryFormat::Markdown) => LetterFormat::Markdown,
        Some(QueryFormat::Text) => LetterFormat::Text,
        Some(QueryFormat::Html) => LetterFormat::Html,
    };
    let checker = arguments.setup.checker()?;
    if let Some(folder) = output.filter(|_| arguments.each) {
        return write_each(&checker, &arguments.path, format, folder);
    }
    let query = query(&checker, &arguments.path)?;
    stdout.deliver(&query.written_as(format), output)?;
    streams::tell(output.map(|file| format!("Wrote {} ({})", file.display(), query.outcome())));
    // Whoever reads the letter on the screen must not take a short one for a pass.
    streams::tell(query.caveat().filter(|_| output.is_none()));
    Ok(query.exit_code())
}

fn write_each(checker: &Checker, offers: &Path, format: LetterFormat, folder: &Path) -> Outcome {
    let (offers, passed_over) = offers_in(checker, offers)?;
    streams::tell(passed_over.iter().map(|notice| format!("warning: {}", notice.message)));
    std::fs::create_dir_all(folder)
        .map_err(|error| format!("cannot write {}: {}", folder.display(), Disk::explain(&error)))?;
    let mut code = 0;
    for (stem, offer) in file_stems(&offers).into_iter().zip(offers) {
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
