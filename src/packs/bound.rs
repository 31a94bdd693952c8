//! The side on which a limit lies.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bound {
    AtLeast,
    AtMost,
}

impl Bound {
    pub fn sign(self) -> &'static str {
        if self == Bound::AtLeast { "≥" } else { "≤" }
    }
}
