//! `slewcheck init`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::destination::{Existing, write_whole};
use super::schema::{SchemaKind, schema};
use super::setup::Setup;
use super::streams::{Outcome, Stdout};
use crate::input::is_yaml;
use crate::jobs::init;
use crate::output::printable;
use crate::packs::starter;
use crate::spec::BearingType;

/// Written beside the spec, so that completion in editors needs no network.
const SCHEMA_NAME: &str = "slewcheck.schema.json";

#[derive(Args)]
#[command(
    after_help = "Examples:\n  slewcheck init\n  slewcheck init yaw.yaml --type cross-roller\n  slewcheck init tender.yaml --template\n  slewcheck init offer.yaml --tender tender.yaml"
)]
pub struct InitArguments {
    /// The spec to write. An existing file is never overwritten
    #[arg(value_name = "FILE", default_value = "bearing.yaml")]
    pub path: PathBuf,
    /// The bearing's type [default: four-point-ball, or one that suits the tender]
    #[arg(long = "type", value_name = "TYPE", value_enum)]
    pub bearing_type: Option<BearingType>,
    /// Write the buyer's half only: loads, requirements and demands
    #[arg(long, conflicts_with = "tender")]
    pub template: bool,
    /// Write the supplier's half only, as an offer for this template
    #[arg(long, value_name = "FILE")]
    pub tender: Option<PathBuf>,
}

impl ValueEnum for BearingType {
    fn value_variants<'a>() -> &'a [Self] {
        &BearingType::ALL
    }

    fn to_possible_value(&self) -> Option<clap::builder::PossibleValue> {
        Some(self.name().into())
    }
}

pub fn run(arguments: &InitArguments, stdout: &mut Stdout) -> Outcome {
    let path = if arguments.path.is_dir() { arguments.path.join("bearing.yaml") } else { arguments.path.clone() };
    if !is_yaml(&path) {
        return Err(format!(
            "{} would not be found in a folder: end its name in .yaml, and choose the bearing with --type",
            path.display()
        )
        .into());
    }
    if path.symlink_metadata().is_ok() {
        return Err(format!("{} exists already, and is left as it is: give another name", path.display()).into());
    }
    let chosen_type = arguments.bearing_type.unwrap_or(BearingType::FourPointBall);
    let (text, bearing_type) = match &arguments.tender {
        Some(tender) => {
            let checker = Setup { tender: Some(tender.clone()), ..Setup::default() }.checker()?;
            init::offer(&checker, tender, &path, arguments.bearing_type)?
        }
        None if arguments.template => (init::template(chosen_type), chosen_type),
        None => (starter(chosen_type).to_owned(), chosen_type),
    };
    write_whole(&path, format!("# yaml-language-server: $schema={SCHEMA_NAME}\n{text}"), Existing::Keep)?;
    let schema_path = path.with_file_name(SCHEMA_NAME);
    if schema_path.symlink_metadata().is_err() {
        write_whole(&schema_path, schema(SchemaKind::Spec), Existing::Keep)?;
    }
    let (name, bearing_type) = (path.display(), bearing_type.name());
    let flag = arguments.tender.as_ref().map(|tender| format!(" --tender {}", tender.display())).unwrap_or_default();
    for line in [
        format!(
            "Wrote {name}, for a {bearing_type} bearing (--type chooses another). {SCHEMA_NAME} gives editors completion."
        ),
        format!("Its values are invented: replace every one, and then run `slewcheck check {name}{flag}`."),
    ] {
        stdout.write(&format!("{}\n", printable(&line)));
    }
    Ok(0)
}
