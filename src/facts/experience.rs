//! What a bearing that has served in the buyer's fleet says about the method's life.

use super::inputs::{Experience, Extent, Inputs};
use super::kinds::kind_of;
use super::{Alternative, Combination, Gap, Known, Sheet, requirements};
use crate::spec::{Loaded, Method, ProfileValues, Proven, Spec};
use crate::units::Hours;

impl Experience {
    /// Under the profile, method and reliability of `loaded`. `None` unless that names a proven bearing.
    pub fn of(loaded: &Loaded, profile: &ProfileValues) -> Option<Experience> {
        let service = loaded.spec.method.proven_by.as_ref()?.service;
        let life = match loaded.proven.as_deref() {
            Some(Proven::Spec { loaded: proven, .. }) => longest_life(proven, &loaded.spec, profile),
            Some(Proven::Withheld { life }) => Ok(*life),
            None => Err(&Gap::Undefined("the proven bearing has not been read")),
        };
        Some(Experience { service, life })
    }
}

/// At the best ends of its ranges, since a shorter life would raise the factor, and so flatter every offer.
fn longest_life(proven: &Loaded, judged: &Spec, profile: &ProfileValues) -> Known<Hours> {
    let alternatives = Alternative::of_ranges(proven);
    let ends = Combination::all_of(&alternatives);
    let varied = ends.iter().filter_map(|ends| proven.varied(&|root| ends.apply(root)));
    let others = varied.filter_map(|varied| life_of(&varied, judged, profile).ok());
    Ok(others.fold(life_of(proven, judged, profile)?, |longest, life| Hours(longest.0.max(life.0))))
}

fn life_of(proven: &Loaded, judged: &Spec, profile: &ProfileValues) -> Known<Hours> {
    let mut spec = proven.spec.clone();
    spec.method = Method { proven_by: None, ..judged.method.clone() };
    spec.requirements.reliability = judged.requirements.reliability;
    let inputs = Inputs { spec: &spec, loaded: proven, profile, extent: Extent::LifeAndSafety, experience: None };
    let sheet = &mut Sheet::default();
    let required = requirements::required(sheet, inputs);
    let bearing_type = spec.bearing.r#type.ok_or(&Gap::Unstated("bearing.type"))?;
    kind_of(bearing_type).calculate(sheet, inputs, &required).facts.life.adjusted
}
