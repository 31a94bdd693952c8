//! What users stored opens in every later release. The files in tests/stored are never written again.

use crate::support::*;

#[test]
fn a_spec_table_pack_and_config_of_format_1_still_work() {
    let output = run("check --config tests/stored/config-format-1.yaml --format json").expect(0, "").json();
    let spec = &output["specs"][0];
    assert_eq!((&spec["verdict"], &check(spec, "torque/starting")["status"]), (&"pass".into(), &"waived".into()));
    assert_eq!(
        check(spec, "stored/limits")["message"],
        "the coating is only 150 µm: 150 µm is below the limit of 200 µm"
    );
    assert_close(fact(spec, "duty.1.equivalent_load"), 0.75 * 90e3 + 320e3 + 2.5 * 1500e3 / 2.4, 1e-12);
}

#[test]
fn every_stored_report_verifies() {
    let reports = files_in("tests/stored", "html");
    assert!(reports.len() >= 6);
    for (path, _) in reports {
        run(&format!("verify {path}")).expect(0, "is consistent");
    }
}

#[test]
fn a_report_of_format_1_still_verifies() {
    run("verify tests/stored/report-format-1.html --against tests/stored").expect(0, "is consistent");
}
