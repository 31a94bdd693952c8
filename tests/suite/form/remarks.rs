//! Whatever a supplier writes besides the values reaches the buyer.

use rust_xlsxwriter::{Format, Note, Shape, Workbook, Worksheet};
use serde_json::Value;

use super::*;

const UNREAD: &str = "inputs/unread-text";
const DEPTH: &str = "heat_treatment.case_depth";

fn messages(offer: &Value) -> Vec<&str> {
    let findings = checks(offer).iter().filter(|check| check["rule"] == UNREAD && check["status"] != "pass");
    findings.map(|check| check["message"].as_str().unwrap()).collect()
}

fn with_remarks(remarks: &[(&str, usize, &str)]) -> Folder {
    changed(|rows| remarks.iter().for_each(|(key, column, text)| row(rows, key)[*column] += text))
}

fn write_rows(sheet: &mut Worksheet, rows: &Rows) {
    sheet.write_row_matrix(0, 0, rows.clone()).unwrap();
}

/// It is given the form's rows, and the index of that of the case depth.
type Change = fn(&mut Workbook, &Rows, u32);

/// Offer A's form after `change`.
fn reworked(change: Change) -> Value {
    let folder = tender();
    let (rows, mut workbook) = (answers(&blank_form(&folder, ""), OFFER_A), Workbook::new());
    write_rows(workbook.add_worksheet(), &rows);
    change(&mut workbook, &rows, rows.iter().position(|row| row[KEY] == DEPTH).unwrap() as u32);
    checked(&folder.and("offer.xlsx", workbook.save_to_buffer().unwrap()), "offer.xlsx")
}

fn first(workbook: &mut Workbook) -> &mut Worksheet {
    workbook.worksheet_from_index(0).unwrap()
}

#[test]
fn a_form_without_remarks_has_none() {
    let folder = changed(|rows| {
        row(rows, DEPTH)[REMARK] = "-".to_owned();
        for label in ["Remarks", "Gear"] {
            rows.iter_mut().find(|row| row[0] == label).unwrap()[VALUE] = "none".to_owned();
        }
        rows.last_mut().unwrap()[VALUE] = "Sales".to_owned();
    });
    folder.run("check offer.xlsx --strict").expect(0, "Name and signature | Sales");
}

#[test]
fn a_second_value_that_would_fail_leaves_the_offer_incomplete() {
    for (column, text) in [
        (REMARK, "only 3.0 mm can be guaranteed"),
        (REMARK, "5,5 mm nominal, garantiert nur 3,0mm"),
        (REMARK, "只能保证3.0mm以上"),
        (REMARK, "3-4"),
        (DEMAND, "3.0 mm"),
        (MEANING, " We can do 3 mm."),
    ] {
        let offer = checked(&with_remarks(&[(DEPTH, column, text)]), "offer.xlsx");
        assert_eq!(offer["verdict"], "incomplete", "{text}");
        assert!(matches!(messages(&offer)[..], [only] if only.contains("with 3 mm, ")), "{:?}", messages(&offer));
    }
    for (key, text) in
        [("bolts.0.size", "M12"), ("seals.compatible_with_grease", "no"), ("bearing.type", "four-point-ball")]
    {
        assert_eq!(checked(&with_remarks(&[(key, REMARK, text)]), "offer.xlsx")["verdict"], "incomplete", "{text}");
    }
}

#[test]
fn a_remark_that_names_a_row_may_hold_its_second_value() {
    for (text, verdict) in [
        ("Case depth: only 3.0 mm can be guaranteed", "incomplete"),
        ("Delivery in 12 weeks; we reach 3 mm of case depth", "incomplete"),
        ("Surface hardness from HRC 45", "incomplete"),
        ("Case depth: see note 3; the chamfer is 3 mm", "pass"),
    ] {
        let folder = changed(|rows| rows.iter_mut().find(|row| row[0] == "Remarks").unwrap()[VALUE] = text.to_owned());
        assert_eq!(checked(&folder, "offer.xlsx")["verdict"], verdict, "{text}");
    }
}

#[test]
fn a_choice_may_name_its_part_and_a_mass_may_be_rough() {
    let with = |key: &str, text: &str| checked(&changed(|rows| row(rows, key)[VALUE] = text.to_owned()), "offer.xlsx");
    for (key, text) in [
        ("seals.type", "Integral seals"),
        ("seals.compatible_with_grease", "OK"),
        ("bearing.mass", "ca. 690 kg"),
        ("bearing.mass", "approx. 690"),
    ] {
        assert_eq!(with(key, text)["verdict"], "pass", "{text}");
    }
    assert_eq!(with(DEPTH, "approx. 5.5")["verdict"], "invalid");
    assert!(with(DEPTH, "up to 5.5")["problems"].to_string().contains("only an upper bound"));
}

#[test]
fn a_better_second_value_does_not_make_up_for_a_worse_one() {
    let remarks = [("heat_treatment.core_hardness", REMARK, "usually 450 HB"), (DEPTH, REMARK, "3 mm")];
    assert_eq!(checked(&with_remarks(&remarks), "offer.xlsx")["verdict"], "incomplete");
}

#[test]
fn other_remarks_are_warnings_that_a_waiver_settles() {
    for (key, text) in [
        (DEPTH, "typically 6.5 mm"),
        (DEPTH, "after grinding, see note 3"),
        ("bearing.pitch_diameter", "see drawing 1234"),
        (DEPTH, "to DIN 50190, at 50 HRC"),
        ("bearing.pitch_diameter", "±0.5 mm, see drawing 47110815"),
        ("bearing.mass", "subject to final design"),
    ] {
        let folder = with_remarks(&[(key, REMARK, text)]);
        folder.run("check offer.xlsx --strict").expect(1, text).expect(1, "Verdict: pass");
    }
    let waiver = format!(
        "waivers:\n  - {{rule: {UNREAD}, reason: Withdrawn by letter, approved_by: A. Buyer, expires: 2999-01-01}}\n"
    );
    let folder = with_remarks(&[(DEPTH, REMARK, "3 mm")]).and(".slewcheck.yaml", waiver);
    folder.run("check offer.xlsx --strict").expect(0, "Verdict: pass");
}

#[test]
fn remarks_are_found_wherever_they_stand() {
    const TEXT: &str = "All values are preliminary";
    let changes: [Change; 9] = [
        |book, _, depth| drop(first(book).insert_note(depth, 1, &Note::new(TEXT))),
        |book, _, _| drop(first(book).insert_shape(0, 8, &Shape::textbox().set_text(TEXT))),
        |book, _, _| drop(first(book).write(0, 8, TEXT)),
        |book, _, depth| drop(first(book).write(depth, 9, TEXT)),
        |book, rows, _| drop(first(book).write(rows.len() as u32 + 2, 0, TEXT)),
        |book, _, _| drop(book.add_worksheet().write(3, 3, TEXT)),
        |book, _, _| drop(book.add_worksheet().set_name("Loads and requirements").unwrap().write(3, 8, TEXT)),
        |book, _, depth| drop(first(book).write(depth, 0, format!("Case depth ({TEXT})"))),
        |book, rows, at| drop(first(book).write(at, 5, format!("{} {TEXT}.", rows[at as usize][MEANING]))),
    ];
    for (index, change) in changes.into_iter().enumerate() {
        let offer = reworked(change);
        assert!(matches!(messages(&offer)[..], [only] if only.contains(TEXT)), "{index}: {:?}", messages(&offer));
    }
}

#[test]
fn a_value_that_is_hidden_or_struck_out_is_refused_and_so_is_a_second_form() {
    let changes: [(Change, &str); 4] = [
        (|book, _, depth| drop(first(book).set_row_hidden(depth)), "this value is hidden"),
        (|book, _, _| drop(first(book).set_column_hidden(1)), "this value is hidden"),
        (
            |book, _, at| drop(first(book).write_with_format(at, 1, 5.5, &Format::new().set_font_strikethrough())),
            "struck out",
        ),
        (|book, rows, _| write_rows(book.add_worksheet(), rows), "save each offer as a workbook of its own"),
    ];
    for (change, words) in changes {
        let offer = reworked(change);
        assert!(
            offer["verdict"] == "invalid" && offer["problems"].to_string().contains(words),
            "{}",
            offer["problems"]
        );
    }
}

#[test]
fn a_query_asks_about_each_remark_and_not_about_the_buyers_own_notes() {
    let folder = with_remarks(&[(DEPTH, REMARK, "only 3.0 mm"), ("bearing.mass", REMARK, "about")]);
    folder.write("loads.csv", folder.read("loads.csv") + "Draft only\n");
    let query = folder.run("query offer.xlsx").out;
    for words in ["You remark \"only 3.0 mm\" (cell E", "You offer a case depth of 5.5 mm", "You remark \"about\""] {
        assert!(query.contains(words), "{query}");
    }
    assert!(!query.contains("Draft") && !query.contains("waiver"), "{query}");
}

#[test]
fn the_text_around_a_suppliers_table_is_a_remark() {
    let folder = changed(|rows| row(rows, "claims.load_curve.file")[VALUE] = "curve.csv".to_owned());
    let curve = "axial [kN],moment [kNm]\n0,5000\n9000,0";
    folder.write("curve.csv", curve);
    let plain = checked(&folder, "offer.xlsx");
    folder.write("curve.csv", format!("Series 12\n{curve},extrapolated\n12.9 bolts only\n2026-02-01\n"));
    let offer = checked(&folder, "offer.xlsx");
    assert_eq!((&offer["verdict"], &offer["facts"]), (&plain["verdict"], &plain["facts"]));
    assert!(offer["assumptions"].to_string().contains("Series 12"), "{}", offer["assumptions"]);
    let quotes = ["\"extrapolated\" (line 4)", "\"12.9 bolts only\" (line 5)", "\"2026-02-01\" (line 6)"];
    assert_eq!(messages(&offer), quotes.map(|quote| format!("the supplier remarks: {quote}")));
}

#[test]
fn a_demand_that_is_written_over_is_a_remark() {
    let folder = changed(|rows| row(rows, "bearing.height")[DEMAND] = "we offer 150 mm".to_owned());
    assert_eq!(checked(&folder, "offer.xlsx")["verdict"], "incomplete");
    let fixed = "bearing: {pitch_diameter: 1600 mm}\nheat_treatment: {surface_hardness: 58-62 HRC}\n\
                 bolts: [{ring: inner, count: 64}]\ndemands:\n  bolts.grade: [10.9, 12.9]\n  custom.price: max 20000\n";
    let folder = tender().and("template.yaml", edit(TEMPLATE, "demands:\n", fixed));
    folder.write("offer.xlsx", saved(&answers(&blank_form(&folder, ""), OFFER_A)));
    let offer = checked(&folder, "offer.xlsx");
    assert_eq!((&offer["verdict"], messages(&offer)), (&"incomplete".into(), vec![]), "{}", offer["problems"]);
}

#[test]
fn a_comparison_quotes_each_remark() {
    let folder = with_remarks(&[(DEPTH, REMARK, "=typical")]).and("b.yaml", OFFER_B);
    for format in ["human", "markdown", "csv"] {
        let run = folder.run(&format!("compare . --format {format}")).expect(1, "1, see the notes");
        run.expect(1, "offer.xlsx remarks on the case depth: ").expect(1, "=typical");
    }
}
