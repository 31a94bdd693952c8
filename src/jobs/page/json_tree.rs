//! A document's values as a JSON tree, which can be changed, compared and written out.

use serde_json::{Map, Value};

use crate::input::{Data, Node};

pub(super) fn from_node(node: &Node) -> Value {
    match &node.data {
        Data::Null | Data::Refused => Value::Null,
        Data::Text(text) => scalar(text),
        Data::Bool(flag) => Value::Bool(*flag),
        Data::Number(value, unit) => scalar(&unit.after(unit.express(*value).to_string())),
        Data::List(items) => items.iter().map(from_node).collect(),
        Data::Map(entries) => entries.iter().map(|entry| (entry.key.to_string(), from_node(&entry.value))).collect(),
    }
}

/// Text that a number or flag spells exactly becomes one, so that it is written without quotes.
fn scalar(text: &str) -> Value {
    let typed = serde_json::from_str::<Value>(text).ok().filter(|it| it.is_number() || it.is_boolean());
    typed.filter(|it| text_of(it) == text).unwrap_or_else(|| text.into())
}

/// What the user typed, as it will read back.
pub(super) fn typed(value: &Value) -> Value {
    match value {
        Value::String(text) => scalar(text),
        Value::Array(items) => items.iter().map(typed).collect(),
        Value::Object(members) => members.iter().map(|(key, member)| (key.clone(), typed(member))).collect(),
        other => other.clone(),
    }
}

/// As one line of a form.
pub(super) fn text_of(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => text.clone(),
        Value::Array(items) => items.iter().map(text_of).collect::<Vec<_>>().join(", "),
        other => other.to_string(),
    }
}

pub(super) fn at<'a>(value: &'a Value, path: &[String]) -> Option<&'a Value> {
    path.iter().try_fold(value, |value, step| value.get(step).or_else(|| value.get(step.parse::<usize>().ok()?)))
}

/// Makes the sections on the way. An index past the end of a list adds an item.
pub(super) fn set(parent: &mut Value, path: &[String], value: Value) {
    let Some((step, rest)) = path.split_first() else { return *parent = value };
    let index = step.parse::<usize>().ok();
    match (&mut *parent, index) {
        (Value::Object(members), _) => set(members.entry(step).or_insert(Value::Null), rest, value),
        (Value::Array(items), Some(index)) => {
            let index = index.min(items.len());
            items.extend((index == items.len()).then_some(Value::Null));
            set(&mut items[index], rest, value);
        }
        _ => {
            *parent = if index.is_some() { Value::Array(Vec::new()) } else { Value::Object(Map::new()) };
            set(parent, path, value);
        }
    }
}

/// Takes out the value, and each section that it leaves empty. An emptied item of a list stays, to be filled again.
pub(super) fn remove(parent: &mut Value, path: &[String]) {
    let Some((step, rest)) = path.split_first() else { return };
    match parent {
        Value::Object(members) => {
            let Some(member) = members.get_mut(step) else { return };
            remove(member, rest);
            if rest.is_empty() || is_empty(member) {
                members.shift_remove(step);
            }
        }
        Value::Array(items) => match step.parse::<usize>().ok().filter(|index| *index < items.len()) {
            Some(index) if rest.is_empty() => drop(items.remove(index)),
            Some(index) => remove(&mut items[index], rest),
            None => {}
        },
        _ => {}
    }
}

pub(super) fn is_empty(value: &Value) -> bool {
    value.as_object().is_some_and(Map::is_empty) || value.as_array().is_some_and(Vec::is_empty)
}
