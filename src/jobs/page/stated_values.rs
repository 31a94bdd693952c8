//! What one file states, be it YAML or a filled form.

use std::path::Path;

use crate::document::Shape;
use crate::input::Files;
use crate::spec::Document;

/// A filled form gets the tree that its YAML would have. `spec` is the shape of a spec.
pub(super) fn read_stated_values(file: &str, files: &dyn Files, spec: &Shape) -> Document {
    let mut document = Document::read(Path::new(file), files);
    if let Some(form) = &document.form {
        document.root = Some(form.tree(spec, &mut document.log));
    }
    document
}
