//! Reads the bearing that `method.proven_by` names.

use std::path::PathBuf;
use std::sync::Arc;

use super::named_file::local_file;
use super::{Application, BearingType, Document, Loaded, Proven, Spec, Structure, may_be_spec};
use crate::document::{Assumption, Log, parse_document, read_text};
use crate::input::{Files, Node, Problem, Source, Sources, is_yaml};
use crate::units::Hours;

pub const PROVEN_FILE: &str = "method.proven_by.file";
/// Experience carries over to a pitch diameter of up to so many times the proven one, or that share of it.
const GREATEST_SIZE_RATIO: f64 = 2.0;
/// Reports store this, so it is never reworded.
const WITHHELD_HEADER: &str =
    "# The buyer withholds the spec of its proven bearing. This is its calculated life, in hours.\n";

/// The file that stands in for a proven bearing with this `life`.
pub fn withheld_text(life: Hours) -> String {
    format!("{WITHHELD_HEADER}{}\n", life.0)
}

fn withheld_life(text: &str) -> Option<Hours> {
    let hours: f64 = text.strip_prefix(WITHHELD_HEADER)?.trim().parse().ok()?;
    (hours.is_finite() && hours > 0.0).then_some(Hours(hours))
}

/// `loaded` with its proven bearing, if it names one. It is bound to its tender by now, so no offer's file is read.
pub(super) fn with_proven(
    mut loaded: Loaded,
    files: &dyn Files,
    sources: &mut Sources,
    load: impl FnOnce(Document) -> (Sources, Result<Loaded, Vec<Problem>>),
) -> Result<Loaded, Vec<Problem>> {
    let Some(reference) = loaded.root.at(PROVEN_FILE).cloned() else { return Ok(loaded) };
    let refusal = |message: &str| vec![Problem::new(reference.span, message)];
    if !loaded.spec.template && loaded.is_added_by_offer(PROVEN_FILE) {
        return Err(refusal(
            "only the buyer can name a proven bearing: move `proven_by` into the spec that this one extends",
        ));
    }
    let mut log = Log::default();
    let Some((path, text)) = read(&reference, files, sources, &mut log) else { return Err(log.into_problems()) };
    let proven = if let Some(life) = withheld_life(&text) {
        sources.add(&path, text);
        let text = "the proven bearing's spec is withheld, so its life is taken as the buyer calculated it".to_owned();
        loaded.assumptions.push(Assumption::new(text, Some(reference.span)));
        Proven::Withheld { life }
    } else if may_be_spec(&text) {
        let mut log = Log::default();
        let root = parse_document(&path, text, sources, &mut log);
        let proven;
        (*sources, proven) = load(Document { root, sources: std::mem::take(sources), log, ..Document::empty(&path) });
        let proven = proven?;
        if let Some(fault) = fault_of(&proven.spec, &loaded.spec) {
            return Err(refusal(fault));
        }
        if let Some(problem) = mismatch(&proven, &loaded) {
            return Err(vec![problem]);
        }
        Proven::Spec { identity: files.identity(&path), loaded: Box::new(proven) }
    } else {
        return Err(refusal(&format!("{} is not a spec: it has no line `slewcheck: 1`", Source::name_of(&path))));
    };
    loaded.proven = Some(Arc::new(proven));
    Ok(loaded)
}

fn read(reference: &Node, files: &dyn Files, sources: &mut Sources, log: &mut Log) -> Option<(PathBuf, String)> {
    let from = sources.get(reference.span.file).path.clone();
    let path = local_file(reference, &from, is_yaml, ".yaml, .yml or .json", files, log)?;
    let text = read_text(&path, Some(reference.span), files, sources, log)?;
    Some((path, text))
}

fn fault_of(proven: &Spec, judged: &Spec) -> Option<&'static str> {
    if proven.template {
        Some("this is a template: name the spec of the bearing in service, with its own loads")
    } else if proven.method.proven_by.is_some() {
        Some("the proven bearing cannot itself be proven by another: remove `proven_by` from its spec")
    } else if judged.application.is_some() && proven.application != judged.application {
        Some("the proven bearing has another `application`, so its service says nothing about this one")
    } else if proven
        .mounting
        .structure
        .is_some_and(|it| (it == Structure::Hub) != (proven.application == Some(Application::Pitch)))
    {
        Some("the proven bearing's `mounting.structure` does not fit its application, and would distort every life")
    } else {
        None
    }
}

/// Why the experience does not carry over to `offer`. Its supplier may read this, so it gives no figure.
fn mismatch(proven: &Loaded, offer: &Loaded) -> Option<Problem> {
    let has_balls = |loaded: &Loaded| loaded.spec.bearing.r#type.map(|it| it == BearingType::FourPointBall);
    if has_balls(offer)? != has_balls(proven)? {
        let message =
            "the buyer's experience in service is with another kind of rolling element, and does not carry over";
        return Some(Problem::new(offer.root.place("bearing.type"), message));
    }
    let diameter = |loaded: &Loaded| {
        let node = loaded.root.at("bearing.pitch_diameter").or(loaded.root.at("bearing.main_row.pitch_diameter"))?;
        Some((node.number()?.0, node.span))
    };
    let ((offered, span), (served, _)) = (diameter(offer)?, diameter(proven)?);
    let message = "the buyer's experience in service is with a pitch diameter of over twice or under half this one, and \
                   does not carry over";
    (offered.max(served) > GREATEST_SIZE_RATIO * offered.min(served)).then(|| Problem::new(span, message))
}
