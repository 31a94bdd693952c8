//! Values that were read one way and may be meant another. The engine calculates the other way too.

use std::collections::HashMap;

use crate::input::Span;

#[derive(Clone, Debug, Default)]
pub struct InDoubt {
    pub thousands: Vec<MaybeThousands>,
    pub factors: Vec<UnstatedFactors>,
    pub open_ends: Vec<OpenEnd>,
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

/// A table has safety factors, and its spec does not say whether the loads include them.
#[derive(Clone, Debug)]
pub struct UnstatedFactors {
    /// Where the spec names the table.
    pub span: Span,
    /// By the place of each load case.
    pub factors: HashMap<Span, f64>,
    /// Or the table only says that its loads lack them.
    pub are_given: bool,
}
