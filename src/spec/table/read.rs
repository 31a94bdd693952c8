//! From a grid to its load cases, step by step.

use super::cells::Table;
use super::columns::{Layout, decimal_mark};
use super::header::{Header, headings_seen, sideways};
use super::reference::Reference;
use super::rows::Format;
use super::vocabulary::Role;
use crate::document::{Log, Shape};
use crate::input::{Cell, Data, Grid, Node, Row};
use crate::spec::load_case::combine_components;
use crate::units::listed;

/// The cases in `grid`, as a list like the one a spec could hold. `case` is the shape of one.
pub(in crate::spec) fn read_cases(grid: &Grid, reference: Reference, case: &Shape, log: &mut Log) -> Data {
    let reader = Reader { reference, case, delimiter: grid.delimiter, problems_before: log.problems.len() };
    let upright = Header::find(&grid.rows);
    let form = if upright.as_ref().is_some_and(Header::is_convincing) { Vec::new() } else { form_as_rows(&grid.rows) };
    let cases = match (Header::find(&form).filter(Header::is_convincing), upright) {
        (Some(header), _) => reader.cases(&form, &header, false, log),
        (None, Some(header)) => reader.cases(&grid.rows, &header, grid.delimiter == Some(b','), log),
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
    reference: Reference<'a>,
    case: &'a Shape,
    delimiter: Option<u8>,
    problems_before: usize,
}

impl Reader<'_> {
    /// Each step builds on the last, so the first that has problems ends the reading.
    fn all_is_well(&self, log: &Log) -> Option<()> {
        (log.problems.len() == self.problems_before).then_some(())
    }

    fn cases(&self, rows: &[Row], header: &Header, has_commas: bool, log: &mut Log) -> Option<Vec<Node>> {
        let (above, body) = (&rows[..header.range.start], &rows[header.range.end..]);
        let columns = Layout { header, body, case: self.case }.columns(self.reference.is_duty, log);
        let decimal_mark = decimal_mark(&columns, body, self.delimiter);
        let table = Table { header, columns, decimal_mark };
        let width = body.iter().map(|row| row.cells.len()).max().unwrap_or(0).max(header.width());
        let has_unused = name_unused_columns(&table, body, width, log);
        self.all_is_well(log)?;

        table.require_units(body, log);
        table.refuse_second_table(rows, log);
        self.all_is_well(log)?;
        table.refuse_loads_above(above, log);
        table.refuse_larger_minima(body, log);
        self.all_is_well(log)?;

        let first_doubt = log.in_doubt.thousands.len();
        let may_shift_unseen = has_commas && (has_unused || table.factor_columns().next().is_some());
        let mut cases = table.cases(body, Format { has_commas, may_shift_unseen }, log);
        self.all_is_well(log)?;
        table.refuse_unheaded_loads(body, width, log);
        if cases.is_empty() {
            log.refuse(header.span(), "the table has no load cases under this header");
        }
        self.all_is_well(log)?;

        let notes = table.notes(above, body, &cases);
        table.refuse_other_scales(&notes, log);
        table.refuse_scaled_cases(&cases, log);
        table.refuse_other_units_beside(&cases, log);
        table.refuse_rows_of_factors(&cases, self.reference, log);
        self.all_is_well(log)?;

        table.log_thousands(&cases, first_doubt, log);
        cases.iter_mut().for_each(|case| combine_components(&mut case.node, log));
        table.work_out_motion(&mut cases, self.reference, log);
        table.settle_factors(&mut cases, &notes, self.reference, log);
        self.all_is_well(log)?;
        Some(cases.into_iter().map(|case| case.node).collect())
    }
}

/// Tells whether there are any.
fn name_unused_columns(table: &Table, body: &[Row], width: usize, log: &mut Log) -> bool {
    let header = table.header;
    let is_filled = |row: &Row, column: usize| *row.cell(column) != Cell::Empty && !row.continues_at(column);
    let name = |column: usize| match header.rows.iter().any(|row| is_filled(row, column)) {
        true => Some(format!("`{}`", header.text(column))),
        false => body.iter().any(|row| is_filled(row, column)).then(|| format!("column {}", column + 1)),
    };
    let is_used = |column: &usize| table.is_read(*column) || table.factor_columns().any(|factors| factors == *column);
    let unused = listed((0..width).filter(|column| !is_used(column)).filter_map(name), "and");
    if !unused.is_empty() {
        log.assume(header.span(), format!("columns that are not used: {unused}"));
        log.unused_columns.insert(header.span().file, unused.clone());
    }
    !unused.is_empty()
}
