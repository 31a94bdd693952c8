//! Checks everything that is open, as `slewcheck check .` and `slewcheck compare .` would.

use std::path::{Path, PathBuf};

use serde::Serialize;

use super::file_kind::FileKind;
use super::findings::Finding;
use super::open_files::AccessLog;
use super::trial::{Trial, form_with_trials, with_trials};
use super::workspace::{Setup, Workspace};
use crate::engine::{Assessment, Checker, Comparison, Verdict};
use crate::facts::Sheet;
use crate::input::{Refusal, Source};
use crate::jobs::check::assess_all;
use crate::output::compare::Table;
use crate::output::offered::features;
use crate::output::{self, VERSION, printable, wording};

#[derive(Default, Serialize)]
pub(super) struct Overview {
    version: &'static str,
    files: Vec<OpenFile>,
    /// Files and folders that are named, and were not given.
    missing: Vec<String>,
    /// Why nothing could be checked.
    refusal: Vec<Finding>,
    tender: Option<String>,
    specs: Vec<Spec>,
    comparison: Option<Offers>,
    notes: Vec<String>,
}

#[derive(Serialize)]
struct OpenFile {
    name: String,
    kind: FileKind,
}

#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
struct Spec {
    file: String,
    name: String,
    supplier: Option<String>,
    profile: Option<String>,
    verdict: String,
    reason: String,
    conclusions: Vec<String>,
    /// The file of the table that it stands in.
    table: Option<String>,
    is_trial: bool,
    findings: Vec<Finding>,
    criteria: Vec<Criterion>,
    assumptions: Vec<String>,
}

#[derive(Serialize)]
struct Criterion {
    name: String,
    value: String,
    limit: String,
    margin: String,
    standing: String,
}

#[derive(Serialize)]
struct Offers {
    /// The best first.
    files: Vec<String>,
    #[serde(flatten)]
    table: Table,
}

pub(super) fn check(workspace: &mut Workspace, setup: &Setup, trials: &[Trial]) -> Overview {
    let mut overview = Overview { version: VERSION, tender: setup.tender.clone(), ..Overview::default() };
    workspace.files.take_access_log();
    let outcome = workspace.prepare(setup).and_then(|()| {
        let checker = workspace.checker().ok_or("the rules are not loaded")?;
        with_trials(&workspace.files, trials, || overview.assess(checker, trials))
    });
    workspace.assessments = outcome.unwrap_or_else(|refusal| {
        overview.refusal = Finding::of_refusal(&refusal);
        Vec::new()
    });
    let access_log = workspace.files.take_access_log();
    let open_file = |(name, kind): (&String, &FileKind)| OpenFile {
        name: name.clone(),
        kind: overview.kind_in_use(name, *kind, &access_log),
    };
    overview.files = workspace.kinds.iter().map(open_file).collect();
    overview.missing = access_log.missing.into_iter().collect();
    overview
}

impl Overview {
    fn assess(&mut self, checker: &Checker, trials: &[Trial]) -> Result<Vec<Assessment>, Refusal> {
        let files = checker.files.as_ref();
        self.tender = checker.tender.as_deref().map(Source::name_of);
        if let Some(tender) = &checker.tender {
            let loaded = checker.reader.load_tender(tender, files);
            loaded.inspect_err(|refusal| self.specs.push(Spec::of_refused_tender(tender, refusal)))?;
        }
        // A search of nothing would report the folder as missing.
        let here = Vec::from_iter(files.find(Path::new(".")).map(|_| PathBuf::from(".")));
        let (mut assessments, tally) = assess_all(checker, &here);
        for assessment in &mut assessments {
            if let Some(document) = form_with_trials(&assessment.path, trials, checker) {
                *assessment = checker.check(document, Sheet::default(), None);
            }
        }
        self.specs =
            assessments.iter().map(|assessment| Spec::of(assessment, self.tender.as_deref(), trials)).collect();
        let comparison = Comparison::new(&assessments);
        if !comparison.offers.is_empty() {
            let files = comparison.offers.iter().map(|offer| offer.path.clone()).collect();
            let table = Table::new(&comparison, &features(&[], &checker.reader.shape)?);
            self.comparison = Some(Offers { files, table });
        }
        let notices = tally.notices.iter().map(|notice| format!("Warning: {}: {}", notice.location, notice.message));
        self.notes = notices.chain(output::policy(checker)).collect();
        Ok(assessments)
    }

    /// What a file turned out to be in the check. One that nothing used is marked as such.
    fn kind_in_use(&self, name: &str, by_content: FileKind, access_log: &AccessLog) -> FileKind {
        let spec = self.specs.iter().find(|spec| spec.file == name);
        let is_used = access_log.referred_to.contains(name) || !self.refusal.is_empty();
        match (spec, by_content) {
            _ if self.tender.as_deref() == Some(name) => FileKind::Tender,
            _ if self.specs.iter().any(|spec| spec.table.as_deref() == Some(name)) => FileKind::Offers,
            (None, FileKind::Offer) if is_used && self.refusal.is_empty() => FileKind::Proven,
            (Some(spec), FileKind::Tender) if spec.criteria.is_empty() => FileKind::Tender,
            (Some(_), _) => FileKind::Offer,
            (None, FileKind::Table | FileKind::Offer) if !is_used => FileKind::Other,
            (None, kind) => kind,
        }
    }
}

impl Spec {
    fn of(assessment: &Assessment, tender: Option<&str>, trials: &[Trial]) -> Spec {
        let criterion = |row: &crate::engine::Criterion| {
            let [name, value, limit, margin, standing, _] = wording::criterion_cells(row);
            Criterion { name, value, limit, margin, standing }
        };
        Spec {
            file: assessment.path.clone(),
            name: printable(&assessment.name).into_owned(),
            supplier: assessment.supplier.as_deref().map(|name| printable(name).into_owned()),
            profile: assessment.profile().map(str::to_owned),
            verdict: assessment.verdict.to_string(),
            reason: wording::verdict_reason(assessment),
            conclusions: output::conclusions(assessment),
            table: assessment.label.as_ref().map(|_| Source::name_of(&assessment.file)),
            is_trial: trials.iter().any(|trial| {
                trial.file == assessment.path || assessment.sources.iter().any(|source| source.name == trial.file)
            }),
            findings: Finding::all_of(assessment, tender),
            criteria: assessment.criteria().iter().map(criterion).collect(),
            assumptions: output::assumptions(assessment).collect(),
        }
    }

    fn of_refused_tender(path: &Path, refusal: &Refusal) -> Spec {
        Spec {
            file: Source::name_of(path),
            name: "Tender".to_owned(),
            verdict: Verdict::Invalid.to_string(),
            reason: "no offer is judged until the tender is mended".to_owned(),
            findings: Finding::of_refusal(refusal),
            ..Spec::default()
        }
    }
}
