//! Puts a check into words, in the spec's own units, and finds its lines.

use std::borrow::Cow;

use std::sync::Arc;

use super::runner::MissingInputs;
use super::{Advice, Check, Measure, Suggestion};
use crate::expression::{Piece, Reason, Scope, Template, Value};
use crate::facts::Calculation;
use crate::input::{Node, Span};
use crate::packs::{Ask, Bound, KeyPath, Test};
use crate::units::{Kind, Rounding, Unit, listed, shortened};

/// One test at one item.
pub(super) struct Describer<'a, 'b> {
    pub calculation: &'a Calculation,
    pub test: &'a Test,
    pub scope: &'b Scope<'a>,
    pub index: Option<usize>,
    pub measure: Option<Measure>,
}

/// A failure's message: what is wrong, where, and by how much.
pub(super) fn headline(wrong: Option<String>, check: &Check) -> String {
    let wrong = wrong.unwrap_or_else(|| format!("\"{}\" is not met", check.rule.title));
    let case =
        check.load_case.as_ref().map(|name| format!(" under load case \"{}\"", shortened(name))).unwrap_or_default();
    let figures = check.measure.map(|measure| format!(": {}", against(&measure))).unwrap_or_default();
    format!("{wrong}{case}{figures}")
}

pub(super) fn against(measure: &Measure) -> String {
    let (value, limit) = measure.shown();
    let side = if measure.value == measure.limit {
        "at"
    } else if measure.value < measure.limit {
        "below"
    } else {
        "above"
    };
    format!("{value} is {side} the limit of {limit}")
}

impl<'a> Describer<'a, '_> {
    fn root(&self) -> &'a Node {
        &self.calculation.loaded.root
    }

    pub fn load_case(&self) -> Option<Arc<str>> {
        self.test.for_each.as_ref().filter(|each| each.has_load_cases())?;
        self.scope.item.as_ref()?.member_text("name").map(Arc::from)
    }

    /// The row of a three-row bearing that the test is about, such as `main row`.
    fn row(&self) -> Option<String> {
        Some(self.scope.evaluate(self.test.row.as_ref()?).ok()?.text().ok()?.to_owned())
    }

    /// The spec's path for a rule's.
    fn path<'p>(&self, written: &'p KeyPath) -> Cow<'p, str> {
        let mut paths = written.0.iter().map(|path| self.one_path(path));
        let first = paths.next().unwrap_or_default();
        if written.0.len() == 1 || self.root().at(&first).is_some() {
            first
        } else {
            paths.find(|path| self.root().at(path).is_some()).unwrap_or(first)
        }
    }

    fn one_path<'p>(&self, written: &'p str) -> Cow<'p, str> {
        if let Some(key) = written.strip_prefix("row.") {
            let section = self.row().map(|row| format!(".{}", row.replace(' ', "_"))).unwrap_or_default();
            return format!("bearing{section}.{key}").into();
        }
        let Some(rest) = written.strip_prefix("item") else { return written.into() };
        let origin = self.test.for_each.as_ref().and_then(|each| each.origin.as_deref());
        match (origin, self.index, self.scope.item.as_ref().and_then(|item| item.member_text("key"))) {
            (Some(origin), Some(index), _) => format!("{origin}.{index}{rest}").into(),
            (_, _, Some(key)) => format!("{key}{rest}").into(),
            _ => origin.unwrap_or_default().to_owned().into(),
        }
    }

    pub fn place(&self) -> Span {
        match (&self.test.at, &self.test.for_each) {
            (Some(at), _) => self.root().place(&self.path(at)),
            (None, Some(_)) => self.root().place(&self.one_path("item")),
            (None, None) => self.root().place("bearing"),
        }
    }

    /// The unit in which the key at `path` is written, if it is of `kind`; otherwise the spec's usual one.
    pub fn unit(&self, kind: Kind, path: Option<&KeyPath>) -> &'static Unit {
        let is_own = !matches!(kind, Kind::Number | Kind::Time | Kind::Share);
        let written = path.filter(|_| is_own).and_then(|path| self.root().at(&self.path(path))?.number());
        written
            .map(|(_, unit)| unit)
            .filter(|unit| unit.kind == kind)
            .unwrap_or_else(|| self.calculation.loaded.units.unit(kind))
    }

    fn shown(&self, value: &Value) -> String {
        match value {
            Value::Number(number, dimension) => self.calculation.loaded.units.show(*number, dimension.kind()),
            Value::Bool(truth) => truth.to_string(),
            Value::Text(text) => text.to_string(),
            list => {
                listed(self.scope.items(list.clone()).iter().flatten().take(20).map(|item| self.shown(item)), "and")
            }
        }
    }

    /// `None` if it needs a value that is missing.
    fn fill(&self, template: &'a Template) -> Option<String> {
        let piece = |piece: &'a Piece| match piece {
            Piece::Text(text) => Some(text.clone()),
            Piece::Value => self.measure.map(|measure| measure.shown().0),
            Piece::Limit => self.measure.map(|measure| measure.shown().1),
            Piece::Expression(expression) => self.scope.evaluate(expression).ok().map(|value| self.shown(&value)),
        };
        template.0.iter().map(piece).collect()
    }

    fn filled(&self, template: &'a Option<Template>) -> Option<String> {
        self.fill(template.as_ref()?).filter(|text| !text.is_empty())
    }

    pub fn message(&self, check: &Check) -> String {
        let row = self.row().map(|row| format!(" in the {row}")).unwrap_or_default();
        headline(self.filled(&self.test.message).map(|wrong| wrong + &row), check)
    }

    fn suggestion(&self, ask: &'a Ask) -> Option<Suggestion> {
        if ask.condition.as_ref().is_some_and(|condition| self.scope.holds(condition) != Ok(true)) {
            return None;
        }
        let (amount, dimension) = self.scope.evaluate(&ask.amount).ok()?.number().ok()?;
        let (rounding, direction) =
            if ask.bound == Bound::AtLeast { (Rounding::Up, "more") } else { (Rounding::Down, "less") };
        let value = self.unit(dimension.kind(), ask.key.as_ref()).suggest(amount, rounding);
        let changes = match &ask.with {
            Some(list) => self.scope.evaluate(list).and_then(|list| self.scope.items(list)).ok()?,
            None => Vec::new(),
        };
        let mut words = format!("{} of {value} or {direction}", ask.what);
        if !changes.is_empty() {
            words += &format!(", with {}", listed(changes.iter().filter_map(|it| it.member_text("words")), "and"));
        }
        let pair =
            |change: &Value| Some((change.member_text("key")?.to_owned(), change.member_text("value")?.to_owned()));
        let with = changes.iter().filter_map(pair).collect();
        Some(Suggestion { key: ask.key.as_ref().map(|key| self.path(key).into_owned()), value, with, words })
    }

    fn help(&self, fallback: Option<String>) -> Advice {
        let suggestions: Vec<Suggestion> = self.test.asks.iter().filter_map(|ask| self.suggestion(ask)).collect();
        let words: Vec<&str> = suggestions.iter().map(|suggestion| suggestion.words.as_str()).collect();
        let asked = (!words.is_empty()).then(|| format!("ask for {}", words.join(", or ")));
        let help = asked.into_iter().chain(fallback).collect::<Vec<_>>().join("; ");
        Advice {
            help,
            reference: self.filled(&self.test.reference).unwrap_or_default(),
            suggestions,
            ..Advice::default()
        }
    }

    pub fn advice(&self) -> Advice {
        let own = self.filled(&self.test.label).or_else(|| self.measure.as_ref().map(against)).unwrap_or_default();
        let others = self.test.also.iter().filter_map(|(at, label)| {
            let path = self.path(at);
            self.root().at(&path).and(Some((self.root().place(&path), self.fill(label)?)))
        });
        Advice {
            labels: [(self.place(), own)].into_iter().chain(others).collect(),
            ..self.help(self.filled(&self.test.help))
        }
    }

    /// Points at the section that lacks the key.
    pub fn missing_inputs(&self, reasons: &[Reason]) -> MissingInputs {
        let key = reasons.iter().find_map(Reason::key);
        let span =
            key.filter(|key| !key.starts_with("bolts.")).map_or_else(|| self.place(), |key| self.root().place(key));
        MissingInputs {
            reasons: Vec::new(),
            severity: self.test.if_missing,
            span,
            advice: self.help(self.filled(&self.test.help_if_missing)),
        }
    }
}
