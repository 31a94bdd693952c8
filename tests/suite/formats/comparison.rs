//! What `compare` shows, and whom it ranks.

use std::io::Cursor;

use calamine::{Data, Reader, Xlsx};

use crate::support::*;

/// The cells of the row with this label, in the terminal's table of the offers side by side.
#[track_caller]
fn row(output: &str, label: &str) -> Vec<String> {
    let cells = |line: &str| line.split("   ").map(str::trim).filter(|it| !it.is_empty()).map(str::to_owned).collect();
    let found = output
        .lines()
        .skip_while(|line| !line.starts_with("Offer"))
        .map(cells)
        .find(|cells: &Vec<String>| cells.first().is_some_and(|it| it == label));
    found.unwrap_or_else(|| panic!("no row {label}:\n{output}"))[1..].to_vec()
}

fn tender() -> Folder {
    let read = |name: &str| std::fs::read(format!("specs/tender/{name}")).unwrap();
    let names = ["template.yaml", "loads.csv", "offer-a.yaml", "offer-b.yaml"];
    names.into_iter().fold(Folder::new(), |folder, name| folder.and(name, read(name)))
}

#[test]
fn an_offer_on_other_terms_is_not_ranked() {
    for (old, new, what) in [
        ("245 kNm", "240 kNm", "loads"),
        ("87600 h", "90000 h", "requirements"),
        ("2009", "2000", "profiles"),
        ("drive:", "method: {moment_factor: 2.5}\ndrive:", "method entries"),
        ("30 kNm", "60 kNm", "drives"),
        ("tubular-tower", "lattice-tower", "mountings"),
    ] {
        let folder = Folder::with("a.yaml", edit(COMPLETE, old, new)).and("b.yaml", COMPLETE).and("c.yaml", COMPLETE);
        let output = folder.run("compare .").out;
        assert_eq!(row(&output, "File"), ["b.yaml", "c.yaml", "a.yaml"]);
        assert_eq!(row(&output, "Rank"), ["1", "2", "not ranked: other terms"]);
        assert!(output.contains(&format!("the {what} differ")) && output.matches("Warning").count() == 1, "{output}");
        assert_eq!(folder.run("compare . --format json").json()["unranked"], serde_json::json!(["a.yaml"]));
        // Of two, nothing tells whose terms are the buyer's.
        assert_eq!(row(&folder.run("compare a.yaml b.yaml").out, "Rank"), ["not ranked: other terms"; 2]);
    }
}

#[test]
fn the_buyers_template_outranks_own_terms_and_a_suppliers_copy() {
    let folder = tender().and("own/1.yaml", COMPLETE).and("own/2.yaml", COMPLETE);
    let output = folder.run("compare own offer-b.yaml").out;
    assert_eq!(row(&output, "File"), ["offer-b.yaml", "own/1.yaml", "own/2.yaml"]);
    assert_eq!(row(&output, "Rank")[..2], ["1", "not ranked: other terms"]);

    folder.write("copy/template.yaml", edit(&folder.read("template.yaml"), "2400 kNm", "1900 kNm"));
    folder.write("copy/loads.csv", folder.read("loads.csv"));
    folder.write("copy/offer.yaml", folder.read("offer-b.yaml"));
    let output = folder.run("compare copy/offer.yaml offer-b.yaml").out;
    assert_eq!(row(&output, "File"), ["offer-b.yaml", "copy/offer.yaml"]);
    assert_eq!(row(&output, "Rank"), ["1", "not ranked: other terms"]);
}

#[test]
fn an_offer_that_leaves_the_tender_is_not_ranked_with_or_without_the_flag() {
    let folder = tender().and("own.yaml", COMPLETE);
    folder.write("eased.yaml", folder.read("offer-a.yaml") + "method: {lubrication_factor: 1}\n");
    for flag in ["", "--tender template.yaml"] {
        let output = folder.run(&format!("compare . {flag}")).out;
        assert_eq!(row(&output, "File"), ["offer-a.yaml", "offer-b.yaml", "eased.yaml", "own.yaml"]);
        assert_eq!(row(&output, "Rank"), ["1", "2", "not ranked: other terms", "not ranked: other terms"]);
    }
}

#[test]
fn the_same_terms_in_other_units_are_ranked_together() {
    let other = edit(&edit(COMPLETE, "30 kNm", "30000 Nm"), "87600 h", "10 years");
    let output = Folder::with("a.yaml", COMPLETE).and("b.yaml", other).run("compare .").out;
    assert_eq!(row(&output, "Rank"), ["1", "2"]);
}

#[test]
fn it_shows_what_is_offered_in_one_unit_and_any_key_that_is_asked_for() {
    let folder = tender();
    folder.write("offer-b.yaml", folder.read("offer-b.yaml") + "custom: {price: 123456.78}\n");
    let output =
        folder.run("compare offer-b.yaml offer-a.yaml --show custom.price --show bolts.0.size,life.exponent").out;
    for (label, of_offer_b) in [
        ("Verdict", "FAIL"),
        ("Type", "cross-roller"),
        ("Pitch diameter", "63 in"),
        ("Element diameter", "1.75 in"),
        ("Elements per row", "51"),
        ("Surface hardness", "58 HRC"),
        ("Core hardness", "250 HB"),
        ("Case depth", "0.125 in"),
        ("bolts.0.size", "M24"),
        ("life.exponent", "3.3333"),
    ] {
        assert_eq!(row(&output, label)[1], of_offer_b);
    }
    assert!(row(&output, "Pitch diameter")[0].ends_with(" in"));
    assert_eq!(row(&output, "custom.price"), ["not stated", "123,456.78"]);
    folder.run("compare . --show bearing.pich_diameter").expect(2, "did you mean `pitch_diameter`?");
    folder.run("compare . --show bearing").expect(2, "a whole section");
}

#[test]
fn a_row_keeps_one_quantity_and_a_warning_has_the_figure_that_caused_it() {
    let folder = Folder::new().and_copy("specs");
    let output = folder.run("compare specs/pitch-eight-point.yaml specs/pitch-four-point.yaml specs/complete.yaml").out;
    let unit = |cell: &String| cell.split(" (").next().unwrap().split(' ').nth(1).map(str::to_owned);
    for label in output.lines().filter(|line| line.starts_with("  ")).map(|line| line.trim().split("   ").next()) {
        let cells = row(&output, label.unwrap());
        assert!(cells.iter().all(|cell| unit(cell) == unit(&cells[0])), "{cells:?}");
    }
    assert!(row(&output, "Fretting motion").contains(&"warning".to_owned()));
    assert!(row(&output, "fretting/small-oscillation").iter().any(|cell| cell.contains("(-")), "{output}");
}

#[test]
fn a_workbook_has_numbers_as_numbers_and_a_suppliers_text_as_text() {
    let folder = tender();
    folder.write("offer-b.yaml", edit(&folder.read("offer-b.yaml"), "Sample Slewing Rings", "=1+1"));
    folder.run("compare . --format xlsx").expect(2, "needs a file");
    folder.run("compare . --output offers.xlsx").expect(1, "");
    let mut workbook = Xlsx::new(Cursor::new(std::fs::read(folder.path("offers.xlsx")).unwrap())).unwrap();
    assert!(workbook.worksheet_formula("Comparison").unwrap().is_empty());
    let sheet = workbook.worksheet_range("Comparison").unwrap();
    let of_offer_b =
        |label: &str| sheet.rows().find(|row| row[0] == label).unwrap_or_else(|| panic!("{label}"))[2].clone();
    assert_eq!([of_offer_b("Supplier"), of_offer_b("Verdict")], ["=1+1", "FAIL"]);
    for (label, expected) in [("Pitch diameter [mm]", 63.0 * 25.4), ("case-core/yield, margin", -0.0907)] {
        let Data::Float(number) = of_offer_b(label) else { panic!("{label} is no number") };
        assert_close(number, expected, 1e-3);
    }
}

#[test]
fn a_three_row_bearing_shows_each_of_its_rows() {
    let output = run("compare specs/three-row.yaml specs/pitch-eight-point.yaml").out;
    assert_eq!(row(&output, "Element diameter"), ["50 mm (main row)", "34.9 mm"]);
    assert_eq!(row(&output, "Counter row"), ["283 of 45 mm × 43 mm on 4700 mm"]);
    assert_eq!(row(&output, "Radial row"), ["520 of 25 mm × 24 mm on 4620 mm"]);
}
