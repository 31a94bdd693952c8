//! The bearings on one shaft, and the parts of them that have a life of their own.

use super::support::Support;
use crate::facts::{Known, Sheet, equations as eq};
use crate::mechanics::shaft::{Taper, rows_factor};
use crate::spec::RatingMethod;
use crate::units::Force;

/// How the load divides among the parts whose lives are rated.
#[derive(Clone, Copy)]
pub(in crate::facts) enum Layout {
    Cylindrical,
    OneRow,
    /// Row A takes the thrust. Of four rows, two stand for each.
    TwoRows,
    /// Several tapered rows rated as one bearing.
    Whole,
    /// With the opposing bearing.
    Pair(Support),
}

/// A row, or a bearing, with a life of its own.
pub(super) struct Part {
    pub name: &'static str,
    pub rating: Known<Force>,
}

pub(super) struct Assembly {
    pub layout: Layout,
    method: RatingMethod,
    pub supports: Vec<Support>,
    pub parts: Vec<Part>,
}

impl Assembly {
    pub fn new(sheet: &mut Sheet, main: Support, layout: Layout, method: RatingMethod) -> Self {
        let (supports, names, divisor): (_, &[&str], _) = match layout {
            Layout::Pair(paired) => (vec![main, paired], &["bearing", "paired_bearing"], 1.0),
            Layout::TwoRows => (vec![main], &["row A", "row B"], rows_factor(2)),
            _ => (vec![main], &["bearing"], 1.0),
        };
        let part = |(index, &name): (usize, &&'static str)| {
            sheet.section(format_args!("Rating and life of {name}"), format_args!("rows.{index}"));
            let whole = supports.get(index).unwrap_or(&main).dynamic;
            let share =
                |whole: Force| sheet.put(&eq::ROW_RATING_OF_SHAFT, Force(whole.0 / divisor), &[whole.0, divisor]);
            Part { name, rating: whole.map(share) }
        };
        let parts = names.iter().enumerate().map(part).collect();
        Assembly { layout, method, supports, parts }
    }

    pub fn taper(&self, support: usize) -> Known<Taper> {
        self.supports[support].angle.map(if self.method == RatingMethod::Timken { Taper::timken } else { Taper::abma })
    }
}
