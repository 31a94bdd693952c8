//! The static safety of all limit cases.

use super::equations::Equation;
use super::over_cases::{all_loaded, least};
use super::{Known, Sheet};

/// The lowest `safety_factor` of the cases that carry a load.
pub(super) fn lowest<C>(
    sheet: &mut Sheet,
    equation: &Equation,
    limit: &Known<Vec<C>>,
    safety_factor: fn(&C) -> Known<f64>,
) -> Known<f64> {
    let factors = all_loaded(limit, safety_factor)?;
    sheet.topic("Static safety");
    Ok(sheet.put_over(equation, least(&factors), &[], factors.iter().map(|factor| [*factor])))
}
