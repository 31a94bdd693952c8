//! Finds the name that someone meant, for one that does not exist.

use super::{listed, shortened};

/// With more, the name says too little to guess from.
const MOST_SUGGESTED: usize = 3;

/// What the trade also calls a key, or a word of one.
#[rustfmt::skip]
const OTHER_NAMES: [(&str, &str); 10] = [
    ("play", "clearance"), ("radial clearance", "diametral clearance"), ("ball", "element"), ("balls", "elements"),
    ("roller diameter", "element diameter"), ("rollers", "elements"), ("weight", "mass"), ("outside", "outer"),
    ("inside", "inner"), ("load rating", "rating"),
];

/// The end of a sentence that offers the candidates which `written` misspells or shortens.
///
/// Every word of `written` must be in a candidate, so that no hint leads to another quantity: `radial_rating` is
/// nearly spelled like `static_rating`, and a value that followed that hint would be judged as what it is not.
pub fn did_you_mean<'a>(written: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<String> {
    let written = words(&shortened(written));
    let spaced = format!(" {} ", written.join(" "));
    let renamed =
        OTHER_NAMES.iter().fold(spaced, |it, (other, ours)| it.replace(&format!(" {other} "), &format!(" {ours} ")));
    let readings = [written, words(&renamed)];
    let distance_to = |candidate: &str| readings.iter().filter_map(|it| distance(it, &words(candidate))).min();
    let near: Vec<(Distance, &str)> = candidates.into_iter().filter_map(|it| Some((distance_to(it)?, it))).collect();
    let least = near.iter().map(|(distance, _)| distance).min()?;
    let best: Vec<String> = near.iter().filter(|(it, _)| it == least).map(|(_, name)| format!("`{name}`")).collect();
    (best.len() <= MOST_SUGGESTED).then(|| format!("; did you mean {}?", listed(best, "or")))
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Distance {
    has_more_words: bool,
    misspelled_words: usize,
}

fn words(name: &str) -> Vec<String> {
    name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).map(str::to_lowercase).collect()
}

/// `None` unless `candidate` has a word of its own for each of `written`.
fn distance(written: &[String], candidate: &[String]) -> Option<Distance> {
    if written.concat() == candidate.concat() {
        return Some(Distance { has_more_words: false, misspelled_words: 0 });
    }
    let mut unmatched: Vec<&String> = candidate.iter().collect();
    let mut misspelled_words = 0;
    for word in written {
        let exact = unmatched.iter().position(|it| *it == word);
        misspelled_words += usize::from(exact.is_none());
        unmatched.remove(exact.or_else(|| unmatched.iter().position(|it| is_misspelling(word, it)))?);
    }
    // `max` or `x` alone is part of too many names to point at one.
    let says_enough = unmatched.is_empty() || written.concat().len() >= 4;
    says_enough.then_some(Distance { has_more_words: !unmatched.is_empty(), misspelled_words })
}

fn is_misspelling(written: &str, word: &str) -> bool {
    let slips = strsim::damerau_levenshtein(written, word);
    if written.chars().chain(word.chars()).all(|c| c.is_ascii_digit()) {
        return slips == 1 && word.len() >= 3;
    }
    // `Mx` and `My`, `weight` and `height`, `internal` and `external` are no slips of each other.
    let shorter = written.chars().count().min(word.chars().count());
    let starts_alike = written.chars().next() == word.chars().next();
    let is_cut_short = word.starts_with(written) || written.starts_with(word) && slips <= 2;
    let lacks_first_letter = word.get(1..) == Some(written);
    shorter >= 3 && (is_cut_short || lacks_first_letter || starts_alike && slips <= if shorter < 7 { 1 } else { 2 })
}

/// The candidate whose letters are most like those of `written`, whatever it means.
pub fn nearest<'a>(written: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let fold = |text: &str| text.to_lowercase().replace([' ', '-'], "_");
    let written = fold(&shortened(written));
    let likeness = |candidate: &str| {
        let candidate = fold(candidate);
        let (short, long) =
            if written.len() < candidate.len() { (&written, &candidate) } else { (&candidate, &written) };
        let is_part = short.len() >= 4 && long.contains(short.as_str());
        // Of two that are equally near, the one that starts alike wins.
        let start = written.bytes().zip(candidate.bytes()).take_while(|(a, b)| a == b).count() as f64;
        strsim::normalized_damerau_levenshtein(&written, &candidate).max(if is_part { 0.6 } else { 0.0 }) + 1e-6 * start
    };
    candidates
        .into_iter()
        .map(|candidate| (likeness(candidate), candidate))
        .filter(|(likeness, _)| *likeness >= 0.5)
        .min_by(|a, b| b.0.total_cmp(&a.0))
        .map(|(_, candidate)| candidate)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[rustfmt::skip]
    const KEYS: [&str; 13] = [
        "static_rating", "radial_static_rating", "radial_dynamic_rating", "pitch_diameter", "element_diameter", "height",
        "mass", "axial_clearance", "diametral_clearance", "outer_diameter", "inner_diameter", "Mx", "case_depth",
    ];

    #[test]
    fn a_slip_or_another_name_leads_to_the_key() {
        for (written, meant) in [
            ("pich_diamter", "`pitch_diameter`"),
            ("Pitch Dia", "`pitch_diameter`"),
            ("pitchdiameter", "`pitch_diameter`"),
            ("static_ratng", "`static_rating`"),
            ("depth", "`case_depth`"),
            ("radial_rating", "`radial_static_rating` or `radial_dynamic_rating`"),
            ("radial_clearance", "`diametral_clearance`"),
            ("radial_play", "`diametral_clearance`"),
            ("static_load_rating", "`static_rating`"),
            ("ball_diameter", "`element_diameter`"),
            ("weight", "`mass`"),
        ] {
            assert_eq!(did_you_mean(written, KEYS), Some(format!("; did you mean {meant}?")), "{written}");
        }
    }

    #[test]
    fn no_hint_leads_to_another_quantity() {
        for written in ["moment_rating", "hole_diameter", "gear_pitch_diameter", "diameter", "Mz", "max_height", "_"] {
            assert_eq!(did_you_mean(written, KEYS), None, "{written}");
        }
        assert_eq!(did_you_mean("radial_static_rating", ["static_rating"]), None);
        assert_eq!(did_you_mean("weight", ["height"]), None);
        assert_eq!(did_you_mean("9.9", ["8.8", "10.9"]), None);
    }
}
