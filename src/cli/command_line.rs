//! Parses the command line, and adds what all commands share: `--output`, the format that its extension names, and
//! wildcards in paths.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::error::ErrorKind;
use clap::parser::ValueSource;
use clap::{Arg, ArgMatches, CommandFactory, FromArgMatches, value_parser};

use super::arguments::{Arguments, Command};
use super::wildcards;
use crate::input::extension;

/// The id of the `--output` that is added here.
const REDIRECT: &str = "redirect";

/// Extensions that are not the name of their format.
const FORMAT_BY_EXTENSION: [(&str, &str); 4] = [("md", "markdown"), ("xml", "junit"), ("txt", "text"), ("htm", "html")];

pub struct CommandLine {
    pub command: Command,
    /// The file that takes the place of standard output.
    pub redirect: Option<PathBuf>,
    /// The file that `--output` names, whether the command writes it itself or not.
    pub output: Option<PathBuf>,
}

/// The commands, each with an `--output`.
pub fn definition() -> clap::Command {
    Arguments::command().mut_subcommands(with_output)
}

fn with_output(command: clap::Command) -> clap::Command {
    if command.has_subcommands() {
        return command.mut_subcommands(with_output);
    }
    // `init` takes its file as an argument, and some commands declare an `--output` of their own.
    if command.get_name() == "init" || command.get_arguments().any(|it| it.get_long() == Some("output")) {
        return command;
    }
    let help = match command.get_arguments().any(|it| it.get_id() == "format") {
        true => "Write to this file, in the format that its extension names unless --format is given",
        false => "Write to this file [default: standard output]",
    };
    let output = Arg::new(REDIRECT).short('o').long("output").value_name("FILE");
    command.arg(output.value_parser(value_parser!(PathBuf)).help(help))
}

impl CommandLine {
    /// Parses twice: the first pass tells which words are paths, and so may hold wildcards.
    pub fn parse(words: Vec<OsString>) -> Result<CommandLine, clap::Error> {
        let mut definition = definition();
        let mut matches = definition.try_get_matches_from_mut(&words)?;
        let (command, given) = chosen_subcommand(&definition, &matches);
        let redirect = path_of(given, REDIRECT);
        let output = path_of(given, "output").or(redirect.clone());
        let mut full = with_paths_expanded(&words, command, given)
            .map_err(|reason| clap::Error::raw(ErrorKind::InvalidValue, format!("{reason}\n")))?;
        if let Some(format) = output.as_deref().and_then(|file| format_for(file, command, given)) {
            let end_of_options = full.iter().position(|word| word == "--").unwrap_or(full.len());
            full.insert(end_of_options, format!("--format={format}").into());
        }
        if full != words {
            matches = definition.try_get_matches_from_mut(full)?;
        }
        Ok(CommandLine { command: Arguments::from_arg_matches(&matches)?.command, redirect, output })
    }
}

fn chosen_subcommand<'a>(command: &'a clap::Command, given: &'a ArgMatches) -> (&'a clap::Command, &'a ArgMatches) {
    let inner = given.subcommand().and_then(|(name, given)| Some((command.find_subcommand(name)?, given)));
    inner.map_or((command, given), |(command, given)| chosen_subcommand(command, given))
}

fn path_of(given: &ArgMatches, id: &str) -> Option<PathBuf> {
    given.try_get_one::<PathBuf>(id).ok().flatten().cloned()
}

/// The format that the extension of `file` names, if the command has it and none was asked for.
fn format_for(file: &Path, command: &clap::Command, given: &ArgMatches) -> Option<String> {
    let formats = command.get_arguments().find(|it| it.get_id() == "format")?.get_possible_values();
    if given.value_source("format") == Some(ValueSource::CommandLine) {
        return None;
    }
    let extension = extension(file);
    let listed = FORMAT_BY_EXTENSION.iter().find(|(known, _)| *known == extension);
    let name = listed.map_or(extension.as_str(), |(_, name)| name);
    formats.iter().any(|format| format.matches(name, true)).then(|| name.to_owned())
}

fn with_paths_expanded(
    words: &[OsString],
    command: &clap::Command,
    given: &ArgMatches,
) -> Result<Vec<OsString>, String> {
    let values = |argument: &Arg| given.try_get_many::<PathBuf>(argument.get_id().as_str()).ok().flatten();
    let paths: std::collections::HashSet<&Path> =
        command.get_positionals().filter_map(values).flatten().map(PathBuf::as_path).collect();
    let mut full = Vec::new();
    for word in words {
        let path = Path::new(word);
        if !paths.contains(path) {
            full.push(word.clone());
            continue;
        }
        for found in wildcards::expand(without_stray_quote(path))? {
            let looks_like_option = found != path && found.as_os_str().as_encoded_bytes().starts_with(b"-");
            full.push(if looks_like_option { Path::new(".").join(found) } else { found }.into());
        }
    }
    Ok(full)
}

/// PowerShell 5 hands on `'my offers\'`, which is how it completes a folder's name, as `my offers"`.
fn without_stray_quote(path: &Path) -> &Path {
    path.to_str().filter(|_| cfg!(windows)).and_then(|text| text.strip_suffix('"')).map_or(path, Path::new)
}
