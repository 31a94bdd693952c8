//! Turns what a finding tells a buyer into what the buyer tells a supplier.

use crate::spec::{capitalised, noun};

/// After these a rule's help tells the buyer where to write the answer, or what to do in the turbine.
const ASIDES: [&str; 7] = [
    " to state as ",
    " and state it as ",
    " and have it stated as ",
    ", or have the ",
    ", and turn the ",
    ", and more pinions ",
    ", and check that ",
];

/// Verbs with which a help starts that the supplier can follow as well as the buyer.
const VERBS: [&str; 7] = ["check", "count", "correct", "state", "give", "name", "send"];

/// The sections whose keys a message may name without quotes.
const SECTIONS: [&str; 8] =
    ["bearing", "heat_treatment", "bolts", "seals", "separators", "claims", "method", "requirements"];

/// Rules speak of the supplier, and a letter speaks to it.
const ADDRESSED: [(&str, &str); 9] = [
    ("the supplier's", "your"),
    ("the maker's own", "your own"),
    ("the supplier declares", "you declare"),
    ("the supplier permits", "you permit"),
    (", ask the supplier ", ", we ask "),
    (", so ask for ", ", so we ask for "),
    ("the profile gives", "our method gives"),
    ("expected true or false", "expected yes or no"),
    ("the spec ", "your offer "),
];

pub fn addressed(text: &str) -> String {
    ADDRESSED.iter().fold(text.to_owned(), |text, (of, to)| text.replace(of, to))
}

/// With a capital, a full stop, and words for keys.
pub fn sentence(text: &str) -> String {
    let text = capitalised(in_words(&addressed(text)).trim());
    if text.ends_with(['.', '?', '!']) { text } else { format!("{text}.") }
}

fn in_words(text: &str) -> String {
    let word = |word: &str| {
        let key = word.trim_matches(|c: char| !c.is_alphanumeric());
        let is_path =
            key.split_once('.').is_some_and(|(section, _)| SECTIONS.contains(&section) || word.starts_with('`'));
        let is_name = word.starts_with('`') && key.contains('_');
        let is_key = (is_path || is_name)
            && key.chars().all(|c| c.is_ascii_lowercase() || c.is_ascii_digit() || "._".contains(c));
        if is_key && key.starts_with(|c: char| c.is_alphabetic()) {
            word.replace(key, &format!("the {}", noun(key))).replace('`', "")
        } else {
            word.replace('`', "\"")
        }
    };
    text.split(' ').map(word).collect::<Vec<_>>().join(" ")
}

/// Whether a help has anything to ask of the supplier.
pub fn asks(help: &str) -> bool {
    help.split("; ").any(|clause| clause.to_lowercase().starts_with("ask "))
}

/// The sentences of a help that are for the supplier.
pub fn requests(help: &str) -> Vec<String> {
    let request = |clause: &str| {
        let end = ASIDES.iter().filter_map(|aside| clause.find(aside)).min().unwrap_or(clause.len());
        let clause = clause[..end].trim_end_matches(',');
        let (verb, rest) = clause.split_once(' ')?;
        match verb.to_lowercase().as_str() {
            "ask" => Some(format!("We ask {}", rest.replacen("the maker ", "", 1).replacen("the supplier ", "", 1))),
            verb if VERBS.contains(&verb) => Some(format!("Please {verb} {rest}")),
            // What else starts with a verb is the buyer's to do.
            "remove" | "move" | "add" | "write" | "use" | "have" | "stiffen" | "rate" | "look" | "waive" => None,
            // So are the method and its life factors.
            _ if clause.contains(" loses most to ") || clause.contains("`method") => None,
            _ => Some(clause.to_owned()),
        }
    };
    help.split("; ").filter_map(request).map(|text| sentence(&text)).collect()
}
