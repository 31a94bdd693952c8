//! Finds the keys of a spec that a test's paths mean.

use crate::expression::Scope;
use crate::input::{Span, Spot};
use crate::packs::{KeyPath, Test};
use crate::spec::Loaded;
use crate::units::{Kind, Unit};

/// For one test on one spec.
pub(super) struct KeyLookup<'a> {
    loaded: &'a Loaded,
    test: &'a Test,
}

/// Where a path starts.
enum Start<'a> {
    Top,
    /// The section of a three-row bearing's row, or else `bearing`.
    Row(Option<String>),
    /// The list that the items come from, with an item's index.
    Origin(Option<usize>),
    /// The key that an item itself names.
    Key(&'a str),
}

/// A path of a rule, as it applies to one item.
pub(super) struct Found<'a> {
    start: Start<'a>,
    rest: &'a str,
    pub spot: Spot<'a>,
}

impl<'a> KeyLookup<'a> {
    pub fn new(loaded: &'a Loaded, test: &'a Test) -> Self {
        KeyLookup { loaded, test }
    }

    /// The row of a three-row bearing that the test is about, such as `main row`.
    pub fn row(&self, scope: &Scope<'a>) -> Option<String> {
        Some(scope.evaluate(self.test.row.as_ref()?).ok()?.text().ok()?.to_owned())
    }

    fn origin(&self) -> Option<&'a str> {
        self.test.for_each.as_ref()?.origin.as_deref()
    }

    fn find_one(&self, written: &'a str, scope: &Scope<'a>, index: Option<usize>) -> Found<'a> {
        let top = self.loaded.root.spot();
        if let Some(rest) = written.strip_prefix("row.") {
            let section = self.row(scope).map(|row| row.replace(' ', "_"));
            let spot = top.at("bearing").at(section.as_deref().unwrap_or_default()).at(rest);
            return Found { start: Start::Row(section), rest, spot };
        }
        let Some(rest) = written.strip_prefix("item") else {
            return Found { start: Start::Top, rest: written, spot: top.at(written) };
        };
        let origin = || top.at(self.origin().unwrap_or_default());
        if let Some(index) = self.origin().and(index) {
            return Found { start: Start::Origin(Some(index)), rest, spot: origin().item(index).at(rest) };
        }
        match scope.item.as_ref().and_then(|item| item.member_text("key")) {
            Some(key) => Found { start: Start::Key(key), rest, spot: top.at(key).at(rest) },
            None => Found { start: Start::Origin(None), rest: "", spot: origin() },
        }
    }

    /// The first of the paths that the spec has, or else the first.
    pub fn find(&self, KeyPath(paths): &'a KeyPath, scope: &Scope<'a>, index: Option<usize>) -> Found<'a> {
        let first = self.find_one(paths.first().map_or("", |path| path), scope, index);
        if first.spot.node.is_some() {
            return first;
        }
        paths
            .iter()
            .skip(1)
            .map(|path| self.find_one(path, scope, index))
            .find(|it| it.spot.node.is_some())
            .unwrap_or(first)
    }

    /// The full path in the spec, such as `loads.limit.0.moment`.
    pub fn path(&self, Found { start, rest, .. }: &Found) -> String {
        match start {
            Start::Top => (*rest).to_owned(),
            Start::Row(Some(section)) => format!("bearing.{section}.{rest}"),
            Start::Row(None) => format!("bearing.{rest}"),
            Start::Origin(Some(index)) => format!("{}.{index}{rest}", self.origin().unwrap_or_default()),
            Start::Origin(None) => self.origin().unwrap_or_default().to_owned(),
            Start::Key(key) => format!("{key}{rest}"),
        }
    }

    fn spot_of_test(&self, scope: &Scope<'a>, index: Option<usize>) -> Option<Spot<'a>> {
        Some(self.find(self.test.at.as_ref()?, scope, index).spot)
    }

    /// Where a check of the test points.
    pub fn place_of_test(&self, scope: &Scope<'a>, index: Option<usize>) -> Span {
        match (self.spot_of_test(scope, index), &self.test.for_each) {
            (Some(spot), _) => spot.span,
            (None, Some(_)) => self.find_one("item", scope, index).spot.span,
            (None, None) => self.loaded.root.place("bearing"),
        }
    }

    /// The unit in which to show the test's value: one for the whole rule, whichever item is looked at.
    pub fn unit_of_test(&self, kind: Kind, scope: &Scope<'a>) -> &'static Unit {
        self.unit(kind, || self.spot_of_test(scope, None))
    }

    /// The unit in which the value at `spot` is written, if it is of `kind`; otherwise the spec's usual one.
    pub fn unit(&self, kind: Kind, spot: impl FnOnce() -> Option<Spot<'a>>) -> &'static Unit {
        let is_own = !matches!(kind, Kind::Number | Kind::Time | Kind::Share);
        let written = is_own.then(spot).flatten().and_then(|spot| spot.node?.number());
        written.map(|(_, unit)| unit).filter(|unit| unit.kind == kind).unwrap_or_else(|| self.loaded.units.unit(kind))
    }
}
