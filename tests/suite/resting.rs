//! What a pass may rest on: the clearance, the groove's edge, plausible loads, the ends of ranges, and nothing hidden.

use proptest::prelude::*;
use serde_json::Value;

use crate::support::*;

const BALL: &str = include_str!("../../rules/starters/four-point-ball.yaml");
const CLEARANCE: &str = "  diametral_clearance: 0.05 mm\n";

fn with_clearance(clearance: &str) -> String {
    edit(COMPLETE, "0.05 mm", clearance)
}

fn run_on(text: &str) -> Run {
    Folder::with("spec.yaml", text).run("check spec.yaml")
}

fn has_assumption(spec: &Value, words: &str) -> bool {
    spec["assumptions"].as_array().unwrap().iter().any(|it| it.as_str().unwrap().contains(words))
}

#[test]
fn sound_bearings_pass() {
    for text in [COMPLETE, BALL, &edit(COMPLETE, "58 HRC", "653 HV")] {
        run_on(text).expect(0, "Verdict: pass (every rule that applies is met)");
    }
    assert_eq!(assess(&edit(COMPLETE, "58 HRC", "500 HV"))["verdict"], "fail");
}

#[test]
fn preload_scales_the_hand_formulas_life_and_leaves_its_facts() {
    let spec = assess(&with_clearance("-0.1 mm"));
    assert_close(fact(&spec, "life.adjusted"), 262_813.0, 1e-5);
    assert_close(fact(&spec, "clearance.life"), 262_813.0 * 34_914.0 / 253_206.0, 1e-4);
    assert_eq!(rules_with(&spec, "fail", "error"), ["clearance/life"]);
    assert_eq!(check(&spec, "clearance/life")["location"]["line"], 15);
    run_on(&with_clearance("-1 mm")).expect(1, "with this preload the fatigue life is too short");
}

#[test]
fn play_scales_the_element_load() {
    let (loose, tight) = (assess(&with_clearance("3 mm")), assess(&with_clearance("0 mm")));
    let ratio = fact(&loose, "distribution.limit.0.element_load") / fact(&tight, "distribution.limit.0.element_load");
    assert_close(fact(&loose, "clearance.limit.0.element_load"), ratio * fact(&tight, "limit.0.element_load"), 1e-9);
    assert_close(fact(&loose, "clearance.limit.0.safety_factor"), fact(&tight, "limit.0.safety_factor") / ratio, 1e-9);
    assert!(rules_with(&loose, "fail", "error").contains(&"clearance/static-safety".to_owned()));
}

#[test]
fn a_range_of_clearance_is_solved_at_both_ends_and_both_clearances_count() {
    let message = "with bearing.diametral_clearance at -0.1 mm";
    for method in ["", "method: {loads: distribution}\n"] {
        run_on(&(with_clearance("-0.1..0.11 mm") + method)).expect(1, message);
    }
    let both = edit(COMPLETE, CLEARANCE, "  diametral_clearance: -0.1 mm\n  axial_clearance: 0.11 mm\n");
    run_on(&both).expect(1, "with bearing.diametral_clearance alone");

    let folder = Folder::with("spec.yaml", with_clearance("-0.1..0.11 mm"));
    folder.run("report spec.yaml --output report.html").expect(1, "fail");
    assert!(folder.read("report.html").contains(&format!("Life, {message}")), "the sheet shows the end that decides");
}

#[test]
fn what_can_decide_must_be_stated() {
    run_on(&edit(COMPLETE, CLEARANCE, "")).expect(0, "Verdict: incomplete").expect(0, "axial_clearance");
    let edgeless = splice(BALL, "  groove_edge_angle", "  row_spacing", "");
    let spec = assess(&edgeless);
    assert_eq!(spec["verdict"], "incomplete");
    let needed = check(&spec, "contact/truncation")["suggestions"][0]["value"].as_str().unwrap().to_owned();
    run_on(&edgeless).expect(0, &format!("ask for a groove edge of {needed} or more"));
    assert_eq!(assess(&edit(BALL, "80 deg", &needed))["verdict"], "pass");

    let steep = edit(&edit(&edgeless, "45 deg", "72 deg"), "0.53", "0.51");
    run_on(&steep).expect(1, "past the edge of any groove");
    assert_close(fact(&assess(&steep), "distribution.ellipse_reach"), 95.7, 1e-3);
    run_on(&edit(COMPLETE, "45 deg", "75 deg")).expect(1, "range/cross-roller-angle");
}

#[test]
fn a_slip_of_unit_is_no_pass_until_a_waiver_answers_it() {
    let small_moments = ["120 kNm", "245 kNm", "290 kNm"]
        .iter()
        .fold(COMPLETE.to_owned(), |text, moment| edit(&text, moment, &moment.replace("kNm", "Nm")));
    let all_small = splice(COMPLETE, "loads:", "requirements", "")
        + &edit(&COMPLETE[COMPLETE.find("loads:").unwrap()..COMPLETE.find("requirements").unwrap()], " kN", " N");
    for text in [&small_moments, &all_small, &edit(COMPLETE, "87600 h", "20 h")] {
        run_on(text).expect(1, "Verdict: incomplete").expect(1, "loads/slip-of-unit");
    }
    let waiver = "waivers: [{rule: loads/slip-of-unit, reason: A test rig, approved_by: Loads, expires: 2999-01-01}]";
    let folder = Folder::with("spec.yaml", small_moments).and(".slewcheck.yaml", waiver);
    folder.run("check spec.yaml").expect(0, "Verdict: pass (1 finding waived)");
}

#[test]
fn missing_time_is_a_question_only_where_it_decides() {
    let tenth = [("50 %", "5 %"), ("35 %", "3.5 %"), ("15 %", "1.5 %"), ("87600 h", "600000 h")]
        .iter()
        .fold(COMPLETE.to_owned(), |text, (old, new)| edit(&text, old, new));
    run_on(&tenth).expect(0, "Verdict: incomplete").expect(0, "scaled up to 100 %, the fatigue life is too short");
    let standstill = "    - {time: 90 %, speed: 0 rpm, radial: 35 kN, axial: 225 kN, moment: 120 kNm}\n  limit:";
    assert_eq!(assess(&edit(&tenth, "  limit:", standstill))["verdict"], "pass");

    let harmless = assess(&edit(COMPLETE, "50 %", "46 %"));
    assert!(harmless["verdict"] == "pass" && has_assumption(&harmless, "4 % of the time"));
}

#[test]
fn a_method_key_that_an_offer_adds_is_judged_by_what_it_does() {
    let template = splice(BALL, "bearing:", "mounting:", "template: true\n");
    let bearing = &BALL[BALL.find("bearing:").unwrap()..BALL.find("mounting:").unwrap()];
    let offer = |bearing: &str, method: &str| {
        let text = format!("slewcheck: 1\nextends: template.yaml\n{bearing}method: {{{method}}}\n");
        Folder::with("template.yaml", &template).and("offer.yaml", text).run("check offer.yaml")
    };
    offer(bearing, "loads: distribution").expect(1, "method/flattering");
    // Below what a core of that hardness would allow, yet it gets round the range in which that is known.
    let hard = edit(bearing, "270 HB", "420 HB");
    offer(&hard, "yield_shear: 500 MPa, fatigue_shear: 300 MPa").expect(1, "adds method.yield_shear");
    for harmless in ["loads: formula", "moment_factor: 2.1", "friction_coefficient: 0.005"] {
        offer(bearing, harmless).expect(0, "Verdict: pass");
    }
}

#[test]
fn a_criterion_that_is_switched_off_reads_off() {
    for (rule, criterion) in [("life/rating", "Fatigue life"), ("seals/compatibility", "Seals")] {
        let folder = Folder::with("spec.yaml", COMPLETE).and(".slewcheck.yaml", format!("severity: {{{rule}: off}}"));
        let run = folder.run("check spec.yaml").expect(0, "Verdict: pass (1 rule off)");
        let row = run.out.lines().find(|line| line.trim_start().starts_with(criterion)).unwrap();
        assert_eq!(
            row.trim_start().trim_start_matches(criterion).split_whitespace().collect::<Vec<_>>(),
            ["off", rule]
        );
    }
    let other_type = Folder::with("spec.yaml", COMPLETE).and(".slewcheck.yaml", "severity: {shaft/bore: off}");
    assert!(!other_type.run("check spec.yaml").out.contains("Validity of the rating"));
}

#[test]
fn a_waiver_goes_only_down_to_its_margin() {
    let waiver = |rule: &str, floor: &str| {
        format!(
            "waivers: [{{rule: {rule}, down_to: {floor}, reason: Tested, approved_by: Design, expires: 2999-01-01}}]"
        )
    };
    let run = |life: &str, config: String| {
        Folder::with("spec.yaml", edit(&with_clearance("0 mm"), "87600 h", life))
            .and(".slewcheck.yaml", config)
            .run("check spec.yaml")
    };
    run("290000 h", waiver("life/rating", "-10 %")).expect(0, "waived down to -10");
    run("295000 h", waiver("life/rating", "-10 %")).expect(1, "its waiver covers only a margin down to -10");
    run("290000 h", waiver("life/rating", "10 %")).expect(2, "down_to: must be at most 0 %");
    let unstated = Folder::with("spec.yaml", edit(COMPLETE, "  structure: tubular-tower\n", ""));
    unstated.and(".slewcheck.yaml", waiver("life/rating", "-10 %")).run("check spec.yaml").expect(1, "covers only");
}

#[test]
fn the_ranges_of_the_method_have_ids_of_their_own_and_keep_the_old_one() {
    let text = edit(&edit(BALL, "7 mm", "7 in"), "0.53", "0.502");
    let spec = assess(&text);
    let errors = rules_with(&spec, "fail", "error");
    for rule in ["range/close-groove", "range/case-depth", "geometry/method-range"] {
        assert!(errors.contains(&rule.to_owned()), "{errors:?}");
    }
    assert_eq!(check(&spec, "geometry/method-range")["same_as"], "range/close-groove");

    let under = |config: &str| {
        Folder::with("spec.yaml", &text).and(".slewcheck.yaml", config).run("check spec.yaml --format json").json()
    };
    let waiver =
        |rule| format!("waivers: [{{rule: {rule}, reason: Tested, approved_by: Design, expires: 2999-01-01}}]");
    let status = |output: &Value, rule| check(&output["specs"][0], rule)["status"].clone();
    let (one, all) = (under(&waiver("range/close-groove")), under(&waiver("geometry/method-range")));
    assert_eq!([status(&one, "range/close-groove"), status(&one, "range/case-depth")], ["waived", "fail"]);
    assert_eq!([status(&all, "range/close-groove"), status(&all, "range/case-depth")], ["waived", "waived"]);
    let off = under("severity: {geometry/method-range: off}");
    assert!(off["rules_off"].as_array().unwrap().contains(&"geometry/method-range".into()));
    let mixed = under("severity: {range/case-depth: error, geometry/method-range: off}");
    assert_eq!(status(&mixed, "range/case-depth"), "fail");
    run("explain geometry/method-range").expect(0, "range/case-depth");
}

#[test]
fn a_finding_says_what_it_is_put_down_to() {
    let short = assess(&edit(COMPLETE, "87600 h", "400000 h"));
    let help = check(&short, "life/rating")["help"].as_str().unwrap();
    assert!(
        help.contains("lubrication factor (0.1, which Keller and Guo call uncertain) and the structure factor (0.85)")
    );
    let claim = assess(&format!("{}claims: {{dynamic_rating: 2600 kN}}\n", edit(BALL, "0.53", "0.52")));
    let message = check(&claim, "claims/dynamic-rating")["message"].as_str().unwrap();
    assert!(message.contains("uses a conformity of 0.535 in place of the stated 0.52"), "{message}");
}

/// `text` with a suggestion, and all that goes with it, typed in.
fn with_suggestion(text: &str, suggestion: &Value) -> String {
    let typed_in = |text: String, (key, value): (&String, &Value)| {
        let key = format!("  {}: ", key.rsplit('.').next().unwrap());
        splice(&text, &key, "\n", &format!("{key}{}", value.as_str().unwrap()))
    };
    suggestion["with"].as_object().unwrap().iter().fold(text.to_owned(), typed_in)
}

#[test]
fn the_least_size_passes_and_a_step_less_does_not() {
    for (text, rule) in [
        (edit(COMPLETE, "87600 h", "900000 h"), "life/rating"),
        (edit(COMPLETE, "2200 kNm", "3500 kNm"), "static/safety-factor"),
        (edit(BALL, "87600 h", "400000 h"), "life/rating"),
        (edit(YAW, "21500000", "41500000"), "static/safety-factor"),
    ] {
        let failed = assess(&text);
        let mut suggestion = check(&failed, rule)["suggestions"][1].clone();
        assert_eq!(suggestion["with"]["bearing.element_diameter"], suggestion["value"]);
        let mended = assess(&with_suggestion(&text, &suggestion));
        for rule in ["life/rating", "static/safety-factor", "geometry/elements-fit", "geometry/spacer-room"] {
            assert!(
                checks(&mended).iter().all(|it| it["rule"] != rule || it["status"] == "pass"),
                "{rule}: {suggestion}"
            );
        }
        let (number, unit) = suggestion["value"].as_str().unwrap().split_once(' ').unwrap();
        suggestion["with"]["bearing.element_diameter"] =
            format!("{} {unit}", 0.97 * number.parse::<f64>().unwrap()).into();
        assert_eq!(assess(&with_suggestion(&text, &suggestion))["verdict"], "fail");
    }
}

#[test]
fn the_least_size_passes_at_both_ends_of_a_range() {
    let as_solved = |text: String| text + "method:\n  loads: distribution\n";
    for (text, rule) in [
        (edit(&with_clearance("-0.05..0.2 mm"), "87600 h", "800000 h"), "life/rating"),
        (as_solved(edit(&with_clearance("-0.08..0 mm"), "factor: 1.5", "factor: 3")), "static/safety-factor"),
        // Only the end that is not the larger one fails.
        (with_clearance("-0.08..0.1 mm"), "clearance/life"),
    ] {
        let failed = assess(&text);
        let suggestion = check(&failed, rule)["suggestions"].as_array().unwrap().last().unwrap();
        assert_eq!(rules_with(&assess(&with_suggestion(&text, suggestion)), "fail", "error"), [""; 0], "{suggestion}");
    }
}

#[test]
fn a_clearance_with_no_lower_end_is_play_or_else_unknown() {
    let play = assess(&with_clearance("max 0.05 mm"));
    assert!(play["verdict"] == "pass" && has_assumption(&play, "is taken as play from zero up, and never preload"));
    for written in ["max 0 mm", "< 0 mm", "≤ 0 in"] {
        let preload = assess(&with_clearance(written));
        assert!(preload["verdict"] == "incomplete" && has_assumption(&preload, "any preload"), "{written}");
    }
}

#[test]
fn a_waiver_that_misses_by_a_rounding_says_so() {
    let spec = include_str!("../../specs/three-row.yaml");
    let waiver = "waivers: [{rule: life/rating, down_to: -58.5 %, reason: r, approved_by: a, expires: 2999-01-01}]";
    let folder = Folder::with("spec.yaml", spec).and(".slewcheck.yaml", waiver);
    folder.run("check spec.yaml --format json").expect(1, "down to -58.5 %, and this one is -58.5186 %");
}

fn rank(spec: &Value) -> usize {
    ["pass", "incomplete", "fail", "invalid"].iter().position(|verdict| spec["verdict"] == *verdict).unwrap()
}

/// A value of the ball starter, its unit, and ends between which it passes and fails in several ways.
const RANGES: [(&str, &str, f64, f64); 7] = [
    ("-0.01 mm", "mm", -0.15, 1.5),
    ("60 mm", "mm", 50.0, 75.0),
    ("2400 mm", "mm", 2000.0, 2600.0),
    ("270 HB", "HB", 220.0, 420.0),
    ("7 mm", "mm", 4.0, 40.0),
    ("58 HRC", "HRC", 49.0, 64.0),
    ("0.53", "", 0.505, 0.62),
];

/// Edits of the ball starter, each of which makes it fail.
const FAULTS: [(&str, &str); 11] = [
    ("-0.01 mm", "-0.2 mm"),
    ("groove_edge_angle: 80", "groove_edge_angle: 60"),
    ("case_depth: 7", "case_depth: 3"),
    ("58 HRC", "52 HRC"),
    ("270 HB", "200 HB"),
    ("per_row: 110", "per_row: 140"),
    ("0.53", "0.502"),
    ("4200 kNm", "16000 kNm"),
    ("torque: 60", "torque: 10"),
    ("preload: 280", "preload: 50"),
    ("compatible_with_grease: true", "compatible_with_grease: false"),
];

fn without_each_key(tree: &Value) -> Vec<(String, Value)> {
    let mut found = Vec::new();
    for (key, value) in tree.as_object().into_iter().flatten() {
        let mut lacking = tree.clone();
        lacking.as_object_mut().unwrap().remove(key);
        found.push((key.clone(), lacking));
        let first_item = value.get(0).map(|item| {
            without_each_key(item).into_iter().map(|(path, item)| {
                let mut list = value.clone();
                list[0] = item;
                (path, list)
            })
        });
        for (path, inner) in without_each_key(value).into_iter().chain(first_item.into_iter().flatten()) {
            let mut lacking = tree.clone();
            lacking[key] = inner;
            found.push((format!("{key}.{path}"), lacking));
        }
    }
    found
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_range_is_never_judged_better_than_either_of_its_ends(
        keys in prop::sample::subsequence(RANGES.to_vec(), 1..=3),
        shares in prop::collection::vec((0.0..1.0f64, 0.0..1.0f64), 3),
    ) {
        let ends = |index: usize| {
            let ((_, _, least, most), (a, b)) = (keys[index], shares[index]);
            [a.min(b), a.max(b)].map(|share| format!("{:.4}", least + share * (most - least)))
        };
        let written = |first: String| {
            (0..keys.len()).fold(BALL.to_owned(), |text, index| {
                let value = if index == 0 { first.clone() } else { ends(index).join("..") };
                edit(&text, &format!(": {}", keys[index].0), &format!(": {value} {}", keys[index].1))
            })
        };
        let range = assess(&written(ends(0).join("..")));
        prop_assert_ne!(&range["verdict"], "invalid");
        for end in ends(0).map(|end| assess(&written(end))) {
            prop_assert!(rank(&range) >= rank(&end));
            let errors = rules_with(&range, "fail", "error");
            prop_assert!(rules_with(&end, "fail", "error").iter().all(|rule| errors.contains(rule)));
        }
    }
}

proptest! {
    #![proptest_config(seeded(160))]

    #[test]
    fn leaving_out_any_one_key_never_turns_a_failure_into_a_pass(
        (old, new) in prop::sample::select(FAULTS.to_vec()),
        key in any::<prop::sample::Index>(),
        is_the_faulty_key in any::<bool>(),
    ) {
        let text = edit(BALL, old, new);
        let failed = assess(&text);
        prop_assert_eq!(&failed["verdict"], "fail");
        let mut lacking = without_each_key(&serde_yaml::from_str(&text).unwrap());
        // Most keys have nothing to do with the fault, so half the cases take one from its line.
        let line = text.lines().find(|line| line.contains(new)).unwrap();
        lacking.retain(|(path, _)| !is_the_faulty_key || line.contains(&format!("{}:", path.rsplit('.').next().unwrap())));
        let (path, lacking) = key.get(&lacking);
        prop_assert_ne!(&assess(&lacking.to_string())["verdict"], "pass", "without {}", path);
    }
}
