//! Reads the built-in rule packs now, since that would take longer than checking a spec.

mod expressions;
#[path = "../src/expression/syntax.rs"]
mod syntax;
mod tree;

use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

use expressions::Expressions;

/// Setting the program's 30,000 addresses at every start would take a fifth of a check. See docs/performance.md.
fn link_at_a_fixed_address() {
    let is_static = env::var("CARGO_CFG_TARGET_FEATURE").is_ok_and(|features| features.contains("crt-static"));
    if env::var("TARGET").is_ok_and(|target| target == "x86_64-unknown-linux-gnu") && !is_static {
        println!("cargo::rustc-link-arg-bins=-no-pie");
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    link_at_a_fixed_address();
    println!("cargo::rerun-if-changed=rules");
    let mut paths: Vec<PathBuf> =
        fs::read_dir("rules")?.map(|entry| Ok(entry?.path())).collect::<Result<_, std::io::Error>>()?;
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "yaml"));
    paths.sort();
    let (mut files, mut expressions) = (String::new(), Expressions::default());
    for (index, path) in paths.iter().enumerate() {
        let text = fs::read_to_string(path)?;
        let path = format!("rules/{}", path.file_name().unwrap_or_default().display());
        let root = tree::read(&text).map_err(|error| format!("{path}: {error}"))?;
        writeln!(files, "File {{ path: {path:?}, text: {text:?}, root: {} }},", root.rust(index))?;
        expressions.collect(&root);
    }
    let out = env::var("OUT_DIR")?;
    fs::write(Path::new(&out).join("trees.rs"), format!("&[\n{files}]"))?;
    Ok(fs::write(Path::new(&out).join("expressions.rs"), expressions.rust())?)
}
