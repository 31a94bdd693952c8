//! The main facts, each with its name and meaning. The names are public interface.

use smol_str::SmolStr;

use super::catalogue_facts::{Estimate, Rated};
use super::datum::{Datum, Fact, Known, Record, records};
use super::detail_facts::*;
use crate::document::{Field, Shape};
use crate::units::{Angle, Brinell, Force, Hours, Length, Moment, Share, Speed, Stress};

records! {
    /// What rules see, besides `spec` and `profile`.
    Facts {
        /// Figures of the inner geometry.
        geometry: GeometryFacts,
        /// What the bearing must reach: the spec's requirements, or else the profile's.
        required: Required,
        /// Load ratings.
        rating: Rating,
        /// Oscillation.
        motion: Motion,
        /// The duty cases, in the spec's order.
        duty: Known<Vec<CaseFacts>>,
        /// The limit cases, in the spec's order.
        limit: Known<Vec<CaseFacts>>,
        /// The one case that does the same damage as the duty cycle.
        equivalent: CaseFacts,
        /// Fatigue life.
        life: Life,
        /// Static capacity.
        capacity: Capacity,
        /// Case depth against core hardness.
        core: Core,
        /// Friction.
        friction: Friction,
        /// The bolted joints of the inner and the outer ring.
        bolts: Known<Vec<Joint>>,
        /// The results of solving the load on every element.
        distribution: Distribution,
        /// What the stated play or preload does to the results of the hand formulas.
        clearance: Clearance,
        /// The least size of element that would pass. Given if the life or the static safety falls short.
        least_size: LeastSize,
        /// Given if no bearing of this type and pitch circle meets the life.
        out_of_reach: OutOfReach,
        /// What follows from the supplier's own element loads.
        element_loads: ClaimedLoads,
        /// The teeth.
        gear: GearFacts,
        /// The rows of a shaft or three-row bearing, or the two bearings of a pair.
        rows: Known<Vec<RowFacts>>,
        /// The supplier's rating on the basis of the computed one.
        claims: ClaimFacts,
        /// What follows from the maker's own ratings and load curves.
        rated: Rated,
        /// What the usual inner geometry would give. Given where the diameters are stated, and some of the rest is not.
        estimate: Estimate,
        /// The `method` entries and requirements that differ from the profile.
        departures: Known<Vec<Departure>>,
    }

    GeometryFacts {
        /// The pitch diameter; of a three-row bearing, the main row's.
        pitch_diameter: Known<Length>,
        /// The element diameter, likewise.
        element_diameter: Known<Length>,
        /// The number of rows.
        rows: Known<f64>,
        /// γ: the element diameter times the cosine of the contact angle, over the pitch diameter.
        ratio: Known<f64>,
        /// The share of the pitch circle that the elements take when they touch.
        fill: Known<Share>,
        /// The conformity of the looser groove.
        conformity: Known<f64>,
        /// The middle of the contact angle's range, if it is stated with a tolerance.
        nominal_angle: Known<Angle>,
        /// The axial play with which the load distribution is solved. Negative for preload.
        axial_clearance: Known<Length>,
        /// The play with which the radial row of a three-row bearing is solved.
        diametral_clearance: Known<Length>,
        /// The angle between the rings that a shaft bearing tolerates.
        allowed_misalignment: Known<Angle>,
    }

    Required {
        /// The least life.
        life: Known<Hours>,
        /// The share of bearings that must reach it.
        reliability: Known<Share>,
        /// The least static safety factor.
        safety_factor: Known<f64>,
    }

    Rating {
        /// For one million revolutions: axial for a slewing bearing, radial for a shaft bearing.
        dynamic: Known<Force>,
        /// For one million oscillations at the equivalent case's angle.
        dynamic_oscillating: Known<Force>,
        /// The static axial rating of a slewing bearing.
        static_axial: Known<Force>,
        /// The static radial rating of a shaft bearing.
        static_radial: Known<Force>,
        /// The dynamic rating for ninety million revolutions.
        c90: Known<Force>,
        /// The thrust rating of one tapered row, for ninety million revolutions.
        c90_thrust: Known<Force>,
        /// Dominik's K of a tapered bearing: its radial over its thrust rating.
        k: Known<f64>,
        /// NTN's thrust factor Y of a tapered bearing.
        y: Known<f64>,
        /// The least dynamic rating that gives the required life.
        required_dynamic: Known<Force>,
        /// The least static rating that gives the required safety factor.
        required_static: Known<Force>,
    }

    Motion {
        /// The sweep at which the tracks of neighbouring elements touch; of three rows, the greatest.
        critical_angle: Known<Angle>,
    }

    /// One load case.
    CaseFacts {
        /// Its name.
        name: Known<SmolStr>,
        /// Its share of the time.
        time: Known<Share>,
        /// Revolutions or oscillations per minute.
        speed: Known<Speed>,
        /// Whether it turns or oscillates for some of the time.
        moving: Known<bool>,
        /// Whether it moves to and fro.
        oscillating: Known<bool>,
        /// Whether any of its loads is not zero.
        loaded: Known<bool>,
        /// The sweep, peak to peak.
        oscillation_angle: Known<Angle>,
        /// The size of the radial load.
        radial: Known<Force>,
        /// The size of the axial load.
        axial: Known<Force>,
        /// The size of the tilting moment.
        moment: Known<Moment>,
        /// P: the centric load that does the same damage. Of a shaft bearing, that of its more loaded row.
        equivalent_load: Known<Force>,
        /// The load on the most loaded element.
        element_load: Known<Force>,
        /// The stress at the centre of that element's contact.
        contact_stress: Known<Stress>,
        /// Half the width of that contact, in the rolling direction.
        semi_minor: Known<Length>,
        /// The greatest shear stress in the core.
        core_shear: Known<Stress>,
        /// The static safety factor.
        safety_factor: Known<f64>,
        /// The sweep below which the contact is never uncovered.
        dither_angle: Known<Angle>,
        /// The running friction torque.
        torque: Known<Moment>,
        /// The basic life if the bearing ran in this case alone.
        life: Known<Hours>,
        /// Its share of the fatigue damage.
        damage: Known<Share>,
        /// A shaft bearing's greatest row load over that row's C90.
        load_ratio: Known<f64>,
        /// The row of a three-row bearing with the greatest contact stress, whose element load is given above.
        row: Known<SmolStr>,
        /// The one with the greatest shear in the core.
        core_row: Known<SmolStr>,
        /// The one with the greatest dither angle.
        dither_row: Known<SmolStr>,
        /// The most loaded roller of each of the three rows.
        rows: Known<Vec<ContactFacts>>,
    }

    ContactFacts {
        /// The row.
        name: Known<SmolStr>,
        /// The load on its most loaded element.
        element_load: Known<Force>,
        /// The stress at the centre of that element's contact.
        contact_stress: Known<Stress>,
        /// Half the width of that contact.
        semi_minor: Known<Length>,
        /// The greatest shear stress in the core under it.
        core_shear: Known<Stress>,
        /// The static safety factor.
        safety_factor: Known<f64>,
        /// The sweep below which the contact is never uncovered.
        dither_angle: Known<Angle>,
    }

    Life {
        /// The equivalent case's life at 90 % reliability, without factors. Absent when the kinds of motion are mixed.
        basic: Known<Hours>,
        /// `basic` times the factors.
        equivalent: Known<Hours>,
        /// The life from the sum of each case's damage, times the factors.
        prorated: Known<Hours>,
        /// The life that is judged: the lower of those two, or the contact-level life if the distribution decides.
        adjusted: Known<Hours>,
        /// The exponent p: 3 for balls, 10/3 for rollers.
        exponent: Known<f64>,
        /// The factor for the required reliability.
        reliability_factor: Known<f64>,
        /// The factor for a raceway softer than 58 HRC.
        hardness_factor: Known<f64>,
        /// The factor for lubrication.
        lubrication_factor: Known<f64>,
        /// The factor for the supporting structure.
        structure_factor: Known<f64>,
        /// The factor for shear above the core's fatigue allowable.
        core_fatigue_factor: Known<f64>,
        /// A shaft bearing's factor for its material.
        material_factor: Known<f64>,
        /// A shaft bearing's factor for running on after the first spall.
        useful_life_factor: Known<f64>,
        /// The factor from a bearing that is proven in service, if `method.proven_by` names one.
        experience_factor: Known<f64>,
        /// The life of that bearing under its own loads, by this spec's method.
        proven_life: Known<Hours>,
        /// `adjusted` without that factor.
        without_experience: Known<Hours>,
        /// The product of all the factors.
        factors: Known<f64>,
        /// The factors that shorten it most, as a clause.
        costliest_factors: Known<SmolStr>,
        /// The row of a three-row bearing that has the shortest life.
        row: Known<SmolStr>,
    }

    Capacity {
        /// The lowest static safety factor of the limit cases.
        safety_factor: Known<f64>,
        /// The factor on it for a soft raceway.
        hardness_factor: Known<f64>,
    }

    Core {
        /// The shear at which the core yields.
        yield_allowable: Known<Stress>,
        /// The shear that the core endures.
        fatigue_allowable: Known<Stress>,
        /// The least case depth that meets both.
        required_case_depth: Known<Length>,
        /// The least core hardness that meets both at the stated depth.
        required_hardness: Known<Brinell>,
    }

    Friction {
        /// The greatest running torque of the duty cases.
        running_torque: Known<Moment>,
        /// The torque that starts the bearing under that case.
        starting_torque: Known<Moment>,
    }
}
