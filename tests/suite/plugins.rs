//! Rule packs, and rules written in Rust.

use slewcheck::{Checker, Missing, Outcome, Rule, Status, Subject, Verdict};

use crate::support::*;

pub const PACK: &str = "pack: acme
rules:
  - id: acme/limit-stress
    title: Contact stress at limit load stays under the company limit
    severity: error
    if_missing: error
    when: spec.application == \"pitch\"
    for_each: limit
    value: item.contact_stress
    at_most: 3000 MPa
    at: bearing.element_diameter
    reference: Acme standard 12, section 4
    help: Ask for larger balls or a second row.
    explanation: What it checks, and why that matters.
";

fn pitch_spec() -> String {
    edit(&edit(COMPLETE, "application: yaw", "application: pitch"), "tubular-tower", "hub")
}

fn with_pack(pack: &str, spec: &str) -> Folder {
    Folder::with("rules/acme.yaml", pack).and("spec.yaml", spec)
}

#[test]
fn a_pack_passes_and_fails_with_the_right_figures() {
    with_pack(PACK, &pitch_spec()).run("check spec.yaml --rules rules --strict").expect(0, "2950 MPa   ≤ 3000 MPa");
    let stricter = edit(PACK, "3000 MPa", "2900 MPa");
    let output =
        with_pack(&stricter, &pitch_spec()).run("check spec.yaml --rules rules --format json").expect(1, "").json();
    let found = check(&output["specs"][0], "acme/limit-stress");
    assert_eq!(
        (&found["status"], &found["limit"], &found["unit"], &found["load_case"]),
        (&"fail".into(), &2900.0.into(), &"MPa".into(), &"50-year gust".into())
    );
    assert_eq!(found["location"], serde_json::json!({"file": "spec.yaml", "line": 11, "column": 21}));
    assert_close(found["value"].as_f64().unwrap(), 2952.4, 1e-4);
    assert_close(found["margin"].as_f64().unwrap(), (2900.0 - 2952.4) / 2900.0, 2e-3);
    with_pack(&stricter, COMPLETE).run("check spec.yaml --rules rules").expect(0, "pass");
    with_pack(PACK, &splice(&pitch_spec(), "  limit", "requirements", ""))
        .run("check spec.yaml --rules rules --format junit")
        .expect(1, "acme/limit-stress: not checked");
}

#[test]
fn a_key_that_the_parser_reserves_can_be_read() {
    let spec = format!("{COMPLETE}gear: {{location: internal, module: 16 mm, teeth: 70}}\n");
    for (value, shown) in [("spec.gear.module", "16"), ("2 * spec.gear[\"module\"]", "32")] {
        let rule = format!(
            "{{id: acme/module, title: Large teeth, value: '{value}', at_least: 40 mm, message: 'is {{value}}'}}"
        );
        with_pack(&format!("pack: acme\nrules:\n  - {rule}\n"), &spec)
            .run("check spec.yaml --rules rules --format concise")
            .expect(1, &format!("acme/module: is {shown}"));
    }
    let pack = edit(PACK, "spec.application == \"pitch\"", "stated(spec.gear.module)");
    with_pack(&pack, &spec).run("check spec.yaml --rules rules").expect(2, "`[\"module\"]`");
}

#[test]
fn every_way_a_pack_is_refused() {
    let custom = |fields: &str| format!("pack: acme\ncustom: {fields}");
    let faults = [
        ("a YAML error", "title: Contact", "title: Note: Contact"),
        ("an unknown key", "at_most", "at_mots"),
        ("a missing title", "    title: Contact stress at limit load stays under the company limit\n", ""),
        ("a wrong choice", "severity: error", "severity: eror"),
        ("a syntax error", "item.contact_stress", "item.contact_stress * (2"),
        ("a misspelt fact", "item.contact_stress", "item.contact_stres"),
        ("a misspelt list", "for_each: limit", "for_each: limits"),
        ("a misspelt choice", "\"pitch\"", "\"ptich\""),
        ("a misspelt place", "bearing.element_diameter", "bearing.element_diamter"),
        ("a limit of the wrong kind", "3000 MPa", "3000 kN"),
        ("a limit from a fact of the wrong kind", "3000 MPa", "rating.dynamic"),
        ("a limit without a unit", "3000 MPa", "3000"),
        ("a limit in an unknown unit", "3000 MPa", "3000 MPx"),
        ("a blank limit", "    at_most", "    at_least:\n    at_most"),
        ("no limit", "    at_most: 3000 MPa\n", ""),
        ("a condition that is a number", "spec.application == \"pitch\"", "life.adjusted"),
        ("an item without a list", "    for_each: limit\n", ""),
        ("a loop", "item.contact_stress", "loop { }"),
        ("a function that does not exist", "item.contact_stress", "timestamp()"),
        ("a misspelt fact in a text", "larger balls", "{rating.dynamc}"),
        ("an id with a space", "acme/limit-stress", "limit stress"),
        ("a built-in id", "acme/limit-stress", "life/rating"),
        ("an id twice", "rules:\n", "rules:\n  - {id: acme/limit-stress, title: Twin, assert: true}\n"),
        ("an unknown custom type", "pack: acme", &custom("{coating: {type: lenght}}")),
        ("a later format", "pack: acme", "format: 2\npack: acme"),
    ];
    let refusal = |(name, old, new): (&str, &str, &str)| {
        format!(
            "## {name}\n{}\n",
            with_pack(&edit(PACK, old, new), COMPLETE)
                .run("check spec.yaml --rules rules")
                .expect(2, "rules/acme.yaml")
                .transcript()
        )
    };
    let mut text: String = faults.into_iter().map(refusal).collect();
    let declared = edit(PACK, "pack: acme", &custom("{coating: {unit: mm}}"));
    let twice = with_pack(&declared, COMPLETE).and(
        "rules/other.yaml",
        "pack: other\ncustom: {coating: {type: text}}\nrules: [{id: other/a, title: A, assert: true}]\n",
    );
    for (name, folder) in [
        (
            "an undeclared custom field",
            with_pack(&edit(&declared, "item.contact_stress", "spec.custom.coatin"), COMPLETE),
        ),
        ("a field declared twice", twice),
        ("a folder without packs", Folder::with("rules/readme.txt", "")),
        ("no such folder", Folder::new()),
    ] {
        text += &format!("## {name}\n{}\n", folder.run("check spec.yaml --rules rules").expect(2, "").transcript());
    }
    snapshot("refused_packs", &text);
}

#[test]
fn a_rule_that_cannot_be_run_is_an_error_that_nothing_softens() {
    let config = "severity: {acme/odd: note}\nwaivers: [{rule: acme/odd, reason: r, approved_by: a, expires: 2999-01-01}]\nplugins: [rules]\n";
    for test in [
        "value: 0.0 / 0.0, at_most: 1",
        "value: 1, at_most: 1 / 0",
        "assert: '!(sqrt(-1) > 0)'",
        "when: 'ln(0) > 1', assert: true",
        "assert: spec.custom.lot > 3",
        "assert: 'limit[1].loaded'",
    ] {
        let pack = format!("pack: acme\nrules: [{{id: acme/odd, title: Odd, severity: note, {test}}}]\n");
        with_pack(&pack, &format!("{COMPLETE}custom: {{lot: A7}}\n"))
            .and(".slewcheck.yaml", config)
            .run("check spec.yaml")
            .expect(1, "acme/odd: the rule could not be run");
    }
}

#[test]
fn a_condition_on_a_missing_value_is_unchecked_and_one_on_the_item_is_tried_for_each() {
    let pack = "pack: acme\nrules:\n- {id: acme/a, title: A, when: spec.custom.offshore, assert: true}\n- {id: acme/b, title: B, for_each: duty, when: stated(item.torque), assert: false}\n";
    let output = with_pack(pack, COMPLETE).run("check spec.yaml --rules rules --format json").json();
    assert_eq!(check(&output["specs"][0], "acme/a")["status"], "unchecked");
    assert_eq!(checks(&output["specs"][0]).iter().filter(|check| check["rule"] == "acme/b").count(), 3);
}

#[test]
fn a_companys_limit_holds_at_both_ends_of_a_range_and_for_either_sign() {
    let status = |test: &str, old: &str, new: &str| {
        let folder =
            with_pack(&format!("pack: acme\nrules: [{{id: acme/a, title: A, {test}}}]\n"), &edit(COMPLETE, old, new));
        check(&folder.run("check spec.yaml --rules rules --format json").json()["specs"][0], "acme/a")["status"].clone()
    };
    let window = "value: spec.heat_treatment.surface_hardness, at_least: 58 HRC, at_most: 62 HRC";
    for (hardness, expected) in [
        ("58-62 HRC", "pass"),
        ("58-64 HRC", "fail"),
        ("57-62 HRC", "fail"),
        ("660-800 HV", "fail"),
        ("58 HRC min", "unchecked"),
    ] {
        assert_eq!(status(window, "58 HRC", hardness), expected, "{hardness}");
    }
    assert_eq!(status("assert: spec.heat_treatment.surface_hardness <= 62", "58 HRC", "58-64 HRC"), "fail");
    assert_eq!(status("value: spec.drive.torque, at_least: 25 kNm", "30 kNm", "30 kNm min"), "pass");
    assert_eq!(status("for_each: spec.loads.limit, value: item.moment, at_most: 2000 kNm", "2200", "-2200"), "fail");
}

#[test]
fn declared_custom_fields_are_validated() {
    let folder = Folder::new().and_copy("examples/company-rules");
    for (custom, code, words) in [
        ("{coating_thickness: 0.005 in, certificate: 3.1, lot: 7}", 0, "Verdict: pass"),
        ("{coating_thickness: 0.004 in, certificate: 3.1}", 1, "ask for a coating of 0.00473 in or more"),
        ("{coating_thickness: 130 kN}", 2, "a length is needed"),
        ("{coating_thicknes: 130 µm}", 2, "did you mean `coating_thickness`?"),
        ("{certificate: 4.1}", 2, "`2.2`, `3.1` or `3.2`"),
    ] {
        folder.write("spec.yaml", format!("{COMPLETE}custom: {custom}\n"));
        folder.run("check spec.yaml --rules examples/company-rules").expect(code, words);
    }
}

#[test]
fn a_packs_examples_are_run() {
    run("rules test examples/company-rules").expect(0, "8 as expected, 0 wrong");
    let examples = "    examples:\n      - {expect: pass, spec: mine.yaml}\n      - {expect: fail}\n      - {expect: fail, set: {bearing.rowz: 1}}\n";
    let folder = Folder::with("rules/acme.yaml", format!("{PACK}{examples}")).and("rules/mine.yaml", pitch_spec());
    snapshot("rules_test", &folder.run("rules test rules").expect(1, "2 wrong").transcript());
    with_pack(PACK, "").run("rules test rules").expect(2, "nothing was tested");
}

#[test]
fn a_rule_can_be_looked_up() {
    snapshot("explain", &(run("explain case-core/yield").transcript() + &run("explain case-core/yeild").transcript()));
    run("rules list --rules examples/company-rules").expect(0, "acme/coating");
}

struct Stress(&'static str, f64);

impl Rule for Stress {
    fn id(&self) -> &str {
        self.0
    }

    fn title(&self) -> &str {
        "The stress is low"
    }

    fn check(&self, subject: &Subject) -> Result<Vec<Outcome>, Missing> {
        Ok(vec![Outcome::at_most(subject.number("limit.0.contact_stress")?, self.1, "MPa").at("bearing.roller_length")])
    }
}

#[test]
fn a_rule_in_rust_is_treated_like_any_other() {
    let outcome = |limit: f64, text: &str| {
        let assessment =
            Checker::builder().rule(Stress("acme/stress", limit)).build().unwrap().check_text("spec.yaml", text);
        let check = assessment.checks().find(|check| check.rule() == "acme/stress").unwrap();
        (assessment.verdict(), check.status(), check.location().line)
    };
    assert_eq!(outcome(3000.0, COMPLETE), (Verdict::Pass, Status::Pass, 12));
    assert_eq!(outcome(2900.0, COMPLETE), (Verdict::Fail, Status::Fail, 12));
    assert_eq!(outcome(f64::NAN, COMPLETE), (Verdict::Fail, Status::Fail, 12));
    assert_eq!(
        outcome(3000.0, &edit(COMPLETE, "  roller_length: 40 mm\n", "")),
        (Verdict::Incomplete, Status::Unchecked, 8)
    );
    assert!(Checker::builder().rule(Stress("life/rating", 1.0)).build().is_err());
}

#[test]
fn a_condition_on_a_whole_list_is_not_evaluated_again_for_each_item() {
    let pack = "pack: acme\nrules:\n- {id: acme/peak, title: Light, for_each: duty, \
                when: max(duty.moment) > 0 && item.moving, value: item.moment, at_most: 9 MNm}\n";
    let table =
        "time [%],speed [rpm],radial [kN],axial [kN],moment [kNm]\n".to_owned() + &"0.02,0.3,40,225,200\n".repeat(5000);
    let spec = splice(COMPLETE, "  duty_cycle", "  limit", "  duty_cycle: {file: loads.csv}\n");
    let folder = Folder::with("acme.yaml", pack).and("loads.csv", table).and("spec.yaml", spec);
    folder.run("check spec.yaml --rules acme.yaml").expect(0, "Verdict: pass");
}
