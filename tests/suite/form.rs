//! The form that suppliers fill in, and a filled one as an offer.

mod remarks;

use std::io::{Cursor, Read, Write};

use calamine::{Reader, Xlsx};
use serde_json::Value;

use crate::support::*;
use crate::tender::{OFFER_A, OFFER_B, TEMPLATE, checked, tender};

type Rows = Vec<Vec<String>>;

const VALUE: usize = 1;
const UNIT: usize = 2;
const DEMAND: usize = 3;
const REMARK: usize = 4;
const MEANING: usize = 5;
const KEY: usize = 6;

fn sheet(workbook: &[u8], index: usize) -> Rows {
    let range = Xlsx::new(Cursor::new(workbook)).unwrap().worksheet_range_at(index).unwrap().unwrap();
    range.rows().map(|row| row.iter().map(ToString::to_string).collect()).collect()
}

pub fn blank_form(folder: &Folder, flags: &str) -> Vec<u8> {
    folder.run(&format!("form template.yaml --output form.xlsx {flags}")).expect(0, "Wrote form.xlsx");
    let form = std::fs::read(folder.path("form.xlsx")).unwrap();
    std::fs::remove_file(folder.path("form.xlsx")).unwrap();
    form
}

fn row<'a>(rows: &'a mut Rows, key: &str) -> &'a mut Vec<String> {
    rows.iter_mut().find(|row| row.get(KEY).is_some_and(|it| it == key)).unwrap_or_else(|| panic!("no row for {key}"))
}

/// The rows of `form` with the values of `offer`, each unit in its own cell.
fn answers(form: &[u8], offer: &str) -> Rows {
    let offer: Value = serde_yaml::from_str(offer).unwrap();
    let text = |value: &Value| value.as_str().map_or_else(|| value.to_string(), str::to_owned);
    let mut rows = sheet(form, 0);
    for row in rows.iter_mut().filter(|row| !row[KEY].is_empty()) {
        row[VALUE] = match offer.pointer(&format!("/{}", row[KEY].replace('.', "/"))) {
            None => continue,
            Some(Value::Bool(truth)) => if *truth { "yes" } else { "no" }.to_owned(),
            Some(Value::Array(items)) => items.iter().map(text).collect::<Vec<_>>().join(", "),
            Some(value) => text(value),
        };
        if let Some((number, unit)) = row[VALUE].clone().rsplit_once(' ').filter(|_| !row[UNIT].is_empty()) {
            (row[VALUE], row[UNIT]) = (number.to_owned(), unit.to_owned());
        }
    }
    rows
}

/// `form` itself with the values of `offer` typed in.
pub fn filled(form: &[u8], offer: &str) -> Vec<u8> {
    let (mut archive, rows) = (zip::ZipArchive::new(Cursor::new(form)).unwrap(), answers(form, offer));
    let mut copy = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..archive.len() {
        let (mut part, mut xml) = (archive.by_index(index).unwrap(), String::new());
        part.read_to_string(&mut xml).unwrap();
        let name = part.name().unwrap().to_string();
        let typed = (1..).zip(&rows).filter(|(_, row)| name.ends_with("sheet1.xml") && !row[KEY].is_empty());
        for (cell, text) in
            typed.flat_map(|(at, row)| [(format!("B{at}"), &row[VALUE]), (format!("C{at}"), &row[UNIT])])
        {
            let start = xml.find(&format!("<c r=\"{cell}\"")).unwrap();
            let end = start + 1 + xml[start + 1..].find("<c ").unwrap();
            let style = xml[start..end].split('"').nth(3).unwrap().to_owned();
            let text = quick_xml::escape::escape(text.as_str());
            if !text.is_empty() {
                xml.replace_range(
                    start..end,
                    &format!("<c r=\"{cell}\" s=\"{style}\" t=\"inlineStr\"><is><t>{text}</t></is></c>"),
                );
            }
        }
        copy.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        copy.write_all(xml.as_bytes()).unwrap();
    }
    copy.finish().unwrap().into_inner()
}

/// As another program would save them: numbers as numbers, and truth values as such.
fn saved(rows: &Rows) -> Vec<u8> {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let sheet = workbook.add_worksheet();
    for (row, cells) in (0..).zip(rows) {
        for (column, text) in (0..).zip(cells) {
            match text.parse::<f64>() {
                Ok(number) => sheet.write_number(row, column, number),
                Err(_) if text == "yes" => sheet.write_boolean(row, column, true),
                Err(_) => sheet.write_string(row, column, text),
            }
            .unwrap();
        }
    }
    workbook.save_to_buffer().unwrap()
}

/// The tender with offer A's form, after `change`.
fn changed(change: impl Fn(&mut Rows)) -> Folder {
    let folder = tender();
    let mut rows = answers(&blank_form(&folder, ""), OFFER_A);
    change(&mut rows);
    folder.and("offer.xlsx", saved(&rows))
}

fn as_yaml(offer: &str) -> Value {
    checked(&tender().and("offer.yaml", offer), "offer.yaml")
}

fn added(label: &str, value: &str, key: &str) -> Vec<String> {
    [label, value, "", "", "", "", key].map(str::to_owned).to_vec()
}

#[test]
fn a_form_asks_for_the_suppliers_keys_with_their_demands_and_shows_the_buyers_terms() {
    let folder = tender().and_copy("examples/company-rules");
    let form = blank_form(&folder, "--rules examples/company-rules");
    let mut rows = sheet(&form, 0);
    assert_eq!(
        row(&mut rows, "bearing.pitch_diameter")[..=DEMAND],
        ["Pitch diameter *", "", "mm", "1550 mm to 1650 mm"]
    );
    assert_eq!(row(&mut rows, "name")[DEMAND], "");
    assert_eq!(row(&mut rows, "bolts.1.ring")[VALUE], "outer");
    assert_eq!(
        row(&mut rows, "custom.coating_thickness")[UNIT..KEY],
        ["", "", "", "The corrosion protection of the outer surfaces."]
    );
    for absent in ["loads", "drive", "requirements", "lubrication.exercise", "bearing.bore", "paired", "extends"] {
        assert!(rows.iter().all(|row| !row[KEY].starts_with(absent)), "{absent}");
    }
    let terms = sheet(&form, 1).concat().join("|");
    for words in ["Life|20 years (175,200 h)", "rated wind|60|260|290|30|0.25", "50-year gust|160|260|2400"] {
        assert!(terms.contains(words), "{terms}");
    }
    let mut xml = String::new();
    let mut archive = zip::ZipArchive::new(Cursor::new(&form)).unwrap();
    archive.by_name("xl/worksheets/sheet1.xml").unwrap().read_to_string(&mut xml).unwrap();
    for list in
        ["\"cross-roller,four-point-ball\"", "\"HRC,HV\"", "\"yes,no\"", "\"2.2,3.1,3.2\"", "\"mm,µm,cm,m,in,ft\""]
    {
        assert!(xml.contains(list), "{list}");
    }
    assert_eq!(blank_form(&folder, "--rules examples/company-rules"), form);
}

#[test]
fn a_form_with_offer_bs_values_gives_offer_bs_facts_and_points_at_the_cell() {
    let folder = tender();
    let form = blank_form(&folder, "");
    let depth = sheet(&form, 0).iter().position(|row| row[KEY] == "heat_treatment.case_depth").unwrap() + 1;
    for workbook in [filled(&form, OFFER_B), saved(&answers(&form, OFFER_B))] {
        folder.write("offer.xlsx", &workbook);
        folder.write("in/offer.xlsx", &workbook);
        for arguments in ["offer.xlsx", "in --tender template.yaml"] {
            let offer = checked(&folder, arguments);
            assert_same_facts(&offer, &as_yaml(OFFER_B));
            assert_eq!((&offer["name"], &offer["supplier"]), (&"Offer B".into(), &"Sample Slewing Rings".into()));
            assert_eq!(check(&offer, "case-core/yield")["location"]["cell"], format!("B{depth}"));
        }
        for format in ["human", "concise"] {
            folder.run(&format!("check offer.xlsx --format {format}")).expect(1, &format!("cell B{depth}"));
        }
    }
}

#[test]
fn a_form_takes_the_starter_offer_of_every_type() {
    for name in ["four-point-ball", "cross-roller", "three-row-roller", "tapered-roller", "cylindrical-roller"] {
        let folder = Folder::new();
        folder.run(&format!("init template.yaml --template --type {name}")).expect(0, name);
        folder.run("init offer.yaml --tender template.yaml").expect(0, name);
        let offer = edit(&folder.read("offer.yaml"), "supplier:\n", "");
        folder.write("offer.xlsx", filled(&blank_form(&folder, ""), &offer));
        assert_same_facts(&checked(&folder, "offer.xlsx"), &checked(&folder, "offer.yaml"));
    }
}

#[test]
fn compare_and_report_take_forms_and_the_report_recomputes() {
    let folder = changed(|_| {}).and("b.yaml", OFFER_B);
    folder.run("compare .").expect(1, "Example Bearings");
    for flag in ["", "--tender template.yaml"] {
        folder.run(&format!("report offer.xlsx {flag} --output report.html")).expect(0, "offer.xlsx: pass");
        folder.run("verify report.html --against .").expect(0, "offer.xlsx: pass");
    }
}

#[test]
fn a_form_is_judged_on_the_buyers_tender_and_says_if_it_answers_another_revision() {
    let folder = changed(|_| {});
    folder.write("template.yaml", edit(&format!("# Reworded.\n{TEMPLATE}"), "2400 kNm", "2.4 MNm"));
    folder.run("check offer.xlsx --strict").expect(0, "Verdict: pass");
    folder.write("template.yaml", edit(TEMPLATE, "2400 kNm", "4400 kNm"));
    folder.run("check offer.xlsx").expect(1, "from another revision of the tender");
    assert_eq!(fact(&checked(&folder, "offer.xlsx"), "limit.0.moment"), 4400e3);
    folder.run("query offer.xlsx").expect(1, "another revision of our tender");
    folder.write("easy.yaml", TEMPLATE);
    folder.run("check offer.xlsx").expect(2, "name it with --tender");
}

#[test]
fn rows_and_columns_may_be_moved_and_added() {
    let folder = changed(|rows| {
        let header = rows.iter().position(|row| row[KEY] == "Key").unwrap();
        rows[header + 1..].reverse();
        rows.insert(20, added("Delivery time", "12 weeks", ""));
        rows.insert(30, added("Colour", "grey", "our own key"));
        rows.insert(40, Vec::new());
        rows.insert(0, added("Example Bearings", "Sales", ""));
        let twice = row(rows, "bearing.rows").clone();
        rows.push(twice);
        row(rows, "bearing.groove_conformity")[VALUE] = "n/a".to_owned();
        rows.iter_mut().filter(|row| !row.is_empty()).for_each(|row| row.swap(VALUE, DEMAND));
    });
    assert_same_facts(&checked(&folder, "."), &as_yaml(OFFER_A));
    folder.run("check offer.xlsx").expect(0, "\"Delivery time | 12 weeks\" (cell A22)");
}

#[test]
fn a_value_is_read_with_its_own_unit_or_the_one_beside_it() {
    let folder = changed(|rows| {
        row(rows, "bearing.pitch_diameter")[VALUE] = "1.6 m".to_owned();
        row(rows, "heat_treatment.core_hardness")[VALUE] = "min. 270".to_owned();
        row(rows, "heat_treatment.case_depth")[VALUE] = "5,5".to_owned();
        row(rows, "bearing.elements_per_row")[UNIT] = "pcs".to_owned();
        row(rows, "claims.dynamic_rating")[VALUE..=UNIT].clone_from_slice(&["1.8".to_owned(), "MN".to_owned()]);
    });
    assert_same_facts(&checked(&folder, "."), &as_yaml(OFFER_A));
    let folder = changed(|rows| row(rows, "heat_treatment.core_hardness")[VALUE] = "Rm 900".to_owned());
    assert_eq!(checked(&folder, ".")["verdict"], "invalid");
    let folder = changed(|rows| row(rows, "bolts.0.preload")[VALUE] = "170.125".to_owned());
    assert_eq!(checked(&folder, ".")["verdict"], "pass");
}

#[test]
fn what_has_no_single_reading_is_refused_at_its_cell() {
    for (extra, words) in [
        (added("", "46 mm", "bearing.element_diameter"), "values that differ"),
        (added("", "2", "bearing.rowz"), "did you mean `rows`"),
        (added("", "2", "baering.rows"), "did you mean `bearing`"),
        (added("", "2", "bearing"), "values that differ"),
        (added("", "600", "claims.static_rating"), "has no unit"),
        (added("", "easy.yaml", "method.proven_by.file"), "only the buyer"),
        (added("", "easy.yaml", "extends"), "a form extends nothing"),
    ] {
        let offer = checked(&changed(|rows| rows.push(extra.clone())), ".");
        assert_refused(&offer, offer["problems"][0]["location"]["line"].as_u64().unwrap(), words);
        assert!(offer["problems"][0]["location"]["cell"].is_string());
    }
    let folder = changed(|rows| row(rows, "heat_treatment.case_depth")[VALUE] = "ample".to_owned());
    let query = folder.run("query offer.xlsx").expect(2, "You wrote \"ample\"").out;
    assert!(query.contains("**Cell B") && !query.contains(".xlsx"), "{query}");
}

#[test]
fn a_row_with_one_of_the_buyers_keys_changes_nothing_and_fails() {
    let offer = checked(&changed(|rows| rows.push(added("", "1 h", "requirements.life"))), ".");
    assert_eq!(rules_with(&offer, "fail", "error"), ["tender/terms"]);
    assert_eq!(fact(&offer, "required.life"), 175_200.0);
}

#[test]
fn a_blank_or_damaged_form_is_named_and_other_workbooks_are_left_alone() {
    let folder = changed(|_| {}).and("prices.xlsx", saved(&vec![added("Key", "Value", "")]));
    folder.run("check . --strict").expect(0, "1 pass and 1 template");
    folder.run("check prices.xlsx").expect(2, "nothing is filled in");
    let form = blank_form(&folder, "");
    let folder = folder.and("blank.xlsx", &form).and("cut.xlsx", &form[..2000]);
    folder
        .run("check .")
        .expect(0, "blank.xlsx is a form with nothing filled in")
        .expect(0, "cut.xlsx cannot be opened");
    folder.run("check blank.xlsx").expect(2, "nothing is filled in");
    folder.run("form template.yaml --output offer.xlsx").expect(2, "has been filled in");
    folder.run("form template.yaml --output blank.xlsx").expect(0, "Wrote");
}

#[test]
fn a_tenders_text_is_never_a_formula() {
    let folder =
        tender().and("template.yaml", edit(&edit(TEMPLATE, "Yaw bearing for", "=1+1 &P"), "50-year gust", "=A1"));
    let form = blank_form(&folder, "");
    let mut workbook = Xlsx::new(Cursor::new(&form)).unwrap();
    for name in workbook.sheet_names() {
        assert!(workbook.worksheet_formula(&name).unwrap().is_empty());
    }
    assert!(sheet(&form, 1).concat().contains(&"=A1".to_owned()));
}

#[test]
#[ignore = "needs LibreOffice"]
fn a_form_survives_libreoffice() {
    let folder = tender();
    folder.write("b.xlsx", filled(&blank_form(&folder, ""), OFFER_B));
    let profile = format!("-env:UserInstallation=file://{}", folder.path(".profile").display());
    for format in ["xlsx", "ods", "xls"] {
        let mut office = std::process::Command::new("soffice");
        office.args([&profile, "--headless", "--convert-to", format, "--outdir", format, "b.xlsx"]);
        assert!(office.current_dir(folder.path(".")).output().unwrap().status.success());
        let offer = checked(&folder, &format!("{format} --tender template.yaml"));
        assert_same_facts(&offer, &as_yaml(OFFER_B));
        assert!(!offer.to_string().contains("revision"), "{offer}");
    }
}

#[test]
fn a_stored_form_opens_whole_and_still_answers_its_tender() {
    for stored in ["tests/stored/form-format-1", "tests/stored/form-format-2"] {
        let offer = checked(&Folder::new().and_copy(stored), stored);
        assert_close(fact(&offer, "core.required_case_depth"), 0.138 * 25.4, 0.01);
        assert_eq!(rules_with(&offer, "fail", "error")[0], "case-core/yield");
        assert!(!offer.to_string().contains("revision") && !offer.to_string().contains("unread-text"), "{offer}");
    }
}

#[test]
fn the_marked_rows_are_those_that_a_verdict_needs() {
    for name in ["four-point-ball", "cross-roller", "three-row-roller", "tapered-roller", "cylindrical-roller"] {
        let folder = Folder::new();
        folder.run(&format!("init template.yaml --template --type {name}")).expect(0, name);
        folder.run("init offer.yaml --tender template.yaml").expect(0, name);
        let mut rows = answers(&blank_form(&folder, ""), &edit(&folder.read("offer.yaml"), "supplier:\n", ""));
        let is_optional = |row: &Vec<String>| !row[0].ends_with('*') && !["", "Key"].contains(&&*row[KEY]);
        rows.iter_mut().filter(|row| is_optional(row) && row[0] != "Ring").for_each(|row| row[VALUE].clear());
        folder.write("offer.xlsx", saved(&rows));
        let offer = checked(&folder, "offer.xlsx");
        assert!(offer["verdict"] == "pass" && !offer.to_string().contains("unread-text"), "{name}: {offer}");
    }
    let mut rows = sheet(&blank_form(&tender(), ""), 0);
    for (key, is_marked) in [("heat_treatment.case_depth", true), ("bearing.height", true), ("bearing.mass", false)] {
        assert_eq!(row(&mut rows, key)[0].ends_with('*'), is_marked, "{key}");
    }
}

#[test]
fn rows_that_a_tender_cannot_use_are_left_out() {
    let keys = |template: &str| {
        let rows = sheet(&blank_form(&tender().and("template.yaml", template), ""), 0);
        rows.iter().map(|row| row[KEY].clone()).collect::<Vec<_>>()
    };
    let narrow = edit(TEMPLATE, "demands:\n", "demands:\n  bearing.rows: 1\n  bolts.grade: [10.9]\n");
    let (all, few) = (keys(TEMPLATE), keys(&edit(&narrow, "drive:\n  torque: 40 kNm\n", "")));
    let left_out: Vec<&String> = all.iter().filter(|key| !few.contains(key)).collect();
    assert_eq!(
        left_out,
        ["bearing.row_spacing", "gear.greatest_force", "bolts.0.proof_stress", "bolts.1.proof_stress"]
    );
}

#[test]
fn a_form_takes_the_words_that_suppliers_use() {
    let folder = changed(|rows| {
        for (key, value) in [
            ("bolts.0.count", "64 pcs"),
            ("bolts.1.count", "64x"),
            ("seals.compatible_with_grease", "是"),
            ("separators.compatible_with_grease", "Ja"),
            ("lubrication.additives", "EP/AW"),
            ("lubrication.rated_for_oscillation", "✓"),
            ("separators.type", "Spacer"),
            ("heat_treatment.case_depth", "5.5 min."),
            ("gear.location", "none"),
            ("gear.module", "keine"),
            ("bearing.row_spacing", "--"),
            ("claims.element_loads.file", "on request"),
            ("claims.running_torque", "k.A."),
            ("bearing.groove_conformity", "0"),
            ("bearing.filling_slot", "no"),
        ] {
            row(rows, key)[VALUE] = value.to_owned();
        }
    });
    assert_same_facts(&checked(&folder, "."), &as_yaml(OFFER_A));
    assert_eq!(checked(&folder, ".")["verdict"], "pass");
    let folder = changed(|rows| row(rows, "bearing.groove_conformity")[VALUE] = "0.53".to_owned());
    folder.run("query offer.xlsx").expect(2, "of the data sheet: Groove conformity");
}

#[test]
fn three_rows_may_repeat_their_number_and_their_main_row() {
    let folder = Folder::new();
    folder.run("init template.yaml --template --type three-row-roller").expect(0, "Wrote");
    folder.run("init offer.yaml --tender template.yaml").expect(0, "Wrote");
    let mut rows = answers(&blank_form(&folder, ""), &edit(&folder.read("offer.yaml"), "supplier:\n", ""));
    row(&mut rows, "bearing.rows")[VALUE] = "3".to_owned();
    row(&mut rows, "bearing.pitch_diameter")[VALUE] = row(&mut rows, "bearing.main_row.pitch_diameter")[VALUE].clone();
    folder.write("offer.xlsx", saved(&rows));
    assert_same_facts(&checked(&folder, "offer.xlsx"), &checked(&folder, "offer.yaml"));
    row(&mut rows, "bearing.pitch_diameter")[VALUE] = "1234".to_owned();
    folder.write("offer.xlsx", saved(&rows));
    folder.run("check offer.xlsx").expect(2, "does not apply");
}

#[test]
fn a_form_without_a_type_is_asked_for_it_at_its_cell() {
    let folder = changed(|rows| row(rows, "bearing.type")[VALUE].clear());
    let query = folder.run("query offer.xlsx").expect(2, "Cell B13 of the data sheet: Bearing type").out;
    assert!(!query.contains("template") && !query.contains("You wrote"), "{query}");
}

#[test]
fn a_form_tells_nothing_of_the_proven_bearing() {
    let with = |file: &str, service: &str| {
        let template = format!("{TEMPLATE}method:\n  proven_by: {{file: {file}, service: {service}}}\n");
        let fleet = edit(OFFER_A, "extends: template.yaml", "extends: earlier.yaml");
        blank_form(&tender().and("template.yaml", template).and("earlier.yaml", TEMPLATE).and(file, fleet), "")
    };
    assert!(with("fleet.yaml", "17 years") == with("other.yaml", "23 years"));
}

#[test]
fn the_rings_and_the_flatness_are_asked_for_if_the_tender_speaks_of_them() {
    let keys = |template: &str| {
        let rows = sheet(&blank_form(&tender().and("template.yaml", template), ""), 0);
        rows.iter().map(|row| row[KEY].clone()).collect::<Vec<_>>()
    };
    let wider = edit(TEMPLATE, "demands:\n", "demands:\n  rings.impact_energy: min 27 J\n");
    let (usual, all) = (keys(TEMPLATE), keys(&edit(&wider, "mounting:\n", "mounting:\n  flatness: 0.2 mm\n")));
    let added: Vec<&String> = all.iter().filter(|key| !usual.contains(key)).collect();
    assert_eq!(added, ["rings.impact_energy", "rings.impact_temperature", "claims.permitted_flatness"]);
    for key in ["bearing.designation", "bolts.0.circle", "bolts.1.fitting_preload", "claims.moment_rating"] {
        assert!(usual.iter().any(|it| it == key), "{key}");
    }
}
