//! What a tender demands of one of an offer's values.

use smol_str::SmolStr;

use super::BearingType;
use super::meaning::{Fit, fit_of_name, has_same_letters, is_on_scale_of, rank};
use super::validate::applies;
use crate::input::{Data, Node, Span};
use crate::units::{Kind, OPEN_END, Unit, listed};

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
    Classes(Classes),
    Text(SmolStr),
    Truth(bool),
}

/// A bound or range of names that have a rank, as in `min M30` or `C4 to C5`. It has at least one end.
#[derive(Clone, Debug)]
pub struct Classes {
    pub written: SmolStr,
    pub low: Option<SmolStr>,
    pub high: Option<SmolStr>,
}

/// A bound or range of numbers, in their base unit. It has at least one end.
#[derive(Clone, Copy, Debug)]
pub struct Interval {
    pub low: Option<f64>,
    pub high: Option<f64>,
    pub unit: &'static Unit,
}

impl Interval {
    /// `value`, or the end from which it differs only through a conversion.
    pub fn snapped(&self, value: f64) -> f64 {
        // Tables of hardness give tenths of HRC and whole HB, so 653 HV is 58 HRC and not 57.99.
        let rounding = match self.unit.kind {
            Kind::Rockwell => 0.05,
            Kind::Brinell => 0.5,
            _ => 1e-9 * value.abs().max(1e-3),
        };
        self.low.into_iter().chain(self.high).find(|end| (value - end).abs() < rounding).unwrap_or(value)
    }

    fn holds(&self, value: f64) -> bool {
        let value = self.snapped(value);
        self.low.is_none_or(|low| value >= low) && self.high.is_none_or(|high| value <= high)
    }

    fn words(&self) -> String {
        let show = |end: f64| self.unit.show(end, 6);
        bounds_in_words(self.low.map(show), self.high.map(show))
    }
}

fn bounds_in_words<T: std::fmt::Display + PartialEq>(low: Option<T>, high: Option<T>) -> String {
    match (low, high) {
        (Some(low), Some(high)) if low == high => low.to_string(),
        (Some(low), Some(high)) => format!("{low} to {high}"),
        (Some(low), None) => format!("at least {low}"),
        (None, Some(high)) => format!("at most {high}"),
        (None, None) => "any value".to_owned(),
    }
}

impl Classes {
    pub(super) fn fit(&self, offered: &str) -> Fit {
        // A designation may look like a range.
        if has_same_letters(&self.written, offered) {
            return Fit::Met;
        }
        if !self.low.iter().chain(&self.high).all(|end| is_on_scale_of(end, offered)) {
            return Fit::Unclear;
        }
        let offered = rank(offered);
        Fit::of(self.low.iter().all(|low| offered >= rank(low)) && self.high.iter().all(|high| offered <= rank(high)))
    }
}

impl Allowed {
    fn fit(&self, value: &Node) -> Fit {
        match (self, &value.data) {
            (Allowed::Numbers(interval), Data::Number(number, unit)) => {
                Fit::of(unit.kind == interval.unit.kind && interval.holds(*number))
            }
            (Allowed::Numbers(_), Data::Text(_)) => Fit::Unclear,
            (Allowed::Classes(classes), Data::Text(_) | Data::Number(..)) => classes.fit(&value_words(value)),
            (Allowed::Text(wanted), Data::Text(_) | Data::Number(..)) => fit_of_name(wanted, &value_words(value)),
            (Allowed::Truth(wanted), Data::Bool(truth)) => Fit::of(wanted == truth),
            _ => Fit::Missed,
        }
    }

    /// Of a range, both ends must fit. An open end, as in `min 260 HB`, may or may not.
    fn fit_of_range(&self, value: &Node, far: &Node) -> Fit {
        let at_far_end = self.fit(far);
        self.fit(value).min(if is_open(far) { at_far_end.max(Fit::Unclear) } else { at_far_end })
    }

    fn words(&self) -> String {
        match self {
            Allowed::Numbers(interval) => interval.words(),
            Allowed::Classes(classes) => bounds_in_words(classes.low.as_ref(), classes.high.as_ref()),
            Allowed::Text(text) => text.to_string(),
            Allowed::Truth(truth) => if *truth { "yes" } else { "no" }.to_owned(),
        }
    }
}

/// Whether `end` stands for the end of a range that is not stated.
pub fn is_open(end: &Node) -> bool {
    end.number().is_some_and(|(number, _)| number.abs() >= OPEN_END)
}

impl Demand {
    /// `far` is the other end of a range, or else `value` again.
    pub fn fit(&self, value: &Node, far: &Node) -> Fit {
        let fit = if self.needs_all {
            let best_item = |allowed: &Allowed| value.items().iter().map(|item| allowed.fit(item)).max();
            self.allowed.iter().map(best_item).min().flatten()
        } else {
            self.allowed.iter().map(|allowed| allowed.fit_of_range(value, far)).max()
        };
        fit.unwrap_or(Fit::Missed)
    }

    /// As in `1550 mm to 1650 mm`, or `cage or spacers`.
    pub fn words(&self) -> String {
        listed(self.allowed.iter().map(Allowed::words), if self.needs_all { "and" } else { "or" })
    }

    /// Which of its choices `text` is.
    pub fn position_of(&self, text: &str) -> Option<usize> {
        let value = Node { span: self.span, data: Data::Text(text.into()) };
        self.allowed.iter().position(|allowed| allowed.fit(&value) == Fit::Met)
    }

    /// The key that holds the value for a bearing of this type, if it has such a value.
    ///
    /// The main row of a three-row bearing stands for the only row of another, so that no type escapes a size.
    pub fn key_for(&self, bearing_type: BearingType) -> Option<String> {
        let field = self.key.strip_prefix("bearing.main_row.").or(self.key.strip_prefix("bearing."));
        let of_rows = field.filter(|field| ROW_FIELDS.contains(field)).into_iter();
        let alternatives = of_rows.flat_map(|field| [format!("bearing.{field}"), format!("bearing.main_row.{field}")]);
        [self.key.clone()].into_iter().chain(alternatives).find(|key| applies(key, bearing_type))
    }
}

/// The keys under which `root` states `key`: a conformity may be stated for both rings at once, or for each.
pub fn keys_stating(key: &str, root: &Node) -> Vec<String> {
    const BOTH: &str = "bearing.groove_conformity";
    const EACH: [&str; 2] = ["bearing.inner_groove_conformity", "bearing.outer_groove_conformity"];
    if key == BOTH && EACH.iter().any(|key| root.at(key).is_some()) {
        EACH.map(str::to_owned).to_vec()
    } else if EACH.contains(&key) && root.at(BOTH).is_some() {
        vec![BOTH.to_owned()]
    } else {
        vec![with_ring_placed(key, root)]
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

/// A value as a reader would write it, with both ends if it is a range that ends at `far`.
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
