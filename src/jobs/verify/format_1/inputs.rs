//! A report's inputs, rewritten so that today's reader takes from them the values that 0.1.0 took.

use std::collections::BTreeMap;

use crate::engine::Assessment;
use crate::input::{Bundle, Node, Source};
use crate::units::{Kind, Notation, Worst, read_quantity};

/// By the byte at which the old text starts: where it ends, and the new text.
type Edits = BTreeMap<usize, (usize, String)>;

/// `None` if both read the inputs alike.
pub fn as_it_was_read(bundle: &Bundle, today: &[Assessment]) -> Option<Bundle> {
    let mut files: BTreeMap<&str, (&Source, Edits)> = BTreeMap::new();
    for assessment in today {
        let sections = assessment.calculation.iter().flat_map(|calculation| calculation.loaded.root.entries());
        for section in sections.filter(|section| &*section.key != "loads") {
            section.value.each_leaf(&mut |leaf| {
                let Some(text) = old_reading(leaf, assessment.sources.quote(leaf.span)) else { return };
                let source = assessment.sources.get(leaf.span.file);
                let (_, edits) = files.entry(&source.name).or_insert((source, Edits::new()));
                edits.insert(leaf.span.start as usize, (leaf.span.end as usize, format!("\"{text}\"")));
            });
        }
    }
    let mut rewritten = (!files.is_empty()).then(|| bundle.clone())?;
    for (name, (source, edits)) in files {
        let mut text = source.text.to_string();
        for (start, (end, new)) in edits.into_iter().rev() {
            text.get(start..end)?;
            text.replace_range(start..end, &new);
        }
        rewritten.replace(name, text);
    }
    Some(rewritten)
}

/// 0.1.0 turned HV into HRC by a straight line, and judged the built-in rules at one end of a range.
fn old_reading(leaf: &Node, written: &str) -> Option<String> {
    let (value, unit) = leaf.number()?;
    let read = |kind| read_quantity(written.trim_matches(['"', '\'']), kind, Worst::Low, Notation::default());
    if let Some(vickers) = read(Kind::Vickers).ok().filter(|_| unit.kind == Kind::Rockwell) {
        return Some(format!("{} HRC", (vickers.value + 500.0) / 20.0));
    }
    let is_exact = read(unit.kind).is_ok_and(|reading| reading.far_end.is_none());
    (!is_exact).then(|| unit.after(unit.express(value).to_string()))
}
