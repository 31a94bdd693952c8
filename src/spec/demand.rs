//! What a tender demands of one of an offer's values.

use smol_str::SmolStr;

use super::BearingType;
use super::validate::applies;
use crate::input::{Data, Node, Span};
use crate::units::{OPEN_END, Unit, listed};

/// The rings of `bolts`, by which a demand may name an entry.
pub const RINGS: [&str; 2] = ["inner", "outer"];

const ROW_FIELDS: [&str; 4] = ["pitch_diameter", "element_diameter", "roller_length", "elements_per_row"];

#[derive(Clone, Debug)]
pub struct Demand {
    /// A path, in which a ring's name may stand for its entry of `bolts`.
    pub key: String,
    pub span: Span,
    /// One of these must hold the value.
    pub allowed: Vec<Allowed>,
    /// The value is itself a list, and must have every one of them.
    pub needs_all: bool,
}

#[derive(Clone, Debug)]
pub enum Allowed {
    Numbers(Interval),
    Text(SmolStr),
    Truth(bool),
}

/// In the base unit. It has at least one end.
#[derive(Clone, Copy, Debug)]
pub struct Interval {
    pub low: Option<f64>,
    pub high: Option<f64>,
    pub unit: &'static Unit,
}

impl Interval {
    /// A change of units never moves a value across an end.
    pub fn holds(&self, value: f64) -> bool {
        let slack = |end: f64| 1e-9 * end.abs();
        self.low.is_none_or(|low| value >= low - slack(low)) && self.high.is_none_or(|high| value <= high + slack(high))
    }

    fn words(&self) -> String {
        let show = |end: f64| self.unit.show(end, 6);
        match (self.low, self.high) {
            (Some(low), Some(high)) if low == high => show(low),
            (Some(low), Some(high)) => format!("{} to {}", show(low), show(high)),
            (Some(low), None) => format!("at least {}", show(low)),
            (None, high) => format!("at most {}", high.map(show).unwrap_or_default()),
        }
    }
}

impl Allowed {
    pub fn holds(&self, value: &Node) -> bool {
        let letters = |text: &str| text.to_lowercase().replace([' ', '-', '_'], "");
        match (self, &value.data) {
            (Allowed::Numbers(interval), Data::Number(number, unit)) => {
                unit.kind == interval.unit.kind && interval.holds(*number)
            }
            (Allowed::Text(wanted), Data::Text(text)) => letters(wanted) == letters(text),
            (Allowed::Truth(wanted), Data::Bool(truth)) => wanted == truth,
            _ => false,
        }
    }

    fn words(&self) -> String {
        match self {
            Allowed::Numbers(interval) => interval.words(),
            Allowed::Text(text) => text.to_string(),
            Allowed::Truth(truth) => if *truth { "yes" } else { "no" }.to_owned(),
        }
    }
}

impl Demand {
    /// As in `1550 mm to 1650 mm`, or `cage or spacers`.
    pub fn words(&self) -> String {
        listed(self.allowed.iter().map(Allowed::words), if self.needs_all { "and" } else { "or" })
    }

    /// Which of its choices `text` is.
    pub fn position_of(&self, text: &str) -> Option<usize> {
        let value = Node { span: self.span, data: Data::Text(text.into()) };
        self.allowed.iter().position(|allowed| allowed.holds(&value))
    }

    /// The key that holds the value for a bearing of this type, if it has such a value.
    ///
    /// The main row of a three-row bearing stands for the only row of another, so that no type escapes a size.
    pub fn key_for(&self, bearing_type: BearingType) -> Option<String> {
        let field = self.key.strip_prefix("bearing.main_row.").or(self.key.strip_prefix("bearing."));
        let of_rows = field.filter(|field| ROW_FIELDS.contains(field)).into_iter();
        let twins = of_rows.flat_map(|field| [format!("bearing.{field}"), format!("bearing.main_row.{field}")]);
        [self.key.clone()].into_iter().chain(twins).find(|key| applies(key, bearing_type))
    }
}

/// `key` with a ring's name replaced by the place of its entry in `root`, if it has one.
pub fn with_ring_placed(key: &str, root: &Node) -> String {
    let placed = || {
        let (ring, rest) = key.strip_prefix("bolts.")?.split_once('.')?;
        let is_ring = |entry: &Node| entry.get("ring").and_then(Node::text) == Some(ring);
        Some(format!("bolts.{}.{rest}", root.get("bolts")?.items().iter().position(is_ring)?))
    };
    placed().unwrap_or_else(|| key.to_owned())
}

/// As [`value_words`], of a value whose range ends at `far`.
pub(super) fn range_words(value: &Node, far: Option<&Node>) -> String {
    let Some(((near, unit), (far, _))) = value.number().zip(far.and_then(Node::number)) else {
        return value_words(value);
    };
    let closed = |end: f64| Some(end).filter(|end| end.abs() < OPEN_END);
    Interval { low: closed(near.min(far)), high: closed(near.max(far)), unit }.words()
}

/// A value of a spec as a reader would write it.
pub fn value_words(value: &Node) -> String {
    match &value.data {
        Data::Text(text) => text.to_string(),
        Data::Bool(truth) => Allowed::Truth(*truth).words(),
        Data::Number(number, unit) => unit.show(*number, 6),
        _ => value.items().iter().map(value_words).filter(|words| !words.is_empty()).collect::<Vec<_>>().join(", "),
    }
}
