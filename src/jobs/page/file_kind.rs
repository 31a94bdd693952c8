//! What a dropped file is. The command is told that by its flags; the page has only the file.

use std::path::Path;

use serde::Serialize;

use crate::engine::CONFIG_FORMAT;
use crate::input::{Node, decode, extension, is_yaml};
use crate::spec::{Document, is_spec, is_template, may_be_spec};

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum FileKind {
    Tender,
    Offer,
    /// A table of offers. Only a check tells it from other tables.
    Offers,
    /// The spec that the tender is proven by, likewise.
    Proven,
    /// A supplier's form looks like one until it is checked.
    Table,
    Config,
    Pack,
    Report,
    Other,
}

impl FileKind {
    /// A file that cannot be parsed stays what it was `before`, or a slip in a pack would switch its rules off.
    pub fn of(path: &Path, content: &[u8], before: Option<FileKind>) -> FileKind {
        match extension(path).as_str() {
            "html" | "htm" => return FileKind::Report,
            "csv" | "tsv" | "txt" | "xlsx" | "xlsm" | "xls" | "xlsb" | "ods" => return FileKind::Table,
            _ if !is_yaml(path) => return FileKind::Other,
            _ => {}
        }
        let text = decode(content).map_or_else(|_| String::from_utf8_lossy(content).into_owned(), |it| it.text);
        let has_pack_key = text.lines().any(|line| line.starts_with("pack:") || line.starts_with("rules:"));
        let has_config_name = path.file_stem().is_some_and(|stem| stem == ".slewcheck" || stem == "slewcheck");
        let looks_like_spec = may_be_spec(&text);
        let has_template_flag = text.lines().any(is_template_flag);
        let Some(root) = Document::parse(path, text).root else {
            return before.unwrap_or(match () {
                () if has_pack_key => FileKind::Pack,
                () if looks_like_spec && has_template_flag => FileKind::Tender,
                () if looks_like_spec => FileKind::Offer,
                () if has_config_name => FileKind::Config,
                () => FileKind::Other,
            });
        };
        match () {
            () if root.get("pack").is_some() || !root.get("rules").map_or(&[][..], Node::items).is_empty() => {
                FileKind::Pack
            }
            () if is_spec(&root) && is_template(&root) => FileKind::Tender,
            () if is_spec(&root) => FileKind::Offer,
            () if has_config_name || has_only_config_keys(&root) => FileKind::Config,
            () => FileKind::Other,
        }
    }
}

/// Whether `line` says `template: true`, in YAML or JSON.
fn is_template_flag(line: &str) -> bool {
    let line = line.to_ascii_lowercase();
    let words: Vec<&str> = line.split([' ', '\t', ':', ',', '"', '\'']).filter(|word| !word.is_empty()).collect();
    matches!(words[..], ["template", "true" | "yes" | "on", ..])
}

fn has_only_config_keys(root: &Node) -> bool {
    !root.entries().is_empty() && root.entries().iter().all(|entry| CONFIG_FORMAT.shape.member(&entry.key).is_some())
}
