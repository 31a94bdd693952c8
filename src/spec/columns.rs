//! The names that load tables give their columns.

use crate::document::Shape;
use crate::input::{Cell, split_heading};
use crate::units::Unit;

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

fn key_for(name: &str) -> Option<&'static str> {
    let folded: String = name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect();
    let find = |name: &str| NAMES.iter().find(|(_, names)| names.contains(&name)).map(|(key, _)| *key);
    let extreme = || find(folded.strip_suffix("max").or(folded.strip_prefix("max"))?);
    find(&folded).or_else(|| extreme().filter(|key| ["radial", "axial", "moment"].contains(key)))
}

/// Whether a heading says that its angles are half the sweep.
pub(super) fn is_plus_minus(text: &str) -> bool {
    ["±", "+/-", "+-", "+/−"].iter().any(|sign| text.contains(sign))
}

/// The key that `name` stands for, if `shape` is that of a load case and does not have it already.
pub(super) fn case_key(shape: &Shape, name: &str) -> Option<&'static str> {
    (shape.member(name).is_none() && shape.member("Fx").is_some() && !is_plus_minus(name)).then(|| key_for(name))?
}

/// The key that a column's heading names, and the unit that is written in it.
pub(super) fn read_heading(heading: &str) -> Option<(&'static str, &str)> {
    let (name, unit) = split_heading(heading);
    // "Radial load, Fr" says the same thing twice.
    let said_twice = |name: &str| {
        let (first, second) = name.rsplit_once([',', ' '])?;
        key_for(first).filter(|key| key_for(second) == Some(key))
    };
    let with_bare_unit = |(at, separator): (usize, &str)| {
        let (name, unit) = (name[..at].trim_end_matches(" in"), name[at + separator.len()..].trim());
        Unit::spelled(unit)
            .next()
            .filter(|_| !unit.is_empty())
            .and(Some((key_for(name).or_else(|| said_twice(name))?, unit)))
    };
    let bare =
        name.match_indices([' ', '_', ',', '/', '\n']).take(8).find_map(with_bare_unit).filter(|_| unit.is_empty());
    let percent = if unit.is_empty() && name.contains('%') { "%" } else { unit };
    bare.or_else(|| Some((key_for(name).or_else(|| said_twice(name))?, percent)))
}

/// How many columns a row names, if it names enough of them to be the header.
pub(super) fn header_score(cells: &[Cell]) -> usize {
    let keys: Vec<&str> = cells.iter().filter_map(|cell| Some(read_heading(cell.text()?)?.0)).collect();
    let has_load = keys.iter().any(|key| ["radial", "axial", "moment", "Fx", "Fz", "Mx"].contains(key));
    if has_load && keys.len() >= 2 { keys.len() } else { 0 }
}
