//! Works through many inputs on all cores, and hands the results on in their order.

use std::collections::{BTreeMap, VecDeque};
use std::sync::{Mutex, PoisonError};

use rayon::prelude::*;

/// So many inputs go through one stage before the next stage begins. The processor then still knows that stage's code,
/// which saves a tenth of the time.
const GROUP: usize = 16;
/// So many results may wait for a slow one before them, which bounds the memory.
const BATCH: usize = 2048;

/// `items`, of which a group is made before the first is handed on. A large one ends its group.
pub(super) fn stage<T>(mut items: impl Iterator<Item = T>, is_large: impl Fn(&T) -> bool) -> impl Iterator<Item = T> {
    let mut ready = VecDeque::new();
    std::iter::from_fn(move || {
        if ready.is_empty() {
            while ready.len() < GROUP && !ready.back().is_some_and(&is_large) {
                let Some(item) = items.next() else { break };
                ready.push_back(item);
            }
        }
        ready.pop_front()
    })
}

/// Gives `work` the inputs in groups, and `take` what it makes of each group.
pub(super) fn in_order<A: Sync, B: Send>(
    inputs: &[A],
    work: impl Fn(&[A]) -> B + Sync,
    mut take: impl FnMut(B) + Send,
) {
    // One input is done before threads would have started.
    if inputs.len() <= 1 {
        return take(work(inputs));
    }
    // With few inputs, each core must still get some.
    let group = (inputs.len() / (8 * rayon::current_num_threads())).clamp(1, GROUP);
    for batch in inputs.chunks(BATCH) {
        let waiting = Mutex::new((0, BTreeMap::new(), &mut take));
        batch.chunks(group).enumerate().par_bridge().for_each(|(index, group)| {
            let result = work(group);
            let (next, results, take) = &mut *waiting.lock().unwrap_or_else(PoisonError::into_inner);
            results.insert(index, result);
            while let Some(result) = results.remove(next) {
                take(result);
                *next += 1;
            }
        });
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;

    #[test]
    fn every_result_comes_once_and_in_order() {
        for count in [0, 1, 2, 17, BATCH + 100] {
            let (inputs, mut results): (Vec<usize>, Vec<usize>) = ((0..count).collect(), Vec::new());
            in_order(
                &inputs,
                |group| stage(group.iter().copied(), |it| it % 5 == 0).collect(),
                |some: Vec<_>| results.extend(some),
            );
            assert_eq!(results, inputs);
        }
    }

    #[test]
    fn nothing_more_is_made_while_a_large_item_waits() {
        let made = Cell::new(0);
        let mut items = stage((1..).inspect(|item| made.set(*item)), |item| *item == 3);
        assert_eq!((items.nth(2), made.get()), (Some(3), 3));
        assert_eq!((items.next(), made.get()), (Some(4), 3 + GROUP));
    }
}
