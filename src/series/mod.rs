//! Simulator files to a load set, and that to a duty cycle.

mod catalogue;
mod channels;
mod duty_cycle;
mod finder;
mod formats;
mod holes;
mod load_set;
mod mixed;
mod names;
mod options;
mod record;
mod reduce;
mod run;
mod runs_table;
mod samples;
mod select;
mod solved_set;
mod year;

pub use duty_cycle::{DutyCase, DutyCycle, LimitCase, Unweighable};
pub use load_set::LoadSet;
pub use mixed::Mixed;
pub use names::Frame;
pub use options::{Bounds, HELD_WITHIN, Options, Position, Role};
pub use record::Record;
pub use reduce::{FIRST_SECONDS, reduce};
pub use run::{Purpose, Run};
pub use runs_table::HEADINGS as RUNS_HEADINGS;
pub use solved_set::{Greatest, Mounting, SolvedRun, SolvedSet, WindDamage};
pub use year::{Gap, Rest};
