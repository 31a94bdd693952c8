//! A table of offers: a maker's catalogue or a buyer's list of bids, with an offer in each row or in each column.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::form::Form;
use super::form_file::{Likeness, likeness_to_form};
use super::offer_header::{Header, Line, columns_of, holds_units, is_header};
use super::offer_headings::header_score;
use super::offer_row::Offer;
use super::table_files::other_sheets;
use crate::document::{Assumption, Log, Quote, Quotes};
use crate::input::{
    Cell, Files, Grid, HEADER_ROWS, Problem, Row, Sources, WorkbookError, column_letters, decode, extension,
    is_workbook, is_yaml, read_delimited, read_workbook,
};
use crate::units::{DecimalEvidence, DecimalMark, shortened};

/// A heading of our own comparison, by which that is told from a table of offers.
pub const WEAKEST_MARGIN: &str = "Weakest margin";

/// Why a file gives no offers. Its text follows "cannot read FILE: ".
pub enum TableFault {
    /// It has no header of such a table, or is a form.
    NotATable,
    Unreadable(String),
}

impl std::fmt::Display for TableFault {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str(match self {
            TableFault::NotATable => "it is no table of offers, which has headings such as `name`, `bearing.type` and `bearing.pitch_diameter [mm]`",
            TableFault::Unreadable(reason) => reason,
        })
    }
}

impl<T: Into<String>> From<T> for TableFault {
    fn from(reason: T) -> Self {
        TableFault::Unreadable(reason.into())
    }
}

pub fn is_table_file(path: &Path) -> bool {
    is_workbook(path) || matches!(extension(path).as_str(), "csv" | "tsv")
}

/// The table and the offer in a path such as `bids.csv#Acme 200`.
pub fn split_offer_path(path: &Path) -> Option<(&Path, &str)> {
    let text = path.to_str().filter(|_| !is_yaml(path))?;
    let split = |(at, _)| Some((Path::new(&text[..at]), &text[at + 1..])).filter(|(file, _)| is_table_file(file));
    text.match_indices('#').find_map(split)
}

pub struct OfferTable {
    pub path: PathBuf,
    pub sources: Sources,
    /// Of a text file.
    pub delimiter: Option<u8>,
    /// About the text and the columns that are not read.
    pub notices: Vec<Problem>,
    assumptions: Vec<Assumption>,
    /// If the offers stand in columns: the file's row for each cell of one.
    rows_of_cells: Option<Vec<usize>>,
    offers: Vec<Offer>,
}

impl OfferTable {
    pub fn read(path: &Path, files: &dyn Files) -> Result<OfferTable, TableFault> {
        OfferTable::of(path, &files.read(path)?)
    }

    pub fn of(path: &Path, bytes: &[u8]) -> Result<OfferTable, TableFault> {
        let (mut sources, mut assumptions) = (Sources::default(), Vec::new());
        let grid = read_grid(path, bytes, &mut sources, &mut assumptions)?;
        assumptions.extend(other_sheets(&grid).map(|text| Assumption::new(text, None)));
        let position = |row: &Row| sources.locate(row.span).line - 1;
        let rows: Vec<Line> = grid.rows.into_iter().map(|row| Line { position: position(&row), row }).collect();
        let best = |lines: &[Line]| lines.iter().take(HEADER_ROWS).map(|it| header_score(&it.row.cells)).max();
        let in_columns = best(&columns_of(&rows[..rows.len().min(HEADER_ROWS)])) > best(&rows);
        let rows_of_cells = in_columns.then(|| rows.iter().map(|line| line.position).collect());
        let mut table = OfferTable {
            path: path.to_owned(),
            sources,
            delimiter: grid.delimiter,
            notices: Vec::new(),
            assumptions,
            rows_of_cells,
            offers: Vec::new(),
        };
        let mut unread = table.add_offers(if in_columns { columns_of(&rows) } else { rows })?;
        for annotation in &grid.annotations {
            let quote = Quote::new(annotation.span, &annotation.text, &table.sources);
            match table.offers.iter_mut().find(|offer| offer.line.row.spans.contains(&annotation.span)) {
                Some(offer) => offer.comments.push(quote),
                None => unread.push(quote),
            }
        }
        table.notices.extend(not_read("the table", unread));
        table.label_offers();
        table.spell_out_numbers();
        Ok(table)
    }

    /// Gives the text of the lines that are no offers.
    fn add_offers(&mut self, lines: Vec<Line>) -> Result<Vec<Quote>, TableFault> {
        let (mut titles, mut unread, mut header) = (Vec::new(), Vec::new(), None::<Arc<Header>>);
        let mut lines = lines.into_iter().peekable();
        while let Some(line) = lines.next() {
            match &header {
                _ if is_header(&line.row) => {
                    let units = lines.next_if(|below| holds_units(&below.row));
                    let new = Header::new(line, units, lines.peek());
                    self.notices
                        .extend(new.unused().filter(|it| self.notices.iter().all(|old| old.message != it.message)));
                    header = Some(Arc::new(new));
                }
                Some(header) if header.values(&line.row).count() > 1 => {
                    self.offers.push(Offer::new(line, header.clone()));
                }
                Some(_) => unread.push(self.quote_line(&line.row)),
                None => titles.push(self.quote_line(&line.row)),
            }
        }
        header.ok_or(TableFault::NotATable)?;
        self.offers.first().ok_or("it has headings, and no offer under them")?;
        let title = |titles: Quotes| Assumption::new(format!("the table's title is not read: {titles}"), None);
        self.assumptions.extend(Quotes::new(titles.into_iter()).map(title));
        Ok(unread)
    }

    fn quote_line(&self, row: &Row) -> Quote {
        let text = row.words();
        Quote::new(row.filled().next().map_or(row.span, |at| row.span_of(at)), &text, &self.sources)
    }

    fn label_offers(&mut self) {
        let names: Vec<Option<String>> = self.offers.iter().map(Offer::name).collect();
        let mut uses: HashMap<String, usize> = HashMap::new();
        names.iter().flatten().for_each(|name| *uses.entry(name.to_lowercase()).or_default() += 1);
        for (index, name) in names.into_iter().enumerate() {
            let own_name = name.filter(|name| uses[&name.to_lowercase()] == 1);
            self.offers[index].label = own_name.unwrap_or_else(|| self.position_of(index));
        }
    }

    /// As in a load table, the clear numbers of all offers settle those like `1.900`.
    fn spell_out_numbers(&mut self) {
        let mut evidence = DecimalEvidence::default();
        for Offer { line, header, .. } in &self.offers {
            header.numeric().filter_map(|at| line.row.cell(at).text()).for_each(|text| evidence.observe(text));
        }
        let mark = evidence.in_table(self.delimiter != Some(b';'));
        let mut has_changed = false;
        for Offer { line: Line { row, .. }, header, unclear, .. } in &mut self.offers {
            for at in header.numeric() {
                match row.cell(at).text().and_then(|text| mark.spell_out(text)) {
                    Some(Ok(text)) => {
                        row.cells[at] = Cell::Text(text.into());
                        has_changed = true;
                    }
                    Some(Err(message)) => unclear.push(Problem::new(row.span_of(at), message)),
                    None => {}
                }
            }
        }
        let name = if mark == DecimalMark::Comma { "comma" } else { "point" };
        let text =
            format!("the table's other numbers show a decimal {name}, and those like 1.900 or 1,900 are read so");
        self.assumptions.extend(has_changed.then(|| Assumption::new(text, None)));
    }

    fn position_of(&self, index: usize) -> String {
        match (self.offers[index].line.position, &self.rows_of_cells) {
            (position, None) => format!("row {}", position + 1),
            (position, Some(_)) => format!("column {}", column_letters(position)),
        }
    }

    /// There is at least one.
    pub fn count(&self) -> usize {
        self.offers.len()
    }

    pub fn label(&self, index: usize) -> &str {
        &self.offers[index].label
    }

    pub(super) fn name(&self, index: usize) -> String {
        self.offers[index].name().unwrap_or_else(|| self.position_of(index))
    }

    /// The index of the offer with this label or position. The error follows "cannot read FILE: ".
    pub fn find(&self, wanted: &str) -> Result<usize, String> {
        let is_wanted = |label: &str| label.to_lowercase() == wanted.trim().to_lowercase();
        let by_label = (0..self.count()).find(|index| is_wanted(self.label(*index)));
        by_label.or_else(|| (0..self.count()).find(|index| is_wanted(&self.position_of(*index)))).ok_or_else(|| {
            format!(
                "it has no one offer `{}`: write a name, or a place such as `{}`",
                shortened(wanted),
                self.position_of(0)
            )
        })
    }

    /// Whether it is meant as a table of offers, where nobody has said so.
    pub fn looks_like_offers(&self) -> bool {
        let header = &self.offers[0].header;
        let is_margin = |cell: &Cell| cell.text().is_some_and(|text| text.starts_with(WEAKEST_MARGIN));
        header.column_of("bearing.type").is_some() && !header.line.row.cells.iter().any(is_margin)
    }

    /// An offer as if it were a filled form.
    pub(super) fn form(&self, index: usize, log: &mut Log) -> Form {
        let offer = &self.offers[index];
        log.assumptions.clone_from(&self.assumptions);
        if self.delimiter.is_some() && self.rows_of_cells.is_none() {
            offer.check_length(log);
        }
        offer.form(&self.sources, log)
    }

    /// Quotes an offer's comments, and the words in its columns that are not used.
    pub(super) fn remarks(&self, index: usize) -> Option<Problem> {
        not_read("this offer", self.offers[index].unread_text(&self.sources))
    }

    /// The cells that these offers are read from, by their row and column in the file. Nothing else is among them.
    pub fn cells_of(&self, indices: &[usize]) -> Vec<((usize, usize), &Cell)> {
        let mut cells = Vec::new();
        for offer @ Offer { line, header, .. } in indices.iter().map(|index| &self.offers[*index]) {
            for line in [&header.line, line].into_iter().chain(&header.units) {
                let place =
                    |at: usize| self.rows_of_cells.as_ref().map_or((line.position, at), |it| (it[at], line.position));
                let is_used = |at: &usize| header.heading(*at).is_some() || offer.unread_rating(*at).is_some();
                let used = (0..header.headings.len()).filter(is_used);
                cells.extend(used.map(|at| (place(at), line.row.cell(at))));
            }
        }
        cells
    }
}

fn read_grid(
    path: &Path,
    bytes: &[u8],
    sources: &mut Sources,
    assumptions: &mut Vec<Assumption>,
) -> Result<Grid, TableFault> {
    if is_workbook(path) {
        if likeness_to_form(bytes) == Likeness::Form {
            return Err(TableFault::NotATable);
        }
        // What else is wrong with the workbook is told when it is read as a form.
        let fault = |error| match error {
            WorkbookError::SeveralTables(sheets) => {
                format!("the sheets {sheets} each hold offers: put them on one sheet, or each in a file of its own")
                    .into()
            }
            _ => TableFault::NotATable,
        };
        let grid = read_workbook(bytes, None, header_score, path, sources).map_err(fault)?;
        return if grid.rows.iter().any(Form::is_header) { Err(TableFault::NotATable) } else { Ok(grid) };
    }
    let decoded = decode(bytes)?;
    let assumption = |code_page| Assumption::new(format!("the table is not Unicode, and is read as {code_page}"), None);
    assumptions.extend(decoded.code_page.map(assumption));
    let file = sources.add(path, decoded.text);
    let placed = |problem: Problem| format!("line {}: {}", sources.locate(problem.span).line, problem.message).into();
    read_delimited(&sources.get(file).text, file, header_score).map_err(placed)
}

fn not_read(subject: &str, quotes: Vec<Quote>) -> Option<Problem> {
    let quotes = Quotes::new(quotes.into_iter())?;
    Some(Problem::new(quotes.span, format!("{subject} has text that is not read: {quotes}")))
}
