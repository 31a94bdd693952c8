//! A stored report may repeat a step at the far end of a range, where only rounding set the two results apart. Whether
//! it does depends on the processor that wrote it, so such a step is neither asked for nor a difference.

use serde_json::Value;

const LISTS: [&str; 2] = ["given", "steps"];

/// `content` without the steps that repeat one of the section that their own is a variant of.
pub(super) fn without_repeats(content: &Value) -> Value {
    let mut content = content.clone();
    let specs = content.get_mut("specs").and_then(Value::as_array_mut).into_iter().flatten();
    for sections in specs.filter_map(|spec| spec.get_mut("sections")?.as_array_mut()) {
        let all = sections.clone();
        sections.retain_mut(|section| {
            let before = count(section);
            let title = section["title"].as_str().unwrap_or_default();
            let Some(first) = all.iter().rfind(|first| is_variant(title, first)) else { return true };
            for list in LISTS {
                let Some(own) = section.get_mut(list).and_then(Value::as_array_mut) else { continue };
                own.retain(|step| !steps(first, list).iter().any(|first| repeats(step, first)));
            }
            count(section) > 0 || before == 0
        });
    }
    content
}

fn steps<'a>(section: &'a Value, list: &str) -> &'a [Value] {
    section[list].as_array().map_or(&[], Vec::as_slice)
}

fn count(section: &Value) -> usize {
    LISTS.iter().map(|list| steps(section, list).len()).sum()
}

/// As `Life, with bearing.axial_clearance at 0.1 mm` is of `Life`.
fn is_variant(title: &str, of: &Value) -> bool {
    let rest = of["title"].as_str().and_then(|of| title.strip_prefix(of)?.strip_prefix(", with "));
    rest.and_then(|rest| rest.split(' ').next()).is_some_and(|key| key.contains('.'))
}

/// The numbers put in may differ, as where a wider clearance and a longer way through it give the same compression.
fn repeats(step: &Value, first: &Value) -> bool {
    let form =
        |step: &Value| step["numbers"].as_str().unwrap_or_default().replace(|c| "0123456789.e-−()".contains(c), "");
    let is_alike = |key: &&str| step[key] == first[key];
    ["name", "symbol", "formula", "result", "converted", "source"].iter().all(is_alike)
        && form(step) == form(first)
        && step["fact"] == ""
}
