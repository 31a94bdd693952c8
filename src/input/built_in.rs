//! The YAML files in `rules/`, as trees that `build/` has written.

use std::path::Path;

use super::name::built_in_text as text;
use super::{Data, Entry, FileId, Items, Name, Node, Sources, Span};

struct File {
    path: &'static str,
    text: &'static str,
    root: Node,
}

/// A file's index, and the bytes at which something starts and ends in it.
type Place = [u32; 3];

const fn node([file, start, end]: Place, data: Data) -> Node {
    Node { span: Span { file: FileId(file), start, end }, data }
}

const fn entry([file, start, end]: Place, key: &'static str, value: Node) -> Entry {
    Entry { key: Name::built_in(key), key_span: Span { file: FileId(file), start, end }, value }
}

static FILES: &[File] = include!(concat!(env!("OUT_DIR"), "/trees.rs"));

/// The tree of the file with this name. Its places are in [`built_in_sources`].
pub fn built_in_tree(name: &str) -> &'static Node {
    let file = FILES.iter().find(|file| file.path.strip_prefix("rules/") == Some(name));
    &file.expect("every built-in file is in rules/").root
}

pub fn built_in_sources() -> Sources {
    let mut sources = Sources::default();
    for file in FILES {
        sources.add(Path::new(file.path), file.text);
    }
    sources
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::read_yaml;

    #[test]
    fn each_tree_is_the_one_that_reading_its_file_gives() {
        assert!(FILES.len() > 10);
        let sources = built_in_sources();
        for File { path, root, .. } in FILES {
            let (file, mut problems) = (root.span.file, Vec::new());
            assert_eq!(sources.get(file).text, std::fs::read_to_string(path).unwrap());
            let read = read_yaml(sources.get(file), file, &mut problems).unwrap();
            assert!(format!("{root:?}") == format!("{read:?}") && problems.is_empty(), "{path}");
        }
    }
}
