//! The scale of a table's loads: the safety factors that its spec applies, and the doubts that the spec leaves open.

use super::cells::Table;
use super::reference::{Reference, SafetyFactors};
use super::rows::Case;
use super::signs::{GREATEST_FACTOR, names_factor};
use super::unread::{Text, Unread};
use crate::document::{Log, OtherScale, Quote, USUAL_FACTOR, UnstatedFactors};
use crate::input::{Cell, Sources, split_heading};
use crate::spec::load_case::scale_loads;
use crate::units::{Unit, significant};

impl Table<'_> {
    fn filled_factor_columns(&self, cases: &[Case]) -> Vec<usize> {
        self.factor_columns().filter(|column| cases.iter().any(|case| *case.row.cell(*column) != Cell::Empty)).collect()
    }

    /// Whether a column that is not understood has only such numbers as factors are.
    fn may_hold_factors(&self, column: usize, cases: &[Case]) -> bool {
        let cells = || cases.iter().map(|case| case.row.cell(column)).filter(|cell| **cell != Cell::Empty);
        self.header.role(column).is_none()
            && Unit::spelled(split_heading(&self.header.text(column)).1).all(|unit| unit.symbol.is_empty())
            && cells().all(|cell| cell.as_factor().is_some_and(|it| it <= GREATEST_FACTOR))
            && cells().filter_map(Cell::as_factor).any(|it| it > 1.0 && it.fract() != 0.0)
    }

    /// Multiplies the loads as the spec's `safety_factors` says.
    pub fn apply_factors(&self, cases: &mut [Case], unread: &Unread, reference: Reference, log: &mut Log) {
        let named = unread.all().filter_map(|text| text.signs.named_factor).reduce(f64::max);
        let span = reference.place("safety_factors");
        let common = match (reference.safety_factors, &self.filled_factor_columns(cases)[..], named) {
            (None | Some(SafetyFactors::Included), ..) => return,
            (Some(SafetyFactors::Times(factor)), ..) | (_, [], Some(factor)) => factor,
            (_, [column], _) => return apply_column(*column, cases, log),
            (_, [], None) => {
                return log.refuse(
                    span,
                    "the table has no column of safety factors to apply: state the factor, as in `1.35`",
                );
            }
            (_, [_, second, ..], _) => {
                let advice = "keep one, or state `safety_factors: included` beside `file`";
                return log
                    .refuse(self.header.span_of(*second), format!("the table gives safety factors twice: {advice}"));
            }
        };
        cases.iter_mut().for_each(|case| scale_loads(&mut case.node, common));
        log.assume(span, format!("the table's loads are multiplied by a safety factor of {}", significant(common, 6)));
    }

    /// The most that the factors can come to: columns multiply, and the greatest sign in a text counts.
    pub fn unstated_factors(
        &self,
        cases: &[Case],
        unread: &Unread,
        is_duty: bool,
        sources: &Sources,
    ) -> Option<UnstatedFactors> {
        let suggested = |text: &Text| {
            let multiplier = text.signs.multiplier.filter(|it| *it <= GREATEST_FACTOR);
            text.signs.factor.filter(|_| !is_duty).into_iter().chain(multiplier).reduce(f64::max)
        };
        let greatest =
            unread.all().filter_map(|text| Some((text, suggested(text)?))).min_by(|a, b| b.1.total_cmp(&a.1));
        let mut columns = self.filled_factor_columns(cases);
        let has_column = !columns.is_empty();
        let width = cases.iter().map(|case| case.row.cells.len()).max().filter(|_| !is_duty).unwrap_or(0);
        columns.extend((0..width).filter(|column| self.may_hold_factors(*column, cases)));
        let mut by_case = vec![1.0f64; cases.len()];
        for column in &columns {
            let stated: Vec<Option<f64>> = cases.iter().map(|case| case.row.cell(*column).as_factor()).collect();
            let for_blanks = stated.iter().flatten().copied().fold(USUAL_FACTOR, f64::max);
            by_case.iter_mut().zip(stated).for_each(|(factor, it)| *factor *= it.unwrap_or(for_blanks).max(1.0));
        }
        by_case.iter_mut().for_each(|factor| *factor = factor.max(greatest.map_or(1.0, |(_, it)| it)));
        let sign = match (greatest, columns.first()) {
            _ if has_column => None,
            (Some((text, _)), _) => Some(Quote::new(text.span, &text.words, sources)),
            (None, column) => {
                let case = cases.iter().find(|case| column.is_some_and(|it| case.row.is_filled(*it)))?;
                Some(Quote::new(case.row.span_of(*column?), &case.row.cell(*column?).to_string(), sources))
            }
        };
        let is_plain = |(text, factor): (&Text, f64)| {
            names_factor(&text.words) && (factor == USUAL_FACTOR || text.signs.named_factor == Some(factor))
        };
        let is_vague = !has_column && !greatest.is_some_and(is_plain);
        by_case.iter().any(|factor| *factor > 1.0).then_some(UnstatedFactors { sign, is_vague, by_case })
    }
}

fn apply_column(column: usize, cases: &mut [Case], log: &mut Log) {
    for case in cases.iter_mut() {
        let Some(factor) = case.row.cell(column).as_factor() else {
            let advice = "fill it in, or state `safety_factors: included` beside `file`";
            return log
                .refuse(case.row.span_of(column), format!("this case has no safety factor such as 1.35: {advice}"));
        };
        scale_loads(&mut case.node, factor);
    }
    log.assume(cases[0].row.span_of(column), "each case's loads are multiplied by its safety factor".to_owned());
}

/// A smaller unit than the heading's would only lighten the loads, and so raises no doubt.
pub(super) fn other_scale(cases: &[Case], unread: &Unread, sources: &Sources) -> Option<OtherScale> {
    let mut own: Vec<&Unit> = Vec::new();
    for (_, unit) in cases.iter().flat_map(|case| case.node.entries()).filter_map(|entry| entry.value.number()) {
        own.extend((!own.contains(&unit)).then_some(unit));
    }
    let is_larger = |unit: &&Unit| own.iter().any(|it| it.kind == unit.kind && it.to_base(1.0) < unit.to_base(1.0));
    let mut scale: Option<OtherScale> = None;
    for text in unread.all() {
        let multiplier = text.signs.multiplier.filter(|it| *it > GREATEST_FACTOR);
        let mut units = text.signs.units.iter().copied().filter(is_larger).peekable();
        if multiplier.is_some() || units.peek().is_some() {
            let sign = || Quote::new(text.span, &text.words, sources);
            let scale = scale.get_or_insert_with(|| OtherScale { sign: sign(), multiplier: 1.0, units: Vec::new() });
            scale.multiplier = scale.multiplier.max(multiplier.unwrap_or(1.0));
            units.for_each(|unit| scale.units.extend((!scale.units.contains(&unit)).then_some(unit)));
        }
    }
    scale
}
