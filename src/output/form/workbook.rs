//! A form as an xlsx workbook, and its first sheet.

use std::collections::HashSet;

use rust_xlsxwriter::{DataValidation, DataValidationErrorStyle, XlsxError};

use super::content::{Question, questions};
use super::style::{Page, aside, entry, heading, ruled};
use super::terms;
use crate::engine::Tender;
use crate::output::excel::new_workbook;
use crate::spec::REVISION_LABEL;
use crate::spec::form_layout::*;

const WIDTHS: [u16; 6] = [21, 17, 7, 15, 19, 34];
/// The keys stand outside the page.
const KEY_WIDTH: u16 = 36;
const VALUE: u16 = 1;
const UNIT: u16 = 2;
const MEANING: u16 = 5;

/// `needed` are the paths of the keys that a verdict needs.
pub fn as_workbook(tender: &Tender, needed: &HashSet<String>) -> Result<Vec<u8>, String> {
    write(tender, &questions(tender, needed)).map_err(|error| format!("the tender does not fit in a workbook: {error}"))
}

fn write(tender: &Tender, questions: &[Question]) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = new_workbook(TITLE)?;
    let revision = format!("{REVISION_LABEL} {}", tender.loaded.terms.revision.as_deref().unwrap_or_default());
    let name = tender.loaded.spec.name.as_deref().unwrap_or(UNNAMED_TENDER);

    let mut page = Page::new(workbook.add_worksheet(), "Data sheet", &WIDTHS, &revision)?;
    page.cells.set_column_width(MEANING + 1, KEY_WIDTH)?;
    page.title(TITLE, name)?;
    page.paragraph(&revision)?;
    INSTRUCTIONS.iter().try_for_each(|text| page.paragraph(text))?;
    page.gap()?;
    data_sheet(&mut page, questions)?;

    let mut page = Page::new(workbook.add_worksheet(), TERMS_SHEET, &terms::WIDTHS, &revision)?;
    page.title(TERMS_SHEET, name)?;
    terms::write(&mut page, tender)?;
    // A change to the terms would not be read, so the supplier is led to the remarks.
    page.cells.protect();
    workbook.save_to_buffer()
}

fn data_sheet(page: &mut Page, questions: &[Question]) -> Result<(), XlsxError> {
    let header = page.row;
    page.cells.set_repeat_rows(header, header)?.set_freeze_panes(header + 1, 0)?;
    page.cells.set_selection(header + 2, VALUE, header + 2, VALUE)?;
    let format = |text| heading().set_indent(u8::from(HEADINGS[3..].contains(&text)));
    page.texts(&HEADINGS.map(|text| (text, format(text))))?;
    for section in questions.chunk_by(|a, b| a.section == b.section) {
        page.band(&section[0].section)?;
        section.iter().try_for_each(|question| row(page, question))?;
    }
    page.band(CONFIRMATION)?;
    for label in [REMARKS_HEADING].into_iter().chain(SIGNING_LABELS) {
        page.text(0, label, &ruled())?;
        page.cells.merge_range(page.row, VALUE, page.row, MEANING, "", &entry())?;
        page.end_lines(2)?;
    }
    // The keys are for the check, and on paper would only make the rest smaller.
    page.cells.set_print_area(0, 0, page.row - 1, MEANING).map(drop)
}

fn row(page: &mut Page, question: &Question) -> Result<(), XlsxError> {
    offer_list(page, VALUE, &question.choices)?;
    offer_list(page, UNIT, &question.units)?;
    let has_unit = !question.units.is_empty() || !question.unit.is_empty();
    let label = format!("{}{}", question.label, if question.is_needed { NEEDED_MARK } else { "" });
    page.texts(&[
        (&label, if question.is_needed { ruled().set_bold() } else { ruled() }),
        (question.given, if question.given.is_empty() { entry() } else { ruled() }),
        (question.unit, if has_unit { entry() } else { ruled() }),
        (&question.demand, ruled().set_bold().set_indent(1)),
        ("", entry()),
        (&question.meaning, aside().set_indent(1)),
        (&question.key, aside().set_font_size(8).set_indent(1)),
    ])
}

/// Another entry only draws a warning: the check decides what it can read.
fn offer_list(page: &mut Page, column: u16, choices: &[impl AsRef<str>]) -> Result<(), XlsxError> {
    // A list in a cell is one short text with commas, so not every company's choices fit in one.
    let is_possible = !choices.is_empty() && choices.iter().all(|choice| !choice.as_ref().contains([',', '"']));
    if let (true, Ok(list)) = (is_possible, DataValidation::new().allow_list_strings(choices)) {
        let list =
            list.set_error_style(DataValidationErrorStyle::Warning).set_error_message("This is not in the list.")?;
        page.cells.add_data_validation(page.row, column, page.row, column, &list)?;
    }
    Ok(())
}
