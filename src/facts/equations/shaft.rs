//! Steps for tapered and cylindrical roller bearings.

use super::{ASSUMED, SPEC};

equations! {
    GEOMETRY_FACTOR "", "Geometry factor", "H = {γ}^0.2 × (1 − {γ})^(16/15) / ((1 + 1.212 × ((1 − {γ}) / (1 + {γ}))^(41/6))^0.2 × (1 + {γ})^0.3)", "Dominik, appendix equation 24";
    ROW_C90 "", "Rating of one row for 90 million revolutions", "C90,row = 51.9 × {H} × ({le} × cos({α}))^0.8 × {Z}^0.7 × {D}^(16/15)", "Dominik, equation 1";
    TIMKEN_RATING "rating.dynamic", "Dynamic radial rating; r is 1, 2^0.8 or twice that for 1, 2 or 4 rows", "C = 90^0.3 × {r} × {C90,row}", "Dominik, equations 7 and 8";
    RADIAL_FACTOR "", "Geometry and material factor", "fc = 207.9 × 0.83 × {γ}^(2/9) × (1 − {γ})^(29/27) / (1 + {γ})^(1/4) × (1 + (1.04 × ((1 − {γ}) / (1 + {γ}))^(143/108))^4.5)^(−2/9)", "ANSI/ABMA 11 †";
    ABMA_RATING "rating.dynamic", "Dynamic radial rating", "C = 1.1 × {fc} × ({i} × {le} × cos({α}))^(7/9) × {Z}^(3/4) × {D}^(29/27)", "ANSI/ABMA 11 †";
    STATIC_RADIAL "rating.static_radial", "Static radial rating", "C0 = 44 × (1 − {γ}) × {i} × {Z} × {le} × {D} × cos({α})", "ISO 76 †";
    STATIC_FROM_CLAIM "rating.static_radial", "Static radial rating, from the supplier's claim", "C0", ASSUMED;
    K "rating.k", "Radial over thrust rating", "K = 0.39 / tan({α})", "Dominik, equation 5";
    Y "rating.y", "Thrust factor", "Y = 0.4 / tan({α})", "NTN";
    THRUST_RATING "rating.c90_thrust", "Thrust rating of one row for 90 million revolutions", "Ca90 = {C90} / {r} / {K}", "Dominik, equations 3 to 5";
    ALLOWED_MISALIGNMENT "geometry.allowed_misalignment", "Misalignment tolerated", "ψ = {radians} × 180 / π", "Dominik; NTN";
    ROW_RATING_OF_SHAFT ".rating", "Its dynamic rating; a row of a set has 1/r of the set's", "Crow = {C} / {r}", "Dominik, equations 7 and 12";

    PAIRED_RADIAL "", "Radial load on the paired bearing", "Fr", SPEC;
    INDUCED_THRUST "", "Induced thrust; Y stands for K under Dominik", "T = {induction} × {Fr} / {Y}", "NTN; Dominik, equation 37";
    PAIR_THRUST "", "Thrust on one bearing of the pair", "Fa = max({T}, {Tother} + {Fexternal})", "NTN, table I";
    RADIAL_ONLY "", "Equivalent load", "P = {Fr}", "NTN";
    ONE_ROW_LOAD "", "Equivalent load of one row; Y stands for K under Dominik", "P = max({Fr}, 0.4 × {Fr} + {Y} × {Fa})", "Dominik, table 3; NTN, table I";
    SEATED_ROW_LOAD "", "Equivalent load of row A", "P = 0.5 × {Fr} + 0.85 × {K} × {Fa}", "Dominik, table 3";
    OTHER_ROW_LOAD "", "Equivalent load of row B", "P = max(0, 0.5 × {Fr} − 0.85 × {K} × {Fa})", "Dominik, equations 41 and 45";
    WHOLE_LOAD "", "Equivalent load", "P = max({Fr} + 0.45 × {Fa} / tan({α}), 0.67 × ({Fr} + {Fa} / tan({α})))", "ISO 281 †";
    GREATEST_ROW_LOAD ".equivalent_load", "Greatest equivalent load", "P = max[<P>]", "Above";
    LOAD_RATIO ".load_ratio", "Greatest load over C90", "P/C90 = max[<P> × 90^0.3 / <Crow>]", "Dominik, reference conditions";
    ONE_ROW_STATIC_LOAD "", "Static equivalent load", "P0 = max({Fr}, 0.5 × {Fr} + 0.22 × {Fa} / tan({α}))", "ISO 76 †";
    WHOLE_STATIC_LOAD "", "Static equivalent load", "P0 = {Fr} + 0.44 × {Fa} / tan({α})", "ISO 76 †";
    SHAFT_SAFETY ".safety_factor", "Static safety factor", "SF = min[<C0> / <P0>]", "ISO 76 †";
    SHAFT_STRESS ".contact_stress", "Contact stress", "σ = 4000 / √({SF})", "NTN: the static rating gives 4000 MPa";
    ROW_CASE_LIFE "", "Basic life of a row in this case alone", "L = ({Crow} / {P})^(10/3) × 10^6 / (60 × {N})", "Dominik, equation 9; NTN";
    SYSTEM_CASE_LIFE ".life", "Basic life of all rows in this case alone", "L = Σ[<L>^(−1.5)]^(−2/3)", "Dominik, equation 12";
    MATERIAL_FACTOR "life.material_factor", "Material factor", "a2", super::PROFILE;
    USEFUL_LIFE_FACTOR "life.useful_life_factor", "Useful life factor", "a4", super::PROFILE;
    SHAFT_FACTORS "life.factors", "All factors", "a = {a1} × {a2} × {a3} × {a4}", "Dominik, equation 17";
    ROW_BASIC_LIFE "", "Its basic life over the duty cycle", "Lrow = 1 / Σ[<t> / <L>]", "Palmgren and Miner";
    ROW_LIFE ".life", "Its life with all factors", "La = {a} × {Lrow}", "Dominik, equation 17";
    SYSTEM_LIFE "life.basic", "Basic life of all rows", "L10 = {Lp}", "Above";
}
