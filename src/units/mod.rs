//! Quantities: parse, convert, print.

mod amount;
mod catalogue;
mod data_sheet;
mod hardness;
mod near_names;
mod number;
mod print;
mod quantity;
mod typed;
mod wording;

pub use amount::{range_splits, without_at_least, without_at_most};
pub use catalogue::{HOURS_PER_YEAR, Kind, Unit};
pub use data_sheet::{ordinary_width, without_footnote};
pub use hardness::vickers_from_rockwell;
pub use near_names::{did_you_mean, nearest};
pub use number::{DecimalEvidence, DecimalMark, first_figure};
pub use print::{Rounding, UnitChoice, grouped, percent, significant};
pub use quantity::{Notation, OPEN_END, Reading, Worst, guess_quantity, read_quantity};
pub use typed::*;
pub use wording::{counted, listed, shortened};

#[cfg(test)]
mod tests;
