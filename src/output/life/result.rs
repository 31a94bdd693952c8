//! All that `life` has found.

use std::sync::Arc;

use crate::engine::{Assessment, Tally, Verdict};
use crate::facts::{BasicLives, Calculation, Known};
use crate::mechanics::stepwise::Side;
use crate::output::duty::{load_set_flags, weighing_remarks};
use crate::series::{DutyCycle, Mounting, Options, SolvedSet};
use crate::units::{Hours, UnitChoice};

/// The lives of one bearing under one load set. They count calendar hours.
#[derive(Clone)]
pub struct Figures {
    pub solved: Option<Arc<SolvedSet>>,
    pub factors: Known<f64>,
    /// One of the factors, if the buyer names a bearing that is proven in service.
    pub experience_factor: Option<f64>,
    pub required: Known<Hours>,
    /// With each run reduced to one case.
    pub reduced: BasicLives,
}

impl Figures {
    pub fn basic(&self) -> Option<Hours> {
        self.solved.as_ref()?.basic_life()
    }

    pub fn with_factors(&self, basic: Option<Hours>) -> Option<Hours> {
        Some(Hours(basic?.0 * self.factors.ok()?))
    }

    pub fn adjusted(&self) -> Option<Hours> {
        self.with_factors(self.basic())
    }

    pub fn without_experience(&self) -> Option<Hours> {
        Some(Hours(self.adjusted()?.0 / self.experience_factor?))
    }

    pub fn is_met(&self) -> Option<bool> {
        Some(self.adjusted()? >= self.required.ok()?)
    }
}

pub struct StepwiseLife {
    /// With the checks of the spec's inputs only.
    pub assessment: Assessment,
    pub profile: String,
    pub units: UnitChoice,
    pub figures: Figures,
    pub turning_ring: Side,
    pub run_count: usize,
    /// The flags that weigh the runs.
    pub settings: String,
    /// About the load set.
    pub remarks: Vec<String>,
    /// Besides the assessment's.
    pub assumptions: Vec<String>,
    /// What must be answered before the life can pass.
    pub questions: Vec<String>,
    /// What speaks against a life that is met, short of a question.
    pub warnings: Vec<String>,
    pub verdict: Verdict,
}

impl StepwiseLife {
    /// Before any step is solved.
    pub fn new(
        assessment: Assessment,
        calculation: &Calculation,
        cycle: &DutyCycle,
        options: &Options,
        mounting: Mounting,
    ) -> Self {
        let facts = &calculation.facts;
        StepwiseLife {
            assessment,
            profile: calculation.profile.values.name.clone(),
            units: calculation.loaded.units.clone(),
            figures: Figures {
                solved: None,
                factors: facts.life.factors,
                experience_factor: facts.life.experience_factor.ok(),
                required: facts.required.life,
                reduced: BasicLives::default(),
            },
            turning_ring: mounting.turning_ring,
            run_count: cycle.run_count(),
            settings: load_set_flags(options),
            remarks: weighing_remarks(cycle, options),
            assumptions: Vec::new(),
            questions: Vec::new(),
            warnings: Vec::new(),
            verdict: Verdict::Incomplete,
        }
    }

    /// The same codes as `check` has.
    pub fn exit_code(&self, is_strict: bool) -> u8 {
        let has_warning = !self.questions.is_empty() || !self.warnings.is_empty();
        let of_life = u8::from(self.verdict == Verdict::Fail || (is_strict && has_warning));
        of_life.max(Tally::of(&self.assessment).exit_code(is_strict))
    }
}
