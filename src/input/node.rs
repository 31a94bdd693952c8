//! A document as a tree in which every value knows its place.

use std::sync::Arc;

use serde::de::value::{Error, MapDeserializer, SeqDeserializer};
use serde::de::{Deserializer, Error as _, IntoDeserializer, Visitor};
use smol_str::SmolStr;

use super::Span;
use crate::units::Unit;

#[derive(Clone, Debug)]
pub struct Node {
    pub span: Span,
    pub data: Data,
}

/// Every scalar is read as `Text`. It takes another form once the schema has said what it should be.
#[derive(Clone, Debug)]
pub enum Data {
    Null,
    Text(SmolStr),
    Bool(bool),
    /// In the base unit of its kind, with the unit it was written in.
    Number(f64, &'static Unit),
    /// Shared, so that an alias costs nothing until it is changed.
    List(Arc<Vec<Node>>),
    Map(Arc<Vec<Entry>>),
    /// A value about which a problem has been reported.
    Refused,
}

#[derive(Clone, Debug)]
pub struct Entry {
    pub key: SmolStr,
    pub key_span: Span,
    pub value: Node,
}

/// What a path leads to.
#[derive(Clone, Copy)]
pub struct Spot<'a> {
    pub node: Option<&'a Node>,
    /// Where to point: at the value, at the key of a section, or at the nearest section that exists.
    pub span: Span,
}

impl<'a> Spot<'a> {
    /// Further down by a path such as `bolts.0.preload`.
    pub fn at(self, path: &str) -> Spot<'a> {
        path.split('.').filter(|step| !step.is_empty()).fold(self, Spot::child)
    }

    pub fn item(self, index: usize) -> Spot<'a> {
        let node = self.node.and_then(|list| list.items().get(index));
        Spot { node, span: node.map_or(self.span, |item| item.span) }
    }

    fn child(self, step: &str) -> Spot<'a> {
        let Some(Entry { key_span, value, .. }) = self.node.and_then(|map| map.entry(step)) else {
            return step.parse().map_or(Spot { node: None, ..self }, |index| self.item(index));
        };
        let is_section = matches!(value.data, Data::Map(_) | Data::List(_) | Data::Null);
        Spot { node: Some(value), span: if is_section { *key_span } else { value.span } }
    }
}

impl Data {
    pub fn list(items: impl IntoIterator<Item = Node>) -> Data {
        Data::List(Arc::new(items.into_iter().collect()))
    }
}

impl Node {
    pub fn map(span: Span, entries: Vec<Entry>) -> Node {
        Node { span, data: Data::Map(entries.into()) }
    }

    /// Empty unless this is a map.
    pub fn entries(&self) -> &[Entry] {
        if let Data::Map(entries) = &self.data { entries } else { &[] }
    }

    pub fn entries_mut(&mut self) -> Option<&mut Vec<Entry>> {
        if let Data::Map(entries) = &mut self.data { Some(Arc::make_mut(entries)) } else { None }
    }

    /// Empty unless this is a list.
    pub fn items(&self) -> &[Node] {
        if let Data::List(items) = &self.data { items } else { &[] }
    }

    pub fn items_mut(&mut self) -> &mut [Node] {
        if let Data::List(items) = &mut self.data { Arc::make_mut(items).as_mut_slice() } else { &mut [] }
    }

    pub fn entry(&self, key: &str) -> Option<&Entry> {
        self.entries().iter().find(|entry| entry.key == key)
    }

    pub fn get(&self, key: &str) -> Option<&Node> {
        self.entry(key).map(|entry| &entry.value)
    }

    pub fn get_mut(&mut self, key: &str) -> Option<&mut Node> {
        let index = self.entries().iter().position(|entry| entry.key == key)?;
        Some(&mut self.entries_mut()?[index].value)
    }

    pub fn remove(&mut self, key: &str) -> Option<Entry> {
        let entries = self.entries_mut()?;
        Some(entries.remove(entries.iter().position(|entry| &*entry.key == key)?))
    }

    pub fn text(&self) -> Option<&str> {
        if let Data::Text(text) = &self.data { Some(text) } else { None }
    }

    pub fn number(&self) -> Option<(f64, &'static Unit)> {
        if let Data::Number(value, unit) = self.data { Some((value, unit)) } else { None }
    }

    /// A map's value or a list's item.
    pub fn child(&self, step: &str) -> Option<&Node> {
        self.get(step).or_else(|| self.items().get(step.parse::<usize>().ok()?))
    }

    /// The value at a path such as `bolts.0.preload`.
    pub fn at(&self, path: &str) -> Option<&Node> {
        path.split('.').filter(|step| !step.is_empty()).try_fold(self, Node::child)
    }

    pub fn at_mut(&mut self, path: &str) -> Option<&mut Node> {
        path.split('.').try_fold(self, |node, step| match node.data {
            Data::List(_) => node.items_mut().get_mut(step.parse::<usize>().ok()?),
            _ => node.get_mut(step),
        })
    }

    /// Changes the number at `path`, if there is one. It keeps its place and its unit.
    pub fn change_number(&mut self, path: &str, change: impl FnOnce(f64) -> f64) {
        if let Some(Node { data: Data::Number(value, _), .. }) = self.at_mut(path) {
            *value = change(*value);
        }
    }

    /// Makes the key at `path` hold `data`. Sections that are missing are added.
    pub fn put(&mut self, path: &str, data: Data) {
        let mut node = self;
        for step in path.split('.') {
            let span = node.span;
            let Some(entries) = node.entries_mut() else { return };
            let index = entries.iter().position(|entry| &*entry.key == step).unwrap_or_else(|| {
                entries.push(Entry { key: step.into(), key_span: span, value: Node::map(span, Vec::new()) });
                entries.len() - 1
            });
            node = &mut entries[index].value;
        }
        node.data = data;
    }

    pub fn spot(&self) -> Spot<'_> {
        Spot { node: Some(self), span: self.span }
    }

    /// Where to point for `path`.
    pub fn place(&self, path: &str) -> Span {
        self.spot().at(path).span
    }

    /// Visits every value that has no children.
    pub fn each_leaf<'a>(&'a self, visit: &mut impl FnMut(&'a Node)) {
        match &self.data {
            Data::List(items) => items.iter().for_each(|item| item.each_leaf(visit)),
            Data::Map(entries) => entries.iter().for_each(|entry| entry.value.each_leaf(visit)),
            _ => visit(self),
        }
    }
}

impl<'de> IntoDeserializer<'de, Error> for &'de Node {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

impl<'de> Deserializer<'de> for &'de Node {
    type Error = Error;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        match &self.data {
            Data::Null => visitor.visit_unit(),
            Data::Text(text) => visitor.visit_borrowed_str(text),
            Data::Bool(value) => visitor.visit_bool(*value),
            Data::Number(value, _) => visitor.visit_f64(*value),
            Data::List(items) => visitor.visit_seq(SeqDeserializer::new(items.iter())),
            Data::Map(entries) => {
                visitor.visit_map(MapDeserializer::new(entries.iter().map(|entry| (&*entry.key, &entry.value))))
            }
            Data::Refused => Err(Error::custom("a value was refused")),
        }
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        if matches!(self.data, Data::Null) { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_u32<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        match self.data {
            Data::Number(value, _) if f64::from(value as u32) == value => visitor.visit_u32(value as u32),
            _ => self.deserialize_any(visitor),
        }
    }

    /// A speed asks for its value together with whether its unit counts oscillations.
    fn deserialize_tuple<V: Visitor<'de>>(self, _: usize, visitor: V) -> Result<V::Value, Error> {
        let Data::Number(value, unit) = self.data else { return self.deserialize_any(visitor) };
        let pair = [serde_json::Value::from(value), unit.is_oscillation().into()];
        visitor.visit_seq(SeqDeserializer::new(pair.into_iter())).map_err(Error::custom)
    }

    fn deserialize_enum<V: Visitor<'de>>(self, _: &str, _: &[&str], visitor: V) -> Result<V::Value, Error> {
        match self.text() {
            Some(text) => visitor.visit_enum(text.into_deserializer()),
            None => self.deserialize_any(visitor),
        }
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_unit()
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u64 f32 f64 char str string bytes byte_buf unit unit_struct newtype_struct seq
        tuple_struct map struct identifier
    }
}
