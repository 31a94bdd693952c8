//! Simulator files to a load set, and that to a duty cycle.

mod arrays;
mod channel_lookup;
mod channel_names;
mod channel_selection;
mod channels;
mod duty_cycle;
mod formats;
mod load_set;
mod options;
mod outliers;
mod record;
mod reduce;
mod run;
mod run_finder;
mod runs_table;
mod samples;
mod solved_set;
mod stop;
mod time_shares;
mod time_steps;

pub use arrays::Arrays;
pub use channel_names::Frame;
pub use channels::Series;
pub use duty_cycle::{DutyCase, DutyCycle, LimitCase, WeighingError};
pub use load_set::LoadSet;
pub use options::{Bounds, HELD_WITHIN, Options, Position, Role};
pub use outliers::MixedSet;
pub use record::Record;
pub use reduce::{START_UP_SECONDS, reduce};
pub use run::{Layout, Purpose, Run};
pub use runs_table::HEADINGS as RUNS_HEADINGS;
pub use solved_set::{Greatest, Mounting, SolvedRun, SolvedSet, WindDamage};
pub use stop::StopSignal;
pub use time_shares::{RemainingTime, WindGap};
