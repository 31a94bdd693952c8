//! The files in `tests/cases/files`, each with one trait, give what `expected.csv` says. Its results are model-labelled.

use std::path::Path;

use serde_json::Value;

use crate::support::*;

const FOLDER: &str = "tests/cases/files";

fn assessed(command: &str) -> Value {
    let path = Path::new(FOLDER).join(command.strip_prefix("check ").unwrap());
    serde_json::from_str(&CHECKER.check_file(path).to_json()).unwrap()
}

fn figures(spec: &Value) -> [f64; 3] {
    let last = spec["facts"]["limit"].as_array().unwrap().len() - 1;
    let core = fact(spec, "core.yield_allowable") / fact(spec, &format!("limit.{last}.core_shear"));
    [fact(spec, "life.adjusted"), fact(spec, "capacity.safety_factor"), core]
}

fn holds(spec: &Value, demand: &str) -> bool {
    match demand.split_once(' ').unwrap() {
        ("not", demand) => !holds(spec, demand),
        ("verdict", verdicts) => verdicts.split('/').any(|verdict| spec["verdict"] == verdict),
        ("says", words) => format!("{}{}", spec["problems"], spec["assumptions"]).contains(words),
        ("like", _) if spec["verdict"] == "invalid" => false,
        ("like", command) => {
            let mut pairs = figures(spec).into_iter().zip(figures(&assessed(command)));
            pairs.all(|(found, wanted)| (found - wanted).abs() <= 0.005 * wanted)
        }
        _ => panic!("{demand}"),
    }
}

#[test]
fn every_case_holds() {
    let rows = csv_rows(&std::fs::read_to_string(Path::new(FOLDER).join("expected.csv")).unwrap());
    assert_eq!(rows.len(), 45);
    let mut short = Vec::new();
    for row in rows {
        let spec = assessed(&row["command"]);
        if !row["expect"].split(" or ").any(|way| way.split(" and ").all(|demand| holds(&spec, demand))) {
            short.push(format!("{}: {} {}", row["command"], spec["verdict"], spec["problems"]));
        }
    }
    assert!(short.is_empty(), "{short:#?}");
}
