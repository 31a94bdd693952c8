//! Tables of offers: how they are read, compared, and kept apart.

use rust_xlsxwriter::{Note, Workbook};
use serde_json::Value;

use crate::support::*;

const TENDER: &str = include_str!("../../examples/catalogue/tender.yaml");
const RINGS: &str = include_str!("../../examples/catalogue/rings.csv");

fn folder(name: &str, table: impl AsRef<[u8]>) -> Folder {
    Folder::with("tender.yaml", TENDER).and(name, table)
}

fn checked(folder: &Folder, path: &str) -> Value {
    folder.run(&format!("check {path} --tender tender.yaml --format json")).json()
}

fn specs(output: &Value) -> &[Value] {
    output["specs"].as_array().unwrap()
}

fn cells() -> Vec<Vec<String>> {
    RINGS.lines().map(|line| line.split(',').map(str::to_owned).collect()).collect()
}

fn turned(rows: &[Vec<String>]) -> Vec<Vec<String>> {
    (0..rows[0].len()).map(|column| rows.iter().map(|row| row[column].clone()).collect()).collect()
}

fn as_text(rows: &[Vec<String>], delimiter: &str) -> String {
    rows.iter().map(|row| row.join(delimiter) + "\n").collect()
}

/// The table starts at B3, and the cell C4 has a comment.
fn as_workbook(rows: &[Vec<String>]) -> Vec<u8> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    for (row, cells) in (2..).zip(rows) {
        for (column, cell) in (1..).zip(cells) {
            match cell.parse::<f64>() {
                Ok(number) => sheet.write_number(row, column, number).unwrap(),
                Err(_) => sheet.write_string(row, column, cell).unwrap(),
            };
        }
    }
    sheet.insert_note(3, 2, &Note::new("ex works").add_author_prefix(false)).unwrap();
    workbook.save_to_buffer().unwrap()
}

#[test]
fn a_row_gives_what_its_yaml_gives() {
    let yaml = "slewcheck: 1\nbearing: {type: cross-roller, pitch_diameter: 1200 mm, element_diameter: 20 mm}\n\
                claims: {dynamic_rating: 520 kN, static_rating: 2900 kN}\n\
                bolts: [{ring: outer, count: 40, size: M16}]\n";
    let table = "name,bearing.type,bearing.pitch_diameter [m],Roller diameter,Ca [kN],C0a [MN],bolts.outer.count,Outer bolt size\n\
                 A,Cross roller,1.2,20 mm,520,2.9,40,M16\n";
    let folder = folder("bids.csv", table).and("offer.yaml", yaml);
    assert_same_facts(&checked(&folder, "bids.csv")["specs"][0], &checked(&folder, "offer.yaml")["specs"][0]);
}

#[test]
fn every_layout_gives_the_same_offers() {
    let expected = checked(&folder("rings.csv", RINGS), "rings.csv");
    let split =
        |heading: &String| heading.split_once(" [").map(|(name, unit)| [name.to_owned(), unit.replace(']', "")]);
    let parts = |part: usize| {
        cells()[0].iter().map(|it| split(it).unwrap_or([it.clone(), String::new()])[part].clone()).collect()
    };
    let with_units: Vec<Vec<String>> = [parts(0), parts(1)].into_iter().chain(cells().split_off(1)).collect();
    let (header, _) = RINGS.split_once('\n').unwrap();
    for (name, table) in [
        ("columns.csv", as_text(&turned(&cells()), ";").into_bytes()),
        ("units.tsv", as_text(&with_units, "\t").into_bytes()),
        (
            "pages.csv",
            format!("Catalogue 7\n\n{}", edit(RINGS, "KX 16", &format!("Cross rollers\n{header}\nKX 16"))).into_bytes(),
        ),
        ("unnamed.csv", edit(RINGS, "Name,", "Part,").into_bytes()),
        ("rows.xlsx", as_workbook(&cells())),
        ("columns.xlsx", as_workbook(&turned(&with_units))),
    ] {
        let folder = folder(name, table);
        // Named, and found in a folder.
        for path in [name, "."] {
            let output = checked(&folder, path);
            let offers: Vec<&Value> = specs(&output).iter().filter(|spec| spec["verdict"] != "template").collect();
            assert_eq!(offers.len(), 9, "{name}");
            for (offer, expected) in offers.into_iter().zip(specs(&expected)) {
                assert_eq!((&offer["name"], &offer["supplier"]), (&expected["name"], &expected["supplier"]), "{name}");
                assert_same_facts(offer, expected);
            }
        }
    }
}

#[test]
fn findings_point_at_the_cell() {
    let output = checked(&folder("rings.xlsx", as_workbook(&cells())), "rings.xlsx");
    assert_eq!(output["specs"][0]["path"], "rings.xlsx#KB 20-0900");
    assert_eq!(check(&output["specs"][0], "rated/static-safety")["location"]["cell"], "L4");
    let output = checked(&folder("rings.xlsx", as_workbook(&turned(&cells()))), "rings.xlsx");
    assert_eq!(check(&output["specs"][0], "rated/static-safety")["location"]["cell"], "C13");
    let output = checked(&folder("rings.csv", RINGS), "rings.csv");
    let place = &check(&output["specs"][0], "rated/static-safety")["location"];
    assert_eq!((&place["line"], &place["column"]), (&2.into(), &(RINGS.lines().nth(1).unwrap().len() - 3).into()));
}

#[test]
fn a_bad_row_is_one_invalid_offer() {
    for (old, new, words) in [
        ("1100,25", "large,25", "pitch_diameter"),
        ("1100,25", "1100,25,4", "more cells than the header"),
        ("Bearings,four-point-ball,1100", "Bearings,,1100", "the bearing type is missing"),
    ] {
        let folder = folder("rings.csv", edit(RINGS, old, new));
        let output = checked(&folder, "rings.csv");
        assert_refused(&output["specs"][1], 3, words);
        assert_eq!(specs(&output).iter().filter(|spec| spec["verdict"] != "invalid").count(), 8);
        folder.run("compare rings.csv --tender tender.yaml").expect(2, "cannot be used: see rings.csv, line 3");
    }
    folder("rings.csv", edit(RINGS, "Mass [kg]", "bearing.mas [kg]"))
        .run("check rings.csv")
        .expect(2, "did you mean `mass`");
    Folder::with("rings.csv", RINGS).run("compare rings.csv").expect(2, "name it with --tender");
    folder("loads.csv", "name,radial [kN]\nstorm,4\n").run("check loads.csv").expect(2, "no table of offers");
}

#[test]
fn the_numbers_of_all_rows_settle_a_separator_of_thousands() {
    let expected = checked(&folder("rings.csv", RINGS), "rings.csv");
    let grouped = edit(&as_text(&cells(), ";"), "3300", "3.300");
    assert_refused(&checked(&folder("rings.csv", &grouped), "rings.csv")["specs"][1], 3, "either 3.3 or 3300");
    for table in [edit(&grouped, ";74;", ";74,0;"), edit(&edit(RINGS, "3300", "\"3,300\""), ",74,", ",74.0,")] {
        let folder = folder("rings.csv", table);
        assert_same_facts(&checked(&folder, "rings.csv")["specs"][1], &expected["specs"][1]);
        folder.run("report rings.csv --each --output out").expect(1, "KB 25-1100: fail");
        assert!(folder.read("out/rings-KB-25-1100.html").contains("3300"));
    }
}

#[test]
fn a_row_cannot_change_the_buyers_terms() {
    let with = |heading: &str, value: &str| {
        let table =
            format!("name,type,pitch diameter [mm],ball diameter [mm],{heading}\nA,four-point-ball,800,16,{value}\n");
        checked(&folder("bids.csv", table), "bids.csv")["specs"][0].clone()
    };
    let relaxed = with("requirements.life [h]", "1");
    assert_eq!(rules_with(&relaxed, "fail", "error"), ["tender/terms", "estimate/life"]);
    assert_refused(&with("method.proven_by.file", "tender.yaml"), 1, "only the buyer");
}

#[test]
fn what_is_not_read_is_quoted() {
    let table = "Bids of March\nname,type,pitch diameter [mm],Radial rating [kN],Remarks\n\
                 A,cross-roller,1200,300,only 3.0 mm can be guaranteed\nRatings hold at 20 °C\n";
    let output = checked(&folder("bids.csv", table), "bids.csv");
    let (offer, notices) = (&output["specs"][0], output["notices"].to_string());
    assert!(
        notices.contains("`Radial rating [kN]` and `Remarks`") && notices.contains("Ratings hold at 20 °C"),
        "{notices}"
    );
    assert!(
        offer["notices"].to_string().contains("only 3.0 mm")
            && offer["assumptions"].to_string().contains("Bids of March")
    );
    let output = checked(&folder("rings.xlsx", as_workbook(&cells())), "rings.xlsx");
    let has_comment = |spec: &Value| spec["notices"].to_string().contains("ex works");
    assert!(has_comment(&output["specs"][0]) && !specs(&output)[1..].iter().any(has_comment));
}

#[test]
fn a_limit_under_an_unknown_heading_is_tried_as_one() {
    let status = |heading: &str, value: &str| {
        let table = format!(
            "name,type,pitch diameter [mm],ball diameter [mm],{heading}\nA,4-point contact ball,1500,35,{value}\n"
        );
        let folder = folder("bids.csv", table);
        let spec = checked(&folder, "bids.csv")["specs"][0].clone();
        folder.run("report bids.csv --each --output out").expect(1, "incomplete");
        let is_open =
            checks(&spec).iter().any(|check| check["rule"] == "inputs/unread-text" && check["status"] == "unchecked");
        assert_eq!(
            folder.read("out/bids-A.html").contains("<td class=\"rule\">inputs/unread-text</td><td>&quot;"),
            is_open
        );
        is_open
    };
    assert!(status("C0 [kN]", "900") && status("Kippmoment in kNm", "300") && status("Tragzahl dyn.", "200 kN"));
    assert!(!status("C0 [kN]", "9000") && !status("custom.tooth_force [kN]", "20"));
}

#[test]
fn three_rows_and_prices_stand_in_an_ordinary_list() {
    let table = "name;type;pitch diameter [mm];roller diameter [mm];custom.price\n\
                 A;Three-row roller bearing;1500;32;2.150,00 €\nB;Crossed roller;1500;32;980,00 €\nC;cross roller;1500;32;12.000 €\n";
    let output = folder("bids.csv", table).run("compare bids.csv --sort price --format json").json();
    assert_eq!(Vec::from_iter(specs(&output).iter().map(|spec| &spec["name"])), ["B", "A", "C"]);
    let conclusion = |at: usize| output["specs"][at]["conclusions"][0].as_str().unwrap();
    assert!(conclusion(0).starts_with("It meets") && conclusion(1).starts_with("Whether"), "{}", conclusion(1));
}

#[test]
fn one_offer_is_named_by_its_name_or_its_place() {
    let folder = folder("bids.csv", RINGS.replace("KB ", "KB").replace("SR ", "SR").replace("KB30-1300", "KB30-1500"));
    assert_eq!(checked(&folder, "bids.csv#SR800/16")["specs"][0]["name"], "SR800/16");
    assert_eq!(checked(&folder, "bids.csv")["specs"][3]["path"], "bids.csv#row 5");
    folder.run("query bids.csv#KB30-1500").expect(2, "no one offer `KB30-1500`");
    folder.run("query bids.csv").expect(2, "one supplier");
    folder.run("curve bids.csv").expect(2, "it holds 9 offers");
    let waiver =
        "{rule: estimate/life, spec: 'bids.csv#SR800/16', reason: Tested, approved_by: Quality, expires: 2999-01-01}";
    let output = checked(&folder.and(".slewcheck.yaml", format!("waivers: [{waiver}]\n")), "bids.csv");
    let is_waived = |spec: &&Value| checks(spec).iter().any(|check| check["status"] == "waived");
    assert_eq!(Vec::from_iter(specs(&output).iter().filter(is_waived).map(|spec| &spec["name"])), ["SR800/16"]);
}

#[test]
fn no_query_or_report_of_one_offer_holds_anothers_row() {
    for (name, table) in
        [("rings.csv", format!("Secret title\n{RINGS}").into_bytes()), ("rings.xlsx", as_workbook(&turned(&cells())))]
    {
        let folder = folder(name, table);
        folder.run(&format!("query {name} --each --output out")).expect(1, "Wrote");
        folder.run(&format!("report {name} --each --output out")).expect(1, "Wrote");
        let (letter, report) = (folder.read("out/rings-SR-1250-32.md"), folder.read("out/rings-SR-1250-32.html"));
        let (_, data) = report.split_once("id=\"slewcheck-data\" hidden>").unwrap();
        let data: Value = serde_json::from_str(data.split_once("</pre>").unwrap().0).unwrap();
        let embedded = data["inputs"].as_array().unwrap().iter().find(|input| input["name"] == name).unwrap();
        let mut texts = vec![letter, report.clone()];
        if let Some(workbook) = embedded["base64"].as_str() {
            let bytes = base64::Engine::decode(&base64::prelude::BASE64_STANDARD, workbook).unwrap();
            let mut archive = zip::ZipArchive::new(std::io::Cursor::new(bytes)).unwrap();
            texts.push(std::io::read_to_string(archive.by_name("xl/sharedStrings.xml").unwrap()).unwrap());
        }
        for text in texts {
            assert!(text.contains("SR 1250/32"));
            assert!(
                ["KB ", "KX ", "SR 800", "Example Bearings", "Secret"].iter().all(|other| !text.contains(other)),
                "{name}"
            );
        }
        let whole = checked(&folder, name);
        let outcome = |check: &Value| {
            (check["message"].clone(), check["location"]["line"].clone(), check["location"]["cell"].clone())
        };
        assert!(checks(&data["results"][0]).iter().map(outcome).eq(checks(&whole["specs"][8]).iter().map(outcome)));
        folder.run("verify out/rings-SR-1250-32.html --against .").expect(0, "");
    }
    let folder = folder("rings.csv", RINGS);
    folder.run("report rings.csv --each --output out").expect(1, "Wrote");
    folder.write("rings.csv", edit(RINGS, "1250,32", "1250,30"));
    folder.run("verify out/rings-SR-1250-32.html --against .").expect(1, "rings.csv has changed");
    folder.run("verify out/rings-SR-800-16.html --against .").expect(0, "");
}

#[test]
fn a_long_comparison_has_a_row_for_each_offer() {
    let folder = folder("rings.csv", RINGS);
    let compare = |flags: &str| folder.run(&format!("compare rings.csv --tender tender.yaml {flags}"));
    snapshot("compare_catalogue", &compare("").transcript());
    let rows = csv_rows(&compare("--sort mass --format csv").out);
    let verdict_and_mass = |row: &std::collections::HashMap<String, String>| {
        (row["Verdict"] == "fail", row["Mass [kg]"].parse::<u32>().unwrap())
    };
    assert!(rows.len() == 9 && rows.iter().map(verdict_and_mass).is_sorted());
    assert!(!rows.iter().map(|row| row["Rank"].parse::<u32>().unwrap()).is_sorted());
    let estimate = rows.iter().find(|row| row["Offer"] == "SR 1250/32").unwrap();
    let low = fact(&checked(&folder, "rings.csv")["specs"][8], "estimate.life.low");
    assert_close(estimate["Life, low [h]"].parse().unwrap(), low, 1e-4);
    compare("--sort price").expect(2, "no valid offer states `price`");
    assert_eq!(compare("--format svg").out.matches("a4 4 0 0 1 0 8").count(), 18);

    // Our own comparison is not taken for more offers.
    compare("--output comparison.csv").expect(1, "");
    compare("--output comparison.xlsx").expect(1, "");
    assert_eq!(specs(&checked(&folder, ".")).len(), 10);
    folder.run("report rings.csv --output all.html").expect(1, "incomplete and");
    folder.run("verify all.html --against .").expect(0, "");
    folder.write("edited.html", folder.read("all.html").replacen("is-fail\">fail<", "is-pass\">pass<", 1));
    folder.run("verify edited.html").expect(1, "");
}

#[test]
fn a_rows_text_stays_text() {
    let folder = folder("bids.csv", edit(RINGS, "KB 30-1500", "=<b>x</b>|../y\u{1b}[31m"));
    for format in ["human", "markdown", "csv", "svg"] {
        let out = folder.run(&format!("compare bids.csv --tender tender.yaml --format {format}")).out;
        assert!(!out.contains('\u{1b}') && (format == "human" || format == "csv" || !out.contains("<b>")), "{format}");
        assert!(format != "csv" || !out.contains("\n="));
    }
    folder.run("query bids.csv --each --output out").expect(1, "bids-b-x-b-y-31m.md");
}

#[test]
fn a_first_offer_with_units_in_its_cells_is_no_line_of_units() {
    let table = "Name,Type,Pitch diameter,Ball diameter,Remark\n\
                 N,four-point-ball,1500 mm,30 mm,kN\n\
                 B,four-point-ball,1300 mm,30 mm,\n";
    let output = checked(&folder("rings.csv", table), "rings.csv");
    assert_eq!(specs(&output).iter().map(|spec| &spec["name"]).collect::<Vec<_>>(), ["N", "B"]);
}

#[test]
fn a_force_with_two_readings_under_an_unknown_heading_is_still_tried() {
    for force in ["1500", "\"1,500\"", "1.500"] {
        let table = format!(
            "Name,Type,Pitch diameter [mm],Ball diameter [mm],Zulast [kN]\nA,four-point-ball,1500,30,{force}\n"
        );
        let output = checked(&folder("rings.csv", table), "rings.csv");
        let checks = specs(&output)[0]["checks"].as_array().unwrap();
        assert!(checks.iter().any(|it| it["rule"] == "inputs/unread-text" && it["status"] == "unchecked"), "{force}");
    }
}
