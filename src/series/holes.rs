//! Holes and long steps in a run's time, which would count as time without movement.

use crate::units::significant;

/// A hole is longer than so many usual steps.
const LEAST_STEPS: f64 = 20.0;
/// And than this, in which a bearing hardly turns there and back.
const LEAST_SECONDS: f64 = 0.5;
/// A solver may shorten its steps a thousandfold for a while. So a step of up to this is no hole among its like.
const LONGEST_STEP: f64 = 2.0;
/// Of the run's time.
const MOST_IN_HOLES: f64 = 0.05;
/// A blade may pitch there and back in a few seconds. Rounded times get a little room.
const COARSE_FROM: f64 = 1.01;

/// From one printed time to the next. With few digits, several rows have the same.
struct Advance {
    from: f64,
    seconds: f64,
    rows: f64,
}

impl Advance {
    fn step(&self) -> f64 {
        self.seconds / self.rows
    }
}

fn advances(time: &[f64]) -> impl Iterator<Item = Advance> {
    let stamps = || time.chunk_by(|a, b| a == b);
    let advance =
        |(rows, next): (&[f64], &[f64])| Advance { from: rows[0], seconds: next[0] - rows[0], rows: rows.len() as f64 };
    stamps().zip(stamps().skip(1)).map(advance)
}

/// A remark, if much of the time lies in long steps, however they are mixed with short ones.
pub(super) fn long_steps(time: &[f64]) -> Option<String> {
    let [first, .., last] = time else { return None };
    let long = advances(time).filter(|advance| advance.step() > COARSE_FROM);
    let share = long.map(|advance| advance.seconds).sum::<f64>() / (last - first);
    (share > MOST_IN_HOLES).then(|| "time steps of over 1 s may hide pitch movement".to_owned())
}

/// One long hole counts as many short ones do.
pub(super) fn refuse_holes(time: &[f64]) -> Result<(), String> {
    let [first, .., last] = time else { return Ok(()) };
    let allowed = MOST_IN_HOLES * (last - first);
    let gaps = time.windows(2).map(|pair| pair[1] - pair[0]);
    let (least, most) = gaps.fold((f64::MAX, 0.0), |(least, most), gap| (gap.min(least), gap.max(most)));
    if most <= LEAST_SECONDS.max(LEAST_STEPS * least) {
        return Ok(());
    }
    let advances: Vec<Advance> = advances(time).collect();
    let mut steps: Vec<f64> = advances.iter().map(Advance::step).collect();
    let middle = steps.len().saturating_sub(1) / 2;
    let usual = if steps.is_empty() { 0.0 } else { *steps.select_nth_unstable_by(middle, f64::total_cmp).1 };
    let is_hole = |(index, advance): &(usize, &Advance)| {
        let neighbours = [index.wrapping_sub(1), index + 1].into_iter().filter_map(|at| advances.get(at));
        let nearby = neighbours.map(Advance::step).fold(0.0, f64::max);
        let length = advance.seconds - (advance.rows - 1.0) * usual;
        length > LEAST_SECONDS.max(LEAST_STEPS * usual) && length > LONGEST_STEP.min(LEAST_STEPS * nearby)
    };
    let holes: Vec<&Advance> = advances.iter().enumerate().filter(is_hole).map(|(_, hole)| hole).collect();
    match &holes[..] {
        [Advance { from, seconds, .. }, more @ ..] if holes.iter().map(|it| it.seconds).sum::<f64>() > allowed => {
            let count = if more.is_empty() { String::new() } else { format!(", and {} times in all", holes.len()) };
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
    fn steps_that_vary_or_are_printed_coarsely_are_no_holes() {
        for time in [
            stepping(&[(5000, 0.05), (15_000, 0.002), (6400, 0.05)]),
            stepping(&[(50, 600.0)]),
            stepping(&[(1, 0.0001), (1, 0.1)].repeat(500)),
            stepping(&[(500, 0.01), (15, 1.0)]),
            stepping(&[(3000, 0.1), (1, 10.0), (3000, 0.1)]),
            printed(stepping(&[(20_000, 0.05)]), 10.0),
        ] {
            assert_eq!(refuse_holes(&time), Ok(()));
        }
    }

    #[test]
    fn long_steps_are_noticed_among_any_short_ones() {
        for time in [
            stepping(&[(100, 0.1), (101, 19.0)]),
            stepping(&[(30, 0.02), (1, 1.9), (1, 0.1)].repeat(24)),
            stepping(&[(30, 0.02), (2, 1.9)].repeat(24)),
        ] {
            assert!(long_steps(&time).is_some());
        }
        assert_eq!(long_steps(&stepping(&[(600, 1.0)])), None);
        assert_eq!(long_steps(&printed(stepping(&[(20_000, 0.05)]), 10.0)), None);
    }

    #[test]
    fn holes_are_found_whether_one_or_many_and_however_time_is_printed() {
        let many = stepping(&[(100, 0.1), (1, 5.0)].repeat(40));
        for time in [many, stepping(&[(500, 0.1), (1, 15.0), (500, 0.1)])] {
            assert!(refuse_holes(&time).is_err() && refuse_holes(&printed(time, 1.0)).is_err());
        }
        assert!(refuse_holes(&stepping(&[(30, 0.02), (1, 1.9)].repeat(24))).is_err());
    }
}
