//! All that a supplier wrote in a form besides the values: every text that is not the form's own.

use super::demand::range_words;
use super::form::{Form, FormSheet};
use super::form_answer::{Answer, is_key, is_none, is_unit_word};
use super::form_layout::*;
use super::read_demands::read_demands;
use super::revision::REVISION_LABEL;
use super::second_value::{figures, second_values, values_by_label};
use super::sides::shape_at;
use super::{BearingType, Key, capitalised, keys, noun};
use crate::document::{Log, Quote, Quotes, Shape, SupplierRemark};
use crate::input::{Cell, Data, Node, Row, Sources, Span};
use crate::units::{Notation, read_quantity};

/// `shape` is that of a spec. `is_current` tells whether the form was written from this revision of `tender`.
pub(super) fn log_remarks(
    form: &Form,
    tender: &Node,
    is_current: bool,
    shape: &Shape,
    sources: &Sources,
    log: &mut Log,
) {
    let Some(form) = &form.sheet else { return };
    let keys = keys(shape, &BearingType::ALL);
    let fixed = [TITLE, UNNAMED_TENDER, CONFIRMATION, REMARKS_HEADING, INSTRUCTION_OF_FORMAT_1];
    let fixed =
        fixed.into_iter().chain(INSTRUCTIONS).chain(SIGNING_LABELS).chain(tender.get("name").and_then(Node::text));
    let sections = keys.iter().map(|key| key.section.clone());
    let own_texts = fixed.map(str::to_owned).chain(sections).chain([capitalised(&noun("custom"))]).collect();
    let wanted = is_current.then(|| wanted(tender, shape, log));
    let answers = Vec::from_iter(form.grid.rows.iter().filter_map(|row| Answer::read(row, &form.columns, true)));
    let stated = |key: &Key| Some((key.clone(), answers.iter().find(|it| it.key == key.path)?.clone()));
    let stated = keys.iter().filter_map(stated).collect();
    let remarks = Finder { form, keys, stated, wanted, shape, sources, own_texts }.remarks(log);
    log.in_doubt.add_remarks(remarks);
}

/// The words for each value that `tender` demands or states, with the last step of its key. The longest come first.
fn wanted(tender: &Node, shape: &Shape, log: &Log) -> Vec<(String, String)> {
    let demands = read_demands(tender, shape, &mut Log::default());
    let mut wanted: Vec<_> = demands.iter().map(|it| (last_step(&it.key).to_owned(), it.words())).collect();
    let mut open = vec![tender];
    while let Some(node) = open.pop() {
        open.extend(node.items());
        for entry in node.entries().iter().filter(|entry| !["loads", "demands"].contains(&&*entry.key)) {
            let (value, span) = (&entry.value, entry.value.span);
            let far = log.far_ends.get(&span).zip(value.number());
            let far = far.map(|(end, (_, unit))| Node { span, data: Data::Number(*end, unit) });
            wanted.push((entry.key.to_string(), range_words(value, far.as_ref())));
            open.push(value);
        }
    }
    wanted.sort_by_key(|(_, words)| std::cmp::Reverse(words.len()));
    wanted
}

fn last_step(key: &str) -> &str {
    key.rsplit('.').next().unwrap_or(key)
}

struct Finder<'a> {
    form: &'a FormSheet,
    keys: Vec<Key>,
    /// Those that have a value.
    stated: Vec<(Key, Answer)>,
    /// Absent if the form answers another revision, whose demands are not known.
    wanted: Option<Vec<(String, String)>>,
    shape: &'a Shape,
    sources: &'a Sources,
    /// Those of the rows without a key.
    own_texts: Vec<String>,
}

impl Finder<'_> {
    fn remarks(&self, log: &mut Log) -> Vec<SupplierRemark> {
        let grid = &self.form.grid;
        let mut remarks = Vec::new();
        for row in &grid.rows {
            match self.key_of(row) {
                _ if Form::is_header(row) => self.assume_headings(row, log),
                Some(key) => {
                    let columns = row.filled().filter(|column| !self.is_own_cell(row, *column, &key));
                    remarks.extend(columns.map(|column| {
                        let is_headed_value = self.heading(column).to_lowercase().contains("value");
                        self.remark_on(row, row.span_of(column), row.cell(column), is_headed_value)
                    }));
                }
                None => remarks.extend(self.in_row_without_key(row, log)),
            }
        }
        for annotation in &grid.annotations {
            let at = grid.rows.partition_point(|row| row.span.end < annotation.span.start);
            remarks.push(match grid.rows.get(at).filter(|row| row.span.start <= annotation.span.start) {
                Some(row) => self.remark_on(row, annotation.span, &Cell::Text(annotation.text.as_str().into()), false),
                None => self.remark(annotation.span, &annotation.text),
            });
        }
        for sheet in &self.form.added_sheets {
            let mut remark = self.remark(grid.rows[self.form.header].span, &sheet.text);
            remark.quote.place = format!("sheet `{}`", sheet.name);
            remarks.push(remark);
        }
        remarks
    }

    fn key_of(&self, row: &Row) -> Option<String> {
        Some(row.cell(self.form.columns.key).unstruck()).filter(|key| is_key(key, self.shape))
    }

    fn heading(&self, column: usize) -> &str {
        self.form.grid.rows[self.form.header].cell(column).text().unwrap_or_default()
    }

    fn assume_headings(&self, row: &Row, log: &mut Log) {
        let added: Vec<usize> =
            row.filled().filter(|it| !HEADINGS.contains(&row.cell(*it).to_string().as_str())).collect();
        let quote = |column: &usize| Quote::new(row.span_of(*column), &row.cell(*column).to_string(), self.sources);
        if let Some(headings) = Quotes::new(added.iter().map(quote)) {
            log.assume(headings.span, format!("the supplier has added to the form's headings: {headings}"));
        }
    }

    /// Whether a cell in the row of `key` is read, is the form's own, or says nothing new.
    fn is_own_cell(&self, row: &Row, column: usize, key: &str) -> bool {
        let (columns, text) = (&self.form.columns, row.cell(column).unstruck());
        let repeats = |other: usize| row.cell(other).unstruck() == text;
        repeats(columns.key)
            || repeats(columns.value)
            || match self.heading(column) {
                ITEM_HEADING => self.is_label(text.trim_end_matches(NEEDED_MARK), key),
                DEMAND_HEADING => self.is_demand(&text, key),
                MEANING_HEADING => self.is_meaning(&text, key),
                REMARKS_HEADING => is_none(&text),
                _ => is_unit_word(&text) && (Some(column) == columns.unit || columns.unit.is_some_and(repeats)),
            }
            || !text.contains(|c: char| !"-–—/. ".contains(c))
    }

    fn is_label(&self, text: &str, key: &str) -> bool {
        let label = self.keys.iter().find(|it| it.path == key).map_or_else(|| noun(key), |it| it.label.clone());
        text.to_lowercase() == label.to_lowercase()
    }

    fn is_demand(&self, text: &str, key: &str) -> bool {
        let Some(wanted) = &self.wanted else { return true };
        let own = wanted.iter().filter(|(name, _)| name == last_step(key));
        let rest = own.fold(text.to_owned(), |rest, (_, words)| rest.replace(words.trim(), ""));
        rest.split_whitespace().all(|word| ["and", ","].contains(&word))
    }

    /// An earlier version may have worded it otherwise, so only an addition or a value gives a change away.
    fn is_meaning(&self, text: &str, key: &str) -> bool {
        let Some(known) = self.keys.iter().find(|it| it.path == key) else { return key.starts_with("custom.") };
        match text.strip_prefix(&known.meaning) {
            Some(rest) => {
                let is_own = |sentence: &str| sentence == LIST_HINT || sentence.starts_with(ONLY_FOR);
                rest.split_inclusive('.').map(str::trim).all(is_own)
            }
            None => key.starts_with("custom.") || text.ends_with('.') && !self.names_value(text, key),
        }
    }

    /// Whether `text` has a figure in a unit that `key` could have. No key's meaning does.
    fn names_value(&self, text: &str, key: &str) -> bool {
        let Some(Shape::Number(number)) = shape_at(self.shape, key) else { return false };
        let is_value = |words: &str| read_quantity(words, number.kind, number.worst, Notation::default()).is_ok();
        figures(text).any(|figure| figure.has_unit && is_value(&figure.words))
    }

    fn in_row_without_key(&self, row: &Row, log: &mut Log) -> Option<SupplierRemark> {
        let is_own = |text: &str| {
            let is_revision = text.strip_prefix(REVISION_LABEL).is_some_and(|code| !code.trim().contains(' '));
            is_revision || self.own_texts.iter().any(|own| own.split_whitespace().eq(text.split_whitespace()))
        };
        let texts: Vec<(usize, String)> = row.filled().map(|column| (column, row.cell(column).unstruck())).collect();
        // As in `Remarks: none`, or beside the heading of a section that does not apply.
        let is_empty_answer = |text: &str| is_own(&texts[0].1) && is_none(text);
        let (first, _) = texts.iter().find(|(_, text)| !is_own(text) && !is_empty_answer(text))?;
        let remark = self.remark(row.span_of(*first), &row.words());
        if SIGNING_LABELS.contains(&texts[0].1.as_str()) && remark.second_values.is_empty() {
            log.assume(remark.quote.span, format!("the form is signed: {}", remark.quote));
            return None;
        }
        Some(remark)
    }

    fn remark(&self, span: Span, text: &str) -> SupplierRemark {
        let named = self.stated.iter().flat_map(|(key, stated)| values_by_label(text, &key.label, stated, &key.shape));
        SupplierRemark { second_values: named.collect(), ..Quote::new(span, text, self.sources).into() }
    }

    fn remark_on(&self, row: &Row, span: Span, cell: &Cell, is_headed_value: bool) -> SupplierRemark {
        let key = self.key_of(row);
        let stated = Answer::read(row, &self.form.columns, true);
        let mut remark = self.remark(span, &cell.to_string());
        if let Some((stated, shape)) = stated.zip(key.as_ref().and_then(|key| shape_at(self.shape, key))) {
            remark.second_values.retain(|it| it.in_place_of != stated.span);
            remark.second_values.extend(second_values(cell, is_headed_value, &stated, shape));
        }
        SupplierRemark { key, ..remark }
    }
}
