//! The parts of a spec's form, as the page is given them.

use serde::Serialize;

use crate::input::Location;

#[derive(Serialize)]
pub(super) struct Field {
    pub path: Vec<String>,
    pub label: String,
    pub description: String,
    /// What the tender demands of it.
    pub demand: Option<String>,
    /// Where findings point for it, if it is stated.
    pub place: Option<Location>,
    #[serde(flatten)]
    pub control: Control,
}

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
pub(super) enum Control {
    Text {
        value: String,
        unit: Option<&'static str>,
    },
    /// A list on one line.
    Words {
        value: String,
    },
    Choice {
        value: String,
        choices: Vec<Choice>,
    },
    /// A key that the schema does not know, which can only be removed.
    Stray {
        value: String,
    },
    Group {
        fields: Vec<Field>,
        omitted: usize,
        is_list: bool,
        takes_table: bool,
        new_keys: Vec<NewKey>,
    },
}

#[derive(Serialize)]
pub(super) struct Choice {
    pub value: String,
    pub label: String,
}

/// One that the user may add to a section of free keys.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct NewKey {
    pub key: String,
    pub label: String,
    pub is_list: bool,
}
