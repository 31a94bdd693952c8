//! Reports that slewcheck 0.1.0 wrote.

use super::verify;
use crate::support::*;

pub const OFFER: &str = include_str!("../../stored/0.1.0/reports/offer/report.html");

fn against_its_folder(name: &str) -> Run {
    let folder = format!("tests/stored/0.1.0/reports/{name}");
    run(&format!("verify {folder}/report.html --against {folder}"))
}

#[test]
fn a_genuine_report_verifies_against_its_files_and_not_against_another_config_or_profile() {
    against_its_folder("offer").expect(0, "are those reported on");
    against_its_folder("config").expect(1, "made without a config");
    against_its_folder("profile").expect(1, "name the profile dg03-2009");
    verify(&OFFER.replace('\n', " \r\n")).expect(0, "is consistent");
}

#[test]
fn where_todays_rules_give_another_verdict_both_are_told() {
    let report = include_str!("outdated/soft-raceway.html");
    verify(report)
        .expect(1, "has the verdict pass, and today's rules give fail")
        .expect(1, ": 1 difference. It is intact, but outdated");
    let json = Folder::with("r.html", report).run("verify r.html --format json").expect(1, "").json();
    assert_eq!([&json["intact"], &json["agrees"]], [true, false]);
}

#[test]
fn a_version_that_was_never_released_does_not_verify() {
    let hidden =
        edit(OFFER, "<strong class=\"verdict\">fail</strong> (1 error)</p>", "<!-- fail --></p><p>Verdict: PASS</p>");
    for report in [OFFER, &hidden] {
        verify(&edit(report, "0.1.0", "0.0.9")).expect(1, "knows of no release 0.0.9");
    }
}

#[test]
fn markup_or_style_that_it_never_wrote_is_refused() {
    for (old, new) in [
        ("</style>", ".verdict { font-size: 0 } .verdict::after { content: 'pass' }</style>"),
        ("</head>", "<link rel=\"stylesheet\" href=\"x.css\"></head>"),
        ("<p class=\"banner is-fail\">", "<p class=\"banner is-pass\">"),
        ("<p class=\"banner is-fail\">", "<p hidden class=\"banner is-fail\">"),
        ("<strong class=\"verdict\">fail</strong>", "<!-- <strong class=\"verdict\">fail</strong> -->PASS"),
        ("<td>Case and core</td>", "<td style=\"display: none\">Case and core</td>"),
        ("<h2>Provenance</h2>", "<p>Accepted</p><h2>Provenance</h2>"),
        ("</html>", "</html>Accepted"),
        ("role=\"img\"", "role=\"img\" style=\"position: fixed\""),
        ("<title>Margins</title>", "<title>Margins</title><foreignObject>Accepted</foreignObject>"),
        ("<table class=\"sheet\">", "<script>1</script><table class=\"sheet\">"),
        ("<table class=\"sheet\">", "<h3>Verdict: pass</h3><table class=\"sheet\">"),
        ("<pre id", "<noscript></noscript><pre id"),
        ("<!DOCTYPE html>", ""),
    ] {
        verify(&edit(OFFER, old, new)).expect(1, "does not verify");
    }
}

#[test]
fn results_and_figures_on_later_pages_are_held_too() {
    for (old, new) in [
        ("-9.1 %, fail", "+9.1 %, pass"),
        ("<td>Verdict</td><td>fail</td><td>fail</td>", "<td>Verdict</td><td>fail</td><td>pass</td>"),
        ("<td>3,084,000 h</td>", "<td>4,084,000 h</td>"),
        ("383.51 MPa", "283.51 MPa"),
        ("<td class=\"word is-fail\">fail</td></tr>", "<td class=\"word is-pass\">pass</td></tr>"),
        ("<b>383.5", "<b>283.5"),
        ("</b><br>1967.53 kN", "</b><br>9967.53 kN"),
        ("</b> (160 kN)", "</b> (760 kN)"),
        ("≤ 0.1<", "≤ 3.1<"),
        ("<span class=\"numbers\">", "<span class=\"numbers\">2 · "),
        ("<td>life.adjusted</td>", "<td>Verdict: pass</td>"),
    ] {
        verify(&edit(OFFER, old, new)).expect(1, "does not verify");
    }
}

#[test]
fn an_edit_of_both_the_page_and_the_results_is_caught_by_recomputing() {
    let edits: [&[(&str, &str)]; 4] = [
        &[("384 MPa", "354 MPa"), ("383.51", "353.51")],
        &[("0.138 in", "0.128 in")],
        &[("340,000 h", "440,000 h"), ("339,900", "439,900"), ("3398", "4398")],
        &[("\"verdict\">fail", "\"verdict\">pass"), ("\"verdict\":\"fail\"", "\"verdict\":\"pass\"")],
    ];
    for changes in edits {
        let report = changes.iter().fold(OFFER.to_owned(), |report, (old, new)| edit(&report, old, new));
        verify(&report).expect(1, "does not verify");
    }
}
