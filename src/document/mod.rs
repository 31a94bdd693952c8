//! Reads a tree against a schema, for specs, rule packs and configs alike.

mod conform;
mod editor_schema;
mod file;
mod format;
mod in_doubt;
mod log;
mod number;
mod quote;
mod schema;
mod shape;

pub use conform::{Blanks, Dialect, conform};
pub use editor_schema::for_editors;
pub use file::{parse_document, read_document, read_text};
pub use format::{DocumentFormat, typed};
pub use in_doubt::{
    HIDDEN_MOVEMENT, InDoubt, LooseLoads, MaybeThousands, OpenEnd, OtherScale, SecondValue, SupplierRemark,
    TableDoubts, USUAL_FACTOR, UnreadRating, UnstatedFactors,
};
pub use log::{Assumption, Log};
pub use number::{bounded, read_number};
pub use quote::{Quote, Quotes};
pub use schema::{any_scalar, numeric_choices, plain_choices, schema_of};
pub use shape::{Field, NumberShape, Shape};
