//! Steps for three-row roller bearings. None of them is in the sources, which have no such bearing.

use super::SPEC;

const WORST_ROW: &str = "The worst row counts";

equations! {
    ROW_GAMMA "", "Geometry ratio; zero in an axial row", "γ = {D} × cos({α}) / {dm}", "Draft, equation 13";
    AXIAL_ROW_RATING ".rating", "Dynamic axial rating of the row", "C = 551.13 × 0.73 × 0.85 × ({D} / (2 × {dm}))^(2/9) × {le}^(7/9) × {Z}^(3/4) × {D}^(29/27)", "Draft, equation 4, as α nears 90° †";
    MAIN_RATING "rating.dynamic", "Dynamic axial rating, which is the main row's", "C", "Above";
    GREATEST_CRITICAL "motion.critical_angle", "Greatest critical angle", "θcrit = max[<θcrit>]", WORST_ROW;
    DIAMETRAL_CLEARANCE "geometry.diametral_clearance", "Diametral clearance", "ur", SPEC;

    AXIAL_COMPRESSION "", "Compression of the most loaded roller, at the angle φ; s is 1 in the main row and −1 in the other", "δ = {s} × ({δa} + {ϑ} × π / 180 × {dm} / 2 × cos({φ})) − {ua} / 2", "Rigid rings †";
    RADIAL_COMPRESSION "", "Compression of the most loaded roller", "δ = {δr} − {ur} / 2", "Rigid rings †";
    ROW_ROLLER_LOAD "", "Its load", "Q = {Kn} × {δ}^(10/9)", "Palmgren †";
    ROW_EQUIVALENT_LOAD "", "Equivalent load of the row; k is 1, or 0.378 in the radial row", "P = {k} × {Z} × {Qe}", "Draft, equation 6 †";
    ROWS_LIFE "", "Basic life of all rows in this case alone", "L = Σ[<L>^(−9/8)]^(−8/9)", "Weibull slope of rollers †";
    WORSE_LOAD ".element_load", "Greatest roller load, of the directions of thrust that are solved", "Q = max[<Q>]", "Above";
    WORSE_LIFE ".life", "Basic life in this case alone, of the directions of thrust that are solved", "L = min[<L>]", "Above";
    WORST_STRESS ".contact_stress", "Greatest contact stress", "σ = max[<σ>]", WORST_ROW;
    WORST_ROW_LOAD ".element_load", "The roller load that gives it", "Q", WORST_ROW;
    WORST_ROW_WIDTH ".semi_minor", "Half the width of that contact", "b", WORST_ROW;
    WORST_ROW_SAFETY ".safety_factor", "Its static safety factor", "SF", WORST_ROW;
    WORST_SHEAR ".core_shear", "Greatest shear in the core", "τ = max[<τ>]", WORST_ROW;
    WORST_DITHER ".dither_angle", "Greatest dither angle", "θdither = max[<θdither>]", WORST_ROW;
}
