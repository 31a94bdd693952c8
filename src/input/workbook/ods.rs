//! OpenDocument spreadsheets.

use std::ops::Range;
use std::rc::Rc;

use quick_xml::events::BytesStart;

use super::book::{Book, ERROR, PASSWORD, Tab, UNCALCULATED, damaged, truth};
use super::ods_styles::Styles;
use super::package::Package;
use super::rich_text::Look;
use super::sheet::{Merge, Position, Sheet};
use super::xml::{Step, Xml, attribute, flag};
use crate::input::grid::{DATE, check_size};
use crate::input::limits::TABLE_COLUMNS;
use crate::input::{Cell, text::tidy};

pub(super) struct Ods {
    content: String,
    tabs: Vec<Tab>,
    /// Where each tab's element is in `content`.
    tables: Vec<Range<usize>>,
    styles: Styles,
}

impl Ods {
    pub fn open(mut package: Package) -> Result<Self, String> {
        if package.text("META-INF/manifest.xml")?.contains("encryption-data") {
            return Err(PASSWORD.to_owned());
        }
        let (mut tabs, mut tables, mut styles) = (Vec::new(), Vec::new(), Styles::default());
        let common = package.text("styles.xml")?;
        let mut xml = Xml::new(&common);
        while let Some(element) = xml.next_element()? {
            styles.read(&element, &mut xml)?;
        }
        let content = package.text("content.xml")?;
        let mut xml = Xml::new(&content);
        loop {
            let start = xml.position();
            match xml.step()? {
                Some(Step::Open(element)) if element.local_name().as_ref() == "table" => {
                    let is_hidden =
                        attribute(&element, "style-name").is_some_and(|it| styles.hidden_tables.contains(&it));
                    tabs.push(Tab { name: attribute(&element, "name").unwrap_or_default(), is_hidden });
                    check_size(tabs.len(), 0, 0)?;
                    xml.skip()?;
                    tables.push(start..xml.position());
                }
                Some(Step::Open(element)) => styles.read(&element, &mut xml)?,
                Some(_) => {}
                None => break,
            }
        }
        Ok(Ods { content, tabs, tables, styles })
    }

    fn cell(&self, element: &BytesStart, style: &str, text: Option<String>) -> Cell {
        let format = self.styles.format(style);
        // LibreOffice marks an error in a second attribute of this name.
        let is_error = element.attributes_raw().contains(":value-type=\"error\"");
        let cell = match attribute(element, "value-type").as_deref() {
            _ if is_error => Cell::Unusable(ERROR),
            Some(kind @ ("float" | "percentage" | "currency")) => {
                let is_formula = attribute(element, "formula").is_some();
                match attribute(element, "value").and_then(|value| value.parse().ok()) {
                    // A program that has calculated a formula has also written how it is shown.
                    None | Some(0.0) if is_formula && text.is_none() => Cell::Unusable(UNCALCULATED),
                    None => Cell::Unusable("a number without its value"),
                    Some(value) => match format.number(value) {
                        Cell::Number(value) if kind == "percentage" => Cell::Percent(value),
                        cell => cell,
                    },
                }
            }
            Some("boolean") => truth(flag(element, "boolean-value") == Some(true)),
            Some("time") => match hours(element).map(|hours| format.number(hours / 24.0)) {
                Some(elapsed @ Cell::Labelled(..)) => elapsed,
                _ => Cell::Unusable(DATE),
            },
            Some("date") => Cell::Unusable(DATE),
            _ => match text.or_else(|| attribute(element, "string-value")) {
                // The text is saved as it is shown.
                Some(text) => Cell::from_text(&tidy(&text)),
                None if attribute(element, "formula").is_some() => Cell::Unusable(UNCALCULATED),
                None => Cell::Empty,
            },
        };
        self.styles.look(style).of_cell(cell)
    }

    /// The paragraphs of the cell that was just opened, if it has any. Its comment and shapes go to `sheet`.
    fn text(&self, xml: &mut Xml, at: Position, sheet: &mut Sheet) -> Result<Option<String>, String> {
        let (depth, mut text, mut looks) = (xml.depth, None::<String>, Vec::new());
        while let Some(step) = xml.step()?.filter(|_| xml.depth >= depth) {
            match step {
                Step::Open(element) if xml.depth == depth + 1 => match element.local_name().as_ref() {
                    "p" | "h" => text.get_or_insert_default().push('\n'),
                    _ => sheet.annotate(at, &xml.inner_text()?)?,
                },
                Step::Open(element) => {
                    let own = attribute(&element, "style-name").map(|style| self.styles.look(&style));
                    looks.push(own.filter(|look| *look != Look::Plain).or(looks.last().copied()).unwrap_or_default());
                    match element.local_name().as_ref() {
                        "s" | "tab" => text.get_or_insert_default().push(' '),
                        "line-break" => text.get_or_insert_default().push('\n'),
                        _ => {}
                    }
                }
                Step::Close(_) => _ = looks.pop(),
                Step::Text(part) if xml.depth > depth => {
                    *text.get_or_insert_default() += &looks.last().copied().unwrap_or_default().apply(&part);
                }
                Step::Text(_) => {}
            }
        }
        Ok(text)
    }
}

fn hours(element: &BytesStart) -> Option<f64> {
    let duration: jiff::SignedDuration = attribute(element, "time-value")?.parse().ok()?;
    Some(duration.as_secs_f64() / 3600.0)
}

fn is_hidden(element: &BytesStart) -> bool {
    attribute(element, "visibility").is_some_and(|visibility| visibility != "visible")
}

fn count(element: &BytesStart, name: &str) -> Result<usize, String> {
    let Some(count) = attribute(element, name) else { return Ok(1) };
    let count = count.parse::<u32>().ok().filter(|count| *count > 0);
    count.map(|count| count as usize).ok_or_else(|| damaged("a count in it is not a number"))
}

impl Book for Ods {
    fn tabs(&self) -> &[Tab] {
        &self.tabs
    }

    fn read(&mut self, tab: usize, sheet: &mut Sheet) -> Result<(), String> {
        let mut xml = Xml::new(&self.content[self.tables[tab].clone()]);
        let mut column_styles: Vec<Rc<str>> = Vec::new();
        let (mut rows, mut column, mut row_style) = (0usize..0, 0usize, None);
        let mut is_row_hidden = false;
        while let Some(element) = xml.next_element()?.filter(|_| !sheet.has_enough()) {
            match element.local_name().as_ref() {
                "table-column" => {
                    let style = attribute(&element, "default-cell-style-name").unwrap_or_default();
                    let width = column_styles.len().saturating_add(count(&element, "number-columns-repeated")?);
                    if is_hidden(&element) {
                        sheet.hide_columns(column_styles.len(), width - 1)?;
                    }
                    column_styles.resize(width.min(TABLE_COLUMNS + 1), style.into());
                }
                "table-row" => {
                    rows = rows.end..rows.end.saturating_add(count(&element, "number-rows-repeated")?);
                    column = 0;
                    is_row_hidden = is_hidden(&element);
                    row_style = attribute(&element, "default-cell-style-name");
                }
                "table-cell" | "covered-table-cell" => {
                    let own_style = attribute(&element, "style-name").or_else(|| row_style.clone());
                    let style = own_style.as_deref().or(column_styles.get(column).map(|style| &**style));
                    let text = self.text(&mut xml, Position { row: rows.start, column }, sheet)?;
                    let cell = self.cell(&element, style.unwrap_or_default(), text);
                    let columns = column..column.saturating_add(count(&element, "number-columns-repeated")?);
                    column = columns.end;
                    put(&cell, &element, rows.clone(), columns, sheet)?;
                    if is_row_hidden && cell != Cell::Empty {
                        rows.clone().for_each(|row| sheet.hide_row(row));
                    }
                }
                // Those that are tied to the page, and to no cell.
                "shapes" => sheet.annotate(Position::default(), &xml.inner_text()?)?,
                _ => {}
            }
        }
        Ok(())
    }
}

/// One element can stand for many equal cells. The empty ones fill the sheet to its edges, and must cost nothing.
fn put(
    cell: &Cell,
    element: &BytesStart,
    rows: Range<usize>,
    columns: Range<usize>,
    sheet: &mut Sheet,
) -> Result<(), String> {
    if *cell == Cell::Empty {
        return Ok(());
    }
    let more_rows = count(element, "number-rows-spanned")? - 1;
    let more_columns = count(element, "number-columns-spanned")? - 1;
    for row in rows {
        for column in columns.clone() {
            sheet.put(row, column, cell.clone())?;
            if more_rows > 0 || more_columns > 0 {
                let rows = row..=row.saturating_add(more_rows);
                sheet.merge(Merge { rows, columns: column..=column.saturating_add(more_columns) })?;
            }
        }
    }
    Ok(())
}
