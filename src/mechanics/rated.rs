//! The limits that a maker's catalogue sets: static ratings and load curves.

use super::Loads;
use crate::units::{Angle, Force, Length, Moment};

/// P0, the centric load that stresses the raceways as much as `loads`. `row_factor` is the rows times each one's share.
pub fn static_load(loads: Loads, pitch_diameter: Length, contact_angle: Angle, row_factor: f64) -> Force {
    let from_radial = 2.0 * loads.radial.0 * contact_angle.tan();
    Force(row_factor * (from_radial + loads.axial.0 + 4.0 * loads.moment.over(pitch_diameter).0))
}

/// A point in the plane of a load curve.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    pub axial: Force,
    pub moment: Moment,
}

impl Point {
    /// Positive if `other` has more moment for its axial load than this point.
    fn cross(self, other: Point) -> f64 {
        self.axial.0 * other.moment.0 - self.moment.0 * other.axial.0
    }
}

/// Where a load, growing along its ray, meets a curve.
#[derive(Clone, Copy, Debug)]
pub struct Crossing {
    pub factor: f64,
    /// The ends of the straight piece that it meets.
    pub from: Point,
    pub to: Point,
}

/// Points joined by straight lines, from the axis of the axial load to that of the moment.
pub struct LimitingCurve(pub Vec<Point>);

impl LimitingCurve {
    /// Through `points` in any order, and closed to both axes at right angles.
    pub fn new(mut points: Vec<Point>) -> Self {
        let angle = |point: &Point| point.moment.0.atan2(point.axial.0);
        points.sort_by(|a, b| angle(a).total_cmp(&angle(b)));
        let start = points.first().map(|first| Point { moment: Moment(0.0), ..*first });
        let end = points.last().map(|last| Point { axial: Force(0.0), ..*last });
        let mut closed: Vec<Point> = start.into_iter().chain(points).chain(end).collect();
        closed.dedup();
        LimitingCurve(closed)
    }

    /// `None` if `load` is zero.
    pub fn crossing(&self, load: Point) -> Option<Crossing> {
        let meets = |pair: &[Point]| {
            let (from, to) = (pair[0], pair[1]);
            let (after_start, before_end) = (from.cross(load), load.cross(to));
            let factor = from.cross(to) / (after_start + before_end);
            (after_start >= 0.0 && before_end >= 0.0 && factor.is_finite()).then_some(Crossing { factor, from, to })
        };
        self.0.windows(2).filter_map(meets).min_by(|a, b| a.factor.total_cmp(&b.factor))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_close;

    fn point((axial, moment): (f64, f64)) -> Point {
        Point { axial: Force(axial), moment: Moment(moment) }
    }

    fn factor(curve: &[(f64, f64)], load: (f64, f64)) -> f64 {
        LimitingCurve::new(curve.iter().copied().map(point).collect()).crossing(point(load)).unwrap().factor
    }

    #[test]
    fn a_load_meets_the_curve_along_its_ray() {
        let line = [(0.0, 300.0), (900.0, 0.0)];
        assert_close(factor(&line, (90.0, 70.0)), 3.0, 1e-12);
        assert_close(factor(&line, (0.0, 100.0)), 3.0, 1e-12);
        assert_close(factor(&line, (1800.0, 0.0)), 0.5, 1e-12);
    }

    #[test]
    fn a_curve_is_closed_at_right_angles_and_may_come_in_any_order() {
        let open = [(600.0, 100.0), (200.0, 250.0), (400.0, 200.0)];
        assert_close(factor(&open, (10.0, 125.0)), 2.0, 1e-12);
        assert_close(factor(&open, (300.0, 5.0)), 2.0, 1e-12);
        assert_close(factor(&open, (250.0, 75.0)), 2.0, 1e-12);
    }

    #[test]
    fn the_radial_load_counts_about_as_in_inas_catalogue_404() {
        let loads = Loads { radial: Force(15e3), axial: Force(30e3), moment: Moment(70e3) };
        let load = |loads| static_load(loads, Length(744.0), Angle(45.0), 1.0).0;
        // INA reads 1.1 off its diagram.
        assert_close(load(loads) / load(Loads { radial: Force(0.0), ..loads }), 1.074, 5e-4);
    }
}
