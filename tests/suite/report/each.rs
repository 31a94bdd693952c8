//! `report --each`.

use crate::support::*;

const CONFIG: &str = "# Sample Slewing Rings is the cheapest.
paths: [specs/tender/offer-a.yaml, specs/tender/offer-b.yaml]
tender: specs/tender/template.yaml
severity: {separators/design: off}
profiles: {own: {extends: dg03-2009, moment_factor: 2.5}}
waivers:
  - {rule: case-core/yield, spec: specs/tender/offer-b.yaml, reason: Core test TR-114, approved_by: Design authority, expires: 2999-06-30}
  - {rule: fretting/limit-stress, reason: Coated raceways, approved_by: Design authority, expires: 2999-06-30}
";

#[test]
fn a_report_for_one_offer_holds_nothing_of_another() {
    let folder = Folder::with(".slewcheck.yaml", CONFIG).and_copy("specs/tender");
    folder.run("report specs --each --output out").expect(1, "offer-c.html (specs/tender/offer-c.yaml: fail)");
    assert_eq!(std::fs::read_dir(folder.path("out")).unwrap().count(), 3);
    let traces: [&[&str]; 3] = [
        &["offer-a", "Offer A", "Example Bearings"],
        &["offer-b", "Offer B", "Sample Slewing", "TR-114"],
        &["offer-c", "Offer C", "Placeholder"],
    ];
    for own in traces {
        let report = folder.read(&format!("out/{}.html", own[0]));
        for words in traces.concat() {
            assert_eq!(report.contains(words), own.contains(&words), "{words} in {}", own[0]);
        }
        assert!(report.contains("Coated raceways") && !report.contains("cheapest"));
        folder.run(&format!("verify out/{}.html --against .", own[0])).expect(0, "1 rule switched off");
    }
    folder.write(".slewcheck.yaml", edit(CONFIG, "TR-114", "TR-115"));
    folder.run("verify out/offer-a.html --against .").expect(0, "are those reported on");
    folder.run("verify out/offer-b.html --against .").expect(1, ".slewcheck.yaml has changed");
}

#[test]
fn offers_of_one_name_get_a_file_each_and_an_invalid_one_gets_none() {
    let folder = Folder::with("a/offer.yaml", COMPLETE).and("b/offer.yaml", YAW).and("c.yaml", "slewcheck: 1\nx: 1\n");
    folder.run("report . --each --output out").expect(2, "No report on c.yaml (invalid)");
    assert!(
        folder.read("out/a-offer.html").contains("YB-1450") && !folder.read("out/b-offer.html").contains("YB-1450")
    );
    folder.run("report . --each --output r.html").expect(2, "names a folder");
}

#[test]
fn an_offer_that_takes_in_another_is_refused() {
    let folder = Folder::with("a.yaml", COMPLETE).and("b.yaml", "slewcheck: 1\nextends: a.yaml\n");
    folder.run("report . --each --output out").expect(2, "which is another offer");
    assert!(!folder.path("out").exists());
}
