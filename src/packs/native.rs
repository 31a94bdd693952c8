//! Rules written in Rust.

use super::{Bound, Severity};
use crate::expression::{Reason, missing_clause};
use crate::facts::{Calculation, Datum};

/// A rule written in Rust. Config, waivers and every output treat it like one from a pack.
pub trait Rule: Send + Sync {
    /// Its name, such as `acme/limit-stress`.
    fn id(&self) -> &str;

    /// What holds when it is met, in one line.
    fn title(&self) -> &str;

    /// How a failure, or a missing input, is reported.
    fn severity(&self) -> Severity {
        Severity::Error
    }

    /// One outcome for each thing that was tested, and none if the rule does not apply.
    ///
    /// # Errors
    ///
    /// A [`Missing`] from `subject`, passed on with `?`, makes the rule `unchecked`.
    fn check(&self, subject: &Subject) -> Result<Vec<Outcome>, Missing>;
}

/// A value that a spec does not give.
#[derive(Clone, Debug)]
pub struct Missing(pub(crate) Reason);

impl std::fmt::Display for Missing {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str(&missing_clause(std::slice::from_ref(&self.0)))
    }
}

impl std::error::Error for Missing {}

/// The facts of one spec, with the spec under `spec.` and its profile under `profile.`.
///
/// Paths are like `limit.0.contact_stress` or `spec.bearing.type`. Numbers are in mm, N, N·m, MPa, degrees and
/// hours. Each method returns [`Missing`] if there is no value of its type at the path.
#[derive(Clone, Copy)]
pub struct Subject<'a>(pub(crate) &'a Calculation);

impl std::fmt::Debug for Subject<'_> {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.debug_struct("Subject").finish_non_exhaustive()
    }
}

impl<'a> Subject<'a> {
    fn find<T>(&self, path: &str, wanted: &str, take: fn(Datum<'a>) -> Option<T>) -> Result<T, Missing> {
        let datum = self.0.datum(path);
        take(datum).ok_or_else(|| match (datum, path.strip_prefix("spec.")) {
            (Datum::Gap(gap), _) => Missing(gap.into()),
            (Datum::Absent, Some(key)) => Missing(Reason::Unstated(key.into())),
            _ => Missing(Reason::Undefined(format!("`{path}` is not {wanted}").into())),
        })
    }

    /// The finite number at `path`.
    pub fn number(&self, path: &str) -> Result<f64, Missing> {
        self.find(path, "a number", |datum| if let Datum::Number(number, _) = datum { Some(number) } else { None })
    }

    /// The text at `path`.
    pub fn text(&self, path: &str) -> Result<&'a str, Missing> {
        self.find(path, "a text", |datum| if let Datum::Text(text) = datum { Some(text) } else { None })
    }

    /// The yes or no at `path`.
    pub fn flag(&self, path: &str) -> Result<bool, Missing> {
        self.find(path, "true or false", |datum| if let Datum::Bool(flag) = datum { Some(flag) } else { None })
    }

    /// The length of the list at `path`.
    pub fn count(&self, path: &str) -> Result<usize, Missing> {
        self.find(path, "a list", |datum| if let Datum::List(list) = datum { Some(list.len()) } else { None })
    }
}

#[derive(Clone, Debug)]
pub enum Tested {
    Truth(bool),
    Amount { value: f64, limit: f64, bound: Bound, unit: String },
}

/// The result of one test by a [`Rule`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Outcome {
    pub(crate) tested: Tested,
    pub(crate) at: String,
    pub(crate) load_case: Option<String>,
    pub(crate) help: String,
}

impl Outcome {
    fn new(tested: Tested) -> Self {
        Outcome { tested, at: "bearing".to_owned(), load_case: None, help: String::new() }
    }

    /// Passes if `condition` is true.
    pub fn holds(condition: bool) -> Self {
        Outcome::new(Tested::Truth(condition))
    }

    /// Passes if `value` reaches `limit`. Both are in `unit`, which is empty for plain numbers.
    ///
    /// A number that is not finite, or a unit that is not known, is reported as an error.
    pub fn at_least(value: f64, limit: f64, unit: &str) -> Self {
        Outcome::new(Tested::Amount { value, limit, bound: Bound::AtLeast, unit: unit.to_owned() })
    }

    /// Passes if `value` stays within `limit`. See [`Outcome::at_least`].
    pub fn at_most(value: f64, limit: f64, unit: &str) -> Self {
        Outcome::new(Tested::Amount { value, limit, bound: Bound::AtMost, unit: unit.to_owned() })
    }

    /// Points the finding at a key of the spec, such as `bearing.element_diameter`.
    pub fn at(self, path: impl Into<String>) -> Self {
        Outcome { at: path.into(), ..self }
    }

    /// Names the load case that was tested.
    pub fn load_case(self, name: impl Into<String>) -> Self {
        Outcome { load_case: Some(name.into()), ..self }
    }

    /// Says what to do about a failure.
    pub fn help(self, text: impl Into<String>) -> Self {
        Outcome { help: text.into(), ..self }
    }
}
