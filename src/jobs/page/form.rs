//! The form of a spec, drawn from the schema and the packs' custom fields, with the values that one file states.

use super::demands::{Demands, keys_without_demand};
use super::field::{Choice, Control, Field};
use super::json_tree;
use crate::document::{self, Shape};
use crate::input::{Data, Node, Sources};
use crate::spec::{BearingType, Key, applies, capitalised, is_buyers, keys, noun, shape_at};
use crate::units::Kind;

/// The items of a list beyond this number get no fields.
const MAX_ITEMS: usize = 40;
/// These say what a file is. The page writes them.
const HIDDEN_KEYS: [&str; 3] = ["$schema", "slewcheck", "template"];

/// Whose keys the form asks for. A key that the file states is always shown.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    Buyer,
    Supplier,
    Both,
}

pub(super) struct Form<'a> {
    spec: &'a Shape,
    sources: &'a Sources,
    side: Side,
    /// The types that the bearing may have.
    types: Vec<BearingType>,
    /// The keys that these types are judged on.
    keys: Vec<Key>,
    keys_of_other_types: Vec<Key>,
    /// What the tender asks of an offer.
    pub demands: Demands,
    /// The names that `profile` can take, if they are known.
    pub profiles: Vec<&'a str>,
}

/// A key in plain words.
pub(super) fn label_of(name: &str) -> String {
    capitalised(&name.replace('_', " "))
}

fn child_path(path: &[String], step: &str) -> Vec<String> {
    [path, &[step.to_owned()]].concat()
}

impl<'a> Form<'a> {
    pub fn new(spec: &'a Shape, sources: &'a Sources, side: Side, types: Vec<BearingType>) -> Self {
        let all = keys(spec, &BearingType::ALL).into_iter();
        let (keys, keys_of_other_types) = all.partition(|key| key.types.iter().any(|it| types.contains(it)));
        Form {
            spec,
            sources,
            side,
            types,
            keys,
            keys_of_other_types,
            demands: Demands::default(),
            profiles: Vec::new(),
        }
    }

    /// The fields of the record `shape`, with their values from `node`.
    pub fn fields(&self, path: &[String], shape: &Shape, node: Option<&Node>) -> Vec<Field> {
        let is_hidden = |name: &str| path.is_empty() && HIDDEN_KEYS.contains(&name);
        let is_shown = |field: &&document::Field| {
            let is_stated = node.is_some_and(|node| node.get(&field.name).is_some());
            !is_hidden(&field.name)
                && (is_stated || self.asks_for(&child_path(path, &field.name).join("."), &field.shape))
        };
        let declared = shape.fields().iter().filter(is_shown).map(|field| Field {
            description: field.description.to_string(),
            ..self.field(child_path(path, &field.name), Some(&field.shape), node)
        });
        let entries = node.map_or(&[][..], Node::entries).iter().take(MAX_ITEMS * 4);
        let others = entries.filter(|entry| shape.names().all(|name| name != &*entry.key)).map(|entry| {
            // A load case may call its keys by their symbols, such as `Fr`.
            let is_case = path.first().is_some_and(|section| section == "loads") && path.len() == 3;
            self.field(child_path(path, &entry.key), shape.member(&entry.key).or(is_case.then_some(&Shape::Any)), node)
        });
        declared.chain(others).collect()
    }

    fn asks_for(&self, key: &str, shape: &Shape) -> bool {
        let is_for_this_side = match self.side {
            _ if key == "name" => true,
            Side::Both => key != "demands" && key != "extends",
            Side::Supplier => !is_buyers(key) && key != "extends",
            Side::Buyer => {
                let is_buyers_field = |field: &document::Field| is_buyers(&format!("{key}.{}", field.name));
                is_buyers(key) || shape.fields().iter().any(is_buyers_field)
            }
        };
        let has_no_fields = key == "custom" && shape.fields().is_empty();
        let is_of_other_type = self.keys_of_other_types.iter().any(|other| other.path == key);
        let types_with_key = self.types.iter().filter(|bearing_type| applies(key, **bearing_type)).count();
        // The geometry that only some types have is asked for once the type is chosen.
        let needed = if key.starts_with("bearing.") { self.types.len() } else { 1 };
        is_for_this_side && !has_no_fields && !is_of_other_type && types_with_key >= needed
    }

    /// Without a `shape` the key is unknown.
    fn field(&self, path: Vec<String>, shape: Option<&Shape>, parent: Option<&Node>) -> Field {
        let step = path.last().map_or("", String::as_str);
        let node = parent.and_then(|parent| parent.child(step));
        let value = || node.map(|node| json_tree::text_of(&json_tree::from_node(node))).unwrap_or_default();
        let demanded = || shape_at(self.spec, step).filter(|_| path[0] == "demands");
        let control = match shape {
            None => Control::Stray { value: value() },
            _ if path == ["profile"] && !self.profiles.is_empty() => {
                choice(value(), self.profiles.iter().map(|name| (*name, (*name).to_owned())))
            }
            Some(Shape::Number(number)) => {
                let unit = number.kind.example().split_once(' ').map(|(_, unit)| unit);
                Control::Text { value: value(), unit: unit.filter(|_| number.kind != Kind::Number) }
            }
            Some(Shape::Bool) => {
                choice(value(), [("true", "Yes"), ("false", "No")].map(|(it, label)| (it, label.into())))
            }
            Some(Shape::Choice(names)) => choice(value(), names.iter().map(|it| (it.as_str(), it.to_string()))),
            Some(Shape::List(item)) if item.fields().is_empty() => Control::Words { value: value() },
            Some(Shape::Raw | Shape::Any) if node.is_some_and(|node| !node.items().is_empty()) => {
                Control::Words { value: value() }
            }
            Some(Shape::Raw) if matches!(demanded(), Some(Shape::Choice(_))) => Control::Words { value: value() },
            Some(Shape::Raw | Shape::Any | Shape::Text) => Control::Text { value: value(), unit: None },
            Some(shape) => self.group(&path, shape, node),
        };
        let span = node.and_then(|node| match (&node.data, parent?.entry(step)) {
            (Data::Map(_) | Data::List(_) | Data::Null, Some(entry)) => Some(entry.key_span),
            _ => Some(node.span),
        });
        let label = match step.parse::<usize>() {
            Ok(index) => item_label(index, node),
            Err(_) if step.contains('.') => capitalised(&noun(step)),
            Err(_) => label_of(step),
        };
        Field {
            label,
            description: String::new(),
            demand: self.demands.on(&path, parent),
            place: span.map(|span| self.sources.locate(span)),
            control,
            path,
        }
    }

    fn group(&self, path: &[String], shape: &Shape, node: Option<&Node>) -> Control {
        let takes_table = shape.member("file").is_some() && !shape.fields().is_empty() && path[0] != "custom";
        let names_table = takes_table && node.is_some_and(|node| !node.entries().is_empty());
        let Some(item) = shape.item().filter(|_| !names_table) else {
            let new_keys = if path == ["demands"] { keys_without_demand(&self.keys, node) } else { Vec::new() };
            let fields = self.fields(path, shape, node);
            return Control::Group { fields, omitted: 0, is_list: false, takes_table, new_keys };
        };
        let count = node.map_or(0, |node| node.items().len());
        let field = |index: usize| self.field(child_path(path, &index.to_string()), Some(item), node);
        let fields = (0..count.min(MAX_ITEMS)).map(field).collect();
        let omitted = count.saturating_sub(MAX_ITEMS);
        Control::Group { fields, omitted, is_list: true, takes_table, new_keys: Vec::new() }
    }
}

/// A value that is none of the `choices` is shown as it is written.
fn choice<'a>(value: String, choices: impl IntoIterator<Item = (&'a str, String)>) -> Control {
    let mut choices: Vec<Choice> =
        choices.into_iter().map(|(it, label)| Choice { value: it.to_owned(), label }).collect();
    if !value.is_empty() && choices.iter().all(|choice| choice.value != value) {
        choices.push(Choice { value: value.clone(), label: value.clone() });
    }
    Control::Choice { value, choices }
}

fn item_label(index: usize, item: Option<&Node>) -> String {
    let name = item.and_then(|item| item.get("name").or(item.get("ring"))?.text());
    name.map_or_else(|| format!("Entry {}", index + 1), |name| format!("{}. {}", index + 1, label_of(name)))
}
