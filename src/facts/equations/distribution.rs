//! Steps of the load distribution.

use super::SPEC;

const SOLVED: &str = "Equilibrium, by iteration";
const CLEARANCE_SOURCE: &str = "The draft, appendices A and B, 8.0, vouches for zero clearance only";

equations! {
    CLEARANCE "geometry.axial_clearance", "Axial clearance", "ua", SPEC;
    CLEARANCE_FROM_DIAMETRAL "geometry.axial_clearance", "Axial clearance from the diametral one", "ua = {Pd} / tan({α})", "Geometry";
    CENTRE_DISTANCE "", "Distance of the groove centres", "A = ({fi} + {fe} − 1) × {D}", "Li and Wang, equation 2";
    GROOVE_RADIUS "", "Radius of the inner groove's centre", "Rg = {dm} / 2 + ({fi} − 0.5) × {D} × cos({α})", "Li and Wang, section II";
    PITCH_RADIUS "", "Pitch radius", "Rg = {dm} / 2", "Geometry";
    BALL_STIFFNESS "", "Stiffness of a ball between both raceways", "Kn", "Hertz, from both ellipses †";
    ROLLER_STIFFNESS "", "Stiffness of a roller", "Kn = 35948 × {le}^(8/9)", "Palmgren †";
    ROW_RATING "", "Dynamic rating of one row", "Crow", "As the dynamic rating, with i = 1";
    RACEWAY_RATIO "", "Inner against outer raceway", "g = ((1 − {γ}) / (1 + {γ}))^(1.72 × 10/3)", "Lundberg and Palmgren †";
    INNER_RATING "", "Rated ball load, inner raceway", "Qci = {Crow} × (1 + {g})^0.3 / ({Z} × sin({α}))", "Li and Wang, equation 8";
    OUTER_RATING "", "Rated ball load, outer raceway", "Qce = {Crow} × (1 + 1 / {g})^0.3 / ({Z} × sin({α}))", "Li and Wang, equation 8";

    AXIAL_DISPLACEMENT ".axial_displacement", "Axial displacement", "δa", SOLVED;
    RADIAL_DISPLACEMENT ".radial_displacement", "Radial displacement", "δr", SOLVED;
    TILT ".tilt", "Tilt", "ϑ", SOLVED;
    AXIAL_CLOSING "", "Axial closing at the most loaded element, at the angle φ on the load path s", "Δx = {s} × ({δa} + {Rg} × {ϑ} × π / 180 × cos({φ})) − {ua} / 2", "Li and Wang, equation 3";
    RADIAL_CLOSING "", "Radial closing there; h is its row's offset", "Δr = ({δr} + {h} × {ϑ} × π / 180) × cos({φ})", "Li and Wang, equation 3";
    SOLVED_BALL_LOAD ".element_load", "Its load", "Q = {Kn} × (√(({A} × sin({α}) + {Δx})^2 + ({A} × cos({α}) + {Δr})^2) − {A})^1.5", "Li and Wang, equations 6 and 7";
    SOLVED_ROLLER_LOAD ".element_load", "Its load", "Q = {Kn} × ({Δx} × sin({α}) + {Δr} × cos({α}))^(10/9)", "Palmgren †";
    SOLVED_ANGLE ".contact_angle", "Its contact angle", "β = atan(({A} × sin({α}) + {Δx}) / ({A} × cos({α}) + {Δr}))", "Li and Wang, equation 4";
    FIXED_ANGLE ".contact_angle", "Its contact angle", "β", "Rollers keep the nominal angle";
    SOLVED_BALL_STRESS ".contact_stress", "Its contact stress", "σ = 1.5 / (π × {a*} × {b*}) × ({Q} × ({Σρ} × {E′} / 3)^2)^(1/3)", "Draft, equations 22 to 30";
    SOLVED_ROLLER_STRESS ".contact_stress", "Its contact stress", "σ = √({Q} × {E′} × {Σρ} / (2 × π × {le}))", "Draft, equations 23 and 32";
    ELLIPSE_REACH ".ellipse_reach", "Farthest reach of a contact ellipse", "reach = {β} + asin(min(1, 2 × {a} / {D}))", "Geometry";
    INNER_MEAN "", "Mean of order 3 of the ball loads of one row and path", "Qei", "Li and Wang, equation 9, over all Z balls";
    OUTER_MEAN "", "Their mean of order 10/3", "Qee", "Li and Wang, equation 10";
    ROLLER_MEAN "", "Mean of order 4 of the roller loads in one direction", "Qe", "Draft, equation 6, over all Z rollers";
    BALL_CONTACT_LIFE "", "Millions of revolutions", "L10 = Σ[(<Qei> / {Qci})^(10/3) + (<Qee> / {Qce})^(10/3)]^(−0.9)", "Li and Wang, equations 9 to 15";
    ROLLER_CONTACT_LIFE "", "Millions of revolutions", "L10 = Σ[(<Qe> × {Z} × sin({α}) / {Crow})^(10/3 × 9/8)]^(−8/9)", "Draft, equations 6 and 9";
    SOLVED_CASE_LIFE ".life", "Basic life in this case alone", "L = {L10} × {G}^{p} × 10^6 / (60 × {N})", "Draft, equations 11 and 19";
    SOLVED_LIFE "distribution.life", "Contact-level life", "Lc = {a} / Σ[<t> / <L>]", "Draft, equations 10 and 11A";
    GREATEST_REACH "distribution.ellipse_reach", "Farthest reach of a contact ellipse in any case", "reach = max[<reach>]", "Above";
    LOAD_AT_ZERO "", "Greatest element load, solved with no clearance", "Q0", SOLVED;
    LIFE_AT_ZERO "", "Basic contact-level life in this case alone, solved with no clearance", "L0", "As in the load distribution";
    SCALED_LOAD ".element_load", "The hand formula's element load Qh, scaled by the solved loads", "Q = {Qh} × {Qu} / {Q0}", CLEARANCE_SOURCE;
    LIFE_WITH_CLEARANCE "", "Basic contact-level life with the clearance", "Lu = 1 / Σ[<t> / <L>]", "Draft, equation 11A";
    LIFE_WITHOUT_CLEARANCE "", "The same with none", "L0 = 1 / Σ[<t> / <L0>]", "Draft, equation 11A";
    LIFE_RATIO "clearance.life_ratio", "What the clearance leaves of the life", "ratio = {Lu} / {L0}", CLEARANCE_SOURCE;
    SCALED_LIFE "clearance.life", "The hand formula's life, scaled by that", "Lu = {L} × {ratio}", CLEARANCE_SOURCE;
    UNSCALED_LIFE "clearance.life", "The hand formula's life, which a loss of up to 5 % leaves as it is", "Lu = {L}", CLEARANCE_SOURCE;
    LEAST_SIZE "least_size.element_diameter", "Least element diameter that meets life and static safety", "Dreq", "By iteration on this whole sheet";
    LARGEST_SIZE "out_of_reach.element_diameter", "Largest element diameter that could be asked for", "Dlim", "The offered size, the pitch circle and the tender's demands";
    BEST_LIFE "out_of_reach.life", "Life with such elements, full hardness and no clearance", "Llim", "This whole sheet, with those values";
    SOLVED_SAFETY "distribution.safety_factor", "Lowest static safety factor from the solved loads", "SFc = min[<SF>]", "Draft, 7.4.5";
}
