//! A calculation in progress, and the steps that every bearing type starts with.

use std::sync::Arc;

use super::equations::{self as eq, ASSUMED, Equation, PROFILE, SPEC};
use super::{CaseFacts, Fact, Facts, Gap, Known, Sheet};
use crate::document::Assumption;
use crate::mechanics::{Element, Geometry, Loads, life, shaft};
use crate::spec::{Bearing, BearingType, Case, Loaded, Profile, ProfileValues, RatingBasis, Spec};
use crate::units::{Angle, Force, Hours, Measure, Moment, Share, counted};

pub(super) const UNLOADED: &Gap = &Gap::Undefined("the bearing carries no load");
pub(super) const NOTHING_MOVES: &Gap = &Gap::Undefined("no duty case moves, so there is no fatigue life to rate");

/// So many cases of a list are worked through on the sheet, and the heaviest besides.
const CASES_ON_SHEET: usize = 30;

pub(super) struct Work<'a> {
    pub loaded: &'a Loaded,
    pub spec: &'a Spec,
    pub bearing_type: BearingType,
    pub profile: &'a ProfileValues,
    pub facts: Facts,
    pub sheet: Sheet,
    pub assumptions: Vec<Assumption>,
}

/// The duty cycle or the limit cases.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Cases {
    Duty,
    Limit,
}

impl Cases {
    pub fn fact(self) -> &'static str {
        if self == Cases::Duty { "duty" } else { "limit" }
    }

    pub fn of(self, spec: &Spec) -> Known<&[Case]> {
        match self {
            Cases::Duty => spec.loads.duty_cycle.as_ref().ok_or(&Gap::Unstated("loads.duty_cycle")),
            Cases::Limit => spec.loads.limit.as_ref().ok_or(&Gap::Unstated("loads.limit")),
        }
        .map(|list| list.0.as_slice())
    }
}

/// The sizes of a case's loads. Validation has seen to it that those which matter are there.
pub(super) fn loads_of(case: &Case) -> Loads {
    let size = |force: Option<Force>| Force(force.unwrap_or_default().0.abs());
    Loads {
        radial: size(case.radial),
        axial: size(case.axial),
        moment: Moment(case.moment.unwrap_or_default().0.abs()),
    }
}

/// The values of one fact over `cases`, unless one is missing.
pub(super) fn all<C, T>(cases: &Known<Vec<C>>, fact: impl Fn(&C) -> Known<T>) -> Known<Vec<T>> {
    cases.as_ref().map_err(|gap| *gap)?.iter().map(fact).collect()
}

/// Likewise, passing over the cases that carry no load.
pub(super) fn all_loaded<C, T>(cases: &Known<Vec<C>>, fact: impl Fn(&C) -> Known<T>) -> Known<Vec<T>> {
    let values = cases
        .as_ref()
        .map_err(|gap| *gap)?
        .iter()
        .map(fact)
        .filter(|value| !matches!(value, Err(gap) if *gap == UNLOADED));
    Some(values.collect::<Known<Vec<T>>>()?).filter(|values| !values.is_empty()).ok_or(UNLOADED)
}

/// A basic life times the product of the life factors.
pub(super) fn adjusted(
    sheet: &mut Sheet,
    equation: &Equation,
    factors: Known<f64>,
    basic: Known<Hours>,
) -> Known<Hours> {
    let (basic, factors) = (basic?, factors?);
    Ok(sheet.put(equation, Hours(factors * basic.0), &[factors, basic.0]))
}

/// Unlike `f64::max`, this lets a NaN through.
pub(super) fn greatest<T: Measure>(values: &[T]) -> f64 {
    values
        .iter()
        .map(|value| value.get())
        .fold(0.0, |most, value| if value > most || value.is_nan() { value } else { most })
}

pub(super) fn least<T: Measure>(values: &[T]) -> f64 {
    values
        .iter()
        .map(|value| value.get())
        .fold(f64::INFINITY, |least, value| if value < least || value.is_nan() { value } else { least })
}

impl<'a> Work<'a> {
    pub fn new(loaded: &'a Loaded, bearing_type: BearingType, profile: &'a Profile, sheet: Sheet) -> Self {
        Work {
            loaded,
            spec: &loaded.spec,
            bearing_type,
            profile: &profile.values,
            facts: Facts::blank(),
            sheet,
            assumptions: Vec::new(),
        }
    }

    /// Notes an assumption about the spec's entry at `path`.
    pub fn assume(&mut self, path: &str, text: impl Into<String>) {
        self.assumptions.push(Assumption { text: text.into(), span: Some(self.loaded.root.place(path)) });
    }

    pub fn show<T: Measure>(&self, value: T) -> String {
        self.loaded.units.unit(T::KIND).show(value.get(), 5)
    }

    /// Records a value that the spec gives.
    pub fn given<T: Measure>(&mut self, equation: &Equation, value: Option<T>, gap: &'static Gap) -> Known<T> {
        Ok(self.sheet.put(equation, value.ok_or(gap)?, &[]))
    }

    /// Records the spec's value or else the profile's.
    pub fn chosen<T: Measure>(&mut self, equation: &Equation, stated: Option<T>, standard: T) -> T {
        self.sheet.put(&equation.from(if stated.is_some() { SPEC } else { PROFILE }), stated.unwrap_or(standard), &[])
    }

    pub fn requirements(&mut self) {
        self.sheet.topic("Requirements");
        let (stated, profile) = (&self.spec.requirements, self.profile);
        let life = stated.life.or(profile.life).ok_or(&Gap::Unstated("requirements.life"));
        self.facts.required.life =
            life.map(|life| self.requirement(&eq::REQUIRED_LIFE, "requirements.life", stated.life, life));
        self.facts.required.reliability =
            Ok(self.requirement(&eq::RELIABILITY, "requirements.reliability", stated.reliability, profile.reliability));
        let (path, standard) = ("requirements.static_safety_factor", profile.static_safety_factor);
        self.facts.required.safety_factor =
            Ok(self.requirement(&eq::REQUIRED_SAFETY, path, stated.static_safety_factor, standard));
    }

    fn requirement<T: Measure>(&mut self, equation: &Equation, path: &str, stated: Option<T>, standard: T) -> T {
        if stated.is_none() {
            self.assume(path, format!("{path} is not stated: the profile's {} is used", self.show(standard)));
        }
        self.chosen(equation, stated, standard)
    }

    /// The geometry of `bearing`, and the facts about it unless it is the paired one.
    pub fn geometry(&mut self, bearing: &Bearing, is_paired: bool) -> Known<Geometry> {
        macro_rules! given {
            ($equation:expr, $value:expr, $key:literal) => {{
                let gap = if is_paired {
                    &Gap::Unstated(concat!("paired_bearing.", $key))
                } else {
                    &Gap::Unstated(concat!("bearing.", $key))
                };
                self.given(&$equation, $value, gap)
            }};
        }
        let own = |equation: Equation| if is_paired { equation.giving("") } else { equation };
        let pitch_diameter = given!(eq::PITCH_DIAMETER, bearing.pitch_diameter, "pitch_diameter");
        let element_diameter = given!(eq::ELEMENT_DIAMETER, bearing.element_diameter, "element_diameter");
        let elements = given!(eq::ELEMENTS, bearing.elements_per_row.map(f64::from), "elements_per_row");
        let contact_angle = given!(eq::CONTACT_ANGLE, self.contact_angle(bearing), "contact_angle");
        let rows = bearing.rows.unwrap_or(1);
        self.sheet.put(&own(eq::ROWS).from(if bearing.rows.is_some() { SPEC } else { ASSUMED }), f64::from(rows), &[]);
        if !is_paired {
            self.facts.geometry.rows = Ok(f64::from(rows));
            if bearing.rows.is_none() {
                self.assume("bearing", "bearing.rows is not stated: one row is assumed");
            }
        }
        let element = match self.bearing_type {
            BearingType::FourPointBall => self.ball(bearing),
            _ => given!(eq::ROLLER_LENGTH, bearing.roller_length, "roller_length")
                .map(|length| Element::Roller { length }),
        };
        let (element_diameter, elements, pitch_diameter) = (element_diameter?, elements?, pitch_diameter?);
        let count = elements * if self.bearing_type == BearingType::CrossRoller { 2.0 } else { 1.0 };
        let fill = Share(Geometry::fill(count, element_diameter, pitch_diameter));
        self.sheet.put(&own(eq::FILL), fill, &[count, element_diameter.0, pitch_diameter.0]);
        if !is_paired {
            self.facts.geometry.fill = Ok(fill);
        } else if fill.0 > 1.0 {
            return Err(&Gap::Undefined("the rollers of `paired_bearing` do not fit on its pitch circle"));
        }
        if element_diameter >= pitch_diameter {
            return Err(&Gap::Undefined("the elements are as large as the pitch circle"));
        }
        let geometry = Geometry {
            element: element?,
            pitch_diameter,
            element_diameter,
            elements: elements as u32,
            rows,
            contact_angle: contact_angle?,
        };
        self.sheet.put(
            &own(eq::GAMMA),
            geometry.gamma(),
            &[element_diameter.0, geometry.contact_angle.0, pitch_diameter.0],
        );
        if !is_paired {
            self.facts.geometry.ratio = Ok(geometry.gamma());
        }
        Ok(geometry)
    }

    pub fn contact_angle(&self, bearing: &Bearing) -> Option<Angle> {
        bearing.contact_angle.or((self.bearing_type == BearingType::CylindricalRoller).then_some(Angle(0.0)))
    }

    fn ball(&mut self, bearing: &Bearing) -> Known<Element> {
        let (inner, outer) = (bearing.inner_groove_conformity, bearing.outer_groove_conformity);
        let (inner_conformity, outer_conformity) = match (bearing.groove_conformity, inner, outer) {
            (Some(both), _, _) => Ok((both, both)),
            (None, Some(inner), Some(outer)) => Ok((inner, outer)),
            (None, Some(_), None) => Err(&Gap::Unstated("bearing.outer_groove_conformity")),
            (None, None, Some(_)) => Err(&Gap::Unstated("bearing.inner_groove_conformity")),
            (None, None, None) => Err(&Gap::Unstated("bearing.groove_conformity")),
        }?;
        let looser = self.sheet.put(&eq::CONFORMITY, inner_conformity.max(outer_conformity), &[]);
        if inner_conformity != outer_conformity {
            self.assume(
                "bearing.inner_groove_conformity",
                format!("ratings and contact stresses use the looser groove, {looser}, for both rings"),
            );
        }
        self.facts.geometry.conformity = Ok(looser);
        Ok(Element::Ball { inner_conformity, outer_conformity })
    }

    pub fn exponent(&self) -> f64 {
        if self.bearing_type == BearingType::FourPointBall { life::BALL_EXPONENT } else { life::ROLLER_EXPONENT }
    }

    /// Millions of revolutions at which the supplier's rating is quoted.
    pub fn claimed_basis(&self) -> f64 {
        if self.spec.claims.rating_basis == Some(RatingBasis::C90) { 90.0 } else { 1.0 }
    }

    /// Settles the dynamic rating. A claim stands in only where the geometry gives none.
    pub fn rate(&mut self, computed: Known<Force>) {
        let (exponent, basis) = (self.exponent(), self.claimed_basis());
        self.facts.life.exponent = Ok(self.sheet.put(&eq::EXPONENT, exponent, &[]));
        let claim =
            self.given(&eq::CLAIMED_RATING, self.spec.claims.dynamic_rating, &Gap::Unstated("claims.dynamic_rating"));
        let claim = claim.map(|claim| {
            self.sheet.put(&eq::CLAIM_AS_C1, Force(claim.0 * basis.powf(1.0 / exponent)), &[claim.0, basis, exponent])
        });
        if claim.is_ok() && self.spec.claims.rating_basis.is_none() {
            self.assume(
                "claims.dynamic_rating",
                "claims.rating_basis is not stated: the rating is taken as one for a million revolutions, C1",
            );
        }
        self.facts.claims.dynamic_rating = claim;
        self.facts.claims.computed_rating = computed.map(|rating| Force(rating.0 / basis.powf(1.0 / exponent)));
        self.facts.rating.dynamic = match (computed, claim) {
            (Err(Gap::Unstated(path)), Ok(claim)) => {
                self.assume(
                    "claims.dynamic_rating",
                    format!(
                        "the life rests on the supplier's dynamic rating, which cannot be recomputed without {path}"
                    ),
                );
                Ok(self.sheet.put(&eq::RATING_FROM_CLAIM, claim, &[claim.0]))
            }
            _ => computed,
        };
        let c90 = |rating: Force| {
            self.sheet.put(&eq::C90, Force(rating.0 / shaft::basis_ratio(exponent)), &[rating.0, exponent])
        };
        self.facts.rating.c90 = self.facts.rating.dynamic.map(c90);
    }

    pub fn reliability_factor(&mut self) -> Known<f64> {
        let (reliability, floor) = (self.facts.required.reliability?, self.profile.reliability_floor);
        Ok(self.sheet.put(
            &eq::RELIABILITY_FACTOR,
            life::reliability_factor(reliability, floor),
            &[floor, reliability.0],
        ))
    }

    /// The index of the case that `weigh` finds heaviest, which is always on the sheet.
    pub fn heaviest(&mut self, cases: &[Case], weigh: impl Fn(Loads) -> f64) -> usize {
        let weights = cases.iter().map(|case| weigh(loads_of(case))).enumerate();
        let heaviest = weights.max_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |(index, _)| index);
        self.sheet.omitted_cases +=
            cases.len().saturating_sub(CASES_ON_SHEET + usize::from(heaviest >= CASES_ON_SHEET));
        heaviest
    }

    /// Turns the sheet to one case, in the group of facts that `group` starts the path of.
    pub fn turn_to(&mut self, list: Cases, group: &str, index: usize, name: &str, heaviest: usize) {
        if index >= CASES_ON_SHEET && index != heaviest {
            return self.sheet.pause();
        }
        let (kind, part) = (
            if list == Cases::Duty { "Duty" } else { "Limit" },
            if group.is_empty() { "" } else { ", load distribution" },
        );
        self.sheet.section(
            format_args!("{kind} case {}: {name}{part}", index + 1),
            format_args!("{group}{}.{index}", list.fact()),
        );
    }

    /// The facts that a case states, with the sheet turned to it.
    pub fn begin_case(&mut self, list: Cases, index: usize, case: &Case, heaviest: usize) -> CaseFacts {
        let name: Arc<str> = case.name.clone().unwrap_or_else(|| format!("{} case {}", list.fact(), index + 1).into());
        self.turn_to(list, "", index, &name, heaviest);
        let mut facts = CaseFacts { name: Ok(name), ..CaseFacts::blank() };
        if let (Cases::Duty, Some(time), Some(speed)) = (list, case.time, case.speed) {
            let sweep = case.oscillation_angle.filter(|_| speed.oscillating);
            let is_moving = time.0 > 0.0 && speed.per_minute > 0.0 && sweep.is_none_or(|sweep| sweep.0 > 0.0);
            (facts.time, facts.speed) =
                (Ok(self.sheet.put(&eq::TIME, time, &[])), Ok(self.sheet.put(&eq::SPEED, speed, &[])));
            (facts.moving, facts.oscillating) = (Ok(is_moving), Ok(is_moving && speed.oscillating));
            facts.oscillation_angle = self.given(&eq::SWEEP, sweep, &Gap::Undefined("the case does not oscillate"));
        }
        let loads = loads_of(case);
        facts.loaded = Ok(!loads.is_zero() || case.paired_radial.is_some_and(|radial| radial.0 != 0.0));
        facts.radial = Ok(self.sheet.put(&eq::RADIAL, loads.radial, &[]));
        facts.axial = self.given(
            &eq::AXIAL,
            case.axial.map(|_| loads.axial),
            &Gap::Undefined("a load case does not state `axial`"),
        );
        if self.bearing_type.is_slewing() {
            facts.moment = Ok(self.sheet.put(&eq::MOMENT, loads.moment, &[]));
        }
        facts
    }

    /// Notes the cases whose motion contradicts itself.
    pub fn note_standstill(&mut self) {
        let is_idle = |case: &&Case| {
            case.speed.is_some_and(|speed| speed.oscillating && speed.per_minute > 0.0)
                && case.oscillation_angle == Some(Angle(0.0))
        };
        let idle = Cases::Duty.of(self.spec).unwrap_or_default().iter().filter(is_idle).count();
        if idle > 0 {
            self.assume(
                "loads.duty_cycle",
                format!(
                    "an oscillation angle of zero is taken as standstill, whatever the speed, in {}",
                    counted(idle, "case")
                ),
            );
        }
    }

    /// The duty cycle's life without factors, from each case's `life`; and each case's share of the damage.
    pub fn prorate(&mut self, heaviest: usize) -> Known<Hours> {
        let duty = self.facts.duty.as_ref().map_err(|gap| *gap)?;
        let terms = moving_lives(duty.iter().map(|case| (case, case.life)))?;
        let total = life::prorated(terms.iter().copied());
        self.sheet.topic("Life");
        self.sheet.put_over(&eq::PRORATED_BASIC, total, &[], terms.iter().map(|(time, life)| [time.0, life.0]));
        let mut duty = std::mem::replace(&mut self.facts.duty, Fact::blank())?;
        for (index, case) in duty.iter_mut().enumerate() {
            if let (Ok(name), Ok(time), Ok(life)) = (&case.name, case.time, case.life) {
                self.turn_to(Cases::Duty, "", index, name, heaviest);
                case.damage =
                    Ok(self.sheet.put(&eq::DAMAGE, Share(time.0 / life.0 * total.0), &[time.0, life.0, total.0]));
            }
        }
        self.facts.duty = Ok(duty);
        self.sheet.topic("Life");
        Ok(total)
    }

    /// The lowest of the limit cases' safety factors.
    pub fn lowest_safety(&mut self, equation: &Equation, factors: Known<Vec<f64>>) -> Known<f64> {
        let factors = factors?;
        self.sheet.topic("Static safety");
        Ok(self.sheet.put_over(equation, least(&factors), &[], factors.iter().map(|factor| [*factor])))
    }

    /// What a buyer could ask for in place of the ratings that this bearing has.
    pub fn required_ratings(&mut self) {
        let Facts { rating, required, life, capacity, .. } = &mut self.facts;
        if let (Ok(dynamic), Ok(required), Ok(reached), Ok(exponent)) =
            (rating.dynamic, required.life, life.adjusted, life.exponent)
        {
            self.sheet.topic("Life");
            let force = Force(dynamic.0 * (required.0 / reached.0).powf(1.0 / exponent));
            rating.required_dynamic =
                Ok(self.sheet.put(&eq::REQUIRED_DYNAMIC, force, &[dynamic.0, required.0, reached.0, exponent]));
        }
        if let (Ok(rated), Ok(required), Ok(reached)) =
            (rating.static_axial.or(rating.static_radial), required.safety_factor, capacity.safety_factor)
        {
            self.sheet.topic("Static safety");
            rating.required_static = Ok(self.sheet.put(
                &eq::REQUIRED_STATIC,
                Force(rated.0 * required / reached),
                &[rated.0, required, reached],
            ));
        }
    }
}

/// The time share and life of each case that does damage.
pub(super) fn moving_lives<'a>(
    cases: impl Iterator<Item = (&'a CaseFacts, Known<Hours>)>,
) -> Known<Vec<(Share, Hours)>> {
    let mut moving = cases.filter(|(case, _)| case.moving == Ok(true)).peekable();
    moving.peek().ok_or(NOTHING_MOVES)?;
    let damaging = moving.filter(|(_, life)| *life != Err(UNLOADED)).map(|(case, life)| Ok((case.time?, life?)));
    Some(damaging.collect::<Known<Vec<_>>>()?)
        .filter(|terms| !terms.is_empty())
        .ok_or(&Gap::Undefined("no moving duty case carries a load"))
}
