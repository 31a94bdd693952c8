//! A tender as its suppliers are to be told of it.

use std::path::Path;
use std::sync::Arc;

use super::Checker;
use crate::input::{Node, Refusal};
use crate::spec::{Application, BearingType, Demand, Key, Loaded, Profile, keys, with_ring_placed};
use crate::units::listed;

pub struct Tender {
    pub loaded: Loaded,
    /// The profile under which its offers are judged, unless that fits none of `types`.
    pub profile: Option<Arc<Profile>>,
    /// The bearing types that a supplier may offer, in the tender's order.
    pub types: Vec<BearingType>,
    /// The buyer's and the supplier's keys for those types.
    pub keys: Vec<Key>,
}

impl Checker {
    pub fn read_tender(&self, path: &Path) -> Result<Tender, Refusal> {
        let (sources, loaded) = self.reader.load_tender(path, self.files.as_ref())?;
        let profile = match self.profiles.for_spec(&loaded, &mut Vec::new()) {
            Ok(profile) => profile.clone(),
            Err(problem) => return Err(Refusal::Files(sources, vec![problem])),
        };
        let types = allowed_types(&loaded);
        if types.is_empty() {
            let application = loaded.spec.application.map(Application::name).unwrap_or_default();
            return Err(
                format!("the tender allows no type of bearing that suits its application, {application}").into()
            );
        }
        Ok(Tender {
            profile: Some(profile).filter(|profile| types.iter().any(|it| profile.values.fits(*it))),
            keys: keys(&self.reader.shape, &types),
            types,
            loaded,
        })
    }
}

fn allowed_types(loaded: &Loaded) -> Vec<BearingType> {
    let is_allowed = |candidate: &BearingType| {
        let mut demands = loaded.terms.demands.iter().filter(|demand| demand.key == "bearing.type");
        loaded.spec.bearing.r#type.is_none_or(|fixed| fixed == *candidate)
            && demands.all(|demand| demand.position_of(candidate.name()).is_some())
    };
    let mut types: Vec<BearingType> = BearingType::fitting(loaded.spec.application).filter(is_allowed).collect();
    if let Some(demand) = loaded.terms.demands.iter().find(|demand| demand.key == "bearing.type") {
        types.sort_by_key(|it| demand.position_of(it.name()));
    }
    types
}

impl Tender {
    pub fn demands_on<'a>(&'a self, key: &'a Key) -> impl Iterator<Item = &'a Demand> {
        let is_on_key = |demand: &&Demand| {
            let mut paths = key.types.iter().filter_map(|bearing_type| demand.key_for(*bearing_type));
            paths.any(|path| path == key.path || path == key.path_by_ring())
        };
        self.loaded.terms.demands.iter().filter(is_on_key)
    }

    /// Where the tender would state `key` for its offers. They do not inherit its `name`.
    fn own_path(&self, key: &Key) -> Option<String> {
        (key.path != "name").then(|| with_ring_placed(&key.path_by_ring(), &self.loaded.root))
    }

    /// The value that the tender itself states.
    pub fn fixed(&self, key: &Key) -> Option<&Node> {
        self.loaded.root.at(&self.own_path(key)?)
    }

    /// All that it asks of a key, in words; empty if nothing.
    pub fn wanted(&self, key: &Key) -> String {
        let fixed = self.own_path(key).and_then(|path| self.loaded.words_at(&path));
        listed(fixed.into_iter().chain(self.demands_on(key).map(Demand::words)), "and")
    }
}
