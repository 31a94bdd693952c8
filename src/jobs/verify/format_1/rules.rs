//! The rules as 0.1.0 had them.

use crate::document::{Log, read_document};
use crate::engine::Checker;
use crate::input::{Bundle, Node, Sources};

/// In their order: the id, the criterion, and whether the margin counts as a reserve.
#[rustfmt::skip]
const BUILT_IN: [(&str, &str, bool); 43] = [
    ("life/rating", "Fatigue life", true),
    ("static/safety-factor", "Static safety", true),
    ("life/surface-hardness", "Fatigue life", false),
    ("case-core/yield", "Case and core", true),
    ("case-core/fatigue", "Case and core", true),
    ("case-core/core-hardness", "Case and core", false),
    ("life/contact-level", "Load distribution", true),
    ("static/contact-level", "Load distribution", true),
    ("contact/truncation", "Load distribution", true),
    ("fretting/limit-stress", "Fretting stress", true),
    ("fretting/peak-stress", "Fretting stress", true),
    ("fretting/mean-stress", "Fretting stress", true),
    ("fretting/dither", "Fretting motion", true),
    ("fretting/small-oscillation", "Fretting motion", false),
    ("lubrication/grease", "Lubrication", true),
    ("lubrication/exercise", "Lubrication", false),
    ("torque/starting", "Torque", true),
    ("torque/limit", "Torque", true),
    ("bolts/fit", "Bolts", false),
    ("bolts/opening", "Bolts", true),
    ("bolts/strength", "Bolts", true),
    ("seals/compatibility", "Seals", true),
    ("separators/compatibility", "Separators", true),
    ("separators/design", "Separators", true),
    ("shaft/load", "Validity of the rating", true),
    ("shaft/contact-stress", "Validity of the rating", true),
    ("shaft/bore", "Validity of the rating", false),
    ("shaft/misalignment", "Validity of the rating", false),
    ("shaft/viscosity", "Validity of the rating", false),
    ("shaft/speed", "Validity of the rating", false),
    ("shaft/cylindrical-thrust", "Validity of the rating", true),
    ("claims/dynamic-rating", "Claims", false),
    ("claims/rating-basis", "Claims", true),
    ("claims/static-rating", "Claims", false),
    ("claims/life", "Claims", false),
    ("claims/static-safety-factor", "Claims", false),
    ("claims/torque", "Claims", false),
    ("geometry/elements-fit", "Inputs", false),
    ("geometry/method-range", "Inputs", false),
    ("geometry/clearance", "Inputs", false),
    ("duty/time-shares", "Inputs", false),
    ("duty/limit-covers-duty", "Inputs", false),
    ("method/relaxed", "Inputs", true),
];

/// Rules whose tests have since been split, added to or weighed otherwise.
const REWORKED: [&str; 7] = [
    "claims/life",
    "geometry/method-range",
    "geometry/clearance",
    "duty/time-shares",
    "duty/limit-covers-duty",
    "method/relaxed",
    "contact/truncation",
];

pub(super) struct Rule {
    pub id: String,
    pub criterion: String,
    /// `None` for a company's rule, whose tests each say so.
    pub is_ranked: Option<bool>,
    /// The severity that the config gives it, or `off`.
    pub configured: Option<String>,
}

impl Rule {
    pub fn is_off(&self) -> bool {
        self.configured.as_deref() == Some("off")
    }

    pub fn is_reworked(&self) -> bool {
        REWORKED.contains(&self.id.as_str())
    }
}

/// The built-in ones, and then those of the report's own packs.
pub(super) fn rules(checker: &Checker, bundle: &Bundle) -> Vec<Rule> {
    let config = bundle
        .config
        .as_ref()
        .and_then(|name| read_document(name.as_ref(), None, bundle, &mut Sources::default(), &mut Log::default()));
    let rule = |id: &str, criterion: &str, is_ranked| Rule {
        id: id.to_owned(),
        criterion: criterion.to_owned(),
        is_ranked,
        configured: config.as_ref().and_then(|it| Some(it.get("severity")?.get(id)?.text()?.trim().to_lowercase())),
    };
    let is_embedded = |written: &Node| {
        let source = checker.sources.get(written.span.file);
        bundle.inputs.iter().any(|input| input.name == source.name)
    };
    let is_built_in = |id: &str| BUILT_IN.iter().any(|rule| rule.0 == id);
    let own =
        checker.manuals().filter(|manual| manual.written.is_some_and(is_embedded) && !is_built_in(&manual.info.id));
    let built_in = BUILT_IN.iter().map(|(id, criterion, is_ranked)| rule(id, criterion, Some(*is_ranked)));
    built_in.chain(own.map(|manual| rule(&manual.info.id, &manual.info.criterion, None))).collect()
}
