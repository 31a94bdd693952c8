//! Files that are generated or that mirror the code are current.

use std::path::Path;

use serde_json::Value;

use crate::support::*;

#[test]
fn schemas_and_reference_pages_are_current() {
    let schemas =
        ["spec", "rules", "config", "output"].map(|kind| (format!("schemas/{kind}.json"), format!("schema {kind}")));
    let pages = [("rules", "list"), ("facts", "facts"), ("keys", "keys")]
        .map(|(page, list)| (format!("docs/{page}.md"), format!("rules {list} --format markdown")));
    for (path, arguments) in schemas.into_iter().chain(pages) {
        let fresh = run(&arguments).expect(0, "").out;
        if std::env::var_os("UPDATE_GENERATED").is_some() {
            std::fs::write(&path, &fresh).unwrap();
        }
        assert!(
            std::fs::read_to_string(&path).unwrap() == fresh,
            "{path} is stale: run the tests with UPDATE_GENERATED=1"
        );
    }
}

#[test]
fn every_field_of_every_schema_has_a_description() {
    fn visit(schema: &Value) {
        for (name, property) in schema["properties"].as_object().into_iter().flatten() {
            assert!(property["description"].as_str().is_some_and(|text| text.ends_with('.')), "{name}");
        }
        let children = schema.as_object().into_iter().flat_map(|members| members.values());
        children.chain(schema.as_array().into_iter().flatten()).for_each(visit);
    }
    ["spec", "rules", "config", "output"].iter().for_each(|kind| visit(&run(&format!("schema {kind}")).json()));
}

/// Built-in packs skip the schema at start-up, so here they are loaded as a user's would be.
#[test]
fn the_built_in_packs_work_as_plugins() {
    let folder = Folder::with("spec.yaml", YAW);
    for path in std::fs::read_dir("rules")
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.is_file() && !path.ends_with("profiles.yaml"))
    {
        folder.write(
            path.to_str().unwrap(),
            edit(&std::fs::read_to_string(&path).unwrap(), "- id: ", "- id: copy/").replace("group: ", "group: copy/"),
        );
    }
    let output = folder.run("check spec.yaml --rules rules --format json").json();
    let results = |is_copy: bool| {
        let own = checks(&output["specs"][0])
            .iter()
            .filter(|check| check["rule"].as_str().unwrap().starts_with("copy/") == is_copy);
        let mut results: Vec<String> = own.map(|check| check.to_string().replace("copy/", "")).collect();
        results.sort();
        results
    };
    assert_eq!(results(true), results(false));
}

#[test]
fn links_in_the_docs_lead_somewhere() {
    let pages = ["README.md", "ARCHITECTURE.md"].map(|path| (path.to_owned(), std::fs::read_to_string(path).unwrap()));
    for (path, text) in files_in("docs", "md").into_iter().chain(pages) {
        for target in text
            .split("](")
            .skip(1)
            .map(|rest| rest.split([')', '#']).next().unwrap())
            .filter(|target| !target.is_empty())
        {
            assert!(Path::new(&path).with_file_name(target).exists(), "{path}: {target}");
        }
    }
}
