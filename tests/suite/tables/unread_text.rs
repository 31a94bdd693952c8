//! Text around a table is quoted. It may raise a doubt, and never changes a figure or settles anything.

use proptest::prelude::*;
use proptest::sample::select;
use serde_json::Value;

use super::doubts::{assert_open, assert_passes};
use super::layouts::with_keys;
use super::writers::{Content, sheet, workbook};
use super::{CLEAN, assert_limits, limit_spec, with_limit_table, with_table};
use crate::support::*;

const UNREAD: &str = "inputs/unread-text";
const FACTORS: &str = "loads/safety-factors";
const HEADER: &str = "case,Fr [kN],Fa [kN],M [kNm]";
/// It passes, and with a factor of 1.35 it fails.
const HEAVY: &str = "gust,150,225,2200";
/// It passes with a factor of 1.5 too.
const LIGHT: &str = "gust,100,225,1200";

/// The note above, under and beside the table.
fn placed(note: &str, row: &str) -> [String; 4] {
    [
        format!("{note}\n{HEADER}\n{row}\n"),
        format!("{HEADER}\n{row}\n{note}\n"),
        format!("{HEADER}\n{row}\n\n{note}\n"),
        format!("{HEADER},Remark\n{row},\"{note}\"\n"),
    ]
}

#[test]
fn any_sign_of_a_factor_raises_a_doubt_whatever_the_words_say() {
    for note in [
        "A safety factor of 1.35 must be applied",
        "All loads include a safety factor of 1.35",
        "Loads include gravity. Apply a safety factor of 1.35",
        "Safety factor included?,N,1.35",
        "All loads are to be multiplied by 1.35",
        "Add 40 % as a margin",
        "Characteristic loads",
        "Unfactored loads with 3 % for the model",
        "Unfactored loads with a dynamic factor of 1.02",
        "Loads excl. PSF",
        "Unfactored loads (PSF = 1.0)",
        "Loads without safety factors (DLC 1.1)",
        "Sicherheitsbeiwerte nicht enthalten",
        "Valeurs non pondérées",
        "Sin coeficiente de seguridad",
        "载荷需乘以1.35",
        "Varmuuskerroin,1.4",
    ] {
        for (heavy, light) in
            placed(note, HEAVY).iter().zip(placed(note, LIGHT)).take(if note.contains(',') { 3 } else { 4 })
        {
            assert_eq!(check(&with_limit_table(heavy), FACTORS)["status"], "unchecked", "{heavy}");
            assert_passes(&with_limit_table(&light), "the verdict is the same");
            assert_eq!(with_keys(limit_spec, "safety_factors: included", heavy)["verdict"], "pass", "{heavy}");
        }
    }
}

#[test]
fn factors_in_a_column_or_a_row_raise_a_doubt() {
    for table in [
        format!("{HEADER},Betriebsfaktor\n{HEAVY},1.35"),
        format!("{HEADER},Varmuuskerroin\n{HEAVY},1.35"),
        format!("{HEADER},Service factor\n{HEAVY},n/a"),
        format!("{HEADER},Safety factor,Service factor\n{HEAVY},1.15,1.15"),
        format!("Safety factor: 1.35\n{HEADER},PSF\n{HEAVY},1.0"),
        format!("{HEADER}\n{HEAVY}\nSafety factor,1.35,1.1,1.35"),
    ] {
        let spec = with_limit_table(&table);
        assert_eq!(check(&spec, FACTORS)["status"], "unchecked", "{table}");
        assert_limits(&spec, &[[150.0, 225.0, 2200.0]]);
    }
}

#[test]
fn another_unit_or_a_multiplier_raises_a_doubt_that_only_the_buyer_settles() {
    for note in [
        "x 1000",
        "×10³",
        "Moments in thousands",
        "Multiply all moments by 1000",
        "单位：MN·m",
        "Tous les moments sont en MNm",
        "Drive torque in Nm; the rest is MN/MNm",
        "Not in MNm",
        "Moments in t·m",
    ] {
        for table in placed(note, LIGHT) {
            let spec = with_limit_table(&table);
            assert_open(&spec, UNREAD, note);
            assert_limits(&spec, &[[100.0, 225.0, 1200.0]]);
            assert_passes(&with_keys(limit_spec, "notes: read, safety_factors: included", &table), note);
        }
    }
    assert_open(&with_limit_table(&format!("{HEADER},Unit\n{LIGHT},MNm\n")), UNREAD, "with the loads in MNm");
    assert_open(&with_table("loads.csv", format!("{CLEAN}Moments in MNm\n")), UNREAD, "with the loads in MNm");
}

#[test]
fn figures_in_a_row_that_is_set_apart_are_tried_as_loads() {
    let table = |row: &str| format!("{HEADER}\n{LIGHT}\n\n{row}\n");
    for row in ["DLC 6.2,160,260,approx. 9900", "DLC 6.2,,,9900", "storm,,,ca. 9.9 MNm", "storm,160,260,9900 or so"] {
        assert_open(&with_limit_table(&table(row)), UNREAD, "with its figures as loads");
        assert_passes(&with_keys(limit_spec, "notes: read", &table(row)), "change nothing");
    }
    for row in ["Document,47110", "Page,1,of,1", "Approved,,,2026-02-01", "Checked,,,1 March 2026", "# old,,,9900"] {
        assert_eq!(with_limit_table(&table(row))["verdict"], "pass", "{row}");
    }
}

#[test]
fn a_number_that_may_be_no_factor_is_neither_applied_nor_proposed() {
    let table = format!("{HEADER}\n{HEAVY}\n\nSafety factors for DLC 1.1 to be added\n");
    assert!(
        with_keys(limit_spec, "safety_factors: apply", &table)["problems"].to_string().contains("state the factor")
    );
    let folder = Folder::with("spec.yaml", limit_spec("{file: a.csv}")).and("a.csv", table);
    folder.run("check spec.yaml").expect(0, "`safety_factors: 1.35`");
    folder.write("a.csv", format!("Revision,2\n{HEADER}\n{HEAVY}\n"));
    let shown = folder.run("check spec.yaml").expect(0, "`safety_factors: included`").out;
    assert!(!shown.contains("safety_factors: 2"), "{shown}");
}

#[test]
fn other_text_is_only_quoted() {
    for note in [
        "Forces in kN and moments in kNm",
        "Drive torque in Nm",
        "Loads: 6 seeds x 1000 s",
        "Loads with cycles up to 10^6 cycles",
        "Extreme loads of the 1.5 MW turbine WT1000",
        "Loads for multiple turbines (DLC 1.3)",
        "storm",
    ] {
        let [title, notes @ ..] = placed(note, HEAVY).map(|table| with_limit_table(&table));
        assert_passes(&title, &format!("{note}\\\" (line 1)"));
        assert!(rules_with(&title, "fail", "warning").is_empty());
        for spec in notes {
            assert_eq!((&spec["verdict"], rules_with(&spec, "fail", "warning")), (&"pass".into(), vec![UNREAD.into()]));
            assert!(check(&spec, UNREAD)["message"].as_str().unwrap().contains(note), "{note}");
        }
    }
}

#[test]
fn a_factor_in_the_spec_multiplies_the_loads() {
    let with = |factor| with_keys(limit_spec, &format!("safety_factors: {factor}"), &format!("{HEADER}\n{LIGHT}\n"));
    assert_limits(&with("1.5"), &[[150.0, 337.5, 1800.0]]);
    for factor in ["0.9", "nan", "135", "yes"] {
        assert!(with(factor)["problems"].to_string().contains("a number from 1 to 10"), "{factor}");
    }
}

#[test]
fn long_text_is_shortened_and_stays_text_in_every_output() {
    let notes: String =
        (1..=20).map(|number| format!("Note {number}: <script>\u{1b}[2J {}\n", "ä".repeat(999))).collect();
    let folder =
        Folder::with("spec.yaml", limit_spec("{file: a.csv}")).and("a.csv", format!("{HEADER}\n{HEAVY}\n{notes}"));
    let shown = folder.run("check spec.yaml").expect(0, "and 8 more").expect(0, "`notes: read`").out;
    assert!(!shown.contains('\u{1b}') && shown.len() < 15_000, "{shown}");
    folder.run("report spec.yaml --output report.html").expect(0, "pass");
    let report = folder.read("report.html");
    let first_page = report.split("Calculation sheet</h2>").next().unwrap();
    assert!(first_page.contains("Note 1: &lt;script&gt;") && !first_page.contains("<script"));
}

#[test]
fn a_template_quotes_the_text_around_its_table() {
    let template = "slewcheck: 1\ntemplate: true\napplication: yaw\nloads: {limit: {file: a.csv}}\n";
    let folder = Folder::with("template.yaml", template).and("a.csv", format!("{HEADER}\n{HEAVY}\nDraft only\n"));
    folder.run("check template.yaml").expect(0, "\"Draft only\" (line 3)");
}

#[rustfmt::skip]
const WORDS: [&str; 44] = [
    "loads", "include", "not", "applied", "safety", "factor", "gravity", "moments", "in", "MNm", "kN", "Nm", "x", "1000", "1.35",
    "40 %", "add", "Total", "Note:", "Approved by", "2026-02-01", "Page 1 of 2", "DLC 6.1", "rev. B", "M", "Fr", "axial", "time",
    "speed", "name", "case", "#", "*", "(1)", "-", "ohne", "Lasten", "不含", "力矩", "pondérées", "коэффициент", "<b>", "=A1", "n/a",
];

/// Words of the trade in any order, with one that no table could have.
fn sentence() -> impl Strategy<Value = String> {
    (prop::collection::vec(select(&WORDS[..]), 0..6), "q[a-z]{5}", any::<prop::sample::Index>()).prop_map(
        |(words, own, at)| {
            let mut words: Vec<&str> = words;
            words.insert(at.index(words.len() + 1), &own);
            words.join(" ")
        },
    )
}

#[derive(Clone, Copy, Debug)]
enum Place {
    Above,
    Under,
    UnderAGap,
    Beside,
}

fn assessed(rows: &[Vec<Content>], extension: &str) -> Value {
    let text = |cell: &Content| match cell {
        Content::Blank => String::new(),
        Content::Text(text) => text.clone(),
        Content::Number(value, _) => value.to_string(),
    };
    let line = |row: &Vec<Content>| Vec::from_iter(row.iter().map(text)).join(",") + "\n";
    let content = match extension {
        "csv" => String::from_iter(rows.iter().map(line)).into_bytes(),
        _ => workbook(&rows.to_vec(), extension),
    };
    let name = format!("limit.{extension}");
    Folder::with("spec.yaml", limit_spec(&format!("{{file: {name}}}"))).and(&name, content).assess("spec.yaml")
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn text_around_a_table_changes_no_figure_earns_no_pass_and_is_quoted(
        moment in select(vec![1200, 2200, 4100]),
        has_factors in any::<bool>(),
        extension in select(vec!["csv", "csv", "xlsx", "xls", "xlsb", "ods"]),
        texts in prop::collection::vec(
            (select(vec![Place::Above, Place::Under, Place::UnderAGap, Place::Beside]), 0..5usize, prop::collection::vec(sentence(), 1..3)),
            1..5,
        ),
    ) {
        let (heading, factor) = if has_factors { (",PSF", ",1.35") } else { ("", "") };
        let table = sheet(&format!("{HEADER}{heading}\nDLC 5.1,190,225,900{factor}\nDLC 6.1,150,225,{moment}{factor}"));
        let (mut above, mut rows) = (Vec::new(), table.clone());
        for (place, indent, sentences) in &texts {
            let cells = sentences.iter().cloned().map(Content::Text);
            let row = std::iter::repeat_n(Content::Blank, *indent).chain(cells.clone()).collect();
            match place {
                Place::Above => above.push(row),
                Place::Under => rows.push(row),
                Place::UnderAGap => rows.extend([vec![Content::Blank], row]),
                Place::Beside => rows[indent % 3].extend(std::iter::repeat_n(Content::Blank, indent / 3).chain(cells)),
            }
        }
        let (plain, spec) = (assessed(&table, extension), assessed(&[above, rows].concat(), extension));
        prop_assert_ne!(&spec["verdict"], "invalid", "{}", spec["problems"]);
        prop_assert_eq!(&spec["facts"], &plain["facts"]);
        prop_assert!(spec["verdict"] != "pass" || plain["verdict"] == "pass");
        let shown = format!("{}{}", spec["assumptions"], spec["checks"]);
        for sentence in texts.iter().flat_map(|(_, _, sentences)| sentences) {
            prop_assert!(shown.contains(sentence), "`{}` is not quoted: {}", sentence, spec["assumptions"]);
        }
    }
}
