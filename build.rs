//! Parses the built-in rule packs now, since parsing them would take a third of the time of checking one spec.

use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

use saphyr_parser::{Event, Parser, ScalarStyle};

/// A `Parsed` of src/input/parsed.rs, as Rust.
fn parsed(path: &Path) -> Result<String, Box<dyn Error>> {
    let text = fs::read_to_string(path)?;
    let (mut steps, mut scalars) = (String::new(), String::new());
    for event in Parser::new_from_str(&text) {
        let (event, span) = event.map_err(|error| format!("{}: {error}", path.display()))?;
        let (kind, anchor) = match &event {
            Event::Scalar(_, ScalarStyle::Plain, anchor, None) => ("Plain", *anchor),
            Event::Scalar(_, _, anchor, None) => ("Quoted", *anchor),
            Event::SequenceStart(anchor, None) => ("ListStart", *anchor),
            Event::MappingStart(anchor, None) => ("MapStart", *anchor),
            Event::SequenceEnd => ("ListEnd", 0),
            Event::MappingEnd => ("MapEnd", 0),
            Event::Alias(anchor) => ("Alias", *anchor),
            Event::Scalar(..) | Event::SequenceStart(..) | Event::MappingStart(..) => {
                return Err(format!("{}: a built-in pack cannot have tags", path.display()).into());
            }
            _ => continue,
        };
        let from = scalars.len();
        if let Event::Scalar(scalar, ..) = &event {
            scalars.push_str(scalar);
        }
        let (place, scalar) = ([span.start.index(), span.end.index()], [from, scalars.len()]);
        writeln!(steps, "Step {{ kind: Kind::{kind}, anchor: {anchor}, place: {place:?}, scalar: {scalar:?} }},")?;
    }
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    Ok(format!("Parsed {{ name: {name:?}, text: {text:?}, scalars: {scalars:?}, steps: &[\n{steps}] }},\n"))
}

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=rules");
    let mut paths: Vec<PathBuf> =
        fs::read_dir("rules")?.map(|entry| Ok(entry?.path())).collect::<Result<_, std::io::Error>>()?;
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "yaml"));
    paths.sort();
    let files: String = paths.iter().map(|path| parsed(path)).collect::<Result<_, _>>()?;
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("parsed.rs"), format!("&[\n{files}]"))?)
}
