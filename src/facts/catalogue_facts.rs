//! The facts that a data sheet allows: the maker's own limits, and the estimate. The names are public interface.

use smol_str::SmolStr;

use super::datum::{Datum, Fact, Known, Record, records};
use crate::document::{Field, Shape};
use crate::units::{Force, Hours, Moment};

records! {
    Rated {
        /// The prorated life from the claimed dynamic rating, with all factors but that for hardness.
        life: Known<Hours>,
        /// The lowest safety factor of the limit cases against the claimed static ratings.
        safety_factor: Known<f64>,
        /// The lowest factor by which a limit case may grow within the raceways' load curve.
        curve_factor: Known<f64>,
        /// The same within the bolts' load curve.
        bolt_curve_factor: Known<f64>,
        /// The limit cases of a pitch or yaw bearing.
        limit: Known<Vec<RatedCase>>,
    }

    RatedCase {
        /// The case's name.
        name: Known<SmolStr>,
        /// P0: the centric load that stresses the raceways as much.
        equivalent_load: Known<Force>,
        /// The static axial rating over P0.
        axial_factor: Known<f64>,
        /// The static radial rating over the radial load.
        radial_factor: Known<f64>,
        /// The moment rating over the moment.
        moment_factor: Known<f64>,
        /// The axial load that is set against a load curve, with the allowance for the radial load.
        curve_axial: Known<Force>,
        /// The moment, likewise.
        curve_moment: Known<Moment>,
        /// The factor by which those may grow within the raceways' load curve.
        curve_factor: Known<f64>,
        /// The same within the bolts' load curve.
        bolt_curve_factor: Known<f64>,
    }

    Estimate {
        /// The keys for which the usual values stand in.
        keys: Known<Vec<Known<SmolStr>>>,
        /// The life that is judged, and at most the rated one.
        life: LifeRange,
        /// The static safety factor, and at most the rated one.
        safety_factor: FactorRange,
        /// The dynamic axial rating.
        dynamic_rating: RatingRange,
        /// The static axial rating.
        static_rating: RatingRange,
    }

    LifeRange {
        /// The lowest with any usual geometry.
        low: Known<Hours>,
        /// The highest.
        high: Known<Hours>,
    }

    FactorRange {
        /// The lowest with any usual geometry.
        low: Known<f64>,
        /// The highest.
        high: Known<f64>,
    }

    RatingRange {
        /// The lowest with any usual geometry.
        low: Known<Force>,
        /// The highest.
        high: Known<Force>,
    }
}
