//! A bearing's life from every time step of a load set.

use std::fmt;
use std::path::{Path, PathBuf};

use super::checker::{document_of_text, path_list};
use super::{Checker, Error, Frame, Reducer};
use crate::engine::Verdict;
use crate::jobs::life::{Failure, Offer, Request, life};
use crate::mechanics::stepwise::{Kernel, Side};
use crate::output::life::{StepwiseLife, as_json, as_svg};
use crate::series::{Options, Position};
use crate::spec::Document;

/// One of a bearing's two rings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ring {
    /// The inner one.
    Inner,
    /// The outer one.
    Outer,
}

/// Finds the life of bearings under one load set, as `slewcheck life` does.
///
/// ```
/// use slewcheck::{Checker, Rater, Reducer, Ring, Run};
///
/// # fn main() -> Result<(), slewcheck::Error> {
/// let time: Vec<f64> = (0..600).map(|step| 0.1 * f64::from(step)).collect();
/// let pitch = time.iter().map(|time| 8.0 + 3.0 * time.sin()).collect();
/// let [fx, fy, fz, mx, my] = [60e3, 0.0, 200e3, 0.0, 900e3].map(|load| vec![load; time.len()]);
/// let run = Run::new(time, pitch, [fx, fy, fz], [mx, my]).wind(12.0);
///
/// let rater = Rater::new(Reducer::new().run(run)).turning_ring(Ring::Inner);
/// let life = rater.rate_file(&Checker::builder().build()?, "specs/pitch-eight-point.yaml")?;
/// println!("{}: {:?} h", life.verdict(), life.adjusted());
/// # assert!(life.basic().is_some());
/// # Ok(())
/// # }
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Rater {
    reducer: Reducer,
    paths: Vec<PathBuf>,
    turning_ring: Option<Ring>,
    frame: Option<Frame>,
    kernel: Kernel,
}

impl Rater {
    /// With the runs, the settings and the stop signal of `reducer`. The spec says whether it is a pitch or a yaw bearing.
    pub fn new(reducer: Reducer) -> Self {
        Rater { reducer, paths: Vec::new(), turning_ring: None, frame: None, kernel: Kernel::Fastest }
    }

    /// Adds the runs among these files and folders. They are read from the checker's files.
    pub fn paths(mut self, paths: impl IntoIterator<Item = impl Into<PathBuf>>) -> Self {
        self.paths.extend(path_list(paths));
        self
    }

    /// The ring that turns with the blade or nacelle. Without this, a pass must hold for both.
    pub fn turning_ring(mut self, ring: Ring) -> Self {
        self.turning_ring = Some(ring);
        self
    }

    /// The frame of a file's load channels, where their names do not tell it. Without this, a pass must hold for both.
    pub fn frame(mut self, frame: Frame) -> Self {
        self.frame = Some(frame);
        self
    }

    /// Uses none of the processor's vector instructions.
    pub fn portable(mut self) -> Self {
        self.kernel = Kernel::Portable;
        self
    }

    /// The life of the bearing in this spec.
    ///
    /// # Errors
    ///
    /// If the spec is invalid or of no pitch or yaw bearing, a setting makes no sense, a run cannot be used or solved,
    /// or the job is stopped.
    pub fn rate_file(&self, checker: &Checker, path: impl AsRef<Path>) -> Result<Life, Error> {
        self.rate(checker, &|| Document::read(path.as_ref(), checker.engine.files.as_ref()))
    }

    /// The same for `text`, as if it were the file `path`.
    ///
    /// # Errors
    ///
    /// As for [`Rater::rate_file`].
    pub fn rate_text(&self, checker: &Checker, path: impl AsRef<Path>, text: &str) -> Result<Life, Error> {
        self.rate(checker, &|| document_of_text(path.as_ref(), text))
    }

    fn rate(&self, checker: &Checker, read: &dyn Fn() -> Document) -> Result<Life, Error> {
        let options = self.reducer.options().map_err(Error::new)?;
        checker.engine.templates.clear_cache();
        let offer = Offer::new(&checker.engine, read, options.blade()).map_err(Error::new)?;
        if options.position == Position::Yaw && offer.position != Position::Yaw {
            return Err(Error::new("the runs are read for a yaw bearing, and the spec is of a pitch bearing"));
        }
        let set = self.reducer.load_set(checker.engine.files.as_ref(), &self.paths).map_err(Error::new)?;
        let request = Request {
            blade: options.blade(),
            options: Options { position: offer.position, may_borrow_pitch: offer.position != Position::Yaw, ..options },
            turning_ring: self.turning_ring.map(|ring| if ring == Ring::Inner { Side::Inner } else { Side::Outer }),
            frame: self.frame.map(Frame::internal),
            kernel: self.kernel,
            on_progress: &|_| {},
        };
        let outcome = life(&offer, set, &request);
        request.options.stop.check().map_err(Error::new)?;
        outcome.map(Life).map_err(|failure| match failure {
            Failure::Spec(refusal) => Error::new(refusal),
            Failure::LoadSet(faults) => Error::new(faults.text()),
        })
    }
}

/// A bearing's life from every time step, and its verdict. Lives count calendar hours.
pub struct Life(StepwiseLife);

impl Life {
    /// Whether the life is met. All else about the bearing is for [`Checker`] to judge.
    pub fn verdict(&self) -> Verdict {
        self.0.verdict
    }

    /// L10 without life factors, unless nothing moves or the spec lacks an input.
    pub fn basic(&self) -> Option<f64> {
        self.0.figures.basic().map(|life| life.0)
    }

    /// With the life factors. It is held against the required life.
    pub fn adjusted(&self) -> Option<f64> {
        self.0.figures.adjusted().map(|life| life.0)
    }

    /// All of it, as `slewcheck life --format json` prints it.
    pub fn to_json(&self) -> String {
        as_json(&self.0)
    }

    /// The damage around each ring and by wind speed, as `--plot` draws it, unless there is none.
    pub fn to_svg(&self) -> Option<String> {
        as_svg(&self.0)
    }
}

impl fmt::Debug for Life {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let mut fields = formatter.debug_struct("Life");
        fields.field("verdict", &self.verdict()).field("adjusted", &self.adjusted()).finish_non_exhaustive()
    }
}
