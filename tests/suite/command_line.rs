//! What every command has: `--output`, and wildcards in its paths.

use crate::support::*;

fn tender() -> Folder {
    Folder::new().and_copy("specs/tender")
}

#[test]
fn every_command_writes_to_a_file_what_it_would_print() {
    let folder = tender();
    folder.run("report specs/tender --output report.html");
    for arguments in [
        "check specs",
        "check specs --format sarif",
        "compare specs --format csv",
        "curve specs/tender/offer-a.yaml",
        "verify report.html",
        "rules list",
        "rules keys --format markdown",
        "explain life/rating",
        "schema config",
        "completions powershell",
        "licenses",
    ] {
        let printed = folder.run(arguments);
        let written = folder.run(&format!("{arguments} --output out"));
        assert!(!printed.out.is_empty(), "{arguments}");
        assert_eq!((written.code, written.out.as_str()), (printed.code, ""), "{arguments}");
        assert_eq!(folder.read("out"), printed.out, "{arguments}");
        assert_eq!(folder.run(&format!("{arguments} -o -")).out, printed.out, "{arguments}");
    }
}

#[test]
fn the_extension_chooses_the_format_unless_one_is_given() {
    let folder = tender();
    for (arguments, file, format) in [
        ("check specs", "out.sarif", "sarif"),
        ("check specs", "out.XML", "junit"),
        ("check specs", "out.txt", "human"),
        ("compare specs", "out.md", "markdown"),
        ("compare specs --format json", "out.csv", "json"),
    ] {
        folder.run(&format!("{arguments} --output {file}"));
        let command = arguments.split(' ').next().unwrap();
        assert_eq!(folder.read(file), folder.run(&format!("{command} specs --format {format}")).out, "{file}");
    }
}

#[test]
fn output_replaces_earlier_results_and_never_an_input() {
    let folder = tender().and("other.yaml", COMPLETE).and("out.txt", "as it was");
    for _ in 0..2 {
        assert_eq!(folder.run("check --output results.json").code, 1);
    }
    let loads = folder.read("specs/tender/loads.csv");
    folder.run("compare specs --output specs/tender/loads.csv").expect(2, "is an input");
    folder.run("check specs --output other.yaml").expect(2, "is a spec");
    folder.run("explain no/such-rule --output out.txt").expect(2, "no/such-rule");
    folder.run("check specs --output specs").expect(2, "it is a folder");
    assert_eq!([folder.read("specs/tender/loads.csv"), folder.read("other.yaml")], [&loads, COMPLETE]);
    assert_eq!(folder.read("out.txt"), "as it was");
}

#[test]
fn a_read_only_file_is_left_alone() {
    let folder = Folder::with("spec.yaml", COMPLETE).and("signed.html", "as it was");
    let mut permissions = folder.path("signed.html").metadata().unwrap().permissions();
    permissions.set_readonly(true);
    std::fs::set_permissions(folder.path("signed.html"), permissions).unwrap();
    for command in ["report", "check", "curve"] {
        folder.run(&format!("{command} spec.yaml --output signed.html")).expect(2, "it is read-only");
    }
    assert_eq!(folder.read("signed.html"), "as it was");
}

#[test]
fn wildcards_are_expanded() {
    let names = ["[old]/a.yaml", "[old]/b.yaml", "[old]/deep/er/c.yaml", "[old]/~$a.yaml", "[old]/.d.yaml", "-e.yaml"];
    let folder = names.iter().fold(Folder::new(), |folder, name| folder.and(name, COMPLETE));
    let checked = |pattern: &str| {
        let pattern = pattern.replace('/', std::path::MAIN_SEPARATOR_STR);
        let json = folder.run(&format!("check {pattern} --format json")).json();
        json["specs"]
            .as_array()
            .unwrap()
            .iter()
            .map(|spec| spec["path"].as_str().unwrap().to_owned())
            .collect::<Vec<_>>()
    };
    assert_eq!(checked("[old]/*.yaml"), names[..2]);
    assert_eq!(checked("[o*/?.yaml"), names[..2]);
    assert_eq!(checked("[old]/**/*.yaml"), names[..3]);
    assert_eq!(checked("*.yaml"), ["-e.yaml"]);
    folder.run("check [old]/a.yaml new/*.yaml").expect(2, "no file matches new/*.yaml");
    let pattern = format!("duty examples{0}series{0}*.csv", std::path::MAIN_SEPARATOR);
    assert_eq!(run(&pattern).expect(0, "6 files").out, run("duty examples/series").out);
}

#[test]
fn the_program_carries_the_notices_of_its_packages() {
    let notices = run("licenses").expect(0, "Mozilla Public License Version 2.0").out;
    let dependencies = include_str!("../../Cargo.toml").split("[dependencies]\n").nth(1).unwrap().lines();
    for line in dependencies.take_while(|line| !line.is_empty()).filter(|line| !line.starts_with('#')) {
        let name = line.split("package = \"").last().unwrap().split([' ', '"']).next().unwrap();
        assert!(notices.contains(&format!("\n{name} ")), "{name} is missing: run python3 .ci/notices.py");
    }
}
