//! The files in `tests/cases`, each with one trait, give what `expected.csv` says. Its results are model-labelled.

use std::path::Path;

use serde_json::Value;

use crate::support::*;

fn call(folder: &Path, arguments: &str) -> Run {
    Run::of(&mut command(folder, arguments))
}

fn assessed(folder: &Path, arguments: &str) -> Value {
    call(folder, &format!("{arguments} --format json")).json()["specs"][0].take()
}

fn figures(spec: &Value) -> [f64; 3] {
    let last = spec["facts"]["limit"].as_array().unwrap().len() - 1;
    let core = fact(spec, "core.yield_allowable") / fact(spec, &format!("limit.{last}.core_shear"));
    [fact(spec, "life.adjusted"), fact(spec, "capacity.safety_factor"), core]
}

/// `spec` is what `arguments` give in `folder`.
fn holds(spec: &Value, folder: &Path, arguments: &str, demand: &str) -> bool {
    match demand.split_once(' ').unwrap() {
        ("not", demand) => !holds(spec, folder, arguments, demand),
        ("verdict", verdicts) => verdicts.split('/').any(|verdict| spec["verdict"] == verdict),
        ("exit", code) => call(folder, arguments).code.to_string() == code,
        ("says", words) => call(folder, arguments).out.contains(words),
        ("like", _) if spec["verdict"] == "invalid" => false,
        ("like", other) => {
            let mut pairs = figures(spec).into_iter().zip(figures(&assessed(folder, other)));
            pairs.all(|(found, wanted)| (found - wanted).abs() <= 0.005 * wanted)
        }
        _ => panic!("{demand}"),
    }
}

#[track_caller]
fn assert_all_hold(cases: &str, count: usize) {
    let rows = csv_rows(&std::fs::read_to_string(Path::new(cases).join("expected.csv")).unwrap());
    assert_eq!(rows.len(), count);
    let mut short = Vec::new();
    for row in rows {
        let (folder, arguments) = (Path::new(cases).join(&row["folder"]), &row["command"]);
        let spec = assessed(&folder, arguments);
        let is_met = |way: &str| way.split(" and ").all(|demand| holds(&spec, &folder, arguments, demand));
        if !row["expect"].split(" or ").any(is_met) {
            short.push(format!("{arguments}: {} {}", spec["verdict"], spec["problems"]));
        }
    }
    assert!(short.is_empty(), "{short:#?}");
}

#[test]
fn every_case_of_a_file_holds() {
    assert_all_hold("tests/cases/files", 45);
}

#[test]
fn every_case_of_unread_text_holds() {
    assert_all_hold("tests/cases/notes", 22);
}
