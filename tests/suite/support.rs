//! A scratch folder to run the command in, and shorthands for its results.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use proptest::test_runner::{Config, RngSeed};
use serde_json::Value;
use slewcheck::Checker;

pub const COMPLETE: &str = include_str!("../../specs/complete.yaml");
pub const YAW: &str = include_str!("../../specs/yaw-cross-roller.yaml");
pub const PITCH: &str = include_str!("../../specs/pitch-four-point.yaml");
pub const EIGHT_POINT: &str = include_str!("../../specs/pitch-eight-point.yaml");
pub const TAPERED: &str = include_str!("../../specs/tapered-roller.yaml");

pub static CHECKER: LazyLock<Checker> = LazyLock::new(|| Checker::builder().build().unwrap());

/// The same `cases` random inputs on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Config::default() }
}

pub struct Run {
    pub code: i32,
    pub out: String,
    pub err: String,
}

impl Run {
    pub fn of(command: &mut Command) -> Run {
        // Now and then Wine fails to start a process at all, with this error.
        let is_wines_fault = |error: &std::io::Error| cfg!(windows) && error.raw_os_error() == Some(1359);
        let mut tries = std::iter::repeat_with(|| command.output()).take(3);
        let output = tries.find(|outcome| !outcome.as_ref().is_err_and(is_wines_fault)).unwrap().unwrap();
        let run = Run {
            code: output.status.code().unwrap(),
            out: String::from_utf8(output.stdout).unwrap(),
            err: String::from_utf8(output.stderr).unwrap(),
        };
        assert!(run.code <= 2, "{}", run.err);
        run
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap_or_else(|error| panic!("{error}: {}{}", self.out, self.err))
    }

    /// All that a user sees, for a snapshot.
    pub fn transcript(&self) -> String {
        format!("{}{}exit code {}\n", self.out, self.err, self.code).replace(env!("CARGO_PKG_VERSION"), "[version]")
    }

    #[track_caller]
    pub fn expect(self, code: i32, words: &str) -> Run {
        assert!(
            self.code == code && (self.out.contains(words) || self.err.contains(words)),
            "wanted {code} and `{words}`:\n{}",
            self.transcript()
        );
        self
    }
}

/// The command with these arguments, which are split at spaces, in `folder`.
pub fn command(folder: &Path, arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_slewcheck"));
    command.current_dir(folder).args(arguments.split_whitespace());
    for variable in ["NO_COLOR", "CLICOLOR", "CLICOLOR_FORCE", "SOURCE_DATE_EPOCH"] {
        command.env_remove(variable);
    }
    command
}

/// In the project's folder.
pub fn run(arguments: &str) -> Run {
    Run::of(&mut command(Path::new("."), arguments))
}

pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn new() -> Folder {
        Folder(tempfile::tempdir().unwrap())
    }

    pub fn with(name: &str, content: impl AsRef<[u8]>) -> Folder {
        Folder::new().and(name, content)
    }

    pub fn and(self, name: &str, content: impl AsRef<[u8]>) -> Folder {
        self.write(name, content);
        self
    }

    /// With the files of one of the project's folders, under the same path.
    pub fn and_copy(self, folder: &str) -> Folder {
        for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).filter(|path| path.is_file())
        {
            self.write(path.to_str().unwrap(), std::fs::read(&path).unwrap());
        }
        self
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn run(&self, arguments: &str) -> Run {
        Run::of(&mut command(self.0.path(), arguments))
    }

    /// The JSON entry of one spec, through the library.
    pub fn assess(&self, name: &str) -> Value {
        serde_json::from_str(&CHECKER.check_file(self.path(name)).to_json()).unwrap()
    }
}

/// The JSON entry of a spec with this text.
pub fn assess(text: &str) -> Value {
    serde_json::from_str(&CHECKER.check_text("spec.yaml", text).to_json()).unwrap()
}

/// `text` with every `old` replaced. There must be one.
#[track_caller]
pub fn edit(text: &str, old: &str, new: &str) -> String {
    assert!(text.contains(old), "there is no `{old}`");
    text.replace(old, new)
}

/// `text` with `new` in place of everything from `start` up to `end`.
pub fn splice(text: &str, start: &str, end: &str, new: &str) -> String {
    let from = text.find(start).unwrap();
    format!("{}{new}{}", &text[..from], &text[from + text[from..].find(end).unwrap()..])
}

#[track_caller]
pub fn fact(spec: &Value, path: &str) -> f64 {
    spec["facts"]
        .pointer(&format!("/{}", path.replace('.', "/")))
        .and_then(Value::as_f64)
        .unwrap_or_else(|| panic!("no {path}: {}", spec["problems"]))
}

pub fn checks(spec: &Value) -> &[Value] {
    spec["checks"].as_array().unwrap()
}

/// The worst check of a rule.
#[track_caller]
pub fn check<'a>(spec: &'a Value, rule: &str) -> &'a Value {
    checks(spec).iter().find(|check| check["rule"] == rule).unwrap_or_else(|| panic!("no {rule}: {}", spec["problems"]))
}

/// The rules that have a check with this status and severity.
pub fn rules_with(spec: &Value, status: &str, severity: &str) -> Vec<String> {
    let matching = checks(spec).iter().filter(|check| check["status"] == status && check["severity"] == severity);
    let mut rules: Vec<String> = matching.map(|check| check["rule"].as_str().unwrap().to_owned()).collect();
    rules.dedup();
    rules
}

/// That the spec is invalid, with a problem on `line` that says `words`.
#[track_caller]
pub fn assert_refused(spec: &Value, line: u64, words: &str) {
    let is_it =
        |problem: &Value| problem["location"]["line"] == line && problem["message"].as_str().unwrap().contains(words);
    assert!(
        spec["verdict"] == "invalid" && spec["problems"].as_array().unwrap().iter().any(is_it),
        "wanted `{words}` on line {line}: {}",
        spec["problems"]
    );
}

#[track_caller]
pub fn assert_close(actual: f64, expected: f64, tolerance: f64) {
    assert!(
        (actual - expected).abs() <= tolerance * expected.abs(),
        "{actual} is not within {tolerance} of {expected}"
    );
}

/// That both specs are valid, and have the same verdict and the same numbers among their facts.
#[track_caller]
pub fn assert_same_facts(actual: &Value, expected: &Value) {
    fn difference(actual: &Value, expected: &Value) -> Option<String> {
        let named = |key: &dyn std::fmt::Display, actual: &Value, expected: &Value| {
            Some(format!("{key}.{}", difference(actual, expected)?))
        };
        match (actual, expected) {
            (Value::Object(a), Value::Object(b)) => a
                .keys()
                .chain(b.keys())
                .filter(|key| *key != "departures")
                .find_map(|key| named(key, &actual[key], &expected[key])),
            (Value::Array(a), Value::Array(b)) if a.len() == b.len() => {
                (0..a.len()).find_map(|at| named(&at, &a[at], &b[at]))
            }
            (Value::String(_), Value::String(_)) => None,
            _ if actual == expected
                || actual.as_f64().zip(expected.as_f64()).is_some_and(|(a, b)| (a - b).abs() <= 1e-6 * b.abs()) =>
            {
                None
            }
            _ => Some(format!(" {actual} is not {expected}")),
        }
    }
    assert!(
        actual["verdict"] == expected["verdict"] && actual["verdict"] != "invalid",
        "{}: {}",
        actual["verdict"],
        actual["problems"]
    );
    assert_eq!(difference(&actual["facts"], &expected["facts"]), None);
}

#[track_caller]
pub fn snapshot(name: &str, text: &str) {
    insta::with_settings!({snapshot_path => "../../snapshots", prepend_module_to_snapshot => false, omit_expression => true}, {
        insta::assert_snapshot!(name, text);
    });
}

/// JSON laid out for reading, with the digits left that every machine agrees on.
pub fn steady(json: &Value) -> String {
    fn round(value: &mut Value) {
        match value {
            Value::Number(number) if number.is_f64() => {
                *value = format!("{:.4e}", number.as_f64().unwrap()).parse::<f64>().unwrap().into()
            }
            Value::Array(items) => items.iter_mut().for_each(round),
            Value::Object(members) => members.values_mut().for_each(round),
            _ => {}
        }
    }
    let mut json = json.clone();
    round(&mut json);
    format!("{json:#}").replace(env!("CARGO_PKG_VERSION"), "[version]")
}

/// A file of the material that CI has beside the project.
pub fn shared(path: &str) -> PathBuf {
    Path::new("../shared").join(path).canonicalize().unwrap()
}

/// The rows of a CSV file, by heading.
pub fn csv_rows(text: &str) -> Vec<std::collections::HashMap<String, String>> {
    csv::Reader::from_reader(text.as_bytes()).deserialize().map(Result::unwrap).collect()
}

/// The names of the elements of well-formed XML, and all its text.
pub fn parse_xml(xml: &str) -> (Vec<String>, String) {
    use quick_xml::events::Event;
    let (mut reader, mut names, mut text) = (quick_xml::Reader::from_str(xml), Vec::new(), String::new());
    loop {
        match reader.read_event().unwrap() {
            Event::Start(element) | Event::Empty(element) => {
                assert!(element.attributes().all(|attribute| attribute.is_ok()));
                names.push(element.name().as_ref().to_owned());
            }
            Event::Text(part) => text.push_str(&part),
            Event::GeneralRef(entity) => {
                text.push_str(&quick_xml::escape::unescape(&format!("&{};", &*entity)).unwrap())
            }
            Event::Eof => return (names, text),
            _ => {}
        }
    }
}

/// The path and text of each file below `folder` with this extension.
pub fn files_in(folder: &str, extension: &str) -> Vec<(String, String)> {
    let paths = walkdir::WalkDir::new(folder)
        .into_iter()
        .map(|entry| entry.unwrap().into_path())
        .filter(|path| path.extension().is_some_and(|it| it == extension));
    paths.map(|path| (path.display().to_string().replace('\\', "/"), std::fs::read_to_string(&path).unwrap())).collect()
}
