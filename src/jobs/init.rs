//! Writes starter specs: a whole one, a buyer's half, or the offer for a tender. All are cut from the same text.

use std::collections::BTreeMap;
use std::path::{Component, Path, PathBuf};

use crate::engine::{Checker, Tender};
use crate::input::{Files, Refusal, Source};
use crate::output::yaml;
use crate::packs::starter;
use crate::spec::{Application, BearingType, Demand, is_buyers};
use crate::units::listed;

/// A line of a starter, with the key that it belongs to, down to the second level.
struct Line {
    text: &'static str,
    section: &'static str,
    path: String,
}

fn key_of(text: &str) -> Option<&str> {
    text.split_once(':').map(|(key, _)| key).filter(|key| key.chars().all(|c| c.is_ascii_lowercase() || c == '_'))
}

/// The paragraphs of a starter, from its first key on. A comment that stands alone is in no section.
fn paragraphs(bearing_type: BearingType) -> Vec<Vec<Line>> {
    let lines: Vec<&str> = starter(bearing_type).lines().skip_while(|line| line.starts_with('#')).collect();
    let paragraph = |lines: &[&'static str]| {
        let (mut section, mut path) = ("", String::new());
        let line = |text: &&'static str| {
            if let Some(key) = key_of(text) {
                section = key;
                path = key.to_owned();
            } else if let Some(key) = text.strip_prefix("  ").and_then(key_of) {
                path = format!("{section}.{key}");
            }
            Line { text, section, path: path.clone() }
        };
        lines.iter().map(line).collect()
    };
    lines.split(|line| line.is_empty()).map(paragraph).collect()
}

/// Without the paragraphs of which only a section's own line is left.
fn joined(paragraphs: impl Iterator<Item = Vec<String>>) -> String {
    let is_bare = |line: &String| line.split('#').next().is_some_and(|key| key.trim_end().ends_with(':'));
    let kept = paragraphs.filter(|lines| !lines.iter().all(is_bare));
    kept.map(|lines| lines.join("\n") + "\n").collect::<Vec<_>>().join("\n")
}

pub fn template(bearing_type: BearingType) -> String {
    let is_kept = |line: &&Line| is_buyers(&line.path) || line.path == "lubrication";
    let kept = |lines: &Vec<Line>| lines.iter().filter(is_kept).map(|line| line.text.to_owned()).collect();
    let head = yaml::comments([
        "The buyer's half of a spec. Every value is invented: replace each with your own, or delete it.".to_owned(),
        "Write each quantity with its unit. SI and inch units can be mixed.".to_owned(),
    ]);
    let terms = joined(paragraphs(bearing_type).iter().map(kept));
    let others =
        BearingType::ALL.into_iter().filter(|it| *it != bearing_type && it.is_slewing() == bearing_type.is_slewing());
    let types = [bearing_type].into_iter().chain(others).map(BearingType::name).collect::<Vec<_>>().join(", ");
    format!(
        "{head}slewcheck: 1\nname: Starter tender\ntemplate: true\n{terms}\n\
         demands:                           # a range, a bound or a list of choices for any key of an offer\n  \
         bearing.type: [{types}]\n  \
         # bearing.pitch_diameter: 1550-1650 mm\n  \
         # bearing.outer_diameter: max 1800 mm\n  \
         # bearing.mass: max 800 kg\n"
    )
}

/// The offer for the tender in the file `tender`, to be saved as `path`, and the type that it is of.
pub fn offer(
    checker: &Checker,
    tender: &Path,
    path: &Path,
    asked: Option<BearingType>,
) -> Result<(String, BearingType), Refusal> {
    let reference = relative(checker.files.as_ref(), path, tender);
    let tender = checker.read_tender(tender)?;
    let bearing_type = type_for(&tender, asked)?;
    let head = yaml::comments([
        "An offer. Every value is invented: replace each with the supplier's, or delete it.".to_owned(),
        "Write each quantity with its unit. SI and inch units can be mixed.".to_owned(),
    ]);
    let extends = yaml::document(&BTreeMap::from([("extends", reference)]));
    let paragraphs = paragraphs(bearing_type);
    let body = joined(paragraphs.iter().skip(1).map(|lines| offered(lines, &tender)));
    let demand = |demand: &Demand| Some(format!("  {}: {}", demand.key_for(bearing_type)?, demand.words()));
    let demands: Vec<String> = tender.loaded.terms.demands.iter().filter_map(demand).collect();
    let title = (!demands.is_empty()).then(|| "The tender demands these, so state each of them:".to_owned());
    let gap = if demands.is_empty() { "" } else { "\n" };
    let demands = yaml::comments(title.into_iter().chain(demands));
    let text = format!("{head}slewcheck: 1\nname: Starter offer\nsupplier:\n{extends}\n{demands}{gap}{body}");
    Ok((text, bearing_type))
}

/// The lines of a paragraph that are the supplier's, and that the tender has not settled.
fn offered(lines: &[Line], tender: &Tender) -> Vec<String> {
    let root = &tender.loaded.root;
    let has_one_row = tender.loaded.spec.bearing.rows == Some(1);
    let line = |line: &Line| match line.section {
        _ if is_buyers(&line.path) || (has_one_row && line.path == "bearing.row_spacing") => None,
        "bolts" if root.get("bolts").is_some() => Some(format!("# {}", line.text)),
        section if line.path != section && root.at(&line.path).is_some() => None,
        _ => Some(line.text.to_owned()),
    };
    lines.iter().filter_map(line).collect()
}

fn type_for(tender: &Tender, asked: Option<BearingType>) -> Result<BearingType, String> {
    let has_list = tender.loaded.terms.demands.iter().any(|demand| demand.key == "bearing.type");
    let is_yaw = tender.loaded.spec.application == Some(Application::Yaw);
    let usual = (is_yaw && !has_list).then_some(BearingType::CrossRoller);
    let allowed = |wanted| tender.types.iter().copied().find(|it| *it == wanted);
    let chosen = asked.map_or_else(|| usual.and_then(allowed).or(tender.types.first().copied()), allowed);
    chosen.ok_or_else(|| {
        format!("--type: the tender allows {} only", listed(tender.types.iter().map(|it| it.name()), "or"))
    })
}

/// How the file `from` refers to `target`.
fn relative(files: &dyn Files, from: &Path, target: &Path) -> String {
    let (from, target) = (files.identity(from), files.identity(target));
    let folder = from.parent().unwrap_or(&from);
    let shared = folder.components().zip(target.components()).take_while(|(a, b)| a == b).count();
    // On another drive nothing is shared, and the whole path is the only one.
    let up = folder.components().skip(shared).filter(|_| shared > 0).map(|_| Component::ParentDir);
    Source::name_of(&up.chain(target.components().skip(shared)).collect::<PathBuf>())
}
