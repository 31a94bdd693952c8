//! What a life from every time step takes from a calculation.

use super::duty_life::moving_lives;
use super::slewing::Rings;
use super::{Calculation, Gap, Known};
use crate::mechanics::life;
use crate::mechanics::stepwise::Assembly;
use crate::units::Hours;

/// Of the duty cycle, without factors.
#[derive(Clone, Copy, Default)]
pub struct BasicLives {
    pub by_hand: Option<Hours>,
    pub contact_level: Option<Hours>,
}

impl Calculation {
    /// The bearing's rows. If the spec leaves open where the thrust goes, there is one for each way, with its words.
    pub fn assemblies(&self) -> Known<Vec<(Option<&'static str>, Assembly)>> {
        let Rings::OneSet(model) = self.model.as_ref().map_err(|gap| *gap)? else {
            return Err(&Gap::Undefined("three rows are not solved step by step"));
        };
        Ok(vec![(None, Assembly::of_ring(&model.ring, model.contact_rating))])
    }

    pub fn basic_lives(&self) -> BasicLives {
        let duty = || self.facts.duty.iter().flatten();
        let prorated = |lives: Vec<Known<Hours>>| {
            let terms = moving_lives(duty().zip(lives)).ok()?;
            Some(life::prorated(terms.into_iter()))
        };
        BasicLives {
            by_hand: prorated(duty().map(|case| case.life).collect()),
            contact_level: prorated(self.facts.distribution.duty.iter().flatten().map(|case| case.life).collect()),
        }
    }
}
