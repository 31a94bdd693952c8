//! The part of a config that may go to one supplier.

use std::path::{Path, PathBuf};

use serde::Deserialize;
use serde_json::Value;

use crate::document::{Log, read_document};
use crate::input::{Files, Sources};
use crate::output::yaml;

/// The config at `path` without its comments, its `paths`, and the waivers that are for other files than `specs`.
pub fn excerpt(files: &dyn Files, path: &Path, specs: &[PathBuf]) -> Result<Vec<u8>, String> {
    files.read(path)?;
    let root = read_document(path, None, files, &mut Sources::default(), &mut Log::default());
    let Some(Value::Object(mut config)) = root.and_then(|root| Value::deserialize(&root).ok()) else {
        return Ok(Vec::new());
    };
    let specs: Vec<PathBuf> = specs.iter().map(|spec| files.identity(spec)).collect();
    let is_for_these = |spec: &str| specs.contains(&files.identity(&files.resolve(path, spec)));
    if let Some(Value::Array(waivers)) = config.get_mut("waivers") {
        waivers.retain(|waiver| waiver["spec"].as_str().is_none_or(is_for_these));
    }
    config.retain(|key, value| key != "paths" && value.as_array().is_none_or(|list| !list.is_empty()));
    Ok(yaml::document(&config).into_bytes())
}
