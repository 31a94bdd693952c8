//! Jumps and long steps in a run's time, which would count as time without movement.

use crate::units::significant;

/// A jump is longer than this many usual steps.
const JUMP_IN_STEPS: f64 = 20.0;
/// In seconds. A bearing hardly turns there and back in less.
const SHORTEST_JUMP: f64 = 0.5;
/// In seconds. A variable-step solver may take steps this long, so one is no jump if its neighbours are similar.
const LONGEST_VARIABLE_STEP: f64 = 2.0;
/// The share of a run's time that may lie in jumps, or in long steps.
const TOLERATED_SHARE: f64 = 0.05;

/// From one printed time to the next. With few digits, several rows have the same.
struct Interval {
    from: f64,
    seconds: f64,
    rows: f64,
}

impl Interval {
    fn step(&self) -> f64 {
        self.seconds / self.rows
    }
}

fn intervals(time: &[f64]) -> impl Iterator<Item = Interval> {
    let stamps = || time.chunk_by(|a, b| a == b);
    let interval = |(rows, next): (&[f64], &[f64])| Interval {
        from: rows[0],
        seconds: next[0] - rows[0],
        rows: rows.len() as f64,
    };
    stamps().zip(stamps().skip(1)).map(interval)
}

/// Whether much of the time lies in steps longer than `seconds`, however they are mixed with short ones.
pub(super) fn has_steps_over(seconds: f64, time: &[f64]) -> bool {
    let [first, .., last] = time else { return false };
    // The 1 % is a tolerance for rounded times.
    let long = intervals(time).filter(|interval| interval.step() > 1.01 * seconds);
    long.map(|interval| interval.seconds).sum::<f64>() > TOLERATED_SHARE * (last - first)
}

/// Jumps are added up, so many short ones count as one long one.
pub(super) fn refuse_jumps(time: &[f64]) -> Result<(), String> {
    let [first, .., last] = time else { return Ok(()) };
    let allowed = TOLERATED_SHARE * (last - first);
    let gaps = time.windows(2).map(|pair| pair[1] - pair[0]);
    let (least, most) = gaps.fold((f64::MAX, 0.0), |(least, most), gap| (gap.min(least), gap.max(most)));
    if most <= SHORTEST_JUMP.max(JUMP_IN_STEPS * least) {
        return Ok(());
    }
    let intervals: Vec<Interval> = intervals(time).collect();
    let mut steps: Vec<f64> = intervals.iter().map(Interval::step).collect();
    let middle = steps.len().saturating_sub(1) / 2;
    let usual = if steps.is_empty() { 0.0 } else { *steps.select_nth_unstable_by(middle, f64::total_cmp).1 };
    let is_jump = |(index, interval): &(usize, &Interval)| {
        let neighbours = [index.wrapping_sub(1), index + 1].into_iter().filter_map(|at| intervals.get(at));
        let nearby = neighbours.map(Interval::step).fold(0.0, f64::max);
        let length = interval.seconds - (interval.rows - 1.0) * usual;
        length > SHORTEST_JUMP.max(JUMP_IN_STEPS * usual) && length > LONGEST_VARIABLE_STEP.min(JUMP_IN_STEPS * nearby)
    };
    let jumps: Vec<&Interval> = intervals.iter().enumerate().filter(is_jump).map(|(_, jump)| jump).collect();
    match &jumps[..] {
        [Interval { from, seconds, .. }, more @ ..] if jumps.iter().map(|it| it.seconds).sum::<f64>() > allowed => {
            let count = if more.is_empty() { String::new() } else { format!(", and {} times in all", jumps.len()) };
            Err(format!("time jumps by {} s after {from} s{count}: split the file there", significant(*seconds, 6)))
        }
        _ => Ok(()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// From so many steps of each length in turn.
    fn stepping(stretches: &[(usize, f64)]) -> Vec<f64> {
        let steps = stretches.iter().flat_map(|(count, step)| std::iter::repeat_n(*step, *count));
        steps.scan(0.0, |time, step| Some(std::mem::replace(time, *time + step))).collect()
    }

    fn printed(time: Vec<f64>, resolution: f64) -> Vec<f64> {
        time.into_iter().map(|time| (time / resolution).round() * resolution).collect()
    }

    #[test]
    fn steps_that_vary_or_are_printed_coarsely_are_no_jumps() {
        for time in [
            stepping(&[(5000, 0.05), (15_000, 0.002), (6400, 0.05)]),
            stepping(&[(50, 600.0)]),
            stepping(&[(1, 0.0001), (1, 0.1)].repeat(500)),
            stepping(&[(500, 0.01), (15, 1.0)]),
            stepping(&[(3000, 0.1), (1, 10.0), (3000, 0.1)]),
            printed(stepping(&[(20_000, 0.05)]), 10.0),
        ] {
            assert_eq!(refuse_jumps(&time), Ok(()));
        }
    }

    #[test]
    fn long_steps_are_noticed_among_any_short_ones() {
        for time in [
            stepping(&[(100, 0.1), (101, 19.0)]),
            stepping(&[(30, 0.02), (1, 1.9), (1, 0.1)].repeat(24)),
            stepping(&[(30, 0.02), (2, 1.9)].repeat(24)),
        ] {
            assert!(has_steps_over(1.0, &time));
        }
        assert!(!has_steps_over(1.0, &stepping(&[(600, 1.0)])));
        assert!(!has_steps_over(1.0, &printed(stepping(&[(20_000, 0.05)]), 10.0)));
    }

    #[test]
    fn jumps_are_found_whether_one_or_many_and_however_time_is_printed() {
        let many = stepping(&[(100, 0.1), (1, 5.0)].repeat(40));
        for time in [many, stepping(&[(500, 0.1), (1, 15.0), (500, 0.1)])] {
            assert!(refuse_jumps(&time).is_err() && refuse_jumps(&printed(time, 1.0)).is_err());
        }
        assert!(refuse_jumps(&stepping(&[(30, 0.02), (1, 1.9)].repeat(24))).is_err());
    }
}
