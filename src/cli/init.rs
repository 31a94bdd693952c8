//! `slewcheck init`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::schema::{SchemaKind, schema};
use super::streams::{Existing, Outcome, Stdout, write_whole};
use crate::input::is_yaml;
use crate::output::printable;
use crate::packs::starter;
use crate::spec::BearingType;

/// Written beside the spec, so that completion in editors needs no network.
const SCHEMA_NAME: &str = "slewcheck.schema.json";

#[derive(Args)]
#[command(after_help = "Examples:\n  slewcheck init\n  slewcheck init yaw.yaml --type cross-roller")]
pub struct InitArguments {
    /// The spec to write. An existing file is never overwritten
    #[arg(value_name = "FILE", default_value = "bearing.yaml")]
    pub path: PathBuf,
    /// The bearing's type
    #[arg(long = "type", value_name = "TYPE", value_enum, default_value_t = BearingType::FourPointBall)]
    pub bearing_type: BearingType,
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
    let schema_path = path.with_file_name(SCHEMA_NAME);
    write_whole(
        &path,
        &format!("# yaml-language-server: $schema={SCHEMA_NAME}\n{}", starter(arguments.bearing_type)),
        Existing::Keep,
    )?;
    if schema_path.symlink_metadata().is_err() {
        write_whole(&schema_path, &schema(SchemaKind::Spec), Existing::Keep)?;
    }
    let (name, bearing_type) = (path.display().to_string(), arguments.bearing_type.name());
    let name = printable(&name);
    stdout.write(&format!(
        "Wrote {name}, for a {bearing_type} bearing (--type chooses another). {SCHEMA_NAME} gives editors completion.\n\
         Its values are invented: replace every one, and then run `slewcheck check {name}`.\n"
    ));
    Ok(0)
}
