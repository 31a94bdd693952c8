//! SARIF, GitHub's annotations and JUnit, as the programs that read them want them.

use serde_json::{Value, json};

use crate::support::*;

const WAIVER: &str = "waivers:
  - {rule: case-core/yield, reason: 'Test {7}', approved_by: Design authority, expires: 2999-06-30}
";

/// A tender whose drive, which the template states, is too weak for every offer.
fn repository() -> Folder {
    let folder = Folder::with(".git/HEAD", "").and_copy("specs/tender").and("docs/readme.md", "");
    folder.write("specs/tender/template.yaml", edit(&folder.read("specs/tender/template.yaml"), "40 kNm", "4 kNm"));
    folder.and(".slewcheck.yaml", WAIVER)
}

fn from_docs(folder: &Folder, arguments: &str) -> Run {
    Run::of(command(&folder.path("docs"), arguments).env_remove("GITHUB_WORKSPACE"))
}

fn results(sarif: &Value) -> &[Value] {
    sarif["runs"][0]["results"].as_array().unwrap()
}

fn uri(result: &Value) -> &str {
    result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"].as_str().unwrap()
}

#[test]
fn an_invalid_spec_is_a_result_of_a_run_that_succeeded() {
    let sarif = Folder::with("a.yaml", edit(COMPLETE, "45 mm", "45")).run("check --format sarif").expect(2, "").json();
    assert_eq!(sarif["runs"][0]["invocations"][0]["executionSuccessful"], true);
    assert_eq!([&results(&sarif)[0]["ruleId"], &results(&sarif)[0]["level"]], ["invalid-spec", "error"]);
    assert!(sarif["$schema"].as_str().unwrap().ends_with("sarif-schema-2.1.0.json"));
    for rule in sarif["runs"][0]["tool"]["driver"]["rules"].as_array().unwrap() {
        assert!(rule["help"]["text"].is_string() && rule["fullDescription"]["text"].is_string(), "{rule}");
    }
}

#[test]
fn a_waived_finding_is_no_error_and_every_result_lists_its_suppressions() {
    let sarif = repository().run("check --format sarif").json();
    let (waived, open): (Vec<&Value>, Vec<&Value>) =
        results(&sarif).iter().partition(|result| result["ruleId"] == "case-core/yield");
    assert_eq!([&waived[0]["level"], &waived[0]["suppressions"][0]["status"]], ["note", "accepted"]);
    assert!(waived[0]["message"]["text"].as_str().unwrap().contains("Test {{7}}"));
    assert!(!open.is_empty() && open.iter().all(|result| result["suppressions"] == json!([])));
}

#[test]
fn paths_start_at_the_repositorys_root_and_a_shared_file_names_the_offer() {
    let folder = repository();
    let absolute = folder.path("specs/tender/offer-a.yaml");
    for path in ["../specs/tender/offer-a.yaml", absolute.to_str().unwrap()] {
        let sarif = from_docs(&folder, &format!("check {path} --format sarif")).json();
        let result = results(&sarif).iter().find(|result| result["ruleId"] == "torque/starting").unwrap();
        assert_eq!(uri(result), "specs/tender/template.yaml");
        assert!(result["message"]["text"].as_str().unwrap().starts_with("for specs/tender/offer-a.yaml: the drive"));

        let annotations = from_docs(&folder, &format!("check {path} --format github")).out;
        let line = annotations.lines().find(|line| line.contains("title=torque/starting")).unwrap();
        let (properties, message) = line[2..].split_once("::").unwrap();
        assert!(properties.starts_with("error file=specs/tender/template.yaml,line="), "{line}");
        assert!(message.starts_with("specs/tender/template.yaml:"), "{line}");
        assert!(message.contains(": torque/starting: for specs/tender/offer-a.yaml: the drive"), "{line}");
    }
    let missing = from_docs(&folder, "check ../specs/gone.yaml --format sarif").json();
    assert_eq!(uri(&results(&missing)[0]), "specs/gone.yaml");
}

#[test]
fn a_file_outside_the_repository_has_a_whole_uri() {
    let folder = Folder::with("docs/.git/HEAD", "").and("yaw.yaml", YAW);
    let sarif = from_docs(&folder, "check ../yaw.yaml --format sarif").json();
    let uri = uri(&results(&sarif)[0]);
    assert!(uri.starts_with("file:///") && uri.ends_with("/yaw.yaml") && !uri.contains("/../"), "{uri}");
}

#[test]
fn a_class_name_has_no_dot_for_jenkins_to_cut_it_at() {
    let junit = Folder::with("v1.2/offer.yaml", YAW).run("check --format junit").out;
    assert!(junit.contains(r#"classname="v1_2/offer_yaml" name="life/rating" file="v1.2/offer.yaml""#), "{junit}");
}
