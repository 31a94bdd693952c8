//! The schema for editors. They see a document as it is typed, while our own schema sees it after it is read.

use serde_json::{Map, Value, json};

/// Every number has one of these, however it is written.
const HAS_DIGIT: &str = "[0-9０-９¼-¾⅛-⅞]";

/// `schema`, widened to every spelling that reading accepts, and narrowed to quantities with a number in them.
pub fn for_editors(schema: &Value) -> Value {
    let mut widened = schema.clone();
    widen(&mut widened);
    widened["type"] = "object".into();
    widened["properties"]["$schema"] = json!({"description": "Where an editor finds this schema.", "type": "string"});
    widened
}

/// A regular expression for any of `words` as they are read: in any case, and with any sign between their parts.
fn any_of<'a>(words: impl IntoIterator<Item = &'a str>) -> String {
    let character = |c: char| match c {
        '-' | '_' => "[-_ ]".to_owned(),
        '.' => "[.,]".to_owned(),
        _ if c.is_alphabetic() => format!("[{}{}]", c.to_lowercase(), c.to_uppercase()),
        _ => c.to_string(),
    };
    let words: Vec<String> = words.into_iter().map(|word| word.chars().map(character).collect()).collect();
    format!("^\\s*({})\\s*$", words.join("|"))
}

/// Every scalar is read as text, and a blank is a value left out.
fn widen(schema: &mut Value) {
    let Some(keywords) = schema.as_object_mut() else { return };
    for (keyword, value) in keywords.iter_mut() {
        match (keyword.as_str(), value) {
            ("properties", Value::Object(fields)) => fields.values_mut().for_each(widen),
            ("anyOf", Value::Array(branches)) => branches.iter_mut().for_each(widen),
            ("items" | "additionalProperties", inner) => widen(inner),
            _ => {}
        }
    }
    add_synonyms(keywords);
    if let Some(Value::Array(choices)) = keywords.remove("enum") {
        let pattern = any_of(choices.iter().filter_map(Value::as_str));
        let choices: Vec<Value> = choices.into_iter().filter(|choice| !choice.is_null()).collect();
        keywords.remove("type");
        keywords.insert("anyOf".into(), json!([{"enum": choices}, {"type": ["string", "null"], "pattern": pattern}]));
        return;
    }
    let declared = keywords.get("type").map(|types| types.get(0).unwrap_or(types));
    let (types, pattern) = match declared.and_then(Value::as_str) {
        _ if keywords.contains_key("x-module") => (vec!["string", "number"], Some(HAS_DIGIT.to_owned())),
        _ if keywords.contains_key("x-quantity") => (vec!["string"], Some(HAS_DIGIT.to_owned())),
        Some("string") => (vec!["string", "number", "boolean"], None),
        Some("boolean") => (vec!["boolean", "string"], Some(any_of(["true", "false", "yes", "no", "on", "off"]))),
        Some(number @ ("number" | "integer")) => (vec![number, "string"], Some(HAS_DIGIT.to_owned())),
        Some("null") | None => return,
        Some(collection) => (vec![collection], None),
    };
    let types = json!([&types[..], &["null"]].concat());
    keywords.insert("type".into(), types);
    keywords.extend(pattern.map(|pattern| ("pattern".to_owned(), pattern.into())));
}

/// `x-synonyms` gives, for a key, the pattern of its other names.
fn add_synonyms(keywords: &mut Map<String, Value>) {
    let Some(Value::Object(synonyms)) = keywords.remove("x-synonyms") else { return };
    let like_its_key = |(key, pattern): (String, Value)| {
        Some((pattern.as_str()?.to_owned(), keywords.get("properties")?.get(&key)?.clone()))
    };
    let patterns: Map<String, Value> = synonyms.into_iter().filter_map(like_its_key).collect();
    keywords.insert("patternProperties".into(), patterns.into());
}
