//! The cells of a comparison, apart from any format. A row holds one quantity of all offers.

use serde::Serialize;

#[derive(Serialize)]
pub struct Row {
    pub label: String,
    pub role: Role,
    pub cells: Vec<Cell>,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Role {
    /// Which offer it is.
    Heading,
    Verdict,
    /// The margin by which offers of one verdict are ranked.
    Weakest,
    /// What is offered.
    Offered,
    /// One word for how a criterion stands.
    Result,
    /// One rule's figure, under the criterion that it belongs to.
    Figure,
    Rating,
    /// The life or the static safety, as a figure or a range.
    Reserve,
    /// The verdict's cause, in a few words.
    Reason,
}

#[derive(Clone, Default, Serialize)]
pub struct Cell {
    pub text: String,
    /// The verdict or result by which it is coloured.
    pub result: Option<String>,
    /// The figure in the text, in `unit`. Of a range, the one that it is ranked by.
    pub(super) number: Option<f64>,
    #[serde(skip)]
    pub(super) range: Option<[f64; 2]>,
    #[serde(skip)]
    pub(super) unit: &'static str,
    #[serde(skip)]
    pub(super) margin: Option<f64>,
}

impl Cell {
    pub(super) fn plain(text: impl Into<String>) -> Cell {
        Cell { text: text.into(), ..Cell::default() }
    }

    pub(super) fn word(word: &str) -> Cell {
        Cell { result: Some(word.to_owned()), ..Cell::plain(word) }
    }
}

impl Row {
    /// For a spreadsheet: a row of ranges as one for each end, and any other as it is.
    pub(super) fn in_numbers(&self) -> Vec<Row> {
        let row = |label: String, cell: &dyn Fn(&Cell) -> Cell| Row {
            label,
            role: self.role,
            cells: self.cells.iter().map(cell).collect(),
        };
        let end = |name: &str, end: usize| {
            let number = |cell: &Cell| cell.range.map(|range| range[end]);
            row(format!("{}, {name}", self.label), &|cell| Cell {
                number: number(cell),
                text: String::new(),
                ..cell.clone()
            })
        };
        match self.role {
            Role::Reserve => vec![end("low", 0), end("high", 1)],
            _ => vec![row(self.label.clone(), &Cell::clone)],
        }
    }

    /// The unit of its numbers, if it has any.
    pub(super) fn unit(&self) -> Option<&'static str> {
        self.cells.iter().find(|cell| cell.number.is_some()).map(|cell| cell.unit)
    }
}
