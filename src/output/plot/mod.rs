//! Plots as SVG. Series differ in dash, marker or hatching, so they read in grey too.

mod axis;
mod bars;
mod chart;
mod ranges;

pub use axis::Axis;
pub use bars::{Bar, bar_chart};
pub use chart::{Chart, Line, Marker, Stroke};
pub use ranges::{Interval, Panel, range_chart};

use super::escape::markup;

const WIDTH: f64 = 680.0;
const INK: &str = "#1a1a1a";
const GRID: &str = "#d9d9d9";
/// The height of a line of text.
const LEADING: f64 = 17.0;

/// A drawing under its title, on white.
fn frame(title: &str, height: f64, body: &str) -> String {
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {WIDTH} {height:.0}\" width=\"{WIDTH}\" height=\"{height:.0}\" role=\"img\" \
         font-family=\"Helvetica, Arial, sans-serif\" font-size=\"12\" fill=\"{INK}\">\n<title>{}</title>\n\
         <rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n<text x=\"8\" y=\"19\" font-size=\"14\" font-weight=\"bold\">{}</text>\n{body}</svg>\n",
        markup(title),
        markup(&clipped(title, 76)),
    )
}

/// Drawings of this module, one under the other.
pub fn stacked(title: &str, drawings: &[String]) -> String {
    let (mut body, mut top) = (String::new(), 28.0);
    for drawing in drawings {
        let height = drawing.split(" height=\"").nth(1).and_then(|rest| rest.split('"').next()?.parse::<f64>().ok());
        body += &format!("<g transform=\"translate(0 {top})\">\n{drawing}</g>\n");
        top += height.unwrap_or(0.0);
    }
    frame(title, top, &body)
}

/// `anchor` is start, middle or end.
fn text(x: f64, y: f64, anchor: &str, content: &str) -> String {
    format!("<text x=\"{x:.1}\" y=\"{y:.1}\" text-anchor=\"{anchor}\">{}</text>\n", markup(content))
}

fn rule((x1, y1): (f64, f64), (x2, y2): (f64, f64), colour: &str) -> String {
    format!("<path d=\"M{x1:.1} {y1:.1}L{x2:.1} {y2:.1}\" stroke=\"{colour}\"/>\n")
}

/// SVG does not wrap text, so a long name is cut to about `room` letters.
fn clipped(name: &str, room: usize) -> String {
    let breadth = |c: char| {
        unicode_width::UnicodeWidthChar::width(c).unwrap_or(1) as f64
            * if c.is_uppercase() || "mw@%".contains(c) { 1.5 } else { 1.0 }
    };
    let mut used = 0.0;
    let fits = |c: &char| {
        used += breadth(*c);
        used <= room as f64
    };
    let kept: String = name.chars().take_while(fits).collect();
    if kept.len() < name.len() { kept + "…" } else { kept }
}
