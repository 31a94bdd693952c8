//! Specs as people type and save them give the clean file's facts, or a refusal with the cause and the line.

use crate::support::*;

fn utf_16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn every_encoding_and_line_end_gives_the_same_facts_and_places() {
    let text = edit(&edit(YAW, "45 deg", "45°  # Größe ±"), "name: limit,", "name: Böe äöü,");
    let clean = assess(&text);
    let marked = format!("\u{feff}{text}");
    let files = [
        marked.clone().into_bytes(),
        utf_16(&marked, u16::to_le_bytes),
        utf_16(&marked, u16::to_be_bytes),
        utf_16(&text, u16::to_le_bytes),
        encoding_rs::WINDOWS_1252.encode(&text).0.into_owned(),
        text.replace('\n', "\r\n").into_bytes(),
        text.replace('\n', "\r").into_bytes(),
        text.replace(' ', "\u{a0}").into_bytes(),
    ];
    for bytes in files {
        let spec = Folder::with("spec.yaml", bytes).assess("spec.yaml");
        assert_same_facts(&spec, &assess(YAW));
        let found = check(&spec, "case-core/yield");
        assert_eq!(
            (&found["location"]["line"], &found["location"]["column"], &found["load_case"]),
            (&19.into(), &15.into(), &"Böe äöü".into())
        );
        assert_eq!(found["message"], check(&clean, "case-core/yield")["message"]);
    }
}

#[test]
fn columns_count_characters() {
    let spec = assess(&edit(COMPLETE, "light wind, time: 50 %", "微風 é𝛼, time: 50 kN"));
    assert_eq!(spec["problems"][0]["location"], serde_json::json!({"file": "spec.yaml", "line": 27, "column": 27}));
}

#[test]
fn quantities_as_typed_give_the_clean_facts() {
    #[rustfmt::skip]
    let forms = [
        (COMPLETE, "45 deg", "45°"), (COMPLETE, "1450 mm", "1450mm"), (COMPLETE, "1450 mm", "1\u{202f}450\u{2009}mm"), (YAW, "1.75 in", "1.75\""),
        (COMPLETE, "kNm", "kN·m"), (COMPLETE, "kNm", "kN-m"), (COMPLETE, "2200 kNm", "2.2 MNm"), (COMPLETE, "2200 kNm", "2.2e6 Nm"),
        (YAW, "in-lbf", "in-lbs"), (YAW, "1578000 in-lbf", "131500 ft-lbf"), (YAW, "50800 lbf", "50.8 kip"),
        (COMPLETE, "58 HRC", "HRC 58"), (COMPLETE, "58 HRC", "58 HRC min"), (COMPLETE, "58 HRC", "58-62 HRC"),
        (YAW, "250 HB", "250 BHN"), (YAW, "250 HB", "250 HBW"), (YAW, "250 HB", "250..300 HB"),
        (COMPLETE, "87600 h", "10 years"), (COMPLETE, "rpm", "r/min"), (COMPLETE, "5.5 mm", "5,5 mm"), (COMPLETE, "5.5 mm", "6 ± 0.5 mm"),
        (COMPLETE, "axial: 225", "axial: −225"), (PITCH, "1921365 in-lbf", "'1,921,365 in-lbf'"), (EIGHT_POINT, "34.9 mm", "34,9 mm"),
        (EIGHT_POINT, "0.53", "0,53"), (COMPLETE, "true", "Yes"), (COMPLETE, "tubular-tower", "Tubular tower"), (COMPLETE, "M24", "M24x3"),
        (COMPLETE, "# An invented", "---\n# An invented"), (COMPLETE, "elements_per_row: 44", "elements_per_row: '44'"),
        (COMPLETE, "radial: 35 kN, axial: 225 kN, moment: 120 kNm", "Fx: 21 kN, FY: -28 kN, fz: -225 kN, Mx: 72 kNm, My: 96 kNm, Mz: 5 kNm"),
        (COMPLETE, "radial: 35 kN, axial: 225 kN, moment: 120 kNm", "Fr: 35 kN, Fa: 225 kN, Mxy: 120 kNm"),
    ];
    for (clean, old, new) in forms {
        assert_same_facts(&assess(&edit(clean, old, new)), &assess(clean));
    }
    let with_shear = |shear: &str| assess(&format!("{COMPLETE}method: {{yield_shear: {shear}}}\n"));
    assert_same_facts(&with_shear("50 ksi"), &with_shear("344.737865 N/mm²"));
}

#[test]
fn an_interpretation_is_shown() {
    let spec = assess(&edit(&edit(COMPLETE, "87600 h", "20 years"), "58 HRC", "58-62 HRC"));
    let assumptions = spec["assumptions"].to_string();
    assert!(
        assumptions.contains("`20 years` is taken as 175,200 h")
            && assumptions.contains("taken as 58 HRC to 62 HRC; the facts are for 58 HRC"),
        "{assumptions}"
    );
}

#[test]
fn a_point_that_may_group_thousands_is_shown() {
    let doubtful = edit(COMPLETE, "245 kNm", "1.200 kNm");
    let padded = assess(&edit(&doubtful, "1450 mm", "1450.000 mm"));
    assert!(padded["assumptions"].to_string().contains("`1.200 kNm` is taken as 1.2 kNm"));
    assert_same_facts(&assess(&edit(COMPLETE, "2200 kNm", "2.200 MNm")), &assess(COMPLETE));
}

#[test]
fn a_demand_or_promise_may_be_written_as_a_bound() {
    let with = |life: &str, torque: &str| assess(&format!("{COMPLETE}claims: {{life: {life}, torque: {torque}}}\n"));
    let bounded = with("min. 900000 h", "max 1 kNm");
    assert_eq!(check(&bounded, "claims/life")["status"], "fail");
    assert_same_facts(&bounded, &with("900000 h", "1 kNm"));
}

#[test]
fn anchors_and_merge_keys_work() {
    let text = splice(
        &edit(COMPLETE, "- {ring: inner", "- &bolts {ring: inner"),
        "- {ring: outer",
        "\n",
        "- {<<: *bolts, ring: outer}",
    );
    assert_same_facts(&assess(&text), &assess(COMPLETE));
}

#[test]
fn json_is_a_spec() {
    let json = serde_json::json!({
        "slewcheck": 1, "name": "Lager 🌀", "profile": "timken-1984", "application": "shaft", "requirements": {"life": "10000 h"},
        "bearing": {"type": "tapered-roller", "rows": 2, "pitch_diameter": "100 mm", "element_diameter": "12 mm", "roller_length": "18 mm", "elements_per_row": 22, "contact_angle": "15°"},
        "loads": {
            "duty_cycle": [
                {"time": "80 %", "speed": "500 rpm", "radial": "20 kN", "axial": "3 kN"},
                {"time": "20 %", "speed": "300 rpm", "radial": "24 kN", "axial": "14 kN"},
            ],
            "limit": [{"radial": "60 kN", "axial": "20 kN"}],
        },
    });
    let escaped = json.to_string().replace('🌀', "\\ud83c\\udf00").replace('°', "\\u00b0");
    for text in [json.to_string(), format!("{json:#}"), format!("{json:#}").replace("  ", "\t"), escaped] {
        assert_same_facts(&assess(&text), &assess(TAPERED));
        assert_eq!(assess(&text)["name"], "Lager 🌀");
    }
}

#[test]
fn what_is_unclear_is_refused_with_its_cause_and_line() {
    #[rustfmt::skip]
    let refusals = [
        ("1450 mm", "1450", 10, "has no unit"),
        ("1450 mm", "1450 kN", 10, "is a force, and a length is needed"),
        ("1450 mm", "1,450 mm", 10, "either 1.45 or 1450"),
        ("  roller_length", "  element_diameter: 50 mm\n  roller_length", 12, "duplicate key `element_diameter`: it is also on line 11"),
        ("  roller_length", "\troller_length", 12, "indented with a tab"),
        ("  type: cross", "\ttype: cross", 9, "indented with a tab"),
        ("drive:", "---\ndrive:", 39, "a second document"),
        ("radial: 35 kN", "radial: 3,003 lbf", 27, "splits this number into `3` and a key `003 lbf`"),
        ("moment: 120 kNm", "moment: 1,000,000 Nm", 27, "inside braces a comma ends the value"),
        ("time: 50 %", "time: 49,5 %", 27, "inside braces a comma ends the value"),
        ("drive:", "gear: {module: 10-12 mm}\ndrive:", 38, "neither end"),
        ("5.5 mm", "5.5 mm max", 20, "only an upper bound"),
        ("radial: 35 kN", "Fx: 35 kN", 27, "`Fx` needs `Fy`"),
        ("radial: 35 kN", "radial: 35 kN, Fr: 20 kN", 27, "another name for `radial`"),
        ("radial: 35 kN", "radial: 35 kN, Fx: 30 kN, Fy: 40 kN", 27, "from Fx and Fy it would be 50 kN"),
        ("50 %, speed: 0.3 rpm", "50 %, speed: 0.3 opm", 27, "needs an `oscillation_angle`"),
        ("50 %, speed: 0.3 rpm", "50 %, speed: 0.3 rpm, oscillation_angle: 2 deg", 27, "this speed is one of rotation"),
        ("ring: outer", "ring: inner", 43, "listed twice"),
        ("slewcheck: 1", "slewcheck: 2", 2, "upgrade slewcheck"),
        ("dg03-2009", "dg03-2008", 5, "did you mean `dg03-2009` or `dg03-2000`?"),
    ];
    for (old, new, line, words) in refusals {
        assert_refused(&assess(&edit(COMPLETE, old, new)), line, words);
    }
}

#[test]
fn a_point_among_decimal_commas_is_ambiguous() {
    let text = edit(&edit(&edit(COMPLETE, "0.3 rpm", "'0,3 rpm'"), "5.5 mm", "5,5 mm"), "2200 kNm", "2.200 kNm");
    let text = text.replace("0.05", "0,05").replace("1.5", "1,5").replace("1.4", "'1,4'");
    assert_refused(&assess(&text), 31, "either 2.2 or 2200");
}

#[test]
fn all_of_a_files_problems_come_at_once() {
    let edits = [
        ("pitch_diameter", "pitch_diamter"),
        ("45 mm", "45 mmm"),
        ("44", "44.5"),
        ("tubular-tower", "tubular"),
        ("drive:\n  torque", "torque"),
        ("size: M24, grade: 10.9, preload: 170 kN, tightening_factor: 1.4}\n\n", "grade: 9.9}\n\n"),
        ("ring: inner, ", ""),
        (", moment: 245 kNm", ""),
        ("[anti-wear, extreme-pressure]", "none"),
    ];
    let text = edits.into_iter().fold(COMPLETE.to_owned(), |text, (old, new)| edit(&text, old, new));
    snapshot("invalid_spec", &Folder::with("spec.yaml", text).run("check spec.yaml missing.yaml").transcript());
}
