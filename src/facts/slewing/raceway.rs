//! An element on its raceway: the contact, its static safety, and the shear in the core under it.

use crate::facts::inputs::{Inputs, NOT_ASKED};
use crate::facts::over_cases::UNLOADED;
use crate::facts::{CaseFacts, ContactFacts, Fact, Gap, Known, Sheet, equations as eq};
use crate::mechanics::hertz::{self, Contact, Footprint, Shape};
use crate::mechanics::subsurface::{CORE_START, PointTerms, ShearProfile};
use crate::mechanics::{Geometry, Steel, oscillation, statics};
use crate::units::{Force, Length, Rockwell, Stress};

/// The more highly stressed raceway of one set of elements.
#[derive(Clone)]
pub(in crate::facts) struct Raceway {
    pub geometry: Geometry,
    pub contact: Contact,
    pub shear: ShearProfile,
}

/// What the spec says about the hardened case.
#[derive(Clone, Copy)]
pub(super) struct Hardening {
    pub hardness: Known<Rockwell>,
    pub case_depth: Known<Length>,
}

/// What that means for a contact.
#[derive(Clone, Copy)]
pub(in crate::facts) struct Surface {
    /// fs, on the static safety.
    pub hardness_factor: Known<f64>,
    pub case_depth: Known<Length>,
}

/// How a raceway stands up to one element load.
pub(super) struct Strength {
    pub contact_stress: Stress,
    pub safety_factor: Known<f64>,
    pub core_shear: Known<Stress>,
}

impl Hardening {
    pub fn new(sheet: &mut Sheet, inputs: Inputs) -> Self {
        let stated = &inputs.spec.heat_treatment;
        Hardening {
            hardness: sheet.given(
                &eq::SURFACE_HARDNESS,
                stated.surface_hardness,
                &Gap::Unstated("heat_treatment.surface_hardness"),
            ),
            case_depth: match inputs.reads_core() {
                true => sheet.given(&eq::CASE_DEPTH, stated.case_depth, &Gap::Unstated("heat_treatment.case_depth")),
                false => Err(NOT_ASKED),
            },
        }
    }

    pub fn surface(self, sheet: &mut Sheet, geometry: Known<Geometry>) -> Surface {
        let hardness_factor = geometry.and_then(|geometry| {
            let (hardness, is_ball) = (self.hardness?, geometry.is_ball());
            let inputs = [statics::hardness_constant(is_ball), hardness.0];
            Ok(sheet.put(&eq::STATIC_HARDNESS, statics::hardness_factor(hardness, is_ball), &inputs))
        });
        Surface { hardness_factor, case_depth: self.case_depth }
    }
}

/// All that follows from the greatest element load on a raceway.
pub(super) fn pressed(
    sheet: &mut Sheet,
    raceway: Known<&Raceway>,
    surface: Surface,
    element_load: Known<Force>,
) -> ContactFacts {
    let pressed = raceway.and_then(|raceway| Ok((raceway, raceway.footprint(sheet, element_load?))));
    ContactFacts {
        name: Fact::blank(),
        element_load,
        contact_stress: pressed.map(|(_, footprint)| footprint.stress),
        semi_minor: pressed.map(|(_, footprint)| footprint.semi_minor),
        safety_factor: pressed.and_then(|(raceway, footprint)| raceway.safety_factor(sheet, surface, footprint.stress)),
        core_shear: pressed
            .and_then(|(raceway, footprint)| Ok(raceway.core_shear(sheet, footprint, surface.case_depth?))),
        dither_angle: pressed.map(|(Raceway { geometry, .. }, Footprint { semi_minor, .. })| {
            let inputs = [semi_minor.0, geometry.pitch_diameter.0, geometry.gamma()];
            sheet.put(&eq::DITHER, oscillation::dither_angle(geometry, semi_minor), &inputs)
        }),
    }
}

impl CaseFacts {
    pub(super) fn with_contact(self, contact: &ContactFacts) -> CaseFacts {
        let ContactFacts { element_load, contact_stress, semi_minor, safety_factor, core_shear, dither_angle, .. } =
            *contact;
        CaseFacts { element_load, contact_stress, semi_minor, safety_factor, core_shear, dither_angle, ..self }
    }
}

impl Raceway {
    pub(super) fn new(sheet: &mut Sheet, geometry: Geometry, steel: Steel) -> Self {
        let contact = contact(sheet, &geometry, steel);
        Raceway { geometry, contact, shear: ShearProfile::new(contact) }
    }

    /// Under a load other than the one that a case's own facts have.
    pub(super) fn strength(&self, sheet: &mut Sheet, surface: Surface, load: Force) -> Strength {
        sheet.with_steps_only(&[".semi_minor"], |sheet| {
            let footprint = self.footprint(sheet, load);
            Strength {
                contact_stress: footprint.stress,
                safety_factor: self.safety_factor(sheet, surface, footprint.stress),
                core_shear: surface.case_depth.map(|depth| self.core_shear(sheet, footprint, depth)),
            }
        })
    }

    pub(super) fn core_shear_under(&self, sheet: &mut Sheet, surface: Surface, load: Force) -> Known<Stress> {
        let depth = surface.case_depth?;
        let footprint = sheet.with_steps_only(&[".semi_minor", ".contact_stress"], |sheet| self.footprint(sheet, load));
        Ok(self.core_shear(sheet, footprint, depth))
    }

    fn footprint(&self, sheet: &mut Sheet, load: Force) -> Footprint {
        let contact = &self.contact;
        let footprint @ Footprint { semi_major, semi_minor, stress } = contact.under(load);
        let (curvatures, modulus) = (contact.curvature_sum, contact.steel.plane_modulus().0);
        match contact.shape {
            _ if load.0 == 0.0 || !sheet.is_recording() => {}
            Shape::Point(ellipse) => {
                sheet.put(&eq::SEMI_MAJOR, semi_major, &[ellipse.major, load.0, curvatures, modulus]);
                sheet.put(&eq::SEMI_MINOR, semi_minor, &[ellipse.minor, load.0, curvatures, modulus]);
                sheet.put(&eq::POINT_STRESS, stress, &[load.0, semi_major.0, semi_minor.0]);
            }
            Shape::Line(length) => {
                sheet.put(&eq::HALF_WIDTH, semi_minor, &[load.0, modulus, length.0, curvatures]);
                sheet.put(&eq::LINE_STRESS, stress, &[load.0, semi_minor.0, length.0]);
            }
        }
        footprint
    }

    pub(super) fn safety_factor(&self, sheet: &mut Sheet, surface: Surface, stress: Stress) -> Known<f64> {
        let (contact, hardness) = (&self.contact, surface.hardness_factor?);
        if stress.0 == 0.0 {
            return Err(UNLOADED);
        }
        let inputs = [hardness, statics::stress_limit(contact).0, stress.0, f64::from(contact.load_exponent())];
        Ok(sheet.put(&eq::SAFETY, statics::safety_factor(contact, stress, hardness), &inputs))
    }

    /// The greatest shear in the core under one contact.
    fn core_shear(&self, sheet: &mut Sheet, footprint: Footprint, case_depth: Length) -> Stress {
        let shear = self.shear.core_shear(footprint, case_depth);
        if !sheet.is_recording() || footprint.stress.0 == 0.0 {
            return shear;
        }
        let start = sheet.put(
            &eq::CORE_DEPTH,
            CORE_START * case_depth.0 / footprint.semi_minor.0,
            &[case_depth.0, footprint.semi_minor.0],
        );
        let u = self.shear.worst_depth(start);
        if u > start {
            sheet.put(&eq::PEAK_DEPTH, u, &[]);
        }
        let (at, poisson) = (self.shear.stresses(u), self.contact.steel.poisson_ratio);
        if let Shape::Point(ellipse) = self.contact.shape {
            let (PointTerms { n, integrals, .. }, ratio) = (PointTerms::new(u, ellipse.ratio), ellipse.ratio);
            sheet.put(&eq::POINT_N, n, &[u, ratio]);
            let (first, second) =
                (sheet.put(&eq::POINT_F, integrals.first, &[]), sheet.put(&eq::POINT_E, integrals.second, &[]));
            sheet.put(&eq::POINT_X, at.x, &[ratio, n, u, first, second, poisson]);
            sheet.put(&eq::POINT_Y, at.y, &[ratio, n, u, second, first, poisson]);
            sheet.put(&eq::POINT_Z, at.z, &[ratio, n]);
        } else {
            sheet.put(&eq::LINE_Z, at.z, &[u]);
            sheet.put(&eq::LINE_Y, at.y, &[at.z, u]);
            sheet.put(&eq::LINE_X, at.x, &[poisson, at.y, at.z]);
        }
        sheet.put(&eq::CORE_SHEAR, shear, &[footprint.stress.0, at.x, at.y, at.z])
    }
}

fn contact(sheet: &mut Sheet, geometry: &Geometry, steel: Steel) -> Contact {
    let contact = Contact::inner(geometry, steel);
    sheet.put(&eq::PLANE_MODULUS, steel.plane_modulus(), &[steel.elastic_modulus.0, steel.poisson_ratio]);
    let curvature = sheet.put(&eq::CURVATURE, hertz::inner_curvature(geometry.gamma()), &[geometry.gamma()]);
    let diameter = geometry.element_diameter.0;
    let (Shape::Point(ellipse), Some(conformity)) = (contact.shape, geometry.conformity()) else {
        sheet.put(&eq::ROLLER_CURVATURES, contact.curvature_sum, &[curvature, diameter]);
        return contact;
    };
    sheet.put(&eq::BALL_CURVATURES, contact.curvature_sum, &[conformity, curvature, diameter]);
    sheet.put(&eq::CURVATURE_DIFFERENCE, ellipse.curvature_difference, &[conformity, curvature]);
    let ratio = sheet.put(&eq::AXIS_RATIO, ellipse.ratio, &[]);
    let first = sheet.put(&eq::COMPLETE_FIRST, ellipse.integrals.first, &[]);
    let second = sheet.put(&eq::COMPLETE_SECOND, ellipse.integrals.second, &[]);
    sheet.put(&eq::AXIS_RATIO_CHECK, ellipse.curvature_difference, &[ratio, second, first]);
    sheet.put(&eq::MAJOR_FACTOR, ellipse.major, &[ratio, second]);
    sheet.put(&eq::MINOR_FACTOR, ellipse.minor, &[second, ratio]);
    contact
}
