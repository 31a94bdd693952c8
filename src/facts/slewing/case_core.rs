//! Case depth against core hardness.

use super::raceway::Raceway;
use crate::facts::equations::{self as eq, Equation};
use crate::facts::inputs::Inputs;
use crate::facts::over_cases::{all, greatest};
use crate::facts::{CaseFacts, Core, Gap, Known, Sheet};
use crate::mechanics::subsurface::{self, REFERENCE_HARDNESS};
use crate::units::{Brinell, Force, Length, Stress};

/// The worst that one list of cases does to the core.
pub(in crate::facts) struct CoreLoad<'a> {
    /// Each raceway with its greatest element load.
    pub element_loads: Known<Vec<(&'a Raceway, Force)>>,
    pub shear: Known<Stress>,
}

impl<'a> CoreLoad<'a> {
    pub fn of(raceway: Known<&'a Raceway>, cases: &Known<Vec<CaseFacts>>) -> Self {
        let element_load = all(cases, |case| case.element_load).map(|loads| Force(greatest(&loads)));
        CoreLoad {
            element_loads: raceway.and_then(|raceway| Ok(vec![(raceway, element_load?)])),
            shear: greatest_shear(cases),
        }
    }
}

pub(in crate::facts) fn greatest_shear(cases: &Known<Vec<CaseFacts>>) -> Known<Stress> {
    all(cases, |case| case.core_shear).map(|shears| Stress(greatest(&shears)))
}

/// One of the two tests: yield under the limit cases, or fatigue under the duty cases.
struct Test<'a> {
    load: CoreLoad<'a>,
    stated: Option<Stress>,
    at_reference: Stress,
}

impl Test<'_> {
    fn allowable(
        &self,
        sheet: &mut Sheet,
        hardness: Known<Brinell>,
        as_stated: &Equation,
        as_scaled: &Equation,
    ) -> Known<Stress> {
        if let Some(stated) = self.stated {
            return Ok(sheet.put(as_stated, stated, &[]));
        }
        let hardness = hardness?;
        Ok(sheet.put(as_scaled, subsurface::allowable(self.at_reference, hardness), &[self.at_reference.0, hardness.0]))
    }

    fn required_depth(&self, allowable: Known<Stress>) -> Known<f64> {
        let depth = |(raceway, load): &(&Raceway, Force)| {
            Ok(raceway.shear.required_case_depth(raceway.contact.under(*load), allowable?))
        };
        Ok(greatest(&all(&self.load.element_loads, depth)?))
    }
}

pub(in crate::facts) fn core(
    sheet: &mut Sheet,
    inputs @ Inputs { spec, profile, .. }: Inputs,
    limit: CoreLoad,
    duty: CoreLoad,
) -> Core {
    sheet.topic("Case and core");
    let gap = &Gap::Unstated("heat_treatment.core_hardness");
    let hardness = sheet.given(&eq::CORE_HARDNESS, spec.heat_treatment.core_hardness, gap);
    let yielding = Test { load: limit, stated: spec.method.yield_shear, at_reference: profile.yield_shear };
    let fatigue = Test { load: duty, stated: spec.method.fatigue_shear, at_reference: profile.fatigue_shear };
    let yield_allowable = yielding.allowable(sheet, hardness, &eq::STATED_YIELD, &eq::YIELD_ALLOWABLE);
    let fatigue_allowable = fatigue.allowable(sheet, hardness, &eq::STATED_FATIGUE, &eq::FATIGUE_ALLOWABLE);
    let is_scaled = yielding.stated.is_none() || fatigue.stated.is_none();
    if is_scaled && hardness.is_ok_and(|hardness| hardness != REFERENCE_HARDNESS) {
        let text = "the core's allowable shear is known at 250 HB only, and is scaled in proportion to the hardness";
        sheet.assume("heat_treatment.core_hardness", text);
    }
    let required_case_depth = inputs.if_whole(|| yielding.required_depth(yield_allowable)).and_then(|against_yield| {
        let depth = greatest(&[against_yield, fatigue.required_depth(fatigue_allowable)?]);
        Ok(sheet.put(&eq::REQUIRED_DEPTH, Length(depth), &[]))
    });
    let required_hardness = required_hardness(sheet, &[yielding, fatigue]);
    Core { yield_allowable, fatigue_allowable, required_case_depth, required_hardness }
}

fn required_hardness(sheet: &mut Sheet, tests: &[Test]) -> Known<Brinell> {
    let mut terms = Vec::new();
    for test in tests {
        match test.stated {
            None => terms.push([test.load.shear?.0, test.at_reference.0]),
            Some(stated) if test.load.shear? > stated => {
                return Err(&Gap::Undefined("no hardness changes an allowable shear that the spec states"));
            }
            Some(_) => {}
        }
    }
    let usage: Vec<f64> = terms.iter().map(|[shear, allowed]| shear / allowed).collect();
    usage.first().ok_or(&Gap::Undefined("the spec states both allowable shears"))?;
    Ok(sheet.put_over(&eq::REQUIRED_HARDNESS, Brinell(REFERENCE_HARDNESS.0 * greatest(&usage)), &[], terms.into_iter()))
}
