//! What a bearing that has served in the buyer's fleet says about the method's life.

use super::inputs::{Experience, Extent, Inputs};
use super::kinds::kind_of;
use super::{Gap, Known, Sheet, requirements};
use crate::spec::{Loaded, Method, ProfileValues, Proven, Spec};
use crate::units::Hours;

impl Experience {
    /// Under the profile, method and reliability of `loaded`. `None` unless that names a proven bearing.
    pub fn of(loaded: &Loaded, profile: &ProfileValues) -> Option<Experience> {
        let service = loaded.spec.method.proven_by.as_ref()?.service;
        let life = match loaded.proven.as_deref() {
            Some(Proven::Spec { loaded: proven, .. }) => life_of(proven, &loaded.spec, profile),
            Some(Proven::Withheld { life }) => Ok(*life),
            None => Err(&Gap::Undefined("the proven bearing has not been read")),
        };
        Some(Experience { service, life })
    }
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
