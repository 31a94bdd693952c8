//! Offers as makers print them: their own limits, the estimate from the usual geometry, and the ranking.

use proptest::prelude::*;
use serde_json::Value;

use crate::support::*;

const TENDER: &str = include_str!("../../examples/catalogue/tender.yaml");

/// A whole spec with the example tender's loads. `bearing` and `rest` are YAML.
fn offer(bearing: &str, rest: &str) -> String {
    format!("{}bearing: {{{bearing}}}\n{rest}\n", edit(TENDER, "template: true\n", ""))
}

fn balls(pitch: u32, diameter: u32, rest: &str) -> Value {
    assess(&offer(&format!("type: four-point-ball, pitch_diameter: {pitch} mm, element_diameter: {diameter} mm"), rest))
}

fn conclusion(spec: &Value) -> &str {
    spec["conclusions"][0].as_str().unwrap_or_default()
}

#[test]
fn the_makers_limits_bind_also_where_the_geometry_is_known() {
    // P0 = 2 · 150 + 225 + 4 · 2200 / 1.45 = 6593.97 kN, and without the radial load 6293.97 kN.
    let line = |moment, axial| format!("[{{axial: 0 kN, moment: {moment} kNm}}, {{axial: {axial} kN, moment: 0 kNm}}]");
    let on_line = |moment: f64, axial: f64| 6293.97 / 6593.97 / (2200.0 / moment + 225.0 / axial);
    for (claim, rule, expected, verdict) in [
        ("static_rating: 9000 kN".to_owned(), "rated/static-safety", 9000.0 / 6593.97, "fail"),
        ("static_rating: 10000 kN".to_owned(), "rated/static-safety", 10000.0 / 6593.97, "pass"),
        ("radial_static_rating: 210 kN".to_owned(), "rated/static-safety", 1.4, "fail"),
        ("moment_rating: 3080 kNm".to_owned(), "rated/static-safety", 1.4, "fail"),
        (format!("load_curve: {}", line(3000, 9000)), "rated/load-curve", on_line(3000.0, 9000.0), "fail"),
        (format!("load_curve: {}", line(4000, 12000)), "rated/load-curve", on_line(4000.0, 12000.0), "pass"),
        (format!("bolt_curve: {}", line(2300, 9000)), "rated/bolt-curve", on_line(2300.0, 9000.0), "fail"),
        (format!("bolt_curve: {}", line(2500, 9000)), "rated/bolt-curve", on_line(2500.0, 9000.0), "pass"),
    ] {
        let spec = assess(&format!("{COMPLETE}claims: {{{claim}}}\n"));
        assert_close(check(&spec, rule)["value"].as_f64().unwrap(), expected, 1e-5);
        assert_eq!(spec["verdict"], verdict, "{claim}");
    }
}

#[test]
fn a_low_dynamic_rating_fails_and_a_radial_one_is_never_taken_for_it() {
    let computed = assess(COMPLETE);
    let spec = assess(&format!("{COMPLETE}claims: {{dynamic_rating: 1100 kN}}\n"));
    let ratio = (1100e3 / fact(&computed, "rating.dynamic")).powf(10.0 / 3.0);
    assert_close(fact(&spec, "rated.life"), ratio * fact(&computed, "life.prorated"), 1e-9);
    assert_eq!(rules_with(&spec, "fail", "error"), ["rated/life"]);
    let radial = assess(&format!("{COMPLETE}claims: {{radial_dynamic_rating: 100 kN}}\n"));
    assert!(radial["verdict"] == "pass" && radial["facts"]["rated"]["life"].is_null());
}

#[test]
fn a_tapered_pair_is_rated_from_two_catalogue_ratings() {
    let pair = |first: &str, second: &str, claims: &str| {
        assess(&format!(
            "slewcheck: 1\nprofile: timken-1984\napplication: shaft\nrequirements: {{life: 100 h}}\n{claims}\n\
             bearing: {{type: tapered-roller, contact_angle: 15 deg, {first}}}\n\
             paired_bearing: {{contact_angle: 15 deg, {second}}}\n\
             loads: {{duty_cycle: [{{time: 100 %, speed: 500 rpm, radial: 9 kN, paired_radial: 14 kN, axial: 3 kN}}]}}\n"
        ))
    };
    let rollers = |count| {
        format!("pitch_diameter: 100 mm, element_diameter: 12 mm, roller_length: 18 mm, elements_per_row: {count}")
    };
    let whole = pair(&rollers(22), &rollers(18), "");
    let [main, paired] = [&whole, &pair(&rollers(18), &rollers(22), "")].map(|spec| fact(spec, "rating.c90"));
    let spec = pair(
        "",
        "",
        &format!("claims: {{dynamic_rating: {main} N, paired_dynamic_rating: {paired} N, rating_basis: C90}}"),
    );
    assert_close(fact(&spec, "life.adjusted"), fact(&whole, "life.adjusted"), 1e-9);
    assert_eq!(spec["verdict"], "incomplete");
}

#[test]
fn the_buyer_reads_one_of_three_answers() {
    let (small, middling, large) = (balls(700, 14, ""), balls(1150, 28, ""), balls(1500, 35, ""));
    assert_eq!(rules_with(&small, "fail", "error"), ["estimate/life", "estimate/static-safety"]);
    assert!(conclusion(&small).starts_with("It misses life and static safety with any usual geometry"));
    assert!(conclusion(&middling).contains("depends on its elements per row, contact angle"));
    assert!(conclusion(&large).starts_with("It meets life and static safety with any usual geometry"));
    assert!(middling["verdict"] == "incomplete" && large["verdict"] == "incomplete");
    assert_eq!(conclusion(&assess(COMPLETE)), "");
}

#[test]
fn a_claim_caps_the_estimate_and_never_raises_it() {
    let plain = balls(1150, 28, "");
    let modest = balls(1150, 28, "claims: {dynamic_rating: 300 kN, static_rating: 2500 kN}");
    assert_eq!(fact(&modest, "estimate.life.high"), fact(&modest, "rated.life"));
    assert_eq!(fact(&modest, "estimate.safety_factor.high"), fact(&modest, "rated.safety_factor"));
    let boastful = balls(1150, 28, "claims: {dynamic_rating: 3000 kN}");
    assert_eq!(boastful["facts"]["estimate"]["life"], plain["facts"]["estimate"]["life"]);
    assert!(rules_with(&boastful, "fail", "warning").contains(&"estimate/claims".to_owned()));
}

#[test]
fn a_missing_key_is_said_once_to_people_and_for_each_rule_to_programs() {
    let folder = Folder::new().and_copy("examples/catalogue");
    let run = |format: &str| {
        let files = "examples/catalogue/data-sheet.yaml --tender examples/catalogue/tender.yaml";
        folder.run(&format!("check {files} --format {format}")).expect(1, "").out
    };
    let said = |text: &str| text.matches("does not state `bearing.elements_per_row`").count();
    for format in ["human", "concise", "github"] {
        assert!(said(&run(format)) == 1 && run(format).contains("fretting/mean-stress"), "{}", run(format));
    }
    assert!(said(&run("sarif")) > 10 && said(&run("json")) > 10);
    snapshot("human_data_sheet", &run("human"));
}

#[test]
fn the_makers_curves_are_drawn_without_any_geometry() {
    let folder = Folder::new().and_copy("examples/catalogue");
    let files = "examples/catalogue/data-sheet.yaml --tender examples/catalogue/tender.yaml";
    let curves = folder.run(&format!("curve {files} --format json")).expect(0, "").json();
    assert!(curves["static"].as_array().unwrap().is_empty());
    assert_eq!(curves["load_curve"][1], serde_json::json!({"axial": 1800e3, "moment": 560e3}));
    let checked = &folder.run(&format!("check {files} --format json")).json()["specs"][0];
    assert_eq!(curves["rated_cases"][0]["curve_factor"], checked["facts"]["rated"]["curve_factor"]);
    folder.run(&format!("curve {files}")).expect(0, "curve for the bolts");
    folder.run(&format!("report {files} --output report.html")).expect(1, "incomplete");
    assert!(folder.read("report.html").contains("curve for the raceways</text>"));
    folder.run("verify report.html").expect(0, "");
}

/// The names of these offers, as they are ranked, and how many are not.
fn ranking(offers: &[(&str, String)]) -> (Vec<String>, usize) {
    let folder = offers.iter().fold(Folder::new(), |folder, (name, text)| folder.and(&format!("{name}.yaml"), text));
    let comparison = CHECKER.compare([folder.path("")]).unwrap();
    let json: Value = serde_json::from_str(&comparison.to_json()).unwrap();
    let stem = |spec: &Value| spec["path"].as_str().unwrap().rsplit('/').next().unwrap().replace(".yaml", "");
    (json["specs"].as_array().unwrap().iter().map(stem).collect(), json["unranked"].as_array().unwrap().len())
}

#[test]
fn stated_figures_rank_before_estimates_and_silence_is_not_ranked() {
    let ring =
        |pitch, diameter| format!("type: four-point-ball, pitch_diameter: {pitch} mm, element_diameter: {diameter} mm");
    let (order, unranked) = ranking(&[
        ("a-silent", offer("type: four-point-ball", "")),
        ("b-radial-only", offer("type: cross-roller", "claims: {radial_static_rating: 2000 kN}")),
        ("c-fails", offer(&ring(800, 16), "")),
        ("d-estimate", offer(&ring(1150, 28), "")),
        ("e-large-estimate", offer(&ring(2000, 40), "")),
        ("f-rated", offer(&ring(1150, 28), "claims: {dynamic_rating: 440 kN, static_rating: 3000 kN}")),
    ]);
    assert_eq!(order, ["f-rated", "e-large-estimate", "d-estimate", "c-fails", "a-silent", "b-radial-only"]);
    assert_eq!(unranked, 2);
}

/// The diameters of a bearing, and then the rest of its geometry and its hardness, within the usual ranges.
fn usual_bearing() -> impl Strategy<Value = (String, String, String)> {
    let sizes = (any::<bool>(), 900.0..2500.0f64, 16.0..45.0f64, 0.76..0.99f64);
    (sizes, 0.0..1.0f64, 0.0..1.0f64, 55.0..58.0f64).prop_map(|((has_balls, pitch, diameter, fill), a, b, hardness)| {
        let count = fill * std::f64::consts::PI * pitch / diameter;
        let (kind, inner) = if has_balls {
            let (angle, conformity) = (45.0 + 15.0 * a, 0.52 + 0.03 * b);
            (
                "four-point-ball",
                format!("{}, contact_angle: {angle:.2} deg, groove_conformity: {conformity:.4}", count.floor()),
            )
        } else {
            let length = diameter * (0.701 + 0.298 * a);
            ("cross-roller", format!("{}, contact_angle: 45 deg, roller_length: {length:.2} mm", (count / 2.0).floor()))
        };
        (
            format!("type: {kind}, pitch_diameter: {pitch:.2} mm, element_diameter: {diameter:.2} mm"),
            format!("elements_per_row: {inner}"),
            format!("heat_treatment: {{surface_hardness: {hardness:.1} HRC}}"),
        )
    })
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn a_usual_bearing_lies_within_its_estimate_which_never_passes(
        (diameters, inner, hardness) in usual_bearing(),
        motion in prop::sample::select(vec!["0.25 rpm", "1 opm, oscillation_angle: 30 deg", "4 opm, oscillation_angle: 1 deg"]),
    ) {
        let moving = |text: String| assess(&edit(&text, "0.25 rpm", motion));
        let (real, estimated) = (moving(offer(&format!("{diameters}, {inner}"), &hardness)), moving(offer(&diameters, "")));
        for (figure, range) in [("life.adjusted", "estimate.life"), ("capacity.safety_factor", "estimate.safety_factor")] {
            let [low, high] = ["low", "high"].map(|end| fact(&estimated, &format!("{range}.{end}")));
            prop_assert!((low..=high).contains(&fact(&real, figure)), "{figure}: {low} to {high}");
        }
        prop_assert_ne!(&estimated["verdict"], "pass");
    }

    #[test]
    fn a_complete_offer_without_one_key_of_its_geometry_never_passes(
        key in prop::sample::select(vec!["elements_per_row", "roller_length", "contact_angle", "surface_hardness"]),
        rating in prop::option::of(1300..1400u32),
    ) {
        let lines = COMPLETE.lines().filter(|line| !line.contains(key)).map(str::to_owned);
        let claims = rating.map(|it| format!("claims: {{dynamic_rating: {it} kN, static_rating: 10 MN}}"));
        let spec = assess(&lines.chain(claims).collect::<Vec<_>>().join("\n"));
        prop_assert!(spec["verdict"] != "pass" && spec["facts"]["estimate"]["life"]["high"].is_number(), "{}", spec["verdict"]);
    }

    #[test]
    fn stating_a_gear_or_bolts_that_pass_costs_no_place(
        pitches in prop::collection::vec(1300..1700u32, 3),
        states_bolts in any::<bool>(),
    ) {
        let geometry = "element_diameter: 38 mm, elements_per_row: 100, contact_angle: 45 deg, groove_conformity: 0.53";
        let text = |pitch: u32, added: &str| {
            let hardness = "heat_treatment: {surface_hardness: 58 HRC}";
            offer(&format!("type: four-point-ball, pitch_diameter: {pitch} mm, {geometry}"), &format!("{hardness}\n{added}"))
        };
        let added = match states_bolts {
            true => "bolts: [{ring: inner, count: 36, size: M16, grade: 10.9, preload: 80 kN, tightening_factor: 1.4}]",
            false => "gear: {location: internal, module: 10 mm, teeth: 110, running_force: 5 kN}",
        };
        prop_assert_eq!(&assess(&text(pitches[0], added))["verdict"], "incomplete", "{:?}", rules_with(&assess(&text(pitches[0], added)), "fail", "error"));
        let with = |added| ranking(&[("a", text(pitches[0], added)), ("b", text(pitches[1], "")), ("c", text(pitches[2], ""))]);
        prop_assert_eq!(with(added), with(""));
    }
}

#[test]
#[ignore = "needs the shared catalogues"]
fn real_catalogues_give_a_separate_calculations_figures() {
    let folder = shared("catalogues");
    let run = Run::of(&mut command(&folder, "compare slewing-rings.csv --tender tender.yaml --format json")).json();
    let rows = csv_rows(&std::fs::read_to_string(folder.join("expected.csv")).unwrap());
    assert_eq!(run["specs"].as_array().unwrap().len(), rows.len());
    for row in rows {
        let spec = run["specs"].as_array().unwrap().iter().find(|spec| spec["name"] == row["name"]).unwrap();
        assert_eq!(spec["verdict"], row["verdict"], "{}", row["name"]);
        for (path, expected) in row.iter().filter(|(heading, _)| heading.contains('.')) {
            assert_close(fact(spec, path), expected.parse().unwrap(), 0.01);
        }
    }
}
