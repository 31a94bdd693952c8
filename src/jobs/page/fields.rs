//! The form of a spec, drawn from the schema and the packs' custom fields, with the values that one file states.

use serde::Serialize;

use super::plain;
use crate::document::{self, Shape};
use crate::input::{Data, Location, Node, Sources};
use crate::spec::{BearingType, applies, is_buyers, is_within, shape_at};
use crate::units::{Kind, listed};

/// Of a list, so many items get fields.
const MOST_ITEMS: usize = 40;
/// These say what a file is. The page writes them.
const HIDDEN_KEYS: [&str; 3] = ["$schema", "slewcheck", "template"];

#[derive(Serialize)]
pub(super) struct Field {
    path: Vec<String>,
    label: String,
    description: String,
    /// What the tender demands of it.
    demand: Option<String>,
    /// Where findings point for it, if it is stated.
    place: Option<Location>,
    #[serde(flatten)]
    control: Control,
}

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
enum Control {
    Text {
        value: String,
        unit: Option<&'static str>,
    },
    /// A list on one line.
    Words {
        value: String,
    },
    Choice {
        value: String,
        choices: Vec<Choice>,
    },
    /// A key that the schema does not know, which can only be removed.
    Stray {
        value: String,
    },
    Group {
        fields: Vec<Field>,
        omitted: usize,
        is_list: bool,
        takes_table: bool,
        new_keys: Vec<NewKey>,
    },
}

#[derive(Serialize)]
struct Choice {
    value: String,
    label: String,
}

/// One that the user may add to a section of free keys.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct NewKey {
    key: String,
    label: String,
    is_list: bool,
}

/// Whose keys the form asks for. A key that is stated is shown whoever's it is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    Buyer,
    Supplier,
    Both,
}

pub(super) struct Form<'a> {
    pub spec: &'a Shape,
    pub sources: &'a Sources,
    pub side: Side,
    /// The types that the bearing may have.
    pub types: Vec<BearingType>,
    /// The tender's, by key.
    pub demands: Option<&'a Node>,
}

/// A key or a choice in plain words.
pub(super) fn label_of(name: &str) -> String {
    let words = name.replace('_', " ").replace('.', ": ");
    let mut letters = words.chars();
    letters.next().map(|first| first.to_uppercase().chain(letters).collect()).unwrap_or_default()
}

fn below(path: &[String], step: &str) -> Vec<String> {
    [path, &[step.to_owned()]].concat()
}

impl Form<'_> {
    /// Those of the record `shape`, whose values are in `node`.
    pub fn fields(&self, path: &[String], shape: &Shape, node: Option<&Node>) -> Vec<Field> {
        let is_hidden = |name: &str| path.is_empty() && HIDDEN_KEYS.contains(&name);
        let is_shown = |field: &&document::Field| {
            let is_stated = node.is_some_and(|node| node.get(&field.name).is_some());
            !is_hidden(&field.name) && (is_stated || self.asks_for(&below(path, &field.name).join("."), &field.shape))
        };
        let declared = shape.fields().iter().filter(is_shown).map(|field| Field {
            description: field.description.clone(),
            ..self.field(below(path, &field.name), Some(&field.shape), node)
        });
        let entries = node.map_or(&[][..], Node::entries).iter().take(MOST_ITEMS * 4);
        let others = entries.filter(|entry| shape.names().all(|name| name != &*entry.key)).map(|entry| {
            // A load case may call its keys by their symbols, such as `Fr`.
            let is_case = path.first().is_some_and(|section| section == "loads") && path.len() == 3;
            self.field(below(path, &entry.key), shape.member(&entry.key).or(is_case.then_some(&Shape::Any)), node)
        });
        declared.chain(others).collect()
    }

    fn asks_for(&self, key: &str, shape: &Shape) -> bool {
        let is_mine = match self.side {
            _ if key == "name" => true,
            Side::Both => key != "demands" && key != "extends",
            Side::Supplier => !is_buyers(key) && key != "extends",
            Side::Buyer => {
                let holds_mine = |field: &document::Field| is_buyers(&format!("{key}.{}", field.name));
                is_buyers(key) || shape.fields().iter().any(holds_mine)
            }
        };
        let has_no_fields = key == "custom" && shape.fields().is_empty();
        is_mine && !has_no_fields && self.types.iter().any(|bearing_type| applies(key, *bearing_type))
    }

    /// Without a `shape` the key is unknown.
    fn field(&self, path: Vec<String>, shape: Option<&Shape>, parent: Option<&Node>) -> Field {
        let step = path.last().map_or("", String::as_str);
        let node = parent.and_then(|parent| parent.child(step));
        let value = || node.map(|node| plain::text_of(&plain::of(node))).unwrap_or_default();
        let demanded = || shape_at(self.spec, step).filter(|_| path[0] == "demands");
        let control = match shape {
            None => Control::Stray { value: value() },
            Some(Shape::Number(number)) => {
                let unit = number.kind.example().split_once(' ').map(|(_, unit)| unit);
                Control::Text { value: value(), unit: unit.filter(|_| number.kind != Kind::Number) }
            }
            Some(Shape::Bool) => {
                choice(value(), [("true", "Yes"), ("false", "No")].map(|(it, label)| (it, label.into())))
            }
            Some(Shape::Choice(names)) => choice(value(), names.iter().map(|it| (it.as_str(), it.clone()))),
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
        let demand = self.demands.and_then(|demands| demands.get(&path.join(".")));
        Field {
            label: step.parse::<usize>().map_or_else(|_| label_of(step), |index| item_label(index, node)),
            description: String::new(),
            demand: demand.map(demand_in_words),
            place: span.map(|span| self.sources.locate(span)),
            control,
            path,
        }
    }

    fn group(&self, path: &[String], shape: &Shape, node: Option<&Node>) -> Control {
        let takes_table = shape.member("file").is_some() && !shape.fields().is_empty() && path[0] != "custom";
        let names_table = takes_table && node.is_some_and(|node| !node.entries().is_empty());
        let Some(item) = shape.item().filter(|_| !names_table) else {
            let new_keys = if path == ["demands"] { self.demandable(node) } else { Vec::new() };
            let fields = self.fields(path, shape, node);
            return Control::Group { fields, omitted: 0, is_list: false, takes_table, new_keys };
        };
        let count = node.map_or(0, |node| node.items().len());
        let field = |index: usize| self.field(below(path, &index.to_string()), Some(item), node);
        let fields = (0..count.min(MOST_ITEMS)).map(field).collect();
        let omitted = count.saturating_sub(MOST_ITEMS);
        Control::Group { fields, omitted, is_list: true, takes_table, new_keys: Vec::new() }
    }

    /// The supplier's keys on which `demands` has none yet.
    fn demandable(&self, demands: Option<&Node>) -> Vec<NewKey> {
        let supplier = Form { side: Side::Supplier, types: self.types.clone(), ..*self };
        let mut keys = Vec::new();
        for section in self.spec.fields().iter().filter(|field| !is_within(&field.name, "paired_bearing")) {
            if !section.shape.fields().is_empty() {
                supplier.add_leaves(&section.name, &section.shape, &mut keys);
            }
        }
        keys.retain(|new| demands.is_none_or(|demands| demands.get(&new.key).is_none()));
        keys
    }

    fn add_leaves(&self, key: &str, shape: &Shape, keys: &mut Vec<NewKey>) {
        match shape {
            _ if !self.asks_for(key, shape) || shape.names().any(|name| name == "file") => {}
            Shape::Number(_) | Shape::Choice(_) | Shape::Bool | Shape::Text => {
                let is_list = matches!(shape, Shape::Choice(_) | Shape::Text);
                keys.push(NewKey { key: key.to_owned(), label: label_of(key), is_list });
            }
            _ => shape.fields().iter().for_each(|it| self.add_leaves(&format!("{key}.{}", it.name), &it.shape, keys)),
        }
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

fn demand_in_words(demand: &Node) -> String {
    match demand.items() {
        [] => plain::text_of(&plain::of(demand)),
        choices => listed(choices.iter().filter_map(Node::text), "or"),
    }
}

fn item_label(index: usize, item: Option<&Node>) -> String {
    let name = item.and_then(|item| item.get("name").or(item.get("ring"))?.text());
    name.map_or_else(|| format!("Entry {}", index + 1), |name| format!("{}. {}", index + 1, label_of(name)))
}
