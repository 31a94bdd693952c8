//! Lines and points on two axes, with the legend underneath.

use super::{Axis, GRID, INK, LEADING, WIDTH, clipped, frame, rule, text};
use crate::units::grouped;

type Point = (f64, f64);

const LEFT: f64 = 92.0;
const RIGHT: f64 = WIDTH - 30.0;
const TOP: f64 = 34.0;
const BOTTOM: f64 = 300.0;
/// More points than this hide each other anyway.
const MOST_POINTS: usize = 2000;

#[derive(Clone, Copy)]
pub enum Stroke {
    Solid,
    Dashed,
    Dotted,
    DashDot,
    Thin,
}

impl Stroke {
    pub const DISTINCT: [Stroke; 4] = [Stroke::Solid, Stroke::Dashed, Stroke::Dotted, Stroke::DashDot];

    fn path(self, points: impl Iterator<Item = Point>) -> String {
        let (colour, width, dashes) = match self {
            Stroke::Solid => (INK, 2.0, "none"),
            Stroke::Dashed => ("#0b5394", 2.0, "8 4"),
            Stroke::Dotted => ("#8a3b00", 2.0, "2 3"),
            Stroke::DashDot => ("#274e13", 2.0, "10 3 2 3"),
            Stroke::Thin => ("#555", 1.0, "none"),
        };
        let points: Vec<String> = points.map(|(x, y)| format!("{x:.1},{y:.1}")).collect();
        format!(
            "<polyline points=\"{}\" fill=\"none\" stroke=\"{colour}\" stroke-width=\"{width}\" stroke-dasharray=\"{dashes}\"/>\n",
            points.join(" ")
        )
    }
}

#[derive(Clone, Copy)]
pub enum Marker {
    Circle,
    Square,
    Cross,
}

impl Marker {
    fn at(self, (x, y): Point) -> String {
        match self {
            Marker::Circle => format!(
                "<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"3.5\" fill=\"#fff\" stroke=\"#0b5394\" stroke-width=\"1.5\"/>\n"
            ),
            Marker::Square => format!("<path d=\"M{x:.1} {y:.1}m-4 -4h8v8h-8z\"/>\n"),
            Marker::Cross => {
                format!("<path d=\"M{x:.1} {y:.1}m-4 -4l8 8m0 -8l-8 8\" stroke=\"#8a3b00\" stroke-width=\"1.5\"/>\n")
            }
        }
    }
}

pub struct Line {
    label: String,
    stroke: Stroke,
    points: Vec<Point>,
}

impl Line {
    pub fn new(label: &str, stroke: Stroke, points: impl IntoIterator<Item = Point>) -> Self {
        Line { label: label.to_owned(), stroke, points: points.into_iter().collect() }
    }

    /// Across the whole plot at the height `y`.
    pub fn level(label: &str, stroke: Stroke, y: f64) -> Self {
        Line::new(label, stroke, [(0.0, y), (f64::INFINITY, y)])
    }

    /// Up the whole plot at `x`.
    pub fn upright(label: &str, stroke: Stroke, x: f64) -> Self {
        Line::new(label, stroke, [(x, 0.0), (x, f64::INFINITY)])
    }
}

pub struct Chart {
    title: String,
    axes: [Axis; 2],
    pub lines: Vec<Line>,
    scatters: Vec<(String, Marker, Vec<Point>)>,
    /// Numbers beside points, each with its line in the legend.
    tags: Vec<(usize, Point, String)>,
    pub footnote: String,
}

impl Chart {
    pub fn new(title: &str, x: Axis, y: Axis) -> Self {
        Chart {
            title: title.to_owned(),
            axes: [x, y],
            lines: Vec::new(),
            scatters: Vec::new(),
            tags: Vec::new(),
            footnote: String::new(),
        }
    }

    pub fn scatter(&mut self, label: &str, marker: Marker, points: impl Iterator<Item = Point>) {
        let points: Vec<Point> = points.collect();
        self.scatters.extend((!points.is_empty()).then(|| (label.to_owned(), marker, points)));
    }

    pub fn tag(&mut self, number: usize, point: Point, name: &str, figure: String) {
        self.tags.push((number, point, format!("{}: {figure}", clipped(name, 28))));
    }

    pub fn to_svg(&self) -> String {
        let all = || {
            self.lines.iter().flat_map(|line| &line.points).chain(self.scatters.iter().flat_map(|scatter| &scatter.2))
        };
        let (across, up) = (self.axes[0].fit(all().map(|point| point.0)), self.axes[1].fit(all().map(|point| point.1)));
        let place = |&(x, y): &Point| (LEFT + across.share(x) * (RIGHT - LEFT), BOTTOM - up.share(y) * (BOTTOM - TOP));
        let mut body = String::new();
        for &tick in &across.ticks {
            let x = place(&(tick, 0.0)).0;
            body += &(rule((x, TOP), (x, BOTTOM), GRID) + &text(x, BOTTOM + 16.0, "middle", &grouped(tick, 6)));
        }
        for &tick in &up.ticks {
            let y = place(&(0.0, tick)).1;
            body += &(rule((LEFT, y), (RIGHT, y), GRID) + &text(LEFT - 6.0, y + 4.0, "end", &grouped(tick, 6)));
        }
        body += &(rule((LEFT, TOP), (LEFT, BOTTOM), INK) + &rule((LEFT, BOTTOM), (RIGHT, BOTTOM), INK));
        body += &text((LEFT + RIGHT) / 2.0, BOTTOM + 34.0, "middle", &self.axes[0].label);
        body += &format!(
            "<g transform=\"rotate(-90)\">{}</g>\n",
            text(-(TOP + BOTTOM) / 2.0, 16.0, "middle", &self.axes[1].label)
        );
        body.extend(self.lines.iter().map(|line| line.stroke.path(line.points.iter().map(place))));
        let mut taken: Vec<Point> = Vec::new();
        for (_, marker, points) in &self.scatters {
            let shown = points.iter().step_by(points.len().div_ceil(MOST_POINTS)).map(place);
            body.extend(shown.inspect(|point| taken.push(*point)).map(|point| marker.at(point)));
        }
        body.extend(self.tags.iter().map(|(number, point, _)| tag(*number, place(point), &mut taken)));
        let (legend, height) = self.legend();
        frame(&self.title, height, &(body + &legend))
    }

    /// In two columns. Gives the drawing's height too.
    fn legend(&self) -> (String, f64) {
        let keys = self.lines.len() + self.scatters.len();
        let cell =
            |index: usize| (12.0 + (index % 2) as f64 * WIDTH / 2.0, BOTTOM + 58.0 + (index / 2) as f64 * LEADING);
        let label = |(x, y): Point, label: &str| text(x + 36.0, y, "start", &clipped(label, 50));
        let mut legend = String::new();
        for (line, (x, y)) in self.lines.iter().zip((0..).map(cell)) {
            legend +=
                &(line.stroke.path([(x, y - 4.0), (x + 30.0, y - 4.0)].into_iter()) + &label((x, y), &line.label));
        }
        for ((name, marker, _), (x, y)) in self.scatters.iter().zip((self.lines.len()..).map(cell)) {
            legend += &(marker.at((x + 15.0, y - 4.0)) + &label((x, y), name));
        }
        for ((number, _, entry), (x, y)) in self.tags.iter().zip((keys.next_multiple_of(2)..).map(cell)) {
            legend += &(text(x + 15.0, y, "middle", &number.to_string()) + &text(x + 36.0, y, "start", entry));
        }
        let (x, y) = cell(keys.next_multiple_of(2) + self.tags.len().next_multiple_of(2));
        if self.footnote.is_empty() {
            (legend, y - 6.0)
        } else {
            (legend + &text(x, y + 4.0, "start", &self.footnote), y + 14.0)
        }
    }
}

/// A number at the nearest free spot beside its point, with a leader if that is not next to it.
fn tag(number: usize, (x, y): Point, taken: &mut Vec<Point>) -> String {
    let spots = (0..14)
        .flat_map(|ring| [0.0, -0.5, 0.5, -1.0, 1.0, -1.6, 3.1].map(|turn: f64| (13.0 + 9.0 * f64::from(ring), turn)));
    let mut spots = spots.map(|(reach, turn)| (x + reach * turn.cos(), y + reach * turn.sin(), reach));
    let is_free = |&(x, y, _): &(f64, f64, f64)| {
        (LEFT + 8.0..RIGHT).contains(&x)
            && (TOP..BOTTOM - 7.0).contains(&y)
            && taken.iter().all(|other| (other.0 - x).abs() > 12.5 || (other.1 - y).abs() > 11.0)
    };
    let Some((at_x, at_y, reach)) = spots.find(is_free) else { return String::new() };
    taken.push((at_x, at_y));
    let along = |distance: f64| (x + (at_x - x) * distance / reach, y + (at_y - y) * distance / reach);
    let leader = if reach > 14.0 { rule(along(4.0), along(reach - 8.0), "#999") } else { String::new() };
    format!("{leader}<g font-size=\"10\">{}</g>\n", text(at_x, at_y + 3.5, "middle", &number.to_string()))
}
