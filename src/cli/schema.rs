//! `slewcheck schema`.

use clap::ValueEnum;

use crate::document::{for_editors, schema_of};
use crate::engine::CONFIG_FORMAT;
use crate::output::json;
use crate::packs::PACK_FORMAT;
use crate::spec::SPEC_FORMAT;

#[derive(Clone, Copy, ValueEnum)]
pub enum SchemaKind {
    Spec,
    Rules,
    Config,
    Output,
}

pub fn schema(kind: SchemaKind) -> String {
    match kind {
        SchemaKind::Spec => format!("{:#}\n", for_editors(SPEC_FORMAT.schema())),
        SchemaKind::Rules => format!("{:#}\n", PACK_FORMAT.schema()),
        SchemaKind::Config => format!("{:#}\n", CONFIG_FORMAT.schema()),
        SchemaKind::Output => format!("{:#}\n", schema_of::<json::Output>()),
    }
}
