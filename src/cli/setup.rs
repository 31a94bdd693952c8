//! From flags and the config to a checker.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::Args;

use crate::engine::{Checker, Settings};
use crate::input::{Disk, Refusal};
use crate::packs::CONFIG_NAME;

#[derive(Args, Default)]
pub struct Setup {
    /// Judge under this profile, whatever the specs name: dg03-2009, dg03-2000, abma-11, timken-1984 or the config's own
    #[arg(long, value_name = "NAME")]
    pub profile: Option<String>,
    /// Judge every offer on this template's terms, whatever it extends or says itself [default: the config's]
    #[arg(long, value_name = "FILE")]
    pub tender: Option<PathBuf>,
    /// Add the rule packs in this folder or file; may be repeated
    #[arg(long, value_name = "DIR")]
    pub rules: Vec<PathBuf>,
    /// Use this config [default: .slewcheck.yaml in the working folder or the nearest above it]
    #[arg(long, value_name = "FILE")]
    pub config: Option<PathBuf>,
}

/// The built-in rules on the disk's files, as of today in UTC.
pub fn default_settings() -> Settings {
    Settings::new(Arc::new(Disk), jiff::tz::Offset::UTC.to_datetime(jiff::Timestamp::now()).date())
}

/// From the working folder upward, and never beside a spec, so that a supplier's files cannot loosen the check.
fn find_config() -> Option<PathBuf> {
    let here = std::env::current_dir().ok()?;
    let misspellings = [".slewcheck.yml", ".slewcheck.yaml.txt", "slewcheck.yaml", "slewcheck.yml"];
    if let Some(name) =
        misspellings.into_iter().find(|name| Path::new(name).exists()).filter(|_| !Path::new(CONFIG_NAME).exists())
    {
        super::streams::to_stderr(&format!(
            "warning: {name} is not read as the config, which must be called {CONFIG_NAME}\n"
        ));
    }
    let levels = here.ancestors().position(|folder| folder.join(CONFIG_NAME).symlink_metadata().is_ok())?;
    Some(std::iter::repeat_n(Path::new(".."), levels).collect::<PathBuf>().join(CONFIG_NAME))
}

impl Setup {
    pub fn settings(&self) -> Settings {
        Settings {
            config: self.config.clone().or_else(find_config),
            packs: self.rules.clone(),
            profile: self.profile.clone(),
            tender: self.tender.clone(),
            ..default_settings()
        }
    }

    pub fn checker(&self) -> Result<Checker, Refusal> {
        Checker::new(&self.settings())
    }
}
