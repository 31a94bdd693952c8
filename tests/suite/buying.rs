//! A tender from its starter to the queries, as the manual tells it.

use crate::form::{blank_form, filled};
use crate::support::*;
use crate::tender::{OFFER_A, OFFER_B, OFFER_C, TEMPLATE, checked, tender};

const RETURNED: &str = "examples/returned-forms";

#[test]
fn the_manuals_commands_run() {
    if std::env::var_os("UPDATE_GENERATED").is_some() {
        let form = blank_form(&tender(), "");
        for (name, offer) in [("a", OFFER_A), ("b", OFFER_B), ("c", OFFER_C)] {
            std::fs::write(format!("{RETURNED}/offer-{name}.xlsx"), filled(&form, offer)).unwrap();
        }
    }
    let folder = Folder::new().and_copy("specs/tender").and_copy(RETURNED).and_copy("examples/catalogue");
    let manual = std::fs::read_to_string("docs/buying.md").unwrap();
    let mut commands = Vec::new();
    for arguments in manual.lines().filter_map(|line| line.strip_prefix("slewcheck ")) {
        let run = folder.run(arguments);
        // Offers B and C fail and no data sheet passes, so whatever takes them in exits with 1.
        let has_failing = arguments.contains("offer-b")
            || arguments.contains("catalogue")
            || arguments.split(' ').any(|word| word == RETURNED);
        assert_eq!(run.code, i32::from(has_failing), "{arguments}: {}", run.transcript());
        assert!(!run.out.contains("revision"), "the returned forms are stale: run with UPDATE_GENERATED=1");
        let output = arguments.split_once("--output ").and_then(|(_, rest)| rest.split(' ').next());
        assert!(output.is_none_or(|file| folder.path(file).exists()), "{arguments}");
        commands.push(arguments.split(' ').next().unwrap());
    }
    for command in ["init", "form", "check", "compare", "query", "report", "verify"] {
        assert!(commands.contains(&command), "{command}");
    }
    let (_, listed) = manual.split_once("```text\n").unwrap();
    let printed =
        folder.run("compare examples/catalogue/rings.csv --tender examples/catalogue/tender.yaml --sort mass").out;
    assert!(printed.starts_with(listed.split_once("```").unwrap().0), "{printed}");
    let quoted = manual.lines().find_map(|line| line.strip_prefix("> ")).unwrap();
    assert!(folder.read("queries/offer-b.md").contains(quoted), "{}", folder.read("queries/offer-b.md"));
}

#[test]
fn the_two_halves_of_each_starter_make_the_whole() {
    let help = run("init --help").out;
    let types = help.split("possible values:").nth(1).unwrap().split(']').next().unwrap().split(',').map(str::trim);
    for name in types {
        let folder = Folder::with("offers/.keep", "").and("whole/.keep", "");
        folder.run(&format!("init tender.yaml --template --type {name}")).expect(0, name);
        folder.run("init offers/a.yaml --tender tender.yaml").expect(0, name);
        folder.run(&format!("init whole/spec.yaml --type {name}")).expect(0, name);
        folder.run("check tender.yaml --strict").expect(0, "Verdict: template");
        for flag in ["", "--tender tender.yaml"] {
            assert_same_facts(&checked(&folder, &format!("offers {flag}")), &checked(&folder, "whole"));
        }
    }
}

#[test]
fn a_starter_offer_leaves_out_what_the_tender_fixes_and_lists_its_demands() {
    let fixed =
        "bearing: {pitch_diameter: 1620 mm, rows: 1}\nbolts: [{ring: inner, count: 72}]\nseals: {material: FKM}\n";
    let folder = tender().and("template.yaml", format!("{TEMPLATE}{fixed}"));
    for (file, flag) in [("a.yaml", ""), ("b.yaml", "--type four-point-ball")] {
        folder.run(&format!("init {file} --tender template.yaml {flag}")).expect(0, "Wrote");
        assert_ne!(checked(&folder, file)["verdict"], "invalid", "{}", folder.read(file));
        assert!(folder.read(file).contains("#   bearing.height: at most 130 mm"));
    }
    folder.run("init c.yaml --tender template.yaml --type tapered-roller").expect(2, "the tender allows");
    folder.run("init c.yaml --tender a.yaml").expect(2, "template: true");
    assert!(!folder.path("c.yaml").exists());
}

fn query(folder: &Folder, flags: &str) -> String {
    folder.run(&format!("query offer.yaml --tender template.yaml {flags}")).out
}

#[test]
fn a_query_numbers_its_requests_and_then_lists_what_is_missing() {
    let offer = edit(&edit(OFFER_C, "  height: 100 mm\n", ""), "1780 mm", "1850 mm");
    let folder = tender().and("offer.yaml", offer).and("rival.yaml", OFFER_A);
    snapshot("query_text", &query(&folder, "--format text"));
    snapshot("query_markdown", &query(&folder.and("offer.yaml", OFFER_B), ""));
}

#[test]
fn a_query_holds_no_rule_file_or_rival_and_nothing_that_is_the_buyers_to_mend() {
    let weak = edit(&edit(TEMPLATE, "40 kNm", "1 kNm"), "24 h", "100 h");
    let offer = format!("{OFFER_C}requirements: {{life: 1 h}}\n");
    let folder = tender()
        .and("template.yaml", weak)
        .and("offer.yaml", edit(&offer, "name: Offer C\n", ""))
        .and("a.yaml", OFFER_A);
    let rules = run("rules list").out;
    for format in ["markdown", "text", "html"] {
        let letter = query(&folder, &format!("--format {format}")).replace('\n', " ");
        assert!(letter.contains("Terms of the tender") && letter.contains("Fatigue life"), "{letter}");
        let ids = rules.lines().skip(1).filter_map(|line| line.split(' ').next());
        for word in ids.chain(["drive", "exercise", ".yaml", ".csv", "Example Bearings", "bearing.e", "`", "_"]) {
            assert!(!letter.contains(word), "{word}: {letter}");
        }
    }
    let run = folder.run("query a.yaml").expect(1, "no questions");
    assert!(run.err.contains("yours to mend"), "{}", run.err);
    folder.run("query .").expect(2, "one supplier");
    folder.run("query template.yaml").expect(2, "is a template");
}

#[test]
fn a_query_speaks_to_the_supplier_and_leaves_the_pinions_to_the_buyer() {
    let gear = "gear: {location: internal, module: 12 mm, teeth: 125, running_force: 1 kN, greatest_force: 900 kN}\n";
    let letter = query(&tender().and("offer.yaml", format!("{OFFER_A}{gear}")), "");
    assert!(
        letter.contains("more than is permitted") && letter.contains("Source: the offer's own figure."),
        "{letter}"
    );
    assert!(!letter.contains("supplier") && !letter.contains("pinions"), "{letter}");
}

#[test]
fn a_companys_help_reaches_the_letter_whole_and_its_lines_for_the_buyer_never_do() {
    let with_help = |at: &str, help: &str| {
        let pack = format!(
            "pack: acme\nrules:\n- {{id: acme/case, title: The case is deep, assert: false, at: {at}, help: '{help}', \
             to_buyer: [help: ring the second source, {{help: never said, when: false}}]}}\n"
        );
        tender().and("offer.yaml", OFFER_A).and("acme.yaml", pack).and(".slewcheck.yaml", "plugins: [acme.yaml]\n")
    };
    for (help, expected) in [
        ("use induction hardening; add a hardness traverse", "Use induction hardening; add a hardness traverse."),
        ("Ask for a test, and have it stated as passed.", "We ask for a test, and have it stated as passed."),
        ("remove the spec plate", "Remove the spec plate."),
    ] {
        for at in ["heat_treatment.case_depth", "loads.limit"] {
            let letter = query(&with_help(at, help), "");
            assert!(letter.contains(expected) && !letter.contains("second source"), "{letter}");
        }
    }
    let shown = with_help("bearing", "think").run("check offer.yaml").out;
    assert!(shown.contains("help: think\n        ring the second source\n") && !shown.contains("never"), "{shown}");
}

#[test]
fn a_query_does_not_tell_of_waivers() {
    let waiver =
        |day| format!("waivers: [{{rule: case-core/yield, reason: Tested, approved_by: Quality, expires: {day}}}]\n");
    let folder = tender().and("offer.yaml", OFFER_B).and(".slewcheck.yaml", waiver("2999-01-01"));
    assert!(query(&folder, "").contains("no questions"));
    let letter = query(&folder.and(".slewcheck.yaml", waiver("2001-01-01")), "");
    assert!(letter.contains("The core yields") && !letter.contains("waive"), "{letter}");
}

#[test]
fn a_suppliers_text_stays_text_in_a_query() {
    let name = r#""<script>x</script> [a](b) *c*\n# d \e[31m""#;
    let offer = edit(&edit(OFFER_B, "Sample Slewing Rings", name), "material: NBR", &format!("material: {name}"));
    let folder = tender()
        .and("offer.yaml", offer)
        .and("template.yaml", edit(TEMPLATE, "demands:\n", "demands:\n  seals.material: FKM\n"));
    let [markdown, text, html] =
        ["markdown", "text", "html"].map(|format| query(&folder, &format!("--format {format}")));
    assert!(markdown.matches(r"&lt;script&gt;x&lt;/script&gt; \[a\](b) \*c\* # d").count() >= 2, "{markdown}");
    assert!(html.matches("&lt;script&gt;").count() >= 2 && !html.contains("<script"), "{html}");
    assert!([&markdown, &text, &html].iter().all(|letter| !letter.contains('\u{1b}') && !letter.contains("\n# d")));
}

#[test]
fn the_library_writes_the_same_form_and_query() {
    let folder = tender().and("offer.yaml", OFFER_B);
    let checker = slewcheck::Checker::builder().tender(folder.path("template.yaml")).build().unwrap();
    assert_eq!(checker.form(folder.path("template.yaml")).unwrap(), blank_form(&folder, ""));
    assert_eq!(checker.query(folder.path("offer.yaml")).unwrap().to_html(), query(&folder, "--format html"));
}

#[test]
fn a_query_asks_for_all_the_geometry_at_once() {
    let offer = "slewcheck: 1\nbearing: {type: four-point-ball, pitch_diameter: 1600 mm}\n";
    let letter = query(&tender().and("offer.yaml", offer), "");
    for name in ["Element diameter", "Elements per row", "Contact angle", "Groove conformity", "Case depth"] {
        assert_eq!(letter.matches(&format!("**{name}.**")).count(), 1, "{name}: {letter}");
    }
    assert!(!letter.contains("Pitch diameter") && !letter.contains("Roller length"), "{letter}");
}

#[test]
fn an_uncoated_material_is_a_material() {
    for material in ["uncoated steel", "nichtrostender Stahl"] {
        assert_eq!(assess(&edit(COMPLETE, "PA66", material))["verdict"], "pass", "{material}");
    }
    assert_eq!(assess(&edit(COMPLETE, "PA66", "on request"))["verdict"], "fail");
}

#[test]
fn words_for_no_coating_are_no_coating() {
    let stress = |coating: &str| {
        let offer = edit(OFFER_C, "  height:", &format!("  coating: {coating}\n  height:"));
        let offer = crate::tender::checked(&tender().and("offer.yaml", offer), "offer.yaml");
        check(&offer, "fretting/limit-stress")["severity"].clone()
    };
    for coating in ["keine", "无", "not coated", "No coating", "without", "not required", "on request", "unbeschichtet"]
    {
        assert_eq!(stress(coating), "warning", "{coating}");
    }
    assert_eq!(stress("thin dense chrome"), "note");
}
