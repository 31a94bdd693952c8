//! Texts with `{expressions}` in them.

use smol_str::SmolStr;

use super::{Compiler, Expression};

#[derive(Debug)]
pub enum Piece {
    Text(SmolStr),
    /// The check's own value.
    Value,
    /// The check's own limit.
    Limit,
    Expression(Expression),
}

#[derive(Debug)]
pub struct Template(pub Vec<Piece>);

impl Template {
    /// `{{` and `}}` stand for braces.
    pub fn compile(text: &str, compiler: &Compiler) -> Result<Template, String> {
        let (mut pieces, mut rest) = (Vec::new(), text.trim());
        let plain = |text: &str| Piece::Text(text.replace("}}", "}").into());
        while let Some((before, after)) = rest.split_once('{') {
            pieces.push(plain(before));
            if let Some(after) = after.strip_prefix('{') {
                pieces.push(plain("{"));
                rest = after;
                continue;
            }
            let (inner, after) = after.split_once('}').ok_or("a `{` is not closed; write `{{` for the brace itself")?;
            pieces.push(match inner.trim() {
                "value" => Piece::Value,
                "limit" => Piece::Limit,
                expression => Piece::Expression(
                    compiler.compile(expression).map_err(|reason| format!("in `{{{expression}}}`: {reason}"))?.0,
                ),
            });
            rest = after;
        }
        pieces.push(plain(rest));
        Ok(Template(pieces))
    }
}
