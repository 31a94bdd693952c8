//! One load case, and the loads that are given as components.

use std::borrow::Cow;
use std::collections::HashMap;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::Deserialize;
use smol_str::SmolStr;

use super::columns::key_patterns;
use crate::document::{Log, any_scalar};
use crate::input::{Data, Entry, Node, Problem, Span};
use crate::units::{Angle, Force, Hours, Kind, Moment, Share, Speed, Unit};

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(transform = with_synonyms)]
#[expect(dead_code, reason = "components are combined before the case is typed")]
pub struct Case {
    /// What to call the case in findings.
    #[schemars(transform = any_scalar)]
    pub name: Option<SmolStr>,
    /// Its share of the operating time. Shares are not rescaled: what is short of 100 % is standstill.
    #[schemars(extend("x-worst" = "high", "minimum" = 0))]
    pub time: Option<Share>,
    /// In rpm for rotation, or in opm for full oscillations, there and back, per minute. Zero for standstill.
    #[schemars(extend("x-worst" = "largest", "minimum" = 0))]
    pub speed: Option<Speed>,
    /// The sweep from one reversal to the next, peak to peak.
    #[schemars(extend("minimum" = 0))]
    pub oscillation_angle: Option<Angle>,
    /// The radial load. Also `Fr`.
    #[schemars(extend("x-worst" = "largest", "x-signed" = true))]
    pub radial: Option<Force>,
    /// The axial load. Also `Fa`. It counts by its size, except that in a pair a positive one presses on `bearing`.
    #[schemars(extend("x-worst" = "largest", "x-signed" = true))]
    pub axial: Option<Force>,
    /// The tilting moment. Also `M` or `Mxy`.
    #[schemars(extend("x-worst" = "largest", "x-signed" = true))]
    pub moment: Option<Moment>,
    /// The radial load on `paired_bearing`.
    #[schemars(extend("x-worst" = "largest", "x-signed" = true))]
    pub paired_radial: Option<Force>,
    /// With `Fy`, the components of the radial load.
    #[serde(rename = "Fx")]
    #[schemars(extend("x-worst" = "largest", "x-signed" = true))]
    fx: Option<Force>,
    /// With `Fx`, the components of the radial load.
    #[serde(rename = "Fy")]
    #[schemars(extend("x-worst" = "largest", "x-signed" = true))]
    fy: Option<Force>,
    /// The axial load, as a component.
    #[serde(rename = "Fz")]
    #[schemars(extend("x-worst" = "largest", "x-signed" = true))]
    fz: Option<Force>,
    /// With `My`, the components of the tilting moment.
    #[serde(rename = "Mx")]
    #[schemars(extend("x-worst" = "largest", "x-signed" = true))]
    mx: Option<Moment>,
    /// With `Mx`, the components of the tilting moment.
    #[serde(rename = "My")]
    #[schemars(extend("x-worst" = "largest", "x-signed" = true))]
    my: Option<Moment>,
    /// The torque about the bearing's axis. The drive carries it, so it is not used.
    #[serde(rename = "Mz")]
    #[schemars(extend("x-worst" = "largest", "x-signed" = true))]
    mz: Option<Moment>,
}

/// For the editors' schema.
fn with_synonyms(schema: &mut Schema) {
    schema.insert("x-synonyms".to_owned(), key_patterns().collect());
}

#[derive(JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[expect(dead_code, reason = "a table is read in before the spec is typed")]
enum Notes {
    Read,
}

#[derive(JsonSchema)]
#[serde(deny_unknown_fields)]
#[expect(dead_code, reason = "a table is read in before the spec is typed")]
struct TableReference {
    /// A CSV or TSV file or a workbook, relative to this one.
    file: String,
    /// The sheet of a workbook, if more than one holds a table.
    #[schemars(transform = any_scalar)]
    sheet: Option<String>,
    /// The time that a duty cycle's hours or revolutions are spread over. For hours, their sum if left out.
    period: Option<Hours>,
    /// `included` if the loads include their safety factors, `apply` to use the table's, or a factor such as 1.35.
    #[schemars(transform = any_scalar, extend("examples" = ["included", "apply", 1.35]))]
    safety_factors: Option<String>,
    /// `read` once you have read the text around the table, and found that it changes no load.
    notes: Option<Notes>,
}

/// Load cases, which a spec may list or take from a table.
#[derive(Clone, Debug, Deserialize)]
#[serde(transparent)]
pub struct CaseList(pub Vec<Case>);

impl JsonSchema for CaseList {
    fn schema_name() -> Cow<'static, str> {
        "CaseList".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let list = json_schema!({"type": "array", "minItems": 1, "items": generator.subschema_for::<Case>()});
        json_schema!({"anyOf": [list, generator.subschema_for::<TableReference>()]})
    }
}

/// Each load with the components that can stand for it.
pub(super) const COMPONENTS: [(&str, &[&str]); 3] =
    [("radial", &["Fx", "Fy"]), ("axial", &["Fz"]), ("moment", &["Mx", "My"])];

/// How far a stated load may lie from the resultant of its stated components, beyond their last digits.
const AGREEMENT: f64 = 0.02;

/// Adds `radial`, `axial` and `moment` to a case that gives their components.
pub(super) fn combine_components(case: &mut Node, log: &mut Log) {
    for (key, components) in COMPONENTS {
        let Some(first) = components.iter().find_map(|name| case.entry(name)).cloned() else { continue };
        let mut resultant = Some(0f64);
        for name in components {
            if case.get(name).is_none() {
                log.refuse(first.key_span, format!("`{}` needs `{name}` beside it, even if that is zero", first.key));
            }
            resultant = resultant.zip(case.get(name).and_then(Node::number)).map(|(sum, (part, _))| sum.hypot(part));
        }
        let data = match (resultant, first.value.number()) {
            (Some(size), Some((part, unit))) => Data::Number(if components.len() == 1 { part } else { size }, unit),
            _ => Data::Refused,
        };
        let combined = Entry { key: key.into(), value: Node { data, ..first.value }, ..first };
        let Some(stated) = case.get(key) else {
            case.entries_mut().into_iter().for_each(|entries| entries.push(combined.clone()));
            continue;
        };
        let (Some((value, unit)), Some(size)) = (stated.number(), resultant) else { continue };
        let (gap, span) = ((value.abs() - size).abs(), stated.span);
        if gap > AGREEMENT * size + rounding(case, components.iter().copied().chain([key])) {
            let (value, size, parts) = (unit.show(value, 4), unit.show(size, 4), components.join(" and "));
            let message = format!("`{key}` is {value}, but from {parts} it would be {size}: state one or the other");
            log.problems.push(Problem::new(span, message).against(combined.value.span));
        } else if gap > AGREEMENT * size
            && size > value.abs()
            && let Some(stated) = case.get_mut(key)
        {
            stated.data = Data::Number(size.copysign(value), unit);
        }
    }
}

/// How far the last digits of these values can put a load and its components apart, in their base unit.
fn rounding<'a>(case: &Node, keys: impl Iterator<Item = &'a str>) -> f64 {
    let last_digit = |(value, unit): (f64, &Unit)| {
        let is_multiple = |step: &f64| (unit.express(value) / step - (unit.express(value) / step).round()).abs() < 1e-6;
        unit.to_base([1.0, 0.1, 0.01, 0.001].into_iter().find(is_multiple).unwrap_or(0.0))
    };
    let finest = keys.filter_map(|key| case.get(key)?.number()).map(last_digit).fold(f64::INFINITY, f64::min);
    // Half a digit in the load, and half a digit in each of two components at right angles.
    finest * (1.0 + std::f64::consts::SQRT_2) / 2.0
}

/// Multiplies all the loads of a case.
pub fn scale_loads(case: &mut Node, factor: f64) {
    for entry in case.entries_mut().into_iter().flatten() {
        if let Data::Number(value, unit) = &mut entry.value.data
            && matches!(unit.kind, Kind::Force | Kind::Moment)
        {
            *value *= factor;
        }
    }
}

/// Multiplies the loads that are written at these places, and lets those that components give follow.
pub fn scale_loads_at(case: &mut Node, factors: &HashMap<Span, f64>) {
    if !case.entries().iter().any(|entry| factors.contains_key(&entry.value.span)) {
        return;
    }
    for entry in case.entries_mut().into_iter().flatten() {
        if let (Data::Number(value, _), Some(factor)) = (&mut entry.value.data, factors.get(&entry.value.span)) {
            *value *= factor;
        }
    }
    for (key, components) in COMPONENTS {
        let parts: Vec<&Node> = components.iter().filter_map(|name| case.get(name)).collect();
        let resultant = parts.iter().filter_map(|part| part.number()).fold(0f64, |sum, (part, _)| sum.hypot(part));
        // A load that only its components give stands at the place of the first.
        let is_combined = parts.first().is_some_and(|first| first.span == case.place(key));
        case.change_number(
            key,
            |value| if is_combined || resultant > value.abs() { resultant.copysign(value) } else { value },
        );
    }
}

/// Lets rules see each load by its size, as the facts do. Only the thrust on a pair has a direction.
pub(super) fn drop_signs(root: &mut Node) {
    let has_direction = root.get("paired_bearing").is_some();
    let lists = root.get_mut("loads").and_then(Node::entries_mut).into_iter().flatten();
    for entry in lists.flat_map(|list| list.value.items_mut()).filter_map(Node::entries_mut).flatten() {
        if let Data::Number(value, _) = &mut entry.value.data
            && !(has_direction && matches!(&*entry.key, "axial" | "Fz"))
        {
            *value = value.abs();
        }
    }
}
