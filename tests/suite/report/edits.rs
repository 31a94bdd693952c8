//! No edit of a report's visible verdicts or first-page figures verifies.

use std::ops::Range;
use std::sync::LazyLock;

use proptest::prelude::*;
use proptest::sample::Index;
use slewcheck::verify;

use super::{of_0_1_0, report_of, tender};
use crate::support::*;

const RESULTS: [&str; 7] = ["pass", "fail", "incomplete", "warning", "unchecked", "waived", "error"];

/// Of one offer and of several, by each release.
static REPORTS: LazyLock<[String; 6]> = LazyLock::new(|| {
    let folder = tender();
    folder.run("report specs/tender/offer-b.yaml specs/tender/offer-c.yaml --date 2027-01-15 --output r.html");
    let reports = [
        of_0_1_0::OFFER.to_owned(),
        include_str!("../../stored/0.1.0/tender-report.html").to_owned(),
        include_str!("../../stored/0.2.0/reports/three-row.html").to_owned(),
        include_str!("../../stored/0.2.0/reports/tender.html").to_owned(),
        report_of(YAW),
        folder.read("r.html"),
    ];
    assert!(reports.iter().all(|report| verify(report.as_bytes()).unwrap().is_consistent()));
    reports
});

/// The texts between the tags of each part's first page.
fn first_page_texts(report: &str) -> Vec<Range<usize>> {
    let mut texts = Vec::new();
    for (start, _) in report.match_indices("<section") {
        let end = start + ["<h2", "</section>"].iter().filter_map(|end| report[start..].find(end)).min().unwrap();
        for after_tag in report[start..end].match_indices('>').map(|(at, _)| start + at + 1) {
            texts.push(after_tag..after_tag + report[after_tag..].find('<').unwrap());
        }
    }
    texts
}

fn places_of(report: &str, words: &[&str]) -> Vec<Range<usize>> {
    let within = |text: Range<usize>| {
        let found = words.iter().flat_map(|word| report[text.clone()].match_indices(word));
        found.map(|(at, word)| text.start + at..text.start + at + word.len()).collect::<Vec<_>>()
    };
    first_page_texts(report).into_iter().flat_map(within).collect()
}

/// The report with one of `words` on a first page changed into another.
fn with_one_changed(report: &str, words: &[&str], place: Index, word: Index) -> String {
    let place = place.get(&places_of(report, words)).clone();
    let others: Vec<&&str> = words.iter().filter(|word| **word != &report[place.clone()]).collect();
    format!("{}{}{}", &report[..place.start], word.get(&others), &report[place.end..])
}

fn verifies(report: &str) -> bool {
    verify(report.as_bytes()).unwrap().is_consistent()
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn no_edit_of_a_verdict_verifies(report in 0..6usize, place: Index, word: Index) {
        prop_assert!(!verifies(&with_one_changed(&REPORTS[report], &RESULTS, place, word)));
    }

    #[test]
    fn no_edit_of_a_figure_verifies(report in 0..6usize, place: Index, digit: Index) {
        let digits = ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9"];
        prop_assert!(!verifies(&with_one_changed(&REPORTS[report], &digits, place, digit)));
    }

    #[test]
    fn nor_does_one_that_is_made_in_the_embedded_data_too(report in 0..6usize, text: Index) {
        let report = &REPORTS[report];
        let is_figure = |text: &&str| text.starts_with(|c: char| c.is_ascii_digit()) && text.contains(' ');
        let figures: Vec<&str> = first_page_texts(report).into_iter().map(|text| &report[text]).filter(is_figure).collect();
        let figure = text.get(&figures);
        let edited = report.replace(figure, &format!("1{figure}"));
        prop_assert!(!verifies(&edited));
    }
}
