//! Workflow commands, which GitHub Actions shows beside the lines.

use super::Reporter;
use super::escape::printable;
use super::wording::{self, Remark};
use crate::engine::{Assessment, Checker, Tally};
use crate::packs::Severity;

pub struct Github;

fn data(text: &str) -> String {
    printable(&text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")).into_owned()
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}

fn command(remark: Remark) -> String {
    let (level, waived) = match remark.severity {
        _ if remark.is_waived() => ("notice", " (waived)"),
        Severity::Error => ("error", ""),
        Severity::Warning => ("warning", ""),
        Severity::Note => ("notice", ""),
    };
    let (place, title) = (&remark.location, property(&format!("{}{waived}", remark.id)));
    format!(
        "::{level} file={},line={},col={},title={title}::{}\n",
        property(&place.file),
        place.line,
        place.column,
        data(&remark.text)
    )
}

impl Reporter for Github {
    fn spec(&self, assessment: &Assessment) -> String {
        wording::remarks(assessment).into_iter().map(command).collect()
    }

    fn tail(&self, checker: &Checker, tally: &Tally, _: bool) -> String {
        let policy =
            wording::policy(checker).into_iter().map(|line| format!("::notice title=config::{}\n", data(&line)));
        tally
            .notices
            .iter()
            .map(|notice| command(notice.into()))
            .chain(policy)
            .chain([wording::totals(tally) + "\n"])
            .collect()
    }
}
