//! A maker's limiting load curve.

use std::borrow::Cow;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::Deserialize;

use crate::document::any_scalar;
use crate::units::{Force, Moment};

/// One point of the curve.
#[derive(Clone, Copy, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CurvePoint {
    /// The axial load.
    #[schemars(extend("minimum" = 0))]
    pub axial: Force,
    /// The tilting moment that is permitted with it.
    #[schemars(extend("minimum" = 0))]
    pub moment: Moment,
}

#[derive(JsonSchema)]
#[serde(deny_unknown_fields)]
#[expect(dead_code, reason = "a table is read in before the spec is typed")]
struct CurveTable {
    /// A table headed `axial [kN],moment [kNm]`, relative to this file.
    file: String,
    /// The sheet of a workbook, if more than one holds such a table.
    #[schemars(transform = any_scalar)]
    sheet: Option<String>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(transparent)]
pub struct LoadCurve(pub Vec<CurvePoint>);

impl JsonSchema for LoadCurve {
    fn schema_name() -> Cow<'static, str> {
        "LoadCurve".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let list = json_schema!({"type": "array", "minItems": 1, "items": generator.subschema_for::<CurvePoint>()});
        json_schema!({"anyOf": [list, generator.subschema_for::<CurveTable>()]})
    }
}
