//! What only Windows has: files that another program holds, UNC and verbatim paths, and its shells' quirks.
#![cfg(windows)]

use std::fs::File;
use std::os::windows::fs::OpenOptionsExt;
use std::path::Path;

use crate::support::*;

const SHARE_NOTHING: u32 = 0;
const SHARE_READING: u32 = 1;

fn held(path: &Path, sharing: u32) -> File {
    File::options().read(true).write(true).share_mode(sharing).open(path).unwrap()
}

#[test]
fn a_table_that_excel_has_open_is_read_and_not_replaced() {
    let folder = Folder::new().and_copy("specs/tender").and("offers.csv", "as it was");
    let table = held(&folder.path("specs/tender/loads.csv"), SHARE_READING);
    let output = held(&folder.path("offers.csv"), SHARE_READING);
    folder.run(r"check specs\tender\offer-a.yaml").expect(0, "Verdict: pass");
    folder
        .run("compare specs --output offers.csv")
        .expect(2, "cannot write offers.csv: another program, such as Excel");
    drop((table, output));
    assert_eq!(folder.read("offers.csv"), "as it was");

    let _table = held(&folder.path("specs/tender/loads.csv"), SHARE_NOTHING);
    folder.run(r"check specs\tender\offer-a.yaml --format concise").expect(2, "another program, such as Excel");
}

/// The tender is checked by wildcard, reported on and verified under the name `folder_name`.
fn works_under(folder: &Folder, folder_name: &str) {
    let run = |arguments: &[&str]| Run::of(command(&folder.path(""), "").args(arguments));
    let report = format!(r"{folder_name}\report.html");
    run(&["check", &format!(r"{folder_name}\offer-?.YAML")]).expect(1, "1 pass and 2 fail");
    run(&["report", folder_name, "--output", &report]).expect(1, "Wrote");
    run(&["verify", &report, "--against", folder_name]).expect(0, "are those reported on");
    assert!(!folder.read("specs/tender/report.html").contains("?/"));
}

#[test]
fn verbatim_paths_work() {
    let folder = Folder::new().and_copy("specs/tender");
    let verbatim = folder.path("specs/tender").canonicalize().unwrap();
    assert!(verbatim.to_str().unwrap().starts_with(r"\\?\"));
    works_under(&folder, verbatim.to_str().unwrap());
}

#[test]
#[ignore = r"needs the drive of the temporary folder shared as \\localhost\C$, which .ci/windows sets up"]
fn unc_paths_work() {
    let folder = Folder::new().and_copy("specs/tender");
    let local = folder.path(r"specs\tender");
    let (drive, rest) = local.to_str().unwrap().split_once(':').unwrap();
    works_under(&folder, &format!(r"\\localhost\{drive}${rest}"));
    works_under(&folder, &format!(r"\\?\UNC\localhost\{drive}${rest}"));
}

#[test]
fn a_folder_as_powershell_completes_it_and_the_null_device_work() {
    let folder = Folder::with("my offers/a.yaml", COMPLETE);
    Run::of(command(&folder.path(""), "check").arg(r#".\my offers""#)).expect(0, "1 pass");
    assert_eq!(folder.run("check --output NUL").transcript(), "exit code 0\n");
}
