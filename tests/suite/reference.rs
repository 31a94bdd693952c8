//! The example bearings. Their published figures are tested from tests/published.csv.

use crate::support::*;

#[test]
#[ignore = "needs the shared reference files"]
fn every_expected_value_is_met() {
    let rows = csv_rows(&std::fs::read_to_string(shared("reference/expected.csv")).unwrap());
    assert!(rows.len() > 100);
    for row in rows {
        let spec = assess(&std::fs::read_to_string(shared(&format!("reference/{}", row["spec"]))).unwrap());
        let (expected, tolerance): (f64, f64) =
            (row["value"].parse().unwrap(), row["tolerance_percent"].parse().unwrap());
        let ours = fact(&spec, &row["fact"]);
        assert!((ours / expected - 1.0).abs() <= tolerance / 100.0, "{row:?}: {ours}");
    }
}

/// The sources print none of these; they come from a separate calculation of the same equations.
#[test]
fn values_that_no_source_prints_match_a_separate_calculation() {
    let two_rows = include_str!("../../specs/two-row-preloaded.yaml");
    for (spec, path, expected) in [
        (YAW, "life.prorated", 1_173_500.0),
        (YAW, "core.required_case_depth", 5.299),
        (PITCH, "equivalent.radial", 22_729.0),
        (PITCH, "core.required_case_depth", 5.6799),
        (PITCH, "distribution.duty.2.element_load", 45_349.0),
        (PITCH, "distribution.limit.0.element_load", 110_690.0),
        (PITCH, "distribution.limit.0.contact_angle", 53.42),
        (PITCH, "distribution.life", 66_001.0),
        (EIGHT_POINT, "life.prorated", 3366.5),
        (EIGHT_POINT, "core.required_case_depth", 3.0306),
        (COMPLETE, "life.adjusted", 262_810.0),
        (COMPLETE, "capacity.safety_factor", 1.8356),
        (COMPLETE, "limit.0.contact_stress", 2952.4),
        (COMPLETE, "limit.0.core_shear", 271.53),
        (COMPLETE, "core.yield_allowable", 379.76),
        (COMPLETE, "friction.starting_torque", 5189.5),
        (two_rows, "distribution.duty.0.element_load", 10_171.0),
        (two_rows, "distribution.limit.0.element_load", 36_116.0),
        (two_rows, "distribution.limit.0.contact_angle", 52.075),
        (two_rows, "distribution.life", 16_356.0),
        (TAPERED, "rating.c90", 57_715.0),
        (TAPERED, "rating.dynamic", 222_620.0),
        (TAPERED, "life.adjusted", 23_333.0),
    ] {
        assert_close(fact(&assess(spec), path), expected, 2e-4);
    }
}

#[test]
fn the_yaw_bearing_needs_more_case_than_its_source_says() {
    let spec = assess(YAW);
    assert_eq!(rules_with(&spec, "fail", "error"), ["case-core/yield"]);
    assert_eq!(check(&spec, "case-core/yield")["suggestions"][0]["value"], "0.209 in");
    for (depth, status) in [("0.200 in", "fail"), ("0.208 in", "fail"), ("0.209 in", "pass")] {
        assert_eq!(check(&assess(&edit(YAW, "0.180 in", depth)), "case-core/yield")["status"], status);
    }
}

#[test]
fn the_four_point_bearing_is_incomplete_with_fretting_warnings() {
    let spec = &run("check specs/pitch-four-point.yaml --format json").expect(0, "").json()["specs"][0];
    assert_eq!(spec["verdict"], "incomplete");
    assert_eq!(
        rules_with(spec, "fail", "warning"),
        ["life/contact-level", "fretting/limit-stress", "fretting/mean-stress", "fretting/small-oscillation"]
    );
    run("check specs/pitch-four-point.yaml --strict").expect(1, "incomplete");
}

#[test]
fn the_eight_point_bearing_fails_its_life_and_leaves_the_core_unchecked() {
    let spec = assess(EIGHT_POINT);
    assert_eq!(rules_with(&spec, "fail", "error"), ["life/rating"]);
    assert_close(check(&spec, "life/rating")["value"].as_f64().unwrap(), 3200.0, 0.02);
    assert_eq!(rules_with(&spec, "unchecked", "error"), ["case-core/yield", "case-core/fatigue"]);
}

#[test]
fn the_complete_spec_and_every_starter_pass_strictly() {
    run("check specs/complete.yaml rules/starters --strict").expect(0, "Checked 6 specs: 6 pass.");
}

#[test]
fn one_offer_passes_and_two_fail_for_different_reasons() {
    let output = run("check specs/tender --format json").expect(1, "").json();
    let errors: Vec<_> = output["specs"]
        .as_array()
        .unwrap()
        .iter()
        .map(|spec| (spec["verdict"].as_str().unwrap(), rules_with(spec, "fail", "error").join(" ")))
        .collect();
    let expected = [
        ("pass", ""),
        ("fail", "case-core/yield"),
        ("fail", "life/rating rated/life claims/dynamic-rating"),
        ("template", ""),
    ];
    assert_eq!(errors, expected.map(|(verdict, rules)| (verdict, rules.to_owned())));
}

#[test]
fn every_built_in_rule_has_a_passing_and_a_failing_example() {
    let run = run("rules test").expect(0, " 0 wrong");
    let lacking: Vec<&str> = run.out.lines().filter(|line| line.contains("no example")).collect();
    let cannot_pass = ["estimate/life", "estimate/static-safety", "geometry/both-ends"];
    assert_eq!(lacking, cannot_pass.map(|rule| format!("note   {rule}: no example expects it to pass")));
}
