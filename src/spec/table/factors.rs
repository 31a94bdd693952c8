//! A table's safety factors, which its loads may or may not include.

use super::cells::Table;
use super::reference::Reference;
use super::rows::Case;
use super::vocabulary::{Role, names_safety_factor};
use crate::document::{Log, UnstatedFactors};
use crate::input::{Cell, Row, Span};
use crate::spec::load_case::scale_loads;
use crate::units::{ordinary_width, without_footnote};

/// Where a table states its factors.
enum Factors {
    Column(usize),
    /// In its title block, or a note under it.
    Common(f64),
}

/// No factor is in the thousands, so either mark is the decimal one.
fn factor(cell: &Cell) -> Option<f64> {
    let value = match cell {
        Cell::Number(value) | Cell::Percent(value) => *value,
        _ => {
            let text = ordinary_width(cell.text()?);
            without_footnote(&text).unwrap_or(&text).replace(',', ".").parse().ok()?
        }
    };
    (value > 0.0 && value <= 10.0).then_some(value)
}

/// A label such as `Safety factor` with a number after it, or a note with the number in it.
fn common_factor(row: &Row) -> Option<(Span, Factors)> {
    let label = row.cells.iter().position(|cell| cell.text().is_some_and(names_safety_factor))?;
    let note = row.cell(label).to_string().to_lowercase();
    let says = |words: &[&str]| words.iter().any(|word| note.contains(word));
    let is_negated = says(&["not ", "to be ", "without", "excl", "nicht", "ohne", "不", "未"]);
    if says(&["incl", "applied", "inkl", "enthalt", "含"]) && !is_negated {
        return None;
    }
    let numerals = note.split(|c: char| !c.is_ascii_digit() && !".,".contains(c));
    let decimals = numerals.map(|numeral| numeral.trim_matches(['.', ','])).filter(|it| it.contains(['.', ',']));
    let in_note = decimals.filter_map(|numeral| factor(&Cell::Text(numeral.into()))).rfind(|value| *value <= 2.0);
    let value = row.cells.iter().skip(label + 1).take(3).find_map(factor).or(in_note)?;
    Some((row.span_of(label), Factors::Common(value)))
}

impl Table<'_> {
    pub fn factor_columns(&self) -> impl Iterator<Item = usize> {
        (0..self.header.width()).filter(|column| self.header.role(*column) == Some(Role::SafetyFactor))
    }

    /// Applies the factors, or logs them as a doubt. `notes` are the rows over the header and under the cases.
    pub fn settle_factors(&self, cases: &mut [Case], notes: [&[Row]; 2], reference: Reference, log: &mut Log) {
        let is_filled = |column: &usize| cases.iter().any(|case| *case.row.cell(*column) != Cell::Empty);
        let columns = self.factor_columns().filter(is_filled).map(|it| (self.header.span_of(it), Factors::Column(it)));
        let mut found: Vec<(Span, Factors)> = columns.collect();
        if found.is_empty() {
            found.extend(notes.into_iter().flatten().filter_map(common_factor));
        }
        let (span, factors) = match (&found[..], reference.safety_factors()) {
            (_, Some("included")) | ([], None) => return,
            ([], _) => {
                return log
                    .refuse(reference.place("safety_factors"), "the table has no column of safety factors to apply");
            }
            ([(span, factors)], _) => (*span, factors),
            ([_, (span, _), ..], _) => {
                let advice = "keep one, or state `safety_factors: included` beside `file`";
                return log.refuse(*span, format!("the table gives safety factors twice: {advice}"));
            }
        };
        let mut values = Vec::with_capacity(cases.len());
        for case in cases.iter() {
            match *factors {
                Factors::Common(value) => values.push(value),
                Factors::Column(column) => match factor(case.row.cell(column)) {
                    Some(value) => values.push(value),
                    None => {
                        let advice = "fill it in, or state `safety_factors: included` beside `file`";
                        let message = format!("this case has no safety factor such as 1.35: {advice}");
                        return log.refuse(case.row.span_of(column), message);
                    }
                },
            }
        }
        if reference.safety_factors().is_some() {
            cases.iter_mut().zip(values).for_each(|(case, factor)| scale_loads(&mut case.node, factor));
            log.assume(span, "each case's loads are multiplied by its safety factor".to_owned());
        } else if values.iter().any(|factor| *factor != 1.0) {
            let factors = cases.iter().map(|case| case.node.span).zip(values).collect();
            log.in_doubt.factors.push(UnstatedFactors { span: reference.place("file"), factors });
        }
    }
}
