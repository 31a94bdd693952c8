//! Reads the content from a page of format 1, and draws it again to show that the page holds nothing else.

use scraper::{ElementRef, Html};
use serde_json::{Value, json};

use super::first_page::{self, claims_nothing};
use crate::jobs::verify::markup::{self, Allowed, children, rows_of, text_of};
use crate::jobs::verify::stored::{Spec, items, text, texts};
use crate::output::report::{self, Embedded};

const SHEET: [Allowed; 11] = [
    ("section > h3", &[]),
    ("section > p", &["class=given"]),
    ("p > span", &[]),
    ("span > b", &[]),
    ("section > table", &["class=sheet"]),
    ("table > tbody", &[]),
    ("tbody > tr", &["title"]),
    ("tr > td", &[]),
    ("td > br", &[]),
    ("td > span", &["class=numbers"]),
    ("td > b", &[]),
];

/// The content, in the shape that later formats embed. The error is an edit that keeps it from being read.
pub fn read(page: &str, embedded: &Embedded, specs: &[Spec], edits: &mut Vec<String>) -> Result<Value, String> {
    let document = markup::parse(page)?;
    let mut sections: Vec<ElementRef> =
        children(document.root_element(), "body").flat_map(|body| children(body, "section")).collect();
    let has_comparison = specs.iter().filter(|spec| spec.verdict != "template").count() > 1;
    if sections.len() != specs.len() + usize::from(has_comparison) {
        return Err("the page does not have one part for each spec".to_owned());
    }
    let comparison = has_comparison.then(|| sections.remove(0));
    let bundle = &embedded.bundle;
    let inputs = bundle.inputs.iter().map(|it| [it.name.as_str(), it.sha256.as_deref().unwrap_or("could not be read")]);
    let parts = sections.iter().zip(specs).map(|(section, spec)| read_part(*section, spec));
    let mut content = json!({
        "version": embedded.version,
        "date": bundle.date,
        "comparison": comparison.map(|it| json!({"rows": comparison_rows(it), "notes": bullets(it, "Notes")})),
        "specs": parts.collect::<Result<Vec<_>, _>>()?,
        "policy": bullets(sections[0], "Config"),
        "inputs": inputs.collect::<Vec<_>>(),
    });
    edits.extend(markup::difference(&document, &Html::parse_document(&report::draw(1, &content)?)));

    let rows = items(&content["comparison"]["rows"]).iter().map(in_later_shape).collect();
    content["comparison"]["rows"] = rows;
    let mut foreign_texts = first_page::foreign_texts(&content, specs, bundle);
    // A name or a company's rule may hold such a word, and then so does an input.
    let inputs: Vec<u8> = bundle.inputs.iter().flat_map(|it| it.content().unwrap_or_default()).collect();
    for (part, spec) in items(&content["specs"]).iter().zip(specs) {
        let titles = spec.checks.iter().filter(|check| check.passes()).map(|check| check.message.as_str());
        let known = (titles.chain([&*String::from_utf8_lossy(&inputs), &spec.path]).collect::<String>()).to_lowercase();
        let labels: Vec<String> = items(&part["plots"]).iter().flat_map(|plot| markup::labels(text(plot))).collect();
        let labels = labels.iter().map(String::as_str).filter(|label| !label.contains(" %, "));
        let subjects = items(&part["checks"]).iter().map(|row| text(&row[1]));
        let later = texts(&part["sections"]).into_iter().chain(subjects).chain(labels);
        let names_verdict = |text: &&str| first_page::verdict_words(text).any(|word| !known.contains(word));
        foreign_texts.extend(later.filter(names_verdict).map(str::to_owned));
        let rules = items(&part["not_applicable"]).iter().map(text).filter(|rule| !known.contains(rule));
        foreign_texts.extend(rules.filter(|rule| !claims_nothing(rule, &[])).map(str::to_owned));
    }
    edits.extend(
        foreign_texts.iter().map(|text| format!("the page reads `{text}`, which slewcheck 0.1.0 did not write")),
    );
    Ok(content)
}

fn read_part(section: ElementRef, spec: &Spec) -> Result<Value, String> {
    let body_of = |class: Option<&str>| -> Vec<Vec<String>> {
        let table = children(section, "table").find(|table| table.attr("class") == class);
        table.map(rows_of).into_iter().flatten().skip(1).collect()
    };
    let pictured = children(section, "div").next();
    let figures = pictured.into_iter().flat_map(|div| children(div, "figure"));
    let after_heading = section.child_elements().skip_while(|it| it.value().name() != "h2").skip(2);
    let sheet: Vec<ElementRef> = after_heading.take_while(|it| it.value().name() != "h2").collect();
    sheet.iter().try_for_each(|part| markup::require_only(&SHEET, *part))?;
    if sheet.is_empty() != spec.checks.is_empty() {
        return Err(format!("{}: the calculation sheet does not belong to the embedded results", spec.path));
    }
    let paragraphs: Vec<String> = children(section, "p").map(text_of).collect();
    let between = |start: &str, end: &str| {
        paragraphs.iter().rev().find_map(|it| Some(it.rsplit_once(start)?.1.split_once(end)?.0.to_owned()))
    };
    let omitted_cases = between("at the end. ", " further load cases").and_then(|count| count.parse::<usize>().ok());

    let mut part = first_page::rebuild(spec, &text_of(section), between(" · Profile ", " · slewcheck "));
    part["criteria"] = json!(body_of(None));
    part["edition"] = json!(pictured.and_then(|div| children(div, "table").next()).map(rows_of));
    part["plots"] = figures.filter_map(|figure| children(figure, "svg").next()).map(|svg| svg.html()).collect();
    part["sheet"] = sheet.iter().map(ElementRef::html).collect::<String>().into();
    part["sections"] = sheet.chunk_by(|_, next| next.value().name() != "h3").map(read_section).collect();
    part["omitted_cases"] = json!(omitted_cases);
    part["checks"] = json!(body_of(Some("checks")));
    part["not_applicable"] = between("do not apply to this spec: ", ".").iter().flat_map(|it| it.split(", ")).collect();
    Ok(part)
}

fn bullets(section: ElementRef, title: &str) -> Vec<String> {
    let mut from_title = section.child_elements().skip_while(|it| it.value().name() != "h3" || text_of(*it) != title);
    from_title.nth(1).into_iter().flat_map(|list| children(list, "li")).map(text_of).collect()
}

/// `parts` start with its heading.
fn read_section(parts: &[ElementRef]) -> Value {
    let given = parts.iter().flat_map(|part| children(*part, "span")).map(|span| {
        let whole = text_of(span);
        let bold = children(span, "b").next().map(text_of).unwrap_or_default();
        let (name, converted) = whole.split_once(&bold).unwrap_or_default();
        let (symbol, result) = bold.split_once(" = ").unwrap_or(("", &bold));
        json!({"name": name.trim(), "symbol": symbol, "result": result, "converted": converted.trim_matches([' ', '(', ')'])})
    });
    let rows = parts.iter().flat_map(|part| part.descendent_elements()).filter(|it| it.value().name() == "tr");
    let steps = rows.map(|row| {
        let cells: Vec<Vec<&str>> = row.child_elements().map(|cell| cell.text().collect()).collect();
        let piece =
            |cell: usize, index: usize| cells.get(cell).and_then(|it| it.get(index)).copied().unwrap_or_default();
        let (symbol, formula) = piece(1, 0).split_once(" = ").unwrap_or((piece(1, 0), ""));
        json!({
            "name": piece(0, 0), "symbol": symbol, "formula": formula, "numbers": piece(1, 2),
            "result": piece(2, 0), "converted": piece(2, 1), "fact": row.attr("title"), "whole": text_of(row),
        })
    });
    json!({"title": text_of(parts[0]), "given": given.collect::<Value>(), "steps": steps.collect::<Value>()})
}

/// The comparison is cut into tables of four offers, each with the labels.
fn comparison_rows(section: ElementRef) -> Vec<Vec<String>> {
    let mut tables = children(section, "table").map(rows_of);
    let mut rows = tables.next().unwrap_or_default();
    for table in tables {
        rows.iter_mut().zip(table).for_each(|(row, more)| row.extend(more.into_iter().skip(1)));
    }
    rows
}

fn in_later_shape(row: &Value) -> Value {
    let role = match text(&row[0]) {
        "Offer" | "Supplier" | "File" | "Profile" => "heading",
        "Verdict" => "verdict",
        "Weakest margin" => "weakest",
        "Rating C1, computed" | "Rating C1, claimed" => "rating of format 1",
        _ => "criterion of format 1",
    };
    let cells = items(row).iter().skip(1).map(|cell| json!({"text": cell, "result": cell}));
    json!({"label": row[0], "role": role, "cells": cells.collect::<Value>()})
}
