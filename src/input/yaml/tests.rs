//! The reader against `serde_yaml`, on generated documents.

use std::path::Path;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_yaml::{Mapping, Value};

use super::read_yaml;
use crate::input::{Data, Node, Sources};

fn read(text: &str) -> Node {
    let (mut sources, mut problems) = (Sources::default(), Vec::new());
    let file = sources.add(Path::new("generated.yaml"), text.to_owned());
    let root = read_yaml(sources.get(file), file, &mut problems);
    assert!(problems.is_empty(), "{problems:?} in:\n{text}");
    root.unwrap()
}

/// Our scalars stay text, so a number or truth value agrees if its text reads as that.
fn agrees(ours: &Node, theirs: &Value) -> bool {
    match (&ours.data, theirs) {
        (Data::Null, Value::Null) => true,
        (Data::Text(text), Value::String(string)) => **text == **string,
        (Data::Text(text), Value::Bool(truth)) => text.parse() == Ok(*truth),
        (Data::Text(text), Value::Number(number)) => text.parse().ok() == number.as_f64(),
        (Data::List(items), Value::Sequence(values)) => {
            items.len() == values.len() && items.iter().zip(values).all(|(item, value)| agrees(item, value))
        }
        (Data::Map(entries), Value::Mapping(values)) => {
            entries.len() == values.len()
                && entries.iter().all(|entry| values.get(&*entry.key).is_some_and(|value| agrees(&entry.value, value)))
        }
        _ => false,
    }
}

fn assert_both_read_alike(text: &str) {
    let mut theirs: Value = serde_yaml::from_str(text).unwrap_or_else(|error| panic!("{error} in:\n{text}"));
    theirs.apply_merge().unwrap();
    let ours = read(text);
    assert!(agrees(&ours, &theirs), "{ours:?}\nis not {theirs:?}\nin:\n{text}");
}

fn text() -> impl Strategy<Value = String> {
    prop_oneof![
        "[a-z_]{1,8}",
        "-?[0-9]{1,4}(\\.[0-9]{1,2})? (mm|kN·m|°|%|µm)",
        "[ -~]{0,12}",
        "[a-c \n\t:#'\"\\\\é轴🌀-]{0,16}",
        "null|~|true|no|1e3|0x1F|010|\\.inf|---|\\.\\.\\.|- a|a: b|\\*a|&a|!a",
    ]
}

fn section(value: impl Strategy<Value = Value>) -> impl Strategy<Value = Value> {
    let key = text().prop_filter("a merge is tested apart", |key| key != "<<").prop_map(Value::String);
    prop::collection::vec((key, value), 1..5).prop_map(|entries| Value::Mapping(Mapping::from_iter(entries)))
}

fn document() -> impl Strategy<Value = Value> {
    let scalar = prop_oneof![
        1 => Just(Value::Null),
        1 => any::<bool>().prop_map(Value::from),
        1 => any::<i32>().prop_map(Value::from),
        1 => (-1e9..1e9).prop_map(|number: f64| Value::from(number)),
        6 => text().prop_map(Value::from),
    ];
    section(scalar.prop_recursive(4, 24, 4, |inner| {
        prop_oneof![prop::collection::vec(inner.clone(), 0..4).prop_map(Value::Sequence), section(inner)]
    }))
}

/// One entry as people type it, with `{n}` for what makes its key its own.
fn typed_entry() -> impl Strategy<Value = String> {
    let forms = prop::sample::select(vec![
        "k{n}: WORDS # a comment",
        "# a comment\n\nk{n}:   'WORDS ''quoted'''",
        "k{n}: \"WORDS\\t\\u00b5\\\n  WORDS\"",
        "k{n}: WORDS\n  WORDS",
        "k{n}: |\n  WORDS\n    WORDS\n",
        "k{n}: >-\n  WORDS\n  WORDS\n\n  WORDS",
        "k{n}: {a: WORDS, b: [WORDS, ~],\n  c: }",
        "k{n}:\n- WORDS\n-   a: WORDS\n    b:\n- [WORDS]",
        "k{n}: &a{n} [WORDS]\ncopy{n}: *a{n}",
        "k{n}: &a{n} {a: WORDS, b: 1}\nmerged{n}:\n  b: 2\n  <<: *a{n}",
        "k{n}: &a{n} {a: 1}\nm{n}: &b{n} {a: 2, b: WORDS}\nboth{n}: {<<: [*a{n}, *b{n}]}",
        "? k{n}\n: !!str WORDS",
    ]);
    (forms, "[a-z0-9µ]{1,5}( [a-z°%/.-]{1,5}){1,2}x").prop_map(|(form, words)| form.replace("WORDS", &words))
}

proptest! {
    #![proptest_config(Config { cases: 300, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Config::default() })]

    #[test]
    fn both_readers_agree_on_written_yaml_and_json(document in document()) {
        assert_both_read_alike(&serde_yaml::to_string(&document).unwrap());
        assert_both_read_alike(&serde_json::to_string(&document).unwrap());
        assert_both_read_alike(&serde_json::to_string_pretty(&document).unwrap());
    }

    #[test]
    fn both_readers_agree_on_typed_yaml(entries in prop::collection::vec(typed_entry(), 1..6), is_marked: bool) {
        let numbered = entries.iter().enumerate().map(|(number, entry)| entry.replace("{n}", &number.to_string()) + "\n");
        let start = if is_marked { "---\n" } else { "" };
        assert_both_read_alike(&(start.to_owned() + &numbered.collect::<String>()));
    }
}
