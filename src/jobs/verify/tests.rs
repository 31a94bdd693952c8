//! Reports of 0.2.0, changed as another release would have written them or as someone might edit them.

use serde_json::Value;

use super::figures::split;
use super::{Verification, verify};
use crate::output::report::{self, Embedded};

const TENDER: &str = include_str!("../../../tests/stored/0.2.0/reports/tender.html");

/// Verifies `report` after `change` was made to its data, and so to its page.
fn changed(report: &str, change: impl Fn(&mut Embedded)) -> Verification {
    let mut embedded: Embedded = serde_json::from_str(report::split(report).unwrap().1).unwrap();
    change(&mut embedded);
    let page = report::draw(embedded.format, &embedded.content).unwrap();
    verify(report::with_data(&page, &serde_json::to_string(&embedded).unwrap()).as_bytes()).unwrap()
}

fn replace(value: &mut Value, old: &str, new: &str) {
    assert!(value.to_string().contains(old), "{old}");
    *value = serde_json::from_str(&value.to_string().replace(old, new)).unwrap();
}

fn scale(value: &mut Value, factor: f64) {
    *value = (value.as_f64().unwrap() * factor).into();
}

#[test]
fn figures_are_read_with_their_signs_groups_and_exponents() {
    let (figures, words) = split("DLC 1-2: -9.1 %, 175,200 h and 2e-7, +3");
    assert_eq!(figures.iter().map(|it| it.number).collect::<Vec<_>>(), [1.0, 2.0, -9.1, 175_200.0, 2e-7, 3.0]);
    assert_eq!(words, "DLC #-#: # %, # h and #, #");
}

#[test]
fn what_a_later_release_rewords_or_adds_is_told_and_no_difference() {
    let verification = changed(TENDER, |report| {
        for part in [&mut report.content, &mut report.results] {
            replace(part, "the core yields", "the core gives way");
            replace(part, "fretting/limit-stress", "fretting/former-rule");
        }
        replace(&mut report.content, "Pitch diameter", "Diameter of the raceway");
        report.content["specs"][1]["sections"][1]["steps"].as_array_mut().unwrap().pop();
        report.results[1]["facts"].as_object_mut().unwrap().remove("core");
    });
    assert_eq!(verification.differences, [""; 0]);
    assert!(verification.notes.iter().any(|note| note.contains("the core gives way")));
    assert!(verification.notes.iter().any(|note| note.contains("also find") && note.contains("limit-stress")));
}

#[test]
fn another_name_of_an_offer_is_told_in_words() {
    let verification = changed(TENDER, |report| report.results[1]["name"] = "Offer Z".into());
    let differences = verification.differences;
    assert!(differences.iter().any(|it| it.contains("the offer's name is `Offer Z` in the report")), "{differences:?}");
}

#[test]
fn figures_agree_within_a_thousandth() {
    let with_life_times = |factor: f64| {
        let verification = changed(TENDER, |report| {
            scale(&mut report.results[1]["facts"]["life"]["adjusted"], factor);
            report.content["specs"][1]["sections"] = Value::Array(Vec::new());
        });
        (verification.is_intact, verification.agrees)
    };
    assert_eq!([1.0009, 1.0011].map(with_life_times), [(true, true), (true, false)]);
}

#[test]
fn a_step_that_today_is_left_off_is_no_difference_but_a_changed_one_is() {
    let agrees_with = |title: &str, key: &str| {
        let verification = changed(TENDER, |report| {
            let sections = report.content["specs"][1]["sections"].as_array_mut().unwrap();
            let mut repeat = sections[1].clone();
            repeat["title"] = format!("{}{title}", repeat["title"].as_str().unwrap()).into();
            repeat["steps"][1][key] = format!("1{}", repeat["steps"][1][key].as_str().unwrap()).into();
            sections.push(repeat);
        });
        verification.agrees
    };
    assert!(agrees_with(", with the other end of a range", "source") && agrees_with("", "source"));
    assert!(!agrees_with("", "numbers") && !agrees_with("", "result"));
}

#[test]
fn an_edit_of_both_the_page_and_its_content_shows_in_the_report_alone() {
    for (part, old, new) in [
        ("/specs/1/verdict", "fail", "pass"),
        ("/specs/1/reason", "1 error", "every rule that applies is met"),
        ("/specs/1/about", "dg03-2009", "dg03-2000"),
        ("/specs/1/criteria", "384 MPa", "383 MPa"),
        ("/specs/1/criteria", "≤ 352", "≥ 352"),
        ("/specs/1/criteria", "\"fail\"", "\"pass\""),
        ("/specs/1/findings", "384 MPa", "354 MPa"),
        ("/specs/1/findings", "0.138 in", "0.128 in"),
        ("/specs/1/assumptions", "175,200 h", "275,200 h"),
        ("/specs/1/checks", "\"fail\"", "\"pass\""),
        ("/specs/1/plots", ", fail", ", approved"),
        ("/specs/1/plots", "</svg>", "</svg><style>td{color:white}</style>"),
        ("/comparison", "\"fail\"", "\"pass\""),
        ("/comparison", "-9.1 %, case and core", "+9.1 %, case and core"),
        ("/comparison", "312,000 h", "412,000 h"),
    ] {
        let verification = changed(TENDER, |report| replace(report.content.pointer_mut(part).unwrap(), old, new));
        assert!(!verification.is_intact, "{new} in {part}");
    }
    assert!(!changed(TENDER, |report| report.content["specs"][1]["findings"] = Value::Null).is_intact);
}

#[test]
fn an_edit_of_what_the_results_do_not_hold_shows_in_todays_calculation() {
    for (old, new) in [
        ("0.125 in", "0.225 in"),
        ("\"0.125 in\"", "\"7 mm\""),
        ("\"690 kg\"", "\"590 kg\""),
        ("\"four-point-ball\"", "\"cross-roller\""),
        ("3,084,000 h", "4,084,000 h"),
        ("-9.1 %, case and core", "+9.9 %, bolts"),
    ] {
        assert!(!changed(TENDER, |report| replace(&mut report.content, old, new)).agrees, "{new}");
    }
}

#[test]
fn the_other_edition_may_not_hide_the_failure_of_a_rule_that_the_report_knows() {
    let verification = changed(TENDER, |report| {
        let edition = &mut report.content["specs"][1]["edition"];
        assert_eq!(edition[1][2], "fail");
        (edition[1][2], edition[2][2]) = ("pass".into(), "none".into());
    });
    assert!(verification.differences.iter().any(|it| it.contains("Verdict in both editions")));
}

#[test]
fn a_report_of_this_version_is_todays_to_the_letter_and_will_verify_in_the_next() {
    let files = crate::input::Memory::from_iter([("spec.yaml", include_str!("../../../specs/yaw-cross-roller.yaml"))]);
    let settings = crate::engine::Settings::new(std::sync::Arc::new(files), jiff::civil::Date::MIN);
    let report = crate::jobs::report::Draft::new(&settings, &["spec.yaml".into()], None).unwrap().write().unwrap().html;
    let reworded = changed(&report, |report| {
        replace(&mut report.content, "the core yields", "the core holds");
        replace(&mut report.results, "the core yields", "the core holds");
    });
    assert!(!reworded.agrees && reworded.lines("").last().unwrap().contains("edited"));
    // Any other version is compared as an earlier release's is.
    let earlier = changed(&report, |report| report.version = "0.2.9".to_owned());
    assert!(earlier.agrees, "{:?}", earlier.differences);
    let with_new_checksum = changed(&report, |report| {
        report.version = "0.2.9".to_owned();
        report.content["specs"][0]["verdict"] = "pass".into();
    });
    assert!(!with_new_checksum.agrees);
}
