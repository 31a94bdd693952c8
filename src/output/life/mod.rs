//! A life from every time step: for a person, as JSON, and as plots.

mod formats;
mod plots;
mod result;

pub use formats::{as_human, as_json};
pub use plots::as_svg;
pub use result::{Figures, StepwiseLife};
