//! `.slewcheck.yaml`, waivers, and `init`.

use crate::support::*;

fn waiver(expires: &str) -> String {
    format!(
        "waivers:\n  - {{rule: case-core/yield, spec: specs/yaw.yaml, reason: Core test TR-114, approved_by: Design authority, expires: {expires}}}\n"
    )
}

fn project(config: &str) -> Folder {
    Folder::with(".slewcheck.yaml", config).and("specs/yaw.yaml", YAW)
}

#[test]
fn a_waived_finding_stays_visible_in_every_format() {
    let folder = project(&waiver("2999-06-30"));
    for format in ["human", "concise", "json", "sarif", "junit", "github"] {
        folder
            .run(&format!("check --format {format}"))
            .expect(0, "Core test TR-114")
            .expect(0, "Design authority")
            .expect(0, "the core yields");
    }
    for format in ["human", "json", "csv", "markdown"] {
        folder.run(&format!("compare specs --format {format}")).expect(0, "Core test TR-114");
    }
    let folder = folder.and("specs/twin.yaml", YAW);
    folder.run("check specs/twin.yaml").expect(1, "the core yields");
}

#[test]
fn an_expired_waiver_waives_nothing_and_says_so() {
    project(&waiver("2020-06-30"))
        .run("check")
        .expect(1, "its waiver expired on 2020-06-30")
        .expect(1, ".slewcheck.yaml:2:5: the waiver of case-core/yield expired");
}

#[test]
fn a_waiver_holds_through_its_last_day() {
    let folder = project(&waiver("2027-06-30"));
    assert_eq!(
        [30, 31].map(|day| folder.run(&format!("report specs -o r.html --date 2027-0{}-{day}", day - 24)).code),
        [0, 1]
    );
}

#[test]
fn an_unused_waiver_is_reported_where_that_is_certain() {
    let folder = project(&waiver("2999-06-30")).and("specs/yaw.yaml", COMPLETE).and("other.yaml", COMPLETE);
    folder.run("check specs").expect(0, "unused waiver of case-core/yield: no finding needs it");
    folder.run("check specs --strict").expect(1, "unused waiver");
    assert!(!folder.run("check other.yaml --strict").expect(0, "").out.contains("unused"));
    std::fs::remove_file(folder.path("specs/yaw.yaml")).unwrap();
    folder.run("check").expect(0, "its spec does not exist");
}

#[test]
fn a_waiver_for_one_load_case_leaves_the_others() {
    let second = "    - {name: storm, radial: 0 lbf, axial: 50800 lbf, moment: 21000000 in-lbf}\n\nrequirements";
    let folder = project(&edit(&waiver("2999-06-30"), "reason:", "load_case: limit, reason:"))
        .and("specs/yaw.yaml", edit(YAW, "\nrequirements", second));
    folder
        .run("check --format concise")
        .expect(1, "error case-core/yield: the core yields under load case \"storm\"")
        .expect(1, "waived case-core/yield");
}

#[test]
fn a_waiver_s_reason_may_start_like_a_placeholder() {
    let with_reason = |reason| project(&edit(&waiver("2999-06-30"), "Core test TR-114", reason));
    for reason in ["Not required for a prototype", "See attached test TR-114", "Keine Schäden im Versuch"] {
        with_reason(reason).run("check").expect(0, reason);
    }
    with_reason("TBD").run("check").expect(2, "says nothing");
}

#[test]
fn a_waived_gap_is_still_no_pass() {
    let folder = project(
        "waivers: [{rule: torque/starting, reason: r, approved_by: a, expires: 2999-01-01}]\nseverity: {torque/limit: off}\n",
    );
    folder
        .and("specs/yaw.yaml", splice(COMPLETE, "drive", "bolts", ""))
        .run("check --strict")
        .expect(0, "Verdict: incomplete");
}

#[test]
fn severities_are_applied_and_listed() {
    let folder = project("severity: {case-core/yield: off, fretting/limit-stress: error}\n");
    for format in ["human", "concise", "json", "sarif", "junit", "github"] {
        let output = folder.run(&format!("check --format {format}")).expect(1, "case-core/yield");
        assert!(!output.out.contains("the core yields under") && output.out.contains("off"), "{format}");
    }
    project("severity: {case-core/yield: warning, bolts/opening: error}\n")
        .run("check --format concise")
        .expect(1, "error bolts/opening: not checked");
}

#[test]
fn the_config_is_found_upward_and_never_beside_a_spec() {
    let folder = Folder::with("offer/.slewcheck.yaml", "severity: {case-core/yield: off}\n")
        .and("offer/yaw.yaml", YAW)
        .and("offer/deep/x", "");
    folder.run("check offer").expect(1, "the core yields");
    Run::of(&mut command(&folder.path("offer/deep"), "check ../yaw.yaml"))
        .expect(0, "Switched off by ../.slewcheck.yaml");
    for key in ["waivers: []", "severity: {case-core/yield: off}"] {
        assert_refused(&assess(&format!("{YAW}{key}\n")), 37, "unknown key");
    }
}

#[test]
fn a_misnamed_file_is_not_passed_over_in_silence() {
    let folder = Folder::with(".slewcheck.yml", "plugins: [rules]\n").and("a.yaml", COMPLETE);
    folder.run("check").expect(0, ".slewcheck.yml is not read as the config");
    folder.and("b.yaml.txt", YAW).run("check").expect(2, "b.yaml.txt: its name ends in .txt");
}

#[test]
fn paths_and_plugins_are_relative_to_the_config() {
    let folder = Folder::with("ci/config.yaml", "paths: [../specs]\nplugins: [../examples/company-rules]\n")
        .and_copy("examples/company-rules")
        .and("specs/a.yaml", COMPLETE)
        .and("b.yaml", YAW);
    folder
        .run("check --config ci/config.yaml --rules examples/company-rules")
        .expect(0, "acme/coating")
        .expect(0, "Checked 1 spec");
    project("# nothing yet\n").run("check").expect(1, "Checked 1 spec");
}

#[test]
fn a_code_page_that_is_assumed_is_shown() {
    let config = encoding_rs::WINDOWS_1252
        .encode(&waiver("2999-06-30").replace("Design authority", "Prüfstelle"))
        .0
        .into_owned();
    project("")
        .and(".slewcheck.yaml", config)
        .run("check")
        .expect(0, "by Prüfstelle")
        .expect(0, ".slewcheck.yaml is not Unicode");
}

#[test]
fn a_pinned_profile_binds_specs_and_flags() {
    let folder = project("profile: dg03-2009\n");
    folder.run("check").expect(2, "the config pins the profile dg03-2009, and this spec names dg03-2000");
    folder.run("check --profile dg03-2000").expect(2, "pins the profile");
}

#[test]
fn a_custom_profile_changes_what_it_names_and_says_so() {
    let folder = project(
        "profile: acme\nprofiles:\n  acme: {extends: dg03-2009, lubrication_factor: 0.05, limit_stress: 2900 MPa}\n",
    );
    let folder = folder.and("specs/yaw.yaml", edit(COMPLETE, "profile: dg03-2009\n", ""));
    let spec = &folder
        .run("check --format json")
        .expect(0, "departs from dg03-2009 in lubrication_factor: 0.05")
        .json()["specs"][0];
    assert_close(fact(spec, "life.adjusted"), fact(&assess(COMPLETE), "life.adjusted") / 2.0, 1e-12);
    assert_eq!(rules_with(spec, "fail", "warning"), ["fretting/limit-stress"]);
}

#[test]
fn every_way_a_config_is_refused() {
    let good = waiver("2999-06-30");
    let faults = [
        ("a YAML error", "paths: [specs\n".to_owned()),
        ("an unknown key", "waiver: []\n".to_owned()),
        ("a wrong type", "paths: specs\n".to_owned()),
        ("an unknown rule in a severity", "severity: {life/ratin: off}\n".to_owned()),
        ("an unknown severity", "severity: {life/rating: warn}\n".to_owned()),
        ("an unknown rule in a waiver", edit(&good, "yield", "yeild")),
        ("a waiver without a reason", edit(&good, "reason: Core test TR-114, ", "")),
        ("a waiver with a blank approver", edit(&good, "Design authority", "' '")),
        ("a waiver with a blank spec", edit(&good, "specs/yaw.yaml", "")),
        ("a waiver with a placeholder", edit(&good, "Core test TR-114", "TBD")),
        ("a waiver without an expiry", edit(&good, ", expires: 2999-06-30", "")),
        ("an expiry that is no date", waiver("30.06.2027")),
        ("an expiry on a day that does not exist", waiver("2027-02-30")),
        ("an unknown profile", "profile: dg03\n".to_owned()),
        ("a custom profile without a base", "profiles: {acme: {life: 20 years}}\n".to_owned()),
        ("a custom profile with a built-in name", "profiles: {dg03-2009: {extends: dg03-2000}}\n".to_owned()),
        (
            "a custom profile with a key of another method",
            "profiles: {acme: {extends: abma-11, hub_factor: 0.5}}\n".to_owned(),
        ),
        ("a custom profile with a wrong unit", "profiles: {acme: {extends: dg03-2009, life: 20 mm}}\n".to_owned()),
        ("a missing plugin", "plugins: [company-rules]\n".to_owned()),
        ("a later format", "format: 2\n".to_owned()),
    ];
    let refusal = |(name, config): (&str, String)| {
        format!("## {name}\n{}\n", project(&config).run("check").expect(2, ".slewcheck.yaml:").transcript())
    };
    let missing = Folder::new().run("check --config nowhere.yaml").transcript();
    snapshot(
        "refused_configs",
        &format!("{}## no such file\n{missing}", faults.into_iter().map(refusal).collect::<String>()),
    );
}

#[test]
fn init_writes_a_valid_starter_of_each_type_and_never_overwrites() {
    let folder = Folder::with("mine.yaml", "mine");
    for bearing_type in ["four-point-ball", "cross-roller", "tapered-roller", "cylindrical-roller"] {
        folder.run(&format!("init {bearing_type}.yaml --type {bearing_type}")).expect(0, "replace every one");
        let starter = folder.read(&format!("{bearing_type}.yaml"));
        assert!(
            starter.starts_with("# yaml-language-server: $schema=slewcheck.schema.json\n")
                && starter.contains(&format!("type: {bearing_type}"))
        );
        assert_eq!(assess(&edit(&starter, "# claims:", "claims:"))["verdict"], "pass");
    }
    folder.run("check --strict").expect(0, "4 pass");
    folder.run("init mine.yaml").expect(2, "exists already");
    assert_eq!(
        (folder.read("mine.yaml"), folder.read("slewcheck.schema.json")),
        ("mine".to_owned(), run("schema").out)
    );
}

#[test]
fn help_has_examples_and_shells_have_completions() {
    for command in [
        "",
        "check",
        "compare",
        "curve",
        "report",
        "verify",
        "duty",
        "init",
        "rules",
        "explain",
        "schema",
        "completions",
        "licenses",
    ] {
        run(&format!("{command} --help")).expect(0, "Example");
    }
    run("completions bash").expect(0, "--strict");
}

#[test]
fn the_manuals_configs_work_on_the_example_specs() {
    let manual = include_str!("../../docs/config.md").replace('\r', "");
    let examples: Vec<&str> = manual.split("```yaml\n").skip(1).filter_map(|it| it.split("```").next()).collect();
    let [first, profile] = examples[..] else { panic!("the manual has other examples") };
    let folder = Folder::with(".slewcheck.yaml", first.replace("2030", "2999") + profile);
    let folder = folder.and_copy("specs").and_copy("specs/tender").and_copy("examples/company-rules");
    let all = folder.run("check specs --format json").expect(1, "").json();
    assert!(all["specs"].as_array().is_some_and(|specs| specs.len() >= 10));
    let output = folder.run("check --format json").json();
    assert_eq!([0, 1].map(|offer| &output["specs"][offer]["verdict"]), ["incomplete"; 2]);
    assert_eq!(check(&output["specs"][1], "case-core/yield")["status"], "waived");

    let output = folder.run("check specs/complete.yaml --profile acme --format json").json();
    let light_wind = 0.75 * 35e3 + 225e3 + 2.5 * 120e3 / 1.45;
    assert_close(fact(&output["specs"][0], "duty.0.equivalent_load"), light_wind, 1e-12);
}
