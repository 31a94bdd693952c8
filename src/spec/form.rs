//! Reads the values of a filled form: a sheet with a row for each key.

use std::path::Path;
use std::sync::Arc;

use super::BearingType;
use super::form_answer::{Answer, Columns};
use super::form_layout::{KEY_HEADING, TERMS_COLUMNS, TERMS_SHEET, UNIT_HEADING, VALUE_HEADING};
use super::revision::REVISION_LABEL;
use super::sides::{is_within, shape_at};
use super::validate::{ROW_KEYS, applies};
use crate::document::{Log, Shape};
use crate::input::{Cell, Data, Entry, Grid, Node, Problem, Row, Sources, Span, WorkbookError, read_workbook};
use crate::units::shortened;

const TYPE_KEY: &str = "bearing.type";

/// A filled form, or one offer of a table, whose cells are read in the same way.
pub struct Form {
    /// The row of headings; in a table, the offer's own line.
    pub span: Span,
    /// Where the bearing's type belongs, even if it is left empty.
    pub(super) type_span: Span,
    answers: Vec<Answer>,
    /// `None` in a table.
    pub(super) sheet: Option<FormSheet>,
}

/// All of a form's workbook.
pub(super) struct FormSheet {
    /// The code of the tender that it was written from.
    revision: Option<(String, Span)>,
    pub(super) grid: Grid,
    /// The index of the row of headings.
    pub(super) header: usize,
    pub(super) columns: Columns,
    pub(super) added_sheets: Vec<AddedSheet>,
}

/// Another sheet than the form, in which the supplier has written.
pub(super) struct AddedSheet {
    pub name: String,
    /// Its first cells.
    pub text: String,
}

fn added_sheets(bytes: &[u8], names: &[String], path: &Path) -> Vec<AddedSheet> {
    /// Each takes a reading of the workbook.
    const OPENED: usize = 5;
    let read = |(index, name): (usize, &String)| {
        let grid =
            (index < OPENED).then(|| read_workbook(bytes, Some(name), |_| 0, path, &mut Sources::default()).ok());
        let text = grid.flatten().map_or("(not opened)".to_owned(), |grid| {
            let first = if name == TERMS_SHEET { TERMS_COLUMNS } else { 0 };
            let in_row =
                |row: &Row| Vec::from_iter(row.filled().filter(|at| *at >= first).map(|at| row.cell(at).to_string()));
            let cells = grid.rows.iter().flat_map(in_row);
            cells.chain(grid.annotations.iter().map(|it| it.text.clone())).take(100).collect::<Vec<_>>().join(" | ")
        });
        (!text.is_empty()).then(|| AddedSheet { name: shortened(name).into_owned(), text })
    };
    names.iter().skip(1).enumerate().filter_map(read).collect()
}

fn columns(cells: &[Cell]) -> Option<Columns> {
    let find =
        |heading: &str| cells.iter().position(|cell| cell.text().is_some_and(|it| it.eq_ignore_ascii_case(heading)));
    Some(Columns { key: find(KEY_HEADING)?, value: find(VALUE_HEADING)?, unit: find(UNIT_HEADING) })
}

fn no_form() -> String {
    format!(
        "it is no form, which has one sheet with the headings `{KEY_HEADING}`, `{VALUE_HEADING}` and `{UNIT_HEADING}`; \
         `slewcheck form` writes one"
    )
}

impl Form {
    /// The error follows "cannot read FILE: ".
    pub(super) fn read(bytes: &[u8], path: &Path, sources: &mut Sources) -> Result<Form, String> {
        let is_header = |cells: &[Cell]| if columns(cells).is_some() { 3 } else { 0 };
        let in_own_words = |error| match error {
            WorkbookError::SeveralTables(sheets) => {
                format!("the sheets {sheets} each hold a form: save each offer as a workbook of its own")
            }
            WorkbookError::NoTable(_) | WorkbookError::TooManySheets => no_form(),
            WorkbookError::Unreadable(reason) => reason,
        };
        let grid = read_workbook(bytes, None, is_header, path, sources).map_err(in_own_words)?;
        let rows = &grid.rows;
        let header = rows.iter().enumerate().find_map(|(at, row)| Some((at, columns(&row.cells)?)));
        let (header, columns) = header.ok_or_else(no_form)?;
        let filled = rows.iter().enumerate().filter(|(_, row)| !Form::is_header(row));
        let type_row = rows.iter().find(|row| row.cell(columns.key).text() == Some(TYPE_KEY));
        Ok(Form {
            span: rows[header].span,
            type_span: type_row.map_or(rows[header].span, |row| row.span_of(columns.value)),
            answers: filled.filter_map(|(at, row)| Answer::read(row, &columns, at > header)).collect(),
            sheet: Some(FormSheet {
                revision: rows.iter().find_map(revision_in),
                added_sheets: added_sheets(bytes, &grid.sheet_names, path),
                grid,
                header,
                columns,
            }),
        })
    }

    pub(super) fn of_row(span: Span, type_span: Span, answers: Vec<Answer>) -> Form {
        Form { span, type_span, answers, sheet: None }
    }

    pub(super) fn is_header(row: &Row) -> bool {
        columns(&row.cells).is_some()
    }

    /// Whether it is as it was sent, with nothing but the rings' names.
    pub fn is_blank(&self) -> bool {
        self.answers.iter().all(|answer| !answer.is_in_table || answer.key.ends_with(".ring"))
    }

    /// The value of a key at the top level.
    pub fn text(&self, key: &str) -> Option<String> {
        self.answers.iter().find(|answer| answer.key == key).map(|answer| answer.value.to_string())
    }

    /// What to say if it was not written from the tender whose code is `current`.
    pub(super) fn other_revision(&self, current: &str, log: &mut Log) -> Option<Problem> {
        let Some((code, span)) = &self.sheet.as_ref()?.revision else {
            log.assume(self.span, "this form does not say which revision of the tender it answers".to_owned());
            return None;
        };
        let message = format!(
            "this form is from another revision of the tender ({}, where this one is {current}), so its supplier saw \
             other terms; it is judged on the current ones",
            shortened(code)
        );
        (code != current).then(|| Problem::new(*span, message))
    }

    /// Whether `answer` is in a row for other types of bearing, and adds nothing to the offer.
    fn is_idle(&self, answer: &Answer, bearing_type: BearingType) -> bool {
        let repeats_main_row = || {
            let key = answer.key.replacen("bearing.", "bearing.main_row.", 1);
            self.answers.iter().any(|other| other.key == key && other.says_the_same_as(answer))
        };
        let is_in_the_name = || answer.key == "bearing.rows" && answer.value.to_string() == "3";
        let is_repeat = || ROW_KEYS.contains(&answer.key.as_str()) && repeats_main_row();
        !applies(&answer.key, bearing_type) && (answer.is_nought() || is_in_the_name() || is_repeat())
    }

    /// The offer as its YAML would give it, with every value still text. `shape` is that of a spec.
    pub fn tree(&self, shape: &Shape, log: &mut Log) -> Node {
        let format = Node { span: self.span, data: Data::Text("1".into()) };
        let mut root =
            Node::map(self.span, vec![Entry { key: "slewcheck".into(), key_span: self.span, value: format }]);
        let bearing_type = self.text(TYPE_KEY).and_then(|text| BearingType::named(&text));
        for answer in self.answers.iter().filter(|answer| !bearing_type.is_some_and(|it| self.is_idle(answer, it))) {
            if answer.key == "extends" {
                log.refuse(answer.key_span, "a form extends nothing: it is judged on the buyer's tender");
            } else if is_within(&answer.key, "method.proven_by") {
                // Its file would be read before the tender's terms replace it.
                log.refuse(answer.key_span, "only the buyer chooses the method: delete this row");
            } else if answer.has_key_of(shape) {
                self.put(answer, shape_at(shape, &answer.key), &mut root, log);
            }
        }
        number_lists(&mut root, shape);
        drop_empty_rings(&mut root);
        root
    }

    fn put(&self, answer: &Answer, shape: Option<&Shape>, root: &mut Node, log: &mut Log) {
        // The form fills in the rings' names itself.
        let is_hidden = self.sheet.as_ref().is_some_and(|it| it.grid.hidden_cells.binary_search(&answer.span).is_ok())
            && !answer.key.ends_with(".ring");
        if is_hidden {
            log.refuse(answer.span, format!("{}: this value is hidden: show it, or delete it", shortened(&answer.key)));
            answer.put(Node { span: answer.span, data: Data::Refused }, root, log);
        } else if answer.says_there_is_none(shape) {
            log.assume(answer.span, format!("{}: `{}` is taken as not stated", shortened(&answer.key), answer.value));
        } else {
            answer.put(answer.node(shape, log), root, log);
        }
    }
}

fn revision_in(row: &Row) -> Option<(String, Span)> {
    row.cells.iter().enumerate().find_map(|(column, cell)| {
        let code = cell.text()?.strip_prefix(REVISION_LABEL)?.trim_start_matches([':', ' ']);
        Some((code.to_owned(), row.span_of(column)))
    })
}

/// Turns the sections whose keys are numbers into the lists that `shape` asks for.
fn number_lists(node: &mut Node, shape: &Shape) {
    for entry in node.entries_mut().into_iter().flatten() {
        shape.child(&entry.key).into_iter().for_each(|shape| number_lists(&mut entry.value, shape));
    }
    let numbered = node.entries().iter().map(|entry| Some((entry.key.parse::<usize>().ok()?, entry.value.clone())));
    let is_list = shape.item().is_some() && !node.entries().is_empty();
    if let Some(mut items) = numbered.collect::<Option<Vec<_>>>().filter(|_| is_list) {
        items.sort_by_key(|(index, _)| *index);
        node.data = Data::list(items.into_iter().map(|(_, item)| item));
    }
}

/// A form names both rings before anything is said of their bolts.
fn drop_empty_rings(root: &mut Node) {
    let Some(Node { data: Data::List(rings), .. }) = root.get_mut("bolts") else { return };
    Arc::make_mut(rings).retain(|ring| ring.entries().iter().any(|entry| &*entry.key != "ring"));
    if rings.is_empty() {
        root.remove("bolts");
    }
}
