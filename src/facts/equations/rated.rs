//! Steps for the maker's own limits, the usual geometry, and a bearing that is proven in service.

use super::SPEC;

const MAKERS: &str = "The maker's own limit";
const TRIED: &str = "The hand formulas at each end of the usual geometry";

equations! {
    RATED_STATIC_LOAD ".equivalent_load", "Equivalent static load; kr is 1, or 0.55 with two rows", "P0 = {i} × {kr} × (2 × {Fr} × tan({α}) + {Fa} + 4000 × {M} / {dm})", "Draft, equation 21, for all elements";
    RATED_ROWS_LOAD ".equivalent_load", "Equivalent static load on the main row", "P0 = {Fa} + 4000 × {M} / {dm}", "Draft, equation 21, for all elements";
    RATED_AXIAL ".axial_factor", "Safety against the static axial rating", "SF = {C0a} / {P0}", MAKERS;
    RATED_RADIAL ".radial_factor", "Safety against the static radial rating", "SF = {C0r} / {Fr}", MAKERS;
    RATED_MOMENT ".moment_factor", "Safety against the moment rating", "SF = {M0} / {M}", MAKERS;
    RADIAL_ALLOWANCE "", "Allowance for the radial load on a curve", "fr = 1 + 2 × {Fr} × tan({α}) / ({Fa} + 4000 × {M} / {dm})", "P0 over P0 without Fr";
    CURVE_AXIAL ".curve_axial", "Axial load on the curve's axes", "Fa′ = {fr} × {Fa}", MAKERS;
    CURVE_MOMENT ".curve_moment", "Moment on the curve's axes", "M′ = {fr} × {M}", MAKERS;
    RADIAL_AS_AXIAL ".curve_axial", "Axial load that stands for the radial one", "Fa′ = 2 × {Fr} × tan({α})", MAKERS;
    CURVE_FACTOR ".curve_factor", "Growth up to the raceways' curve, between its points 1 and 2", "f = ({Fa1} × {M2} − {M1} × {Fa2}) / ({Fa′} × ({M2} − {M1}) − {M′} × ({Fa2} − {Fa1}))", MAKERS;
    BOLT_CURVE_FACTOR ".bolt_curve_factor", "Growth up to the bolts' curve, between its points 1 and 2", "f = ({Fa1} × {M2} − {M1} × {Fa2}) / ({Fa′} × ({M2} − {M1}) − {M′} × ({Fa2} − {Fa1}))", MAKERS;
    RATED_SAFETY "rated.safety_factor", "Lowest safety against the maker's ratings", "SFrated = min[<SF>]", MAKERS;
    LOWEST_CURVE_FACTOR "rated.curve_factor", "Lowest factor on the raceways' curve", "f = min[<f>]", MAKERS;
    LOWEST_BOLT_CURVE_FACTOR "rated.bolt_curve_factor", "Lowest factor on the bolts' curve", "f = min[<f>]", MAKERS;
    RATED_LIFE "rated.life", "Life from the maker's rating, which includes the hardness", "Lrated = {a1} × {a3} × {a4} × {a5} × {ae} / Σ[<t> / <L>]", "Draft, equations 10 and 11A";
    RATED_SHAFT_LIFE "rated.life", "Life from the maker's rating", "Lrated", "The steps with the maker's dynamic rating";
    RATED_SHAFT_SAFETY "rated.safety_factor", "Static safety from the maker's rating", "SFrated", "The steps with the maker's static rating";
    INCLUDED_HARDNESS "life.hardness_factor", "Hardness factor, which the maker's rating includes", "a2", MAKERS;

    LOWEST "", "Lowest", "low = min[<each>]", TRIED;
    HIGHEST "", "Highest", "high = max[<each>]", TRIED;
    LOWEST_CAPPED "", "Lowest, and at most the rated one", "low = min({rated}, min[<each>])", TRIED;
    HIGHEST_CAPPED "", "Highest, and at most the rated one", "high = min({rated}, max[<each>])", TRIED;

    SERVICE "", "Time in service of the proven bearing", "Ls", SPEC;
    PROVEN_LIFE "life.proven_life", "Life of the proven bearing under its own loads, at the best end of any range", "Lproven", "The same steps, on its spec";
    EXPERIENCE_FACTOR "life.experience_factor", "Experience factor", "ae = max(1, {Ls} / {Lproven})", "The buyer's own fleet †";
    FACTORS_WITH_EXPERIENCE "life.factors", "All factors", "a = {a1} × {a2} × {a3} × {a4} × {a5} × {ae}", "Draft, equation 10";
    WITHOUT_EXPERIENCE "life.without_experience", "Life without the experience factor", "L0 = {L} / {ae}", "Draft, equation 10";
}
