//! One report for each offer, which holds nothing of any other and can go to its supplier.

use std::path::{Component, Path, PathBuf};

use super::config_excerpt::excerpt;
use super::draft::Draft;
use crate::engine::Verdict;
use crate::input::{Recorder, Refusal};

pub struct OwnDraft<'a> {
    /// Of the file to write it to, which no other offer shares.
    pub name: String,
    pub draft: Draft<'a>,
}

impl<'a> Draft<'a> {
    /// A draft for each valid offer. Templates and invalid specs get none.
    pub fn for_each_offer(&self) -> Result<Vec<OwnDraft<'a>>, Refusal> {
        let with = |wanted: fn(Verdict) -> bool| -> Vec<&PathBuf> {
            self.specs
                .iter()
                .zip(&self.assessments)
                .filter(|(_, it)| wanted(it.verdict))
                .map(|(path, _)| path)
                .collect()
        };
        let offers = with(|verdict| verdict != Verdict::Template);
        let valid = with(|verdict| !matches!(verdict, Verdict::Template | Verdict::Invalid));
        if valid.is_empty() {
            return Err("no report was written, since there is no valid offer".into());
        }
        let own_draft = |(offer, name): (&&PathBuf, String)| {
            let draft = self.narrowed_to(offer)?;
            let identity = |path: &Path| self.settings.files.identity(path);
            match offers.iter().find(|other| identity(other) != identity(offer) && draft.inputs.has_read(other)) {
                Some(other) => Err(Refusal::Plain(format!(
                    "the report on {} would hold {}, which is another offer: move what they share into a template",
                    offer.display(),
                    other.display()
                ))),
                None => Ok(OwnDraft { name, draft }),
            }
        };
        valid.iter().zip(file_names(&valid)).map(own_draft).collect()
    }

    fn narrowed_to(&self, offer: &Path) -> Result<Draft<'a>, Refusal> {
        let (files, specs) = (&self.settings.files, vec![offer.to_owned()]);
        let inputs = Recorder::new(files.clone());
        if let Some(config) = &self.settings.config {
            inputs.substitute(config, excerpt(files.as_ref(), config, &specs));
        }
        let mut draft = Draft::of(self.settings, specs, self.date, inputs)?;
        draft.is_config_excerpt = self.settings.config.is_some();
        draft.show = self.show.clone();
        Ok(draft)
    }
}

/// Each offer's own name, after its folder's where that is needed to tell them apart, or else before a number.
fn file_names(offers: &[&PathBuf]) -> Vec<String> {
    let stem = |path: &Path| path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
    // Some file systems ignore case.
    let is_same = |a: &str, b: &str| a.to_lowercase() == b.to_lowercase();
    let mut names: Vec<String> = Vec::new();
    for offer in offers {
        let mut name = stem(offer);
        let is_shared = offers.iter().filter(|other| is_same(&stem(other), &name)).count() > 1;
        if let Some(Component::Normal(folder)) = offer.components().nth_back(1).filter(|_| is_shared) {
            name = format!("{}-{name}", folder.to_string_lossy());
        }
        let numbered = (2..).map(|number| format!("{name}-{number}.html"));
        let mut candidates = [format!("{name}.html")].into_iter().chain(numbered);
        let free = candidates.find(|candidate| names.iter().all(|taken| !is_same(taken, candidate)));
        names.extend(free);
    }
    names
}
