//! SARIF 2.1.0, for code scanning.

use serde_json::{Value, json};

use super::json::line;
use super::wording::{self, Remark};
use super::{Reporter, VERSION};
use crate::engine::{Assessment, Checker, Tally};
use crate::packs::Manual;

pub struct Sarif;

/// In SARIF's plain text, `[words](target)` is a link.
fn message(text: &str) -> Value {
    json!({"text": if text.contains("](") { text.replace('\\', "\\\\").replace('[', "\\[").replace(']', "\\]") } else { text.to_owned() }})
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

fn result(remark: Remark) -> String {
    let region = json!({"startLine": remark.location.line, "startColumn": remark.location.column});
    let mut result = json!({
        "ruleId": remark.id,
        "level": remark.severity,
        "message": message(&remark.text),
        "locations": [{"physicalLocation": {"artifactLocation": {"uri": uri(&remark.location.file)}, "region": region}}],
    });
    if let Some(check) = remark.check {
        result["properties"] = json!({"status": check.status, "margin": check.margin()});
        if let Some(waiver) = &check.waiver {
            result["suppressions"] =
                json!([{"kind": "external", "status": "accepted", "justification": waiver.terms()}]);
        }
    }
    line(&result)
}

fn rule(Manual { info, configured, .. }: Manual) -> Value {
    json!({
        "id": info.id,
        "shortDescription": message(&info.title),
        "fullDescription": message(if info.explanation.is_empty() { &info.title } else { &info.explanation }),
        "defaultConfiguration": {"enabled": configured != Some(None), "level": configured.flatten().unwrap_or(info.severity)},
    })
}

impl Reporter for Sarif {
    fn head(&self, checker: &Checker) -> String {
        let others = [
            ("invalid-spec", "The spec can be read and is valid"),
            ("notice", "Templates and waivers are used as intended"),
        ];
        let others = others.map(|(id, title)| json!({"id": id, "shortDescription": message(title)}));
        let tool = json!({"driver": {"name": "slewcheck", "version": VERSION, "rules": checker.manuals().map(rule).chain(others).collect::<Value>()}});
        let tool = line(&tool);
        format!(
            "{{\"version\":\"2.1.0\",\"runs\":[{{\"tool\":{tool},\"columnKind\":\"unicodeCodePoints\",\"results\":[\n"
        )
    }

    fn spec(&self, assessment: &Assessment) -> String {
        wording::remarks(assessment).into_iter().map(result).collect::<Vec<_>>().join(self.separator())
    }

    fn separator(&self) -> &'static str {
        ",\n"
    }

    fn tail(&self, checker: &Checker, tally: &Tally, follows_spec: bool) -> String {
        let notices: Vec<String> = tally.notices.iter().map(|notice| result(notice.into())).collect();
        let notes = wording::policy(checker)
            .into_iter()
            .chain([wording::totals(tally)])
            .map(|note| json!({"level": "note", "message": message(&note)}));
        let invocation = json!({"executionSuccessful": tally.exit_code(false) < 2, "toolExecutionNotifications": notes.collect::<Value>()});
        let invocation = line(&invocation);
        let lead = if follows_spec && !notices.is_empty() { self.separator() } else { "" };
        format!("{lead}{}\n],\"invocations\":[{invocation}]}}]}}\n", notices.join(self.separator()))
    }
}
