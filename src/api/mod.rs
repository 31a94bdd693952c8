//! The library's public face. All of it is promised to stay, so it hides the types that do the work.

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
