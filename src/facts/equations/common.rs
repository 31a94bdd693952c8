//! Steps that all bearing types share.

use super::{PROFILE, SPEC};

equations! {
    REQUIRED_LIFE "required.life", "Required life", "Lreq", SPEC;
    RELIABILITY "required.reliability", "Required reliability", "R", SPEC;
    REQUIRED_SAFETY "required.safety_factor", "Required static safety factor", "SFreq", SPEC;

    PITCH_DIAMETER "geometry.pitch_diameter", "Pitch diameter", "dm", SPEC;
    ELEMENT_DIAMETER "geometry.element_diameter", "Element diameter", "D", SPEC;
    ROLLER_LENGTH "", "Effective roller length", "le", SPEC;
    ELEMENTS "", "Elements per row", "Z", SPEC;
    ROWS "geometry.rows", "Rows", "i", SPEC;
    CONTACT_ANGLE "", "Contact angle", "α", SPEC;
    NOMINAL_ANGLE "geometry.nominal_angle", "Middle of the contact angle's range", "αnom", SPEC;
    CONFORMITY "geometry.conformity", "Conformity of the looser groove", "f", SPEC;
    GAMMA "geometry.ratio", "Geometry ratio", "γ = {D} × cos({α}) / {dm}", "Draft, equation 13";
    FILL "geometry.fill", "Share of the pitch circle that the elements take", "fill = {count} × asin(min(1, {D} / {dm})) / 180", "Geometry";

    TIME ".time", "Time share", "t", SPEC;
    SPEED ".speed", "Speed", "N", SPEC;
    SWEEP ".oscillation_angle", "Oscillation angle", "θ", SPEC;
    RADIAL ".radial", "Radial load", "Fr", SPEC;
    AXIAL ".axial", "Axial load", "Fa", SPEC;
    MOMENT ".moment", "Tilting moment", "M", SPEC;

    EXPONENT "life.exponent", "Life exponent", "p", "Draft, equations 8 and 9";
    RELIABILITY_FACTOR "life.reliability_factor", "Reliability factor", "a1 = {floor} + (1 − {floor}) × (ln({R}) / ln(0.9))^(2/3)", "Dominik, equation 13; floor from the profile";
    LUBRICATION_FACTOR "life.lubrication_factor", "Lubrication factor", "a3", PROFILE;
    DAMAGE ".damage", "Share of the damage", "share = {t} / {L} × {Lp}", "Draft, equation 11A";
    PRORATED_BASIC "", "Prorated life without factors", "Lp = 1 / Σ[<t> / <L>]", "Draft, equation 11A";
    LOWEST_SAFETY "capacity.safety_factor", "Lowest static safety factor of the limit cases", "SF = min[<SF>]", "Draft, 7.4.5";

    CLAIMED_RATING "", "Claimed dynamic rating", "Cclaim", SPEC;
    CLAIM_AS_C1 "claims.dynamic_rating", "The claim, for 1 million revolutions in place of m million", "C1claim = {Cclaim} × {m}^(1/{p})", "Dominik, equation 8";
    RATING_FROM_CLAIM "rating.dynamic", "Dynamic rating, from the supplier's claim", "C = {C1claim}", super::ASSUMED;
    RATING_AS_CLAIMED "claims.computed_rating", "Computed rating on the basis of the claim", "Cm = {C} / {m}^(1/{p})", "Dominik, equation 8";
    COMPUTED_STATIC "claims.computed_static_rating", "Computed static rating", "C0", "Above";
    C90 "rating.c90", "Dynamic rating for 90 million revolutions", "C90 = {C} / 90^(1/{p})", "Dominik, equation 8";
    REQUIRED_DYNAMIC "rating.required_dynamic", "Least dynamic rating for the required life", "Creq = {C} × ({Lreq} / {L})^(1/{p})", "The life equation, inverted";
    REQUIRED_STATIC "rating.required_static", "Least static rating for the required safety", "C0req = {C0} × {SFreq} / {SF}", "The safety factor is linear in the rating";
}
