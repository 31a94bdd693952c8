//! Load tables as spreadsheets give them.

mod cases;
mod doubts;
mod editors;
mod layouts;
mod mixes;
mod unread_text;
mod workbooks;
mod writers;

use proptest::prelude::*;
use rust_xlsxwriter::{Format, Workbook};
use serde_json::Value;

use crate::support::*;

const CLEAN: &str = "name,time [%],speed [rpm],radial [kN],axial [kN],moment [kNm]
light wind,50,0.3,35,225,120
rated wind,35,0.3,55,225,245
high wind,15,0.3,40,225,290
";

pub fn spec_with_table(reference: &str) -> String {
    splice(COMPLETE, "  duty_cycle", "  limit", &format!("  duty_cycle: {reference}\n"))
}

fn with_table(name: &str, content: impl AsRef<[u8]>) -> Value {
    Folder::with("spec.yaml", spec_with_table(&format!("{{file: {name}}}"))).and(name, content).assess("spec.yaml")
}

#[test]
fn ordinary_tables_give_the_clean_facts() {
    let rows = CLEAN.split_once('\n').unwrap().1;
    let tables = [
        CLEAN.to_owned(),
        CLEAN.replace(',', "\t"),
        CLEAN.replace(',', ";").replace('.', ","),
        CLEAN.replace(',', " , ").replace('\n', "\r\n"),
        CLEAN.replace(',', "\",\"").replace('\n', "\"\n\"").replacen("name", "\"name", 1).trim_end_matches('"').to_owned(),
        CLEAN.replace('\n', ",,\n"),
        CLEAN.to_uppercase(),
        CLEAN.replace("0.3", "0.300").replace("245", "245.000"),
        CLEAN.replacen("\n", "\n-,-,-,-,-,-\n", 1),
        format!("\u{feff}sep=,\nYaw loads, revision 2\n,,,,,\n{}", CLEAN.replace("rated", "\n,,,,,\nrated")),
        format!("{CLEAN}Total,100,,,,\n"),
        format!("{CLEAN}Sum:,100,0.9,130,675,655\n\nNote: from the load report\n"),
        format!("{CLEAN},100,,,,\n"),
        format!("{CLEAN}Total time,100,,,,\n"),
        CLEAN.replace("radial", "Fr max").replace("moment", "Moment load"),
        format!("Load case,t,N,Fr,Fa,M\n,%,r/min,kN,kN,kN·m\n{rows}"),
        format!("Case,Time share (%),Speed in rpm,\"Radial load, Fr (kN)\",Fa_kN,Mxy / kNm\n{rows}"),
        "M,speed,FA,fr,Time\n120 kNm,0.3 rpm,225 kN,35 kN,50%\n245 kNm,0.3 rpm,225 kN,55 kN,35%\n0.29 MNm,0.3 rpm,225 kN,40 kN,15%\n".to_owned(),
        "time [-];speed [rpm];Fx [N];Fy [N];Fz [N];Mx [kNm];My [kNm]\n0,5;0,3;21.000;28.000;-225.000;72;96\n0,35;0,3;0;55.000;-225.000;245;0\n0,15;0,3;24.000;−32.000;-225.000;0;290\n".to_owned(),
        CLEAN.replace("axial [kN]", "axial [N]").replace(",225,", ",\"225,000\","),
    ];
    for table in tables {
        assert_same_facts(&with_table("loads.csv", &table), &assess(COMPLETE));
    }
    let utf_16: Vec<u8> =
        format!("\u{feff}{}", CLEAN.replace(',', "\t")).encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_same_facts(&with_table("loads.tsv", utf_16), &assess(COMPLETE));
    assert_same_facts(
        &with_table("loads.csv", encoding_rs::WINDOWS_1252.encode(&CLEAN.replace("kNm", "kN·m")).0),
        &assess(COMPLETE),
    );
}

#[test]
fn what_is_passed_over_is_named() {
    let table = CLEAN
        .replace("name,", "wind [m/s],name,")
        .replace("\nl", "\n5,l")
        .replace("\nr", "\n11,r")
        .replace("\nh", "\n20,h")
        + ",Total,100,,,,\n";
    let assumptions = with_table("loads.csv", table)["assumptions"].to_string();
    assert!(
        assumptions.contains("columns that are not used: `wind [m/s]`") && assumptions.contains("taken as the totals"),
        "{assumptions}"
    );
}

#[test]
fn a_case_that_is_only_called_total_is_kept() {
    assert_same_facts(&with_table("loads.csv", CLEAN.replace("high wind", "Total")), &assess(COMPLETE));
}

fn limit_spec(reference: &str) -> String {
    splice(COMPLETE, "  limit", "requirements", &format!("  limit: {reference}\n"))
}

fn with_limit_table(table: &str) -> Value {
    Folder::with("spec.yaml", limit_spec("{file: limit.csv}")).and("limit.csv", table).assess("spec.yaml")
}

/// That the limit cases have these radial loads, axial loads and moments by size, in kN and kNm.
#[track_caller]
fn assert_limits(spec: &Value, expected: &[[f64; 3]]) {
    for (index, loads) in expected.iter().enumerate() {
        for (key, load) in ["radial", "axial", "moment"].into_iter().zip(loads) {
            assert_close(fact(spec, &format!("limit.{index}.{key}")), 1000.0 * load.abs(), 1e-12);
        }
    }
    assert_eq!(spec["facts"]["limit"].as_array().unwrap().len(), expected.len());
}

#[test]
fn a_total_that_may_be_the_governing_case_is_kept() {
    let limit =
        with_limit_table("name,Fr [kN],Fa [kN],M [kNm]\nwind,150,0,2200\nweight,0,225,2000\nTotal,150,225,4200\n");
    assert_close(fact(&limit, "limit.2.moment"), 4.2e6, 1e-12);
    let duty = with_table("loads.csv", splice(CLEAN, "rated", "high", "").replace("high wind,15", "total,50"));
    assert_close(fact(&duty, "duty.1.moment"), 290e3, 1e-12);
}

#[test]
fn a_row_with_unreadable_loads_is_not_dropped_as_the_totals() {
    let limit = with_limit_table("name,Fr [kN],Fa [kN],M [kNm]\ngust,150,225,2200\nTotal storm,#REF!,#REF!,#REF!\n");
    assert_refused(&limit, 3, "`#REF!` is not a moment");
    for name in ["Total", ""] {
        let table =
            splice(CLEAN, "rated", "high", "").replace("high wind,15,0.3,40,225,290", &format!("{name},50,?,?,?,?"));
        assert_refused(&with_table("loads.csv", table), 3, "`?` is not a moment");
    }
    assert_same_facts(&with_table("loads.csv", format!("{CLEAN}Total,100,-,-,-,-\n")), &assess(COMPLETE));
}

#[test]
fn a_limit_table_is_not_refused_over_motion() {
    let spec = with_limit_table("N,t [s],angle [deg],Fr [kN],Fa [kN],M [kNm]\n1,412.5,-30,150,225,2200\n");
    assert_close(fact(&spec, "limit.0.moment"), 2.2e6, 1e-12);
}

#[test]
fn a_workbook_is_read_as_it_is_shown() {
    let changed = |sheets, change: fn(&mut rust_xlsxwriter::Worksheet)| {
        with_table("loads.xlsx", workbook(sheets, |share| (share, "0"), change))
    };
    let labelled = changed(&["Duty"], |sheet| {
        drop(sheet.write_number_with_format(4, 6, 0.245, &Format::new().set_num_format("0.000\" MNm\"")))
    });
    assert_same_facts(&labelled, &assess(COMPLETE));
    let hidden = changed(&["Old", "Duty"], |sheet| {
        if sheet.name() == "Old" {
            sheet.set_hidden(true).write(4, 6, 1).unwrap();
        }
    });
    assert_same_facts(&hidden, &assess(COMPLETE));
    let formulas =
        changed(&["Duty"], |sheet| drop(sheet.write_formula(4, 5, "=F4").unwrap().write_formula(4, 6, "=2*G4")));
    assert_refused(&formulas, 5, "never worked out");
}

#[test]
fn a_finding_points_at_its_row() {
    let spec = with_table("loads.csv", format!("Größe\n\n{}", CLEAN.replace(",245", ",2150")));
    let place = &check(&spec, "fretting/peak-stress")["location"];
    assert!(place["file"].as_str().unwrap().ends_with("loads.csv") && place["line"] == 5, "{place}");
}

#[test]
fn a_bad_value_is_refused_at_its_cell() {
    let quoted = CLEAN.replace("rated wind", "\"a, \"\"b\"\"\"").replace(",245", ", x");
    let place = &with_table("loads.csv", quoted)["problems"][0]["location"];
    assert!(place["line"] == 3 && place["column"] == 27 && place.get("cell").is_none(), "{place}");
    let book = workbook(&["Duty"], |share| (share, "0"), |sheet| drop(sheet.write(4, 6, "x")));
    assert_eq!(with_table("loads.xlsx", book)["problems"][0]["location"]["cell"], "G5");
}

#[test]
fn unclear_tables_are_refused_at_their_row() {
    let commented = CLEAN.replace('\n', ",\n").replacen(",\n", ",comment\n", 1);
    for (table, line, words) in [
        (CLEAN.replace(" [kNm]", ""), 1, "column `moment` has no unit"),
        (CLEAN.replace("[kNm]", "[kN]"), 1, "is a force, and a moment is needed"),
        (CLEAN.replace("time [%]", "time [kN]"), 1, "a share is needed"),
        (CLEAN.replace("speed [rpm]", "Fr [kN]"), 1, "both give `radial`"),
        (CLEAN.replace("moment [", "amplitude ["), 2, "Not understood: `amplitude [kNm]`"),
        (CLEAN.replace(",245", ","), 3, "has no `moment`"),
        (CLEAN.replace(",245", ",#DIV/0!"), 3, "is not a moment"),
        (CLEAN.replace(",245", ",1,245"), 3, "more cells than the header"),
        (commented.replace(",245", ",1,245"), 3, "more cells than the header"),
        (commented.replace("120,", "120,\"see 5"), 2, "quotation mark"),
        (commented.replace(",245,", ",1,245"), 3, "where a comment belongs"),
        (CLEAN.replace("speed [rpm]", "Angle +/- [deg]"), 1, "half the sweep"),
        (CLEAN.replace(',', "\t").replace("0.3", "1").replace("245", "4.512"), 3, "either 4.5120 or 4512"),
        (CLEAN.replace(',', ";").replace("0.3", "1").replace("245", "1.245"), 3, "either 1.2450 or 1245"),
        (CLEAN.replace(',', ";").replace("245", "1,245").replace("120", "120,5"), 3, "either 1.245 or 1245"),
        (CLEAN.lines().next().unwrap().to_owned(), 1, "no load cases"),
        ("a,b\n1,2\n".to_owned(), 1, "no row names the load columns"),
    ] {
        assert_refused(&with_table("loads.csv", table), line, words);
    }
}

/// A cover sheet, and the clean table from cell B3 on each of `sheets`.
fn workbook(
    sheets: &[&str],
    time: impl Fn(f64) -> (f64, &'static str),
    change: impl Fn(&mut rust_xlsxwriter::Worksheet),
) -> Vec<u8> {
    let mut workbook = Workbook::new();
    workbook.add_worksheet().write(0, 0, "Load report").unwrap();
    for name in sheets {
        let sheet = workbook.add_worksheet().set_name(*name).unwrap();
        sheet.write(0, 1, "Yaw loads").unwrap();
        for (row, line) in (2..).zip(CLEAN.lines()) {
            for (column, cell) in (1..).zip(line.split(',')) {
                match cell.parse::<f64>() {
                    Ok(share) if column == 2 => sheet.write_number_with_format(
                        row,
                        column,
                        time(share).0,
                        &Format::new().set_num_format(time(share).1),
                    ),
                    Ok(number) => sheet.write(row, column, number),
                    Err(_) => sheet.write(row, column, cell),
                }
                .unwrap();
            }
        }
        change(sheet);
    }
    workbook.save_to_buffer().unwrap()
}

#[test]
fn a_workbook_gives_the_clean_facts_however_its_shares_are_formatted() {
    for (divisor, format) in
        [(1.0, "0.0"), (100.0, "0%"), (100.0, "0.00%"), (100.0, "0.0\\ %"), (1.0, "0\" %\""), (1.0, "0\\%")]
    {
        assert_same_facts(
            &with_table("loads.xlsx", workbook(&["Duty"], |share| (share / divisor, format), |_| ())),
            &assess(COMPLETE),
        );
    }
}

#[test]
fn a_workbook_with_two_tables_needs_a_sheet() {
    let folder = Folder::with("loads.xlsx", workbook(&["Rev 1", "2026"], |share| (share, "0"), |_| ()));
    let with_reference = |reference| {
        folder.write("spec.yaml", spec_with_table(reference));
        folder.assess("spec.yaml")
    };
    assert_refused(&with_reference("{file: loads.xlsx}"), 26, "choose one with `sheet:`");
    assert_refused(&with_reference("{file: loads.xlsx, sheet: Rev 2}"), 26, "only `Sheet1`, `Rev 1` and `2026`");
    assert_same_facts(&with_reference("{file: loads.xlsx, sheet: 2026}"), &assess(COMPLETE));
}

#[test]
fn a_workbooks_bad_cell_is_refused_at_its_row() {
    let as_date = |sheet: &mut rust_xlsxwriter::Worksheet| {
        drop(sheet.write_number_with_format(4, 6, 245, &Format::new().set_num_format("yyyy-mm-dd")))
    };
    assert_refused(&with_table("loads.xlsx", workbook(&["Duty"], |share| (share, "0"), as_date)), 5, "holds a date");
    assert_refused(&with_table("loads.xlsx", CLEAN), 26, "not a workbook");
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn no_bytes_panic(at in 0..CLEAN.len(), junk in prop::collection::vec(any::<u8>(), 0..12), name in "loads\\.(csv|xlsx)") {
        let spec = with_table(&name, [&CLEAN.as_bytes()[..at], &junk, &CLEAN.as_bytes()[at..]].concat());
        prop_assert_eq!(spec["verdict"] == "invalid", spec["facts"].get("duty").is_none());
    }

    #[test]
    fn a_printed_table_gives_its_values_back(loads in prop::collection::vec([0..9_000_000u32, 0..9_000_000u32, 0..9_000_000u32], 1..6), style in 0..3usize) {
        let (delimiter, mark) = [(",", "."), (";", ","), ("\t", ",")][style];
        let row = |loads: &[u32; 3]| ["10".to_owned(), format!("0{mark}5")].into_iter().chain(loads.map(|load| format!("{}{mark}{:03}", load / 1000, load % 1000))).collect::<Vec<_>>().join(delimiter) + "\n";
        let header = ["t [%]", "N [rpm]", "Fr [kN]", "Fa [kN]", "M [kNm]\n"].join(delimiter);
        let spec = with_table("loads.csv", header + &loads.iter().map(row).collect::<String>());
        for (index, loads) in loads.iter().enumerate() {
            for (key, load) in ["radial", "axial", "moment"].into_iter().zip(loads) {
                assert_close(fact(&spec, &format!("duty.{index}.{key}")), f64::from(*load), 1e-12);
            }
        }
    }
}
