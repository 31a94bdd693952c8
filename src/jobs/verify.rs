//! Recomputes a report from the inputs embedded in it.

use std::path::Path;

use serde_json::Value;

use super::audit::audit;
use crate::input::{Bundle, Files, Found};
use crate::output::VERSION;
use crate::output::json::SpecEntry;
use crate::output::report::{self, Audit, Embedded};
use crate::units::{counted, shortened};

/// So many differences are listed.
const SHOWN: usize = 20;
/// Maths libraries differ in the last digits between systems, and iterations carry that a little further.
const TOLERANCE: f64 = 1e-7;
/// Another version may word these differently, or point elsewhere, for the same result.
const WORDING: [&str; 7] = ["message", "help", "reference", "location", "assumptions", "suggestions", "mix_up"];

#[derive(Default)]
pub struct Verification {
    pub differences: Vec<String>,
    pub notes: Vec<String>,
    /// The report is from another version.
    skipped_page: bool,
    bundle: Bundle,
}

/// The error says why `bytes` are not a report that this version reads.
pub fn verify(bytes: &[u8]) -> Result<Verification, String> {
    // Version control and mail may change line ends, which changes nothing that anyone sees.
    let text = String::from_utf8_lossy(bytes).trim_start_matches('\u{feff}').replace("\r\n", "\n");
    let damaged = |how: String| Ok(Verification { differences: vec![how], ..Verification::default() });
    let Some((page, data)) = report::split(&text) else {
        let was_report = !report::shown_verdicts(&text).is_empty();
        return if was_report {
            damaged("the embedded data is missing or cut off".to_owned())
        } else {
            Err("is not a slewcheck report".to_owned())
        };
    };
    let embedded: Embedded<Value> = match serde_json::from_str(data) {
        Ok(embedded) => embedded,
        Err(_) if serde_json::from_str::<Value>(data).is_ok_and(|data| data["format"].as_u64() > Some(1)) => {
            return Err(later_format());
        }
        Err(error) => return damaged(format!("the embedded data is damaged: {error}")),
    };
    if embedded.format != 1 {
        return Err(later_format());
    }
    let altered = embedded.bundle.inputs.iter().filter(|input| !input.matches(&input.content()));
    let mut verification = Verification {
        differences: altered.map(|input| format!("the embedded {} does not match its SHA-256", input.name)).collect(),
        ..Verification::default()
    };
    match audit(&embedded.bundle) {
        Ok(audit) if !audit.assessments.is_empty() => verification.compare(&audit, &embedded, &page),
        Ok(_) => verification.differences.push("the embedded data names no spec".to_owned()),
        Err(refusal) => verification
            .differences
            .extend(refusal.lines().iter().map(|line| format!("the embedded inputs are refused: {line}"))),
    }
    Ok(Verification { bundle: embedded.bundle, ..verification })
}

fn later_format() -> String {
    "is in a report format that this slewcheck does not read: upgrade slewcheck".to_owned()
}

impl Verification {
    /// Also tells whether the files in `folder` are still those reported on.
    pub fn hold_against(&mut self, files: &dyn Files, folder: &Path) -> Result<(), String> {
        if files.find(folder) != Some(Found::Folder) {
            return Err(format!("{} is not a folder", folder.display()));
        }
        let changed = self.bundle.changes_in(files, folder);
        if changed.is_empty() && !self.bundle.inputs.is_empty() {
            self.notes.push(format!("The files in {} are those reported on.", folder.display()));
        }
        self.differences.extend(changed);
        Ok(())
    }

    /// What to tell about the report called `name`, with the outcome last.
    pub fn lines(&self, name: &str) -> Vec<String> {
        let outcome = match self.differences.len() {
            0 if self.skipped_page => {
                format!(
                    "{name} is consistent in its embedded results; its page was not compared. That is no signature."
                )
            }
            0 => format!("{name} is consistent. That is no signature."),
            count => format!("{name} does not verify: {}.", counted(count, "difference")),
        };
        let differences = self.differences.iter().take(SHOWN).map(|difference| format!("differs: {difference}"));
        differences.chain(self.notes.iter().cloned()).chain([outcome]).collect()
    }

    fn compare(&mut self, audit: &Audit, embedded: &Embedded<Value>, page: &str) {
        let is_same_version = embedded.version == VERSION;
        let results =
            serde_json::to_value(audit.assessments.iter().map(SpecEntry::from).collect::<Vec<_>>()).unwrap_or_default();
        self.compare_values("results", &embedded.results, &results, is_same_version);
        let verdicts: Vec<String> = audit.assessments.iter().map(|assessment| assessment.verdict.to_string()).collect();
        let date = embedded.bundle.date.as_ref().map(|date| format!(", as of {date}")).unwrap_or_default();
        self.notes.extend(
            audit
                .assessments
                .iter()
                .map(|it| format!("Recomputed from the embedded inputs{date}: {}: {}", it.path, it.verdict)),
        );
        if !is_same_version {
            self.skipped_page = true;
            let (shown, theirs) = (report::shown_verdicts(page), shortened(&embedded.version));
            self.differences.extend((shown != verdicts).then(|| {
                format!("the page shows the verdict {}, and the inputs give {}", shown.join(", "), verdicts.join(", "))
            }));
            self.notes.push(format!("The report is from slewcheck {theirs} and this is {VERSION}, so this compared the results and did not compare the page."));
            return;
        }
        match report::page(audit, &embedded.bundle) {
            Ok(expected) => self.differences.extend(page_difference(page, &expected)),
            Err(reason) => self.differences.push(format!("the page cannot be drawn again: {reason}")),
        }
    }

    /// Unless `is_exact`, what a later version adds or rewords is no difference.
    fn compare_values(&mut self, path: &str, stored: &Value, fresh: &Value, is_exact: bool) {
        match (stored, fresh) {
            (Value::Object(stored_members), Value::Object(fresh_members)) => {
                let added = fresh_members.keys().filter(|key| is_exact && !stored_members.contains_key(*key));
                for key in stored_members.keys().chain(added).filter(|key| is_exact || !WORDING.contains(&key.as_str()))
                {
                    self.compare_values(&format!("{path}.{key}"), &stored[key], &fresh[key], is_exact);
                }
            }
            (Value::Array(stored), Value::Array(fresh)) if path.ends_with(".checks") => {
                self.compare_checks(path, stored, fresh, is_exact)
            }
            (Value::Array(stored), Value::Array(fresh)) if stored.len() == fresh.len() => {
                for (index, (stored, fresh)) in stored.iter().zip(fresh).enumerate() {
                    self.compare_values(&format!("{path}.{index}"), stored, fresh, is_exact);
                }
            }
            _ if stored == fresh
                || stored
                    .as_f64()
                    .zip(fresh.as_f64())
                    .is_some_and(|(a, b)| (a - b).abs() <= TOLERANCE * b.abs().max(1e-3)) => {}
            _ => self.differences.push(format!(
                "{path} is {} in the report, and {} when recomputed",
                shortened(&stored.to_string()),
                shortened(&fresh.to_string())
            )),
        }
    }

    /// Rule by rule, so that a rule which a later version adds does not shift the rest.
    fn compare_checks(&mut self, path: &str, stored: &[Value], fresh: &[Value], is_exact: bool) {
        let by_rule = |checks: &[Value]| {
            let mut rules = serde_json::Map::new();
            for check in checks {
                let list =
                    rules.entry(check["rule"].as_str().unwrap_or_default()).or_insert_with(|| Value::Array(Vec::new()));
                list.as_array_mut().into_iter().for_each(|list| list.push(check.clone()));
            }
            Value::Object(rules)
        };
        self.compare_values(&format!("{path} of"), &by_rule(stored), &by_rule(fresh), is_exact);
    }
}

/// The first line on which the page is not what the inputs give.
fn page_difference(page: &str, expected: &str) -> Option<String> {
    // Editors and commit hooks trim lines and ends of files, which changes nothing that anyone sees.
    let lines = |text| {
        (1..).zip(str::lines(text).map(str::trim_end)).filter(|(_, line)| !line.is_empty()).chain([(0, "(the end)")])
    };
    let ((number, found), (_, wanted)) =
        lines(page).zip(lines(expected)).find(|(found, wanted)| found.1 != wanted.1)?;
    let same = found.chars().zip(wanted.chars()).take_while(|(a, b)| a == b).count();
    let around = |line: &str| line.chars().skip(same.saturating_sub(40)).take(80).collect::<String>();
    Some(format!("line {number} of the page reads `{}`, and the inputs give `{}`", around(found), around(wanted)))
}
