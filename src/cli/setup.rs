//! From flags and the config to a checker.

use std::path::{Path, PathBuf};

use super::arguments::Setup;
use crate::engine::{CONFIG_NAME, Checker, Refusal, Settings, Tally};

/// From the working folder upward, and never beside a spec, so that a supplier's files cannot loosen the check.
fn find_config() -> Option<PathBuf> {
    let here = std::env::current_dir().ok()?;
    let near_misses = [".slewcheck.yml", ".slewcheck.yaml.txt", "slewcheck.yaml", "slewcheck.yml"];
    if let Some(name) =
        near_misses.into_iter().find(|name| Path::new(name).exists()).filter(|_| !Path::new(CONFIG_NAME).exists())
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
            ..Settings::default()
        }
    }

    pub fn checker(&self) -> Result<Checker, Refusal> {
        Checker::new(&self.settings())
    }
}

/// Ends a run over files on the disk.
pub fn close(tally: &mut Tally, checker: &Checker) {
    tally.close(checker, |waiver| waiver.spec.as_ref().is_some_and(|spec| !spec.is_file()));
}

pub fn nothing_found(paths: &[PathBuf]) -> Refusal {
    let places = crate::units::listed(paths.iter().map(|path| path.display()), "or");
    Refusal::Plain(format!(
        "no spec was found in {places}; a spec has the line `slewcheck: 1`, and `slewcheck init` writes one"
    ))
}
