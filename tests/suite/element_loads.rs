//! A supplier's own element loads.

use std::f64::consts::TAU;

use proptest::prelude::*;
use serde_json::Value;

use crate::support::*;

const BALL: &str = include_str!("../../rules/starters/four-point-ball.yaml");
const THREE_ROWS: &str = include_str!("../../rules/starters/three-row-roller.yaml");
const CLAIM: &str = "claims: {element_loads: {file: fem.csv}}\n";
const HEADER: &str = "case,row,position [deg],load [kN],contact_angle [deg]\n";

#[derive(Clone, Debug)]
struct Contact {
    case: String,
    row: &'static str,
    position: f64,
    load: f64,
    angle: f64,
}

/// Each element's load at the displacements that slewcheck solved, for one of the three specs above.
fn solved_contacts(text: &str) -> Vec<Contact> {
    let spec = assess(text);
    let mut contacts = Vec::new();
    for case in ["limit", "duty"].iter().flat_map(|list| spec["facts"]["distribution"][list].as_array().unwrap()) {
        let moved = |key: &str| case[key].as_f64().unwrap();
        let (axial, radial, tilt) =
            (moved("axial_displacement"), moved("radial_displacement"), moved("tilt").to_radians());
        let start = contacts.len();
        let mut add = |row, count: u32, press: &dyn Fn(f64) -> (f64, f64)| {
            for position in (0..count).map(|index| TAU * f64::from(index) / f64::from(count)) {
                let (load, angle) = press(position.cos());
                let case = case["name"].as_str().unwrap().to_owned();
                contacts.extend((load > 0.0).then(|| Contact {
                    case,
                    row,
                    position: position.to_degrees(),
                    load,
                    angle,
                }));
            }
        };
        let roller =
            |length: f64, compression: f64| 35.948 * length.powf(8.0 / 9.0) * compression.max(0.0).powf(10.0 / 9.0);
        let half = 0.5f64.sqrt();
        for side in [1.0, -1.0] {
            if text == COMPLETE {
                let closing = |cos: f64| (side * (axial + 725.0 * tilt * cos) - 0.025 + radial * cos) * half;
                add("1", 44, &|cos| (roller(40.0, closing(cos)), side * 45.0));
            } else if text == BALL {
                for (row, offset) in [("1", 40.0), ("2", -40.0)] {
                    add(row, 110, &|cos| {
                        let x = 3.6 * half + 0.005 + side * (axial + (1200.0 + 1.8 * half) * tilt * cos);
                        let r = 3.6 * half + (radial + offset * tilt) * cos;
                        ((x.hypot(r) - 3.6).max(0.0).powf(1.5), side * x.atan2(r).to_degrees())
                    });
                }
            } else {
                let (row, count, length) =
                    if side > 0.0 { ("main_row", 186, 68.0) } else { ("counter_row", 200, 63.0) };
                add(row, count, &|cos| (roller(length, side * (axial + 2350.0 * tilt * cos)), 90.0));
            }
        }
        if text == THREE_ROWS {
            add("radial_row", 400, &|cos| (roller(30.0, radial * cos - 0.1), 0.0));
        } else if text == BALL {
            // The ball's stiffness is the one that gives the solved peak.
            let peak = contacts[start..].iter().map(|contact| contact.load).fold(0.0, f64::max);
            contacts[start..].iter_mut().for_each(|contact| contact.load *= moved("element_load") / 1000.0 / peak);
        }
    }
    contacts
}

fn folder(text: &str, contacts: &[Contact]) -> Folder {
    let line = |it: &Contact| format!("{},{},{:.5},{:.5},{:.5}\n", it.case, it.row, it.position, it.load, it.angle);
    let table = HEADER.to_owned() + &contacts.iter().map(line).collect::<String>();
    Folder::with("spec.yaml", format!("{text}{CLAIM}")).and("fem.csv", table)
}

fn changed(contacts: &[Contact], change: impl Fn(&mut Contact)) -> Vec<Contact> {
    let mut contacts = contacts.to_vec();
    contacts.iter_mut().for_each(change);
    contacts
}

fn message<'a>(spec: &'a Value, rule: &str) -> &'a str {
    check(spec, rule)["message"].as_str().unwrap()
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn our_own_loads_balance_and_change_nothing_and_a_tenth_less_is_refused(
        text in prop::sample::select(vec![COMPLETE, BALL, THREE_ROWS]),
        turned in 0.0..360.0f64,
        is_mirrored in any::<bool>(),
    ) {
        let contacts = changed(&solved_contacts(text), |contact| {
            contact.position = (turned + if is_mirrored { -contact.position } else { contact.position }).rem_euclid(360.0);
        });
        let mut claimed = folder(text, &contacts).assess("spec.yaml");
        prop_assert!(fact(&claimed, "element_loads.limit.0.imbalance") < 1e-4);
        assert_close(fact(&claimed, "element_loads.life_ratio"), 1.0, 1e-4);
        assert_close(fact(&claimed, "element_loads.limit.0.safety_factor"), fact(&claimed, "distribution.safety_factor"), 1e-4);
        claimed["facts"]["element_loads"] = serde_json::json!({});
        assert_same_facts(&claimed, &assess(text));

        let cut = folder(text, &changed(&contacts, |contact| contact.load *= 0.9)).assess("spec.yaml");
        prop_assert_eq!(rules_with(&cut, "fail", "error"), ["claims/element-loads"]);
        assert_close(fact(&cut, "life.adjusted"), fact(&claimed, "life.adjusted"), 1e-12);
    }
}

/// The same resultant from every `step`th element, as under a structure that is stiff in a few places only.
fn concentrated(contacts: &[Contact], count: f64, step: u32) -> Vec<Contact> {
    let is_kept = |contact: &&Contact| ((contact.position / 360.0 * count).round() as u32).is_multiple_of(step);
    changed(&contacts.iter().filter(is_kept).cloned().collect::<Vec<_>>(), |contact| contact.load *= f64::from(step))
}

#[test]
fn concentrated_loads_fail_the_raceways_and_lower_the_structure_factor() {
    let low_edge = edit(BALL, "80 deg", "75 deg");
    assert_eq!(assess(&low_edge)["verdict"], "pass");
    let folder = folder(&low_edge, &concentrated(&solved_contacts(BALL), 110.0, 5));
    let spec = folder.assess("spec.yaml");
    assert_eq!(check(&spec, "claims/element-loads")["status"], "pass");
    for rule in ["static/safety-factor", "case-core/yield", "case-core/fatigue", "contact/truncation"] {
        assert!(message(&spec, rule).starts_with("by the offer's own element loads"), "{}", message(&spec, rule));
    }
    // A fifth of the balls under five times the load: the mean of order 3 grows by 25^(1/3), and that of 10/3 by more.
    assert!((1.0 / 30.0..1.0 / 25.0).contains(&fact(&spec, "life.structure_factor")));
    assert_close(fact(&spec, "life.structure_factor"), fact(&spec, "element_loads.life_ratio"), 1e-12);
    folder.run("report spec.yaml --output report.html").expect(1, "fail");
    assert!(folder.read("report.html").contains("element loads, of all rows"));
    folder.run("verify report.html --against .").expect(0, "is consistent");
}

#[test]
fn the_structure_factor_stays_unless_every_moving_case_has_element_loads() {
    let mut contacts = concentrated(&solved_contacts(THREE_ROWS), 200.0, 1);
    contacts.retain(|contact| contact.case != "below rated");
    contacts.iter_mut().filter(|it| it.row == "radial_row" && it.position == 0.0).for_each(|it| it.load *= 12.0);
    let spec = folder(THREE_ROWS, &contacts).assess("spec.yaml");
    assert_close(fact(&spec, "life.structure_factor"), 0.85, 1e-12);
    assert!(message(&spec, "static/safety-factor").contains("too low in the radial row"));
}

#[test]
fn a_table_that_does_not_fit_the_spec_is_refused_at_its_line() {
    for (rows, words) in [
        ("extreme gast,1,0,10,45\n", "did you mean `extreme gust`?"),
        ("extreme gust,3,0,10,45\n", "row: must be 1 or 2"),
        ("extreme gust,,0,10,45\n", "row: must be 1 or 2"),
        ("extreme gust,1,0,10,\n", "no `contact_angle`"),
        ("extreme gust,1,0,,45\n", "no `load`"),
        ("extreme gust,1,0,-10,45\n", "load: must be at least 0"),
        ("extreme gust,1,0,NaN,45\n", "load: "),
        ("extreme gust,1,0,10,5,45\n", "more cells than the header"),
    ] {
        let folder = Folder::with("spec.yaml", format!("{BALL}{CLAIM}")).and("fem.csv", format!("{HEADER}{rows}"));
        assert_refused(&folder.assess("spec.yaml"), 2, words);
    }
    let twice = format!("{HEADER}extreme gust,1,0,10,45\nextreme gust,1,360,10,50\n");
    let folder = Folder::with("spec.yaml", format!("{BALL}{CLAIM}")).and("fem.csv", twice);
    assert_refused(&folder.assess("spec.yaml"), 3, "listed twice");
}

#[test]
fn loads_spread_over_more_elements_than_there_are_fail() {
    let halved = changed(&solved_contacts(COMPLETE), |contact| contact.load /= 2.0);
    let spread = [halved.clone(), changed(&halved, |contact| contact.position += 1.0)].concat();
    let spec = folder(COMPLETE, &spread).assess("spec.yaml");
    assert!(message(&spec, "claims/element-loads").contains("more loaded contacts in a row than the row has elements"));
}

proptest! {
    #![proptest_config(seeded(10))]

    #[test]
    fn leaving_out_one_case_never_turns_a_failure_into_a_pass(
        (text, elements) in prop::sample::select(vec![(COMPLETE, 44.0), (BALL, 110.0)]),
        step in 2..4u32,
        required in prop::sample::select(vec!["87600 h", "50000 h"]),
    ) {
        let contacts = concentrated(&solved_contacts(text), elements, step);
        let text = edit(text, "87600 h", required);
        prop_assume!(folder(&text, &contacts).assess("spec.yaml")["verdict"] == "fail");
        let mut cases: Vec<&String> = contacts.iter().map(|contact| &contact.case).collect();
        cases.dedup();
        for left_out in cases {
            let rest: Vec<Contact> = contacts.iter().filter(|contact| contact.case != *left_out).cloned().collect();
            prop_assert_ne!(&folder(&text, &rest).assess("spec.yaml")["verdict"], "pass", "without {}", left_out);
        }
    }
}

#[test]
fn lighter_cases_do_not_vouch_for_the_most_damaging_one() {
    let without = |case: &str| {
        let rest: Vec<Contact> = solved_contacts(COMPLETE).into_iter().filter(|contact| contact.case != case).collect();
        folder(COMPLETE, &rest).assess("spec.yaml")
    };
    assert_eq!(without("light wind")["verdict"], "pass");
    let spec = without("rated wind");
    assert!(spec["verdict"] == "incomplete" && message(&spec, "claims/cases-left-out").contains("rated wind"));
}
