//! Three-row roller bearings.

use proptest::prelude::*;
use serde_json::Value;

use crate::support::*;

const REFERENCE: &str = include_str!("../../specs/three-row.yaml");
const STARTER: &str = include_str!("../../rules/starters/three-row-roller.yaml");

#[test]
fn the_reference_bearing_has_the_figures_of_a_separate_calculation() {
    let on_counter = edit(REFERENCE, "thrust_on: main_row", "thrust_on: counter_row");
    let unstated = edit(REFERENCE, "  thrust_on: main_row\n", "");
    let worse = [2246.0, 3.172, 30_346.0];
    for (text, expected) in [(REFERENCE, [2149.0, 3.465, 36_338.0]), (&on_counter, worse), (&unstated, worse)] {
        let spec = assess(text);
        assert_close(fact(&spec, "rating.dynamic"), 9_246_600.0, 1e-4);
        assert_close(fact(&spec, "rating.static_axial"), 135_236_000.0, 1e-4);
        for (path, expected) in
            ["limit.0.contact_stress", "capacity.safety_factor", "life.adjusted"].iter().zip(expected)
        {
            assert_close(fact(&spec, path), expected, 5e-4);
        }
        assert_eq!(spec["verdict"], "fail");
        assert!(spec["assumptions"].to_string().contains("DG03 does not cover three-row bearings"));
    }
}

#[test]
fn a_finding_names_the_row_and_points_at_it() {
    let line_of = |text: &str, words: &str| text.lines().position(|line| line.contains(words)).unwrap() + 1;
    for (old, new, rule, row) in [
        ("radial: 1100 kN", "radial: 14000 kN", "static/safety-factor", "radial"),
        ("roller_length: 43 mm", "roller_length: 12 mm", "static/safety-factor", "counter"),
        ("roller_length: 48 mm", "roller_length: 20 mm", "life/rating", "main"),
        ("per_row: 283", "per_row: 383", "geometry/elements-fit", "counter"),
    ] {
        let text = edit(REFERENCE, old, new);
        let spec = assess(&text);
        let failed = check(&spec, rule);
        assert!(failed["message"].as_str().unwrap().contains(&format!("in the {row} row")), "{failed}");
        assert_eq!(failed["location"]["line"], line_of(&text, &format!("{row}_row: {{")));
    }
    let thin = assess(&edit(REFERENCE, "case_depth: 6 mm", "case_depth: 1.5 mm"));
    let row = thin["facts"]["limit"][0]["core_row"].as_str().unwrap();
    assert!(check(&thin, "case-core/yield")["message"].as_str().unwrap().contains(row));
    let needed = check(&thin, "case-core/yield")["suggestions"][0]["value"].as_str().unwrap();
    let mended = assess(&edit(REFERENCE, "6 mm", needed));
    assert!((0.0..0.02).contains(&check(&mended, "case-core/yield")["margin"].as_f64().unwrap()));
}

#[test]
fn both_clearances_count_and_must_be_stated() {
    assert_eq!(assess(STARTER)["verdict"], "pass");
    for (old, new) in [("axial_clearance: 0 mm", "axial_clearance: -0.1..0.15 mm"), ("0.2 mm ", "-0.1 mm ")] {
        assert!(rules_with(&assess(&edit(STARTER, old, new)), "fail", "error").contains(&"life/rating".to_owned()));
    }
    for key in ["  axial_clearance", "  diametral_clearance", "    roller_length: 63"] {
        assert_eq!(assess(&splice(STARTER, key, "\n", ""))["verdict"], "incomplete", "{key}");
    }
    let flat = edit(STARTER, "  thrust_on", "  pitch_diameter: 4700 mm\n  thrust_on");
    assert!(assess(&flat)["problems"].to_string().contains("state it for each of `main_row`"));
}

#[test]
fn the_least_size_passes() {
    let failed = assess(REFERENCE);
    let changes = check(&failed, "life/rating")["suggestions"][1]["with"].as_object().unwrap();
    let mut tree: Value = serde_yaml::from_str(REFERENCE).unwrap();
    for (key, value) in changes {
        *tree.pointer_mut(&format!("/{}", key.replace('.', "/"))).unwrap() = value.clone();
    }
    let mended = assess(&tree.to_string());
    assert!((0.0..0.05).contains(&check(&mended, "life/rating")["margin"].as_f64().unwrap()));
    assert_eq!(rules_with(&mended, "fail", "error"), [""; 0]);
}

#[test]
fn the_main_rows_rating_is_not_asked_for_where_another_row_fails() {
    for (text, rule) in [
        (edit(STARTER, "diametral_clearance: 0.2 mm", "diametral_clearance: -0.1 mm"), "life/rating"),
        (edit(STARTER, "radial: 1100 kN", "radial: 19000 kN"), "static/safety-factor"),
    ] {
        let failed = assess(&text);
        let help = check(&failed, rule)["help"].as_str().unwrap();
        assert!(help.starts_with("ask for an element diameter"), "{help}");
    }
}

#[test]
fn rounding_does_not_choose_between_two_directions_of_thrust() {
    // The radial row has the greatest stress, and it is the same whichever way the thrust goes.
    let open = edit(&edit(REFERENCE, "  thrust_on: main_row\n", ""), "radial: 1100 kN", "radial: 9000 kN");
    for clearance in 1..=12 {
        let spec = assess(&edit(&open, "0.2 mm", &format!("{:.1} mm", f64::from(clearance) / 10.0)));
        assert_eq!(spec["facts"]["limit"][0]["row"], "radial row");
        let on_counter = assess(&edit(&open, "  axial_clearance", "  thrust_on: counter_row\n  axial_clearance"));
        let shift = |spec: &Value| fact(spec, "distribution.limit.0.axial_displacement");
        assert_close(shift(&spec), shift(&on_counter), 1e-6);
    }
}

#[test]
fn the_far_end_of_a_range_adds_only_steps_whose_printed_result_differs() {
    let folder = Folder::with("spec.yaml", edit(REFERENCE, "0.2 mm", "-0.05..0.2 mm"));
    folder.run("report spec.yaml --output report.html").expect(1, "fail");
    let report = folder.read("report.html");
    let data = report.split_once("id=\"slewcheck-data\" hidden>").unwrap().1;
    let data: Value = serde_json::from_str(data.split_once("</pre>").unwrap().0).unwrap();
    let sections = data["content"]["specs"][0]["sections"].as_array().unwrap();
    let results = |section: &Value| -> Vec<_> {
        section["steps"].as_array().unwrap().iter().map(|step| [step["name"].clone(), step["result"].clone()]).collect()
    };
    let mut compared = 0;
    for far in sections {
        let title =
            far["title"].as_str().unwrap().rsplit_once(", with ").filter(|(_, with)| with.starts_with("bearing."));
        for near in sections.iter().filter(|near| title.is_some_and(|(title, _)| near["title"] == title)) {
            assert!(results(far).iter().all(|step| !results(near).contains(step)), "{}", far["title"]);
            compared += 1;
        }
    }
    assert!(compared > 2);
}

#[test]
fn curves_and_the_report_cover_three_rows() {
    let folder = Folder::with("spec.yaml", REFERENCE);
    let curves = folder.run("curve spec.yaml --format json").expect(0, "").json();
    assert_close(curves["static"][0]["axial"].as_f64().unwrap(), 135_236_000.0, 1e-4);
    // In pure thrust the main row alone has the life of its rating: 30,000 revolutions.
    assert_close(curves["dynamic"][0]["axial"].as_f64().unwrap(), 9_246_600.0 / 0.03f64.powf(0.3), 1e-4);
    folder.run("report spec.yaml --output report.html").expect(1, "fail");
    let report = folder.read("report.html");
    assert!(["Limit case 1: extreme gust, counter row", "Radial row"].iter().all(|words| report.contains(words)));
    folder.run("verify report.html").expect(0, "is consistent");
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn leaving_out_where_the_thrust_goes_is_never_better_than_either_choice(
        length in 25.0..70.0f64, clearance in -0.03..0.5f64, axial in 0.0..9000.0f64, moment in 500.0..15000.0f64,
    ) {
        let text = edit(REFERENCE, "43 mm", &format!("{length:.1} mm"));
        let text = edit(&text, "axial_clearance: 0", &format!("axial_clearance: {clearance:.4}"));
        let text = edit(&text, "950 kN, moment: 12000", &format!("{axial:.0} kN, moment: {moment:.0}"));
        let open = assess(&edit(&text, "  thrust_on: main_row\n", ""));
        for row in ["main_row", "counter_row"] {
            let chosen = assess(&edit(&text, "thrust_on: main_row", &format!("thrust_on: {row}")));
            for path in ["life.adjusted", "capacity.safety_factor", "duty.1.safety_factor"] {
                prop_assert!(fact(&open, path) <= fact(&chosen, path) * (1.0 + 1e-9), "{path}");
            }
            for path in ["limit.0.core_shear", "duty.1.core_shear", "core.required_case_depth", "duty.1.dither_angle"] {
                prop_assert!(fact(&open, path) >= fact(&chosen, path) * (1.0 - 1e-9), "{path}");
            }
        }
    }
}
