//! What play or preload does to the hand formulas, which hold at zero clearance only.

use super::bearing::SlewingBearing;
use super::case::{AT_REST, motion};
use super::model::{Model, NO_CONVERGENCE};
use crate::facts::cases::{Listed, Place};
use crate::facts::duty_life::prorate;
use crate::facts::equations::{self as eq};
use crate::facts::over_cases::{UNLOADED, known};
use crate::facts::{CaseFacts, Clearance, Fact, Known, ScaledCase, Sheet, SolvedCase};
use crate::mechanics::distribution::{Equilibrium, Ring};
use crate::mechanics::life;
use crate::units::{Force, Hours};

/// A change for the worse of up to this share is within what the hand formulas are good for.
const TOLERATED: f64 = 0.05;

/// Blank where there is nothing to scale: with no clearance, or where the solved loads decide.
pub(super) fn clearance(
    sheet: &mut Sheet,
    bearing: &SlewingBearing,
    limit: Listed,
    duty: Listed,
    judged_life: Known<Hours>,
) -> Clearance {
    let has_effect = |model: &&Model| model.ring.axial_clearance.0 != 0.0 && !bearing.distribution_decides;
    let Some(model) = bearing.model().ok().filter(has_effect) else { return Fact::blank() };
    let at_zero = AtZero { bearing, model, ring: model.ring.without_clearance() };
    let scaled_limit = at_zero.each(sheet, &limit);
    let scaled_duty = at_zero.each(sheet, &duty);

    sheet.topic("Life");
    let life_ratio = known(&scaled_duty).and_then(|(_, lives_at_zero)| {
        let solved = known(duty.solved)?.iter().map(|case| case.life);
        let with = prorate(sheet, &eq::LIFE_WITH_CLEARANCE, duty.facts, solved)?.0;
        let without = prorate(sheet, &eq::LIFE_WITHOUT_CLEARANCE, duty.facts, lives_at_zero.iter().copied())?.0;
        Ok(sheet.put(&eq::LIFE_RATIO, with / without, &[with, without]))
    });
    let scales_life = life_ratio.map(|ratio| ratio < 1.0 - TOLERATED);
    let life = judged_life.and_then(|life| {
        Ok(match scales_life? {
            true => sheet.put(&eq::SCALED_LIFE, Hours(life.0 * life_ratio?), &[life.0, life_ratio?]),
            false => sheet.put(&eq::UNSCALED_LIFE, life, &[life.0]),
        })
    });
    Clearance {
        kind: Ok(if model.ring.axial_clearance.0 < 0.0 { "preload" } else { "play" }.into()),
        life_ratio,
        scales_life,
        life,
        duty: scaled_duty.map(|(cases, _)| cases),
        limit: scaled_limit.map(|(cases, _)| cases),
    }
}

/// The bearing, and its rings with no clearance.
struct AtZero<'a> {
    bearing: &'a SlewingBearing<'a>,
    model: &'a Model,
    ring: Ring,
}

impl AtZero<'_> {
    /// Each case scaled, and its basic contact-level life with no clearance.
    fn each(&self, sheet: &mut Sheet, results: &Listed) -> Known<(Vec<ScaledCase>, Vec<Known<Hours>>)> {
        let pairs = known(results.facts)?.iter().zip(known(results.solved)?).enumerate();
        let one = |(index, (case, solved)): (usize, (&CaseFacts, &SolvedCase))| {
            let place = results.cases.place(index, case.name.clone().unwrap_or_default());
            self.case(sheet, &place, case, solved)
        };
        Ok(pairs.map(one).unzip())
    }

    fn case(
        &self,
        sheet: &mut Sheet,
        place: &Place,
        case: &CaseFacts,
        solved: &SolvedCase,
    ) -> (ScaledCase, Known<Hours>) {
        place.open_part(sheet, "effect of the clearance", "clearance.");
        let equilibrium = case.loads().and_then(|loads| self.ring.solve(loads).ok_or(NO_CONVERGENCE));
        let peak = equilibrium.map(|it| sheet.put(&eq::LOAD_AT_ZERO, it.peak().load, &[]));
        let life = equilibrium.and_then(|it| self.life(case, &it)).map(|it| sheet.put(&eq::LIFE_AT_ZERO, it, &[]));
        let scaled = peak.and_then(|peak| Ok(solved.element_load?.0 > (1.0 + TOLERATED) * peak.0));
        let mut facts = ScaledCase { name: case.name.clone(), scaled, ..Fact::blank() };
        if let (Ok(true), Ok(without), Ok(with), Ok(by_hand)) = (scaled, peak, solved.element_load, case.element_load) {
            let load = match without.0 > 0.0 {
                true => {
                    sheet.put(&eq::SCALED_LOAD, Force(by_hand.0 * with.0 / without.0), &[by_hand.0, with.0, without.0])
                }
                // The preload is all that there is.
                false => sheet.put(&eq::SOLVED_LOAD_USED, with, &[]),
            };
            let under_it = self.model.raceway.strength(sheet, self.bearing.surface, load);
            facts.element_load = Ok(load);
            facts.contact_stress = Ok(under_it.contact_stress);
            facts.safety_factor = under_it.safety_factor;
            facts.core_shear = under_it.core_shear;
        }
        (facts, life)
    }

    fn life(&self, case: &CaseFacts, equilibrium: &Equilibrium) -> Known<Hours> {
        if case.moving != Ok(true) {
            return Err(AT_REST);
        }
        if !case.loaded? {
            return Err(UNLOADED);
        }
        let (_, gain) = motion(Ok(&self.ring.geometry), case.oscillation_angle.ok())?;
        let millions = self.model.contact_rating.millions(&equilibrium.tracks());
        Ok(life::hours(millions * gain.powf(self.bearing.rating.exponent), case.speed?.per_minute))
    }
}
