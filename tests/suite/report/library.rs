//! The library's comparison, report and verification, on files in memory.

use slewcheck::{Checker, Files, Verdict, verify};

use super::tender;
use crate::support::*;

const NAMES: [&str; 7] = [
    ".slewcheck.yaml",
    "examples/company-rules/acme.yaml",
    "specs/tender/loads.csv",
    "specs/tender/template.yaml",
    "specs/tender/offer-a.yaml",
    "specs/tender/offer-b.yaml",
    "specs/tender/offer-c.yaml",
];

fn in_memory(folder: &Folder) -> Files {
    Files::in_memory(NAMES.map(|name| (name, folder.read(name))))
}

fn checker(files: &Files) -> Checker {
    Checker::builder().files(files).config(".slewcheck.yaml").date("2027-01-15").build().unwrap()
}

#[test]
fn a_comparison_is_the_commands() {
    let folder = tender();
    folder.write(".slewcheck.yaml", edit(&folder.read(".slewcheck.yaml"), "2027", "2999"));
    let checker = checker(&in_memory(&folder));
    let comparison = checker.compare(["specs"]).unwrap().showing(["bolts.0.size"]).unwrap();
    let printed = |format: &str| folder.run(&format!("compare specs --show bolts.0.size --format {format}")).out;
    assert_eq!(comparison.to_csv(), printed("csv"));
    assert_eq!(comparison.to_markdown(), printed("markdown"));
    assert!(comparison.to_json() == printed("json"));
    printed("xlsx --output offers.xlsx");
    assert!(comparison.to_xlsx().unwrap() == std::fs::read(folder.path("offers.xlsx")).unwrap());
    assert_eq!(comparison.ranking()[2], ("specs/tender/offer-c.yaml", Verdict::Fail));
    assert_eq!(comparison.unranked(), []);
    assert!(checker.compare(["specs/tender/template.yaml"]).unwrap_err().to_string().contains("only templates"));
}

#[test]
fn a_report_has_the_commands_bytes_and_verifies() {
    let folder = tender();
    let files = in_memory(&folder);
    let report = checker(&files).report(["specs"]).unwrap();
    folder.run("report specs --date 2027-01-15 --output r.html");
    assert!(report == folder.read("r.html"));

    let verified = |files: &Files| verify(report.as_bytes()).unwrap().against(files, ".").unwrap();
    assert_eq!(verified(&files).differences(), [""; 0]);
    folder.write("specs/tender/loads.csv", folder.read("specs/tender/loads.csv") + "\n");
    assert_eq!(verified(&in_memory(&folder)).differences(), ["specs/tender/loads.csv has changed since the report"]);
    assert!(!verify(edit(&report, "\"verdict\">fail", "\"verdict\">pass").as_bytes()).unwrap().is_consistent());
    assert!(verify(b"<html></html>").unwrap_err().to_string().contains("not a slewcheck report"));
}
