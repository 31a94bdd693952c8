//! The lists of load cases, and what each case states.

use smol_str::SmolStr;

use super::{CaseFacts, Fact, Gap, Known, Sheet, SolvedCase, equations as eq};
use crate::mechanics::Loads;
use crate::spec::{Case, Spec};
use crate::units::{Angle, Force, Moment, counted};

/// So many cases of a list are worked through on the sheet, and the heaviest besides.
const CASES_ON_SHEET: usize = 30;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum CaseKind {
    Duty,
    Limit,
}

/// The duty cycle or the limit cases.
#[derive(Clone, Copy)]
pub(super) struct Cases<'a> {
    kind: CaseKind,
    cases: Known<&'a [Case]>,
    heaviest: usize,
}

/// A list of cases with their facts, and with those of their solved loads.
#[derive(Clone, Copy)]
pub(super) struct Listed<'a> {
    pub cases: &'a Cases<'a>,
    pub facts: &'a Known<Vec<CaseFacts>>,
    pub solved: &'a Known<Vec<SolvedCase>>,
}

/// A case's place in its list, and so on the sheet.
#[derive(Clone)]
pub(super) struct Place {
    kind: CaseKind,
    index: usize,
    pub name: SmolStr,
    is_on_sheet: bool,
}

impl CaseKind {
    fn fact(self) -> &'static str {
        if self == CaseKind::Duty { "duty" } else { "limit" }
    }
}

impl<'a> Cases<'a> {
    /// `weigh` finds the heaviest case, which is always on the sheet.
    pub fn of(sheet: &mut Sheet, spec: &'a Spec, kind: CaseKind, weigh: impl Fn(Loads) -> f64) -> Self {
        let list = match kind {
            CaseKind::Duty => spec.loads.duty_cycle.as_ref().ok_or(&Gap::Unstated("loads.duty_cycle")),
            CaseKind::Limit => spec.loads.limit.as_ref().ok_or(&Gap::Unstated("loads.limit")),
        };
        let cases = list.map(|list| list.0.as_slice());
        let weights = cases.unwrap_or_default().iter().map(|case| weigh(loads_of(case))).enumerate();
        let heaviest = weights.max_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |(index, _)| index);
        let on_sheet = CASES_ON_SHEET + usize::from(heaviest >= CASES_ON_SHEET);
        sheet.omitted_cases += cases.unwrap_or_default().len().saturating_sub(on_sheet);
        Cases { kind, cases, heaviest }
    }

    pub fn place(&self, index: usize, name: SmolStr) -> Place {
        Place { kind: self.kind, index, name, is_on_sheet: index < CASES_ON_SHEET || index == self.heaviest }
    }

    /// The two results of `calculate` for each case, as two lists.
    pub fn each<A, B>(&self, mut calculate: impl FnMut(&Place, &'a Case) -> (A, B)) -> (Known<Vec<A>>, Known<Vec<B>>) {
        let cases = match self.cases {
            Ok(cases) => cases,
            Err(gap) => return (Err(gap), Err(gap)),
        };
        let (mut first, mut second) = (Vec::with_capacity(cases.len()), Vec::with_capacity(cases.len()));
        for (index, case) in cases.iter().enumerate() {
            let name = case.name.clone().unwrap_or_else(|| format!("{} case {}", self.kind.fact(), index + 1).into());
            let (a, b) = calculate(&self.place(index, name), case);
            first.push(a);
            second.push(b);
        }
        (Ok(first), Ok(second))
    }

    /// Notes the cases whose motion contradicts itself.
    pub fn note_standstill(&self, sheet: &mut Sheet) {
        let is_idle = |case: &&Case| {
            case.speed.is_some_and(|speed| speed.oscillating && speed.per_minute > 0.0)
                && case.oscillation_angle == Some(Angle(0.0))
        };
        let idle = self.cases.unwrap_or_default().iter().filter(is_idle).count();
        if idle > 0 {
            let cases = counted(idle, "case");
            let text = format!("an oscillation angle of zero is taken as standstill, whatever the speed, in {cases}");
            sheet.assume("loads.duty_cycle", text);
        }
    }
}

impl Place {
    pub fn is_duty(&self) -> bool {
        self.kind == CaseKind::Duty
    }

    /// Turns the sheet to this case.
    pub fn open(&self, sheet: &mut Sheet) {
        self.open_part(sheet, "", "");
    }

    /// Turns it to one part of this case, whose facts are in the `group` that starts their path.
    pub fn open_part(&self, sheet: &mut Sheet, part: &str, group: &str) {
        self.open_at(sheet, part, group, "");
    }

    /// Likewise, where their path goes on with `below` after the case.
    #[inline]
    pub fn open_at(&self, sheet: &mut Sheet, part: &str, group: &str, below: &str) {
        if !self.is_on_sheet || !sheet.is_kept() {
            return sheet.pause();
        }
        let kind = if self.kind == CaseKind::Duty { "Duty" } else { "Limit" };
        let separator = if part.is_empty() { "" } else { ", " };
        sheet.section(
            format_args!("{kind} case {}: {}{separator}{part}", self.index + 1, self.name),
            format_args!("{group}{}.{}{below}", self.kind.fact(), self.index),
        );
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

/// The motion and the forces that a case states, with the sheet turned to it.
pub(super) fn stated_facts(sheet: &mut Sheet, place: &Place, case: &Case) -> CaseFacts {
    place.open(sheet);
    let mut facts = CaseFacts { name: Ok(place.name.clone()), ..CaseFacts::blank() };
    if let (CaseKind::Duty, Some(time), Some(speed)) = (place.kind, case.time, case.speed) {
        let sweep = case.oscillation_angle.filter(|_| speed.oscillating);
        let is_moving = time.0 > 0.0 && speed.per_minute > 0.0 && sweep.is_none_or(|sweep| sweep.0 > 0.0);
        facts.time = Ok(sheet.put(&eq::TIME, time, &[]));
        facts.speed = Ok(sheet.put(&eq::SPEED, speed, &[]));
        facts.moving = Ok(is_moving);
        facts.oscillating = Ok(is_moving && speed.oscillating);
        facts.oscillation_angle = sheet.given(&eq::SWEEP, sweep, &Gap::Undefined("the case does not oscillate"));
    }
    let loads = loads_of(case);
    facts.loaded = Ok(!loads.is_zero() || case.paired_radial.is_some_and(|radial| radial.0 != 0.0));
    facts.radial = Ok(sheet.put(&eq::RADIAL, loads.radial, &[]));
    let axial = case.axial.map(|_| loads.axial);
    facts.axial = sheet.given(&eq::AXIAL, axial, &Gap::Undefined("a load case does not state `axial`"));
    facts
}

impl CaseFacts {
    pub(super) fn loads(&self) -> Known<Loads> {
        Ok(Loads { radial: self.radial?, axial: self.axial?, moment: self.moment? })
    }
}
