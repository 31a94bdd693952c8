//! SARIF 2.1.0, for code scanning.

use serde_json::{Value, json};

use super::json::line;
use super::wording::{self, Remark};
use super::{Reporter, Repository, VERSION};
use crate::engine::{Assessment, Checker, Tally};
use crate::packs::{Manual, Severity};

const SCHEMA: &str = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
/// GitHub's limit on a rule's descriptions, less room for escapes.
const LONGEST_DESCRIPTION: usize = 1000;

pub struct Sarif(pub Repository);

/// In SARIF's plain text, braces mark a placeholder and `[words](target)` is a link.
fn message(text: &str) -> Value {
    let text = text.replace('{', "{{").replace('}', "}}");
    let has_link = text.contains("](");
    json!({"text": if has_link { text.replace('\\', "\\\\").replace('[', "\\[").replace(']', "\\]") } else { text }})
}

fn uri(path: &str) -> String {
    let is_absolute = std::path::Path::new(path).is_absolute();
    let encode = |byte: u8| match byte {
        b'/' | b'-' | b'_' | b'.' | b'~' => char::from(byte).to_string(),
        b':' if is_absolute => ":".to_owned(),
        _ if byte.is_ascii_alphanumeric() => char::from(byte).to_string(),
        _ => format!("%{byte:02X}"),
    };
    let encoded: String = path.bytes().map(encode).collect();
    if is_absolute { format!("file:///{}", encoded.trim_start_matches('/')) } else { encoded }
}

impl Sarif {
    fn result(&self, remark: Remark, spec: Option<&Assessment>) -> String {
        let region = json!({"startLine": remark.location.line, "startColumn": remark.location.column});
        let file = json!({"uri": uri(&self.0.path_of(&remark.location.file))});
        let waivers = remark.check.iter().filter_map(|check| check.waiver.as_ref());
        let suppressions =
            waivers.map(|waiver| json!({"kind": "external", "status": "accepted", "justification": waiver.terms()}));
        let mut result = json!({
            "ruleId": remark.id,
            // GitHub ignores suppressions, and would block a merge for a waived error.
            "level": if remark.is_waived() { Severity::Note } else { remark.severity },
            "message": message(&self.0.text_of(&remark, spec)),
            "locations": [{"physicalLocation": {"artifactLocation": file, "region": region}}],
            // The standard wants this on all results or on none.
            "suppressions": suppressions.collect::<Value>(),
        });
        if let Some(check) = remark.check {
            result["properties"] = json!({"status": check.status, "margin": check.margin()});
        }
        line(&result)
    }
}

fn descriptor(id: &str, title: &str, explanation: &str, help: &str) -> Value {
    let cut = |text: &str| message(&text.chars().take(LONGEST_DESCRIPTION).collect::<String>());
    json!({"id": id, "shortDescription": cut(title), "fullDescription": cut(explanation), "help": message(help)})
}

fn rule(Manual { info, configured, .. }: Manual) -> Value {
    let explanation = if info.explanation.is_empty() { &info.title } else { &info.explanation };
    let help = format!("{explanation}\n\n`slewcheck explain {}` tells what is tested.", info.id);
    let mut rule = descriptor(&info.id, &info.title, explanation, &help);
    rule["defaultConfiguration"] =
        json!({"enabled": configured != Some(None), "level": configured.flatten().unwrap_or(info.severity)});
    rule
}

/// The id, title and help of the results that belong to no rule.
const OTHER_RESULTS: [[&str; 3]; 2] = [
    ["invalid-spec", "The spec can be read and is valid", "Nothing in an invalid spec is checked: correct the line."],
    ["notice", "Templates and waivers are used as intended", "A file or waiver does not do what it seems to do."],
];

impl Reporter for Sarif {
    fn head(&self, checker: &Checker) -> String {
        let others = OTHER_RESULTS.map(|[id, title, help]| descriptor(id, title, help, help));
        let rules: Value = checker.manuals().map(rule).chain(others).collect();
        let tool = line(&json!({"driver": {"name": "slewcheck", "version": VERSION, "rules": rules}}));
        format!(
            "{{\"$schema\":\"{SCHEMA}\",\"version\":\"2.1.0\",\
             \"runs\":[{{\"tool\":{tool},\"columnKind\":\"unicodeCodePoints\",\"results\":[\n"
        )
    }

    fn spec(&self, assessment: &Assessment) -> String {
        let results =
            wording::remarks_by_rule(assessment).into_iter().map(|remark| self.result(remark, Some(assessment)));
        results.collect::<Vec<_>>().join(self.separator())
    }

    fn separator(&self) -> &'static str {
        ",\n"
    }

    fn tail(&self, checker: &Checker, tally: &Tally, follows_spec: bool) -> String {
        let notices: Vec<String> = tally.notices.iter().map(|notice| self.result(notice.into(), None)).collect();
        let notes = wording::policy(checker)
            .into_iter()
            .chain([wording::totals(tally)])
            .map(|note| json!({"level": "note", "message": message(&note)}));
        // GitHub rejects the whole upload of a run that failed. An invalid spec is a result, and no failure of the run.
        let invocation = json!({"executionSuccessful": true, "toolExecutionNotifications": notes.collect::<Value>()});
        let invocation = line(&invocation);
        let lead = if follows_spec && !notices.is_empty() { self.separator() } else { "" };
        format!("{lead}{}\n],\"invocations\":[{invocation}]}}]}}\n", notices.join(self.separator()))
    }
}
