//! The names of the files that are written for each offer.

use std::collections::HashSet;
use std::path::Component;

use crate::engine::Assessment;

/// In characters. Windows limits a whole path.
const LONGEST: usize = 60;

/// How offers whose files have one name are told apart. A number follows where that is not enough.
#[derive(PartialEq)]
pub enum Namesakes {
    ByNumber,
    ByFolder,
}

/// One for each offer. No two are the same, even where letter case does not count.
pub fn file_stems(offers: &[&Assessment], namesakes: Namesakes) -> Vec<String> {
    let own: Vec<String> = offers.iter().map(|offer| own_stem(offer)).collect();
    let lower_case: Vec<String> = own.iter().map(|stem| stem.to_lowercase()).collect();
    let mut taken = HashSet::new();
    let stem = |(index, offer): (usize, &&Assessment)| {
        let is_shared = lower_case.iter().filter(|other| **other == lower_case[index]).count() > 1;
        let stem = match offer.file.components().nth_back(1).filter(|_| is_shared && namesakes == Namesakes::ByFolder) {
            Some(Component::Normal(folder)) => format!("{}-{}", folder.to_string_lossy(), own[index]),
            _ => own[index].clone(),
        };
        let mut names = [stem.clone()].into_iter().chain((2..).map(|number| format!("{stem}-{number}")));
        names.find(|name| taken.insert(name.to_lowercase())).unwrap_or_default()
    };
    offers.iter().enumerate().map(stem).collect()
}

/// That of its file, and in a table the letters and digits of its name after that.
fn own_stem(offer: &Assessment) -> String {
    let file = offer.file.file_stem().unwrap_or_default().to_string_lossy();
    let label: String = offer.label.iter().flat_map(|label| label.chars()).take(LONGEST).collect();
    let words = label.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    [&*file].into_iter().chain(words).collect::<Vec<_>>().join("-")
}
