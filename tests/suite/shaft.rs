//! Tapered and cylindrical roller bearings.

use serde_json::Value;

use crate::support::*;

const LARGE: &str = "pitch_diameter: 100 mm, element_diameter: 12 mm, roller_length: 18 mm, elements_per_row: 22, contact_angle: 15 deg";
const SMALL: &str =
    "pitch_diameter: 80 mm, element_diameter: 10 mm, roller_length: 14 mm, elements_per_row: 20, contact_angle: 20 deg";

/// Loads in kN, at 500 rpm.
fn pair(profile: &str, [first, second]: [(&str, f64); 2], thrust: f64) -> Value {
    let loads = format!("radial: {} kN, paired_radial: {} kN, axial: {thrust} kN", first.1, second.1);
    assess(&format!(
        "slewcheck: 1\nprofile: {profile}\napplication: shaft\nbearing: {{type: tapered-roller, {}}}\npaired_bearing: {{{}}}\n\
         loads: {{duty_cycle: [{{time: 100 %, speed: 500 rpm, {loads}}}], limit: [{{{loads}}}]}}\n",
        first.0, second.0,
    ))
}

/// The equivalent load in kN that a row's life implies.
fn implied_load(spec: &Value, row: usize) -> f64 {
    let millions = fact(spec, &format!("rows.{row}.life")) * 60.0 * 500.0 / 1e6;
    fact(spec, &format!("rows.{row}.rating")) / millions.powf(0.3) / 1000.0
}

#[test]
fn a_pair_follows_both_branches_of_ntns_table() {
    // YA = 0.4 cot 15° = 1.49282 and YB = 0.4 cot 20° = 1.09899.
    // RA = 20 kN and RB = 10 kN: A induces 20 / 2.98564 = 6.6987 kN, and B 10 / 2.19798 = 4.5496 kN.
    // With Fa = 5 kN, 6.6987 < 4.5496 + 5, so PA = 0.4 × 20 + 1.49282 × 9.5496 = 22.256 and PB = RB.
    let pressed = pair("abma-11", [(LARGE, 20.0), (SMALL, 10.0)], 5.0);
    assert_close(implied_load(&pressed, 0), 22.256, 1e-4);
    assert_close(implied_load(&pressed, 1), 10.0, 1e-9);
    // With Fa = 1 kN, 6.6987 > 4.5496 + 1, so PA = RA and PB = 0.4 × 10 + 1.09899 × (6.6987 − 1) = 10.263.
    let relieved = pair("abma-11", [(LARGE, 20.0), (SMALL, 10.0)], 1.0);
    assert_close(implied_load(&relieved, 0), 20.0, 1e-9);
    assert_close(implied_load(&relieved, 1), 10.263, 1e-4);
    let together =
        (fact(&relieved, "rows.0.life").powf(-1.5) + fact(&relieved, "rows.1.life").powf(-1.5)).powf(-2.0 / 3.0);
    assert_close(fact(&relieved, "life.adjusted"), together, 1e-9);
}

#[test]
fn a_pair_is_the_same_when_its_bearings_swap_names_and_the_thrust_reverses() {
    for profile in ["abma-11", "timken-1984"] {
        for thrust in [-9.0, -1.0, 0.0, 1.0, 5.0] {
            let (one, other) = (
                pair(profile, [(LARGE, 20.0), (SMALL, 10.0)], thrust),
                pair(profile, [(SMALL, 10.0), (LARGE, 20.0)], -thrust),
            );
            for (ours, theirs) in [
                ("rows.0.life", "rows.1.life"),
                ("rows.1.life", "rows.0.life"),
                ("life.adjusted", "life.adjusted"),
                ("capacity.safety_factor", "capacity.safety_factor"),
            ] {
                assert_close(fact(&one, ours), fact(&other, theirs), 1e-12);
            }
        }
    }
}

#[test]
fn under_radial_load_any_number_of_rows_lasts_as_its_rating_says() {
    for (profile, rows) in
        [("timken-1984", 1), ("timken-1984", 2), ("timken-1984", 4), ("abma-11", 1), ("abma-11", 2), ("abma-11", 4)]
    {
        let text = splice(
            TAPERED,
            "    - {name: cruise",
            "  limit",
            "    - {time: 100 %, speed: 500 rpm, radial: 30 kN, axial: 0 kN}\n",
        );
        let spec = assess(&edit(&edit(&text, "rows: 2", &format!("rows: {rows}")), "timken-1984", profile));
        assert_close(fact(&spec, "life.adjusted"), 3000.0 * (fact(&spec, "rating.c90") / 30e3).powf(10.0 / 3.0), 1e-9);
    }
}

#[test]
fn a_cylindrical_bearing_matches_a_hand_calculation() {
    // γ = 20/140, for which fc = 88.04. Cr = 1.1 × 88.04 × 20^(7/9) × 17^0.75 × 20^(29/27) = 208.1 kN.
    // C0r = 44 × (1 − 1/7) × 17 × 20 × 20 = 256.5 kN. Carburized, at 95 %, and with a3 = 0.5: 1.4 × 0.619 × 0.5.
    let starter = include_str!("../../rules/starters/cylindrical-roller.yaml");
    let spec = assess(
        &(edit(&edit(starter, "through-hardened ", "case-carburized "), "90 %", "95 %")
            + "method: {lubrication_factor: 0.5}\n"),
    );
    assert_close(fact(&spec, "rating.dynamic"), 208.1e3, 2e-3);
    assert_close(fact(&spec, "capacity.safety_factor"), 256.5 / 80.0, 1e-3);
    assert_close(fact(&spec, "life.factors"), 1.4 * 0.619 * 0.5, 1e-3);
}

#[test]
fn slewing_rules_are_not_listed_for_a_shaft() {
    let spec = assess(TAPERED);
    let groups = ["case-core", "fretting", "lubrication", "torque", "bolts", "seals", "separators"];
    assert!(
        checks(&spec).iter().all(|check| !groups.contains(&check["rule"].as_str().unwrap().split('/').next().unwrap()))
    );
    assert_eq!(rules_with(&spec, "unchecked", "warning"), ["shaft/misalignment"]);
}

#[test]
fn what_does_not_fit_the_bearing_type_is_refused() {
    assert_refused(
        &assess(&edit(TAPERED, "timken-1984", "dg03-2009")),
        4,
        "does not cover a tapered-roller bearing: use abma-11 or timken-1984",
    );
    assert_refused(&assess(&edit(COMPLETE, "dg03-2009", "abma-11")), 5, "does not cover a cross-roller bearing");
    assert_refused(&assess(&edit(TAPERED, "shaft", "yaw")), 8, "needs the application shaft");
    assert_refused(&assess(&edit(TAPERED, "rows: 2", "rows: 3")), 9, "must be 1, 2 or 4");
    assert_refused(
        &assess(&edit(TAPERED, "axial: 3 kN", "axial: 3 kN, moment: 1 kNm")),
        18,
        "not rated for a tilting moment",
    );
}
