//! The typed spec, its load tables, and its validation.

mod bolt_size;
mod columns;
mod demand;
mod document;
mod element_load_table;
mod element_loads;
mod extends;
mod form;
mod form_answer;
mod form_file;
mod keys;
mod load;
mod load_case;
mod loaded;
mod model;
mod parts;
mod profile;
mod read_demands;
mod recognise;
mod reference;
mod revision;
mod sections;
mod shapes;
mod sides;
mod table;
mod table_files;
mod tender;
mod terms;
mod validate;
mod validate_lists;

pub use demand::{Allowed, Demand, Interval, with_ring_placed};
pub use document::Document;
pub use element_loads::{ClaimedContact, ElementLoads};
pub use form::{KEY_HEADING, REMARKS_LABEL, SIGNING_LABELS, UNIT_HEADING, VALUE_HEADING};
pub use form_file::{Likeness, likeness_to_form};
pub use keys::{Key, capitalised, keys, noun};
pub use load::{SPEC_FORMAT, SpecReader};
pub use load_case::{Case, CaseList, scale_loads, scale_loads_at};
pub use loaded::Loaded;
pub use model::*;
pub use parts::{AxialRow, Gear, GearLocation, MOST_ELEMENTS, RollerRow};
#[cfg(test)]
pub use profile::PROFILE_FORMAT;
pub use profile::{EquivalentCase, Profile, ProfileValues, Profiles, RatingMethod};
pub use recognise::{is_editors_file, is_spec, may_be_spec, starts_like_spec};
pub use revision::REVISION_LABEL;
pub use sections::*;
#[cfg(any(test, feature = "page"))]
pub use sides::shape_at;
pub use sides::{is_buyers, is_within};
pub use tender::is_template;
pub use terms::{Deviation, DeviationKind};
pub use validate::applies;
