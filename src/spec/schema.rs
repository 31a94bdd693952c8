//! The schema of a spec.

use std::sync::LazyLock;

use super::Spec;
use crate::document::DocumentFormat;

pub static SPEC_FORMAT: LazyLock<DocumentFormat> = LazyLock::new(DocumentFormat::of::<Spec>);
