//! The typed spec and its validation, and the reader that rule packs and configs share with it.

mod columns;
mod conform;
mod extends;
mod format;
mod load;
mod load_case;
mod model;
mod profile;
mod recognise;
mod sections;
mod shape;
mod table;
mod validate;

pub use conform::{Assumption, Log};
pub use format::{Format, parse_document, read_document, schema_of};
pub use load::{Document, Loaded, SPEC_FORMAT, SpecReader};
pub use load_case::{Case, CaseList};
pub use model::*;
pub use profile::{EquivalentCase, Profile, ProfileValues, Profiles, RatingMethod};
pub use recognise::{is_spec, may_be_spec};
pub use sections::*;
pub use shape::{Field, NumberShape, Shape};
