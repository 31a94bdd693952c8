//! Findings drawn with their lines, by miette.

use std::fmt;

use anstyle::{AnsiColor, Style};
use miette::{
    Diagnostic, GraphicalReportHandler, GraphicalTheme, LabeledSpan, MietteError, MietteSpanContents, SourceCode,
    SourceSpan, SpanContents, ThemeCharacters, ThemeStyles,
};

use super::escape::{printable, printable_char};
use crate::input::{Problem, ProblemKind, Sources, Span};
use crate::packs::Severity;

/// What the output goes to.
#[derive(Clone, Copy, Debug, Default)]
pub struct Terminal {
    pub has_colour: bool,
    /// Text in a pipe is not wrapped, so that it can be searched.
    pub width: Option<usize>,
}

impl Terminal {
    pub(super) fn bold(self) -> Style {
        if self.has_colour { Style::new().bold() } else { Style::new() }
    }

    /// The colour of a verdict or result.
    pub(super) fn style_of(self, word: &str) -> Style {
        if !self.has_colour {
            return Style::new();
        }
        let colour = match word.split([' ', ',']).next() {
            Some("pass") => AnsiColor::Green,
            Some("fail" | "invalid") => AnsiColor::Red,
            Some("warning" | "unchecked" | "incomplete" | "waived") => AnsiColor::Yellow,
            _ => return Style::new(),
        };
        Style::new().fg_color(Some(colour.into()))
    }

    /// A message with the lines that `labels` point at. The first label is the finding's own place.
    pub(super) fn draw(
        self,
        severity: Severity,
        message: &str,
        labels: &[(Span, String)],
        sources: &Sources,
        help: &[String],
    ) -> String {
        let styles = if self.has_colour { ThemeStyles::ansi() } else { ThemeStyles::none() };
        let handler =
            GraphicalReportHandler::new_themed(GraphicalTheme { characters: ThemeCharacters::unicode(), styles })
                .with_context_lines(0)
                .with_links(false)
                .with_break_words(false)
                .with_wrap_lines(self.width.is_some())
                .with_width(self.width.unwrap_or(usize::MAX / 2));
        let help = help.iter().map(|line| printable(line)).collect::<Vec<_>>().join("\n");
        let drawing = Drawing { severity, message: &printable(message), help, excerpt: Excerpt::new(labels, sources) };
        let mut text = String::new();
        // Writing to a string cannot fail.
        let _ = handler.render_report(&mut text, &drawing);
        text
    }

    pub fn wrapped(self, text: &str) -> String {
        self.width.map_or_else(|| text.to_owned(), |width| textwrap::fill(text, width.min(110)))
    }

    pub fn problems(self, problems: &[Problem], sources: &Sources) -> String {
        let draw = |problem: &Problem| {
            let labels: Vec<_> = [(problem.span, String::new())]
                .into_iter()
                .chain(problem.other.map(|span| (span, "the other one".to_owned())))
                .collect();
            let is_blank = sources.get(problem.span.file).text.trim().is_empty();
            let message = if is_blank && problem.kind != ProblemKind::UnreadableFile {
                format!("{}: {}", sources.get(problem.span.file).name, problem.message)
            } else {
                problem.message.clone()
            };
            self.draw(Severity::Error, &message, if is_blank { &[] } else { &labels }, sources, &[])
        };
        problems.iter().map(draw).collect::<Vec<_>>().join("\n")
    }
}

/// One line of a file, made safe to print and cut to the part that matters.
struct Line {
    span: Span,
    name: String,
    number: usize,
    /// Its place in the excerpt's text, without the line break.
    range: std::ops::Range<usize>,
    /// Characters left off at its start.
    skipped: usize,
}

/// The labelled lines of any number of files, as one text.
#[derive(Default)]
struct Excerpt {
    text: String,
    lines: Vec<Line>,
    labels: Vec<LabeledSpan>,
}

impl Excerpt {
    fn new(labels: &[(Span, String)], sources: &Sources) -> Self {
        const LONGEST: usize = 200;
        let mut excerpt = Excerpt::default();
        let mut ordered: Vec<_> = labels.iter().enumerate().collect();
        ordered.sort_by_key(|(_, (span, _))| (span.file != labels[0].0.file, *span));
        ordered.dedup_by_key(|(_, (span, _))| *span);
        for (index, (span, label)) in ordered {
            let source = sources.get(span.file);
            let ((number, _, text), (_, column)) = (source.line_at(span.start), source.line_and_column(span.start));
            let shows =
                |line: &Line| line.span.file == span.file && line.number == number && column <= line.skipped + LONGEST;
            if !excerpt.lines.last().is_some_and(shows) {
                let (start, skipped) = (excerpt.text.len(), if column > LONGEST { column - LONGEST / 4 } else { 0 });
                excerpt.text.extend(text.chars().skip(skipped).take(LONGEST).map(printable_char));
                excerpt.lines.push(Line {
                    span: *span,
                    name: printable(&source.name).into_owned(),
                    number,
                    range: start..excerpt.text.len(),
                    skipped,
                });
                excerpt.text.push('\n');
            }
            let line = &excerpt.lines[excerpt.lines.len() - 1];
            let shown = &excerpt.text[line.range.clone()];
            let offset = |characters: usize| {
                line.range.start + shown.char_indices().nth(characters).map_or(shown.len(), |(at, _)| at)
            };
            let (first, length) =
                (column - 1 - line.skipped, sources.quote(*span).chars().take(LONGEST).count().max(1));
            let in_cell = source
                .cell_name(*span)
                .map(|cell| format!("cell {cell}{}{label}", if label.is_empty() { "" } else { ": " }));
            let label = in_cell.as_ref().unwrap_or(label);
            let (range, label) =
                (offset(first)..offset(first + length), (!label.is_empty()).then(|| printable(label).into_owned()));
            excerpt.labels.push(if index == 0 {
                LabeledSpan::new_primary_with_span(label, range)
            } else {
                LabeledSpan::new_with_span(label, range)
            });
        }
        excerpt
    }
}

impl SourceCode for Excerpt {
    /// Whole lines, and only ones that follow each other in their file.
    fn read_span<'a>(
        &'a self,
        span: &SourceSpan,
        _: usize,
        _: usize,
    ) -> Result<Box<dyn SpanContents<'a> + 'a>, MietteError> {
        let holding = |offset: usize| {
            self.lines.iter().rposition(|line| line.range.start <= offset).ok_or(MietteError::OutOfBounds)
        };
        let lines = &self.lines[holding(span.offset())?..=holding(span.offset() + span.len())?];
        if !lines.is_sorted_by(|a, b| a.span.file == b.span.file && a.number + 1 == b.number) {
            return Err(MietteError::OutOfBounds);
        }
        let (first, range) = (&lines[0], lines[0].range.start..lines[lines.len() - 1].range.end + 1);
        let column = first.skipped + self.text[range.start..span.offset()].chars().count();
        let data = &self.text.as_bytes()[range.clone()];
        Ok(Box::new(MietteSpanContents::new_named(
            first.name.clone(),
            data,
            range.into(),
            first.number - 1,
            column,
            lines.len(),
        )))
    }
}

struct Drawing<'a> {
    severity: Severity,
    message: &'a str,
    help: String,
    excerpt: Excerpt,
}

impl fmt::Display for Drawing<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.message)
    }
}

impl fmt::Debug for Drawing<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.message)
    }
}

impl std::error::Error for Drawing<'_> {}

impl Diagnostic for Drawing<'_> {
    fn severity(&self) -> Option<miette::Severity> {
        Some(match self.severity {
            Severity::Error => miette::Severity::Error,
            Severity::Warning => miette::Severity::Warning,
            Severity::Note => miette::Severity::Advice,
        })
    }

    fn help<'a>(&'a self) -> Option<Box<dyn fmt::Display + 'a>> {
        (!self.help.is_empty()).then(|| Box::new(&self.help) as Box<dyn fmt::Display>)
    }

    fn source_code(&self) -> Option<&dyn SourceCode> {
        Some(&self.excerpt)
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        Some(Box::new(self.excerpt.labels.iter().cloned()))
    }
}
