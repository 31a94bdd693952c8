//! Steps for a supplier's element loads.

const SUMMED: &str = "The supplier's contacts, summed";

equations! {
    OCCUPANCY ".occupancy", "Most contacts in one row and load path, over its elements", "share = {contacts} / {Z}", "The supplier's table";
    CARRIED_RADIAL ".radial", "Radial load that they carry, the size of Σ Q cos β (cos φ, sin φ)", "Fr′", SUMMED;
    CARRIED_AXIAL ".axial", "Axial load, the size of Σ Q sin β", "Fa′", SUMMED;
    CARRIED_MOMENT ".moment", "Tilting moment, the size of Σ Q (R sin β − h cos β) (sin φ, −cos φ)", "M′", SUMMED;
    IMBALANCE ".imbalance", "Greatest miss, as a share of the greatest load", "miss = √(max(({Fa′} − {Fa})^2, ({Fr′} − {Fr})^2, (2000 × ({M′} − {M}) / {dm})^2)) / max({Fa}, {Fr}, 2000 × {M} / {dm})", "Equilibrium";
    CLAIMED_PEAK "", "Greatest element load", "Q", "The supplier's table";
    CLAIMED_LIFE ".life", "Basic contact-level life in this case alone", "L", "As in the load distribution";
    CLAIMED_PRORATED "", "Basic contact-level life under the supplier's element loads", "Ls = 1 / Σ[<t> / <L>]", "Draft, equation 11A";
    RIGID_PRORATED "", "The same between rigid rings", "Lr = 1 / Σ[<t> / <L>]", "Draft, equation 11A";
    CLAIMED_RATIO "element_loads.life_ratio", "What the structure leaves of the life", "ratio = {Ls} / {Lr}", "Draft, 7.1.4";
    WORST_LIFE_RATIO "", "Worst ratio of a case's life under them to that between rigid rings", "worst = min[<L> / <Lrigid>]", "Draft, 7.1.4";
    ASSUMED_RATIO "element_loads.assumed_life_ratio", "What the structure leaves of the life, with the cases that lack them at the worst ratio", "ratio = {Ls} / {Lr}", "Draft, 7.1.4";
    CLAIMED_LOAD_RATIO "element_loads.load_ratio", "Most by which they raise the greatest element load of a case", "k = max(1, max[<SFrigid> / <SF>])", "Draft, 7.1.4";
    ASSUMED_SAFETY ".assumed_safety_factor", "Static safety factor, if this case fares as the worst of those that have them", "SF = {SFrigid} / {k}", "The factor falls in proportion to the load";
    ASSUMED_SHEAR ".assumed_core_shear", "Shear in the core, likewise", "τ = {τrigid} × {k}", "The shear grows at most in proportion to the load";
    CLAIMED_STRUCTURE "life.structure_factor", "Structure factor, which that ratio lowers", "a4 = min({standard}, {ratio})", "Draft, 7.1.4";
}
