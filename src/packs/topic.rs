//! The criteria whose rules the program itself treats differently from others.

/// What a rule is about. A pack states it by the rule's `criterion`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    /// Whether the spec's values are complete and plausible, so that results can rest on them.
    Inputs,
    Tender,
    FatigueLife,
    StaticSafety,
    CaseAndCore,
    LoadDistribution,
    Other,
}

impl Topic {
    pub(super) fn of_criterion(criterion: &str) -> Topic {
        match criterion {
            "Inputs" => Topic::Inputs,
            "Fatigue life" => Topic::FatigueLife,
            "Static safety" => Topic::StaticSafety,
            "Case and core" => Topic::CaseAndCore,
            "Load distribution" => Topic::LoadDistribution,
            _ => Topic::Other,
        }
    }
}
