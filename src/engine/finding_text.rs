//! Puts a check into words, in the spec's own units, and finds its lines.

use smol_str::SmolStr;

use super::key_lookup::KeyLookup;
use super::runner::MissingInputs;
use super::{Advice, Check, Measure, Step, Suggestion};
use crate::expression::{Expression, Piece, Reason, Scope, Template, Value};
use crate::facts::Calculation;
use crate::input::Span;
use crate::packs::{Ask, Bound, Test};
use crate::units::{Rounding, listed, shortened};

/// Writes the finding of one test, for one item if it has a list.
pub(super) struct FindingWriter<'a, 'b> {
    pub calculation: &'a Calculation,
    pub test: &'a Test,
    pub keys: &'b KeyLookup<'a>,
    pub scope: &'b Scope<'a>,
    pub index: Option<usize>,
    pub measure: Option<Measure>,
}

/// A failure's message: what is wrong, where, and by how much.
pub(super) fn headline(wrong: Option<String>, check: &Check) -> String {
    let mut text = wrong.unwrap_or_else(|| format!("\"{}\" is not met", check.rule.title));
    if let Some(name) = &check.load_case {
        text.extend([" under load case \"", &shortened(name), "\""]);
    }
    if let Some(measure) = &check.measure {
        text.extend([": ", &value_against_limit(measure)]);
    }
    text
}

/// As in "3230 h is below the limit of 87,600 h".
pub(super) fn value_against_limit(measure: &Measure) -> String {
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

impl<'a> FindingWriter<'a, '_> {
    pub fn load_case(&self) -> Option<SmolStr> {
        self.test.for_each.as_ref().filter(|each| each.has_load_cases())?;
        self.scope.item.as_ref()?.member_text("name").map(SmolStr::from)
    }

    pub fn place(&self) -> Span {
        self.keys.place_of_test(self.scope, self.index)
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
        let mut text = String::new();
        for piece in &template.0 {
            match piece {
                Piece::Text(plain) => text += plain,
                Piece::Value => text += &self.measure?.shown().0,
                Piece::Limit => text += &self.measure?.shown().1,
                Piece::Expression(expression) => text += &self.shown(&self.scope.evaluate(expression).ok()?),
            }
        }
        Some(text)
    }

    fn fill_if_given(&self, template: &'a Option<Template>) -> Option<String> {
        self.fill(template.as_ref()?).filter(|text| !text.is_empty())
    }

    pub fn message(&self, check: &Check) -> String {
        let row = self.keys.row(self.scope).map(|row| format!(" in the {row}")).unwrap_or_default();
        headline(self.fill_if_given(&self.test.message).map(|wrong| wrong + &row), check)
    }

    fn holds(&self, condition: &'a Option<Expression>) -> bool {
        condition.as_ref().is_none_or(|condition| self.scope.holds(condition) == Ok(true))
    }

    /// A condition that lacks an input does not silence the request.
    fn may_ask(&self) -> bool {
        self.test.ask_if.as_ref().is_none_or(|condition| self.scope.holds(condition) != Ok(false))
    }

    fn suggestion(&self, ask: &'a Ask) -> Option<Suggestion> {
        if !self.may_ask() || !self.holds(&ask.condition) {
            return None;
        }
        let (amount, dimension) = self.scope.number(&ask.amount).ok()?;
        let (rounding, direction) =
            if ask.bound == Bound::AtLeast { (Rounding::Up, "more") } else { (Rounding::Down, "less") };
        let key = ask.key.as_ref().map(|key| self.keys.find(key, self.scope, self.index));
        let value = self.keys.unit(dimension.kind(), || Some(key.as_ref()?.spot)).suggest(amount, rounding);
        let changes = match &ask.with {
            Some(list) => self.scope.evaluate(list).and_then(|list| self.scope.items(list)).ok()?,
            None => Vec::new(),
        };
        let mut words = [&ask.what, " of ", &value, " or ", direction].concat();
        if !changes.is_empty() {
            words += &format!(", with {}", listed(changes.iter().filter_map(|it| it.member_text("words")), "and"));
        }
        let pair =
            |change: &Value| Some((change.member_text("key")?.to_owned(), change.member_text("value")?.to_owned()));
        let with = changes.iter().filter_map(pair).collect();
        Some(Suggestion { key: key.map(|key| self.keys.path(&key)), value, with, words })
    }

    /// The values that would pass come first, and then `written`.
    fn advice_with(&self, written: impl IntoIterator<Item = Step>) -> Advice {
        let suggestions: Vec<Suggestion> = self.test.asks.iter().filter_map(|ask| self.suggestion(ask)).collect();
        let choices: Vec<String> = suggestions.iter().map(|suggestion| suggestion.words.clone()).collect();
        let ask = (!choices.is_empty()).then_some(Step::AskForAny(choices));
        Advice {
            help: ask.into_iter().chain(written).collect(),
            reference: self.fill_if_given(&self.test.reference).unwrap_or_default(),
            suggestions,
            ..Advice::default()
        }
    }

    pub fn advice(&self) -> Advice {
        let own = self
            .fill_if_given(&self.test.label)
            .or_else(|| self.measure.as_ref().map(value_against_limit))
            .unwrap_or_default();
        let others = self.test.also.iter().filter_map(|(at, label)| {
            let spot = self.keys.find(at, self.scope, self.index).spot;
            spot.node?;
            Some((spot.span, self.fill(label)?))
        });
        let help = self.fill_if_given(&self.test.help).filter(|_| self.may_ask()).map(Step::from_help);
        let to_buyer = self.test.to_buyer.iter().filter(|line| self.holds(&line.condition));
        let to_buyer = to_buyer.filter_map(|line| self.fill(&line.help)).map(Step::ToBuyer);
        Advice {
            labels: [(self.place(), own)].into_iter().chain(others).collect(),
            ..self.advice_with(help.into_iter().chain(to_buyer))
        }
    }

    /// Points at the section that lacks the key.
    pub fn missing_inputs(&self, reasons: &[Reason]) -> MissingInputs {
        let key = reasons.iter().find_map(Reason::key);
        let span = key
            .filter(|key| !key.starts_with("bolts."))
            .map_or_else(|| self.place(), |key| self.calculation.loaded.root.place(key));
        MissingInputs {
            reasons: Vec::new(),
            severity: self.test.if_missing,
            span,
            advice: self.advice_with(self.fill_if_given(&self.test.help_if_missing).map(Step::from_help)),
        }
    }
}
