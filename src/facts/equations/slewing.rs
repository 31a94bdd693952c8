//! Steps of the guideline's hand calculation.

use super::{PROFILE, SPEC};

const CLOSED_FORM: &str = "Closed form for the draft's table 12 †";

equations! {
    SURFACE_HARDNESS "", "Surface hardness", "HRC", SPEC;
    CORE_HARDNESS "", "Core hardness", "HB", SPEC;
    CASE_DEPTH "", "Case depth", "d", SPEC;
    MOMENT_FACTOR "", "Weight of the moment", "km", PROFILE;
    FRICTION "", "Friction coefficient", "μ", PROFILE;

    RATED_CONFORMITY "", "Conformity used for the rating", "fr = max({f}, {fleast})", PROFILE;
    BALL_FACTOR "", "Geometry and material factor", "fc = 98.0665 × 0.9 × (1 − sin({α}) / 3) × (2 × {fr} / (2 × {fr} − 1))^0.41 × {γ}^0.3 × (1 − {γ})^1.39 / (1 + {γ})^(1/3) × (1 + ((1 − {γ}) / (1 + {γ}))^(1.72 × 10/3))^(−0.3)", "Closed form for the draft's table 1 †";
    ROLLER_FACTOR "", "Geometry and material factor", "fc = 551.13 × 0.73 × (1 − 0.15 × sin({α})) × {γ}^(2/9) × (1 − {γ})^(29/27) / (1 + {γ})^(1/4) × (1 + ((1 − {γ}) / (1 + {γ}))^(143/24))^(−2/9)", "Closed form for the draft's table 2 †";
    SMALL_BALL_RATING "rating.dynamic", "Dynamic axial rating", "C = 1.3 × {scale} × {fc} × ({i} × cos({α}))^0.7 × {Z}^(2/3) × tan({α}) × {D}^1.8", "Draft, equation 1; scale from the profile";
    LARGE_BALL_RATING "rating.dynamic", "Dynamic axial rating", "C = 1.3 × {scale} × {fc} × ({i} × cos({α}))^0.7 × {Z}^(2/3) × tan({α}) × 3.647 × {D}^1.4", "Draft, equation 3; scale from the profile";
    ROLLER_RATING "rating.dynamic", "Dynamic axial rating", "C = {fc} × ({i} × {le} × cos({α}))^(7/9) × {Z}^(3/4) × {D}^(29/27) × tan({α})", "Draft, equation 4";
    CRITICAL_ANGLE "motion.critical_angle", "Critical angle", "θcrit = 720 / ({Z} × (1 + {γ}))", "Draft, equation 13";

    PLANE_MODULUS "", "Plane modulus of the profile's steel", "E′ = {E} / (1 − {ν}^2)", PROFILE;
    CURVATURE "", "Curvature of the inner raceway", "c = 2 × {γ} / (1 − {γ})", "Draft, tables 8 and 9";
    BALL_CURVATURES "", "Sum of curvatures, per mm", "Σρ = (4 − 1 / {f} + {c}) / {D}", "Draft, equation 25";
    ROLLER_CURVATURES "", "Sum of curvatures, per mm", "Σρ = (2 + {c}) / {D}", "Draft, table 9";
    CURVATURE_DIFFERENCE "", "Curvature difference", "F(ρ) = (1 / {f} + {c}) / (4 − 1 / {f} + {c})", "Draft, equation 26";
    AXIS_RATIO "", "Ratio of the ellipse's axes", "κ", "By iteration; checked below";
    COMPLETE_FIRST "", "Complete elliptic integral of the first kind, m = 1 − 1/κ²", "Kc", "Tables";
    COMPLETE_SECOND "", "Complete elliptic integral of the second kind", "Ec", "Tables";
    AXIS_RATIO_CHECK "", "Check of κ", "F(ρ) = (({κ}^2 + 1) × {Ec} − 2 × {Kc}) / (({κ}^2 − 1) × {Ec})", "Hertz †";
    MAJOR_FACTOR "", "Factor of the long axis", "a* = (2 × {κ}^2 × {Ec} / π)^(1/3)", "Closed form for the draft's table 7 †";
    MINOR_FACTOR "", "Factor of the short axis", "b* = (2 × {Ec} / (π × {κ}))^(1/3)", "Closed form for the draft's table 7 †";
    STATIC_HARDNESS "capacity.hardness_factor", "Static hardness factor; η is 1.5 for balls and 2 for rollers", "fs = min(1, {η} × (max(0, 20 × {HRC} − 500) / 800)^2)", "Draft, equation 39 and table 10";
    RATED_CURVATURES "", "Sum of curvatures for the static rating", "Σρ0 = (4 − 1 / max({f}, 0.54) + {c}) / {D}", "ISO 76, as applied by Keller and Guo";
    RATED_AXES "", "Product of a* and b* for that conformity", "a*b*", "As above";
    RATED_BALL_LOAD "", "Ball load at 4200 MPa", "Q0 = (4200 × π × {a*b*} / 1.5)^3 × (3 / ({Σρ0} × {E′}))^2", "Draft, equation 37";
    RATED_ROLLER_LOAD "", "Roller load at 4000 MPa", "Q0 = 2 × π × {le} × 4000^2 / ({E′} × {Σρ})", "Draft, equation 38";
    STATIC_RATING "rating.static_axial", "Static axial rating", "C0 = {i} × {Z} × {Q0} × sin({α})", "ISO 76, as applied by Keller and Guo";

    EQUIVALENT_LOAD ".equivalent_load", "Equivalent axial load", "P = 0.75 × {Fr} + {Fa} + {km} × 1000 × {M} / {dm}", "Draft, equation 7";
    ELEMENT_LOAD ".element_load", "Greatest element load; kr is 1, or 0.55 with two rows", "Q = {kr} × (2 × {Fr} / cos({α}) + ({Fa} + 4000 × {M} / {dm}) / sin({α})) / {Z}", "Draft, equation 21; kr: Keller and Guo, equation 3";
    SOLVED_LOAD_USED ".element_load", "Greatest element load", "Q", "The load distribution";
    SEMI_MAJOR "", "Half the contact's length", "a = {a*} × (3 × {Q} / ({Σρ} × {E′}))^(1/3)", "Draft, equations 27 and 28";
    SEMI_MINOR ".semi_minor", "Half the contact's width", "b = {b*} × (3 × {Q} / ({Σρ} × {E′}))^(1/3)", "Draft, equations 29 and 30";
    HALF_WIDTH ".semi_minor", "Half the contact's width", "b = √(8 × {Q} / (π × {E′} × {le} × {Σρ}))", "Draft, equations 31 and 32";
    POINT_STRESS ".contact_stress", "Contact stress", "σ = 1.5 × {Q} / (π × {a} × {b})", "Draft, equation 22";
    LINE_STRESS ".contact_stress", "Contact stress", "σ = 2 × {Q} / (π × {b} × {le})", "Draft, equation 23";
    SAFETY ".safety_factor", "Static safety factor; σ0 dents the raceway, and q is 3 for balls and 2 for rollers", "SF = {fs} × ({σ0} / {σ})^{q}", "Draft, equations 34, 36 and 39";
    DITHER ".dither_angle", "Dither angle", "θdither = 720 × {b} / (π × {dm} × (1 − {γ}))", "Draft, equation 14";
    TORQUE ".torque", "Running torque", "T = {μ} × {dm} / 2000 × (4400 × {M} / {dm} + {Fa} + 2.2 × {Fr})", "Draft, equation 43";

    CORE_DEPTH "", "Depth of the core's start", "u = 1.1 × {d} / {b}", "Draft, 7.5";
    PEAK_DEPTH "", "The core starts above the shear's peak, so the peak's depth is used", "u", "By iteration";
    LINE_Z "", "Stress into the ring, over σ", "σz = −1 / √(1 + {u}^2)", CLOSED_FORM;
    LINE_Y "", "Stress along the raceway, over σ", "σy = {σz} / (√(1 + {u}^2) + {u})^2", CLOSED_FORM;
    LINE_X "", "Stress along the roller, over σ", "σx = {ν} × ({σy} + {σz})", CLOSED_FORM;
    POINT_N "", "Auxiliary", "n = √((1 + {u}^2) / ({κ}^2 + {u}^2))", CLOSED_FORM;
    POINT_F "", "Elliptic integral of the first kind at atan(κ/u)", "Fi", "Tables";
    POINT_E "", "Elliptic integral of the second kind there", "Ei", "Tables";
    POINT_X "", "Stress across the raceway, over σ", "σx = 2 × {κ} / ({κ}^2 − 1) × (({n} − 1) / 2 + {u} / {κ} × ({Fi} − {Ei}) + {ν} × (1 − {n} × {κ}^2 + {u} / {κ} × ({Ei} × {κ}^2 − {Fi})))", CLOSED_FORM;
    POINT_Y "", "Stress along the raceway, over σ", "σy = 2 × {κ} / ({κ}^2 − 1) × (0.5 / {n} + 0.5 − {n} × {κ}^2 + {u} / {κ} × ({Ei} × {κ}^2 − {Fi}) + {ν} × ({n} − 1 + {u} / {κ} × ({Fi} − {Ei})))", CLOSED_FORM;
    POINT_Z "", "Stress into the ring, over σ", "σz = −{κ} / ({κ}^2 − 1) × (1 / {n} − {n})", CLOSED_FORM;
    CORE_SHEAR ".core_shear", "Greatest shear in the core", "τ = {σ} × (max({σx}, {σy}) − {σz}) / 2", "Draft, 7.5";
    YIELD_ALLOWABLE "core.yield_allowable", "Shear at which the core yields", "τy = {τy250} × {HB} / 250", "Profile, in proportion to hardness";
    FATIGUE_ALLOWABLE "core.fatigue_allowable", "Shear that the core endures", "τf = {τf250} × {HB} / 250", "Profile, in proportion to hardness";
    STATED_YIELD "core.yield_allowable", "Shear at which the core yields", "τy", SPEC;
    STATED_FATIGUE "core.fatigue_allowable", "Shear that the core endures", "τf", SPEC;
    REQUIRED_DEPTH "core.required_case_depth", "Least case depth at which τ meets both allowables", "dreq", "By iteration on the steps for τ";
    REQUIRED_HARDNESS "core.required_hardness", "Least core hardness at the stated depth", "HBreq = 250 × max[<τ> / <τ250>]", "Profile, in proportion to hardness";

    OSCILLATION_FACTOR "", "Oscillation factor; e and s depend on whether θ is below θcrit", "G = (180 / {θ})^{e} × {Z}^{s}", "Draft, equations 15 and 16";
    ROTATION_FACTOR "", "Oscillation factor in rotation", "G", "Draft, 7.2";
    CASE_LIFE ".life", "Basic life in this case alone", "L = ({C} × {G} / {P})^{p} × 10^6 / (60 × {N})", "Draft, equations 8 to 11 and 17 to 19";
    WEIGHT "", "Weight in the equivalent case", "w = {N} × {t} / {G}^{p}", "Draft, equation 20";
    MEAN_SPEED ".speed", "Speed", "N = Σ[<N> × <t>]", "Keller and Guo, equation 21";
    MEAN_RADIAL ".radial", "Radial load", "Fr = (Σ[<w> × <Fr>^{p}] / Σ[<w>])^(1/{p})", "Draft, equation 20";
    MEAN_AXIAL ".axial", "Axial load", "Fa = (Σ[<w> × <Fa>^{p}] / Σ[<w>])^(1/{p})", "Draft, equation 20";
    MEAN_MOMENT ".moment", "Tilting moment", "M = (Σ[<w> × <M>^{p}] / Σ[<w>])^(1/{p})", "Draft, equation 20";
    MEAN_LOAD ".equivalent_load", "Equivalent axial load", "P = (Σ[<w> × <P>^{p}] / Σ[<w>])^(1/{p})", "Keller and Guo, equation 18";
    MEAN_SWEEP ".oscillation_angle", "Oscillation angle", "θ = (Σ[<N> × <t> × <θ>^{x}] / Σ[<N> × <t>])^(1/{x})", "Draft, equation 20c; Keller and Guo, equation 14";
    OSCILLATING_RATING "rating.dynamic_oscillating", "Dynamic rating in oscillation", "Cosc = {C} × {G}", "Draft, equations 15 and 16";
    BASIC_LIFE "life.basic", "Basic life of the equivalent case", "L10 = ({Cosc} / {P})^{p} × 10^6 / (60 × {N})", "Draft, equations 8 to 11 and 17 to 19";
    HARDNESS_FACTOR "life.hardness_factor", "Hardness factor", "a2 = min(1, {HRC} / 58)^(3.6 × {p})", "Draft, equation 12";
    STRUCTURE_FACTOR "life.structure_factor", "Structure factor", "a4", PROFILE;
    CORE_FACTOR "life.core_fatigue_factor", "Core fatigue factor", "a5 = min(1, {τf} / {τ})", "Draft, equation 42";
    NO_CORE_FACTOR "life.core_fatigue_factor", "Core fatigue factor", "a5", PROFILE;
    FACTORS "life.factors", "All factors", "a = {a1} × {a2} × {a3} × {a4} × {a5}", "Draft, equation 10";
    PRORATED_LIFE "life.prorated", "Prorated life", "Lpro = {a} × {Lp}", "Draft, equation 10";
    EQUIVALENT_LIFE "life.equivalent", "Life of the equivalent case", "Leq = {a} × {L10}", "Draft, equation 10";
    ADJUSTED_LIFE "life.adjusted", "Life that is judged", "L = min[<L>]", "The lower of those that decide";

    RUNNING_TORQUE "friction.running_torque", "Greatest running torque in duty", "T = max[<T>]", "Draft, 7.7.1";
    STARTING_TORQUE "friction.starting_torque", "Starting torque", "Tstart = 1.5 × {T}", "Draft, 7.7.1";
    GEAR_DIAMETER "gear.pitch_diameter", "Pitch diameter of the gear", "dg = {module} × {teeth}", "Geometry";
    INNER_REACH "gear.elements_reach", "Least diameter that the elements reach", "d = min[<dm> − <D>]", "Geometry";
    OUTER_REACH "gear.elements_reach", "Greatest diameter that the elements reach", "d = max[<dm> + <D>]", "Geometry";
    RUNNING_FORCE "gear.running_force", "Force on a tooth at the starting torque", "Ft = 2000 × {Tstart} / ({dg} × {pinions})", "Equilibrium †";
    GREATEST_FORCE "gear.greatest_force", "Force on a tooth at the drive's torque", "Ft = 2000 × {Tdrive} / ({dg} × {pinions})", "Equilibrium †";
    SLOT_SCALE "", "Scale of the rating, with a filling slot", "scale = {profile} × 1.1 / 1.3", "Keller and Guo, 3.2.1";
    PRELOAD ".preload", "Preload", "Fv", SPEC;
    LEAST_PRELOAD ".preload", "Least preload", "Fv = {Ffitting} / {tightening}", "The fitting preload is the greatest";
    HIGHEST_PRELOAD ".highest_preload", "Preload at the top of its scatter", "Fv,high = {Fv} × {tightening}", "VDI 2230 †";
    STATED_HIGHEST_PRELOAD ".highest_preload", "Preload at the top of its scatter", "Fv,high", SPEC;
    TIGHTENING ".tightening_factor", "Tightening factor", "tightening = {Fv,high} / {Fv}", "VDI 2230 †";
    BOLT_OFFSET ".offset", "From the pitch circle to the bolt circle; s is 1 on the outer ring and −1 on the inner", "e = {s} × ({circle} − {dm}) / 2", "Geometry";
    RIM_DISTANCE ".rim_distance", "From the bolt circle to the rim; m is the module of this ring's teeth", "a = {s} × ({rim} − {circle}) / 2 − 2.25 × {m}", "Geometry";
    PRYING_LEVER ".lever", "From the bolt circle to the raceway", "b = max(0, {e} − {D} / 2 × cos({α}))", "Geometry";
    PRYING_FORCE ".prying_force", "Bolt force once the ring tips about its rim", "Fpry = {F} × ({a} + {b}) / {a}", "Equilibrium †";
    CLOSING_PRELOAD ".closing_preload", "Least preload that keeps the joint closed", "Fv,min = 0.75 × {F} × (0.7 × {a} + {b}) / (0.7 × {a})", "Schmidt and Neuper †";
    BOLT_SIZE ".graded_size", "Nominal diameter", "size", SPEC;
    TENSION ".tension", "Pull on the most loaded bolt, under the greatest Q of all cases", "F = {Q} × sin({α}) × {Z} × {i} / {bolts}", "Screening after the draft, 7.7.2";
    PEAK_FORCE ".peak_force", "Greatest bolt force", "Fmax = {Fv,high} + 0.25 × {F}", "Screening after the draft, 7.7.2";
    STRESS_AREA "", "Stress area", "As = π / 4 × ({size} − 0.9382 × {pitch})^2", "ISO 898-1 †";
    PROOF_LOAD ".proof_load", "Proof load", "Fp = {As} × {Sp}", "ISO 898-1 †";
    BOLT_FILL ".fill", "Share of the pitch circle that the shanks take", "fill = {bolts} × (4 × {As} / π)^0.5 / (π × {dm})", "Geometry";
    GREATEST_PRELOAD ".greatest_preload", "Greatest preload within the proof load", "Fv,max = ({Fp} − 0.25 × {F}) / {tightening}", "The bolt force, inverted";
}
