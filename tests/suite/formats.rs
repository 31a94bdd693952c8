//! Every output of `check` and `compare`.

mod code_hosts;
mod comparison;

use serde_json::Value;

use crate::support::*;

const HOSTILE: &str = r#"=1+1;@x <b>&\"' ]]> [a](b) | \u001b[31m\n::error::x %0A \u202e"#;

/// A failure with a waived and an expired waiver, a rule switched off, and an invalid spec.
fn project() -> Folder {
    let config = "severity: {torque/limit: off, lubrication/exercise: off}
waivers:
  - {rule: life/surface-hardness, spec: yaw.yaml, reason: Life is ample, approved_by: Design authority, expires: 2999-06-30}
  - {rule: fretting/limit-stress, spec: yaw.yaml, reason: Coated raceway, approved_by: Design authority, expires: 2020-06-30}
";
    Folder::with(".slewcheck.yaml", config)
        .and("yaw.yaml", YAW)
        .and("broken.yaml", edit(COMPLETE, "45 mm", "45"))
        .and("notes.yaml", "a: 1\n")
}

fn hostile() -> Folder {
    let text = edit(
        &edit(YAW, "name: limit,", &format!("name: \"{HOSTILE}\",")),
        "name: Cross-roller yaw bearing, 57.25 in",
        &format!("name: \"{HOSTILE}\"\nsupplier: '-2+3'"),
    );
    Folder::with("a,b #1.yaml", edit(&text, "0.180 in", "0.180 in # \u{1b}[2J\u{9b}")).and("good.yaml", COMPLETE)
}

fn assert_valid(schema: &Value, document: &Value) {
    let validator = jsonschema::options().should_validate_formats(true).build(schema).unwrap();
    let errors: Vec<String> =
        validator.iter_errors(document).map(|error| format!("{}: {}", error.instance_path(), error.masked())).collect();
    assert_eq!(errors, [""; 0]);
}

#[test]
fn the_examples_as_a_person_sees_them() {
    for name in
        ["complete", "pitch-eight-point", "pitch-four-point", "tapered-roller", "two-row-preloaded", "yaw-cross-roller"]
    {
        snapshot(&format!("human_{name}"), &run(&format!("check specs/{name}.yaml")).transcript());
    }
    snapshot("human_tender", &run("check specs/tender").transcript());
}

#[test]
fn every_format_of_check() {
    let folder = project();
    for format in ["human", "concise", "junit", "github"] {
        snapshot(&format!("check_{format}"), &folder.run(&format!("check --format {format}")).transcript());
    }
    let mut sarif = folder.run("check --format sarif").json();
    sarif["runs"][0]["tool"]["driver"]["rules"].as_array_mut().unwrap().truncate(2);
    snapshot("check_sarif", &steady(&sarif));
    let short = splice(&edit(TAPERED, "80 %", "100 %"), "    - {name: climb", "  limit", "");
    let folder = folder.and("shaft.yaml", edit(&short, "10000 h", "90000 h"));
    snapshot("check_json", &steady(&folder.run("check shaft.yaml broken.yaml --format json").json()));
}

#[test]
fn json_fits_its_schema() {
    let schema = run("schema output").json();
    for output in [
        run("check specs --format json"),
        run("compare specs --format json"),
        project().run("check --format json"),
        Folder::new().run("check --format json"),
    ] {
        assert_valid(&schema, &output.json());
    }
}

#[test]
#[ignore = "needs the SARIF schema, in the file that SARIF_SCHEMA names"]
fn sarif_fits_the_standards_schema() {
    let text = std::fs::read_to_string(std::env::var("SARIF_SCHEMA").unwrap()).unwrap();
    // Its pattern for a language, which we do not write, has a stray bracket and is no valid regular expression.
    let schema: Value = serde_json::from_str(&text.replace("{2}]?$", "{2}$")).unwrap();
    assert!(schema["title"].as_str().unwrap().contains("2.1.0"));
    for folder in [project(), hostile(), Folder::with("good.yaml", COMPLETE), Folder::new()] {
        assert_valid(&schema, &folder.run("check --format sarif").json());
    }
}

#[test]
fn a_rule_that_fails_in_many_cases_is_one_finding_led_by_the_worst() {
    let output = Folder::with("spec.yaml", edit(PITCH, "0.25 in", "0.15 in")).run("check --format concise").out;
    let lines: Vec<&str> = output.lines().filter(|line| line.contains("case-core/fatigue")).collect();
    assert!(
        lines.len() == 1
            && lines[0].contains("under load case \"26 mph\"")
            && lines[0].contains("also under \"20 mph\""),
        "{output}"
    );
}

#[test]
fn users_text_stays_text() {
    let folder = hostile();
    let formats =
        ["human", "concise", "json", "sarif", "junit", "github"].map(|format| format!("check --format {format}"));
    for arguments in formats
        .into_iter()
        .chain(["human", "json", "csv", "markdown"].map(|format| format!("compare . --format {format}")))
    {
        let output = folder.run(&arguments).expect(1, "").out;
        assert!(
            !output.contains(['\u{1b}', '\u{9b}', '\u{202e}'])
                && !output.lines().any(|line| line.trim_start().starts_with("::error::")),
            "{arguments}"
        );
    }
    assert!(
        folder.run("check --format json").json()["specs"][0]["name"].as_str().unwrap().contains("\u{1b}[31m\n::error")
    );
    let (elements, text) = parse_xml(&folder.run("check --format junit").out);
    assert!(!elements.contains(&"b".to_owned()) && text.contains("<b>&\"' ]]>"));
    folder.run("check --format github").expect(1, "file=a%2Cb #1.yaml,").expect(1, "%0A::error::x %250A");
    folder.run("check --format sarif").expect(1, "a%2Cb%20%231.yaml").expect(1, r"\\[a\\](b)");
    folder.run("compare . --format markdown").expect(1, r"&lt;b&gt;&amp;").expect(1, r"\[a\](b) \|");
    folder.run("compare . --format csv").expect(1, "\"'=1+1;'@x").expect(1, ",'-2+3");
}

#[test]
fn colour_needs_a_terminal_or_a_demand_and_yields_to_no_color() {
    let has_colour = |variables: &[&str]| {
        Run::of(
            command(".".as_ref(), "check specs/yaw-cross-roller.yaml").envs(variables.iter().map(|name| (name, "1"))),
        )
        .out
        .contains('\u{1b}')
    };
    assert_eq!(
        [has_colour(&[]), has_colour(&["CLICOLOR_FORCE"]), has_colour(&["CLICOLOR_FORCE", "NO_COLOR"])],
        [false, true, false]
    );
    let coloured = Run::of(command(".".as_ref(), "check specs/complete.yaml").env("CLICOLOR_FORCE", "1")).out;
    assert!(coloured.contains("\u{1b}[1mResult\u{1b}[0m\n"), "{coloured}");
}

#[test]
fn every_format_of_compare() {
    let offers = "specs/tender/offer-c.yaml specs/tender/offer-b.yaml specs/tender/offer-a.yaml";
    for format in ["human", "markdown", "csv"] {
        snapshot(&format!("compare_{format}"), &run(&format!("compare {offers} --format {format}")).transcript());
    }
    let (compared, mut checked) =
        (run(&format!("compare {offers} --format json")).json(), run(&format!("check {offers} --format json")).json());
    checked["specs"].as_array_mut().unwrap().reverse();
    assert!(compared["specs"] == checked["specs"] && compared["warnings"] == serde_json::json!([]));
}

#[test]
fn compare_orders_by_verdict_and_then_by_margin() {
    let folder = Folder::with("a.yaml", edit(COMPLETE, "45 mm", "45"))
        .and("b.yaml", edit(COMPLETE, "5.5 mm", "2 mm"))
        .and("c.yaml", splice(COMPLETE, "bolts:", "lubrication", ""));
    let output = folder
        .and("d.yaml", edit(COMPLETE, "5.5 mm", "3.9 mm"))
        .and("e.yaml", COMPLETE)
        .run("compare . --format json")
        .expect(2, "")
        .json();
    assert_eq!(
        output["specs"].as_array().unwrap().iter().map(|spec| spec["path"].as_str().unwrap()).collect::<Vec<_>>(),
        ["e.yaml", "d.yaml", "c.yaml", "b.yaml", "a.yaml"]
    );
}
