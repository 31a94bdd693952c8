//! What users stored opens in every later release. The files in tests/stored are never written again.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::support::*;

#[rustfmt::skip]
#[allow(clippy::all)]
#[path = "../stored/0.2.0/program.rs"]
mod program_of_0_2_0;

#[rustfmt::skip]
#[path = "../stored/0.2.0/more_traits.rs"]
mod more_traits_of_0_2_0;

#[test]
fn a_program_written_against_0_2_0_still_runs() {
    more_traits_of_0_2_0::main();
    program_of_0_2_0::main().unwrap();
}

#[test]
fn a_spec_table_pack_and_config_of_format_1_still_work() {
    let output = run("check --config tests/stored/config-format-1.yaml --format json").expect(0, "").json();
    let spec = &output["specs"][0];
    assert_eq!((&spec["verdict"], &check(spec, "torque/starting")["status"]), (&"pass".into(), &"waived".into()));
    assert_eq!(
        check(spec, "stored/limits")["message"],
        "the coating is only 150 µm: 150 µm is below the limit of 200 µm"
    );
    assert_close(fact(spec, "duty.1.equivalent_load"), 0.75 * 90e3 + 320e3 + 2.5 * 1500e3 / 2.4, 1e-12);
}

#[test]
fn a_table_of_offers_of_format_1_still_works() {
    let files = "tests/stored/offers-format-1.csv --tender tests/stored/offers-format-1-tender.yaml";
    let output = run(&format!("check {files} --format json")).expect(1, "").json();
    let (rated, estimated) = (&output["specs"][0], &output["specs"][1]);
    assert_close(fact(rated, "rated.safety_factor"), 3300.0 / (2.0 * 50.0 + 120.0 + 4.0 * 340.0 / 1.1), 1e-9);
    assert_eq!((&estimated["name"], &estimated["verdict"]), (&"SR 1250/32".into(), &"incomplete".into()));
}

#[test]
fn every_stored_report_verifies() {
    let reports = files_in("tests/stored", "html");
    assert!(reports.len() >= 11);
    for (path, _) in reports {
        run(&format!("verify {path}")).expect(0, "is consistent");
    }
}

#[test]
fn a_report_of_format_1_still_verifies() {
    run("verify tests/stored/report-format-1.html --against tests/stored").expect(0, "is consistent");
}

/// Or a report would print rounding errors, and verify only on a processor like its writer's.
#[test]
fn a_moment_alone_only_tilts() {
    let spec = assess(&edit(COMPLETE, "radial: 150 kN, axial: 225 kN", "radial: 0 kN, axial: 0 kN"));
    let moved = |key| fact(&spec, &format!("distribution.limit.0.{key}"));
    assert_eq!([moved("axial_displacement"), moved("radial_displacement")], [0.0; 2]);
    assert!(moved("tilt") > 0.0);
}

/// Every field's path with its type, and every rule id.
fn promises(value: &Value, path: &str, found: &mut BTreeSet<String>) {
    match value {
        // Its keys are those of the spec that a suggestion changes, and no fields.
        Value::Object(_) if path.ends_with(".suggestions.with") => drop(found.insert(format!("{path}: object"))),
        Value::Object(fields) => {
            fields.iter().for_each(|(key, value)| promises(value, &format!("{path}.{key}"), found))
        }
        Value::Array(items) => items.iter().for_each(|item| promises(item, path, found)),
        Value::String(id) if path.ends_with(".rule") => drop(found.insert(format!("{path}: {id}"))),
        Value::String(_) => drop(found.insert(format!("{path}: text"))),
        Value::Number(_) => drop(found.insert(format!("{path}: number"))),
        Value::Bool(_) => drop(found.insert(format!("{path}: truth"))),
        Value::Null => {}
    }
}

#[track_caller]
fn assert_keeps_promises(stored_file: &str, today: &Run) {
    let stored = std::fs::read_to_string(stored_file).unwrap();
    let (mut then, mut now) = (BTreeSet::new(), BTreeSet::new());
    promises(&serde_json::from_str(&stored).unwrap(), "", &mut then);
    promises(&today.json(), "", &mut now);
    assert!(then.len() > 5);
    assert_eq!(then.difference(&now).collect::<Vec<_>>(), Vec::<&String>::new(), "{stored_file}");
}

#[test]
fn the_json_of_0_1_0_keeps_its_fields_and_rule_ids() {
    let folder = "tests/stored/0.1.0";
    let specs = ["complete", "pitch-eight-point", "tapered-roller", "yaw-cross-roller"];
    let specs = specs.map(|name| format!("{folder}/{name}.yaml")).join(" ");
    let commands = [
        ("check", format!("check {specs} {folder}/tender")),
        ("compare", format!("compare {folder}/tender")),
        ("curve", format!("curve {folder}/complete.yaml")),
        ("duty", "duty examples/series".to_owned()),
    ];
    for (name, command) in commands {
        assert_keeps_promises(&format!("{folder}/{name}.json"), &run(&format!("{command} --format json")));
    }
}

#[test]
fn the_json_of_0_2_0_keeps_its_fields_and_rule_ids() {
    let folder = "tests/stored/0.2.0";
    for arguments in [
        "check complete.yaml three-row.yaml two-row-preloaded.yaml tapered-roller.yaml pitch-four-point.yaml tender",
        "compare tender",
        "curve complete.yaml",
        "duty --runs runs/runs.csv --bin-width 4",
        "life runs/bearing.yaml --runs runs/runs.csv --bin-width 4",
    ] {
        let name = arguments.split(' ').next().unwrap();
        let today = Run::of(&mut command(folder.as_ref(), &format!("{arguments} --format json")));
        assert_keeps_promises(&format!("{folder}/{name}.json"), &today);
    }
}

#[test]
fn the_form_and_the_duty_cycle_that_0_2_0_wrote_still_open() {
    let folder = "tests/stored/0.2.0";
    let check = |file| run(&format!("check {folder}/{file} --tender {folder}/tender/template.yaml --format json"));
    assert_same_facts(
        &check("forms/offer-b.xlsx").json()["specs"][0],
        &check("tender/offer-b.yaml").json()["specs"][0],
    );
    check("forms/blank.xlsx").expect(2, "nothing is filled in");

    let bearing = include_str!("../stored/0.2.0/runs/bearing.yaml");
    let spec = assess(&format!("{bearing}extends: {folder}/duty.yaml\n"));
    let stored: Value = serde_json::from_str(include_str!("../stored/0.2.0/duty.json")).unwrap();
    for (index, case) in stored["duty_cycle"].as_array().unwrap().iter().enumerate() {
        assert_close(fact(&spec, &format!("duty.{index}.moment")), case["moment"].as_f64().unwrap(), 1e-5);
    }
}

#[test]
fn the_duty_cycles_that_0_1_0_wrote_still_open() {
    let bearing = splice(COMPLETE, "loads:", "requirements:", "").replace("application: yaw", "application: pitch");
    let folder = Folder::with("yaml.yaml", format!("{bearing}extends: tests/stored/0.1.0/duty.yaml\n"));
    let tables = "{duty_cycle: {file: tests/stored/0.1.0/duty.csv}, limit: {file: tests/stored/0.1.0/duty-limit.csv}}";
    let folder = folder.and("csv.yaml", format!("{bearing}loads: {tables}\n")).and_copy("tests/stored/0.1.0");
    let stored: Value = serde_json::from_str(include_str!("../stored/0.1.0/duty.json")).unwrap();
    for name in ["yaml.yaml", "csv.yaml"] {
        let spec = folder.assess(name);
        for (list, key) in [("duty", "duty_cycle"), ("limit", "limit")] {
            let cases = stored[key].as_array().unwrap();
            assert_eq!(spec["facts"][list].as_array().map(Vec::len), Some(cases.len()), "{}", spec["problems"]);
            for (index, case) in cases.iter().enumerate() {
                assert_close(fact(&spec, &format!("{list}.{index}.moment")), case["moment"].as_f64().unwrap(), 1e-5);
            }
        }
    }
}
