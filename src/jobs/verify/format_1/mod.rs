//! Reports of slewcheck 0.1.0. Their page cannot be computed again, since the rules have grown. It is drawn again from
//! the embedded results, and those are held to today's calculation.

mod comparison;
mod first_page;
mod later_pages;
mod reading;
mod recomputed;
mod rules;
mod stored;
mod whole;

pub(super) use whole::hold;
