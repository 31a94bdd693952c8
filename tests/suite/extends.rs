//! A buyer's template, and the offers that extend it.

use crate::support::*;

/// The complete spec in two halves, in different folders.
fn halves() -> Folder {
    let (offer, rest) = COMPLETE.split_at(COMPLETE.find("mounting:").unwrap());
    Folder::with("buyer/terms.yaml", format!("slewcheck: 1\nname: Terms\ntemplate: true\n{rest}"))
        .and("offers/a.yaml", format!("{offer}extends: ../buyer/terms.yaml\n"))
}

fn with_added(lines: &str) -> serde_json::Value {
    let folder = halves();
    folder.write("offers/a.yaml", folder.read("offers/a.yaml") + lines);
    folder.assess("offers/a.yaml")
}

#[test]
fn an_offer_with_its_template_is_the_whole_spec() {
    let folder = halves();
    assert_same_facts(&folder.assess("offers/a.yaml"), &assess(COMPLETE));
    folder.run("check --strict --format concise").expect(0, "1 pass and 1 template");
    folder.write("offers/a.yaml", edit(&folder.read("offers/a.yaml"), "../buyer/", "..\\buyer\\"));
    assert_same_facts(&folder.assess("offers/a.yaml"), &assess(COMPLETE));
}

#[test]
fn a_finding_points_into_the_file_that_holds_the_value() {
    let folder = halves();
    folder.write("buyer/terms.yaml", edit(&folder.read("buyer/terms.yaml"), "30 kNm", "3 kNm"));
    folder.run("check offers/a.yaml --format concise").expect(1, "buyer/terms.yaml:21:11: error torque/starting");
}

#[test]
fn the_same_value_may_be_repeated_in_any_unit_and_another_shows_both_lines() {
    assert_same_facts(&with_added("requirements: {life: 10 years}\n"), &assess(COMPLETE));
    let folder = halves();
    folder.write(
        "offers/a.yaml",
        folder.read("offers/a.yaml")
            + "requirements:\n  life: 5 years\nloads:\n  limit: [{radial: 1 kN, axial: 1 kN, moment: 1 kNm}]\n",
    );
    snapshot("extends_conflict", &folder.run("check offers/a.yaml").transcript());
}

#[test]
fn an_offer_cannot_ease_the_buyers_terms() {
    assert_eq!(rules_with(&with_added("method: {lubrication_factor: 1}\n"), "fail", "error"), ["method/relaxed"]);
    let folder = halves();
    folder.write("offers/a.yaml", edit(&folder.read("offers/a.yaml"), "dg03-2009", "dg03-2000"));
    folder.run("check offers --strict").expect(1, "picks the profile dg03-2000 for itself");
    assert_same_facts(&with_added("requirements: {life: }\nloads:\n"), &assess(COMPLETE));
}

#[test]
fn an_offer_cannot_hide_as_a_template() {
    let folder = halves();
    folder.write("offers/a.yaml", folder.read("offers/a.yaml") + "template: true\n");
    folder.run("check offers --strict").expect(1, "this template describes a whole offer");
}

#[test]
fn a_template_is_validated() {
    assert_refused(&assess("slewcheck: 1\ntemplate: true\nrequirements: {life: 20}\n"), 3, "has no unit");
}

#[test]
fn only_regular_local_specs_can_be_extended() {
    let folder = Folder::with("b.yaml", "slewcheck: 1\nextends: a.yaml\n")
        .and("secret.yaml", "password: hunter2\n")
        .and("folder.yaml/x", "");
    for (reference, words) in [
        ("b.yaml", "runs in a cycle"),
        ("./a.yaml", "runs in a cycle"),
        ("nowhere.yaml", "there is no such file"),
        ("folder.yaml", "not a regular file"),
        ("notes.txt", "is not a local .yaml"),
        ("https://example.invalid/terms.yaml", "is not a local .yaml"),
        ("secret.yaml", "is not a spec"),
    ] {
        folder.write("a.yaml", format!("slewcheck: 1\nextends: {reference}\n"));
        assert_refused(&folder.assess("a.yaml"), 2, words);
        assert!(!folder.run("check a.yaml").out.contains("hunter2"));
    }
}
