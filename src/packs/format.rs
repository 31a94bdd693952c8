//! The rule pack, format 1. These types only give the schema: packs are compiled from the tree, which has the places.
#![expect(dead_code)]

use std::collections::BTreeMap;
use std::sync::LazyLock;

use schemars::JsonSchema;

use super::Severity;
use crate::document::{DocumentFormat, any_scalar};

pub static PACK_FORMAT: LazyLock<DocumentFormat> = LazyLock::new(DocumentFormat::of::<Pack>);

/// A set of rules.
#[derive(JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(title = "slewcheck rule pack, format 1")]
struct Pack {
    /// Where an editor finds the schema of this file.
    #[serde(rename = "$schema")]
    schema: Option<String>,
    /// The format of this file; 1 if left out.
    #[schemars(range(min = 1, max = 1))]
    format: Option<u32>,
    /// The pack's name.
    pack: String,
    /// What the pack is for.
    description: Option<String>,
    /// An expression. Where it is false, none of the pack's rules apply.
    #[schemars(transform = any_scalar)]
    when: Option<String>,
    /// Where a spec gives a range: whether its rules must hold at both ends, the default; at those that are stated; or at the one that is judged.
    ranges: Option<Ranges>,
    /// The fields of the spec's `custom` section that these rules use.
    custom: Option<BTreeMap<String, CustomField>>,
    /// The rules.
    #[schemars(length(min = 1))]
    rules: Vec<Rule>,
}

#[derive(JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Ranges {
    BothEnds,
    StatedEnds,
    JudgedEnd,
}

#[derive(JsonSchema)]
#[serde(deny_unknown_fields)]
struct CustomField {
    /// text, boolean, integer, number, list, or a kind of quantity such as length, force, mass or temperature.
    r#type: Option<String>,
    /// In place of `type`: any unit of the field's kind. A spec may use every other unit of that kind.
    unit: Option<String>,
    /// The only texts that are allowed.
    choices: Option<Vec<String>>,
    /// Which end of a range is judged. Without this, a range is refused.
    unfavourable: Option<End>,
    /// What the field means.
    description: Option<String>,
}

#[derive(JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum End {
    Low,
    High,
}

#[derive(JsonSchema)]
#[serde(deny_unknown_fields)]
struct Rule {
    /// The rule's name, such as acme/limit-stress.
    id: String,
    /// What holds when the rule is met, in one line.
    title: String,
    /// The row of the summary table that it counts toward; the pack's name if left out.
    criterion: Option<String>,
    /// An id under which a config sets or waives this rule together with others. JSON lists its checks under both.
    group: Option<String>,
    /// In place of a test: a doubt that slewcheck settles by calculating its other answer, such as time-shares.
    settles: Option<String>,
    /// What the rule checks, and why that matters.
    explanation: Option<String>,
    #[serde(flatten)]
    test: Test,
    /// Several tests under one id. Each takes the keys it lacks from the rule, and both `when` must hold.
    #[schemars(length(min = 1))]
    tests: Option<Vec<Test>>,
    /// Specs with the result that the rule must give. `slewcheck rules test` runs them.
    examples: Option<Vec<Example>>,
}

#[derive(JsonSchema)]
#[serde(deny_unknown_fields)]
struct Test {
    /// How a failure is reported; error if left out.
    severity: Option<Severity>,
    /// How a result that lacks an input is reported; like a failure if left out.
    if_missing: Option<Severity>,
    /// An expression. Where it is false, the rule does not apply. It may use `item`.
    #[schemars(transform = any_scalar)]
    when: Option<String>,
    /// A list, such as duty, limit or bolts. The test runs once for each `item` in it.
    for_each: Option<String>,
    /// An expression for the number that is tested.
    #[schemars(transform = any_scalar)]
    value: Option<String>,
    /// The least value that passes: a quantity or an expression.
    #[schemars(transform = any_scalar)]
    at_least: Option<String>,
    /// The greatest value that passes: a quantity or an expression.
    #[schemars(transform = any_scalar)]
    at_most: Option<String>,
    /// In place of a value and a limit: an expression that must be true.
    #[schemars(transform = any_scalar)]
    assert: Option<String>,
    /// Whether a miss only raises a doubt: the check is then unchecked, until a waiver answers it. False if left out.
    raises_doubt: Option<bool>,
    /// Whether its margin measures the bearing's reserve, and so enters the summary and comparisons; true if left out.
    ranked: Option<bool>,
    /// The path of the spec's key to point at, or `item`, or a key of the item such as `item.moment`. With `a ?? b`, the first that is stated.
    at: Option<String>,
    /// An expression for the row of a three-row bearing that it is about. The message names it, and a path may start with `row`.
    row: Option<String>,
    /// The words under that line. Like `message`, `help` and `reference`, it may hold {value}, {limit} and {expressions}.
    label: Option<String>,
    /// Further lines to point at.
    also: Option<Vec<Label>>,
    /// What is wrong when the test fails.
    message: Option<String>,
    /// Values that would pass. Each is rounded toward the safe side.
    ask: Option<Vec<Ask>>,
    /// What to do about a failure. A query passes it on to the supplier.
    help: Option<String>,
    /// An expression. Where it is false, the supplier is asked for nothing: `ask` and `help` are left out.
    #[schemars(transform = any_scalar)]
    ask_if: Option<String>,
    /// More lines of help, which are for the buyer alone.
    to_buyer: Option<Vec<BuyerHelp>>,
    /// What to do about a missing input.
    help_if_missing: Option<String>,
    /// The source of the demand.
    reference: Option<String>,
}

#[derive(JsonSchema)]
#[serde(deny_unknown_fields)]
struct Label {
    /// The path to point at.
    at: String,
    /// The words under it.
    label: String,
}

#[derive(JsonSchema)]
#[serde(deny_unknown_fields)]
struct BuyerHelp {
    /// One line.
    help: String,
    /// An expression. Where it is false, the line is left out.
    #[schemars(transform = any_scalar)]
    when: Option<String>,
}

#[derive(JsonSchema)]
#[serde(deny_unknown_fields)]
struct Ask {
    /// What to ask for, such as `a case depth`.
    r#for: String,
    /// The spec's key that would hold it.
    key: Option<String>,
    /// The least value that passes.
    #[schemars(transform = any_scalar)]
    at_least: Option<String>,
    /// The greatest value that passes.
    #[schemars(transform = any_scalar)]
    at_most: Option<String>,
    /// A list of changes that go with it, each with a `key`, a `value` and its `words`.
    with: Option<String>,
    /// An expression. Where it is false, this is not suggested.
    #[schemars(transform = any_scalar)]
    when: Option<String>,
}

#[derive(JsonSchema)]
#[serde(deny_unknown_fields)]
struct Example {
    /// What the rule must give.
    expect: Expectation,
    /// The spec to start from: a bearing type for its starter spec (four-point-ball if left out), or a file.
    spec: Option<String>,
    /// Changes to it, by path, such as `heat_treatment.case_depth: 2 mm`. A path without a value removes the key.
    set: Option<BTreeMap<String, serde_json::Value>>,
}

#[derive(JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Expectation {
    Pass,
    Fail,
    Unchecked,
    NotApplicable,
}
