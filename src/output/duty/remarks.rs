//! What the reader must know about a load set.

use crate::output::escape::{csv, spreadsheet};
use crate::series::{
    DutyCycle, HELD_WITHIN, MixedSet, Options, Position, Purpose, RUNS_HEADINGS, RemainingTime, Run, START_UP_SECONDS,
    WindGap,
};
use crate::units::{Share, counted, listed, significant};

fn percent(share: Share) -> String {
    format!("{:.1} %", 100.0 * share.0)
}

fn speeds(gaps: &[WindGap], conjunction: &str) -> String {
    let speeds = |WindGap { bin, time }: &WindGap| match [bin.low, bin.high].map(|speed| significant(speed, 6)) {
        [low, high] if bin.high.is_finite() => format!("{low} to {high} m/s ({})", percent(*time)),
        [low, _] => format!("above {low} m/s ({})", percent(*time)),
    };
    listed(gaps.iter().map(speeds), conjunction)
}

fn time_remarks(rest: &RemainingTime) -> Vec<String> {
    let mut remarks = Vec::new();
    if !rest.standstill.is_empty() {
        remarks.push(format!("Outside the operating range, {} count as standstill.", speeds(&rest.standstill, "and")));
    }
    if !rest.idled.is_empty() {
        remarks.push(format!(
            "Idling takes {}, where turbines usually work. That makes the life too long: add production runs, or state the operating range with --cut-in and --cut-out.",
            speeds(&rest.idled, "and")
        ));
    }
    if !rest.is_open() {
        return remarks;
    }
    let open = percent(rest.open);
    remarks.push(match rest.holes[..] {
        [] => format!("The runs leave {open} of the year open: add files, or state their `time` in a table of runs."),
        _ => format!(
            "No file covers {}. That leaves {open} of the year open, and a life that depends on it cannot pass: add files, or widen --bin-width.",
            speeds(&rest.holes, "or")
        ),
    });
    remarks.extend(rest.assumed_range.map(|range| {
        format!(
            "The turbine is taken to work from {} to {} m/s; --cut-in and --cut-out set that.",
            range.low, range.high
        )
    }));
    remarks
}

fn held_remark(cycle: &DutyCycle, options: &Options) -> Option<String> {
    let count = cycle.cases.iter().filter(|case| case.reduced.is_held).count();
    let settles = cycle.cases.iter().any(|case| case.reduced.is_held && case.reduced.only_settles);
    let subject = if settles { "Once it has settled, the bearing" } else { "The bearing" };
    let held = format!("{subject} stays within {} deg in {}", HELD_WITHIN.0, counted(count, "file"));
    match (count, options.speed_if_held) {
        (0, None) => None,
        (0, Some(_)) if cycle.cases.iter().any(|case| !case.reduced.speed.oscillating) => None,
        (0, Some(_)) => Some("--speed is not used, since the bearing moves in every file.".to_owned()),
        (_, Some(speed)) => Some(format!("{held}, in which it is taken to turn at {speed} rpm.")),
        _ if cycle.lacks_speed(options) => Some(format!(
            "{held}. That wobble is no movement, and no life can be found without one: give the mean yaw speed with --speed."
        )),
        _ if options.position == Position::Yaw => {
            Some(format!("{held}, where it is taken to stand still; --speed gives it a speed."))
        }
        _ => Some(format!("{held}, where it takes little or no fatigue damage; --speed gives it a speed.")),
    }
}

/// A time or count that several files share could be taken for each one's.
fn sharing_remarks(cycle: &DutyCycle) -> Vec<String> {
    let mut events: Vec<(usize, f64)> = Vec::new();
    for Run { row, purpose, .. } in cycle.cases.iter().map(|case| &case.reduced.run) {
        if let (Some(line), Purpose::Event { per_year }) = (row, purpose) {
            events.push((*line, *per_year));
        }
    }
    events.sort_by_key(|(line, _)| *line);
    let shared = events.chunk_by(|a, b| a.0 == b.0).filter(|row| row.len() > 1);
    let remark = |row: &[(usize, f64)]| {
        let (line, per_year) = row[0];
        format!(
            "The {} files of the table's line {line} are seeds of one event, and share its {per_year} times a year.",
            row.len()
        )
    };
    shared.map(remark).collect()
}

/// About the files, their time and their movement.
pub fn weighing_remarks(cycle: &DutyCycle, options: &Options) -> Vec<String> {
    let held = held_remark(cycle, options).into_iter().collect();
    [cycle.remarks.clone(), time_remarks(&cycle.rest), sharing_remarks(cycle), held].concat()
}

/// About great loads at the start of a run, whether they count or are skipped.
pub fn start_up_remarks(cycle: &DutyCycle) -> Vec<String> {
    let mut remarks = Vec::new();
    let early: Vec<_> = cycle.limits.iter().filter(|limit| limit.peak.is_early).collect();
    if !early.is_empty() {
        let names = listed(early.iter().map(|limit| format!("`{}`", limit.name)), "and");
        let subject = if early.len() == 1 { format!("case {names} lies") } else { format!("cases {names} lie") };
        remarks.push(format!(
            "The limit {subject} in the first {START_UP_SECONDS} s of a run. If that is the simulation settling, leave it out with --skip."
        ));
    }
    if !cycle.skipped_limits.is_empty() {
        let loads = cycle.skipped_limits.iter().map(|it| format!("`{}`{}", it.name, as_many_times(it.ratio, "great")));
        remarks.push(format!(
            "The skipped start holds the {}. Unless that is the simulation settling, skip less.",
            listed(loads, "and")
        ));
    }
    remarks
}

/// Empty if the ratio is to zero.
fn as_many_times(ratio: f64, quality: &str) -> String {
    if ratio.is_finite() { format!(" ({} times as {quality})", significant(ratio, 3)) } else { String::new() }
}

fn blade_remark(cycle: &DutyCycle) -> Option<String> {
    let worse = cycle.worse_blade()?;
    let (blade, ratio) = (worse.blade, as_many_times(worse.ratio, "fast"));
    Some(format!("Blade {blade} wears faster than blade 1{ratio}, which gives this duty cycle: use --blade {blade}."))
}

/// All remarks: on the weighing, the blades and the limit cases.
pub fn remarks(cycle: &DutyCycle, options: &Options) -> Vec<String> {
    let mut remarks = weighing_remarks(cycle, options);
    remarks.extend(blade_remark(cycle));
    remarks.extend(start_up_remarks(cycle));
    let mut factors: Vec<f64> = cycle.limits.iter().map(|limit| limit.factor).collect();
    if factors.iter().all(|factor| *factor == factors[0]) {
        factors.truncate(1);
    }
    remarks.push(format!(
        "The limit cases are these files' extremes times {}. They cover only the design load cases that were simulated.",
        listed(factors, "and")
    ));
    remarks
}

/// The lines that offer a table of runs for a mixed set.
pub fn starter_table(mixed: &MixedSet) -> Vec<String> {
    if mixed.runs.iter().any(|(run, _)| run.is_in_memory()) {
        return vec!["Give each of these runs its purpose: production, idling, event or extreme.".to_owned()];
    }
    let advice = [
        "Save this table as runs.csv in the working folder, correct it, and give --runs runs.csv.",
        "A start or stop that happens every year is an `event`, with its count under `per year`.",
        "",
    ];
    let row = |(run, guess): &(Run, Purpose)| {
        // A name that a spreadsheet would run as a formula is safe behind `./`.
        let file =
            if spreadsheet(&run.file()) == run.file() { run.file() } else { spreadsheet(&format!("./{}", run.file())) };
        let mut cells = vec![file, guess.word().to_owned()];
        cells.resize(RUNS_HEADINGS.len(), String::new());
        cells
    };
    let table = csv([RUNS_HEADINGS.map(str::to_owned).to_vec()].into_iter().chain(mixed.runs.iter().map(row)));
    advice.into_iter().chain(table.lines()).chain([""]).map(str::to_owned).collect()
}
