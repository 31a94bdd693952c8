//! A short code for what a tender says, by which a form tells which revision it was written from.

use sha2::{Digest, Sha256};

use super::sides::FILE_KEYS;
use crate::input::{Data, Entry, Node};

/// The label that precedes the code in a form.
pub const REVISION_LABEL: &str = "Tender revision";

/// Comments, the order of keys, units and the names of files do not count. Stored forms rely on how it is made.
pub(super) fn revision(tender: &Node) -> String {
    let mut tender = tender.clone();
    if let Some(proven) = tender.at_mut("method.proven_by") {
        proven.remove("file");
    }
    let mut digest = Sha256::new();
    add_entries(tender.entries().iter().filter(|entry| !FILE_KEYS.contains(&&*entry.key)).collect(), &mut digest);
    digest.finalize()[..4].iter().map(|byte| format!("{byte:02X}")).collect()
}

fn add_entries(mut entries: Vec<&Entry>, digest: &mut Sha256) {
    // Suppliers never see the proven bearing, and could find its time in service from the code by trial.
    entries.retain(|entry| &*entry.key != "proven_by");
    entries.sort_by_key(|entry| entry.key.as_str());
    for entry in entries {
        digest.update(format!("{}:", entry.key));
        add(&entry.value, digest);
    }
}

fn add(node: &Node, digest: &mut Sha256) {
    match &node.data {
        Data::Text(text) => digest.update(text.as_bytes()),
        Data::Bool(truth) => digest.update(truth.to_string()),
        Data::Number(number, unit) => digest.update(format!("{number:.8e} {}", unit.is_oscillation())),
        Data::List(items) => items.iter().for_each(|item| add(item, digest)),
        Data::Map(entries) => add_entries(entries.iter().collect(), digest),
        Data::Null | Data::Refused => {}
    }
    digest.update("\n");
}
