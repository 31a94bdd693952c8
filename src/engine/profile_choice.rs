//! Settles the profile under which a spec is judged.

use std::sync::Arc;

use crate::document::Assumption;
use crate::input::{Node, Problem};
use crate::spec::{BearingType, Loaded, Profile, Profiles};
use crate::units::listed;

pub struct ProfileChoice {
    pub known: Profiles,
    /// The profile that the config sets for every spec.
    pub(super) pinned: Option<Arc<Profile>>,
    /// The profile that `--profile` names.
    pub(super) forced: Option<Arc<Profile>>,
}

impl ProfileChoice {
    pub(super) fn for_spec(
        &self,
        Loaded { spec, root, .. }: &Loaded,
        assumptions: &mut Vec<Assumption>,
    ) -> Result<&Arc<Profile>, Problem> {
        let span = root.place("profile");
        let find =
            |name: &str| self.known.find(name).map_err(|reason| Problem::new(span, format!("profile: {reason}")));
        let mut assume = |text: String| assumptions.push(Assumption::new(text, Some(span)));
        let named = spec.profile.as_deref().map(find).transpose()?;
        let is_other =
            |chosen: &Arc<Profile>| named.filter(|named| !Arc::ptr_eq(named, chosen)).map(|named| &named.values.name);
        if let Some((pinned, named)) =
            self.pinned.as_ref().and_then(|pinned| Some((&pinned.values.name, is_other(pinned)?)))
        {
            return Err(Problem::new(
                span,
                format!("the config pins the profile {pinned}, and this spec names {named}"),
            ));
        }
        let is_shaft = spec.bearing.r#type.is_some_and(|bearing_type| !bearing_type.is_slewing());
        let profile = self
            .forced
            .as_ref()
            .or(self.pinned.as_ref())
            .or(named)
            .map_or_else(|| find(if is_shaft { "abma-11" } else { "dg03-2009" }), Ok)?;
        let name = &profile.values.name;
        if let Some(named) = is_other(profile) {
            assume(format!("the profile {name} is used as asked, although the spec names {named}"));
        } else if named.is_none() && !spec.template {
            assume(format!("profile is not stated: {name} is used"));
        }
        if let Some(base) = profile.values.extends.as_ref().filter(|_| !profile.changes.is_empty()) {
            assume(format!("the profile {name} departs from {base} in {}", listed(&profile.changes, "and")));
        }
        match spec.bearing.r#type.filter(|bearing_type| !profile.values.fits(*bearing_type)) {
            Some(bearing_type) => Err(self.misfit(name, bearing_type, root)),
            None => Ok(profile),
        }
    }

    fn misfit(&self, profile: &str, bearing_type: BearingType, root: &Node) -> Problem {
        let fitting =
            self.known.all().filter(|profile| profile.values.fits(bearing_type)).map(|profile| &profile.values.name);
        let message = format!(
            "the profile {profile} does not cover a {} bearing: use {}",
            bearing_type.name(),
            listed(fitting, "or")
        );
        let problem = Problem::new(root.place("bearing.type"), message);
        root.get("profile").map_or(problem.clone(), |named| {
            Problem { span: named.span, ..problem }.against(root.place("bearing.type"))
        })
    }
}
