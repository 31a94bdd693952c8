//! Reads a tender's `demands`, each by the shape of the key that it is about.

use smol_str::SmolStr;

use super::demand::{Allowed, Classes, Demand, Interval, RINGS};
use super::meaning::{Fit, is_on_scale_of, rank};
use super::sides::{FILE_KEYS, is_buyers, shape_at};
use crate::document::{Log, NumberShape, Shape};
use crate::input::{Data, Entry, Node};
use crate::units::{
    DecimalMark, Kind, Notation, Worst, did_you_mean, guess_quantity, range_splits, shortened, without_at_least,
    without_at_most,
};

pub(super) fn read_demands(root: &Node, shape: &Shape, log: &mut Log) -> Vec<Demand> {
    let mut demands = Vec::new();
    for entry in root.get("demands").map_or(&[][..], Node::entries) {
        read_entry(entry.key.trim(), entry, shape, &mut demands, log);
    }
    demands
}

fn read_entry(key: &str, entry: &Entry, shape: &Shape, demands: &mut Vec<Demand>, log: &mut Log) {
    if let Data::Map(entries) = &entry.value.data {
        for inner in entries.iter() {
            read_entry(&format!("{key}.{}", inner.key), inner, shape, demands, log);
        }
        return;
    }
    let (keys, demanded) = match demanded_keys(key, shape) {
        Ok(found) => found,
        Err(reason) => return log.refuse(entry.key_span, format!("demands: {reason}")),
    };
    let is_list = matches!(entry.value.data, Data::List(_));
    let choices = if is_list { entry.value.items() } else { std::slice::from_ref(&entry.value) };
    if choices.is_empty() || choices.iter().any(|choice| choice.text().is_none_or(|text| text.trim().is_empty())) {
        let advice = "give a range, a bound such as `min 260 HB`, or a list of choices";
        return log.refuse(entry.key_span, format!("demands: `{}` demands nothing: {advice}", shortened(key)));
    }
    let needs_all = matches!(demanded, Shape::List(_));
    let single = demanded.item().unwrap_or(demanded);
    let read = |choice: &Node| {
        let refuse = |reason| log.refuse(choice.span, format!("{}: {reason}", shortened(key)));
        allowed(choice.text()?.trim(), single).map_err(refuse).ok()
    };
    let allowed: Vec<Allowed> = choices.iter().filter_map(read).collect();
    let span = entry.value.span;
    demands.extend(keys.into_iter().map(|key| Demand { key, span, allowed: allowed.clone(), needs_all }));
}

/// The keys that `key` stands for, and their shape. `bolts.grade` stands for that of each ring.
fn demanded_keys<'a>(key: &str, shape: &'a Shape) -> Result<(Vec<String>, &'a Shape), String> {
    let shown = shortened(key);
    if is_buyers(key) || FILE_KEYS.contains(&key) {
        return Err(format!("`{shown}` is not the supplier's to state: write its value in the tender itself"));
    }
    let (keys, path) = match key.strip_prefix("bolts.").map(|rest| (rest, rest.split_once('.'))) {
        Some((field, None)) => (RINGS.map(|ring| format!("bolts.{ring}.{field}")).to_vec(), format!("bolts.0.{field}")),
        Some((_, Some((ring, field)))) if RINGS.contains(&ring) => (vec![key.to_owned()], format!("bolts.0.{field}")),
        _ => (vec![key.to_owned()], key.to_owned()),
    };
    match shape_at(shape, &path) {
        Some(found) if found.item().unwrap_or(found).fields().is_empty() => Ok((keys, found)),
        Some(_) => Err(format!("`{shown}` is a section: name one of its keys")),
        None => {
            let known = paths(shape);
            let hint = did_you_mean(key, known.iter().map(String::as_str).filter(|path| !is_buyers(path)));
            let hint = hint.as_deref().unwrap_or("; `slewcheck rules keys` lists them");
            Err(format!("an offer has no key `{shown}`{hint}"))
        }
    }
}

fn paths(shape: &Shape) -> Vec<String> {
    let mut all = Vec::new();
    for field in shape.item().unwrap_or(shape).fields() {
        let inner = paths(&field.shape);
        all.extend(inner.is_empty().then(|| field.name.to_string()));
        all.extend(inner.iter().map(|path| format!("{}.{path}", field.name)));
    }
    all
}

fn allowed(text: &str, shape: &Shape) -> Result<Allowed, String> {
    let truth = match text.to_lowercase().as_str() {
        "true" | "yes" | "on" => Some(Allowed::Truth(true)),
        "false" | "no" | "off" => Some(Allowed::Truth(false)),
        _ => None,
    };
    let unexpected = |hint: &str| format!("expected {}, and found `{}`{hint}", shape.noun(), shortened(text));
    match shape {
        Shape::Number(number) => interval(text, number).map(Allowed::Numbers),
        Shape::Bool => truth.ok_or_else(|| unexpected("")),
        Shape::Choice(choices) => {
            let written = text.replace([' ', '_'], "-").replace(',', ".");
            let choice = choices.iter().find(|choice| choice.eq_ignore_ascii_case(&written));
            let has_choice = |classes: &Classes| choices.iter().any(|choice| classes.fit(choice) == Fit::Met);
            let hint = || did_you_mean(text, choices.iter().map(SmolStr::as_str)).unwrap_or_default();
            let several = || classes(text).filter(has_choice).map(Allowed::Classes);
            choice.cloned().map(Allowed::Text).or_else(several).ok_or_else(|| unexpected(&hint()))
        }
        // No pack declares this field, so its unit tells what it is.
        Shape::Any => {
            let unit = text.rsplit_once(|c: char| c.is_ascii_digit()).map(|(_, unit)| unit);
            let kind = unit.and_then(|unit| guess_quantity(&format!("1{unit}"))).map(|reading| reading.unit.kind);
            let numbers = kind.and_then(|kind| interval(text, &NumberShape::unbounded(kind)).ok());
            Ok(truth.or(numbers.map(Allowed::Numbers)).unwrap_or_else(|| names(text)))
        }
        _ => Ok(names(text)),
    }
}

fn names(text: &str) -> Allowed {
    classes(text).map_or_else(|| Allowed::Text(text.into()), Allowed::Classes)
}

fn classes(text: &str) -> Option<Classes> {
    let has_rank = |end: &&str| rank(end).is_some();
    let is_range = |(low, high): &(&str, &str)| is_on_scale_of(low, high) && rank(low) < rank(high);
    let (low, high) = match (without_at_least(text).filter(has_rank), without_at_most(text).filter(has_rank)) {
        (None, None) => range_splits(text).find(is_range).map(|(low, high)| (Some(low), Some(high)))?,
        bound => bound,
    };
    Some(Classes { written: text.into(), low: low.map(SmolStr::new), high: high.map(SmolStr::new) })
}

fn interval(text: &str, shape: &NumberShape) -> Result<Interval, String> {
    let kind = shape.kind;
    // A bound such as `min 1.500 kN` that was meant as thousands would let everything pass.
    let may_be_thousands = matches!(kind, Kind::Force | Kind::Moment | Kind::Time | Kind::Mass | Kind::Stress);
    let decimal_mark = if may_be_thousands { DecimalMark::Unknown } else { DecimalMark::default() };
    let end = |worst| NumberShape { worst, ..*shape }.read(text, Notation { decimal_mark, unit: None });
    match (end(Worst::Low), end(Worst::High)) {
        (Ok(low), Ok(high)) => Ok(Interval { low: Some(low.value), high: Some(high.value), unit: low.unit }),
        // Only a bound is read this way too: a range with one unreadable end must not become one.
        (Ok(low), Err(_)) if end(Worst::Floor).is_ok() => {
            Ok(Interval { low: Some(low.value), high: None, unit: low.unit })
        }
        (Err(_), Ok(high)) if end(Worst::Ceiling).is_ok() => {
            Ok(Interval { low: None, high: Some(high.value), unit: high.unit })
        }
        (Err(reason), _) | (_, Err(reason)) => Err(reason),
    }
}
