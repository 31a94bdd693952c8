//! `slewcheck form`.

use std::path::PathBuf;

use clap::Args;

use super::setup::Setup;
use super::streams::{self, Outcome};
use crate::input::{Disk, extension};
use crate::jobs::form::{form, is_filled_form};

#[derive(Args)]
#[command(after_help = "Examples:\n  slewcheck form template.yaml --output form.xlsx")]
pub struct FormArguments {
    /// The buyer's template [default: the config's tender]
    #[arg(value_name = "TENDER")]
    pub template: Option<PathBuf>,
    /// The workbook to write
    #[arg(short, long, value_name = "FILE", default_value = "form.xlsx")]
    pub output: PathBuf,
    #[command(flatten)]
    pub setup: Setup,
}

pub fn run(arguments: &FormArguments) -> Outcome {
    let (output, name) = (&arguments.output, arguments.output.display());
    if extension(output) != "xlsx" {
        return Err("a form is a workbook: give it a name that ends in .xlsx".into());
    }
    if is_filled_form(&Disk, output) {
        return Err(format!("{name} is a form that has been filled in: choose another file for --output").into());
    }
    let checker = arguments.setup.checker()?;
    let tender = arguments.template.as_ref().or(checker.tender.as_ref());
    let tender = tender.ok_or("name the tender, as in `slewcheck form template.yaml`")?;
    streams::write_output(output, form(&checker, tender)?)?;
    streams::tell([format!("Wrote {name}. Check the filled forms with --tender {}.", tender.display())]);
    Ok(0)
}
