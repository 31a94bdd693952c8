//! A duty cycle from time series, and what must be said about it.

mod formats;
mod remarks;

pub use formats::{SIGNATURE, as_csv, as_json, as_yaml, load_set_flags};
pub use remarks::{remarks, start_up_remarks, starter_table, weighing_remarks};
