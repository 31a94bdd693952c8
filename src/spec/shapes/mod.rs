//! The shapes that every check needs, generated ahead from the types' schemas.

use smol_str::SmolStr;

use crate::document::{Field, NumberShape, Shape};
use crate::input::{Items, Shared};
use crate::units::{Kind, Worst};

pub(super) const SPEC: Shape = include!("spec.in");
pub(super) const PROFILE: Shape = include!("profile.in");
