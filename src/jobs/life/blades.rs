//! Every blade stands on the same make of bearing, so a pass must hold on each one that the files describe.

use std::collections::BTreeSet;

use super::judge::{Failure, life_of_one_bearing};
use super::offer::Offer;
use super::solver::Request;
use crate::engine::Verdict;
use crate::output::life::StepwiseLife;
use crate::series::{LoadSet, Options, Position, Record, Role, Run};
use crate::units::Kind;

pub(super) fn life_of_every_blade(offer: &Offer, set: LoadSet, request: &Request) -> Result<StepwiseLife, Failure> {
    let mut result = life_of_one_bearing(offer, set.clone(), request)?;
    if result.verdict != Verdict::Pass || offer.position == Position::Yaw || request.blade.is_some() {
        return Ok(result);
    }
    if request.options.renamed.iter().any(|(role, _)| *role != Role::Wind) {
        result.assumptions.push("--channel names the channels of one blade, so no other blade is rated".to_owned());
    } else if let Err(fault) = rate_the_others(&mut result, offer, &set, request) {
        result.questions.push(format!("another blade cannot be rated: {fault}; mend that, or name one with --blade"));
        result.verdict = Verdict::Incomplete;
    }
    Ok(result)
}

fn rate_the_others(first: &mut StepwiseLife, offer: &Offer, set: &LoadSet, request: &Request) -> Result<(), String> {
    let read = |run: &Run, options: &Options| {
        Record::read(offer.checker.files.as_ref(), run, options).map_err(|fault| format!("{}: {fault}", run.file()))
    };
    let any_blade = Options { position: Position::Pitch { blade: None }, ..request.options.clone() };
    let blades_in = |run| Ok(read(run, &any_blade)?.other_blade_numbers().to_vec());
    let in_each: Vec<Vec<u8>> = set.runs.iter().map(blades_in).collect::<Result<_, String>>()?;
    for blade in in_each.iter().flatten().copied().collect::<BTreeSet<u8>>() {
        let options = Options { position: Position::Pitch { blade: Some(blade) }, ..any_blade.clone() };
        let (mut runs, mut lacks) = (Vec::new(), Vec::new());
        let of_blade =
            set.runs.iter().zip(&in_each).filter(|(run, blades)| run.purpose.takes_time() || blades.contains(&blade));
        for (run, _) in of_blade {
            // The blade's channels have been read, so only a missing one can fail here.
            match read(run, &options) {
                Ok(_) => runs.push(run.clone()),
                Err(lack) => lacks.push((run, lack)),
            }
        }
        if let Some((_, lack)) = lacks.first() {
            first.warnings.push(format!("blade {blade} may fare worse, and `--blade {blade}` is refused: {lack}"));
        }
        // A life needs no run that takes no time.
        if lacks.iter().any(|(run, _)| run.purpose.takes_time()) {
            continue;
        }
        let set = LoadSet { runs, remarks: Vec::new() };
        match life_of_one_bearing(offer, set, &Request { options, ..request.clone() }) {
            Ok(other) => add(first, blade, &other),
            Err(Failure::LoadSet(faults)) => {
                return Err(faults.each.into_iter().next().map_or(faults.summary, |fault| fault.message));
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

/// Tells in `first` what is new on another blade.
fn add(first: &mut StepwiseLife, blade: u8, other: &StepwiseLife) {
    let on_it = |text: &String| format!("on blade {blade}, {text}");
    let warnings: Vec<String> = other.warnings.iter().filter(|it| !first.warnings.contains(it)).map(on_it).collect();
    first.warnings.extend(warnings);
    let remarks = other.remarks.iter().filter(|it| !first.remarks.contains(it));
    let remarks: Vec<String> = remarks.map(|remark| format!("Blade {blade}: {remark}")).collect();
    first.remarks.extend(remarks);
    first.questions.extend(other.questions.iter().map(on_it));
    match (other.verdict, life_against_required(other)) {
        (Verdict::Pass, Some((life, _))) => first.assumptions.push(format!("blade {blade} passes too, with {life}")),
        (verdict, shown) => {
            let figures = shown.map(|(life, required)| format!(", with {life} against {required}")).unwrap_or_default();
            first.questions.push(format!("on blade {blade} the verdict is {verdict}{figures}: see --blade {blade}"));
            first.verdict = Verdict::Incomplete;
        }
    }
}
