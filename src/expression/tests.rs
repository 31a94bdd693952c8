use std::path::Path;

use super::*;
use crate::document::Shape;
use crate::facts::{Fact, Facts};
use crate::input::Disk;
use crate::spec::{Document, Profiles, SpecReader};

const SPEC: &str = "
slewcheck: 1
template: true
application: pitch
bearing: {element_diameter: 2 in, pitch_diameter: 2 m}
lubrication: {additives: [Anti Wear]}
bolts: [{ring: inner, count: 60}, {ring: outer, count: 72}]
custom: {coating: 80 µm, country: Denmark}
";

/// The result as text, with a prefix that tells when it was refused or stopped.
fn run(text: &str) -> String {
    let (reader, facts, parser) = (SpecReader::new(Shape::Any), Facts::shape(), Parser::default());
    let spec = reader.load(Document::parse(Path::new("spec.yaml"), SPEC.to_owned()), None, &Disk).1.unwrap();
    let compiler =
        Compiler::new(&parser, Vocabulary { facts: &facts, spec: &reader.shape, profile: Profiles::shape() });
    let expression = match compiler.compile(text) {
        Ok((expression, _)) => expression,
        Err(reason) => return format!("refused: {reason}"),
    };
    let blank = Facts::blank();
    let scope = Scope { facts: &blank, spec: &spec.root, profile: &spec.root, item: None, work: 0.into() };
    match scope.evaluate(&expression) {
        Ok(Value::Number(number, dimension)) => dimension.kind().base().show(number, 6),
        Ok(value) => value.truth().unwrap().to_string(),
        Err(NoValue::Missing(reasons)) => format!("missing: {reasons:?}"),
        Err(NoValue::Failed(reason)) => format!("failed: {reason}"),
    }
}

#[test]
fn computes_with_units() {
    for (text, expected) in [
        ("10/3", "3.33333"),
        ("2.5 * 2 - -1", "6"),
        ("2 ** 0.5 * sin(30)", "0.707107"),
        ("spec.bearing.element_diameter / 2", "25.4 mm"),
        ("spec.bearing.element_diameter / spec.bearing.pitch_diameter", "0.0254"),
        ("quantity(\"4 kN\") / (quantity(\"2 mm\") * quantity(\"1 cm\"))", "200 MPa"),
        ("spec.bearing.element_diameter >= quantity(\"50.8 mm\")", "true"),
        ("spec.bolts[1].count + spec.bolts[spec.bolts.len() - 2].count", "132"),
        ("max(spec.bolts.count, 3)", "72"),
        ("\"antiwear\" in simplified(spec.lubrication.additives)", "true"),
        ("spec.lubrication.additives.contains(\"EP\")", "false"),
        ("if spec.application == \"yaw\" { 1 } else if true { 2 } else { 3 }", "2"),
        ("spec.custom.coating * 2", "0.16 mm"),
        ("spec.custom[\"country\"].starts_with(\"Den\")", "true"),
    ] {
        assert_eq!(run(text), expected, "{text}");
    }
}

#[test]
fn a_missing_value_decides_nothing() {
    assert_eq!(run("spec.drive.torque > 5"), "missing: [Unstated(\"drive.torque\")]");
    assert!(run("!(spec.drive.torque > 5) && true").starts_with("missing"));
    assert!(run("spec.supplier != \"Acme\"").starts_with("missing"));
    assert_eq!(run("spec.drive.torque > 5 && false"), "false");
    assert_eq!(run("spec.drive.torque > 5 || true"), "true");
    assert_eq!(run("stated(spec.drive.torque) || spec.supplier != ()"), "false");
    assert_eq!(run("spec.bearing.rows ?? 1"), "1");
}

#[test]
fn a_bad_number_or_type_fails_wherever_it_is() {
    for text in [
        "!(0.0 / 0.0 > 1)",
        "max(sqrt(-1), 1)",
        "stated(1 / 0)",
        "spec.custom.country > 3",
        "spec.custom.coating == \"x\"",
        "spec.bolts[2].count",
    ] {
        assert!(run(text).starts_with("failed"), "{text}: {}", run(text));
    }
    assert!(run("spec.custom.coating < quantity(\"1 kN\")").contains("different kinds"));
}

#[test]
fn faults_are_found_before_it_runs() {
    for (text, reason) in [
        ("life.adjustd", "did you mean `adjusted`?"),
        ("bearing.rows", "did you mean `spec.bearing`?"),
        ("spec.application == \"pich\"", "did you mean `pitch`?"),
        ("spec.application in [\"pitch\", \"jaw\"]", "only pitch, yaw or shaft"),
        ("life.adjusted > rating.dynamic", "different kinds"),
        ("friction.starting_torque / spec.bearing.pitch_diameter > rating.dynamic", "product of units"),
        ("life.adjusted > 3 years", "quantity("),
        ("max(duty.time) > 10", "quantity(\"10 %\")"),
        ("quantity(\"500.000 h\")", "thousands separator"),
        ("true and false", "write &&"),
        ("2 ^ 3", "with **"),
        ("item.radial", "only under `for_each`"),
        ("loop { }", "syntax error"),
        ("while true { }", "syntax error"),
        ("timestamp()", "no function"),
        ("eval(\"1\")", "refused"),
        ("import \"x\"", "syntax error"),
        (&format!("{}1{}", "(".repeat(500), ")".repeat(500)), "refused"),
        (&"1+".repeat(1900), "refused"),
        (&format!("{}1", "1+".repeat(1900)), "refused"),
    ] {
        assert!(run(text).starts_with("refused") && run(text).contains(reason), "{text}: {}", run(text));
    }
}
