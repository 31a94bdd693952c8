//! The bearings that one spec may mean, since it has ranges or leaves the thrust's side open. The worst counts.

use super::offer::Offer;
use super::solver::Solver;
use crate::engine::at_other_ends;
use crate::facts::{Calculation, Datum, Known};
use crate::jobs::duty::Faults;
use crate::mechanics::stepwise::Assembly;
use crate::output::life::Figures;
use crate::series::Mounting;

/// The bearing at one end of each range, and with its thrust on one side.
pub(super) struct Variant {
    /// Such as "with bearing.axial_clearance at -0.1 mm"; none for the spec's first values.
    pub words: Vec<String>,
    assembly: Assembly,
    /// Without the solved set.
    figures: Figures,
}

pub(super) fn variants(offer: &Offer, calculation: &Calculation) -> Known<Vec<Variant>> {
    let others = at_other_ends(calculation);
    let ends = others.iter().map(|(words, other)| (Some(words), other));
    let mut variants = Vec::new();
    for (end, calculation) in [(None, calculation)].into_iter().chain(ends) {
        let facts = &calculation.facts;
        // A supplier's element loads lower the structure factor, and belong to the spec's own load cases.
        let flexibility = match (offer.own("life.structure_factor"), facts.life.structure_factor) {
            (Datum::Number(own, ..), Ok(standard)) => (own / standard).min(1.0),
            _ => 1.0,
        };
        let figures = Figures {
            solved: None,
            factors: facts.life.factors.map(|factors| factors * flexibility),
            experience_factor: facts.life.experience_factor.ok(),
            required: facts.required.life,
            reduced: calculation.basic_lives(),
        };
        for (side, assembly) in calculation.assemblies()? {
            let words = end.cloned().into_iter().chain(side.map(str::to_owned)).collect();
            variants.push(Variant { words, assembly, figures: figures.clone() });
        }
    }
    Ok(variants)
}

/// The variant with the least reserve, and its figures.
pub(super) fn worst<'a>(
    variants: &'a [Variant],
    solver: &mut Solver,
    mounting: Mounting,
) -> Result<(&'a Variant, Figures), Faults> {
    let mut solve = |variant: &'a Variant| {
        let solved = Some(solver.solve(&variant.assembly, mounting)?);
        Ok((variant, Figures { solved, ..variant.figures.clone() }))
    };
    let reserve = |figures: &Figures| {
        let life = figures.adjusted().or(figures.basic()).map_or(f64::INFINITY, |life| life.0);
        life / figures.required.map_or(1.0, |required| required.0)
    };
    let mut worst = solve(&variants[0])?;
    for variant in &variants[1..] {
        let other = solve(variant)?;
        if reserve(&other.1) < reserve(&worst.1) {
            worst = other;
        }
    }
    Ok(worst)
}
