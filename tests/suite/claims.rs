//! Suppliers' own figures.

use serde_json::Value;

use crate::support::*;

fn claiming(spec: &str, claims: &str) -> Value {
    assess(&format!("{spec}claims: {{{claims}}}\n"))
}

#[test]
fn a_rating_on_the_wrong_basis_fails_and_names_the_mix_up() {
    assert_eq!(
        check(&claiming(TAPERED, "dynamic_rating: 222.6 kN, rating_basis: C1"), "claims/dynamic-rating")["status"],
        "pass"
    );
    let spec = claiming(TAPERED, "dynamic_rating: 222.6 kN, rating_basis: C90");
    assert_eq!(rules_with(&spec, "fail", "error"), ["claims/dynamic-rating"]);
    let message = check(&spec, "claims/dynamic-rating")["message"].as_str().unwrap();
    assert!(
        ["57.7 kN", "223 kN", "3.86", "basis is probably mislabelled"].iter().all(|words| message.contains(words)),
        "{message}"
    );
}

#[test]
fn a_rating_for_more_rows_is_named() {
    let spec = claiming(&edit(TAPERED, "rows: 2", "rows: 1"), "dynamic_rating: 222.6 kN");
    assert!(
        check(&spec, "claims/dynamic-rating")["message"].as_str().unwrap().contains("1.74, the factor between rows")
    );
}

#[test]
fn each_claim_may_flatter_by_five_percent() {
    for (spec, key, path, unit, rule, sign) in [
        (COMPLETE, "dynamic_rating", "rating.dynamic", "N", "claims/dynamic-rating", 1.0),
        (PITCH, "static_rating", "rating.static_axial", "N", "claims/static-rating", 1.0),
        (TAPERED, "static_rating", "rating.static_radial", "N", "claims/static-rating", 1.0),
        (TAPERED, "life", "life.adjusted", "h", "claims/life", 1.0),
        (COMPLETE, "static_safety_factor", "capacity.safety_factor", "", "claims/static-safety-factor", 1.0),
        (COMPLETE, "torque", "friction.starting_torque", "Nm", "claims/torque", -1.0),
    ] {
        for (flattery, status) in [(-0.2, "pass"), (0.049, "pass"), (0.051, "fail")] {
            let claimed =
                claiming(spec, &format!("{key}: {:e} {unit}", fact(&assess(spec), path) * (1.0 + sign * flattery)));
            assert_eq!(check(&claimed, rule)["status"], status, "{key} {flattery}");
            assert_eq!(fact(&claimed, "life.adjusted"), fact(&assess(spec), "life.adjusted"));
        }
    }
}

#[test]
fn a_catalogue_bearing_is_rated_from_its_claim_and_never_passes() {
    let catalogue = splice(TAPERED, "  pitch_diameter", "  contact_angle", "");
    let spec = claiming(&catalogue, "dynamic_rating: 57.715 kN, rating_basis: C90, static_rating: 355 kN");
    assert_close(fact(&spec, "life.adjusted"), 23_333.0, 1e-3);
    assert_eq!(
        (&spec["verdict"], &check(&spec, "claims/dynamic-rating")["status"]),
        (&"incomplete".into(), &"unchecked".into())
    );
    assert!(spec["assumptions"].to_string().contains("the life rests on the supplier's dynamic rating"));

    let slewing = claiming(
        &splice(COMPLETE, "  element_diameter", "  contact_angle", ""),
        "dynamic_rating: 1700 kN, life: 1000 years",
    );
    assert_eq!(
        (&check(&slewing, "life/rating")["status"], &check(&slewing, "claims/life")["status"]),
        (&"pass".into(), &"fail".into())
    );
    assert!(
        ["static/safety-factor", "case-core/yield"]
            .iter()
            .all(|rule| rules_with(&slewing, "unchecked", "error").contains(&(*rule).to_owned()))
    );
}
