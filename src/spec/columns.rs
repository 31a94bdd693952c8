//! The other names of a load case's keys, in a spec and in a table alike.

use crate::document::Shape;

/// Each key of a load case with its other names, in lower case and without spaces or punctuation.
#[rustfmt::skip]
const NAMES: [(&str, &[&str]); 14] = [
    ("name", &["name", "case", "loadcase", "casename", "loadcasename", "lc", "dlc", "label", "condition"]),
    ("time", &["time", "t", "timeshare", "share", "timefraction", "shareoftime", "oftime", "duration", "probability", "duty"]),
    ("speed", &["speed", "n", "oscillationspeed", "rotationspeed", "rotationalspeed"]),
    ("oscillation_angle", &["oscillationangle", "angle", "oscangle", "theta", "θ", "sweep", "sweepangle"]),
    ("radial", &["radial", "fr", "fxy", "radialload", "radialforce", "frad", "fradial"]),
    ("axial", &["axial", "fa", "axialload", "axialforce", "thrust", "thrustload", "fax", "faxial"]),
    ("moment", &["moment", "m", "mxy", "mk", "mres", "momentload", "tiltingmoment", "overturningmoment", "bendingmoment", "totalmoment"]),
    ("paired_radial", &["pairedradial"]),
    ("Fx", &["fx"]), ("Fy", &["fy"]), ("Fz", &["fz"]), ("Mx", &["mx"]), ("My", &["my"]), ("Mz", &["mz"]),
];

/// The loads whose names may start or end with `max`.
const EXTREMES: [&str; 3] = ["radial", "axial", "moment"];

pub(super) fn folded(name: &str) -> String {
    name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

pub(super) fn key_for(name: &str) -> Option<&'static str> {
    let folded = folded(name);
    let find = |name: &str| NAMES.iter().find(|(_, names)| names.contains(&name)).map(|(key, _)| *key);
    let extreme = || find(folded.strip_suffix("max").or(folded.strip_prefix("max"))?);
    find(&folded).or_else(|| extreme().filter(|key| EXTREMES.contains(key)))
}

/// Whether a heading says that its angles are half the sweep.
pub(super) fn is_plus_minus(text: &str) -> bool {
    ["±", "+/-", "+-", "+/−"].iter().any(|sign| text.contains(sign))
}

/// The key that `name` stands for, if `shape` is that of a load case and does not have it already.
pub(super) fn case_key(shape: &Shape, name: &str) -> Option<&'static str> {
    (shape.member(name).is_none() && shape.member("Fx").is_some() && !is_plus_minus(name)).then(|| key_for(name))?
}

/// For each key of a load case, a regular expression of all that `key_for` takes for it.
pub(super) fn key_patterns() -> impl Iterator<Item = (&'static str, String)> {
    const GAP: &str = "[^0-9A-Za-z]*";
    let spelled = |name: &&str| name.chars().map(|c| format!("[{c}{}]{GAP}", c.to_uppercase())).collect::<String>();
    NAMES.into_iter().map(move |(key, names)| {
        let max = if EXTREMES.contains(&key) { format!("({})?", spelled(&"max")) } else { String::new() };
        (key, format!("^{GAP}{max}({}){max}$", names.iter().map(spelled).collect::<Vec<_>>().join("|")))
    })
}

/// What people write where they have nothing to say.
#[rustfmt::skip]
const PLACEHOLDERS: [&str; 16] = [
    "", "na", "notapplicable", "tbd", "tba", "tbc", "onrequest", "uponrequest", "confidential", "seedrawing", "ka", "entfällt",
    "aufanfrage", "siehezeichnung", "不适用", "待定",
];

pub(super) fn is_placeholder(text: &str) -> bool {
    PLACEHOLDERS.contains(&text.to_lowercase().replace(|c: char| " ./?_-–—".contains(c), "").as_str())
}
