//! The facts of bolts, gear, solved and claimed loads, and rows. The names are public interface.

use smol_str::SmolStr;

use super::datum::{Datum, Fact, Known, Record, records};
use crate::document::{Field, Shape};
use crate::units::{Angle, Force, Hours, Length, Moment, Share, Stress};

records! {
    Joint {
        /// `inner ring` or `outer ring`.
        name: Known<SmolStr>,
        /// The path of its entry in the spec.
        key: Known<SmolStr>,
        /// The share of the pitch circle that the bolts' shanks would take.
        fill: Known<Share>,
        /// The nominal diameter of bolts whose proof stress is taken from their grade.
        graded_size: Known<Length>,
        /// The least preload of one bolt.
        preload: Known<Force>,
        /// The greatest preload that one gets.
        highest_preload: Known<Force>,
        /// The greatest preload over the least.
        tightening_factor: Known<f64>,
        /// The pull on the most loaded bolt.
        tension: Known<Force>,
        /// The force in that bolt when tightened to the top of its scatter.
        peak_force: Known<Force>,
        /// The force that the bolt bears without lasting stretch.
        proof_load: Known<Force>,
        /// The greatest preload that stays within the proof load.
        greatest_preload: Known<Force>,
        /// Whether the bolt circle is stated. Only then are the rest given.
        has_circle: Known<bool>,
        /// How far the bolt circle lies beside the pitch circle, on this ring's side.
        offset: Known<Length>,
        /// a: from the bolt circle to the rim about which the ring tips.
        rim_distance: Known<Length>,
        /// b: from the bolt circle to the raceway.
        lever: Known<Length>,
        /// The force in the most loaded bolt once the ring tips about its rim.
        prying_force: Known<Force>,
        /// The least preload that keeps the joint closed against prying.
        closing_preload: Known<Force>,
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
        name: Known<SmolStr>,
        /// The load on the most loaded element.
        element_load: Known<Force>,
        /// That element's contact angle.
        contact_angle: Known<Angle>,
        /// Its contact stress.
        contact_stress: Known<Stress>,
        /// The static safety factor.
        safety_factor: Known<f64>,
        /// The greatest shear stress in the core.
        core_shear: Known<Stress>,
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
        kind: Known<SmolStr>,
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
        name: Known<SmolStr>,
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
        /// Whether it can be asked for: it is at most twice the offered size, and within the tender's demands.
        is_practical: Known<bool>,
    }

    OutOfReach {
        /// The largest element that could be asked for.
        element_diameter: Known<Length>,
        /// What limits it, such as `twice the offered size`.
        limit: Known<SmolStr>,
        /// The life with such elements, a fully hard raceway and no clearance.
        life: Known<Hours>,
    }

    Change {
        /// The path of a key in the spec.
        key: Known<SmolStr>,
        /// Its new value, as it would be typed in.
        value: Known<SmolStr>,
        /// The same in a sentence.
        words: Known<SmolStr>,
    }

    RowFacts {
        /// Which row or bearing.
        name: Known<SmolStr>,
        /// The path of its section in the spec, in a three-row bearing. So are the next five given.
        key: Known<SmolStr>,
        /// Its pitch diameter.
        pitch_diameter: Known<Length>,
        /// The diameter of its rollers.
        element_diameter: Known<Length>,
        /// Their length.
        roller_length: Known<Length>,
        /// The share of the pitch circle that they take when they touch.
        fill: Known<Share>,
        /// The sweep at which the tracks of neighbouring rollers touch.
        critical_angle: Known<Angle>,
        /// Its dynamic rating, for one million revolutions.
        rating: Known<Force>,
        /// Its life over the duty cycle, with all factors. Absent if it is never loaded.
        life: Known<Hours>,
    }

    ClaimedLoads {
        /// The duty cases, in the spec's order.
        duty: Known<Vec<ClaimedCase>>,
        /// The limit cases, in the spec's order.
        limit: Known<Vec<ClaimedCase>>,
        /// Their contact-level life over that of rigid rings, if every moving duty case has them.
        life_ratio: Known<f64>,
        /// The same if only some have them, with each of the others at the worst ratio of those.
        assumed_life_ratio: Known<f64>,
        /// The most by which they raise a case's greatest element load over that of rigid rings, if a case lacks them.
        load_ratio: Known<f64>,
        /// The most damaging duty case or the heaviest limit case, if it lacks them while others of its list have them.
        heaviest_left_out: Known<SmolStr>,
    }

    ClaimedCase {
        /// The case's name.
        name: Known<SmolStr>,
        /// Whether the supplier gives element loads for it. All but the next two are given only then.
        given: Known<bool>,
        /// Of a case without them: the solved static safety factor over `load_ratio`.
        assumed_safety_factor: Known<f64>,
        /// Likewise, the solved shear in the core times `load_ratio`.
        assumed_core_shear: Known<Stress>,
        /// The most contacts in one row and load path, as a share of the elements that the row has.
        occupancy: Known<Share>,
        /// The radial load that they add up to.
        radial: Known<Force>,
        /// The axial load.
        axial: Known<Force>,
        /// The tilting moment.
        moment: Known<Moment>,
        /// The greatest miss in Fa, Fr or 2M/dm, as a share of the greatest of the case's own three.
        imbalance: Known<Share>,
        /// The load that gives the greatest contact stress.
        element_load: Known<Force>,
        /// That stress.
        contact_stress: Known<Stress>,
        /// The static safety factor.
        safety_factor: Known<f64>,
        /// The greatest shear stress in the core.
        core_shear: Known<Stress>,
        /// The greatest angle that a ball's contact ellipse reaches.
        ellipse_reach: Known<Angle>,
        /// The basic contact-level life if the bearing ran in this case alone.
        life: Known<Hours>,
        /// The row of a three-row bearing with the greatest contact stress.
        row: Known<SmolStr>,
        /// The one with the greatest shear in the core.
        core_row: Known<SmolStr>,
    }

    GearFacts {
        /// The module times the number of teeth.
        pitch_diameter: Known<Length>,
        /// The diameter that the elements reach on the gear's side.
        elements_reach: Known<Length>,
        /// The force on a tooth at the starting torque.
        running_force: Known<Force>,
        /// The force on a tooth at the drive's torque.
        greatest_force: Known<Force>,
    }

    ClaimFacts {
        /// The claimed rating, for one million revolutions.
        dynamic_rating: Known<Force>,
        /// The rating from the geometry, on the basis of the claim.
        computed_rating: Known<Force>,
        /// The static rating from the geometry.
        computed_static_rating: Known<Force>,
        /// The mix-up that would explain the gap between the two dynamic ratings; empty if none does.
        mix_up: Known<SmolStr>,
        /// That the profile rates the groove as looser than it is stated, as a clause after a semicolon; else empty.
        dynamic_conformity: Known<SmolStr>,
        /// The same for the static rating.
        static_conformity: Known<SmolStr>,
    }

    Departure {
        /// The path of the entry in the spec.
        key: Known<SmolStr>,
        /// Its value, as text.
        stated: Known<SmolStr>,
        /// The profile's value, as text.
        standard: Known<SmolStr>,
        /// Whether it makes passing easier.
        lenient: Known<bool>,
        /// Whether this file adds it to a spec that it extends.
        added_by_offer: Known<bool>,
    }
}
