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
        for (_, marker, points) in &self.scatters {
            body.extend(points.iter().step_by(points.len().div_ceil(MOST_POINTS)).map(|point| marker.at(place(point))));
        }
        let mut tags: Vec<(usize, Point)> =
            self.tags.iter().map(|(number, point, _)| (*number, place(point))).collect();
        tags.sort_by(|a, b| a.1.0.total_cmp(&b.1.0));
        body.extend(tags.chunk_by_mut(|a, b| b.1.0 - a.1.0 < 48.0).map(tag_column));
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

/// The numbers of points that lie close together, in a column beside them and in their order, so that no leaders cross.
fn tag_column(tags: &mut [(usize, Point)]) -> String {
    const SPACING: f64 = 12.5;
    let column = tags.iter().map(|tag| tag.1.0).fold(LEFT, f64::max) + if tags.len() == 1 { 9.0 } else { 28.0 };
    let column = column.min(WIDTH - 16.0);
    tags.sort_by(|a, b| b.1.1.total_cmp(&a.1.1));
    let (mut drawing, mut height) = (String::new(), BOTTOM - 7.0 + SPACING);
    for (index, &(number, (x, y))) in tags.iter().enumerate() {
        height = y.min(height - SPACING).max(TOP + SPACING * (tags.len() - 1 - index) as f64);
        drawing += &rule((x + 4.5, y), (column - 2.0, height), "#999");
        // The white edge keeps a number legible where a curve runs through it.
        let label = text(column, height + 3.5, "start", &number.to_string());
        drawing +=
            &format!("<g font-size=\"10\" stroke=\"#fff\" stroke-width=\"4\" paint-order=\"stroke\">{label}</g>\n");
    }
    drawing
}
