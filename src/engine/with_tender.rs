//! Reads a spec together with its tender: the one that is named, or for a form the template in its folder.

use std::path::{Path, PathBuf};

use super::Templates;
use crate::document::Assumption;
use crate::input::{Files, Problem, Source, Sources};
use crate::spec::{Document, Loaded, SpecReader};

pub(super) struct WithTender {
    pub sources: Sources,
    pub loaded: Result<Loaded, Vec<Problem>>,
    /// A template in the spec's folder: the one that a form is judged on, or one that a YAML spec ignores.
    pub template_beside: Option<PathBuf>,
}

impl WithTender {
    pub fn load(
        document: Document,
        tender: Option<&Path>,
        templates: &Templates,
        reader: &SpecReader,
        files: &dyn Files,
    ) -> WithTender {
        let path = document.path.clone();
        let needs_tender = tender.is_none() && document.form.is_some();
        let mut template_beside = needs_tender.then(|| templates.only_one_beside(&path, reader)).flatten();
        let (sources, mut loaded) = reader.load(document, tender.or(template_beside.as_deref()), files);
        if let Ok(loaded) = &mut loaded {
            if let Some(template) = &template_beside {
                let text = format!("no tender is named, so {} beside the form is taken", Source::name_of(template));
                loaded.assumptions.push(Assumption::new(text, None));
            } else if !loaded.terms.is_bound && !loaded.spec.template {
                template_beside = templates.ignored_by(&path, loaded, reader);
                loaded.terms.ignored = template_beside.clone();
            }
        }
        WithTender { sources, loaded, template_beside }
    }
}
