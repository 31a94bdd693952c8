//! Opens a report, asks both questions of it, and words the answers.

use std::path::Path;

use serde_json::{Value, json};

use super::agreement::{Offer, ThenAndNow, exact_differences};
use super::stored::{self, Cell, Spec, columns, is_column_of};
use super::{against, format_1, intact};
use crate::engine::Assessment;
use crate::input::{Bundle, Files, Found};
use crate::jobs::audit::audit;
use crate::output::json::{self, SpecEntry};
use crate::output::report::{self, CheckedSpecs, Embedded, FORMAT};
use crate::output::wording::verdict_reason;
use crate::output::{VERSION, policy};
use crate::units::{counted, shortened};

const MAX_LISTED_DIFFERENCES: usize = 20;

struct Release {
    version: &'static str,
    format: u32,
    /// The rules whose tests, limits or weight the next release changed. Only the values that they measured must agree.
    reworked_next: &'static [&'static str],
}

/// Every release before this one, oldest first.
const EARLIER_RELEASES: [Release; 2] = [
    Release {
        version: "0.1.0",
        format: 1,
        reworked_next: &[
            "claims/life",
            "contact/truncation",
            "duty/limit-covers-duty",
            "duty/time-shares",
            "geometry/clearance",
            "geometry/method-range",
            "method/relaxed",
        ],
    },
    Release { version: "0.2.0", format: 2, reworked_next: &[] },
];

#[derive(Default)]
pub struct Verification {
    /// Everything that keeps the report from verifying, edits first.
    pub differences: Vec<String>,
    pub notes: Vec<String>,
    /// The page, the results and the inputs are as they were written together.
    pub is_intact: bool,
    /// Today's calculation of the embedded inputs gives the report's verdicts and figures.
    pub agrees: bool,
    /// The release that the report names.
    version: String,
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
    let mut embedded: Embedded = match serde_json::from_str::<Embedded>(data) {
        Ok(embedded) if embedded.format <= FORMAT => embedded,
        Err(error) if !is_of_later_format(data) => return damaged(format!("the embedded data is damaged: {error}")),
        _ => return Err("is in a report format that this slewcheck does not read: upgrade slewcheck".to_owned()),
    };
    let specs = match stored::specs(&embedded.results) {
        Ok(specs) if specs.is_empty() => return damaged("the embedded data names no spec".to_owned()),
        Ok(specs) => specs,
        Err(error) => return damaged(format!("the embedded results are damaged: {error}")),
    };

    let mut verification = Verification { version: embedded.version.clone(), ..Verification::default() };
    verification.differences = edits(&page, data, &mut embedded, &specs);
    verification.is_intact = verification.differences.is_empty();
    let disagreements = match audit(&embedded.bundle) {
        Ok(today) => {
            verification.notes = recomputed(&today, &embedded.bundle);
            verification.overruled_profiles = against::overruled_profiles(&today);
            disagreements(&embedded, &specs, &today, &mut verification.notes).unwrap_or_else(|reason| vec![reason])
        }
        Err(refusal) => refusal.lines().iter().map(|line| format!("the embedded inputs are refused: {line}")).collect(),
    };
    verification.agrees = disagreements.is_empty();
    verification.differences.extend(disagreements);
    verification.bundle = embedded.bundle;
    Ok(verification)
}

fn is_of_later_format(data: &str) -> bool {
    serde_json::from_str::<Value>(data).is_ok_and(|data| data["format"].as_u64() > Some(FORMAT.into()))
}

fn is_later_version(version: &str) -> bool {
    let numbers = |version: &str| version.split(['.', '-']).map(|part| part.parse().ok()).collect::<Vec<Option<u32>>>();
    numbers(version) > numbers(VERSION)
}

/// A report without a checksum is checked against its own embedded results instead.
fn has_checksum(embedded: &Embedded) -> bool {
    !matches!(embedded.version.as_str(), "0.1.0" | "0.2.0")
}

/// From format 2 on, a page shows templates last.
fn in_page_order(specs: &[Spec], format: u32) -> Vec<&Spec> {
    let mut specs: Vec<&Spec> = specs.iter().collect();
    specs.sort_by_key(|spec| format > 1 && spec.verdict == "template");
    specs
}

/// The signs that the report was edited. Format 1 embeds no content, so this fills it in from the page.
fn edits(page: &str, data: &str, embedded: &mut Embedded, specs: &[Spec]) -> Vec<String> {
    let altered = embedded.bundle.inputs.iter().filter(|input| !input.matches(&input.content()));
    let mut edits: Vec<String> =
        altered.map(|it| format!("the embedded {} does not match its SHA-256", it.name)).collect();
    let (version, format) = (embedded.version.as_str(), embedded.format);
    let releases = EARLIER_RELEASES.iter().map(|release| (release.version, release.format));
    if !releases.chain([(VERSION, FORMAT)]).any(|it| it == (version, format)) && !is_later_version(version) {
        edits.push(format!("slewcheck knows of no release {} that writes report format {format}", shortened(version)));
    }
    if format == 1 {
        match format_1::read(page, embedded, specs, &mut edits) {
            Ok(content) => embedded.content = content,
            Err(edit) => return [edits, vec![edit]].concat(),
        }
    } else {
        edits.extend(intact::compare_with_template(page, embedded).err());
    }
    if has_checksum(embedded) {
        edits.extend(
            (!report::matches_its_checksum(data)).then(|| "the embedded data does not match its checksum".into()),
        );
    } else {
        edits.extend(intact::edits(embedded, &in_page_order(specs, format)));
    }
    edits
}

fn disagreements(
    embedded: &Embedded,
    specs: &[Spec],
    today: &CheckedSpecs,
    notes: &mut Vec<String>,
) -> Result<Vec<String>, String> {
    let version = shortened(&embedded.version);
    if is_later_version(&version) {
        return Err(format!(
            "slewcheck {VERSION} knows of no release {version}; if it is a later one, upgrade slewcheck"
        ));
    }
    if specs.len() != today.assessments.len() {
        return Err("the embedded results are not one for each spec".to_owned());
    }
    let changed_verdicts =
        specs.iter().zip(&today.assessments).filter(|(spec, it)| spec.verdict != it.verdict.to_string());
    let mut found: Vec<String> = changed_verdicts
        .map(|(spec, it)| {
            let stored = format!("the report of slewcheck {version} has the verdict {}", shortened(&spec.verdict));
            format!("{}: {stored}, and today's rules give {} ({})", it.path, it.verdict, verdict_reason(it))
        })
        .collect();

    let as_read = (embedded.format == 1).then(|| format_1::as_it_was_read(&embedded.bundle, &today.assessments));
    let as_read = as_read.flatten().and_then(|bundle| audit(&bundle).ok());
    let today = as_read.as_ref().unwrap_or(today);
    let results = json!(today.assessments.iter().map(SpecEntry::from).collect::<Vec<_>>());
    let content = report::content(today, &embedded.bundle, &embedded.show)?;
    if version == VERSION {
        found.extend(exact_differences("results", &embedded.results, &results));
        found.extend(exact_differences("content", &embedded.content, &content));
        return Ok(found);
    }

    if has_checksum(embedded) {
        // Anyone can work out a new checksum, so the first pages must still follow from the results.
        found.extend(intact::first_page_edits(&embedded.content, &in_page_order(specs, embedded.format)));
    }
    let since = EARLIER_RELEASES.iter().skip_while(|release| release.version != version);
    let reworked: Vec<&str> = since.flat_map(|release| release.reworked_next).copied().collect();
    let specs_today = stored::specs(&results).map_err(|error| error.to_string())?;
    let (columns_then, columns_today) = (columns(&embedded.content), columns(&content));
    let then = offers(specs, &embedded.content, &columns_then, embedded.format);
    let now = offers(&specs_today, &content, &columns_today, FORMAT);
    for ((stored, today), assessment) in then.into_iter().zip(now).zip(&today.assessments) {
        let pair = ThenAndNow { stored, today, reworked: &reworked, ranked: ranked_rules(assessment) };
        found.extend(pair.differences().iter().map(|difference| format!("{}: {difference}", today.results.path)));
        notes.extend(pair.notes());
    }
    Ok(found)
}

fn ranked_rules(assessment: &Assessment) -> Vec<&str> {
    let by_rule = assessment.checks.chunk_by(|a, b| a.rule.id == b.rule.id);
    by_rule
        .filter(|checks| checks.iter().all(|check| check.is_ranked))
        .map(|checks| checks[0].rule.id.as_str())
        .collect()
}

fn offers<'a>(specs: &'a [Spec], content: &'a Value, columns: &'a [Vec<Cell>], format: u32) -> Vec<Offer<'a>> {
    let order = in_page_order(specs, format);
    let offer = |results: &'a Spec| Offer {
        results,
        part: &content["specs"][order.iter().take_while(|other| !std::ptr::eq(**other, results)).count()],
        column: columns.iter().find(|column| is_column_of(column, results)).map_or(&[], Vec::as_slice),
    };
    specs.iter().map(offer).collect()
}

/// Today's verdicts, and what the config leaves out of them.
fn recomputed(audit: &CheckedSpecs, bundle: &Bundle) -> Vec<String> {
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
    pub fn compare_with_folder(&mut self, files: &dyn Files, folder: &Path) -> Result<(), String> {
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
        let differences =
            self.differences.iter().take(MAX_LISTED_DIFFERENCES).map(|difference| format!("differs: {difference}"));
        differences.chain(self.notes.iter().cloned()).chain([self.outcome(name)]).collect()
    }

    fn outcome(&self, name: &str) -> String {
        let version = shortened(&self.version);
        let cause = match (self.is_intact, self.agrees) {
            _ if self.differences.is_empty() => {
                return format!("{name} is consistent: it is intact, and today's calculation agrees. That is no signature.");
            }
            (true, true) => "It is intact, and today's calculation agrees, but the files differ.".to_owned(),
            (false, _) => "It has been edited or damaged since it was written.".to_owned(),
            _ if version == VERSION => {
                "It names this very version, which gives other results, so its page and its data have been edited alike."
                    .to_owned()
            }
            _ if is_later_version(&version) => "It is intact, but this version cannot recompute it.".to_owned(),
            _ => format!("It is intact, but outdated: today's calculation differs from that of {version}. Make it again."),
        };
        format!("{name} does not verify: {}. {cause}", counted(self.differences.len(), "difference"))
    }

    pub fn to_json(&self) -> String {
        let Verification { is_intact, agrees, differences, notes, .. } = self;
        json::line(&json!({"intact": is_intact, "agrees": agrees, "differences": differences, "notes": notes})) + "\n"
    }
}
