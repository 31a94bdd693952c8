//! Every fact, with its name and meaning. The names are public interface.

use std::sync::Arc;

use super::datum::{Datum, Fact, Known, Record, records};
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
        /// The rows of a shaft bearing, or the two bearings of a pair.
        rows: Known<Vec<RowFacts>>,
        /// The supplier's rating on the basis of the computed one.
        claims: ClaimFacts,
        /// The `method` entries and requirements that differ from the profile.
        departures: Known<Vec<Departure>>,
    }

    GeometryFacts {
        /// The number of rows.
        rows: Known<f64>,
        /// γ: the element diameter times the cosine of the contact angle, over the pitch diameter.
        ratio: Known<f64>,
        /// The share of the pitch circle that the elements take when they touch.
        fill: Known<Share>,
        /// The conformity of the looser groove.
        conformity: Known<f64>,
        /// The axial play with which the load distribution is solved. Negative for preload.
        axial_clearance: Known<Length>,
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
        /// The sweep at which the tracks of neighbouring elements touch.
        critical_angle: Known<Angle>,
    }

    /// One load case.
    CaseFacts {
        /// Its name.
        name: Known<Arc<str>>,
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
        /// The product of all the factors.
        factors: Known<f64>,
        /// The factors that shorten it most, as a clause.
        costliest_factors: Known<Arc<str>>,
        /// The key of the row that has the shortest life, in a three-row bearing.
        row: Known<Arc<str>>,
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

    Joint {
        /// `inner ring` or `outer ring`.
        name: Known<Arc<str>>,
        /// The path of its entry in the spec.
        key: Known<Arc<str>>,
        /// The share of the pitch circle that the bolts' shanks would take.
        fill: Known<Share>,
        /// The nominal diameter of bolts whose proof stress is taken from their grade.
        graded_size: Known<Length>,
        /// The least preload of one bolt.
        preload: Known<Force>,
        /// The pull on the most loaded bolt.
        tension: Known<Force>,
        /// The force in that bolt when tightened to the top of its scatter.
        peak_force: Known<Force>,
        /// The force that the bolt bears without lasting stretch.
        proof_load: Known<Force>,
        /// The greatest preload that stays within the proof load.
        greatest_preload: Known<Force>,
    }

    Distribution {
        /// Whether these results decide the verdict, through `method.loads: distribution`.
        decides: Known<bool>,
        /// The contact-level life of the duty cycle, with all factors.
        life: Known<Hours>,
        /// The lowest static safety factor of the limit cases.
        safety_factor: Known<f64>,
        /// The greatest angle that a contact ellipse reaches in any case.
        ellipse_reach: Known<Angle>,
        /// The duty cases.
        duty: Known<Vec<SolvedCase>>,
        /// The limit cases.
        limit: Known<Vec<SolvedCase>>,
    }

    SolvedCase {
        /// The case's name.
        name: Known<Arc<str>>,
        /// The load on the most loaded element.
        element_load: Known<Force>,
        /// That element's contact angle.
        contact_angle: Known<Angle>,
        /// Its contact stress.
        contact_stress: Known<Stress>,
        /// The static safety factor.
        safety_factor: Known<f64>,
        /// How far the rings move along the axis.
        axial_displacement: Known<Length>,
        /// How far they move across it.
        radial_displacement: Known<Length>,
        /// How far they tilt.
        tilt: Known<Angle>,
        /// The greatest angle that any contact ellipse reaches in its groove.
        ellipse_reach: Known<Angle>,
        /// The basic contact-level life if the bearing ran in this case alone.
        life: Known<Hours>,
    }

    Clearance {
        /// `play` or `preload`.
        kind: Known<Arc<str>>,
        /// The contact-level life with the clearance, over that with none.
        life_ratio: Known<f64>,
        /// Whether that ratio is under 0.95, and so scales the life.
        scales_life: Known<bool>,
        /// The life that is judged, times that ratio where it scales it.
        life: Known<Hours>,
        /// The duty cases.
        duty: Known<Vec<ScaledCase>>,
        /// The limit cases.
        limit: Known<Vec<ScaledCase>>,
    }

    ScaledCase {
        /// The case's name.
        name: Known<Arc<str>>,
        /// Whether the clearance raises the greatest solved element load by over 5 %. Only then are the rest given.
        scaled: Known<bool>,
        /// The hand formula's element load, times the solved one with the clearance over that with none.
        element_load: Known<Force>,
        /// Its contact stress.
        contact_stress: Known<Stress>,
        /// The static safety factor.
        safety_factor: Known<f64>,
        /// The greatest shear stress in the core.
        core_shear: Known<Stress>,
    }

    LeastSize {
        /// The least element diameter that meets life and static safety on the same pitch circle.
        element_diameter: Known<Length>,
        /// What changes with it: as many elements as fit, and other sizes in proportion.
        changes: Known<Vec<Change>>,
    }

    Change {
        /// The path of a key in the spec.
        key: Known<Arc<str>>,
        /// Its new value, as it would be typed in.
        value: Known<Arc<str>>,
        /// The same in a sentence.
        words: Known<Arc<str>>,
    }

    RowFacts {
        /// Which row or bearing.
        name: Known<Arc<str>>,
        /// Its dynamic rating, for one million revolutions.
        rating: Known<Force>,
        /// Its life over the duty cycle, with all factors. Absent if it is never loaded.
        life: Known<Hours>,
    }

    ClaimFacts {
        /// The claimed rating, for one million revolutions.
        dynamic_rating: Known<Force>,
        /// The rating from the geometry, on the basis of the claim.
        computed_rating: Known<Force>,
        /// The static rating from the geometry.
        computed_static_rating: Known<Force>,
        /// The mix-up that would explain the gap between the two dynamic ratings; empty if none does.
        mix_up: Known<Arc<str>>,
        /// That the profile rates the groove as looser than it is stated, as a clause after a semicolon; else empty.
        dynamic_conformity: Known<Arc<str>>,
        /// The same for the static rating.
        static_conformity: Known<Arc<str>>,
    }

    Departure {
        /// The path of the entry in the spec.
        key: Known<Arc<str>>,
        /// Its value, as text.
        stated: Known<Arc<str>>,
        /// The profile's value, as text.
        standard: Known<Arc<str>>,
        /// Whether it makes passing easier.
        lenient: Known<bool>,
        /// Whether this file adds it to a spec that it extends.
        added_by_offer: Known<bool>,
    }
}
