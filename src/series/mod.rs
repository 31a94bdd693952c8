//! Simulator files to a load set, and that to a duty cycle.

mod binary;
mod channels;
mod duty_cycle;
mod load_set;
mod read;
mod text;

pub use duty_cycle::{CHANNELS, DutyCycle, HELD_WITHIN, LimitCase, Options, Position, Reduced, reduce};
pub use load_set::LoadSet;
pub use read::read_series;
