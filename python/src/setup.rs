//! Makes a checker from Python's `Setup`.

use std::path::{Path, PathBuf};

use pyo3::prelude::*;
use slewcheck::{Checker, Error, Files};

#[derive(FromPyObject)]
pub struct Setup {
    tender: Option<PathBuf>,
    profile: Option<String>,
    config: Option<PathBuf>,
    rules: Vec<PathBuf>,
    /// Each dict as a path and JSON.
    texts: Vec<(PathBuf, String)>,
}

impl Setup {
    pub fn is_dict(&self, path: &Path) -> bool {
        self.texts.iter().any(|(dict, _)| dict == path)
    }

    pub fn checker(self) -> Result<Checker, Error> {
        let mut builder = Checker::builder().files(&Files::on_disk_with_texts(self.texts));
        if let Some(tender) = self.tender {
            builder = builder.tender(tender);
        }
        if let Some(profile) = self.profile {
            builder = builder.profile(profile);
        }
        if let Some(config) = self.config {
            builder = builder.config(config);
        }
        self.rules.into_iter().fold(builder, slewcheck::Builder::rules).build()
    }
}
