//! Values that were read one way and may be meant another. The engine calculates the other way too.

use super::{Quote, Quotes};
use crate::input::{Data, Span};
use crate::units::{Unit, counted};

#[derive(Clone, Debug, Default)]
pub struct InDoubt {
    pub thousands: Vec<MaybeThousands>,
    pub open_ends: Vec<OpenEnd>,
    pub tables: Vec<TableDoubts>,
    pub remarks: Vec<SupplierRemark>,
    pub ratings: Vec<UnreadRating>,
}

/// A force or moment in a table of offers, under a heading that is not understood. It may be one of the maker's limits.
#[derive(Clone, Debug)]
pub struct UnreadRating {
    pub quote: Quote,
    /// The rating that it is tried as.
    pub key: &'static str,
    pub data: Data,
}

impl InDoubt {
    /// Past the first 40 they are only counted. Those with a second value come first.
    pub fn add_remarks(&mut self, mut remarks: Vec<SupplierRemark>) {
        const MOST: usize = 40;
        if remarks.len() > MOST {
            remarks.sort_by_key(|remark| remark.second_values.is_empty());
            let rest = remarks.split_off(MOST);
            let text = format!("(and {}, from here on)", counted(rest.len(), "more remark"));
            remarks.push(Quote { text, ..rest[0].quote.clone() }.into());
        }
        self.remarks.append(&mut remarks);
    }
}

/// A value like `max 0.53`, of a key that needs both ends.
#[derive(Clone, Debug)]
pub struct OpenEnd {
    pub span: Span,
    pub key: String,
    pub written: String,
}

/// A value like `4.125 kN`, which was read as a decimal.
#[derive(Clone, Copy, Debug)]
pub struct MaybeThousands {
    pub span: Span,
    /// The other reading over this one.
    pub factor: f64,
    /// It ends in a zero, which would be needless in a decimal.
    pub looks_grouped: bool,
}

/// That of normal design load cases. It stands in for one that a table leaves out.
pub const USUAL_FACTOR: f64 = 1.35;

/// Ends the name of a duty case whose run cannot show how the bearing moves. A name goes along into any format.
pub const HIDDEN_MOVEMENT: &str = "movement not shown";

/// What a spec leaves open about one of its load tables.
#[derive(Clone, Debug)]
pub struct TableDoubts {
    /// Such as `loads.limit`.
    pub key: &'static str,
    /// Where the spec names the table.
    pub span: Span,
    /// It tells this table from an offer's own, which a tender replaces.
    pub first_case: Span,
    /// The text under and beside it, and in its comments.
    pub notes: Option<Quotes>,
    pub scale: Option<OtherScale>,
    pub factors: Option<UnstatedFactors>,
    pub loose_loads: Option<LooseLoads>,
}

/// Figures under the headings of loads, in rows that were taken as text.
#[derive(Clone, Debug)]
pub struct LooseLoads {
    pub rows: Quotes,
    /// Each with the key of its load, in the base unit.
    pub loads: Vec<(&'static str, f64)>,
}

/// The loads may be in larger units than their headings give, or times a multiplier.
#[derive(Clone, Debug)]
pub struct OtherScale {
    pub sign: Quote,
    pub multiplier: f64,
    pub units: Vec<&'static Unit>,
}

/// The loads may still lack their safety factors.
#[derive(Clone, Debug)]
pub struct UnstatedFactors {
    /// Absent if the table has a column of them.
    pub sign: Option<Quote>,
    /// The sign may well be something else, such as the number of a revision.
    pub is_vague: bool,
    /// Each is at least 1.
    pub by_case: Vec<f64>,
}

/// What a supplier wrote in a form or a table besides the values.
#[derive(Clone, Debug)]
pub struct SupplierRemark {
    pub quote: Quote,
    /// That of its row, such as `heat_treatment.case_depth`.
    pub key: Option<String>,
    pub second_values: Vec<SecondValue>,
}

impl From<Quote> for SupplierRemark {
    fn from(quote: Quote) -> Self {
        SupplierRemark { quote, key: None, second_values: Vec::new() }
    }
}

/// Another value than the one that is judged.
#[derive(Clone, Debug)]
pub struct SecondValue {
    /// Where the first stands.
    pub in_place_of: Span,
    pub words: String,
    pub data: Data,
}
