//! From a grid to its load cases, step by step.

use super::case_rows::case_rows;
use super::cells::Table;
use super::columns::{Layout, decimal_mark};
use super::factors::other_scale;
use super::header::{Header, headings_seen, sideways};
use super::reference::{Reference, SafetyFactors};
use super::rows::Case;
use super::unread::{Text, Unread};
use super::vocabulary::Role;
use crate::document::{Log, Quote, Quotes, Shape, TableDoubts, USUAL_FACTOR};
use crate::input::{Cell, Data, Grid, Node, Row, Sources};
use crate::spec::load_case::combine_components;

/// The cases in `grid`, as a list like the one a spec could hold. `case` is the shape of one.
pub(in crate::spec) fn read_cases(
    grid: &Grid,
    reference: Reference,
    case: &Shape,
    sources: &Sources,
    log: &mut Log,
) -> Data {
    let reader = Reader { grid, reference, case, sources, problems_before: log.problems.len() };
    let upright = Header::find(&grid.rows);
    let form = if upright.as_ref().is_some_and(Header::is_convincing) { Vec::new() } else { form_as_rows(&grid.rows) };
    let cases = match (Header::find(&form).filter(Header::is_convincing), upright) {
        (Some(header), _) => reader.cases(&form, header, false, log),
        (None, Some(header)) => reader.cases(&grid.rows, header, true, log),
        (None, None) => {
            let example = "name,time [%],speed [rpm],radial [kN],axial [kN],moment [kNm]";
            let (span, seen) = match headings_seen(&grid.rows) {
                Some((span, words)) => (span, format!(". The headings seen are {words}")),
                None => (grid.rows.first().map_or(reference.place("file"), |row| row.span), String::new()),
            };
            log.refuse(span, format!("no row names the load columns: add a header such as `{example}`{seen}"));
            None
        }
    };
    cases.map_or(Data::Refused, |cases| Data::List(cases.into()))
}

/// A form has more columns than there are cases, and often one for remarks.
fn form_as_rows(rows: &[Row]) -> Vec<Row> {
    let mut form = sideways(rows);
    let Some(header) = Header::find(&form) else { return Vec::new() };
    let is_value = |column: &usize| header.role(*column).is_some_and(|role| role != Role::Key("name"));
    let values: Vec<usize> = (0..header.width()).filter(is_value).collect();
    let is_remarks = |row: &Row| {
        let titles = ["remark", "comment", "note", "bemerkung", "anmerkung", "备注"];
        let mut texts = row.cells.iter().filter_map(Cell::text).map(str::to_lowercase);
        texts
            .any(|text| titles.iter().any(|title| text.trim_end_matches('s') == *title || text == format!("{title}en")))
            && !values.iter().any(|column| row.cell(*column).is_bare_number())
    };
    let cases = form[header.range.end..].to_vec();
    let is_case = |row: &Row| values.iter().any(|column| *row.cell(*column) != Cell::Empty) && !is_remarks(row);
    // The units may stand after the values.
    let (units, cases): (Vec<Row>, Vec<Row>) = cases.into_iter().partition(|row| header.is_units_row(row));
    let rows: Vec<Row> = units.into_iter().chain(cases.into_iter().filter(is_case)).collect();
    form.truncate(header.range.end);
    form.extend(rows);
    form
}

struct Reader<'a> {
    grid: &'a Grid,
    reference: Reference<'a>,
    case: &'a Shape,
    sources: &'a Sources,
    problems_before: usize,
}

impl Reader<'_> {
    /// Each step builds on the last, so the first that has problems ends the reading.
    fn all_is_well(&self, log: &Log) -> Option<()> {
        (log.problems.len() == self.problems_before).then_some(())
    }

    fn cases(&self, rows: &[Row], header: Header, is_upright: bool, log: &mut Log) -> Option<Vec<Node>> {
        let (above, below) = (&rows[..header.range.start], &rows[header.range.end..]);
        let header = &header.without_notes(below);
        let body = &case_rows(header, below, is_upright)[..];
        let columns = Layout { header, body, case: self.case }.columns(self.reference.is_duty, log);
        let decimal_mark = decimal_mark(&columns, body, self.grid.delimiter);
        let table = Table { header, columns, decimal_mark };
        table.name_unused_columns(body, log);
        self.all_is_well(log)?;

        table.require_units(body, log);
        table.refuse_second_table(rows, log);
        self.all_is_well(log)?;
        table.refuse_loads_above(above, log);
        table.refuse_larger_minima(body, log);
        self.all_is_well(log)?;

        let first_doubt = log.in_doubt.thousands.len();
        let mut cases = table.cases(body, is_upright && self.grid.delimiter == Some(b','), log);
        self.all_is_well(log)?;
        table.refuse_unheaded_loads(body, log);
        if cases.is_empty() {
            log.refuse(header.span(), "the table has no load cases under this header");
        }
        self.all_is_well(log)?;

        table.log_thousands(&cases, first_doubt, log);
        cases.iter_mut().for_each(|case| combine_components(&mut case.node, log));
        table.work_out_motion(&mut cases, self.reference, log);
        let unread = table.unread(self.grid, body, self.reference.place("file"));
        table.apply_factors(&mut cases, &unread, self.reference, log);
        self.all_is_well(log)?;
        let last = below.iter().rposition(|row| body.last().is_some_and(|last| std::ptr::eq(*last, row)))?;
        self.log_unread(&table, &cases, &unread, &below[last + 1..], log);
        Some(cases.into_iter().map(|case| case.node).collect())
    }

    fn log_unread(&self, table: &Table, cases: &[Case], unread: &Unread, under: &[Row], log: &mut Log) {
        let Reader { reference, sources, .. } = *self;
        let quotes = |texts: &[Text]| Quotes::new(texts.iter().map(|it| Quote::new(it.span, &it.words, sources)));
        if let Some(titles) = quotes(&unread.titles) {
            log.assume(titles.span, format!("the text above the table is not read: {titles}"));
        }
        let mut doubts = TableDoubts {
            key: if reference.is_duty { "loads.duty_cycle" } else { "loads.limit" },
            span: reference.place("file"),
            first_case: cases[0].node.span,
            notes: quotes(&unread.notes),
            scale: None,
            factors: None,
            loose_loads: None,
        };
        if reference.safety_factors.is_none() {
            doubts.factors = table.unstated_factors(cases, unread, reference.is_duty, sources);
        }
        if !reference.notes_are_read() {
            doubts.scale = other_scale(cases, unread, sources);
            let factor = match reference.safety_factors {
                Some(SafetyFactors::Times(factor)) => factor,
                Some(SafetyFactors::Apply) => USUAL_FACTOR,
                Some(SafetyFactors::Included) | None => 1.0,
            };
            doubts.loose_loads = table.loose_loads(under, factor, sources);
        } else if let Some(notes) = doubts.notes.take() {
            log.assume(notes.span, format!("the table's notes change nothing, as `notes: read` says: {notes}"));
        }
        log.in_doubt.tables.push(doubts);
    }
}
