//! A letter as Markdown, plain text or a page to print.

use super::letter::Letter;
use super::missing::Missing;
use super::requests::{Request, Weight};
use crate::output::escape::{markdown, markup, printable};

const TITLE: &str = "Questions on your offer";
const REQUESTS: &str = "Requests";
const MISSING: &str = "Values still missing";
const MISSING_LEAD: &str = "Please state these, each with its unit where it has one.";
const CLOSING: &str = "This is not an order, nor an acceptance of your offer.";
const TEXT_WIDTH: usize = 76;

const STYLE: &str = "\
@page { size: A4; margin: 22mm 20mm; @bottom-right { content: 'Page ' counter(page) ' of ' counter(pages); font: 8pt Helvetica, Arial, sans-serif; } }
body { font: 15px/1.45 Helvetica, Arial, sans-serif; color: #1a1a1a; background: #fff; max-width: 720px; margin: 2.5em auto; padding: 0 1em; overflow-wrap: anywhere; }
h1 { font-size: 1.6em; color: #1f3864; margin: 0 0 .6em; }
h2 { font-size: 1.15em; color: #1f3864; margin: 1.5em 0 .5em; border-bottom: 1.5px solid; break-after: avoid; }
h2 + p { break-after: avoid; }
th { text-align: left; font-weight: normal; color: #555; padding: 0 1.5em 0 0; vertical-align: top; white-space: nowrap; }
table { border-collapse: collapse; }
ol { padding-left: 1.8em; }
li { margin: .8em 0; break-inside: avoid; }
li::marker { font-weight: bold; }
li p { margin: .2em 0; }
.weight, .source, .closing { color: #555; font-size: .9em; }
.closing { margin-top: 2em; }
@media print { body { font-size: 10.5pt; margin: 0; padding: 0; max-width: none; } }
";

impl Request {
    fn weight(&self) -> &'static str {
        match self.weight {
            Weight::Binding => "must be resolved",
            Weight::Comment => "please comment",
            Weight::Information => "for your information",
        }
    }

    /// What was found, with the offered value, and then what is needed.
    fn paragraphs(&self) -> [String; 2] {
        [format!("{} {}", self.finding, self.offered).trim().to_owned(), self.needed.clone()]
    }

    fn source(&self) -> Option<String> {
        (!self.source.is_empty()).then(|| format!("Source: {}.", self.source.trim_end_matches('.')))
    }
}

impl Letter {
    /// The missing values are numbered on from the requests, so that an answer can name any point.
    fn numbered_missing(&self) -> impl Iterator<Item = (usize, &Missing)> {
        (self.requests.len() + 1..).zip(&self.missing)
    }
}

pub fn as_markdown(letter: &Letter) -> String {
    let mut blocks = vec![format!("# {TITLE}")];
    let about: Vec<String> =
        letter.about.iter().map(|(label, name)| format!("- {label}: {}", markdown(name))).collect();
    blocks.extend((!about.is_empty()).then(|| about.join("\n")));
    blocks.extend(letter.opening.iter().cloned());
    blocks.extend((!letter.requests.is_empty()).then(|| format!("## {REQUESTS}")));
    for (number, request) in (1..).zip(&letter.requests) {
        let marker = format!("{number}. ");
        // All in one paragraph, where no text of a user's can start a line and so a list or heading.
        let text: Vec<String> = request.paragraphs().into_iter().chain(request.source()).collect();
        blocks.push(format!(
            "{marker}**{}** ({}). {}",
            markdown(&request.heading),
            request.weight(),
            markdown(&text.join(" "))
        ));
    }
    if !letter.missing.is_empty() {
        let item = |(number, it): (usize, &Missing)| {
            format!("{number}. **{}.** {}", markdown(&it.name), markdown(&it.note)).trim_end().to_owned()
        };
        blocks.extend([
            format!("## {MISSING}"),
            MISSING_LEAD.to_owned(),
            letter.numbered_missing().map(item).collect::<Vec<_>>().join("\n"),
        ]);
    }
    blocks.push(CLOSING.to_owned());
    blocks.join("\n\n") + "\n"
}

/// Lines that suit an email, the first after `marker` and the others under its end.
fn wrapped(marker: &str, text: &str) -> String {
    let indent = " ".repeat(marker.len());
    let options = textwrap::Options::new(TEXT_WIDTH).initial_indent(marker).subsequent_indent(&indent);
    textwrap::fill(&printable(text), options.word_splitter(textwrap::WordSplitter::NoHyphenation))
}

pub fn as_text(letter: &Letter) -> String {
    let underlined = |heading: &str| format!("{heading}\n{}", "-".repeat(heading.len()));
    let mut blocks = vec![TITLE.to_uppercase()];
    let about: Vec<String> =
        letter.about.iter().map(|(label, name)| wrapped(&format!("{:12}", format!("{label}:")), name)).collect();
    blocks.extend((!about.is_empty()).then(|| about.join("\n")));
    blocks.extend(letter.opening.iter().map(|text| wrapped("", text)));
    blocks.extend((!letter.requests.is_empty()).then(|| underlined(REQUESTS)));
    for (number, request) in (1..).zip(&letter.requests) {
        let marker = format!("{number}. ");
        let indent = " ".repeat(marker.len());
        let heading = wrapped(&marker, &format!("{} ({})", request.heading, request.weight()));
        let body = request.paragraphs().into_iter().chain(request.source()).map(|text| wrapped(&indent, &text));
        blocks.push([heading].into_iter().chain(body).collect::<Vec<_>>().join("\n"));
    }
    if !letter.missing.is_empty() {
        let item = |(number, it): (usize, &Missing)| {
            wrapped(&format!("{number}. "), format!("{}. {}", it.name, it.note).trim_end())
        };
        blocks.extend([
            underlined(MISSING),
            MISSING_LEAD.to_owned(),
            letter.numbered_missing().map(item).collect::<Vec<_>>().join("\n"),
        ]);
    }
    blocks.push(CLOSING.to_owned());
    blocks.join("\n\n") + "\n"
}

pub fn as_html(letter: &Letter) -> String {
    let mut lines = vec![format!("<h1>{TITLE}</h1>")];
    let row = |(label, name): &(&str, String)| format!("<tr><th>{label}</th><td>{}</td></tr>", markup(name));
    lines.push(format!("<table>{}</table>", letter.about.iter().map(row).collect::<String>()));
    lines.extend(letter.opening.iter().map(|text| format!("<p>{}</p>", markup(text))));
    if !letter.requests.is_empty() {
        lines.push(format!("<h2>{REQUESTS}</h2>\n<ol>"));
        for request in &letter.requests {
            lines.push(format!(
                "<li><b>{}</b> <span class=\"weight\">({})</span>",
                markup(&request.heading),
                request.weight()
            ));
            lines.extend(request.paragraphs().map(|text| format!("<p>{}</p>", markup(&text))));
            lines.extend(request.source().map(|text| format!("<p class=\"source\">{}</p>", markup(&text))));
            lines.push("</li>".to_owned());
        }
        lines.push("</ol>".to_owned());
    }
    if let Some((first, _)) = letter.numbered_missing().next() {
        lines.push(format!("<h2>{MISSING}</h2>\n<p>{MISSING_LEAD}</p>\n<ol start=\"{first}\">"));
        lines.extend(
            letter.missing.iter().map(|it| format!("<li><b>{}.</b> {}</li>", markup(&it.name), markup(&it.note))),
        );
        lines.push("</ol>".to_owned());
    }
    format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n\
         <title>{TITLE}</title>\n<style>\n{STYLE}</style>\n</head>\n<body>\n{}\n\
         <p class=\"closing\">{CLOSING}</p>\n</body>\n</html>\n",
        lines.join("\n")
    )
}
