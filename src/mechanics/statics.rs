//! Static capacity of slewing bearings (the draft, 7.4).

use super::hertz::{Contact, Shape};
use super::{Geometry, Loads, Steel};
use crate::units::{Force, Rockwell, Stress, vickers_from_rockwell};

/// The contact stresses that leave a dent of 0.0001 D (table 6).
pub const BALL_STRESS_LIMIT: Stress = Stress(4200.0);
pub const ROLLER_STRESS_LIMIT: Stress = Stress(4000.0);

/// The static rating takes no credit for a groove closer than this.
pub const RATED_CONFORMITY: f64 = 0.54;

pub fn stress_limit(contact: &Contact) -> Stress {
    match contact.shape {
        Shape::Point(_) => BALL_STRESS_LIMIT,
        Shape::Line(_) => ROLLER_STRESS_LIMIT,
    }
}

/// The share of the load on the more loaded row (Keller and Guo, equation 3).
pub fn row_share(rows: u32) -> f64 {
    if rows == 1 { 1.0 } else { 0.55 }
}

/// Qmax (equation 21). It assumes rigid rings and no clearance.
pub fn element_load(geometry: &Geometry, loads: Loads) -> Force {
    let angle = geometry.contact_angle;
    let axial = loads.axial.0 + 4.0 * loads.moment.over(geometry.pitch_diameter).0;
    Force(row_share(geometry.rows) * (2.0 * loads.radial.0 / angle.cos() + axial / angle.sin()) / geometry.z())
}

/// The constant of equation 39.
pub fn hardness_constant(is_ball: bool) -> f64 {
    if is_ball { 1.5 } else { 2.0 }
}

/// fs (equation 39).
pub fn hardness_factor(hardness: Rockwell, is_ball: bool) -> f64 {
    (hardness_constant(is_ball) * (vickers_from_rockwell(hardness.0).max(0.0) / 800.0).powi(2)).min(1.0)
}

/// SF, the allowed element load over the actual one (equations 33 to 36).
pub fn safety_factor(contact: &Contact, stress: Stress, hardness_factor: f64) -> f64 {
    hardness_factor * (stress_limit(contact).0 / stress.0).powi(contact.load_exponent())
}

/// The contact on which the static rating is based.
pub fn rated_contact(geometry: &Geometry, steel: Steel) -> Contact {
    Contact::inner(&geometry.with_conformity(geometry.conformity().unwrap_or_default().max(RATED_CONFORMITY)), steel)
}

/// C0a, the centric load that puts `element_load` on every element (ISO 76, as applied by Keller and Guo).
pub fn axial_rating(geometry: &Geometry, element_load: Force) -> Force {
    Force(geometry.i() * geometry.z() * element_load.0 * geometry.contact_angle.sin())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::mechanics::examples::*;
    use crate::testing::assert_close;

    #[test]
    fn element_load_matches_the_drafts_appendix_a() {
        assert_close(element_load(&YAW, inch_loads(33_235.0, 50_800.0, 21.5e6)).0, 57_256.0 * POUND, 1e-4);
    }
}
