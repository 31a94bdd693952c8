//! Inputs past a limit are refused by name. `benches/compare.py` measures how fast, and the sizes below the limits.

use std::io::Write;

use crate::support::*;
use crate::tables::spec_with_table;

#[test]
fn oversized_yaml_is_refused() {
    let bomb: String = (1..12)
        .map(|level| format!("  l{level}: &l{level} [{}]\n", vec![format!("*l{}", level - 1); 9].join(",")))
        .collect();
    for (custom, words) in [
        (format!("  a: {}{}\n", "[".repeat(40), "]".repeat(40)), "nested deeper than the limit"),
        (format!("  a: {}\n", "[".repeat(100_000)), "nested deeper than the limit"),
        (format!("  a:\n    {}1\n", "- ".repeat(100_000)), "nested deeper than the limit"),
        (format!("  l0: &l0 x\n{bomb}"), "aliases expand past the limit"),
        ("  a: &a [*a]\n".to_owned(), "refers to a value that contains it"),
        (format!("  a: [{}]\n", "1,".repeat(2_600_000)), "past the limit of 2,500,000"),
    ] {
        Folder::with("spec.yaml", format!("{COMPLETE}custom:\n{custom}"))
            .run("check --format concise")
            .expect(2, words);
    }
    let folder = Folder::with("spec.yaml", COMPLETE);
    std::fs::File::options().write(true).open(folder.path("spec.yaml")).unwrap().set_len(33 << 20).unwrap();
    folder.run("check").expect(2, "larger than the limit of 32 MiB");
}

#[test]
fn a_long_chain_of_extends_is_refused() {
    let folder = Folder::new();
    (0..20)
        .for_each(|link| folder.write(&format!("{link}.yaml"), format!("slewcheck: 1\nextends: {}.yaml\n", link + 1)));
    assert_refused(&folder.assess("0.yaml"), 2, "deeper than the limit of 16");
}

#[test]
fn oversized_tables_are_refused() {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    archive
        .start_file("xl/worksheets/sheet1.xml", zip::write::SimpleFileOptions::default().compression_level(Some(1)))
        .unwrap();
    (0..97).for_each(|_| archive.write_all(&vec![b' '; 1 << 20]).unwrap());
    let mut far_out = rust_xlsxwriter::Workbook::new();
    far_out.add_worksheet().write(0, 0, "a").unwrap().write(1_048_575, 16_383, "z").unwrap();
    for (name, content, words) in [
        ("loads.csv", "1\n".repeat(260_000).into_bytes(), "limit of 250,000 rows"),
        ("loads.csv", "1,".repeat(2000).into_bytes(), "limit of 1000 columns"),
        ("loads.xlsx", archive.finish().unwrap().into_inner(), "unpacked, it is larger than the limit"),
        ("loads.xlsx", far_out.save_to_buffer().unwrap(), "limit of 250,000 rows"),
    ] {
        Folder::with("spec.yaml", spec_with_table(&format!("{{file: {name}}}")))
            .and(name, content)
            .run("check --format concise")
            .expect(2, words);
    }
}

#[test]
fn a_long_table_gives_the_life_of_the_short_one_that_it_splits() {
    let rows = [(50.0, 35, 120), (35.0, 55, 245), (15.0, 40, 290)]
        .map(|(time, radial, moment)| format!("{},0.3,{radial},225,{moment}\n", time / 1000.0).repeat(1000));
    let folder = Folder::with("spec.yaml", spec_with_table("{file: loads.csv}"))
        .and("loads.csv", format!("t [%],N [rpm],Fr [kN],Fa [kN],M [kNm]\n{}", rows.concat()));
    assert_close(fact(&folder.assess("spec.yaml"), "life.adjusted"), fact(&assess(COMPLETE), "life.adjusted"), 1e-9);
}

#[test]
fn a_file_with_endless_faults_lists_a_hundred() {
    let keys: String = (0..5000).map(|number| format!("key{number}: 1\n")).collect();
    assert_eq!(assess(&format!("{COMPLETE}{keys}"))["problems"].as_array().unwrap().len(), 101);
}
