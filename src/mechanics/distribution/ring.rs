//! A bearing of four-point balls or cross rollers: one or two equal rows, each with two load paths.

use super::Equilibrium;
use crate::mechanics::rings::{Cage, Law, Rings, Row};
use crate::mechanics::{Element, Geometry, Loads, Steel, statics};
use crate::units::Length;

#[derive(Clone, Debug)]
pub struct Ring {
    pub geometry: Geometry,
    pub law: Law,
    /// R.
    pub radius: Length,
    /// ua; negative for preload.
    pub axial_clearance: Length,
    pub rows: Vec<Row>,
    pub(super) rings: Rings<f64>,
}

impl Ring {
    pub fn new(geometry: Geometry, steel: Steel, axial_clearance: Length, row_spacing: Length) -> Self {
        let groove_offset = match geometry.element {
            Element::Ball { inner_conformity, .. } => {
                (inner_conformity - 0.5) * geometry.element_diameter.0 * geometry.contact_angle.cos()
            }
            Element::Roller { .. } => 0.0,
        };
        let (law, radius) = (Law::of(&geometry, steel), Length(geometry.pitch_diameter.0 / 2.0 + groove_offset));
        let row = |side: &f64| Row {
            elements: geometry.elements,
            law,
            contact_angle: geometry.contact_angle,
            radius,
            offset: Length(side * row_spacing.0 / 2.0),
            axial_clearance,
            diametral_clearance: Length(0.0),
            signs: &[1.0, -1.0],
        };
        let rows: Vec<Row> = if geometry.rows == 1 { vec![row(&0.0)] } else { [1.0, -1.0].iter().map(row).collect() };
        Ring { geometry, law, radius, axial_clearance, rings: Rings::new(&rows, Cage::half), rows }
    }

    pub fn without_clearance(&self) -> Ring {
        let axial_clearance = Length(0.0);
        let rows: Vec<Row> = self.rows.iter().map(|row| Row { axial_clearance, ..*row }).collect();
        Ring { axial_clearance, rings: Rings::new(&rows, Cage::half), rows, ..*self }
    }

    pub(super) fn load_vector(&self, loads: Loads) -> [f64; 3] {
        [loads.axial.0, loads.radial.0, loads.moment.over(self.radius).0]
    }

    /// `None` if the iteration does not converge.
    pub fn solve(&self, loads: Loads) -> Option<Equilibrium<'_>> {
        if loads.is_zero() {
            return Some(Equilibrium { rings: &self.rings, solution: [0.0; 3] });
        }
        // The first guess gives the hand formula's element load.
        let applied @ [axial, radial, moment] = self.load_vector(loads);
        let (sin, cos) = self.rings.paths[0].angle;
        let compression = self.law.compression_under(statics::element_load(&self.geometry, loads).0);
        let approach = compression + (self.axial_clearance.0 * sin / 2.0).max(0.0);
        let direction = [axial / (sin * sin), 2.0 * radial / (cos * cos), 2.0 * moment / (sin * sin)];
        let along = (direction[0] + direction[2]) * sin + direction[1] * cos;
        let guess = direction.map(|part| part * approach / along);
        Equilibrium::find(&self.rings, applied, guess, 20.0 * approach)
    }
}
