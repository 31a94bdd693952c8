//! Three-row roller bearings.

mod bearing;
mod case;

pub(in crate::facts) use bearing::{ROW_NAMES, ROW_SECTIONS, ThreeRowBearing, ThreeRowModel, open_row};
pub(in crate::facts) use case::{equivalent, solve_case};
