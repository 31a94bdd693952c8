//! Nothing missing, absurd or loosened may end in a quiet pass.

use serde_json::Value;

use crate::support::*;

fn blocks(spec: &Value) -> bool {
    spec["verdict"] == "invalid"
        || checks(spec).iter().any(|check| check["severity"] == "error" && check["status"] != "pass")
}

fn without_line(text: &str, start: &str) -> String {
    let line = text.lines().find(|line| line.trim_start().starts_with(start)).unwrap();
    edit(text, &format!("{line}\n"), "")
}

#[test]
fn no_input_of_life_static_or_case_core_can_be_left_out() {
    let keys = [
        "type: cross",
        "pitch_diameter",
        "element_diameter",
        "roller_length",
        "elements_per_row",
        "contact_angle",
        "surface_hardness",
        "core_hardness",
        "case_depth",
        "structure",
        "application",
        "slewcheck",
        "- {name: 50-year",
    ];
    let values = [
        "time: 35 %, ",
        "speed: 0.3 rpm, ",
        "radial: 55 kN, ",
        "axial: 225 kN, ",
        ", moment: 245 kNm",
        "radial: 150 kN, ",
        ", moment: 2200 kNm",
    ];
    let sections = [
        ("  duty_cycle", "  limit"),
        ("loads", "requirements"),
        ("heat_treatment", "mounting"),
        ("bearing:", "heat_treatment"),
    ];
    let lacking = keys.map(|key| without_line(COMPLETE, key)).into_iter();
    let lacking = lacking
        .chain(values.map(|value| COMPLETE.replacen(value, "", 1)))
        .chain(sections.map(|(start, end)| splice(COMPLETE, start, end, "")));
    for text in lacking.chain([without_line(PITCH, "groove_conformity")]) {
        assert_ne!(Folder::with("spec.yaml", &text).run("check spec.yaml").code, 0, "{text}");
    }
}

#[test]
fn a_missing_non_rolling_item_is_a_warning_and_no_pass() {
    for (start, end) in
        [("drive:", "bolts:"), ("  - {ring: outer", "lubrication"), ("  exercise", "seals"), ("seals:", "separators")]
    {
        let spec = assess(&splice(COMPLETE, start, end, ""));
        assert!(spec["verdict"] == "incomplete" && !blocks(&spec), "{start}");
    }
}

#[test]
fn no_dimension_may_be_zero_negative_or_not_a_number() {
    for (key, value, unit) in [
        ("pitch_diameter", "1450", "mm"),
        ("element_diameter", "45", "mm"),
        ("roller_length", "40", "mm"),
        ("case_depth", "5.5", "mm"),
        ("contact_angle", "45", "deg"),
        ("core_hardness", "270", "HB"),
        ("surface_hardness", "58", "HRC"),
        ("elements_per_row", "44", ""),
    ] {
        for bad in ["0", "-0", &format!("-{value}"), "NaN", ".nan", "inf", ".inf", "1e999", "1e-300", "1e14", ""] {
            let text = edit(COMPLETE, format!("{key}: {value} {unit}").trim_end(), &format!("{key}: {bad} {unit}"));
            assert!(blocks(&assess(&text)), "{key}: {bad}");
        }
    }
}

#[test]
fn a_duty_cycle_must_hold_a_loaded_case_that_moves() {
    let unloaded = "  duty_cycle: [{time: 100 %, speed: 1 rpm, radial: 0 N, axial: 0 N, moment: 0 Nm}]\n";
    let idle = [
        edit(COMPLETE, "0.3 rpm", "0 rpm"),
        edit(COMPLETE, "0.3 rpm", "5 opm, oscillation_angle: 0 deg"),
        edit(COMPLETE, "time: ", "time: 0.0"),
    ];
    for text in idle.into_iter().chain(
        ["  duty_cycle: []\n", "  duty_cycle:\n", unloaded]
            .map(|cycle| splice(COMPLETE, "  duty_cycle", "  limit", cycle)),
    ) {
        assert!(blocks(&assess(&text)), "{text}");
    }
}

#[test]
fn a_negative_load_counts_by_its_size() {
    assert_same_facts(
        &assess(&edit(&edit(COMPLETE, "axial: ", "axial: -"), "moment: ", "moment: -")),
        &assess(COMPLETE),
    );
}

#[test]
fn mixed_motion_is_prorated_and_has_no_equivalent_life() {
    let spec =
        assess(&COMPLETE.replacen("0.3 rpm", "4 opm, oscillation_angle: 2 deg", 1).replacen("0.3 rpm", "0 rpm", 1));
    assert!(spec["facts"]["life"].get("basic").is_none() && spec["facts"]["life"].get("equivalent").is_none());
    // By hand: the first case oscillates below the critical angle, the second stands, and the third turns.
    let (rating, gain) = (fact(&spec, "rating.dynamic"), 90f64.powf(2.0 / 9.0) * 44f64.powf(0.028));
    let hours = |rating: f64, radial: f64, moment: f64, speed: f64| {
        (rating / (750.0 * radial + 225e3 + 2e6 * moment / 1450.0)).powf(10.0 / 3.0) * 1e6 / (60.0 * speed)
    };
    let damage = 0.5 / hours(rating * gain, 35.0, 120.0, 4.0) + 0.15 / hours(rating, 40.0, 290.0, 0.3);
    assert_close(fact(&spec, "life.adjusted"), 0.1 * 0.85 / damage, 1e-9);
}

#[test]
fn time_shares_over_the_whole_are_an_error_and_under_it_a_warning() {
    for (share, severity) in [("time: 60 %", "error"), ("time: 40 %", "warning")] {
        assert_eq!(rules_with(&assess(&edit(COMPLETE, "time: 50 %", share)), "fail", severity), ["duty/time-shares"]);
    }
}

#[test]
fn the_distribution_can_decide_the_verdict() {
    let spec = assess(&format!("{PITCH}method: {{loads: distribution}}\n"));
    assert_eq!(rules_with(&spec, "fail", "error"), ["life/rating"]);
    for (deciding, solved) in [
        ("life.adjusted", "distribution.life"),
        ("capacity.safety_factor", "distribution.safety_factor"),
        ("limit.0.element_load", "distribution.limit.0.element_load"),
    ] {
        assert_eq!(fact(&spec, deciding), fact(&spec, solved));
    }
}

#[test]
fn a_load_within_the_rounding_of_the_clearance_does_no_damage() {
    let life_with = |radial: &str| {
        let loads = format!("radial: {radial}, axial: 0 N, moment: 0 Nm");
        let text = edit(&edit(COMPLETE, "0.05 mm", "0.5 mm"), "radial: 35 kN, axial: 225 kN, moment: 120 kNm", &loads);
        fact(&assess(&format!("{text}method: {{loads: distribution}}\n")), "life.adjusted")
    };
    assert_close(life_with("1e-20 N"), life_with("1 N"), 1e-9);
}

#[test]
fn a_distribution_that_does_not_converge_is_unchecked() {
    // Rollers at nearly a right angle cannot carry a radial load.
    let text = edit(COMPLETE, "contact_angle: 45", "contact_angle: 89.9999");
    let spec = assess(&format!("{text}method: {{loads: distribution}}\n"));
    assert_eq!(check(&spec, "life/rating")["message"], "not checked, because the load distribution does not converge");
    assert!(blocks(&spec));
}

#[test]
fn every_default_is_listed() {
    let spec = assess(&splice(&without_line(COMPLETE, "profile"), "requirements", "drive", ""));
    for default in [
        "profile is not stated",
        "requirements.life",
        "requirements.reliability",
        "requirements.static_safety_factor",
        "bearing.rows",
    ] {
        assert!(spec["assumptions"].to_string().contains(default), "{default}");
    }
}

#[test]
fn the_profile_flag_replaces_the_specs_and_says_so() {
    let spec = &run("check specs/complete.yaml --profile dg03-2000 --format json").json()["specs"][0];
    assert_eq!((&spec["profile"], fact(spec, "life.lubrication_factor")), (&"dg03-2000".into(), 1.0));
    assert!(spec["assumptions"][0].as_str().unwrap().contains("although the spec names dg03-2009"));
}

#[test]
fn a_folder_skips_other_yaml_and_no_broken_spec() {
    let folder = Folder::with("b/good.yaml", COMPLETE)
        .and(".gitlab-ci.yml", "slewcheck:\n  script: [slewcheck check]\n")
        .and("chart.yaml", "a: [b\n")
        .and("package.json", "{}")
        .and("empty.yml", "");
    folder.run("check").expect(0, "Checked 1 spec: 1 pass. Skipped 4 files that are not specs.");
    folder.run("check chart.yaml").expect(2, "not valid YAML");
    folder.write(".gitignore", "*.yaml\n");
    for broken in [
        edit(COMPLETE, "{name: light", "{{name: light"),
        edit(COMPLETE, "slewcheck: 1", ""),
        edit(COMPLETE, "slewcheck: 1", "slewcheck:1"),
    ] {
        folder.write("a.YML", broken);
        folder.run("check . --format concise").expect(2, "1 pass and 1 invalid");
    }
    Folder::new().run("check").expect(2, "no spec was found");
}

#[test]
fn results_do_not_depend_on_the_number_of_threads() {
    let folder = Folder::new();
    (0..150).for_each(|number| folder.write(&format!("{number}.yaml"), edit(PITCH, "37.00", &format!("37.{number}0"))));
    let output =
        |threads| Run::of(command(&folder.path(""), "check --format json").env("RAYON_NUM_THREADS", threads)).out;
    assert!(output("1") == output("7"));
}
