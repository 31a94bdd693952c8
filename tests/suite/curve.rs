//! `slewcheck curve`.

use serde_json::Value;

use crate::support::*;

fn points(curves: &Value, name: &str) -> Vec<(f64, f64)> {
    curves[name]
        .as_array()
        .unwrap()
        .iter()
        .map(|point| (point["axial"].as_f64().unwrap(), point["moment"].as_f64().unwrap()))
        .collect()
}

#[test]
fn the_curve_passes_li_and_wangs_point_b() {
    let curves = run("curve specs/two-row-preloaded.yaml --format json").json();
    let distance = |(axial, moment): (f64, f64)| (axial / 4000e3 - 1.0).abs().max((moment / 1800e3 - 1.0).abs());
    assert!(points(&curves, "dynamic").into_iter().map(distance).fold(1.0, f64::min) < 0.05);
    assert_close(curves["cases"][1]["dynamic_factor"].as_f64().unwrap(), 1.0, 0.05);
}

#[test]
fn a_point_on_a_curve_meets_its_criterion_exactly() {
    for text in [PITCH, YAW] {
        let curves = Folder::with("spec.yaml", text).run("curve spec.yaml --life 500000 --format json").json();
        let (at_rest, in_motion) = (points(&curves, "static"), points(&curves, "dynamic"));
        assert_eq!((at_rest.len(), at_rest[0].1, in_motion[99].0), (100, 0.0, 0.0));
        for index in [0, 40, 99] {
            let loads = |(axial, moment): (f64, f64)| format!("radial: 0 N, axial: {axial:e} N, moment: {moment:e} Nm");
            let cases = format!(
                "loads: {{duty_cycle: [{{time: 100 %, speed: 1 rpm, {}}}], limit: [{{{}}}]}}\n",
                loads(in_motion[index]),
                loads(at_rest[index])
            );
            let spec = assess(&splice(text, "loads:", "requirements", &cases));
            assert_close(fact(&spec, "distribution.safety_factor"), 1.0, 1e-5);
            assert_close(60.0 * fact(&spec, "distribution.duty.0.life"), 500e3, 1e-5);
        }
    }
}

#[test]
fn svg_and_csv_hold_the_cases_as_text() {
    let folder = Folder::with("spec.yaml", edit(YAW, "name: limit,", "name: =<b>&,"));
    folder.run("curve spec.yaml --output curves.svg").expect(0, "");
    let (elements, text) = parse_xml(&folder.read("curves.svg"));
    assert!(
        !elements.contains(&"b".to_owned())
            && ["=<b>&: load factor 1.5", "Axial load [lbf]", "Tilting moment [in-lbf]"]
                .iter()
                .all(|words| text.contains(words)),
        "{text}"
    );
    let rows = csv_rows(&folder.run("curve spec.yaml --format csv").out);
    assert_eq!((rows.len(), &*rows[206]["name"], &*rows[206]["axial [lbf]"]), (207, "'=<b>&", "50800"));
}

#[test]
fn no_curve_is_drawn_without_its_inputs() {
    run("curve specs/tapered-roller.yaml").expect(2, "pitch and yaw bearings only");
    run("curve specs/tender/template.yaml").expect(2, "it is a template");
    run("curve specs/complete.yaml --life 5h").expect(2, "a number of revolutions is needed");
    run("curve specs/two-row-preloaded.yaml --life 1e15").expect(2, "preload alone");
    let folder = Folder::with("spec.yaml", edit(COMPLETE, "  roller_length: 40 mm\n", "")).and("good.yaml", COMPLETE);
    folder.run("curve spec.yaml").expect(2, "`bearing.roller_length`");
    folder.run("curve good.yaml --output ./good.yaml").expect(2, "is an input");
}

#[test]
fn the_library_draws_what_the_command_draws() {
    let spec = "specs/two-row-preloaded.yaml";
    let curves = CHECKER.curve(spec, 5e5).unwrap();
    for (format, text) in [("svg", curves.to_svg()), ("csv", curves.to_csv()), ("json", curves.to_json())] {
        assert_eq!(run(&format!("curve {spec} --life 500000 --format {format}")).out, text);
    }
    for revolutions in [0.0, f64::NAN, f64::INFINITY] {
        assert!(CHECKER.curve(spec, revolutions).is_err());
    }
    assert!(CHECKER.curve("specs/tender/template.yaml", 5e5).unwrap_err().to_string().contains("template"));
}
