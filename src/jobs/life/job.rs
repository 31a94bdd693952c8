//! The whole job. A dead band leaves movement out, so a pass is also tried without it.

use super::blades::{channels_to_rate, life_against_required, life_of_every_blade};
use super::offer::Offer;
use super::one_bearing::Failure;
use super::solver::{Aim, Request};
use crate::engine::Verdict;
use crate::output::life::StepwiseLife;
use crate::series::{LoadSet, Options, Reader};
use crate::units::significant;

pub fn life(offer: &Offer, set: LoadSet, request: &Request) -> Result<StepwiseLife, Failure> {
    let reader = Reader::caching(offer.checker.files.as_ref(), channels_to_rate(request));
    let mut result = life_of_every_blade(offer, &reader, set.clone(), request, Aim::Result)?;
    let options = Options { dead_band: Options::default().dead_band, ..request.options.clone() };
    let stated = request.options.dead_band_in_force().0;
    if result.verdict != Verdict::Pass || stated <= options.dead_band_in_force().0 {
        return Ok(result);
    }
    let what = format!("reversals of up to {} deg are taken as jitter; without --dead-band", significant(stated, 3));
    // The band is the user's own statement, so it draws a warning and no question.
    match life_of_every_blade(offer, &reader, set, &Request { options, ..request.clone() }, Aim::Confirmation) {
        Ok(other) if other.verdict == Verdict::Pass => result.assumptions.push(format!("{what}, it passes too")),
        Ok(other) => {
            let figures = life_against_required(&other).filter(|_| other.figures.is_met() == Some(false));
            let figures = figures.map(|(life, required)| format!(", with {life} against {required}"));
            let reason = figures.or_else(|| Some(format!(": {}", other.questions.first()?))).unwrap_or_default();
            result.warnings.push(format!("{what}, the verdict is {}{reason}", other.verdict));
        }
        Err(_) => result.warnings.push(format!("{what}, the runs are refused")),
    }
    Ok(result)
}
