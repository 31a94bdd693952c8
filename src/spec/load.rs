//! Reads a spec with everything it refers to.

use std::path::{Path, PathBuf};

use super::bolt_size::split_grades;
use super::form::Form;
use super::form_remarks::log_remarks;
use super::named_file::local_file;
use super::proven::with_proven;
use super::read_demands::read_demands;
use super::revision::revision;
use super::schema::SPEC_FORMAT;
use super::table_files::TableFiles;
use super::tender::{bind, is_template, note_open_keys, note_own_terms};
use super::terms::{Terms, offers_something};
use super::validate_lists::validate_lists;
use super::{BearingType, Document, Loaded, Spec, columns, extends, may_be_spec, validate};
use crate::document::{Blanks, Dialect, Log, Shape, parse_document, read_document, read_text, typed};
use crate::input::limits::EXTENDS_DEPTH;
use crate::input::{Data, Files, Node, Problem, Refusal, Source, Sources, is_yaml};
use crate::units::listed;

const DIALECT: Dialect = Dialect { blanks: Blanks::AreLeftOut, synonyms: columns::case_key };

/// Reads specs whose `custom` section has the fields that rule packs declare.
pub struct SpecReader {
    pub shape: Shape,
}

impl SpecReader {
    pub fn new(custom: Shape) -> Self {
        let mut fields = SPEC_FORMAT.shape.fields().to_vec();
        if let Some(field) = fields.iter_mut().find(|field| field.name == "custom") {
            field.shape = custom;
        }
        SpecReader { shape: Shape::Record(fields) }
    }

    /// The spec, or all that is wrong with it, and the files that either points into.
    ///
    /// With a `tender`, the buyer's keys are that file's, whatever the spec says.
    pub fn load(
        &self,
        document: Document,
        tender: Option<&Path>,
        files: &dyn Files,
    ) -> (Sources, Result<Loaded, Vec<Problem>>) {
        let (mut sources, loaded) = self.load_without_proven(document, tender, files);
        let load_proven = |document| self.load_without_proven(document, None, files);
        let loaded = loaded.and_then(|loaded| with_proven(loaded, files, &mut sources, load_proven));
        (sources, loaded)
    }

    fn load_without_proven(
        &self,
        document: Document,
        tender: Option<&Path>,
        files: &dyn Files,
    ) -> (Sources, Result<Loaded, Vec<Problem>>) {
        let Document { path, root, form, sources, mut log, .. } = document;
        let root = root.or_else(|| self.offer_in(form.as_ref()?, tender, &mut log));
        let tender = tender.filter(|tender| files.identity(tender) != files.identity(&path));
        let (chain, terms) = (Vec::new(), Terms::default());
        let mut reading = Reading { shape: &self.shape, files, sources, log, chain, tender, terms };
        let root =
            root.and_then(|root| reading.file(root, &path)).and_then(|root| reading.under_tender(root, form.as_ref()));
        let Reading { sources, mut log, mut terms, .. } = reading;
        if let Some(root) = &root {
            match form.as_ref().filter(|_| root.at("bearing.type").is_none()) {
                Some(form) if form.sheet.is_some() => {
                    log.refuse(form.type_span, "the bearing type is missing: choose it from the cell's list")
                }
                Some(form) => {
                    let types = listed(BearingType::ALL.map(BearingType::name), "or");
                    log.refuse(
                        form.type_span,
                        format!("the bearing type is missing: under `bearing.type`, write {types}"),
                    );
                }
                None => validate::validate(root, &self.shape, &mut log),
            }
            terms.demands = read_demands(root, &self.shape, &mut log);
        }
        let spec = root.as_ref().filter(|_| log.problems.is_empty()).and_then(|root| typed::<Spec>(root, &mut log));
        if let (Some(spec), Some(root)) = (spec, root) {
            validate_lists(&spec, &root, &mut log);
            if spec.template {
                terms.revision = Some(revision(&root));
                note_unread_text(&mut log);
                note_open_keys(&root, &self.shape, spec.application, &mut log);
            }
            if log.problems.is_empty() {
                return (sources, Ok(Loaded::new(spec, root, terms, log)));
            }
        }
        (sources, Err(log.into_problems()))
    }

    fn offer_in(&self, form: &Form, tender: Option<&Path>, log: &mut Log) -> Option<Node> {
        if tender.is_none() && form.sheet.is_none() {
            log.refuse(form.span.file.whole(), "a table of offers is judged on a tender: name it with --tender");
            return None;
        }
        let fault = match tender {
            _ if form.is_blank() => "nothing is filled in under `Value` in this form",
            None => "a form is judged on the buyer's own tender: name it with --tender, or in the config",
            Some(_) => return Some(form.tree(&self.shape, log)),
        };
        log.refuse(form.span, fault);
        None
    }

    /// The file `path`, if it can serve as a tender.
    pub fn load_tender(&self, path: &Path, files: &dyn Files) -> Result<(Sources, Loaded), Refusal> {
        let (sources, loaded) = self.load(Document::read(path, files), None, files);
        let fault = |loaded: &Loaded, key, message| vec![Problem::new(loaded.root.place(key), message)];
        let problems = match loaded {
            Ok(loaded) if !loaded.spec.template => {
                fault(&loaded, "template", "a tender is the buyer's half of a spec: mark it with `template: true`")
            }
            Ok(loaded) if loaded.spec.application.is_none() => {
                fault(&loaded, "template", "a tender needs an `application`: write pitch, yaw or shaft")
            }
            Ok(loaded) => return Ok((sources, loaded)),
            Err(problems) => problems,
        };
        Err(Refusal::Files(sources, problems))
    }
}

/// No rule runs on a template, so none would quote the text around its tables.
fn note_unread_text(log: &mut Log) {
    for notes in std::mem::take(&mut log.in_doubt.tables).into_iter().filter_map(|table| table.notes) {
        log.assume(notes.span, format!("the load table has text that is not read: {notes}"));
    }
}

/// The name of a template.
fn name_of(root: &Node) -> Option<String> {
    root.get("name").and_then(Node::text).filter(|_| is_template(root)).map(str::to_owned)
}

struct Reading<'a> {
    shape: &'a Shape,
    files: &'a dyn Files,
    sources: Sources,
    log: Log,
    /// The files that extend the one being read.
    chain: Vec<PathBuf>,
    /// Until it is read.
    tender: Option<&'a Path>,
    terms: Terms,
}

impl Reading<'_> {
    fn under_tender(&mut self, mut root: Node, form: Option<&Form>) -> Option<Node> {
        let Some(path) = self.tender.take() else { return Some(root) };
        let extends_tender = self.terms.extended.contains(&self.files.identity(path));
        self.chain.clear();
        // A template that stays one has no use for what comes up in the tender.
        let known = self.log.assumptions.len();
        let tender = read_document(path, None, self.files, &mut self.sources, &mut self.log)?;
        let tender = self.file(tender, path)?;
        self.terms.tender_name = name_of(&tender);
        if let Some(form) = form {
            self.terms.other_revision = form.other_revision(&revision(&tender), &mut self.log);
            let is_current = self.terms.other_revision.is_none();
            log_remarks(form, &tender, is_current, self.shape, &self.sources, &mut self.log);
        }
        if !is_template(&root) || offers_something(&root, &tender) {
            self.terms.deviations = bind(&mut root, tender, &self.sources, &mut self.log);
            self.terms.is_bound = true;
            return Some(root);
        }
        self.log.assumptions.truncate(known);
        note_own_terms(&root, &tender, &mut self.log);
        if extends_tender {
            extends::inherit(&mut root, tender, &self.sources, &mut self.log.problems);
        }
        Some(root)
    }

    /// Whether `reference` in the file `from` means the tender, which is joined last.
    fn is_tender(&mut self, reference: &Node, from: &Path) -> bool {
        let Some((tender, text)) = self.tender.zip(reference.text()) else { return false };
        let Some(path) = local_file(reference, from, is_yaml, "", self.files, &mut Log::default()) else {
            return false;
        };
        let identity = self.files.identity(tender);
        // An offer is often saved in another folder than the one that its supplier had the tender in.
        let is_moved =
            Path::new(&text.replace('\\', "/")).file_name() == tender.file_name() && self.files.find(&path).is_none();
        let is_tender = is_moved || self.files.identity(&path) == identity;
        self.terms.extended.extend(is_tender.then_some(identity));
        is_tender
    }

    /// One file joined with those it extends. `None` if a part is lost, so that nothing is reported missing for it.
    fn file(&mut self, mut root: Node, path: &Path) -> Option<Node> {
        if let Some(newer) =
            root.get("slewcheck").filter(|format| format.text().and_then(|text| text.parse::<u32>().ok()) > Some(1))
        {
            self.log.refuse(
                newer.span,
                "this spec is in a later format than this slewcheck reads, which is 1: upgrade slewcheck",
            );
            return None;
        }
        SPEC_FORMAT.check(&mut root, self.shape, DIALECT, &mut self.log);
        split_grades(&mut root, &mut self.log);
        let mut tables = TableFiles { from: path, files: self.files, sources: &mut self.sources, log: &mut self.log };
        tables.read_into(&mut root, self.shape);
        if let Some(reference) = root.get("extends").filter(|reference| !self.is_tender(reference, path)) {
            let base = self.base(reference, path)?;
            self.terms.tender_name = name_of(&base).or(self.terms.tender_name.take());
            let offers_files = &mut self.terms.offers_files;
            if is_template(&root) {
                offers_files.clear();
            } else if is_template(&base) || offers_files.contains(&base.span.file) {
                offers_files.push(root.span.file);
            }
            extends::inherit(&mut root, base, &self.sources, &mut self.log.problems);
        }
        (matches!(root.data, Data::Map(_)) && !self.log.is_full()).then_some(root)
    }

    fn base(&mut self, reference: &Node, from: &Path) -> Option<Node> {
        let path = local_file(reference, from, is_yaml, ".yaml, .yml or .json", self.files, &mut self.log)?;
        self.chain.push(from.to_owned());
        let identity = self.files.identity(&path);
        if let Some(start) = self.chain.iter().position(|earlier| self.files.identity(earlier) == identity) {
            let circle: Vec<String> =
                self.chain[start..].iter().chain([&path]).map(|path| Source::name_of(path)).collect();
            self.log.refuse(reference.span, format!("`extends` runs in a cycle: {}", circle.join(" → ")));
            return None;
        }
        if self.chain.len() > EXTENDS_DEPTH {
            self.log.refuse(reference.span, format!("`extends` goes deeper than the limit of {EXTENDS_DEPTH} files"));
            return None;
        }
        self.terms.extended.push(identity);
        let text = read_text(&path, Some(reference.span), self.files, &mut self.sources, &mut self.log)?;
        // Nothing of a file that is not a spec is quoted: an offer could name any file on the buyer's machine.
        if !may_be_spec(&text) {
            self.log.refuse(
                reference.span,
                format!("{} is not a spec: it has no line `slewcheck: 1`", Source::name_of(&path)),
            );
            return None;
        }
        let root = parse_document(&path, text, &mut self.sources, &mut self.log)?;
        self.file(root, &path)
    }
}
