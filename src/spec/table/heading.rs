//! What one column's heading says, over however many rows it runs.

use super::vocabulary::{Role, means_factored, means_least, means_something_else, names_safety_factor, phrase, symbol};
use crate::input::split_heading;
use crate::spec::columns::{folded, key_for};
use crate::units::{Kind, Unit, ordinary_width, without_footnote};

const LONGEST: usize = 300;
#[rustfmt::skip]
const PER_YEAR: [&str; 10] = ["per year", "per annum", "pro jahr", "/year", "/yr", "/y", "/jahr", "/a", "/年", "每年"];

#[derive(Clone, Debug)]
pub(super) struct Heading {
    pub role: Role,
    /// As they were written. More than one must agree.
    pub units: Vec<String>,
    /// It is one of the names that a spec may use too, and nothing else.
    pub is_exact: bool,
    pub frame: Option<char>,
    pub is_per_year: bool,
}

impl Heading {
    pub fn has_fitting_unit(&self) -> bool {
        self.units.iter().any(|unit| fits(self.role, unit) || self.role == Role::Key("time") && unit == "-")
    }
}

fn fits(role: Role, unit: &str) -> bool {
    Unit::spelled(unit).any(|unit| role.takes(unit.kind))
}

fn is_unit(text: &str) -> bool {
    text == "-" || !text.is_empty() && Unit::spelled(text).next().is_some()
}

/// The unit in a cell that holds nothing else.
pub(super) fn lone_unit(cell: &str) -> Option<String> {
    let (text, _) = without_per_year(&ordinary_width(cell));
    let bare = text.trim_matches(|c| "[]() ".contains(c));
    let bare = bare.strip_prefix("in ").filter(|unit| is_unit(unit)).unwrap_or(bare);
    is_unit(bare).then(|| bare.to_owned())
}

fn without_per_year(text: &str) -> (String, bool) {
    let lower = text.to_ascii_lowercase();
    let ends_word = |at: usize| !lower[at..].starts_with(|c: char| c.is_ascii_alphabetic());
    let find =
        |words: &&str| lower.match_indices(words).map(|(at, _)| at..at + words.len()).find(|it| ends_word(it.end));
    match PER_YEAR.iter().find_map(find) {
        Some(found) => (format!("{}{}", &text[..found.start], &text[found.end..]), true),
        None => (text.to_owned(), ["annual", "yearly", "jährlich"].iter().any(|word| lower.contains(word))),
    }
}

/// The heading that these cells make, from the top down.
pub(super) fn read_heading(cells: &[&str]) -> Option<Heading> {
    if cells.iter().any(|cell| cell.len() > LONGEST) || !cells.iter().any(|cell| cell.contains(char::is_alphabetic)) {
        return None;
    }
    let (mut names, mut units, mut is_per_year) = (Vec::new(), Vec::new(), false);
    let mut unclear = None;
    for (index, cell) in cells.iter().enumerate() {
        let cell = ordinary_width(cell);
        let (cell, per_year) = without_per_year(without_footnote(&cell).unwrap_or(&cell));
        is_per_year |= per_year;
        // Alone, these are the symbols of a moment, a speed and a time; only under a force is N the newton.
        let is_newton = || index > 0 && read_heading(&cells[..index]).is_some_and(|it| it.role.takes(Kind::Force));
        let is_symbol = ["M", "n", "t", "T"].contains(&&*cell) || cell == "N" && !is_newton();
        // `M_Nm` is no meganewton metre.
        let is_name = is_symbol
            || cell.starts_with("M_")
            || cell.starts_with("M ")
            || index == 0 && phrase(&cell).is_some()
            || index > 0 && means_least(&cell);
        match lone_unit(&cell).filter(|_| !is_name) {
            Some(unit) => units.push(unit),
            None => names.push(take_units(&cell, &mut units, &mut unclear)),
        }
    }
    let name = names.join("\n");
    let mut heading = match (exact_role(&name), &unclear) {
        // What stands in brackets after a name is meant as its unit, and is refused as one.
        (Some(role), _) if units.is_empty() || unclear.is_none() => {
            units.extend(unclear);
            Heading { role, units, is_exact: key_for(&name).is_some(), frame: None, is_per_year }
        }
        _ => Heading { is_per_year, ..loose_heading(&format!("{name}\n{}", unclear.unwrap_or_default()), units)? },
    };
    if heading.units.is_empty() && heading.role == Role::Key("time") {
        let is_in_hours = ["hours", "stunden"].iter().any(|word| folded(&name).ends_with(word));
        heading.units.extend(name.contains('%').then_some("%").or(is_in_hours.then_some("h")).map(str::to_owned));
    }
    Some(heading)
}

/// The name in a cell. Its units go to `units`, and anything else in brackets at its end to `unclear`.
fn take_units(cell: &str, units: &mut Vec<String>, unclear: &mut Option<String>) -> String {
    let mut name = cell.to_owned();
    let before = units.len();
    while let Some((range, unit)) = bracketed_unit(&name) {
        units.push(unit);
        name.replace_range(range, "\n");
    }
    let (bare, last) = split_heading(&name);
    if !last.is_empty() {
        *unclear = Some(last.to_owned());
        return bare.to_owned();
    }
    // As in `Fa_kN`, `Mxy / kNm` and `Speed in rpm`.
    let with_bare_unit = |(at, separator): (usize, &str)| {
        let (name, unit) = (bare[..at].trim_end_matches(" in"), bare[at + separator.len()..].trim());
        // The N of `Speed N` and the M of `Moment M` are symbols.
        let is_said_twice = phrase(unit).is_some() && (unit != "N" || phrase(name) == phrase(unit));
        let is_known = unit.len() > 1 || exact_role(name).is_some_and(|role| fits(role, unit));
        (is_unit(unit) && is_known && !is_said_twice && !means_least(unit)).then_some((name, unit))
    };
    let separators = bare.match_indices([' ', '_', ',', '/', '\n']).take(12);
    match separators.filter(|_| units.len() == before).find_map(with_bare_unit) {
        Some((name, unit)) => {
            units.push(unit.to_owned());
            name.to_owned()
        }
        None => bare.to_owned(),
    }
}

fn bracketed_unit(text: &str) -> Option<(std::ops::Range<usize>, String)> {
    text.match_indices(['[', '(']).find_map(|(start, _)| {
        let end = start + text[start..].find([']', ')'])? + 1;
        let inside = &text[start + 1..end - 1];
        // `(M)` and `(min)` after a load are no metre and no minute.
        let is_word =
            inside == "M" || inside == "n" || means_least(inside) && phrase(&text[..start]).is_some_and(Role::is_load);
        Some((start..end, lone_unit(inside).filter(|_| !is_word)?))
    })
}

fn exact_role(name: &str) -> Option<Role> {
    // "Radial load, Fr" says the same thing twice.
    let said_twice = || {
        let (first, second) = name.trim().rsplit_once([',', ' ', '\n'])?;
        phrase(first).filter(|role| phrase(second) == Some(*role))
    };
    phrase(name).or_else(said_twice)
}

/// Splits at punctuation, and where Latin letters meet Chinese characters.
fn words(text: &str) -> Vec<&str> {
    let is_ideograph = |c: char| c >= '\u{2e80}';
    let mut words = Vec::new();
    for mut rest in text.split(|c: char| !c.is_alphanumeric()) {
        while let Some(first) = rest.chars().next() {
            let (word, after) =
                rest.split_at(rest.find(|c| is_ideograph(c) != is_ideograph(first)).unwrap_or(rest.len()));
            words.push(word);
            rest = after;
        }
    }
    words
}

/// A symbol beside words in any language, or a known name beside its translation.
fn loose_heading(name: &str, units: Vec<String>) -> Option<Heading> {
    let has_load_unit = units.iter().any(|unit| fits(Role::OtherAxes, unit));
    let mut heading = Heading { role: Role::SafetyFactor, units, is_exact: false, frame: None, is_per_year: false };
    if names_safety_factor(name) && !has_load_unit {
        return Some(heading);
    }
    let name = name.replace("M_", "M").replace("F_", "F");
    let words = words(&name);
    if words.iter().any(|word| means_something_else(word)) {
        return None;
    }
    let mut symbols = words.iter().filter_map(|word| Some((*word, symbol(word)?)));
    let first = symbols.next();
    if first.as_ref().is_some_and(|(_, first)| symbols.any(|(_, other)| other.role != first.role)) {
        return None;
    }
    let rest: Vec<&str> = words
        .iter()
        .copied()
        .filter(|word| symbol(word).is_none() && !means_least(word) && !means_factored(word))
        .collect();
    let in_words =
        phrase(&rest.concat()).or_else(|| name.split(['\n', '/']).filter(|it| it.trim().len() > 1).find_map(phrase));
    let is_generic = |role: Role| role == Role::Key("moment") && ["moment", "力矩"].contains(&&*folded(&rest.concat()));
    heading.role = match (&first, in_words.filter(|role| first.is_none() || !is_generic(*role))) {
        (Some((_, symbol)), Some(role)) => reconcile(symbol.role, role)?,
        (Some((_, symbol)), None) => symbol.role,
        (None, role) => role?,
    };
    heading.frame = first.as_ref().and_then(|(_, symbol)| symbol.frame);
    let is_one_letter = in_words.is_none() && first.is_some_and(|(word, _)| word.len() == 1);
    let needs_unit = is_one_letter || heading.units.iter().any(|unit| unit != "-");
    if needs_unit && !heading.has_fitting_unit() {
        return None;
    }
    let is_hub_frame = words.iter().any(|word| ["stationary", "rotating"].contains(&&*word.to_lowercase()));
    match heading.role {
        Role::Key(key) if words.iter().any(|word| means_least(word)) => heading.role = Role::Least(key),
        Role::Key("Fx" | "Mx") if is_hub_frame && folded(&name).contains("hub") => heading.role = Role::OtherAxes,
        _ => {}
    }
    Some(heading)
}

/// What a heading means whose symbol says one thing and whose words say another.
fn reconcile(symbol: Role, words: Role) -> Option<Role> {
    let (Role::Key(key), Role::Key(said)) = (symbol, words) else { return Some(symbol) };
    match (key, said) {
        ("Fx" | "Fy", "radial") | ("Fz", "axial") | ("Mx" | "My", "moment") => Some(symbol),
        ("Fx" | "Fy", "axial") | ("Fz", "radial") | ("Mz", "moment") | ("Mx" | "My", "Mz") => Some(Role::OtherAxes),
        _ => (key == said).then_some(symbol),
    }
}
