//! The life and the static safety that follow from the maker's own ratings and load curves.

use crate::facts::cases::Listed;
use crate::facts::duty_life::moving_lives;
use crate::facts::equations::{self as eq, Equation};
use crate::facts::inputs::Inputs;
use crate::facts::over_cases::{UNLOADED, all_loaded, known, least};
use crate::facts::rating::DynamicRating;
use crate::facts::{CaseFacts, Fact, Gap, GeometryFacts, Known, Life, Rated, RatedCase, Sheet};
use crate::mechanics::oscillation::{Regime, critical_angle};
use crate::mechanics::rated::{LimitingCurve, Point, static_load};
use crate::mechanics::{Element, Geometry, Loads, life, statics};
use crate::spec::{BearingType, LoadCurve, Spec};
use crate::units::{Angle, Force, Hours, Length, Moment};

const USUAL_ANGLE: Angle = Angle(45.0);
const PART: &str = "the maker's own limits";

/// A bearing as far as its data sheet tells.
pub(in crate::facts) struct DataSheet<'a> {
    inputs: Inputs<'a>,
    geometry: &'a GeometryFacts,
    has_three_rows: bool,
    contact_angle: Angle,
}

pub(in crate::facts) fn limiting_curve(stated: &LoadCurve) -> LimitingCurve {
    LimitingCurve::new(stated.0.iter().map(|point| Point { axial: point.axial, moment: point.moment }).collect())
}

impl<'a> DataSheet<'a> {
    pub fn new(inputs: Inputs<'a>, geometry: &'a GeometryFacts) -> Self {
        let bearing = &inputs.spec.bearing;
        let has_three_rows = bearing.r#type == Some(BearingType::ThreeRowRoller);
        DataSheet { inputs, geometry, has_three_rows, contact_angle: bearing.contact_angle.unwrap_or(USUAL_ANGLE) }
    }

    /// Blank in all that the maker does not state.
    pub fn rated(
        &self,
        sheet: &mut Sheet,
        rating: DynamicRating,
        factors: &Life,
        limit: Listed,
        duty: Listed,
    ) -> Rated {
        if !self.inputs.is_whole() {
            return Fact::blank();
        }
        let life = rating.claimed.and_then(|claim| self.life(sheet, claim, rating.exponent, factors, duty));
        let Spec { claims, bearing, .. } = self.inputs.spec;
        let has_rating =
            claims.static_rating.is_some() || claims.radial_static_rating.is_some() || claims.moment_rating.is_some();
        let has_curve = claims.load_curve.is_some() || claims.bolt_curve.is_some();
        if !has_rating && !has_curve {
            return Rated { life, ..Fact::blank() };
        }
        if bearing.contact_angle.is_none() && !self.has_three_rows && (has_curve || claims.static_rating.is_some()) {
            let text =
                "bearing.contact_angle is not stated: against the maker's limits the radial load counts as at 45 deg";
            sheet.assume("bearing", text);
        }
        let Listed { cases, facts, .. } = limit;
        let each = |(index, case): (usize, &CaseFacts)| {
            cases.place(index, case.name.clone()?).open_part(sheet, PART, "rated.");
            Ok(RatedCase { name: case.name.clone(), ..self.limit_case(sheet, case.loads()?) })
        };
        let limit: Known<Vec<RatedCase>> = known(facts).and_then(|facts| facts.iter().enumerate().map(each).collect());
        sheet.topic("The maker's own limits");
        let against_ratings = known(&limit).map(|cases| {
            let factors = cases.iter().flat_map(|case| [case.axial_factor, case.radial_factor, case.moment_factor]);
            factors.filter(|factor| !matches!(factor, Err(Gap::Unstated(key)) if key.starts_with("claims."))).collect()
        });
        let on_curve = |factor: fn(&RatedCase) -> Known<f64>| known(&limit).map(|all| all.iter().map(factor).collect());
        Rated {
            life,
            safety_factor: lowest(sheet, &eq::RATED_SAFETY, against_ratings),
            curve_factor: lowest(sheet, &eq::LOWEST_CURVE_FACTOR, on_curve(|case| case.curve_factor)),
            bolt_curve_factor: lowest(sheet, &eq::LOWEST_BOLT_CURVE_FACTOR, on_curve(|case| case.bolt_curve_factor)),
            limit,
        }
    }

    fn limit_case(&self, sheet: &mut Sheet, loads: Loads) -> RatedCase {
        let claims = &self.inputs.spec.claims;
        let axial_rating = claims.static_rating.ok_or(&Gap::Unstated("claims.static_rating"));
        let radial_rating = claims.radial_static_rating.ok_or(&Gap::Unstated("claims.radial_static_rating"));
        let moment_rating = claims.moment_rating.ok_or(&Gap::Unstated("claims.moment_rating"));
        let curve = claims.load_curve.as_ref().ok_or(&Gap::Unstated("claims.load_curve"));
        let bolt_curve = claims.bolt_curve.as_ref().ok_or(&Gap::Unstated("claims.bolt_curve"));

        let equivalent_load = axial_rating.and_then(|_| self.static_load(sheet, loads));
        let axial_factor = axial_rating.and_then(|it| safety(sheet, &eq::RATED_AXIAL, it.0, equivalent_load?.0));
        let radial_factor = radial_rating.and_then(|it| safety(sheet, &eq::RATED_RADIAL, it.0, loads.radial.0));
        let moment_factor = moment_rating.and_then(|it| safety(sheet, &eq::RATED_MOMENT, it.0, loads.moment.0));
        let point = curve.or(bolt_curve).and_then(|_| self.point_on_curve(sheet, loads));
        RatedCase {
            name: Fact::blank(),
            equivalent_load,
            axial_factor,
            radial_factor,
            moment_factor,
            curve_axial: point.map(|point| point.axial),
            curve_moment: point.map(|point| point.moment),
            curve_factor: curve.and_then(|curve| growth(sheet, &eq::CURVE_FACTOR, curve, point?)),
            bolt_curve_factor: bolt_curve.and_then(|curve| growth(sheet, &eq::BOLT_CURVE_FACTOR, curve, point?)),
        }
    }

    /// Three rows have one of their own for the radial load.
    fn on_raceways(&self, loads: Loads) -> Loads {
        if self.has_three_rows { Loads { radial: Force(0.0), ..loads } } else { loads }
    }

    fn static_load(&self, sheet: &mut Sheet, loads: Loads) -> Known<Force> {
        let (loads, diameter, angle) = (self.on_raceways(loads), self.geometry.pitch_diameter?, self.contact_angle);
        let rows = self.inputs.spec.bearing.rows.unwrap_or(1);
        let share = statics::row_share(rows);
        let load = static_load(loads, diameter, angle, f64::from(rows) * share);
        let Loads { radial, axial, moment } = loads;
        Ok(if self.has_three_rows {
            sheet.put(&eq::RATED_ROWS_LOAD, load, &[axial.0, moment.0, diameter.0])
        } else {
            let inputs = [f64::from(rows), share, radial.0, angle.0, axial.0, moment.0, diameter.0];
            sheet.put(&eq::RATED_STATIC_LOAD, load, &inputs)
        })
    }

    /// A curve has no axis for the radial load, so the other two grow by what that adds to P0.
    fn point_on_curve(&self, sheet: &mut Sheet, loads: Loads) -> Known<Point> {
        let (loads, diameter, angle) = (self.on_raceways(loads), self.geometry.pitch_diameter?, self.contact_angle);
        let Loads { radial, axial, moment } = loads;
        let whole = static_load(loads, diameter, angle, 1.0);
        let without_radial = static_load(Loads { radial: Force(0.0), ..loads }, diameter, angle, 1.0);
        if without_radial.0 == 0.0 {
            let axial = sheet.put(&eq::RADIAL_AS_AXIAL, whole, &[radial.0, angle.0]);
            return Ok(Point { axial, moment: sheet.put(&eq::CURVE_MOMENT, moment, &[1.0, 0.0]) });
        }
        let inputs = [radial.0, angle.0, axial.0, moment.0, diameter.0];
        let allowance = sheet.put(&eq::RADIAL_ALLOWANCE, whole.0 / without_radial.0, &inputs);
        Ok(Point {
            axial: sheet.put(&eq::CURVE_AXIAL, Force(allowance * axial.0), &[allowance, axial.0]),
            moment: sheet.put(&eq::CURVE_MOMENT, Moment(allowance * moment.0), &[allowance, moment.0]),
        })
    }

    fn life(&self, sheet: &mut Sheet, rating: Force, exponent: f64, factors: &Life, duty: Listed) -> Known<Hours> {
        let (cases, facts) = (duty.cases, known(duty.facts)?);
        let diameter = self.geometry.pitch_diameter?;
        let elements = self.elements();
        if elements.is_none() && facts.iter().any(|case| case.oscillating == Ok(true)) {
            let text = "without the elements' number and size, the life from the maker's rating takes every \
                        oscillation as above the critical angle";
            sheet.assume("claims.dynamic_rating", text);
        }
        let mut lives = Vec::new();
        for (index, case) in facts.iter().enumerate().filter(|(_, case)| case.moving == Ok(true)) {
            cases.place(index, case.name.clone()?).open_part(sheet, PART, "rated.");
            let load = self.dynamic_load(sheet, case.loads()?, diameter);
            let gain = self.oscillation_factor(sheet, case.oscillation_angle.ok(), elements.as_ref());
            let speed = case.speed?.per_minute;
            let hours = life::hours(life::millions(Force(rating.0 * gain), load, exponent), speed);
            let hours = sheet.put(&eq::CASE_LIFE.giving(""), hours, &[rating.0, gain, load.0, exponent, speed]);
            lives.push((case, if load.0 == 0.0 { Err(UNLOADED) } else { Ok(hours) }));
        }
        let terms = moving_lives(lives.into_iter())?;
        let each = [
            factors.reliability_factor?,
            factors.lubrication_factor?,
            factors.structure_factor?,
            // It is at most 1, so leaving it out fails no offer wrongly. Nothing passes while it is unknown.
            factors.core_fatigue_factor.unwrap_or(1.0),
            if self.inputs.experience.is_some() { factors.experience_factor? } else { 1.0 },
        ];
        let hours = Hours(each.iter().product::<f64>() * life::prorated(terms.iter().copied()).0);
        sheet.topic("The maker's own limits");
        Ok(sheet.put_over(&eq::RATED_LIFE, hours, &each, terms.iter().map(|(time, life)| [time.0, life.0])))
    }

    fn dynamic_load(&self, sheet: &mut Sheet, loads: Loads, diameter: Length) -> Force {
        let factor = self.inputs.spec.method.moment_factor.unwrap_or(self.inputs.profile.moment_factor);
        let inputs = [loads.radial.0, loads.axial.0, factor, loads.moment.0, diameter.0];
        sheet.put(&eq::EQUIVALENT_LOAD.giving(""), life::equivalent_load(loads, diameter, factor), &inputs)
    }

    /// As much of the geometry as the critical angle needs, if that is stated.
    fn elements(&self) -> Option<Geometry> {
        let bearing = &self.inputs.spec.bearing;
        let elements = bearing.elements_per_row.or(bearing.main_row.as_ref().and_then(|row| row.elements_per_row))?;
        let element_diameter = self.geometry.element_diameter.ok()?;
        Some(Geometry {
            element: Element::Roller { length: element_diameter },
            pitch_diameter: self.geometry.pitch_diameter.ok()?,
            element_diameter,
            elements,
            rows: 1,
            contact_angle: if self.has_three_rows { Angle(90.0) } else { self.contact_angle },
        })
    }

    fn oscillation_factor(&self, sheet: &mut Sheet, sweep: Option<Angle>, elements: Option<&Geometry>) -> f64 {
        let Some(sweep) = sweep else { return 1.0 };
        let is_ball = self.inputs.spec.bearing.r#type == Some(BearingType::FourPointBall);
        let regime = Regime::oscillating(is_ball, elements.is_some_and(|elements| sweep < critical_angle(elements)));
        let count = elements.map_or(1.0, Geometry::z);
        sheet.put(&eq::OSCILLATION_FACTOR, regime.factor(sweep, count), &[sweep.0, regime.e, count, regime.s])
    }
}

fn safety(sheet: &mut Sheet, equation: &Equation, rating: f64, load: f64) -> Known<f64> {
    if load == 0.0 { Err(UNLOADED) } else { Ok(sheet.put(equation, rating / load, &[rating, load])) }
}

/// The factor by which `load` may grow before it meets `curve`.
fn growth(sheet: &mut Sheet, equation: &Equation, curve: &LoadCurve, load: Point) -> Known<f64> {
    let crossing = limiting_curve(curve).crossing(load).ok_or(UNLOADED)?;
    let (from, to) = (crossing.from, crossing.to);
    let inputs = [from.axial.0, to.moment.0, from.moment.0, to.axial.0, load.axial.0, load.moment.0];
    Ok(sheet.put(equation, crossing.factor, &inputs))
}

/// Of the `factors` that have a load.
fn lowest(sheet: &mut Sheet, equation: &Equation, factors: Known<Vec<Known<f64>>>) -> Known<f64> {
    let factors = all_loaded(&factors, |factor| *factor)?;
    Ok(sheet.put_over(equation, least(&factors), &[], factors.iter().map(|factor| [*factor])))
}
