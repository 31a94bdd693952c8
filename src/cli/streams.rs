//! Standard output, standard error and `--output`. A failed write is reported, and never panics.

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use anstream::{AutoStream, ColorChoice};
use serde_json::Value;

use super::destination::{Existing, write_whole};
use crate::input::limits::REPORT_BYTES;
use crate::input::{Disk, Files, Refusal, decode, is_yaml};
use crate::output::{Terminal, duty, printable};
use crate::spec::{Document, is_spec, may_be_spec};

/// The exit code of a command that ran, or why it could not.
pub type Outcome = Result<u8, Refusal>;

fn terminal(choice: ColorChoice, is_terminal: bool) -> Terminal {
    let width = is_terminal.then(terminal_size::terminal_size).flatten().map(|(width, _)| usize::from(width.0).max(40));
    Terminal { has_colour: choice != ColorChoice::Never, width }
}

pub fn stderr_terminal() -> Terminal {
    terminal(AutoStream::choice(&io::stderr()), io::stderr().is_terminal())
}

/// A failure is ignored, since there is nowhere left to report it.
pub fn to_stderr(text: &str) {
    let _ = anstream::stderr().write_all(text.as_bytes());
}

/// Prints lines on standard error, with the control characters in users' text made harmless.
pub fn tell(lines: impl IntoIterator<Item = impl AsRef<str>>) {
    lines.into_iter().for_each(|line| to_stderr(&format!("{}\n", printable(line.as_ref()))));
}

/// Standard output, or the file that takes its place. After a failure it drops the rest, and the command runs on to
/// its true exit code.
pub struct Stdout {
    sink: Sink,
    failure: Option<io::Error>,
    pub terminal: Terminal,
}

enum Sink {
    Stream(Box<dyn Write + Send>),
    /// It is written at the end, and not at all if the command is refused.
    File {
        path: PathBuf,
        content: Vec<u8>,
    },
}

impl Stdout {
    pub fn new() -> Self {
        let terminal = terminal(AutoStream::choice(&io::stdout()), io::stdout().is_terminal());
        let stream: Box<dyn Write + Send> =
            if terminal.has_colour { Box::new(anstream::stdout()) } else { Box::new(io::stdout()) };
        Stdout { sink: Sink::Stream(stream), failure: None, terminal }
    }

    pub fn into_file(path: PathBuf) -> Self {
        let sink = Sink::File { path, content: Vec::new() };
        Stdout { sink, failure: None, terminal: terminal(ColorChoice::Never, false) }
    }

    pub fn is_file(&self) -> bool {
        matches!(self.sink, Sink::File { .. })
    }

    pub fn write(&mut self, more: &(impl AsRef<[u8]> + ?Sized)) {
        match &mut self.sink {
            Sink::Stream(_) if self.failure.is_some() => {}
            Sink::Stream(stream) => self.failure = stream.write_all(more.as_ref()).err(),
            Sink::File { content, .. } => content.extend(more.as_ref()),
        }
    }

    /// For a command with an `--output` of its own, which goes on to say that the file is written.
    pub fn write_or_save(&mut self, text: &str, file: Option<&Path>) -> Result<(), String> {
        match file {
            Some(file) => write_output(file, text)?,
            None => self.write(text),
        }
        Ok(())
    }

    /// A reader that has seen enough and closed the pipe is no failure.
    pub fn finish(self) -> Result<(), String> {
        let mut stream = match self.sink {
            Sink::Stream(stream) => stream,
            Sink::File { path, content } => return write_output(&path, content),
        };
        let failure =
            self.failure.or_else(|| stream.flush().err()).filter(|error| error.kind() != io::ErrorKind::BrokenPipe);
        failure.map_or(Ok(()), |error| Err(format!("cannot write the output: {}", Disk::explain(&error))))
    }
}

/// Writes the file that `--output` names, unless it is an input.
pub fn write_output(path: &Path, content: impl AsRef<[u8]>) -> Result<(), String> {
    let was_read = Disk::has_opened_watched_file();
    protect_inputs(Some(path), |path| was_read && !is_earlier_result(path))?;
    write_whole(path, content, Existing::Replace)
}

/// The search for specs opens every JSON file, and so the results of the last run too.
fn is_earlier_result(path: &Path) -> bool {
    let json = Disk.read_up_to(path, REPORT_BYTES).ok().and_then(|bytes| serde_json::from_slice::<Value>(&bytes).ok());
    json.is_some_and(|json| json["specs"].is_array() || json["runs"].is_array())
}

/// Refuses to write over a file that the command has read, or over a spec that a person wrote.
pub fn protect_inputs(output: Option<&Path>, is_input: impl Fn(&Path) -> bool) -> Result<(), String> {
    let Some(path) = output.filter(|path| path.is_file()) else { return Ok(()) };
    let refusal = |what: &str| Err(format!("{} is {what}: choose another file for --output", path.display()));
    if is_input(path) {
        return refusal("an input");
    }
    if is_yaml(path) && is_hand_written_spec(path) {
        return refusal("a spec");
    }
    Ok(())
}

fn is_hand_written_spec(path: &Path) -> bool {
    // `Disk` would count this as reading an input.
    let Some(text) = std::fs::read(path).ok().and_then(|bytes| Some(decode(&bytes).ok()?.text)) else { return false };
    may_be_spec(&text)
        && !text.starts_with(duty::SIGNATURE)
        && !is_earlier_result(path)
        && Document::parse(path, text).root.as_ref().is_none_or(is_spec)
}
