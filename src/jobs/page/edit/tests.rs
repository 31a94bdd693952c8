use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;

const SPEC: &str = "# From the data sheet
slewcheck: 1
bearing:
    # measured
    rows: 1   # of rollers
    type: \"cross-roller\"

bolts:
  - {ring: inner, count: 64}  # M24
  # the other ring
  - ring: outer
    count: 60
seals: {type: integral}
drive:
# the end
";

fn edit(text: &str, path: &str, value: Value) -> String {
    let path: Vec<String> = path.split('/').map(str::to_owned).collect();
    edited(Path::new("spec.yaml"), text.as_bytes(), &path, &value).unwrap()
}

#[test]
fn only_the_lines_of_the_value_change() {
    for (path, value, old, new) in [
        ("bearing/rows", json!("2"), "rows: 1 ", "rows: 2 "),
        ("bearing/type", json!("a: #b"), "\"cross-roller\"", "'a: #b'"),
        ("bearing/rows", json!(null), "rows: 1 ", "rows: "),
        ("bearing/type", json!(null), "    type: \"cross-roller\"\n", ""),
        ("bearing/main_row/count", json!("90"), "roller\"\n", "roller\"\n    main_row:\n      count: 90\n"),
        ("bolts/0/preload", json!("1,700 kN"), "64}", "64, preload: \"1,700 kN\"}"),
        ("bolts/0/count", json!(null), ", count: 64}", "}"),
        ("bolts/1/size", json!("M24"), "60\n", "60\n    size: M24\n"),
        ("bolts/1/ring", json!(null), "- ring: outer\n    count: 60", "- {count: 60}"),
        ("bolts/2", json!({}), "60\n", "60\n  - {}\n"),
        ("bolts/0", json!(null), "  - {ring: inner, count: 64}  # M24\n", ""),
        ("seals/type", json!(null), "seals: {type: integral}\n", ""),
        ("drive/torque", json!("40 kNm"), "drive:\n", "drive:\n  torque: 40 kNm\n"),
        ("demands/bearing.rows", json!("1-2"), "drive:\n", "drive:\n\ndemands:\n  bearing.rows: 1-2\n"),
    ] {
        assert!(SPEC.contains(old));
        assert_eq!(edit(SPEC, path, value), SPEC.replacen(old, new, 1), "{path}");
    }
}

#[test]
fn a_comment_outlasts_clearing_and_typing_again() {
    let cleared = edit(SPEC, "bearing/rows", Value::Null);
    assert_eq!(edit(&cleared, "bearing/rows", json!("1")), SPEC);
}

#[test]
fn line_ends_and_json_stay_what_they_are() {
    assert_eq!(edit("a: 1\r\nb: 2", "c", json!("x")), "a: 1\r\nb: 2\r\nc: x\r\n");
    let json = edited(Path::new("spec.json"), br#"{"a": 1}"#, &["b".to_owned()], &json!("45 mm")).unwrap();
    assert_eq!(serde_json::from_str::<Value>(&json).unwrap(), json!({"a": 1, "b": "45 mm"}));
}

#[test]
fn an_alias_does_not_follow_an_edit_of_its_anchor() {
    let new = edit("# top\na: &size 5 mm\nb: *size\n", "a", json!("6 mm"));
    assert_eq!(new, "# top\na: 6 mm\nb: 5 mm\n");
}

#[test]
fn a_file_that_is_not_read_whole_is_not_rewritten() {
    for text in ["a: 1\na: 2\n", "a: [\n", "a: {b: 1,500 kN}\n"] {
        assert!(edited(Path::new("spec.yaml"), text.as_bytes(), &["c".to_owned()], &json!("1")).is_err());
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..ProptestConfig::with_cases(200) })]

    #[test]
    fn any_typed_text_reads_back_and_keeps_the_comments(
        text in "[ -~äß°Ø轴]{1,12}",
        path in prop::sample::select(vec!["name", "bearing/rows", "bearing/x", "bolts/0/count", "bolts/1/x", "seals/x/y"]),
    ) {
        let new = edit(SPEC, path, text.as_str().into());
        let root = parse_losslessly(Path::new("spec.yaml"), &new).unwrap();
        prop_assert_eq!(root.at(&path.replace('/', ".")).unwrap().text(), Some(text.as_str()));
        for comment in SPEC.lines().filter_map(|line| Some(&line[line.find('#')?..])) {
            prop_assert!(new.contains(comment), "{}", new);
        }
    }
}
