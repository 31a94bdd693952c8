//! A tender binds its offers, and a template beside an offer is not ignored in silence.

use proptest::prelude::*;
use serde_json::Value;
use slewcheck::{Checker, Files, Verdict};

use crate::support::*;

pub const TEMPLATE: &str = include_str!("../../specs/tender/template.yaml");
pub const LOADS: &str = include_str!("../../specs/tender/loads.csv");
pub const OFFER_A: &str = include_str!("../../specs/tender/offer-a.yaml");
pub const OFFER_B: &str = include_str!("../../specs/tender/offer-b.yaml");
pub const OFFER_C: &str = include_str!("../../specs/tender/offer-c.yaml");

pub fn tender() -> Folder {
    Folder::with("template.yaml", TEMPLATE).and("loads.csv", LOADS)
}

pub fn bare(offer: &str) -> String {
    edit(offer, "extends: template.yaml\n", "")
}

/// The last spec that `check` with these arguments reports on.
pub fn checked(folder: &Folder, arguments: &str) -> Value {
    let output = folder.run(&format!("check {arguments} --format json")).json();
    output["specs"].as_array().unwrap().iter().rfind(|spec| spec["verdict"] != "template").unwrap().clone()
}

/// The template's keys, to be written into an offer.
fn terms() -> String {
    let terms = &TEMPLATE[TEMPLATE.find("profile:").unwrap()..];
    terms[..terms.find("lubrication:").unwrap()].to_owned()
}

fn standing_alone(offer: &str) -> String {
    let exercise = "lubrication:\n  exercise: {angle: 90 deg, interval: 24 h}\n";
    edit(&bare(offer), "lubrication:\n", exercise) + &terms()
}

fn with_lighter_loads() -> Folder {
    tender().and("offer.yaml", edit(&standing_alone(OFFER_A), "2400 kNm", "1400 kNm"))
}

#[test]
fn an_offer_that_ignores_the_template_beside_it_is_incomplete() {
    let folder = with_lighter_loads();
    for arguments in [".", "offer.yaml"] {
        let offer = checked(&folder, arguments);
        assert_eq!(offer["verdict"], "incomplete");
        assert!(check(&offer, "tender/terms")["message"].as_str().unwrap().contains("template.yaml"));
    }
    // Nor does a template of its own help.
    folder.write("mine.yaml", edit(TEMPLATE, "2400 kNm", "1400 kNm"));
    folder.write("offer.yaml", edit(OFFER_A, "template.yaml", "mine.yaml"));
    assert_eq!(checked(&folder, "offer.yaml")["verdict"], "incomplete");
}

#[test]
fn a_template_of_the_same_terms_another_application_or_another_folder_leaves_a_spec_alone() {
    assert_eq!(checked(&tender().and("offer.yaml", standing_alone(OFFER_A)), ".")["verdict"], "pass");
    let folder = with_lighter_loads().and("template.yaml", edit(TEMPLATE, "application: yaw", "application: pitch"));
    assert_eq!(checked(&folder, ".")["verdict"], "pass");
    assert_eq!(checked(&tender().and("own/spec.yaml", COMPLETE), ".")["verdict"], "pass");
}

#[test]
fn a_template_is_found_among_many_offers_wherever_its_flag_stands() {
    let folder = with_lighter_loads();
    (0..120).for_each(|number| folder.write(&format!("other-{number}.yaml"), COMPLETE));
    assert_eq!(checked(&folder, "offer.yaml")["verdict"], "incomplete");
    let comment = "# supplier: to be chosen\n".repeat(100);
    folder.write("template.yaml", comment + &edit(TEMPLATE, "template: true\n", "") + "template: true\n");
    assert_eq!(checked(&folder, "offer.yaml")["verdict"], "incomplete");
}

#[test]
fn the_library_sees_a_template_that_is_added_later() {
    let folder = Folder::with("spec.yaml", COMPLETE);
    assert_eq!(folder.assess("spec.yaml")["verdict"], "pass");
    let folder = folder.and("template.yaml", TEMPLATE).and("loads.csv", LOADS);
    assert_eq!(folder.assess("spec.yaml")["verdict"], "incomplete");
}

#[test]
fn an_offers_own_loads_are_an_error_that_shows_both_lines() {
    let folder = with_lighter_loads();
    let run = folder.run("check offer.yaml --tender template.yaml").expect(1, "changes the tender's `loads.limit`");
    assert!(run.out.contains("moment: 1400 kNm") && run.out.contains("moment: 2400 kNm"), "{}", run.out);
    let offer = checked(&folder, "offer.yaml --tender template.yaml");
    assert_eq!(rules_with(&offer, "fail", "error"), ["tender/terms"]);
    assert_eq!(fact(&offer, "limit.0.moment"), 2400e3);
}

#[test]
fn a_suppliers_copy_of_the_template_does_not_count() {
    let folder = tender()
        .and("supplier/template.yaml", TEMPLATE)
        .and("supplier/loads.csv", edit(LOADS, "0.25", "0.025"))
        .and("supplier/offer.yaml", OFFER_A);
    let offer = checked(&folder, "supplier --tender template.yaml");
    assert_eq!(check(&offer, "tender/terms")["location"]["file"], "supplier/loads.csv");
    assert_eq!((&offer["verdict"], fact(&offer, "duty.1.speed")), (&"fail".into(), 0.25));
    folder.run("check supplier --tender template.yaml").expect(1, "differs from the tender in `loads`");
    folder.write("supplier/loads.csv", LOADS);
    folder.run("check . --tender template.yaml --strict").expect(0, "1 pass and 2 template");
}

#[test]
fn an_offer_takes_the_tenders_terms_whatever_it_extends() {
    let folder = tender().and("a.yaml", OFFER_A).and("in/bare.yaml", bare(OFFER_A)).and("in/moved.yaml", OFFER_A);
    folder.write("in/whole.yaml", edit(&standing_alone(OFFER_A), "loads.csv", "../loads.csv"));
    let expected = checked(&folder, "a.yaml");
    assert_eq!(expected["verdict"], "pass");
    for offer in ["a.yaml", "in/bare.yaml", "in/moved.yaml", "in/whole.yaml"] {
        let offer = checked(&folder, &format!("{offer} --tender template.yaml"));
        assert_same_facts(&offer, &expected);
        assert_eq!(offer["assumptions"].as_array().unwrap().len(), expected["assumptions"].as_array().unwrap().len());
    }
    folder.write(".slewcheck.yaml", "tender: template.yaml\n");
    assert_same_facts(&checked(&folder, "in/bare.yaml"), &expected);
}

#[test]
fn an_offer_cannot_fill_a_gap_in_the_tender_and_the_tender_lists_its_gaps() {
    let limit = "loads:\n  limit: [{radial: 160 kN, axial: 260 kN, moment: 1400 kNm}]\n";
    let folder = tender()
        .and("template.yaml", splice(TEMPLATE, "  limit:", "requirements:", ""))
        .and("offer.yaml", format!("{OFFER_A}{limit}"));
    let offer = checked(&folder, "offer.yaml --tender template.yaml");
    assert_eq!(offer["verdict"], "fail");
    assert!(check(&offer, "tender/terms")["message"].as_str().unwrap().contains("adds `loads.limit`"));
    assert!(offer["facts"]["limit"].is_null());
    folder.run("check template.yaml --strict").expect(0, "leaves open `loads.limit`");
}

#[test]
fn an_offer_that_calls_itself_a_template_is_judged() {
    let folder = tender().and("offer-a.yaml", OFFER_A).and("offer-b.yaml", format!("{OFFER_B}template: true\n"));
    let offer = checked(&folder, ". --tender template.yaml");
    assert_eq!(offer["path"], "offer-b.yaml");
    assert!(rules_with(&offer, "fail", "error").starts_with(&["tender/terms".into(), "case-core/yield".into()]));
    assert_eq!(checked(&folder, "offer-a.yaml")["verdict"], "pass");
}

#[test]
fn an_offer_cannot_ease_the_method_in_a_file_between_it_and_the_template() {
    let folder = tender()
        .and("ours.yaml", "slewcheck: 1\nextends: template.yaml\nmethod: {lubrication_factor: 1}\n")
        .and("offer.yaml", edit(OFFER_A, "template.yaml", "ours.yaml"));
    assert_eq!(rules_with(&checked(&folder, "offer.yaml"), "fail", "error"), ["method/relaxed"]);
}

#[test]
fn a_tender_must_be_a_valid_template() {
    let folder = tender().and("a.yaml", OFFER_A).and("vague.yaml", "slewcheck: 1\ntemplate: true\n");
    for (tender, words) in [("a.yaml", "mark it with"), ("vague.yaml", "needs an `application`"), ("x.yaml", "no such")]
    {
        folder.run(&format!("check a.yaml --tender {tender}")).expect(2, words);
    }
}

#[test]
fn a_report_records_its_tender_and_an_ignored_template_and_no_other_offer() {
    let folder = with_lighter_loads().and("rival.yaml", OFFER_C);
    for (flag, code, verdict) in [("--tender template.yaml", 1, "offer.yaml: fail"), ("", 0, "offer.yaml: incomplete")]
    {
        folder.run(&format!("report offer.yaml {flag} --output report.html")).expect(code, verdict);
        folder.run("verify report.html --against .").expect(0, verdict);
        assert!(!folder.read("report.html").contains("Placeholder"));
    }
}

const OWN_TERMS: [&str; 16] = [
    "extends: template.yaml",
    "extends: copy/template.yaml",
    "template: true",
    "profile: dg03-2000",
    "application: pitch",
    "loads: {limit: [{radial: 1 kN, axial: 1 kN, moment: 1 kNm}]}",
    "loads: {duty_cycle: {file: copy/loads.csv}}",
    "loads: {duty_cycle: , limit: }",
    "requirements: {life: 1-20 years, static_safety_factor: 0.5}",
    "requirements: {reliability: 50 %}",
    "method: {lubrication_factor: 1, moment_factor: 1, structure_factor: 1}",
    "method: {loads: distribution, yield_shear: 900 MPa, friction_coefficient: 0.0001}",
    "mounting: {structure: hub}",
    "drive: {torque: 400 kNm}",
    "demands: {bearing.pitch_diameter: min 1 mm}",
    "<<: {requirements: {life: 1 h}}",
];

/// The facts, and every limit but those of the terms.
fn judged_on(offer: &str) -> Option<(Value, Vec<Value>)> {
    let slower = edit(LOADS, "0.25", "0.025");
    let files = Files::in_memory([
        ("template.yaml", TEMPLATE),
        ("loads.csv", LOADS),
        ("copy/template.yaml", "slewcheck: 1\ntemplate: true\nloads: {duty_cycle: {file: loads.csv}}\n"),
        ("copy/loads.csv", &slower),
        ("offer.yaml", offer),
    ]);
    let assessment = Checker::builder().files(&files).tender("template.yaml").build().unwrap().check_file("offer.yaml");
    let spec: Value = serde_json::from_str(&assessment.to_json()).unwrap();
    let others = checks(&spec).iter().filter(|check| check["rule"] != "tender/terms");
    let limits = others.map(|check| serde_json::json!([check["rule"], check["status"], check["limit"]])).collect();
    (assessment.verdict() != Verdict::Invalid).then(|| (spec["facts"].clone(), limits))
}

#[test]
fn nothing_that_an_offer_can_write_changes_a_limit_or_a_load() {
    let expected = judged_on(&bare(OFFER_B)).unwrap();
    let judged = std::cell::Cell::new(0);
    proptest!(seeded(48), |(mut lines in prop::sample::subsequence(OWN_TERMS.to_vec(), 1..6), angle in prop::option::of(1..360))| {
        lines.dedup_by_key(|line| line.split(':').next());
        let exercise = angle.map(|angle| format!("  exercise: {{angle: {angle} deg}}\n")).unwrap_or_default();
        let offer = edit(&bare(OFFER_B), "lubrication:\n", &format!("lubrication:\n{exercise}")) + &lines.join("\n");
        if let Some(found) = judged_on(&offer) {
            judged.set(judged.get() + 1);
            prop_assert_eq!(&found, &expected);
        }
    });
    assert!(judged.get() > 30, "only {} offers were valid", judged.get());
}
