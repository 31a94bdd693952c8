//! A cell is what it shows, in every workbook format.

use calamine::Reader;
use proptest::prelude::*;
use rust_xlsxwriter::{Format, FormatScript, Formula, Workbook};
use serde_json::Value;

use super::writers::*;
use super::{assert_limits, limit_spec};
use crate::support::*;

const FORMATS: [&str; 4] = ["xlsx", "xls", "xlsb", "ods"];
const GUST: &str = "name,Fr [kN],Fa [kN],M [kNm]\ngust,150,225,2200\n";

fn with_workbook(extension: &str, content: impl AsRef<[u8]>) -> Value {
    let name = format!("limit.{extension}");
    Folder::with("spec.yaml", limit_spec(&format!("{{file: {name}}}"))).and(&name, content).assess("spec.yaml")
}

#[track_caller]
fn assert_says(spec: &Value, words: &str) {
    assert!(spec["problems"].to_string().contains(words), "wanted `{words}`: {}", spec["problems"]);
}

/// LibreOffice saved one workbook in three formats. Its sheets have a unit in escaped letters, a scaling comma, a
/// condition, merged cells, a true zero, a raised mark, a comment, and more text than one xls record holds.
#[test]
fn libreoffices_files_are_read_as_they_are_shown() {
    for extension in ["xlsx", "xls", "ods"] {
        let name = format!("shown.{extension}");
        let folder = Folder::with(&name, std::fs::read(format!("tests/cases/workbooks/{name}")).unwrap());
        let with_sheet = |sheet: &str| {
            folder.write("spec.yaml", limit_spec(&format!("{{file: {name}, sheet: {sheet}}}")));
            folder.assess("spec.yaml")
        };
        let expected = [[150.0, 225.0, 4100.0], [190.0, 225.0, 2200.0], [0.0, -230.5, 1900.0], [35.25, 1.0, 900.0]];
        assert_limits(&with_sheet("Loads"), &expected);
        let faults = with_sheet("Faults");
        assert_refused(&faults, 2, "a date or time");
        assert_refused(&faults, 3, "a formula's error");
        assert_refused(&faults, 4, "struck out");
        assert_refused(&faults, 5, "not understood");
        assert_eq!(faults["problems"][0]["location"]["cell"], "D2");
    }
}

/// No program at hand writes xlsb, so a second reader vouches for what the tests write.
#[test]
fn calamine_reads_the_same_from_the_binary_formats() {
    for extension in ["xls", "xlsb"] {
        let bytes = workbook(&sheet(GUST), extension);
        assert_limits(&with_workbook(extension, &bytes), &[[150.0, 225.0, 2200.0]]);
        let mut book = calamine::open_workbook_auto_from_rs(std::io::Cursor::new(bytes)).unwrap();
        let cells: Vec<String> = book.worksheet_range("A").unwrap().cells().map(|it| it.2.to_string()).collect();
        assert_eq!(cells.join(","), GUST.trim().replace('\n', ","));
    }
}

#[test]
fn a_workbook_is_told_by_its_content() {
    assert_limits(&with_workbook("xls", workbook(&sheet(GUST), "xlsx")), &[[150.0, 225.0, 2200.0]]);
    assert_says(&with_workbook("xls", "<html><table>"), "a web page");
    assert_says(&with_workbook("xlsx", compound_file("EncryptedPackage", b"secret")), "password");
    assert_says(&with_workbook("xls", compound_file("Book", &xls_record(0x809, &[&[0, 5, 5, 0]]))), "Excel 95");
}

#[test]
fn a_formula_without_its_result_is_refused_in_every_format() {
    let start = sheet("name,Fr [kN],Fa [kN],M [kNm]\ngust,150,225");
    let xls =
        |result: [u8; 8], flags| xls_with(&start, &xls_record(0x06, &[&[1, 0, 3, 0, 0, 0], &result, &[flags, 0]]));
    let row = r#"<table:table-row><table:table-cell table:number-columns-repeated="4" table:formula="of:=1"/></table:table-row>"#;
    for (extension, content) in [
        ("xls", xls([0; 8], 3)),
        ("xls", xls([3, 0, 0, 0, 0, 0, 0xFF, 0xFF], 0)),
        ("xlsb", xlsb_with(&start, &xlsb_record(9, &[&[3, 0, 0, 0], &[0; 14]]))),
        ("ods", ods_with(&sheet(GUST), row)),
    ] {
        assert_says(&with_workbook(extension, content), "never worked out");
    }
    assert_limits(&with_workbook("xls", xls([0; 8], 0)), &[[150.0, 225.0, 0.0]]);
}

fn changed_gust(change: impl Fn(&mut rust_xlsxwriter::Worksheet)) -> Value {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_row(0, 0, ["name", "Fr [kN]", "Fa [kN]", "M [kNm]"]).unwrap();
    sheet.write(1, 0, "gust").unwrap().write_row(1, 1, [150, 225, 2200]).unwrap();
    change(sheet);
    with_workbook("xlsx", workbook.save_to_buffer().unwrap())
}

#[test]
fn a_result_that_its_writer_supplied_is_read() {
    let spec = changed_gust(|sheet| drop(sheet.write(1, 3, Formula::new("=2*1000").set_result("2000"))));
    assert_limits(&spec, &[[150.0, 225.0, 2000.0]]);
}

#[test]
fn a_raised_power_is_no_footnote() {
    let (plain, raised) = (Format::new(), Format::new().set_font_script(FormatScript::Superscript));
    let with = |base, power| changed_gust(|it| drop(it.write_rich_string(1, 3, &[(&plain, base), (&raised, power)])));
    assert_limits(&with("2200", "1)"), &[[150.0, 225.0, 2200.0]]);
    assert_refused(&with("10", "3"), 2, "moment: ");
    assert_limits(&with("2.2·10", "3"), &[[150.0, 225.0, 2200.0]]);
}

#[test]
fn merges_for_looks_add_no_cases_and_no_columns() {
    let spec = changed_gust(|sheet| {
        let plain = Format::new();
        sheet.merge_range(0, 3, 0, 4, "M [kNm]", &plain).unwrap();
        sheet.merge_range(1, 3, 2, 4, "2200", &plain).unwrap();
        sheet.merge_range(3, 0, 3, 4, "Valid for 2 turbine types", &plain).unwrap();
    });
    assert_limits(&spec, &[[150.0, 225.0, 2200.0]]);
}

#[test]
fn the_limits_hold_in_every_format() {
    let gust = sheet(GUST);
    let repeated = |rows: u32, columns: u32, cell: &str| {
        let cell = format!(r#"<table:table-cell table:number-columns-repeated="{columns}">{cell}</table:table-cell>"#);
        ods_with(&gust, &format!(r#"<table:table-row table:number-rows-repeated="{rows}">{cell}</table:table-row>"#))
    };
    let whole_sheet: Vec<u8> = [0, 65_535, 0, 255].into_iter().flat_map(u16::to_le_bytes).collect();
    let merges = xls_record(0xE5, &[&1000u16.to_le_bytes(), &whole_sheet.repeat(1000)]).repeat(400);
    let number_at = |row: u32, column: u32| {
        [xlsb_record(0, &[&row.to_le_bytes()]), xlsb_record(5, &[&column.to_le_bytes(), &[0; 12]])].concat()
    };
    for (extension, content, words) in [
        ("ods", repeated(4_000_000_000, 1, "<text:p>x</text:p>"), "limit of 250,000 rows"),
        ("ods", repeated(1, 4_000_000_000, "<text:p>x</text:p>"), "limit of 1000 columns"),
        ("ods", repeated(900, 900, &format!("<text:p>{}</text:p>", "x".repeat(1 << 20))), "its text is larger"),
        ("ods", ods_with(&gust, &"<a>".repeat(1000)), "nested too deeply"),
        ("xls", xls_with(&gust, &merges), "limit of 3,000,000 cells"),
        ("xls", xls_with(&gust, &xls_record(0x203, &[&[0, 0, 0xFF, 0xFF], &[0; 10]])), "limit of 1000 columns"),
        ("xlsb", xlsb_with(&gust, &number_at(u32::MAX, 0)), "limit of 250,000 rows"),
        (
            "xlsb",
            xlsb_with(&gust, &(2..4000).flat_map(|row| number_at(row, 999)).collect::<Vec<_>>()),
            "3,000,000 cells",
        ),
        ("xlsb", xlsb_with(&gust, &xlsb_record(6, &[&[0; 8], &[0xFE, 0xFF, 0xFF, 0xFF]])), "cut short"),
    ] {
        assert_says(&with_workbook(extension, content), words);
    }
    // Spreadsheet programs fill every sheet to its edges with empty cells.
    assert_limits(&with_workbook("ods", repeated(4_000_000_000, 4_000_000_000, "")), &[[150.0, 225.0, 2200.0]]);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn no_damage_to_a_workbook_panics(format in 0..5usize, changes in prop::collection::vec(any::<(prop::sample::Index, u8)>(), 1..8)) {
        let damaged = |mut bytes: Vec<u8>| {
            for (at, byte) in &changes {
                *at.get_mut(&mut bytes) = *byte;
            }
            bytes
        };
        // An archive's checksums would catch most damage, so it is also done to the records inside.
        let (extension, content) = match format {
            0 => ("xls", damaged(std::fs::read("tests/cases/files/plain.xls").unwrap())),
            1 => ("xlsb", xlsb_with(&sheet(GUST), &damaged(xlsb_record(6, &[&[0; 12]]).repeat(2)))),
            _ => (FORMATS[format - 1], damaged(workbook(&sheet(GUST), FORMATS[format - 1]))),
        };
        let spec = with_workbook(extension, content);
        prop_assert_eq!(spec["verdict"] == "invalid", spec["facts"].get("limit").is_none());
    }
}

/// LibreOffice saved one workbook in three formats. Its first sheet has a comment and a text box, and its second a
/// number that is struck out as a whole.
#[test]
fn comments_and_text_boxes_are_quoted_and_a_struck_cell_is_refused() {
    for extension in ["xlsx", "xls", "ods"] {
        let name = format!("annotated.{extension}");
        let folder = Folder::with(&name, std::fs::read(format!("tests/cases/workbooks/{name}")).unwrap());
        let with_sheet = |sheet: &str| {
            folder.write("spec.yaml", limit_spec(&format!("{{file: {name}, sheet: {sheet}}}")));
            folder.assess("spec.yaml")
        };
        let spec = with_sheet("Loads");
        let quoted = check(&spec, "inputs/unread-text")["message"].as_str().unwrap();
        assert!(quoted.contains("To be confirmed\" (cell D2)") && quoted.contains("Preliminary"), "{name}: {quoted}");
        assert!(spec["assumptions"].to_string().contains("the sheet `Loads` is read, and not `Struck`"));
        assert_refused(&with_sheet("Struck"), 2, "struck out");
    }
}

/// `bytes` with each part's name and content changed.
fn repacked(bytes: &[u8], change: impl Fn(&str, Vec<u8>) -> (String, Vec<u8>)) -> Vec<u8> {
    let mut old = zip::ZipArchive::new(std::io::Cursor::new(bytes)).unwrap();
    let parts = (0..old.len()).map(|index| {
        let (mut part, mut content) = (old.by_index(index).unwrap(), Vec::new());
        std::io::Read::read_to_end(&mut part, &mut content).unwrap();
        change(&part.name().unwrap(), content)
    });
    let parts: Vec<(String, Vec<u8>)> = parts.collect();
    archive(&Vec::from_iter(parts.iter().map(|(name, content)| (name.as_str(), content.as_slice()))))
}

#[test]
fn a_struck_cell_is_refused_in_xlsb_too() {
    let struck_font = xlsb_record(0x2B, &[&[0, 0, 0x08, 0, 0, 0, 0, 0]]);
    let content = repacked(&workbook(&sheet("name,Fr [kN],Fa [kN],M [kNm]\ngust,150,225"), "xlsb"), |name, content| {
        let content = match name {
            // Font 1, and style 5 with that font.
            "xl/styles.bin" => {
                let style = xlsb_record(0x2F, &[&[0, 0, 164, 0, 1, 0], &[0; 10]]);
                [content, xlsb_record(0x2B, &[&[0; 8]]), struck_font.clone(), xlsb_record(0x269, &[]), style].concat()
            }
            "xl/worksheets/sheet1.bin" => {
                let (cells, end) = content.split_at(content.len() - 6);
                [cells, &xlsb_record(5, &[&[3, 0, 0, 0, 5, 0, 0, 0], &2200f64.to_le_bytes()]), end].concat()
            }
            _ => content,
        };
        (name.to_owned(), content)
    });
    assert_refused(&with_workbook("xlsb", content), 2, "struck out");
}

#[test]
fn what_other_readers_open_is_read() {
    let in_capitals = |extension| repacked(&workbook(&sheet(GUST), extension), |name, it| (name.to_uppercase(), it));
    let mut stream = Vec::new();
    let mut file = cfb::CompoundFile::open(std::io::Cursor::new(workbook(&sheet(GUST), "xls"))).unwrap();
    std::io::Read::read_to_end(&mut file.open_stream("Workbook").unwrap(), &mut stream).unwrap();
    // So long a stream has sectors of its own, and they end the file.
    stream.resize(10_000, 0);
    let whole = compound_file("Workbook", &stream);
    for (extension, content) in [
        ("xlsx", in_capitals("xlsx")),
        ("xlsb", in_capitals("xlsb")),
        ("ods", in_capitals("ods")),
        ("xls", compound_file("Book", &stream)),
        ("xls", whole[..whole.len() - 100].to_vec()),
    ] {
        assert_limits(&with_workbook(extension, content), &[[150.0, 225.0, 2200.0]]);
    }
}
