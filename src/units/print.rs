//! Numbers and quantities as text.

use super::{Kind, Unit};

/// Which way a suggested value is rounded, so that it stays on the safe side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    Up,
    Down,
}

/// Greater powers of ten are not exact.
const POWERS: [f64; 23] = [
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
    1e21, 1e22,
];

/// `value` as a whole number of so many digits, and the places by which its point has moved to the right.
fn shifted(value: f64, digits: usize) -> Option<(f64, i32)> {
    let magnitude = match value.abs() {
        size @ 1.0..1e22 => POWERS.iter().take_while(|power| **power <= size).count() as f64 - 1.0,
        size => size.log10().floor(),
    };
    let shift = Some(digits as f64 - 1.0 - magnitude).filter(|shift| shift.is_finite())?;
    let scale = POWERS.get(shift.abs() as usize)?;
    Some((if shift >= 0.0 { value * scale } else { value / scale }.round(), shift as i32))
}

/// The number nearest to `value` that has so many significant digits.
fn nearest(value: f64, digits: usize) -> f64 {
    match shifted(value, digits) {
        Some((whole, shift @ 0..)) => whole / POWERS[shift as usize],
        Some((whole, shift)) => whole * POWERS[-shift as usize],
        None if value == 0.0 => value,
        None => format!("{value:.*e}", digits.max(1) - 1).parse().unwrap_or(value),
    }
}

/// `value` to so many significant digits, without grouping or trailing zeros.
pub fn significant(value: f64, digits: usize) -> String {
    match nearest(value, digits) {
        0.0 => "0".to_owned(),
        near if (1e-5..1e12).contains(&near.abs()) => near.to_string(),
        near => format!("{near:e}"),
    }
}

/// Like `significant`, with commas from 10,000 up.
pub fn grouped(value: f64, digits: usize) -> String {
    let mut text = significant(value, digits);
    let start = usize::from(text.starts_with('-'));
    let whole = text[start..].bytes().take_while(u8::is_ascii_digit).count();
    if whole > 4 {
        for at in (1..whole).rev().skip(2).step_by(3) {
            text.insert(start + at, ',');
        }
    }
    text
}

/// `value` to three significant digits, never on the wrong side of it.
fn rounded(value: f64, direction: Rounding) -> f64 {
    if value == 0.0 {
        return value;
    }
    let step = 10f64.powf(value.abs().log10().floor() - 2.0);
    // The slack keeps an exact 58 from becoming 58.1 through rounding noise.
    let steps = match direction {
        Rounding::Up => (value / step - 1e-10).ceil(),
        Rounding::Down => (value / step + 1e-10).floor(),
    };
    steps * step
}

/// A margin as a signed percentage. One that is not zero never shows as zero.
pub fn percent(fraction: f64) -> String {
    let size = fraction.abs() * 100.0;
    let mut text = grouped(size, if size < 10.0 { 2 } else { 3 });
    text.insert(0, if fraction < 0.0 { '-' } else { '+' });
    text + " %"
}

/// The unit in which each kind of quantity is shown.
#[derive(Clone, Debug)]
pub struct UnitChoice([&'static Unit; Kind::COUNT]);

impl UnitChoice {
    /// The customary units of bearing data sheets.
    pub fn customary(imperial: bool) -> Self {
        let mut choice = UnitChoice([Kind::Number.base(); Kind::COUNT]);
        Kind::all().for_each(|kind| choice.prefer(kind.base()));
        let symbols: &[&str] =
            if imperial { &["%", "in", "in²", "lbf", "in-lbf", "psi"] } else { &["%", "kN", "kNm"] };
        symbols.iter().filter_map(|symbol| Unit::with_symbol(symbol)).for_each(|unit| choice.prefer(unit));
        choice
    }

    pub fn prefer(&mut self, unit: &'static Unit) {
        self.0[unit.kind as usize] = unit;
    }

    pub fn unit(&self, kind: Kind) -> &'static Unit {
        self.0[kind as usize]
    }

    /// A value in its base unit, as text for a reader.
    pub fn show(&self, value: f64, kind: Kind) -> String {
        self.unit(kind).show(value, 3)
    }
}

impl Unit {
    /// A value in its base unit, as text in this unit.
    pub fn show(&self, value: f64, digits: usize) -> String {
        self.after(grouped(self.express(value), digits))
    }

    /// A value and its limit. The limit keeps its digits if it has few, and the two never look equal unless they are.
    pub fn show_against(&self, value: f64, limit: f64) -> (String, String) {
        let (value, limit) = (self.express(value), self.express(limit));
        let least_for_limit = if nearest(limit, 5) == nearest(limit, 10) { 5 } else { 0 };
        let order = |a: f64, b: f64| if (a - b).abs() <= 1e-9 * b.abs() { None } else { a.partial_cmp(&b) };
        let is_truthful = |digits: &usize| {
            order(nearest(value, *digits), nearest(limit, least_for_limit.max(*digits))) == order(value, limit)
        };
        let digits = (3..12).find(is_truthful).unwrap_or(12);
        (self.after(grouped(value, digits)), self.after(grouped(limit, least_for_limit.max(digits))))
    }

    /// A value to type into a spec: rounded toward the safe side, and free of digit grouping.
    pub fn suggest(&self, value: f64, direction: Rounding) -> String {
        self.after(significant(rounded(self.express(value), direction), 3))
    }

    /// The same value as a number, in the base unit.
    pub fn rounded(&self, value: f64, direction: Rounding) -> f64 {
        self.to_base(rounded(self.express(value), direction))
    }

    /// This unit after `number`.
    pub fn after(&self, mut number: String) -> String {
        if !self.symbol.is_empty() {
            number.push(' ');
            number.push_str(self.symbol);
        }
        number
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(20_000))]

        #[test]
        fn a_number_is_printed_as_the_standard_library_prints_it_once_rounded(
            mantissa in prop_oneof![-10.0..10.0f64, (-9999..9999).prop_map(f64::from), Just(9.999_999_999_999_999)],
            power in -5..8,
            digits in 1..15usize,
        ) {
            let value = mantissa * 10f64.powi(power);
            let near = nearest(value, digits);
            let expected = if near != 0.0 && near.abs() < 1e-5 { format!("{near:e}") } else { near.to_string() };
            prop_assert_eq!(significant(value, digits), expected);
            prop_assert!((near - value).abs() <= 0.51 * 10f64.powi(1 - digits as i32) * value.abs());
        }
    }
}
