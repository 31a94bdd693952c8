//! The manual of rules, facts and spec keys, drawn from the data that the check itself uses.

use super::escape::printable;
use super::{Terminal, table};
use crate::document::{Field, Shape};
use crate::engine::{Checker, ExampleRun};
use crate::input::{Data, Node};
use crate::packs::{Example, Manual};
use crate::units::{Kind, Worst};

fn severity(manual: Manual) -> String {
    match manual.configured {
        Some(None) => "off".to_owned(),
        configured => configured.flatten().unwrap_or(manual.info.severity).to_string(),
    }
}

fn plain_table(rows: &[Vec<String>], terminal: Terminal) -> String {
    table::aligned(rows, &[], "", |row, _| if row == 0 { terminal.bold() } else { anstyle::Style::new() })
}

pub fn rule_list(checker: &Checker, terminal: Terminal) -> String {
    let header = ["Rule", "Severity", "Met when"].map(str::to_owned).to_vec();
    let rows = checker
        .manuals()
        .map(|manual| vec![manual.info.id.to_string(), severity(manual), manual.info.title.to_string()]);
    plain_table(&[header].into_iter().chain(rows).collect::<Vec<_>>(), terminal)
}

/// A value of an example, on one line.
fn inline(node: &Node) -> String {
    match &node.data {
        Data::Text(text) => text.to_string(),
        Data::List(items) => format!("[{}]", items.iter().map(inline).collect::<Vec<_>>().join(", ")),
        Data::Map(entries) => format!(
            "{{{}}}",
            entries
                .iter()
                .map(|entry| format!("{}: {}", entry.key, inline(&entry.value)))
                .collect::<Vec<_>>()
                .join(", ")
        ),
        _ => String::new(),
    }
}

fn example_line(example: Example) -> String {
    let change = |entry: &crate::input::Entry| match inline(&entry.value).as_str() {
        "" => format!("no `{}`", entry.key),
        value => format!("`{}: {value}`", entry.key),
    };
    let changes: Vec<String> = example.changes().iter().map(change).collect();
    let with = if changes.is_empty() { String::new() } else { format!(" with {}", changes.join(", ")) };
    let spec = if example.spec().contains('.') {
        example.spec().to_owned()
    } else {
        format!("the {} starter", example.spec())
    };
    format!("{}: {spec}{with}", example.expected())
}

/// One test of a rule as a sentence.
fn test_line(test: &Node, rule: &Node) -> String {
    let get = |key: &str| test.get(key).or_else(|| rule.get(key)).and_then(Node::text);
    let conditions = [rule.get("when"), test.get("when").filter(|_| !std::ptr::eq(test, rule))];
    let mut parts: Vec<String> = get("for_each").map(|list| format!("for each item of `{list}`")).into_iter().collect();
    parts
        .extend(conditions.into_iter().flatten().filter_map(Node::text).map(|condition| format!("when `{condition}`")));
    let bounds = [("at_least", "at least"), ("at_most", "at most")]
        .into_iter()
        .filter_map(|(key, words)| Some(format!("{words} `{}`", get(key)?)));
    parts.push(match get("assert") {
        _ if rule.get("settles").is_some() => "the spec is calculated again with the other answer".to_owned(),
        Some(assertion) => format!("`{assertion}` holds"),
        None => format!("`{}` is {}", get("value").unwrap_or_default(), bounds.collect::<Vec<_>>().join(" and ")),
    });
    let source = get("reference")
        .map(|source| format!(". Source: {}", source.replace("{profile.title}", "the profile")))
        .unwrap_or_default();
    format!("{}: {}{source}", get("severity").unwrap_or("error"), parts.join(", "))
}

/// A rule's entry, in Markdown that reads well as plain text.
pub fn explanation(manual: Manual) -> String {
    let info = manual.info;
    let mut lines = vec![format!("## {}", info.id), String::new(), format!("{}.", info.title.trim_end_matches('.'))];
    let mut paragraph = |heading: &str, items: Vec<String>| {
        if !items.is_empty() {
            lines.push(String::new());
            lines.extend((!heading.is_empty()).then(|| [heading.to_owned(), String::new()]).into_iter().flatten());
            lines.extend(items);
        }
    };
    paragraph("", info.explanation.lines().map(str::to_owned).collect());
    paragraph(
        "",
        manual.configured.map(|_| format!("The config sets it to: {}.", severity(manual))).into_iter().collect(),
    );
    paragraph(
        "",
        info.group
            .iter()
            .map(|group| format!("A config can also set or waive it, with others, as `{group}`."))
            .collect(),
    );
    let tests = manual.written.into_iter().flat_map(|rule| {
        rule.get("tests").map_or(std::slice::from_ref(rule), Node::items).iter().map(|test| test_line(test, rule))
    });
    paragraph("It tests:", tests.map(|line| format!("- {line}")).collect());
    paragraph("Examples:", manual.examples().map(|example| format!("- {}", example_line(example))).collect());
    lines.iter().map(|line| format!("{}\n", printable(line))).collect()
}

pub fn rules_page(checker: &Checker) -> String {
    let anchor = |id: &str| id.replace('/', "");
    let row = |manual: Manual| {
        vec![
            format!("[{}](#{})", manual.info.id, anchor(&manual.info.id)),
            severity(manual),
            super::escape::markdown(&manual.info.title),
        ]
    };
    let index = table::markdown_table(
        [["Rule", "Severity", "Met when"].map(str::to_owned).to_vec()].into_iter().chain(checker.manuals().map(row)),
    );
    let entries: String = checker.manuals().map(|manual| format!("\n{}", explanation(manual))).collect();
    format!(
        "# Rules\n\nGenerated by `slewcheck rules list --format markdown`. `slewcheck explain RULE` prints one entry. The examples\n\
         start from the specs that `slewcheck init` writes, and are run as tests.\n\n{index}{entries}"
    )
}

/// The two vocabularies of rules.
#[derive(Clone, Copy, PartialEq)]
pub enum Glossary {
    Facts,
    Keys,
}

fn holds(shape: &Shape, glossary: Glossary) -> String {
    match (shape, glossary) {
        (Shape::Number(number), Glossary::Facts) if number.kind == Kind::Speed => "rpm or opm".to_owned(),
        (Shape::Number(number), Glossary::Facts) if number.kind != Kind::Number => number.kind.base().symbol.to_owned(),
        (Shape::Number(number), Glossary::Keys) if number.worst != Worst::Neither => {
            let also = match number.worst {
                _ if number.needs_both_ends => "a range",
                Worst::Largest if number.kind != Kind::Length => "a range, whose larger end counts",
                Worst::Low | Worst::Floor => "a range or a minimum",
                _ => "a range or a maximum",
            };
            format!("{}, or {also}", shape.noun())
        }
        _ => shape.noun(),
    }
}

/// Lists `fields` under `prefix`. A group like one that has been listed is only referred to.
fn entries<'a>(
    fields: &'a [Field],
    prefix: &str,
    glossary: Glossary,
    seen: &mut Vec<(&'a [Field], String)>,
    rows: &mut Vec<Vec<String>>,
) {
    for field in fields {
        let (path, item) =
            (format!("{prefix}{}", field.name), field.shape.item().filter(|item| !item.fields().is_empty()));
        let (members, inner) =
            item.map_or((field.shape.fields(), format!("{path}.")), |item| (item.fields(), format!("{path}[].")));
        let twin = seen
            .iter()
            .find(|(other, _)| *other == members)
            .map(|(_, twin)| format!(" Its members are those of `{}`.", twin.trim_end_matches('.')));
        rows.push(vec![
            path,
            holds(&field.shape, glossary),
            format!("{}{}", field.description, twin.as_deref().unwrap_or_default()),
        ]);
        if twin.is_none() && !members.is_empty() {
            seen.push((members, inner.clone()));
            entries(members, &inner, glossary, seen, rows);
        }
    }
}

/// As a page of the docs, or else as a table for `terminal`.
pub fn glossary(shape: &Shape, glossary: Glossary, terminal: Option<Terminal>) -> String {
    let (title, command, about) = match glossary {
        Glossary::Facts => (
            "Facts",
            "facts",
            "Rules see these, and `--format json` lists them. A fact that cannot be\ncomputed is left out of the JSON, and makes a rule that needs it `unchecked`.",
        ),
        Glossary::Keys => (
            "Spec keys",
            "keys",
            "[The spec format](spec.md) tells how to write their values. Rules see\nthem under `spec.`. A range is judged at both its ends, and each rule takes the worse.",
        ),
    };
    let mut rows = vec![["Name", "Holds", "Meaning"].map(str::to_owned).to_vec()];
    entries(shape.fields(), "", glossary, &mut Vec::new(), &mut rows);
    if let Some(terminal) = terminal {
        return plain_table(&rows, terminal);
    }
    rows.iter_mut().skip(1).for_each(|row| row[0] = format!("`{}`", row[0]));
    format!(
        "# {title}\n\nGenerated by `slewcheck rules {command} --format markdown`. {about}\n\n{}",
        table::markdown_table(rows)
    )
}

/// One line for an example that was run.
pub fn example_result(id: &str, run: &ExampleRun) -> String {
    let line = match run.is_as_expected() {
        true => format!("ok     {id}: {} ({})", run.found, run.location),
        false => format!(
            "WRONG  {id}: expected {}, and it gives {} ({}): {}",
            run.expected, run.found, run.location, run.detail
        ),
    };
    format!("{}\n", printable(line.trim_end_matches([':', ' '])))
}
