//! What a tender demands of an offer's values.

use serde_json::Value;

use crate::support::*;

fn under(demands: &str, spec: &str) -> Value {
    assess(&format!("demands: {{{demands}}}\n{spec}"))
}

fn status(demands: &str, spec: &str) -> String {
    check(&under(demands, spec), "tender/demands")["status"].as_str().unwrap().to_owned()
}

#[test]
fn ranges_bounds_and_choices_hold_for_any_key() {
    let spec = format!("{COMPLETE}custom: {{price: 9000, coating: 0.2 mm, origin: EU}}\n");
    for (met, missed) in [
        ("bearing.pitch_diameter: 1.4-1.45 m", "bearing.pitch_diameter: 1550-1650 mm"),
        ("bearing.pitch_diameter: max 58 in", "bearing.pitch_diameter: max 57 in"),
        ("bearing.pitch_diameter: 1440 ± 10 mm", "bearing.pitch_diameter: 1451 mm"),
        ("bearing: {element_diameter: [40 mm, 45 mm]}", "bearing: {element_diameter: [40 mm, 50 mm]}"),
        ("heat_treatment.core_hardness: min 260 HB", "heat_treatment.core_hardness: min 280 HB"),
        ("heat_treatment.surface_hardness: min 600 HV", "heat_treatment.surface_hardness: min 700 HV"),
        ("bearing.type: [cross-roller]", "bearing.type: four-point-ball"),
        ("seals.material: [nbr, FKM]", "seals.material: FKM"),
        ("seals.compatible_with_grease: yes", "seals.compatible_with_grease: no"),
        ("lubrication.additives: [anti-wear]", "lubrication.additives: [anti-wear, graphite]"),
        ("bolts.grade: [10.9, 12.9]", "bolts.grade: 12.9"),
        ("bolts.outer.count: 60", "bolts.1.count: min 61"),
        ("custom.price: max 10000", "custom.price: max 8000"),
        ("custom.coating: min 150 µm", "custom.coating: min 0.1 kN"),
        ("custom.origin: [EU, UK]", "custom.origin: US"),
    ] {
        assert_eq!([status(met, &spec), status(missed, &spec)], ["pass", "fail"], "{met}");
        assert_eq!(under(missed, &spec)["verdict"], "fail");
    }
}

#[test]
fn a_demand_compares_meaning_and_not_wording() {
    for (demand, old, new, expected) in [
        ("bolts.size: min M20", "M24", "M24", "pass"),
        ("bolts.size: M20 or larger", "M24", "M24", "pass"),
        ("bolts.size: M30 or larger", "M24", "M24", "fail"),
        ("bolts.size: min M30", "M24", "M24", "fail"),
        ("bolts.size: M20 to M30", "M24", "M24", "pass"),
        ("bolts.size: M24x3", "M24", "M24", "pass"),
        ("bolts.size: M24x2", "M24", "M24", "fail"),
        ("bolts.grade: min 8.8", "M24", "M24", "pass"),
        ("bolts.grade: min 12.9", "M24", "M24", "fail"),
        ("lubrication.additives: [anti-wear, extreme pressure]", "anti-wear, extreme-pressure", "AW, EP", "pass"),
        ("heat_treatment.surface_hardness: min 58 HRC", "58 HRC", "653 HV", "pass"),
        ("heat_treatment.surface_hardness: min 58 HRC", "58 HRC", "650 HV", "fail"),
        ("heat_treatment.surface_hardness: 653 HV", "58 HRC", "58 HRC", "pass"),
        ("seals.material: NBR", "NBR", "nitrile rubber", "pass"),
        ("seals.material: NBR", "NBR", "NBR or similar", "unchecked"),
    ] {
        assert!(COMPLETE.contains(old));
        assert_eq!(status(demand, &COMPLETE.replace(old, new)), expected, "{demand} against {new}");
    }
}

#[test]
fn demands_on_the_rings_compare_meaning_too() {
    for (key, demand, met, missed) in [
        ("material", "42CrMo4", "1.7225", "C45"),
        ("impact_energy", "min 27 J", "KV ≥ 27 J", "25 J"),
        ("impact_temperature", "max -20 °C", "-4 °F", "+20 °C"),
        ("ultrasonic_class", "min 3", "EN 10228-3 class 4", "2"),
        ("corrosion_protection", "min C4", "ISO 12944 C5-M", "C3"),
        ("certificate", "EN 10204 3.1", "3.1", "2.2"),
        ("soft_zone_marked", "yes", "true", "no"),
    ] {
        let with = |value| status(&format!("rings.{key}: {demand}"), &format!("{COMPLETE}rings: {{{key}: {value}}}\n"));
        assert_eq!([with(met), with(missed)], ["pass", "fail"], "{key}");
    }
}

#[test]
fn a_demand_on_the_conformity_holds_for_each_groove() {
    let balls = include_str!("../../rules/starters/four-point-ball.yaml");
    let each = edit(balls, "groove_conformity: 0.53", "inner_groove_conformity: 0.52\n  outer_groove_conformity: 0.53");
    assert_eq!(status("bearing.groove_conformity: max 53 %", &each), "pass");
    assert_eq!(status("bearing.groove_conformity: max 0.525", &each), "fail");
    assert_eq!(status("bearing.inner_groove_conformity: max 0.525", balls), "fail");
}

#[test]
fn a_demanded_value_with_three_decimals_may_mean_thousands() {
    let verdict =
        |demand, old, new: &str| under(demand, &edit(COMPLETE, old, &format!("{new}{old}")))["verdict"].clone();
    let with_mass = |demand, mass| verdict(demand, "pitch_diameter", &format!("mass: {mass}\n  "));
    assert_eq!(with_mass("bearing.mass: max 2000 kg", "2.415 kg"), "incomplete");
    assert_eq!(with_mass("bearing.mass: max 3000 kg", "2.400 kg"), "pass");
    assert_eq!(with_mass("bearing.mass: max 2000 kg", "1.400 t"), "pass");
    let with_price = |demand, price| verdict(demand, "seals:", &format!("custom: {{price: {price}}}\n"));
    assert_eq!(with_price("custom.price: max 20000", "25.000"), "incomplete");
    assert_eq!(with_price("custom.price: max 20000 EUR", "25.000 EUR"), "incomplete");
    assert_eq!(with_price("custom.price: max 20000 EUR", "19 000 €"), "pass");
    assert_eq!(with_price("custom.price: max 20000 EUR", "19000 USD"), "incomplete");
}

#[test]
fn an_unanswered_demand_exits_with_one() {
    let spec = format!("demands: {{bearing.outer_diameter: max 2500 mm}}\n{COMPLETE}");
    Folder::with("offer.yaml", spec).run("check offer.yaml").expect(1, "incomplete");
}

#[test]
fn both_ends_of_an_offered_range_count() {
    let demand = "heat_treatment.surface_hardness: 56-61 HRC";
    for (offered, expected) in [("58-61", "pass"), ("58-62", "fail"), ("55-60", "fail"), ("min 58", "unchecked")] {
        assert_eq!(status(demand, &edit(COMPLETE, "58 HRC", &format!("{offered} HRC"))), expected, "{offered}");
    }
}

#[test]
fn a_demanded_value_that_is_not_stated_is_unchecked_unless_the_type_has_none() {
    let spec = under("bearing.mass: max 800 kg", COMPLETE);
    assert_eq!(
        (&spec["verdict"], &check(&spec, "tender/demands")["status"]),
        (&"incomplete".into(), &"unchecked".into())
    );
    assert_eq!(under("bearing.groove_conformity: max 0.53", COMPLETE)["verdict"], "pass");
    let one_ring = splice(COMPLETE, "  - {ring: outer", "\nlubrication:", "");
    assert_eq!(status("bolts.grade: 10.9", &one_ring), "unchecked");
    assert_eq!(under("bolts.grade: 10.9", &one_ring)["verdict"], "incomplete");
}

#[test]
fn no_type_escapes_a_demand_on_the_size_of_a_row() {
    let three_rows = include_str!("../../rules/starters/three-row-roller.yaml");
    assert_eq!(status("bearing.pitch_diameter: 1550-1650 mm", three_rows), "fail");
    assert_eq!(status("bearing.pitch_diameter: 4.6-4.8 m", three_rows), "pass");
    assert_eq!(status("bearing.main_row.pitch_diameter: 4.6-4.8 m", COMPLETE), "fail");
}

#[test]
fn a_demand_that_makes_no_sense_is_refused() {
    for (demand, words) in [
        ("bearing.hieght: max 1 m", "did you mean `bearing.height`"),
        ("bearing.height: max 100", "has no unit"),
        ("bearing.height: 120-100 mm", "from high to low"),
        ("bearing.height: ", "demands nothing"),
        ("bearing.type: []", "demands nothing"),
        ("bearing.type: [crossed-roller]", "did you mean `cross-roller`"),
        ("bearing: 3", "is a section"),
        ("requirements.life: min 20 years", "not the supplier's"),
        ("claims.dynamic_rating: min 1.500 kN", "1.500"),
        ("heat_treatment.surface_hardness: 600-9000 HV", "cannot be converted"),
    ] {
        assert_refused(&under(demand, COMPLETE), 1, words);
    }
}

#[test]
fn a_large_bearing_cannot_claim_a_small_envelope() {
    let large = edit(&edit(COMPLETE, "1450 mm", "4000 mm\n  outer_diameter: 1700 mm"), "row: 44", "row: 120");
    let spec = under("bearing.outer_diameter: max 1800 mm", &large);
    assert_eq!(rules_with(&spec, "fail", "error").last().unwrap(), "geometry/envelope");
}

#[test]
fn a_tender_may_fix_a_rings_holes_and_leave_the_preload_open() {
    let template = "slewcheck: 1\ntemplate: true\nbolts: [{ring: outer, count: 60, size: M24}]\n";
    let offer = edit(COMPLETE, "outer, count: 60, size: M24", "outer") + "extends: holes.yaml\n";
    let folder = Folder::with("holes.yaml", template).and("offer.yaml", offer);
    assert_same_facts(&folder.assess("offer.yaml"), &assess(COMPLETE));
    folder.write("offer.yaml", edit(&folder.read("offer.yaml"), "ring: outer", "ring: outer, count: 90"));
    assert_eq!(folder.assess("offer.yaml")["verdict"], "invalid");
}
