//! `slewcheck init`.

use super::arguments::{InitArguments, SchemaKind};
use super::streams::{Existing, write_whole};
use super::{Outcome, Stdout};
use crate::engine::starter;
use crate::input::is_yaml;
use crate::output::printable;

/// Written beside the spec, so that completion in editors needs no network.
const SCHEMA_NAME: &str = "slewcheck.schema.json";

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
    let schema = path.with_file_name(SCHEMA_NAME);
    write_whole(
        &path,
        &format!("# yaml-language-server: $schema={SCHEMA_NAME}\n{}", starter(arguments.bearing_type)),
        Existing::Keep,
    )?;
    if schema.symlink_metadata().is_err() {
        write_whole(&schema, &super::schema(SchemaKind::Spec), Existing::Keep)?;
    }
    let (name, bearing_type) = (path.display().to_string(), arguments.bearing_type.name());
    let name = printable(&name);
    stdout.write(&format!(
        "Wrote {name}, for a {bearing_type} bearing (--type chooses another). {SCHEMA_NAME} gives editors completion.\n\
         Its values are invented: replace every one, and then run `slewcheck check {name}`.\n"
    ));
    Ok(0)
}
