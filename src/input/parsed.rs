//! The YAML files in `rules/`, as `build.rs` has parsed them.

use saphyr_parser::{Event, ScalarStyle};

/// One file. Its steps hold offsets and no pointers, which would have to be set at every start.
pub struct Parsed {
    name: &'static str,
    pub text: &'static str,
    /// The texts of all its scalars, joined.
    scalars: &'static str,
    steps: &'static [Step],
}

struct Step {
    kind: Kind,
    anchor: u16,
    /// In characters of `text`.
    place: [u32; 2],
    /// In bytes of `scalars`.
    scalar: [u32; 2],
}

// Which kinds occur depends on the files.
#[allow(dead_code)]
enum Kind {
    Plain,
    Quoted,
    ListStart,
    ListEnd,
    MapStart,
    MapEnd,
    Alias,
}

static FILES: &[Parsed] = include!(concat!(env!("OUT_DIR"), "/parsed.rs"));

impl Parsed {
    pub fn named(name: &str) -> Option<&'static Parsed> {
        FILES.iter().find(|file| file.name == name)
    }

    /// The parser's event with this index, and its place in characters.
    pub(super) fn event(&self, index: usize) -> Option<(Event<'static>, [usize; 2])> {
        let Step { kind, anchor, place, scalar: [from, to] } = self.steps.get(index)?;
        let anchor = usize::from(*anchor);
        let scalar = |style| Event::Scalar(self.scalars[*from as usize..*to as usize].into(), style, anchor, None);
        let event = match kind {
            Kind::Plain => scalar(ScalarStyle::Plain),
            Kind::Quoted => scalar(ScalarStyle::DoubleQuoted),
            Kind::ListStart => Event::SequenceStart(anchor, None),
            Kind::ListEnd => Event::SequenceEnd,
            Kind::MapStart => Event::MappingStart(anchor, None),
            Kind::MapEnd => Event::MappingEnd,
            Kind::Alias => Event::Alias(anchor),
        };
        Some((event, place.map(|character| character as usize)))
    }
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::FILES;
    use crate::input::{Sources, read_parsed, read_yaml};

    #[test]
    fn a_file_parsed_ahead_gives_the_tree_of_its_text() {
        assert!(FILES.len() > 10);
        for parsed in FILES {
            let (mut sources, mut problems) = (Sources::default(), Vec::new());
            let file = sources.add(Path::new(parsed.name), parsed.text.to_owned());
            let ahead = read_parsed(parsed, sources.get(file), file, &mut problems).unwrap();
            let now = read_yaml(sources.get(file), file, &mut problems).unwrap();
            assert!(format!("{ahead:?}") == format!("{now:?}") && problems.is_empty(), "{}", parsed.name);
        }
    }
}
