//! One offer of a table, and the answers of a form that its cells make.

use std::sync::Arc;

use super::BearingType;
use super::columns::is_placeholder;
use super::form::Form;
use super::form_answer::Answer;
use super::offer_header::{Header, Line};
use super::offer_headings::Heading;
use super::validate::ROW_KEYS;
use crate::document::{Log, Quote, UnreadRating};
use crate::input::{Cell, Data, Problem, Sources};
use crate::units::{Kind, guess_quantity};

const TYPE_KEY: &str = "bearing.type";

pub(super) struct Offer {
    pub line: Line,
    pub header: Arc<Header>,
    /// Its name, or its position if that name does not tell it from the others.
    pub label: String,
    /// Numbers with two readings.
    pub unclear: Vec<Problem>,
    pub comments: Vec<Quote>,
}

impl Offer {
    pub fn new(line: Line, header: Arc<Header>) -> Offer {
        Offer { line, header, label: String::new(), unclear: Vec::new(), comments: Vec::new() }
    }

    fn stated(&self, key: &str) -> Option<String> {
        let (at, _) = self.header.values(&self.line.row).find(|(_, heading)| heading.key == key)?;
        Some(self.line.row.cell(at).to_string())
    }

    pub fn name(&self) -> Option<String> {
        let name = ["name", "bearing.designation", "supplier"].into_iter().find_map(|key| self.stated(key))?;
        Some(name.split_whitespace().collect::<Vec<_>>().join(" "))
    }

    /// In a text file, a separator too many or too few shifts the values.
    pub fn check_length(&self, log: &mut Log) {
        let (row, headings) = (&self.line.row, &self.header.headings);
        if row.filled().any(|at| at >= headings.len()) {
            log.refuse(row.span, "this row has more cells than the header: is a decimal comma taken for a separator?");
        } else if headings.iter().skip(row.cells.len()).any(Option::is_some) {
            log.assume(row.span, "this row has fewer cells than the header: the last are taken as empty".to_owned());
        }
    }

    pub fn form(&self, sources: &Sources, log: &mut Log) -> Form {
        let (row, header) = (&self.line.row, &self.header);
        log.problems.extend_from_slice(&self.unclear);
        for (at, (key, data)) in row.filled().filter_map(|at| Some((at, self.unread_rating(at)?))) {
            let text = format!("{}: {}", header.line.row.cell(at), row.cell(at));
            log.in_doubt.ratings.push(UnreadRating { quote: Quote::new(row.span_of(at), &text, sources), key, data });
        }
        let mut answers: Vec<Answer> = header.values(row).map(|(at, heading)| self.answer(at, heading)).collect();
        answers.extend(header.rings().map(|(index, ring)| Answer {
            key: format!("bolts.{index}.ring"),
            key_span: row.span,
            value: Cell::Text(ring.into()),
            span: row.span,
            unit: String::new(),
            is_in_table: true,
        }));
        Form::of_row(row.span, header.column_of(TYPE_KEY).map_or(row.span, |at| row.span_of(at)), answers)
    }

    fn answer(&self, at: usize, heading: &Heading) -> Answer {
        let (cell, key) = (self.line.row.cell(at), heading.numbered_key());
        // In a list of several types, the main row of three stands in the columns of the others' only row.
        let has_three_rows =
            || self.stated(TYPE_KEY).and_then(|it| BearingType::named(&it)) == Some(BearingType::ThreeRowRoller);
        let is_of_main_row = ROW_KEYS.contains(&key.as_str()) && has_three_rows();
        Answer {
            key: if is_of_main_row { key.replacen("bearing.", "bearing.main_row.", 1) } else { key },
            key_span: self.header.line.row.span_of(at),
            value: if cell.is_struck_out() { Cell::Unusable("a value that is struck out") } else { cell.clone() },
            span: self.line.row.span_of(at),
            unit: heading.unit.clone(),
            is_in_table: true,
        }
    }

    /// A force or moment under a heading that is not understood, with the key of the rating that it may be.
    pub fn unread_rating(&self, at: usize) -> Option<(&'static str, Data)> {
        let cell = Some(self.line.row.cell(at)).filter(|_| self.header.heading(at).is_none())?;
        let readings = [format!("{cell} {}", self.header.unit_of_unused(at)), cell.to_string()];
        // `1,500` has two readings, and the smaller is the stricter limit.
        let reading = readings
            .iter()
            .find_map(|text| guess_quantity(text).or_else(|| guess_quantity(&text.replace(',', "."))))?;
        let key = match reading.unit.kind {
            Kind::Moment => "claims.moment_rating",
            Kind::Force if self.header.line.row.cell(at).to_string().to_lowercase().contains("dyn") => {
                "claims.dynamic_rating"
            }
            Kind::Force => "claims.static_rating",
            _ => return None,
        };
        Some((key, Data::Number(reading.value, reading.unit)))
    }

    /// Its comments, and the words in its columns that are not used.
    pub fn unread_text(&self, sources: &Sources) -> Vec<Quote> {
        let (row, header) = (&self.line.row, &self.header);
        let has_words =
            |at: &usize| row.cell(*at).text().is_some_and(|it| it.contains(char::is_alphabetic) && !is_placeholder(it));
        // A title that is merged across all columns belongs to none of them.
        let is_unused = |at: &usize| header.heading(*at).is_none() && row.span_of(*at) != header.line.row.span_of(*at);
        let quote = |at| Quote::new(row.span_of(at), &row.cell(at).to_string(), sources);
        row.filled().filter(is_unused).filter(has_words).map(quote).chain(self.comments.iter().cloned()).collect()
    }
}
