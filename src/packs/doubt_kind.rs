//! The doubts that the engine settles by calculating their other answer.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DoubtKind {
    TimeShares,
    AddedMethod,
    SafetyFactors,
    Thousands,
    OpenEnds,
    UnreadText,
}

impl DoubtKind {
    /// By the name that a rule gives under `settles`.
    pub const NAMED: &[(&str, DoubtKind)] = &[
        ("time-shares", DoubtKind::TimeShares),
        ("added-method", DoubtKind::AddedMethod),
        ("safety-factors", DoubtKind::SafetyFactors),
        ("thousands", DoubtKind::Thousands),
        ("open-ends", DoubtKind::OpenEnds),
        ("unread-text", DoubtKind::UnreadText),
    ];
}
