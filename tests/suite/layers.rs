//! Modules import in one direction, and no files import each other in a circle.

use std::collections::{BTreeMap, BTreeSet};

use crate::support::files_in;

const LAYERS: [&str; 14] = [
    "units",
    "mechanics",
    "input",
    "document",
    "spec",
    "series",
    "facts",
    "expression",
    "packs",
    "engine",
    "output",
    "jobs",
    "cli",
    "api",
];

/// A module's path, such as `["facts", "sheet"]`.
type Module = Vec<String>;

/// The code of each module, without comments and tests.
struct Project(BTreeMap<Module, String>);

/// The paths that a `use` tree or a plain path at the start of `text` names, and the text after it.
fn paths(text: &str) -> (Vec<Module>, &str) {
    let text = text.trim_start();
    if let Some(mut rest) = text.strip_prefix('{') {
        let mut all = Vec::new();
        loop {
            let (some, after) = paths(rest);
            all.extend(some);
            let end = after.find([',', '}']).unwrap();
            rest = &after[end + 1..];
            if after[end..].starts_with('}') {
                return (all, rest);
            }
        }
    }
    let (name, rest) = text.split_at(text.find(|c: char| !c.is_alphanumeric() && !"_*".contains(c)).unwrap());
    let (tails, rest) = rest.strip_prefix("::").map_or((vec![Vec::new()], rest), paths);
    let whole = |tail: Module| [vec![name.to_owned()], tail].concat();
    (tails.into_iter().filter(|_| !name.is_empty()).map(whole).collect(), rest)
}

impl Project {
    fn new(files: impl IntoIterator<Item = (String, String)>) -> Project {
        let module = |(path, source): (String, String)| {
            let steps = path.trim_end_matches(".rs").trim_end_matches("/mod").split('/').skip(1);
            let code = source.split("#[cfg(test)]\nmod tests {").next().unwrap().lines();
            let code: Vec<&str> = code.filter(|line| !line.trim_start().starts_with("//")).collect();
            (steps.map(str::to_owned).collect::<Module>(), code.join("\n") + "\n")
        };
        let is_product =
            |(module, _): &(Module, String)| LAYERS.contains(&module[0].as_str()) && module.last().unwrap() != "tests";
        Project(files.into_iter().map(module).filter(is_product).collect())
    }

    /// The file that defines what `path` names when it is written in `from`. Re-exports are followed.
    fn home(&self, from: &Module, path: &[String]) -> Module {
        let Some((step, rest)) = path.split_first() else { return from.clone() };
        let child = [from.clone(), vec![step.clone()]].concat();
        match step.as_str() {
            "crate" => self.home(&Vec::new(), rest),
            "self" => self.home(from, rest),
            "super" => self.home(&from[..from.len() - 1].to_vec(), rest),
            _ if self.0.contains_key(&child) || from.is_empty() => self.home(&child, rest),
            _ => {
                let code = self.0.get(from).map_or("", String::as_str);
                let exports = code.lines().filter(|line| line.starts_with("pub") && line.contains(" use "));
                let exported = exports.flat_map(|line| {
                    let start = code.find(line).unwrap() + line.find(" use ").unwrap() + " use ".len();
                    paths(&code[start..]).0
                });
                let gives_it = |export: &Module| match export.split_last().unwrap() {
                    (last, module) if last == "*" => self.0[&self.home(from, module)].contains(&format!(" {step} ")),
                    (last, _) => last == step,
                };
                exported
                    .filter(|export| export.len() > 1)
                    .find(gives_it)
                    .map_or(from.clone(), |export| self.home(from, &export))
            }
        }
    }

    /// The files whose items a file uses. Passing an item on with `pub use` is no use of it.
    fn imports(&self, module: &Module) -> BTreeSet<Module> {
        let statements = self.0[module].split_inclusive(';');
        let is_export = |text: &str| text.lines().any(|line| line.starts_with("pub") && line.contains(" use "));
        let code: String = statements.filter(|text| !is_export(text)).collect();
        let children = self.0.keys().filter(|other| other.split_last().unwrap().1 == &module[..]);
        let starts = ["crate", "super", "self"].into_iter().chain(children.map(|child| child.last().unwrap().as_str()));
        let mut found = BTreeSet::new();
        for start in starts {
            for (at, _) in code.match_indices(&format!("{start}::")) {
                if !code[..at].ends_with(|c: char| c.is_alphanumeric() || "_:".contains(c)) {
                    found.extend(paths(&code[at..]).0.iter().map(|path| self.home(module, path)));
                }
            }
        }
        found.remove(module);
        found
    }

    /// The files that lie on a circle of imports, or between two.
    fn in_circles(&self) -> Vec<String> {
        let mut left: BTreeMap<&Module, BTreeSet<Module>> = self.0.keys().map(|it| (it, self.imports(it))).collect();
        loop {
            let before = left.clone();
            left.retain(|module, imports| {
                imports.iter().any(|it| before.contains_key(it)) && before.values().any(|it| it.contains(*module))
            });
            if left.len() == before.len() {
                return left.keys().map(|module| module.join("/")).collect();
            }
        }
    }
}

#[test]
fn a_module_imports_only_from_those_above_it() {
    let project = Project::new(files_in("src", "rs"));
    let depth = |module: &Module| LAYERS.iter().position(|layer| *layer == module[0]).unwrap_or(usize::MAX);
    for module in project.0.keys() {
        for used in project.imports(module) {
            assert!(depth(&used) <= depth(module), "{} uses {}", module.join("/"), used.join("/"));
        }
    }
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    assert_eq!(Project::new(files_in("src", "rs")).in_circles(), [""; 0]);
}

#[test]
fn a_circle_is_found_through_re_exports() {
    let files = [
        ("src/facts/mod.rs", "mod a;\nmod b;\nmod c;\npub use a::{A, Other};\npub use b::*;\n"),
        ("src/facts/a.rs", "use super::B;\npub struct A {}\n"),
        ("src/facts/b.rs", "pub struct B {}\nfn f(_: crate::facts::A) {}\n"),
        ("src/facts/c.rs", "use super::{A, b::{self, B}};\n"),
    ];
    let project = Project::new(files.map(|(path, code)| (path.to_owned(), code.to_owned())));
    assert_eq!(project.in_circles(), ["facts/a", "facts/b"]);
}

#[test]
fn only_the_fronts_reach_the_disk_the_terminal_or_the_clock() {
    let project = Project::new(files_in("src", "rs"));
    for (module, code) in project.0.iter().filter(|(module, _)| !["cli", "api", "input"].contains(&module[0].as_str()))
    {
        for word in ["Disk", "std::fs", "std::env", "println!", "stdout()", "stderr()", "::now()"] {
            assert!(!code.contains(word), "{} has {word}", module.join("/"));
        }
    }
}
