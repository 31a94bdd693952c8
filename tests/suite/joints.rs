//! The bolted joint and its flange, and offers that leave out or overstate a part.

use serde_json::Value;

use crate::support::*;

const THREE_ROWS: &str = include_str!("../../rules/starters/three-row-roller.yaml");

fn with_circles(inner: u32, outer: u32, rest: &str) -> Value {
    let text =
        edit(COMPLETE, "  roller_length", "  outer_diameter: 1620 mm\n  inner_diameter: 1280 mm\n  roller_length");
    let text = edit(&text, "ring: inner,", &format!("ring: inner, circle: {inner} mm,"));
    assess(&(edit(&text, "ring: outer,", &format!("ring: outer, circle: {outer} mm,")) + rest))
}

#[test]
fn bolts_near_the_rim_are_pried_past_their_proof_load() {
    let spec = with_circles(1350, 1590, "");
    let (pull, rim, lever) = (fact(&spec, "bolts.1.tension"), 15.0, 70.0 - 22.5 * 0.5f64.sqrt());
    assert_close(fact(&spec, "bolts.1.prying_force"), pull * (rim + lever) / rim, 1e-9);
    assert_close(fact(&spec, "bolts.1.closing_preload"), 0.75 * pull * (0.7 * rim + lever) / (0.7 * rim), 1e-9);
    assert_eq!(rules_with(&spec, "fail", "error"), ["bolts/prying"]);
    assert_eq!(with_circles(1360, 1540, "")["verdict"], "pass");
}

#[test]
fn a_ring_with_teeth_tips_about_their_roots() {
    let gear = "gear: {location: external, module: 10 mm, teeth: 160, running_force: 90 kN, greatest_force: 200 kN}\n";
    let spec = with_circles(1360, 1540, gear);
    assert_eq!([0, 1].map(|ring| fact(&spec, &format!("bolts.{ring}.rim_distance"))), [40.0, 17.5]);
}

#[test]
fn the_preload_that_is_asked_for_keeps_the_joint_closed() {
    let text =
        edit(&edit(COMPLETE, "  roller_length", "  outer_diameter: 1620 mm\n  roller_length"), "170 kN", "120 kN");
    let text = edit(&text, "ring: outer,", "ring: outer, circle: 1540 mm,");
    let spec = assess(&text);
    assert!(rules_with(&spec, "fail", "warning").contains(&"bolts/prying".to_owned()));
    let asked = check(&spec, "bolts/prying")["suggestions"][0]["value"].as_str().unwrap();
    assert_eq!(check(&assess(&edit(&text, "120 kN", asked)), "bolts/prying")["status"], "pass");
}

#[test]
fn a_preload_may_be_a_range_or_the_makers_fitting_preload() {
    let expected = assess(COMPLETE);
    for preload in ["preload: 170-238 kN", "fitting_preload: 238 kN, tightening_factor: 1.4"] {
        let spec = assess(&edit(COMPLETE, "preload: 170 kN, tightening_factor: 1.4", preload));
        assert_same_facts(&spec, &expected);
    }
}

#[test]
fn a_flange_must_be_as_flat_as_the_supplier_permits() {
    let with = |flatness: &str, claims: &str| {
        assess(&(edit(COMPLETE, "  structure:", &format!("  flatness: {flatness}\n  structure:")) + claims))
    };
    let permitted = "claims: {permitted_flatness: 0.15 mm}\n";
    assert_eq!(rules_with(&with("0.4 mm", permitted), "fail", "error"), ["mounting/flatness"]);
    assert_eq!(check(&with("0.15 mm", permitted), "mounting/flatness")["status"], "pass");
    let unstated = with("0.15 mm", "");
    assert_close(check(&unstated, "mounting/flatness")["limit"].as_f64().unwrap(), 2450.0 / 20_000.0, 1e-12);
    assert!(unstated["verdict"] == "pass" && rules_with(&unstated, "fail", "warning") == ["mounting/flatness"]);
}

#[test]
fn these_do_not_pass() {
    for (text, verdict, rule) in [
        (edit(COMPLETE, "torque: 30 kNm", "torque: 30 kNm\n  pinions: 4"), "incomplete", "gear/running-force"),
        (edit(COMPLETE, "  roller_length", "  outer_diameter: 1505 mm\n  roller_length"), "fail", "geometry/envelope"),
        (edit(COMPLETE, "Lithium complex, NLGI 2", "none"), "incomplete", "lubrication/grease"),
        (edit(COMPLETE, "Lithium complex, NLGI 2", "supplied ungreased"), "incomplete", "lubrication/grease"),
    ] {
        let spec = assess(&text);
        assert!(spec["verdict"] == verdict && check(&spec, rule)["status"] != "pass", "{rule}: {}", spec["verdict"]);
    }
}

#[test]
fn bare_steel_is_no_coating() {
    let severity = |coating: &str| {
        let spec = assess(&edit(PITCH, "  contact_angle", &format!("  coating: {coating}\n  contact_angle")));
        check(&spec, "fretting/limit-stress")["severity"].clone()
    };
    assert_eq!(severity("thin dense chrome"), "note");
    for bare in ["bare steel", "uncoated", "as ground", "oiled", "zinc spray on outer surfaces"] {
        assert_eq!(severity(bare), "warning", "{bare}");
    }
}

#[test]
fn a_thrust_that_changes_its_sign_is_put_on_both_rows() {
    let unstated: String =
        THREE_ROWS.lines().filter(|line| !line.contains("thrust_on")).map(|line| format!("{line}\n")).collect();
    let [one_way, both_ways] = [THREE_ROWS, &unstated].map(assess);
    for sign in ["-", "±", "-100 to "] {
        let reversing = assess(&THREE_ROWS.replacen("axial: ", &format!("axial: {sign}"), 1));
        for figure in ["life.adjusted", "capacity.safety_factor"] {
            assert_eq!(fact(&reversing, figure), fact(&both_ways, figure), "{sign}");
            assert!(fact(&reversing, figure) < fact(&one_way, figure));
        }
    }
}

#[test]
fn a_core_that_yields_under_the_solved_loads_only_gets_a_warning() {
    let radial = splice(
        &edit(COMPLETE, "0.05 mm", "0 mm"),
        "radial: 150 kN",
        "}",
        "radial: 2000 kN, axial: 300 kN, moment: 800 kNm",
    );
    let thin = assess(&edit(&radial, "5.5 mm", "2 mm"));
    let enough_by_hand = check(&thin, "case-core/yield")["suggestions"][0]["value"].as_str().unwrap();
    let spec = assess(&edit(&radial, "5.5 mm", enough_by_hand));
    assert_eq!(check(&spec, "case-core/yield")["status"], "pass");
    assert!(fact(&spec, "distribution.limit.0.core_shear") > fact(&spec, "core.yield_allowable"));
    assert!(rules_with(&spec, "fail", "warning").contains(&"case-core/contact-level".to_owned()));
}
