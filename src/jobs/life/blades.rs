//! All blades have the same bearing, so a pass must hold on each one that the files describe.

use std::collections::BTreeSet;

use rayon::prelude::*;

use super::offer::Offer;
use super::one_bearing::{Failure, life_of_one_bearing};
use super::solver::{Aim, Request};
use crate::engine::Verdict;
use crate::output::life::StepwiseLife;
use crate::series::{LoadSet, Options, Position, Reader, Run};
use crate::units::Kind;

fn wants_every_blade(request: &Request) -> bool {
    request.options.position != Position::Yaw && request.blade.is_none()
}

/// Options that choose the channels of every bearing that may be rated.
pub(super) fn channels_to_rate(request: &Request) -> Options {
    let mut options = request.options.clone();
    if wants_every_blade(request) && !options.names_channels_of_one_blade() {
        options.position = Position::Pitch { blade: None };
    }
    options
}

pub(super) fn life_of_every_blade(
    offer: &Offer,
    reader: &Reader,
    set: LoadSet,
    request: &Request,
    aim: Aim,
) -> Result<StepwiseLife, Failure> {
    let mut result = life_of_one_bearing(offer, reader, set.clone(), request, aim)?;
    if result.verdict != Verdict::Pass || !wants_every_blade(request) {
        return Ok(result);
    }
    if request.options.names_channels_of_one_blade() {
        result.assumptions.push("--channel names the channels of one blade, so no other blade is rated".to_owned());
    } else if let Err(fault) = rate_other_blades(&mut result, offer, reader, &set.runs, request) {
        result
            .questions
            .push(format!("another blade cannot be rated: {fault}; correct that, or name one with --blade"));
        result.verdict = Verdict::Incomplete;
    }
    Ok(result)
}

fn rate_other_blades(
    result: &mut StepwiseLife,
    offer: &Offer,
    reader: &Reader,
    runs: &[Run],
    request: &Request,
) -> Result<(), String> {
    let read =
        |run: &Run, options: &Options| reader.read(run, options).map_err(|fault| format!("{}: {fault}", run.file()));
    let every_blade = channels_to_rate(request);
    let blades_in = |run: &Run| read(run, &every_blade).map(|record| record.other_blade_numbers().to_vec());
    // Collected in two steps, so that the fault is that of the first run on any number of cores.
    let blades_by_run: Vec<_> = runs.par_iter().map(blades_in).collect();
    let blades_by_run: Vec<Vec<u8>> = blades_by_run.into_iter().collect::<Result<_, _>>()?;

    for blade in blades_by_run.iter().flatten().copied().collect::<BTreeSet<u8>>() {
        let options = Options { position: Position::Pitch { blade: Some(blade) }, ..every_blade.clone() };
        // An extreme run may lack the blade, since a life does not need that run.
        let needed = runs.par_iter().zip(&blades_by_run);
        let needed = needed.filter(|(run, blades)| run.purpose.takes_time() || blades.contains(&blade));
        // The blade's channels have been read, so the only fault left is a missing one.
        let (usable, lacking): (Vec<_>, Vec<_>) =
            needed.map(|(run, _)| (run, read(run, &options).err())).partition(|(_, fault)| fault.is_none());
        if let Some((_, Some(fault))) = lacking.first() {
            result.warnings.push(format!("blade {blade} may fare worse, and `--blade {blade}` is refused: {fault}"));
        }
        if lacking.iter().any(|(run, _)| run.purpose.takes_time()) {
            continue;
        }
        let set = LoadSet { runs: usable.into_iter().map(|(run, _)| run.clone()).collect(), remarks: Vec::new() };
        match life_of_one_bearing(offer, reader, set, &Request { options, ..request.clone() }, Aim::Confirmation) {
            Ok(other) => add_blade(result, blade, &other),
            Err(Failure::LoadSet(faults)) => {
                return Err(faults.each.into_iter().next().unwrap_or(faults.summary));
            }
            Err(Failure::Spec(_)) => return Err(format!("the spec is not valid with the loads of blade {blade}")),
        }
    }
    Ok(())
}

pub(super) fn life_against_required(result: &StepwiseLife) -> Option<(String, String)> {
    let (life, required) = result.figures.adjusted().zip(result.figures.required.ok())?;
    Some(Kind::Time.base().show_against(life.0, required.0))
}

/// Adds to `result` what is new on another blade.
fn add_blade(result: &mut StepwiseLife, blade: u8, other: &StepwiseLife) {
    let on_it = |text: &String| format!("on blade {blade}, {text}");
    let warnings: Vec<String> = other.warnings.iter().filter(|it| !result.warnings.contains(it)).map(on_it).collect();
    result.warnings.extend(warnings);
    let remarks = other.remarks.iter().filter(|it| !result.remarks.contains(it));
    let remarks: Vec<String> = remarks.map(|remark| format!("Blade {blade}: {remark}")).collect();
    result.remarks.extend(remarks);
    result.questions.extend(other.questions.iter().map(on_it));
    match (other.verdict, life_against_required(other)) {
        (Verdict::Pass, Some((life, _))) => result.assumptions.push(format!("blade {blade} passes too, with {life}")),
        (verdict, shown) => {
            let figures = shown.map(|(life, required)| format!(", with {life} against {required}")).unwrap_or_default();
            result.questions.push(format!("on blade {blade} the verdict is {verdict}{figures}: see --blade {blade}"));
            result.verdict = Verdict::Incomplete;
        }
    }
}
