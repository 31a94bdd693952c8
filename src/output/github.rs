//! Workflow commands, which GitHub Actions shows beside the lines.

use super::escape::printable;
use super::wording::{self, Remark};
use super::{Reporter, Repository};
use crate::engine::{Assessment, Checker, Tally};
use crate::packs::Severity;

pub struct Github(pub Repository);

fn data(text: &str) -> String {
    printable(&text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")).into_owned()
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}

impl Github {
    /// GitHub shows ten annotations of a level and logs only the message of the rest, so that holds place and rule too.
    fn command(&self, remark: Remark, spec: Option<&Assessment>) -> String {
        let (level, waived) = match remark.severity {
            _ if remark.is_waived() => ("notice", " (waived)"),
            Severity::Error => ("error", ""),
            Severity::Warning => ("warning", ""),
            Severity::Note => ("notice", ""),
        };
        let (file, line, column) =
            (self.0.path_of(&remark.location.file), remark.location.line, remark.location.column);
        let title = format!("{}{waived}", remark.id);
        let message = format!("{file}:{line}:{column}: {title}: {}", self.0.text_of(&remark, spec));
        let (file, title) = (property(&file), property(&title));
        format!("::{level} file={file},line={line},col={column},title={title}::{}\n", data(&message))
    }
}

impl Reporter for Github {
    fn spec(&self, assessment: &Assessment) -> String {
        wording::remarks(assessment).into_iter().map(|remark| self.command(remark, Some(assessment))).collect()
    }

    fn tail(&self, checker: &Checker, tally: &Tally, _: bool) -> String {
        let policy =
            wording::policy(checker).into_iter().map(|line| format!("::notice title=config::{}\n", data(&line)));
        tally
            .notices
            .iter()
            .map(|notice| self.command(notice.into(), None))
            .chain(policy)
            .chain([wording::totals(tally) + "\n"])
            .collect()
    }
}
