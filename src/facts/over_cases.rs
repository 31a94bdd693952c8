//! One fact over all load cases.

use super::{Gap, Known};
use crate::units::Measure;

pub(super) const UNLOADED: &Gap = &Gap::Undefined("the bearing carries no load");

/// What is in a fact that may be missing.
pub(super) fn known<T>(fact: &Known<T>) -> Known<&T> {
    fact.as_ref().map_err(|gap| *gap)
}

/// The values of one fact over `cases`, unless one is missing.
pub(super) fn all<C, T>(cases: &Known<Vec<C>>, fact: impl Fn(&C) -> Known<T>) -> Known<Vec<T>> {
    let mut values = Vec::with_capacity(known(cases)?.len());
    for case in known(cases)? {
        values.push(fact(case)?);
    }
    Ok(values)
}

/// Likewise, passing over the cases that carry no load.
pub(super) fn all_loaded<C, T>(cases: &Known<Vec<C>>, fact: impl Fn(&C) -> Known<T>) -> Known<Vec<T>> {
    let is_loaded = |value: &Known<T>| !matches!(value, Err(gap) if *gap == UNLOADED);
    let values: Vec<T> = known(cases)?.iter().map(fact).filter(is_loaded).collect::<Known<_>>()?;
    if values.is_empty() { Err(UNLOADED) } else { Ok(values) }
}

/// Unlike `f64::max`, this lets a NaN through.
pub(super) fn greatest<T: Measure>(values: &[T]) -> f64 {
    values
        .iter()
        .map(|value| value.get())
        .fold(0.0, |most, value| if value > most || value.is_nan() { value } else { most })
}

pub(super) fn least<T: Measure>(values: &[T]) -> f64 {
    values
        .iter()
        .map(|value| value.get())
        .fold(f64::INFINITY, |least, value| if value < least || value.is_nan() { value } else { least })
}

/// The first of `items` whose `size` is the greatest. Rounding differs between processors, so it breaks no tie.
pub(super) fn first_greatest<T>(items: impl IntoIterator<Item = T>, size: impl Fn(&T) -> f64) -> Option<T> {
    const ROUNDING: f64 = 1e-9;
    let sized = items.into_iter().map(|item| (size(&item), item));
    let is_greater = |next: f64, most: f64| next.is_nan() || next > most * (1.0 + ROUNDING.copysign(most));
    sized.reduce(|most, next| if is_greater(next.0, most.0) { next } else { most }).map(|(_, item)| item)
}
