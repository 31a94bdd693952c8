//! A bearing's rows with what their fatigue depends on, whatever its type.

use crate::mechanics::distribution::three_rows::{Role, RollerRow, ThreeRows};
use crate::mechanics::distribution::{ContactRating, Ring};
use crate::mechanics::life::{BALL_EXPONENT, ROLLER_EXPONENT};
use crate::mechanics::rings::Row;
use crate::units::{Force, Length};

#[derive(Clone, Debug, PartialEq)]
pub(super) struct RatedRow {
    pub name: &'static str,
    pub row: Row,
    pub gamma: f64,
    /// Qci.
    pub inner_rating: Force,
    /// Qce.
    pub outer_rating: Force,
}

impl RatedRow {
    pub fn elements(&self) -> usize {
        self.row.elements as usize
    }
}

/// Qc of both raceways, for rollers whose rating C is `load_per_roller_load` times their mean load.
fn roller_rating(rating: Force, load_per_roller_load: f64) -> Force {
    Force(2f64.powf(4.0 / 15.0) * rating.0 / load_per_roller_load)
}

/// All rows have balls, or all have rollers.
#[derive(Clone, Debug, PartialEq)]
pub struct Assembly {
    pub(super) rows: Vec<RatedRow>,
}

impl Assembly {
    /// Of four-point balls or cross rollers.
    pub fn of_ring(ring: &Ring, rating: ContactRating) -> Assembly {
        let [inner_rating, outer_rating] = match rating {
            ContactRating::Ball { inner, outer, .. } => [inner, outer],
            ContactRating::Roller { row_rating, thrust_per_load } => [roller_rating(row_rating, thrust_per_load); 2],
        };
        let rated = |(row, name): (&Row, &'static str)| {
            // Row 1 lies toward +z, and the model's offsets count toward −z.
            let row = Row { offset: Length(-row.offset.0), ..*row };
            RatedRow { name, row, gamma: ring.geometry.gamma(), inner_rating, outer_rating }
        };
        Assembly { rows: ring.rows.iter().zip(["row 1", "row 2"]).map(rated).collect() }
    }

    /// Thrust along +z presses on the row `thrust_on`.
    pub fn of_three_rows(bearing: &ThreeRows, thrust_on: Role, names: [&'static str; 3]) -> Assembly {
        let rated = |(rollers, name): (&RollerRow, &'static str)| {
            let mut row = rollers.as_row(bearing.axial_clearance, bearing.diametral_clearance);
            row.signs = if rollers.role == Role::Radial || rollers.role == thrust_on { &[1.0] } else { &[-1.0] };
            let rating = roller_rating(rollers.rating, rollers.role.load_factor() * rollers.geometry.z());
            RatedRow { name, row, gamma: rollers.geometry.gamma(), inner_rating: rating, outer_rating: rating }
        };
        Assembly { rows: bearing.rows.iter().zip(names).map(rated).collect() }
    }

    pub fn has_balls(&self) -> bool {
        self.rows[0].row.law.is_ball()
    }

    /// Whether thrust in one direction presses on other elements than thrust in the other.
    pub fn has_sides(&self) -> bool {
        self.rows[0].row.signs.len() == 1
    }

    /// p.
    pub(super) fn life_exponent(&self) -> f64 {
        if self.has_balls() { BALL_EXPONENT } else { ROLLER_EXPONENT }
    }
}
