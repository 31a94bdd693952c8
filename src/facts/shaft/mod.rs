//! The facts of tapered and cylindrical roller bearings.

mod case;
mod life;

use super::equations::{self as eq, Equation};
use super::work::{Cases, Work, all_loaded};
use super::{Gap, Known};
use crate::mechanics::shaft::{self, Taper};
use crate::mechanics::{Element, Geometry};
use crate::spec::{Bearing, BearingType, RatingMethod, Series};
use crate::units::{Angle, Force, Length};

/// One bearing on the shaft.
struct Support {
    rows: u32,
    angle: Known<Angle>,
    dynamic: Known<Force>,
    static_rating: Known<Force>,
}

/// How the load divides among the parts whose lives are rated.
#[derive(Clone, Copy, PartialEq)]
enum Layout {
    Cylindrical,
    OneRow,
    /// Row A takes the thrust. Of four rows, two stand for each.
    TwoRows,
    /// Several tapered rows rated as one bearing.
    Whole,
    Pair,
}

/// A row, or a bearing, with a life of its own.
struct Part {
    name: &'static str,
    rating: Known<Force>,
}

struct Setting {
    layout: Layout,
    method: RatingMethod,
    supports: Vec<Support>,
    parts: Vec<Part>,
}

impl Setting {
    fn taper(&self, support: usize) -> Known<Taper> {
        self.supports[support].angle.map(if self.method == RatingMethod::Timken { Taper::timken } else { Taper::abma })
    }
}

pub(super) fn derive(work: &mut Work) {
    let setting = setting(work);
    let (mut heaviest_duty, mut part_lives) = (0, Vec::new());
    for list in [Cases::Limit, Cases::Duty] {
        let cases = list.of(work.spec);
        let heaviest = work.heaviest(cases.unwrap_or_default(), |loads| loads.radial.0 + loads.axial.0);
        let both = cases.map(|cases| {
            cases
                .iter()
                .enumerate()
                .map(|(index, case)| case::derive(work, &setting, list, index, case, heaviest))
                .unzip()
        });
        let (facts, lives) = both.map_or_else(|gap| (Err(gap), Vec::new()), |(facts, lives)| (Ok(facts), lives));
        match list {
            Cases::Duty => (work.facts.duty, part_lives, heaviest_duty) = (facts, lives, heaviest),
            Cases::Limit => work.facts.limit = facts,
        }
    }
    let factors = all_loaded(&work.facts.limit, |case| case.safety_factor);
    work.facts.capacity.safety_factor = work.lowest_safety(&eq::LOWEST_SAFETY, factors);
    life::derive(work, &setting, &part_lives, heaviest_duty);
    if work.loaded.root.get("heat_treatment").is_some() {
        work.assume(
            "heat_treatment",
            "case depth and core hardness are not judged: the ratings of shaft bearings assume fully hardened bearing steel",
        );
    }
}

fn setting(work: &mut Work) -> Setting {
    let (spec, method) = (work.spec, work.profile.method);
    work.sheet.topic("Bearing");
    let mut main = support(work, &spec.bearing, false);
    work.rate(main.dynamic);
    work.facts.claims.computed_static_rating = main.static_rating;
    if let (Err(Gap::Unstated(path)), Some(claim)) = (main.static_rating, spec.claims.static_rating) {
        work.assume(
            "claims.static_rating",
            format!(
                "the static safety rests on the supplier's static rating, which cannot be recomputed without {path}"
            ),
        );
        main.static_rating = Ok(work.sheet.put(&eq::STATIC_FROM_CLAIM, claim, &[]));
    }
    (main.dynamic, work.facts.rating.static_radial) = (work.facts.rating.dynamic, main.static_rating);
    if work.bearing_type == BearingType::TaperedRoller {
        thrust_factors(work, &main);
    }
    allowed_misalignment(work);

    let layout = match (work.bearing_type, main.rows) {
        (BearingType::CylindricalRoller, _) => Layout::Cylindrical,
        _ if spec.paired_bearing.is_some() => Layout::Pair,
        (_, 1) => Layout::OneRow,
        _ if method == RatingMethod::Timken => Layout::TwoRows,
        _ => Layout::Whole,
    };
    let mut supports = vec![main];
    if let Some(paired) = &spec.paired_bearing {
        work.sheet.topic("Paired bearing");
        supports.push(support(work, paired, true));
    }
    let (names, divisor): (&[&str], f64) = match layout {
        Layout::Pair => (&["bearing", "paired_bearing"], 1.0),
        Layout::TwoRows => (&["row A", "row B"], shaft::rows_factor(2)),
        _ => (&["bearing"], 1.0),
    };
    let part = |(index, name): (usize, &&'static str)| {
        work.sheet.section(format_args!("Rating and life of {name}"), format_args!("rows.{index}"));
        let whole = supports.get(index).unwrap_or(&supports[0]).dynamic;
        Part {
            name,
            rating: whole
                .map(|whole| work.sheet.put(&eq::ROW_RATING_OF_SHAFT, Force(whole.0 / divisor), &[whole.0, divisor])),
        }
    };
    let parts = names.iter().enumerate().map(part).collect();
    Setting { layout, method, supports, parts }
}

fn support(work: &mut Work, bearing: &Bearing, is_paired: bool) -> Support {
    let own = |equation: Equation| if is_paired { equation.giving("") } else { equation };
    let sized = work.geometry(bearing, is_paired).and_then(|geometry| match geometry.element {
        Element::Roller { length } => Ok((geometry, length)),
        Element::Ball { .. } => Err(&Gap::Undefined("a shaft bearing has rollers")),
    });
    let dynamic = sized.map(|(geometry, length)| match work.profile.method {
        RatingMethod::Timken => timken_rating(work, &own(eq::TIMKEN_RATING), &geometry, length),
        _ => {
            let factor =
                work.sheet.put(&eq::RADIAL_FACTOR, shaft::radial_factor(geometry.gamma()), &[geometry.gamma()]);
            let inputs =
                [factor, geometry.i(), length.0, geometry.contact_angle.0, geometry.z(), geometry.element_diameter.0];
            work.sheet.put(&own(eq::ABMA_RATING), shaft::radial_rating(&geometry, length), &inputs)
        }
    });
    let static_rating = sized.map(|(it, length)| {
        let inputs = [it.gamma(), it.i(), it.z(), length.0, it.element_diameter.0, it.contact_angle.0];
        work.sheet.put(&own(eq::STATIC_RADIAL), shaft::static_rating(&it, length), &inputs)
    });
    let gap = if is_paired {
        &Gap::Unstated("paired_bearing.contact_angle")
    } else {
        &Gap::Unstated("bearing.contact_angle")
    };
    Support { rows: bearing.rows.unwrap_or(1), angle: work.contact_angle(bearing).ok_or(gap), dynamic, static_rating }
}

fn timken_rating(work: &mut Work, equation: &Equation, geometry: &Geometry, length: Length) -> Force {
    let factor = work.sheet.put(&eq::GEOMETRY_FACTOR, shaft::geometry_factor(geometry.gamma()), &[geometry.gamma()]);
    let inputs = [factor, length.0, geometry.contact_angle.0, geometry.z(), geometry.element_diameter.0];
    let (row, rows) =
        (work.sheet.put(&eq::ROW_C90, shaft::row_c90(geometry, length), &inputs), shaft::rows_factor(geometry.rows));
    work.sheet.put(equation, Force(shaft::basis_ratio(work.exponent()) * rows * row.0), &[rows, row.0])
}

fn thrust_factors(work: &mut Work, support: &Support) {
    let (sheet, rating) = (&mut work.sheet, &mut work.facts.rating);
    rating.k = support.angle.map(|angle| sheet.put(&eq::K, Taper::timken(angle).factor, &[angle.0]));
    rating.y = support.angle.map(|angle| sheet.put(&eq::Y, Taper::abma(angle).factor, &[angle.0]));
    let rows = if work.profile.method == RatingMethod::Timken {
        shaft::rows_factor(support.rows)
    } else {
        f64::from(support.rows).powf(7.0 / 9.0)
    };
    rating.c90_thrust = rating
        .c90
        .and_then(|c90| Ok(sheet.put(&eq::THRUST_RATING, Force(c90.0 / rows / rating.k?), &[c90.0, rows, rating.k?])));
}

fn allowed_misalignment(work: &mut Work) {
    let is_cylindrical = work.bearing_type == BearingType::CylindricalRoller;
    let series = work.spec.bearing.series;
    if is_cylindrical && series.is_none() {
        work.assume(
            "bearing",
            "bearing.series is not stated: the misalignment is held to that of the wide series, 0.0005 rad",
        );
    }
    let radians: f64 =
        if is_cylindrical && !matches!(series, Some(Series::S200 | Series::S300)) { 0.0005 } else { 0.001 };
    work.facts.geometry.allowed_misalignment =
        Ok(work.sheet.put(&eq::ALLOWED_MISALIGNMENT, Angle(radians.to_degrees()), &[radians]));
}
