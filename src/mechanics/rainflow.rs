//! Rainflow counting to ASTM E1049, 5.4.4.

/// A range, and whether it was counted as a whole cycle (1) or a half (0.5).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cycle {
    pub range: f64,
    pub count: f64,
}

/// The indices of the first sample, each turn, and the last extreme. A move back of no more than `dead_band` is
/// not a turn.
pub fn reversals(series: &[f64], dead_band: f64) -> Vec<usize> {
    let (mut lowest, mut highest) = (0, 0);
    let start = series.iter().enumerate().position(|(index, &value)| {
        lowest = if value < series[lowest] { index } else { lowest };
        highest = if value > series[highest] { index } else { highest };
        series[highest] - series[lowest] > dead_band
    });
    let Some(mut extreme) = start else { return Vec::new() };
    let mut direction = if extreme == highest { 1.0 } else { -1.0 };
    let mut turns = vec![lowest.min(highest)];
    for (index, &value) in series.iter().enumerate().skip(extreme) {
        let advance = direction * (value - series[extreme]);
        if advance < -dead_band {
            turns.push(extreme);
            direction = -direction;
        }
        if advance > 0.0 || advance < -dead_band {
            extreme = index;
        }
    }
    turns.push(extreme);
    turns
}

/// Counts the cycles among successive turning points. What is left over counts as half cycles.
pub fn count(turns: impl IntoIterator<Item = f64>) -> Vec<Cycle> {
    let (mut cycles, mut open) = (Vec::new(), Vec::<f64>::new());
    for turn in turns {
        open.push(turn);
        while let [.., older, middle, newest] = open[..] {
            let range = (middle - older).abs();
            if (newest - middle).abs() < range {
                break;
            }
            let holds_start = open.len() == 3;
            let first = open.len() - 3;
            open.drain(first..first + if holds_start { 1 } else { 2 });
            cycles.push(Cycle { range, count: if holds_start { 0.5 } else { 1.0 } });
        }
    }
    cycles.extend(open.windows(2).map(|pair| Cycle { range: (pair[1] - pair[0]).abs(), count: 0.5 }));
    cycles
}

/// The angle moved into each sample from the one before, leaving out jitter between the `turns`.
pub fn travel(series: &[f64], turns: &[usize]) -> Vec<f64> {
    let mut moved = vec![0.0; series.len()];
    for leg in turns.windows(2) {
        let direction = (series[leg[1]] - series[leg[0]]).signum();
        let mut reached = series[leg[0]];
        for index in leg[0] + 1..=leg[1] {
            moved[index] = (direction * (series[index] - reached)).max(0.0);
            reached = if moved[index] > 0.0 { series[index] } else { reached };
        }
    }
    moved
}

/// The series without that jitter: it stands still until it gets further toward the next of the `turns`.
pub fn steadied(series: &[f64], turns: &[usize]) -> Vec<f64> {
    let first = turns.first().copied().unwrap_or(0);
    let mut steady = vec![series[first]; first + 1];
    for leg in turns.windows(2) {
        let further = if series[leg[1]] > series[leg[0]] { f64::max } else { f64::min };
        for value in &series[leg[0] + 1..=leg[1]] {
            steady.push(further(steady[steady.len() - 1], *value));
        }
    }
    steady.resize(series.len(), steady[steady.len() - 1]);
    steady
}

/// Removes the jumps of an angle in degrees that wraps around.
pub fn unwrap_degrees(series: &mut [f64]) {
    for index in 1..series.len() {
        series[index] -= 360.0 * ((series[index] - series[index - 1]) / 360.0).round();
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    fn cycles(series: &[f64], dead_band: f64) -> Vec<Cycle> {
        count(reversals(series, dead_band).into_iter().map(|index| series[index]))
    }

    #[test]
    fn counts_the_worked_example_of_astm_e1049() {
        let counted = cycles(&[-2.0, 1.0, -3.0, 5.0, -1.0, 3.0, -4.0, 4.0, -2.0], 0.0);
        let of_range =
            |range| counted.iter().filter(|cycle| cycle.range == range).map(|cycle| cycle.count).sum::<f64>();
        assert_eq!([3.0, 4.0, 6.0, 8.0, 9.0].map(of_range), [0.5, 1.5, 0.5, 1.0, 0.5]);
        assert_eq!(counted.iter().map(|cycle| cycle.count).sum::<f64>(), 4.0);
    }

    #[test]
    fn a_dead_band_hides_jitter_and_keeps_the_sweep() {
        assert_eq!(cycles(&[0.0, 0.01, 0.0, 5.0, 4.99, 9.0, 8.99], 0.05), [Cycle { range: 9.0, count: 0.5 }]);
        assert_eq!(cycles(&[0.0, 0.01, -0.01], 0.05), []);
    }

    #[test]
    fn unwraps_across_the_half_turn() {
        let mut series = [170.0, 179.0, -178.0, 179.0];
        unwrap_degrees(&mut series);
        assert_eq!(series, [170.0, 179.0, 182.0, 179.0]);
    }

    proptest! {
        #![proptest_config(seeded(256))]

        #[test]
        fn cycles_conserve_the_distance_travelled(steps in prop::collection::vec(-20..20i32, 0..200), band in 0..8i32) {
            let series: Vec<f64> = steps.into_iter().map(f64::from).collect();
            let counted = |band| cycles(&series, band).iter().map(|cycle| 2.0 * cycle.range * cycle.count).sum::<f64>();
            prop_assert_eq!(counted(0.0), series.windows(2).map(|pair| (pair[1] - pair[0]).abs()).sum::<f64>());
            let band = f64::from(band);
            prop_assert_eq!(counted(band), travel(&series, &reversals(&series, band)).iter().sum::<f64>());
            if !series.is_empty() {
                let steady = steadied(&series, &reversals(&series, band));
                prop_assert_eq!(counted(band), steady.windows(2).map(|pair| (pair[1] - pair[0]).abs()).sum::<f64>());
                prop_assert_eq!(steadied(&series, &reversals(&series, 0.0)), series);
            }
        }
    }
}
