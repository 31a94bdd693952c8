//! The library's public types. They must stay compatible, so they wrap the internal ones.

mod assessment;
mod checker;
mod compare;
mod curve;
mod duty;
mod error;
mod files;
mod life;
mod report;
mod run;
mod tender;

pub use assessment::{Assessment, Check};
pub use checker::{Builder, Checker};
pub use compare::Comparison;
pub use curve::LoadCurves;
pub use duty::{DutyCycle, Reducer};
pub use error::Error;
pub use files::Files;
pub use life::{Life, Rater, Ring};
pub use report::{Verification, verify};
pub use run::{Frame, Purpose, Run};
pub use tender::Query;
