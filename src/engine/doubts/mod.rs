//! What a pass may rest on. A doubt is settled by calculating its other answer: if that would change the verdict
//! the spec is incomplete, and otherwise the doubt is only an assumption.

mod added_method;
mod doubt;
mod open_ends;
mod safety_factors;
mod settle;
mod thousands;
mod time_shares;
mod unread_text;

pub use doubt::{Doubt, Settled, Settler};
pub(super) use settle::settle;
