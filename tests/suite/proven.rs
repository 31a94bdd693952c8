//! Offers that are judged against a bearing in service.

use proptest::prelude::*;
use serde_json::Value;

use crate::support::*;

const HERE: &str = "examples/replacement";
const TENDER: &str = include_str!("../../examples/replacement/tender.yaml");
const IN_SERVICE: &str = include_str!("../../examples/replacement/in-service.yaml");
const OFFER: &str = include_str!("../../examples/replacement/offer-a.yaml");
const LOADS: &str = include_str!("../../examples/replacement/loads.csv");
const PROVEN_BY: &str = "method:\n  proven_by: {file: in-service.yaml, service: 14 years}\n";

fn folder() -> Folder {
    Folder::with("tender.yaml", TENDER)
        .and("in-service.yaml", IN_SERVICE)
        .and("loads.csv", LOADS)
        .and("offer.yaml", OFFER)
}

fn checked(folder: &Folder) -> Value {
    let checker = slewcheck::Checker::builder().tender(folder.path("tender.yaml")).build().unwrap();
    serde_json::from_str(&checker.check_file(folder.path("offer.yaml")).to_json()).unwrap()
}

#[test]
fn a_bearing_that_is_proven_by_itself_lasts_as_long_as_it_has_served() {
    let proven_for = |service: &str| {
        let spec = format!("{EIGHT_POINT}method: {{proven_by: {{file: fleet/old.yaml, service: {service}}}}}\n");
        Folder::with("spec.yaml", spec).and("fleet/old.yaml", EIGHT_POINT).assess("spec.yaml")
    };
    let (spec, plain) = (proven_for("20 years"), assess(EIGHT_POINT));
    assert_close(fact(&spec, "life.experience_factor"), 54.2, 1e-3);
    assert_close(fact(&spec, "life.adjusted"), 175_200.0, 1e-9);
    assert_close(fact(&spec, "life.without_experience"), fact(&plain, "life.adjusted"), 1e-9);
    assert_eq!(spec["facts"]["capacity"], plain["facts"]["capacity"]);
    assert!(
        spec["conclusions"][0]
            .as_str()
            .unwrap()
            .contains("factor of 54.2 from the buyer's proven bearing; without it the life is 3230 h")
    );
    assert_eq!(fact(&proven_for("100 h"), "life.experience_factor"), 1.0);
}

#[test]
fn a_range_of_the_proven_bearing_counts_at_its_best_end() {
    let factor = |hardness: &str, conformity: &str| {
        let in_service = edit(&edit(IN_SERVICE, "58 HRC", hardness), "0.53", conformity);
        fact(&checked(&folder().and("in-service.yaml", in_service)), "life.experience_factor")
    };
    assert_eq!(factor("55-62 HRC", "0.52-0.55"), factor("62 HRC", "0.52"));
    assert!(factor("55 HRC", "0.55") > 2.0 * factor("62 HRC", "0.52"));
}

#[test]
fn experience_that_does_not_carry_over_is_refused() {
    let rollers = splice(IN_SERVICE, "  type:", "heat_treatment", "  type: cross-roller\n  pitch_diameter: 2400 mm\n");
    for (in_service, words) in [
        (edit(IN_SERVICE, "application: pitch", "application: yaw"), "another `application`"),
        (edit(IN_SERVICE, "2400 mm", "1190 mm"), "over twice or under half"),
        (edit(IN_SERVICE, "structure: hub", "structure: lattice-tower"), "does not fit its application"),
        (rollers, "another kind of rolling element"),
        (format!("{IN_SERVICE}{}", PROVEN_BY.replace("in-service", "offer")), "cannot itself be proven"),
        (edit(IN_SERVICE, "  elements_per_row: 113\n", ""), "has no life to set its service against"),
    ] {
        folder().and("in-service.yaml", in_service).run("check offer.yaml --tender tender.yaml").expect(2, words);
    }
}

#[test]
fn only_the_buyers_own_report_discloses_the_fleets_bearing() {
    let folder = folder().and("offer.yaml", edit(OFFER, "60 mm", "50 mm"));
    folder.run("report . --tender tender.yaml --output all.html").expect(1, "");
    folder.run("report . --tender tender.yaml --each --output out").expect(1, "");
    folder.run("query . --tender tender.yaml --each --output out").expect(1, "");
    folder.run("form tender.yaml --output form.xlsx").expect(0, "");
    let mut form = zip::ZipArchive::new(std::fs::File::open(folder.path("form.xlsx")).unwrap()).unwrap();
    let form = std::io::read_to_string(form.by_name("xl/sharedStrings.xml").unwrap()).unwrap();
    let secrets = ["in-service", "Original pitch bearing", "elements_per_row: 113"];
    for text in [form, folder.read("out/offer.html"), folder.read("out/offer.md")] {
        assert!(secrets.iter().all(|secret| !text.contains(secret)));
    }
    assert!(secrets.iter().all(|secret| folder.read("all.html").contains(secret)));
    assert_eq!(std::fs::read_dir(folder.path("out")).unwrap().count(), 2);

    let sentence = checked(&folder)["conclusions"][0].as_str().unwrap().replace('\'', "&#39;");
    for report in ["all.html", "out/offer.html"] {
        assert!(folder.read(report).contains(&sentence));
        folder.run(&format!("verify {report} --against .")).expect(0, "");
    }
}

#[test]
fn the_guides_commands_run_and_print_what_it_quotes() {
    let (folder, guide) = (Folder::new().and_copy(HERE), std::fs::read_to_string("docs/replacement.md").unwrap());
    let mut printed = String::new();
    for arguments in guide.lines().filter_map(|line| line.strip_prefix("slewcheck ")) {
        let run = Run::of(&mut command(&folder.path(HERE), arguments));
        assert!(run.code < 2, "{arguments}: {}", run.transcript());
        printed += &run.out;
    }
    let quoted = guide.split("```text\n").skip(1).flat_map(|block| block.split("```").next().unwrap().lines());
    assert!(quoted.clone().count() > 3);
    quoted.for_each(|line| assert!(printed.contains(line), "{line}\n{printed}"));
}

proptest! {
    #![proptest_config(seeded(8))]

    #[test]
    fn the_ratio_of_two_offers_lives_is_as_without_it(diameters in [45..62u32, 45..62u32], years in 1..30u32) {
        let ratio = |tender: &str| {
            let life = |diameter: u32| {
                let folder = folder().and("tender.yaml", tender).and("offer.yaml", edit(OFFER, "60 mm", &format!("{diameter} mm")));
                fact(&checked(&folder), "life.adjusted")
            };
            life(diameters[0]) / life(diameters[1])
        };
        let (with, without) = (edit(TENDER, "14 years", &format!("{years} years")), edit(TENDER, PROVEN_BY, ""));
        assert_close(ratio(&with), ratio(&without), 1e-9);
    }

    #[test]
    fn nothing_that_an_offer_writes_sets_or_changes_it(
        file in prop::sample::select(vec!["", "file: in-service.yaml,", "file: weak.yaml,"]),
        years in 15..60u32,
        is_in_tender in any::<bool>(),
        extends in any::<bool>(),
    ) {
        let tender = if is_in_tender { TENDER.to_owned() } else { edit(TENDER, PROVEN_BY, "") };
        let folder = folder().and("tender.yaml", tender).and("weak.yaml", edit(IN_SERVICE, "58 mm", "30 mm"));
        let honest = checked(&folder)["facts"]["life"]["experience_factor"].clone();
        let base = if extends { "extends: tender.yaml\n" } else { "" };
        folder.write("offer.yaml", format!("{OFFER}{base}method: {{proven_by: {{{file} service: {years} years}}}}\n"));
        for spec in [checked(&folder)].into_iter().chain(extends.then(|| folder.assess("offer.yaml"))) {
            prop_assert_ne!(&spec["verdict"], "pass");
            prop_assert!(spec["verdict"] == "invalid" || spec["facts"]["life"]["experience_factor"] == honest);
        }
    }
}
