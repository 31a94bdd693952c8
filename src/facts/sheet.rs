//! The record of a calculation: each step with its formula, the numbers put in, its result and its source.

use super::equations::{Equation, PROFILE, SPEC};
use super::{Gap, Known};
use crate::units::{Kind, Measure, significant};

/// Enough for a hand calculation to agree in the first four.
const DIGITS: usize = 6;
/// A longer sum is cut off in print.
const MOST_TERMS: usize = 60;

/// One line of the calculation sheet.
#[derive(Clone, Debug)]
pub struct Step {
    pub name: &'static str,
    pub symbol: &'static str,
    pub source: &'static str,
    /// The path of the fact that this is, if it is one.
    pub fact: Option<String>,
    pub value: f64,
    pub kind: Kind,
    template: &'static str,
    inputs: Vec<f64>,
    /// The values that a sum, minimum or maximum runs over.
    terms: Vec<Vec<f64>>,
}

#[derive(Clone, Debug)]
pub struct Section {
    pub title: String,
    pub steps: Vec<Step>,
}

/// Collects steps, or lets them pass if nobody will read them. No step reads from it, so it hides no input.
#[derive(Debug, Default)]
pub struct Sheet {
    pub sections: Vec<Section>,
    /// How many load cases are left off a sheet that they would make too long.
    pub omitted_cases: usize,
    /// What was taken for granted, each with the path of the spec's entry that it concerns.
    pub(super) assumptions: Vec<(&'static str, String)>,
    is_kept: bool,
    /// Where steps go now; `None` while they are left off.
    current: Option<usize>,
    /// What a fact's path starts with here, such as `duty.2`.
    prefix: String,
    steps_only: Vec<&'static str>,
}

impl Sheet {
    pub fn recording() -> Self {
        Sheet { is_kept: true, ..Sheet::default() }
    }

    /// An empty one that records if this one does.
    pub fn fresh(&self) -> Self {
        Sheet { is_kept: self.is_kept, ..Sheet::default() }
    }

    /// Adds the steps of `other`, a calculation of the same spec `with` something changed, whose results differ in
    /// print. Digits beyond those depend on the processor, and must not decide what a report holds.
    pub fn add_differences(&mut self, with: &str, other: Sheet) {
        let mut added = Vec::new();
        for Section { title, steps } in other.sections {
            let own = self.sections.iter().find(|section| section.title == title).map_or(&[][..], |it| &it.steps);
            let differs = |step: &Step| !own.iter().any(|own| own.name == step.name && own.result() == step.result());
            let steps = steps.into_iter().filter(differs).map(|step| Step { fact: None, ..step }).collect();
            added.push(Section { title: format!("{title}, {with}"), steps });
        }
        self.sections.extend(added);
    }

    pub(super) fn is_kept(&self) -> bool {
        self.is_kept
    }

    pub(super) fn is_recording(&self) -> bool {
        self.current.is_some()
    }

    /// Starts a section, or returns to the one of this title.
    pub(super) fn section(&mut self, title: std::fmt::Arguments, prefix: std::fmt::Arguments) {
        if self.is_kept {
            let title = title.to_string();
            let known = self.sections.iter().position(|section| section.title == title);
            self.current = known.or(Some(self.sections.len()));
            self.sections.extend(known.is_none().then_some(Section { title, steps: Vec::new() }));
            self.prefix = prefix.to_string();
        }
    }

    pub(super) fn topic(&mut self, title: &str) {
        self.section(format_args!("{title}"), format_args!(""));
    }

    /// Leaves off what follows, up to the next section.
    pub(super) fn pause(&mut self) {
        self.current = None;
    }

    /// While `work` runs, the results that would be these `facts` are only steps on the way.
    pub(super) fn with_steps_only<T>(
        &mut self,
        facts: &'static [&'static str],
        work: impl FnOnce(&mut Sheet) -> T,
    ) -> T {
        let before = self.steps_only.len();
        self.steps_only.extend(facts);
        let result = work(self);
        self.steps_only.truncate(before);
        result
    }

    pub(super) fn assume(&mut self, path: &'static str, text: impl Into<String>) {
        self.assumptions.push((path, text.into()));
    }

    /// Records a value that the spec gives.
    pub(super) fn given<T: Measure>(&mut self, equation: &Equation, value: Option<T>, gap: &'static Gap) -> Known<T> {
        Ok(self.put(equation, value.ok_or(gap)?, &[]))
    }

    /// Records the spec's value or else the profile's.
    pub(super) fn chosen<T: Measure>(&mut self, equation: &Equation, stated: Option<T>, standard: T) -> T {
        let source = if stated.is_some() { SPEC } else { PROFILE };
        self.put(&equation.from(source), stated.unwrap_or(standard), &[])
    }

    /// Records `value` as the result of `equation`, whose `{inputs}` are given in the order of their first use.
    #[inline]
    pub(super) fn put<T: Measure>(&mut self, equation: &Equation, value: T, inputs: &[f64]) -> T {
        self.put_over(equation, value, inputs, std::iter::empty::<[f64; 0]>())
    }

    /// Likewise for an equation with `Σ[…]`, `min[…]` or `max[…]`, whose `<inputs>` differ from term to term.
    #[inline]
    pub(super) fn put_over<T: Measure, const N: usize>(
        &mut self,
        equation: &Equation,
        value: T,
        inputs: &[f64],
        terms: impl Iterator<Item = [f64; N]>,
    ) -> T {
        if let Some(section) = self.current.filter(|_| value.get().is_finite()) {
            let terms = terms.take(MOST_TERMS + 1).map(Vec::from).collect();
            self.record(section, equation, (value.get(), T::KIND), inputs, terms);
        }
        value
    }

    #[cold]
    fn record(
        &mut self,
        section: usize,
        equation: &Equation,
        (value, kind): (f64, Kind),
        inputs: &[f64],
        terms: Vec<Vec<f64>>,
    ) {
        let (symbol, template) = equation.formula.split_once(" = ").unwrap_or((equation.formula, ""));
        let fact = match equation.fact {
            "" => None,
            fact if self.steps_only.contains(&fact) => None,
            relative if relative.starts_with('.') => Some(format!("{}{relative}", self.prefix)),
            path => Some(path.to_owned()),
        };
        let (Equation { name, source, .. }, inputs) = (*equation, inputs.to_vec());
        self.sections[section].steps.push(Step { name, symbol, source, fact, value, kind, template, inputs, terms });
    }
}

/// The names between `open` and `close`, in the order of their first use.
fn names(template: &str, open: char, close: char) -> Vec<&str> {
    let mut names = Vec::new();
    for name in template.split(open).skip(1).filter_map(|rest| Some(rest.split_once(close)?.0)) {
        if !names.contains(&name) {
            names.push(name);
        }
    }
    names
}

fn substitute(template: &str, names: &[&str], values: &[f64], open: char, close: char) -> String {
    debug_assert_eq!(names.len(), values.len(), "{template}");
    names.iter().zip(values).fold(template.to_owned(), |text, (name, value)| {
        let number = significant(*value, DIGITS);
        let number = if *value < 0.0 || number.contains('e') {
            format!("({})", number.replacen('-', "−", usize::from(*value < 0.0)))
        } else {
            number
        };
        text.replace(&format!("{open}{name}{close}"), &number)
    })
}

impl Step {
    /// In symbols. Empty for a value that is given or looked up.
    pub fn formula(&self) -> String {
        self.template.replace(['{', '}', '<', '>'], "").replace('[', "(").replace(']', ")")
    }

    /// The formula with the numbers put in.
    pub fn numbers(&self) -> String {
        let text = substitute(self.template, &names(self.template, '{', '}'), &self.inputs, '{', '}');
        let term_names = names(self.template, '<', '>');
        let (mut expanded, mut rest) = (String::new(), text.as_str());
        while let Some(((before, term), after)) =
            rest.split_once(']').and_then(|(head, after)| Some((head.split_once('[')?, after)))
        {
            let shown =
                self.terms.iter().take(MOST_TERMS).map(|values| substitute(term, &term_names, values, '<', '>'));
            let terms: Vec<String> = shown.chain((self.terms.len() > MOST_TERMS).then(|| "…".to_owned())).collect();
            let (before, separator) = before.strip_suffix('Σ').map_or((before, ", "), |before| (before, " + "));
            expanded.push_str(&format!("{before}({})", terms.join(separator)));
            rest = after;
        }
        expanded + rest
    }

    /// The result in the base unit, with as many digits as are put into later steps.
    pub fn result(&self) -> String {
        let unit = if self.kind == Kind::Share {
            ""
        } else if self.kind == Kind::Speed {
            "per min"
        } else {
            self.kind.base().symbol
        };
        format!("{} {unit}", significant(self.value, DIGITS)).trim_end().to_owned()
    }
}
