//! A form's own words. Whatever else a returned form says is the supplier's, so those of earlier formats stay here.

pub const ITEM_HEADING: &str = "Item";
pub const VALUE_HEADING: &str = "Value";
pub const UNIT_HEADING: &str = "Unit";
pub const DEMAND_HEADING: &str = "We demand";
pub const REMARKS_HEADING: &str = "Remarks";
pub const MEANING_HEADING: &str = "Meaning";
pub const KEY_HEADING: &str = "Key";
pub const HEADINGS: [&str; 7] =
    [ITEM_HEADING, VALUE_HEADING, UNIT_HEADING, DEMAND_HEADING, REMARKS_HEADING, MEANING_HEADING, KEY_HEADING];

pub const TITLE: &str = "Bearing data sheet";
/// Stands for the name of a tender that has none.
pub const UNNAMED_TENDER: &str = "Request for quotation";
pub const TERMS_SHEET: &str = "Loads and requirements";
/// The last section, whose rows have no key.
pub const CONFIRMATION: &str = "Confirmation";
pub const SIGNING_LABELS: [&str; 2] = ["Place and date", "Name and signature"];
/// Follows the label of a row that a verdict needs.
pub const NEEDED_MARK: &str = " *";

/// These two follow a key's meaning.
pub const LIST_HINT: &str = "Put commas between them.";
pub const ONLY_FOR: &str = "Only for";
/// Of the second sheet. Whatever stands further right is the supplier's.
pub const TERMS_COLUMNS: usize = 8;

pub const INSTRUCTIONS: [&str; 3] = [
    "Please fill in the yellow cells for the bearing that you offer, and return this workbook as a file. Our loads and \
     requirements are on the second sheet.",
    "We need the rows marked * that apply to your type of bearing. The others are optional: leave empty what does not \
     apply. State the values that you guarantee. A hardness, depth or clearance may be a range, such as 58-62. Change \
     a unit where yours differs.",
    "Put any condition or deviation under Remarks. For a second option, send a second copy of this workbook. Please do \
     not change the column Key.",
];

pub(super) const INSTRUCTION_OF_FORMAT_1: &str = "State the values that you guarantee. A hardness, depth or clearance may be a range, such as 58-62. Change a unit \
     where yours differs. Leave empty what does not apply; an offer that lacks a value we need cannot be accepted. \
     Please do not change the column Key.";
