//! What an expression can see, and the short ways to it. Where one gives `None`, the expression is worked out in full.

use std::cell::Cell;

use super::{Dimension, Expression, Root, Value};
use crate::facts::{Datum, Record};

/// The list items that one rule may go through for one spec. Only a list walked again for each item comes near it.
pub(super) const WORK_LIMIT: usize = 20_000_000;

pub struct Scope<'a> {
    pub facts: &'a dyn Record,
    pub spec: &'a dyn Record,
    pub profile: &'a dyn Record,
    pub item: Option<Value<'a>>,
    pub work: Cell<usize>,
}

impl<'a> Scope<'a> {
    /// What a path finds, if it leads through no list. Most expressions are no more than that.
    #[inline]
    pub(super) fn datum(&self, expression: &'a Expression) -> Option<Datum<'a>> {
        match expression {
            Expression::Key(root, key) => Some(self.record(*root)?.member(key)),
            Expression::Member(parent, key) => self.datum_under(parent, key),
            _ => None,
        }
    }

    fn datum_under(&self, parent: &'a Expression, key: &str) -> Option<Datum<'a>> {
        match self.datum(parent)? {
            Datum::Record(record) => Some(record.member(key)),
            missing @ (Datum::Absent | Datum::Gap(_)) => Some(missing),
            _ => None,
        }
    }

    #[inline]
    pub(super) fn record(&self, root: Root) -> Option<&'a dyn Record> {
        match (root, &self.item) {
            (Root::Facts, _) => Some(self.facts),
            (Root::Spec, _) => Some(self.spec),
            (Root::Profile, _) => Some(self.profile),
            (Root::Item, Some(Value::Record(item))) => Some(*item),
            (Root::Item, _) => None,
        }
    }

    #[inline]
    pub(super) fn plain_number(&self, expression: &'a Expression) -> Option<(f64, Dimension)> {
        match (expression, self.datum(expression)) {
            (Expression::Number(number, dimension), _) => Some((*number, *dimension)),
            (_, Some(Datum::Number(number, kind))) => Some((number, Dimension::Of(kind))),
            _ => None,
        }
    }

    /// Visits the numbers of a path such as `duty.radial`, and gives up at anything else or when `visit` does.
    pub(super) fn column(
        &self,
        expression: &'a Expression,
        mut visit: impl FnMut((f64, Dimension)) -> Option<()>,
    ) -> Option<()> {
        let Expression::Member(parent, key) = expression else { return None };
        let Datum::List(list) = self.datum(parent)? else { return None };
        let work = Some(self.work.get() + list.len()).filter(|work| *work <= WORK_LIMIT)?;
        for index in 0..list.len() {
            let Datum::Record(item) = list.item(index) else { return None };
            let Datum::Number(number, kind) = item.member(key) else { return None };
            visit((number, Dimension::Of(kind)))?;
        }
        self.work.set(work);
        Some(())
    }

    /// The usual case of `min`, `max` and `sum`, without a list of values.
    pub(super) fn folded_column(
        &self,
        operation: fn(f64, f64) -> f64,
        expression: &'a Expression,
    ) -> Option<(f64, Dimension)> {
        let mut folded: Option<(f64, Dimension)> = None;
        self.column(expression, |next| {
            folded = Some(match folded {
                Some((all, dimension)) => (operation(all, next.0), dimension.common(next.1)?),
                None => next,
            });
            Some(())
        })?;
        folded
    }
}
