//! Writing to the terminal, pipes and files, so that a failure is neither a panic nor a half-written file.

use std::io::{self, IsTerminal, Write};
use std::path::Path;

use anstream::{AutoStream, ColorChoice};

use crate::input::{Disk, Files, Refusal, decode, extension, is_yaml};
use crate::output::{Terminal, duty, printable};
use crate::spec::may_be_spec;

/// The exit code of a command that ran, or why it could not.
pub type Outcome = Result<u8, Refusal>;

fn terminal(choice: ColorChoice, is_terminal: bool) -> Terminal {
    let width = is_terminal.then(terminal_size::terminal_size).flatten().map(|(width, _)| usize::from(width.0).max(40));
    Terminal { has_colour: choice != ColorChoice::Never, width }
}

pub fn stderr_terminal() -> Terminal {
    terminal(AutoStream::choice(&io::stderr()), io::stderr().is_terminal())
}

/// There is nowhere to report a failure of this.
pub fn to_stderr(text: &str) {
    let _ = anstream::stderr().write_all(text.as_bytes());
}

/// Lines for standard error, which may hold users' text.
pub fn tell(lines: impl IntoIterator<Item = impl AsRef<str>>) {
    lines.into_iter().for_each(|line| to_stderr(&format!("{}\n", printable(line.as_ref()))));
}

/// Standard output. After a failure it drops the rest, and the command runs on to its true exit code.
pub struct Stdout {
    stream: Box<dyn Write>,
    failure: Option<io::Error>,
    pub terminal: Terminal,
}

impl Stdout {
    pub fn new() -> Self {
        let terminal = terminal(AutoStream::choice(&io::stdout()), io::stdout().is_terminal());
        let stream: Box<dyn Write> =
            if terminal.has_colour { Box::new(anstream::stdout()) } else { Box::new(io::stdout()) };
        Stdout { stream, failure: None, terminal }
    }

    pub fn write(&mut self, text: &str) {
        if self.failure.is_none() {
            self.failure = self.stream.write_all(text.as_bytes()).err();
        }
    }

    /// To `file` if there is one.
    pub fn deliver(&mut self, text: &str, file: Option<&Path>) -> Result<(), String> {
        match file {
            Some(file) => write_whole(file, text, Existing::Replace)?,
            None => self.write(text),
        }
        Ok(())
    }

    /// A reader that has seen enough and closed the pipe is no failure.
    pub fn finish(mut self) -> Result<(), String> {
        let failure = self
            .failure
            .or_else(|| self.stream.flush().err())
            .filter(|error| error.kind() != io::ErrorKind::BrokenPipe);
        failure.map_or(Ok(()), |error| Err(format!("cannot write the output: {}", Disk::explain(&error))))
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Existing {
    Replace,
    Keep,
}

/// Writes beside `path` and then renames, so that the file is either whole or as it was.
pub fn write_whole(path: &Path, text: &str, existing: Existing) -> Result<(), String> {
    let write = || {
        let (target, before) = (path.canonicalize().unwrap_or_else(|_| path.to_owned()), path.metadata().ok());
        if existing == Existing::Replace && before.as_ref().is_some_and(|metadata| !metadata.is_file()) {
            // A device or pipe cannot be replaced.
            return std::fs::write(path, text);
        }
        let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let mut file =
            tempfile::Builder::new().prefix(".slewcheck-").make_in(folder, |path| std::fs::File::create_new(path))?;
        before.map_or(Ok(()), |metadata| file.as_file().set_permissions(metadata.permissions()))?;
        file.as_file_mut().write_all(text.as_bytes()).and_then(|()| file.as_file().sync_all())?;
        if existing == Existing::Replace { file.persist(&target) } else { file.persist_noclobber(&target) }
            .map(drop)
            .map_err(|failure| failure.error)
    };
    write().map_err(|error| format!("cannot write {}: {}", path.display(), Disk::explain(&error)))
}

/// Refuses to write over a file that the command has read, or over a spec that a person wrote.
pub fn protect_inputs(output: Option<&Path>, is_input: impl Fn(&Path) -> bool) -> Result<(), String> {
    let Some(path) = output.filter(|path| path.is_file()) else { return Ok(()) };
    let is_written_spec =
        |bytes: Vec<u8>| decode(&bytes).is_ok_and(|it| may_be_spec(&it.text) && !it.text.starts_with(duty::SIGNATURE));
    let what = match () {
        () if is_input(path) => "an input",
        () if is_yaml(path) && Disk.read(path).is_ok_and(is_written_spec) => "a spec",
        () => return Ok(()),
    };
    Err(format!("{} is {what}: choose another file for --output", path.display()))
}

/// The format that the extension of `output` names.
pub fn format_of<T: clap::ValueEnum>(output: Option<&Path>) -> Option<T> {
    T::from_str(&extension(output?), true).ok()
}
