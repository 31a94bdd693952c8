//! The gear, a filling slot, a coating, and what the grease and its exercise must do.

use crate::support::*;

const BALL: &str = include_str!("../../rules/starters/four-point-ball.yaml");

#[test]
fn a_filling_slot_gives_keller_and_guos_lower_rating() {
    let (plain, slotted) =
        (assess(EIGHT_POINT), assess(&edit(EIGHT_POINT, "  rows: 2\n", "  rows: 2\n  filling_slot: true\n")));
    assert_close(fact(&slotted, "rating.dynamic"), 1_024_000.0, 5e-3);
    for path in ["life.adjusted", "distribution.life"] {
        assert_close(fact(&slotted, path), fact(&plain, path) * (1.1f64 / 1.3).powi(3), 1e-9);
    }
    assert_close(fact(&slotted, "rating.static_axial"), fact(&plain, "rating.static_axial"), 1e-12);
}

#[test]
fn the_force_on_a_tooth_is_the_torque_over_the_gears_radius_and_the_pinions() {
    let gear = "gear: {location: external, module: 12 mm, teeth: 130, running_force: 10 kN, greatest_force: 30 kN}\n";
    let one = assess(&format!("{COMPLETE}{gear}"));
    assert_close(fact(&one, "gear.greatest_force"), 2.0 * 30e6 / (12.0 * 130.0), 1e-12);
    assert_close(fact(&one, "gear.running_force"), fact(&one, "friction.starting_torque") / 0.78, 1e-12);
    assert_eq!(rules_with(&one, "fail", "error"), ["gear/greatest-force"]);
    assert!(one["assumptions"].to_string().contains("drive.pinions is not stated"));
    let four = assess(&(edit(COMPLETE, "drive:\n", "drive:\n  pinions: 4\n") + gear));
    assert_close(fact(&four, "gear.greatest_force"), fact(&one, "gear.greatest_force") / 4.0, 1e-12);
    assert_eq!(four["verdict"], "pass");
    assert_eq!(assess(&format!("{COMPLETE}gear: {{location: external}}\n"))["verdict"], "incomplete");
    assert!(checks(&assess(COMPLETE)).iter().all(|check| !check["rule"].as_str().unwrap().starts_with("gear/")));
}

#[test]
fn a_coating_answers_the_fretting_that_asks_for_one() {
    let dithering = edit(BALL, "oscillation_angle: 5 deg", "oscillation_angle: 0.03 deg");
    for (coating, severity) in
        [("none", "warning"), ("TBD", "warning"), ("uncoated", "warning"), ("thin dense chrome", "note")]
    {
        let spec = assess(&edit(&dithering, "coating: none", &format!("coating: {coating}")));
        let dither = check(&spec, "fretting/dither");
        assert_eq!((&dither["status"], &dither["severity"]), (&"fail".into(), &severity.into()), "{coating}");
        assert_eq!(dither["help"].as_str().unwrap().contains("ask for a coated raceway"), severity == "warning");
    }
}

#[test]
fn what_a_stored_spec_could_not_state_is_an_assumption() {
    let keys = ["filling_slot", "coating", "protects_against_water", "before_shutdown"];
    let assumed = |text: &str| keys.map(|key| assess(text)["assumptions"].to_string().contains(key));
    assert_eq!(assumed(BALL), [false; 4]);
    assert_eq!(assumed(PITCH), [true; 4]);
    assert_eq!(assumed(COMPLETE), [false, true, true, true]);
    assert_eq!(assumed(TAPERED), [false; 4]);
}
