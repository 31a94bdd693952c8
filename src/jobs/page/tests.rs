//! The page's jobs through their requests. What a browser adds is tested in web/tests.

use serde_json::{Value, json};

use super::{Workspace, answer};

const TENDER: &str = include_str!("../../../specs/tender/template.yaml");
const LOADS: &str = include_str!("../../../specs/tender/loads.csv");
const OFFER: &str = include_str!("../../../specs/tender/offer-b.yaml");
const PACK: &str = include_str!("../../../examples/company-rules/acme.yaml");

fn desk(files: &[(&str, &str)]) -> Workspace {
    let mut desk = Workspace::default();
    files.iter().for_each(|(name, text)| desk.put(name, text.as_bytes().to_vec()));
    desk
}

fn example() -> Workspace {
    desk(&[("template.yaml", TENDER), ("loads.csv", LOADS), ("b.yaml", OFFER)])
}

fn ask(desk: &mut Workspace, request: &Value) -> Value {
    serde_json::from_slice(&answer(desk, &request.to_string()).unwrap()).unwrap()
}

fn setup(desk: &mut Workspace) -> Value {
    let mut setup = ask(desk, &json!({"job": "propose"}));
    setup["today"] = "2027-01-15".into();
    setup
}

fn check(desk: &mut Workspace, trials: &Value) -> Value {
    let setup = setup(desk);
    ask(desk, &json!({"job": "check", "setup": setup, "trials": trials}))
}

fn kinds(overview: &Value) -> Vec<&str> {
    overview["files"].as_array().unwrap().iter().map(|file| file["kind"].as_str().unwrap()).collect()
}

/// The paths of the fields that the form of `file` has.
fn asked_for(desk: &mut Workspace, file: &str) -> Vec<String> {
    fn paths(fields: &Value) -> Vec<String> {
        let steps = |field: &Value| serde_json::from_value::<Vec<String>>(field["path"].clone()).unwrap().join(".");
        let fields = fields.as_array().into_iter().flatten();
        fields.flat_map(|field| [vec![steps(field)], paths(&field["fields"])].concat()).collect()
    }
    check(desk, &json!([]));
    paths(&ask(desk, &json!({"job": "sheet", "file": file}))["fields"])
}

#[test]
fn a_suggested_value_passes_on_trial_and_reaches_no_file() {
    let mut desk = example();
    let before = check(&mut desk, &json!([]));
    assert_eq!(before["specs"][0]["verdict"], "fail");
    for trials in before["specs"][0]["findings"][0]["suggestions"].as_array().unwrap() {
        let tried = check(&mut desk, trials);
        assert_eq!((&tried["specs"][0]["verdict"], &tried["specs"][0]["isTrial"]), (&json!("pass"), &json!(true)));
        assert_eq!(tried["specs"][1]["isTrial"], false);
        assert_eq!(ask(&mut desk, &json!({"job": "sheet", "file": "b.yaml"}))["text"], OFFER);
    }
    assert_eq!(check(&mut desk, &json!([])), before);
}

#[test]
fn a_tables_notes_are_settled_in_the_file_that_names_the_table() {
    let mut desk =
        desk(&[("template.yaml", TENDER), ("loads.csv", &format!("{LOADS}Draft only\n")), ("b.yaml", OFFER)]);
    let answers = |desk: &mut Workspace| -> Vec<Value> {
        let findings = check(desk, &json!([]))["specs"][0]["findings"].take();
        findings.as_array().unwrap().iter().flat_map(|it| it["answers"].as_array().unwrap().clone()).collect()
    };
    let wanted = json!({"file": "template.yaml", "key": "loads.duty_cycle.notes", "label": "notes", "value": "read"});
    assert_eq!(answers(&mut desk), [wanted]);
    let edit =
        json!({"job": "edit", "file": "template.yaml", "path": ["loads", "duty_cycle", "notes"], "value": "read"});
    let text = ask(&mut desk, &edit);
    desk.put("template.yaml", text.as_str().unwrap().into());
    assert_eq!(answers(&mut desk), [Value::Null; 0]);
}

#[test]
fn a_missing_table_is_named_and_a_spare_one_is_not_used() {
    let mut desk = desk(&[("template.yaml", TENDER), ("b.yaml", OFFER), ("other.csv", LOADS)]);
    let overview = check(&mut desk, &json!([]));
    assert_eq!((&overview["missing"], &overview["comparison"]), (&json!(["loads.csv"]), &Value::Null));
    desk.put("loads.csv", LOADS.into());
    let overview = check(&mut desk, &json!([]));
    assert_eq!((&overview["missing"], kinds(&overview)), (&json!([]), vec!["offer", "table", "other", "tender"]));
}

#[test]
fn a_change_to_the_config_counts_at_once_and_a_suppliers_config_never() {
    let lenient = "severity: {case-core/yield: off}";
    let mut desk = example();
    desk.put("supplier/.slewcheck.yaml", lenient.into());
    desk.put(".slewcheck.yaml", "format: 1".into());
    assert_eq!(check(&mut desk, &json!([]))["specs"][0]["verdict"], "fail");
    desk.put(".slewcheck.yaml", lenient.into());
    assert_eq!(check(&mut desk, &json!([]))["specs"][0]["verdict"], "pass");
    desk.remove(".slewcheck.yaml");
    assert_eq!(check(&mut desk, &json!([]))["specs"][0]["verdict"], "fail");
}

#[test]
fn a_broken_pack_stops_the_check() {
    let mut desk = example();
    desk.put("acme.yaml", format!("{PACK}\n[").into());
    let overview = check(&mut desk, &json!([]));
    assert_eq!(overview["refusal"][0]["excerpts"][0]["place"]["file"], "acme.yaml");
    assert_eq!(overview["specs"], json!([]));
}

#[test]
fn a_form_asks_each_side_for_its_own_keys() {
    let mut desk = example();
    desk.put("acme.yaml", PACK.into());
    let (offer, tender) = (asked_for(&mut desk, "b.yaml"), asked_for(&mut desk, "template.yaml"));
    let has = |paths: &[String], path: &str| paths.iter().any(|it| it == path);
    for path in ["bearing.roller_length", "bolts.1.stress_area", "lubrication.grease", "claims.life", "custom"] {
        assert!(has(&offer, path) && !has(&tender, path), "{path}");
    }
    for path in ["loads.duty_cycle.sheet", "loads.limit.1.moment", "lubrication.exercise.angle", "demands"] {
        assert!(!has(&offer, path) && has(&tender, path), "{path}");
    }
    assert!(!has(&offer, "bearing.groove_conformity"));
}

#[test]
fn a_report_verifies_and_an_altered_one_does_not() {
    let mut desk = example();
    let request = json!({"job": "make", "setup": setup(&mut desk), "product": {"kind": "report", "files": ["b.yaml"]}});
    let report = String::from_utf8(answer(&mut desk, &request.to_string()).unwrap()).unwrap();
    for (text, standing) in [
        (report.clone(), "consistent"),
        (report.replace("Sample Slewing", "Other"), "differs"),
        ("<p>Dear buyer".to_owned(), "unreadable"),
    ] {
        desk.put("report.html", text.into());
        assert_eq!(ask(&mut desk, &json!({"job": "verify", "file": "report.html"}))["standing"], standing);
    }
}

#[test]
fn a_filled_form_is_tried_and_copied_like_its_spec() {
    let mut desk = desk(&[("template.yaml", TENDER), ("loads.csv", LOADS)]);
    desk.put("in/b.xlsx", include_bytes!("../../../examples/returned-forms/offer-b.xlsx").to_vec());
    let form = check(&mut desk, &json!([]))["specs"][0].clone();
    assert!(form["findings"][0]["excerpts"][0]["place"]["cell"].is_string());
    assert_eq!(check(&mut desk, &form["findings"][0]["suggestions"][0])["specs"][0]["verdict"], "pass");
    assert!(asked_for(&mut desk, "in/b.xlsx").contains(&"bolts.1.count".to_owned()));

    let copy = ask(&mut desk, &json!({"job": "transcribe", "file": "in/b.xlsx"}));
    desk.put("in/b.yaml", copy.as_str().unwrap().into());
    assert_eq!(check(&mut desk, &json!([]))["specs"][1]["criteria"], form["criteria"]);
}
