//! Movement that the runs cannot show. A life that is met without it does not pass.

use crate::output::life::StepwiseLife;
use crate::series::{DutyCycle, ReducedRun};

pub(super) fn report_blind_spots(result: &mut StepwiseLife, cycle: &DutyCycle) {
    let runs = || cycle.cases.iter().filter(|case| case.time.0 > 0.0).map(|case| &case.reduced);
    // The others turn at the speed that the user states.
    let with_own_movement = || runs().filter(|run| run.speed.oscillating);

    if let Some(file) = first_file(with_own_movement().filter(|run| run.has_long_steps)) {
        result.questions.push(format!(
            "long time steps, as in {file}, hide movement that would shorten the life: give runs with shorter steps"
        ));
    } else if let Some(file) = first_file(runs().filter(|run| run.has_long_steps)) {
        result.warnings.push(format!("long time steps, as in {file}, may hide loads that would shorten the life"));
    }
    if let Some(name) = with_own_movement().find_map(|run| run.collective_pitch.as_ref()) {
        result.questions.push(format!(
            "`{name}` hides individual pitching: put out each blade's own pitch, or if the blades always pitch together, say so with --channel \"angle={name}\""
        ));
    }
    let never_works = runs().all(|run| run.speed.oscillating && (run.is_held || run.only_settles));
    if let Some(file) = first_file(runs().filter(|run| never_works && run.only_settles)) {
        result.questions.push(format!(
            "the bearing moves only as a run starts, as in {file}: add runs in which it works, or give it a --speed"
        ));
    }
}

fn first_file<'a>(mut runs: impl Iterator<Item = &'a ReducedRun>) -> Option<String> {
    runs.next().map(|reduced| reduced.run.file())
}
