//! What the result of arithmetic measures.

use crate::units::Kind;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dimension {
    /// A number written in an expression. It takes the base unit of the value that it is combined with.
    Free,
    Of(Kind),
    /// A product or quotient that no unit here describes. A moment over a length is one: N·m and mm do not cancel.
    Mixed,
}

use Dimension::{Free, Mixed, Of};

/// Two factors and their product, in base units that agree.
const PRODUCTS: [(Kind, Kind, Kind); 3] = [
    (Kind::Length, Kind::Length, Kind::Area),
    (Kind::Stress, Kind::Area, Kind::Force),
    (Kind::Area, Kind::Stress, Kind::Force),
];

impl Dimension {
    pub const PLAIN: Dimension = Of(Kind::Number);

    pub fn is_plain(self) -> bool {
        matches!(self, Free | Of(Kind::Number | Kind::Share))
    }

    /// The kind in which to show it.
    pub fn kind(self) -> Kind {
        if let Of(kind) = self { kind } else { Kind::Number }
    }

    pub fn noun(self) -> &'static str {
        if self == Mixed { "a product of units, which `number(…)` can strip," } else { self.kind().noun() }
    }

    /// The dimension of two values that are added or compared.
    pub fn unify(self, other: Dimension) -> Result<Dimension, String> {
        self.common(other)
            .ok_or_else(|| format!("{} and {} are different kinds of quantity", self.noun(), other.noun()))
    }

    /// As `unify`, without an error message.
    pub fn common(self, other: Dimension) -> Option<Dimension> {
        match (self, other) {
            (Free, it) | (it, Free) => Some(it),
            _ if self == other => Some(self),
            _ => (self.is_plain() && other.is_plain()).then_some(Of(Kind::Share)),
        }
    }

    pub fn times(self, other: Dimension) -> Dimension {
        match (self, other) {
            (Free, it) | (it, Free) => it,
            (plain, it) | (it, plain) if plain.is_plain() => it,
            _ => PRODUCTS.iter().find(|row| (Of(row.0), Of(row.1)) == (self, other)).map_or(Mixed, |row| Of(row.2)),
        }
    }

    pub fn over(self, other: Dimension) -> Dimension {
        match (self, other) {
            (Of(a), Of(b)) if a == b => Dimension::PLAIN,
            (Free, Of(_)) if other.is_plain() => Dimension::PLAIN,
            _ if other.is_plain() => self,
            _ => PRODUCTS.iter().find(|row| (Of(row.2), Of(row.1)) == (self, other)).map_or(Mixed, |row| Of(row.0)),
        }
    }

    /// Of a power, root or logarithm.
    pub fn raised(self) -> Dimension {
        match self {
            Free => Free,
            _ if self.is_plain() => Dimension::PLAIN,
            _ => Mixed,
        }
    }
}
