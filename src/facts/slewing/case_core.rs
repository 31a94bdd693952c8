//! Case depth against core hardness.

use super::{Model, Setting};
use crate::facts::equations::{self as eq, Equation};
use crate::facts::work::{Work, all, greatest};
use crate::facts::{CaseFacts, Gap, Known};
use crate::mechanics::hertz::{Footprint, Shape};
use crate::mechanics::subsurface::{self, CORE_START, PointTerms, REFERENCE_HARDNESS};
use crate::units::{Brinell, Force, Length, Stress};

/// The greatest shear in the core under one contact.
pub(super) fn shear(work: &mut Work, model: &Model, footprint: Footprint, case_depth: Length) -> Stress {
    let (sheet, shear) = (&mut work.sheet, model.shear.core_shear(footprint, case_depth));
    if !sheet.is_recording() || footprint.stress.0 == 0.0 {
        return shear;
    }
    let start = sheet.put(
        &eq::CORE_DEPTH,
        CORE_START * case_depth.0 / footprint.semi_minor.0,
        &[case_depth.0, footprint.semi_minor.0],
    );
    let u = model.shear.worst_depth(start);
    if u > start {
        sheet.put(&eq::PEAK_DEPTH, u, &[]);
    }
    let (at, poisson) = (model.shear.stresses(u), model.contact.steel.poisson_ratio);
    if let Shape::Point(ellipse) = model.contact.shape {
        let (PointTerms { n, integrals, .. }, ratio) = (PointTerms::new(u, ellipse.ratio), ellipse.ratio);
        sheet.put(&eq::POINT_N, n, &[u, ratio]);
        let (first, second) =
            (sheet.put(&eq::POINT_F, integrals.first, &[]), sheet.put(&eq::POINT_E, integrals.second, &[]));
        sheet.put(&eq::POINT_X, at.x, &[ratio, n, u, first, second, poisson]);
        sheet.put(&eq::POINT_Y, at.y, &[ratio, n, u, second, first, poisson]);
        sheet.put(&eq::POINT_Z, at.z, &[ratio, n]);
    } else {
        sheet.put(&eq::LINE_Z, at.z, &[u]);
        sheet.put(&eq::LINE_Y, at.y, &[at.z, u]);
        sheet.put(&eq::LINE_X, at.x, &[poisson, at.y, at.z]);
    }
    sheet.put(&eq::CORE_SHEAR, shear, &[footprint.stress.0, at.x, at.y, at.z])
}

/// One of the two tests: yield under the limit cases, or fatigue under the duty cases.
struct Test {
    stated: Option<Stress>,
    at_reference: Stress,
    allowable: Known<Stress>,
    element_load: Known<Force>,
    shear: Known<Stress>,
}

impl Test {
    fn new(
        work: &mut Work,
        equations: [&Equation; 2],
        stated: Option<Stress>,
        at_reference: Stress,
        hardness: Known<Brinell>,
        is_yield: bool,
    ) -> Test {
        let cases: &Known<Vec<CaseFacts>> = if is_yield { &work.facts.limit } else { &work.facts.duty };
        let scaled = |hardness: Brinell| subsurface::allowable(at_reference, hardness);
        Test {
            stated,
            at_reference,
            element_load: all(cases, |case| case.element_load).map(|loads| Force(greatest(&loads))),
            shear: all(cases, |case| case.core_shear).map(|shears| Stress(greatest(&shears))),
            allowable: match stated {
                Some(stated) => Ok(work.sheet.put(equations[0], stated, &[])),
                None => hardness
                    .map(|hardness| work.sheet.put(equations[1], scaled(hardness), &[at_reference.0, hardness.0])),
            },
        }
    }
}

pub(super) fn derive(work: &mut Work, setting: &Setting) {
    let (method, profile) = (&work.spec.method, work.profile);
    work.sheet.topic("Case and core");
    let hardness = work.given(
        &eq::CORE_HARDNESS,
        work.spec.heat_treatment.core_hardness,
        &Gap::Unstated("heat_treatment.core_hardness"),
    );
    let tests = [
        Test::new(
            work,
            [&eq::STATED_YIELD, &eq::YIELD_ALLOWABLE],
            method.yield_shear,
            profile.yield_shear,
            hardness,
            true,
        ),
        Test::new(
            work,
            [&eq::STATED_FATIGUE, &eq::FATIGUE_ALLOWABLE],
            method.fatigue_shear,
            profile.fatigue_shear,
            hardness,
            false,
        ),
    ];
    if hardness.is_ok_and(|hardness| hardness != REFERENCE_HARDNESS) && tests.iter().any(|test| test.stated.is_none()) {
        work.assume(
            "heat_treatment.core_hardness",
            "the core's allowable shear is known at 250 HB only, and is scaled in proportion to the hardness",
        );
    }
    (work.facts.core.yield_allowable, work.facts.core.fatigue_allowable) = (tests[0].allowable, tests[1].allowable);

    let depth_for = |test: &Test| {
        let model = setting.model()?;
        Ok(model.shear.required_case_depth(model.contact.under(test.element_load?), test.allowable?))
    };
    let depths: Known<Vec<Length>> = tests.iter().map(depth_for).collect();
    work.facts.core.required_case_depth =
        depths.map(|depths| work.sheet.put(&eq::REQUIRED_DEPTH, Length(greatest(&depths)), &[]));
    work.facts.core.required_hardness = required_hardness(work, &tests);
}

fn required_hardness(work: &mut Work, tests: &[Test]) -> Known<Brinell> {
    let mut terms = Vec::new();
    for test in tests {
        match test.stated {
            None => terms.push([test.shear?.0, test.at_reference.0]),
            Some(stated) if test.shear? > stated => {
                return Err(&Gap::Undefined("no hardness changes an allowable shear that the spec states"));
            }
            Some(_) => {}
        }
    }
    let usage: Vec<f64> = terms.iter().map(|[shear, allowed]| shear / allowed).collect();
    usage.first().ok_or(&Gap::Undefined("the spec states both allowable shears"))?;
    Ok(work.sheet.put_over(
        &eq::REQUIRED_HARDNESS,
        Brinell(REFERENCE_HARDNESS.0 * greatest(&usage)),
        &[],
        terms.into_iter(),
    ))
}
