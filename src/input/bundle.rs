//! The inputs of a report, copied so that it can be recomputed anywhere.

use std::collections::BTreeMap;
use std::io::Cursor;
use std::path::{Path, PathBuf};

use base64::prelude::{BASE64_STANDARD, Engine};
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::{Content, Files, Found, Listing, Source};

/// Files go by names that are relative to one folder.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Bundle {
    /// The day as of which waivers were judged, if that was asked for or mattered.
    pub date: Option<String>,
    pub specs: Vec<String>,
    pub config: Option<String>,
    /// The config was stripped of what concerns other offers.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_config_excerpt: bool,
    /// By name, the other inputs that are not the buyer's files as they stand.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub excerpts: BTreeMap<String, Excerpt>,
    pub packs: Vec<String>,
    pub profile: Option<String>,
    /// The tender that was named on the command line.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub tender: Option<String>,
    /// By spec, the template in its folder that affected its result.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub templates_beside: BTreeMap<String, String>,
    pub inputs: Vec<Input>,
    /// By file and by reference in it, the file that is meant.
    pub(super) links: BTreeMap<String, BTreeMap<String, String>>,
    /// The files in each folder of rule packs.
    pub folders: BTreeMap<String, Vec<String>>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Excerpt {
    /// A table with only the offers of these labels.
    Offers(Vec<String>),
    /// A spec that does not give the name of its proven bearing's file.
    WithoutProvenName,
    /// Stands in for that file, which is not on the buyer's disk under this name.
    ProvenLife,
}

/// One file: its text if it is UTF-8, otherwise its bytes, or else why it could not be read.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Input {
    pub name: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sha256: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    text: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    base64: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    fault: Option<String>,
}

fn sha256(bytes: &[u8]) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}

impl Input {
    pub(super) fn new(name: String, content: Result<Vec<u8>, String>) -> Self {
        let input = Input { name, sha256: content.as_deref().ok().map(sha256), ..Input::default() };
        match content.map(String::from_utf8) {
            Ok(Ok(text)) => Input { text: Some(text), ..input },
            Ok(Err(binary)) => Input { base64: Some(BASE64_STANDARD.encode(binary.as_bytes())), ..input },
            Err(fault) => Input { fault: Some(fault), ..input },
        }
    }

    pub fn content(&self) -> Result<Vec<u8>, String> {
        match (&self.text, &self.base64) {
            (Some(text), _) => Ok(text.clone().into_bytes()),
            (None, Some(encoded)) => {
                BASE64_STANDARD.decode(encoded).map_err(|_| "its copy in the report is damaged".to_owned())
            }
            (None, None) => Err(self.fault.clone().unwrap_or_default()),
        }
    }

    /// Whether `content` is what was reported on.
    pub fn matches(&self, content: &Result<Vec<u8>, String>) -> bool {
        content.as_deref().ok().map(sha256) == self.sha256
    }
}

impl Bundle {
    /// Puts `text` in the place of the input called `name`.
    pub fn replace(&mut self, name: &str, text: String) {
        if let Some(input) = self.inputs.iter_mut().find(|input| input.name == name) {
            *input = Input::new(name.to_owned(), Ok(text.into_bytes()));
        }
    }
}

impl Files for Bundle {
    fn open(&self, path: &Path) -> Result<(Box<dyn Content + '_>, u64), String> {
        let input = self.inputs.iter().find(|input| Path::new(&input.name) == path);
        let bytes = input.ok_or("the report does not hold it")?.content()?;
        let size = bytes.len() as u64;
        Ok((Box::new(Cursor::new(bytes)), size))
    }

    fn find(&self, path: &Path) -> Option<Found> {
        if self.folders.contains_key(&Source::name_of(path)) {
            return Some(Found::Folder);
        }
        self.open(path).is_ok().then_some(Found::File)
    }

    fn resolve(&self, from: &Path, reference: &str) -> PathBuf {
        self.links
            .get(&Source::name_of(from))
            .and_then(|links| links.get(reference))
            .map_or(reference, String::as_str)
            .into()
    }

    fn identity(&self, path: &Path) -> PathBuf {
        path.to_owned()
    }

    fn walk(&self, path: &Path, _: fn(&str) -> bool) -> Listing {
        self.list(path)
    }

    fn list(&self, path: &Path) -> Listing {
        self.folders.get(&Source::name_of(path)).into_iter().flatten().map(|name| (name.into(), Ok(()))).collect()
    }
}
