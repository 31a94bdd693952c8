//! Figures and ranges against their requirement: a line for each name, and a panel for each quantity.

use super::axis::{Axis, Scale};
use super::{GRID, INK, LEADING, WIDTH, clipped, frame, rule, text};
use crate::units::grouped;

const LEFT: f64 = 176.0;
const TOP: f64 = 66.0;
const GAP: f64 = 44.0;
/// So many fit on a page.
const MOST_LINES: usize = 50;

pub struct Panel {
    pub label: String,
    /// One for each name.
    pub intervals: Vec<Option<Interval>>,
}

#[derive(Clone, Copy)]
pub struct Interval {
    pub low: f64,
    pub high: f64,
    pub required: f64,
}

pub fn range_chart(title: &str, names: &[&str], panels: &[Panel]) -> String {
    let lines = names.len().min(MOST_LINES);
    let (bottom, width) = (TOP + LEADING * lines as f64, (WIDTH - LEFT) / panels.len() as f64 - GAP);
    let name = |(line, name): (usize, &&str)| text(LEFT - 10.0, middle_of(line) + 4.0, "end", &clipped(name, 25));
    let mut body: String = names.iter().take(lines).enumerate().map(name).collect();
    for (index, panel) in panels.iter().enumerate() {
        let intervals = &panel.intervals[..lines];
        let values = intervals.iter().flatten().flat_map(|it| [it.low, it.high, it.required]);
        let (left, scale) = (LEFT + index as f64 * (width + GAP), Axis::logarithmic(String::new()).fit(values));
        let area = Area { left, width, scale };
        body += &(text(left + width / 2.0, TOP - 24.0, "middle", &panel.label) + &area.grid(bottom));
        body.extend(intervals.iter().enumerate().filter_map(|(line, it)| Some(area.interval((*it)?, middle_of(line)))));
    }
    let cut =
        if lines < names.len() { format!(" The first {lines} of {} offers.", names.len()) } else { String::new() };
    let footnote = format!("The upright line is the requirement. A hollow mark misses it. Logarithmic scales.{cut}");
    frame(title, bottom + 32.0, &(body + &text(12.0, bottom + 22.0, "start", &footnote)))
}

fn middle_of(line: usize) -> f64 {
    TOP + LEADING * (line as f64 + 0.5)
}

struct Area {
    left: f64,
    width: f64,
    scale: Scale,
}

impl Area {
    fn x_of(&self, value: f64) -> f64 {
        self.left + self.scale.share(value) * self.width
    }

    fn grid(&self, bottom: f64) -> String {
        let labelled_every = self.scale.ticks.len().div_ceil(4);
        let line = |(index, tick): (usize, &f64)| {
            let x = self.x_of(*tick);
            let label = (index % labelled_every == 0).then(|| text(x, TOP - 6.0, "middle", &tick_label(*tick)));
            rule((x, TOP), (x, bottom), GRID) + &label.unwrap_or_default()
        };
        self.scale.ticks.iter().enumerate().map(line).collect()
    }

    fn interval(&self, Interval { low, high, required }: Interval, y: f64) -> String {
        const RADIUS: f64 = 4.0;
        let paint =
            if high < required { "fill=\"#fff\" stroke=\"#a61c00\" stroke-width=\"1.5\"" } else { "fill=\"#0b5394\"" };
        let (from, to, limit) = (self.x_of(low), self.x_of(high), self.x_of(required));
        // A single figure is a dot, and a range reaches exactly from end to end.
        let straight = (to - from - 2.0 * RADIUS).max(0.0);
        let (x, top) = (from.midpoint(to) - straight / 2.0, y - RADIUS);
        let end = |down: f64| format!("a{RADIUS} {RADIUS} 0 0 1 0 {}", down * 2.0 * RADIUS);
        format!("<path d=\"M{x:.1} {top:.1}h{straight:.1}{}h-{straight:.1}{}z\" {paint}/>\n", end(1.0), end(-1.0))
            + &rule((limit, y - LEADING / 2.0), (limit, y + LEADING / 2.0), INK)
    }
}

/// A power of ten, short enough for a narrow panel.
fn tick_label(tick: f64) -> String {
    if tick >= 1e6 { format!("{} M", grouped(tick / 1e6, 6)) } else { grouped(tick, 6) }
}
