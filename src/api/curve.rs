//! A bearing's load curves.

use std::fmt;
use std::path::Path;

use super::{Checker, Error};
use crate::jobs::curve::{CurveFormat, Drawing, curve};
use crate::units::Revolutions;

impl Checker {
    /// The load curves of the bearing in this spec. The dynamic one is for a basic life of so many `revolutions`.
    ///
    /// ```
    /// # fn main() -> Result<(), slewcheck::Error> {
    /// let checker = slewcheck::Checker::builder().build()?;
    /// let curves = checker.curve("specs/two-row-preloaded.yaml", 30_000.0)?;
    /// assert!(curves.to_csv().starts_with("series,"));
    /// # Ok(())
    /// # }
    /// ```
    ///
    /// # Errors
    ///
    /// If the spec is invalid, is of no pitch or yaw bearing or lacks what the curves need, or the life is under one
    /// revolution.
    pub fn curve(&self, path: impl AsRef<Path>, revolutions: f64) -> Result<LoadCurves, Error> {
        if !(1.0..f64::INFINITY).contains(&revolutions) {
            return Err(Error::new("the life must be finite, and at least 1 revolution"));
        }
        self.engine.templates.clear_cache();
        curve(&self.engine, path.as_ref(), Revolutions(revolutions)).map(LoadCurves).map_err(Error::new)
    }
}

/// The axial loads and moments that a bearing just carries, with its load cases.
pub struct LoadCurves(Drawing);

impl LoadCurves {
    /// As `slewcheck curve` draws them.
    pub fn to_svg(&self) -> String {
        self.0.written_as(CurveFormat::Svg)
    }

    /// As `slewcheck curve --format csv` prints them.
    pub fn to_csv(&self) -> String {
        self.0.written_as(CurveFormat::Csv)
    }

    /// As `slewcheck curve --format json` prints them.
    pub fn to_json(&self) -> String {
        self.0.written_as(CurveFormat::Json)
    }

    /// What the curves rest on, and what is wrong with the bearing's geometry.
    pub fn remarks(&self) -> &[String] {
        &self.0.remarks
    }
}

impl fmt::Debug for LoadCurves {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("LoadCurves").field("remarks", &self.remarks()).finish_non_exhaustive()
    }
}
