//! Horizontal bars, each with its name and its figure.

use super::{INK, WIDTH, clipped, frame, rule, text};

const LEFT: f64 = 190.0;
const RIGHT: f64 = WIDTH - 130.0;
const ROW: f64 = 20.0;

pub struct Bar {
    pub name: String,
    pub value: f64,
    pub figure: String,
}

/// Values outside `range` are cut off, and their bars end in a point. Negative bars are hollow.
pub fn bar_chart(title: &str, bars: &[Bar], (low, high): (f64, f64), footnote: &str) -> String {
    let across = |value: f64| LEFT + (value.clamp(low, high) - low) / (high - low) * (RIGHT - LEFT);
    let (zero, bottom) = (across(0.0), 30.0 + ROW * bars.len() as f64);
    let mut body = String::new();
    for (index, bar) in bars.iter().enumerate() {
        let (top, end) = (33.0 + ROW * index as f64, across(bar.value));
        let tip = if (low..=high).contains(&bar.value) { 0.0 } else { 7.0 * bar.value.signum() };
        let paint =
            if bar.value < 0.0 { "fill=\"#fff\" stroke=\"#a61c00\" stroke-width=\"2\"" } else { "fill=\"#0b5394\"" };
        body +=
            &format!("<path d=\"M{zero:.1} {top:.1}H{:.1}l{tip} 7l{} 7H{zero:.1}z\" {paint}/>\n", end - tip, 0.0 - tip);
        body += &(text(LEFT - 8.0, top + 11.0, "end", &clipped(&bar.name, 28))
            + &text(end.max(zero) + 6.0, top + 11.0, "start", &bar.figure));
    }
    body += &(rule((zero, 29.0), (zero, bottom + 1.0), INK) + &text(12.0, bottom + 18.0, "start", footnote));
    frame(title, bottom + if footnote.is_empty() { 8.0 } else { 28.0 }, &body)
}
