//! Thousands that look like decimals, and safety factors that may be still to apply.

use serde_json::Value;

use super::writers::{sheet, xlsx};
use super::{CLEAN, limit_spec, with_limit_table, with_table};
use crate::support::*;

const THOUSANDS: &str = "loads/thousands";

#[track_caller]
pub fn assert_open(spec: &Value, rule: &str, words: &str) {
    let open = checks(spec).iter().find(|check| check["rule"] == rule && check["status"] == "unchecked");
    let check = open.unwrap_or_else(|| panic!("{}", check(spec, rule)));
    assert_eq!(spec["verdict"], "incomplete", "{check}");
    assert!(check["message"].as_str().unwrap().contains(words), "{check}");
}

#[track_caller]
pub fn assert_passes(spec: &Value, assumed: &str) {
    assert!(spec["verdict"] == "pass" && spec["assumptions"].to_string().contains(assumed), "{}", spec["assumptions"]);
}

fn with_second_limit(loads: &str) -> Value {
    assess(&edit(COMPLETE, "2200 kNm}", &format!("2200 kNm}}\n    - {{{loads}}}")))
}

#[test]
fn thousands_that_would_fail_leave_a_spec_incomplete() {
    for loads in [
        "Fr: 190 kN, Fa: 225 kN, M: 4.125 kNm",
        "Fr: 190 kN, Fa: 225 kN, M: -4.125 kNm",
        "Fr: 190 kN, Fa: 225 kN, M: 3-4.125 kNm",
        "Fr: 190 kN, Fa: 225.125 kN, M: 4.125 kNm",
        "Fr: 190 kN, Fa: 225 kN, Mx: 4.125 kNm, My: 0 kNm",
        "Fr: 190 kN, Fa: 225 kN, Mx: 30 kNm, My: 4.125 kNm",
        "name: dlc13.out, Fr: 190.5 kN, Fa: 225 kN, M: 4.125 kNm",
    ] {
        assert_open(&with_second_limit(loads), THOUSANDS, "taken as 4.125 kNm; as 4125 kNm");
    }
    assert_open(&assess(&edit(COMPLETE, "245 kNm", "1.200 kNm")), THOUSANDS, "as 1200 kNm");
    assert_open(&assess(&edit(COMPLETE, "87600 h", "876.001 h")), THOUSANDS, "as 876001 h");
}

#[test]
fn thousands_that_are_absurd_or_harmless_are_assumptions() {
    assert_passes(&with_second_limit("Fr: 190 kN, Fa: 225 kN, M: 1.125 kNm"), "the verdict is the same");
    assert_passes(&with_second_limit("Fr: 190 kN, Fa: 225 kN, M: 412.125 kNm"), "would be under 0.2");
    assert_passes(&with_second_limit("Fr: 190 kN, Fa: 225 kN, M: 4.1250 kNm"), "");
    assert_passes(&assess(&edit(COMPLETE, "170 kN", "170.125 kN")), "");
    let from_duty = "name: 'greatest radial load, a.outb at 3 s', Fr: 135.251 kN, Fa: 225 kN, M: 4.125 kNm";
    assert_passes(&with_second_limit(from_duty), "");
}

#[test]
fn a_tables_thousands_are_settled_likewise() {
    let table = |rows: &str| format!("Fr [kN],Fa [kN],M [kNm]\n{rows}\n");
    let workbook = |rows: &str| {
        let folder = Folder::with("spec.yaml", limit_spec("{file: a.xlsx}"));
        folder.and("a.xlsx", xlsx(&sheet(&table(rows)))).assess("spec.yaml")
    };
    assert_open(&with_table("loads.csv", CLEAN.replace("245", "4.500")), THOUSANDS, "as 4500 kNm");
    assert_open(&with_limit_table("Fr [kN];Fa [kN];M [kNm]\n150,5;225;2200\n1;1;4,125\n"), THOUSANDS, "as 4125 kNm");
    assert_open(&workbook("150,225,950\n190,225,4.125"), THOUSANDS, "as 4125 kNm");
    let many = "1,1,1.001\n".repeat(30) + "150,225,2200\n1,1,4.125";
    assert_open(&with_limit_table(&table(&many)), THOUSANDS, "23 loads with three decimals");
    assert_passes(&workbook("150,225,2200.125\n190,225,4.125"), "");
    assert_passes(&with_limit_table(&table("150.000,225.000,2200.000\n190.000,225.000,4.125")), "");
    let hours = "Hours,n [rpm],Fr [kN],Fa [kN],M [kNm]\n950,0.3,35,225,120\n1.250,0.3,55,225,900\n";
    assert_refused(&with_table("loads.csv", hours), 3, "may be decimals or thousands");
}

#[test]
fn unstated_safety_factors_count_if_they_would_change_the_verdict() {
    let with = |moment: u32| with_limit_table(&format!("Fr [kN],Fa [kN],M [kNm],PSF\n150,225,{moment},1.35\n"));
    assert_open(&with(2200), "loads/safety-factors", "with them applied");
    assert_passes(&with(1200), "with them applied, the verdict is the same");
    let both = with_limit_table("Fr [kN],Fa [kN],M [kNm],PSF\n150,225,1200,1.35\n150,225,2.200,1.35\n");
    assert_open(&both, THOUSANDS, "as 2200 kNm");
}

#[test]
fn a_grade_in_a_bolts_size_is_its_grade() {
    for size in ["M24-10.9", "M24x3x180 – 10,9", "Ｍ２４ (10.9)"] {
        let spec = assess(&edit(COMPLETE, "size: M24, grade: 10.9", &format!("size: '{size}'")));
        assert_same_facts(&spec, &assess(COMPLETE));
    }
    assert_refused(&assess(&edit(COMPLETE, "size: M24", "size: M24-8.8")), 42, "names the grade 8.8");
}
