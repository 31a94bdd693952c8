//! The typed spec, its load tables, and its validation.

mod columns;
mod extends;
mod load;
mod load_case;
mod loaded;
mod model;
mod profile;
mod recognise;
mod reference;
mod sections;
mod table;
mod table_files;
mod validate;

pub use load::{Document, SPEC_FORMAT, SpecReader};
pub use load_case::{Case, CaseList};
pub use loaded::Loaded;
pub use model::*;
pub use profile::{EquivalentCase, Profile, ProfileValues, Profiles, RatingMethod};
pub use recognise::{is_spec, may_be_spec};
pub use sections::*;
