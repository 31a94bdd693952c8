//! A page as a browser reads it.

use scraper::{ElementRef, Html, Node};

use super::figures::from_first_difference;

/// An element that may stand under a parent, as `parent > child`, and the attributes that it may have. One that is
/// written with a value may have only that.
pub(super) type Allowed = (&'static str, &'static [&'static str]);

/// All that our plots are made of. None of it can reach outside the plot's frame.
const PLOT: [Allowed; 9] = [
    ("figure > svg", &["xmlns", "viewBox", "width=680", "height", "role", "font-family", "font-size=12", "fill"]),
    ("svg > title", &[]),
    ("svg > rect", &["width", "height", "fill=#fff"]),
    ("svg > text", &["x", "y", "text-anchor", "font-size=14", "font-weight"]),
    ("svg > path", &["d", "fill", "stroke", "stroke-width"]),
    ("svg > polyline", &["points", "fill=none", "stroke", "stroke-width", "stroke-dasharray"]),
    ("svg > circle", &["cx", "cy", "r=3.5", "fill", "stroke", "stroke-width"]),
    ("svg > g", &["transform=rotate(-90)", "font-size=10", "stroke", "stroke-width", "paint-order"]),
    ("g > text", &["x", "y", "text-anchor"]),
];

pub(super) fn parse(page: &str) -> Result<Html, String> {
    let document = Html::parse_document(page);
    match document.errors.first() {
        Some(error) => Err(format!("the page has faulty markup, which slewcheck never writes ({error})")),
        None => Ok(document),
    }
}

/// A plot is the only content that is not escaped, so it must be one drawing and nothing else.
pub(super) fn require_plot(svg: &str) -> Result<(), String> {
    let document = parse(&format!("<!DOCTYPE html><figure>{svg}</figure>"))?;
    let body = children(document.root_element(), "body").next().ok_or("a plot is damaged")?;
    let figure = body.child_elements().next().filter(|_| body.children().count() == 1).ok_or("a plot is damaged")?;
    let is_all_in_frame =
        svg.starts_with("<svg") && svg.trim_end().ends_with("</svg>") && figure.child_elements().count() == 1;
    require_only(&PLOT, figure.child_elements().next().filter(|_| is_all_in_frame).ok_or("a plot is damaged")?)
}

/// The texts in a plot.
pub(super) fn labels(svg: &str) -> Vec<String> {
    Html::parse_fragment(svg).root_element().text().map(str::to_owned).collect()
}

/// The child elements with this name.
pub(super) fn children<'a>(parent: ElementRef<'a>, name: &str) -> impl Iterator<Item = ElementRef<'a>> {
    parent.child_elements().filter(move |child| child.value().name() == name)
}

pub(super) fn text_of(element: ElementRef) -> String {
    element.text().collect()
}

/// The texts of a table's cells, row by row.
pub(super) fn rows_of(table: ElementRef) -> Vec<Vec<String>> {
    let rows = table.descendent_elements().filter(|element| element.value().name() == "tr");
    rows.map(|row| row.child_elements().map(text_of).collect()).collect()
}

/// Refuses whatever in and under `root` is neither text nor `allowed`.
pub(super) fn require_only(allowed: &[Allowed], root: ElementRef) -> Result<(), String> {
    for node in root.descendants().filter(|node| !node.value().is_text()) {
        let parent = node.parent().and_then(ElementRef::wrap).map_or("", |parent| parent.value().name());
        let is_allowed = node.value().as_element().is_some_and(|element| {
            let place = format!("{parent} > {}", element.name());
            let claims_nothing = |attributes: &[&str]| {
                element.attrs().all(|(name, value)| {
                    attributes.contains(&name) || attributes.contains(&format!("{name}={value}").as_str())
                })
            };
            allowed.iter().any(|(known, attributes)| *known == place && claims_nothing(attributes))
        });
        if !is_allowed {
            return Err(format!("the page has markup that slewcheck never writes there: {}", token(node.value())));
        }
    }
    Ok(())
}

fn token(node: &Node) -> String {
    match node {
        Node::Text(text) => text.split_ascii_whitespace().collect::<Vec<_>>().join(" "),
        Node::Element(element) => {
            let mut attributes: Vec<String> =
                element.attrs().map(|(name, value)| format!(" {name}=\"{value}\"")).collect();
            attributes.sort();
            format!("<{}{}>", element.name(), attributes.concat())
        }
        Node::Comment(_) => "<!-- -->".to_owned(),
        other => format!("{other:?}"),
    }
}

/// Each node in order, with the number of its children, which together fix the tree.
fn outline(document: &Html) -> impl Iterator<Item = (String, Option<usize>)> {
    let is_seen = |node: &Node| node.as_text().is_none_or(|text| !text.trim_ascii().is_empty());
    document.tree.root().descendants().filter(move |node| is_seen(node.value())).map(move |node| {
        let count = node.children().filter(|child| is_seen(child.value())).count();
        (token(node.value()), (!node.value().is_text()).then_some(count))
    })
}

/// Where `page` first shows something else than `expected`.
pub(super) fn difference(page: &Html, expected: &Html) -> Option<String> {
    let end = || [("(the end)".to_owned(), None)];
    let pairs = || outline(page).chain(end()).zip(outline(expected).chain(end()));
    if let Some(((found, _), (wanted, _))) = pairs().find(|(found, wanted)| found.0 != wanted.0) {
        let [found, wanted] = from_first_difference(&found, &wanted);
        return Some(format!("the page reads `{found}`, and the embedded results give `{wanted}`"));
    }
    let (found, _) = pairs().find(|(found, wanted)| found != wanted)?;
    Some(format!("the page has other parts in {} than slewcheck writes there", found.0))
}
