//! Other files in a repository are left alone, and a spec among them is never passed over in silence.

use crate::support::*;

#[test]
fn files_of_other_tools_are_left_alone() {
    for (name, text) in [
        (
            ".gitlab-ci.yml",
            ".py:\n  before_script: [x]\nslewcheck:\n  script:\n    - !reference [.py, before_script]\n    - slewcheck check\n",
        ),
        (
            "mkdocs.yml",
            "plugins:\n  - a: !ENV [CI, false]\nfmt: !!python/name:x.y\nnav:\n  - Pitch bearing: pitch.md\n",
        ),
        ("labels.yml", "slewcheck: ['specs/**']\n"),
        ("versions.yml", "slewcheck: 0.2.0\n"),
        ("fan.yaml", "output:\n  duty_cycle: !secret cycle\n"),
        ("chart.yaml", "{{- if .Values.on }}\nrun: slewcheck check\n{{- end }}\n"),
        ("notes.md", "Start a spec so:\n\nslewcheck: 1\n"),
        (".git/x.yaml", YAW),
        ("offer.yaml~", COMPLETE),
        ("~$offer.xlsx", "owner"),
        ("._offer.yaml", "\0\u{5}\u{16}\u{7}"),
    ] {
        Folder::with("offer.yaml", COMPLETE)
            .and(name, text)
            .run("check . --strict")
            .expect(0, "Checked 1 spec: 1 pass");
    }
}

#[cfg(unix)]
#[test]
fn an_editors_lock_link_is_left_alone() {
    let folder = Folder::with("offer.yaml", COMPLETE);
    std::os::unix::fs::symlink("someone@somewhere.1234", folder.path(".#offer.yaml")).unwrap();
    folder.run("check . --strict").expect(0, "Checked 1 spec: 1 pass");
}

#[test]
fn a_spec_that_cannot_be_parsed_is_still_reported() {
    for text in [
        format!("{COMPLETE}x: [\n"),
        "slewcheck: 1\nname: !x y\n".to_owned(),
        "bearing:\n\tpitch_diameter: [".to_owned(),
    ] {
        Folder::with("good.yaml", COMPLETE).and("bad.yaml", text).run("check .").expect(2, "1 invalid");
    }
}

#[test]
fn a_file_that_starts_like_a_spec_and_is_passed_over_is_named() {
    let utf16: Vec<u8> = format!("\u{feff}{YAW}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for (name, content) in [
        ("b.txt", YAW.as_bytes()),
        ("b", YAW.as_bytes()),
        (".old/b.yaml", YAW.as_bytes()),
        ("b.yam", &utf16),
        (".#b.yaml", YAW.as_bytes()),
    ] {
        let folder = Folder::with("a.yaml", COMPLETE).and(name, content);
        let words = format!("{name} starts like a spec");
        folder.run("check .").expect(0, &words);
        folder.run("check . --strict").expect(1, &words);
        folder.run("compare .").expect(0, &words);
        folder.run("report . --output report.html").expect(0, &words);
    }
}

#[test]
fn looking_at_a_file_does_not_make_it_an_input() {
    let folder = Folder::with("a.yaml", COMPLETE).and("results.txt", "old");
    folder.run("check . --output results.txt").expect(0, "");
    assert!(folder.read("results.txt").contains("1 pass"));
}

#[test]
fn json_may_name_its_schema() {
    let mut spec: serde_json::Value = serde_yaml::from_str(COMPLETE).unwrap();
    spec["$schema"] = "slewcheck.schema.json".into();
    let folder = Folder::with("spec.json", spec.to_string()).and("config.json", r#"{"$schema": "config.json"}"#);
    folder.run("check . --strict --config config.json").expect(0, "1 pass");
}

#[test]
fn the_hook_passes_until_there_is_a_spec_that_fails() {
    let hooks: Vec<serde_json::Value> = serde_yaml::from_str(include_str!("../../.pre-commit-hooks.yaml")).unwrap();
    for hook in hooks {
        let arguments = hook["entry"].as_str().unwrap().strip_prefix("slewcheck ").unwrap();
        let folder = Folder::with("mkdocs.yml", "site_name: x\n");
        folder.run(arguments).expect(0, "No spec was found");
        folder.run("check").expect(2, "no spec was found");
        folder.and("spec.yaml", YAW).run(arguments).expect(1, "1 fail");
    }
}
