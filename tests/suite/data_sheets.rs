//! Values as makers print them.

use crate::support::*;

const BALLS: &str = include_str!("../../rules/starters/four-point-ball.yaml");

#[test]
fn a_printed_value_gives_what_its_plain_form_gives() {
    let claiming = format!("{COMPLETE}claims: {{dynamic_rating: RATING}}\n");
    let geared = format!("{COMPLETE}gear: {{location: internal, module: MODULE, teeth: 110}}\n");
    for (spec, old, printed, plain) in [
        (COMPLETE, "58 HRC", "58 ÷ 62 HRC", "58..62 HRC"),
        (COMPLETE, "1450 mm", "1450–0,7 mm", "1449.3..1450 mm"),
        (&claiming, "RATING", "170×10⁴ N", "1700 kN"),
        (&geared, "MODULE", "12", "12 mm"),
        (&geared, "MODULE", "m = 12", "12 mm"),
        (BALLS, "-0.01 mm", "0.01 mm preload", "-0.01 mm"),
        (BALLS, "-0.01 mm", "0 incl. 0,3 mm", "0..0.3 mm"),
        (BALLS, "-0.01 mm", "max 0.3 mm", "0..0.3 mm"),
        (BALLS, "conformity: 0.53", "conformity: 53 %", "conformity: 0.53"),
    ] {
        let [printed, plain] = [printed, plain].map(|text| assess(&edit(spec, old, text)));
        assert_ne!(plain["verdict"], "invalid", "{plain}");
        assert_eq!(printed["verdict"], plain["verdict"], "{printed}");
        assert_same_facts(&printed, &plain);
    }
}

#[test]
fn a_contact_angle_with_a_tolerance_is_judged_at_both_ends() {
    let with = |spec, angle| assess(&edit(spec, "contact_angle: 45 deg", &format!("contact_angle: {angle}")));
    assert_eq!([&with(COMPLETE, "45° ± 1°")["verdict"], &with(BALLS, "45° ± 1°")["verdict"]], ["pass", "pass"]);
    assert_eq!(with(BALLS, "45-75 deg")["verdict"], "fail");
    assert_eq!(with(BALLS, "45-95 deg")["verdict"], "invalid");
}

#[test]
fn a_limit_on_one_side_of_the_inner_geometry_can_fail_and_cannot_pass() {
    let verdict = |spec, old, new| assess(&edit(spec, old, new))["verdict"].clone();
    assert_eq!(verdict(BALLS, "conformity: 0.53", "conformity: 0.528-0.53"), "pass");
    assert_eq!(verdict(BALLS, "conformity: 0.53", "conformity: max 0.53"), "incomplete");
    assert_eq!(verdict(BALLS, "conformity: 0.53", "conformity: max 0.6"), "fail");
    assert_eq!(verdict(BALLS, "element_diameter: 60 mm", "element_diameter: min 60 mm"), "incomplete");
    assert_eq!(verdict(COMPLETE, "1450 mm", "≥ 1450 mm"), "incomplete");
    // A harder raceway is no worse for any rule.
    assert_eq!(verdict(COMPLETE, "58 HRC", "min 58 HRC"), "pass");
}

#[test]
fn a_hint_for_an_unknown_key_names_no_other_quantity() {
    for (section, hint) in [
        ("claims: {radial_rating: 900 kN}", "did you mean `radial_dynamic_rating` or `radial_static_rating`?"),
        ("claims: {flatness: 0.2 mm}", "did you mean `permitted_flatness`?"),
        ("claims: {axial_rating: 900 kN}", "the keys here are"),
        ("gear: {pitch_diameter: 1320 mm}", "if you mean `bearing.pitch_diameter` (The diameter of the circle through"),
    ] {
        let problems = assess(&format!("{COMPLETE}{section}\n"))["problems"].to_string();
        assert!(problems.contains(hint), "{problems}");
    }
}
