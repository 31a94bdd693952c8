//! Profiles: the constants in which editions of a method differ.

use std::sync::{Arc, LazyLock};

use schemars::JsonSchema;
use serde::Deserialize;

use super::{BearingType, Structure};
use crate::document::{DocumentFormat, Log, Shape, parse_document, typed};
use crate::input::{Data, Entry, Node, Sources};
use crate::mechanics::Steel;
use crate::mechanics::rating::BallBasis;
use crate::units::{Hours, Share, Stress, did_you_mean, listed, shortened};

static PROFILE_FORMAT: LazyLock<DocumentFormat> = LazyLock::new(DocumentFormat::of::<ProfileValues>);

/// The constants of one edition of a method.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct ProfileValues {
    /// The built-in profile that supplies every value left out here.
    pub extends: Option<String>,
    /// The profile's name. It is filled in from the key that it stands under.
    pub name: String,
    /// How findings cite it.
    pub title: String,
    /// The later edition that replaces it. An offer that picks the earlier one for itself is reported.
    pub superseded_by: Option<String>,
    /// The family of equations. A custom profile cannot change it.
    pub method: RatingMethod,
    /// The required life, unless a spec states one.
    pub life: Option<Hours>,
    /// The required reliability, unless a spec states one.
    #[schemars(extend("exclusiveMaximum" = 1))]
    pub reliability: Share,
    /// The least static safety factor, unless a spec states one.
    pub static_safety_factor: f64,
    /// The share of L10 that every bearing is taken to reach, in the reliability factor.
    #[schemars(range(min = 0, max = 1))]
    pub reliability_floor: f64,
    /// The life factor for lubrication.
    #[schemars(range(max = 50))]
    pub lubrication_factor: f64,
    /// The life factor of a shaft bearing in case-carburized steel.
    #[schemars(range(max = 50))]
    pub carburized_factor: f64,
    /// The steel's modulus of elasticity.
    pub elastic_modulus: Stress,
    /// The steel's Poisson ratio.
    #[schemars(range(min = 0.2, max = 0.4))]
    pub poisson_ratio: f64,
    /// A closer groove earns a ball bearing no more rating than this conformity does.
    #[schemars(range(min = 0.5, max = 1))]
    pub least_conformity: f64,
    /// A factor on the dynamic rating of ball bearings.
    pub ball_rating_scale: f64,
    /// The moment's weight in the equivalent load.
    pub moment_factor: f64,
    /// The life factor on a hub.
    #[schemars(range(max = 1))]
    pub hub_factor: f64,
    /// The life factor on a tubular tower.
    #[schemars(range(max = 1))]
    pub tubular_tower_factor: f64,
    /// The life factor on a lattice tower.
    #[schemars(range(max = 1))]
    pub lattice_tower_factor: f64,
    /// Whether the equivalent case is formed from the load components or from each case's equivalent load.
    pub equivalent_case: EquivalentCase,
    /// Whether shear above the core's fatigue allowable shortens the life.
    pub core_fatigue_reduces_life: bool,
    /// The shear at which a core of 250 HB yields.
    pub yield_shear: Stress,
    /// The shear that a core of 250 HB endures.
    pub fatigue_shear: Stress,
    /// The friction coefficient of ball bearings.
    pub ball_friction: f64,
    /// The friction coefficient of cross rollers.
    pub roller_friction: f64,
    /// The contact stress that limit cases should stay under, against fretting.
    pub limit_stress: Stress,
    /// The same for the heaviest duty case.
    pub peak_stress: Stress,
    /// The same for the equivalent case.
    pub mean_stress: Stress,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum RatingMethod {
    #[default]
    Dg03,
    Timken,
    Abma,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum EquivalentCase {
    Components,
    #[default]
    EquivalentLoads,
}

impl ProfileValues {
    pub fn steel(&self) -> Steel {
        Steel { elastic_modulus: self.elastic_modulus, poisson_ratio: self.poisson_ratio }
    }

    pub fn ball_basis(&self) -> BallBasis {
        BallBasis { least_conformity: self.least_conformity, scale: self.ball_rating_scale }
    }

    pub fn structure_factor(&self, structure: Structure) -> f64 {
        match structure {
            Structure::Hub => self.hub_factor,
            Structure::TubularTower => self.tubular_tower_factor,
            Structure::LatticeTower => self.lattice_tower_factor,
        }
    }

    pub fn fits(&self, bearing_type: BearingType) -> bool {
        match self.method {
            RatingMethod::Dg03 => bearing_type.is_slewing(),
            RatingMethod::Timken => bearing_type == BearingType::TaperedRoller,
            RatingMethod::Abma => !bearing_type.is_slewing(),
        }
    }
}

#[derive(Debug)]
pub struct Profile {
    pub values: ProfileValues,
    /// The same values for rules.
    pub root: Node,
    /// What a custom profile changes, as `key: value`.
    pub changes: Vec<String>,
}

/// The built-in profiles, and then a config's.
pub struct Profiles(Vec<Arc<Profile>>);

impl Profiles {
    pub fn built_in(sources: &mut Sources, log: &mut Log) -> Self {
        let text = include_str!("../../rules/profiles.yaml");
        let file = parse_document("rules/profiles.yaml".as_ref(), text.to_owned(), sources, log);
        let read = |entry: &Entry| {
            let mut root = entry.value.clone();
            set_text(&mut root, "name", &entry.key);
            let values = PROFILE_FORMAT.read_built_in(&mut root, log)?;
            Some(Arc::new(Profile { values, root, changes: Vec::new() }))
        };
        Profiles(file.iter().flat_map(Node::entries).filter_map(read).collect())
    }

    pub fn shape() -> &'static Shape {
        &PROFILE_FORMAT.shape
    }

    pub fn all(&self) -> impl Iterator<Item = &Arc<Profile>> {
        self.0.iter()
    }

    pub fn find(&self, name: &str) -> Result<&Arc<Profile>, String> {
        self.all().find(|profile| profile.values.name.eq_ignore_ascii_case(name)).ok_or_else(|| {
            let names = || self.all().map(|profile| profile.values.name.as_str());
            let hint = did_you_mean(name, names()).unwrap_or_default();
            format!("there is no profile `{}`, only {}{hint}", shortened(name), listed(names(), "and"))
        })
    }

    /// Adds a config's profile, which has been checked against the schema.
    pub fn add_custom(&mut self, custom: &Entry, sources: &Sources, log: &mut Log) {
        if self.find(&custom.key).is_ok() {
            return log.refuse(
                custom.key_span,
                format!("the profile `{}` exists already: give this one a name of its own", custom.key),
            );
        }
        let base = match custom.value.get("extends").and_then(Node::text).map(|name| self.find(name)) {
            Some(Ok(base)) if base.values.extends.is_none() => base,
            Some(Err(reason)) => return log.refuse(custom.value.place("extends"), reason),
            _ => {
                return log.refuse(custom.key_span, "a custom profile needs `extends` with the name of a built-in one");
            }
        };
        let (mut root, mut changes) = (base.root.clone(), Vec::new());
        set_text(&mut root, "title", &format!("{}, after {}", custom.key, base.values.title));
        for entry in custom.value.entries() {
            let is_open = matches!(&*entry.key, "extends" | "life") || root.get(&entry.key).is_some();
            if !is_open || matches!(&*entry.key, "method" | "name" | "superseded_by") {
                log.refuse(
                    entry.key_span,
                    format!("`{}` cannot be set in a profile that extends {}", entry.key, base.values.name),
                );
            } else if !matches!(&*entry.key, "extends" | "title") {
                changes.push(format!("{}: {}", entry.key, sources.quote(entry.value.span)));
            }
            set(&mut root, entry.clone());
        }
        set_text(&mut root, "name", &custom.key);
        self.0.extend(typed(&root, log).map(|values| Arc::new(Profile { values, root, changes })));
    }
}

fn set(map: &mut Node, entry: Entry) {
    map.remove(&entry.key);
    map.entries_mut().into_iter().for_each(|entries| entries.push(entry.clone()));
}

fn set_text(map: &mut Node, key: &str, text: &str) {
    set(
        map,
        Entry { key: key.into(), key_span: map.span, value: Node { span: map.span, data: Data::Text(text.into()) } },
    );
}
