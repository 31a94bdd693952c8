//! One report for each offer, which holds nothing of any other and can go to its supplier.

use std::path::{Path, PathBuf};

use super::draft::Draft;
use super::excerpts::{WITHHELD_FILE, config_excerpt, table_excerpt, without_proven_name};
use crate::engine::{Assessment, Verdict};
use crate::input::{Excerpt, Recorder, Refusal};
use crate::jobs::file_names::{Namesakes, file_stems};
use crate::spec::{PROVEN_FILE, withheld_text};

pub struct OwnDraft<'a> {
    /// Of the file to write it to, which no other offer shares.
    pub name: String,
    pub draft: Draft<'a>,
}

impl<'a> Draft<'a> {
    /// A draft for each valid offer. Templates and invalid specs get none.
    pub fn for_each_offer(&self) -> Result<Vec<OwnDraft<'a>>, Refusal> {
        let offers = || self.assessments.iter().filter(|it| it.verdict != Verdict::Template);
        let valid: Vec<&Assessment> = offers().filter(|it| it.verdict != Verdict::Invalid).collect();
        if valid.is_empty() {
            return Err("no report was written, since there is no valid offer".into());
        }
        let own_draft = |(offer, stem): (&&Assessment, String)| {
            let draft = self.narrowed_to(offer)?;
            let identity = |path: &Path| self.settings.files.identity(path);
            let is_elsewhere =
                |other: &Assessment| other.file != offer.file && identity(&other.file) != identity(&offer.file);
            match offers().find(|other| is_elsewhere(other) && draft.inputs.has_read(&other.file)) {
                Some(other) => Err(Refusal::Plain(format!(
                    "the report on {} would hold {}, which is another offer: move what they share into a template",
                    offer.path, other.path
                ))),
                None => Ok(OwnDraft { name: format!("{stem}.html"), draft }),
            }
        };
        valid.iter().zip(file_stems(&valid, Namesakes::ByFolder)).map(own_draft).collect()
    }

    fn narrowed_to(&self, offer: &Assessment) -> Result<Draft<'a>, Refusal> {
        let (files, inputs) = (self.settings.files.as_ref(), Recorder::new(self.settings.files.clone()));
        if let Some(config) = &self.settings.config {
            inputs.substitute(config, config_excerpt(files, config, &[offer.file.clone(), PathBuf::from(&offer.path)]));
        }
        if let Some(label) = &offer.label {
            let labels = vec![label.clone()];
            let excerpt = table_excerpt(files, &offer.file, &labels);
            inputs.substitute_excerpt(&offer.file, Excerpt::Offers(labels), excerpt);
        }
        if let Some(calculation) = &offer.calculation
            && let Ok(life) = calculation.facts.life.proven_life
        {
            let tender = &offer.sources.get(calculation.loaded.root.place(PROVEN_FILE).file).path;
            inputs.substitute_excerpt(tender, Excerpt::WithoutProvenName, without_proven_name(files, tender));
            let stand_in = files.resolve(tender, WITHHELD_FILE);
            inputs.substitute_excerpt(&stand_in, Excerpt::ProvenLife, Ok(withheld_text(life).into_bytes()));
        }
        let mut draft = Draft::of(self.settings, vec![offer.file.clone()], self.date, inputs)?;
        draft.is_config_excerpt = self.settings.config.is_some();
        draft.show = self.show.clone();
        Ok(draft)
    }
}
