//! A supplier's own loads on each element.

use std::borrow::Cow;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::Deserialize;
use smol_str::SmolStr;

use crate::document::any_scalar;
use crate::units::{Angle, Force};

/// One loaded contact.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ClaimedContact {
    /// The name of one of the spec's load cases.
    #[schemars(transform = any_scalar)]
    pub case: SmolStr,
    /// 1 or 2; in a three-row bearing main_row, counter_row or radial_row. With one row it may be left out.
    #[schemars(transform = any_scalar)]
    pub row: Option<SmolStr>,
    /// The element's place around the ring.
    #[schemars(extend("x-signed" = true, "minimum" = -360, "maximum" = 360))]
    pub position: Angle,
    /// The force with which it is pressed.
    #[schemars(extend("minimum" = 0))]
    pub load: Force,
    /// Its contact angle, negative on the path that opposes the thrust. A three-row bearing needs none.
    #[schemars(extend("x-signed" = true, "minimum" = -90, "maximum" = 90))]
    pub contact_angle: Option<Angle>,
}

impl ClaimedContact {
    /// The row's index, counted from 0.
    pub fn row_index(&self) -> Option<usize> {
        let written = self.row.as_deref().unwrap_or("1").to_lowercase();
        let name = written.trim_start_matches("row").trim_end_matches("row").trim_matches([' ', '_', '-']);
        [["1", "main"], ["2", "counter"], ["3", "radial"]].iter().position(|names| names.contains(&name))
    }

    pub fn is_of(&self, case: &str) -> bool {
        self.case.eq_ignore_ascii_case(case)
    }
}

#[derive(JsonSchema)]
#[serde(deny_unknown_fields)]
#[expect(dead_code, reason = "a table is read in before the spec is typed")]
struct TableReference {
    /// A table headed `case,row,position [deg],load [kN],contact_angle [deg]`, relative to this file.
    file: String,
    /// The sheet of a workbook, if more than one holds such a table.
    #[schemars(transform = any_scalar)]
    sheet: Option<String>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(transparent)]
pub struct ElementLoads(pub Vec<ClaimedContact>);

impl JsonSchema for ElementLoads {
    fn schema_name() -> Cow<'static, str> {
        "ElementLoads".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let list = json_schema!({"type": "array", "minItems": 1, "items": generator.subschema_for::<ClaimedContact>()});
        json_schema!({"anyOf": [list, generator.subschema_for::<TableReference>()]})
    }
}
