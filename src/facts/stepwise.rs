//! What a life from every time step takes from a calculation.

use super::duty_life::moving_lives;
use super::slewing::Rings;
use super::slewing::three_rows::ROW_NAMES;
use super::{Calculation, Known};
use crate::mechanics::distribution::three_rows::Role;
use crate::mechanics::life;
use crate::mechanics::stepwise::Assembly;
use crate::units::Hours;

/// The lives of the duty cycle, without life factors.
#[derive(Clone, Copy, Default)]
pub struct BasicLives {
    pub by_hand: Option<Hours>,
    pub contact_level: Option<Hours>,
}

impl Calculation {
    /// The bearing's rows. If the spec leaves open where the thrust goes, there is one for each way, with its words.
    pub fn assemblies(&self) -> Known<Vec<(Option<&'static str>, Assembly)>> {
        let model = match self.model.as_ref().map_err(|gap| *gap)? {
            Rings::OneSet(model) => return Ok(vec![(None, Assembly::of_ring(&model.ring, model.contact_rating))]),
            Rings::ThreeRows(model) => model,
        };
        let assembly = |row: &Role| {
            let words = match row {
                Role::Main => "with the thrust on the main row",
                _ => "with the thrust on the counter row",
            };
            ((model.thrust_on.len() > 1).then_some(words), Assembly::of_three_rows(&model.rows, *row, ROW_NAMES))
        };
        Ok(model.thrust_on.iter().map(assembly).collect())
    }

    pub fn basic_lives(&self) -> BasicLives {
        let duty = || self.facts.duty.iter().flatten();
        let prorated = |lives: Vec<Known<Hours>>| {
            let terms = moving_lives(duty().zip(lives)).ok()?;
            Some(life::prorated(terms.into_iter()))
        };
        let has_hand_formula = !matches!(self.model, Ok(Rings::ThreeRows(_)));
        BasicLives {
            by_hand: prorated(duty().map(|case| case.life).collect()).filter(|_| has_hand_formula),
            contact_level: prorated(self.facts.distribution.duty.iter().flatten().map(|case| case.life).collect()),
        }
    }
}
