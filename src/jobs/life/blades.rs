//! Every blade stands on the same make of bearing, so a pass must hold on each one that the files describe.

use std::collections::BTreeSet;

use super::judge::{Failure, life_of_one_bearing};
use super::solver::Request;
use super::spec::Offer;
use crate::engine::Verdict;
use crate::input::Files;
use crate::output::life::StepwiseLife;
use crate::series::{LoadSet, Options, Position, Record, Role};
use crate::units::Kind;

pub fn life(offer: &Offer, set: LoadSet, request: &Request) -> Result<StepwiseLife, Failure> {
    let mut result = life_of_one_bearing(offer, set.clone(), request)?;
    let is_chosen = request.blade.is_some() || request.options.renamed.iter().any(|(role, _)| *role != Role::Wind);
    if result.verdict != Verdict::Pass || offer.position == Position::Yaw || is_chosen {
        return Ok(result);
    }
    for blade in other_blades(offer.checker.files.as_ref(), &set, &request.options) {
        let options = on_blade(Some(blade), &request.options);
        match life_of_one_bearing(offer, set.clone(), &Request { options, ..request.clone() }) {
            Ok(other) => add(&mut result, blade, &other),
            Err(Failure::LoadSet(faults)) => {
                let reason = faults.each.first().unwrap_or(&faults.summary);
                result.warnings.push(format!("blade {blade} may fare worse, and cannot be rated: {reason}"));
            }
            Err(failure) => return Err(failure),
        }
    }
    Ok(result)
}

fn on_blade(blade: Option<u8>, options: &Options) -> Options {
    Options { position: Position::Pitch { blade }, ..options.clone() }
}

/// Those besides the first of which any run has a moment.
fn other_blades(files: &dyn Files, set: &LoadSet, options: &Options) -> BTreeSet<u8> {
    let options = on_blade(None, options);
    // The first blade has been read already, so the fault is another's. Rating that will tell which.
    let of_run = |run| Record::read(files, run, &options).map_or(vec![2, 3], |record| record.other_blade_numbers());
    set.runs.iter().flat_map(of_run).collect()
}

/// Tells in `first` what is new on another blade.
fn add(first: &mut StepwiseLife, blade: u8, other: &StepwiseLife) {
    let on_it = |text: &String| format!("on blade {blade}, {text}");
    let warnings: Vec<String> = other.warnings.iter().filter(|it| !first.warnings.contains(it)).map(on_it).collect();
    first.warnings.extend(warnings);
    first.questions.extend(other.questions.iter().map(on_it));
    let lives = other.figures.adjusted().zip(other.figures.required.ok());
    let shown = lives.map(|(life, required)| Kind::Time.base().show_against(life.0, required.0));
    match (other.verdict, shown) {
        (Verdict::Pass, Some((life, _))) => first.assumptions.push(format!("blade {blade} passes too, with {life}")),
        (verdict, shown) => {
            let figures = shown.map(|(life, required)| format!(", with {life} against {required}")).unwrap_or_default();
            first.questions.push(format!("on blade {blade} the verdict is {verdict}{figures}: see --blade {blade}"));
            first.verdict = Verdict::Incomplete;
        }
    }
}
