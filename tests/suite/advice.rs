//! Advice that can be followed: no element that nobody would build, and the buyer's choices where there is none.

use proptest::prelude::*;
use serde_json::Value;

use crate::support::*;

const THREE_ROWS: &str = include_str!("../../specs/three-row.yaml");
const NO_BEARING: &str = "no bearing of this type and pitch circle meets the life under";

/// In the spec's unit, from every check.
fn suggested_diameters(spec: &Value) -> Vec<f64> {
    let suggestions = checks(spec).iter().filter_map(|check| check["suggestions"].as_array()).flatten();
    let diameters = suggestions.filter_map(|it| {
        it["with"]["bearing.element_diameter"].as_str().or(it["with"]["bearing.main_row.element_diameter"].as_str())
    });
    diameters.map(|text| text.split(' ').next().unwrap().parse().unwrap()).collect()
}

fn help<'a>(spec: &'a Value, rule: &str) -> &'a str {
    check(spec, rule)["help"].as_str().unwrap()
}

fn requiring(hours: u32) -> String {
    edit(EIGHT_POINT, "87600 h", &format!("{hours} h"))
}

#[test]
fn a_life_out_of_reach_gives_the_buyer_a_line_for_each_choice() {
    let shown = run("check specs/pitch-eight-point.yaml").expect(1, NO_BEARING).out;
    let lines: Vec<&str> = shown.lines().map(str::trim).collect();
    for choice in [
        "choose a larger pitch circle or another type of bearing",
        "or judge by the other edition, with `profile: dg03-2000`",
        "or name a bearing that has served in your fleet, under `method.proven_by`",
    ] {
        assert!(lines.contains(&choice), "{choice}: {shown}");
    }
    let spec = assess(EIGHT_POINT);
    assert_eq!(fact(&spec, "out_of_reach.element_diameter"), 69.8);
    assert!(suggested_diameters(&spec).is_empty() && !help(&spec, "life/rating").contains("ask"));
}

#[test]
fn the_best_life_is_that_of_the_bearing_which_it_describes() {
    let best = assess(&edit(&edit(EIGHT_POINT, "34.9 mm", "69.8 mm"), "per_row: 156", "per_row: 81"));
    let weak = edit(&edit(EIGHT_POINT, "58 HRC", "54 HRC"), "  rows: 2\n", "  rows: 2\n  axial_clearance: -0.1 mm\n");
    for offer in [EIGHT_POINT, &weak] {
        assert_close(fact(&assess(offer), "out_of_reach.life"), fact(&best, "life.adjusted"), 1e-9);
    }
}

#[test]
fn a_query_asks_the_supplier_for_nothing_that_is_out_of_reach() {
    let letter = run("query specs/pitch-eight-point.yaml").expect(1, "**Fatigue life** (for your information)").out;
    assert!(letter.contains("We ask for no change on this point"), "{letter}");
    for words in ["element diameter of 103", "dynamic rating of", "fleet", "edition", "pitch circle"] {
        assert!(!letter.contains(words), "{words}: {letter}");
    }
    let folder = Folder::with("offer.yaml", requiring(10_000));
    folder.run("query offer.yaml").expect(1, "**Fatigue life** (must be resolved)").expect(1, "or an element diameter");
}

#[test]
fn a_choice_that_is_made_already_is_not_offered() {
    let heavy = edit(&requiring(900_000), "dg03-2009", "dg03-2000");
    let spec = assess(&edit(&heavy, "250 HB\n", "250 HB\n  case_depth: 5 mm\n"));
    let said = help(&spec, "life/rating");
    assert!(said.contains(NO_BEARING) && said.contains("fleet") && !said.contains("edition"), "{said}");

    let proven = format!("{EIGHT_POINT}method:\n  proven_by: {{file: fleet.yaml, service: 1 year}}\n");
    let folder = Folder::with("offer.yaml", edit(&proven, "87600 h", "175200 h")).and("fleet.yaml", EIGHT_POINT);
    let spec = folder.assess("offer.yaml");
    let said = help(&spec, "life/rating");
    assert!(said.contains(NO_BEARING) && said.contains("edition") && !said.contains("fleet"), "{said}");
}

#[test]
fn the_experience_of_a_fleet_brings_a_size_within_reach() {
    let proven = format!("{EIGHT_POINT}method:\n  proven_by: {{file: fleet.yaml, service: 5 years}}\n");
    let spec = Folder::with("offer.yaml", proven).and("fleet.yaml", EIGHT_POINT).assess("offer.yaml");
    assert!(matches!(suggested_diameters(&spec)[..], [diameter] if diameter < 69.8), "{}", spec["checks"]);
}

#[test]
fn no_size_is_suggested_past_the_tenders_demands() {
    let offer = requiring(10_000);
    let demanding = |demand: &str| assess(&format!("{offer}demands:\n  {demand}\n"));
    let [free] = suggested_diameters(&assess(&offer))[..] else { panic!("one size is suggested") };
    assert_eq!(suggested_diameters(&demanding(&format!("bearing.element_diameter: max {free} mm"))), [free]);
    for (demand, largest) in [
        ("bearing.element_diameter: max 40 mm", 40.0),
        ("bearing.element_diameter: [34.9 mm, 38 mm]", 38.0),
        ("bearing.height: max 80 mm", 40.0),
        ("bearing.outer_diameter: max 1942 mm", 42.0),
        ("bearing.inner_diameter: min 1859 mm", 41.0),
        ("bearing.elements_per_row: min 140", 40.5),
    ] {
        let spec = demanding(demand);
        assert!(suggested_diameters(&spec).is_empty(), "{demand}");
        assert_eq!(fact(&spec, "out_of_reach.element_diameter"), largest, "{demand}");
        assert!(help(&spec, "life/rating").contains("the most that the tender's demands allow"), "{demand}");
    }
}

#[test]
fn no_more_elements_are_suggested_than_the_tender_allows() {
    let offer = edit(&requiring(4_000), "per_row: 156", "per_row: 100");
    let spec = assess(&format!("{offer}demands:\n  bearing.elements_per_row: max 100\n"));
    assert_eq!(check(&spec, "life/rating")["suggestions"][1]["with"]["bearing.elements_per_row"], "100");
}

#[test]
fn three_rows_can_be_out_of_reach_too() {
    let spec = assess(&format!("{THREE_ROWS}demands:\n  bearing.element_diameter: max 52 mm\n"));
    assert!(suggested_diameters(&spec).is_empty() && help(&spec, "life/rating").contains(NO_BEARING));
    assert!(!suggested_diameters(&assess(THREE_ROWS)).is_empty());
}

#[test]
fn a_data_sheet_is_out_of_reach_only_if_the_best_usual_geometry_is() {
    let data_sheet = |text: &str| splice(text, "  elements_per_row", "heat_treatment", "");
    let rated = |text: &str| data_sheet(text) + "claims: {dynamic_rating: 1200 kN}\n";
    for (offer, rule) in [(&data_sheet as &dyn Fn(&str) -> String, "estimate/life"), (&rated, "rated/life")] {
        let hopeless = assess(&offer(&requiring(175_200)));
        assert!(help(&hopeless, rule).starts_with(NO_BEARING), "{}", help(&hopeless, rule));
        assert!(help(&assess(&offer(&requiring(20_000))), rule).starts_with("ask for"), "{rule}");
    }
}

#[test]
fn a_life_that_a_harder_raceway_could_reach_is_not_called_out_of_reach() {
    let spec = assess(&edit(&requiring(10_000), "58 HRC", "50 HRC"));
    assert!(suggested_diameters(&spec).is_empty());
    assert!(help(&spec, "life/rating").starts_with("ask for a dynamic rating"));
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn no_element_over_twice_the_offered_size_is_suggested(hours in 3_500..40_000u32, moment in 1_000..12_000u32) {
        let spec = assess(&edit(&requiring(hours), "1891.5 kNm", &format!("{moment} kNm")));
        let suggested = suggested_diameters(&spec);
        prop_assert!(suggested.iter().all(|diameter| *diameter <= 69.8));
        prop_assert!(suggested.is_empty() || !help(&spec, "life/rating").contains(NO_BEARING));
    }
}
