//! The ends of ranges: other values that a spec allows, and their combinations.

use crate::input::Node;
use crate::spec::{Loaded, OtherEnd};
use crate::units::listed;

/// With up to so many ranges every combination of their ends is calculated. With more: each alone, and all together.
const FULLY_COMBINED: usize = 6;

/// The other end of a range.
pub struct Alternative {
    /// Such as "bearing.axial_clearance at -0.1 mm".
    pub words: String,
    pub change: Box<dyn Fn(&mut Node)>,
}

impl Alternative {
    /// The other end of each range that `loaded` states.
    pub fn of_ranges(loaded: &Loaded) -> Vec<Alternative> {
        let alternative = |end: &OtherEnd| {
            let (OtherEnd { path, value, .. }, (_, unit)) = (end.clone(), loaded.root.at(&end.path)?.number()?);
            let words = format!("{path} at {}", unit.show(value, 6));
            Some(Alternative { words, change: Box::new(move |root| root.change_number(&path, |_| value)) })
        };
        loaded.ranges.iter().filter_map(alternative).collect()
    }
}

/// Some alternatives, taken together.
#[derive(Default)]
pub struct Combination<'a>(Vec<&'a Alternative>);

impl Combination<'_> {
    /// All that have at least one of `all`, the smallest first: a result is then put down to as few as cause it.
    pub fn all_of(all: &[Alternative]) -> Vec<Combination<'_>> {
        if all.len() > FULLY_COMBINED {
            return all.iter().map(|one| vec![one]).chain([all.iter().collect()]).map(Combination).collect();
        }
        let chosen = |mask: usize| all.iter().enumerate().filter(move |(bit, _)| mask & (1 << bit) != 0);
        let combination = |mask| Combination(chosen(mask).map(|(_, alternative)| alternative).collect());
        let mut combinations: Vec<Combination> = (1..1 << all.len()).map(combination).collect();
        combinations.sort_by_key(|combination| combination.0.len());
        combinations
    }

    pub fn apply(&self, root: &mut Node) {
        self.0.iter().for_each(|alternative| (alternative.change)(root));
    }

    pub fn words(&self) -> String {
        format!("with {}", listed(self.0.iter().map(|alternative| &alternative.words), "and"))
    }
}
