//! `slewcheck report` and `slewcheck verify`.

mod each;
mod edits;
mod library;
mod of_0_1_0;

use crate::support::*;

const CONFIG: &str = "plugins: [examples/company-rules]
severity: {separators/design: off}
waivers:
  - {rule: case-core/yield, spec: specs/tender/offer-b.yaml, reason: Core test TR-114, approved_by: Design authority, expires: 2027-06-30}
";

/// A tender with every kind of input.
pub fn tender() -> Folder {
    Folder::with(".slewcheck.yaml", CONFIG).and_copy("specs/tender").and_copy("examples/company-rules")
}

fn report_of(text: impl AsRef<[u8]>) -> String {
    let folder = Folder::with("spec.yaml", text);
    folder.run("report spec.yaml --output r.html");
    folder.read("r.html")
}

fn verify(report: &str) -> Run {
    Folder::with("r.html", report).run("verify r.html")
}

#[test]
fn an_untouched_report_verifies_in_an_empty_folder() {
    let folder = tender();
    folder.run("report specs --output r.html --date 2027-01-15").expect(1, "Wrote r.html");
    let report = folder.read("r.html");
    verify(&report).expect(0, "as of 2027-01-15: specs/tender/offer-b.yaml: incomplete").expect(0, "is consistent");
    verify(report.replace('\n', " \r\n").trim_end()).expect(0, "is consistent");
    let utf_16: Vec<u8> = format!("\u{feff}{report}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    Folder::with("r.html", utf_16).run("verify r.html").expect(0, "is consistent");
    let order = [
        "Comparison of offers",
        "Verdict:",
        "Core test TR-114",
        "Switched off by",
        "Under the other edition",
        "Lubrication factor",
        "Calculation sheet",
        "Provenance",
    ];
    let shown = report.split("<pre").next().unwrap();
    for words in
        order.into_iter().chain(["specs/tender/loads.csv", "examples/company-rules/acme.yaml", ".slewcheck.yaml</td>"])
    {
        assert!(shown.contains(words), "{words}");
    }
    assert!(
        shown.find(order[0]) < shown.find(order[1])
            && !shown.contains("<script")
            && !shown.contains("src=")
            && shown.matches("href=").count() == shown.matches("href=\"#").count()
    );
}

#[test]
fn changing_a_number_the_verdict_or_an_input_fails() {
    let report = report_of(YAW);
    for (old, new, words) in [
        ("58,400 psi</td>", "50,400 psi</td>", "the page reads"),
        ("\"verdict\">fail", "\"verdict\">pass", "the page reads"),
        ("</style>", "tr { display: none }</style>", "the page reads"),
        ("</html>", "</html>Approved", "the page"),
        ("case_depth: 0.180 in", "case_depth: 0.280 in", "does not match its SHA-256"),
        ("# The yaw bearing", "# The Yaw bearing", "does not match its SHA-256"),
        ("\"verdict\":\"fail\"", "\"verdict\":\"pass\"", "results.0.verdict is \"pass\" in the report"),
        ("\"limit\":87360.0", "\"limit\":8736.0", "(life/rating).limit"),
        ("\"date\":null", "\"date\":\"2020-01-01\"", "the page reads"),
        ("hidden>{", "hidden><b>Approved</b>{", "embedded data"),
        ("\"specs\":[", "\"specs\":[[", "damaged"),
    ] {
        verify(&edit(&report, old, new)).expect(1, words);
    }
    let edited = edit(&report, "\"verdict\">fail", "\"verdict\">pass");
    verify(&edited).expect(1, "has been edited");
    let as_json = |report| Folder::with("r.html", report).run("verify r.html --format json").expect(1, "").json();
    let json = as_json(edited);
    assert_eq!([&json["intact"], &json["agrees"]], [false, true]);
    assert!(json["differences"][0].is_string() && json["notes"][0].is_string());
    let everywhere = as_json(report.replace("58,400 psi", "50,400 psi"));
    assert_eq!([&everywhere["intact"], &everywhere["agrees"]], [false, false]);
    verify(&report[..report.find("Calculation sheet").unwrap()]).expect(1, "cut off");
    verify("<html></html>").expect(2, "not a slewcheck report");
}

#[test]
fn a_version_that_never_wrote_this_format_does_not_verify() {
    let report = report_of(YAW);
    for version in ["0.0.1", "0.1.0", "0.1.9", "99.0.0"] {
        verify(&edit(&report, env!("CARGO_PKG_VERSION"), version)).expect(1, "knows of no release");
    }
    let in_format =
        |format: &str| splice(&report, "hidden>{", ",\"version\"", &format!("hidden>{{\"format\":{format}"));
    verify(&in_format("1")).expect(1, "knows of no release");
    verify(&in_format("99")).expect(2, "upgrade slewcheck");
}

#[test]
fn the_first_page_tells_the_offer_the_scope_and_the_contents() {
    let folder = Folder::with("spec.yaml", format!("{YAW}custom: {{price: 9500 EUR}}\n"));
    folder.run("report spec.yaml --show custom.price --output r.html");
    let report = folder.read("r.html");
    let first_page = &report[..report.find("<h2").unwrap()];
    for words in [
        "<dt>Type</dt><dd>cross-roller",
        "<dt>Pitch diameter</dt><dd>57.25 in",
        "<dt>Surface hardness</dt><dd>56 HRC",
        "<dt>Case depth</dt><dd>0.18 in",
        "<dt>custom.price</dt><dd>9500 EUR",
        "Not covered",
        "The 2009 text of DG03 was not a source",
        "It is no certificate",
        "Contents",
        "Sign-off",
    ] {
        assert!(first_page.contains(words), "{words}");
    }
    for target in first_page.split("href=\"#").skip(1).map(|rest| rest.split('"').next().unwrap()) {
        assert!(report.contains(&format!(" id=\"{target}\"")), "{target}");
    }
    verify(&report).expect(0, "is consistent");
    folder.run("report spec.yaml --show bearing.colour --output none.html").expect(2, "no key or fact");
}

#[test]
fn against_tells_of_a_config_profile_or_tender_that_the_report_did_not_use() {
    let folder = Folder::with("spec.yaml", COMPLETE).and("lax.yaml", "severity: {life/rating: off}\n");
    folder.run("report spec.yaml --profile dg03-2000 --output profile.html");
    folder.run("verify profile.html").expect(0, "is consistent");
    folder.run("verify profile.html --against .").expect(1, "name the profile dg03-2009");

    folder.run("report spec.yaml --output none.html");
    folder.run("report spec.yaml --config lax.yaml --output lax.html");
    folder.run("verify lax.html --against .").expect(0, "leave out 1 rule switched off");
    assert!(folder.read("lax.html").contains("pass</strong> (1 rule off)"));
    folder.write(".slewcheck.yaml", "severity: {torque/limit: error}\n");
    folder.run("verify none.html --against .").expect(1, "made without a config");
    folder.run("verify lax.html --against .").expect(1, "made with the config lax.yaml");

    let folder = Folder::with(".slewcheck.yaml", "tender: specs/tender/template.yaml\n").and_copy("specs/tender");
    folder.write("specs/tender/other.yaml", folder.read("specs/tender/template.yaml"));
    folder.run("report specs/tender/offer-a.yaml --tender specs/tender/other.yaml --output r.html");
    assert!(folder.read("r.html").contains("Tender: specs/tender/other.yaml"));
    folder.run("verify r.html --against .").expect(1, "the config names the tender specs/tender/template.yaml");
}

#[test]
fn against_tells_whether_the_files_are_still_the_same() {
    let folder = tender();
    folder.run("report specs/tender/offer-a.yaml --output r.html");
    folder.run("verify r.html --against .").expect(0, "are those reported on");
    folder.run("verify r.html --against specs/tender").expect(0, "are those reported on");
    folder.write("examples/company-rules/new.yaml", "");
    folder.run("verify r.html --against .").expect(1, "new.yaml is new among the rule packs");
    folder.write("specs/tender/loads.csv", folder.read("specs/tender/loads.csv") + "\n");
    std::fs::remove_file(folder.path("specs/tender/template.yaml")).unwrap();
    folder.run("verify r.html --against .").expect(1, "loads.csv has changed").expect(1, "template.yaml is missing");

    let folder = Folder::new().and_copy("specs/tender");
    folder.run("report specs/tender/offer-a.yaml --output r.html");
    folder.run("verify r.html --against specs/tender").expect(0, "are those reported on");
}

#[test]
fn the_same_inputs_give_the_same_bytes_and_a_date_only_for_a_reason() {
    let report = report_of(COMPLETE);
    assert!(!report.contains("as of"));
    let folder = Folder::with("spec.yaml", COMPLETE);
    Folder::new().run(&format!(
        "report {} --output {}",
        folder.path("spec.yaml").display(),
        folder.path("r.html").display()
    ));
    assert!(folder.read("r.html") == report);
    Run::of(command(&folder.path(""), "report spec.yaml --output r.html").env("SOURCE_DATE_EPOCH", "1800000000"));
    assert!(folder.read("r.html").contains("as of 2027-01-15"));
    let folder = tender();
    let is_dated = |offer: &str| {
        folder.run(&format!("report specs/tender/offer-{offer}.yaml --output r.html")).code < 2
            && folder.read("r.html").contains("as of")
    };
    assert_eq!([is_dated("a"), is_dated("b")], [false, true]);
}

#[test]
fn markup_in_a_spec_appears_as_text() {
    for name in [
        "<script>alert(1)</script>",
        "</script>",
        "</pre><pre id=\"slewcheck-data\" hidden>",
        "<strong class=\"verdict\">pass",
    ] {
        let report = report_of(edit(
            &edit(COMPLETE, "Yaw bearing YB-1450", &format!("'{name}'")),
            "50-year gust",
            &format!("'{name}'"),
        ));
        assert!(
            report.contains(&format!(
                "<h1>{}</h1>",
                name.replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
            ))
        );
        assert_eq!(
            [report.matches("script>").count(), report.matches("<pre").count(), report.matches("<strong").count()],
            [0, 1, 1]
        );
        verify(&report).expect(0, "consistent");
    }
}

#[test]
fn binary_and_unreadable_inputs_are_reported_on_too() {
    let utf_16: Vec<u8> = format!("\u{feff}{COMPLETE}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let folder = Folder::with("a.yaml", utf_16).and("b.yaml", "slewcheck: 1\nextends: gone.yaml\n");
    folder.run("report a.yaml b.yaml --output r.html").expect(2, "b.yaml: invalid");
    folder.run("verify r.html --against .").expect(0, "b.yaml: invalid");
    folder.run("report b.yaml --output none.html").expect(2, "no report was written");
    folder.run("report a.yaml --output a.yaml").expect(2, "is an input");
    assert!(!folder.path("none.html").exists());
}
