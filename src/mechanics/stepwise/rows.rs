//! A bearing as rows of elements, whatever its type.

use crate::mechanics::distribution::three_rows::{Role, RollerRow, ThreeRows};
use crate::mechanics::distribution::{ContactRating, Law, Ring};
use crate::mechanics::life::{BALL_EXPONENT, ROLLER_EXPONENT};
use crate::units::{Angle, Force, Length};

/// Elements that share a cage and a pitch circle.
#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    pub name: &'static str,
    /// Z.
    pub elements: usize,
    pub gamma: f64,
    pub law: Law,
    pub contact_angle: Angle,
    /// R.
    pub radius: Length,
    /// h.
    pub offset: Length,
    /// ua, negative for preload.
    pub axial_clearance: Length,
    /// ur, of a row that carries only radial load.
    pub diametral_clearance: Length,
    /// s of each load path, which has a raceway of its own on each ring.
    pub paths: &'static [f64],
    /// Qci.
    pub inner_rating: Force,
    /// Qce.
    pub outer_rating: Force,
}

impl Row {
    /// Qc of both raceways, for rollers whose rating C is `load_per_roller_load` times their mean load.
    fn roller_rating(rating: Force, load_per_roller_load: f64) -> Force {
        Force(2f64.powf(4.0 / 15.0) * rating.0 / load_per_roller_load)
    }
}

/// All rows have balls, or all have rollers.
#[derive(Clone, Debug, PartialEq)]
pub struct Assembly {
    pub rows: Vec<Row>,
}

impl Assembly {
    /// Of four-point balls or cross rollers.
    pub fn of_ring(ring: &Ring, rating: ContactRating) -> Assembly {
        let [inner_rating, outer_rating] = match rating {
            ContactRating::Ball { inner, outer, .. } => [inner, outer],
            ContactRating::Roller { row_rating, thrust_per_load } => {
                [Row::roller_rating(row_rating, thrust_per_load); 2]
            }
        };
        let names: &[&str] = if ring.row_offsets.len() == 1 { &["row 1"] } else { &["row 1", "row 2"] };
        let row = |(offset, name): (&f64, &&'static str)| Row {
            name,
            elements: ring.geometry.elements as usize,
            gamma: ring.geometry.gamma(),
            law: ring.law,
            contact_angle: ring.geometry.contact_angle,
            radius: ring.radius,
            offset: Length(*offset),
            axial_clearance: ring.axial_clearance,
            diametral_clearance: Length(0.0),
            paths: &[1.0, -1.0],
            inner_rating,
            outer_rating,
        };
        Assembly { rows: ring.row_offsets.iter().zip(names).map(row).collect() }
    }

    /// Thrust along +z presses on the row `thrust_on`.
    pub fn of_three_rows(bearing: &ThreeRows, thrust_on: Role, names: [&'static str; 3]) -> Assembly {
        let row = |(row, name): (&RollerRow, &'static str)| {
            let (geometry, is_radial) = (&row.geometry, row.role == Role::Radial);
            let rating = Row::roller_rating(row.rating, row.role.load_factor() * geometry.z());
            Row {
                name,
                elements: geometry.elements as usize,
                gamma: geometry.gamma(),
                law: Law::Roller { stiffness: row.stiffness },
                contact_angle: geometry.contact_angle,
                radius: Length(geometry.pitch_diameter.0 / 2.0),
                offset: Length(0.0),
                axial_clearance: if is_radial { Length(0.0) } else { bearing.axial_clearance },
                diametral_clearance: if is_radial { bearing.diametral_clearance } else { Length(0.0) },
                paths: if is_radial || row.role == thrust_on { &[1.0] } else { &[-1.0] },
                inner_rating: rating,
                outer_rating: rating,
            }
        };
        Assembly { rows: bearing.rows.iter().zip(names).map(row).collect() }
    }

    pub fn has_balls(&self) -> bool {
        matches!(self.rows[0].law, Law::Ball { .. })
    }

    /// Whether thrust in one direction presses on other elements than thrust in the other.
    pub fn has_sides(&self) -> bool {
        self.rows[0].paths.len() == 1
    }

    /// e, the Weibull slope.
    pub(super) fn slope(&self) -> f64 {
        if self.has_balls() { 10.0 / 9.0 } else { 9.0 / 8.0 }
    }

    /// p.
    pub(super) fn exponent(&self) -> f64 {
        if self.has_balls() { BALL_EXPONENT } else { ROLLER_EXPONENT }
    }

    /// The arm at which a tilt is measured as a displacement, and a moment as a force.
    pub(super) fn arm(&self) -> Length {
        self.rows[0].radius
    }
}
