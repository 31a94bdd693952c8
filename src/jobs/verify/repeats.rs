//! A stored report may repeat a step at the far end of a range, where only rounding set the two results apart. Such a
//! step is not asked for, and is no difference if it is what the inputs give there.

use serde_json::Value;

use crate::output::report::{self, Audit};

const LISTS: [&str; 2] = ["given", "steps"];

pub(super) fn without_repeats(content: &Value, audit: &Audit) -> Value {
    let mut content = content.clone();
    let specs = content.get_mut("specs").and_then(Value::as_array_mut).into_iter().flatten();
    for (spec, repeats) in specs.zip(report::repeats(audit)) {
        let Some(sections) = spec.get_mut("sections").and_then(Value::as_array_mut) else { continue };
        sections.retain_mut(|section| {
            let Some(repeated) = repeats.iter().find(|it| it["title"] == section["title"]) else { return true };
            for list in LISTS {
                let Some(own) = section.get_mut(list).and_then(Value::as_array_mut) else { return true };
                own.retain(|step| !steps(repeated, list).contains(step));
            }
            LISTS.iter().any(|list| !steps(section, list).is_empty())
        });
    }
    content
}

fn steps<'a>(section: &'a Value, list: &str) -> &'a [Value] {
    section[list].as_array().map_or(&[], Vec::as_slice)
}
