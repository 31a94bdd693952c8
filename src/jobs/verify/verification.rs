//! Opens a report, and verifies it in the way that its format and version allow.

use std::path::Path;

use serde_json::Value;

use super::outcome::Outcome;
use super::{against, format_1, format_2};
use crate::input::{Bundle, Files, Found};
use crate::jobs::audit::audit;
use crate::output::report::{self, Audit, Embedded, FORMAT};
use crate::output::wording::verdict_reason;
use crate::output::{VERSION, policy};
use crate::units::{counted, shortened};

/// So many differences are listed.
const SHOWN: usize = 20;
/// Every release, with the report format that it writes. A new release adds its line.
const RELEASES: [(&str, u32); 3] = [("0.1.0", 1), ("0.2.0", 2), ("0.3.0", 2)];

#[derive(Default)]
pub struct Verification {
    pub differences: Vec<String>,
    pub notes: Vec<String>,
    bundle: Bundle,
    /// Each spec that names a profile which the report did not use, with that profile.
    overruled_profiles: Vec<(String, String)>,
}

/// The error says why `bytes` are not a report that this version reads.
pub fn verify(bytes: &[u8]) -> Result<Verification, String> {
    // Version control and mail may change line ends, which changes nothing that anyone sees.
    // As in a browser, a byte order mark overrules the page's own UTF-8.
    let text = encoding_rs::UTF_8.decode(bytes).0.replace("\r\n", "\n");
    let damaged = |how: String| Ok(Verification { differences: vec![how], ..Verification::default() });
    let Some((page, data)) = report::split(&text) else {
        if report::looks_like_report(&text) {
            return damaged("the embedded data is missing or cut off".to_owned());
        }
        return Err("is not a slewcheck report".to_owned());
    };
    let embedded: Embedded = match serde_json::from_str::<Embedded>(data) {
        Ok(embedded) if embedded.format <= FORMAT => embedded,
        Err(error) if !is_of_later_format(data) => return damaged(format!("the embedded data is damaged: {error}")),
        _ => return Err("is in a report format that this slewcheck does not read: upgrade slewcheck".to_owned()),
    };

    let mut outcome = Outcome::default();
    for input in embedded.bundle.inputs.iter().filter(|input| !input.matches(&input.content())) {
        outcome.differs(format!("the embedded {} does not match its SHA-256", input.name));
    }
    let mut overruled_profiles = Vec::new();
    match audit(&embedded.bundle) {
        Ok(audit) if audit.assessments.is_empty() => outcome.differs("the embedded data names no spec"),
        Ok(audit) => {
            outcome.notes = recomputed(&audit, &embedded.bundle);
            overruled_profiles = against::overruled_profiles(&audit);
            hold(&page, &embedded, &audit, &mut outcome);
        }
        Err(refusal) => {
            refusal.lines().iter().for_each(|line| outcome.differs(format!("the embedded inputs are refused: {line}")))
        }
    }
    let Outcome { differences, notes } = outcome;
    Ok(Verification { differences, notes, bundle: embedded.bundle, overruled_profiles })
}

fn is_of_later_format(data: &str) -> bool {
    serde_json::from_str::<Value>(data).is_ok_and(|data| data["format"].as_u64() > Some(FORMAT.into()))
}

fn hold(page: &str, embedded: &Embedded, audit: &Audit, outcome: &mut Outcome) {
    match (embedded.version.as_str(), embedded.format) {
        (VERSION, FORMAT) => format_2::hold_own(page, embedded, audit, outcome),
        (version, format) if !RELEASES.contains(&(version, format)) => outcome.differs(format!(
            "slewcheck {VERSION} knows of no release {} that writes report format {format}, so it cannot check the \
             page; if that release is a later one, upgrade slewcheck",
            shortened(version)
        )),
        (_, 1) => format_1::hold(page, embedded, audit, outcome),
        _ => format_2::hold_earlier(page, embedded, audit, outcome),
    }
}

/// Today's verdicts, and what the config leaves out of them.
fn recomputed(audit: &Audit, bundle: &Bundle) -> Vec<String> {
    let date = bundle.date.as_ref().map(|date| format!(", as of {date}")).unwrap_or_default();
    let verdicts = audit.assessments.iter().map(|it| {
        format!("Recomputed from the embedded inputs{date}: {}: {} ({})", it.path, it.verdict, verdict_reason(it))
    });
    let off = audit.checker.rules_off().len();
    let off = (off > 0).then(|| format!("The verdicts leave out {} switched off.", counted(off, "rule")));
    verdicts.chain(off).chain(policy(&audit.checker)).collect()
}

impl Verification {
    /// Also tells whether the files in `folder` are still those reported on, and all that `check` would go by there.
    pub fn hold_against(&mut self, files: &dyn Files, folder: &Path) -> Result<(), String> {
        if files.find(folder) != Some(Found::Folder) {
            return Err(format!("{} is not a folder", folder.display()));
        }
        if self.bundle.inputs.is_empty() {
            return Ok(());
        }
        let mut changes = against::changes(&self.bundle, files, folder);
        changes.extend(self.overruled_profiles.iter().map(|(spec, named)| {
            let used = self.bundle.profile.as_deref().unwrap_or_default();
            format!("the files name the profile {named} for {spec}, and the report was made with --profile {used}")
        }));
        if changes.is_empty() {
            self.notes.push(format!("The files in {} are those reported on.", folder.display()));
        }
        self.differences.extend(changes);
        Ok(())
    }

    /// What to tell about the report called `name`, with the outcome last.
    pub fn lines(&self, name: &str) -> Vec<String> {
        let outcome = match self.differences.len() {
            0 => format!("{name} is consistent. That is no signature."),
            count => format!("{name} does not verify: {}.", counted(count, "difference")),
        };
        let differences = self.differences.iter().take(SHOWN).map(|difference| format!("differs: {difference}"));
        differences.chain(self.notes.iter().cloned()).chain([outcome]).collect()
    }
}
